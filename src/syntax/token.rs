//! Printed words and expressions, in pieces that the page and LaTeX can each typeset.

use serde::Serialize;

use crate::word::Depth;

/// A piece of a printed word or expression. The texts, joined, are its plain form.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Token {
    /// What the piece is.
    pub kind: TokenKind,
    /// The piece as printed: a letter has the quotes that it needs, an opening bracket its `1.`.
    pub text: String,
    /// The level of a name or of a binder's bracket; otherwise 0.
    pub level: Depth,
}

/// The role of a [`Token`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum TokenKind {
    /// A letter of Σ: the only kind whose text is the user's.
    Letter,
    /// A bound name.
    Name,
    /// The start of a binder: `⟨1.` in an expression, `⟪1.` in a word, `⟪` in a suffix.
    Open,
    /// The end of a binder: `⟩` or `⟫`.
    Close,
    /// An operator or a parenthesis.
    Operator,
    /// `ε` or `∅`.
    Constant,
    /// A space between two pieces.
    Space,
}
