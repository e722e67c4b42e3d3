//! The observation table. It only grows, and each part remembers the step in which it came.
//!
//! A cell holds the answer, or the last output, for row·column. In a Mealy machine ε says nothing
//! of a state, so there the first columns are the single symbols.

mod cell;
mod classes;
mod defects;
mod inputs;

use rustc_hash::FxHashMap;

use self::cell::Cell;
use self::classes::Classes;
use self::inputs::{input_column, inputs};
use super::{Context, Row, Rows, Step, Suffix};
use crate::automaton::{Automaton, State};
use crate::limit::{self, Limit};
use crate::teacher::{Interruption, Source};
use crate::word::{self, Demand, Depth, Kind, Output, Symbol};

#[derive(Debug)]
struct Column {
    suffix: Suffix,
    demand: Demand,
    born: Step,
    /// For the column α·e, α and the index of e, if e is a column too.
    tail: Option<(Symbol, u32)>,
    /// The columns whose tail this is.
    heads: Vec<(Symbol, u32)>,
    cells: Vec<Cell>,
}

/// (S, E, T), with S kept in the context's [`Rows`].
///
/// The moves change its shape and leave cells empty; [`Table::fill`] asks for those.
#[derive(Debug)]
pub struct Table {
    columns: Vec<Column>,
    classes: Classes,
    /// The rows and columns that the last fill completed, for the bound of that time.
    filled: (usize, usize, Depth),
    /// The steps in which the table was completed.
    fills: Vec<Step>,
    /// The steps in which a person asked for single cells.
    picked: FxHashMap<(Row, u32), Step>,
    /// No row of S before this place has an extension that is alike to no row of S.
    closed_until: usize,
    /// Whether the table is known to be consistent.
    consistent: bool,
}

impl Table {
    /// A table without rows or columns.
    pub fn new() -> Self {
        Self {
            columns: Vec::new(),
            classes: Classes::default(),
            filled: (0, 0, 0),
            fills: Vec::new(),
            picked: FxHashMap::default(),
            closed_until: 0,
            consistent: true,
        }
    }

    /// S = {ε}, with the first columns.
    pub fn start(&mut self, context: &mut Context) -> Result<(), Limit> {
        if context.rows.kind() == Kind::Mealy {
            for symbol in inputs(context.rows.signature()) {
                let suffix = context.suffixes.add(&[symbol]);
                self.add_column(context, suffix, None)?;
            }
        } else {
            self.add_column(context, Suffix::EMPTY, None)?;
        }
        self.promote(context, Row::EMPTY)
    }

    /// The one of the first columns that ends a word, and the length of the word before it.
    pub fn first_column(&self, rows: &Rows, word: &[Symbol]) -> (u32, usize) {
        match (rows.kind(), word) {
            (Kind::Mealy, [rest @ .., last]) => (input_column(rows.signature(), *last), rest.len()),
            _ => (0, word.len()),
        }
    }

    /// Moves a row into S.
    pub fn promote(&mut self, context: &mut Context, row: Row) -> Result<(), Limit> {
        // A row that is alike to no row of S has nothing to be inconsistent with.
        self.consistent &= self.classes.is_stateless(row);
        context.rows.promote(row, context.step)?;
        self.classes.enter(&mut context.rows, row, context.step);
        self.check_size(&context.rows)
    }

    /// Adds the column α·e, for the column e of this index.
    pub fn prepend(
        &mut self,
        context: &mut Context,
        symbol: Symbol,
        column: u32,
    ) -> Result<Suffix, Limit> {
        let suffix = context.suffixes.prepend(symbol, self.suffix(column));
        self.add_column(context, suffix, Some((symbol, column)))?;
        Ok(suffix)
    }

