use super::*;

#[test]
fn wrong_learner_moves_get_their_reason_and_rows() {
    let game = start(settings(Mode::Learner, "ab<n.n*>", ""));
    assert!(refusal(&game, Move::Closed(true)).contains("still empty"));
    let game = play(game, [Move::Fill]);
    assert_eq!(
        attempt(&game, Move::Closed(true)).unwrap_err().rows,
        [Row(2)]
    );
    assert_eq!(
        refusal(&game, Move::Promote(Row(1))),
        "a is nothing new: it is alike to ε, which is in S."
    );
    assert!(refusal(&game, Move::Consistent(false)).contains("no two rows of S are alike"));
    let game = play(
        game,
        [
            Move::Closed(false),
            Move::Promote(Row(2)),
            Move::Fill,
            Move::Conjecture,
            Move::Absorb,
            Move::Fill,
        ],
    );
    let column = |first, second, symbol| {
        refusal(
            &game,
            Move::Column {
                first: Row(first),
                second: Row(second),
                symbol,
                column: 0,
            },
        )
    };
    assert_eq!(
        column(0, 2, 0),
        "ε and b are not alike: they differ already, in column ε."
    );
    assert_eq!(
        column(0, 1, 0),
        "After ⟪ they are still alike: ⟪1. and a⟪1. agree in every column."
    );
    assert_eq!(
        column(0, 1, 1),
        "⟫ cannot follow ε and a: it is illegal at their depth."
    );
}

#[test]
fn a_guess_gets_a_separating_word_or_ends_the_exercise() {
    let game = play(
        start(settings(Mode::Learner, "ab<n.n*>", "")),
        [Move::Guess("ab<x.x>".into())],
    );
    assert!(
        game.standing
            .as_ref()
            .unwrap()
            .feedback
            .to_string()
            .ends_with("ab⟪1.⟫ is in the language, but not in your guess.")
    );
    let game = play(game, [Move::Guess("ab<1*>".into())]);
    let Prompt::Done { scores, .. } = prompt(&game) else {
        panic!("not done")
    };
    assert_eq!(
        scores
            .iter()
            .map(|s| (s.membership, s.equivalence))
            .collect::<Vec<_>>(),
        [(0, 2), (49, 2)]
    );
    assert!(game.run.summary().target.is_some());
}

#[test]
fn a_guess_with_new_letters_leaves_the_hidden_language_as_it_is() {
    let reply = |hidden, guess: &str| {
        let game = start(settings(Mode::Learner, hidden, ""));
        let game = play(game, [Move::Guess(guess.into())]);
        game.standing.unwrap().feedback.to_string()
    };
    let only_guessed = "the word b is in your guess, but not in the language.";
    assert!(reply("~a", "ε + aa a* + b").ends_with(only_guessed));
    assert!(reply("~c", "~c + b").ends_with(only_guessed));
    assert!(reply("<n. ~(n c)>", "<n. ~(n c) & (n + c)*> + b∅").starts_with("Yes"));
}

#[test]
fn hints_follow_what_the_person_has_judged() {
    let stage = |game: &Replay| hint(game).map(|hint| hint.stage);
    let game = play(start(settings(Mode::Learner, "ab<n.n*>", "")), [Move::Fill]);
    let game = play(game, [Move::Hint, Move::Closed(false)]);
    assert_eq!(stage(&game), None);
    let game = play(game, [Move::Hint, Move::Consistent(true)]);
    assert_eq!(stage(&game), Some(2));
    let game = play(game, [Move::Promote(Row(2))]);
    assert_eq!(stage(&game), None);

    // This table is neither closed nor consistent.
    let moves = [Move::Fill, Move::Conjecture, Move::Absorb, Move::Fill];
    let game = play(
        play(game, moves),
        [Move::Consistent(false), Move::Hint, Move::Hint],
    );
    let Some(Hint {
        solution: Some(Move::Column { first, symbol, .. }),
        rows,
        ..
    }) = hint(&game)
    else {
        panic!("no column")
    };
    assert_eq!(game.extension(*first, *symbol), Some(rows[2]));
    assert_eq!(game.extension(Row(u32::MAX), *symbol), None);
}

#[test]
fn a_mealy_table_is_judged_and_built_by_its_outputs() {
    let lesson = lessons().into_iter().find(|lesson| lesson.id == "mealy");
    let settings = lesson.unwrap().settings;
    let teaching = Settings {
        mode: Mode::Teacher,
        ..settings.clone()
    };
    let problem = Replay::new(teaching, &mut |_| {}).err().unwrap();
    assert!(problem.to_string().contains("not a machine with outputs"));

    let game = play(
        start(settings),
        [
            Move::Fill,
            Move::Build,
            Move::Pick(vec![0]),
            Move::Pick(vec![0]),
            Move::Pick(vec![0]),
        ],
    );
    let Prompt::Build { picture, left, .. } = prompt(&game) else {
        panic!("not building")
    };
    let arrow = &picture.as_ref().unwrap().view.edges[0];
    assert_eq!(
        (arrow.lines[0].to_string(), *left),
        ("stop / quiet".into(), 1)
    );

    let game = play(game, [Move::Conjecture, Move::Absorb, Move::Fill]);
    assert!(refusal(&game, Move::Guess("a".into())).contains("no expression to guess"));
    // The rows ε and tick, and the input tick.
    let (first, second, symbol) = (Row(0), Row(2), 3);
    let column = |column| Move::Column {
        first,
        second,
        symbol,
        column,
    };
    assert!(refusal(&game, column(0)).ends_with("where both read “quiet”."));
    assert!(attempt(&game, column(1)).is_ok());
}

#[test]
fn a_person_can_take_over_at_each_defect_of_a_run() {
    use crate::trace::StepKind::{NotClosed, NotConsistent};
    let mut defects = 0;
    for example in crate::gallery::examples() {
        let Ok(run) = Run::new(example.settings, &mut |_| {}) else {
            continue;
        };
        for step in (0..run.playable_steps().min(20)).map(|index| run.trace.step(index)) {
            if !matches!(step.kind, NotClosed | NotConsistent) {
                continue;
            }
            let game = start(take_over(&run, step.index).unwrap());
            let Prompt::Judge {
                closed, consistent, ..
            } = prompt(&game)
            else {
                panic!("{} at {}: {:?}", example.id, step.index, game.standing)
            };
            assert_eq!(closed.or(*consistent), Some(false), "{}", example.id);
            let table = game.run.trace.step(u32::MAX).table.unwrap();
            let wanted = step.table.unwrap();
            assert_eq!(
                (table.upper, table.rows, table.columns),
                (wanted.upper, wanted.rows, wanted.columns)
            );
            defects += 1;
        }
    }
    assert!(defects > 30, "{defects}");
}

#[test]
fn a_tried_word_is_said_of_the_hypothesis_while_the_target_is_hidden() {
    let game = start(settings(Mode::Learner, "ε + aaa", ""));
    let moves = [
        Move::Fill,
        Move::Promote(Row(1)),
        Move::Fill,
        Move::Conjecture,
    ];
    let attempt = crate::run::try_word(&play(game, moves).run, "aaa", Shown::Hypothesis(1));
    let reason = attempt.unwrap().reason.to_string();
    assert!(reason.contains("the language of H1"), "{reason}");
}
