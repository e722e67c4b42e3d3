//! `nlstar export`: what a link shows on the page, as a file for a document.

use std::collections::HashMap;
use std::io::{self, Write};

use clap::{Args, ValueEnum};
use nlstar::internal::{
    Content, Graph, LAST_STEP, Layout, Link, Mode, Problem, Replay, Run, Showing, Snapshot, Style,
    Subject, TableFormat, View, automaton_tikz, beamer, dot_file, forest_tikz, handout, jflap,
    read_link, shown_dot, shown_jflap, slides, snapshot, step_svg, table_text,
};
use nlstar::{Alphabet, Automaton};

use super::failure::{Failure, remark, say};
use super::learn::watched;

#[derive(Args)]
pub struct Export {
    /// A link from the page's Share or address bar, or only its part after the #
    pub link: Option<String>,
    /// What to print
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

#[derive(Clone, Copy, Default, PartialEq, ValueEnum)]
enum Format {
    /// The step as one picture: its sentence, its table or trees, and its automaton
    #[default]
    Svg,
    /// The step's table as a LaTeX tabular; for a learner without one, its trees in TikZ
    Latex,
    /// The step's table, for notes and wikis
    Markdown,
    /// The step's table, for spreadsheets
    Csv,
    /// The step's automaton as a TikZ picture
    Tikz,
    /// The step's automaton, for Graphviz
    Dot,
    /// The step's automaton, for JFLAP
    Jflap,
    /// The whole run as Beamer slides, one frame a step
    Beamer,
    /// The whole run as a LaTeX document
    Handout,
    /// The handout with blank cells
    Worksheet,
}

pub fn export(address: &str, options: &Export, out: &mut impl Write) -> Result<(), Failure> {
    let link = open(address)?;
    let run = replay(&link)?;
    // A person who takes a side is always at the end of their run.
    let step = if link.settings.mode == Mode::Watch {
        link.step
    } else {
        LAST_STEP
    };
    let showing = link.showing(&run);
    let text = match options.format {
        Format::Svg => {
            let step = snapshot(&run, step, &showing)?;
            step_svg(&step, &lay_out(step.graphs()))
        }
        Format::Latex if run.trace().step(step).table.is_none() => {
            let trees = run.forest(step, None).view;
            forest_tikz(&trees, &lay_out([Graph::Trees(&trees)])[0])
        }
        Format::Latex => table_text(&run, step, TableFormat::Latex)?,
        Format::Markdown => table_text(&run, step, TableFormat::Markdown)?,
        Format::Csv => table_text(&run, step, TableFormat::Csv)?,
        Format::Tikz | Format::Dot | Format::Jflap => {
            automaton(&run, step, showing, options.format)?
        }
        Format::Beamer => {
            let steps = slides(&run, &showing)?;
            beamer(&steps, &lay_out(steps.iter().flat_map(Snapshot::graphs)))
        }
        Format::Handout | Format::Worksheet => {
            handout_latex(&run, options.format == Format::Worksheet)?
        }
    };
    Ok(out.write_all(text.as_bytes())?)
}

/// The state of a link that shows a run which can be made here.
fn open(address: &str) -> Result<Link, Failure> {
    let address = address.trim();
    let opened = read_link(
        address
            .split_once('#')
            .map_or(address, |(_, fragment)| fragment),
    );
    for warning in &opened.warnings {
        say(&format!("note: {}", warning.replace(char::is_control, " ")));
    }
    let Link { settings, view, .. } = &opened.link;
    let refuse = |reason: &str| Err(Failure::Usage(reason.into()));
    match view {
        View::Lab => {
            return refuse(
                "This link opens the lab, which has no steps. nlstar compare prints its table.",
            );
        }
        View::Course => {
            return refuse(
                "This link opens the list of lessons. Open one, and take the link from Share.",
            );
        }
        View::Run => {}
    }
    if settings.is_script() {
        return refuse(
            "This link's target is JavaScript, which only the page runs. Use Export there.",
        );
    }
    if settings.expression.is_empty() && settings.mode != Mode::Teacher {
        return refuse(
            "This link names nothing to learn. Give it whole and in quotes, such as '#e=ab<n.n*>&step=4'.",
        );
    }
    Ok(opened.link)
}

fn replay(link: &Link) -> Result<Run, Failure> {
    let Replay { run, standing, .. } =
        watched(|progress| Replay::new(link.settings.clone(), progress))?;
    if let Some(mistake) = standing.and_then(|standing| standing.damage) {
        say(&format!(
            "note: The run stops at a move that cannot be made. {}",
            mistake.reason
        ));
    }
    super::notes(run.reading());
    if let Some(word) = &run.unused {
        remark("note", &word.problem.remark);
    }
    let last = run.trace().steps() - 1;
    if link.step > last && link.step != LAST_STEP {
        say(&format!(
            "note: The run ends at step {last}, so that is the step shown."
        ));
    }
    Ok(run)
}

fn automaton(run: &Run, step: u32, showing: Showing, format: Format) -> Result<String, Failure> {
    // A hypothesis in the making is no automaton yet, so this is always one that was conjectured.
    let shown = showing.shown(run, &run.trace().step(step));
    let showing = Showing {
        structure: false,
        automaton: true,
        show: shown,
        ..showing
    };
    let exhibit = snapshot(run, step, &showing)?.exhibits.pop();
    let (Some(shown), Some((note, Content::Automaton(drawing, _)))) =
        (shown, exhibit.map(|shown| (shown.note, shown.content)))
    else {
        return Err(Failure::Usage(
            "There is no hypothesis yet at this step. Add &step=last or &show=target to the link."
                .into(),
        ));
    };
    let layout = || lay_out([Graph::Automaton(&drawing)]).remove(0);
    Ok(match format {
        Format::Dot => shown_dot(run, shown, &showing.style)?,
        Format::Jflap => shown_jflap(run, shown, &layout())?,
        _ => {
            if drawing.partial {
                say(&format!("note: {note}"));
            }
            automaton_tikz(&drawing, &layout())
        }
    })
}

/// A learned automaton in DOT, or else for JFLAP, with all of its states.
pub fn automaton_file(
    automaton: &Automaton,
    alphabet: &Alphabet,
    is_dot: bool,
) -> Result<String, Failure> {
    let style = Style {
        dead: true,
        focus: Some(0),
        sinks: Some(true),
        ..Style::default()
    };
    if is_dot {
        return Ok(dot_file(automaton, alphabet, 'q', &style).map_err(Problem::from)?);
    }
    let drawing = Subject::new(automaton, alphabet, 'q').drawing(&style);
    // One that is too large to draw has its states in rows.
    let layout = lay_out((!drawing.partial).then_some(Graph::Automaton(&drawing))).pop();
    jflap(automaton, alphabet, 'q', &layout.unwrap_or_default())
        .map_err(|error| Failure::Usage(error.to_string()))
}

pub fn handout_latex(run: &Run, worksheet: bool) -> Result<String, Failure> {
    let handout = handout(run)?;
    Ok(handout.latex(&lay_out(handout.graphs()), worksheet))
}

/// Graphviz places a graph as the page does. Without it, the built-in layout takes over.
fn lay_out<'a>(graphs: impl IntoIterator<Item = Graph<'a>>) -> Vec<Layout> {
    let mut has_graphviz = true;
    let mut place = |graph: Graph, dot: &str| {
        match has_graphviz.then(|| Layout::from_dot(dot)) {
            Some(Ok(layout)) => return layout,
            Some(Err(error)) if error.kind() != io::ErrorKind::NotFound => {
                say(&format!(
                    "note: Graphviz's dot failed ({error}), so the built-in layout is used."
                ));
            }
            _ => {}
        }
        has_graphviz = false;
        Layout::layered(graph)
    };
    // Slides show the same hypothesis for many steps.
    let mut known = HashMap::new();
    let layout = |graph: Graph| {
        (known
            .entry(graph.dot())
            .or_insert_with_key(|dot| place(graph, dot)))
        .clone()
    };
    graphs.into_iter().map(layout).collect()
}
