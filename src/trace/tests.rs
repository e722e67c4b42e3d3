use proptest::prelude::*;

use super::*;
use crate::automaton::compile;
use crate::learner::Event;
use crate::teacher::ExactTeacher;
use crate::testing::{expressions, language, letters, seeded};

fn record(learner: Learner, target: &Automaton, alphabet: Alphabet, deduce: bool) -> Trace {
    let mut progress = |_| {};
    let mut recorder = Recorder::new(learner, &mut progress);
    let (result, observations) = learner.run(
        &alphabet,
        &mut ExactTeacher::new(target),
        deduce,
        &mut recorder,
    );
    let trace = Trace::new(alphabet, learner, observations, recorder);
    assert_eq!(
        *trace.hypothesis(trace.counts().equivalence).unwrap(),
        result.unwrap()
    );
    trace
}

fn paper(learner: Learner, deduce: bool) -> Trace {
    let (target, alphabet) = language("ab<n.n*>");
    record(learner, &target, alphabet, deduce)
}

/// `columns | rows of S | other rows`, each row as `word=cells`.
fn printed(trace: &Trace, step: u32) -> String {
    let table = trace.table(step, Window::ALL, None);
    let half = |upper: bool| {
        let rows = table
            .rows
            .iter()
            .filter(|row| row.upper == upper)
            .map(|row| {
                let cells: String = row
                    .cells
                    .iter()
                    .map(|cell| cell.entry.to_string())
                    .collect();
                format!("{}={cells}", syntax::plain(&row.label).replace(' ', ""))
            });
        rows.collect::<Vec<_>>().join(" ")
    };
    let columns: Vec<_> = table
        .columns
        .iter()
        .map(|column| syntax::plain(&column.label))
        .collect();
    format!("{} | {} | {}", columns.join(" "), half(true), half(false))
}

#[test]
fn the_papers_tables_cell_by_cell() {
    let trace = paper(Learner::Nlstar, false);
    assert_eq!(printed(&trace, 0), "ε | ε=P | a=P b=0");
    assert_eq!(printed(&trace, 2), "ε | ε=P b=0 | a=P ba=0 bb=0");
    assert_eq!(
        printed(&trace, 5),
        "ε | ε=P b=0 a=P ab=P ab⟪1.=P ab⟪1.⟫=1 | ⟪1.=0 b⟪1.=0 ba=0 bb=0 a⟪1.=0 aa=0 aba=0 abb=0 \
         ab⟪1.a=0 ab⟪1.b=0 ab⟪1.1=P ab⟪1.⟫⟪1.=0 ab⟪1.⟫a=0 ab⟪1.⟫b=0"
    );
    assert_eq!(
        printed(&trace, 9),
        "ε ⟪ | ε=P0 b=00 a=P0 ab=PP ab⟪1.=P⊥ ab⟪1.⟫=10 ⟪1.=0⊥ | b⟪1.=0⊥ ba=00 bb=00 a⟪1.=0⊥ aa=00 \
         aba=00 abb=00 ab⟪1.a=0⊥ ab⟪1.b=0⊥ ab⟪1.1=P⊥ ab⟪1.⟫⟪1.=0⊥ ab⟪1.⟫a=00 ab⟪1.⟫b=00 \
         ⟪1.⟫=00 ⟪1.a=0⊥ ⟪1.b=0⊥ ⟪1.1=0⊥"
    );
    assert_eq!(
        printed(&trace, 11),
        "ε ⟪ a | ε=P0P b=000 a=P00 ab=PP0 ab⟪1.=P⊥0 ab⟪1.⟫=100 ⟪1.=0⊥0 | b⟪1.=0⊥0 ba=000 bb=000 \
         a⟪1.=0⊥0 aa=000 aba=000 abb=000 ab⟪1.a=0⊥0 ab⟪1.b=0⊥0 ab⟪1.1=P⊥0 ab⟪1.⟫⟪1.=0⊥0 \
         ab⟪1.⟫a=000 ab⟪1.⟫b=000 ⟪1.⟫=000 ⟪1.a=0⊥0 ⟪1.b=0⊥0 ⟪1.1=0⊥0"
    );
    let counts = trace.counts();
    assert_eq!(
        (trace.steps(), counts.membership, counts.equivalence),
        (14, 49, 2)
    );
}

#[test]
fn each_learner_narrates_the_papers_example() {
    let mut story = String::new();
    for &learner in Learner::ALL {
        let trace = paper(learner, false);
        story += &format!("# {}\n", learner.name());
        story.extend((0..trace.steps()).map(|step| format!("{}\n", trace.step(step).sentence)));
    }
    insta::assert_snapshot!(story);
}

