//! An observation table in SVG.

use super::text::Line;
use super::{Block, FRESH, GAP, INK, RULE, WITNESS};
use crate::export::snapshot::rows_per_block;
use crate::trace::{CellView, RowView, TableView};

/// A taller table goes on in another block to the right.
const BLOCK_ROWS: usize = 30;
const SIZE: f64 = 15.0;
const ROW_HEIGHT: f64 = 20.0;
const PADDING: f64 = 6.0;

/// What stands in one place of the grid.
struct Field {
    line: Line,
    wash: Option<&'static str>,
}

fn field(line: Line, witness: bool, fresh: bool) -> Field {
    let wash = witness.then_some(WITNESS).or(fresh.then_some(FRESH));
    Field { line, wash }
}

fn unmarked(line: Line) -> Field {
    field(line, false, false)
}

pub(super) fn table(table: &TableView) -> Block {
    let mut blocks = Block::default();
    for rows in table.rows.chunks(rows_per_block(table, BLOCK_ROWS)) {
        let gap = if blocks.width > 0.0 { GAP / 2.0 } else { 0.0 };
        blocks.add((blocks.width + gap, 0.0), block(table, rows));
    }
    blocks
}

fn heading(table: &TableView) -> Vec<Field> {
    let name = |name| unmarked(Line::plain(name));
    let mut fields = Vec::from_iter(table.binders.then(|| name("depth")));
    fields.push(name("row"));
    for column in &table.columns {
        fields.push(field(
            Line::math(&column.label),
            column.witness,
            column.fresh,
        ));
    }
    fields.push(name("state"));
    fields
}

/// Deduced cells are in parentheses, as in LaTeX.
fn fields(table: &TableView, row: &RowView) -> Vec<Field> {
    let depth = || unmarked(Line::plain(&row.depth.to_string()));
    let cell = |cell: &CellView| {
        let mut line = Line::entry(cell.entry, cell.output.as_deref());
        if cell.deduced {
            line = Line::plain("(").then(line).then(Line::plain(")"));
        }
        field(line, cell.witness, cell.fresh)
    };
    let badge = row.state.map(|state| Line::indexed('q', state));
    let mut fields = Vec::from_iter(table.binders.then(depth));
    fields.push(field(Line::math(&row.label), row.witness, row.fresh));
    fields.extend(row.cells.iter().map(cell));
    fields.push(unmarked(badge.unwrap_or_default()));
    fields
}

fn block(table: &TableView, rows: &[RowView]) -> Block {
    let mut grid = vec![heading(table)];
    grid.extend(rows.iter().map(|row| fields(table, row)));
    // The left edge of each column, and the right edge of the last.
    let mut edges = vec![0.0];
    for column in 0..grid[0].len() {
        let widths = grid.iter().map(|fields| fields[column].line.width(SIZE));
        edges.push(edges[column] + widths.fold(SIZE, f64::max) + 2.0 * PADDING);
    }
    let words = usize::from(table.binders);
    let (width, height) = (edges[edges.len() - 1], grid.len() as f64 * ROW_HEIGHT);
    let mut markup = String::new();
    for (place, fields) in grid.iter().enumerate() {
        let top = place as f64 * ROW_HEIGHT;
        let middle = top + ROW_HEIGHT / 2.0;
        for (column, Field { line, wash }) in fields.iter().enumerate() {
            let (left, room) = (edges[column], edges[column + 1] - edges[column]);
            if let Some(wash) = wash {
                markup += &format!(
                    "<rect x=\"{left:.1}\" y=\"{top}\" width=\"{room:.1}\" height=\"{ROW_HEIGHT}\" fill=\"{wash}\"/>\n"
                );
            }
            markup += &match column == words {
                true => line.starting((left + PADDING, middle), SIZE),
                false => line.centred((left + room / 2.0, middle), SIZE),
            };
        }
    }
    let mut rule = |path: String, colour| {
        markup += &format!("<path d=\"{path}\" stroke=\"{colour}\" stroke-width=\"0.8\"/>\n");
    };
    for x in [edges[words + 1], edges[edges.len() - 2]] {
        rule(format!("M{x:.1} 0V{height}"), RULE);
    }
    // One rule under the heading, and one where S ends.
    let upper = rows.iter().filter(|row| row.upper).count();
    for above in [0, upper].into_iter().filter(|&above| above < rows.len()) {
        let y = (above + 1) as f64 * ROW_HEIGHT;
        rule(format!("M0 {y}H{width:.1}"), INK);
    }
    Block {
        width,
        height,
        markup,
    }
}
