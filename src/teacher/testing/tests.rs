use proptest::prelude::*;

use super::model::Model;
use super::suite::Suite;
use super::walk::Walks;
use super::*;
use crate::automaton::{Automaton, State, first_difference};
use crate::learner::Learner;
use crate::teacher::random::Random;
use crate::teacher::{Answerer, Interruption, Simulator, Transcript};
use crate::testing::{language, letters, machine, seeded};
use crate::word::{self, Depth, Kind, Output};

fn kinds() -> impl Strategy<Value = Kind> {
    prop_oneof![Just(Kind::Acceptor), Just(Kind::Moore), Just(Kind::Mealy)]
}

fn suite(model: &Model, extra_states: u8, is_partial: bool) -> Suite<'_> {
    Suite {
        model,
        extra_states,
        is_partial,
    }
}

fn differs(one: &Automaton, other: &Automaton, word: &[Symbol]) -> bool {
    one.accepts(word) != other.accepts(word) || one.outputs(word) != other.outputs(word)
}

/// A copy with so many more states, each the twin of an old one and entered from the one before,
/// and with one fault in the last of them. That hides the fault as deep as it can go.
fn mutant(original: &Automaton, extra: u8, seed: u64) -> Automaton {
    let mut random = fastrand::Rng::with_seed(seed);
    let mut mutant = original.clone();
    let mut last = random.u32(original.states());
    for _ in 0..extra {
        let (symbol, old) = random
            .choice(Vec::from_iter(mutant.transitions(last)))
            .unwrap();
        let twin = mutant
            .add_state(mutant.depth(old), mutant.says(old))
            .unwrap();
        for (symbol, to) in Vec::from_iter(mutant.transitions(old)) {
            mutant.connect(twin, symbol, to);
            mutant.label(twin, symbol, mutant.step(old, symbol).unwrap().1);
        }
        mutant.connect(last, symbol, twin);
        last = twin;
    }
    let (symbol, old) = random
        .choice(Vec::from_iter(mutant.transitions(last)))
        .unwrap();
    let is_beside = |&q: &State| mutant.depth(q) == mutant.depth(old);
    let to = random
        .choice(Vec::from_iter(mutant.states().filter(is_beside)))
        .unwrap();
    if mutant.kind() == Kind::Mealy && random.bool() {
        mutant.label(last, symbol, Output::EMPTY);
    } else {
        mutant.connect(last, symbol, to);
    }
    mutant
}

/// Keeps each word that reaches a known automaton.
struct Counted<'a> {
    simulator: Simulator<'a>,
    words: Vec<Word>,
    copies: usize,
}

impl Answerer for Counted<'_> {
    fn kind(&self) -> Kind {
        self.simulator.kind()
    }

    fn depth(&self) -> Depth {
        Answerer::depth(&self.simulator)
    }

    fn gives_prefixes(&self) -> bool {
        self.simulator.gives_prefixes()
    }

    fn ask(
        &mut self,
        word: &[Symbol],
        _: usize,
        heard: &mut Transcript,
    ) -> Result<(), Interruption> {
        self.words.push(word.to_vec());
        self.simulator.ask(word, 0, heard)
    }

    fn batch(&self) -> usize {
        self.copies
    }
}

struct Tested {
    automaton: Automaton,
    words: Vec<Word>,
    counted: u32,
    rounds: Vec<TestRound>,
}

fn learn(
    learner: Learner,
    target: &Automaton,
    plan: Tests,
    prefixes: bool,
    copies: usize,
) -> Tested {
    let mut answerer = Counted {
        simulator: Simulator::new(target).prefix_answers(prefixes),
        words: Vec::new(),
        copies,
    };
    let mut progress = |_| ();
    let mut tester = Tester::new(plan, true, &mut progress);
    let (result, observations) =
        learner.start(&letters(), &mut answerer, &mut tester, false, &mut ());
    Tested {
        automaton: result.unwrap(),
        words: answerer.words,
        counted: observations.counts.membership + observations.counts.tests,
        rounds: tester.rounds,
    }
}

