//! A run, as a JavaScript object.

use wasm_bindgen::prelude::*;

use super::system::with_answerer;
use super::{Reply, argument, reply, throttled};
use crate::classroom::Replay;
use crate::learner::Row;
use crate::run::{Settings, Tile, give, try_word, try_word_on, working_picture};

/// A run that can be shown at any step. Call `free` when it is no longer needed.
#[wasm_bindgen]
pub struct Run(pub(super) Replay, Option<js_sys::Function>);

#[wasm_bindgen]
impl Run {
    /// Runs to the end, or until a person has to move.
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(unchecked_param_type = "Settings")] settings: JsValue,
        #[wasm_bindgen(unchecked_optional_param_type = "(counts: Counts) => void")]
        progress: Option<js_sys::Function>,
    ) -> Result<Run, JsValue> {
        let replay = Replay::new(argument(settings)?, &mut throttled(progress))?;
        Ok(Self(replay, None))
    }

    /// Learns a function by running and testing it. Of the settings, only `alphabet` is needed.
    #[wasm_bindgen(js_name = ofSystem)]
    pub fn of_system(
        #[wasm_bindgen(unchecked_param_type = "System")] system: js_sys::Function,
        #[wasm_bindgen(unchecked_param_type = "Partial<Settings>")] settings: js_sys::Object,
        #[wasm_bindgen(unchecked_optional_param_type = "(counts: Counts) => void")]
        progress: Option<js_sys::Function>,
    ) -> Result<Run, JsValue> {
        let defaults = reply(&Settings::default())?.unchecked_into();
        let settings: Settings = argument(js_sys::Object::assign(&defaults, &settings).into())?;
        let (alphabet, mut progress) = (settings.system_alphabet()?, throttled(progress));
        let run = with_answerer(&system, &settings, &alphabet, |answerer| {
            crate::run::Run::of_system(settings.clone(), &alphabet, answerer, &mut progress)
        })?;
        Ok(Self(run.into(), Some(system)))
    }

    /// What holds for the run as a whole.
    #[wasm_bindgen(unchecked_return_type = "Summary")]
    pub fn summary(&self) -> Reply {
        reply(&self.0.run.summary())
    }

    /// A step. One past the end stands for the last.
    #[wasm_bindgen(unchecked_return_type = "StepView")]
    pub fn step(&self, index: u32) -> Reply {
        reply(&self.0.run.trace().step(index))
    }

    /// A window of the table, packed. Each row tells where it leads in the automaton `shown`.
    #[wasm_bindgen(unchecked_return_type = "Tile")]
    pub fn tile(
        &self,
        step: u32,
        #[wasm_bindgen(unchecked_param_type = "Window")] window: JsValue,
        #[wasm_bindgen(unchecked_optional_param_type = "Shown")] shown: JsValue,
    ) -> Reply {
        let table = self.0.run.table(step, argument(window)?, argument(shown)?);
        reply(&Tile::from(table))
    }

    /// The place of the first row that leads to a state, and with `from` gives the arrow from there.
    pub fn locate(
        &self,
        step: u32,
        #[wasm_bindgen(unchecked_param_type = "Shown")] shown: JsValue,
        state: u32,
        from: Option<u32>,
    ) -> Result<Option<u32>, JsValue> {
        Ok(self.0.run.locate(step, argument(shown)?, from, state))
    }

    /// Which word a cell stands for, and why it holds what it does.
    #[wasm_bindgen(unchecked_return_type = "Text")]
    pub fn cell(&self, step: u32, row: u32, column: u32) -> Reply {
        reply(&self.0.run.trace().cell(step, Row(row), column))
    }

    /// The discrimination trees.
    #[wasm_bindgen(unchecked_return_type = "TreePicture")]
    pub fn forest(
        &self,
        step: u32,
        #[wasm_bindgen(unchecked_optional_param_type = "Shown")] shown: JsValue,
    ) -> Reply {
        reply(&self.0.run.forest(step, argument(shown)?))
    }

    /// A window of the dialogue up to a step.
    #[wasm_bindgen(unchecked_return_type = "Exchange[]")]
    pub fn dialogue(&self, step: u32, first: u32, count: u32) -> Reply {
        reply(&self.0.run.trace().dialogue(step, first, count))
    }

    /// An automaton, ready for layout.
    #[wasm_bindgen(unchecked_return_type = "Picture")]
    pub fn drawing(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Shown")] shown: JsValue,
        #[wasm_bindgen(unchecked_param_type = "Style")] style: JsValue,
    ) -> Reply {
        reply(&self.0.run.drawing(argument(shown)?, &argument(style)?)?)
    }

    /// The working hypothesis of a step that is about one, ready for layout.
    #[wasm_bindgen(unchecked_return_type = "WorkingPicture | undefined")]
    pub fn working(
        &self,
        step: u32,
        #[wasm_bindgen(unchecked_param_type = "Style")] style: JsValue,
    ) -> Reply {
        reply(&working_picture(&self.0.run, step, &argument(style)?))
    }

    /// A window of an automaton's transition table.
    #[wasm_bindgen(unchecked_return_type = "TransitionRow[]")]
    pub fn transitions(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Shown")] shown: JsValue,
        first: u32,
        count: u32,
    ) -> Reply {
        reply(&self.0.run.transitions(argument(shown)?, first, count)?)
    }

    /// An automaton's language as an expression.
    #[wasm_bindgen(unchecked_return_type = "ReadBack")]
    pub fn expression(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Shown")] shown: JsValue,
    ) -> Reply {
        reply(&self.0.run.expression(argument(shown)?)?)
    }

    /// A window of the table. Each row tells where it leads in the automaton `shown`.
    #[wasm_bindgen(unchecked_return_type = "TableView")]
    pub fn table(
        &self,
        step: u32,
        #[wasm_bindgen(unchecked_param_type = "Window")] window: JsValue,
        #[wasm_bindgen(unchecked_optional_param_type = "Shown")] shown: JsValue,
    ) -> Reply {
        reply(&self.0.run.table(step, argument(window)?, argument(shown)?))
    }

    /// Answers for a typed word, and steps it through an automaton.
    #[wasm_bindgen(js_name = tryWord, unchecked_return_type = "Attempt")]
    pub fn try_word(
        &self,
        text: &str,
        #[wasm_bindgen(unchecked_param_type = "Shown")] shown: JsValue,
    ) -> Reply {
        let (run, shown) = (&self.0.run, argument(shown)?);
        reply(&match &self.1 {
            None => try_word(run, text, shown)?,
            Some(system) => {
                with_answerer(system, run.settings(), run.trace().alphabet(), |answerer| {
                    try_word_on(run, text, shown, answerer)
                })?
            }
        })
    }

    /// The `given` of a run like this one, in which a typed word refutes the hypothesis of this number.
    pub fn give(&self, hypothesis: u32, word: &str) -> Result<Vec<String>, JsValue> {
        Ok(give(&self.0.run, hypothesis, word)?)
    }

    /// The first few words that an automaton accepts and rejects.
    #[wasm_bindgen(unchecked_return_type = "Samples")]
    pub fn samples(&self, #[wasm_bindgen(unchecked_param_type = "Shown")] shown: JsValue) -> Reply {
        reply(&self.0.run.samples(argument(shown)?)?)
    }
}

#[wasm_bindgen(typescript_custom_section)]
const RELEASED_NAMES: &str = "export type Belief = ReadBack;";
