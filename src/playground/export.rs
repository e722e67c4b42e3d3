//! A run, or a step of it, for other programs.

use std::rc::Rc;

use serde::Deserialize;

use super::{Outcome, Problem, Reading, Run, Settings, Shown, Target, choices};
use crate::automaton::{Automaton, read_back};
use crate::export::json::{Machine, RunOptions};
use crate::export::{self, Handout, Part, Report, Style};
use crate::syntax;
use crate::teacher::Counts;
use crate::trace::{ForestView, StepKind, StepView, Text, Window, text};
use crate::word::{Alphabet, Word};

/// The most steps, and the most cells in all its tables, of a run that is worth printing.
const HANDOUT_STEPS: u32 = 500;
const HANDOUT_CELLS: u32 = 100_000;
/// The most cells of a table that is exported whole.
const TABLE_CELLS: u64 = 2_000_000;

/// The ways to write a table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum TableFormat {
    /// A `tabular`.
    Latex,
    /// A table with pipes.
    Markdown,
    /// Comma-separated values.
    Csv,
}

impl Target {
    /// The language as an expression read back from its minimal automaton.
    pub fn expression(&self) -> Result<String, Problem> {
        let expr = read_back(&self.automaton, &self.alphabet).map_err(Problem::refusal)?;
        Ok(syntax::canonical(&expr))
    }

    /// What learning this target came to, ready to be written as JSON.
    pub fn report(&self, settings: &Settings, outcome: Outcome) -> Report<'_> {
        let Outcome {
            automaton,
            counterexamples,
            counts,
        } = outcome;
        report(
            settings,
            &self.reading,
            &self.alphabet,
            automaton.into(),
            &counterexamples,
            counts,
        )
    }
}

fn report<'a>(
    settings: &Settings,
    reading: &'a Reading,
    alphabet: &'a Alphabet,
    automaton: Rc<Automaton>,
    counterexamples: &[Word],
    queries: Counts,
) -> Report<'a> {
    let &Settings {
        learner,
        counterexamples: strategy,
        slack,
        seed,
        prefix,
        deduce,
        ..
    } = settings;
    Report {
        version: 1,
        canonical: &reading.canonical,
        letters: alphabet.letters(),
        depth: automaton.bound(),
        options: RunOptions {
            learner,
            counterexamples: strategy,
            slack,
            seed,
            prefix,
            deduce,
        },
        automaton: Machine(automaton, alphabet),
        counterexamples: counterexamples
            .iter()
            .map(|word| syntax::word_ascii(word, alphabet))
            .collect(),
        queries,
        trace: None,
    }
}