    /// Adds a column. Its `tail` must be given where E is to stay suffix-closed.
    pub fn add_column(
        &mut self,
        context: &Context,
        suffix: Suffix,
        tail: Option<(Symbol, u32)>,
    ) -> Result<(), Limit> {
        let index = self.width();
        if let Some((symbol, column)) = tail {
            self.columns[column as usize].heads.push((symbol, index));
        }
        self.columns.push(Column {
            suffix,
            demand: Demand::of(&context.suffixes[suffix]),
            born: context.step,
            tail,
            heads: Vec::new(),
            cells: Vec::new(),
        });
        self.check_size(&context.rows)
    }

    /// Adds a word's missing prefixes to S, shortest first, and returns how many there were.
    pub fn add_prefixes(
        &mut self,
        context: &mut Context,
        word: Suffix,
    ) -> Result<u32, Interruption> {
        let word = context.suffixes[word].to_vec();
        let nesting = word::nesting(&word).ok_or(Interruption::Contradiction)?;
        if nesting > context.rows.signature().bound {
            context.rows.deepen(nesting, context.step);
        }
        let (mut row, mut added) = (Row::EMPTY, 0);
        for symbol in word {
            row = context
                .rows
                .child(row, symbol)
                .ok_or(Interruption::Contradiction)?;
            if context.rows.since(row).is_none() {
                self.promote(context, row)?;
                added += 1;
            }
        }
        self.consistent = false;
        Ok(added)
    }

    fn check_size(&self, rows: &Rows) -> Result<(), Limit> {
        let cells = rows.count().saturating_mul(self.columns.len());
        if cells > limit::CELLS {
            Err(Limit::Cells)
        } else {
            Ok(())
        }
    }

    /// Extends T to every legal cell, and finds again which rows are alike.
    pub fn fill(&mut self, context: &mut Context) -> Result<(), Interruption> {
        self.check_size(&context.rows)?;
        self.fills.push(context.step);
        let (rows, bound) = (context.rows.count(), context.rows.signature().bound);
        let (old_rows, old_columns, old_bound) = self.filled;
        // A larger bound can turn any ⊥ into an answer.
        let changed = if bound == old_bound { old_columns } else { 0 }..self.columns.len();
        self.make_room(rows);
        for column in changed.clone() {
            (0..old_rows)
                .map(Row::at)
                .try_for_each(|row| self.fill_cell(context, row, column as u32))?;
        }
        for row in context.rows.starting_at(old_rows) {
            (0..self.width()).try_for_each(|column| self.fill_cell(context, row, column))?;
        }
        if !changed.is_empty() {
            self.classes
                .refine(&self.columns, &mut context.rows, changed, context.step);
            self.closed_until = 0;
            self.consistent = false;
        }
        self.classes
            .admit(&self.columns, &mut context.rows, context.step);
        self.filled = (rows, self.columns.len(), bound);
        Ok(())
    }

    /// Asks for one pending cell ahead of the rest.
    pub fn pick(
        &mut self,
        context: &mut Context,
        row: Row,
        column: u32,
    ) -> Result<(), Interruption> {
        self.make_room(context.rows.count());
        self.picked.insert((row, column), context.step);
        self.fill_cell(context, row, column)
    }

    fn make_room(&mut self, rows: usize) {
        for column in &mut self.columns {
            column.cells.resize(rows, Cell::EMPTY);
        }
    }

    fn fill_cell(
        &mut self,
        context: &mut Context,
        row: Row,
        index: u32,
    ) -> Result<(), Interruption> {
        if !self.is_pending(&context.rows, row, index) {
            return Ok(());
        }
        let (answer, source) = match self.neighbour(&context.rows, row, index) {
            Some((answer, Source::Deduced)) => (answer, Source::Deduced),
            Some((answer, _)) => (answer, Source::Repeated),
            None => context.answer(row, self.suffix(index))?,
        };
        self.columns[index as usize].cells[row.index()] = Cell::new(answer, source);
        Ok(())
    }

