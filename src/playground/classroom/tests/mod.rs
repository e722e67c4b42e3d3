mod learning;
mod properties;
mod teaching;

use super::*;
use crate::playground::{Settings, Shown, Target};
use crate::syntax;
use crate::teacher::Teacher;
use crate::trace::{Entry, Window};

fn start(settings: Settings) -> Run {
    Run::new(settings, &mut |_| {}).unwrap()
}

fn settings(mode: Mode, expression: &str, alphabet: &str) -> Settings {
    let (expression, alphabet) = (expression.into(), alphabet.into());
    Settings {
        mode,
        expression,
        alphabet,
        deduce: mode == Mode::Teacher,
        ..Settings::default()
    }
}

fn prompt(run: &Run) -> &Prompt {
    &run.standing().unwrap().prompt
}

fn attempt(run: &Run, attempt: Move) -> Result<Run, Mistake> {
    match run.play(&attempt).unwrap() {
        Ruling::Allowed(moves) => Ok(start(Settings {
            moves,
            ..run.settings.clone()
        })),
        Ruling::Refused(mistake) => Err(mistake),
    }
}

fn play(run: Run, moves: impl IntoIterator<Item = Move>) -> Run {
    moves
        .into_iter()
        .fold(run, |run, next| attempt(&run, next).unwrap())
}

fn refusal(run: &Run, next: Move) -> String {
    attempt(run, next).unwrap_err().reason.to_string()
}

/// Teaches this target truthfully, to the end.
fn teach(mut run: Run, target: &Target) -> Run {
    let mut teacher = target.teacher(&run.settings);
    loop {
        let next = match prompt(&run) {
            Prompt::Query { word } => {
                Move::Answer(target.member(&run.settings, &syntax::plain(word)).unwrap())
            }
            Prompt::Verdict { hypothesis } => {
                let word = teacher
                    .equivalence(&run.automaton(Shown::Hypothesis(*hypothesis)).unwrap())
                    .unwrap();
                word.map_or(Move::Accept, |word| {
                    Move::Counterexample(syntax::word_ascii(&word, &target.alphabet))
                })
            }
            Prompt::Done { .. } => return run,
            other => panic!("an honest teacher met {other:?}"),
        };
        run = play(run, [next]);
    }
}

fn assert_learned(run: &Run, target: &Target) {
    assert!(matches!(prompt(run), Prompt::Done { .. }));
    let last = run
        .automaton(Shown::Hypothesis(run.trace.counts().equivalence))
        .unwrap();
    assert_eq!(last.states(), target.automaton.states());
    assert_eq!(last.minimise().unwrap(), target.automaton);
}

fn hint(run: &Run) -> Option<&Hint> {
    run.standing().unwrap().hint.as_ref()
}

fn follow_hints(mut run: Run) -> Run {
    while run.settings.mode == Mode::Learner && !matches!(prompt(&run), Prompt::Done { .. }) {
        run = play(run, [Move::Hint, Move::Hint, Move::Hint]);
        let solution = hint(&run).unwrap().solution.clone();
        run = play(run, solution);
    }
    run
}

#[test]
fn stored_moves_replay_for_ever() {
    let stored = |mode, moves: &str| {
        let moves = moves.split('.').map(String::from).collect();
        let run = start(Settings {
            moves,
            ..settings(mode, "ab<n.n*>", "")
        });
        assert_eq!(run.standing().unwrap().damage, None);
        run.trace.step(u32::MAX).sentence.to_string()
    };
    assert_eq!(
        stored(Mode::Teacher, "P_e.P_2.0_3.in_2-3-0-1"),
        "The learner asks about ⟪1.."
    );
    assert_eq!(
        stored(
            Mode::Learner,
            "ask_e_0.fill.unclosed.hint.row_3.fill.closed.consistent.conjecture.absorb.fill.guess_97.column_e_2-3_0_0"
        ),
        "Add the column ⟪, which tells ε from ab."
    );
}

#[test]
fn each_puzzle_is_small_enough_to_learn_by_hand() {
    for puzzle in puzzles() {
        let target = Target::new(&puzzle).unwrap();
        let run = follow_hints(start(puzzle));
        assert_learned(&run, &target);
        let shape = run.trace.step(u32::MAX).table.unwrap();
        assert!(
            shape.rows <= 40 && shape.columns <= 5,
            "{}",
            run.settings.expression
        );
    }
}

#[test]
fn each_lesson_can_be_finished() {
    for lesson in lessons() {
        let target = Target::new(&lesson.settings).unwrap();
        let run = teach(follow_hints(start(lesson.settings)), &target);
        assert_learned(&run, &target);
        let cells = run
            .table(u32::MAX, Window::ALL, None)
            .rows
            .into_iter()
            .flat_map(|row| row.cells);
        assert!(
            lesson.id != "illegal" || cells.into_iter().any(|cell| cell.entry == Entry::Illegal)
        );
    }
}
