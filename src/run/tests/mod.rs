mod machines;
mod plain;
mod textbook;

use proptest::prelude::*;

use super::*;
use crate::export::Style;
use crate::gallery::{Example, examples};
use crate::syntax;
use crate::target::{Relation, versus};
use crate::testing::{expressions, seeded};
use crate::trace::Entry;

fn settings(expression: &str) -> Settings {
    Settings {
        expression: expression.into(),
        ..Settings::default()
    }
}

fn run(expression: &str) -> Run {
    Run::new(settings(expression), &mut |_| {}).unwrap()
}

#[test]
fn a_tried_word_gets_its_answer_with_the_reason() {
    let run = run("ab<n.n*>");
    let cases = [
        ("ab<x. x x>", Entry::Member, "The word is in the language."),
        (
            "ab<x. x",
            Entry::Prefix,
            "The word leaves a binder open, but it begins ab⟪1.1⟫, which is in the language.",
        ),
        (
            "ab<x. a",
            Entry::Outside,
            "No word of the language goes on with a after ab⟪1..",
        ),
        (
            "b",
            Entry::Outside,
            "No word of the language begins with b.",
        ),
        (
            "ab<x. y>",
            Entry::Outside,
            "y is neither a letter of the alphabet nor a name in scope.",
        ),
        (
            "ab<x.<y.>>",
            Entry::Outside,
            "No word of the language goes on with ⟪2. after ab⟪1..",
        ),
        (
            "ab>",
            Entry::Illegal,
            "The word is illegal: it closes a binder when none is open.",
        ),
    ];
    for (word, entry, reason) in cases {
        let attempt = try_word(&run, word, Shown::Target).unwrap();
        assert_eq!(
            (attempt.entry, &*attempt.reason.to_string()),
            (entry, reason)
        );
    }
    let attempt = try_word(&run, "ab<x.>", Shown::Hypothesis(1)).unwrap();
    assert_eq!(
        attempt.verdict.to_string(),
        "H1 rejects it: there is no transition for ⟪x.."
    );
    assert!(
        attempt.frames[4]
            .note
            .to_string()
            .ends_with("The run has stopped at ⟪x., which has no transition.")
    );
    assert_eq!(run.summary().counts.membership, 49);
}

#[test]
fn registers_are_allocated_shadowed_and_released() {
    let attempt = try_word(&run("<n.<n.n>n>"), "<x. <x. x> x>", Shown::Target).unwrap();
    let registers = |frame: &Frame| -> String {
        let each = |r: &Register| {
            format!(
                "{}↦{}{}",
                r.level,
                r.name,
                if r.shadowed { "?" } else { "" }
            )
        };
        frame.registers.iter().map(each).collect()
    };
    let frames: Vec<String> = attempt.frames.iter().map(registers).collect();
    assert_eq!(frames, ["", "1↦x", "1↦x?2↦x", "1↦x?2↦x", "1↦x", "1↦x", ""]);
    assert_eq!(
        attempt.frames[3].note.to_string(),
        "Read x, the name in register 2."
    );
    assert!(attempt.path.accepted);
}

#[test]
fn a_language_without_gaps_has_its_outside_one_binder_deeper() {
    let samples = run("<n. n*>*").samples(Shown::Target).unwrap();
    assert_eq!(
        (&*samples.inside[1].typed, &*samples.outside[0].typed),
        ("<1. >", "<1. <2. > >")
    );
    assert_eq!(run("a*").samples(Shown::Target).unwrap().outside, []);
}

#[test]
fn two_languages_are_compared_over_the_letters_of_both() {
    let relation = |first, second| versus(settings(first).source(), second).unwrap().relation;
    assert_eq!(relation("<n.n>", "<m.m>"), Relation::Equal);
    assert_eq!(relation("a", "a+<n.>"), Relation::Subset);
    assert_eq!(relation("~a", "b"), Relation::Superset);
    assert_eq!(relation("a", "b"), Relation::Neither);
}

/// What each arrow of the target says.
fn labels(expression: &str) -> Vec<String> {
    let picture = run(expression).drawing(Shown::Target, &Style::default());
    let label = |edge: &crate::export::EdgeView| {
        let texts: Vec<&str> = edge.symbols.iter().map(|token| &*token.text).collect();
        texts.join(" ")
    };
    picture.unwrap().view.edges.iter().map(label).collect()
}

#[test]
fn a_digit_is_quoted_only_where_it_could_be_taken_for_a_name() {
    assert_eq!(labels("<n. '1' n>"), ["⟪", "'1'", "1", "⟫"]);
    assert_eq!(labels("10"), ["1", "0"]);
}

