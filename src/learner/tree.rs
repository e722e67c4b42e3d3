//! Kearns and Vazirani's learner: a counterexample splits one leaf of a discrimination tree.

use super::pseudocode::{self as code, CodeLine, Theory};
use super::refine::{self, Refiner, Sorter};
use super::{Context, Descriptor, Forest, Refutation, StepKind, Structure, StructureKind, search};
use crate::automaton::State;
use crate::teacher::Interruption;

/// Tree, for menus and traces.
pub const DESCRIPTOR: Descriptor = Descriptor {
    name: "tree",
    title: "Tree",
    credit: "Kearns and Vazirani",
    about: "that suffix splits a leaf of a discrimination tree",
    structure: StructureKind::Forest,
    ready: "Every transition has a target",
    pseudocode,
    repeats: true,
    learn: |context| {
        let mut forest = Forest::new(false);
        (
            refine::learn(context, &mut Tree(&mut forest)),
            Structure::Forest(forest),
        )
    },
};

fn pseudocode(theory: Theory) -> Vec<CodeLine> {
    const SPLIT: CodeLine = (
        3,
        "split its target's leaf by the discriminator v; sift",
        &[StepKind::Split],
    );
    let refine = [code::WHILE_WRONG, code::SEARCH, SPLIT];
    code::refining(theory, code::start_tree(theory), &[code::SIFT], &refine)
}

/// A suffix of the counterexample stays in the tree for good.
struct Tree<'a>(&'a mut Forest);

impl Refiner for Tree<'_> {
    fn sorter(&mut self) -> &mut dyn Sorter {
        self.0
    }

    fn refine(
        &mut self,
        context: &mut Context,
        refutation: Refutation,
        path: &[State],
    ) -> Result<(), Interruption> {
        let breakpoint = search::breakpoint(context, self.0, refutation, path)?;
        self.0.split(context, &breakpoint, false)?;
        self.0.sift_step(context, Vec::new()).map(drop)
    }
}
