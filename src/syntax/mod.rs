//! Text to expressions and words, and back.

mod error;
mod expr;
mod label;
mod latex;
mod lex;
mod mend;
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
pub use label::{
    characters, comma_parts, is_expression, is_quote, next_comma, plain_letter, split_quoted,
    typeset_letter,
};
pub(crate) use latex::greek_command;
pub use mend::Mend;
pub use notes::{LIKE_EPSILON, Note, looks_like_word};
pub use parse::{Options, parse, parse_over};
pub use print::{canonical, expr_tokens, plain, quote, suffix_tokens, word_ascii, word_tokens};
pub use span::Span;
pub use token::{Token, TokenKind};
pub use unicode::picture;
pub use word::{TypedSymbol, TypedWord, parse_letters, parse_word};
