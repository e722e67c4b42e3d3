//! Lexemes to a canonical expression, by recursive descent.

mod choice;
mod definitions;
mod pattern;
mod statements;

use std::collections::BTreeSet;

use self::definitions::Uses;
use self::statements::{Definition, Statements};
use super::error::{Error, Kind};
use super::lex::{Lexeme, Unit, is_number, lex_expression};
use super::notes::Sightings;
use super::scope::{Meaning, Piece, Scope};
use super::{Expr, Note, Span, mend};
use crate::limit::{self, Limit};

/// How a text is read.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Options {
    /// Words mode: each run of letters, digits and `_` is one symbol.
    pub words: bool,
}

/// An expression that was read, and any doubts about the reading.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Parsed {
    /// The canonical expression.
    pub expr: Expr,
    /// Σ: the letters of the target, those between its slashes, and those of a definition of `Σ`.
    pub letters: Vec<String>,
    /// Whether the expression changes with Σ, as `/./` does.
    pub has_wildcards: bool,
    /// Readings that may not be what was meant.
    pub notes: Vec<Note>,
}

/// Reads an expression in any of its spellings, with any definitions.
pub fn parse(text: &str, options: Options) -> Result<Parsed, Error> {
    let parsed = parse_over(text, options, &[])?;
    if parsed.has_wildcards {
        parse_over(text, options, &parsed.letters)
    } else {
        Ok(parsed)
    }
}

/// The same, with wildcards that range over `sigma`.
pub fn parse_over(text: &str, options: Options, sigma: &[String]) -> Result<Parsed, Error> {
    let parsed = unmended(text, options, sigma);
    parsed.map_err(|error| mend::in_expression(error, text, options))
}

/// Whether a text can be read.
pub(super) fn is_valid(text: &str, options: Options) -> bool {
    let is_read =
        |statements: Statements| Parser::new(text, options, &[]).target(&statements).is_ok();
    lex_expression(text).is_ok_and(|lexemes| Statements::split(&lexemes).is_ok_and(is_read))
}

fn unmended(text: &str, options: Options, sigma: &[String]) -> Result<Parsed, Error> {
    let lexemes = lex_expression(text)?;
    let statements = Statements::split(&lexemes)?;
    let mut parser = Parser::new(text, options, sigma);
    let expr = parser.target(&statements)?;
    parser
        .named
        .extend(expr.letters().into_iter().map(String::from));
    let letters: Vec<String> = parser.named.into_iter().collect();
    Ok(Parsed {
        notes: parser.sightings.notes(text, &lexemes, &letters, options),
        expr,
        letters,
        has_wildcards: parser.has_wildcards,
    })
}

#[derive(Default)]
struct Parser<'a> {
    text: &'a str,
    words: bool,
    sigma: &'a [String],
    has_binders: bool,
    has_wildcards: bool,
    /// Letters of Σ that the expression itself may lack.
    named: BTreeSet<String>,
    /// Where the last lexeme of the statement ends.
    end: usize,
    /// What is left of the statement, or of the body of a definition that is being written out.
    rest: &'a [(Lexeme, Span)],
    scope: Scope,
    sightings: Sightings,
    definitions: &'a [Definition],
    uses: Uses,
    /// What closes each open bracket.
    closers: Vec<char>,
    /// The most repetitions stacked without brackets on any path down the operand being read.
    /// With the limit on brackets, this bounds the height of the tree.
    stacked: usize,
    range_letters: usize,
}

impl<'a> Parser<'a> {
    fn new(text: &'a str, Options { words }: Options, sigma: &'a [String]) -> Self {
        Self {
            text,
            words,
            sigma,
            ..Self::default()
        }
    }