impl Run {
    /// The last hypothesis and its cost, ready to be written as JSON, and with `steps` each step.
    pub fn report(&self, steps: bool) -> Result<Report<'_>, Problem> {
        let trace = &self.trace;
        let last = self.automaton(Shown::Hypothesis(trace.rounds().len().max(1) as u32))?;
        Ok(Report {
            trace: steps.then(|| {
                (0..trace.steps())
                    .map(|step| trace.step(step).into())
                    .collect()
            }),
            ..report(
                &self.settings,
                &self.reading,
                trace.alphabet(),
                last,
                &trace.counterexamples(),
                trace.counts(),
            )
        })
    }

    /// The whole table of a step.
    pub fn table_text(&self, step: u32, format: TableFormat) -> Result<String, Problem> {
        let shape = self.trace.step(step).table;
        let shape = shape.ok_or_else(|| Problem::new("This learner keeps trees, not a table."))?;
        if u64::from(shape.rows) * u64::from(shape.columns) > TABLE_CELLS {
            return Err(Problem::refusal(
                "the table passes the limit of 2 million cells for an export",
            ));
        }
        let table = self.trace.table(step, Window::ALL, None);
        Ok(match format {
            TableFormat::Latex => export::table_latex(&table),
            TableFormat::Markdown => export::table_markdown(&table),
            TableFormat::Csv => export::table_csv(&table),
        })
    }

    /// Every step's sentence, with each table, forest and hypothesis where it first appears.
    pub fn handout(&self) -> Result<Handout, Problem> {
        let too_long = || {
            Problem::refusal("a handout has a limit of 500 steps and 100,000 table cells in all")
        };
        if self.trace.steps() > HANDOUT_STEPS {
            return Err(too_long());
        }
        let mut handout = self.front_matter();
        let (mut shown_table, mut shown_forest, mut cells) = (None, Vec::new(), 0);
        for index in 0..self.trace.steps() {
            let step = self.trace.step(index);
            if index == 0 || self.trace.step(index - 1).kind == StepKind::Counterexample {
                handout.parts.push(Part::Round(step.hypotheses + 1));
            }
            handout.parts.push(Part::Prose(step.sentence.clone()));
            // One pass of nL*'s loop may mend both defects, and the paper prints one table per pass.
            let is_mid_pass = step.kind == StepKind::Promote
                && self.trace.step(index + 1).kind == StepKind::NotConsistent;
            if let Some(shape) = step.table {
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
                        .push(Part::Table(self.table(index, Window::ALL, None)));
                }
            } else {
                let forest = self.forest(index, None);
                if std::mem::replace(&mut shown_forest, outline(&forest.view)) != shown_forest {
                    handout.parts.push(Part::Forest(forest.view, forest.dot));
                }
            }
            if step.kind == StepKind::Conjecture {
                handout.parts.extend(self.conjecture(&step)?);
            }
        }
        Ok(handout)
    }

    fn front_matter(&self) -> Handout {
        let Self {
            reading, settings, ..
        } = self;
        let title = match reading.tokens.is_empty() {
            true => "Learning a language".into(),
            false => text!("Learning {}", reading.tokens.clone()),
        };
        let mut letters = Text::default();
        for (index, letter) in reading.letters.iter().enumerate() {
            letters.append(text!(
                "{}{}",
                if index == 0 { "" } else { ", " },
                vec![letter.clone()]
            ));
        }
        let all = choices();
        let learner = all
            .learners
            .iter()
            .find(|choice| choice.name == settings.learner.name());
        let setting = text!(
            "Letters: {}. Learner: {}. Counterexamples: {}.{}{}",
            if reading.letters.is_empty() {
                "none".into()
            } else {
                letters
            },
            learner.map_or("", |choice| choice.title),
            settings.counterexamples.name(),
            if settings.prefix {
                ""
            } else {
                " The teacher gives no prefix answers."
            },
            if settings.deduce {
                " Answers in parentheses are deduced, not asked."
            } else {
                ""
            },
        );
        Handout {
            title,
            parts: vec![Part::Prose(setting)],
        }
    }

    fn conjecture(&self, step: &StepView) -> Result<Vec<Part>, Problem> {
        let keep = self
            .trace
            .step(step.index + 1)
            .counterexample
            .map(|path| path.states);
        let style = Style {
            dead: step.states <= 4,
            focus: Some(0),
            keep: keep.unwrap_or_default(),
            ..Style::default()
        };
        let picture = self.drawing(Shown::Hypothesis(step.hypotheses), &style)?;
        let hidden = picture.view.total - picture.view.states.len() as u32;
        let caption = match picture.view.partial {
            true => text!(
                "The drawing shows only the start, and leaves out {}.",
                Text::count(hidden, "state", "states")
            ),
            false => text!(
                "The drawing leaves out {}.",
                Text::count(hidden, "dead state", "dead states")
            ),
        };
        let drawing = Part::Hypothesis(step.hypotheses, picture.view, picture.dot);
        Ok([drawing]
            .into_iter()
            .chain((hidden > 0).then_some(Part::Prose(caption)))
            .collect())
    }
}

/// What a printed forest shows: unlike the view, nothing of what its step points at.
fn outline(forest: &ForestView) -> Vec<(Option<u32>, String, bool)> {
    let nodes = forest.nodes.iter();
    nodes
        .map(|node| (node.parent, syntax::plain(&node.label), node.temporary))
        .collect()
}
