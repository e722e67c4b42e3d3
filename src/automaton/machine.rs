//! The automaton itself: states, transitions and runs.

use std::borrow::Cow;

use crate::limit::{self, Limit};
use crate::word::{Depth, Kind, Output, Outputs, Signature, Symbol};

/// A state's number. The initial state is 0.
#[cfg_attr(feature = "wasm", tsify::declare)]
pub type State = u32;

/// The target of a symbol that is illegal in its state.
pub(super) const NONE: State = State::MAX;

/// A deterministic nominal automaton: each state has a depth, and one transition per legal symbol.
/// By its [`Kind`] it accepts words, or answers them with outputs.
///
/// ```
/// use nlstar::{Language, Symbol};
///
/// let language = Language::parse("<n. n>")?;
/// let automaton = language.automaton();
/// let inside = automaton.next(0, Symbol::Open).unwrap();
/// assert_eq!(automaton.depth(inside), 1);
/// assert_eq!(automaton.next(inside, Symbol::Open), None);
/// assert!(automaton.accepts(&[Symbol::Open, Symbol::Name(1), Symbol::Close]));
/// # Ok::<(), nlstar::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Automaton {
    kind: Kind,
    signature: Signature,
    depths: Vec<Depth>,
    /// Each state's output: `1` or `0` in an acceptor, and the empty one in a Mealy machine.
    says: Vec<Output>,
    targets: Vec<State>,
    /// In a Mealy machine, the output that goes with each of the `targets`.
    labels: Vec<Output>,
    texts: Outputs,
}

impl Automaton {
    /// An automaton without states, to be filled by `add_state`, `connect` and `label`. Nothing is
    /// checked: what comes from outside goes through the [`Builder`](super::Builder).
    pub(crate) fn machine(kind: Kind, signature: Signature, texts: Outputs) -> Self {
        Self {
            kind,
            signature,
            depths: Vec::new(),
            says: Vec::new(),
            targets: Vec::new(),
            labels: Vec::new(),
            texts,
        }
    }

    /// An acceptor without states.
    pub(crate) fn new(signature: Signature) -> Self {
        Self::machine(Kind::Acceptor, signature, Outputs::default())
    }

    /// Makes room for so many more states at once.
    pub(crate) fn reserve(&mut self, states: usize) {
        self.depths.reserve(states);
        self.says.reserve(states);
        self.targets.reserve(
            states
                .saturating_mul(self.signature.width())
                .min(limit::TRANSITIONS),
        );
    }

    /// Adds a state. A Mealy machine drops its output.
    pub(crate) fn add_state(&mut self, depth: Depth, output: Output) -> Result<State, Limit> {
        let size = self.targets.len() + self.signature.width();
        if self.depths.len() >= limit::STATES {
            return Err(Limit::States);
        }
        if size > limit::TRANSITIONS {
            return Err(Limit::Transitions);
        }
        self.depths.push(depth);
        self.targets.resize(size, NONE);
        if self.kind == Kind::Mealy {
            self.says.push(Output::EMPTY);
            self.labels.resize(size, Output::EMPTY);
        } else {
            self.says.push(output);
        }
        Ok(self.depths.len() as State - 1)
    }

    pub(crate) fn connect(&mut self, from: State, symbol: Symbol, to: State) {
        let index = self.index(from, symbol);
        self.targets[index] = to;
    }

    /// Gives a transition its output. Only a Mealy machine keeps it.
    pub(crate) fn label(&mut self, from: State, symbol: Symbol, output: Output) {
        let index = self.index(from, symbol);
        if let Some(label) = self.labels.get_mut(index) {
            *label = output;
        }
    }

