//! A programmer's regular expression between slashes, which must match the whole word.

use std::collections::BTreeSet;

use regex_syntax::ast::parse::ParserBuilder;
use regex_syntax::ast::{
    self, AssertionKind, Ast, ClassPerl, ClassPerlKind, ClassSet, ClassSetItem, ErrorKind,
    RepetitionKind, RepetitionRange,
};

use super::{Parser, flattened};
use crate::limit::{self, Limit};
use crate::syntax::error::{Error, Kind};
use crate::syntax::{Expr, Span, plain_letter, unicode};

const NOT_REGULAR: &str = "What it matches need not be a regular language.";
const USE_BOOLEAN: &str = "Without slashes, & and ~ can say the same.";
const LIST_THEM: &str = "List the characters in square brackets.";

impl Parser<'_> {
    /// `inside` is the place between the slashes, and `whole` the one with them.
    pub(super) fn pattern(
        &mut self,
        inside: Span,
        flags: &str,
        whole: Span,
    ) -> Result<Expr, Error> {
        // The other flags of JavaScript are about searching, or about lines.
        if flags.contains(|flag| !"gimsuy".contains(flag)) {
            let advice = "Of the flags, only i has a meaning here. Write a slash inside as \\/.";
            return Err(Kind::Unsupported("This flag", advice).at(whole));
        }
        let typed = inside.of(self.text);
        let composed = unicode::compose(typed);
        let mut reader = Reader {
            start: (composed == typed).then_some(inside.start),
            whole,
            any_case: flags.contains('i'),
            parser: self,
        };
        let ast = ParserBuilder::new()
            .nest_limit(limit::BRACKETS as u32)
            .empty_min_range(true)
            .build()
            .parse(&composed)
            .map_err(|error| cause(&error).at(reader.place(error.span())))?;
        reader.expr(&ast, true, true)
    }
}

fn cause(error: &ast::Error) -> Kind {
    let rest = &error.pattern()[error.span().start.offset..];
    match error.kind() {
        // Python's `(?P=name)`, and `\k<name>`.
        _ if rest.starts_with("P=") || rest.starts_with("\\k") => {
            Kind::Unsupported("A backreference", NOT_REGULAR)
        }
        ErrorKind::UnsupportedBackreference => Kind::Unsupported("A backreference", NOT_REGULAR),
        ErrorKind::UnsupportedLookAround => Kind::Unsupported("Look-around", USE_BOOLEAN),
        ErrorKind::NestLimitExceeded(_) => Kind::Limit(Limit::Brackets),
        ErrorKind::DecimalInvalid => Kind::Limit(Limit::Repetition),
        other => Kind::Pattern(other.to_string()),
    }
}

/// A set of characters: those `inside`, and all that are not `outside`.
#[derive(Default)]
struct Class {
    inside: BTreeSet<char>,
    outside: Option<BTreeSet<char>>,
}

impl Class {
    fn add(&mut self, characters: impl Iterator<Item = char>, is_negated: bool) {
        if !is_negated {
            return self.inside.extend(characters);
        }
        let mut outside: BTreeSet<char> = characters.collect();
        outside.retain(|ch| self.outside.as_ref().is_none_or(|known| known.contains(ch)));
        self.outside = Some(outside);
    }

    fn add_perl(&mut self, class: &ClassPerl) {
        let is_member = |ch: &char| match class.kind {
            ClassPerlKind::Digit => ch.is_ascii_digit(),
            ClassPerlKind::Space => ch.is_whitespace(),
            ClassPerlKind::Word => ch.is_ascii_alphanumeric() || *ch == '_',
        };
        self.add(('\0'..='~').filter(is_member), class.negated);
    }
}

struct Reader<'p, 'a> {
    parser: &'p mut Parser<'a>,
    /// Where the pattern starts in the text, unless composing its accents has moved its parts.
    start: Option<usize>,
    whole: Span,
    any_case: bool,
}

