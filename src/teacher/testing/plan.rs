//! Which tests stand in for an equivalence query.

use serde::{Deserialize, Serialize};

use crate::word::Depth;

/// K, unless told otherwise.
pub const DEFAULT_EXTRA_STATES: u8 = 2;

/// A way to make tests.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum TestMethod {
    /// Random words, which find most faults sooner, and the Wp suite.
    #[default]
    Mixed,
    /// The Wp suite: the guarantee of W, with fewer tests.
    Wp,
    /// The W suite.
    W,
    /// Random words alone. They guarantee nothing.
    Random,
}

impl TestMethod {
    /// Every method, the default first.
    pub const ALL: &[Self] = &[Self::Mixed, Self::Wp, Self::W, Self::Random];

    /// Its name on the command line and in links.
    pub fn name(self) -> &'static str {
        match self {
            Self::Mixed => "mixed",
            Self::Wp => "wp",
            Self::W => "w",
            Self::Random => "random",
        }
    }

    /// The name of its complete suite, if it has one.
    pub(crate) fn suite(self) -> Option<&'static str> {
        match self {
            Self::Mixed | Self::Wp => Some("Wp"),
            Self::W => Some("W"),
            Self::Random => None,
        }
    }

    /// Whether the seed matters to it.
    pub(crate) fn is_seeded(self) -> bool {
        matches!(self, Self::Mixed | Self::Random)
    }
}

/// How a system is tested: by default with [`TestMethod::Mixed`], for two extra states, and
/// without binders.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Tests {
    pub(crate) method: TestMethod,
    pub(crate) extra_states: u8,
    pub(crate) depth: Depth,
    pub(crate) seed: u32,
}

impl Default for Tests {
    fn default() -> Self {
        Self {
            method: TestMethod::default(),
            extra_states: DEFAULT_EXTRA_STATES,
            depth: 0,
            seed: 0,
        }
    }
}

impl Tests {
    /// Sets how tests are made.
    pub fn method(self, method: TestMethod) -> Self {
        Self { method, ..self }
    }

    /// Sets K: a complete suite finds any fault of a system with at most K more states than the
    /// hypothesis. Each one more multiplies the suite by about the number of symbols.
    pub fn extra_states(self, extra_states: u8) -> Self {
        Self {
            extra_states,
            ..self
        }
    }

    /// Sets the most binders that a test opens at once.
    pub fn depth(self, depth: Depth) -> Self {
        Self { depth, ..self }
    }

    /// Seeds the random words. A seed gives the same run on every platform.
    pub fn seed(self, seed: u32) -> Self {
        Self { seed, ..self }
    }
}
