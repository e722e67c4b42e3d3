//! The observation table as it was at a step.

use std::rc::Rc;

use super::{CellView, ColumnView, Entry, RowView, TableShape, TableView, Trace, Window};
use crate::automaton::{Automaton, State};
use crate::learner::{Event, Inconsistency, Row, Step, Structure, Table};
use crate::syntax;
use crate::teacher::Source;

/// The rows of a step, in the order shown.
#[derive(Debug)]
pub(super) struct Layout {
    order: Vec<Row>,
    upper: usize,
}

/// What a step's sentence points at.
#[derive(Default)]
struct Witnesses {
    /// One or two rows, and then any extensions of them.
    rows: Vec<Row>,
    column: Option<u32>,
    /// The rows whose cells in that column are meant.
    cells: Vec<Row>,
}

impl Trace {
    pub(super) fn observation_table(&self) -> Option<&Table> {
        match &self.observations.structure {
            Structure::Table(table) => Some(table),
            _ => None,
        }
    }

    fn layout(&self, step: Step) -> Rc<Layout> {
        if let Some((_, layout)) = self.layout.borrow().as_ref().filter(|(at, _)| *at == step) {
            return layout.clone();
        }
        let rows = self.rows();
        let is_upper = |&row: &Row| rows.since(row).is_some_and(|since| since <= step);
        let upper = rows.upper(0).take_while(is_upper);
        let mut order: Vec<Row> = upper.clone().collect();
        let count = order.len();
        let extensions = upper.flat_map(|row| rows.children(row)).map(|(_, row)| row);
        order.extend(extensions.filter(|row| rows.born(*row) <= step && !is_upper(row)));
        let layout = Rc::new(Layout {
            order,
            upper: count,
        });
        self.layout.replace(Some((step, layout.clone())));
        layout
    }

    pub(super) fn width(&self, table: &Table, step: Step) -> u32 {
        (0..table.width())
            .take_while(|&column| table.born(column) <= step)
            .count() as u32
    }

    fn witnesses(&self, table: &Table, step: Step) -> Witnesses {
        let child = |row, symbol| self.rows().child(row, symbol);
        match self.record(step).event {
            Event::NotClosed(row) | Event::Promote(row) => Witnesses {
                rows: vec![row],
                ..Witnesses::default()
            },
            Event::NotConsistent(Inconsistency {
                first,
                second,
                symbol,
                column,
            }) => {
                let cells: Vec<Row> = [first, second]
                    .iter()
                    .filter_map(|&row| child(row, symbol))
                    .collect();
                Witnesses {
                    rows: [&[first, second], &cells[..]].concat(),
                    column: Some(column),
                    cells,
                }
            }
            Event::Breakpoint(_, row, state) => Witnesses {
                rows: vec![self.rows().access(state), row],
                ..Witnesses::default()
            },
            Event::AddColumn(_) => {
                let rows = self.separated(step).map(Vec::from).unwrap_or_default();
                Witnesses {
                    cells: rows.clone(),
                    rows,
                    column: Some(self.width(table, step) - 1),
                }
            }
            Event::Fill(Some((row, column))) => Witnesses {
                rows: vec![row],
                column: Some(column),
                cells: vec![row],
            },
            Event::Waiting => self.pending_cell(table, step).unwrap_or_default(),
            _ => Witnesses::default(),
        }
    }

    /// The cell that a waiting learner has asked a person about.
    fn pending_cell(&self, table: &Table, step: Step) -> Option<Witnesses> {
        let (row, suffix) = self.observations.asking?;
        let column = (0..self.width(table, step)).find(|&column| table.suffix(column) == suffix)?;
        Some(Witnesses {
            rows: vec![row],
            column: Some(column),
            cells: vec![row],
        })
    }

    /// The two rows that the column added in this step tells apart.
    pub(super) fn separated(&self, step: Step) -> Option<[Row; 2]> {
        match self.record(step.previous()).event {
            Event::NotConsistent(defect) => Some([defect.first, defect.second]),
            Event::Breakpoint(_, row, state) => Some([self.rows().access(state), row]),
            _ => None,
        }
    }

