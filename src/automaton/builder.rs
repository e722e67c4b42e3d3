//! Building an automaton from someone else's states and transitions, which may be wrong.

use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use super::explore::Explorer;
use super::{Automaton, State};
use crate::limit::{self, Limit};
use crate::word::{Alphabet, Depth, Kind, Output, Outputs, Symbol};

/// Why some states and transitions are no automaton. States are called by their names.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum BuildError {
    /// It is too large.
    #[error(transparent)]
    Limit(#[from] Limit),
    /// There is no initial state.
    #[error("the automaton has no states")]
    NoStates,
    /// A number that [`Builder::add_state`] never gave.
    #[error("there is no state with the number {0}")]
    NoSuchState(State),
    /// A letter's index is past the end of the alphabet.
    #[error("the state {0} has a transition for a letter that is not in the alphabet")]
    NoSuchLetter(String),
    /// A state, and an input for which it has different transitions.
    #[error("the state {0} has two transitions for the input {1}, so it is not deterministic")]
    TwoTransitions(String, String),
    /// A state, and two numbers of open binders with which it is reached.
    #[error("the state {0} is reached both with {1} and with {2} binders open")]
    TwoDepths(String, Depth, Depth),
    /// A state, and a name or `⟫` that it reads with too few binders open.
    #[error("the state {0} reads {1}, but that binder is not open there")]
    Illegal(String, String),
    /// A state that accepts with a binder open.
    #[error("the state {0} accepts, but a binder is still open there")]
    AcceptsOpen(String),
    /// A state, or a transition from it, has what this kind of automaton does not.
    #[error("at the state {0}: {kind} has no {2}", kind = .1.noun())]
    WrongKind(String, Kind, &'static str),
}

/// Collects states and transitions, and checks that they make a deterministic automaton.
///
/// Depths follow from the transitions. A missing transition leads to a sink, which rejects or has
/// the empty output.
///
/// ```
/// use nlstar::{Alphabet, Builder, Kind, Symbol};
///
/// let (alphabet, press) = (Alphabet::new(["press"])?, Symbol::Letter(0));
/// let mut lamp = Builder::new(Kind::Mealy, &alphabet);
/// let (dark, lit) = (lamp.add_state("dark")?, lamp.add_state("lit")?);
/// lamp.add_transition(dark, press, lit, Some("on"))?;
/// lamp.add_transition(lit, press, dark, Some("off"))?;
/// assert_eq!(lamp.build()?.automaton.outputs(&[press; 3]), ["on", "off", "on"]);
/// # Ok::<(), nlstar::BuildError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Builder<'a> {
    kind: Kind,
    alphabet: &'a Alphabet,
    texts: Outputs,
    initial: State,
    states: Vec<Draft>,
    transitions: FxHashMap<(State, Symbol), (State, Output)>,
}

/// A state as it was given.
#[derive(Clone, Debug)]
struct Draft {
    name: String,
    output: Output,
    /// The symbols of its transitions, in order of arrival.
    symbols: Vec<Symbol>,
}

/// What [`Builder::build`] made.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Built {
    /// The minimal automaton that behaves as the given one.
    pub automaton: Automaton,
    /// The transitions that reachable states lacked, and that now lead to a sink.
    pub missing: Vec<(State, Symbol)>,
}

impl<'a> Builder<'a> {
    /// No states yet.
    pub fn new(kind: Kind, alphabet: &'a Alphabet) -> Self {
        Self {
            kind,
            alphabet,
            texts: Outputs::default(),
            initial: 0,
            states: Vec::new(),
            transitions: FxHashMap::default(),
        }
    }

    /// Adds a state that rejects, or has the empty output. Only errors use its name.
    pub fn add_state(&mut self, name: &str) -> Result<State, BuildError> {
        if self.states.len() >= limit::STATES {
            return Err(Limit::States.into());
        }
        self.states.push(Draft {
            name: name.to_owned(),
            output: self.silence(),
            symbols: Vec::new(),
        });
        Ok(self.states.len() as State - 1)
    }

    /// Chooses the initial state, which is otherwise the first.
    pub fn set_initial(&mut self, state: State) -> Result<(), BuildError> {
        self.draft(state)?;
        self.initial = state;
        Ok(())
    }

    /// Makes a state of an acceptor accept.
    pub fn accept(&mut self, state: State) -> Result<(), BuildError> {
        self.require(Kind::Acceptor, state, "accepting states")?;
        self.draft(state)?.output = Output::MEMBER;
        Ok(())
    }

    /// Gives a state of a Moore machine its output.
    pub fn set_output(&mut self, state: State, output: &str) -> Result<(), BuildError> {
        self.require(Kind::Moore, state, "outputs on its states")?;
        self.draft(state)?.output = self.texts.intern(output)?;
        Ok(())
    }

