//! The likeliest correction of an error, which needs the whole text.

use super::error::{Error, Kind};
use super::lex::{Lexeme, lex_expression};
use super::parse::is_valid;
use super::print::quote;
use super::{Options, Span};

/// What other tools, and other keyboards, have for ε.
const OTHER_EPSILONS: [&str; 7] = ["$", "!", "∈", "∊", "€", "@epsilon", "\\e"];

/// A correction that one click can make.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mend {
    /// What the correction does, short enough for a button.
    pub label: String,
    /// The whole text afterwards.
    pub text: String,
    /// Whether words mode is on afterwards.
    pub words: bool,
}

impl Mend {
    /// Puts a new text in each of some places, which must not overlap.
    pub(super) fn new(
        label: &str,
        text: &str,
        mut edits: Vec<(Span, String)>,
        options: Options,
    ) -> Self {
        edits.sort();
        let (mut mended, mut done) = (String::new(), 0);
        for (place, new) in edits {
            mended.extend([&text[done..place.start.max(done)], &new]);
            done = place.end.max(done);
        }
        Self {
            label: label.into(),
            text: mended + &text[done..],
            words: options.words,
        }
    }

    /// `(A) & ~(B)` for `A − B`, which reaches as far as the brackets or the statement around its sign.
    pub(super) fn difference(text: &str, sign: Span, options: Options) -> Option<Self> {
        let before = text[..sign.start].char_indices().rev();
        let start = boundary(before, ")]}>", "([{<").map_or(0, |at| at + 1);
        let after = boundary(text[sign.end..].char_indices(), "([{<", ")]}>");
        let end = after.map_or(text.len(), |at| sign.end + at);
        let (left, right) = (&text[start..sign.start], &text[sign.end..end]);
        // A binder's name stays in front.
        let name = left.find('.').filter(|_| text[..start].ends_with('<'));
        let (name, left) = left.split_at(name.map_or(0, |dot| dot + 1));
        let (space, left) = left.split_at(left.len() - left.trim_start().len());
        let new = format!("{name}{space}({}) & ~({})", left.trim_end(), right.trim());
        let mend = Self::new("Write & ~", text, vec![(Span { start, end }, new)], options);
        // A further difference gets its own mend afterwards.
        (!left.is_empty() && !right.trim().is_empty()).then_some(mend)
    }

    /// Makes `^+` of each `+` that hugs its left operand and not its right, and of any at `also`.
    fn pluses(text: &str, also: Option<Span>, options: Options) -> Self {
        let is_postfix = |place: &Span| {
            let (before, after) = (&text[..place.start], &text[place.end..]);
            let ends_operand = |ch: char| ch.is_alphanumeric() || ")]}>'\"".contains(ch);
            let is_loose = |ch: char| ch.is_whitespace() || ")|;>".contains(ch);
            also == Some(*place)
                || (before.ends_with(ends_operand) && after.chars().next().is_none_or(is_loose))
        };
        let lexemes = lex_expression(text).unwrap_or_default().into_iter();
        let pluses =
            lexemes.filter_map(|(lexeme, place)| (lexeme == Lexeme::Sign('+')).then_some(place));
        let edits = pluses.filter(is_postfix).map(|place| (place, "^+".into()));
        Self::new("Write ^+", text, edits.collect(), options)
    }

    /// The text between slashes, if it can be read so.
    pub(super) fn slashes(text: &str, options: Options) -> Option<Self> {
        let text = format!("/{}/", text.trim());
        is_valid(&text, options).then(|| Self {
            label: "Add the slashes".into(),
            text,
            words: options.words,
        })
    }
}

/// Going outwards from a place, the first bracket that was not opened on the way, or a statement's end.
fn boundary(
    mut way: impl Iterator<Item = (usize, char)>,
    opens: &str,
    closes: &str,
) -> Option<usize> {
    let mut open = 0;
    let found = way.find(|&(_, ch)| {
        open += i32::from(opens.contains(ch)) - i32::from(closes.contains(ch));
        open < 0 || (open == 0 && "=;\n".contains(ch))
    });
    found.map(|(at, _)| at)
}

/// The fault behind an error that is only its consequence.
fn cause(error: &Error, text: &str, options: Options) -> Option<Error> {
    let (span, mend) = (error.span(), |mend| Some(Box::new(mend)));
    let (before, after) = (&text[..span.start], &text[span.end..]);
    let is_spaced = before.ends_with(' ') && after.starts_with(' ');
    match (&error.kind, span.of(text)) {
        (Kind::Character(_), "→" | "⟶") | (Kind::Command(_), "\\to" | "\\rightarrow") => {
            Some(Kind::Grammar.at(span))
        }
        (Kind::Character(_), "-") if after.starts_with('>') => Some(Kind::Grammar.at(span)),
        (Kind::Character(_) | Kind::Command(_), sign)
            if matches!(sign, "∖" | "\\setminus" | "\\backslash")
                || (is_spaced && "-−–".contains(sign)) =>
        {
            let mend = mend(Mend::difference(text, span, options)?);
            Some(Error {
                mend,
                ..Kind::Difference.at(span)
            })
        }
        // A `+` at the end of a line has joined it to the next.
        (Kind::Cycle(..) | Kind::Definition | Kind::Character(_), _) => {
            let ends_line = |&(at, _): &(usize, &str)| text[at + 1..].starts_with(['\r', '\n']);
            let (start, _) = text.match_indices('+').find(ends_line)?;
            let mended = Mend::pluses(text, None, options);
            is_valid(&mended.text, options).then(|| Error {
                mend: mend(mended),
                ..Kind::DanglingPlus.at(Span {
                    start,
                    end: start + 1,
                })
            })
        }
        _ => None,
    }
}

