//! The contract on Moore and Mealy machines, and on the parts of a teacher.

use std::borrow::Cow;

use super::*;
use crate::automaton::Builder;
use crate::teacher::{Given, GivenFault, Simulator, Stepped, System};
use crate::testing::{legal_words, machine};
use crate::word::{Depth, Kind};

/// A system that keeps every run made on it.
struct Logged<'a> {
    simulator: Simulator<'a>,
    runs: Vec<Word>,
}

impl<'a> Logged<'a> {
    fn new(target: &'a Automaton) -> Self {
        Self {
            simulator: Simulator::new(target),
            runs: Vec::new(),
        }
    }

    /// Checks that no run was one whose outputs an earlier run had told.
    fn assert_thrifty(&self) {
        let mut told = HashSet::new();
        for run in &self.runs {
            assert!(!told.contains(&run[..]), "run again: {run:?}");
            told.extend((0..=run.len()).map(|length| &run[..length]));
        }
    }
}

impl System for Logged<'_> {
    fn reset(&mut self) -> Result<(), Interruption> {
        self.runs.push(Word::new());
        self.simulator.reset()
    }

    // The simulator fails on an illegal symbol.
    fn step(&mut self, symbol: Symbol) -> Result<Cow<'_, str>, Interruption> {
        self.runs.last_mut().unwrap().push(symbol);
        System::step(&mut self.simulator, symbol)
    }

    fn initial_output(&self) -> Option<Cow<'_, str>> {
        self.simulator.initial_output()
    }

    fn depth(&self) -> Depth {
        System::depth(&self.simulator)
    }
}

/// Tests every word up to a length.
struct Exhaustive(usize);

impl Refuter for Exhaustive {
    fn refute(
        &mut self,
        hypothesis: &Automaton,
        cache: &mut Cache<'_>,
    ) -> Result<Option<Word>, Interruption> {
        for word in legal_words(&letters(), hypothesis.bound(), self.0)
            .into_iter()
            .rev()
        {
            if cache.test(hypothesis, &word)?.is_some() {
                return Ok(Some(word));
            }
        }
        Ok(None)
    }

    fn runs_tests(&self) -> bool {
        true
    }
}

fn kinds() -> impl Strategy<Value = Kind> {
    proptest::sample::select(&[Kind::Moore, Kind::Mealy][..])
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn every_learner_reaches_the_minimal_machine_by_honest_runs(
        (kind, bound, states) in (kinds(), 0..3u8, 1..9u32),
        strategy in prop_oneof![Just(Choice::Shortest), proptest::sample::select(Choice::ALL)],
        (deduce, seed) in any::<(bool, u32)>(),
    ) {
        let target = machine(kind, bound, states, seed.into());
        for &learner in Learner::ALL {
            let (mut system, mut notes) = (Logged::new(&target), Notes::default());
            let mut teacher = ExactTeacher::new(&target).strategy(strategy).slack(4).seed(seed);
            let (result, observations) = learner.start(&letters(), &mut Stepped(&mut system), teacher.parts().1, deduce, &mut notes);
            let (learned, counts) = (result.unwrap(), observations.counts);
            prop_assert_eq!(learned.states(), target.states());
            prop_assert_eq!(&learned.minimise().unwrap(), &target);
            prop_assert!(counts.equivalence <= target.states().end);
            prop_assert_eq!(counts.membership as usize, system.runs.len());
            system.assert_thrifty();
            for (row, suffix, output, _) in notes.lookups {
                let word = [&observations.rows.word(row), &observations.suffixes[suffix]].concat();
                prop_assert_eq!(observations.knowledge.texts().text(output), target.texts().text(target.last_output(&word)));
            }
        }
    }

    #[test]
    fn the_contract_holds_on_random_acceptors(bound in 0..3u8, states in 1..7u32, (prefixes, deduce, seed) in any::<(bool, bool, u64)>()) {
        let target = machine(Kind::Acceptor, bound, states, seed);
        for &learner in Learner::ALL {
            honours_the_contract(learner, &letters(), &target, ExactTeacher::new(&target).prefix_answers(prefixes), deduce);
        }
    }

    #[test]
    fn tests_and_queries_share_one_cache(kind in kinds(), seed: u64) {
        // Two machines of 3 states that differ do so within 5 symbols.
        let target = machine(kind, 0, 3, seed);
        for &learner in Learner::ALL {
            let mut system = Logged::new(&target);
            let (result, Observations { counts, .. }) = learner.start(&letters(), &mut Stepped(&mut system), &mut Exhaustive(5), false, &mut ());
            prop_assert_eq!(&result.unwrap().minimise().unwrap(), &target);
            prop_assert!(counts.tests > 0);
            prop_assert_eq!((counts.membership + counts.tests) as usize, system.runs.len());
            system.assert_thrifty();
        }
    }
}

