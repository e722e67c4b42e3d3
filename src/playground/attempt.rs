//! Trying a word with real names: its answer, and its way through an automaton and the registers.

use serde::Serialize;

use super::target::{entry, symbols};
use super::{Problem, Run, Shown};
use crate::automaton::{Automaton, State};
use crate::limit;
use crate::syntax::{self, Token, TokenKind, TypedSymbol};
use crate::teacher::{Answer, ExactTeacher};
use crate::trace::{Entry, Path, Piece, Text, illegality, text};
use crate::word::{self, Alphabet, Depth, Symbol};

/// How many words are offered on each side of a language.
const SAMPLES: usize = 6;

/// What became of a word.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Attempt {
    /// The teacher's answer; where the target is unknown or hidden, the shown automaton's.
    pub entry: Entry,
    /// Why.
    pub reason: Text,
    /// What the shown automaton does with the word.
    pub verdict: Text,
    /// Its way through that automaton, with names as typed.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "Path"))]
    pub path: Path,
    /// The configuration before the word, then after each symbol.
    pub frames: Vec<Frame>,
}

/// A configuration of an automaton.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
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
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Register {
    /// The binder's level.
    pub level: Depth,
    /// The name as typed.
    pub name: String,
    /// Whether an inner binder has the same spelling.
    pub shadowed: bool,
}

/// A word to show and to try.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Sample {
    /// For display.
    pub tokens: Vec<Token>,
    /// For typing back in.
    pub typed: String,
}

/// The first words of a language and of its complement.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Samples {
    /// Accepted words.
    pub inside: Vec<Sample>,
    /// Rejected balanced words.
    pub outside: Vec<Sample>,
}

impl Sample {
    pub(super) fn new(word: &[Symbol], alphabet: &Alphabet) -> Self {
        Self {
            tokens: crate::trace::abridge(syntax::word_tokens(word, alphabet)),
            typed: syntax::word_ascii(word, alphabet),
        }
    }
}

impl Run {
    /// The first few words that an automaton accepts and rejects.
    pub fn samples(&self, shown: Shown) -> Result<Samples, Problem> {
        let automaton = self.automaton(shown)?;
        let first = |automaton: &Automaton| -> Vec<Sample> {
            let words = automaton.first_words(0, SAMPLES);
            words
                .iter()
                .map(|word| Sample::new(word, self.trace.alphabet()))
                .collect()
        };
        let mut outside = first(&automaton.complement(automaton.bound())?);
        if outside.is_empty() && automaton.bound() < limit::BINDERS {
            outside = first(&automaton.complement(automaton.bound() + 1)?);
        }
        Ok(Samples {
            inside: first(&automaton),
            outside,
        })
    }

    /// Answers for a typed word, and steps it through an automaton. No count changes.
    pub fn try_word(&self, text: &str, shown: Shown) -> Result<Attempt, Problem> {
        let (automaton, alphabet) = (self.automaton(shown)?, self.trace.alphabet());
        let typed = self.settings.word(text, alphabet)?;
        let word = symbols(&typed, alphabet);
        let (tokens, mut frames) = follow(&typed.symbols, alphabet);
        let states = automaton.path(&word);
        for (index, frame) in frames.iter_mut().enumerate() {
            frame.state = states.get(index).copied();
            if index >= states.len() {
                frame.note.append(text!(
                    " The run has stopped at {}, which has no transition.",
                    vec![tokens[states.len() - 1].clone()]
                ));
            }
        }

        let judge = self.target.as_ref().unwrap_or(&automaton);
        let entry = entry(
            &mut ExactTeacher::new(judge).prefix_answers(self.settings.prefix),
            &word,
        );
        let name = match shown {
            Shown::Target => "The target".into(),
            Shown::Hypothesis(number) => Text::from(Piece::Hypothesis(number)),
        };
        let accepted = automaton.accepts(&word);
        let verdict = match tokens.get(states.len() - 1) {
            Some(token) => text!(
                "{} rejects it: there is no transition for {}.",
                name,
                vec![token.clone()]
            ),
            None if accepted => text!("{} accepts it.", name),
            None => text!(
                "{} rejects it: it ends in a state that does not accept.",
                name
            ),
        };
        Ok(Attempt {
            entry,
            reason: self.reason(judge, &word, &tokens),
            verdict,
            path: Path {
                symbols: tokens,
                states,
                accepted,
            },
            frames,
        })
    }

    fn reason(&self, judge: &Automaton, word: &[Symbol], tokens: &[Token]) -> Text {
        if let Some(cause) = illegality(word, limit::BINDERS) {
            return text!("The word is illegal: {}.", cause);
        }
        let (alphabet, live, path) = (self.trace.alphabet(), judge.live(), judge.path(word));
        let alive = path
            .iter()
            .take_while(|&&state| live[state as usize])
            .count();
        if alive == 0 {
            return "The language has no words at all.".into();
        }
        if let Some(token) = tokens.get(alive - 1).map(|token| vec![token.clone()]) {
            return match word[alive - 1] {
                Symbol::Letter(index) if usize::from(index) == alphabet.letters().len() => {
                    text!(
                        "{} is neither a letter of the alphabet nor a name in scope.",
                        token
                    )
                }
                _ if alive == 1 => text!("No word of the language begins with {}.", token),
                _ => text!(
                    "No word of the language goes on with {} after {}.",
                    token,
                    Text::word(&word[..alive - 1], alphabet)
                ),
            };
        }
        let rest = judge.first_words(path[word.len()], 1).concat();
        if rest.is_empty() {
            return "The word is in the language.".into();
        }
        let state = if word::depth(word) > 0 {
            "leaves a binder open"
        } else {
            "is not in the language"
        };
        let whole = Text::word(&[word, &rest].concat(), alphabet);
        match self.settings.prefix {
            true => text!(
                "The word {}, but it begins {}, which is in the language.",
                state,
                whole
            ),
            false => text!(
                "The word {}. It begins {}, but this teacher gives no {}.",
                state,
                whole,
                Answer::Prefix
            ),
        }
    }
}

/// Each symbol as typed, and the registers before the word and after each symbol.
fn follow(symbols: &[TypedSymbol], alphabet: &Alphabet) -> (Vec<Token>, Vec<Frame>) {
    let token = |kind, text: String, level| Token { kind, text, level };
    let name = |spelling: &str, level| vec![token(TokenKind::Name, spelling.into(), level)];
    let mut open: Vec<&str> = Vec::new();
    let mut frames = vec![frame(
        &open,
        "Start in the initial state, with no registers.".into(),
    )];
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
