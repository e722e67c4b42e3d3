//! The prefix-closed set S with its one-symbol extensions, as a tree of words.

use super::{Row, Step};
use crate::automaton::{Automaton, State};
use crate::limit::{self, Limit};
use crate::word::{Depth, Kind, Output, Outputs, Signature, Symbol, Word};

const NONE: u32 = u32::MAX;

/// The rows of a table, or the access words and transitions of a tree learner.
#[derive(Debug)]
pub struct Rows {
    kind: Kind,
    signature: Signature,
    rows: Vec<RowData>,
    upper: Vec<Upper>,
    /// The access word of each state, and the step that told it apart.
    states: Vec<(Row, Step)>,
}

#[derive(Clone, Copy, Debug)]
struct RowData {
    parent: Row,
    symbol: Symbol,
    length: u32,
    born: Step,
    /// Its place in S.
    rank: u32,
    depth: Depth,
}

#[derive(Clone, Copy, Debug)]
struct Upper {
    row: Row,
    since: Step,
    /// The extension by `⟪`, which may come later than the others.
    open: Row,
    /// The first of the other extensions, which follow it in symbol order.
    rest: Row,
}

impl Rows {
    /// ε alone, not yet in S.
    pub(super) fn new(kind: Kind, signature: Signature) -> Self {
        let root = RowData {
            parent: Row::EMPTY,
            symbol: Symbol::Open,
            length: 0,
            born: Step(0),
            rank: NONE,
            depth: 0,
        };
        Self {
            kind,
            signature,
            rows: vec![root],
            upper: Vec::new(),
            states: Vec::new(),
        }
    }

    /// What is being learned.
    pub fn kind(&self) -> Kind {
        self.kind
    }

    /// Aₙ for the present bound.
    pub fn signature(&self) -> Signature {
        self.signature
    }

    /// Every row, parents first.
    pub fn all(&self) -> impl ExactSizeIterator<Item = Row> + use<> {
        self.starting_at(0)
    }

    /// The rows that came after the first so many.
    pub fn starting_at(&self, count: usize) -> impl ExactSizeIterator<Item = Row> + use<> {
        (count..self.count()).map(Row::at)
    }

    /// The number of rows.
    pub fn count(&self) -> usize {
        self.rows.len()
    }

    /// Whether there is such a row.
    pub fn contains(&self, row: Row) -> bool {
        row.index() < self.count()
    }

    /// ‖row‖.
    pub fn depth(&self, row: Row) -> Depth {
        self.rows[row.index()].depth
    }

    /// The number of symbols in a row's word.
    pub fn length(&self, row: Row) -> usize {
        self.rows[row.index()].length as usize
    }

    /// The step in which a row came.
    pub fn born(&self, row: Row) -> Step {
        self.rows[row.index()].born
    }

    /// A row without its last symbol, and that symbol.
    pub fn parent(&self, row: Row) -> Option<(Row, Symbol)> {
        let data = self.rows[row.index()];
        (row != Row::EMPTY).then_some((data.parent, data.symbol))
    }

    /// A row's word.
    pub fn word(&self, row: Row) -> Word {
        let back = std::iter::successors(self.parent(row), |&(parent, _)| self.parent(parent));
        let mut word: Word = back.map(|(_, symbol)| symbol).collect();
        word.reverse();
        word
    }

    /// The row of a word, if it has one.
    pub fn find(&self, word: &[Symbol]) -> Option<Row> {
        word.iter()
            .try_fold(Row::EMPTY, |row, &symbol| self.child(row, symbol))
    }

    /// The step in which a row entered S, if it has.
    pub fn since(&self, row: Row) -> Option<Step> {
        Some(self.upper.get(self.rows[row.index()].rank as usize)?.since)
    }

    /// S in order of entry, from a place on.
    pub fn upper(&self, from: usize) -> impl ExactSizeIterator<Item = Row> + Clone {
        self.upper[from..].iter().map(|upper| upper.row)
    }

    /// row·symbol, if the row is in S and the symbol is legal after it.
    pub fn child(&self, row: Row, symbol: Symbol) -> Option<Row> {
        let data = self.rows[row.index()];
        let upper = self.upper.get(data.rank as usize)?;
        self.signature
            .allows(data.depth, symbol)
            .then(|| match symbol {
                Symbol::Open => upper.open,
                _ => {
                    let skipped = 1 + usize::from(data.depth == 0);
                    Row::at(upper.rest.index() + self.signature.slot(symbol) - skipped)
                }
            })
    }

