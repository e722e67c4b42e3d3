use serde_json::Value;

use crate::{PAPER, learn, output};

#[test]
fn each_format_has_a_row_per_learner_strategy_and_prefix() {
    let json: Value =
        serde_json::from_str(&output(&["compare", PAPER, "--format", "json"])).unwrap();
    let csv = output(&["compare", PAPER, "--format", "csv"]);
    let text = output(&["compare", PAPER]);
    assert_eq!(json["rows"].as_array().unwrap().len(), 6 * 7 * 2);
    assert_eq!(csv.lines().count(), 1 + 6 * 7 * 2);
    assert_eq!(
        text.lines().filter(|line| line.starts_with("ttt ")).count(),
        7 * 2
    );
    assert!(text.lines().any(|line| {
        line.split_whitespace()
            .take(4)
            .eq(["nlstar", "shortest", "on", "49"])
    }));
}

#[test]
fn options_choose_a_row_and_it_counts_as_learn_does() {
    let options = [
        "--learner",
        "tree",
        "--counterexamples",
        "longest",
        "--slack",
        "3",
        "--no-prefix",
        "--deduce",
    ];
    let json = output(&[&["compare", PAPER, "--format", "json"], &options[..]].concat());
    let json: Value = serde_json::from_str(&json).unwrap();
    let [row] = &json["rows"].as_array().unwrap()[..] else {
        panic!("{json}")
    };
    let run = learn(PAPER, &options);
    for measure in ["membership", "symbols", "equivalence"] {
        assert_eq!(row[measure]["median"], run["queries"][measure]);
    }
}
