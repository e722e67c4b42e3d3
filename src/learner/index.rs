//! The numbers of rows, steps and nodes. Each is a type of its own, so that none can pass for
//! another. In JSON and TypeScript they are plain numbers.

use serde::{Deserialize, Serialize};

macro_rules! index {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(
            Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize,
        )]
        #[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
        #[serde(transparent)]
        pub struct $name(pub u32);

        impl $name {
            /// The one at this place of a list.
            pub fn at(index: usize) -> Self {
                Self(index as u32)
            }

            /// Its place in a list.
            pub fn index(self) -> usize {
                self.0 as usize
            }
        }
    };
}

index! {
    /// A word of S ∪ S·Aₙ, by order of arrival.
    Row
}

index! {
    /// A step's place in its run, from 0.
    Step
}

index! {
    /// A node of a tree, by order of arrival.
    Node
}

impl Row {
    /// ε.
    pub const EMPTY: Self = Self(0);
}

impl Step {
    /// The step after this.
    pub fn next(self) -> Self {
        Self(self.0 + 1)
    }

    /// The step before this. The first stands in for its own.
    pub fn previous(self) -> Self {
        Self(self.0.saturating_sub(1))
    }
}
