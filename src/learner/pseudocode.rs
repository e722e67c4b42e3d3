//! The lines of pseudo-code that several learners share, and the steps that light them.

use super::StepKind::{self, *};
use crate::word::Kind;

/// The part of the theory that a run uses. Pseudo-code mentions no other.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Theory {
    /// What is learned.
    pub kind: Kind,
    /// Whether there are binders.
    pub binders: bool,
}

impl Theory {
    /// Whether counterexamples raise the bound. A machine's is known from the start.
    pub fn deepens(self) -> bool {
        self.binders && self.kind == Kind::Acceptor
    }
}

/// A line's indentation, its text, and the kinds of step that light it.
pub type CodeLine = (u8, &'static str, &'static [StepKind]);

pub(super) const REPEAT: CodeLine = (0, "repeat", &[]);
pub(super) const CONJECTURE: CodeLine = (
    1,
    "build the hypothesis H; ask whether it is right",
    &[Conjecture],
);
pub(super) const REFUTED: CodeLine = (
    1,
    "if the teacher gives a counterexample c",
    &[Counterexample],
);
pub(super) const WHILE_WRONG: CodeLine = (2, "while H is wrong on c", &[Reuse]);
pub(super) const SEARCH: CodeLine = (
    3,
    "binary search c = u·α·v for a wrong transition",
    &[Probe, Breakpoint],
);
pub(super) const UNTIL: CodeLine = (0, "until the teacher accepts H", &[Accepted]);
pub(super) const UNCLOSED: CodeLine = (1, "while some row is alike to no row of S", &[NotClosed]);
pub(super) const CLOSE: CodeLine = (2, "move it into S; fill the table", &[Promote]);
pub(super) const SIFT: CodeLine = (
    1,
    "sift each transition; a missing branch is a new state",
    &[Sift],
);

pub(super) fn start_table(theory: Theory) -> CodeLine {
    let text = match theory.kind {
        Kind::Mealy => "S ← {ε}, E ← the inputs; fill the table",
        _ if theory.deepens() => "S ← {ε}, E ← {ε}, bound ← 0; fill the table",
        _ => "S ← {ε}, E ← {ε}; fill the table",
    };
    (0, text, &[Start])
}

pub(super) fn start_tree(theory: Theory) -> CodeLine {
    let text = match theory.kind {
        Kind::Mealy => "plant a tree with the one leaf ε",
        _ if theory.deepens() => "bound ← 0; plant a tree with the root ε; sift ε",
        _ => "plant a tree with the root ε; sift ε",
    };
    (0, text, &[Start])
}

/// The code of a learner that runs in [`refine`](super::refine)'s loop: how it starts, how it
/// sorts its rows, and what it does with a counterexample.
pub(super) fn refining(
    theory: Theory,
    start: CodeLine,
    sort: &[CodeLine],
    refine: &[CodeLine],
) -> Vec<CodeLine> {
    let deepen: &[CodeLine] = if theory.deepens() {
        &[(2, "raise the bound to the nesting of c", &[Deepen])]
    } else {
        &[]
    };
    [
        &[start, REPEAT],
        sort,
        &[CONJECTURE, REFUTED],
        deepen,
        refine,
        &[UNTIL],
    ]
    .concat()
}
