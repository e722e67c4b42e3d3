//! The working hypothesis as a picture.

use serde::Serialize;

use super::Run;
use crate::automaton::{Automaton, State};
use crate::export::{Drawing, EdgeView, Style, Subject, dot};
use crate::syntax::{self, Token};
use crate::trace::WorkingHypothesis;

/// A working hypothesis ready for layout. States numbered `view.total` or more stand in for targets
/// that are not known yet.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct WorkingPicture {
    /// Its states and arrows.
    pub view: Drawing,
    /// The same for Graphviz.
    pub dot: String,
    /// The transitions in the picture that the step is about.
    pub marks: Vec<MarkedTransition>,
}

/// One symbol of an arrow.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct MarkedTransition {
    /// The source.
    pub from: State,
    /// The target.
    pub to: State,
    /// The symbol.
    pub symbol: Token,
}

/// The working hypothesis, if that is what the step is about. Of a large one, the picture has
/// the part around the marks.
pub fn working_picture(run: &Run, step: u32, style: &Style) -> Option<WorkingPicture> {
    let WorkingHypothesis {
        automaton,
        known,
        marked,
    } = run.trace.working_hypothesis(step)?;
    let alphabet = run.trace.alphabet();
    // A state that only lacks its way to acceptance so far must not be hidden as dead.
    let last = run.trace.hypothesis(run.trace.counts().equivalence)?;
    let subject = Subject::new(&automaton, alphabet, 'q').live_as_in(&last, known);
    let mut view = subject.drawing(&Style {
        focus: marked.first().map(|&(from, ..)| from).or(style.focus),
        keep: marked
            .iter()
            .flat_map(|&(from, _, to)| [from, to])
            .collect(),
        ..style.clone()
    });
    let stand_ins = subject.transition_rows(known, view.total - known);
    view.dead -= stand_ins.iter().filter(|row| row.state.dead).count() as u32;
    view.total = known;

    let mut marks = Vec::new();
    for (from, symbol, to) in marked {
        let is_shown = |id| view.states.iter().any(|state| state.id == id);
        if !is_shown(from) || !is_shown(to) {
            continue;
        }
        if automaton.next(from, symbol) != Some(to) {
            let mut rival = automaton.clone();
            rival.connect(from, symbol, to);
            view.edges.retain(|edge| (edge.from, edge.to) != (from, to));
            view.edges.extend(arrow(run, &rival, from, to));
        }
        let tokens = syntax::suffix_tokens(&[symbol], alphabet).into_iter();
        marks.extend(tokens.map(|symbol| MarkedTransition { from, to, symbol }));
    }
    Some(WorkingPicture {
        dot: dot::automaton(&view),
        view,
        marks,
    })
}

fn arrow(run: &Run, automaton: &Automaton, from: State, to: State) -> Option<EdgeView> {
    let rows = Subject::new(automaton, run.trace.alphabet(), 'q').transition_rows(from, 1);
    rows.into_iter()
        .flat_map(|row| row.edges)
        .find(|edge| edge.to == to)
}
