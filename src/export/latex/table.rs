//! An observation table as a `tabular`.

use std::ops::Range;

use super::self_contained;
use super::text::{entry, math, state};
use crate::trace::{RowView, TableView};

/// What the cells of a table show.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Cells {
    /// The answers.
    Filled,
    /// Room to write them in.
    Blank,
    /// The answers, with what the step is about in the colours `witness` and `fresh`.
    Marked,
}

/// The table as a `tabular` that needs no package.
pub fn table_latex(table: &TableView) -> String {
    self_contained(tabular(
        table,
        &table.rows,
        0..table.columns.len(),
        Cells::Filled,
    ))
}

/// Some rows and columns of a table. A rule ends S, and deduced cells are in parentheses.
pub fn tabular(table: &TableView, rows: &[RowView], columns: Range<usize>, show: Cells) -> String {
    let blank = show == Cells::Blank;
    let mark = |witness: bool, fresh: bool| match show {
        Cells::Marked if witness => r"\cellcolor{witness}",
        Cells::Marked if fresh => r"\cellcolor{fresh}",
        _ => "",
    };
    let cells = (if blank { "c|" } else { "c" }).repeat(columns.len());
    let (align, depth) = if table.binders {
        ("r", "depth & ")
    } else {
        ("", "")
    };
    let mut latex = format!(
        "\\begin{{tabular}}{{{align}l|{}|c}}\n  {depth}row",
        cells.trim_end_matches('|')
    );
    for column in &table.columns[columns.clone()] {
        latex += &format!(
            " & {}{}",
            mark(column.witness, column.fresh),
            math(&column.label)
        );
    }
    latex += " & state \\\\ \\hline\n";
    for (index, row) in rows.iter().enumerate() {
        let word = mark(row.witness, row.fresh).to_owned() + &math(&row.label);
        latex += &match table.binders {
            true => format!("  {} & {word}", row.depth),
            false => format!("  {word}"),
        };
        for cell in &row.cells[columns.clone()] {
            let mark = mark(cell.witness, cell.fresh);
            latex += &match (blank, cell.deduced) {
                (true, _) => r" & \qquad".into(),
                (_, true) => format!(" & {mark}({})", entry(cell.entry, cell.output.as_deref())),
                (_, false) => format!(" & {mark}{}", entry(cell.entry, cell.output.as_deref())),
            };
        }
        let badge = row
            .state
            .filter(|_| !blank)
            .map_or(String::new(), |number| state('q', number));
        let ends_upper = row.upper && rows.get(index + 1).is_some_and(|next| !next.upper);
        let rules = usize::from(ends_upper) + usize::from(blank);
        latex += &format!(" & {badge} \\\\{}\n", r" \hline".repeat(rules));
    }
    latex + "\\end{tabular}\n"
}
