//! One contract for every learner.

mod machines;

use std::collections::HashSet;

use proptest::prelude::*;

use super::*;
use crate::automaton::compile;
use crate::teacher::{Answer, ExactTeacher, Promises, Source, Strategy as Choice};
use crate::testing::{expressions, language, letters, seeded};
use crate::word::{self, Output, Symbol, Word};

/// Counts for itself what reaches the teacher, and checks that each query is a fair one.
struct Auditor<'a> {
    teacher: ExactTeacher<'a>,
    asked: HashSet<Word>,
    last: Word,
    conjectures: u32,
    bound: u8,
}

impl Teacher for Auditor<'_> {
    fn membership(&mut self, word: &[Symbol]) -> Result<Answer, Interruption> {
        self.membership_after(0, word)
    }

    fn membership_after(&mut self, shared: usize, word: &[Symbol]) -> Result<Answer, Interruption> {
        assert!(
            word::nesting(word).is_some_and(|n| n <= self.bound),
            "illegal: {word:?}"
        );
        assert!(self.asked.insert(word.to_vec()), "asked twice: {word:?}");
        assert_eq!(word[..shared], self.last[..shared]);
        self.last = word.to_vec();
        self.teacher.membership_after(shared, word)
    }

    fn equivalence(&mut self, hypothesis: &Automaton) -> Result<Option<Word>, Interruption> {
        self.conjectures += 1;
        let reply = self.teacher.equivalence(hypothesis)?;
        self.bound = self
            .bound
            .max(reply.as_deref().and_then(word::nesting).unwrap_or(0));
        Ok(reply)
    }

    fn promises(&self) -> Promises {
        self.teacher.promises()
    }
}

#[derive(Default)]
struct Notes {
    lookups: Vec<(Row, Suffix, Output, Source)>,
    probes: Vec<(Search, Probe)>,
}

impl Observer for Notes {
    fn lookup(&mut self, row: Row, suffix: Suffix, answer: Output, source: Source) {
        self.lookups.push((row, suffix, answer, source));
    }

    fn step(&mut self, event: Event, _: &Context<'_>) {
        if let Event::Probe(search, probe) = event {
            self.probes.push((search, probe));
        }
    }
}

fn honours_the_contract(
    learner: Learner,
    alphabet: &Alphabet,
    target: &Automaton,
    teacher: ExactTeacher,
    deduce: bool,
) {
    let mut truth = teacher.clone();
    let mut auditor = Auditor {
        teacher,
        asked: HashSet::new(),
        last: Word::new(),
        conjectures: 0,
        bound: 0,
    };
    let mut notes = Notes::default();
    let (result, observations) = learner.run(alphabet, &mut auditor, deduce, &mut notes);
    let (learned, states) = (result.unwrap(), target.states().len());
    assert_eq!(
        (learned.states().len(), learned.bound()),
        (states, target.bound())
    );
    assert_eq!(&learned.minimise().unwrap(), target);

    let Observations {
        rows,
        suffixes,
        counts,
        structure,
        knowledge,
        ..
    } = observations;
    assert_eq!(counts.membership as usize, auditor.asked.len());
    assert_eq!(
        counts.symbols,
        auditor
            .asked
            .iter()
            .map(|word| word.len() as u64)
            .sum::<u64>()
    );
    assert_eq!(counts.equivalence, auditor.conjectures);
    assert!(counts.equivalence as usize <= states);

    let spell = |row, suffix: &[Symbol]| [&rows.word(row), suffix].concat();
    for (row, suffix, answer, source) in notes.lookups {
        let word = spell(row, &suffixes[suffix]);
        assert_eq!(
            Ok(answer),
            truth.membership(&word).map(Output::from),
            "{source:?} {word:?}"
        );
        assert!(source != Source::Deduced || (deduce && knowledge.reason(&word, counts).is_some()));
    }
    for (search, probe) in notes.probes {
        let rest = &suffixes[search.refutation.word][probe.position as usize..];
        assert_eq!(
            probe.output,
            target.last_output(&spell(rows.access(probe.state), rest))
        );
    }
    match structure {
        Structure::Table(table) => {
            assert!(learner == Learner::Columns || table.width() as usize <= states);
            for (row, column) in rows
                .all()
                .flat_map(|row| (0..table.width()).map(move |c| (row, c)))
            {
                let word = spell(row, &suffixes[table.suffix(column)]);
                let is_legal = word::nesting(&word).is_some_and(|n| n <= target.bound());
                assert_eq!(
                    table.cell(row, column).output(),
                    is_legal.then(|| truth.membership(&word).unwrap().into())
                );
            }
        }
        Structure::ObservationTree(tree) => {
            let root = tree.node(Row::EMPTY);
            for node in (0..tree.size()).map(Node::at) {
                let said = truth.membership(&tree.between(root, node)).unwrap().into();
                assert!(
                    tree.output(node, Step(u32::MAX - 1))
                        .is_none_or(|own| own == said)
                );
            }
        }
        Structure::Forest(forest) => {
            let children = forest.children_at(Step(u32::MAX));
            let mut pending: Vec<Node> = (0..=target.bound()).map(Forest::top).collect();
            while let Some(node) = pending.pop() {
                assert!(!matches!(
                    forest.kind(node),
                    NodeKind::Inner {
                        temporary: true,
                        ..
                    }
                ));
                pending.extend(children[node.index()].iter().map(|(_, child)| child));
            }
        }
    }
}

