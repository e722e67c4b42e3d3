//! Each learner's pseudo-code, and the lines that each kind of step lights.

use super::StepKind::{self, *};
use super::{Line, Trace};
use crate::learner::{Event, Learner};

/// A line's indentation, its text, and the steps that light it. What stands in square brackets is
/// shown only in a run with binders.
type Source = (u8, &'static str, &'static [StepKind]);

const START_TABLE: Source = (0, "S ← {ε}, E ← {ε}[, bound ← 0]; fill the table", &[Start]);
const START_TREE: Source = (
    0,
    "[bound ← 0; ]plant a tree with the root ε; sift ε",
    &[Start],
);
const REPEAT: Source = (0, "repeat", &[]);
const CONJECTURE: Source = (
    1,
    "build the hypothesis H; ask whether it is right",
    &[Conjecture],
);
const REFUTED: Source = (
    1,
    "if the teacher gives a counterexample c",
    &[Counterexample],
);
const DEEPEN: Source = (2, "[raise the bound to the nesting of c]", &[Deepen]);
const WHILE_WRONG: Source = (2, "while H is wrong on c", &[Reuse]);
const SEARCH: Source = (
    3,
    "binary search c = u·α·v for a wrong transition",
    &[Probe, Breakpoint],
);
const UNTIL: Source = (0, "until the teacher accepts H", &[Accepted]);
const UNCLOSED: Source = (1, "while some row is alike to no row of S", &[NotClosed]);
const CLOSE: Source = (2, "move it into S; fill the table", &[Promote]);
const SIFT: Source = (
    1,
    "sift each transition; a missing branch is a new state",
    &[Sift],
);

const NLSTAR: &[Source] = &[
    START_TABLE,
    REPEAT,
    (1, "while the table is not closed or not consistent", &[]),
    (2, "if some row s·α is alike to no row of S", &[NotClosed]),
    (3, "move s·α into S; fill the table", &[Promote]),
    (
        2,
        "if s ≐ t in S, but s·α and t·α differ in column e",
        &[NotConsistent],
    ),
    (3, "add α·e to E; fill the table", &[AddColumn]),
    CONJECTURE,
    REFUTED,
    (
        2,
        "[raise the bound to its nesting; ]add its prefixes to S; fill the table",
        &[AddPrefixes],
    ),
    UNTIL,
];

const COLUMNS: &[Source] = &[
    START_TABLE,
    REPEAT,
    UNCLOSED,
    CLOSE,
    CONJECTURE,
    REFUTED,
    DEEPEN,
    WHILE_WRONG,
    (
        3,
        "add every suffix of c to E; fill and close the table",
        &[AddSuffixes],
    ),
    UNTIL,
];

const RIVEST_SCHAPIRE: &[Source] = &[
    START_TABLE,
    REPEAT,
    UNCLOSED,
    CLOSE,
    CONJECTURE,
    REFUTED,
    DEEPEN,
    WHILE_WRONG,
    SEARCH,
    (3, "add v to E; fill and close the table", &[AddColumn]),
    UNTIL,
];

const TREE: &[Source] = &[
    START_TREE,
    REPEAT,
    SIFT,
    CONJECTURE,
    REFUTED,
    DEEPEN,
    WHILE_WRONG,
    SEARCH,
    (
        3,
        "split its target's leaf by the discriminator v; sift",
        &[Split],
    ),
    UNTIL,
];

const TTT: &[Source] = &[
    START_TREE,
    REPEAT,
    SIFT,
    (
        1,
        "with deduction, take unasked transitions for dead",
        &[Presume],
    ),
    CONJECTURE,
    REFUTED,
    DEEPEN,
    (
        2,
        "while H is wrong on c, or on a word in the trees",
        &[Reuse],
    ),
    SEARCH,
    (
        3,
        "split its target's leaf by the temporary v; sift",
        &[Split],
    ),
    (
        3,
        "replace temporary tests by α·w, for a final w; sift",
        &[Finalise],
    ),
    UNTIL,
];

/// A line's text with or without its part on binders.
fn worded(text: &str, binders: bool) -> String {
    let parts = text.split(['[', ']']);
    parts.step_by(if binders { 1 } else { 2 }).collect()
}

impl Trace {
    fn source(&self) -> impl Iterator<Item = &'static Source> {
        let source = match self.learner {
            Learner::Nlstar => NLSTAR,
            Learner::Columns => COLUMNS,
            Learner::RivestSchapire => RIVEST_SCHAPIRE,
            Learner::Tree => TREE,
            Learner::Ttt => TTT,
        };
        (source.iter()).filter(|(_, text, _)| !worded(text, self.has_binders()).is_empty())
    }

    /// The learner's pseudo-code.
    pub fn pseudocode(&self) -> Vec<Line> {
        let line = |&(indent, text, _): &Source| Line {
            indent,
            text: worded(text, self.has_binders()),
        };
        self.source().map(line).collect()
    }

    pub(super) fn lines(&self, event: Event) -> Vec<u8> {
        let lines = self.source().zip(0..);
        lines
            .filter(|((.., kinds), _)| kinds.contains(&event.into()))
            .map(|(_, line)| line)
            .collect()
    }
}
