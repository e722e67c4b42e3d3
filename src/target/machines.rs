//! Comparing two machines with outputs.

use std::collections::HashSet;

use serde::Serialize;

use super::source::Parsed;
use super::{Comparison, Relation, Sample, Source};
use crate::automaton::{Automaton, first_difference};
use crate::problem::Problem;
use crate::syntax;
use crate::trace::{Piece, Text, text};
use crate::word::{Alphabet, Kind, Symbol};

/// The most inputs that a sentence names.
const LISTED: usize = 3;

/// A shortest input on which two machines differ, with the replies of both.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Divergence {
    /// The word.
    pub word: Sample,
    /// Each of its symbols, with the output that each machine gives. Only the last outputs differ.
    pub steps: Vec<(Vec<syntax::Token>, String, String)>,
}

/// Compares two texts of which one at least is a machine, over the inputs that they share.
pub(super) fn versus(
    source: Source,
    first: &Parsed,
    second: &Parsed,
) -> Result<Comparison, Problem> {
    if !(first.kind().is_machine() && second.kind().is_machine()) {
        return Err(Problem::new(format!(
            "The first is {} and the second is {}. A language can be compared only with a language, and a machine with outputs only with another.",
            first.kind().noun(),
            second.kind().noun(),
        )));
    }
    let (own, other) = (source.alphabet(&[first])?, source.alphabet(&[second])?);
    let others: HashSet<&String> = other.letters().iter().collect();
    let mut shared = Alphabet::new(
        own.letters()
            .iter()
            .filter(|letter| others.contains(letter)),
    )?;
    shared.has_names = own.has_names || other.has_names;
    let mut left_out = [own.letters(), other.letters()].concat();
    left_out.retain(|letter| shared.symbol(letter).is_none());
    if !left_out.is_empty() && shared.letters().is_empty() {
        return Err(Problem::new(
            "The two machines share no input, so there is nothing to compare.",
        ));
    }
    let (first, second) = (first.build(shared.clone())?, second.build(shared.clone())?);
    let machines = [&*first.automaton, &*second.automaton];
    let word = first_difference(machines[0], machines[1]);
    let mut sentence = match &word {
        Some(word) => difference(machines, word, &shared),
        None => "The two machines reply alike to every word.".into(),
    };
    sentence.append(scope(machines, &left_out));
    let divergence = word.map(|word| divergence(machines, &word, &shared));
    let sample = divergence.as_ref().map(|found| found.word.clone());
    Ok(Comparison {
        reading: second.reading,
        relation: divergence
            .as_ref()
            .map_or(Relation::Equal, |_| Relation::Neither),
        sentence,
        shortest: sample.as_ref().map(|sample| sample.typed.clone()),
        only_first: sample.clone(),
        only_second: sample,
        divergence,
    })
}

fn difference(machines: [&Automaton; 2], word: &[Symbol], alphabet: &Alphabet) -> Text {
    let [first, second] = machines
        .map(|machine| Piece::Output(machine.texts().text(machine.last_output(word)).to_owned()));
    let template =
        "The machines first differ on {}: at its end the first replies {}, and the second {}.";
    text!(template, Text::word(word, alphabet), first, second)
}

/// What the comparison had to leave out.
fn scope([first, second]: [&Automaton; 2], left_out: &[String]) -> Text {
    let mut scope = Text::default();
    if !left_out.is_empty() {
        let inputs = Text::count(left_out.len() as u32, "input", "inputs");
        let more = if left_out.len() > LISTED { ", …" } else { "" };
        let names = left_out[..left_out.len().min(LISTED)].join(", ") + more;
        scope.append(text!(
            " This leaves out {} that only one of them has: {}.",
            inputs,
            &*names
        ));
    }
    if first.bound() != second.bound() {
        let binders = Text::count(
            first.bound().min(second.bound()).into(),
            "binder",
            "binders",
        );
        scope.append(text!(
            " Words nest at most {}, as one of them allows no more.",
            binders
        ));
    }
    if first.kind() != second.kind() {
        scope.append(" The Moore machine's output before any input is not compared.".into());
    }
    scope
}

fn divergence(
    [first, second]: [&Automaton; 2],
    word: &[Symbol],
    alphabet: &Alphabet,
) -> Divergence {
    let text = |machine: &Automaton, output| machine.texts().text(output).to_owned();
    let symbols = word.chunks(1);
    let inputs = std::iter::once(&[][..]).chain(symbols);
    let outputs = first.prefix_outputs(word).zip(second.prefix_outputs(word));
    let steps = inputs.zip(outputs).map(|(input, (one, other))| {
        (
            syntax::suffix_tokens(input, alphabet),
            text(first, one),
            text(second, other),
        )
    });
    let both_moore = first.kind() == Kind::Moore && second.kind() == Kind::Moore;
    Divergence {
        word: Sample::new(word, alphabet),
        steps: steps.skip(usize::from(!both_moore)).collect(),
    }
}