fn lock() -> Automaton {
    language("a b b a b a (a + b)*").0
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn a_mutant_with_at_most_k_extra_states_is_caught(
        kind in kinds(), bound in 0..3u8, deeper in 0..2u8, extra in 0..3u8, is_partial: bool, seed: u64,
    ) {
        let model = Model::new(&machine(kind, bound, 4, seed), bound + deeper, false).unwrap();
        for attempt in 0..8 {
            let mutant = mutant(&model.automaton, extra, seed ^ attempt);
            let mut tests = suite(&model, extra, is_partial).tests(0..);
            let is_caught = tests.any(|test| differs(&model.automaton, &mutant, &test.word));
            prop_assert_eq!(is_caught, first_difference(&model.automaton, &mutant).is_some());
        }
    }

    #[test]
    fn tests_are_legal_and_as_many_as_announced(
        kind in kinds(), bound in 0..3u8, extra in 0..3u8, is_partial: bool, seed: u64,
    ) {
        let model = Model::new(&machine(kind, bound, 4, seed), bound, false).unwrap();
        let suite = suite(&model, extra, is_partial);
        prop_assert_eq!(suite.tests(0..).count() as u64, suite.size());
        for test in suite.tests(0..).chain(Walks::new(&model, Random::new(0)).take(20)) {
            prop_assert!(word::nesting(&test.word).is_some_and(|nesting| nesting <= bound));
            prop_assert!(kind.is_machine() || word::depth(&test.word) == 0);
            let access = test.parts()[0];
            prop_assert_eq!(access, model.access(model.automaton.run(0, access).unwrap()));
        }
    }
}

proptest! {
    #![proptest_config(seeded(20))]

    #[test]
    fn every_learner_keeps_the_guarantee_and_runs_no_word_twice(
        kind in kinds(), bound in 0..3u8, prefixes: bool, seed: u64,
        method in proptest::sample::select(TestMethod::ALL),
    ) {
        let target = machine(kind, bound, 2, seed);
        let plan = Tests::default().method(method).extra_states(1).depth(bound);
        for &learner in Learner::ALL {
            let Tested { automaton, mut words, counted, rounds } = learn(learner, &target, plan, prefixes, 1);
            let assurance = rounds.last().unwrap().verdict.clone().unwrap();
            let states = target.minimal_within(bound).unwrap().states().end;
            if assurance.guaranteed_states.is_none_or(|most| states <= most) {
                prop_assert_eq!(first_difference(&target, &automaton), None);
            }
            if learner == Learner::Ttt {
                prop_assert_eq!(&learn(learner, &target, plan, prefixes, 3).words, &words);
            }
            words.sort();
            words.dedup();
            prop_assert_eq!(words.len() as u32, counted);
        }
    }
}

#[test]
fn the_guarantee_ends_exactly_at_k_extra_states() {
    // The lock has 8 states, and the first hypothesis 1. Its word has 6 symbols.
    let states = |extra| {
        let plan = Tests::default().method(TestMethod::Wp).extra_states(extra);
        learn(Learner::Nlstar, &lock(), plan, false, 1)
            .automaton
            .states()
            .len()
    };
    assert_eq!([states(4), states(5)], [1, 8]);
}

#[test]
fn a_p_where_the_hypothesis_is_dead_is_followed_to_a_member() {
    let plan = Tests::default().method(TestMethod::Wp).extra_states(0);
    let tested = learn(Learner::Ttt, &lock(), plan, true, 1);
    assert_eq!(first_difference(&lock(), &tested.automaton), None);
    let failure = tested.rounds[0].verdict.clone().unwrap_err();
    assert_eq!(failure.origin, Origin::Lead);
}

#[test]
fn a_suite_of_any_size_starts_at_once() {
    let model = Model::new(&lock(), 0, false).unwrap();
    let suite = suite(&model, u8::MAX, true);
    assert_eq!(suite.size(), u64::MAX);
    let test = suite.tests(200..).next().unwrap();
    assert_eq!(test.parts()[1].len(), 200);
}

#[test]
fn wp_is_smaller_than_w() {
    let model = Model::new(&lock(), 0, false).unwrap();
    assert!(suite(&model, 2, true).size() < suite(&model, 2, false).size());
}

/// Links with tests show the same run in every release, so these figures must never change.
#[test]
fn the_order_of_the_tests_is_pinned() {
    let targets = [lock(), machine(Kind::Mealy, 1, 4, 7)];
    let mut costs = String::new();
    for (target, &method) in targets
        .iter()
        .flat_map(|t| TestMethod::ALL.iter().map(move |m| (t, m)))
    {
        let plan = Tests::default().method(method).extra_states(1).seed(3);
        let Tested { words, rounds, .. } = learn(Learner::Nlstar, target, plan, false, 1);
        let tried = Vec::from_iter(rounds.iter().map(|round| round.tried));
        costs += &format!(
            "{}: {tried:?}, {} symbols\n",
            method.name(),
            words.concat().len()
        );
    }
    insta::assert_snapshot!(costs);
}
