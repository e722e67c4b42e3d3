//! Learners, strategies and the answer P, measured side by side on one language.

mod column;
mod testers;
#[cfg(test)]
mod tests;

use serde::{Deserialize, Serialize};

pub use self::column::{LabColumn, Measure, Sort};
pub use self::testers::{TesterRow, tester_plan};
use crate::learner::Learner;
use crate::problem::Problem;
use crate::run::{Mode, Outcome, Progress, Settings};
use crate::target::Known;
use crate::teacher::Strategy;

/// How many seeds, from the settings' own on, the `random` strategy is run with.
const SEEDS: u32 = 9;
/// The most points of a learning curve.
const CURVE_POINTS: usize = 100;

/// A measure over the runs of one row. With a single run, all three are the same.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Spread {
    /// The middle value.
    pub median: u64,
    /// The least.
    pub min: u64,
    /// The greatest.
    pub max: u64,
}

impl Spread {
    /// There must be at least one value.
    fn of(values: impl Iterator<Item = u64>) -> Self {
        let mut values = Vec::from_iter(values);
        values.sort_unstable();
        Self {
            median: values[values.len() / 2],
            min: values[0],
            max: values[values.len() - 1],
        }
    }
}

/// What one learner needed with one teacher.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct LabRow {
    /// The run; of several seeds, the one with the median number of membership queries.
    pub settings: Settings,
    /// The number of runs.
    pub runs: u32,
    /// Membership queries.
    pub membership: Spread,
    /// The symbols in them.
    pub symbols: Spread,
    /// Equivalence queries.
    pub equivalence: Spread,
    /// Cells of the final table, or nodes of the final trees.
    pub size: Spread,
    /// States of the minimal automaton.
    pub states: u32,
    /// The paper's bound on the cells of nL*, (k + n + 2)(s + b(s − 1))s, for that run's longest
    /// counterexample b.
    pub bound: u64,
    /// That run's membership queries spent and states found, each time that it found some.
    pub curve: Vec<(u32, u32)>,
}

/// Every learner with every strategy, and for an acceptor with P and without. Given words go, since
/// they fit one learner only; the other settings stay.
pub fn lab_plan(settings: &Settings) -> Vec<Settings> {
    let is_machine = settings
        .read()
        .is_ok_and(|reading| reading.kind.is_machine());
    let prefixes: &[bool] = if is_machine {
        &[settings.prefix]
    } else {
        &[true, false]
    };
    let mut plan = Vec::new();
    for &counterexamples in Strategy::ALL {
        for &prefix in prefixes {
            plan.extend(Learner::ALL.iter().map(|&learner| Settings {
                learner,
                counterexamples,
                prefix,
                tests: None,
                mode: Mode::Watch,
                given: Vec::new(),
                moves: Vec::new(),
                ..settings.clone()
            }));
        }
    }
    plan
}

/// Rows as CSV. No field holds a user's text.
pub fn lab_csv(rows: &[LabRow]) -> String {
    let mut csv = String::from("learner,counterexamples,prefix,deduce,runs,states,bound");
    for measure in ["membership", "symbols", "equivalence", "size"] {
        csv += &format!(",{measure},{measure}_min,{measure}_max");
    }
    for row in rows {
        let Settings {
            learner,
            counterexamples,
            prefix,
            deduce,
            ..
        } = row.settings;
        let (learner, strategy) = (learner.name(), counterexamples.name());
        csv += &format!(
            "\n{learner},{strategy},{prefix},{deduce},{},{},{}",
            row.runs, row.states, row.bound
        );
        for Spread { median, min, max } in [row.membership, row.symbols, row.equivalence, row.size]
        {
            csv += &format!(",{median},{min},{max}");
        }
    }
    csv + "\n"
}

impl LabRow {
    /// Runs one entry of a [`lab_plan`], with several seeds if its strategy is `random`.
    pub fn measure(
        target: &Known,
        settings: &Settings,
        progress: Progress,
    ) -> Result<Self, Problem> {
        let count = if settings.counterexamples == Strategy::Random {
            SEEDS
        } else {
            1
        };
        let mut runs = Vec::new();
        for seed in (0..count).map(|offset| settings.seed.wrapping_add(offset)) {
            runs.push(Self::measure_once(
                target,
                Settings {
                    seed,
                    ..settings.clone()
                },
                progress,
            )?);
        }
        let spread =
            |measure: fn(&LabRow) -> Spread| Spread::of(runs.iter().map(|run| measure(run).median));
        let membership = spread(|run| run.membership);
        let typical = runs
            .iter()
            .find(|run| run.membership.median == membership.median);
        Ok(Self {
            runs: count,
            membership,
            symbols: spread(|run| run.symbols),
            equivalence: spread(|run| run.equivalence),
            size: spread(|run| run.size),
            ..typical.unwrap_or(&runs[0]).clone()
        })
    }

    fn measure_once(
        target: &Known,
        settings: Settings,
        progress: Progress,
    ) -> Result<Self, Problem> {
        let Outcome {
            automaton,
            counterexamples,
            counts,
            size,
            curve,
        } = Outcome::new(target, &settings, progress)?;
        let states = automaton.states().len() as u64;
        let longest = counterexamples.iter().map(Vec::len).max().unwrap_or(0) as u64;
        let bound = (automaton.signature().width() as u64 * states)
            .saturating_mul(states + longest * (states - 1));
        let stride = curve.len().div_ceil(CURVE_POINTS);
        let mut curve: Vec<_> = curve.into_iter().rev().step_by(stride).collect();
        curve.reverse();
        let only = |value: u64| Spread {
            median: value,
            min: value,
            max: value,
        };
        Ok(Self {
            settings,
            runs: 1,
            membership: only(counts.membership.into()),
            symbols: only(counts.symbols),
            equivalence: only(counts.equivalence.into()),
            size: only(size as u64),
            states: automaton.states().end,
            // JavaScript holds whole numbers exactly only up to here.
            bound: bound.min((1 << 53) - 1),
            curve,
        })
    }
}
