//! Hopcroft and Karp's equivalence check, which never builds the product.

use super::{Automaton, State};
use crate::word::{Depth, Signature, Symbol, Word};

/// A word's place in both automata, and how the search came there.
#[derive(Clone, Copy)]
struct Visit {
    /// `None` once the word has nested deeper than that automaton's bound.
    states: [Option<State>; 2],
    depth: Depth,
    from: usize,
    symbol: Symbol,
}

/// The first word that exactly one of two automata accepts: shortest, then first in symbol order.
///
/// The search merges the two states that each word reaches, and skips a word whose states are
/// merged already. A suffix that separated those would separate the states of an earlier word, so
/// the first difference is never skipped, and there are fewer visits than states.
pub fn first_difference(left: &Automaton, right: &Automaton) -> Option<Word> {
    let automata = [left, right];
    let signature = Signature {
        bound: left.bound().max(right.bound()),
        ..left.signature()
    };
    // The elements are a rejecting sink per depth, the left states, and the right states.
    let sinks = usize::from(signature.bound) + 1;
    let offsets = [sinks, sinks + left.states().len()];
    let mut leaders: Vec<usize> = (0..offsets[1] + right.states().len()).collect();
    leaders[offsets[0]] = offsets[1];

    let mut visits = vec![Visit {
        states: [Some(0); 2],
        depth: 0,
        from: 0,
        symbol: Symbol::Open,
    }];
    let mut next = 0;
    while let Some(&Visit { states, depth, .. }) = visits.get(next) {
        let accepts =
            |side: usize| states[side].is_some_and(|state| automata[side].is_accepting(state));
        if accepts(0) != accepts(1) {
            let back = std::iter::successors(Some(next), |&visit| Some(visits[visit].from));
            let mut word: Word = back
                .take_while(|&visit| visit > 0)
                .map(|visit| visits[visit].symbol)
                .collect();
            word.reverse();
            return Some(word);
        }
        for symbol in signature.legal(depth) {
            let depth = symbol.after(depth);
            let states = [0, 1].map(|side| automata[side].next(states[side]?, symbol));
            let element = |side: usize| {
                states[side].map_or(depth.into(), |state| offsets[side] + state as usize)
            };
            let [one, other] = [0, 1].map(|side| leader(&mut leaders, element(side)));
            if one != other {
                leaders[one] = other;
                visits.push(Visit {
                    states,
                    depth,
                    from: next,
                    symbol,
                });
            }
        }
        next += 1;
    }
    None
}

/// The leader of an element's class. It halves the path on the way.
fn leader(leaders: &mut [usize], mut element: usize) -> usize {
    while leaders[element] != element {
        leaders[element] = leaders[leaders[element]];
        element = leaders[element];
    }
    element
}
