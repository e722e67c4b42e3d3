//! States and arrows as a file has them: perhaps partial, nondeterministic or not minimal.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::excerpt;
use crate::automaton::Automaton;
use crate::limit::{self, Limit};
use crate::syntax::{self, Span};
use crate::word::{Alphabet, Depth, Kind, Symbol};

/// What every format is read into, and written from. States, letters and outputs are indices.
#[derive(Clone, Debug)]
pub struct Diagram {
    pub(crate) kind: Kind,
    pub(crate) states: Vec<Vertex>,
    pub(crate) arrows: Vec<Arrow>,
    pub(crate) letters: Texts,
    /// The first is the empty output.
    pub(crate) outputs: Texts,
    /// The greatest depth of a reachable state, once the diagram has been checked.
    pub(crate) bound: Depth,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Vertex {
    /// What messages call it.
    pub name: String,
    pub span: Span,
    pub initial: bool,
    pub accepting: bool,
    pub output: u32,
    /// Whether it only joins two letters of one label, and is no state of the file.
    pub implicit: bool,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Arrow {
    pub from: u32,
    pub input: Input,
    pub to: u32,
    pub output: u32,
    pub span: Span,
}

/// What an arrow reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Input {
    /// Nothing.
    Epsilon,
    /// `⟪`
    Open,
    /// `⟫`
    Close,
    /// A letter, by its index in the diagram.
    Letter(u32),
    /// A name, by its level.
    Name(Depth),
}

/// Distinct texts, numbered in order of arrival.
#[derive(Clone, Debug, Default)]
pub(crate) struct Texts {
    texts: Vec<Rc<str>>,
    numbers: FxHashMap<Rc<str>, u32>,
}

impl Texts {
    fn number(&mut self, text: &str, most: usize) -> Option<u32> {
        if let Some(known) = self.find(text) {
            return Some(known);
        }
        let (number, text) = (self.texts.len(), Rc::<str>::from(text));
        self.texts.push(text.clone());
        self.numbers.insert(text, number as u32);
        (number < most).then_some(number as u32)
    }

    pub fn find(&self, text: &str) -> Option<u32> {
        self.numbers.get(text).copied()
    }

    pub fn get(&self, number: u32) -> &str {
        &self.texts[number as usize]
    }

    pub fn iter(&self) -> impl ExactSizeIterator<Item = &str> {
        self.texts.iter().map(|text| &**text)
    }
}

impl Diagram {
    pub(crate) fn new(kind: Kind) -> Self {
        let mut outputs = Texts::default();
        outputs.number("", 1);
        Self {
            kind,
            states: Vec::new(),
            arrows: Vec::new(),
            letters: Texts::default(),
            outputs,
            bound: 0,
        }
    }

    /// The diagram of an automaton, with every transition.
    pub fn of(automaton: &Automaton, alphabet: &Alphabet) -> Result<Self, Limit> {
        let mut diagram = Self::new(automaton.kind());
        diagram.bound = automaton.bound();
        for letter in alphabet.letters() {
            let number = diagram.letters.number(letter, limit::LETTERS);
            number.ok_or(Limit::Letters)?;
        }
        for from in automaton.states() {
            let output = diagram.output(automaton.state_output(from).unwrap_or_default())?;
            diagram.states.push(Vertex {
                initial: from == 0,
                accepting: automaton.is_accepting(from),
                output,
                ..Vertex::default()
            });
            for (symbol, to) in automaton.transitions(from) {
                let output = automaton.transition_output(from, symbol);
                let output = diagram.output(output.unwrap_or_default())?;
                let input = match symbol {
                    Symbol::Open => Input::Open,
                    Symbol::Close => Input::Close,
                    Symbol::Letter(index) => Input::Letter(index.into()),
                    Symbol::Name(level) => Input::Name(level),
                };
                diagram.add_arrow(from, input, to, output, Span::default())?;
            }
        }
        Ok(diagram)
    }

    /// Whether it is an acceptor, a Moore machine or a Mealy machine.
    pub fn kind(&self) -> Kind {
        self.kind
    }

    /// The letters that occur or are declared.
    pub fn letters(&self) -> impl Iterator<Item = &str> {
        self.letters.iter()
    }

    /// The most binders open in any reachable state.
    pub fn bound(&self) -> Depth {
        self.bound
    }

    /// The number of states in the file.
    pub fn size(&self) -> usize {
        self.states.iter().filter(|state| !state.implicit).count()
    }

    pub(crate) fn add_state(&mut self, name: &str, span: Span) -> Result<u32, Limit> {
        if self.states.len() >= limit::STATES {
            return Err(Limit::States);
        }
        self.states.push(Vertex {
            name: excerpt(name),
            span,
            ..Vertex::default()
        });
        Ok(self.states.len() as u32 - 1)
    }

    pub(crate) fn state(&mut self, number: u32) -> &mut Vertex {
        &mut self.states[number as usize]
    }

    pub(crate) fn add_arrow(
        &mut self,
        from: u32,
        input: Input,
        to: u32,
        output: u32,
        span: Span,
    ) -> Result<(), Limit> {
        if self.arrows.len() >= limit::ARROWS {
            return Err(Limit::Arrows);
        }
        self.arrows.push(Arrow {
            from,
            input,
            to,
            output,
            span,
        });
        Ok(())
    }

    /// A letter, in the form that it has when it is typed between quotes. If nothing is left, ε.
    pub(crate) fn letter(&mut self, text: &str) -> Result<Input, Limit> {
        let letter = syntax::plain_letter(text);
        if letter.is_empty() {
            return Ok(Input::Epsilon);
        }
        let number = self.letters.number(&letter, limit::LETTERS);
        number.map(Input::Letter).ok_or(Limit::Letters)
    }

    pub(crate) fn output(&mut self, text: &str) -> Result<u32, Limit> {
        let number = self.outputs.number(text, limit::OUTPUTS + 1);
        number.ok_or(Limit::Outputs)
    }

    /// An input as a message writes it.
    pub(super) fn spell(&self, input: Input) -> String {
        match input {
            Input::Epsilon => "ε".into(),
            Input::Open => "⟪".into(),
            Input::Close => "⟫".into(),
            Input::Letter(number) => excerpt(self.letters.get(number)),
            Input::Name(level) => format!("the name {level}"),
        }
    }
}
