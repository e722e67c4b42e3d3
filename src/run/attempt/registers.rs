//! The names that are held while a typed word is read.

use serde::Serialize;

use crate::automaton::State;
use crate::syntax::{self, Token, TokenKind, TypedSymbol};
use crate::trace::{Text, text};
use crate::word::{Alphabet, Depth, Symbol};

/// A configuration of an automaton.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Frame {
    /// The state; none once a transition is missing.
    pub state: Option<State>,
    /// σ, outermost first.
    pub registers: Vec<Register>,
    /// What the last symbol did.
    pub note: Text,
}

/// The name that an open binder holds.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Register {
    /// The binder's level.
    pub level: Depth,
    /// The name as typed.
    pub name: String,
    /// Whether an inner binder has the same spelling.
    pub shadowed: bool,
}

/// Each symbol as typed, and the registers before the word and after each symbol.
pub(super) fn follow(symbols: &[TypedSymbol], alphabet: &Alphabet) -> (Vec<Token>, Vec<Frame>) {
    let token = |kind, text: String, level| Token { kind, text, level };
    let name = |spelling: &str, level| vec![token(TokenKind::Name, spelling.into(), level)];
    let mut open: Vec<&str> = Vec::new();
    let mut frames = vec![frame(&open, "Start in the initial state.".into())];
    let mut tokens = Vec::new();
    for TypedSymbol {
        symbol, spelling, ..
    } in symbols
    {
        let depth = open.len() as Depth;
        let (printed, note) = match *symbol {
            Some(Symbol::Open) => {
                let level = depth.saturating_add(1);
                let mut note = text!(
                    "Allocate register {} for the fresh name {}",
                    level,
                    name(spelling, level)
                );
                if let Some(outer) = open.iter().rposition(|outer| outer == spelling) {
                    note.append(text!(", which shadows register {}", outer as u32 + 1));
                }
                open.push(spelling);
                (
                    token(TokenKind::Open, format!("⟪{spelling}."), level),
                    text!("{}.", note),
                )
            }
            Some(Symbol::Close) => {
                let note = open.pop().map(|held| {
                    text!(
                        "Release register {}, which held {}.",
                        depth,
                        name(held, depth)
                    )
                });
                (
                    token(TokenKind::Close, "⟫".into(), depth),
                    note.unwrap_or("No register is left to release.".into()),
                )
            }
            Some(Symbol::Name(level)) => {
                let note = match (1..=depth).contains(&level) {
                    true => text!(
                        "Read {}, the name in register {}.",
                        name(spelling, level),
                        level
                    ),
                    false => text!("There is no register {} to read.", level),
                };
                (token(TokenKind::Name, spelling.clone(), level), note)
            }
            Some(letter) => {
                let printed = syntax::suffix_tokens(&[letter], alphabet);
                (printed[0].clone(), text!("Read the letter {}.", printed))
            }
            None => {
                let printed = token(TokenKind::Letter, spelling.clone(), 0);
                (
                    printed.clone(),
                    text!(
                        "{} is in no register and not in the alphabet.",
                        vec![printed]
                    ),
                )
            }
        };
        tokens.push(printed);
        frames.push(frame(&open, note));
    }
    (tokens, frames)
}

fn frame(open: &[&str], note: Text) -> Frame {
    let register = |(name, level): (&&str, Depth)| Register {
        level,
        name: (*name).into(),
        shadowed: open[usize::from(level)..].contains(name),
    };
    Frame {
        state: None,
        registers: open.iter().zip(1..=Depth::MAX).map(register).collect(),
        note,
    }
}
