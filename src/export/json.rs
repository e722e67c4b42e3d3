//! A finished run in the shape of its JSON. The format's version 1 only ever gains fields.

use std::sync::Arc;

use serde::{Serialize, Serializer};

use crate::automaton::{Automaton, State};
use crate::learner::Learner;
use crate::teacher::{Assurance, Counts, Strategy};
use crate::trace::{StepKind, StepView};
use crate::word::{Alphabet, Depth, Kind, Legend, Symbol};

/// What a run found and what it cost. Serialising it writes the automaton without copying it.
#[derive(Serialize)]
pub struct Report<'a> {
    pub(crate) version: u8,
    pub(crate) kind: Kind,
    pub(crate) canonical: &'a str,
    pub(crate) letters: &'a [String],
    pub(crate) depth: Depth,
    pub(crate) options: RunOptions,
    pub(crate) automaton: Machine<'a>,
    pub(crate) counterexamples: Vec<String>,
    pub(crate) queries: Counts,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) testing: Option<Testing>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) trace: Option<Vec<TraceStep>>,
    /// The short forms in the sentences of the trace.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) legend: Option<&'a Legend>,
}

/// What became of the last hypothesis, where tests stand in for equivalence queries.
#[derive(Serialize)]
pub(crate) struct Testing {
    pub passed: bool,
    pub summary: String,
    #[serde(flatten)]
    pub assurance: Option<Assurance>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub missed: Option<String>,
}

/// The options that decided the run, named as on the command line.
#[derive(Serialize)]
pub(crate) struct RunOptions {
    pub learner: Learner,
    pub counterexamples: Strategy,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub given: Vec<String>,
    pub slack: u32,
    pub seed: u32,
    pub prefix: bool,
    pub deduce: bool,
}

#[derive(Serialize)]
pub(crate) struct TraceStep {
    step: u32,
    kind: StepKind,
    sentence: String,
    bound: Depth,
    states: u32,
    queries: Counts,
}

impl From<StepView> for TraceStep {
    fn from(view: StepView) -> Self {
        Self {
            step: view.index,
            kind: view.kind,
            sentence: view.sentence.to_string(),
            bound: view.bound,
            states: view.states,
            queries: view.counts,
        }
    }
}

pub(crate) struct Machine<'a>(pub Arc<Automaton>, pub &'a Alphabet);

impl Serialize for Machine<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (automaton, alphabet) = (&*self.0, self.1);
        let states = || {
            automaton.states().map(|state| StateEntry {
                depth: automaton.depth(state),
                accepting: automaton.is_accepting(state),
                output: automaton.state_output(state),
            })
        };
        let leaving = |from| {
            automaton
                .transitions(from)
                .map(move |(symbol, to)| Transition {
                    from,
                    symbol: Label::of(symbol, alphabet),
                    to,
                    output: automaton.transition_output(from, symbol),
                })
        };
        let transitions = || automaton.states().flat_map(leaving);
        Lists {
            initial: 0,
            states: Lazy(states),
            transitions: Lazy(transitions),
        }
        .serialize(serializer)
    }
}

#[derive(Serialize)]
struct Lists<Q, T> {
    initial: State,
    states: Q,
    transitions: T,
}

/// A list whose items are made as they are written.
struct Lazy<F>(F);

impl<F: Fn() -> I, I: Iterator<Item: Serialize>> Serialize for Lazy<F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0())
    }
}

#[derive(Serialize)]
struct StateEntry<'a> {
    depth: Depth,
    accepting: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    output: Option<&'a str>,
}

#[derive(Serialize)]
struct Transition<'a> {
    from: State,
    symbol: Label<'a>,
    to: State,
    #[serde(skip_serializing_if = "Option::is_none")]
    output: Option<&'a str>,
}

#[derive(Serialize)]
#[serde(rename_all = "lowercase")]
enum Label<'a> {
    Open,
    Close,
    Letter(&'a str),
    Name(Depth),
}

impl<'a> Label<'a> {
    fn of(symbol: Symbol, alphabet: &'a Alphabet) -> Self {
        match symbol {
            Symbol::Open => Self::Open,
            Symbol::Close => Self::Close,
            Symbol::Letter(index) => Self::Letter(&alphabet.letters()[usize::from(index)]),
            Symbol::Name(level) => Self::Name(level),
        }
    }
}