impl Reader<'_, '_> {
    fn place(&self, span: &ast::Span) -> Span {
        self.start.map_or(self.whole, |start| Span {
            start: start + span.start.offset,
            end: start + span.end.offset,
        })
    }

    /// `is_first` and `is_last` tell whether nothing can be read before and after this part.
    fn expr(&mut self, ast: &Ast, is_first: bool, is_last: bool) -> Result<Expr, Error> {
        let span = self.place(ast.span());
        let refuse = |what, advice| Err(Kind::Unsupported(what, advice).at(span));
        let (mut class, mut is_negated) = (Class::default(), false);
        match ast {
            Ast::Empty(_) => return Ok(Expr::Epsilon),
            Ast::Assertion(assertion) => {
                use AssertionKind::{EndLine, EndText, StartLine, StartText};
                return match assertion.kind {
                    StartLine | StartText if is_first => Ok(Expr::Epsilon),
                    EndLine | EndText if is_last => Ok(Expr::Epsilon),
                    StartLine | StartText | EndLine | EndText => refuse(
                        "An anchor in the middle",
                        "For the character, write \\^ or \\$.",
                    ),
                    _ => refuse("A word boundary", "It is a kind of look-around."),
                };
            }
            Ast::Group(group) if group.flags().is_none_or(|flags| flags.items.is_empty()) => {
                return self.expr(&group.ast, is_first, is_last);
            }
            Ast::Group(_) | Ast::Flags(_) => {
                return refuse(
                    "A flag in parentheses",
                    "To ignore case, put i after the last slash.",
                );
            }
            Ast::ClassUnicode(_) => return refuse("A Unicode class", LIST_THEM),
            Ast::Alternation(alternation) => {
                let parts = alternation
                    .asts
                    .iter()
                    .map(|part| self.expr(part, is_first, is_last));
                return Ok(flattened(Expr::Union, parts.collect::<Result<_, _>>()?));
            }
            Ast::Concat(concat) => return self.concat(&concat.asts, is_first, is_last),
            Ast::Repetition(repetition) => return self.repetition(repetition, is_first, is_last),
            Ast::Literal(literal) => _ = class.inside.insert(literal.c),
            Ast::Dot(_) => is_negated = true,
            Ast::ClassPerl(perl) => class.add_perl(perl),
            Ast::ClassBracketed(bracketed) => {
                let ClassSet::Item(item) = &bracketed.kind else {
                    return refuse(
                        "An operation on classes",
                        "Put a backslash before each &, - or ~.",
                    );
                };
                self.add_item(&mut class, item)?;
                is_negated = bracketed.negated;
            }
        }
        self.choice(class, is_negated, span)
    }

    fn concat(&mut self, asts: &[Ast], is_first: bool, is_last: bool) -> Result<Expr, Error> {
        let mut parts = Vec::new();
        for (at, ast) in asts.iter().enumerate() {
            let part = self.expr(ast, is_first && at == 0, is_last && at + 1 == asts.len())?;
            parts.extend((part != Expr::Epsilon).then_some(part));
        }
        Ok(match parts.is_empty() {
            true => Expr::Epsilon,
            false => flattened(Expr::Concat, parts),
        })
    }

    fn repetition(
        &mut self,
        repetition: &ast::Repetition,
        is_first: bool,
        is_last: bool,
    ) -> Result<Expr, Error> {
        let span = self.place(&repetition.op.span);
        let (min, max) = match repetition.op.kind {
            RepetitionKind::OneOrMore if matches!(*repetition.ast, Ast::Repetition(_)) => {
                return Err(Kind::Unsupported("A possessive repetition", "Remove the +.").at(span));
            }
            RepetitionKind::ZeroOrOne => (0, Some(1)),
            RepetitionKind::ZeroOrMore => (0, None),
            RepetitionKind::OneOrMore => (1, None),
            RepetitionKind::Range(RepetitionRange::Exactly(count)) => (count, Some(count)),
            RepetitionKind::Range(RepetitionRange::AtLeast(min)) => (min, None),
            RepetitionKind::Range(RepetitionRange::Bounded(min, max)) => (min, Some(max)),
        };
        if max.unwrap_or(min) > limit::REPETITION {
            return Err(Kind::Limit(Limit::Repetition).at(span));
        }
        let is_once = max.is_some_and(|max| max <= 1);
        let body = Box::new(self.expr(&repetition.ast, is_first && is_once, is_last && is_once)?);
        Ok(Expr::Repeat { body, min, max })
    }

