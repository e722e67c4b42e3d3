//! A run's exports, as text.

use wasm_bindgen::prelude::*;

use super::run::Run;
use super::{Reply, argument, reply};
use crate::export::{self, Layout, graphviz::GraphvizJson};
use crate::run::{handout, run_report, table_text};

/// The positions in Graphviz's `json0` output, once that has been parsed.
#[wasm_bindgen(js_name = readLayout, unchecked_return_type = "Required<Layout>")]
pub fn read_layout(#[wasm_bindgen(unchecked_param_type = "object")] json: JsValue) -> Reply {
    reply(&Layout::from(argument::<GraphvizJson>(json)?))
}

#[wasm_bindgen]
impl Run {
    /// An automaton in TikZ, given the layout of its `drawing` in the same style.
    pub fn tikz(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Shown")] shown: JsValue,
        #[wasm_bindgen(unchecked_param_type = "Style")] style: JsValue,
        #[wasm_bindgen(unchecked_param_type = "Layout")] layout: JsValue,
    ) -> Result<String, JsValue> {
        let picture = self.0.run.drawing(argument(shown)?, &argument(style)?)?;
        Ok(export::automaton_tikz(&picture.view, &argument(layout)?))
    }

    /// The trees of a step in TikZ, given the layout of its `forest`.
    #[wasm_bindgen(js_name = forestTikz)]
    pub fn forest_tikz(
        &self,
        step: u32,
        #[wasm_bindgen(unchecked_param_type = "Layout")] layout: JsValue,
    ) -> Result<String, JsValue> {
        Ok(export::forest_tikz(
            &self.0.run.forest(step, None).view,
            &argument(layout)?,
        ))
    }

    /// The whole table of a step.
    #[wasm_bindgen(js_name = tableText)]
    pub fn table_text(
        &self,
        step: u32,
        #[wasm_bindgen(unchecked_param_type = "TableFormat")] format: JsValue,
    ) -> Result<String, JsValue> {
        Ok(table_text(&self.0.run, step, argument(format)?)?)
    }

    /// The DOT texts whose layouts `handout` needs.
    #[wasm_bindgen(js_name = handoutGraphs, unchecked_return_type = "string[]")]
    pub fn handout_graphs(&self) -> Reply {
        reply(&handout(&self.0.run)?.graphs().collect::<Vec<_>>())
    }

    /// The whole run as a LaTeX document. A worksheet has its cells blank.
    pub fn handout(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Layout[]")] layouts: JsValue,
        worksheet: bool,
    ) -> Result<String, JsValue> {
        Ok(handout(&self.0.run)?.latex(&argument::<Vec<Layout>>(layouts)?, worksheet))
    }

    /// The JSON of `nlstar learn --format json`, and with `trace` its steps.
    pub fn json(&self, trace: bool) -> Result<js_sys::JsString, JsValue> {
        js_sys::JSON::stringify(&reply(&run_report(&self.0.run, trace)?)?)
    }
}
