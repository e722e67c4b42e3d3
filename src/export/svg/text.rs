//! Prose, words and expressions in SVG. A user's letter never becomes markup.

use super::{ACCENT, Block, RIGHT, SOFT};
use crate::syntax::{Token, TokenKind};
use crate::trace::{Entry, Piece, Text};
use crate::word::Depth;

/// The colours of names and their binders, which repeat by level.
const LEVELS: [&str; 3] = ["#0b6c70", ACCENT, "#8b3a9e"];
/// The size of a subscript, and how far it is lowered, in ems.
const INDEX_SIZE: f64 = 0.72;
const INDEX_DROP: f64 = 0.2;
/// From one baseline to the next, in ems.
pub const LEADING: f64 = 1.3;

pub fn level_colour(level: Depth) -> &'static str {
    LEVELS[usize::from(level) % LEVELS.len()]
}

/// Text for an element. XML has no way to spell most control characters.
pub fn escape(text: &str) -> String {
    (text.replace('&', "&amp;"))
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace(|ch: char| ch.is_control(), " ")
        .replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}")
}

/// The reader's font is not known, so there is room for one that is this much wider than Times.
const SLACK: f64 = 1.16;

/// Roughly the width in Times, in ems.
fn advance(ch: char) -> f64 {
    match ch {
        ' ' | '.' | ',' | ':' | ';' | '\'' | '’' | '|' | 'i' | 'j' | 'l' => 0.28,
        'f' | 't' | 'r' | 'I' | '(' | ')' | '[' | ']' | '-' | '/' | '!' | '·' => 0.36,
        'm' | 'w' | '+' | '=' | '<' | '>' | '&' | '%' | '@' => 0.76,
        'M' | 'W' | '…' | '\u{2e80}'.. => 1.0,
        'A'..='Z' | '\u{2000}'.. => 0.72,
        _ => 0.51,
    }
}

/// Characters of one look.
#[derive(Clone, Default)]
struct Span {
    text: String,
    italic: bool,
    is_index: bool,
    colour: Option<&'static str>,
}

impl Span {
    fn width(&self) -> f64 {
        let size = if self.is_index { INDEX_SIZE } else { 1.0 };
        SLACK * size * self.text.chars().map(advance).sum::<f64>()
    }
}

/// Text on one baseline.
#[derive(Clone, Default)]
pub struct Line(Vec<Span>);

impl Line {
    pub fn of(text: &Text) -> Self {
        let piece = |piece: &Piece| match piece {
            Piece::Plain(words) => Self::plain(words),
            Piece::Math(tokens) => Self::math(tokens),
            Piece::State(number) => Self::indexed('q', number),
            Piece::Hypothesis(number) => Self::indexed('H', number),
            Piece::Entry(entry) => Self::entry(*entry, None),
            Piece::Output(text) => Self::entry(Entry::Output, Some(text)),
        };
        Self(text.0.iter().flat_map(|part| piece(part).0).collect())
    }

    pub fn plain(text: &str) -> Self {
        let span = |word: &str| Span {
            text: word.into(),
            ..Span::default()
        };
        Self(text.split_inclusive(' ').map(span).collect())
    }

    pub fn math(tokens: &[Token]) -> Self {
        let span = |token: &Token| Span {
            text: token.text.clone(),
            italic: token.kind == TokenKind::Letter,
            is_index: false,
            colour: (token.level > 0).then(|| level_colour(token.level)),
        };
        Self(tokens.iter().map(span).collect())
    }

    /// Symbols with commas between them.
    pub fn listed(symbols: &[Token]) -> Self {
        let symbols: Vec<_> = symbols.chunks(1).map(|one| Self::math(one).0).collect();
        Self(symbols.join(&Self::plain(", ").0[0]))
    }

    /// `q` with a subscript.
    pub fn indexed(letter: char, index: impl ToString) -> Self {
        let span = |text: String, is_index: bool| Span {
            text,
            italic: !is_index,
            is_index,
            colour: None,
        };
        Self(vec![
            span(letter.into(), false),
            span(index.to_string(), true),
        ])
    }

    /// An answer, or a machine's output. The empty output is ε.
    pub fn entry(entry: Entry, output: Option<&str>) -> Self {
        Self(vec![Span {
            text: match output {
                Some("") => "ε".into(),
                Some(text) => text.into(),
                None => entry.to_string(),
            },
            colour: match entry {
                Entry::Member => Some(RIGHT),
                Entry::Illegal | Entry::Pending => Some(SOFT),
                _ => None,
            },
            ..Span::default()
        }])
    }

    pub fn then(mut self, more: Self) -> Self {
        self.0.extend(more.0);
        self
    }

    pub fn width(&self, size: f64) -> f64 {
        size * self.0.iter().map(Span::width).sum::<f64>()
    }

    /// Centred on a point.
    pub fn centred(&self, at: (f64, f64), size: f64) -> String {
        self.element(at, size, " text-anchor=\"middle\"")
    }

    /// Starting at a point, which is halfway up the line.
    pub fn starting(&self, at: (f64, f64), size: f64) -> String {
        self.element(at, size, "")
    }

    fn element(&self, (x, y): (f64, f64), size: f64, anchor: &str) -> String {
        // The override keeps letters of right-to-left scripts in the order of the word.
        let is_mixed = self
            .0
            .iter()
            .any(|span| span.italic && !span.text.is_ascii());
        let order = if is_mixed {
            " unicode-bidi=\"bidi-override\""
        } else {
            ""
        };
        let y = y + 0.3 * size;
        let mut svg =
            format!("<text x=\"{x:.1}\" y=\"{y:.1}\" font-size=\"{size}\"{anchor}{order}>");
        let mut is_lowered = false;
        for span in &self.0 {
            let mut looks = String::new();
            if std::mem::replace(&mut is_lowered, span.is_index) != span.is_index {
                let sign = if is_lowered { "" } else { "-" };
                looks += &format!(" dy=\"{sign}{:.1}\"", INDEX_DROP * size);
            }
            if span.is_index {
                looks += &format!(" font-size=\"{:.1}\"", INDEX_SIZE * size);
            }
            if span.italic {
                looks += " font-style=\"italic\"";
            }
            if let Some(colour) = span.colour {
                looks += &format!(" fill=\"{colour}\"");
            }
            svg += &match looks.is_empty() {
                true => escape(&span.text),
                false => format!("<tspan{looks}>{}</tspan>", escape(&span.text)),
            };
        }
        svg + "</text>\n"
    }

    /// Broken after spaces into lines of at most `width`, and inside a word that is longer.
    pub(super) fn paragraph(&self, size: f64, colour: &str, width: f64) -> Block {
        let mut lines: Vec<Self> = Vec::new();
        for word in self.0.split_inclusive(|span| span.text.ends_with(' ')) {
            let is_long = Self(word.into()).width(size) > width;
            for part in word.chunks(if is_long { 1 } else { word.len() }) {
                let part = Self(part.into());
                match lines.last_mut() {
                    Some(line) if line.width(size) + part.width(size) <= width => {
                        line.0.extend(part.0);
                    }
                    _ => lines.push(part),
                }
            }
        }
        let mut block = Block::default();
        for line in lines {
            block.markup += &line.starting((0.0, block.height + size * LEADING / 2.0), size);
            block.width = block.width.max(line.width(size));
            block.height += size * LEADING;
        }
        block.markup = format!("<g fill=\"{colour}\">\n{}</g>\n", block.markup);
        block
    }
}
