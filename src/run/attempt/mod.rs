//! Trying a word with real names: its answer, and its way through an automaton.

use std::sync::Arc;

mod probe;
mod registers;
mod replies;

use serde::Serialize;

pub use self::probe::try_word_on;
use self::registers::follow;
pub use self::registers::{Frame, Register};
pub(super) use self::replies::inputs;
use super::{Run, Shown};
use crate::automaton::Automaton;
use crate::limit;
use crate::problem::{Problem, Remark};
use crate::syntax::{self, Token};
use crate::target::{answer, foreign_letter, parse_word, symbols, word_notes};
use crate::teacher::ExactTeacher;
use crate::trace::{Entry, Path, Piece, Text, illegality, text};
use crate::word::{self, Symbol};

/// What became of a word.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Attempt {
    /// The teacher's answer; where the target is unknown or hidden, the shown automaton's. For a
    /// machine it is `output`, and the path has the replies.
    pub entry: Entry,
    /// Why.
    pub reason: Text,
    /// What the shown automaton does with the word.
    pub verdict: Text,
    /// Its way through that automaton, with names as typed.
    #[cfg_attr(feature = "wasm", tsify(type = "Path"))]
    pub path: Path,
    /// The configuration before the word, then after each symbol.
    pub frames: Vec<Frame>,
    /// Readings of the word that may surprise.
    pub notes: Vec<Remark>,
}

/// Answers for a typed word, and steps it through an automaton. No count changes.
pub fn try_word(run: &Run, text: &str, shown: Shown) -> Result<Attempt, Problem> {
    let (automaton, alphabet) = (run.automaton(shown)?, run.trace.alphabet());
    let typed = parse_word(text, alphabet, run.settings.words)?;
    let (word, notes) = (symbols(&typed, alphabet), word_notes(&typed, text));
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

    let judge = run
        .target
        .visible()
        .map_or(&automaton, |target| &target.automaton);
    let entry = answer(
        &mut ExactTeacher::new(judge).prefix_answers(run.settings.prefix),
        &word,
    );
    let name = match shown {
        Shown::Target => "The target".into(),
        Shown::Hypothesis(number) => Text::from(Piece::Hypothesis(number)),
    };
    let mut path = Path::new(&automaton, &word, tokens.clone(), alphabet);
    if judge.kind().is_machine() {
        path.replies = Path::new(judge, &word, Vec::new(), alphabet).outputs;
        return Ok(Attempt {
            entry: judge
                .run(0, &word)
                .map_or(Entry::Illegal, |_| Entry::Output),
            reason: replies::reason(judge, &word, &path, alphabet),
            verdict: replies::verdict(name, &path, Arc::ptr_eq(judge, &automaton)),
            path,
            frames,
            notes,
        });
    }
    // Without the target, only the hypothesis can be spoken for.
    let language = match run.target.visible() {
        Some(_) => "the language".into(),
        None => text!("the language of {}", name.clone()),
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
        reason: reason(run, judge, language, &word, &tokens),
        verdict,
        path,
        frames,
        notes,
    })
}

fn reason(run: &Run, judge: &Automaton, language: Text, word: &[Symbol], tokens: &[Token]) -> Text {
    if let Some(cause) = illegality(word, limit::BINDERS) {
        return text!("The word is illegal: {}.", cause);
    }
    let (alphabet, live, path) = (run.trace.alphabet(), judge.live(), judge.path(word));
    let alive = path
        .iter()
        .take_while(|&&state| live[state as usize])
        .count();
    if alive == 0 {
        return text!("There are no words at all in {}.", language);
    }
    if let Some(token) = tokens.get(alive - 1).map(|token| vec![token.clone()]) {
        return match word[alive - 1] {
            Symbol::Letter(index) if usize::from(index) == alphabet.letters().len() => {
                foreign_letter(&token[0].text)
            }
            _ if alive == 1 => text!("No word of {} begins with {}.", language, token),
            _ => text!(
                "No word of {} goes on with {} after {}.",
                language,
                // With its level for a name, like the word before it.
                Vec::from_iter(syntax::word_tokens(&word[..alive], alphabet).pop()),
                Text::word(&word[..alive - 1], alphabet)
            ),
        };
    }
    let rest = judge.first_words(path[word.len()], 1).concat();
    if rest.is_empty() {
        return text!("The word is in {}.", language);
    }
    let state = if word::depth(word) > 0 {
        "leaves a binder open".into()
    } else {
        text!("is not in {}", language.clone())
    };
    let whole = Text::word(&[word, &rest].concat(), alphabet);
    match run.settings.prefix {
        true => text!(
            "The word {}, but it begins {}, which is in {}.",
            state,
            whole,
            language
        ),
        false => text!("The word {}.", state),
    }
}
