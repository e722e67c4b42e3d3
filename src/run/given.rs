//! The counterexamples that a person has chosen for the teacher.

use serde::Serialize;

use super::{Run, Settings, Shown};
use crate::automaton::Automaton;
use crate::limit;
use crate::problem::Problem;
use crate::syntax;
use crate::target::{Target, known_symbols, parse_word, with_short_forms};
use crate::teacher::GivenFault;
use crate::trace::{Piece, Text, illegality, text};
use crate::word::{self, Alphabet, Kind, Word};

/// A given word that the teacher could not use. The run goes up to there.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct UnusedWord {
    /// Its place in [`Settings::given`].
    pub index: usize,
    /// Why.
    pub problem: Problem,
}

/// The given words of some settings. One that cannot be read stops the run only when it is due.
pub(crate) struct GivenWords<'a> {
    texts: &'a [String],
    read: Vec<Result<Word, Problem>>,
}

impl<'a> GivenWords<'a> {
    pub fn new(settings: &'a Settings, alphabet: &Alphabet, kind: Kind) -> Self {
        let texts = &settings.given;
        let short = (kind.is_machine() && !texts.is_empty()).then(|| with_short_forms(alphabet));
        let alphabet = short.as_ref().unwrap_or(alphabet);
        let read = texts
            .iter()
            .map(|text| read(text, alphabet, settings.words));
        Self {
            texts,
            read: read.collect(),
        }
    }

    /// The words for the teacher. An illegal one stands in for each that cannot be read.
    pub fn words(&self) -> Vec<Word> {
        let or_illegal = |word: &Result<Word, _>| word.clone().unwrap_or(vec![word::Symbol::Close]);
        self.read.iter().map(or_illegal).collect()
    }

    pub(super) fn unused(&self, index: usize, fault: GivenFault) -> UnusedWord {
        let problem = match &self.read[index] {
            Ok(word) => refusal(&self.texts[index], word, index as u32 + 1, fault),
            Err(problem) => problem.clone(),
        };
        UnusedWord { index, problem }
    }
}

fn read(text: &str, alphabet: &Alphabet, words: bool) -> Result<Word, Problem> {
    known_symbols(&parse_word(text, alphabet, words)?).map_err(|cause| {
        Problem::new(format!(
            "“{}” cannot be a counterexample: {cause}",
            text.trim()
        ))
    })
}

/// Why a word, as typed and as read, is no counterexample to the hypothesis of this number.
fn refusal(typed: &str, word: &Word, number: u32, fault: GivenFault) -> Problem {
    let hypothesis = Piece::Hypothesis(number);
    let cause = match (fault, illegality(word, limit::BINDERS)) {
        (GivenFault::LeftOver, _) => text!(
            "is left over: {} is right, so it has no counterexample",
            hypothesis
        ),
        (GivenFault::NotRefuting, _) => {
            text!("is no counterexample: {} is right about it", hypothesis)
        }
        (GivenFault::Illegal, Some(cause)) => text!("is not balanced: {}", cause),
        (GivenFault::Illegal, None) if word::depth(word) == 0 => {
            "nests deeper than the machine does".into()
        }
        (GivenFault::Illegal, None) => text!(
            "is not balanced: it leaves {} open, and a counterexample closes all of its own",
            Text::count(word::depth(word).into(), "binder", "binders")
        ),
    };
    let typed = if word.is_empty() { "ε" } else { typed.trim() };
    Problem::new(format!("The word “{typed}” {cause}."))
}

/// The given words of a run like this one, in which a typed word refutes the hypothesis of this
/// number. Those before it stay, whoever chose them; the strategy chooses those after it.
pub fn give(run: &Run, number: u32, typed: &str) -> Result<Vec<String>, Problem> {
    let (hypothesis, alphabet) = (
        run.automaton(Shown::Hypothesis(number))?,
        run.trace.alphabet(),
    );
    let word = read(typed, alphabet, run.settings.words)?;
    let agrees = |target: &Automaton| match target.kind().is_machine() {
        true => target.outputs(&word) == hypothesis.outputs(&word),
        false => target.accepts(&word) == hypothesis.accepts(&word),
    };
    if !hypothesis.can_be_refuted_by(&word) {
        return Err(refusal(typed, &word, number, GivenFault::Illegal));
    }
    if let Target::Known(target) | Target::Hidden(target) = &run.target
        && agrees(&target.automaton)
    {
        let mut problem = refusal(typed, &word, number, GivenFault::NotRefuting);
        if !hypothesis.kind().is_machine() {
            problem.remark.message += match hypothesis.accepts(&word) {
                true => " The word is in the language, and is accepted.",
                false => " The word is not in the language, and is rejected.",
            };
        }
        return Err(problem);
    }
    let mut words = run.trace.counterexamples();
    words.truncate(number as usize - 1);
    words.push(word);
    Ok(spell_given(&words, alphabet))
}

/// Words as [`Settings::given`] holds them.
pub(crate) fn spell_given(words: &[Word], alphabet: &Alphabet) -> Vec<String> {
    words
        .iter()
        .map(|word| syntax::word_ascii(word, alphabet))
        .collect()
}