#[test]
fn five_letters_in_a_row_are_a_range() {
    assert_eq!(labels("[a-d] [a-e]"), ["a b c d", "a–e"]);
    assert_eq!(labels("[ac-mo-z0-9A-Z]"), ["0–9 A–Z a c–m o–z"]);
    assert_eq!(labels("<n. ['0'-'9'] + n>"), ["⟪", "'0'–'9' 1", "⟫"]);
    // These follow one another in Σ, or in ASCII, but not in the ABC.
    assert_eq!(labels("[acegi]"), ["a c e g i"]);
    assert_eq!(labels("[x-z] + '{' + '|'"), ["x y z '{' '|'"]);
    assert_eq!(labels("'a–e'"), ["'a–e'"]);
}

#[test]
fn a_large_automaton_is_drawn_as_a_neighbourhood() {
    let style = Style {
        focus: Some(100),
        ..Style::default()
    };
    let view = run("<n.(a+n)* n (a+n){6}>")
        .drawing(Shown::Target, &style)
        .unwrap()
        .view;
    assert!(view.partial && view.states.len() < 30 && view.total == 132);
    assert!(
        view.states.iter().any(|state| state.id == 100)
            && view.states.iter().any(|state| state.frontier)
    );
}

#[test]
fn a_long_automaton_is_too_large_to_read_though_its_states_are_few() {
    let style = Style {
        focus: Some(0),
        ..Style::default()
    };
    let drawn = |text: &str| {
        let view = run(text).drawing(Shown::Target, &style).unwrap().view;
        (view.partial, view.states.len())
    };
    assert_eq!(drawn("a{16}"), (false, 17));
    assert_eq!(drawn("a{17}"), (true, 6));
    assert_eq!(drawn("(a+b)* a (a+b){4}"), (false, 32));
}

#[test]
fn the_examples_show_what_their_lessons_promise() {
    let summary = |id: &str| {
        let example = examples()
            .into_iter()
            .find(|example| example.id == id)
            .unwrap();
        let run = Run::new(example.settings, &mut |_| {}).unwrap();
        let bounds = run
            .summary()
            .rounds
            .into_iter()
            .map(|round| run.trace().step(round.step).bound);
        bounds.collect::<Vec<_>>()
    };
    assert_eq!(summary("paper"), [0, 1]);
    assert_eq!(summary("jump")[..2], [0, 3]);
    assert!(summary("rounds").len() >= 4, "{:?}", summary("rounds"));
    assert!(summary("classical").iter().all(|&bound| bound == 0));
    assert!(
        ["intro", "servers", "shadowing"]
            .iter()
            .all(|id| summary(id).last() == Some(&2))
    );
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn any_text_can_be_tried_as_a_word(expr in expressions(), word in "[ab<>.xy12 ε']{0,12}") {
        let run = run(&syntax::canonical(&expr));
        if let Ok(attempt) = try_word(&run, &word, Shown::Target) {
            prop_assert_eq!(attempt.entry == Entry::Member, attempt.path.accepted);
            prop_assert_eq!(attempt.frames.len(), attempt.path.symbols.len() + 1);
        }
    }
}

#[test]
fn a_tile_spells_out_to_its_window() {
    let settings = Settings {
        expression: "'long' <n. (n + b)* n <m. m>>".into(),
        deduce: true,
        ..Settings::default()
    };
    let run = Run::new(settings, &mut |_| {}).unwrap();
    for step in 0..run.summary().steps {
        let table = run.table(step, crate::trace::Window::ALL, Some(Shown::Target));
        let mut tile = Tile::from(table.clone());
        let places = |code: &str| -> Vec<usize> { code.chars().map(|c| c as usize - 32).collect() };
        for (row, (label, cells)) in tile.frame.rows.iter_mut().zip(&tile.codes) {
            (row.label).extend(places(label).iter().map(|&at| tile.tokens[at].clone()));
            (row.cells).extend(places(cells).iter().map(|&at| tile.cells[at].clone()));
        }
        assert_eq!(tile.frame, table);
        assert!(tile.tokens.len() <= 10, "{:?}", tile.tokens);
    }
}

#[test]
fn a_path_brings_only_its_own_arrows_into_a_dead_state() {
    let settings = Settings {
        expression: "'request' 'response' + 'reset' 'reset'".into(),
        ..Settings::default()
    };
    let run = Run::new(settings, &mut |_| {}).unwrap();
    let target = run.automaton(Shown::Target).unwrap();
    let response = run.trace().alphabet().symbol("response").unwrap();
    let keep = target.path(&[response]);
    let into_dead = |dead| {
        let style = crate::export::Style {
            dead,
            keep: keep.clone(),
            ..Default::default()
        };
        let mut edges = run.drawing(Shown::Target, &style).unwrap().view.edges;
        edges.retain(|edge| edge.to == keep[1]);
        edges
    };
    assert_eq!(
        into_dead(false)
            .iter()
            .map(|edge| edge.from)
            .collect::<Vec<_>>(),
        [0]
    );
    // With the dead states on, each of the five states has its arrow, and long letters get short lines.
    assert_eq!(into_dead(true).len(), 5);
    assert!(into_dead(true).iter().all(|edge| edge.per_line == 2));
}
