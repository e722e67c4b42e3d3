//! Doubts about a typed word.

use super::{LIKE_EPSILON, Note, Typed};
use crate::syntax::lex::Lexeme;
use crate::syntax::{Span, TypedSymbol, quote};
use crate::word::{Alphabet, Symbol};

impl Typed<'_> {
    /// A lookalike of ε that is not in Σ.
    pub(super) fn foreign_epsilon(self, symbols: &[TypedSymbol]) -> Option<Note> {
        let [
            TypedSymbol {
                symbol: None,
                spelling,
                span,
            },
        ] = symbols
        else {
            return None;
        };
        let is_like = LIKE_EPSILON.contains(&&**spelling);
        self.constant(vec![*span], "the empty word", "ε")
            .filter(|_| is_like)
    }

    /// `<n n>`, whose `n` is no letter and was meant to name the binder.
    pub(super) fn dotless_binder(self, symbols: &[TypedSymbol]) -> Option<Note> {
        let name = symbols.windows(2).find_map(|pair| {
            let [opener, name] = pair else { return None };
            let is_bare = !opener.span.of(self.text).ends_with('.');
            (opener.symbol == Some(Symbol::Open) && is_bare && name.symbol.is_none())
                .then_some(name)
        })?;
        let named = format!("{}.", name.span.of(self.text));
        let message = format!("To name a binder, put a dot after the name: <{named}");
        self.note(message, "Add the dot", vec![(name.span, named)])
    }

    /// The dot of `3.14`, where the letters are the ten digits and the dot is none.
    pub(super) fn decimal_point(self, alphabet: &Alphabet) -> Option<Note> {
        let is_decimal = (0..10).all(|digit| alphabet.symbol(&digit.to_string()).is_some());
        let is_digit = |ch: char| ch.is_ascii_digit();
        let is_point = |(lexeme, place): &&(Lexeme, Span)| {
            *lexeme == Lexeme::Sign('.')
                && self.text[..place.start].ends_with(is_digit)
                && self.text[place.end..].starts_with(is_digit)
        };
        let points = self.lexemes.iter().filter(is_point);
        let edits = points.map(|(_, place)| (*place, "'.'".into())).collect();
        let message = "A dot only joins symbols here, so it is left out. As a letter it is '.'.";
        (self.note(message.into(), "Write '.'", edits)).filter(|_| is_decimal && !self.has('<'))
    }

    /// White space between symbols, where a space is also a letter. Whoever quotes knows the difference.
    pub(super) fn space(self, alphabet: &Alphabet) -> Option<Note> {
        let is_quoted = |(_, place): &(Lexeme, Span)| place.of(self.text).contains(' ');
        let is_ambiguous = alphabet.symbol(" ").is_some() && self.text.contains(' ');
        if !is_ambiguous || self.lexemes.iter().any(is_quoted) {
            return None;
        }
        let place = |(start, _)| Span {
            start,
            end: start + 1,
        };
        let edits = self
            .text
            .match_indices(' ')
            .map(|found| (place(found), "' '".into()));
        // With quotes in it, the word's other signs need them too.
        let is_bare_sign = |letter: &str, place: &Span| {
            letter == place.of(self.text) && !letter.contains(char::is_alphanumeric)
        };
        let signs = self
            .lexemes
            .iter()
            .filter_map(|(lexeme, place)| match lexeme {
                Lexeme::Quoted(letter) if is_bare_sign(letter, place) => {
                    Some((*place, quote(letter)))
                }
                _ => None,
            });
        let message = "A space only parts symbols here, so it is left out. As a letter it is ' '.";
        self.note(message.into(), "Write ' '", edits.chain(signs).collect())
    }
}
