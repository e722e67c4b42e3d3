//! Isberner, Howar and Steffen's TTT: the tree learner with short discriminators.
//!
//! A suffix of a counterexample is only a temporary discriminator. A maximal subtree of temporary
//! ones is a block, and transitions wait at its root. Where two states of a block have successors
//! that a final discriminator v separates, α·v separates them too, and becomes the block's root.

use super::refine::{Refiner, Sorter};
use super::{Event, Forest, Refutation, Session, search};
use crate::automaton::State;
use crate::teacher::Interruption;

/// Only final discriminators are left when a hypothesis is right.
pub struct Ttt<'a>(pub &'a mut Forest);

impl Refiner for Ttt<'_> {
    fn sorter(&mut self) -> &mut dyn Sorter {
        self.0
    }

    fn refine(
        &mut self,
        session: &mut Session,
        refutation: Refutation,
        path: &[State],
    ) -> Result<(), Interruption> {
        let forest = &mut *self.0;
        let (mut refutation, mut path) = (refutation, path.to_vec());
        loop {
            let breakpoint = search::breakpoint(session, refutation, &path)?;
            forest.split(session, &breakpoint, true)?;
            forest.finalise(session)?;
            // A block that cannot be finalised holds answers that the transitions contradict.
            let Some(mismatch) = forest.mismatch(session)? else {
                return Ok(());
            };
            (refutation, path) = mismatch;
            session.report(Event::Mismatch(refutation));
        }
    }
}
