//! Hopcroft and Karp's equivalence check, which never builds the product.

use super::machine::NONE;
use super::outputs::Pair;
use super::ways::Ways;
use super::{Automaton, State};
use crate::word::{Signature, Word};

/// The first word on which two acceptors, or two machines, over the same letters differ: shortest,
/// then first in symbol order.
///
/// The search merges the two states that each word reaches, and skips a word whose states are
/// merged already. A suffix that separated those would separate the states of an earlier word, so
/// the first difference is never skipped, and there are fewer visits than states.
pub fn first_difference(left: &Automaton, right: &Automaton) -> Option<Word> {
    if left.kind().is_machine() {
        first_in_outputs(left, right)
    } else {
        first_in_languages(left, right)
    }
}

/// Machines are compared on the words that are legal for both.
fn first_in_outputs(left: &Automaton, right: &Automaton) -> Option<Word> {
    let pair = Pair::new(left, right);
    if pair.differs_at_once() {
        return Some(Word::new());
    }
    let mut classes = Classes::new(left.states().end, right.states().end);
    let mut ways = Ways::new((0, 0));
    let mut next = 0;
    while let Some(states) = ways.place(next) {
        for symbol in pair.signature().legal(left.depth(states.0)) {
            let Some((l, r)) = pair.step(states, symbol) else {
                return Some([ways.word(next), vec![symbol]].concat());
            };
            if classes.merge(l, r) {
                ways.extend(next, symbol, (l, r));
            }
        }
        next += 1;
    }
    None
}

/// An acceptor rejects what nests past its bound.
fn first_in_languages(left: &Automaton, right: &Automaton) -> Option<Word> {
    let signature = Signature {
        bound: left.bound().max(right.bound()),
        ..left.signature()
    };
    let (left, right) = (&*left.over(signature), &*right.over(signature));
    if left.is_accepting(0) != right.is_accepting(0) {
        return Some(Word::new());
    }
    let mut classes = Classes::new(left.states().end, right.states().end);
    let mut ways = Ways::with_capacity((0, 0), left.states().len() + right.states().len());
    let mut next = 0;
    while let Some((l, r)) = ways.place(next) {
        // The two states have one depth, so the same slots are legal in both.
        for (slot, (&l, &r)) in left.targets(l).iter().zip(right.targets(r)).enumerate() {
            if l != NONE && classes.merge(l, r) {
                let symbol = signature.symbol(slot);
                if left.is_accepting(l) != right.is_accepting(r) {
                    return Some([ways.word(next), vec![symbol]].concat());
                }
                ways.extend(next, symbol, (l, r));
            }
        }
        next += 1;
    }
    None
}

/// The states that have been merged. A left state hangs on the last right state that it met, so
/// only right states need leaders, and while the two sides agree none is ever looked for.
struct Classes {
    partners: Vec<State>,
    leaders: Vec<State>,
}

impl Classes {
    /// So many states on each side, with the two initial ones merged.
    fn new(left: u32, right: u32) -> Self {
        let mut partners = vec![NONE; left as usize];
        partners[0] = 0;
        Self {
            partners,
            leaders: (0..right).collect(),
        }
    }

    /// Joins the classes of a left and a right state. Returns whether they were different.
    #[inline]
    fn merge(&mut self, left: State, right: State) -> bool {
        let partner = std::mem::replace(&mut self.partners[left as usize], right);
        partner != right && (partner == NONE || self.join(partner, right))
    }

    fn join(&mut self, one: State, other: State) -> bool {
        let (one, other) = (self.leader(one), self.leader(other));
        self.leaders[one as usize] = other;
        one != other
    }

    /// It halves the path on the way.
    fn leader(&mut self, mut state: State) -> State {
        let leaders = &mut self.leaders;
        while leaders[state as usize] != state {
            leaders[state as usize] = leaders[leaders[state as usize] as usize];
            state = leaders[state as usize];
        }
        state
    }
}
