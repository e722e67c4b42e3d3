//! Links of version 1 show the same step of the same run in every release.
//!
//! Lines may be added to `cases/links-v1.jsonl`, but none that was released may change.

use nlstar::internal::{Run, Window, plain, read_link};
use serde_json::{Value, json};

/// What a link shows, apart from the wording.
fn shown(fragment: &str) -> Value {
    let opened = read_link(fragment);
    let mut settings = opened.link.settings.clone();
    // An exercise is pinned by its target, which the run of the same settings reveals.
    settings.mode = Default::default();
    let run = Run::new(settings, &mut |_| {}).unwrap();
    let step = run.trace().step(opened.link.step);
    let table = run.table(step.index, Window::ALL, None);
    let upper = table.rows.iter().filter(|row| row.upper);
    let forest = run.forest(step.index, None).view;
    json!({
        "warnings": opened.warnings.len(),
        "mode": opened.link.settings.mode,
        "embed": opened.link.embed,
        "canonical": run.reading().canonical,
        "letters": run.trace().alphabet().letters(),
        "step": step.index,
        "kind": step.kind,
        "bound": step.bound,
        "membership": step.counts.membership,
        "equivalence": step.counts.equivalence,
        "rows": upper.map(|row| plain(&row.label)).collect::<Vec<_>>(),
        "columns": table.columns.iter().map(|column| plain(&column.label)).collect::<Vec<_>>(),
        "nodes": forest.nodes.iter().map(|node| plain(&node.label)).collect::<Vec<_>>(),
        "counterexample": step.counterexample.map(|path| plain(&path.symbols)),
    })
}

#[test]
fn every_link_of_version_1_shows_what_it_always_has() {
    for line in include_str!("cases/links-v1.jsonl").lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        let fragment = case["link"].as_str().unwrap();
        let shown = shown(fragment);
        for (key, expected) in case["shows"].as_object().unwrap() {
            assert_eq!(shown[key], *expected, "{key} of {fragment}");
        }
    }
}
