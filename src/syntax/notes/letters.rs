//! Operators and constants that were typed as letters.

use super::{Note, Typed};
use crate::syntax::lex::Lexeme;
use crate::syntax::print::quote;
use crate::syntax::scope::Piece;
use crate::syntax::{Expr, Span, canonical};

/// Letters that are typed for ε, and for ∅.
pub const LIKE_EPSILON: [&str; 7] = ["Λ", "ɛ", "Ɛ", "є", "Є", "ℇ", "Ԑ"];
const LIKE_EMPTY: [&str; 6] = ["Φ", "φ", "ϕ", "ɸ", "Ф", "ø"];

/// What stands on one side of a letter.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Side {
    Operand,
    Union,
    /// Another operator, a bracket that holds the letter, or the statement's end.
    Other,
}

impl Typed<'_> {
    /// `free` are the letters typed without quotes, and `letters` is Σ.
    pub(super) fn lookalikes(self, free: &[&Piece], letters: &[String]) -> Vec<Note> {
        let places = |spellings: &[&str]| -> Vec<Span> {
            let pieces = free
                .iter()
                .filter(|piece| spellings.contains(&&*piece.text));
            pieces.map(|piece| piece.span).collect()
        };
        let is_lookalike = |letter: &str| {
            letter == "Σ" || LIKE_EPSILON.contains(&letter) || LIKE_EMPTY.contains(&letter)
        };
        let plain: Vec<&str> = letters
            .iter()
            .map(String::as_str)
            .filter(|l| !is_lookalike(l))
            .collect();
        // Among other Greek letters, Σ and φ are plainly letters too.
        let is_foreign = |letter: &&str| {
            letter
                .chars()
                .any(|ch| !ch.is_ascii() && ch.is_alphabetic())
        };
        let is_latin = !plain.iter().any(is_foreign);
        let is_capital =
            |letter: &&str| letter.chars().any(|ch| !ch.is_ascii() && ch.is_uppercase());
        let mut empty = places(&LIKE_EMPTY);
        empty.retain(|&place| place.of(self.text) != "ø" || self.is_alternative(place));
        let mut epsilon = places(&LIKE_EPSILON);
        if is_among(&plain, &["0", "1", "2", "e"]) || is_among(&plain, &["a", "b", "e"]) {
            let all = places(&["e"]);
            let stands_alone = plain.len() > 2 && all.iter().all(|&e| self.is_alternative(e));
            epsilon.extend(all.into_iter().filter(|_| stands_alone));
        }
        let has_union = self
            .lexemes
            .iter()
            .any(|(lexeme, _)| side(lexeme, "") == Side::Union);
        let small_union = |sign| {
            let is_textbook = is_among(&plain, &["0", "1", "2", sign])
                || is_among(&plain, &["a", "b", "c", sign]);
            self.union(places(&[sign]), false)
                .filter(|_| is_textbook && !has_union)
        };
        let mut notes: Vec<Note> = [
            self.constant(epsilon, "the empty word", "ε")
                .filter(|_| is_latin),
            self.constant(empty, "the empty set", "∅")
                .filter(|_| is_latin),
            self.union(places(&["U"]), !has_other_capital(&plain, "U")),
            small_union("u"),
            small_union("v"),
            self.union(self.runs("or"), false).filter(|_| !has_union),
            self.language(places(&["L"]))
                .filter(|_| !has_other_capital(&plain, "LU")),
        ]
        .into_iter()
        .flatten()
        .collect();
        if !plain.iter().any(is_capital) {
            // The `U` of `Σ* U 0` is no letter of the alphabet that is meant.
            let is_meant =
                |letter: &&str| notes.iter().all(|note| note.span.of(self.text) != *letter);
            let meant: Vec<&str> = plain.iter().copied().filter(is_meant).collect();
            notes.extend(self.sigma(places(&["Σ"]), &meant));
        }
        notes
    }

    /// The places of the runs that spell a word.
    fn runs(self, word: &str) -> Vec<Span> {
        let places = self.lexemes.iter().map(|(_, place)| *place);
        places.filter(|place| place.of(self.text) == word).collect()
    }

    fn sigma(self, places: Vec<Span>, others: &[&str]) -> Option<Note> {
        let letters = match others {
            _ if is_among(others, &["a", "b"]) => &["a", "b"],
            _ if is_among(others, &["0", "1"]) => &["0", "1"],
            _ => others,
        };
        let spell = |letter: &&str| match canonical(&Expr::Letter((*letter).into())) {
            digit if digit.parse::<u8>().is_ok() && self.has('<') => quote(&digit),
            other => other,
        };
        let list: Vec<String> = letters.iter().map(spell).collect();
        let definition = format!("Σ = {{{}}}", list.join(", "));
        let label = if list.len() <= 4 {
            format!("Add {definition}")
        } else {
            "Define Σ".into()
        };
        let message = "Σ is read as one letter here, and not as the alphabet. To mean any letter, define it first.";
        let edit = (self.lexemes.first()?.1.before(), definition + "; ");
        Some(Note {
            span: *places.first()?,
            ..self.note(message.into(), &label, vec![edit])?
        })
    }

    pub(super) fn constant(self, places: Vec<Span>, meaning: &str, sign: &str) -> Option<Note> {
        let typed = places.first()?.of(self.text);
        let message = format!("{typed} is read as a letter. For {meaning}, write {sign}.");
        let edits = places
            .into_iter()
            .map(|place| (place, sign.into()))
            .collect();
        self.note(message, &format!("Write {sign}"), edits)
    }

    /// A letter that always stands between two operands. Where it may be one of its like, as in
    /// `LRUD`, it must also be set off by spaces, and no other letter may be.
    fn union(self, places: Vec<Span>, is_odd_one: bool) -> Option<Note> {
        let typed = places.first()?.of(self.text);
        let is_spaced = |place: Span| {
            self.text[..place.start].ends_with(' ') && self.text[place.end..].starts_with(' ')
        };
        let is_sign = |run: &(Lexeme, Span)| run.1.of(self.text) == typed;
        let has_spaced_letters = self.lexemes.windows(2).any(|pair| {
            matches!(pair, [(Lexeme::Run(_), _), (Lexeme::Run(_), _)]) && !pair.iter().any(is_sign)
        });
        let is_infix = |&place: &Span| {
            self.sides(place) == (Side::Operand, Side::Operand)
                && (is_odd_one || (is_spaced(place) && !has_spaced_letters))
        };
        if !places.iter().all(is_infix) {
            return None;
        }
        let letters = if typed.len() > 1 && !self.options.words {
            "letters"
        } else {
            "a letter"
        };
        let message = format!("{typed} is read as {letters}. For a union, write + or ∪.");
        self.note(
            message,
            "Write ∪",
            places
                .into_iter()
                .map(|place| (place, "∪".into()))
                .collect(),
        )
    }

    /// `L(…)`, where no operand comes before any `L`, nor after its parentheses.
    fn language(self, places: Vec<Span>) -> Option<Note> {
        let is_applied = |place: &Span| {
            let at = self.lexeme_at(*place);
            let mut open = 0;
            let closer = self.lexemes[at + 1..].iter().find(|(lexeme, _)| {
                open += i32::from(*lexeme == Lexeme::Sign('('))
                    - i32::from(*lexeme == Lexeme::Sign(')'));
                open == 0
            });
            let after = closer.filter(|(lexeme, _)| *lexeme == Lexeme::Sign(')'));
            let after = after.map(|(_, span)| self.text[span.end..].trim_start());
            self.lexemes[at].1 == *place
                && after.is_some_and(|rest| {
                    !rest.starts_with(|ch: char| ch.is_alphanumeric() && !"LU".contains(ch))
                })
        };
        let is_first = self.sides(*places.first()?).0 != Side::Operand;
        if !is_first || !places.iter().all(is_applied) {
            return None;
        }
        let message = "L is read as a letter. An expression already stands for its language, so L(…) is not needed.";
        let edits = places
            .into_iter()
            .map(|place| (place, String::new()))
            .collect();
        self.note(message.into(), "Remove L", edits)
    }

    /// Whether a letter is one whole side of a union.
    fn is_alternative(self, place: Span) -> bool {
        let (before, after) = self.sides(place);
        let is_all = self.lexemes.len() == 1 && place.of(self.text) != "e";
        before != Side::Operand
            && after != Side::Operand
            && (is_all || before == Side::Union || after == Side::Union)
    }

    fn lexeme_at(self, place: Span) -> usize {
        self.lexemes
            .partition_point(|(_, span)| span.end <= place.start)
    }

    fn sides(self, place: Span) -> (Side, Side) {
        let at = self.lexeme_at(place);
        let run = self.lexemes[at].1;
        let before = match at.checked_sub(1).map(|before| &self.lexemes[before].0) {
            _ if run.start < place.start => Side::Operand,
            Some(Lexeme::Repeat { .. }) => Side::Operand,
            before => before.map_or(Side::Other, |lexeme| side(lexeme, ")]}>ε∅")),
        };
        let after = match self.lexemes.get(at + 1) {
            _ if place.end < run.end => Side::Operand,
            after => after.map_or(Side::Other, |(lexeme, _)| side(lexeme, "([{<~ε∅")),
        };
        (before, after)
    }
}

/// `signs` are those with which an operand can end, or start, on this side.
fn side(lexeme: &Lexeme, signs: &str) -> Side {
    match lexeme {
        Lexeme::Sign('+' | '|' | ',') => Side::Union,
        Lexeme::Sign(sign) if signs.contains(*sign) => Side::Operand,
        Lexeme::Run(_) | Lexeme::Quoted(_) => Side::Operand,
        _ => Side::Other,
    }
}

fn is_among(letters: &[&str], all: &[&str]) -> bool {
    letters.iter().all(|letter| all.contains(letter))
}

fn has_other_capital(letters: &[&str], but: &str) -> bool {
    let is_capital = |letter: &&str| {
        letter
            .parse()
            .is_ok_and(|ch: char| ch.is_ascii_uppercase() && !but.contains(ch))
    };
    letters.iter().any(is_capital)
}
