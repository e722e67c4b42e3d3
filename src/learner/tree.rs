//! Kearns and Vazirani's learner: a counterexample splits one leaf of a discrimination tree.

use super::refine::{Refiner, Sorter};
use super::{Forest, Refutation, Session, search};
use crate::automaton::State;
use crate::teacher::Interruption;

/// A suffix of the counterexample stays in the tree for good.
pub struct Tree<'a>(pub &'a mut Forest);

impl Refiner for Tree<'_> {
    fn sorter(&mut self) -> &mut dyn Sorter {
        self.0
    }

    fn refine(
        &mut self,
        session: &mut Session,
        refutation: Refutation,
        path: &[State],
    ) -> Result<(), Interruption> {
        let breakpoint = search::breakpoint(session, refutation, path)?;
        self.0.split(session, &breakpoint, false)?;
        self.0.sift_step(session, Vec::new()).map(drop)
    }
}
