//! What a run shows of a machine with outputs.

use proptest::prelude::*;

use super::*;
use crate::export::Layout;
use crate::learner::Learner;
use crate::target::versus;
use crate::testing::{letters, machine, seeded};
use crate::trace::Entry;
use crate::word::Kind;
use crate::{ExactTeacher, syntax};

fn settings(id: &str) -> Settings {
    let mut examples = examples().into_iter();
    examples.find(|example| example.id == id).unwrap().settings
}

fn run(settings: Settings) -> Run {
    Run::new(settings, &mut |_| {}).unwrap()
}

fn arrows(run: &Run, style: &Style) -> Vec<String> {
    let edges = run.drawing(Shown::Target, style).unwrap().view.edges;
    let lines = edges.iter().flat_map(|edge| {
        let lines = edge.lines.iter();
        lines.map(|line| format!("{} {line} {}", edge.from, edge.to))
    });
    lines.collect()
}

#[test]
fn each_learner_narrates_a_mealy_and_a_moore_machine() {
    let mut story = String::new();
    for id in ["coffee", "crossing"] {
        for learner in [Learner::Nlstar, Learner::RivestSchapire, Learner::Ttt] {
            let Run { trace, .. } = run(Settings {
                learner,
                ..settings(id)
            });
            story += &format!("# {id}, {}\n", learner.name());
            story.extend((0..trace.steps()).map(|step| format!("{}\n", trace.step(step).sentence)));
        }
    }
    insta::assert_snapshot!(story);
}

#[test]
fn a_working_hypothesis_keeps_back_the_outputs_that_were_not_asked_for() {
    let unasked = |learner| {
        let run = run(Settings {
            learner,
            ..settings("coffee")
        });
        let count = |step| {
            let machine = run.trace.working_hypothesis(step)?.automaton;
            let outputs = machine.states().flat_map(|from| {
                let (machine, symbols) = (&machine, machine.transitions(from));
                symbols.map(move |(symbol, _)| machine.transition_output(from, symbol))
            });
            Some(outputs.filter(|&output| output == Some("?")).count())
        };
        let counts: Vec<usize> = (0..run.trace.steps()).filter_map(count).collect();
        (counts.iter().max().copied(), counts.last().copied())
    };
    // A new state brings one transition for each of the two inputs.
    assert_eq!(unasked(Learner::Nlstar), (Some(0), Some(0)));
    assert_eq!(unasked(Learner::Tree), (Some(2), Some(0)));
    assert_eq!(unasked(Learner::Lsharp), (Some(1), Some(0)));
}

#[test]
fn a_mealy_table_has_the_inputs_as_columns_and_explains_its_cells() {
    let run = run(settings("coffee"));
    assert_eq!(
        table_text(&run, 0, TableFormat::Csv).unwrap(),
        "part,row,button,coin,state\r\nS,ε,beep,ok,q0\r\nS·A,button,beep,ok,q0\r\nS·A,coin,beep,ok,q0\r\n"
    );
    let rows = run.table(0, Window::ALL, None).rows;
    let why = |row: usize| run.trace.cell(0, rows[row].id, 0).to_string();
    assert_eq!(
        why(0),
        "Reset and run on button, the machine replied “beep”."
    );
    assert!(why(2).starts_with("Reset and run on coin button, the machine replied “ok” “beep”."));
    assert_eq!(
        run.trace.dialogue(0, 4, 1)[0].reply.to_string(),
        "“ok” “beep”"
    );
}

#[test]
fn a_tried_word_shows_where_the_hypothesis_goes_wrong() {
    let coffee = run(settings("coffee"));
    let attempt = try_word(&coffee, "coin coin button", Shown::Hypothesis(1)).unwrap();
    assert_eq!(
        attempt.reason.to_string(),
        "The replies are “ok” “ok” “coffee”."
    );
    assert_eq!(
        attempt.verdict.to_string(),
        "H1 goes wrong at input 3: it says “beep” in place of “coffee”."
    );
    let ticket = run(settings("ticket"));
    let tried = |word| try_word(&ticket, word, Shown::Target).unwrap();
    assert_eq!(tried("<t. t read").path.outputs, ["", "new", "ok", "data"]);
    assert_eq!(tried("<t. <u.").entry, Entry::Illegal);
    assert!(
        tried("<t. <u.")
            .reason
            .to_string()
            .contains("the bound is 1")
    );
    assert!(
        tried("'write'")
            .reason
            .to_string()
            .contains("neither a letter")
    );
}

