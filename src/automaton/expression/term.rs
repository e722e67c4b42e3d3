//! Expressions under construction: shared, and with their size known at once.

use std::hash::BuildHasher;
use std::rc::Rc;

use rustc_hash::FxBuildHasher;

use crate::word::Symbol;

/// An expression for a language that is not empty. The functions here build it as given; those in
/// `simplify` look for a shorter way to say it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Term(Rc<Node>);

/// The hash comes first, so that unequal terms compare in one step.
#[derive(Debug, PartialEq, Eq)]
struct Node {
    hash: u64,
    size: usize,
    height: usize,
    is_nullable: bool,
    shape: Shape,
}

#[derive(Debug, PartialEq, Eq, Hash)]
pub enum Shape {
    Symbol(Symbol),
    Binder(Term),
    Union(Vec<Term>),
    /// With no parts, ε.
    Concat(Vec<Term>),
    Repeat(Term, Counts),
}

/// How often something is repeated.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Counts {
    pub min: u32,
    pub max: Option<u32>,
}

impl Counts {
    pub const ONCE: Self = Self::exactly(1);
    pub const STAR: Self = Self { min: 0, max: None };
    pub const OPTIONAL: Self = Self {
        min: 0,
        max: Some(1),
    };

    pub const fn exactly(count: u32) -> Self {
        Self {
            min: count,
            max: Some(count),
        }
    }
}

impl std::hash::Hash for Term {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        state.write_u64(self.0.hash);
    }
}

impl Term {
    fn new(shape: Shape) -> Self {
        let parts = shape.parts();
        let sizes = parts
            .iter()
            .fold(0, |sum: usize, part| sum.saturating_add(part.size()));
        let (own_size, is_nullable) = match &shape {
            Shape::Symbol(_) => (2, false),
            Shape::Binder(_) => (5, false),
            Shape::Union(parts) => (2 * parts.len(), parts.iter().any(Self::is_nullable)),
            Shape::Concat(parts) => (0, parts.iter().all(Self::is_nullable)),
            Shape::Repeat(body, counts) => {
                let parentheses = 2 * usize::from(matches!(body.shape(), Shape::Concat(_)));
                (1 + parentheses, counts.min == 0 || body.is_nullable())
            }
        };
        Self(Rc::new(Node {
            hash: FxBuildHasher.hash_one(&shape),
            size: sizes.saturating_add(own_size),
            height: 1 + parts.iter().map(Self::height).max().unwrap_or(0),
            is_nullable,
            shape,
        }))
    }

    pub fn epsilon() -> Self {
        Self::sequence(Vec::new())
    }

    pub fn symbol(symbol: Symbol) -> Self {
        Self::new(Shape::Symbol(symbol))
    }

    pub fn binder(body: Self) -> Self {
        Self::new(Shape::Binder(body))
    }

    pub fn sequence(mut parts: Vec<Self>) -> Self {
        if parts.len() == 1 {
            parts.remove(0)
        } else {
            Self::new(Shape::Concat(parts))
        }
    }

    /// The union of one or more parts. They are sorted, so that equal unions are equal terms.
    pub fn choice(mut parts: Vec<Self>) -> Self {
        if parts.len() == 1 {
            return parts.remove(0);
        }
        // Parts come nearly in order, and this is far less code than the library's sort.
        for next in 1..parts.len() {
            let place = parts[..next].partition_point(|part| part.order(&parts[next]).is_le());
            (place..next).rev().for_each(|at| parts.swap(at, at + 1));
        }
        Self::new(Shape::Union(parts))
    }

    pub fn repeat(body: Self, counts: Counts) -> Self {
        match counts {
            Counts::ONCE => body,
            Counts { max: Some(0), .. } => Self::epsilon(),
            _ => Self::new(Shape::Repeat(body, counts)),
        }
    }

    /// Shorter first, then by the symbols from the left. The hash would differ between platforms.
    fn order(&self, other: &Self) -> std::cmp::Ordering {
        let key = |term: &Self| match *term.shape() {
            Shape::Symbol(symbol) => (term.size(), Some(symbol), 0, None),
            Shape::Repeat(_, Counts { min, max }) => (term.size(), None, min + 1, max),
            _ => (term.size(), None, 0, None),
        };
        key(self).cmp(&key(other)).then_with(|| {
            let mut pairs = self.shape().parts().iter().zip(other.shape().parts());
            let unequal = pairs.find(|(left, right)| left != right);
            unequal.map_or(std::cmp::Ordering::Equal, |(left, right)| left.order(right))
        })
    }

    pub fn shape(&self) -> &Shape {
        &self.0.shape
    }

    /// Roughly the number of characters that it prints as.
    pub fn size(&self) -> usize {
        self.0.size
    }

    pub fn height(&self) -> usize {
        self.0.height
    }

    /// Whether the language has ε.
    pub fn is_nullable(&self) -> bool {
        self.0.is_nullable
    }

    /// The term as a concatenation.
    pub fn factors(&self) -> &[Self] {
        match self.shape() {
            Shape::Concat(parts) => parts,
            _ => std::slice::from_ref(self),
        }
    }

    /// The term as a union.
    pub fn alternatives(&self) -> &[Self] {
        match self.shape() {
            Shape::Union(parts) => parts,
            _ => std::slice::from_ref(self),
        }
    }

    /// The term as a repetition.
    pub fn counted(&self) -> (&Self, Counts) {
        match self.shape() {
            Shape::Repeat(body, counts) => (body, *counts),
            _ => (self, Counts::ONCE),
        }
    }
}

impl Shape {
    pub fn parts(&self) -> &[Term] {
        match self {
            Self::Symbol(_) => &[],
            Self::Binder(body) | Self::Repeat(body, _) => std::slice::from_ref(body),
            Self::Union(parts) | Self::Concat(parts) => parts,
        }
    }
}
