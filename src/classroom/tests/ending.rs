use super::*;
use crate::learner::Learner;

#[test]
fn a_taught_session_opens_as_the_same_run() {
    let expression = "(a+b)* a <n.n> b";
    let target = Settings::of(expression).source().build().unwrap();
    for &learner in Learner::ALL {
        for (written, letters) in [(expression, ""), ("", "a b")] {
            // The person's words are the longest, and the settings that open them name no strategy.
            let teaching = Settings {
                learner,
                ..settings(Mode::Teacher, written, letters)
            };
            let longest = crate::teacher::Strategy::Longest;
            let game = teach(
                start(Settings {
                    counterexamples: longest,
                    slack: 2,
                    ..teaching.clone()
                }),
                &target,
            );
            let game = start(Settings {
                moves: game.run.settings.moves,
                ..teaching
            });
            let Prompt::Done { watch, .. } = prompt(&game) else {
                panic!("not done")
            };
            let watched = start(*watch.clone().unwrap()).run;
            assert_eq!(watched.unused, None);
            assert_eq!(
                watched.trace.counterexamples(),
                game.run.trace.counterexamples()
            );
            assert_eq!(watched.trace.rounds(), game.run.trace.rounds());
            assert_eq!(watched.trace.counts(), game.run.trace.counts());
        }
    }
}

#[test]
fn the_end_claims_no_hints_that_were_not_taken_and_explains_a_dearer_way() {
    let ending = |game: &Replay| match prompt(game) {
        Prompt::Done {
            sentence, remark, ..
        } => (sentence.to_string(), remark.to_string()),
        other => panic!("{other:?}"),
    };
    let exercise = |expression| Settings {
        mode: Mode::Learner,
        ..Settings::angluin(expression)
    };
    let (sentence, remark) = ending(&play(start(exercise("a*")), [Move::Fill, Move::Conjecture]));
    assert_eq!(
        sentence,
        "You found the language with 2 membership queries and 1 equivalence query."
    );
    assert_eq!(remark, "");
    let guesses = ["a", "a*"].map(|guess| Move::Guess(guess.into()));
    assert!(
        ending(&play(start(exercise("a*")), guesses))
            .1
            .contains("Each guess counts")
    );

    // Both a and b are new rows, and b is the dearer one to take.
    let own_way = [Move::Fill, Move::Promote(Row(2))];
    let game = follow_hints(play(start(exercise("ε + ba")), own_way));
    assert!(
        ending(&game)
            .1
            .starts_with("Your moves were all legal. But L* always")
    );
}
