//! The arrows that leave a state, and what is written on them.

use std::fmt;

use serde::Serialize;

use crate::automaton::{Automaton, State};
use crate::syntax::{self, Token};
use crate::word::{Alphabet, Symbol};

/// The most symbols on one line of an arrow's label, and about the most characters.
const PER_LINE: usize = 6;
const LINE_WIDTH: usize = 24;
/// So many letters or digits in a row are written as a range.
const RANGE: usize = 5;

/// All transitions from one state to another.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct EdgeView {
    /// The source.
    pub from: State,
    /// The target.
    pub to: State,
    /// One token per symbol, or per range such as `e–z`. `⟪` and `⟫` change the depth, so each has
    /// an arrow to itself.
    pub symbols: Vec<Token>,
    /// How many of them go on one line of the label.
    pub per_line: usize,
    /// The label. In a Mealy machine the inputs that share an output stand together.
    pub lines: Vec<LabelLine>,
}

/// A line of an arrow's label: `a, b,` or `c / beep`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct LabelLine {
    /// Its symbols, to be written with commas between them.
    pub symbols: Vec<Token>,
    /// Whether that list goes on in the next line, so that this one ends with a comma.
    pub continued: bool,
    /// In a Mealy machine, the output of the list that ends here or, with no symbols, just above.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub output: Option<String>,
}

/// An output as a picture writes it, where the empty one has to be seen.
pub fn visible(output: &str) -> &str {
    if output.is_empty() { "ε" } else { output }
}

impl fmt::Display for LabelLine {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let symbols: Vec<_> = self.symbols.iter().map(|token| &*token.text).collect();
        write!(
            out,
            "{}{}",
            symbols.join(", "),
            if self.continued { "," } else { "" }
        )?;
        (self.output.iter()).try_for_each(|output| write!(out, " / {}", visible(output)))
    }
}

impl EdgeView {
    /// One arrow to each state that a transition from this one leads to.
    pub(super) fn leaving(automaton: &Automaton, alphabet: &Alphabet, from: State) -> Vec<Self> {
        let edge = |(to, symbols): (State, Vec<Symbol>)| {
            let tokens = tokens(&symbols, alphabet);
            let widths = tokens.iter().map(|token| token.text.chars().count());
            let per_line = (LINE_WIDTH / (widths.max().unwrap_or(0) + 2)).clamp(1, PER_LINE);
            let output = |symbol| (symbol, automaton.transition_output(from, symbol));
            let mut lines = Vec::new();
            for (output, symbols) in grouped(symbols.into_iter().map(output)) {
                let output = output.map(|output| alphabet.legend.output(output));
                lines.extend(wrapped(&self::tokens(&symbols, alphabet), per_line, output));
            }
            Self {
                from,
                to,
                symbols: tokens,
                per_line,
                lines,
            }
        };
        grouped(automaton.transitions(from))
            .into_iter()
            .map(edge)
            .collect()
    }

    /// Gives each output a line of its own, under its inputs. Those of a loop take half the width,
    /// since the widest loop sets the gap between all ranks.
    pub(super) fn stack(&mut self) {
        let share = if self.from == self.to { 2 } else { 1 };
        let per_line = self.per_line.div_ceil(share);
        let (mut inputs, mut lines) = (Vec::new(), Vec::new());
        for line in &self.lines {
            inputs.extend_from_slice(&line.symbols);
            if line.output.is_some() {
                lines.extend(wrapped(&std::mem::take(&mut inputs), per_line, None));
                lines.push(LabelLine {
                    symbols: Vec::new(),
                    continued: false,
                    output: line.output.clone(),
                });
            }
        }
        // Only a Mealy machine has outputs on its arrows.
        if !lines.is_empty() {
            self.lines = lines;
        }
    }
}

/// The symbols that go with each key, in order of first appearance.
fn grouped<K: PartialEq>(pairs: impl Iterator<Item = (Symbol, K)>) -> Vec<(K, Vec<Symbol>)> {
    let mut groups: Vec<(K, Vec<Symbol>)> = Vec::new();
    for (symbol, key) in pairs {
        match groups.iter_mut().find(|group| group.0 == key) {
            Some((_, symbols)) => symbols.push(symbol),
            None => groups.push((key, vec![symbol])),
        }
    }
    groups
}

fn wrapped(symbols: &[Token], per_line: usize, output: Option<&str>) -> Vec<LabelLine> {
    let count = symbols.len().div_ceil(per_line);
    let line = |(symbols, number): (&[Token], usize)| LabelLine {
        symbols: symbols.to_vec(),
        continued: number < count,
        output: output.filter(|_| number == count).map(String::from),
    };
    symbols.chunks(per_line).zip(1..).map(line).collect()
}

/// A range goes by the ABC and not by Σ, so it means the same to someone who does not know Σ.
fn tokens(symbols: &[Symbol], alphabet: &Alphabet) -> Vec<Token> {
    let code = |symbol: &Symbol| match *symbol {
        Symbol::Letter(index) => match alphabet.letters()[usize::from(index)].as_bytes() {
            &[code] if code.is_ascii_alphanumeric() => Some(code),
            _ => None,
        },
        _ => None,
    };
    let follows = |a: &Symbol, b: &Symbol| code(a).is_some_and(|a| code(b) == Some(a + 1));
    let token = |&symbol: &Symbol| syntax::suffix_tokens(&[symbol], alphabet);
    let mut label = Vec::new();
    for run in symbols.chunk_by(follows) {
        let mut tokens: Vec<Token> = run.iter().flat_map(token).collect();
        if run.len() >= RANGE {
            tokens[0].text = format!("{}–{}", tokens[0].text, tokens[run.len() - 1].text);
            tokens.truncate(1);
        }
        label.append(&mut tokens);
    }
    label
}
