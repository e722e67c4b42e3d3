use proptest::prelude::*;

use super::*;
use crate::playground::{Settings, Shown, Target};
use crate::syntax;
use crate::teacher::Teacher;
use crate::testing::{expressions, seeded};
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

/// Every move that the table on screen justifies, found without the rules' help.
fn valid_moves(run: &Run) -> Vec<Move> {
    let rows = run.trace.table(u32::MAX, Window::ALL, None).rows;
    let cells = |id: u32| -> Vec<Entry> {
        rows.iter()
            .find(|row| row.id == id)
            .unwrap()
            .cells
            .iter()
            .map(|cell| cell.entry)
            .collect()
    };
    let alike = |a: u32, b: u32| {
        run.trace.rows().depth(a) == run.trace.rows().depth(b) && cells(a) == cells(b)
    };
    let upper: Vec<u32> = rows
        .iter()
        .filter(|row| row.upper)
        .map(|row| row.id)
        .collect();
    let mut moves = Vec::new();
    match prompt(run) {
        Prompt::Fill { .. } => {
            let pending = |id| {
                Some(Move::Ask(
                    id,
                    cells(id)
                        .iter()
                        .position(|&entry| entry == Entry::Pending)? as u32,
                ))
            };
            moves.push(Move::Fill);
            moves.extend(rows.iter().rev().find_map(|row| pending(row.id)));
        }
        Prompt::Absorb { .. } => moves.push(Move::Absorb),
        Prompt::Judge { .. } => {
            moves.extend(
                rows.iter()
                    .filter(|row| !upper.iter().any(|&s| alike(s, row.id)))
                    .map(|row| Move::Promote(row.id)),
            );
            for (first, second) in upper
                .iter()
                .flat_map(|&a| upper.iter().map(move |&b| (a, b)))
                .filter(|&(a, b)| alike(a, b))
            {
                for ((symbol, left), (_, right)) in run
                    .trace
                    .rows()
                    .children(first)
                    .zip(run.trace.rows().children(second))
                {
                    let symbol = run.trace.rows().signature().slot(symbol) as u32;
                    let columns = (0..)
                        .zip(cells(left).into_iter().zip(cells(right)))
                        .filter(|(_, (l, r))| l != r);
                    moves.extend(columns.map(|(column, _)| Move::Column {
                        first,
                        second,
                        symbol,
                        column,
                    }));
                }
            }
            if moves.is_empty() {
                moves.push(Move::Conjecture);
            }
        }
        _ => {}
    }
    moves
}

fn assert_learned(run: &Run, target: &Target) {
    assert!(matches!(prompt(run), Prompt::Done { .. }));
    let last = run
        .automaton(Shown::Hypothesis(run.trace.counts().equivalence))
        .unwrap();
    assert_eq!(last.states(), target.automaton.states());
    assert_eq!(last.minimise().unwrap(), target.automaton);
}

