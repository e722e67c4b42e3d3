//! The binders open at a place, and how they cut a run of characters into symbols.

use std::collections::BTreeMap;
use std::ops::Bound;

use super::Span;
use super::error::{Error, Kind};
use super::lex::{Lexeme, Unit, extent, is_number, spelling};
use crate::limit::{self, Limit};
use crate::word::Depth;

/// What some characters of a run stand for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meaning {
    Name(Depth),
    /// A defined name, by its index among the definitions.
    Defined(usize),
    Epsilon,
    Empty,
    /// In quotes, and so a letter whatever it spells.
    Quoted,
    /// Not bound here: a letter, unless it is a stray number.
    Free,
}

/// One symbol of a run.
#[derive(Clone, Debug)]
pub struct Piece {
    pub meaning: Meaning,
    pub text: String,
    pub span: Span,
}

impl Piece {
    /// Outside words mode, `_` only introduces a subscript.
    pub fn check(&self, words: bool) -> Result<(), Error> {
        let stray = !words && self.meaning == Meaning::Free && self.text.starts_with('_');
        if stray {
            Err(Kind::Subscript.at(self.span))
        } else {
            Ok(())
        }
    }
}

/// The constant that a whole symbol spells, if any.
pub fn constant(text: &str) -> Option<Meaning> {
    match text {
        "ε" | "ϵ" | "λ" | "eps" | "epsilon" => Some(Meaning::Epsilon),
        "Ø" => Some(Meaning::Empty),
        _ => None,
    }
}

/// The names that mean something at a place.
#[derive(Default)]
pub struct Scope {
    /// The spellings of the open binders, outermost first.
    names: Vec<String>,
    pub definitions: BTreeMap<String, usize>,
}

impl Scope {
    /// Opens the binder whose `<` is at `bracket`, taking its `n.` off `rest` if it has one.
    /// Returns its name, and the place of the bracket with the name.
    pub fn open(
        &mut self,
        bracket: Span,
        rest: &mut &[(Lexeme, Span)],
    ) -> Result<(String, Span), Error> {
        if self.names.len() >= usize::from(limit::BINDERS) {
            return Err(Kind::Limit(Limit::Binders).at(bracket));
        }
        let mut head = ((self.names.len() + 1).to_string(), bracket);
        if let [(Lexeme::Run(units), _), (Lexeme::Sign('.'), dot), body @ ..] = rest {
            let name = spelling(units);
            if is_number(&name) || !name.starts_with(|ch: char| ch.is_ascii_digit()) {
                (head, *rest) = ((name, bracket.to(*dot)), body);
            }
        }
        self.names.push(head.0.clone());
        Ok(head)
    }

    pub fn close(&mut self) {
        self.names.pop();
    }

    /// The meaning of a spelling taken as one symbol. A binder shadows outer ones and definitions.
    pub fn piece(&self, text: String, span: Span) -> Piece {
        let level = self.names.iter().rposition(|name| *name == text);
        let name = level.map(|index| Meaning::Name(index as Depth + 1));
        let meaning = name
            .or_else(|| self.definitions.get(&text).copied().map(Meaning::Defined))
            .or_else(|| constant(&text))
            .unwrap_or(Meaning::Free);
        Piece {
            meaning,
            text,
            span,
        }
    }

    /// The symbols of a run: one in words mode; otherwise one per unit, except that the longest
    /// bound or defined name wins.
    pub fn pieces(&self, run: &[Unit], words: bool) -> Vec<Piece> {
        let mut pieces = Vec::new();
        let mut at = 0;
        while at < run.len() {
            let length = if words {
                run.len()
            } else {
                self.longest(run, at)
            };
            let units = &run[at..at + length];
            pieces.push(self.piece(spelling(units), extent(units)));
            at += length;
        }
        pieces
    }

    /// How many units the symbol at `at` takes.
    fn longest(&self, run: &[Unit], at: usize) -> usize {
        let rest = &run[at..];
        let ends_letters = |unit: Option<&Unit>| unit.is_none_or(|unit| is_number(&unit.text));
        let empty_word = ["eps", "epsilon"]
            .into_iter()
            .filter(|word| ends_letters(run[..at].last()) && ends_letters(rest.get(word.len())));
        let spellings = self.names.iter().map(String::as_str).chain(empty_word);
        spellings
            .filter_map(|text| prefix_length(rest, text))
            .chain(self.longest_defined(rest))
            .max()
            .unwrap_or(1)
    }

    fn longest_defined(&self, units: &[Unit]) -> Option<usize> {
        let (mut prefix, mut longest) = (String::new(), None);
        for (index, unit) in units.iter().enumerate() {
            prefix += &unit.text;
            let from = (Bound::Included(prefix.as_str()), Bound::Unbounded);
            match self.definitions.range::<str, _>(from).next() {
                Some((name, _)) if *name == prefix => longest = Some(index + 1),
                Some((name, _)) if name.starts_with(&prefix) => {}
                _ => break,
            }
        }
        longest
    }
}

/// The number of leading units that spell exactly `text`.
fn prefix_length(units: &[Unit], mut text: &str) -> Option<usize> {
    for (index, unit) in units.iter().enumerate() {
        text = text.strip_prefix(unit.text.as_str())?;
        if text.is_empty() {
            return Some(index + 1);
        }
    }
    None
}