    /// The answer in a cell that spells the same word with the cut one symbol away.
    ///
    /// While E is suffix-closed, a word's cells form an unbroken chain, and [`Table::fill`] works
    /// outwards from the filled part of it. So no word is looked up twice.
    fn neighbour(&self, rows: &Rows, row: Row, index: u32) -> Option<(Output, Source)> {
        let column = &self.columns[index as usize];
        let known = |row, column| {
            let cell = self.cell(row, column);
            Some((cell.output()?, cell.source()))
        };
        let below = || {
            column
                .tail
                .and_then(|(symbol, tail)| known(rows.child(row, symbol)?, tail))
        };
        let above = || {
            let (parent, last) = rows.parent(row)?;
            known(
                parent,
                column.heads.iter().find(|(symbol, _)| *symbol == last)?.1,
            )
        };
        below().or_else(above)
    }

    /// The hypothesis of a closed and consistent table: one state per class of alike rows.
    pub fn hypothesis(&self, context: &Context) -> Result<Automaton, Limit> {
        let rows = &context.rows;
        rows.hypothesis(
            context.texts(),
            |row| self.output(rows, row),
            |row| self.state(row),
        )
    }

    /// The number of columns.
    pub fn width(&self) -> u32 {
        self.columns.len() as u32
    }

    /// A column's suffix.
    pub fn suffix(&self, column: u32) -> Suffix {
        self.columns[column as usize].suffix
    }

    /// The step in which a column came.
    pub fn born(&self, column: u32) -> Step {
        self.columns[column as usize].born
    }

    /// The column α·e, for the column e of this index, if there is one.
    pub fn head(&self, symbol: Symbol, column: u32) -> Option<u32> {
        let heads = &self.columns[column as usize].heads;
        heads
            .iter()
            .find(|head| head.0 == symbol)
            .map(|head| head.1)
    }

    /// Whether a column may follow a row of this depth, for this bound. If not, the cell is `⊥`.
    pub fn is_legal(&self, depth: Depth, column: u32, bound: Depth) -> bool {
        self.columns[column as usize].demand.is_met(depth, bound)
    }

    /// Whether a cell is legal and has no answer yet.
    pub fn is_pending(&self, rows: &Rows, row: Row, column: u32) -> bool {
        self.cell(row, column) == Cell::EMPTY
            && self.is_legal(rows.depth(row), column, rows.signature().bound)
    }

    /// A cell as it is now.
    pub fn cell(&self, row: Row, column: u32) -> Cell {
        let cells = &self.columns[column as usize].cells;
        cells.get(row.index()).copied().unwrap_or(Cell::EMPTY)
    }

    /// What a hypothesis says of a row's own word: `1`, `0`, or its last output.
    pub fn output(&self, rows: &Rows, row: Row) -> Output {
        let cell = match (rows.kind(), rows.parent(row)) {
            (Kind::Mealy, None) => Cell::EMPTY,
            (Kind::Mealy, Some((parent, last))) => {
                self.cell(parent, input_column(rows.signature(), last))
            }
            _ => self.cell(row, 0),
        };
        cell.output().map_or(Output::EMPTY, Output::without_prefix)
    }

    /// The step in which a cell that has been legal since the step `due` got its answer.
    pub fn answered(&self, row: Row, column: u32, due: Step) -> Option<Step> {
        self.cell(row, column).output()?;
        let fill = self
            .fills
            .get(self.fills.partition_point(|&step| step < due));
        self.picked.get(&(row, column)).or(fill).copied()
    }

    /// The state of the rows of S that are alike to this row, if there are any.
    pub fn state(&self, row: Row) -> Option<State> {
        self.classes.state(row)
    }

    /// The same, as it was after a past step.
    pub fn state_at(&self, rows: &Rows, row: Row, step: Step) -> Option<State> {
        let state = self.classes.state_at(row, step)?;
        (rows.discovered(state) <= step).then_some(state)
    }
}
