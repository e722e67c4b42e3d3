//! An observation table as plain text: Markdown or CSV.

use crate::syntax::plain;
use crate::trace::{CellView, RowView, TableView};

/// The table in the Markdown of GitHub, Pandoc and Jupyter.
pub fn table_markdown(table: &TableView) -> String {
    let line = |fields: Vec<String>| format!("| {} |\n", fields.join(" | "));
    let mut lines =
        fields(table).map(|fields| line(fields.iter().map(|field| markdown(field)).collect()));
    let header = lines.next().unwrap_or_default();
    let centred = vec![":-:".to_owned(); table.columns.len() + 1];
    let depth = Vec::from_iter(table.binders.then(|| "--:".into()));
    let rule = line([vec![":--".into()], depth, vec![":--".into()], centred].concat());
    [header, rule].into_iter().chain(lines).collect()
}

/// The table as comma-separated values.
pub fn table_csv(table: &TableView) -> String {
    fields(table).map(|fields| csv_line(&fields)).collect()
}

/// The heading, and then each row.
fn fields(table: &TableView) -> impl Iterator<Item = Vec<String>> {
    let columns = table.columns.iter().map(|column| plain(&column.label));
    let start = move |part: &str, depth: String, word: String| {
        [
            Some(part.into()),
            table.binders.then_some(depth),
            Some(word),
        ]
        .into_iter()
        .flatten()
    };
    let heading = start("part", "depth".into(), "row".into())
        .chain(columns)
        .chain(["state".into()]);
    let row = move |row: &RowView| {
        let part = if row.upper { "S" } else { "S·A" };
        let start = start(part, row.depth.to_string(), plain(&row.label));
        let cells = row.cells.iter().map(CellView::text);
        let state = row.state.map_or(String::new(), |state| format!("q{state}"));
        start.chain(cells).chain([state]).collect()
    };
    [heading.collect()]
        .into_iter()
        .chain(table.rows.iter().map(row))
}

/// Character references are text in every dialect, where backslashes are not.
fn markdown(text: &str) -> String {
    let is_markup =
        |ch: char| ch.is_control() || (ch.is_ascii_punctuation() && !".,'?".contains(ch));
    let spell = |ch: char| {
        if is_markup(ch) {
            format!("&#{};", u32::from(ch))
        } else {
            ch.into()
        }
    };
    text.chars().map(spell).collect()
}

/// One record of RFC 4180. No field starts as a spreadsheet's formula does, or splits where a
/// spreadsheet expects semicolons.
pub fn csv_line(fields: &[String]) -> String {
    let spell = |field: &String| {
        let guard = if field.starts_with(['=', '+', '-', '@', '\t', '\r']) {
            "'"
        } else {
            ""
        };
        if field.contains([',', ';', '"', '\t', '\r', '\n']) {
            format!("\"{guard}{}\"", field.replace('"', "\"\""))
        } else {
            format!("{guard}{field}")
        }
    };
    fields.iter().map(spell).collect::<Vec<_>>().join(",") + "\r\n"
}
