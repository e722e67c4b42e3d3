//! A JavaScript function as the system to learn.

use std::cell::RefCell;

use js_sys::{Array, Function, Promise, Reflect};
use wasm_bindgen::prelude::*;

use crate::problem::{Field, Problem, Remark};
use crate::run::Settings;
use crate::syntax::Span;
use crate::teacher::{Answer, Answerer, Interruption, StepFunction, Stepped, WordFunction};
use crate::word::{Alphabet, Kind};

#[wasm_bindgen(typescript_custom_section)]
const SYSTEM: &str = r#"
/**
 * What can be learned by running it. Symbols are letters, "<", ">" and the levels of names.
 * An acceptor answers for a word; one that ever answers "P" must do so for every prefix of a member.
 * A Mealy machine (`kind: "mealy"`) gives a fresh step function at each reset.
 */
export type System = (word: string[]) => boolean | "P" | ((symbol: string) => string | number | boolean);
"#;

/// Calls a function, and keeps why that failed.
struct Caller<'a> {
    settings: &'a Settings,
    /// The symbols since the last reset, or the word in hand.
    word: RefCell<Vec<String>>,
    problem: RefCell<Option<Problem>>,
}

/// Gives `work` an answerer that calls the function. Its own failure comes before any other.
pub fn with_answerer<T>(
    function: &Function,
    settings: &Settings,
    alphabet: &Alphabet,
    mut work: impl FnMut(&mut dyn Answerer) -> Result<T, Problem>,
) -> Result<T, Problem> {
    let caller = &Caller {
        settings,
        word: RefCell::default(),
        problem: RefCell::default(),
    };
    let result = match settings.kind.unwrap_or_default() {
        Kind::Acceptor => WordFunction::learn(alphabet, |word| caller.answer(function, word), work),
        Kind::Moore => Err(Problem::new(
            "A function is an acceptor or a Mealy machine.",
        )),
        Kind::Mealy => {
            let start = || {
                let step = caller.reset(function)?;
                Ok(move |symbol: &str| caller.output(&step, symbol))
            };
            let depth = settings.depth.unwrap_or(0);
            work(&mut Stepped(&mut StepFunction::new(alphabet, depth, start)))
        }
    };
    caller.problem.take().map_or(result, Err)
}

impl Caller<'_> {
    fn answer(&self, function: &Function, word: &[&str]) -> Result<Answer, Interruption> {
        self.word
            .replace(word.iter().map(|&symbol| symbol.into()).collect());
        let word: Array = word.iter().map(|&symbol| JsValue::from(symbol)).collect();
        let value = self.returned(function.call1(&JsValue::UNDEFINED, &word))?;
        // The text "0" and a forgotten `return` would pass for answers that were never meant.
        match value.as_string().as_deref() {
            Some("P") if self.settings.prefix => Ok(Answer::Prefix),
            Some("P") => Ok(Answer::Outside),
            None if value.is_function() => Err(self.refuse(
                &value,
                "true or false. To learn a Mealy machine, choose that kind",
            )),
            None if !value.is_undefined() && !value.is_instance_of::<Promise>() => {
                Ok(value.is_truthy().into())
            }
            _ => Err(self.refuse(&value, "true, false or \"P\"")),
        }
    }

    fn reset(&self, function: &Function) -> Result<Function, Interruption> {
        self.word.borrow_mut().clear();
        let value = self.returned(function.call0(&JsValue::UNDEFINED)).inspect_err(|_| {
            if let Some(problem) = &mut *self.problem.borrow_mut() {
                problem.remark.message += " A Mealy machine is called with no argument at each reset, and returns symbol => output.";
            }
        })?;
        let wanted = "a function from a symbol to an output, as a Mealy machine does at each reset";
        value
            .dyn_into()
            .map_err(|value| self.refuse(&value, wanted))
    }

    fn output(&self, step: &Function, symbol: &str) -> Result<String, Interruption> {
        self.word.borrow_mut().push(symbol.into());
        let value = self.returned(step.call1(&JsValue::UNDEFINED, &symbol.into()))?;
        plain(&value).ok_or_else(|| self.refuse(&value, "a text, a number or a truth value"))
    }

    fn returned(&self, result: Result<JsValue, JsValue>) -> Result<JsValue, Interruption> {
        result.map_err(|error| {
            let field = |name: &str| Reflect::get(&error, &name.into()).ok();
            let number = |name| Some(field(name)?.as_f64()? as usize);
            let message = field("message").as_ref().or(Some(&error)).and_then(plain);
            let message = message.unwrap_or_else(|| "The function threw an error".into());
            let is_call = field("beforeCall").is_none_or(|flag| flag.is_falsy());
            self.fail(message, number("line").zip(number("column")), is_call)
        })
    }

    fn refuse(&self, value: &JsValue, wanted: &str) -> Interruption {
        let got = match value.as_string() {
            Some(text) => format!("the text {:?}", text.chars().take(40).collect::<String>()),
            None if value.is_undefined() => "nothing (undefined)".into(),
            None if value.is_null() => "null".into(),
            None if value.is_function() => "a function".into(),
            None if value.is_instance_of::<Promise>() => "a promise".into(),
            None => plain(value).unwrap_or_else(|| "an object".into()),
        };
        self.fail(
            format!("The function returned {got}, and must return {wanted}"),
            None,
            true,
        )
    }

    fn fail(&self, message: String, place: Option<(usize, usize)>, is_call: bool) -> Interruption {
        let mut message = format!("{}.", message.trim_end_matches('.')).replace("?.", "?");
        if is_call {
            message += &format!(" The word was {:?}.", self.word.borrow());
        }
        let code = self.settings.js.as_deref().unwrap_or_default();
        let span = place.and_then(|(line, column)| span(code, line, column));
        let mut problem = Problem::failure(message.clone());
        if let Some(span) = span {
            let message = format!("Line {}: {message}", code[..span.start].split('\n').count());
            *problem.remark = Remark::new(message, Field::Js, code, span, None);
        }
        self.problem.replace(Some(problem));
        Interruption::Failed
    }
}

/// A text, a number or a truth value, as JavaScript would print it.
fn plain(value: &JsValue) -> Option<String> {
    let is_plain = value.is_string() || value.as_f64().is_some() || value.as_bool().is_some();
    is_plain.then(|| Array::of1(value).join("").into())
}

/// The name or the character at a line and a column, which count from 1.
fn span(code: &str, line: usize, column: usize) -> Option<Span> {
    let lines = code.split_inclusive('\n').take(line.checked_sub(1)?);
    let line_start: usize = lines.map(str::len).sum();
    let mut characters = code[line_start..]
        .char_indices()
        .map(|(offset, _)| line_start + offset);
    let start = characters
        .nth(column.saturating_sub(1))
        .unwrap_or(code.len());
    let rest = &code[start..];
    let name = rest
        .find(|ch: char| !ch.is_alphanumeric() && ch != '_')
        .unwrap_or(rest.len());
    let end = start + name.max(rest.chars().next().map_or(0, char::len_utf8));
    Some(Span { start, end })
}
