use super::*;

#[test]
fn teaching_the_papers_example_takes_under_25_answers() {
    let target = settings(Mode::Watch, "ab<n.n*>", "")
        .source()
        .build()
        .unwrap();
    let game = teach(start(settings(Mode::Teacher, "", "a b")), &target);
    assert_learned(&game, &target);
    assert!(
        game.run.settings.moves.len() < 25,
        "{:?}",
        game.run.settings.moves
    );
}

#[test]
fn a_counterexample_that_extends_a_zero_names_both_and_either_can_change() {
    let answers = [Entry::Prefix, Entry::Outside, Entry::Outside].map(Move::Answer);
    let game = play(start(settings(Mode::Teacher, "", "a b")), answers);
    assert!(refusal(&game, Move::Counterexample("a<x.".into())).contains("leaves 1 binder open"));
    assert!(
        refusal(&game, Move::Counterexample("a>".into()))
            .contains("closes a binder when none is open")
    );
    assert!(refusal(&game, Move::Counterexample("c".into())).starts_with("c is neither a letter"));

    let game = play(game, [Move::Counterexample("ab".into())]);
    let Prompt::Clash { claims, .. } = prompt(&game) else {
        panic!("no clash")
    };
    let texts: Vec<_> = claims.iter().map(|claim| claim.text.to_string()).collect();
    assert_eq!(
        texts,
        [
            "You answered 0 for a.",
            "You gave ab as a counterexample in the language."
        ]
    );
    assert_eq!(
        *prompt(&attempt(&game, Move::Withdraw(claims[1].id)).unwrap()),
        Prompt::Verdict { hypothesis: 1 }
    );
    let changed = attempt(&game, Move::Change(claims[0].id, Entry::Prefix)).unwrap();
    assert!(matches!(prompt(&changed), Prompt::Query { word } if syntax::plain(word) == "aa"));
}

#[test]
fn accepting_against_an_earlier_answer_is_a_clash() {
    let game = play(
        start(settings(Mode::Teacher, "", "a")),
        [
            Move::Answer(Entry::Prefix),
            Move::Answer(Entry::Outside),
            Move::Accept,
        ],
    );
    let Prompt::Clash { sentence, .. } = prompt(&game) else {
        panic!("no clash")
    };
    assert!(
        sentence
            .to_string()
            .contains("if H1 is your language, then ε is 0")
    );
}

#[test]
fn an_expression_points_out_wrong_answers_and_scores_the_strategies() {
    let game = start(settings(Mode::Teacher, "ab<n.n*>", ""));
    assert!(
        refusal(&game, Move::Answer(Entry::Member))
            .starts_with("Not 1: by your expression, ε is P")
    );
    let game = start(Settings {
        auto: true,
        ..game.run.settings
    });
    assert!(refusal(&game, Move::Accept).contains("wrongly rejects a word of 4 symbols"));
    assert!(
        refusal(&game, Move::Counterexample("ba".into())).contains("agree, and both reject it")
    );
    let game = play(game, [Move::Counterexample("ab<x.>".into()), Move::Accept]);
    let Prompt::Done { scores, .. } = prompt(&game) else {
        panic!("not done")
    };
    assert_eq!(scores.len(), 8);
    assert_eq!(
        scores[1],
        Score {
            name: "shortest",
            ..scores[0]
        }
    );
}

#[test]
fn a_teaching_person_is_told_why_the_learner_asks_on() {
    let feedback = |game: &Replay| game.standing.as_ref().unwrap().feedback.to_string();
    let game = start(settings(Mode::Teacher, "", "a"));
    assert_eq!(feedback(&game), "");
    let game = play(game, [Entry::Prefix, Entry::Member].map(Move::Answer));
    assert_eq!(
        feedback(&game),
        "Not closed: row a reads 1, and no row of S does. So that row has moved into S, and its extensions need answers."
    );
}

#[test]
fn a_teacher_with_an_expression_gets_hints_at_a_verdict() {
    let told = |game: &Replay| hint(game).unwrap().text.to_string();
    let mut game = start(Settings {
        auto: true,
        ..settings(Mode::Teacher, "ab<n.n*>", "")
    });
    for expected in [
        "H1 wrongly rejects a word of 4 symbols.",
        "H1 wrongly rejects a word of 4 symbols, with ab at its start.",
        "The word ab⟪1.⟫ is a counterexample.",
    ] {
        game = play(game, [Move::Hint]);
        assert_eq!(told(&game), expected);
    }
    assert!(refusal(&game, Move::Hint).contains("last hint"));
    let solution = hint(&game).unwrap().solution.clone();
    let game = play(game, solution);
    assert_eq!(hint(&game), None);
    let game = play(game, [Move::Hint, Move::Hint, Move::Hint]);
    assert_eq!(hint(&game).unwrap().solution, Some(Move::Accept));

    let answers = [Entry::Outside].map(Move::Answer);
    let game = play(start(settings(Mode::Teacher, "", "a")), answers);
    assert_eq!(*prompt(&game), Prompt::Verdict { hypothesis: 1 });
    assert!(attempt(&game, Move::Hint).is_err());
}
