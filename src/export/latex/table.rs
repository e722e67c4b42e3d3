//! An observation table as a `tabular`.

use std::ops::Range;

use super::self_contained;
use super::text::{entry, math, state};
use crate::trace::{RowView, TableView};

/// The table as a `tabular` that needs no package.
pub fn table_latex(table: &TableView) -> String {
    self_contained(tabular(table, &table.rows, 0..table.columns.len(), false))
}

/// Some rows and columns of a table. A rule ends S, and deduced cells are in parentheses.
pub fn tabular(table: &TableView, rows: &[RowView], columns: Range<usize>, blank: bool) -> String {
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
        latex += &format!(" & {}", math(&column.label));
    }
    latex += " & state \\\\ \\hline\n";
    for (index, row) in rows.iter().enumerate() {
        latex += &match table.binders {
            true => format!("  {} & {}", row.depth, math(&row.label)),
            false => format!("  {}", math(&row.label)),
        };
        for cell in &row.cells[columns.clone()] {
            latex += &match (blank, cell.deduced) {
                (true, _) => r" & \qquad".into(),
                (_, true) => format!(" & ({})", entry(cell.entry)),
                (_, false) => format!(" & {}", entry(cell.entry)),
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
