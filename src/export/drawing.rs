//! What a picture of an automaton shows: which states, and one arrow per pair of them.

use serde::{Deserialize, Serialize};

use crate::automaton::{Automaton, State};
use crate::syntax::{self, Token};
use crate::word::{Alphabet, Depth, Symbol};

/// The most states that a drawing shows whole, and the most arrows from the first to any other.
/// A chain shrinks past reading long before it has many states.
const READABLE_STATES: usize = 48;
const READABLE_LENGTH: usize = 16;
/// The same for the neighbourhood that stands in for a larger automaton.
const NEIGHBOURHOOD: usize = 10;
const NEIGHBOURHOOD_LENGTH: usize = 5;

/// The most symbols on one line of an arrow's label, and about the most characters.
const PER_LINE: usize = 6;
const LINE_WIDTH: usize = 24;
/// So many letters or digits in a row are written as a range.
const RANGE: usize = 5;

/// How to draw an automaton.
#[derive(Clone, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Style {
    /// Show the dead states. They are shown anyway where no live state would be left.
    pub dead: bool,
    /// Put a box around each depth.
    pub boxes: bool,
    /// If the automaton is too large to read, show only the neighbourhood of this state.
    /// Without it, every state is drawn.
    pub focus: Option<State>,
    /// A word's path. Its dead states are shown too, with only the arrows that it takes into them.
    pub keep: Vec<State>,
}

/// The states and arrows of a picture, before layout.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Drawing {
    /// The letter in the states' names: `q` in a hypothesis, `t` in the target.
    pub prefix: char,
    /// The states shown, by number.
    pub states: Vec<StateView>,
    /// The arrows between them.
    pub edges: Vec<EdgeView>,
    /// All states of the automaton.
    pub total: u32,
    /// How many of them are dead.
    pub dead: u32,
    /// Whether only a neighbourhood is shown.
    pub partial: bool,
    /// Whether each depth has a box around it.
    pub boxes: bool,
}

/// A state of an automaton.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct StateView {
    /// Its number. State 0 is initial.
    pub id: State,
    /// Its depth.
    pub depth: Depth,
    /// Whether it accepts.
    pub accepting: bool,
    /// Whether no accepting state can be reached from it.
    pub dead: bool,
    /// Whether it has live successors outside the neighbourhood shown.
    pub frontier: bool,
}

/// All transitions from one state to another.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct EdgeView {
    /// The source.
    pub from: State,
    /// The target.
    pub to: State,
    /// One token per symbol, or per range such as `e–z`. `⟪` and `⟫` change the depth, so each has
    /// an arrow to itself.
    pub symbols: Vec<Token>,
    /// How many of them go on one line of the label.
    pub per_line: usize,
}

impl EdgeView {
    /// Whether a word that passes through these states takes it.
    pub(super) fn is_on(&self, path: &[State]) -> bool {
        path.windows(2).any(|pair| pair == [self.from, self.to])
    }

    pub(super) fn lines(&self) -> std::slice::Chunks<'_, Token> {
        self.symbols.chunks(self.per_line)
    }
}

/// A row of a transition table.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct TransitionRow {
    /// The state.
    pub state: StateView,
    /// Every arrow that leaves it.
    pub edges: Vec<EdgeView>,
}

/// An automaton with what pictures and tables of it need.
pub struct Subject<'a> {
    automaton: &'a Automaton,
    alphabet: &'a Alphabet,
    live: Vec<bool>,
    prefix: char,
}

impl<'a> Subject<'a> {
    /// `prefix` is the letter in the states' names.
    pub fn new(automaton: &'a Automaton, alphabet: &'a Alphabet, prefix: char) -> Self {
        Self {
            automaton,
            alphabet,
            live: automaton.live(),
            prefix,
        }
    }

    /// Chooses what to draw.
    pub fn drawing(&self, style: &Style) -> Drawing {
        let all = self.automaton.states();
        let dead = self.live.iter().filter(|&&live| !live).count();
        let mut wanted = self.live.clone();
        let shows_dead = style.dead || dead == all.len();
        if shows_dead {
            wanted.fill(true);
        }
        for &state in style.keep.iter().filter(|state| all.contains(state)) {
            wanted[state as usize] = true;
        }
        let mut shown: Vec<State> = all.clone().filter(|&q| wanted[q as usize]).collect();
        let is_readable = || {
            let mut reached = self.nearest(0, &wanted, READABLE_STATES).into_iter();
            shown.len() <= READABLE_STATES && reached.all(|(_, far)| far <= READABLE_LENGTH)
        };
        let centre = style.focus.filter(|_| !is_readable());
        if let Some(centre) = centre {
            shown = self.neighbourhood(if all.contains(&centre) { centre } else { 0 }, &wanted);
        }
        let is_drawn = |from: State, to: State| {
            let is_taken = || style.keep.windows(2).any(|pair| pair == [from, to]);
            shows_dead || self.live[to as usize] || (wanted[to as usize] && is_taken())
        };
        let is_shown = |state: State| shown.binary_search(&state).is_ok();
        let is_cut = |from: State| {
            let mut targets = self.automaton.transitions(from).map(|(_, to)| to);
            targets.any(|to| is_drawn(from, to) && !is_shown(to))
        };
        Drawing {
            prefix: self.prefix,
            states: (shown.iter()).map(|&q| self.state(q, is_cut(q))).collect(),
            edges: (shown.iter().flat_map(|&state| self.edges(state)))
                .filter(|edge| is_shown(edge.to) && is_drawn(edge.from, edge.to))
                .collect(),
            total: all.end,
            dead: dead as u32,
            partial: centre.is_some(),
            boxes: style.boxes,
        }
    }

