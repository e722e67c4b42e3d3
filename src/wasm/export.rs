//! A run's exports, as text.

use wasm_bindgen::prelude::*;

use super::run::Run;
use super::{Reply, argument, reply};
use crate::export::{self, Graph, Layout, Snapshot, graphviz::GraphvizJson};
use crate::link::Link;
use crate::run::{handout, run_report, shown_dot, shown_jflap, slides, snapshot, table_text};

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

    /// How the target was understood, with what it took to build a file's automaton.
    #[wasm_bindgen(unchecked_return_type = "Reading")]
    pub fn reading(&self) -> Reply {
        reply(&self.0.run.reading)
    }

    /// An automaton as a DOT file, which reads back as the same automaton.
    pub fn dot(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Shown")] shown: JsValue,
        #[wasm_bindgen(unchecked_param_type = "Style")] style: JsValue,
    ) -> Result<String, JsValue> {
        Ok(shown_dot(&self.0.run, argument(shown)?, &argument(style)?)?)
    }

    /// An automaton without binders as a JFLAP file, given the layout of its `drawing`.
    pub fn jflap(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Shown")] shown: JsValue,
        #[wasm_bindgen(unchecked_param_type = "Layout")] layout: JsValue,
    ) -> Result<String, JsValue> {
        Ok(shown_jflap(
            &self.0.run,
            argument(shown)?,
            &argument(layout)?,
        )?)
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
        dots(handout(&self.0.run)?.graphs())
    }

    /// The whole run as a LaTeX document. A worksheet has its cells blank.
    pub fn handout(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Layout[]")] layouts: JsValue,
        worksheet: bool,
    ) -> Result<String, JsValue> {
        Ok(handout(&self.0.run)?.latex(&argument::<Vec<Layout>>(layouts)?, worksheet))
    }

    /// The DOT texts whose layouts `stepSvg` needs.
    #[wasm_bindgen(js_name = stepGraphs, unchecked_return_type = "string[]")]
    pub fn step_graphs(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Link")] link: JsValue,
    ) -> Reply {
        dots(self.snapshot(link)?.graphs())
    }

    /// The step that a link shows, as one picture. The link's settings are not read.
    #[wasm_bindgen(js_name = stepSvg)]
    pub fn step_svg(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Link")] link: JsValue,
        #[wasm_bindgen(unchecked_param_type = "Layout[]")] layouts: JsValue,
    ) -> Result<String, JsValue> {
        Ok(export::step_svg(
            &self.snapshot(link)?,
            &argument::<Vec<Layout>>(layouts)?,
        ))
    }

    /// The DOT texts whose layouts `slides` needs.
    #[wasm_bindgen(js_name = slideGraphs, unchecked_return_type = "string[]")]
    pub fn slide_graphs(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Link")] link: JsValue,
    ) -> Reply {
        dots(self.snapshots(link)?.iter().flat_map(Snapshot::graphs))
    }

    /// The whole run as a Beamer document, one frame a step, drawn as a link asks.
    pub fn slides(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Link")] link: JsValue,
        #[wasm_bindgen(unchecked_param_type = "Layout[]")] layouts: JsValue,
    ) -> Result<String, JsValue> {
        Ok(export::beamer(
            &self.snapshots(link)?,
            &argument::<Vec<Layout>>(layouts)?,
        ))
    }

    /// The JSON of `nlstar learn --format json`, and with `trace` its steps.
    pub fn json(&self, trace: bool) -> Result<js_sys::JsString, JsValue> {
        js_sys::JSON::stringify(&reply(&run_report(&self.0.run, trace)?)?)
    }
}

impl Run {
    fn snapshot(&self, link: JsValue) -> Result<Snapshot, JsValue> {
        let (link, run): (Link, _) = (argument(link)?, &self.0.run);
        Ok(snapshot(run, link.step, &link.showing(run))?)
    }

    fn snapshots(&self, link: JsValue) -> Result<Vec<Snapshot>, JsValue> {
        let (link, run): (Link, _) = (argument(link)?, &self.0.run);
        Ok(slides(run, &link.showing(run))?)
    }
}

fn dots<'a>(graphs: impl Iterator<Item = Graph<'a>>) -> Reply {
    reply(&graphs.map(Graph::dot).collect::<Vec<_>>())
}
