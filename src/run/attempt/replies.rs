//! Trying a word on a machine with outputs.

use crate::automaton::Automaton;
use crate::syntax::Token;
use crate::target::{Sample, foreign_letter};
use crate::trace::{Path, Piece, Text, Trace, illegality, text};
use crate::word::{Alphabet, Kind, Symbol};

/// Each letter of a machine as a word, to build words to try from.
pub fn inputs(trace: &Trace) -> Vec<Sample> {
    let alphabet = trace.alphabet();
    let letters = (0..alphabet.letters().len() as u16).filter(|_| trace.kind().is_machine());
    letters
        .map(|letter| Sample::new(&[Symbol::Letter(letter)], alphabet))
        .collect()
}

/// What the machine that judges makes of a word: why it cannot read it, or its last output.
pub(super) fn reason(judge: &Automaton, word: &[Symbol], path: &Path, alphabet: &Alphabet) -> Text {
    let read = judge.path(word).len() - 1;
    match (word.get(read), path.symbols.get(read)) {
        (Some(Symbol::Letter(_)), Some(Token { text, .. })) => foreign_letter(text),
        (Some(_), _) => {
            let cause = illegality(word, judge.bound()).unwrap_or_default();
            text!("The word is illegal: {}.", cause)
        }
        (None, _) if word.is_empty() && judge.kind() == Kind::Mealy => {
            "A Mealy machine says nothing before its first input.".into()
        }
        (None, _) => {
            let outputs = judge.outputs(word).into_iter();
            let outputs: Vec<_> = outputs
                .map(|output| alphabet.legend.output(output))
                .collect();
            text!("The replies are {}.", Text::outputs(&outputs))
        }
    }
}

/// How the outputs on a path compare with the target's replies, if those are of another machine.
pub(super) fn verdict(name: Text, path: &Path, is_judge: bool) -> Text {
    let mut pairs = path.outputs.iter().zip(&path.replies).zip(0..);
    let Some(((own, right), position)) = pairs.find(|((own, right), _)| own != right) else {
        return match is_judge || path.states.len() <= path.symbols.len() {
            true => Text::default(),
            false => text!("{} gives the same outputs.", name),
        };
    };
    let place = match position {
        0u32 => "before any input".into(),
        _ => text!("at input {}", position),
    };
    let [own, right] = [own, right].map(|output| Piece::Output(output.clone()));
    text!(
        "{} goes wrong {}: it says {} in place of {}.",
        name,
        place,
        own,
        right
    )
}
