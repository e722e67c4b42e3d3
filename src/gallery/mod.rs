//! The runs worth watching.

mod machines;

use serde::Serialize;

use crate::learner::Learner;
use crate::run::Settings;
use crate::teacher::{Strategy, TestMethod};

/// A shelf of the gallery. They stand in this order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub enum Group {
    /// Plain L* on small languages.
    #[serde(rename = "First steps")]
    FirstSteps,
    /// Runs that books print, table for table.
    #[serde(rename = "From the books")]
    Books,
    /// The paper, and what binders add.
    #[serde(rename = "Names and binders")]
    Binders,
    /// Machines with outputs, and programs.
    #[serde(rename = "Machines and programs")]
    Systems,
    /// Other learners and teachers.
    #[serde(rename = "Research")]
    Research,
}

/// A run worth watching.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Example {
    /// A short name that does not change.
    pub id: &'static str,
    /// Where it stands in the gallery.
    pub group: Group,
    /// Its name there.
    pub title: &'static str,
    /// A line on what it shows.
    pub lesson: &'static str,
    /// The run.
    pub settings: Settings,
}

/// A combination lock, under tests that are too short to open it.
pub(crate) fn lock() -> Settings {
    Settings {
        tests: Some(TestMethod::Wp),
        ..Settings::angluin("[1-3]* 23132 [1-3]*")
    }
}

/// The examples. The first is the paper's worked run.
pub fn examples() -> Vec<Example> {
    let mut examples = vec![
        Example {
            id: "paper",
            group: Group::Binders,
            title: "The paper’s worked run",
            lesson: "Xiao and Tuosto, 2019: one counterexample reveals the binder; two columns finish the table.",
            settings: Settings::of("ab<n. n*>"),
        },
        Example {
            id: "parity",
            group: Group::FirstSteps,
            title: "An even number of a",
            lesson: "One row moves up, and the first hypothesis is right.",
            settings: Settings::angluin("b* (a b* a b*)*"),
        },
        Example {
            id: "ending",
            group: Group::FirstSteps,
            title: "Words that end in ab",
            lesson: "A wrong hypothesis, its counterexample, and a new column.",
            settings: Settings::angluin("(a + b)* ab"),
        },
        Example {
            id: "classical",
            group: Group::FirstSteps,
            title: "Even numbers of a and of b",
            lesson: "Four states, found by Angluin’s L* with shortest counterexamples.",
            settings: Settings::angluin("(aa + bb + (ab + ba)(aa + bb)*(ab + ba))*"),
        },
        Example {
            id: "angluin",
            group: Group::Books,
            title: "Angluin’s own example",
            lesson: "Angluin, 1987: even numbers of 0s and of 1s, in six tables, with her counterexamples 11 and 011.",
            settings: Settings {
                given: vec!["11".into(), "011".into()],
                ..Settings::angluin("(00 + 11 + (01 + 10)(00 + 11)*(01 + 10))*")
            },
        },
        Example {
            id: "higuera",
            group: Group::Books,
            title: "No two b in a row",
            lesson: "De la Higuera, Grammatical Inference, 2010: the counterexample abb brings the column b.",
            settings: Settings {
                given: vec!["abb".into()],
                ..Settings::angluin("(a + ba)* (b + ε)")
            },
        },
        Example {
            id: "intro",
            group: Group::Binders,
            title: "The paper’s introduction",
            lesson: "Binders inside a binder: the outer name outlives the inner ones.",
            settings: Settings::of("<n. <m. m>* n <k. k*> n>"),
        },
        Example {
            id: "servers",
            group: Group::Binders,
            title: "Nested server sessions",
            lesson: "A usage policy in words mode: each login allocates a session name.",
            settings: Settings {
                words: true,
                ..Settings::of(
                    "(login1 <n. (n readFeed + updateProfile (login2 <m. (m readFeed + n updateProfile)* logout2>)*)* logout1>)*",
                )
            },
        },
        Example {
            id: "definitions",
            group: Group::Binders,
            title: "The paper’s server, with definitions",
            lesson: "Named parts, as the paper writes them: the n in e_1 is bound where e_1 is used.",
            settings: Settings {
                words: true,
                ..Settings::of(
                    "E_1 = (login <n. e_1 logout>)*\ne_1 = (n read + update E_2)*\nE_2 = (enter <m. (m read + n update)* leave>)*",
                )
            },
        },
        Example {
            id: "shadowing",
            group: Group::Binders,
            title: "Shadowing",
            lesson: "The inner n hides the outer one, which comes back when it closes.",
            settings: Settings::of("<n. n <n. n> n>"),
        },
        Example {
            id: "rounds",
            group: Group::Binders,
            title: "Several counterexamples",
            lesson: "Each wrong hypothesis earns a counterexample, and more states.",
            settings: Settings::of("(a <n. n*>)* b + aaa"),
        },
        Example {
            id: "jump",
            group: Group::Binders,
            title: "A jump in depth",
            lesson: "One counterexample takes the bound from 0 straight to 3.",
            settings: Settings::of("a* + <n. <m. <k. n m k>>>"),
        },
        Example {
            id: "tested",
            group: Group::Research,
            title: "Tests in place of a teacher",
            lesson: "The Wp suite finds each counterexample: an access word, a middle and a suffix.",
            settings: Settings {
                tests: Some(TestMethod::Wp),
                ..Settings::angluin("(a + b)* aba")
            },
        },
        Example {
            id: "lock",
            group: Group::Research,
            title: "A lock that tests miss",
            lesson: "A wrong hypothesis passes a complete suite, since the lock has too many states.",
            settings: lock(),
        },
        Example {
            id: "search",
            group: Group::Research,
            title: "A long counterexample",
            lesson: "Rivest and Schapire’s binary search finds the one suffix that matters.",
            settings: Settings {
                learner: Learner::RivestSchapire,
                counterexamples: Strategy::Longest,
                ..Settings::angluin("(a + b)* ab")
            },
        },
        Example {
            id: "ttt",
            group: Group::Research,
            title: "Trees in place of a table",
            lesson: "TTT splits leaves, then swaps long discriminators for short ones.",
            settings: Settings {
                learner: Learner::Ttt,
                counterexamples: Strategy::Longest,
                ..Settings::angluin("b* a (b* a b* a b* a b* a)* b*")
            },
        },
        Example {
            id: "apart",
            group: Group::Research,
            title: "One tree of all answers",
            lesson: "L# keeps no table: a witness in the tree shows two words to be different states.",
            settings: Settings {
                learner: Learner::Lsharp,
                ..Settings::angluin("(a + b)* ab")
            },
        },
    ];
    examples.extend(machines::examples());
    examples
}