#[test]
fn a_cell_tells_its_word_and_the_ground_of_its_answer() {
    let explain = |deduce: bool, word: &str, column: u32| {
        let trace = paper(Learner::Nlstar, deduce);
        let rows = trace.table(u32::MAX, Window::ALL, None).rows;
        let row = rows
            .iter()
            .find(|row| syntax::plain(&row.label) == word)
            .unwrap();
        trace.cell(u32::MAX, row.id, column).to_string()
    };
    assert_eq!(
        explain(false, "b", 0),
        "Asked about b, the teacher answered 0: no word of the language begins with it."
    );
    assert!(explain(false, "ε", 2).starts_with("a was asked before"));
    assert!(explain(false, "⟪1.", 1).contains("it has 2 binders open at once, and the bound is 1"));
    assert_eq!(
        explain(true, "ba", 0),
        "ba is 0 without asking: it extends b, which is 0."
    );
    assert_eq!(
        explain(true, "ab⟪1.", 0),
        "ab⟪1. is P without asking: it leaves a binder open, and it begins ab⟪1.⟫, which is 1."
    );
}

#[test]
fn counts_agree_in_number_and_group_their_thousands() {
    let counts =
        [1, 999, 4100, 1_234_567].map(|count| Text::count(count, "row", "rows").to_string());
    assert_eq!(
        counts,
        ["1 row", "999 rows", "4,100 rows", "1,234,567 rows"]
    );
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn every_step_shows_its_own_past(expr in expressions(), deduce in any::<bool>()) {
        let target = compile(&expr, &letters()).unwrap();
        prop_assume!(target.states().len() < 20);
        for &learner in Learner::ALL {
            let trace = record(learner, &target, letters(), deduce);
            for step in (0..trace.steps()).map(|index| trace.step(index)) {
                prop_assert_eq!(step.lines.len(), 1);
                let dialogue = trace.dialogue(step.index, 0, u32::MAX);
                let asked = dialogue.iter().filter(|exchange| !exchange.deduced).count() as u32;
                prop_assert_eq!(asked, step.counts.membership + step.counts.equivalence);

                let leaves = trace.forest(step.index, usize::MAX, None).nodes.into_iter().filter_map(|node| node.state);
                let rows = trace.table(step.index, Window::ALL, None).rows;
                let mut states: Vec<u32> = leaves.chain(rows.iter().filter_map(|row| row.state)).collect();
                states.sort_unstable();
                states.dedup();
                prop_assert_eq!(states, (0..step.states).collect::<Vec<_>>());

                let content = |row: &RowView| (row.depth, row.cells.iter().map(|cell| cell.entry).collect::<Vec<_>>());
                for row in &rows {
                    let alike = rows.iter().find(|other| other.upper && content(other) == content(row));
                    prop_assert_eq!(row.state, alike.map(|other| other.state.unwrap()));
                    prop_assert!(row.cells.iter().all(|cell| cell.entry != Entry::Pending));
                }
                if let Some(path) = step.counterexample {
                    let word = &trace.counterexamples()[step.hypotheses as usize - 1];
                    prop_assert_ne!(path.accepted, target.accepts(word));
                }
            }
        }
    }
}

#[test]
fn a_working_hypothesis_has_the_transition_that_its_sentence_names() {
    let trace = paper(Learner::Tree, false);
    assert!(
        trace
            .step(14)
            .sentence
            .to_string()
            .contains("ab should not lead to q0")
    );
    let working = trace.working_hypothesis(14).unwrap();
    let (a, b) = (Symbol::Letter(0), Symbol::Letter(1));
    let after_a = working.automaton.next(0, a).unwrap();
    assert_eq!(working.marked, [(after_a, b, 0)]);
    assert_ne!(trace.hypothesis(1).unwrap().run(0, &[a, b]), Some(0));
}

#[test]
fn the_hard_steps_of_the_papers_run_say_why() {
    let trace = paper(Learner::Nlstar, false);
    let why = |step| trace.step(step).why.to_string();
    assert!(why(6).starts_with("Row b reads the same, but at depth 0, and ⟪1. is at depth 1."));
    assert!(why(7).ends_with(
        "add each letter, its name 1 and ⟫. It gets no ⟪, which would pass the bound of 1."
    ));
    assert!(why(8).contains("two arrows for one symbol"));
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn working_hypotheses_agree_with_their_steps(expr in expressions()) {
        let target = compile(&expr, &letters()).unwrap();
        for &learner in Learner::ALL {
            let trace = record(learner, &target, letters(), false);
            for step in (0..trace.steps()).map(Step) {
                let Some(working) = trace.working_hypothesis(step.0) else {
                    prop_assert!(!trace.step(step.0).working);
                    continue;
                };
                let WorkingHypothesis { automaton, known, marked } = working;
                match trace.record(step).event {
                    Event::NotClosed(_) => prop_assert!(marked[0].2 >= known),
                    Event::NotConsistent(_) => {
                        let [(from, symbol, to), (same, again, other)] = marked[..] else {
                            panic!("{marked:?} are not two transitions");
                        };
                        prop_assert_eq!((from, symbol), (same, again));
                        prop_assert!(to != other || to >= known);
                    }
                    Event::Breakpoint(_, row, state) => {
                        prop_assert_eq!(automaton.run(0, &trace.rows().word(row)), Some(state));
                    }
                    _ => {}
                }
                if trace.record(step.next()).event == Event::Conjecture {
                    let number = trace.record(step.next()).counts.equivalence;
                    prop_assert_eq!(&automaton, &*trace.hypothesis(number).unwrap());
                }
            }
        }
    }
}
