use super::{PLAIN, reading};

#[test]
fn the_manuals_examples_read_as_it_says() {
    let manual = std::fs::read_to_string("docs/syntax.md").unwrap();
    let tables = manual
        .split("| Typed | Reads as | Why |\n|---|---|---|\n")
        .skip(1);
    let rows: Vec<_> = tables
        .flat_map(|table| table.lines().take_while(|line| !line.is_empty()))
        .collect();
    assert!(!rows.is_empty());
    for row in rows {
        let cells: Vec<_> = row.split('`').collect();
        assert_eq!(reading(cells[1], PLAIN), cells[3]);
    }
}
