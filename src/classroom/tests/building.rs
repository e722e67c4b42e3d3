use super::*;

fn lesson() -> Replay {
    let lesson = lessons()
        .into_iter()
        .find(|lesson| lesson.id == "automaton");
    let game = start(lesson.unwrap().settings);
    assert_eq!(game.standing.as_ref().unwrap().damage, None);
    game
}

fn pick(places: &[u32]) -> Move {
    Move::Pick(places.to_vec())
}

/// The question, and the arrows drawn so far.
fn shown(game: &Replay) -> (String, usize) {
    let Prompt::Build {
        question, picture, ..
    } = prompt(game)
    else {
        panic!("nothing is being built")
    };
    let edges = picture.iter().flat_map(|picture| &picture.view.edges);
    (
        question.to_string(),
        edges.map(|edge| edge.symbols.len()).sum(),
    )
}

#[test]
fn each_wrong_choice_gets_its_reason() {
    // S is ε, a, ab and abb, of which the first two are alike.
    let game = lesson();
    assert!(refusal(&game, pick(&[0, 1, 2, 3])).starts_with("Rows ε and a are alike"));
    assert!(refusal(&game, pick(&[0, 3])).starts_with("Row ab is alike to none"));
    assert!(refusal(&game, pick(&[0, 9])).contains("not one of the choices"));
    let game = play(game, [pick(&[1, 2, 3])]);
    assert!(refusal(&game, pick(&[1])).contains("before it has read anything"));
    assert!(refusal(&game, pick(&[0, 1])).contains("exactly one"));
    let game = play(game, [pick(&[0])]);
    assert_eq!(
        refusal(&game, pick(&[0])),
        "q2 accepts: row ab has 1 in column ε, so that word is in the language."
    );
    assert!(refusal(&game, pick(&[0, 1, 2])).starts_with("q1 does not accept: row abb has 0"));
    let game = play(game, [pick(&[0, 2]), pick(&[0])]);
    assert_eq!(
        shown(&game),
        ("Where does b lead from q0 (row ε)?".into(), 1)
    );
    let mistake = attempt(&game, pick(&[0])).unwrap_err();
    assert_eq!(
        mistake.reason.to_string(),
        "Not to q0: the arrow goes to the state of row b, which differs from row ε in column b."
    );
    assert_eq!(mistake.rows.len(), 2);
}

#[test]
fn stored_choices_replay_for_ever() {
    let mut settings = lesson().run.settings;
    let picks = "pick_0-2-3.pick_0.pick_0-2.pick_0.pick_2.pick_1.pick_1.pick_0.pick_1";
    settings.moves.extend(picks.split('.').map(String::from));
    let game = start(settings);
    assert_eq!(shown(&game).1, 6);
    assert!(refusal(&game, pick(&[0])).contains("complete"));
    assert!(matches!(
        prompt(&play(game, [Move::Conjecture])),
        Prompt::Done { .. }
    ));
}

#[test]
fn only_a_closed_table_can_be_built_and_binders_are_built_too() {
    let game = play(start(settings(Mode::Learner, "<n.n>", "a")), [Move::Fill]);
    assert!(refusal(&game, Move::Build).contains("not closed"));
    let mut game = game;
    while !matches!(prompt(&game), Prompt::Done { .. }) {
        let hinted = play(start(game.run.settings.clone()), vec![Move::Hint; 3]);
        let next = match (
            hint(&hinted).unwrap().solution.clone().unwrap(),
            prompt(&game),
        ) {
            (Move::Conjecture, Prompt::Judge { .. }) => Move::Build,
            (next, _) => next,
        };
        game = play(game, [next]);
    }
    assert_eq!(game.run.trace.step(u32::MAX).bound, 1);
}
