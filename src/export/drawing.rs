//! What a picture of an automaton shows: which states, and one arrow per pair of them.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::EdgeView;
use crate::automaton::{Automaton, State};
use crate::word::{Alphabet, Depth, Kind, Legend};

/// The most states that a drawing shows whole, and the most arrows from the first to any other.
/// A chain shrinks past reading long before it has many states.
const READABLE_STATES: usize = 48;
const READABLE_LENGTH: usize = 16;
/// The same for the neighbourhood that stands in for a larger automaton.
const NEIGHBOURHOOD: usize = 10;
const NEIGHBOURHOOD_LENGTH: usize = 5;

/// A machine whose labels have more lines than this is drawn without its loops and sinks.
const CROWDED: usize = 24;
/// If more lines than this are drawn, each output goes under its inputs, since a drawing runs out
/// of width first.
const WIDE: usize = 8;

/// How to draw an automaton.
#[derive(Clone, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Style {
    /// Show an acceptor's dead states. They are shown anyway where no live state would be left.
    pub dead: bool,
    /// Put a box around each depth.
    pub boxes: bool,
    /// If the automaton is too large to read, show only the neighbourhood of this state.
    /// Without it, every state is drawn.
    pub focus: Option<State>,
    /// A word's path. Its dead states are shown too, with only the arrows that it takes into them.
    pub keep: Vec<State>,
    /// Whether to show a machine's sinks. Without it, they are shown unless they would crowd it.
    #[serde(default)]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub sinks: Option<bool>,
    /// The same for the arrows from a machine's states to themselves.
    #[serde(default)]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub loops: Option<bool>,
}

/// The states and arrows of a picture, before layout.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Drawing {
    /// The letter in the states' names: `q` in a hypothesis, `t` in the target.
    pub prefix: char,
    /// What kind of automaton it is.
    pub kind: Kind,
    /// The states shown, by number.
    pub states: Vec<StateView>,
    /// The arrows between them.
    pub edges: Vec<EdgeView>,
    /// All states of the automaton.
    pub total: u32,
    /// How many of them are dead, or sinks.
    pub dead: u32,
    /// Whether those are shown.
    pub shows_dead: bool,
    /// Whether the arrows from states to themselves are.
    pub shows_loops: bool,
    /// Whether only a neighbourhood is shown.
    pub partial: bool,
    /// Whether each depth has a box around it.
    pub boxes: bool,
    /// The short forms in its labels.
    #[serde(skip)]
    pub legend: Arc<Legend>,
}

impl Drawing {
    /// Whether a state of a working hypothesis only stands for a target that is not known yet.
    pub fn is_stand_in(&self, state: &StateView) -> bool {
        state.id >= self.total
    }
}

/// A state of an automaton.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct StateView {
    /// Its number. State 0 is initial.
    pub id: State,
    /// Its depth.
    pub depth: Depth,
    /// Whether it accepts.
    pub accepting: bool,
    /// Its output, in a Moore machine.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub output: Option<String>,
    /// Whether no accepting state can be reached from it or, in a machine, whether it is a sink.
    pub dead: bool,
    /// Whether it has live successors outside the neighbourhood shown.
    pub frontier: bool,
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
            live: match automaton.kind() {
                Kind::Acceptor => automaton.live(),
                _ => automaton.sinks().into_iter().map(|sink| !sink).collect(),
            },
            prefix,
        }
    }

    /// Takes a state for live if it is one of the first `states`, and is live in a later automaton.
    pub fn live_as_in(mut self, later: &Automaton, states: State) -> Self {
        let later = Subject::new(later, self.alphabet, self.prefix).live;
        for (live, later) in self.live.iter_mut().zip(later).take(states as usize) {
            *live |= later;
        }
        self
    }

    /// Chooses what to draw.
    pub fn drawing(&self, style: &Style) -> Drawing {
        let all = self.automaton.states();
        let dead = self.live.iter().filter(|&&live| !live).count();
        let mut wanted = self.live.clone();
        let (shows_dead, shows_loops) = if self.automaton.kind().is_machine() {
            let has_room = !self.is_crowded();
            (
                style.sinks.unwrap_or(has_room),
                style.loops.unwrap_or(has_room),
            )
        } else {
            (style.dead || dead == all.len(), true)
        };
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
            let is_folded = !(shows_dead || self.live[to as usize]) || (from == to && !shows_loops);
            !is_folded || (wanted[to as usize] && is_taken())
        };
        let is_shown = |state: State| shown.binary_search(&state).is_ok();
        let is_cut = |from: State| {
            let mut targets = self.automaton.transitions(from).map(|(_, to)| to);
            targets.any(|to| is_drawn(from, to) && !is_shown(to))
        };
        let mut edges: Vec<EdgeView> = (shown.iter().flat_map(|&state| self.edges(state)))
            .filter(|edge| is_shown(edge.to) && is_drawn(edge.from, edge.to))
            .collect();
        if edges.iter().flat_map(|edge| &edge.lines).count() > WIDE {
            edges.iter_mut().for_each(EdgeView::stack);
        }
        Drawing {
            prefix: self.prefix,
            kind: self.automaton.kind(),
            states: (shown.iter()).map(|&q| self.state(q, is_cut(q))).collect(),
            edges,
            total: all.end,
            dead: dead as u32,
            shows_dead,
            shows_loops,
            partial: centre.is_some(),
            boxes: style.boxes,
            legend: self.alphabet.legend.clone(),
        }
    }

    fn is_crowded(&self) -> bool {
        let edges = self.automaton.states().flat_map(|state| self.edges(state));
        edges.flat_map(|edge| edge.lines).nth(CROWDED).is_some()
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
            output: (self.automaton.state_output(id))
                .map(|text| self.alphabet.legend.output(text).into()),
            dead: !self.live[id as usize],
            frontier,
        }
    }

    fn edges(&self, from: State) -> Vec<EdgeView> {
        EdgeView::leaving(self.automaton, self.alphabet, from)
    }
}
