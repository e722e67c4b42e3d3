//! Why a text cannot be read, where, and how to mend it.

use super::print::quote;
use super::{Mend, Span};
use crate::limit::Limit;

/// A text that cannot be read. It displays as the cause and the mend.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{kind}")]
pub struct Error {
    pub(super) kind: Kind,
    pub(super) span: Span,
    pub(super) mend: Option<Box<Mend>>,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(super) enum Kind {
    #[error("The expression is empty. Type one, such as ab<n. n*>; the empty word is ε.")]
    Empty,
    #[error(
        "+ is union here, and needs an expression on its right. For one or more, write ^+, as in a^+."
    )]
    DanglingPlus,
    #[error("This union needs an expression on each side. For the empty word, write ε.")]
    DanglingUnion,
    #[error("This intersection needs an expression on each side. Add one, or remove the sign.")]
    DanglingIntersection,
    #[error("This complement needs an expression after it, as in ~a.")]
    DanglingComplement,
    #[error(
        "A dot concatenates, so it needs an expression on each side. It is not a wildcard: list the letters, as in [abc]."
    )]
    DanglingDot,
    #[error("{0} has nothing before it to repeat. Put it after a letter or a bracket, as in a{0}.")]
    DanglingRepeat(String),
    #[error("This {} is never closed. Add {closer} where it ends.", bracket_name(*closer))]
    Unclosed { closer: char, before: usize },
    #[error("This {0} has no {kind} to close. Remove it, or open one before it.", kind = bracket_name(*.0))]
    Unopened(char),
    #[error(
        "No binder here has the name {0}. In an expression with binders a digit is a name; to use it as a letter, quote it: '{0}'."
    )]
    Unbound(String),
    #[error(
        "No binder here has the name {digit}, which is in this range. To use digits as letters, quote the ends: '{from}'-'{to}'."
    )]
    UnboundInRange { digit: char, from: char, to: char },
    #[error("This quote is never closed. End the letter with {0} on the same line.")]
    UnclosedQuote(char),
    #[error("There is no letter between these quotes. For the empty word, write ε.")]
    EmptyQuote,
    #[error("The control character U+{:04X} cannot be read. Remove it.", u32::from(*.0))]
    Control(char),
    #[error("{0} means nothing here. To use it as a letter, quote it: {quoted}.", quoted = quote(.0))]
    Character(String),
    #[error("A comma means nothing here. For a choice write a+b or [ab]; for a sequence, ab.")]
    Comma,
    #[error(
        "$ is only ignored as a pair around the whole text, and no anchor is needed. Remove it, or quote it as a letter: '$'."
    )]
    Dollar,
    #[error("\\{0} is not a LaTeX command known here. Remove it, or write the symbol itself.")]
    Command(String),
    #[error(
        "This subscript needs a letter before it and letters or digits in it, as in l_1 or l_{{in}}."
    )]
    Subscript,
    #[error(
        "An exponent is *, + or a number, as in a^*, a^+ or a^3. It is not an anchor, and the complement is ~."
    )]
    Exponent,
    #[error("A repetition is written {{3}}, {{2,5}} or {{2,}}.")]
    Count,
    #[error(
        "This repetition asks for at least {min} but at most {max}. Put the smaller count first: {{{max},{min}}}."
    )]
    BackwardCount { min: u32, max: u32 },
    #[error("After an operand, {{1,0}} is a count, and runs backwards. For the set, write (1+0).")]
    BinarySet,
    #[error("The range {from}-{to} runs backwards. Write {to}-{from}.")]
    BackwardRange { from: char, to: char },
    #[error("A range has one letter or digit at each end, as in [a-e].")]
    Range,
    #[error(
        "Square brackets list the symbols to choose from, as in [abc] or [a-e]. For anything more, use parentheses and +."
    )]
    Choice,
    #[error(
        "A word has only letters, names, binders and counts such as (ab){{3}}. Remove this {0} or, if it is a letter, quote it."
    )]
    OperatorInWord(String),
    #[error(
        "In a word, a repeated part must close as many binders as it opens. Write this one out."
    )]
    UnevenCount,
    #[error(
        "{0} is not a letter. List letters with spaces or commas between them, and quote any that is a symbol."
    )]
    NotALetter(String),
    #[error(
        "More than the limit of 200 repetitions are applied one on top of another. Multiply their counts."
    )]
    Stacked,
    #[error(
        "The ranges stand for more than the limit of 200,000 letters in all. Use narrower ones."
    )]
    Ranges,
    #[error("A comma in a set needs an expression on each side. For the empty word, write ε.")]
    DanglingComma,
    #[error(
        "{0} is not the empty word here, as it is in some tools. Write ε, or quote it as a letter: '{0}'."
    )]
    OtherEpsilon(String),
    #[error(
        "This looks like a programmer's regular expression, which goes between slashes. Without them: {0}"
    )]
    Programmers(Box<Kind>),
    #[error(
        "This slash starts a programmer's regular expression. End the line with another, or quote it as a letter: '/'."
    )]
    UnclosedSlash,
    #[error(
        "An expression between slashes stands alone. To use it in another, give it a name: D = /\\d/; D D."
    )]
    PatternInside,
    #[error(
        "There is no sign for a difference here. For the words of A that are not in B, write A & ~(B)."
    )]
    Difference,
    #[error(
        "This looks like a grammar, and grammars are not read. Write an expression, with definitions such as D = a + b if you like."
    )]
    Grammar,
    #[error("Between slashes: {0}.")]
    Pattern(String),
    #[error("{0} cannot be used between slashes. {1}")]
    Unsupported(&'static str, &'static str),
    #[error(
        "A definition has one name before its =, of at most 100 letters, digits and _, as in E_1 = ab*. Put each on a line of its own, or quote the sign as a letter: '='."
    )]
    Definition,
    #[error("The definition of {0} is empty. Give it an expression; the empty word is ε.")]
    EmptyDefinition(String),
    #[error("{0} is defined twice. Rename one, or join the two with +.")]
    DefinedTwice(String),
    #[error(
        "{0} is defined by way of itself ({1}). The language of such a cycle may not be regular: write the repetition with *."
    )]
    Cycle(String, String),
    #[error(
        "This is a second statement without =, and only one can be the target. Name it, or join it to the first with an operator."
    )]
    SecondTarget,
    #[error(
        "With its definitions written out, the expression passes the limit of 200,000 symbols."
    )]
    Expansion,
    #[error("Too large: {0}.")]
    Limit(Limit),
}

fn bracket_name(closer: char) -> &'static str {
    match closer {
        ')' => "parenthesis",
        ']' => "square bracket",
        '}' => "brace",
        _ => "binder",
    }
}

impl Kind {
    pub(super) fn at(self, span: Span) -> Error {
        Error {
            kind: self,
            span,
            mend: None,
        }
    }
}

impl Error {
    /// The offending characters.
    pub fn span(&self) -> Span {
        self.span
    }

    /// Whether the text is past a limit, rather than wrong.
    pub fn is_limit(&self) -> bool {
        matches!(
            self.kind,
            Kind::Limit(_) | Kind::Stacked | Kind::Ranges | Kind::Expansion
        )
    }

    /// The likeliest correction, where there is one.
    pub fn mend(&self) -> Option<Mend> {
        self.mend.as_deref().cloned()
    }
}