    fn add_item(&mut self, class: &mut Class, item: &ClassSetItem) -> Result<(), Error> {
        let span = self.place(item.span());
        let refuse = |what, advice| Err(Kind::Unsupported(what, advice).at(span));
        match item {
            ClassSetItem::Empty(_) => {}
            ClassSetItem::Literal(literal) => _ = class.inside.insert(literal.c),
            ClassSetItem::Range(range) => {
                let characters = range.start.c..=range.end.c;
                self.parser.count_range(characters.size_hint().0, span)?;
                class.add(characters, false);
            }
            ClassSetItem::Perl(perl) => class.add_perl(perl),
            ClassSetItem::Ascii(posix) => {
                use ast::ClassAsciiKind::{Alnum, Alpha, Digit, Lower, Punct, Upper, Xdigit};
                let is_member = match posix.kind {
                    Alnum => char::is_ascii_alphanumeric,
                    Alpha => char::is_ascii_alphabetic,
                    Digit => char::is_ascii_digit,
                    Lower => char::is_ascii_lowercase,
                    Punct => char::is_ascii_punctuation,
                    Upper => char::is_ascii_uppercase,
                    Xdigit => char::is_ascii_hexdigit,
                    _ => return refuse("This named class", LIST_THEM),
                };
                class.add(('\0'..='~').filter(is_member), posix.negated);
            }
            ClassSetItem::Unicode(_) => return refuse("A Unicode class", LIST_THEM),
            ClassSetItem::Bracketed(_) => {
                return refuse("A class in a class", "For the bracket, write \\[.");
            }
            ClassSetItem::Union(union) => {
                return union
                    .items
                    .iter()
                    .try_for_each(|item| self.add_item(class, item));
            }
        }
        Ok(())
    }

    /// The letters of a class, or the other letters of Σ. All that it names are added to Σ.
    fn choice(&mut self, class: Class, is_negated: bool, span: Span) -> Result<Expr, Error> {
        let letters = |characters: BTreeSet<char>| -> BTreeSet<String> {
            let cases = |ch: char| [ch.to_lowercase().to_string(), ch.to_uppercase().to_string()];
            let others = characters
                .iter()
                .filter(|_| self.any_case)
                .flat_map(|&ch| cases(ch));
            let all = characters.iter().map(char::to_string);
            let all = all.chain(others.filter(|other| other.chars().count() == 1));
            all.map(|text| plain_letter(&text))
                .filter(|letter| !letter.is_empty())
                .collect()
        };
        let (inside, outside) = (letters(class.inside), class.outside.map(letters));
        let parser = &mut *self.parser;
        let named = inside.iter().chain(outside.iter().flatten());
        parser.named.extend(named.clone().cloned());
        let mut candidates: BTreeSet<&String> = named.collect();
        if is_negated || outside.is_some() {
            parser.has_wildcards = true;
            candidates.extend(parser.sigma);
        }
        parser.count_range(candidates.len().saturating_sub(1), span)?;
        let is_member = |letter: &&String| {
            let is_listed = inside.contains(*letter);
            is_negated != (is_listed || outside.as_ref().is_some_and(|set| !set.contains(*letter)))
        };
        let members = candidates.into_iter().filter(is_member);
        let members: Vec<Expr> = members.cloned().map(Expr::Letter).collect();
        Ok(match members.is_empty() {
            true => Expr::Empty,
            false => flattened(Expr::Union, members),
        })
    }
}