    /// An acceptor's language over a signature whose bound is at least its own. What it cannot read
    /// leads to a rejecting sink for each depth, and those come after its states.
    pub(super) fn over(&self, signature: Signature) -> Cow<'_, Self> {
        if signature == self.signature {
            return Cow::Borrowed(self);
        }
        let mut copy = Self::new(signature);
        copy.depths = (self.depths.iter().copied().chain(0..=signature.bound)).collect();
        copy.says.extend(&self.says);
        copy.says.resize(copy.depths.len(), Output::OUTSIDE);
        copy.targets = vec![NONE; copy.depths.len() * signature.width()];
        let sinks = self.states().end;
        for from in copy.states() {
            let depth = copy.depth(from);
            for symbol in signature.legal(depth) {
                let own = (from < sinks).then(|| self.next(from, symbol)).flatten();
                let sink = sinks + State::from(symbol.after(depth));
                copy.connect(from, symbol, own.unwrap_or(sink));
            }
        }
        Cow::Owned(copy)
    }

    fn index(&self, state: State, symbol: Symbol) -> usize {
        state as usize * self.signature.width() + self.signature.slot(symbol)
    }

    /// Whether it is an acceptor, a Moore machine or a Mealy machine.
    pub fn kind(&self) -> Kind {
        self.kind
    }

    /// The texts of its outputs.
    pub(crate) fn texts(&self) -> &Outputs {
        &self.texts
    }

    /// The number here for an output of another automaton of the same kind.
    pub(super) fn adopt(&mut self, other: &Self, output: Output) -> Result<Output, Limit> {
        match self.kind {
            Kind::Acceptor => Ok(output),
            Kind::Moore | Kind::Mealy => self.texts.intern(other.texts.text(output)),
        }
    }

    pub(crate) fn signature(&self) -> Signature {
        self.signature
    }

    /// The most binders that may be open at once.
    pub fn bound(&self) -> Depth {
        self.signature.bound
    }

    /// The states, dead ones included.
    pub fn states(&self) -> std::ops::Range<State> {
        0..self.depths.len() as State
    }

    /// The number of binders open in a state.
    pub fn depth(&self, state: State) -> Depth {
        self.depths[state as usize]
    }

    /// Whether a word that ends in this state is accepted.
    pub fn is_accepting(&self, state: State) -> bool {
        self.says(state) == Output::MEMBER
    }

    /// A state's own output.
    pub(crate) fn says(&self, state: State) -> Output {
        self.says[state as usize]
    }

    /// Where a symbol leads, with the output of that transition or of the state that it enters.
    pub(crate) fn step(&self, state: State, symbol: Symbol) -> Option<(State, Output)> {
        let to = self.next(state, symbol)?;
        let label = self.labels.get(self.index(state, symbol));
        Some((to, label.copied().unwrap_or_else(|| self.says(to))))
    }

    /// δ: where a symbol leads, or `None` if it is illegal there.
    pub fn next(&self, state: State, symbol: Symbol) -> Option<State> {
        let known = match symbol {
            Symbol::Open | Symbol::Close => true,
            Symbol::Letter(index) => index < self.signature.letters,
            Symbol::Name(level) => level.wrapping_sub(1) < self.signature.bound,
        };
        known
            .then(|| self.targets[self.index(state, symbol)])
            .filter(|&target| target != NONE)
    }

    /// A state's targets by slot, with [`NONE`] for an illegal symbol.
    pub(super) fn targets(&self, state: State) -> &[State] {
        &self.targets[self.index(state, Symbol::Open)..][..self.signature.width()]
    }

    /// The transitions that leave a state, in symbol order.
    pub fn transitions(&self, state: State) -> impl Iterator<Item = (Symbol, State)> {
        let (signature, mut slot) = (self.signature, 0);
        let targets = self.targets(state);
        std::iter::from_fn(move || {
            while slot < targets.len() {
                slot += 1;
                if targets[slot - 1] != NONE {
                    return Some((signature.symbol(slot - 1), targets[slot - 1]));
                }
            }
            None
        })
    }

    /// δ*: where a word leads from a state, or `None` if it is illegal on the way.
    pub(crate) fn run(&self, from: State, word: &[Symbol]) -> Option<State> {
        word.iter()
            .try_fold(from, |state, &symbol| self.next(state, symbol))
    }

    /// The initial state, then the state after each symbol for as long as there is a transition.
    pub(crate) fn path(&self, word: &[Symbol]) -> Vec<State> {
        let onward = word.iter().scan(0, |state, &symbol| {
            *state = self.next(*state, symbol)?;
            Some(*state)
        });
        std::iter::once(0).chain(onward).collect()
    }

    /// Whether the word is in the automaton's language.
    pub fn accepts(&self, word: &[Symbol]) -> bool {
        self.run(0, word).is_some_and(|end| self.is_accepting(end))
    }
}
