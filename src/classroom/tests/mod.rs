mod building;
mod ending;
mod learning;
mod properties;
mod teaching;

use super::*;
use crate::run::{Shown, learn};
use crate::syntax;
use crate::target::Known;
use crate::teacher::Teacher;
use crate::trace::{Entry, Window};

fn start(settings: Settings) -> Replay {
    Replay::new(settings, &mut |_| {}).unwrap()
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

fn prompt(game: &Replay) -> &Prompt {
    &game.standing.as_ref().unwrap().prompt
}

fn attempt(game: &Replay, attempt: Move) -> Result<Replay, Mistake> {
    match game.play(&attempt).unwrap() {
        Ruling::Allowed(moves) => Ok(start(Settings {
            moves,
            ..game.run.settings.clone()
        })),
        Ruling::Refused(mistake) => Err(mistake),
    }
}

fn play(game: Replay, moves: impl IntoIterator<Item = Move>) -> Replay {
    moves
        .into_iter()
        .fold(game, |game, next| attempt(&game, next).unwrap())
}

fn refusal(game: &Replay, next: Move) -> String {
    attempt(game, next).unwrap_err().reason.to_string()
}

/// Teaches this target truthfully, to the end.
fn teach(mut game: Replay, target: &Known) -> Replay {
    let mut teacher = learn::teacher(target, &game.run.settings);
    loop {
        let next = match prompt(&game) {
            Prompt::Query { word } => Move::Answer(
                target
                    .member(&syntax::plain(word), false, game.run.settings.prefix)
                    .unwrap(),
            ),
            Prompt::Verdict { hypothesis } => {
                let word = teacher
                    .equivalence(&game.run.automaton(Shown::Hypothesis(*hypothesis)).unwrap())
                    .unwrap();
                word.map_or(Move::Accept, |word| {
                    Move::Counterexample(syntax::word_ascii(&word, &target.alphabet))
                })
            }
            Prompt::Done { .. } => return game,
            other => panic!("an honest teacher met {other:?}"),
        };
        game = play(game, [next]);
    }
}

fn assert_learned(game: &Replay, target: &Known) {
    assert!(matches!(prompt(game), Prompt::Done { .. }));
    let last = game
        .run
        .automaton(Shown::Hypothesis(game.run.trace.counts().equivalence))
        .unwrap();
    assert_eq!(last.states(), target.automaton.states());
    assert_eq!(last.minimise().unwrap(), *target.automaton);
}

fn hint(game: &Replay) -> Option<&Hint> {
    game.standing.as_ref().unwrap().hint.as_ref()
}

fn follow_hints(mut game: Replay) -> Replay {
    while game.run.settings.mode == Mode::Learner && !matches!(prompt(&game), Prompt::Done { .. }) {
        game = play(game, [Move::Hint, Move::Hint, Move::Hint]);
        let solution = hint(&game).unwrap().solution.clone();
        game = play(game, solution);
    }
    game
}

#[test]
fn stored_moves_replay_for_ever() {
    let stored = |mode, moves: &str| {
        let moves = moves.split('.').map(String::from).collect();
        let game = start(Settings {
            moves,
            ..settings(mode, "ab<n.n*>", "")
        });
        assert_eq!(game.standing.as_ref().unwrap().damage, None);
        game.run.trace.step(u32::MAX).sentence.to_string()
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
        let target = puzzle.source().build().unwrap();
        let game = follow_hints(start(puzzle));
        assert_learned(&game, &target);
        let shape = game.run.trace.step(u32::MAX).table.unwrap();
        assert!(
            shape.rows <= 40 && shape.columns <= 5,
            "{}",
            game.run.settings.expression
        );
    }
}

#[test]
fn each_lesson_can_be_finished() {
    let has_side = |lesson: &Lesson| lesson.settings.mode != Mode::Watch;
    for lesson in lessons().into_iter().filter(has_side) {
        let target = lesson.settings.source().build().unwrap();
        let game = teach(follow_hints(start(lesson.settings)), &target);
        assert_learned(&game, &target);
        let cells = game
            .run
            .table(u32::MAX, Window::ALL, None)
            .rows
            .into_iter()
            .flat_map(|row| row.cells);
        assert!(
            lesson.id != "illegal" || cells.into_iter().any(|cell| cell.entry == Entry::Illegal)
        );
    }
}
