//! What goes into the handout of a run.

use crate::export::{Drawing, Handout, Part, Style};
use crate::problem::Problem;
use crate::run::{Mode, Run, Shown, choices};
use crate::syntax;
use crate::trace::{Entry, ForestView, StepKind, StepView, Text, Window, abridge, text};

/// The most steps, and the most cells in all its tables, of a run that is worth printing.
const HANDOUT_STEPS: u32 = 500;
const HANDOUT_CELLS: u32 = 100_000;

/// Every step's sentence, with each table, forest and hypothesis where it first appears.
pub fn handout(run: &Run) -> Result<Handout, Problem> {
    let too_long =
        || Problem::refusal("a handout has a limit of 500 steps and 100,000 table cells in all");
    if run.trace.steps() > HANDOUT_STEPS {
        return Err(too_long());
    }
    let mut handout = front_matter(run);
    let (mut shown_table, mut shown_forest, mut cells) = (None, Vec::new(), 0);
    for index in 0..run.trace.steps() {
        let step = run.trace.step(index);
        if index == 0 || run.trace.step(index - 1).kind == StepKind::Counterexample {
            handout.parts.push(Part::Round(step.hypotheses + 1));
        }
        handout.parts.push(Part::Prose(step.sentence.clone()));
        // One pass of nL*'s loop may mend both defects, and the paper prints one table per pass.
        let is_mid_pass = step.kind == StepKind::Promote
            && run.trace.step(index + 1).kind == StepKind::NotConsistent;
        if let Some(shape) = &step.table {
            let table = Some((
                shape.upper,
                shape.rows,
                shape.columns,
                step.bound,
                step.counts.membership,
            ));
            if std::mem::replace(&mut shown_table, table) != table && !is_mid_pass {
                cells += shape.rows * shape.columns;
                if cells > HANDOUT_CELLS {
                    return Err(too_long());
                }
                handout
                    .parts
                    .push(Part::Table(run.table(index, Window::ALL, None)));
            }
        } else {
            let forest = run.forest(index, None);
            // An observation tree changes with every query, and is printed only where it decides.
            let is_due = match forest.view.is_observed() {
                true => matches!(step.kind, StepKind::Isolated | StepKind::Conjecture),
                false => {
                    std::mem::replace(&mut shown_forest, outline(&forest.view)) != shown_forest
                }
            };
            if is_due {
                handout.parts.push(Part::Forest(forest.view));
            }
        }
        if step.kind == StepKind::Conjecture {
            handout.parts.extend(conjecture(run, &step)?);
        }
    }
    let interruption = (run.trace.test_summary()).filter(|_| run.trace.assurance().is_none());
    (handout.parts).extend(interruption.map(|summary| Part::Prose(Text::from(&*summary))));
    Ok(handout)
}

pub(super) fn title(run: &Run) -> Text {
    match &run.reading {
        reading if !reading.tokens.is_empty() => {
            text!("Learning {}", abridge(reading.tokens.clone()))
        }
        _ if run.trace.kind().is_machine() => text!("Learning {}", run.trace.kind().noun()),
        reading if reading.file.is_some() => "Learning an automaton from a file".into(),
        _ => "Learning a language".into(),
    }
}

fn front_matter(run: &Run) -> Handout {
    let Run {
        reading, settings, ..
    } = run;
    let mut letters = Text::default();
    for (index, letter) in reading.letters.iter().enumerate() {
        letters.append(text!(
            "{}{}",
            if index == 0 { "" } else { ", " },
            vec![letter.clone()]
        ));
    }
    let is_machine = run.trace.kind().is_machine();
    let all = choices();
    let learner = all
        .learners
        .iter()
        .find(|choice| choice.name == settings.learner.name());
    let setting = text!(
        "{}: {}. Learner: {}. Counterexamples: {}.{}{}",
        if is_machine { "Inputs" } else { "Letters" },
        if reading.letters.is_empty() {
            "none".into()
        } else {
            letters
        },
        match settings.is_angluin() && !run.trace.has_binders() {
            true => "Angluin’s L*",
            false => learner.map_or("", |choice| choice.title),
        },
        counterexamples(run),
        match run.trace.has_prefixes() {
            true => text!(
                " The answer {} marks a prefix of a word in the language.",
                Entry::Prefix
            ),
            false => Text::default(),
        },
        if settings.deduce {
            " Answers in parentheses are deduced, not asked."
        } else {
            ""
        },
    );
    let legend = Some(run.trace.legend()).filter(|legend| !legend.is_empty());
    let paragraphs = std::iter::once(setting).chain(legend.map(Text::legend));
    Handout {
        title: title(run),
        parts: paragraphs.map(Part::Prose).collect(),
    }
}

/// Who chose the counterexamples: a person, the strategy, or first one and then the other.
fn counterexamples(run: &Run) -> Text {
    let (mut words, strategy) = (
        run.trace.counterexamples(),
        match run.trace.is_tested() {
            true => "found by tests",
            false => run.settings.counterexamples.name(),
        },
    );
    let (all, is_taught) = (words.len(), run.settings.mode == Mode::Teacher);
    words.truncate(if is_taught {
        all
    } else {
        run.settings.given.len()
    });
    let spelled = words
        .iter()
        .map(|word| Text::word(word, run.trace.alphabet()));
    match (words.len(), Text::list(spelled.collect())) {
        (0, _) if is_taught || !run.settings.given.is_empty() => "none".into(),
        (0, _) => strategy.into(),
        (chosen, list) if chosen == all => text!("{}, as chosen", list),
        (_, list) => text!("{}, as chosen; then {}", list, strategy),
    }
}

fn conjecture(run: &Run, step: &StepView) -> Result<Vec<Part>, Problem> {
    let keep = run
        .trace
        .step(step.index + 1)
        .counterexample
        .map(|path| path.states);
    let style = Style {
        dead: step.states <= 4 || !run.trace.has_binders(),
        focus: Some(0),
        keep: keep.unwrap_or_default(),
        ..Style::default()
    };
    let picture = run.drawing(Shown::Hypothesis(step.hypotheses), &style)?;
    let caption = omission(&picture.view).map(Part::Prose);
    let drawing = Part::Hypothesis(step.hypotheses, picture.view);
    Ok([drawing].into_iter().chain(caption).collect())
}

/// A sentence on what a drawing leaves out, if anything.
pub(super) fn omission(drawing: &Drawing) -> Option<Text> {
    let shown = drawing
        .states
        .iter()
        .filter(|state| !drawing.is_stand_in(state));
    let hidden = drawing.total - shown.count() as u32;
    let states = match drawing.partial {
        true => Text::count(hidden, "further state", "further states"),
        false if drawing.kind.is_machine() => Text::count(hidden, "sink", "sinks"),
        false => Text::count(hidden, "dead state", "dead states"),
    };
    let loops = (!drawing.shows_loops).then(|| "the arrows from states to themselves".into());
    let parts: Vec<Text> = (hidden > 0)
        .then_some(states)
        .into_iter()
        .chain(loops)
        .collect();
    (!parts.is_empty()).then(|| text!("The drawing leaves out {}.", Text::list(parts)))
}

/// What a printed forest shows: unlike the view, nothing of what its step points at.
fn outline(forest: &ForestView) -> Vec<(Option<u32>, String, bool)> {
    let nodes = forest.nodes.iter();
    nodes
        .map(|node| (node.parent, syntax::plain(&node.label), node.temporary))
        .collect()
}
