//! The library's way in: languages from text, and automata and words back to text.

use crate::automaton::Automaton;
use crate::problem::Problem;
use crate::syntax;
use crate::target::{Known, ReadBack, Source, versus};
use crate::teacher::{Answer, ExactTeacher};
use crate::trace::Entry;
use crate::word::{Alphabet, Symbol};

/// Bad input, a system that failed, or work past a limit. It displays the cause and, where there is one, the mend.
///
/// ```
/// let error = nlstar::Language::parse("a+").unwrap_err();
/// assert!(error.to_string().contains("union") && !error.is_limit());
/// ```
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error(transparent)]
pub struct Error(pub(crate) Problem);

impl Error {
    /// Whether the input was well formed but too large.
    pub fn is_limit(&self) -> bool {
        self.0.limit
    }
}

/// The language of a nominal regular expression, with `&` and `~`.
///
/// ```
/// use nlstar::{Answer, Language};
///
/// let language = Language::parse("ab<n. n*>")?;
/// assert_eq!(language.automaton().states().len(), 7);
/// assert_eq!(language.answer("ab<x. x x>")?, Some(Answer::Member));
/// assert_eq!(language.answer("ab<x.")?, Some(Answer::Prefix));
/// assert_eq!(language.answer("ab>")?, None);
/// # Ok::<(), nlstar::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Language {
    text: String,
    words: bool,
    target: Known,
}

/// A shortest word of each language that the other lacks. Both are `None` if they are equal.
/// For two machines, both are a shortest word on which their outputs differ.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Difference {
    /// A word that only the first language has.
    pub only_first: Option<String>,
    /// A word that only the second has.
    pub only_second: Option<String>,
}

impl Language {
    /// Reads an expression in which `ab` is two letters, or the text of an automaton in DOT, JFLAP
    /// or this crate's JSON.
    pub fn parse(expression: &str) -> Result<Self, Error> {
        Self::new(expression, false)
    }

    /// Reads an expression in words mode, where `login` is one letter.
    pub fn parse_words(expression: &str) -> Result<Self, Error> {
        Self::new(expression, true)
    }

    fn new(expression: &str, words: bool) -> Result<Self, Error> {
        Ok(Self {
            target: source(expression, words).build().map_err(Error)?,
            text: expression.into(),
            words,
        })
    }

    /// Σ: the letters of the expression.
    pub fn alphabet(&self) -> &Alphabet {
        &self.target.alphabet
    }

    /// The minimal automaton.
    pub fn automaton(&self) -> &Automaton {
        &self.target.automaton
    }

    /// The exact teacher of this language.
    pub fn teacher(&self) -> ExactTeacher<'_> {
        ExactTeacher::new(self.automaton())
    }

    /// The teacher's answer for a word with any names, or `None` (`⊥`) if the word is illegal.
    pub fn answer(&self, word: &str) -> Result<Option<Answer>, Error> {
        self.target
            .member(word, self.words, true)
            .map(Entry::answer)
            .map_err(Error)
    }

    /// The outputs for a word, if the text was the file of a Moore or Mealy machine; `None` (`⊥`)
    /// if the word is illegal.
    ///
    /// ```
    /// let lamp = nlstar::Language::parse(
    ///     r#"digraph { __start -> a; a -> b [label="press / on"]; b -> a [label="press / off"] }"#,
    /// )?;
    /// assert_eq!(lamp.outputs("press press")?, Some(vec!["on", "off"]));
    /// let learned = nlstar::Learner::Ttt.learn(lamp.alphabet(), &mut lamp.teacher())?;
    /// assert_eq!(learned.automaton.kind(), nlstar::Kind::Mealy);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn outputs(&self, word: &str) -> Result<Option<Vec<&str>>, Error> {
        self.target.outputs(word, self.words).map_err(Error)
    }

    /// Compares this language with that of another expression, over the letters of both. Two
    /// machines are compared over the inputs that they share.
    ///
    /// ```
    /// let difference = nlstar::Language::parse("<n. n*>")?.compare("<m. m^+>")?;
    /// assert_eq!(difference.only_first.as_deref(), Some("<1. >"));
    /// assert_eq!(difference.only_second, None);
    /// # Ok::<(), nlstar::Error>(())
    /// ```
    pub fn compare(&self, expression: &str) -> Result<Difference, Error> {
        let comparison = versus(source(&self.text, self.words), expression).map_err(Error)?;
        Ok(Difference {
            only_first: comparison.only_first.map(|word| word.typed),
            only_second: comparison.only_second.map(|word| word.typed),
        })
    }
}

fn source(text: &str, words: bool) -> Source<'_> {
    Source {
        text,
        words,
        ..Source::default()
    }
}

/// An expression for an automaton's language. The alphabet must be the one it was made with.
///
/// ```
/// let language = nlstar::Language::parse("ab<n. n*> & ~b")?;
/// assert_eq!(nlstar::expression(language.automaton(), language.alphabet())?, "∅");
/// let language = nlstar::Language::parse("ab<n. n* n*>")?;
/// assert_eq!(nlstar::expression(language.automaton(), language.alphabet())?, "a b <1. 1*>");
/// # Ok::<(), nlstar::Error>(())
/// ```
pub fn expression(automaton: &Automaton, alphabet: &Alphabet) -> Result<String, Error> {
    Ok(ReadBack::new(automaton, alphabet).map_err(Error)?.canonical)
}

/// A word over an alphabet, as text that can be typed back in.
///
/// ```
/// use nlstar::Symbol::{Close, Letter, Name, Open};
///
/// let alphabet = nlstar::Alphabet::new(["a"])?;
/// assert_eq!(nlstar::spell(&[Letter(0), Open, Name(1), Close], &alphabet), "a <1. 1 >");
/// # Ok::<(), nlstar::Limit>(())
/// ```
pub fn spell(word: &[Symbol], alphabet: &Alphabet) -> String {
    syntax::word_ascii(word, alphabet)
}
