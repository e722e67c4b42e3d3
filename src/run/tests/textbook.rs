//! Runs with chosen counterexamples, against the tables that the books print.

use super::*;
use crate::export::Part;
use crate::learner::Learner;
use crate::syntax::plain;
use crate::trace::StepKind;

const EVEN: &str = "(00+11+(01+10)(00+11)*(01+10))*";

fn run(expression: &str, given: &[&str]) -> Run {
    let given = given.iter().map(|&word| word.into()).collect();
    let settings = Settings {
        given,
        ..Settings::angluin(expression)
    };
    Run::new(settings, &mut |_| {}).unwrap()
}

/// Each table of an example's handout: the rows of S with their cells, and then E.
fn tables(id: &str) -> Vec<String> {
    let example = examples().into_iter().find(|example| example.id == id);
    let run = Run::new(example.unwrap().settings, &mut |_| {}).unwrap();
    let spell = |part: Part| {
        let Part::Table(table) = part else {
            return None;
        };
        let rows = table.rows.iter().filter(|row| row.upper).map(|row| {
            let cells: String = row
                .cells
                .iter()
                .map(|cell| cell.entry.to_string())
                .collect();
            format!("{}:{cells}", plain(&row.label))
        });
        let columns = table.columns.iter().map(|column| plain(&column.label));
        let words: Vec<String> = rows.chain(["|".into()]).chain(columns).collect();
        Some(words.join(" "))
    };
    handout(&run)
        .unwrap()
        .parts
        .into_iter()
        .filter_map(spell)
        .collect()
}

#[test]
fn angluins_example_has_her_six_tables() {
    assert_eq!(
        tables("angluin"),
        [
            "ε:1 | ε",
            "ε:1 0:0 | ε",
            "ε:1 0:0 1:0 11:1 | ε",
            "ε:10 0:01 1:00 11:10 | ε 0",
            "ε:10 0:01 1:00 11:10 01:00 011:01 | ε 0",
            "ε:100 0:010 1:001 11:100 01:000 011:010 | ε 0 1",
        ]
    );
}

#[test]
fn de_la_higueras_example_ends_in_his_table() {
    assert_eq!(
        tables("higuera").pop().unwrap(),
        "ε:11 a:11 ab:10 abb:00 | ε b"
    );
}

#[test]
fn every_example_uses_all_its_given_words() {
    for Example { id, settings, .. } in examples()
        .into_iter()
        .filter(|e| !e.settings.given.is_empty())
    {
        assert_eq!(
            Run::new(settings, &mut |_| {}).unwrap().unused,
            None,
            "{id}"
        );
    }
}

#[test]
fn a_run_goes_up_to_the_word_that_is_of_no_use() {
    let cases: [(&str, &[&str], _, _, _); 6] = [
        (
            EVEN,
            &["11", "1"],
            1,
            StepKind::Waiting,
            "“1” is no counterexample: H2",
        ),
        (
            "a*",
            &["a"],
            0,
            StepKind::Accepted,
            "“a” is left over: H1 is right",
        ),
        (
            "ab<n.n*>",
            &["ab<n."],
            0,
            StepKind::Waiting,
            "leaves 1 binder open",
        ),
        (
            "ab<n.n*>",
            &["ab>"],
            0,
            StepKind::Waiting,
            "closes a binder when none is open",
        ),
        (
            EVEN,
            &["11", "0x"],
            1,
            StepKind::Waiting,
            "x is neither a letter",
        ),
        (EVEN, &["11", "1*"], 1, StepKind::Waiting, "*"),
    ];
    for (expression, given, index, kind, message) in cases {
        let run = run(expression, given);
        let (summary, unused) = (run.summary(), run.unused.clone().unwrap());
        assert_eq!(
            (unused.index, summary.rounds.len()),
            (index, index + 1),
            "{given:?}"
        );
        assert_eq!(run.trace().step(u32::MAX).kind, kind);
        assert!(
            unused.problem.to_string().contains(message),
            "{}",
            unused.problem
        );
    }
}

#[test]
fn another_counterexample_keeps_the_steps_before_it() {
    for &learner in Learner::ALL {
        let settings = Settings {
            learner,
            ..Settings::angluin("(a+b)* abab")
        };
        let before = Run::new(settings.clone(), &mut |_| {}).unwrap();
        let given = give(&before, 1, "b b a b a b").unwrap();
        let after = Run::new(Settings { given, ..settings }, &mut |_| {}).unwrap();
        let conjecture = before.summary().rounds[0].step;
        let step = |run: &Run| {
            (
                run.trace().step(conjecture).sentence,
                run.table(conjecture, Window::ALL, None),
            )
        };
        assert_eq!(step(&before), step(&after));
        assert_eq!(after.trace().counterexamples()[0].len(), 6);
        assert_eq!(after.summary().rounds.last().unwrap().accepted, Some(true));
    }
    let before = run(EVEN, &[]);
    assert_eq!(give(&before, 1, "0010").unwrap(), ["0 0 1 0"]);
    let angluins = run(EVEN, &["11"]);
    assert_eq!(give(&angluins, 2, "101").unwrap(), ["1 1", "1 0 1"]);
    let refusal = give(&before, 1, "00").unwrap_err().to_string();
    assert_eq!(
        refusal,
        "The word “00” is no counterexample: H1 is right about it. The word is in the language, and is accepted."
    );
}

#[test]
fn the_handout_says_who_chose_the_counterexamples() {
    let front = |given| match &handout(&run(EVEN, given)).unwrap().parts[0] {
        Part::Prose(text) => text.to_string(),
        other => panic!("{other:?}"),
    };
    assert!(front(&[]).ends_with("Learner: Angluin’s L*. Counterexamples: shortest."));
    assert!(front(&["11"]).ends_with("Counterexamples: 11, as chosen; then shortest."));
    assert!(front(&["11", "011"]).ends_with("Counterexamples: 11 and 011, as chosen."));
}
