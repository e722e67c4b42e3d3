//! Isberner, Howar and Steffen's TTT: the tree learner with short discriminators.
//!
//! A suffix of a counterexample is only a temporary discriminator. A maximal subtree of temporary
//! ones is a block, and transitions wait at its root. Where two states of a block have successors
//! that a final discriminator v separates, α·v separates them too, and becomes the block's root.

use super::pseudocode::{self as code, CodeLine, Theory};
use super::refine::{self, Refiner, Sorter};
use super::{
    Context, Descriptor, Event, Forest, Refutation, StepKind, Structure, StructureKind, search,
};
use crate::automaton::State;
use crate::teacher::Interruption;

/// TTT, for menus and traces.
pub const DESCRIPTOR: Descriptor = Descriptor {
    name: "ttt",
    title: "TTT",
    credit: "Isberner, Howar and Steffen",
    about: "a tree whose long suffixes give way to short ones",
    structure: StructureKind::Forest,
    ready: "Every transition has a target",
    pseudocode,
    repeats: true,
    learn: |context| {
        let mut forest = Forest::new(context.can_presume());
        (
            refine::learn(context, &mut Ttt(&mut forest)),
            Structure::Forest(forest),
        )
    },
};

fn pseudocode(theory: Theory) -> Vec<CodeLine> {
    const REFINE: &[CodeLine] = &[
        (
            2,
            "while H is wrong on c, or on a word in the trees",
            &[StepKind::Reuse],
        ),
        code::SEARCH,
        (
            3,
            "split its target's leaf by the temporary v; sift",
            &[StepKind::Split],
        ),
        (
            3,
            "replace temporary tests by α·w, for a final w; sift",
            &[StepKind::Finalise],
        ),
    ];
    let mut sort = vec![code::SIFT];
    if !theory.kind.is_machine() {
        sort.push((
            1,
            "with deduction, take unasked transitions for dead",
            &[StepKind::Presume],
        ));
    }
    code::refining(theory, code::start_tree(theory), &sort, REFINE)
}

/// Only final discriminators are left when a hypothesis is right.
struct Ttt<'a>(&'a mut Forest);

impl Refiner for Ttt<'_> {
    fn sorter(&mut self) -> &mut dyn Sorter {
        self.0
    }

    fn refine(
        &mut self,
        context: &mut Context,
        refutation: Refutation,
        path: &[State],
    ) -> Result<(), Interruption> {
        let forest = &mut *self.0;
        let (mut refutation, mut path) = (refutation, path.to_vec());
        loop {
            let breakpoint = search::breakpoint(context, forest, refutation, &path)?;
            forest.split(context, &breakpoint, true)?;
            forest.finalise(context)?;
            // A block that cannot be finalised holds answers that the transitions contradict.
            let Some(mismatch) = forest.mismatch(context)? else {
                return Ok(());
            };
            (refutation, path) = mismatch;
            context.report(Event::Mismatch(refutation));
        }
    }
}
