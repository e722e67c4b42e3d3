//! Definitions: which is the target, and what a use stands for.
//!
//! A body is read again at each use, since its free names are bound where it is used. Before that,
//! each is read once on its own, which finds its errors and the definitions that it uses.

use std::collections::BTreeSet;

use super::Parser;
use super::statements::Statements;
use crate::limit::{self, Limit};
use crate::syntax::error::{Error, Kind};
use crate::syntax::lex::{Lexeme, has_sign};
use crate::syntax::{Expr, Mend, Note, Options, Span};

/// The most characters that all the uses of definitions may stand for.
const EXPANSION: usize = 200_000;

/// What is done at the use of a definition.
pub(super) enum Uses {
    /// It is listed, with its place.
    Listed(Vec<(usize, Span)>),
    /// It is written out. So many characters have been so far.
    Expanded(usize),
}

impl Default for Uses {
    fn default() -> Self {
        Self::Expanded(0)
    }
}

impl<'a> Parser<'a> {
    /// The target of a text, with its definitions written out.
    pub(super) fn target(&mut self, statements: &'a Statements) -> Result<Expr, Error> {
        self.definitions = &statements.definitions;
        for (index, definition) in self.definitions.iter().enumerate() {
            let name = definition.name.clone();
            if self.scope.definitions.insert(name.clone(), index).is_some() {
                return Err(Kind::DefinedTwice(name).at(definition.span));
            }
        }
        let bodies = self.definitions.iter().map(|definition| &definition.body);
        let uses = bodies.map(|body| self.uses_in(body));
        let uses: Vec<Vec<(usize, Span)>> = uses.collect::<Result<_, _>>()?;
        self.refuse_cycles(&uses)?;
        let sigma = self.scope.definitions.get("Σ").copied();
        let target = match &statements.target {
            Some(target) => target,
            None => &self.definitions[self.unused(&uses, sigma)].body,
        };
        if let Some(sigma) = sigma {
            let letters = self.whole(&self.definitions[sigma].body)?;
            self.named
                .extend(letters.letters().into_iter().map(String::from));
        }
        self.has_binders = has_sign(target, '<');
        if !self.definitions.is_empty() {
            let (mut pending, mut reached) = (self.uses_in(target)?, BTreeSet::new());
            while let Some((index, _)) = pending.pop() {
                if reached.insert(index) {
                    self.has_binders |= has_sign(&self.definitions[index].body, '<');
                    pending.extend(&uses[index]);
                }
            }
        }
        self.whole(target)
    }

    /// What the use of a definition stands for.
    pub(super) fn definition(&mut self, index: usize, span: Span) -> Result<Expr, Error> {
        let body = &self.definitions[index].body;
        match &mut self.uses {
            Uses::Listed(uses) => {
                uses.push((index, span));
                return Ok(Expr::Epsilon);
            }
            Uses::Expanded(size) => {
                *size += body
                    .iter()
                    .map(|(_, span)| span.end - span.start)
                    .sum::<usize>();
                if *size > EXPANSION {
                    return Err(Kind::Expansion.at(span));
                }
            }
        }
        if self.closers.len() >= limit::BRACKETS {
            return Err(Kind::Limit(Limit::Brackets).at(span));
        }
        let after = (self.rest, self.end);
        self.closers.push(')');
        let expr = self.whole(body)?;
        self.closers.pop();
        (self.rest, self.end) = after;
        Ok(expr)
    }

    /// Reads a body on its own, and leaves no trace in the notes or in Σ.
    fn uses_in(&mut self, body: &'a [(Lexeme, Span)]) -> Result<Vec<(usize, Span)>, Error> {
        let mut alone = Self {
            definitions: self.definitions,
            scope: std::mem::take(&mut self.scope),
            uses: Uses::Listed(Vec::new()),
            range_letters: self.range_letters,
            ..Self::new(self.text, Options { words: self.words }, &[])
        };
        alone.whole(body)?;
        (self.scope, self.range_letters) = (alone.scope, alone.range_letters);
        match alone.uses {
            Uses::Listed(uses) => Ok(uses),
            Uses::Expanded(_) => Ok(Vec::new()),
        }
    }

    /// Searches depth first, with a stack of its own since a chain can be thousands long.
    fn refuse_cycles(&self, uses: &[Vec<(usize, Span)>]) -> Result<(), Error> {
        let mut untried: Vec<_> = uses.iter().map(|uses| uses.iter()).collect();
        for first in 0..uses.len() {
            let mut path = vec![first];
            while let Some(&last) = path.last() {
                let Some(&(next, span)) = untried[last].next() else {
                    path.pop();
                    continue;
                };
                if let Some(start) = path.iter().position(|&index| index == next) {
                    let cycle = path[start..].iter().chain([&next]);
                    let names: Vec<&str> = cycle.map(|&at| &*self.definitions[at].name).collect();
                    return Err(Kind::Cycle(names[0].into(), names.join(" → ")).at(span));
                }
                path.push(next);
            }
        }
        Ok(())
    }

    /// The first definition that no other uses. Without cycles there is one. `Σ` comes last.
    fn unused(&mut self, uses: &[Vec<(usize, Span)>], sigma: Option<usize>) -> usize {
        let used: BTreeSet<usize> = uses.iter().flatten().map(|&(index, _)| index).collect();
        let mut unused = (0..uses.len()).filter(|at| !used.contains(at) && Some(*at) != sigma);
        let first = unused.next().or(sigma).unwrap_or(0);
        if let Some(second) = unused.next() {
            let [name, other] = [first, second].map(|index| &self.definitions[index].name);
            let is_one_line = !self.text.contains(['\n', '#']);
            let parting = if is_one_line { "; " } else { "\n" };
            self.sightings.target = Some(Note {
                message: format!(
                    "Neither {name} nor {other} is used by another definition, so the first, {name}, is the target. To choose, add a statement with just the name."
                ),
                span: self.definitions[first].span,
                mend: Some(Mend {
                    label: format!("Add {name} as the target"),
                    text: format!(
                        "{}{parting}{}",
                        self.text.trim_end(),
                        self.definitions[first].span.of(self.text)
                    ),
                    words: self.words,
                }),
            });
        }
        first
    }
}
