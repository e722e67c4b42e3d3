//! Hopcroft's minimisation.

use super::explore::Explorer;
use super::search::Incoming;
use super::{Automaton, State};
use crate::limit::Limit;
use crate::word::{Depth, Kind, Output, Outputs, Signature};

impl Automaton {
    /// The minimal automaton that behaves alike, with its states numbered breadth first. An
    /// acceptor's bound becomes the depth of its language. Every state must be reachable.
    pub(crate) fn minimise(&self) -> Result<Self, Limit> {
        let bound = if self.kind().is_machine() {
            self.bound()
        } else {
            let live = self.live();
            let states = self.states().filter(|&q| live[q as usize]);
            states.map(|q| self.depth(q)).max().unwrap_or(self.depth(0))
        };
        self.quotient(bound)
    }

    /// The same, but an acceptor is complete for at least this bound, with a dead state at each
    /// depth that needs one.
    pub(crate) fn minimal_within(&self, bound: Depth) -> Result<Self, Limit> {
        if self.kind().is_machine() || bound <= self.bound() {
            return self.quotient(self.bound());
        }
        let signature = Signature {
            bound,
            ..self.signature()
        };
        // A key is a state, or `Err` of the depth once a word has nested past the old bound.
        let mut explorer = Explorer::new(signature, 0, Ok(0), self.is_accepting(0))?;
        while let Some((from, key, symbols)) = explorer.pop() {
            for symbol in symbols {
                let to = key.ok().and_then(|state| self.next(state, symbol));
                let key = to.ok_or(symbol.after(explorer.automaton.depth(from)));
                explorer.connect(
                    from,
                    symbol,
                    key,
                    to.is_some_and(|to| self.is_accepting(to)),
                )?;
            }
        }
        explorer.automaton.quotient(bound)
    }

    fn quotient(&self, bound: Depth) -> Result<Self, Limit> {
        let signature = Signature {
            bound,
            ..self.signature()
        };
        let partition = self.equivalent_states();
        let representative = |state: State| partition.members(partition.block[state as usize])[0];
        // Outputs are numbered anew as they are met, so that equal machines are equal values.
        let mut blank = Self::machine(self.kind(), signature, Outputs::default());
        let initial = blank.adopt(self, self.says(0))?;
        let mut explorer = Explorer::start(blank, self.depth(0), representative(0), initial)?;
        while let Some((from, old, symbols)) = explorer.pop() {
            for (symbol, (to, output)) in symbols.filter_map(|s| Some((s, self.step(old, s)?))) {
                let output = explorer.automaton.adopt(self, output)?;
                explorer.link(from, symbol, representative(to), output)?;
                explorer.automaton.label(from, symbol, output);
            }
        }
        Ok(explorer.automaton)
    }

    fn equivalent_states(&self) -> Partition {
        let mut partition = Partition::new(self.states().len());
        partition.split_by(self.states().map(|q| (self.says(q), q)).collect());
        if self.kind() == Kind::Mealy {
            for symbol in self.signature().symbols() {
                let output = |q| Some((self.step(q, symbol)?.1, q));
                partition.split_by(self.states().filter_map(output).collect());
            }
        }
        for depth in 1..=self.bound() {
            partition.split(self.states().filter(|&q| self.depth(q) == depth));
        }
        let incoming = Incoming::of(self);
        let mut sources = vec![Vec::new(); self.signature().width()];
        let mut slots = Vec::new();
        // A split gives its smaller half the next number, so going through the blocks in order
        // is Hopcroft's worklist.
        let mut splitter = 0;
        while (splitter as usize) < partition.blocks.len() {
            for &state in partition.members(splitter) {
                for &(symbol, source) in incoming.to(state) {
                    let slot = self.signature().slot(symbol);
                    if sources[slot].is_empty() {
                        slots.push(slot);
                    }
                    sources[slot].push(source);
                }
            }
            for slot in slots.drain(..) {
                partition.split(sources[slot].drain(..));
            }
            splitter += 1;
        }
        partition
    }
}

/// A partition of the states, in which each block is a range of `order`.
struct Partition {
    order: Vec<State>,
    place: Vec<u32>,
    block: Vec<u32>,
    blocks: Vec<Block>,
    touched: Vec<u32>,
}

/// The states from `start` to `marked` are marked for the split in progress.
#[derive(Clone, Copy)]
struct Block {
    start: u32,
    marked: u32,
    end: u32,
}

impl Block {
    fn new(start: u32, end: u32) -> Self {
        Self {
            start,
            marked: start,
            end,
        }
    }
}

impl Partition {
    fn new(states: usize) -> Self {
        Self {
            order: (0..states as State).collect(),
            place: (0..states as u32).collect(),
            block: vec![0; states],
            blocks: vec![Block::new(0, states as u32)],
            touched: Vec::new(),
        }
    }

    fn members(&self, block: u32) -> &[State] {
        let Block { start, end, .. } = self.blocks[block as usize];
        &self.order[start as usize..end as usize]
    }

    /// Separates the states with different outputs.
    fn split_by(&mut self, mut states: Vec<(Output, State)>) {
        states.sort_unstable_by_key(|&(output, _)| output);
        for group in states.chunk_by(|one, other| one.0 == other.0) {
            self.split(group.iter().map(|&(_, state)| state));
        }
    }

    /// Separates these distinct states from the rest of their blocks.
    fn split(&mut self, states: impl Iterator<Item = State>) {
        for state in states {
            let index = self.block[state as usize];
            let block = &mut self.blocks[index as usize];
            if block.marked == block.start {
                self.touched.push(index);
            }
            let other = self.order[block.marked as usize];
            self.order
                .swap(block.marked as usize, self.place[state as usize] as usize);
            self.place.swap(state as usize, other as usize);
            block.marked += 1;
        }
        while let Some(index) = self.touched.pop() {
            let Block { start, marked, end } = self.blocks[index as usize];
            let (mut larger, mut smaller) = (Block::new(start, marked), Block::new(marked, end));
            if marked - start < end - marked {
                std::mem::swap(&mut larger, &mut smaller);
            }
            self.blocks[index as usize] = larger;
            if marked < end {
                for &state in &self.order[smaller.start as usize..smaller.end as usize] {
                    self.block[state as usize] = self.blocks.len() as u32;
                }
                self.blocks.push(smaller);
            }
        }
    }
}
