//! Running two automata side by side.

use super::explore::Explorer;
use super::outputs::Pair;
use super::{Automaton, State};
use crate::limit::Limit;
use crate::word::{Alphabet, Depth, Signature, Symbol};

/// How much of a product to build.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extent {
    /// All of it.
    Whole,
    /// Only enough to hold its first word. Later transitions are missing.
    FirstWord,
}

/// The automaton of the balanced words for which `verdict` holds of the two automata's answers.
///
/// Its bound is the larger of the two. An automaton rejects what nests deeper than its own.
pub fn product(
    left: &Automaton,
    right: &Automaton,
    extent: Extent,
    verdict: fn(bool, bool) -> bool,
) -> Result<Automaton, Limit> {
    let signature = Signature {
        bound: left.bound().max(right.bound()),
        ..left.signature()
    };
    let accepts = |(l, r): (Option<State>, Option<State>)| {
        let l = l.is_some_and(|state| left.is_accepting(state));
        verdict(l, r.is_some_and(|state| right.is_accepting(state)))
    };
    let start = (Some(0), Some(0));
    let mut explorer = Explorer::new(signature, left.depth(0), start, accepts(start))?;
    let mut found = accepts(start);
    while !(found && extent == Extent::FirstWord)
        && let Some((state, (l, r), symbols)) = explorer.pop()
    {
        for symbol in symbols {
            let l = l.and_then(|state| left.next(state, symbol));
            let r = r.and_then(|state| right.next(state, symbol));
            let to = explorer.connect(state, symbol, (l, r), accepts((l, r)))?;
            found |= explorer.automaton.is_accepting(to);
        }
    }
    Ok(explorer.automaton)
}

/// The acceptor of the words that tell two automata apart. For machines, such a word ends with the
/// first outputs that differ, and may leave binders open.
pub fn differences(left: &Automaton, right: &Automaton) -> Result<Automaton, Limit> {
    if left.kind().is_machine() {
        Pair::new(left, right).differences()
    } else {
        product(left, right, Extent::Whole, |l, r| l != r)
    }
}

impl Automaton {
    /// The same language over more letters than its own. The new ones lead to dead states.
    pub(crate) fn widen(&self, own: &Alphabet, wider: &Alphabet) -> Result<Self, Limit> {
        let translate = |symbol| match symbol {
            Symbol::Letter(index) => own.symbol(&wider.letters()[usize::from(index)]),
            other => Some(other),
        };
        let signature = wider.signature(self.bound());
        let mut explorer = Explorer::new(signature, 0, (Some(0), 0), self.is_accepting(0))?;
        while let Some((state, (from, depth), symbols)) = explorer.pop() {
            for symbol in symbols {
                let to = from.and_then(|from| self.next(from, translate(symbol)?));
                let accepts = to.is_some_and(|to| self.is_accepting(to));
                explorer.connect(state, symbol, (to, symbol.after(depth)), accepts)?;
            }
        }
        Ok(explorer.automaton)
    }

    /// The automaton of the balanced words that nest at most `bound` binders and that this rejects.
    pub(crate) fn complement(&self, bound: Depth) -> Result<Self, Limit> {
        let signature = Signature {
            bound,
            ..self.signature()
        };
        let mut everything = Explorer::new(signature, 0, 0, true)?;
        while let Some((state, depth, symbols)) = everything.pop() {
            for symbol in symbols {
                everything.connect(state, symbol, symbol.after(depth), true)?;
            }
        }
        product(self, &everything.automaton, Extent::Whole, |l, r| !l && r)
    }
}
