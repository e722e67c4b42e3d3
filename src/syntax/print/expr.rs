//! Printing expressions, with the parentheses that a reader needs.

use super::{ascii, letter, name, space, token};
use crate::syntax::{Expr, Token, TokenKind};
use crate::word::Depth;

/// An expression as the page shows it: `a b ⟨1. 1*⟩`.
pub fn expr_tokens(expr: &Expr) -> Vec<Token> {
    let mut printer = Printer {
        tokens: Vec::new(),
        has_binders: expr.theta() > 0,
    };
    printer.write(expr, Binding::Union, 0);
    printer.tokens
}

/// An expression with ASCII brackets and numbered binders: `a b <1. 1*>`.
pub fn canonical(expr: &Expr) -> String {
    ascii(&expr_tokens(expr))
}

/// How tightly an operator holds its operands, loosest first.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Union,
    Intersection,
    Concat,
    Complement,
    Postfix,
    Atom,
}

fn binding(expr: &Expr) -> Binding {
    match expr {
        Expr::Union(_) => Binding::Union,
        Expr::Intersection(_) => Binding::Intersection,
        Expr::Concat(_) => Binding::Concat,
        Expr::Complement(_) => Binding::Complement,
        Expr::Repeat { .. } => Binding::Postfix,
        _ => Binding::Atom,
    }
}

struct Printer {
    tokens: Vec<Token>,
    has_binders: bool,
}

impl Printer {
    fn push(&mut self, kind: TokenKind, text: impl Into<String>) {
        self.tokens.push(token(kind, text, 0));
    }

    /// Writes `expr` under `depth` binders, in a place that needs at least this binding.
    fn write(&mut self, expr: &Expr, needed: Binding, depth: Depth) {
        if binding(expr) < needed {
            self.push(TokenKind::Operator, "(");
            self.write(expr, Binding::Union, depth);
            return self.push(TokenKind::Operator, ")");
        }
        match expr {
            Expr::Empty => self.push(TokenKind::Constant, "∅"),
            Expr::Epsilon => self.push(TokenKind::Constant, "ε"),
            Expr::Letter(text) => {
                self.push(TokenKind::Letter, letter::typed(text, self.has_binders))
            }
            Expr::Name(level) => self.tokens.push(name(*level)),
            Expr::Union(_) => self.list(expr, Some("+"), depth),
            Expr::Intersection(_) => self.list(expr, Some("&"), depth),
            Expr::Concat(_) => self.list(expr, None, depth),
            Expr::Complement(body) => {
                self.push(TokenKind::Operator, "~");
                self.write(body, Binding::Postfix, depth);
            }
            &Expr::Repeat { ref body, min, max } => {
                self.write(body, Binding::Atom, depth);
                self.push(TokenKind::Operator, counts(min, max));
            }
            Expr::Binder(body) => self.binder(body, depth + 1),
        }
    }

    fn list(&mut self, expr: &Expr, operator: Option<&str>, depth: Depth) {
        for (index, part) in expr.children().iter().enumerate() {
            if index > 0 {
                self.tokens.push(space());
                if let Some(operator) = operator {
                    self.push(TokenKind::Operator, operator);
                    self.tokens.push(space());
                }
            }
            self.write(part, binding(expr), depth);
        }
    }

    fn binder(&mut self, body: &Expr, level: Depth) {
        self.tokens
            .push(token(TokenKind::Open, format!("⟨{level}."), level));
        self.tokens.push(space());
        self.write(body, Binding::Union, level);
        self.tokens.push(token(TokenKind::Close, "⟩", level));
    }
}

fn counts(min: u32, max: Option<u32>) -> String {
    match (min, max) {
        (0, None) => "*".into(),
        (1, None) => "^+".into(),
        (0, Some(1)) => "?".into(),
        (_, None) => format!("{{{min},}}"),
        (_, Some(max)) if max == min => format!("{{{min}}}"),
        (_, Some(max)) => format!("{{{min},{max}}}"),
    }
}
