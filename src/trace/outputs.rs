//! Answers and outputs, as views and sentences show them.

use super::{Entry, Path, Piece, Text, Trace, text};
use crate::automaton::Automaton;
use crate::syntax::Token;
use crate::teacher::Answer;
use crate::word::{Kind, Output, Symbol};

/// The most outputs of one run that a text lists.
const LISTED: usize = 8;

impl From<Output> for Entry {
    fn from(output: Output) -> Self {
        Answer::of(output).map_or(Self::Output, Self::from)
    }
}

impl Text {
    /// Some outputs of a machine, in order. Of many, only the last are kept.
    pub(crate) fn outputs(outputs: &[&str]) -> Self {
        let skipped = outputs.len().saturating_sub(LISTED);
        let mut text = Self::from(if skipped > 0 { "… " } else { "" });
        for (index, &output) in outputs[skipped..].iter().enumerate() {
            text.append(if index > 0 { " " } else { "" }.into());
            text.append(Piece::Output(output.to_owned()).into());
        }
        text
    }
}

impl Path {
    /// A word's way through an automaton, with these tokens for its symbols and no replies.
    pub(crate) fn new(automaton: &Automaton, word: &[Symbol], symbols: Vec<Token>) -> Self {
        let outputs = automaton.prefix_outputs(word);
        let outputs = outputs.filter(|_| automaton.kind().is_machine());
        Self {
            symbols,
            states: automaton.path(word),
            accepted: automaton.accepts(word),
            outputs: (outputs.map(|output| automaton.texts().text(output).into())).collect(),
            replies: Vec::new(),
        }
    }
}

impl Trace {
    /// What is learned.
    pub fn kind(&self) -> Kind {
        self.rows().kind()
    }

    /// The text of a machine's output. An acceptor's answer has none.
    pub(super) fn spelled(&self, output: Output) -> Option<String> {
        let texts = self.observations.knowledge.texts();
        (Entry::from(output) == Entry::Output).then(|| texts.text(output).to_owned())
    }

    /// An answer or an output, in a sentence.
    pub(super) fn output_text(&self, output: Output) -> Text {
        let piece = self.spelled(output).map(Piece::Output);
        piece.unwrap_or(Piece::Entry(output.into())).into()
    }

    /// What a word does, as the rest of a clause: `is in the language`, `ends with the output x`.
    pub(super) fn verdict_text(&self, output: Output) -> Text {
        match Answer::of(output) {
            Some(Answer::Member) => "is in the language".into(),
            Some(_) => "is not in the language".into(),
            None => text!("ends with the output {}", self.output_text(output)),
        }
    }

    /// A machine's last output for each prefix of a word that has been run, from ε on.
    pub(super) fn heard(&self, word: &[Symbol]) -> Vec<&str> {
        let knowledge = &self.observations.knowledge;
        let outputs = knowledge.prefix_outputs(word);
        let outputs = outputs.filter(|_| self.kind().is_machine());
        outputs
            .map(|output| knowledge.texts().text(output))
            .collect()
    }

    /// All that a machine replied when a word was run.
    pub(super) fn replies_text(&self, word: &[Symbol]) -> Text {
        let heard = self.heard(word);
        let skipped = usize::from(self.kind() == Kind::Mealy);
        Text::outputs(heard.get(skipped..).unwrap_or_default())
    }
}
