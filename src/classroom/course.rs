//! The exercises of the short course.

use serde::Serialize;

use crate::run::{Mode, Settings};

/// An exercise.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Lesson {
    /// Its name in links, which does not change.
    pub id: &'static str,
    /// Its heading.
    pub title: &'static str,
    /// What to know first.
    pub text: &'static str,
    /// What to achieve.
    pub goal: &'static str,
    /// The run that it starts with.
    pub settings: Settings,
}

/// It rings at the third tick, and until it is stopped.
const ALARM: &str = r#"digraph alarm {
  __start -> set
  set -> set [label="stop / quiet"]
  set -> early [label="tick / quiet"]
  early -> early [label="stop / quiet"]
  early -> due [label="tick / quiet"]
  due -> due [label="stop / quiet"]
  due -> ringing [label="tick / ring"]
  ringing -> ringing [label="tick / ring"]
  ringing -> set [label="stop / click"]
}"#;

fn learner(expression: &str) -> Settings {
    Settings {
        expression: expression.into(),
        mode: Mode::Learner,
        ..Settings::default()
    }
}

/// Hidden languages that are small enough to learn by hand, and that the course does not use.
pub fn puzzles() -> Vec<Settings> {
    let expressions = [
        "(ab)*",
        "a* b a*",
        "(a + b)* ab",
        "a (a + b) b*",
        "(a + bb)*",
        "<n. n*>",
        "<n. a n>*",
        "a* <n. n>",
        "<n. (a n)*>",
        "<n. n^+> a",
        "<n. (n n)*>",
        "a + <n. n a*>",
    ];
    expressions.map(learner).into()
}

/// The course, in order.
pub fn lessons() -> Vec<Lesson> {
    let teacher = |expression: &str| Settings {
        mode: Mode::Teacher,
        deduce: true,
        ..learner(expression)
    };
    vec![
        Lesson {
            id: "closed",
            title: "Closing a table",
            text: "This is Angluin’s L*: you ask whether words are in a hidden language, and the teacher answers 1 or 0. The rows above the line, S, are the states so far. A row below it that matches none of them is a new state, and has to move up.",
            goal: "Find the hidden language over a and b.",
            settings: Settings {
                prefix: false,
                ..learner("b*(a b* a b*)*")
            },
        },
        Lesson {
            id: "automaton",
            title: "From table to automaton",
            text: "This table is closed and consistent, so it describes an automaton. Each distinct row of S is a state, and row ε is the start. A state accepts if its row has 1 in column ε. The arrow for a from row s goes to the state that reads as row sa does.",
            goal: "Build the automaton, arrow by arrow.",
            settings: Settings {
                given: vec!["abb".into()],
                moves: [
                    "fill",
                    "conjecture",
                    "absorb",
                    "fill",
                    "column_e_2-3_3_0",
                    "fill",
                    "build",
                ]
                .map(Into::into)
                .into(),
                prefix: false,
                ..learner("(a + ba)* (b + ε)")
            },
        },
        Lesson {
            id: "consistent",
            title: "Counterexamples and consistency",
            text: "A closed table can still be wrong. The prefixes of the teacher’s counterexample join S, and two of them may look alike while their extensions differ. A new column then tells them apart.",
            goal: "Survive a counterexample, and add a column.",
            settings: Settings {
                prefix: false,
                ..learner("(aaa)*")
            },
        },
        Lesson {
            id: "prefix",
            title: "The answer P",
            text: "Now you teach. Answer 1 for a word of the language, P for a word that is not in it but can still be completed, and 0 for one that cannot. After a 0, the learner never asks about that word's extensions.",
            goal: "Teach a b* a, and accept only when the hypothesis is right.",
            settings: teacher("a b* a"),
        },
        Lesson {
            id: "binder",
            title: "A first binder",
            text: "A server gives each session a new name, and forgets it at logout. A binder says just that: <x. allocates a fresh name x, and > releases it. Your language has ab, and then a session that uses its name any number of times, as in ab<x.> and ab<x. x x>. The page writes < as ⟪ or ⟨, and the name as 1. A word that leaves a binder open is not in the language.",
            goal: "Teach it. The learner knows of no binders until your counterexample has one.",
            settings: teacher("ab<n. n*>"),
        },
        Lesson {
            id: "illegal",
            title: "Cells that nobody asks",
            text: "A column can be illegal after a row: it may close a binder that is not open, use a name that is not there, or open more binders than the bound allows. The learner writes ⊥ itself, and it costs no query.",
            goal: "Find the hidden language, and see why each ⊥ stands where it does.",
            settings: learner("a<n. n>"),
        },
        Lesson {
            id: "depth",
            title: "Depth matters",
            text: "Two rows are alike only if they leave the same number of binders open. So each depth has states of its own, and even its own dead state.",
            goal: "Find a language that nests two binders.",
            settings: learner("<n. <m. n>>"),
        },
        Lesson {
            id: "shadowing",
            title: "Shadowing",
            text: "In ⟨n. n ⟨n. n*⟩ n⟩ the inner binder hides the outer one, until it closes. The table avoids spellings: a name is the level of its binder. Here the expression answers the membership queries for you.",
            goal: "Refute each wrong hypothesis. Try spelling both names n, and see what the table makes of it.",
            settings: Settings {
                auto: true,
                ..teacher("<n. n <n. n*> n>")
            },
        },
        Lesson {
            id: "sessions",
            title: "Nested sessions",
            text: "A login i allocates a session name, which can read (r) until the logout o. Within it, a second session may start, and use either name. Which counterexamples you give decides how much the learner has to ask.",
            goal: "Teach the policy, and see how your counterexamples do against the built-in strategies.",
            settings: Settings {
                auto: true,
                ..teacher("(i <n. (n r + i <m. ((m + n) r)* o>)* o>)*")
            },
        },
        Lesson {
            id: "mealy",
            title: "A Mealy machine’s table",
            text: "A Mealy machine replies to every input, as a real device does. So the columns start as the inputs, and a cell holds the last reply when its row’s inputs and then its column’s are sent. Alike, closed and consistent mean what they did. The arrow for an input from row s has the output in that input’s column.",
            goal: "Find out how the hidden alarm clock works.",
            settings: learner(ALARM),
        },
        Lesson {
            id: "lock",
            title: "Tests and a combination lock",
            text: "Nobody knows a real system’s automaton, so tests stand in for the equivalence query. The Wp suite finds any fault of a system with at most K more states than the hypothesis. This lock opens for good once its code is typed, and shows nothing until then.",
            goal: "Find the least K at which the lock is learned, and see what each further state costs.",
            settings: Settings {
                extra: Some(0),
                ..crate::gallery::lock()
            },
        },
    ]
}
