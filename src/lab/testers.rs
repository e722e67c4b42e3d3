//! The ways to test, measured side by side: what each costs, and whether it finds the target.

use serde::Serialize;

use super::{SEEDS, Spread};
use crate::automaton::first_difference;
use crate::problem::Problem;
use crate::run::{Mode, Outcome, Progress, Settings};
use crate::target::Known;
use crate::teacher::TestMethod;

/// What one way to test came to.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct TesterRow {
    /// The run; of several seeds, the one with the median number of queries.
    pub settings: Settings,
    /// The number of runs.
    pub runs: u32,
    /// Those that ended with the right automaton.
    pub right: u32,
    /// Membership queries and tests together.
    pub queries: Spread,
    /// The states of the hypothesis that passed.
    pub states: Spread,
}

/// The settings' learner with each suite for K from 0 up to the settings' own, and with the two
/// random methods.
pub fn tester_plan(settings: &Settings) -> Vec<Settings> {
    let most = settings.extra_states();
    let suites = (most.saturating_sub(2)..=most)
        .flat_map(|extra| [(TestMethod::W, extra), (TestMethod::Wp, extra)]);
    let random = [(TestMethod::Random, most), (TestMethod::Mixed, most)];
    let entry = |(method, extra)| Settings {
        tests: Some(method),
        extra: Some(extra),
        mode: Mode::Watch,
        moves: Vec::new(),
        given: Vec::new(),
        ..settings.clone()
    };
    suites.chain(random).map(entry).collect()
}

impl TesterRow {
    /// Runs one entry of a [`tester_plan`], with several seeds if they matter.
    pub fn measure(
        target: &Known,
        settings: &Settings,
        progress: Progress,
    ) -> Result<Self, Problem> {
        let is_seeded = settings.tests.is_some_and(TestMethod::is_seeded);
        let mut runs = Vec::new();
        for offset in 0..if is_seeded { SEEDS } else { 1 } {
            let settings = Settings {
                seed: settings.seed.wrapping_add(offset),
                ..settings.clone()
            };
            let Outcome {
                automaton, counts, ..
            } = Outcome::new(target, &settings, progress)?;
            let is_right = first_difference(&target.automaton, &automaton).is_none();
            runs.push((
                counts.membership + counts.tests,
                automaton.states().end,
                is_right,
                settings,
            ));
        }
        runs.sort_by_key(|run| run.0);
        Ok(Self {
            runs: runs.len() as u32,
            right: runs.iter().filter(|run| run.2).count() as u32,
            queries: Spread::of(runs.iter().map(|run| run.0.into())),
            states: Spread::of(runs.iter().map(|run| run.1.into())),
            settings: runs.swap_remove(runs.len() / 2).3,
        })
    }
}