    /// The rows of the transition table for `count` states from `first` on.
    pub fn transition_rows(&self, first: State, count: u32) -> Vec<TransitionRow> {
        let states = self.automaton.states().skip(first as usize);
        let row = |state| TransitionRow {
            state: self.state(state, false),
            edges: self.edges(state),
        };
        states.take(count as usize).map(row).collect()
    }

    /// The centre, a few states that lead to it, and the states nearest after it; in order.
    fn neighbourhood(&self, centre: State, wanted: &[bool]) -> Vec<State> {
        let leads_in = |&q: &State| self.automaton.transitions(q).any(|(_, to)| to == centre);
        let sources = (self.automaton.states()).filter(|&q| q != centre && wanted[q as usize]);
        let mut near: Vec<State> = sources.filter(leads_in).take(NEIGHBOURHOOD / 4).collect();
        let after = self.nearest(centre, wanted, NEIGHBOURHOOD - near.len());
        let after = after.iter().filter(|(_, far)| *far <= NEIGHBOURHOOD_LENGTH);
        near.extend(after.map(|(state, _)| state));
        near.sort_unstable();
        near.dedup();
        near
    }

    /// Up to `most` states, breadth first from `start`, each with its distance.
    fn nearest(&self, start: State, wanted: &[bool], most: usize) -> Vec<(State, usize)> {
        let mut near = vec![(start, 0)];
        let mut next = 0;
        while let Some(&(state, far)) = near.get(next) {
            for (_, to) in self.automaton.transitions(state) {
                if near.len() < most && wanted[to as usize] && near.iter().all(|&(q, _)| q != to) {
                    near.push((to, far + 1));
                }
            }
            next += 1;
        }
        near
    }

    fn state(&self, id: State, frontier: bool) -> StateView {
        StateView {
            id,
            depth: self.automaton.depth(id),
            accepting: self.automaton.is_accepting(id),
            dead: !self.live[id as usize],
            frontier,
        }
    }

    fn edges(&self, from: State) -> Vec<EdgeView> {
        let mut ways: Vec<(State, Vec<Symbol>)> = Vec::new();
        for (symbol, to) in self.automaton.transitions(from) {
            match ways.iter_mut().find(|way| way.0 == to) {
                Some((_, symbols)) => symbols.push(symbol),
                None => ways.push((to, vec![symbol])),
            }
        }
        let edge = |(to, symbols): (State, Vec<Symbol>)| {
            let symbols = self.label(&symbols);
            let widths = symbols.iter().map(|token| token.text.chars().count());
            EdgeView {
                from,
                to,
                per_line: (LINE_WIDTH / (widths.max().unwrap_or(0) + 2)).clamp(1, PER_LINE),
                symbols,
            }
        };
        ways.into_iter().map(edge).collect()
    }

    /// A range goes by the ABC and not by Σ, so it means the same to someone who does not know Σ.
    fn label(&self, symbols: &[Symbol]) -> Vec<Token> {
        let code = |symbol: &Symbol| match *symbol {
            Symbol::Letter(index) => match self.alphabet.letters()[usize::from(index)].as_bytes() {
                &[code] if code.is_ascii_alphanumeric() => Some(code),
                _ => None,
            },
            _ => None,
        };
        let follows = |a: &Symbol, b: &Symbol| code(a).is_some_and(|a| code(b) == Some(a + 1));
        let token = |&symbol: &Symbol| syntax::suffix_tokens(&[symbol], self.alphabet);
        let mut label = Vec::new();
        for run in symbols.chunk_by(follows) {
            let mut tokens: Vec<Token> = run.iter().flat_map(token).collect();
            if run.len() >= RANGE {
                tokens[0].text = format!("{}–{}", tokens[0].text, tokens[run.len() - 1].text);
                tokens.truncate(1);
            }
            label.append(&mut tokens);
        }
        label
    }
}
