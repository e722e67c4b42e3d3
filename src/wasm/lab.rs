//! The lab.

use wasm_bindgen::prelude::*;

use super::{Reply, argument, reply, throttled};
use crate::lab::{self, LabRow};
use crate::run::Settings;

/// The runs to compare: every learner with every strategy, with P and without.
/// An expression without an automaton is refused here, once, instead of in every row.
#[wasm_bindgen(js_name = labPlan, unchecked_return_type = "Settings[]")]
pub fn lab_plan(#[wasm_bindgen(unchecked_param_type = "Settings")] settings: JsValue) -> Reply {
    let settings: Settings = argument(settings)?;
    settings.known()?;
    reply(&lab::lab_plan(&settings))
}

/// Measures one entry of the plan.
#[wasm_bindgen(js_name = labRow, unchecked_return_type = "LabRow")]
pub fn lab_row(
    #[wasm_bindgen(unchecked_param_type = "Settings")] settings: JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "(counts: Counts) => void")] progress: Option<
        js_sys::Function,
    >,
) -> Reply {
    let settings: Settings = argument(settings)?;
    let target = settings.known()?;
    reply(&LabRow::measure(
        &target,
        &settings,
        &mut throttled(progress),
    )?)
}

/// Rows as CSV.
#[wasm_bindgen(js_name = labCsv)]
pub fn lab_csv(
    #[wasm_bindgen(unchecked_param_type = "LabRow[]")] rows: JsValue,
) -> Result<String, JsValue> {
    Ok(lab::lab_csv(&argument::<Vec<LabRow>>(rows)?))
}

/// The ways to test that the lab compares.
#[wasm_bindgen(js_name = testerPlan, unchecked_return_type = "Settings[]")]
pub fn tester_plan(#[wasm_bindgen(unchecked_param_type = "Settings")] settings: JsValue) -> Reply {
    reply(&lab::tester_plan(&argument(settings)?))
}

/// Measures one entry of that plan.
#[wasm_bindgen(js_name = testerRow, unchecked_return_type = "TesterRow")]
pub fn tester_row(#[wasm_bindgen(unchecked_param_type = "Settings")] settings: JsValue) -> Reply {
    let settings: Settings = argument(settings)?;
    reply(&lab::TesterRow::measure(
        &settings.known()?,
        &settings,
        &mut |_| (),
    )?)
}
