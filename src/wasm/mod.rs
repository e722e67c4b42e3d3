//! The binding: it converts values and decides nothing.
//!
//! A failing call throws a `Problem`. No position crosses the boundary as a number: a `Place`
//! holds the text before, at and after it.

mod classroom;
mod export;
mod lab;
mod run;
mod system;

use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;

use crate::problem::Problem;
use crate::run::Settings;
use crate::teacher::Counts;

/// Milliseconds between two reports of progress.
const PROGRESS_INTERVAL: f64 = 100.0;

type Reply = Result<JsValue, JsValue>;

fn reply(value: &impl Serialize) -> Reply {
    Ok(serde_wasm_bindgen::to_value(value)?)
}

fn argument<T: DeserializeOwned>(value: JsValue) -> Result<T, JsValue> {
    Ok(serde_wasm_bindgen::from_value(value)?)
}

impl From<Problem> for JsValue {
    fn from(problem: Problem) -> Self {
        reply(&problem).unwrap_or_else(|error| error)
    }
}

/// Milliseconds on the steady clock that windows, workers and Node.js all have.
fn now() -> f64 {
    let performance = js_sys::Reflect::get(&js_sys::global(), &"performance".into());
    performance.map_or(0.0, |clock| {
        clock.unchecked_into::<web_sys::Performance>().now()
    })
}

/// Passes progress on to a JavaScript function, now and then.
fn throttled(callback: Option<js_sys::Function>) -> impl FnMut(Counts) {
    // Reading the clock crosses into JavaScript, which costs more than a step does.
    let (mut last, mut calls) = (now(), 0u32);
    move |counts| {
        calls += 1;
        if let Some(callback) = &callback
            && calls.is_multiple_of(16)
            && now() - last >= PROGRESS_INTERVAL
        {
            last = now();
            // A listener's failure is no reason to give up the run.
            let _ = reply(&counts).and_then(|counts| callback.call1(&JsValue::NULL, &counts));
        }
    }
}

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

/// Opens what can be read of a link's fragment.
#[wasm_bindgen(js_name = readLink, unchecked_return_type = "OpenedLink")]
pub fn read_link(fragment: &str) -> Reply {
    reply(&crate::link::read_link(fragment))
}

/// A link's fragment, without the `#`.
#[wasm_bindgen(js_name = writeLink)]
pub fn write_link(
    #[wasm_bindgen(unchecked_param_type = "Link")] link: JsValue,
) -> Result<String, JsValue> {
    Ok(crate::link::write_link(&argument(link)?))
}

/// The text of a file, however an editor saved it. `name` is what an error calls the file.
#[wasm_bindgen(js_name = decodeFile)]
pub fn decode_file(bytes: &[u8], name: &str) -> Result<String, JsValue> {
    Ok(crate::target::decode_file(bytes, name)?)
}

/// Parses the expression, and builds nothing.
#[wasm_bindgen(unchecked_return_type = "Reading")]
pub fn read(#[wasm_bindgen(unchecked_param_type = "Settings")] settings: JsValue) -> Reply {
    reply(&argument::<Settings>(settings)?.read()?)
}

/// The examples. The first is the paper's worked run.
#[wasm_bindgen(unchecked_return_type = "Example[]")]
pub fn examples() -> Reply {
    reply(&crate::gallery::examples())
}

/// The learners and the strategies.
#[wasm_bindgen(unchecked_return_type = "Choices")]
pub fn choices() -> Reply {
    reply(&crate::run::choices())
}

/// Compares the settings' expression with another.
#[wasm_bindgen(unchecked_return_type = "Comparison")]
pub fn versus(
    #[wasm_bindgen(unchecked_param_type = "Settings")] settings: JsValue,
    other: &str,
) -> Reply {
    let settings: Settings = argument(settings)?;
    reply(&crate::target::versus(settings.known_source()?, other)?)
}
