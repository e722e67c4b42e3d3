//! The values of the options that have several, as menus and help list them.

use serde::Serialize;

use crate::learner::{Learner, StructureKind};
use crate::teacher::{Strategy, TestMethod};

/// A value of an option.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Choice {
    /// Its name in settings and links.
    pub name: &'static str,
    /// Its name in the menu.
    pub title: &'static str,
    /// A line on what it does.
    pub about: String,
    /// What a learner keeps.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub structure: Option<StructureKind>,
}

/// The values of the options that have several.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Choices {
    /// The learners, the default first.
    pub learners: Vec<Choice>,
    /// The strategies, the default first.
    pub strategies: Vec<Choice>,
    /// The ways to test, the default first.
    pub tests: Vec<Choice>,
}

/// The learners and the strategies.
pub fn choices() -> Choices {
    let learner = |&learner: &Learner| {
        let descriptor = learner.descriptor();
        Choice {
            name: descriptor.name,
            title: descriptor.title,
            about: format!("{}: {}.", descriptor.credit, descriptor.about),
            structure: Some(descriptor.structure),
        }
    };
    let strategy = |&strategy: &Strategy| {
        let (title, about) = match strategy {
            Strategy::Shortest => ("Shortest", "The least length."),
            Strategy::Longest => ("Longest", "The greatest length, within the slack."),
            Strategy::Deepest => ("Deepest", "The greatest nesting, then the least length."),
            Strategy::Shallowest => ("Shallowest", "The least nesting, then the least length."),
            Strategy::MostNames => (
                "Most names",
                "The most binders within the slack, then the least length.",
            ),
            Strategy::FewestNames => ("Fewest names", "The fewest binders, then the least length."),
            Strategy::Random => ("Random", "A seeded choice within the slack."),
        };
        Choice {
            name: strategy.name(),
            title,
            about: about.into(),
            structure: None,
        }
    };
    let method = |&method: &TestMethod| {
        let (title, about) = match method {
            TestMethod::Mixed => (
                "Random and Wp",
                "Random words, which find most faults sooner, and the Wp suite.",
            ),
            TestMethod::Wp => (
                "Wp suite",
                "The guarantee of the W suite, with fewer tests.",
            ),
            TestMethod::W => (
                "W suite",
                "Finds any fault of a system with few enough extra states.",
            ),
            TestMethod::Random => (
                "Random words",
                "Seeded walks through the hypothesis. They guarantee nothing.",
            ),
        };
        Choice {
            name: method.name(),
            title,
            about: about.into(),
            structure: None,
        }
    };
    Choices {
        tests: TestMethod::ALL.iter().map(method).collect(),
        learners: Learner::ALL.iter().map(learner).collect(),
        strategies: Strategy::ALL.iter().map(strategy).collect(),
    }
}