    /// Adds a transition, with its output in a Mealy machine. Adding it again changes nothing.
    pub fn add_transition(
        &mut self,
        from: State,
        symbol: Symbol,
        to: State,
        output: Option<&str>,
    ) -> Result<(), BuildError> {
        self.draft(from)?;
        self.draft(to)?;
        if output.is_some() {
            self.require(Kind::Mealy, from, "outputs on its transitions")?;
        }
        if matches!(symbol, Symbol::Letter(l) if usize::from(l) >= self.alphabet.letters().len()) {
            return Err(BuildError::NoSuchLetter(self.name(from)));
        }
        let transition = (to, self.texts.intern(output.unwrap_or_default())?);
        match self.transitions.entry((from, symbol)) {
            Entry::Occupied(known) if *known.get() == transition => {}
            Entry::Occupied(_) => {
                let (state, input) = (self.name(from), self.spell(symbol));
                return Err(BuildError::TwoTransitions(state, input));
            }
            Entry::Vacant(place) => {
                place.insert(transition);
                self.states[from as usize].symbols.push(symbol);
            }
        }
        Ok(())
    }

    /// Checks the depths, completes the automaton and minimises it.
    pub fn build(&self) -> Result<Built, BuildError> {
        let signature = self.alphabet.signature(self.bound()?);
        let output = |state: State| self.states[state as usize].output;
        let blank = Automaton::machine(self.kind, signature, self.texts.clone());
        // A key is a given state, or `Err` of the depth of a sink.
        let mut explorer = Explorer::start(blank, 0, Ok(self.initial), output(self.initial))?;
        let mut missing = Vec::new();
        while let Some((from, key, symbols)) = explorer.pop() {
            for symbol in symbols {
                let given = key.ok().and_then(|q| self.transitions.get(&(q, symbol)));
                if let Some(&(to, on_the_way)) = given {
                    explorer.link(from, symbol, Ok(to), output(to))?;
                    explorer.automaton.label(from, symbol, on_the_way);
                } else {
                    missing.extend(key.ok().map(|state| (state, symbol)));
                    let depth = symbol.after(explorer.automaton.depth(from));
                    explorer.link(from, symbol, Err(depth), self.silence())?;
                }
            }
        }
        let automaton = explorer.automaton.minimise()?;
        Ok(Built { automaton, missing })
    }

    /// The greatest depth of a reachable state, if each has one depth and reads only legal symbols.
    fn bound(&self) -> Result<Depth, BuildError> {
        let mut depths = vec![None; self.states.len()];
        *(depths.get_mut(self.initial as usize)).ok_or(BuildError::NoStates)? = Some(0);
        let mut reached = vec![(self.initial, 0)];
        let mut next = 0;
        while let Some(&(from, depth)) = reached.get(next) {
            let draft = &self.states[from as usize];
            if draft.output == Output::MEMBER && depth > 0 {
                return Err(BuildError::AcceptsOpen(self.name(from)));
            }
            for &symbol in &draft.symbols {
                if !self
                    .alphabet
                    .signature(limit::BINDERS)
                    .allows(depth, symbol)
                {
                    return Err(match symbol {
                        Symbol::Open => Limit::Binders.into(),
                        _ => BuildError::Illegal(self.name(from), self.spell(symbol)),
                    });
                }
                let (to, depth) = (self.transitions[&(from, symbol)].0, symbol.after(depth));
                match depths[to as usize].replace(depth) {
                    None => reached.push((to, depth)),
                    Some(known) if known == depth => {}
                    Some(known) => return Err(BuildError::TwoDepths(self.name(to), known, depth)),
                }
            }
            next += 1;
        }
        Ok(reached.iter().map(|&(_, depth)| depth).max().unwrap_or(0))
    }

    /// What a state says that was told nothing.
    fn silence(&self) -> Output {
        match self.kind {
            Kind::Acceptor => Output::OUTSIDE,
            Kind::Moore | Kind::Mealy => Output::EMPTY,
        }
    }

    fn require(&mut self, kind: Kind, state: State, what: &'static str) -> Result<(), BuildError> {
        self.draft(state)?;
        if self.kind != kind {
            return Err(BuildError::WrongKind(self.name(state), self.kind, what));
        }
        Ok(())
    }

    fn draft(&mut self, state: State) -> Result<&mut Draft, BuildError> {
        (self.states.get_mut(state as usize)).ok_or(BuildError::NoSuchState(state))
    }

    fn name(&self, state: State) -> String {
        self.states[state as usize].name.clone()
    }

    fn spell(&self, symbol: Symbol) -> String {
        match symbol {
            Symbol::Open => "⟪".to_owned(),
            Symbol::Close => "⟫".to_owned(),
            Symbol::Letter(index) => self.alphabet.letters()[usize::from(index)].clone(),
            Symbol::Name(level) => format!("the name {level}"),
        }
    }
}
