//! What a person is told when the language is learned.

use super::student::Student;
use super::testimony::Testimony;
use super::{Prompt, Score};
use crate::automaton::Automaton;
use crate::learner::Learner;
use crate::run::{Mode, Run, Settings, spell_given};
use crate::target::ReadBack;
use crate::teacher::Strategy;
use crate::trace::{Text, Trace, text};

/// The same run with nobody taking a side.
fn watched(settings: &Settings) -> Settings {
    Settings {
        mode: Mode::Watch,
        auto: false,
        moves: Vec::new(),
        ..settings.clone()
    }
}

/// The end for a person who has taught this hypothesis.
pub fn taught(testimony: &Testimony, trace: &Trace, hypothesis: &Automaton) -> Prompt {
    let (settings, counts) = (testimony.settings, trace.counts());
    let given = spell_given(&trace.counterexamples(), testimony.alphabet);
    let expression = match testimony.target {
        Some(_) => Some(settings.expression.clone()),
        None => (ReadBack::new(hypothesis, testimony.alphabet).ok()).map(|read| read.canonical),
    };
    // A teacher without given words promises shortest ones, on which TTT presumes. A person did not.
    let presumes = given.is_empty() && settings.deduce && settings.learner == Learner::Ttt;
    let watch = expression.map(|expression| Settings {
        expression,
        given,
        counterexamples: if presumes {
            Strategy::Shallowest
        } else {
            settings.counterexamples
        },
        ..watched(settings)
    });
    Prompt::Done {
        sentence: text!(
            "You taught an automaton of {} with {} and {}.",
            Text::count(hypothesis.states().end, "state", "states"),
            Text::membership_queries(counts.membership),
            Text::count(counts.equivalence - 1, "counterexample", "counterexamples")
        ),
        expression: (testimony.target).map_or(Vec::new(), |target| target.reading.tokens.clone()),
        scores: testimony.scores(counts),
        remark: Text::default(),
        watch: watch.map(Box::new),
    }
}

/// The end for a person who has played the learner.
pub fn learned(student: &Student) -> Prompt {
    let mut yours = Score::new("you", student.context.counts());
    yours.equivalence += student.guesses;
    let name = if student.target.alphabet.has_names
        || (student.settings.prefix && !student.is_machine())
    {
        "nL*"
    } else {
        "L*"
    };
    let watch = watched(student.settings);
    let model = Run::new(watch.clone(), &mut |_| {}).ok();
    let model = model.filter(|run| run.unused.is_none());
    let mut costs = vec![
        Text::membership_queries(yours.membership),
        Text::equivalence_queries(yours.equivalence),
    ];
    // A refusal helps too, and is not counted, so the sentence never says that there was no help.
    costs.extend((student.hints > 0).then(|| Text::count(student.hints, "hint", "hints")));
    let theirs = (model.as_ref()).map(|run| Score::new(name, run.trace.counts()));
    Prompt::Done {
        sentence: text!(
            "You found the {} with {}.",
            student.goal(),
            Text::list(costs)
        ),
        expression: student.target.expression(),
        remark: model.map_or(Text::default(), |run| excess(student, &run.trace, name)),
        scores: std::iter::once(yours).chain(theirs).collect(),
        watch: Some(Box::new(watch)),
    }
}

/// Why a person's legal moves cost more than those of the built-in learner, if they did.
fn excess(student: &Student, model: &Trace, name: &str) -> Text {
    let (yours, theirs) = (student.context.counts(), model.counts());
    let is_dearer = yours.membership > theirs.membership || yours.equivalence > theirs.equivalence;
    let Some(shape) = model.step(u32::MAX).table.filter(|_| is_dearer) else {
        return match yours.equivalence + student.guesses > theirs.equivalence {
            true => "Each guess counts as an equivalence query.".into(),
            false => Text::default(),
        };
    };
    let size = |rows, columns| {
        text!(
            "{} and {}",
            Text::count(rows, "row", "rows"),
            Text::count(columns, "column", "columns")
        )
    };
    text!(
        "Your moves were all legal. But {} always takes the first new row and the first pair that disagrees, and other choices lead to other words in the table and to other counterexamples: yours has {}, and that of {} has {}.",
        name,
        size(student.context.rows.count() as u32, student.table.width()),
        name,
        size(shape.rows, shape.columns)
    )
}