/// Says whatever its script says next.
struct Liar(std::vec::IntoIter<u8>);

impl Teacher for Liar {
    fn membership(&mut self, _: &[Symbol]) -> Result<Answer, Interruption> {
        Ok(Answer::ALL[usize::from(self.0.next().unwrap_or(2) % 3)])
    }

    fn equivalence(&mut self, _: &Automaton) -> Result<Option<Word>, Interruption> {
        use Symbol::{Close, Letter, Name, Open};
        let parts: [&[Symbol]; 6] = [
            &[Letter(0)],
            &[Letter(1)],
            &[Open, Close],
            &[Open, Name(1), Close],
            &[Letter(0)],
            &[Close, Letter(9)],
        ];
        // When the script ends, this insists on ε for ever.
        let length = self.0.next().unwrap_or(0) % 4;
        let choices = self.0.by_ref().take(length.into());
        Ok(Some(
            choices
                .flat_map(|c| parts[usize::from(c) / 50].to_vec())
                .collect(),
        ))
    }

    fn promises(&self) -> Promises {
        Promises {
            prefixes: true,
            shortest: self.0.len().is_multiple_of(2),
        }
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn every_learner_reaches_the_minimal_automaton_by_honest_queries(
        expr in expressions(),
        strategy in prop_oneof![Just(Choice::Shortest), proptest::sample::select(Choice::ALL)],
        (prefixes, deduce, seed) in any::<(bool, bool, u32)>(),
    ) {
        let target = compile(&expr, &letters()).unwrap();
        for &learner in Learner::ALL {
            let teacher = ExactTeacher::new(&target).strategy(strategy).seed(seed).prefix_answers(prefixes);
            honours_the_contract(learner, &letters(), &target, teacher, deduce);
        }
    }

    #[test]
    fn a_teacher_that_never_accepts_is_caught_contradicting_itself(
        script in proptest::collection::vec(any::<u8>(), 0..120),
        deduce in any::<bool>(),
    ) {
        for &learner in Learner::ALL {
            let (result, _) = learner.run(&letters(), &mut Liar(script.clone().into_iter()), deduce, &mut ());
            prop_assert_eq!(result, Err(Interruption::Contradiction));
        }
    }
}

/// Each language of the benchmark, with the fewest membership queries of AALpy's learners.
fn benchmark() -> impl Iterator<Item = (Automaton, Alphabet, f64)> {
    include_str!("../../../tests/cases/bench.jsonl")
        .lines()
        .map(|line| {
            let case: serde_json::Value = serde_json::from_str(line).unwrap();
            let (target, alphabet) = language(case["expression"].as_str().unwrap());
            let counts = case["aalpy_queries"].as_object().unwrap().values();
            (
                target,
                alphabet,
                counts
                    .filter_map(|count| count.as_f64())
                    .fold(f64::MAX, f64::min),
            )
        })
}

#[test]
fn the_contract_holds_on_the_benchmark_languages() {
    for (target, alphabet, _) in benchmark() {
        for &learner in Learner::ALL {
            for prefixes in [true, false] {
                let teacher = ExactTeacher::new(&target).prefix_answers(prefixes);
                honours_the_contract(learner, &alphabet, &target, teacher, true);
            }
        }
    }
}

/// The geometric mean, over the benchmark, of AALpy's fewest membership queries divided by ours.
fn saving(prefixes: bool) -> f64 {
    let logs = benchmark().map(|(target, alphabet, aalpy)| {
        let mut teacher = ExactTeacher::new(&target).prefix_answers(prefixes);
        let counts = Learner::Ttt
            .learn_deducing(&alphabet, &mut teacher)
            .unwrap()
            .counts;
        assert!(f64::from(counts.membership) <= aalpy);
        (aalpy / f64::from(counts.membership)).ln()
    });
    (logs.sum::<f64>() / benchmark().count() as f64).exp()
}

#[test]
fn ttt_with_deduction_asks_far_less_than_aalpy() {
    assert!(saving(true) >= 10.0);
    assert!(saving(false) >= 4.0);
}

#[test]
fn ttt_asks_fewer_symbols_than_tree_of_long_counterexamples() {
    let symbols = |learner: Learner| -> Vec<u64> {
        let asked = benchmark().map(|(target, alphabet, _)| {
            let mut teacher = ExactTeacher::new(&target)
                .strategy(Choice::Longest)
                .slack(200);
            learner
                .learn(&alphabet, &mut teacher)
                .unwrap()
                .counts
                .symbols
        });
        asked.collect()
    };
    let (ttt, tree) = (symbols(Learner::Ttt), symbols(Learner::Tree));
    assert!(ttt.iter().zip(&tree).all(|(ttt, tree)| ttt <= tree));
    assert!(ttt.iter().sum::<u64>() * 2 < tree.iter().sum());
}

#[test]
fn deduction_reads_no_further_than_a_dead_prefix() {
    // Reading each of this table's 8 million words whole would pass the limit on symbols.
    let (target, alphabet) = language("(ab){1000}");
    let learned = Learner::Nlstar.learn_deducing(&alphabet, &mut ExactTeacher::new(&target));
    assert_eq!(learned.unwrap().automaton.minimise().unwrap(), target);
}
