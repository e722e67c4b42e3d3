//! What the menus offer: examples, learners and strategies.

use serde::Serialize;

use super::Settings;
use crate::learner::Learner;
use crate::teacher::Strategy;

/// A run worth watching.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Example {
    /// A short name that does not change.
    pub id: &'static str,
    /// Its name in the menu.
    pub title: &'static str,
    /// A line on what it teaches.
    pub lesson: &'static str,
    /// The run.
    pub settings: Settings,
}

/// A value of an option.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Choice {
    /// Its name in settings and links.
    pub name: &'static str,
    /// Its name in the menu.
    pub title: &'static str,
    /// A line on what it does.
    pub about: &'static str,
}

/// The values of the options that have several.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Choices {
    /// The learners, the default first.
    pub learners: Vec<Choice>,
    /// The strategies, the default first.
    pub strategies: Vec<Choice>,
}

/// The examples. The first is the paper's worked run.
pub fn examples() -> Vec<Example> {
    let example = |id, title, lesson, expression: &str| Example {
        id,
        title,
        lesson,
        settings: Settings {
            expression: expression.into(),
            words: id == "servers",
            ..Settings::default()
        },
    };
    vec![
        example(
            "paper",
            "The paper's worked run",
            "One counterexample reveals the binder; two columns finish the table.",
            "ab<n. n*>",
        ),
        example(
            "intro",
            "The paper's introduction",
            "Binders inside a binder: the outer name outlives the inner ones.",
            "<n. <m. m>* n <k. k*> n>",
        ),
        example(
            "servers",
            "Nested server sessions",
            "A usage policy in words mode: each login allocates a session name.",
            "(login1 <n. (n readFeed + updateProfile (login2 <m. (m readFeed + n updateProfile)* logout2>)*)* logout1>)*",
        ),
        example(
            "classical",
            "Classical L*",
            "No binders: an even number of a and of b. nL* is then Angluin's L*.",
            "(aa + bb + (ab + ba)(aa + bb)*(ab + ba))*",
        ),
        example(
            "shadowing",
            "Shadowing",
            "The inner n hides the outer one, which comes back when it closes.",
            "<n. n <n. n> n>",
        ),
        example(
            "rounds",
            "Several counterexamples",
            "Each wrong hypothesis earns a counterexample, and more states.",
            "(a <n. n*>)* b + aaa",
        ),
        example(
            "jump",
            "A jump in depth",
            "One counterexample takes the bound from 0 straight to 3.",
            "a* + <n. <m. <k. n m k>>>",
        ),
    ]
}

/// The learners and the strategies.
pub fn choices() -> Choices {
    let learner = |&learner: &Learner| {
        let (title, about) = match learner {
            Learner::Nlstar => (
                "nL*",
                "The paper's learner: a counterexample's prefixes become rows.",
            ),
            Learner::Columns => (
                "Columns",
                "Maler and Pnueli: all its suffixes become columns.",
            ),
            Learner::RivestSchapire => (
                "Rivest–Schapire",
                "One suffix, found by binary search, becomes a column.",
            ),
            Learner::Tree => (
                "Tree",
                "Kearns and Vazirani: that suffix splits a leaf of a discrimination tree.",
            ),
            Learner::Ttt => (
                "TTT",
                "Isberner, Howar and Steffen: a tree whose long suffixes give way to short ones.",
            ),
        };
        Choice {
            name: learner.name(),
            title,
            about,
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
            about,
        }
    };
    Choices {
        learners: Learner::ALL.iter().map(learner).collect(),
        strategies: Strategy::ALL.iter().map(strategy).collect(),
    }
}