/// Adds the mend to an error in an expression, and names the habit that it comes from.
pub(super) fn in_expression(mut error: Error, text: &str, options: Options) -> Error {
    if let Some(cause) = cause(&error, text, options) {
        return cause;
    }
    if is_programmers(&error, text)
        && let Some(mend) = Mend::slashes(text, options)
    {
        error.kind = Kind::Programmers(Box::new(error.kind));
        error.mend = Some(Box::new(mend));
        return error;
    }
    in_word(error, text, options)
}

/// Adds the mend to any error.
pub(super) fn in_word(mut error: Error, text: &str, options: Options) -> Error {
    let span = error.span();
    let epsilons = other_epsilons(text, span);
    if let Some(first) = epsilons.iter().find(|place| place.start == span.start) {
        let mut error = Kind::OtherEpsilon(first.of(text).into()).at(*first);
        let edits = epsilons
            .into_iter()
            .map(|place| (place, "ε".into()))
            .collect();
        error.mend = Some(Box::new(Mend::new("Write ε", text, edits, options)));
        return error;
    }
    let write = |new: String| (format!("Write {new}"), span, new);
    let (label, place, new) = match &error.kind {
        Kind::DanglingPlus => {
            error.mend = Some(Box::new(Mend::pluses(text, Some(span), options)));
            return error;
        }
        Kind::Comma => write("+".into()),
        Kind::Unbound(letter) | Kind::Character(letter) => write(quote(letter)),
        Kind::UnboundInRange { from, to, .. } => write(format!("'{from}'-'{to}'")),
        Kind::EmptyQuote => write("ε".into()),
        Kind::BinarySet => write("(1+0)".into()),
        Kind::BackwardCount { min, max } => write(format!("{{{max},{min}}}")),
        Kind::BackwardRange { from, to } => write(format!("{to}-{from}")),
        Kind::UnclosedSlash => (
            "Add /".into(),
            span,
            format!("{}/", span.of(text).trim_end()),
        ),
        &Kind::Unclosed {
            closer,
            before: end,
        } => (
            format!("Add {closer}"),
            Span { start: end, end },
            closer.into(),
        ),
        Kind::Unopened(_)
        | Kind::Dollar
        | Kind::Control(_)
        | Kind::DanglingComma
        | Kind::OperatorInWord(_) => ("Remove it".into(), span, String::new()),
        _ => return error,
    };
    error.mend = Some(Box::new(Mend::new(
        &label,
        text,
        vec![(place, new)],
        options,
    )));
    error
}

/// Whether a text that cannot be read has what only a programmer's expression would.
fn is_programmers(error: &Error, text: &str) -> bool {
    let text = text.trim();
    let is_escape = |name: &str| {
        name.starts_with(|ch: char| "dDwWsStnr".contains(ch) || ch.is_ascii_punctuation())
    };
    // In `a+$` and `a|$` the sign is an operand, unless `+` cannot be the union.
    let ends_anchored = text.strip_suffix('$').is_some_and(|rest| {
        let is_operand = match rest.trim_end().chars().next_back() {
            Some('+') => !rest.contains(['|', ']']),
            last => last.is_none_or(|ch| ch == '|'),
        };
        !is_operand && !rest.contains('$')
    });
    let has_sign = ["[^", "(?", ".*", ".+", ".?", ".{", "+?"]
        .iter()
        .any(|sign| text.contains(sign))
        || text.starts_with('^')
        || ends_anchored;
    // A `+` after a class, or one that dangles beside `|`, would be one or more.
    let repeats = text.contains("]+") || (error.kind == Kind::DanglingPlus && text.contains('|'));
    let is_suspect = has_sign
        || matches!(&error.kind, Kind::Command(name) if is_escape(name))
        || (repeats && !text.contains([' ', '~', '\'', '^']));
    // These have no place between slashes, where they would become letters.
    let is_textbook =
        text.starts_with('/') || text.contains(['ε', '∅', '∪', '⟨']) || has_binder(text);
    is_suspect && !is_textbook && !error.is_limit()
}

/// Whether a text has `<n.`, which a programmer's has not.
fn has_binder(text: &str) -> bool {
    text.split('<').skip(1).any(|after| {
        let rest = after.trim_start_matches(|ch: char| ch.is_alphanumeric());
        rest.len() < after.len() && rest.starts_with('.')
    })
}

/// Each place where the sign at `span` stands alone as an operand, if it is one for ε.
fn other_epsilons(text: &str, span: Span) -> Vec<Span> {
    let is_here = |sign: &&str| text[span.start..].starts_with(sign);
    let Some(sign) = OTHER_EPSILONS.into_iter().find(is_here) else {
        return Vec::new();
    };
    let places = text.match_indices(sign).map(|(start, _)| Span {
        start,
        end: start + sign.len(),
    });
    let is_alone = |place: &Span| {
        let before = text[..place.start].trim_end().chars().next_back();
        let after = text[place.end..].trim_start_matches(' ').chars().next();
        before.is_none_or(|ch| "+|∪({,=".contains(ch))
            && after.is_none_or(|ch| "+|∪)},;>*\r\n".contains(ch))
    };
    places.filter(is_alone).collect()
}
