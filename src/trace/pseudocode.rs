//! The learner's pseudo-code for this run, and the lines that each step lights.

use super::{Line, Trace};
use crate::learner::{CodeLine, Event, Theory};

impl Trace {
    /// The part of the theory that the run uses.
    fn theory(&self) -> Theory {
        Theory {
            kind: self.kind(),
            binders: self.has_binders(),
        }
    }

    fn code(&self) -> Vec<CodeLine> {
        (self.learner.descriptor().pseudocode)(self.theory())
    }

    /// The learner's pseudo-code.
    pub fn pseudocode(&self) -> Vec<Line> {
        let line = |(indent, text, _): CodeLine| Line {
            indent,
            text: text.into(),
        };
        self.code().into_iter().map(line).collect()
    }

    pub(super) fn lines(&self, event: Event) -> Vec<u8> {
        let lines = self.code().into_iter().zip(0..);
        lines
            .filter(|((.., kinds), _)| kinds.contains(&event.into()))
            .map(|(_, line)| line)
            .collect()
    }
}
