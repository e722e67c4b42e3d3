//! A run without binders never speaks of them.

use super::*;
use crate::classroom::{Move, Prompt, Replay, Ruling};
use crate::learner::Learner;
use crate::syntax::plain;

const BINARY: &str = "(0 + 1)* 1 (0 + 1)";

#[track_caller]
fn assert_plain(text: &str) {
    for sign in [
        "depth", "bound", "binder", "nest", "register", "⊥", "⟪", "'0'", "'1'", " P",
    ] {
        assert!(!text.contains(sign), "“{sign}” stands in: {text}");
    }
}

#[test]
fn no_step_pseudo_code_or_export_of_a_plain_run_speaks_of_binders() {
    for &learner in Learner::ALL {
        let settings = Settings {
            learner,
            ..Settings::angluin(BINARY)
        };
        let run = Run::new(settings, &mut |_| {}).unwrap();
        let summary = run.summary();
        assert!(!summary.binders);
        summary
            .pseudocode
            .iter()
            .for_each(|line| assert_plain(&line.text));
        for index in 0..summary.steps {
            assert_plain(&run.trace().step(index).sentence.to_string());
        }
        for format in [TableFormat::Csv, TableFormat::Markdown, TableFormat::Latex] {
            assert_plain(&table_text(&run, u32::MAX, format).unwrap_or_default());
        }
        let document = handout(&run).unwrap().latex(&[], false);
        assert_plain(document.split_once("\\begin{document}").unwrap().1);
        let attempt = try_word(&run, "00", Shown::Target).unwrap();
        assert_plain(&format!("{} {}", attempt.reason, attempt.frames[0].note));
    }
}

#[test]
fn a_person_who_teaches_binary_words_sees_them_without_quotes() {
    let mut settings = Settings {
        mode: Mode::Teacher,
        alphabet: "0 1".into(),
        ..Settings::angluin("")
    };
    for _ in 0..2 {
        let game = Replay::new(settings.clone(), &mut |_| {}).unwrap();
        let Ok(Ruling::Allowed(moves)) = game.play(&Move::Answer(crate::trace::Entry::Member))
        else {
            panic!("an answer was refused")
        };
        settings.moves = moves;
    }
    let game = Replay::new(settings, &mut |_| {}).unwrap();
    let Prompt::Query { word } = game.standing.unwrap().prompt else {
        panic!("no query")
    };
    assert_eq!(plain(&word), "1");
    assert!(!game.run.summary().binders);
}

#[test]
fn a_hidden_target_shows_binders_only_once_the_table_has_them() {
    let binders = |moves: &str| {
        let settings = Settings {
            mode: Mode::Learner,
            moves: moves.split('.').map(Into::into).collect(),
            ..Settings::of("ab<n.n*>")
        };
        Replay::new(settings, &mut |_| {})
            .unwrap()
            .run
            .summary()
            .binders
    };
    assert!(!binders("fill.row_3.fill.conjecture"));
    assert!(binders("fill.row_3.fill.conjecture.absorb"));
}
