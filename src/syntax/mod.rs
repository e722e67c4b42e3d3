//! Text to expressions and words, and back.

mod expr;
mod token;

pub use expr::Expr;
pub use token::{Token, TokenKind};
