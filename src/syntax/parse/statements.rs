//! Cutting a text into definitions and a target.

use crate::syntax::Span;
use crate::syntax::error::{Error, Kind};
use crate::syntax::lex::{Lexeme, Lexemes, has_sign, spelling};

/// The most letters in a defined name.
const LONGEST_NAME: usize = 100;

/// A line break beside one of these does not end a statement.
const INFIX: &str = "+|&.·,=";

pub struct Definition {
    pub name: String,
    /// The place of the name.
    pub span: Span,
    pub body: Lexemes,
}

#[derive(Default)]
pub struct Statements {
    pub definitions: Vec<Definition>,
    /// The statement without `=`, if there is one.
    pub target: Option<Lexemes>,
}

impl Statements {
    pub fn split(lexemes: &[(Lexeme, Span)]) -> Result<Self, Error> {
        let mut statements = Self::default();
        if !has_sign(lexemes, '=') {
            statements.target = Some(lexemes.to_vec());
            return Ok(statements);
        }
        let (mut statement, mut open, mut is_broken) = (Lexemes::new(), 0_usize, false);
        for (at, (lexeme, span)) in lexemes.iter().enumerate() {
            if *lexeme == Lexeme::Sign('\n') {
                is_broken = true;
                continue;
            }
            // A definition starts anew even after a bracket left open, which is then the error.
            let defines = matches!(
                lexemes[at..],
                [(Lexeme::Run(_), _), (Lexeme::Sign('='), _), ..]
            );
            let waits = (statement.last())
                .is_some_and(|(last, _)| is_among(last, INFIX) || is_among(last, "~"));
            let goes_on = open > 0 || waits || is_among(lexeme, INFIX);
            if (std::mem::take(&mut is_broken) && (defines || !goes_on)) || is_among(lexeme, ";") {
                statements.add(std::mem::take(&mut statement))?;
                open = 0;
            }
            open += usize::from(is_among(lexeme, "([{<"));
            open = open.saturating_sub(usize::from(is_among(lexeme, ")]}>")));
            statement.extend((!is_among(lexeme, ";")).then(|| (lexeme.clone(), *span)));
        }
        statements.add(statement)?;
        Ok(statements)
    }

    fn add(&mut self, mut statement: Lexemes) -> Result<(), Error> {
        let head = match &statement[..] {
            [] => return Ok(()),
            [(Lexeme::Run(name), span), (Lexeme::Sign('='), _), ..]
                if name.len() <= LONGEST_NAME =>
            {
                Some((spelling(name), *span))
            }
            _ => None,
        };
        let body = statement.split_off(if head.is_some() { 2 } else { 0 });
        if let Some((_, span)) = body.iter().find(|(lexeme, _)| is_among(lexeme, "=")) {
            return Err(Kind::Definition.at(*span));
        }
        match head {
            Some((name, span)) if body.is_empty() => {
                return Err(Kind::EmptyDefinition(name).at(span));
            }
            Some((name, span)) => self.definitions.push(Definition { name, span, body }),
            None if self.target.is_none() => self.target = Some(body),
            None => return Err(Kind::SecondTarget.at(body[0].1.to(body[body.len() - 1].1))),
        }
        Ok(())
    }
}

fn is_among(lexeme: &Lexeme, signs: &str) -> bool {
    matches!(lexeme, Lexeme::Sign(sign) if signs.contains(*sign))
}
