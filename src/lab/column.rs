//! The columns of the lab's table, as links name them.

use serde::{Deserialize, Serialize};

/// A cost that the lab measures: a field of [`LabRow`](super::LabRow).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Measure {
    /// Membership queries.
    #[default]
    Membership,
    /// The symbols in them.
    Symbols,
    /// Equivalence queries.
    Equivalence,
    /// Cells of the final table, or nodes of the final trees.
    Size,
}

/// A column of the lab's table: a setting that it varies, or a [`Measure`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum LabColumn {
    /// The learner.
    Learner,
    /// The teacher's strategy, by which the plan is ordered.
    #[default]
    Counterexamples,
    /// Whether the teacher answers P.
    Prefix,
    /// [`Measure::Membership`]
    Membership,
    /// [`Measure::Symbols`]
    Symbols,
    /// [`Measure::Equivalence`]
    Equivalence,
    /// [`Measure::Size`]
    Size,
}

/// An order of the lab's rows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Sort {
    /// The column that decides.
    pub column: LabColumn,
    /// Whether the greatest comes first.
    pub descending: bool,
}
