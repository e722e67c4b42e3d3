//! From an expression to its minimal automaton.
//!
//! With names as levels, a nominal regular language is a regular language over Aₙ. So Thompson's
//! construction serves, with `&` and `~` made deterministic on their own and then copied in.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::nfa::{Budget, Nfa};
use super::{Automaton, Extent, State, product};
use crate::limit::Limit;
use crate::syntax::Expr;
use crate::word::{Alphabet, Depth, Symbol};

/// What an edge of the nondeterministic automaton costs of the budget.
const EDGE: usize = 4;

/// The minimal automaton of an expression, numbered breadth first, so that `==` is equivalence.
///
/// A letter outside the alphabet matches nothing.
pub fn compile(expr: &Expr, alphabet: &Alphabet) -> Result<Automaton, Limit> {
    let mut compiler = Compiler {
        alphabet,
        budget: Budget::new(),
        finished: FxHashMap::default(),
    };
    compiler.minimal(expr, 0, false)
}

struct Compiler<'a> {
    alphabet: &'a Alphabet,
    budget: Budget,
    /// The automata of `&` and `~` by their place in the tree, which a repetition visits again.
    finished: FxHashMap<*const Expr, Rc<Automaton>>,
}

impl Compiler<'_> {
    /// The automaton of `expr`, or of `~expr`, under `depth` binders.
    fn minimal(&mut self, expr: &Expr, depth: Depth, complement: bool) -> Result<Automaton, Limit> {
        let mut nfa = Nfa::new();
        self.add(&mut nfa, expr, depth, Nfa::START, Nfa::END)?;
        let signature = self.alphabet.signature(depth + expr.theta());
        nfa.determinise(signature, depth, complement, &mut self.budget)?
            .minimise()
    }

    /// Adds the words of `expr` as paths that never re-enter `from` and never leave `to`.
    fn add(
        &mut self,
        nfa: &mut Nfa,
        expr: &Expr,
        depth: Depth,
        from: State,
        to: State,
    ) -> Result<(), Limit> {
        self.budget.spend(EDGE)?;
        match expr {
            Expr::Empty => {}
            Expr::Epsilon => nfa.skip(from, to),
            Expr::Letter(letter) => {
                if let Some(symbol) = self.alphabet.symbol(letter) {
                    nfa.read(from, symbol, to);
                }
            }
            Expr::Name(level) => nfa.read(from, Symbol::Name(*level), to),
            Expr::Union(parts) => {
                for part in parts {
                    self.add(nfa, part, depth, from, to)?;
                }
            }
            Expr::Concat(parts) => {
                let end = self.chain(nfa, parts.iter(), depth, from)?;
                nfa.skip(end, to);
            }
            Expr::Repeat { body, min, max } => {
                // An unbounded repetition loops on its last copy, so nested ones do not multiply.
                let copies = if max.is_some() {
                    *min
                } else {
                    min.saturating_sub(1)
                };
                let copies = std::iter::repeat_n(&**body, copies as usize);
                let mut end = self.chain(nfa, copies, depth, from)?;
                if max.is_none() && *min == 0 {
                    nfa.skip(from, to);
                }
                for _ in *min..max.unwrap_or(0) {
                    nfa.skip(end, to);
                    end = self.chain(nfa, [&**body].into_iter(), depth, end)?;
                }
                if max.is_none() {
                    let again = nfa.add_state()?;
                    nfa.skip(end, again);
                    end = self.chain(nfa, [&**body].into_iter(), depth, again)?;
                    nfa.skip(end, again);
                }
                nfa.skip(end, to);
            }
            Expr::Binder(body) => {
                let (inside, done) = (nfa.add_state()?, nfa.add_state()?);
                nfa.read(from, Symbol::Open, inside);
                self.add(nfa, body, depth + 1, inside, done)?;
                nfa.read(done, Symbol::Close, to);
            }
            Expr::Intersection(_) | Expr::Complement(_) => {
                let automaton = self.boolean(expr, depth)?;
                self.copy(nfa, &automaton, from, to)?;
            }
        }
        Ok(())
    }

    /// Adds the parts one after the other, and returns the state after the last.
    fn chain<'e>(
        &mut self,
        nfa: &mut Nfa,
        parts: impl Iterator<Item = &'e Expr>,
        depth: Depth,
        mut from: State,
    ) -> Result<State, Limit> {
        for part in parts {
            let to = nfa.add_state()?;
            self.add(nfa, part, depth, from, to)?;
            from = to;
        }
        Ok(from)
    }

    fn boolean(&mut self, expr: &Expr, depth: Depth) -> Result<Rc<Automaton>, Limit> {
        if let Some(known) = self.finished.get(&std::ptr::from_ref(expr)) {
            return Ok(known.clone());
        }
        let parts = expr.children();
        let mut all = self.minimal(&parts[0], depth, matches!(expr, Expr::Complement(_)))?;
        for part in &parts[1..] {
            let next = self.minimal(part, depth, false)?;
            let both = product(&all, &next, Extent::Whole, |a, b| a && b)?;
            self.budget
                .spend(both.states().len() * both.signature().width())?;
            all = both.minimise()?;
        }
        let all = Rc::new(all);
        self.finished.insert(expr, all.clone());
        Ok(all)
    }

    /// Adds the live part of a finished automaton.
    fn copy(
        &mut self,
        nfa: &mut Nfa,
        part: &Automaton,
        from: State,
        to: State,
    ) -> Result<(), Limit> {
        let copies = part.states().map(|_| nfa.add_state());
        let copies = copies.collect::<Result<Vec<State>, Limit>>()?;
        let live = part.live();
        nfa.skip(from, copies[0]);
        for state in part.states() {
            self.budget.spend(part.signature().width())?;
            for (symbol, target) in part.transitions(state) {
                if live[target as usize] {
                    self.budget.spend(EDGE)?;
                    nfa.read(copies[state as usize], symbol, copies[target as usize]);
                }
            }
            if part.is_accepting(state) {
                nfa.skip(copies[state as usize], to);
            }
        }
        Ok(())
    }
}
