//! What a label shows, once its escapes, entities and HTML tags are gone.

use std::fmt::Write;

use super::graph::Value;
use crate::syntax;

const ENTITIES: &str = "amp& lt< gt> quot\" apos' nbsp\u{A0} epsilonε epsiε lambdaλ emptyØ \
    rarr→ larr← lang⟨ rang⟩ Lang⟪ Rang⟫ ndash– comma, sol/ vert| \
    aumlä oumlö uumlü szligß eacuteé egraveè agraveà ccedilç ntildeñ";

/// LaTeX's names for ε, which files for dot2tex have. Graphviz would take `\l` for a line break.
const COMMANDS: [&str; 3] = ["epsilon", "varepsilon", "lambda"];

impl Value<'_> {
    /// The text that is drawn, with `\n` for each kind of line break.
    pub fn shown(&self) -> String {
        let (mut rest, mut shown) = (&*self.text, String::new());
        while let Some(first) = rest.chars().next() {
            rest = &rest[first.len_utf8()..];
            match first {
                '&' => shown.push(entity(&mut rest).unwrap_or('&')),
                '<' if self.is_html => shown.push_str(tag(&mut rest)),
                '\n' | '\r' | '\t' if self.is_html => shown.push(' '),
                '\\' if shown.ends_with('$') && is_command(rest) => shown.push('\\'),
                '\\' if !self.is_html => shown.extend(escaped(&mut rest)),
                '\r' if rest.starts_with('\n') => {}
                '\r' => shown.push('\n'),
                other => shown.push(other),
            }
        }
        shown
    }
}

/// Whether the rest of `$\rho$` comes next, which Graphviz would take for a line break.
fn is_command(rest: &str) -> bool {
    let after = rest.trim_start_matches(|ch: char| ch.is_ascii_alphabetic());
    rest.len() - after.len() > 1 && after.starts_with('$')
}

/// Reads what follows a backslash.
fn escaped(rest: &mut &str) -> Option<char> {
    if let Some(after) = COMMANDS.iter().find_map(|name| rest.strip_prefix(name)) {
        *rest = after;
        return Some('ε');
    }
    let next = rest.chars().next()?;
    *rest = rest
        .strip_prefix("\r\n")
        .unwrap_or(&rest[next.len_utf8()..]);
    match next {
        'n' | 'l' | 'r' => Some('\n'),
        // Graphviz breaks long lines of its output so.
        '\n' | '\r' => None,
        other => Some(other),
    }
}

/// Reads what follows an `&`, if that is an entity.
fn entity(rest: &mut &str) -> Option<char> {
    let end = rest.bytes().take(12).position(|byte| byte == b';')?;
    let name = &rest[..end];
    let character = match name.strip_prefix('#') {
        Some(number) => char::from_u32(match number.strip_prefix(['x', 'X']) {
            Some(digits) => u32::from_str_radix(digits, 16).ok()?,
            None => number.parse().ok()?,
        }),
        None => (ENTITIES.split(' '))
            .find_map(|entry| entry.strip_prefix(name)?.parse().ok())
            .or_else(|| ('Α'..='ϕ').find(|&ch| syntax::greek_command(ch) == Some(name))),
    }?;
    *rest = &rest[end + 1..];
    Some(character)
}

/// Reads what follows a `<` in HTML, and returns what stands for the tag.
fn tag(rest: &mut &str) -> &'static str {
    let (tag, after) = rest.split_once('>').unwrap_or((rest, ""));
    *rest = after;
    let name = tag.split(|ch: char| !ch.is_ascii_alphabetic()).next();
    match name.unwrap_or_default().to_ascii_lowercase().as_str() {
        "br" | "tr" => "\n",
        "sub" => "_",
        _ => "",
    }
}

/// The text between quotes that is shown as `text`.
pub fn escape(text: &str) -> String {
    let mut escaped = String::new();
    for ch in text.chars() {
        match ch {
            '\\' | '"' => escaped.extend(['\\', ch]),
            '&' => escaped.push_str("&amp;"),
            _ if ch.is_control() => _ = write!(escaped, "&#{};", u32::from(ch)),
            _ => escaped.push(ch),
        }
    }
    escaped
}
