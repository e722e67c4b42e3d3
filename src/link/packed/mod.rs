//! An automaton file in a link: a tag for its form, then zlib's stream in URL-safe Base64.
//!
//! `t1.` holds the text itself, so that a small file keeps its names and comments. `a1.` holds only
//! the automaton, and opens as DOT. Its bytes are unsigned LEB128 numbers, and texts after their
//! lengths:
//!
//! 1. the kind: 0 for an acceptor, 1 for Moore, 2 for Mealy;
//! 2. the number of letters, and each; the number of outputs other than the empty one, and each;
//! 3. the number of states, and for each 4 × output + 2 × accepting + initial;
//! 4. the number of arrows, and then one column after another: the step from the last arrow's
//!    source; the input (ε, `⟪`, `⟫`, 32 names, the letters); 0 for a loop, or else the target + 1;
//!    the output.

use std::cell::RefCell;

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};

use super::value::Value;
use crate::export::diagram_dot;
use crate::import::{Content, Diagram, FileFormat, Input};
use crate::limit::{self, FILE_BYTES};
use crate::syntax::{self, Options, Span};
use crate::word::Kind;

/// The most characters for which the text is preferred to the automaton, and the longest text that
/// is tried.
const SHORT: usize = 1_500;
const SHORT_TEXT: usize = 100_000;
const LEVEL: u8 = 6;
const KINDS: [Kind; 3] = [Kind::Acceptor, Kind::Moore, Kind::Mealy];
const FIRST_LETTER: u32 = 35;

const DAMAGED: &str = "a whole file, and this one is cut or damaged";
const HUGE: &str = "a file of at most 20 MB, and this one unpacks to more";

/// A text that is written only if it is an automaton file.
pub struct Packed<'a>(pub &'a mut String, pub Options);

thread_local! {
    /// The last two files packed. A link is written at every step, and its files seldom change.
    static RECENT: RefCell<Vec<(String, Options, String)>> = const { RefCell::new(Vec::new()) };
}

impl Value for Packed<'_> {
    fn write(&self) -> String {
        let Self(text, options) = self;
        let Some(format) = FileFormat::of(text) else {
            return String::new();
        };
        RECENT.with_borrow_mut(|recent| {
            let known = recent
                .iter()
                .position(|entry| (&entry.0, &entry.1) == (&**text, options));
            let entry = match known {
                Some(index) => recent.remove(index),
                None => ((*text).clone(), *options, pack(text, format, *options)),
            };
            recent.insert(0, entry);
            recent.truncate(2);
            recent[0].2.clone()
        })
    }

    fn read(&mut self, text: &str) -> Result<(), String> {
        *self.0 = unpack(text)?;
        Ok(())
    }
}

fn pack(text: &str, format: FileFormat, options: Options) -> String {
    let form = |tag: &str, bytes: &[u8]| {
        tag.to_owned() + &URL_SAFE_NO_PAD.encode(compress_to_vec_zlib(bytes, LEVEL))
    };
    let whole = || form("t1.", text.as_bytes());
    let short = (text.len() <= SHORT_TEXT)
        .then(whole)
        .filter(|packed| packed.len() <= SHORT);
    short.unwrap_or_else(
        || match format.read(text, options).map(|file| file.content) {
            Ok(Content::Diagram(diagram)) if fits_dot(&diagram) => form("a1.", &encode(diagram)),
            _ => whole(),
        },
    )
}

fn unpack(packed: &str) -> Result<String, &'static str> {
    let (tag, digits) = packed.split_once('.').ok_or(DAMAGED)?;
    if !matches!(tag, "t1" | "a1") {
        return Err("in the form t1 or a1, and this one may be from a newer release");
    }
    let stream = URL_SAFE_NO_PAD.decode(digits).map_err(|_| DAMAGED)?;
    let bytes = decompress_to_vec_zlib_with_limit(&stream, FILE_BYTES).map_err(|error| {
        if error.status == TINFLStatus::HasMoreOutput {
            HUGE
        } else {
            DAMAGED
        }
    })?;
    if tag == "t1" {
        return String::from_utf8(bytes).map_err(|_| DAMAGED);
    }
    let diagram = decode(&mut Bytes(&bytes)).ok_or(DAMAGED)?;
    fits_dot(&diagram)
        .then(|| diagram_dot(&diagram, 'q'))
        .ok_or(HUGE)
}

/// Whether a diagram's DOT can spell its letters, and is surely within the limit on files.
fn fits_dot(diagram: &Diagram) -> bool {
    // What a line has beside its texts. A byte may be escaped, and an output written twice.
    const LINE: usize = 64;
    let size = |text: &str| -> usize {
        text.bytes()
            .map(|byte| if byte.is_ascii_alphanumeric() { 2 } else { 12 })
            .sum()
    };
    let letters: Vec<usize> = diagram.letters().map(size).collect();
    let outputs: Vec<usize> = diagram.outputs.iter().map(size).collect();
    let arrows = diagram.arrows.iter().map(|arrow| match arrow.input {
        Input::Letter(number) => outputs[arrow.output as usize] + letters[number as usize],
        _ => outputs[arrow.output as usize],
    });
    let states = diagram
        .states
        .iter()
        .map(|state| LINE + outputs[state.output as usize]);
    let lines = arrows.chain(states).chain(letters.iter().copied());
    let can_quote = |letter| {
        syntax::split_quoted(&syntax::quote(letter)).is_some_and(|(_, rest)| rest.is_empty())
    };
    lines.fold(0, |total: usize, line| total.saturating_add(LINE + line)) <= FILE_BYTES
        && diagram.letters().all(can_quote)
}

