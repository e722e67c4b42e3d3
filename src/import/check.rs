//! Whether a diagram is an automaton, with the place in the file where it is not.

use rustc_hash::FxHashMap;

use super::diagram::{Arrow, Diagram, Input};
use super::{Cause, Error, excerpt, note};
use crate::automaton::BuildError;
use crate::limit::{self, Limit};
use crate::syntax::{LIKE_EPSILON, Note, Span};
use crate::word::Depth;

impl Diagram {
    /// Finds the bound, and says what the file leaves out.
    pub(super) fn check(&mut self) -> Result<Vec<Note>, Error> {
        if self.states.is_empty() {
            return Err(Cause::NoStates.nowhere());
        }
        if !self.states.iter().any(|state| state.initial) {
            return Err(Cause::NoInitial.at(self.states[0].span));
        }
        let depths = self.depths()?;
        self.bound = depths.iter().flatten().copied().max().unwrap_or(0);
        if self.kind.is_machine() {
            return Ok(Vec::from_iter(self.check_machine(&depths)?));
        }
        let accepts = self.states.iter().any(|state| state.accepting);
        let empty = (!accepts).then(|| {
            note(
                "No state is accepting, so the language is empty. An accepting state has shape=doublecircle in DOT, and is Final in JFLAP.",
                Span::default(),
            )
        });
        Ok(empty.into_iter().chain(self.lookalike()).collect())
    }

    /// What to write instead of a letter that a book would write for ε or for several letters.
    fn advice(&self, letter: &str) -> Option<&'static str> {
        let is_epsilon = |name: &str| letter.eq_ignore_ascii_case(name);
        // In small letters, these two come only from between quotes.
        let is_foreign = !matches!(letter, "eps" | "epsilon");
        let members = letter
            .trim_matches(['{', '}', '[', ']'])
            .split([',', ';', ' ']);
        // A proposition such as `{p,q}` is a letter, so a set is told by its members.
        let is_set = letter.len() > 2
            && letter.contains([',', ';'])
            && members.filter(|member| !member.is_empty()).all(|member| {
                matches!(member, "0" | "1" | "a" | "b") || self.letters.find(member).is_some()
            });
        if LIKE_EPSILON.contains(&letter)
            || (is_foreign
                && ["lambda", "eps", "epsilon", "∈"]
                    .into_iter()
                    .any(is_epsilon))
        {
            Some("For an ε-move, write ε.")
        } else if letter.starts_with(['Σ', '∑']) || letter.starts_with("[^") {
            Some("For any letter, list them all with commas.")
        } else if is_set || matches!(letter, "…" | "...") {
            Some("For several letters, list each, with commas and no brackets.")
        } else {
            None
        }
    }

    /// A note on the first arrow with such a letter.
    fn lookalike(&self) -> Option<Note> {
        let advice: Vec<_> = self
            .letters
            .iter()
            .map(|letter| self.advice(letter))
            .collect();
        self.arrows.iter().find_map(|arrow| {
            let Input::Letter(number) = arrow.input else {
                return None;
            };
            let letter = self.letters.get(number);
            let advice = (*advice.get(number as usize)?)?;
            Some(note(
                format!("{} is read as a letter. {advice}", excerpt(letter)),
                arrow.span,
            ))
        })
    }

    /// The depth of each reachable state.
    fn depths(&self) -> Result<Vec<Option<Depth>>, Error> {
        let mut leaving = vec![Vec::new(); self.states.len()];
        for arrow in &self.arrows {
            leaving[arrow.from as usize].push(arrow);
        }
        let initial = self.states.iter().map(|state| state.initial.then_some(0));
        let mut depths: Vec<Option<Depth>> = initial.collect();
        let mut pending: Vec<(usize, Depth)> = (0..depths.len())
            .filter_map(|state| Some((state, depths[state]?)))
            .collect();
        while let Some((from, depth)) = pending.pop() {
            let state = &self.states[from];
            if state.accepting && depth > 0 {
                let error = BuildError::AcceptsOpen(state.name.clone());
                return Err(Cause::Build(error).at(state.span));
            }
            for &arrow in &leaving[from] {
                let (to, depth) = (arrow.to as usize, self.depth_after(arrow, depth)?);
                match depths[to].replace(depth) {
                    None => pending.push((to, depth)),
                    Some(known) if known == depth => {}
                    Some(known) => {
                        let error = BuildError::TwoDepths(self.name(arrow.to), known, depth);
                        return Err(Cause::Build(error).at(arrow.span));
                    }
                }
            }
        }
        Ok(depths)
    }

    fn depth_after(&self, arrow: &Arrow, depth: Depth) -> Result<Depth, Error> {
        match arrow.input {
            Input::Open if depth >= limit::BINDERS => {
                Err(Cause::Limit(Limit::Binders).at(arrow.span))
            }
            Input::Open => Ok(depth + 1),
            Input::Close if depth > 0 => Ok(depth - 1),
            Input::Name(level) if (1..=depth).contains(&level) => Ok(depth),
            Input::Epsilon | Input::Letter(_) => Ok(depth),
            Input::Close | Input::Name(_) => {
                let error = BuildError::Illegal(self.name(arrow.from), self.spell(arrow.input));
                Err(Cause::Build(error).at(arrow.span))
            }
        }
    }

    /// A machine with outputs must be deterministic, and should be complete.
    fn check_machine(&self, depths: &[Option<Depth>]) -> Result<Option<Note>, Error> {
        if let Some(second) = self.states.iter().filter(|state| state.initial).nth(1) {
            return Err(Cause::SecondInitial(second.name.clone()).at(second.span));
        }
        let mut given = FxHashMap::default();
        for arrow in &self.arrows {
            if arrow.input == Input::Epsilon {
                return Err(Cause::EpsilonInMachine.at(arrow.span));
            }
            let reply = (arrow.to, arrow.output);
            if *given.entry((arrow.from, arrow.input)).or_insert(reply) != reply {
                let (state, input) = (self.name(arrow.from), self.spell(arrow.input));
                return Err(Cause::Build(BuildError::TwoTransitions(state, input)).at(arrow.span));
            }
        }
        let missing = (0..).zip(depths).find_map(|(state, &depth)| {
            let mut inputs = self.legal_inputs(depth?);
            Some((
                state,
                inputs.find(|&input| !given.contains_key(&(state, input)))?,
            ))
        });
        Ok(missing.map(|(state, input)| {
            let message = format!(
                "The state {} has no transition for {}. Each missing transition leads to a sink whose output is empty.",
                self.name(state),
                self.spell(input),
            );
            note(message, self.states[state as usize].span)
        }))
    }

    fn legal_inputs(&self, depth: Depth) -> impl Iterator<Item = Input> {
        (0..self.letters.iter().len() as u32)
            .map(Input::Letter)
            .chain((depth < self.bound).then_some(Input::Open))
            .chain((depth > 0).then_some(Input::Close))
            .chain((1..=depth).map(Input::Name))
    }

    fn name(&self, state: u32) -> String {
        self.states[state as usize].name.clone()
    }
}
