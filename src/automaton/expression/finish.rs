//! A finished term as an expression, in the forms that a textbook would print.

use super::simplify::union;
use super::term::{Counts, Shape, Term};
use crate::syntax::Expr;
use crate::word::{Alphabet, Symbol};

impl Term {
    /// For the body of `(a* b)^+`, the textbook's `(a + b)* b`; and its mirror image.
    fn any_number_with_one_end(&self) -> Option<Self> {
        let [first, last] = self.factors() else {
            return None;
        };
        let is_symbol = |term: &Self| matches!(term.shape(), Shape::Symbol(_));
        let any = |x: &Self, y: &Self| Self::repeat(union(x, y), Counts::STAR);
        Some(Self::sequence(match (first.counted(), last.counted()) {
            ((x, Counts::STAR), _) if is_symbol(last) => vec![any(x, last), last.clone()],
            (_, (x, Counts::STAR)) if is_symbol(first) => vec![first.clone(), any(x, first)],
            _ => return None,
        }))
    }

    pub fn to_expr(&self, alphabet: &Alphabet) -> Expr {
        let all = |parts: &[Self]| parts.iter().map(|part| part.to_expr(alphabet)).collect();
        match *self.shape() {
            Shape::Symbol(Symbol::Letter(index)) => {
                Expr::Letter(alphabet.letters()[usize::from(index)].clone())
            }
            Shape::Symbol(Symbol::Name(level)) => Expr::Name(level),
            Shape::Symbol(_) => unreachable!("brackets only occur as binders"),
            Shape::Binder(ref body) => Expr::Binder(Box::new(body.to_expr(alphabet))),
            Shape::Union(ref parts) => Expr::Union(all(parts)),
            Shape::Concat(ref parts) if parts.is_empty() => Expr::Epsilon,
            Shape::Concat(ref parts) => Expr::Concat(all(parts)),
            Shape::Repeat(ref body, Counts { min, max }) => {
                if (min, max) == (1, None)
                    && let Some(plainer) = body.any_number_with_one_end()
                {
                    return plainer.to_expr(alphabet);
                }
                let once = body.to_expr(alphabet);
                // `a a a` and `a b a b` are easier on the eye than their counted forms.
                if max == Some(min) && body.size() * (min as usize - 1) <= 4 {
                    return Expr::Concat(vec![once; min as usize]);
                }
                Expr::Repeat {
                    body: Box::new(once),
                    min,
                    max,
                }
            }
        }
    }
}
