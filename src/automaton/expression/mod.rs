//! Automaton to expression, by eliminating states one depth at a time.
//!
//! The states of one depth form a classical automaton, entered by `⟪` and left by `⟫`. Once they
//! are eliminated, each way through them is one binder, and so one more transition a depth above.

mod eliminate;
mod finish;
mod layer;
mod simplify;
mod term;
#[cfg(test)]
mod tests;

use self::eliminate::Route;
use self::layer::{Layer, with_key};
use self::term::Term;
use super::{Automaton, State};
use crate::syntax::{self, Expr, Options};
use crate::word::{Alphabet, Symbol};

/// No expression was found that is small enough to be typed back in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error(
    "an expression for this automaton would pass the limit of 20,000 characters or 200 nested brackets"
)]
pub struct TooLarge;

/// The most transitions between live states that are worth an attempt.
const TRANSITIONS: usize = 1_000_000;

/// An expression, without `~` or `&`, for the language of an automaton over this alphabet.
pub fn read_back(automaton: &Automaton, alphabet: &Alphabet) -> Result<Expr, TooLarge> {
    let live = automaton.live();
    let edges = automaton
        .states()
        .flat_map(|state| automaton.transitions(state));
    if edges
        .filter(|&(_, to)| live[to as usize])
        .nth(TRANSITIONS)
        .is_some()
    {
        return Err(TooLarge);
    }
    let mut routes = Vec::new();
    for depth in (0..=automaton.bound()).rev() {
        let states = automaton.states().filter(|&state| live[state as usize]);
        let mut layer = Layer::default();
        for state in states {
            match automaton.depth(state) {
                own if own == depth => add_state(&mut layer, automaton, &live, state, &routes),
                own if own + 1 == depth => {
                    let entry = automaton.next(state, Symbol::Open);
                    layer.entries.extend(entry.filter(|&to| live[to as usize]));
                }
                _ => {}
            }
        }
        if depth == 0 {
            layer.entries.push(0);
        }
        routes = layer.routes()?;
    }
    let expr = routes
        .first()
        .map_or(Expr::Empty, |whole| whole.words.to_expr(alphabet));
    // The parser is the judge of the limits on input.
    let typed_back = syntax::parse(&syntax::canonical(&expr), Options::default());
    typed_back.map(|parsed| parsed.expr).map_err(|_| TooLarge)
}

/// The one exit of depth 0. The exits of other depths are the states that `⟫` leads to.
const ACCEPT: State = 0;

/// Adds a state's transitions to its layer, given the routes through the layer below.
fn add_state(
    layer: &mut Layer,
    automaton: &Automaton,
    live: &[bool],
    from: State,
    below: &[Route],
) {
    if automaton.is_accepting(from) {
        layer.exits.push([ACCEPT, from]);
    }
    for (symbol, to) in automaton
        .transitions(from)
        .filter(|&(_, to)| live[to as usize])
    {
        match symbol {
            Symbol::Open => {
                for route in with_key(below, to, |route| route.entry) {
                    layer.connect(from, Term::binder(route.words.clone()), route.exit);
                }
            }
            Symbol::Close => layer.exits.push([to, from]),
            _ => layer.connect(from, Term::symbol(symbol), to),
        }
    }
}
