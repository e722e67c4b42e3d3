use proptest::prelude::*;

use super::*;
use crate::testing::{expressions, seeded};

/// Every move that the table on screen justifies, found without the rules' help.
fn valid_moves(game: &Replay) -> Vec<Move> {
    let rows = game.run.trace.table(u32::MAX, Window::ALL, None).rows;
    let cells = |id: Row| -> Vec<Entry> {
        rows.iter()
            .find(|row| row.id == id)
            .unwrap()
            .cells
            .iter()
            .map(|cell| cell.entry)
            .collect()
    };
    let alike = |a: Row, b: Row| {
        game.run.trace.rows().depth(a) == game.run.trace.rows().depth(b) && cells(a) == cells(b)
    };
    let upper: Vec<Row> = rows
        .iter()
        .filter(|row| row.upper)
        .map(|row| row.id)
        .collect();
    let mut moves = Vec::new();
    match prompt(game) {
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
                for ((symbol, left), (_, right)) in game
                    .run
                    .trace
                    .rows()
                    .children(first)
                    .zip(game.run.trace.rows().children(second))
                {
                    let symbol = game.run.trace.rows().signature().slot(symbol) as u32;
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

fn small_target(expr: &syntax::Expr) -> Option<(String, Known)> {
    let text = syntax::canonical(expr);
    let target = settings(Mode::Watch, &text, "a b")
        .source()
        .build()
        .unwrap();
    (target.automaton.states().len() <= 12).then_some((text, target))
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn any_valid_moves_reach_the_minimal_automaton(expr in expressions(), choices in any::<[u16; 31]>()) {
        let Some((text, target)) = small_target(&expr) else { return Ok(()) };
        let mut game = start(settings(Mode::Learner, &text, "a b"));
        for choice in choices.into_iter().cycle() {
            let moves = valid_moves(&game);
            if moves.is_empty() {
                break;
            }
            prop_assert!(game.run.summary().target.is_none() && game.run.reading().tokens.is_empty());
            prop_assert_eq!(&game.run.settings.read().unwrap(), game.run.reading());
            let stray = Move::Promote(Row(u32::from(choice % 16)));
            prop_assert_eq!(attempt(&game, stray.clone()).is_ok(), moves.contains(&stray));
            prop_assert_eq!(attempt(&game, Move::Conjecture).is_ok(), moves.contains(&Move::Conjecture));
            game = play(game, [moves[usize::from(choice) % moves.len()].clone()]);
        }
        assert_learned(&game, &target);
    }

    #[test]
    fn an_honest_teacher_gets_the_minimal_automaton(
        expr in expressions(),
        learner in proptest::sample::select(crate::learner::Learner::ALL),
        prefix in any::<bool>(),
    ) {
        let Some((_, target)) = small_target(&expr) else { return Ok(()) };
        let game = start(Settings { learner, prefix, ..settings(Mode::Teacher, "", "a b") });
        assert_learned(&teach(game, &target), &target);
    }

    #[test]
    fn arbitrary_answers_end_in_a_prompt_and_contradictions_in_a_clash(
        script in proptest::collection::vec((0..3usize, "([ab]|<x\\.x?>|<){0,3}"), 0..40),
        learner in proptest::sample::select(crate::learner::Learner::ALL),
        deduce in any::<bool>(),
    ) {
        let mut game = start(Settings { learner, deduce, ..settings(Mode::Teacher, "", "a b") });
        for (choice, word) in script {
            let entry = [Entry::Member, Entry::Prefix, Entry::Outside][choice];
            let next = match prompt(&game) {
                Prompt::Query { .. } => Move::Answer(entry),
                Prompt::Verdict { .. } if choice == 0 => Move::Accept,
                Prompt::Clash { claims, .. } if choice == 2 => Move::Withdraw(claims[word.len() % 2].id),
                Prompt::Clash { claims, .. } => Move::Change(claims[word.len() % 2].id, entry),
                _ => Move::Counterexample(word),
            };
            game = attempt(&game, next).unwrap_or(game);
            // Whatever reached the learner fits some language: nothing live extends a 0.
            let said = game.run.trace.dialogue(u32::MAX, 0, u32::MAX);
            let words = |replies: &[&str]| -> Vec<String> {
                let given = said.iter().filter(|exchange| replies.contains(&&*exchange.reply.to_string()));
                given.map(|exchange| exchange.question.to_string().replace(['ε', ' '], "")).collect()
            };
            for dead in words(&["0"]) {
                prop_assert!(!words(&["1", "P"]).iter().any(|live| live.starts_with(&dead)));
            }
            prop_assert!(!game.run.trace.step(u32::MAX).sentence.0.is_empty());
            game.run.table(u32::MAX, Window::ALL, None);
            game.run.forest(u32::MAX, None);
        }
    }

    #[test]
    fn any_codes_open_as_far_as_they_can_be_replayed(
        moves in proptest::collection::vec("(1|P|0|in|out|ask|row|column|withdraw)(_(e|[0-5](-[0-5]){0,3})){1,4}|fill|accept|hint|conjecture", 0..12),
        mode in prop_oneof![Just(Mode::Teacher), Just(Mode::Learner)],
    ) {
        let game = start(Settings { moves, ..settings(mode, "ab<n.n*>", "") });
        let standing = game.standing.as_ref().unwrap();
        prop_assert_eq!(standing.damage.is_some(), standing.moves < game.run.settings.moves.len());
    }
}
