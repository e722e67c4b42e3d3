//! What the readers of files need to know about letters, so that theirs can be typed.

use super::lex::{Lexeme, lex};
use super::print::QUOTES;
use super::{Expr, Options, parse, unicode};

/// The longest letter in curly quotes, or label in brackets, that is looked for. It keeps the search
/// for a closing sign from reading a long line again at each opening one.
const REACH: usize = 1_000;
/// The same for brackets inside one another.
const NESTING: u32 = 8;

/// A letter from a file, in the form that it has when it is typed between quotes.
pub fn plain_letter(text: &str) -> String {
    let pictured = text.parse().ok().and_then(unicode::pictured);
    if let Some(control) = pictured.or(unicode::picture(text).and_then(unicode::pictured)) {
        return control.into();
    }
    let is_break = |ch: char| ch.is_control() || matches!(ch, '\u{2028}' | '\u{2029}');
    unicode::quoted_letter(&text.replace(is_break, " "))
}

/// The letter or constant that a label has in LaTeX or in mathematical type: `\rho`, `𝜀`, `l₁`.
pub fn typeset_letter(label: &str) -> Option<String> {
    let is_typeset = label.starts_with('\\') || !label.is_ascii();
    match &lex(Some(label).filter(|_| is_typeset && label.len() < 32)?).ok()?[..] {
        [(Lexeme::Sign('ε'), _)] => Some("ε".into()),
        [(Lexeme::Run(units), span)] if units.len() == 1 && span.of(label) == label => {
            Some(units[0].text.clone())
        }
        _ => None,
    }
}

/// The visible characters of a text, each with its accents.
pub fn characters(text: &str) -> Vec<String> {
    let glyphs = unicode::glyphs(text).into_iter();
    glyphs.map(|glyph| glyph.span.of(text).into()).collect()
}

/// Whether a character opens a quoted letter.
pub fn is_quote(ch: char) -> bool {
    QUOTES.iter().any(|pair| pair.0 == ch)
}

/// The letter in quotes with which a text starts, and the rest.
pub fn split_quoted(text: &str) -> Option<(&str, &str)> {
    let &(open, close) = QUOTES.iter().find(|pair| text.starts_with(pair.0))?;
    let rest = &text[open.len_utf8()..];
    // The search for a straight quote ends at the next opening one anyway.
    let reach = if open == close { usize::MAX } else { REACH };
    let (end, _) = rest
        .char_indices()
        .take(reach)
        .find(|&(_, ch)| ch == close)?;
    (end > 0).then(|| (&rest[..end], &rest[end + close.len_utf8()..]))
}

/// Where the first comma outside brackets is, or the text's length. A bracket that is never
/// closed, or that stands alone as in `(, )`, is a letter.
pub fn next_comma(text: &str) -> usize {
    let (mut open, mut first) = (0, None);
    for (at, byte) in text.bytes().enumerate() {
        match byte {
            b',' if open == 0 || (first.is_none() && text[..at].trim().len() == 1) => return at,
            b',' => _ = first.get_or_insert(at),
            b'(' | b'[' | b'{' => open += 1,
            b')' | b']' | b'}' if open > 1 => open -= 1,
            b')' | b']' | b'}' => (open, first) = (0, None),
            _ => {}
        }
        if first.is_some_and(|first| at - first > REACH || open > NESTING) {
            break;
        }
    }
    first.unwrap_or(text.len())
}

/// The parts between the commas outside brackets, trimmed.
pub fn comma_parts(mut text: &str) -> Vec<&str> {
    let mut parts = Vec::new();
    loop {
        let (part, rest) = text.split_at(next_comma(text));
        parts.push(part.trim());
        match rest.strip_prefix(',') {
            Some(rest) => text = rest,
            None => return parts,
        }
    }
}

/// Whether a label is a regular expression, as `aa*b` and `0+1` are, and `SYN+ACK` and `*` not.
pub fn is_expression(label: &str) -> bool {
    let is_textbook_word = |run: &str| {
        let mut letters: Vec<char> = run.chars().collect();
        letters.sort_unstable();
        letters.dedup();
        letters.len() <= 2
    };
    let has_union = label.contains(['+', '|', '∪'])
        && label
            .split(|ch: char| !ch.is_alphanumeric())
            .all(is_textbook_word);
    let has_star = label.contains('*') && !label.contains(" *");
    // Definitions and wide ranges would be slow to read, label after label.
    let is_costly = label.contains(['=', '≜', '≔', '≝', '＝', '\\'])
        || (!label.is_ascii() && label.contains('-'));
    (has_union || has_star)
        && !is_costly
        && parse(label, Options::default())
            .is_ok_and(|parsed| !matches!(parsed.expr, Expr::Letter(_)))
}
