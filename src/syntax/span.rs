//! Places in the text as typed.

/// A range of bytes of the text as typed. It never cuts a character off from its accents.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Span {
    /// The first byte.
    pub start: usize,
    /// The byte after the last.
    pub end: usize,
}

impl Span {
    /// From the start of this span to the end of a later one.
    pub(super) fn to(self, last: Self) -> Self {
        Self {
            start: self.start,
            end: last.end,
        }
    }

    pub(super) fn of(self, text: &str) -> &str {
        &text[self.start..self.end]
    }

    /// The empty place where this one starts.
    pub(super) fn before(self) -> Self {
        Self {
            end: self.start,
            ..self
        }
    }

    /// The text with something else in this place.
    pub(super) fn replaced(self, text: &str, with: &str) -> String {
        [&text[..self.start], with, &text[self.end..]].concat()
    }
}