fn small_target(expr: &syntax::Expr) -> Option<(String, Target)> {
    let text = syntax::canonical(expr);
    let target = Target::new(&settings(Mode::Watch, &text, "a b")).unwrap();
    (target.automaton.states().len() <= 12).then_some((text, target))
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn any_valid_moves_reach_the_minimal_automaton(expr in expressions(), choices in any::<[u16; 31]>()) {
        let Some((text, target)) = small_target(&expr) else { return Ok(()) };
        let mut run = start(settings(Mode::Learner, &text, "a b"));
        for choice in choices.into_iter().cycle() {
            let moves = valid_moves(&run);
            if moves.is_empty() {
                break;
            }
            prop_assert!(run.summary().target.is_none() && run.reading().tokens.is_empty());
            prop_assert_eq!(&run.settings.read().unwrap(), run.reading());
            let stray = Move::Promote(u32::from(choice % 16));
            prop_assert_eq!(attempt(&run, stray.clone()).is_ok(), moves.contains(&stray));
            prop_assert_eq!(attempt(&run, Move::Conjecture).is_ok(), moves.contains(&Move::Conjecture));
            run = play(run, [moves[usize::from(choice) % moves.len()].clone()]);
        }
        assert_learned(&run, &target);
    }

    #[test]
    fn an_honest_teacher_gets_the_minimal_automaton(
        expr in expressions(),
        learner in proptest::sample::select(crate::learner::Learner::ALL),
        prefix in any::<bool>(),
    ) {
        let Some((_, target)) = small_target(&expr) else { return Ok(()) };
        let run = start(Settings { learner, prefix, ..settings(Mode::Teacher, "", "a b") });
        assert_learned(&teach(run, &target), &target);
    }

    #[test]
    fn arbitrary_answers_end_in_a_prompt_and_contradictions_in_a_clash(
        script in proptest::collection::vec((0..3usize, "([ab]|<x\\.x?>|<){0,3}"), 0..40),
        learner in proptest::sample::select(crate::learner::Learner::ALL),
        deduce in any::<bool>(),
    ) {
        let mut run = start(Settings { learner, deduce, ..settings(Mode::Teacher, "", "a b") });
        for (choice, word) in script {
            let entry = [Entry::Member, Entry::Prefix, Entry::Outside][choice];
            let next = match prompt(&run) {
                Prompt::Query { .. } => Move::Answer(entry),
                Prompt::Verdict { .. } if choice == 0 => Move::Accept,
                Prompt::Clash { claims, .. } if choice == 2 => Move::Withdraw(claims[word.len() % 2].id),
                Prompt::Clash { claims, .. } => Move::Change(claims[word.len() % 2].id, entry),
                _ => Move::Counterexample(word),
            };
            run = attempt(&run, next).unwrap_or(run);
            // Whatever reached the learner fits some language: nothing live extends a 0.
            let said = run.trace.dialogue(u32::MAX, 0, u32::MAX);
            let words = |replies: &[&str]| -> Vec<String> {
                let given = said.iter().filter(|exchange| replies.contains(&&*exchange.reply.to_string()));
                given.map(|exchange| exchange.question.to_string().replace(['ε', ' '], "")).collect()
            };
            for dead in words(&["0"]) {
                prop_assert!(!words(&["1", "P"]).iter().any(|live| live.starts_with(&dead)));
            }
            prop_assert!(!run.trace.step(u32::MAX).sentence.0.is_empty());
            run.table(u32::MAX, Window::ALL, None);
            run.forest(u32::MAX, None);
        }
    }

    #[test]
    fn any_codes_open_as_far_as_they_can_be_replayed(
        moves in proptest::collection::vec("(1|P|0|in|out|ask|row|column|withdraw)(_(e|[0-5](-[0-5]){0,3})){1,4}|fill|accept|hint|conjecture", 0..12),
        mode in prop_oneof![Just(Mode::Teacher), Just(Mode::Learner)],
    ) {
        let run = start(Settings { moves, ..settings(mode, "ab<n.n*>", "") });
        let standing = run.standing().unwrap();
        prop_assert_eq!(standing.damage.is_some(), standing.moves < run.settings.moves.len());
    }
}

#[test]
fn teaching_the_papers_example_takes_under_25_answers() {
    let target = Target::new(&settings(Mode::Watch, "ab<n.n*>", "")).unwrap();
    let run = teach(start(settings(Mode::Teacher, "", "a b")), &target);
    assert_learned(&run, &target);
    assert!(run.settings.moves.len() < 25, "{:?}", run.settings.moves);
}

#[test]
fn a_counterexample_that_extends_a_zero_names_both_and_either_can_change() {
    let answers = [Entry::Prefix, Entry::Outside, Entry::Outside].map(Move::Answer);
    let run = play(start(settings(Mode::Teacher, "", "a b")), answers);
    assert!(refusal(&run, Move::Counterexample("a<x.".into())).contains("leaves 1 binder open"));
    assert!(
        refusal(&run, Move::Counterexample("a>".into()))
            .contains("closes a binder when none is open")
    );
    assert!(refusal(&run, Move::Counterexample("c".into())).starts_with("c is neither a letter"));

    let run = play(run, [Move::Counterexample("ab".into())]);
    let Prompt::Clash { claims, .. } = prompt(&run) else {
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
        *prompt(&attempt(&run, Move::Withdraw(claims[1].id)).unwrap()),
        Prompt::Verdict { hypothesis: 1 }
    );
    let changed = attempt(&run, Move::Change(claims[0].id, Entry::Prefix)).unwrap();
    assert!(matches!(prompt(&changed), Prompt::Query { word } if syntax::plain(word) == "aa"));
}

