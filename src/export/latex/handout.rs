//! A whole run as a LaTeX document.

use super::table::{Cells, tabular};
use super::text::{answer_or_box, label_line, math, output, prose, state};
use super::{self_contained, tikz};
use crate::export::{Drawing, Graph, Layout};
use crate::trace::{ForestView, TableView, Text};

/// The rows and columns of a table that fit a page.
const PAGE: (usize, usize) = (48, 12);

const PREAMBLE: &str = r"\documentclass[a4paper]{article}
\usepackage[margin=22mm]{geometry}
\usepackage{tikz}
\usetikzlibrary{automata}
\setlength{\parindent}{0pt}
\setlength{\parskip}{0.5\baselineskip}
\raggedright
\raggedbottom
% \exhibit{name}{table or picture} centres it, and shrinks it if the page is too small.
\newsavebox{\exhibitbox}
\newcommand{\exhibit}[2]{%
  \sbox{\exhibitbox}{#2\unskip}%
  \ifdim\wd\exhibitbox>0.88\linewidth
    \sbox{\exhibitbox}{\resizebox{0.88\linewidth}{!}{\usebox{\exhibitbox}}}\fi
  \ifdim\dimexpr\ht\exhibitbox+\dp\exhibitbox>0.88\textheight
    \sbox{\exhibitbox}{\resizebox*{!}{0.88\textheight}{\usebox{\exhibitbox}}}\fi
  \par\nopagebreak\medskip
  \centerline{#1\qquad$\vcenter{\hbox{\usebox{\exhibitbox}}}$}\medskip}
";

/// A run, laid out for reading on paper.
#[derive(Clone, Debug, Default)]
pub struct Handout {
    /// The document's heading.
    pub title: Text,
    /// What follows it, in order.
    pub parts: Vec<Part>,
}

/// A paragraph, table or picture of a [`Handout`].
#[derive(Clone, Debug)]
pub enum Part {
    /// A paragraph.
    Prose(Text),
    /// The start of a round, by its number from 1.
    Round(u32),
    /// An observation table.
    Table(TableView),
    /// The discrimination trees.
    Forest(ForestView),
    /// A hypothesis, by its number from 1.
    Hypothesis(u32, Drawing),
}

impl Handout {
    /// Its pictures, in order.
    pub fn graphs(&self) -> impl Iterator<Item = Graph<'_>> {
        self.parts.iter().filter_map(|part| match part {
            Part::Forest(trees) => Some(Graph::Trees(trees)),
            Part::Hypothesis(_, drawing) => Some(Graph::Automaton(drawing)),
            _ => None,
        })
    }

    /// The document, given a layout for each of [`graphs`](Self::graphs). A picture without one is
    /// written out as a list. A worksheet has its cells blank.
    pub fn latex(&self, layouts: &[Layout], worksheet: bool) -> String {
        let mut layouts = layouts.iter();
        let mut layout = || layouts.next().filter(|layout| tikz::is_in_reach(layout));
        let mut exhibits = 0;
        let mut name = || {
            exhibits += 1;
            state('T', exhibits)
        };
        let mut body = format!(
            "\\begin{{document}}\n{{\\Large {}\\par}}\n\n",
            prose(&self.title, false)
        );
        for part in &self.parts {
            body += &match part {
                Part::Prose(text) => prose(text, worksheet) + "\n",
                Part::Round(number) => format!("\\subsection*{{Round {number}}}\n"),
                Part::Table(table) => pages(table, &name(), worksheet),
                Part::Forest(trees) => match layout() {
                    Some(layout) => exhibit(&name(), &tikz::forest(trees, layout, worksheet)),
                    None => outline(trees, &name(), worksheet),
                },
                Part::Hypothesis(number, drawing) => match layout() {
                    Some(layout) => {
                        exhibit(&state('H', *number), &tikz::automaton(drawing, &[], layout))
                    }
                    None => transitions(drawing, &state('H', *number)),
                },
            };
            body += "\n";
        }
        format!("{PREAMBLE}{}\\end{{document}}\n", self_contained(body))
    }
}

fn exhibit(name: &str, latex: &str) -> String {
    format!("\\exhibit{{{name}}}{{%\n{latex}}}\n")
}

fn pages(table: &TableView, name: &str, blank: bool) -> String {
    let cells = if blank { Cells::Blank } else { Cells::Filled };
    let mut latex = String::new();
    for first in (0..table.columns.len()).step_by(PAGE.1) {
        let columns = first..table.columns.len().min(first + PAGE.1);
        for rows in table.rows.chunks(PAGE.0) {
            let name = if latex.is_empty() {
                name.into()
            } else {
                format!("{name}, cont.")
            };
            latex += &exhibit(&name, &tabular(table, rows, columns.clone(), cells));
            latex += "\\pagebreak[0]\n";
        }
    }
    latex
}

fn transitions(drawing: &Drawing, name: &str) -> String {
    let named = |id| state(drawing.prefix, id);
    let mut latex = format!("{name} starts in {}.", named(0));
    for view in &drawing.states {
        // Only states of depth 0 accept.
        let role = match (view.accepting, view.depth) {
            (true, _) => " (accepting)".into(),
            (false, 0) => String::new(),
            (false, depth) => format!(" (depth {depth})"),
        };
        latex += &format!("\\\\\n\\hspace*{{1em}}{}{role}", named(view.id));
        if let Some(text) = &view.output {
            latex += &format!(" / {}", output(text));
        }
        for edge in drawing.edges.iter().filter(|edge| edge.from == view.id) {
            let mut label = String::new();
            for line in &edge.lines {
                label += &label_line(line);
                label += if line.output.is_some() { "; " } else { "" };
            }
            let label = label.trim_end_matches("; ");
            latex += &format!("\n  \\quad {label} $\\to$ {}", named(edge.to));
        }
    }
    latex + "\n"
}

fn outline(trees: &ForestView, name: &str, blank: bool) -> String {
    let children = |parent| {
        trees
            .nodes
            .iter()
            .rev()
            .filter(move |node| node.parent == parent)
    };
    let mut latex = format!("{name}:");
    let mut pending: Vec<_> = children(None).map(|root| (root, 1)).collect();
    while let Some((node, level)) = pending.pop() {
        pending.extend(children(Some(node.id)).map(|child| (child, level + 1)));
        if let Some(observed) = &node.observed {
            let [edge, caption] =
                [&observed.edge_text(), &observed.caption].map(|t| prose(t, blank));
            latex += &format!("\\\\\n\\hspace*{{{level}em}}{edge} $\\to$ {caption}");
            continue;
        }
        let way = match node.answer {
            None if node.depth == 0 => "root".into(),
            None => format!("root of depth {}", node.depth),
            Some(answer) => answer_or_box(answer, node.output.as_deref(), blank),
        };
        let leaf = node
            .state
            .map_or("after".into(), |id| state('q', id) + ", reached by");
        latex += &format!(
            "\\\\\n\\hspace*{{{level}em}}{way}: {leaf} {}",
            math(&node.label)
        );
    }
    latex + "\n"
}
