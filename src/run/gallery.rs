//! The runs worth watching.

use serde::Serialize;

use super::Settings;

/// A run worth watching.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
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
