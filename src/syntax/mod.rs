//! Text to expressions and words, and back.

mod error;
mod expr;
mod latex;
mod lex;
mod notes;
mod parse;
mod print;
mod scope;
mod span;
#[cfg(test)]
mod tests;
mod token;
mod unicode;
mod word;

pub use error::Error;
pub use expr::Expr;
pub(crate) use latex::greek_command;
pub use notes::{Mend, Note};
pub use parse::{Options, parse};
pub use print::{canonical, expr_tokens, plain, suffix_tokens, word_ascii, word_tokens};
pub use span::Span;
pub use token::{Token, TokenKind};
pub use word::{TypedSymbol, TypedWord, parse_letters, parse_word};