    /// The extensions of a row of S, in symbol order.
    pub fn children(&self, row: Row) -> impl Iterator<Item = (Symbol, Row)> {
        let mut symbols = self.signature.legal(self.depth(row));
        std::iter::from_fn(move || {
            let symbol = symbols.next()?;
            Some((symbol, self.child(row, symbol)?))
        })
    }

    /// Moves a row into S, and adds its extensions.
    pub(super) fn promote(&mut self, row: Row, step: Step) -> Result<(), Limit> {
        if self.rows.len() + self.signature.width() > limit::ROWS {
            return Err(Limit::Rows);
        }
        self.rows[row.index()].rank = self.upper.len() as u32;
        let can_open = self.signature.allows(self.depth(row), Symbol::Open);
        let first = self.count();
        self.upper.push(Upper {
            row,
            since: step,
            open: Row::at(first),
            rest: Row::at(first + usize::from(can_open)),
        });
        for symbol in self.signature.legal(self.depth(row)) {
            self.extend(row, symbol, step);
        }
        Ok(())
    }

    /// Raises n, which gives the deepest rows of S an extension by `⟪`.
    pub(super) fn deepen(&mut self, bound: Depth, step: Step) {
        for index in 0..self.upper.len() {
            let row = self.upper[index].row;
            if self.depth(row) == self.signature.bound {
                self.upper[index].open = self.extend(row, Symbol::Open, step);
            }
        }
        self.signature.bound = bound;
    }

    fn extend(&mut self, parent: Row, symbol: Symbol, born: Step) -> Row {
        let RowData { length, depth, .. } = self.rows[parent.index()];
        let (length, depth) = (length + 1, symbol.after(depth));
        self.rows.push(RowData {
            parent,
            symbol,
            length,
            born,
            rank: NONE,
            depth,
        });
        Row::at(self.count() - 1)
    }

    /// Makes a row of S the access word of a new state. It stays so for the rest of the run.
    pub(super) fn add_state(&mut self, row: Row, step: Step) -> State {
        self.states.push((row, step));
        self.states.len() as State - 1
    }

    /// The states told apart so far.
    pub fn states(&self) -> std::ops::Range<State> {
        0..self.states.len() as State
    }

    /// A state's access word.
    pub fn access(&self, state: State) -> Row {
        self.states[state as usize].0
    }

    /// The step in which a state was told apart from all others.
    pub fn discovered(&self, state: State) -> Step {
        self.states[state as usize].1
    }

    /// The hypothesis in which each extension of an access word leads to `target` of that row.
    /// States, or a Mealy machine's transitions, say the `output` of their rows.
    pub(super) fn hypothesis(
        &self,
        texts: &Outputs,
        output: impl Fn(Row) -> Output,
        target: impl Fn(Row) -> Option<State>,
    ) -> Result<Automaton, Limit> {
        let mut hypothesis = Automaton::machine(self.kind, self.signature, texts.clone());
        hypothesis.reserve(self.states.len());
        for state in self.states() {
            self.write_state(&mut hypothesis, state, &output)?;
            for (_, child) in self.children(self.access(state)) {
                self.write_transition(&mut hypothesis, state, child, &output, &target);
            }
        }
        Ok(hypothesis)
    }

    /// Adds the next state to such a hypothesis.
    pub(super) fn write_state(
        &self,
        hypothesis: &mut Automaton,
        state: State,
        output: impl Fn(Row) -> Output,
    ) -> Result<State, Limit> {
        let depth = self.depth(self.access(state));
        let says = match self.kind {
            Kind::Acceptor if depth > 0 => Output::OUTSIDE,
            _ => output(self.access(state)),
        };
        hypothesis.add_state(depth, says)
    }

    /// Gives it the transition of a row, which extends the access word of `from`.
    pub(super) fn write_transition(
        &self,
        hypothesis: &mut Automaton,
        from: State,
        row: Row,
        output: impl Fn(Row) -> Output,
        target: impl Fn(Row) -> Option<State>,
    ) {
        let symbol = self.rows[row.index()].symbol;
        let to = target(row).expect("a learner conjectures only when each row has a state");
        hypothesis.connect(from, symbol, to);
        if self.kind == Kind::Mealy {
            hypothesis.label(from, symbol, output(row));
        }
    }
}