    pub(super) fn table_shape(&self, step: Step) -> Option<TableShape> {
        let table = self.observation_table()?;
        let (layout, witnesses) = (self.layout(step), self.witnesses(table, step));
        let is_subject = |&row: &Row| match witnesses.rows.first() {
            Some(&witness) => row == witness,
            None => self.rows().since(row) == Some(step),
        };
        let columns = self.width(table, step);
        Some(TableShape {
            upper: layout.upper as u32,
            rows: layout.order.len() as u32,
            columns,
            longest: self.longest_row,
            row: layout
                .order
                .iter()
                .position(is_subject)
                .map(|place| place as u32),
            witnesses: (layout.order.iter().zip(0..))
                .filter_map(|(row, place)| witnesses.rows.contains(row).then_some(place))
                .collect(),
            column: witnesses.column.or(columns
                .checked_sub(1)
                .filter(|&last| table.born(last) == step)),
        })
    }

    /// What a cell held after a step, and the step in which it got its answer.
    pub(super) fn entry(
        &self,
        table: &Table,
        step: Step,
        row: Row,
        column: u32,
    ) -> (Entry, Option<Step>) {
        let is_legal = |bound| table.is_legal(self.rows().depth(row), column, bound);
        if !is_legal(self.record(step).bound) {
            return (Entry::Illegal, None);
        }
        let legal_since = self
            .recording
            .steps
            .partition_point(|record| !is_legal(record.bound));
        let due = Step::at(legal_since)
            .max(self.rows().born(row))
            .max(table.born(column));
        let answered = table
            .answered(row, column, due)
            .filter(|&answered| answered <= step);
        let answer = table
            .cell(row, column)
            .output()
            .filter(|_| answered.is_some());
        (answer.map_or(Entry::Pending, Entry::from), answered)
    }

    /// A window of the table at a step; empty for a learner with trees. Each row tells where it
    /// leads in the automaton `shown`.
    pub fn table(&self, step: u32, window: Window, shown: Option<&Automaton>) -> TableView {
        let Some(table) = self.observation_table() else {
            return TableView::default();
        };
        let (step, rows) = (self.clamp(step), self.rows());
        let (layout, witnesses) = (self.layout(step), self.witnesses(table, step));
        let columns = window.column
            ..self
                .width(table, step)
                .min(window.column.saturating_add(window.columns));
        let column = |index: u32| ColumnView {
            index,
            label: syntax::suffix_tokens(self.symbols(table.suffix(index)), &self.alphabet),
            fresh: table.born(index) == step,
            witness: witnesses.column == Some(index),
        };
        let cell = |row: Row, column: u32| {
            let (entry, answered) = self.entry(table, step, row, column);
            let output = table
                .cell(row, column)
                .output()
                .filter(|_| answered.is_some());
            CellView {
                entry,
                output: output.and_then(|output| self.spelled(output)),
                fresh: answered.unwrap_or(rows.born(row).max(table.born(column))) == step,
                witness: witnesses.column == Some(column) && witnesses.cells.contains(&row),
                deduced: answered.is_some() && table.cell(row, column).source() == Source::Deduced,
            }
        };
        let row = |(index, &id): (usize, &Row)| {
            let word = rows.word(id);
            RowView {
                id,
                index: index as u32,
                label: syntax::word_tokens(&word, &self.alphabet),
                depth: rows.depth(id),
                upper: index < layout.upper,
                state: table.state_at(rows, id, step),
                reaches: shown.and_then(|automaton| automaton.run(0, &word)),
                leaves: shown.and_then(|automaton| automaton.run(0, word.split_last()?.1)),
                fresh: rows.born(id) == step || rows.since(id) == Some(step),
                witness: witnesses.rows.contains(&id),
                extension: witnesses.rows.iter().position(|&row| row == id) >= Some(2),
                cells: columns.clone().map(|column| cell(id, column)).collect(),
            }
        };
        let places = layout.order.iter().enumerate().skip(window.row as usize);
        TableView {
            columns: columns.clone().map(column).collect(),
            rows: places.take(window.rows as usize).map(row).collect(),
            binders: self.has_binders(),
        }
    }

    /// The place of the first row of a step that leads to this state of an automaton, and with
    /// `from` does so by an arrow from there.
    pub fn locate(
        &self,
        step: u32,
        automaton: &Automaton,
        from: Option<State>,
        state: State,
    ) -> Option<u32> {
        let mut reached = vec![Some(0)];
        for (parent, symbol) in self.rows().all().filter_map(|row| self.rows().parent(row)) {
            reached.push(reached[parent.index()].and_then(|from| automaton.next(from, symbol)));
        }
        let leaves = |row| reached[self.rows().parent(row)?.0.index()];
        let layout = self.layout(self.clamp(step));
        let place = layout.order.iter().position(|&row| {
            reached[row.index()] == Some(state) && (from.is_none() || leaves(row) == from)
        })?;
        Some(place as u32)
    }
}
