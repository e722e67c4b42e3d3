//! Hopcroft and Karp's equivalence check, which never builds the product.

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
    let offset = left.states().len();
    let mut leaders: Vec<usize> = (0..offset + right.states().len()).collect();
    leaders[0] = offset;
    let mut ways = Ways::new((0, 0));
    let mut next = 0;
    while let Some(states) = ways.place(next) {
        for symbol in pair.signature().legal(left.depth(states.0)) {
            let Some((l, r)) = pair.step(states, symbol) else {
                return Some([ways.word(next), vec![symbol]].concat());
            };
            if merge(&mut leaders, l as usize, offset + r as usize) {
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
    // The elements are a rejecting sink per depth, the left states, and the right states.
    let sinks = usize::from(signature.bound) + 1;
    let offsets = [sinks, sinks + left.states().len()];
    let mut leaders: Vec<usize> = (0..offsets[1] + right.states().len()).collect();
    leaders[offsets[0]] = offsets[1];

    // A word's place is its depth and its state on each side, unless it nests past that bound.
    let mut ways = Ways::new((0, Some(0), Some(0)));
    let mut next = 0;
    while let Some((depth, l, r)) = ways.place(next) {
        if l.is_some_and(|q| left.is_accepting(q)) != r.is_some_and(|q| right.is_accepting(q)) {
            return Some(ways.word(next));
        }
        for symbol in signature.legal(depth) {
            let depth = symbol.after(depth);
            let l = l.and_then(|state| left.next(state, symbol));
            let r = r.and_then(|state| right.next(state, symbol));
            let element = |side: usize, state: Option<State>| match state {
                Some(state) => offsets[side] + state as usize,
                None => usize::from(depth),
            };
            if merge(&mut leaders, element(0, l), element(1, r)) {
                ways.extend(next, symbol, (depth, l, r));
            }
        }
        next += 1;
    }
    None
}

/// Joins the classes of two elements. Returns whether they were different.
fn merge(leaders: &mut [usize], one: usize, other: usize) -> bool {
    let (one, other) = (leader(leaders, one), leader(leaders, other));
    leaders[one] = other;
    one != other
}

/// The leader of an element's class. It halves the path on the way.
fn leader(leaders: &mut [usize], mut element: usize) -> usize {
    while leaders[element] != element {
        leaders[element] = leaders[leaders[element]];
        element = leaders[element];
    }
    element
}
