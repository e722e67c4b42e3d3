//! Moore and Mealy machines: what they say on a word, and where two of them differ.

use super::explore::Explorer;
use super::{Automaton, State};
use crate::limit::Limit;
use crate::word::{self, Kind, Output, Signature, Symbol};

impl Automaton {
    /// A state's output, in a Moore machine.
    pub fn state_output(&self, state: State) -> Option<&str> {
        (self.kind() == Kind::Moore).then(|| self.texts().text(self.says(state)))
    }

    /// A transition's output, in a Mealy machine.
    pub fn transition_output(&self, state: State, symbol: Symbol) -> Option<&str> {
        let (_, output) = self.step(state, symbol)?;
        (self.kind() == Kind::Mealy).then(|| self.texts().text(output))
    }

    /// A machine's outputs on a word, as far as it is legal: one for each symbol and, in a Moore
    /// machine, the initial state's before them. An acceptor has none.
    pub fn outputs(&self, word: &[Symbol]) -> Vec<&str> {
        let skipped = match self.kind() {
            Kind::Acceptor => return Vec::new(),
            Kind::Moore => 0,
            Kind::Mealy => 1,
        };
        let outputs = self.prefix_outputs(word).skip(skipped);
        outputs.map(|output| self.texts().text(output)).collect()
    }

    /// The last output of each legal prefix of a word, from ε on.
    pub(crate) fn prefix_outputs(&self, word: &[Symbol]) -> impl Iterator<Item = Output> {
        let onward = word.iter().scan(0, |state, &symbol| {
            let (to, output) = self.step(*state, symbol)?;
            *state = to;
            Some(output)
        });
        std::iter::once(self.says(0)).chain(onward)
    }

    /// What it says of a word as a whole: `1` or `0`, or the last output.
    pub(crate) fn last_output(&self, word: &[Symbol]) -> Output {
        match self.kind() {
            Kind::Acceptor => Output::verdict(self.accepts(word)),
            Kind::Moore | Kind::Mealy => self.prefix_outputs(word).last().unwrap_or(Output::EMPTY),
        }
    }

    /// Whether a word has the form of a counterexample. An acceptor's is balanced, and may nest
    /// past the bound; a machine's is legal.
    pub(crate) fn can_be_refuted_by(&self, word: &[Symbol]) -> bool {
        if self.kind().is_machine() {
            return self.run(0, word).is_some();
        }
        let letters = self.signature().letters;
        let is_foreign = |symbol: &Symbol| matches!(symbol, Symbol::Letter(l) if *l >= letters);
        word::nesting(word).is_some() && word::depth(word) == 0 && !word.iter().any(is_foreign)
    }

    /// For each state, whether it is a sink: no letter or name leaves it, and binders lead only to
    /// other sinks. The initial state is none.
    pub(crate) fn sinks(&self) -> Vec<bool> {
        let stays = |q| {
            self.transitions(q)
                .all(|(_, to)| to == q || self.depth(to) != self.depth(q))
        };
        let leaving = self.reaching(|q| q == 0 || !stays(q));
        leaving.into_iter().map(|can_leave| !can_leave).collect()
    }
}

/// Two machines side by side. Each numbers its outputs in its own way.
pub(super) struct Pair<'a> {
    left: &'a Automaton,
    right: &'a Automaton,
    /// The right machine's number for each output of the left one.
    translation: Vec<Option<Output>>,
}

impl<'a> Pair<'a> {
    pub fn new(left: &'a Automaton, right: &'a Automaton) -> Self {
        let translate = |number| {
            right
                .texts()
                .find(left.texts().text(Output::numbered(number)))
        };
        Self {
            left,
            right,
            translation: (0..left.texts().end()).map(translate).collect(),
        }
    }

    /// The symbols that both can read.
    pub fn signature(&self) -> Signature {
        Signature {
            bound: self.left.bound().min(self.right.bound()),
            ..self.left.signature()
        }
    }

    /// Whether they differ before any input, as only Moore machines can.
    pub fn differs_at_once(&self) -> bool {
        let outputs = self.left.state_output(0).zip(self.right.state_output(0));
        outputs.is_some_and(|(left, right)| left != right)
    }

    /// The states after a symbol, unless the outputs differ.
    pub fn step(&self, (l, r): (State, State), symbol: Symbol) -> Option<(State, State)> {
        let ((l, left), (r, right)) = (self.left.step(l, symbol)?, self.right.step(r, symbol)?);
        (self.translation[usize::from(left.number())] == Some(right)).then_some((l, r))
    }

    /// The acceptor of the words on which the last outputs differ, and no earlier ones.
    pub fn differences(&self) -> Result<Automaton, Limit> {
        // A key is a pair of states, or `Err` of the depth at which the outputs differed.
        let start = if self.differs_at_once() {
            Err(0)
        } else {
            Ok((0, 0))
        };
        let mut explorer = Explorer::new(self.signature(), 0, start, start.is_err())?;
        while let Some((from, key, symbols)) = explorer.pop() {
            let Ok(states) = key else { continue };
            for symbol in symbols {
                let depth = symbol.after(explorer.automaton.depth(from));
                let key = self.step(states, symbol).ok_or(depth);
                explorer.link(from, symbol, key, Output::verdict(key.is_err()))?;
            }
        }
        Ok(explorer.automaton)
    }
}
