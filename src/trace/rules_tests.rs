//! L#'s steps, against the definition of apartness, and what its view shows of them.

use proptest::prelude::*;

use super::*;
use crate::learner::{Event, Node};
use crate::teacher::{Answerer, ExactTeacher, Interruption, Transcript};
use crate::testing::{language, letters, machine, seeded};
use crate::word::{Depth, Kind};

/// An answerer that can only be given whole words.
struct Unstepped<'a>(&'a mut dyn Answerer);

impl Answerer for Unstepped<'_> {
    fn kind(&self) -> Kind {
        self.0.kind()
    }

    fn depth(&self) -> Depth {
        self.0.depth()
    }

    fn ask(
        &mut self,
        word: &[Symbol],
        _: usize,
        heard: &mut Transcript,
    ) -> Result<(), Interruption> {
        self.0.ask(word, 0, heard)
    }
}

fn record(target: &Automaton, alphabet: Alphabet, can_step: bool) -> Trace {
    let mut progress = |_| {};
    let mut recorder = Recorder::new(Learner::Lsharp, &mut progress);
    let mut teacher = ExactTeacher::new(target);
    let (answerer, refuter) = teacher.parts();
    let answerer = if can_step {
        answerer
    } else {
        &mut Unstepped(answerer)
    };
    let (result, observations) =
        Learner::Lsharp.start(&alphabet, answerer, refuter, false, &mut recorder);
    assert_eq!(&result.unwrap().minimise().unwrap(), target);
    Trace::new(alphabet, Learner::Lsharp, observations, recorder)
}

/// The states that a row is not apart from, found by trying every word of the tree.
fn candidates(trace: &Trace, row: Row, step: Step) -> Vec<u32> {
    let (rows, tree) = (trace.rows(), trace.observation_tree().unwrap());
    let own = tree.node(row);
    let below = (0..tree.size())
        .map(Node::at)
        .filter(|&node| tree.ancestors(node).any(|above| above == own));
    let below: Vec<Node> = below
        .filter(|&node| node != own || trace.kind() != Kind::Mealy)
        .collect();
    let agrees = |access: Row, node: Node| {
        let other = tree.follow(tree.node(access), &tree.between(own, node));
        let outputs = tree
            .output(node, step)
            .zip(other.and_then(|other| tree.output(other, step)));
        outputs.is_none_or(|(one, other)| one == other)
    };
    let is_candidate = |&state: &u32| {
        let access = rows.access(state);
        rows.depth(access) == rows.depth(row) && below.iter().all(|&node| agrees(access, node))
    };
    (0..trace.record(step).states)
        .filter(is_candidate)
        .collect()
}

fn targets() -> impl Strategy<Value = Automaton> {
    let kinds = proptest::sample::select(&[Kind::Acceptor, Kind::Moore, Kind::Mealy][..]);
    (kinds, 0..2u8, 1..6u32, any::<u64>())
        .prop_map(|(kind, bound, states, seed)| machine(kind, bound, states, seed))
}

proptest! {
    #![proptest_config(seeded(80))]

    #[test]
    fn each_rule_is_used_only_where_it_applies(target in targets(), can_step: bool) {
        let trace = record(&target, letters(), can_step);
        let (rows, tree) = (trace.rows(), trace.observation_tree().unwrap());
        for step in (0..trace.steps()).map(Step) {
            match trace.record(step).event {
                Event::Isolated(row) => prop_assert!(candidates(&trace, row, step).is_empty()),
                Event::Extend(row, _) => prop_assert_eq!(tree.output(tree.node(row), step.previous()), None),
                Event::Separate(row, _) => {
                    let (before, after) = (candidates(&trace, row, step.previous()), candidates(&trace, row, step));
                    prop_assert!(before.len() > after.len().max(1));
                    prop_assert_eq!(trace.candidates(row, step), after);
                }
                Event::Breakpoint(_, row, state) => prop_assert!(!candidates(&trace, row, step).contains(&state)),
                Event::Conjecture => {
                    let hypothesis = trace.hypothesis(trace.record(step).counts.equivalence).unwrap();
                    for row in rows.all().filter(|&row| rows.born(row) <= step) {
                        prop_assert_eq!(candidates(&trace, row, step), Vec::from_iter(hypothesis.run(0, &rows.word(row))));
                    }
                    for node in (0..tree.size()).map(Node::at) {
                        let says = hypothesis.last_output(&tree.between(tree.node(Row::EMPTY), node));
                        prop_assert!(tree.output(node, step).is_none_or(|own| own.without_prefix() == says));
                    }
                }
                _ => {}
            }
        }
    }

    #[test]
    fn a_part_of_the_tree_has_what_the_step_is_about(target in targets(), most in 1..12usize) {
        let trace = record(&target, letters(), true);
        for step in 0..trace.steps() {
            let pointed = |view: &ForestView| -> Vec<String> {
                let nodes = view.nodes.iter().filter(|node| node.witness);
                nodes.map(|node| syntax::plain(&node.label)).collect()
            };
            let (part, whole) = (trace.forest(step, most, None), trace.forest(step, usize::MAX, None));
            prop_assert_eq!(pointed(&part), pointed(&whole));
            prop_assert_eq!(part.omitted, part.nodes.iter().map(|node| node.hidden).sum::<u32>());
            let is_row = |node: &&NodeView| node.observed.as_ref().is_some_and(|own| own.role != Role::Other);
            let rows = trace.rows().all().filter(|&row| trace.rows().born(row) <= Step(step));
            prop_assert_eq!(whole.nodes.iter().filter(is_row).count(), rows.count());
            prop_assert!(part.nodes[1..].iter().all(|node| node.parent.is_some_and(|parent| parent < node.id)));
        }
    }
}

#[test]
fn a_witness_is_marked_below_both_nodes() {
    let (target, alphabet) = language("(a+b)*ab");
    let trace = record(&target, alphabet, false);
    let step = (0..trace.steps())
        .find(|&step| trace.step(step).kind == StepKind::Isolated)
        .unwrap();
    assert_eq!(
        trace.step(step).sentence.to_string(),
        "a is apart from the whole basis: from q0 by b."
    );
    let describe = |node: &NodeView| {
        let ObservedNode {
            caption, marked, ..
        } = node.observed.as_ref().unwrap();
        format!(
            "{}: {caption}{}",
            syntax::plain(&node.label),
            if *marked { " marked" } else { "" }
        )
    };
    let nodes: Vec<_> = trace
        .forest(step, usize::MAX, None)
        .nodes
        .iter()
        .map(describe)
        .collect();
    assert_eq!(
        nodes,
        [
            "ε: q0 | 0",
            "a: { } | 0",
            "ab: 1 marked",
            "b: {q0} | 0 marked"
        ]
    );
}

#[test]
fn adaptive_runs_save_queries() {
    let queries = |can_step| -> u32 {
        let targets = (0..20).map(|seed| machine(Kind::Mealy, 1, 12, seed));
        targets
            .map(|target| record(&target, letters(), can_step).counts().membership)
            .sum()
    };
    assert!(
        3 * queries(true) < 2 * queries(false),
        "{} {}",
        queries(true),
        queries(false)
    );
}