#[test]
fn long_names_are_short_on_screen_and_whole_in_a_table_export() {
    let short = run(Settings {
        learner: Learner::Nlstar,
        ..settings("handshake")
    });
    let lines = arrows(&short, &Style::default());
    assert_eq!(lines[..2], ["0 AD, Fin, KE 1", "0  / UM 1"]);
    let csv = table_text(&short, 0, TableFormat::Csv).unwrap();
    assert!(csv.contains("S,ε,UnexpectedMessage,ServerHello,"), "{csv}");
    for word in ["CH KE", "ClientHello KeyExchange"] {
        let attempt = try_word(&short, word, Shown::Target).unwrap();
        assert_eq!(attempt.path.outputs, ["", "SH", "Empty"]);
    }
    let latex = handout(&short).unwrap().latex(&[] as &[Layout], false);
    assert!(latex.contains(r"\textsf{UM} is \textsf{UnexpectedMessage}"));
    let full = run(Settings {
        full_names: true,
        ..short.settings
    });
    assert!(full.summary().legend.is_empty());
    assert_eq!(table_text(&full, 0, TableFormat::Csv).unwrap(), csv);
}

#[test]
fn loops_and_sinks_fold_away_but_for_a_words_own() {
    let run = run(settings("handshake"));
    let mut style = Style {
        loops: Some(false),
        sinks: Some(false),
        ..Style::default()
    };
    assert_eq!(
        arrows(&run, &style),
        [
            "0 CH / SH 2",
            "2 Fin / Fin 3",
            "2 KE / Empty 4",
            "4 Fin / Fin 3"
        ]
    );
    style.keep = vec![0, 2, 3, 3, 1];
    assert_eq!(arrows(&run, &style).len(), 6);
}

#[test]
fn two_machines_are_compared_over_the_inputs_that_they_share() {
    let coffee = settings("coffee");
    let compare = |other: &str| versus(coffee.source(), other);
    let greedy = coffee.expression.replace("refund", "ok");
    let comparison = compare(&greedy).unwrap();
    assert_eq!(comparison.shortest.as_deref(), Some("'coin' 'coin' 'coin'"));
    let (_, first, second) = comparison.divergence.unwrap().steps.pop().unwrap();
    assert_eq!((&*first, &*second), ("refund", "ok"));
    let renamed = coffee.expression.replace("coin /", "card /");
    assert_eq!(
        compare(&renamed).unwrap().sentence.to_string(),
        "The two machines reply alike to every word. This leaves out 2 inputs that only one of them has: coin, card."
    );
    let refusal = |other: &str| compare(other).unwrap_err().to_string();
    assert!(refusal("a*").contains("a Mealy machine and the second is an acceptor"));
    assert!(refusal(&settings("crossing").expression).contains("share no input"));
}

#[test]
fn a_machine_without_inputs_can_be_shown() {
    let alphabet = crate::Alphabet::default();
    let mut builder = crate::Builder::new(Kind::Mealy, &alphabet);
    builder.add_state("only").unwrap();
    let target = builder.build().unwrap().automaton;
    for &learner in Learner::ALL {
        let settings = Settings {
            learner,
            ..Settings::default()
        };
        let (trace, _) = learn::record(
            &alphabet,
            &settings,
            ExactTeacher::new(&target).parts(),
            &mut |_| {},
        )
        .unwrap();
        assert!((0..trace.steps()).all(|step| trace.step(step).states == 1));
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn every_step_shows_the_machines_own_outputs((is_mealy, deduce, seed) in any::<(bool, bool, u64)>(), bound in 0..3u8) {
        let target = machine(if is_mealy { Kind::Mealy } else { Kind::Moore }, bound, 3, seed);
        for &learner in Learner::ALL {
            let settings = Settings { learner, deduce, ..Settings::default() };
            let (trace, _) = learn::record(&letters(), &settings, ExactTeacher::new(&target).parts(), &mut |_| {}).unwrap();
            let last = trace.hypothesis(trace.counts().equivalence).unwrap();
            prop_assert_eq!(&last.minimise().unwrap(), &target);
            for step in (0..trace.steps()).map(|index| trace.step(index)) {
                prop_assert_eq!(step.lines.len(), 1);
                prop_assert!(!step.sentence.to_string().contains("language"), "{}", step.sentence);
                if let Some(path) = step.counterexample {
                    let word = &trace.counterexamples()[step.hypotheses as usize - 1];
                    prop_assert_eq!(path.replies.last().map(String::as_str), target.outputs(word).pop());
                    prop_assert_ne!(path.outputs.last(), path.replies.last());
                }
            }
            let table = trace.table(u32::MAX, Window::ALL, None);
            for (row, column) in table.rows.iter().flat_map(|row| table.columns.iter().map(move |column| (row, column))) {
                let typed = format!("{} {}", syntax::plain(&row.label), syntax::plain(&column.label).replace("", " "));
                let word = crate::target::symbols(&crate::target::parse_word(&typed, &letters(), false).unwrap(), &letters());
                let wanted = target.run(0, &word).and_then(|_| target.outputs(&word).pop());
                prop_assert_eq!(row.cells[column.index as usize].output.as_deref(), wanted, "{}", typed);
            }
        }
    }
}
