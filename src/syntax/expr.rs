//! Canonical expressions: bound names are levels, and free names are letters.

use crate::word::Depth;

/// A canonical nominal regular expression.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Expr {
    /// `∅`
    Empty,
    /// `ε`
    Epsilon,
    /// A letter, without any quotes.
    Letter(String),
    /// A bound name, by the level of its binder.
    Name(Depth),
    /// `e + f + …`
    Union(Vec<Expr>),
    /// `e & f & …`
    Intersection(Vec<Expr>),
    /// `e f …`
    Concat(Vec<Expr>),
    /// `~e`, the resource-sensitive complement.
    Complement(Box<Expr>),
    /// `e{min,max}`, which covers `*`, `^+` and `?`.
    Repeat {
        /// What is repeated.
        body: Box<Expr>,
        /// The least number of times.
        min: u32,
        /// The greatest number of times, if there is one.
        max: Option<u32>,
    },
    /// `<n. e>`
    Binder(Box<Expr>),
}

impl Expr {
    /// The direct subexpressions.
    pub fn children(&self) -> &[Expr] {
        match self {
            Self::Empty | Self::Epsilon | Self::Letter(_) | Self::Name(_) => &[],
            Self::Union(parts) | Self::Intersection(parts) | Self::Concat(parts) => parts,
            Self::Complement(body) | Self::Repeat { body, .. } | Self::Binder(body) => {
                std::slice::from_ref(body)
            }
        }
    }

    /// θ, the deepest nesting of binders as written.
    pub fn theta(&self) -> Depth {
        let inner = self.children().iter().map(Self::theta).max().unwrap_or(0);
        inner + Depth::from(matches!(self, Self::Binder(_)))
    }

    /// The letters that occur, with repeats.
    pub fn letters(&self) -> Vec<&str> {
        match self {
            Self::Letter(letter) => vec![letter],
            _ => self.children().iter().flat_map(Self::letters).collect(),
        }
    }
}