#[test]
fn accepting_against_an_earlier_answer_is_a_clash() {
    let run = play(
        start(settings(Mode::Teacher, "", "a")),
        [
            Move::Answer(Entry::Prefix),
            Move::Answer(Entry::Outside),
            Move::Accept,
        ],
    );
    let Prompt::Clash { sentence, .. } = prompt(&run) else {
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
    let run = start(settings(Mode::Teacher, "ab<n.n*>", ""));
    assert!(
        refusal(&run, Move::Answer(Entry::Member)).starts_with("Not 1: by your expression, ε is P")
    );
    let run = start(Settings {
        auto: true,
        ..run.settings
    });
    assert!(refusal(&run, Move::Accept).contains("wrongly rejects a word of 4 symbols"));
    assert!(refusal(&run, Move::Counterexample("ba".into())).contains("agree, and both reject it"));
    let run = play(run, [Move::Counterexample("ab<x.>".into()), Move::Accept]);
    let Prompt::Done { scores, .. } = prompt(&run) else {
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
fn wrong_learner_moves_get_their_reason_and_rows() {
    let run = start(settings(Mode::Learner, "ab<n.n*>", ""));
    assert!(refusal(&run, Move::Closed(true)).contains("still empty"));
    let run = play(run, [Move::Fill]);
    assert_eq!(attempt(&run, Move::Closed(true)).unwrap_err().rows, [2]);
    assert_eq!(
        refusal(&run, Move::Promote(1)),
        "a is nothing new: it is alike to ε, which is in S."
    );
    assert!(refusal(&run, Move::Consistent(false)).contains("no two rows of S are alike"));
    let run = play(
        run,
        [
            Move::Closed(false),
            Move::Promote(2),
            Move::Fill,
            Move::Conjecture,
            Move::Absorb,
            Move::Fill,
        ],
    );
    let column = |first, second, symbol| {
        refusal(
            &run,
            Move::Column {
                first,
                second,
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
    let run = play(
        start(settings(Mode::Learner, "ab<n.n*>", "")),
        [Move::Guess("ab<x.x>".into())],
    );
    assert!(
        run.standing()
            .unwrap()
            .feedback
            .to_string()
            .ends_with("ab⟪1.⟫ is in the language, but not in your guess.")
    );
    let run = play(run, [Move::Guess("ab<1*>".into())]);
    let Prompt::Done { scores, .. } = prompt(&run) else {
        panic!("not done")
    };
    assert_eq!(
        scores
            .iter()
            .map(|s| (s.membership, s.equivalence))
            .collect::<Vec<_>>(),
        [(0, 2), (49, 2)]
    );
    assert!(run.summary().target.is_some());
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
fn hints_follow_what_the_person_has_judged() {
    let stage = |run: &Run| hint(run).map(|hint| hint.stage);
    let run = play(start(settings(Mode::Learner, "ab<n.n*>", "")), [Move::Fill]);
    let run = play(run, [Move::Hint, Move::Closed(false)]);
    assert_eq!(stage(&run), None);
    let run = play(run, [Move::Hint, Move::Consistent(true)]);
    assert_eq!(stage(&run), Some(2));
    let run = play(run, [Move::Promote(2)]);
    assert_eq!(stage(&run), None);

    // This table is neither closed nor consistent.
    let moves = [Move::Fill, Move::Conjecture, Move::Absorb, Move::Fill];
    let run = play(
        play(run, moves),
        [Move::Consistent(false), Move::Hint, Move::Hint],
    );
    let Some(Hint {
        solution: Some(Move::Column { first, symbol, .. }),
        rows,
        ..
    }) = hint(&run)
    else {
        panic!("no column")
    };
    assert_eq!(run.extension(*first, *symbol), Some(rows[2]));
    assert_eq!(run.extension(u32::MAX, *symbol), None);
}

#[test]
fn a_teaching_person_is_told_why_the_learner_asks_on() {
    let feedback = |run: &Run| run.standing().unwrap().feedback.to_string();
    let run = start(settings(Mode::Teacher, "", "a"));
    assert_eq!(feedback(&run), "");
    let run = play(run, [Entry::Prefix, Entry::Member].map(Move::Answer));
    assert_eq!(
        feedback(&run),
        "Not closed: row a reads 1, and no row of S does. So that row has moved into S, and its extensions need answers."
    );
}

#[test]
fn a_teacher_with_an_expression_gets_hints_at_a_verdict() {
    let told = |run: &Run| hint(run).unwrap().text.to_string();
    let mut run = start(Settings {
        auto: true,
        ..settings(Mode::Teacher, "ab<n.n*>", "")
    });
    for expected in [
        "H1 wrongly rejects a word of 4 symbols.",
        "H1 wrongly rejects a word of 4 symbols, with ab at its start.",
        "The word ab⟪1.⟫ is a counterexample.",
    ] {
        run = play(run, [Move::Hint]);
        assert_eq!(told(&run), expected);
    }
    assert!(refusal(&run, Move::Hint).contains("last hint"));
    let solution = hint(&run).unwrap().solution.clone();
    let run = play(run, solution);
    assert_eq!(hint(&run), None);
    let run = play(run, [Move::Hint, Move::Hint, Move::Hint]);
    assert_eq!(hint(&run).unwrap().solution, Some(Move::Accept));

    let answers = [Entry::Outside].map(Move::Answer);
    let run = play(start(settings(Mode::Teacher, "", "a")), answers);
    assert_eq!(*prompt(&run), Prompt::Verdict { hypothesis: 1 });
    assert!(attempt(&run, Move::Hint).is_err());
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
