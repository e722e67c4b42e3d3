//! Answers and outputs, as views and sentences show them.

use rustc_hash::FxHashMap;

use super::{Entry, Path, Piece, TableView, Text, Trace, Window, text};
use crate::automaton::Automaton;
use crate::syntax::{self, Token, TokenKind};
use crate::teacher::Answer;
use crate::word::{Alphabet, Kind, Legend, Output, ShortForm, Symbol};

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

    /// What each short form stands for.
    pub(crate) fn legend(legend: &Legend) -> Self {
        let input = |text: &str| {
            let (kind, text) = (TokenKind::Letter, text.to_owned());
            Piece::Math(vec![Token {
                kind,
                text,
                level: 0,
            }])
        };
        let output = |text: &str| Piece::Output(text.to_owned());
        let mut text = Self::default();
        let mut list = |heading: &str, forms: &[ShortForm], piece: &dyn Fn(&str) -> Piece| {
            for (index, ShortForm { short, full }) in forms.iter().enumerate() {
                let before = if index == 0 { heading } else { "" };
                let after = if index + 1 == forms.len() { ". " } else { ", " };
                text.append(text!(
                    "{}{} is {}{}",
                    before,
                    piece(short),
                    output(full),
                    after
                ));
            }
        };
        list("Inputs: ", &legend.inputs, &input);
        list("Outputs: ", &legend.outputs, &output);
        text
    }
}

impl Path {
    /// A word's way through an automaton, with these tokens for its symbols and no replies.
    pub(crate) fn new(
        automaton: &Automaton,
        word: &[Symbol],
        symbols: Vec<Token>,
        alphabet: &Alphabet,
    ) -> Self {
        let outputs = automaton.prefix_outputs(word);
        let outputs = outputs.filter(|_| automaton.kind().is_machine());
        let shown = |output| {
            alphabet
                .legend
                .output(automaton.texts().text(output))
                .into()
        };
        Self {
            symbols,
            states: automaton.path(word),
            accepted: automaton.accepts(word),
            outputs: outputs.map(shown).collect(),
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
        (Entry::from(output) == Entry::Output).then(|| self.shown(output).to_owned())
    }

    fn shown(&self, output: Output) -> &str {
        let texts = self.observations.knowledge.texts();
        self.alphabet.legend.output(texts.text(output))
    }

    /// From now on, shows a machine's long inputs and outputs by short forms. A known target lends
    /// its outputs, so that every learner's run of it has the same forms.
    pub(crate) fn shorten(&mut self, target: Option<&Automaton>) {
        if self.kind().is_machine() {
            let outputs = target.map_or(self.observations.knowledge.texts(), Automaton::texts);
            let inputs = self.alphabet.letters().iter().map(String::as_str);
            self.alphabet.legend = Legend::new(inputs.collect(), outputs.iter().collect()).into();
        }
    }

    /// The outputs heard in the whole run, as they are shown, in order of arrival. So each keeps
    /// its place while a person's run grows.
    pub(crate) fn outputs(&self) -> Vec<String> {
        let texts = self.observations.knowledge.texts().iter();
        texts
            .map(|text| self.legend().output(text).to_owned())
            .collect()
    }

    /// The short forms in use.
    pub fn legend(&self) -> &Legend {
        &self.alphabet.legend
    }

    /// The whole table of a step, without short forms.
    pub(crate) fn table_in_full(&self, step: u32) -> TableView {
        let mut table = self.table(step, Window::ALL, None);
        let Legend { inputs, outputs } = self.legend();
        let [inputs, outputs] = [inputs, outputs]
            .map(|forms| FxHashMap::from_iter(forms.iter().map(|form| (&form.short, &form.full))));
        let expand = |token: &mut Token| match inputs.get(&token.text) {
            Some(&full) if full.chars().all(char::is_alphanumeric) => token.text = full.clone(),
            Some(full) => token.text = syntax::quote(full),
            None => {}
        };
        (table
            .columns
            .iter_mut()
            .flat_map(|column| &mut column.label))
        .for_each(expand);
        for row in &mut table.rows {
            row.label.iter_mut().for_each(expand);
            for output in row.cells.iter_mut().flat_map(|cell| &mut cell.output) {
                *output = outputs.get(output).map_or(&*output, |full| full).clone();
            }
        }
        table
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
        let outputs = self.observations.knowledge.prefix_outputs(word);
        let outputs = outputs.filter(|_| self.kind().is_machine());
        outputs.map(|output| self.shown(output)).collect()
    }

    /// All that a machine replied when a word was run.
    pub(super) fn replies_text(&self, word: &[Symbol]) -> Text {
        let heard = self.heard(word);
        let skipped = usize::from(self.kind() == Kind::Mealy);
        Text::outputs(heard.get(skipped..).unwrap_or_default())
    }
}