    fn bump(&mut self) -> Option<&'a (Lexeme, Span)> {
        let (first, rest) = self.rest.split_first()?;
        self.rest = rest;
        Some(first)
    }

    /// Takes the next lexeme if it is one of these signs.
    fn eat(&mut self, signs: &str) -> Option<(char, Span)> {
        match self.rest.first() {
            Some(&(Lexeme::Sign(sign), span)) if signs.contains(sign) => {
                self.bump().and(Some((sign, span)))
            }
            _ => None,
        }
    }

    /// Whether an operand comes next. A stray character counts, to be reported where it stands.
    fn at_operand(&self) -> bool {
        match self.rest.first() {
            None | Some((Lexeme::Repeat { .. }, _)) => false,
            Some((Lexeme::Sign(','), _)) => self.closers.last() != Some(&'}'),
            Some((Lexeme::Sign(sign), _)) => !"+|&.·)]}>".contains(*sign),
            Some(_) => true,
        }
    }

    fn expect_operand(&self, otherwise: Kind, operator: Span) -> Result<(), Error> {
        if self.at_operand() {
            Ok(())
        } else {
            Err(otherwise.at(operator))
        }
    }

    /// One statement's expression.
    fn whole(&mut self, lexemes: &'a [(Lexeme, Span)]) -> Result<Expr, Error> {
        if let [(Lexeme::Pattern(inside, flags), span)] = lexemes {
            return self.pattern(*inside, flags, *span);
        }
        (self.rest, self.end) = (lexemes, lexemes.last().map_or(0, |(_, span)| span.end));
        let expr = self.body()?;
        match self.rest.first() {
            Some(&(Lexeme::Sign(closer), span)) => Err(Kind::Unopened(closer).at(span)),
            _ => expr.ok_or(Kind::Empty.at(Span {
                start: 0,
                end: self.text.len(),
            })),
        }
    }

    /// Everything up to a closing bracket or the end, which may be nothing.
    fn body(&mut self) -> Result<Option<Expr>, Error> {
        if self.at_operand() {
            return self.union().map(Some);
        }
        let Some((lexeme, span)) = self.rest.first() else {
            return Ok(None);
        };
        let kind = match lexeme {
            Lexeme::Repeat { .. } => Kind::DanglingRepeat(span.of(self.text).into()),
            Lexeme::Sign('+' | '|') => Kind::DanglingUnion,
            Lexeme::Sign('&') => Kind::DanglingIntersection,
            Lexeme::Sign('.' | '·') => Kind::DanglingDot,
            Lexeme::Sign(',') => Kind::DanglingComma,
            _ => return Ok(None),
        };
        Err(kind.at(*span))
    }

    fn union(&mut self) -> Result<Expr, Error> {
        let mut parts = vec![self.intersection()?];
        // Any comma but that of a set has been reported as a stray operand.
        while let Some((sign, span)) = self.eat("+|,") {
            let kind = match sign {
                '+' => Kind::DanglingPlus,
                ',' => Kind::DanglingComma,
                _ => Kind::DanglingUnion,
            };
            self.expect_operand(kind, span)?;
            parts.push(self.intersection()?);
        }
        Ok(flattened(Expr::Union, parts))
    }

    fn intersection(&mut self) -> Result<Expr, Error> {
        let mut parts = vec![self.concatenation()?];
        while let Some((_, span)) = self.eat("&") {
            self.expect_operand(Kind::DanglingIntersection, span)?;
            parts.push(self.concatenation()?);
        }
        Ok(flattened(Expr::Intersection, parts))
    }

    fn concatenation(&mut self) -> Result<Expr, Error> {
        let mut parts = Vec::new();
        while self.at_operand() {
            self.operand(&mut parts)?;
            if let Some((_, span)) = self.eat(".·") {
                self.expect_operand(Kind::DanglingDot, span)?;
            }
        }
        Ok(flattened(Expr::Concat, parts))
    }

    /// A run is several operands: `~` applies to its first symbol, and `*` to its last.
    fn operand(&mut self, parts: &mut Vec<Expr>) -> Result<(), Error> {
        let mut complemented = false;
        while let Some((_, span)) = self.eat("~") {
            self.expect_operand(Kind::DanglingComplement, span)?;
            complemented = !complemented;
        }
        let (first, beside) = (parts.len(), std::mem::take(&mut self.stacked));
        match self.bump() {
            Some((Lexeme::Run(run), _)) => parts.extend(self.run(run)?),
            Some((Lexeme::Quoted(letter), _)) => parts.push(Expr::Letter(letter.clone())),
            Some(&(Lexeme::Sign(sign), span)) => parts.push(self.sign(sign, span)?),
            Some(&(Lexeme::Pattern(..), span)) => return Err(Kind::PatternInside.at(span)),
            _ => unreachable!("the caller has seen an operand"),
        }
        if let Some(last) = parts.pop() {
            parts.push(self.repeated(last)?);
        }
        self.stacked = self.stacked.max(beside);
        if complemented {
            let body = std::mem::replace(&mut parts[first], Expr::Empty);
            parts[first] = Expr::Complement(Box::new(body));
        }
        Ok(())
    }

    fn repeated(&mut self, mut expr: Expr) -> Result<Expr, Error> {
        let mut is_first = true;
        while let Some(&(Lexeme::Repeat { min, max }, span)) = self.rest.first() {
            self.bump();
            match &mut expr {
                Expr::Repeat {
                    min: least,
                    max: most,
                    ..
                } if !is_first && is_basic(*least, *most) && is_basic(min, max) => {
                    (*least, *most) = (*least * min, most.and(max));
                }
                _ => {
                    self.stacked += usize::from(!is_first);
                    if self.stacked >= limit::BRACKETS {
                        return Err(Kind::Stacked.at(span));
                    }
                    expr = Expr::Repeat {
                        body: Box::new(expr),
                        min,
                        max,
                    };
                }
            }
            is_first = false;
        }
        Ok(expr)
    }

    fn sign(&mut self, sign: char, span: Span) -> Result<Expr, Error> {
        match sign {
            'ε' => Ok(Expr::Epsilon),
            '∅' => Ok(Expr::Empty),
            '(' => Ok(self.bracketed(span, ')')?.unwrap_or(Expr::Epsilon)),
            '{' => Ok(self.bracketed(span, '}')?.unwrap_or(Expr::Empty)),
            '[' => self.choice(span),
            '<' => {
                let (name, head) = self.scope.open(span, &mut self.rest)?;
                self.sightings.binders.insert(name);
                let body = self.bracketed(head, '>')?.unwrap_or(Expr::Epsilon);
                self.scope.close();
                Ok(Expr::Binder(Box::new(body)))
            }
            ',' => Err(Kind::Comma.at(span)),
            _ => Err(Kind::Character(span.of(self.text).into()).at(span)),
        }
    }

    fn bracketed(&mut self, opener: Span, closer: char) -> Result<Option<Expr>, Error> {
        if self.closers.len() >= limit::BRACKETS {
            return Err(Kind::Limit(Limit::Brackets).at(opener));
        }
        self.closers.push(closer);
        let body = self.body()?;
        self.closers.pop();
        match self.bump() {
            Some((Lexeme::Sign(found), _)) if *found == closer => Ok(body),
            Some(&(Lexeme::Sign(found), span)) if !self.closers.contains(&found) => {
                Err(Kind::Unopened(found).at(span))
            }
            next => {
                let before = next.map_or(self.end, |(_, span)| span.start);
                Err(Kind::Unclosed { closer, before }.at(opener))
            }
        }
    }

    fn run(&mut self, run: &[Unit]) -> Result<Vec<Expr>, Error> {
        let pieces = self.scope.pieces(run, self.words);
        let symbols = pieces.iter().map(|piece| self.symbol(piece)).collect();
        self.sightings.add_run(pieces);
        symbols
    }

    fn symbol(&mut self, piece: &Piece) -> Result<Expr, Error> {
        piece.check(self.words)?;
        match piece.meaning {
            Meaning::Name(level) => Ok(Expr::Name(level)),
            Meaning::Defined(index) => self.definition(index, piece.span),
            Meaning::Epsilon => Ok(Expr::Epsilon),
            Meaning::Empty => Ok(Expr::Empty),
            Meaning::Free if self.has_binders && is_number(&piece.text) => {
                Err(Kind::Unbound(piece.text.clone()).at(piece.span))
            }
            Meaning::Free | Meaning::Quoted => Ok(Expr::Letter(piece.text.clone())),
        }
    }
}

/// Whether the counts are those of `*`, `^+`, `?` or `{1}`. Two of these in a row are one of them.
fn is_basic(min: u32, max: Option<u32>) -> bool {
    min <= 1 && max.is_none_or(|max| max == 1)
}

/// Joins parts by an associative operator, so that needless parentheses leave no trace.
fn flattened(operator: fn(Vec<Expr>) -> Expr, mut parts: Vec<Expr>) -> Expr {
    if parts.len() == 1 {
        return parts.remove(0);
    }
    let kind = std::mem::discriminant(&operator(Vec::new()));
    let mut flat = Vec::new();
    for part in parts {
        let is_same = std::mem::discriminant(&part) == kind;
        match part {
            Expr::Union(inner) | Expr::Intersection(inner) | Expr::Concat(inner) if is_same => {
                flat.extend(inner)
            }
            other => flat.push(other),
        }
    }
    operator(flat)
}
