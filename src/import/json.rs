//! The JSON that `--format json` and the page write. Only the automaton and its letters count.

use serde::Deserialize;
use serde_json::value::RawValue;

use super::diagram::{Diagram, Input};
use super::{Cause, Content, Error, File, character_at, start_of};
use crate::syntax::Span;
use crate::word::{Depth, Kind};

/// States and transitions are read one by one, so that a fault in one has a place.
#[derive(Deserialize)]
#[serde(expecting = "an object")]
struct Report<'a> {
    #[serde(default)]
    version: u64,
    #[serde(default)]
    kind: Kind,
    #[serde(default)]
    letters: Vec<String>,
    #[serde(borrow)]
    automaton: Lists<'a>,
}

#[derive(Deserialize)]
#[serde(expecting = "an object with initial, states and transitions")]
struct Lists<'a> {
    #[serde(borrow)]
    initial: &'a RawValue,
    states: Vec<&'a RawValue>,
    transitions: Vec<&'a RawValue>,
}

#[derive(Deserialize)]
#[serde(expecting = "a state")]
struct State {
    accepting: Option<bool>,
    output: Option<String>,
}

#[derive(Deserialize)]
#[serde(expecting = "a transition")]
struct Transition {
    from: u32,
    symbol: Label,
    to: u32,
    output: Option<String>,
}

#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
enum Label {
    Open,
    Close,
    Letter(String),
    Name(Depth),
}

/// Whether a text starts with an object's first key. `{"a", "b"}` is a set of letters.
pub fn is_json(start: &str) -> bool {
    let after_key = || {
        let key = start.strip_prefix('{')?.trim_start().strip_prefix('"')?;
        Some(key.split_once('"')?.1.trim_start())
    };
    after_key().is_some_and(|rest| rest.starts_with(':'))
}

pub fn read(text: &str) -> Result<File, Error> {
    let report: Report = part(text, &text[start_of(text)..])?;
    if report.version > 1 {
        return Err(Cause::Version(report.version).nowhere());
    }
    let (kind, lists) = (report.kind, report.automaton);
    let mut diagram = Diagram::new(kind);
    for letter in &report.letters {
        diagram.letter(letter)?;
    }
    for (number, raw) in lists.states.iter().enumerate() {
        let (state, span): (State, _) = (part(text, raw.get())?, place(text, raw.get()));
        let number = diagram.add_state(&number.to_string(), span)?;
        match kind {
            Kind::Acceptor => {
                diagram.state(number).accepting = field(state.accepting, "accepting", span)?;
            }
            Kind::Moore => {
                let output = diagram.output(&field(state.output, "output", span)?)?;
                diagram.state(number).output = output;
            }
            Kind::Mealy => {}
        }
    }
    let known = |state: u32, raw: &RawValue| match (state as usize) < lists.states.len() {
        true => Ok(state),
        false => Err(Cause::MissingState(state.to_string()).at(place(text, raw.get()))),
    };
    let initial = known(part(text, lists.initial.get())?, lists.initial)?;
    diagram.state(initial).initial = true;
    for raw in lists.transitions {
        let (transition, span): (Transition, _) = (part(text, raw.get())?, place(text, raw.get()));
        let input = match transition.symbol {
            Label::Open => Input::Open,
            Label::Close => Input::Close,
            Label::Letter(letter) => diagram.letter(&letter)?,
            Label::Name(level) => Input::Name(level),
        };
        let output = match kind {
            Kind::Mealy => diagram.output(&field(transition.output, "output", span)?)?,
            Kind::Acceptor | Kind::Moore => 0,
        };
        let (from, to) = (known(transition.from, raw)?, known(transition.to, raw)?);
        diagram.add_arrow(from, input, to, output, span)?;
    }
    Ok(File {
        content: Content::Diagram(diagram),
        notes: Vec::new(),
    })
}

/// A field that this kind of automaton needs.
fn field<T>(value: Option<T>, name: &str, span: Span) -> Result<T, Error> {
    value.ok_or_else(|| Cause::Json(format!("missing field `{name}`")).at(span))
}

/// Where a slice of `text` lies in it.
fn place(text: &str, slice: &str) -> Span {
    let start = slice.as_ptr().addr() - text.as_ptr().addr();
    Span {
        start,
        end: start + slice.len(),
    }
}

/// Reads a slice of `text`.
fn part<'a, T: Deserialize<'a>>(text: &str, slice: &'a str) -> Result<T, Error> {
    serde_json::from_str(slice).map_err(|error| {
        let lines = slice.split_inclusive('\n');
        let above: usize = (lines.take(error.line().saturating_sub(1)).map(str::len)).sum();
        let at = place(text, slice).start + above + error.column().saturating_sub(1);
        let message = error.to_string();
        let cause = match message.rsplit_once(" at line ") {
            _ if error.is_eof() => "it breaks off here",
            Some((cause, _)) => cause,
            None => &message,
        };
        Cause::Json(cause.chars().take(200).collect()).at(character_at(text, at))
    })
}
