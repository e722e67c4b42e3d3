//! The modes in which a person takes a side, and the course.

use wasm_bindgen::prelude::*;

use super::run::Run;
use super::{Reply, argument, reply};
use crate::classroom;
use crate::learner::Row;

/// The exercises of the course, in order.
#[wasm_bindgen(unchecked_return_type = "Lesson[]")]
pub fn lessons() -> Reply {
    reply(&classroom::lessons())
}

/// Hidden languages to learn by hand.
#[wasm_bindgen(unchecked_return_type = "Settings[]")]
pub fn puzzles() -> Reply {
    reply(&classroom::puzzles())
}

#[wasm_bindgen]
impl Run {
    /// The row that extends a row of S by one of the prompt's symbols, if that is legal.
    pub fn extension(&self, row: u32, symbol: u32) -> Option<u32> {
        Some(self.0.extension(Row(row), symbol)?.0)
    }

    /// The exercise in which a person goes on as the learner from a defect of this run.
    #[wasm_bindgen(js_name = takeOver, unchecked_return_type = "Settings")]
    pub fn take_over(&self, step: u32) -> Reply {
        reply(&classroom::take_over(&self.0.run, step)?)
    }

    /// What the person has to do; undefined in a run that is only watched.
    #[wasm_bindgen(unchecked_return_type = "Standing | undefined")]
    pub fn standing(&self) -> Reply {
        reply(&self.0.standing)
    }

    /// Judges a move. An allowed one gives the moves of the next run; this one does not change.
    #[wasm_bindgen(unchecked_return_type = "Ruling")]
    pub fn play(&self, #[wasm_bindgen(unchecked_param_type = "Move")] attempt: JsValue) -> Reply {
        reply(&self.0.play(&argument(attempt)?)?)
    }
}
