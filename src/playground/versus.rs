//! Comparing the languages of two expressions.

use serde::Serialize;

use super::reading::Typed;
use super::{Field, Problem, Reading, Sample, Settings};
use crate::automaton::{Automaton, Extent, compile, product};
use crate::syntax::word_ascii;
use crate::trace::{Text, text};
use crate::word::Word;

/// How two languages lie to each other.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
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
}

/// The relation of a first language to a second.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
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

/// Compares the settings' expression with another, over the letters of both.
pub fn versus(settings: &Settings, other: &str) -> Result<Comparison, Problem> {
    let first = Typed::read(&settings.expression, Field::Expression, settings)?;
    let second = Typed::read(other, Field::Versus, settings)?;
    let alphabet = settings.letters(&[&first, &second])?;
    let (left, right) = (
        compile(&first.expr, &alphabet)?,
        compile(&second.expr, &alphabet)?,
    );
    let only = |has: &Automaton, lacks: &Automaton| -> Result<Option<Word>, Problem> {
        let words = product(has, lacks, Extent::FirstWord, |has, lacks| has && !lacks)?;
        Ok(words.first_word())
    };
    let words = [only(&left, &right)?, only(&right, &left)?];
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
        reading: second.reading(&alphabet),
        relation,
        sentence,
        only_first,
        only_second,
        shortest,
    })
}
