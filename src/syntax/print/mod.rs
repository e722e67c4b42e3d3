//! Expressions and words to text that reads back the same, with or without words mode.

mod expr;
mod letter;
mod word;

pub use expr::{canonical, expr_tokens};
pub use letter::{QUOTES, quote};
pub(super) use word::is_compact;
pub use word::{suffix_tokens, word_ascii, word_tokens};

use super::{Token, TokenKind};
use crate::word::Depth;

/// The tokens' texts, joined.
pub fn plain(tokens: &[Token]) -> String {
    tokens.iter().map(|token| token.text.as_str()).collect()
}

/// Like [`plain`], with `<` and `>` for the brackets of binders.
fn ascii(tokens: &[Token]) -> String {
    let text = |token: &Token| match token.kind {
        TokenKind::Open => format!("<{}.", token.level),
        TokenKind::Close => ">".into(),
        _ => token.text.clone(),
    };
    tokens.iter().map(text).collect()
}

fn token(kind: TokenKind, text: impl Into<String>, level: Depth) -> Token {
    Token {
        kind,
        text: text.into(),
        level,
    }
}

fn space() -> Token {
    token(TokenKind::Space, " ", 0)
}

fn name(level: Depth) -> Token {
    token(TokenKind::Name, level.to_string(), level)
}
