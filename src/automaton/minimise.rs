//! Hopcroft's minimisation.

use super::explore::Explorer;
use super::search::Incoming;
use super::{Automaton, State};
use crate::limit::Limit;
use crate::word::Signature;

impl Automaton {
    /// The minimal automaton of the same language: its bound is the depth of the language, and its
    /// states are numbered breadth first. Every state of `self` must be reachable.
    pub(crate) fn minimise(&self) -> Result<Self, Limit> {
        let live = self.live();
        let depths = self.states().filter(|&q| live[q as usize]);
        let floor = self.depth(0);
        let signature = Signature {
            bound: depths.map(|q| self.depth(q)).max().unwrap_or(floor),
            ..self.signature()
        };
        let partition = self.equivalent_states();
        let representative = |state: State| partition.members(partition.block[state as usize])[0];
        let mut explorer =
            Explorer::new(signature, floor, representative(0), self.is_accepting(0))?;
        while let Some((state, old, symbols)) = explorer.pop() {
            for (symbol, to) in symbols.filter_map(|s| Some((s, self.next(old, s)?))) {
                explorer.connect(state, symbol, representative(to), self.is_accepting(to))?;
            }
        }
        Ok(explorer.automaton)
    }

    fn equivalent_states(&self) -> Partition {
        let mut partition = Partition::new(self.states().len());
        partition.split(self.states().filter(|&q| self.is_accepting(q)));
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