#[test]
fn a_machine_may_have_thousands_of_outputs() {
    let alphabet = Alphabet::new((0..10).map(|letter| format!("i{letter}"))).unwrap();
    let mut builder = Builder::new(Kind::Mealy, &alphabet);
    let states: Vec<_> = (0..410).map(|_| builder.add_state("q").unwrap()).collect();
    for (&from, letter) in states
        .iter()
        .flat_map(|q| (0..10).map(move |letter| (q, letter)))
    {
        let (to, output) = (
            (10 * from + u32::from(letter)) % 410,
            format!("{from}/{letter}"),
        );
        builder
            .add_transition(from, Symbol::Letter(letter), to, Some(&output))
            .unwrap();
    }
    let target = builder.build().unwrap().automaton;
    for &learner in Learner::ALL {
        let learned = learner.learn(&alphabet, &mut ExactTeacher::new(&target));
        assert_eq!(learned.unwrap().automaton.minimise().unwrap(), target);
    }
}

/// Replies with the number of its resets.
struct Fickle(u32);

impl System for Fickle {
    fn reset(&mut self) -> Result<(), Interruption> {
        self.0 += 1;
        Ok(())
    }

    fn step(&mut self, _: Symbol) -> Result<Cow<'_, str>, Interruption> {
        Ok(self.0.to_string().into())
    }
}

#[test]
fn a_system_that_changes_its_mind_is_caught_with_both_outputs() {
    for &learner in Learner::ALL {
        let mut system = Fickle(0);
        let (result, observations) = learner.start(
            &letters(),
            &mut Stepped(&mut system),
            &mut Exhaustive(3),
            false,
            &mut (),
        );
        assert_eq!(result, Err(Interruption::TwoAnswers));
        let conflict = observations.knowledge.conflict().unwrap();
        assert_eq!(
            (conflict.word.len(), &conflict.second),
            (1, &system.0.to_string())
        );
        assert_ne!(conflict.first, conflict.second);
    }
}

#[test]
fn an_adaptive_run_is_one_query_and_free_the_second_time() {
    let target = machine(Kind::Mealy, 0, 4, 1);
    let mut system = Logged::new(&target);
    let mut answerer = Stepped(&mut system);
    let mut cache = Cache::new(&mut answerer, &Exhaustive(0), false, true);
    for queries in [1, 0] {
        let (mut word, mut more) = (vec![Symbol::Letter(0)], [Symbol::Letter(1); 3].into_iter());
        assert_eq!(
            cache.run_adaptively(&mut word, |_| more.next()),
            Ok(queries)
        );
        let heard = cache.knowledge().prefix_outputs(&word).skip(1);
        let heard: Vec<_> = heard
            .map(|output| cache.knowledge().texts().text(output))
            .collect();
        assert_eq!((word.len(), heard), (4, target.outputs(&word)));
    }
    assert_eq!(system.runs.len(), 1);
}

#[test]
fn given_words_come_first_and_a_useless_one_is_named() {
    let (target, alphabet) = language("(a+b)*abb");
    let outcome = |texts: &[&str]| {
        let symbol = |letter: char| alphabet.symbol(&letter.to_string()).unwrap_or(Symbol::Open);
        let words: Vec<Word> = texts
            .iter()
            .map(|text| text.chars().map(symbol).collect())
            .collect();
        let mut teacher = ExactTeacher::new(&target);
        let (answerer, strategy) = teacher.parts();
        let mut given = Given::new(&words, strategy);
        let (result, observations) =
            Learner::Nlstar.start(&alphabet, answerer, &mut given, false, &mut ());
        assert_eq!(observations.knowledge.promises().shortest, texts.is_empty());
        assert_eq!(observations.counts.tests, 0);
        let is_used = words
            .first()
            .is_some_and(|word| observations.rows.find(word).is_some());
        (result.is_ok(), is_used, given.fault())
    };
    assert_eq!(outcome(&[]), (true, false, None));
    assert_eq!(outcome(&["bbbabb"]), (true, true, None));
    assert_eq!(
        outcome(&["bbb"]),
        (false, false, Some((0, GivenFault::NotRefuting)))
    );
    assert_eq!(
        outcome(&["ab<"]),
        (false, false, Some((0, GivenFault::Illegal)))
    );
    assert_eq!(
        outcome(&["abb", "aabb"]),
        (true, true, Some((1, GivenFault::LeftOver)))
    );
}
