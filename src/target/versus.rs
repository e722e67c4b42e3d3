//! Comparing the languages of two expressions.

use serde::Serialize;

use super::machines::{self, Divergence};
use super::{Known, Reading, Sample, Source};
use crate::automaton::{Automaton, Extent, product};
use crate::problem::{Field, Problem};
use crate::syntax::word_ascii;
use crate::trace::{Text, text};
use crate::word::Word;

/// How two languages, or two machines, lie to each other.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Comparison {
    /// How the second expression was understood.
    pub reading: Reading,
    /// The first language's relation to the second.
    pub relation: Relation,
    /// The same in words, with the separating words.
    pub sentence: Text,
    /// The first word that only the first language has.
    pub only_first: Option<Sample>,
    /// The first word that only the second has.
    pub only_second: Option<Sample>,
    /// The shorter of those two, and then the first in symbol order, as it is typed.
    pub shortest: Option<String>,
    /// Where two machines differ. Its word is then both `only_first` and `only_second`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub divergence: Option<Divergence>,
}

/// The relation of a first language to a second.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Relation {
    /// They have the same words.
    Equal,
    /// The second has more.
    Subset,
    /// The first has more.
    Superset,
    /// Each has a word that the other lacks.
    Neither,
}

/// Compares a source with another text, each read over the letters of both.
pub fn versus(source: Source, other: &str) -> Result<Comparison, Problem> {
    let first = source.parse(Field::Expression)?;
    let second = Source {
        text: other,
        ..source
    }
    .parse(Field::Versus)?;
    if first.kind().is_machine() || second.kind().is_machine() {
        return machines::versus(source, &first, &second);
    }
    let alphabet = source.alphabet(&[&first, &second])?;
    compare(
        &first.build(alphabet.clone())?.automaton,
        second.build(alphabet)?,
    )
}

/// Compares a target with a guess at it. The guess's own letters do not change the target: a
/// complement in it stays one over Σ.
pub fn judge_guess(source: Source, target: &Known, guess: &str) -> Result<Comparison, Problem> {
    let guess = Source {
        text: guess,
        ..source
    }
    .parse(Field::Versus)?;
    let own = source.parse(Field::Expression)?;
    if own.kind().is_machine() || guess.kind().is_machine() {
        return machines::versus(source, &own, &guess);
    }
    let alphabet = source.alphabet(&[&own, &guess])?;
    let widened = target.automaton.widen(&target.alphabet, &alphabet)?;
    compare(&widened, guess.build(alphabet)?)
}

/// The first automaton is over the second's alphabet.
fn compare(first: &Automaton, second: Known) -> Result<Comparison, Problem> {
    let Known {
        reading,
        alphabet,
        automaton: second,
    } = second;
    let only = |has: &Automaton, lacks: &Automaton| -> Result<Option<Word>, Problem> {
        let words = product(has, lacks, Extent::FirstWord, |has, lacks| has && !lacks)?;
        Ok(words.first_word())
    };
    let words = [only(first, &second)?, only(&second, first)?];
    let shortest = words
        .iter()
        .flatten()
        .min_by_key(|&word| (word.len(), word));
    let shortest = shortest.map(|word| word_ascii(word, &alphabet));
    let [only_first, only_second] = words.map(|word| Some(Sample::new(&word?, &alphabet)));
    let tokens = |sample: &Option<Sample>| sample.as_ref().map(|sample| sample.tokens.clone());
    let (relation, sentence) = match (tokens(&only_first), tokens(&only_second)) {
        (None, None) => (Relation::Equal, "The two languages are equal.".into()),
        (None, Some(word)) => (
            Relation::Subset,
            text!(
                "The first language lies inside the second, which also has {}.",
                word
            ),
        ),
        (Some(word), None) => (
            Relation::Superset,
            text!(
                "The second language lies inside the first, which also has {}.",
                word
            ),
        ),
        (Some(one), Some(two)) => (
            Relation::Neither,
            text!(
                "Neither language contains the other: only the first has {}, and only the second has {}.",
                one,
                two
            ),
        ),
    };
    Ok(Comparison {
        reading,
        relation,
        sentence,
        only_first,
        only_second,
        shortest,
        divergence: None,
    })
}
