//! What goes into the picture of a step, and into the slides of a run.

use super::handout::{omission, title};
use crate::automaton::State;
use crate::export::{Content, Exhibit, SLIDE_ROWS, Snapshot, Style};
use crate::problem::Problem;
use crate::run::{Mode, Run, Shown, working_picture};
use crate::trace::{Piece, StepView, TableShape, Text, Window, text};

/// The most rows and columns of a table that can still be read in a picture.
const PICTURE: (u32, u32) = (150, 24);
/// On a slide: the most columns, and the characters that fit beside a drawing.
const SLIDE_COLUMNS: u32 = 12;
const SLIDE_CHARACTERS: u32 = 96;
/// The most steps of a run that is worth a deck.
const SLIDES: u32 = 300;

/// What to show of each step, as a link says it.
#[derive(Clone, Debug)]
pub struct Showing {
    /// Whether to show the table or the trees.
    pub structure: bool,
    /// Whether to show an automaton.
    pub automaton: bool,
    /// Which one; without it, or while it does not exist yet, the latest hypothesis.
    pub show: Option<Shown>,
    /// How to draw it. The counterexample's path is added.
    pub style: Style,
}

impl Showing {
    /// The automaton that is drawn at a step.
    pub fn shown(&self, run: &Run, step: &StepView) -> Option<Shown> {
        let latest = step.hypotheses;
        match self.show {
            Some(Shown::Target) if run.target.visible().is_some() => self.show,
            Some(Shown::Hypothesis(number)) if (1..=latest).contains(&number) => self.show,
            _ => (latest > 0).then_some(Shown::Hypothesis(latest)),
        }
    }
}

/// One step; the last, if the run is shorter.
pub fn snapshot(run: &Run, step: u32, showing: &Showing) -> Result<Snapshot, Problem> {
    take(run, step, showing, |_| PICTURE)
}

/// Every step.
pub fn slides(run: &Run, showing: &Showing) -> Result<Vec<Snapshot>, Problem> {
    if run.trace.steps() > SLIDES {
        return Err(Problem::refusal(format!(
            "slides have a limit of {SLIDES} steps"
        )));
    }
    // A narrow table goes on in up to three blocks, side by side.
    let cell = if run.trace.kind().is_machine() { 6 } else { 3 };
    let most = |shape: &TableShape| {
        let blocks = SLIDE_CHARACTERS / (8 + cell * shape.columns + shape.longest.min(12));
        (SLIDE_ROWS as u32 * blocks.clamp(1, 3), SLIDE_COLUMNS)
    };
    (0..run.trace.steps())
        .map(|step| take(run, step, showing, most))
        .collect()
}

fn take(
    run: &Run,
    step: u32,
    showing: &Showing,
    most: impl Fn(&TableShape) -> (u32, u32),
) -> Result<Snapshot, Problem> {
    let step = run.trace.step(step);
    let shown = showing.shown(run, &step);
    let mut exhibits = Vec::new();
    if showing.structure {
        exhibits.push(match &step.table {
            Some(shape) => table(run, step.index, shape, most(shape)),
            None => trees(run, step.index),
        });
    }
    if showing.automaton {
        let latest = || shown.map(|shown| automaton(run, &step, shown, &showing.style));
        let drawn = working(run, step.index, showing).map(Ok).or_else(latest);
        exhibits.extend(drawn.transpose()?);
    }
    Ok(Snapshot {
        title: title(run),
        place: text!("Step {} of {}", step.index, run.trace.steps() - 1),
        queries: text!(
            "{} and {}",
            Text::membership_queries(step.counts.membership),
            Text::equivalence_queries(step.counts.equivalence),
        ),
        sentence: step.sentence,
        exhibits,
        legend: Text::legend(run.trace.legend()),
    })
}

/// Of a table that is too large, the part around what the step is about.
fn table(run: &Run, step: u32, shape: &TableShape, (rows, columns): (u32, u32)) -> Exhibit {
    let first = |about: Option<u32>, most: u32, all: u32| {
        (about.unwrap_or(0).saturating_sub(most / 2)).min(all.saturating_sub(most))
    };
    let window = Window {
        row: first(shape.row, rows, shape.rows),
        rows,
        column: first(shape.column, columns, shape.columns),
        columns,
    };
    let part = |name: &str, first: u32, most: u32, all: u32| {
        (all > most).then(|| text!("{} {} to {} of {}", name, first + 1, first + most, all))
    };
    let parts = [
        part("rows", window.row, rows, shape.rows),
        part("columns", window.column, columns, shape.columns),
    ];
    let parts: Vec<Text> = parts.into_iter().flatten().collect();
    Exhibit {
        heading: "Observation table".into(),
        content: Content::Table(run.table(step, window, None)),
        note: match parts.is_empty() {
            true => Text::default(),
            false => text!("This is only {}.", Text::list(parts)),
        },
    }
}

fn trees(run: &Run, step: u32) -> Exhibit {
    let view = run.forest(step, None).view;
    let roots = view
        .nodes
        .iter()
        .filter(|node| node.parent.is_none())
        .count();
    Exhibit {
        heading: match view.is_observed() {
            true => "Observation tree".into(),
            false => text!("Discrimination tree{}", if roots > 1 { "s" } else { "" }),
        },
        note: match view.omitted {
            0 => Text::default(),
            nodes => text!(
                "The drawing leaves out {}.",
                Text::count(nodes, "node", "nodes")
            ),
        },
        content: Content::Trees(view),
    }
}

/// As on the page, a step between two conjectures shows the hypothesis in the making, unless that
/// would give a person's own moves away.
fn working(run: &Run, step: u32, showing: &Showing) -> Option<Exhibit> {
    if showing.show.is_some() || run.settings.mode != Mode::Watch {
        return None;
    }
    let picture = working_picture(run, step, &showing.style)?;
    let marked = picture.marks.iter().map(|mark| (mark.from, mark.to));
    Some(Exhibit {
        heading: "Working hypothesis".into(),
        note: omission(&picture.view).unwrap_or_default(),
        content: Content::Automaton(picture.view, marked.collect()),
    })
}

fn automaton(run: &Run, step: &StepView, shown: Shown, style: &Style) -> Result<Exhibit, Problem> {
    let refuting =
        (step.counterexample.as_ref()).filter(|_| shown == Shown::Hypothesis(step.hypotheses));
    let path: Vec<State> = refuting.map(|path| path.states.clone()).unwrap_or_default();
    let taken = path.windows(2).map(|pair| (pair[0], pair[1])).collect();
    let style = Style {
        keep: path,
        ..style.clone()
    };
    let view = run.drawing(shown, &style)?.view;
    Ok(Exhibit {
        heading: match shown {
            Shown::Target => "The target".into(),
            Shown::Hypothesis(number) => text!("Hypothesis {}", Piece::Hypothesis(number)),
        },
        note: omission(&view).unwrap_or_default(),
        content: Content::Automaton(view, taken),
    })
}
