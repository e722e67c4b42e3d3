//! From a checked diagram to its minimal automaton.

use rustc_hash::FxHashMap;

use super::Error;
use super::diagram::{Diagram, Input};
use crate::automaton::{Automaton, Budget, Builder, Nfa};
use crate::word::{Alphabet, Kind, Symbol};

/// A file's minimal automaton, and what it took to get there.
#[derive(Clone, Debug)]
pub struct Compiled {
    /// The minimal automaton.
    pub automaton: Automaton,
    /// Whether the file had ε-moves, several initial states, or a choice of transitions.
    pub determinised: bool,
    /// Whether states were merged or could not be reached.
    pub minimised: bool,
    /// Whether it has more states than the file.
    pub completed: bool,
}

impl Diagram {
    /// The minimal automaton over an alphabet. Arrows for letters outside it are left out.
    pub fn compile(&self, alphabet: &Alphabet) -> Result<Compiled, Error> {
        let letters: Vec<_> = self.letters().map(|text| alphabet.symbol(text)).collect();
        let symbol = |input| match input {
            Input::Epsilon => None,
            Input::Open => Some(Symbol::Open),
            Input::Close => Some(Symbol::Close),
            Input::Letter(number) => letters[number as usize],
            Input::Name(level) => Some(Symbol::Name(level)),
        };
        match self.kind {
            Kind::Acceptor => self.acceptor(alphabet, symbol),
            Kind::Moore | Kind::Mealy => self.machine(alphabet, symbol),
        }
    }

    fn acceptor(
        &self,
        alphabet: &Alphabet,
        symbol: impl Fn(Input) -> Option<Symbol>,
    ) -> Result<Compiled, Error> {
        let mut nfa = Nfa::new();
        let mut states = Vec::new();
        for vertex in &self.states {
            let state = nfa.add_state()?;
            if vertex.initial {
                nfa.skip(Nfa::START, state);
            }
            if vertex.accepting {
                nfa.skip(state, Nfa::END);
            }
            states.push(state);
        }
        for arrow in &self.arrows {
            let (from, to) = (states[arrow.from as usize], states[arrow.to as usize]);
            match symbol(arrow.input) {
                Some(symbol) => nfa.read(from, symbol, to),
                None if arrow.input == Input::Epsilon => nfa.skip(from, to),
                None => {}
            }
        }
        let signature = alphabet.signature(self.bound);
        let subsets = nfa.determinise(signature, 0, false, &mut Budget::new())?;
        let automaton = subsets.minimise()?;
        let live = |automaton: &Automaton| automaton.live().iter().filter(|&&live| live).count();
        let determinised = !self.is_deterministic();
        // A dead state that was added to a partial file must not hide two that were merged.
        let minimised = live(&automaton) < live(&subsets)
            || (!determinised && automaton.states().len() < self.size());
        Ok(Compiled {
            completed: automaton.states().len() > self.size(),
            automaton,
            determinised,
            minimised,
        })
    }

    fn machine(
        &self,
        alphabet: &Alphabet,
        symbol: impl Fn(Input) -> Option<Symbol>,
    ) -> Result<Compiled, Error> {
        let mut builder = Builder::new(self.kind, alphabet);
        let mut states = Vec::new();
        for vertex in &self.states {
            let state = builder.add_state(&vertex.name)?;
            if vertex.initial {
                builder.set_initial(state)?;
            }
            if self.kind == Kind::Moore {
                builder.set_output(state, self.outputs.get(vertex.output))?;
            }
            states.push(state);
        }
        for arrow in &self.arrows {
            let (from, to) = (states[arrow.from as usize], states[arrow.to as usize]);
            let output = (self.kind == Kind::Mealy).then(|| self.outputs.get(arrow.output));
            if let Some(symbol) = symbol(arrow.input) {
                builder.add_transition(from, symbol, to, output)?;
            }
        }
        let built = builder.build()?;
        let size = built.automaton.states().len();
        Ok(Compiled {
            minimised: size < self.size(),
            completed: size > self.size(),
            automaton: built.automaton,
            determinised: false,
        })
    }

    fn is_deterministic(&self) -> bool {
        let mut targets = FxHashMap::default();
        self.states.iter().filter(|state| state.initial).count() == 1
            && self.arrows.iter().all(|arrow| {
                let first = targets.entry((arrow.from, arrow.input)).or_insert(arrow.to);
                arrow.input != Input::Epsilon && *first == arrow.to
            })
    }
}