fn encode(mut diagram: Diagram) -> Vec<u8> {
    fn push(bytes: &mut Vec<u8>, mut number: usize) {
        while number >= 0x80 {
            bytes.push(number as u8 | 0x80);
            number >>= 7;
        }
        bytes.push(number as u8);
    }
    let mut bytes = vec![
        KINDS
            .iter()
            .position(|&kind| kind == diagram.kind)
            .unwrap_or(0) as u8,
    ];
    for (texts, known) in [(&diagram.letters, 0), (&diagram.outputs, 1)] {
        push(&mut bytes, texts.iter().len() - known);
        for text in texts.iter().skip(known) {
            push(&mut bytes, text.len());
            bytes.extend(text.bytes());
        }
    }
    push(&mut bytes, diagram.states.len());
    for state in &diagram.states {
        let flags = 2 * usize::from(state.accepting) + usize::from(state.initial);
        push(&mut bytes, 4 * state.output as usize + flags);
    }
    diagram
        .arrows
        .sort_by_key(|arrow| (arrow.from, arrow.input));
    push(&mut bytes, diagram.arrows.len());
    let (mut columns, mut last) = ([const { Vec::new() }; 4], 0);
    for arrow in &diagram.arrows {
        let input = match arrow.input {
            Input::Epsilon => 0,
            Input::Open => 1,
            Input::Close => 2,
            // A level that no binder has is on an arrow that no word reaches.
            Input::Name(level) => 2 + u32::from(level.clamp(1, limit::BINDERS)),
            Input::Letter(number) => FIRST_LETTER + number,
        };
        let to = if arrow.to == arrow.from {
            0
        } else {
            arrow.to + 1
        };
        for (column, number) in columns
            .iter_mut()
            .zip([arrow.from - last, input, to, arrow.output])
        {
            push(column, number as usize);
        }
        last = arrow.from;
    }
    bytes.extend(columns.concat());
    bytes
}

struct Bytes<'a>(&'a [u8]);

impl<'a> Bytes<'a> {
    /// A number of at most `most`.
    fn number(&mut self, most: usize) -> Option<u32> {
        let length = 1 + self.0.iter().take(4).position(|byte| byte & 0x80 == 0)?;
        let digits = self.0.split_off(..length)?.iter().rev();
        let number = digits.fold(0, |number, byte| number << 7 | u32::from(byte & 0x7F));
        (number as usize <= most).then_some(number)
    }

    fn text(&mut self) -> Option<&'a str> {
        let length = self.number(FILE_BYTES)?;
        str::from_utf8(self.0.split_off(..length as usize)?).ok()
    }
}

fn decode(bytes: &mut Bytes) -> Option<Diagram> {
    let mut diagram = Diagram::new(KINDS[bytes.number(KINDS.len() - 1)? as usize]);
    let letters = bytes.number(limit::LETTERS)?;
    for number in 0..letters {
        (diagram.letter(bytes.text()?) == Ok(Input::Letter(number))).then_some(())?;
    }
    let outputs = bytes.number(limit::OUTPUTS)?;
    for number in 1..=outputs {
        (diagram.output(bytes.text()?) == Ok(number)).then_some(())?;
    }
    let states = bytes.number(limit::STATES)?;
    for _ in 0..states {
        let code = bytes.number(4 * outputs as usize + 3)?;
        let number = diagram.add_state("", Span::default()).ok()?;
        let state = diagram.state(number);
        (state.output, state.accepting, state.initial) = (code / 4, code & 2 != 0, code & 1 != 0);
    }
    let arrows = bytes.number(limit::ARROWS)?;
    let mut column = |most: u32| -> Option<Vec<u32>> {
        (0..arrows).map(|_| bytes.number(most as usize)).collect()
    };
    let (steps, inputs) = (column(states)?, column(FIRST_LETTER + letters - 1)?);
    let (targets, outputs) = (column(states)?, column(outputs)?);
    let mut from = 0;
    for at in 0..arrows as usize {
        from = Some(from + steps[at]).filter(|&from| from < states)?;
        let input = match inputs[at] {
            0 => Input::Epsilon,
            1 => Input::Open,
            2 => Input::Close,
            code @ ..FIRST_LETTER => Input::Name(code as u8 - 2),
            code => Input::Letter(code - FIRST_LETTER),
        };
        let to = targets[at].checked_sub(1).unwrap_or(from);
        diagram
            .add_arrow(from, input, to, outputs[at], Span::default())
            .ok()?;
    }
    Some(diagram)
}

#[cfg(test)]
mod tests;
