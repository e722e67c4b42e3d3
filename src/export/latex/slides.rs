//! A whole run as Beamer slides, one frame a step.

use super::table::{Cells, tabular};
use super::text::prose;
use super::{self_contained, tikz};
use crate::export::snapshot::rows_per_block;
use crate::export::{Content, Layout, Snapshot};
use crate::trace::TableView;

/// A taller table goes on in another block to the right.
pub const SLIDE_ROWS: usize = 14;
/// A table with more needs the larger part of a slide.
const FEW_COLUMNS: usize = 5;

const PREAMBLE: &str = r"\documentclass[aspectratio=169,xcolor=table]{beamer}
\usepackage{tikz}
\usetikzlibrary{automata}
\usefonttheme{serif}
\setbeamersize{text margin left=7mm, text margin right=7mm}
\setbeamertemplate{navigation symbols}{}
\setbeamertemplate{frametitle}{%
  \vskip3mm\fit{20pt}{\insertframetitle}\par\vskip-3pt{\scriptsize\insertframesubtitle}\par\vskip-14pt}
\setlength{\tabcolsep}{3.5pt}
\definecolor{witness}{HTML}{FDEEB8}
\definecolor{fresh}{HTML}{E8EEFA}
\newsavebox{\fitbox}
\newlength{\room}
% \fit{height}{content} shrinks it until it is no wider than the line, and no higher than that.
\newcommand{\fit}[2]{%
  \sbox{\fitbox}{#2\unskip}%
  \ifdim\wd\fitbox>\linewidth \sbox{\fitbox}{\resizebox{\linewidth}{!}{\usebox{\fitbox}}}\fi
  \ifdim\dimexpr\ht\fitbox+\dp\fitbox>#1\relax \sbox{\fitbox}{\resizebox*{!}{#1}{\usebox{\fitbox}}}\fi
  \usebox{\fitbox}}
% \sentence{text} takes three lines or more, and sets \room to the height that is left below it.
\newcommand{\sentence}[1]{%
  \sbox{\fitbox}{\parbox[b]{\linewidth}{\small\raggedright #1\par}}%
  \setlength{\room}{\dimexpr\ht\fitbox+\dp\fitbox}%
  \ifdim\room<36pt \setlength{\room}{36pt}\fi
  \ifdim\room>90pt \setlength{\room}{90pt}\fi
  \parbox[t][\room][t]{\linewidth}{\vspace{0pt}\fit{\room}{\usebox{\fitbox}}}\par\smallskip
  \setlength{\room}{\dimexpr\textheight-\room-70pt}}
% \exhibit{part of the width}{heading and note}{table or picture}
\newcommand{\exhibit}[3]{%
  \begin{minipage}[t]{#1\linewidth}
    \fit{12pt}{\scriptsize\color{black!65}#2}\par\smallskip\centering\fit{\room}{\small #3}
  \end{minipage}}
";

/// The steps as a Beamer document, given a layout for each of their [`graphs`](Snapshot::graphs).
pub fn beamer(steps: &[Snapshot], layouts: &[Layout]) -> String {
    let mut layouts = layouts.iter();
    let mut body = String::from("\\begin{document}\n\n");
    if let Some(step) = steps.first().filter(|step| !step.legend.0.is_empty()) {
        body += &format!(
            "\\begin{{frame}}[t]{{{}}}{{Short forms}}\n\\fit{{0.8\\textheight}}{{\\parbox[b]{{\\linewidth}}{{\\small\\raggedright\n{}}}}}\n\\end{{frame}}\n\n",
            prose(&step.title, false),
            prose(&step.legend, false),
        );
    }
    for step in steps {
        body += &format!(
            "\\begin{{frame}}[t]{{{}}}{{{}: {}}}\n\\sentence{{{}}}\n",
            prose(&step.title, false),
            prose(&step.place, false),
            prose(&step.queries, false),
            prose(&step.sentence, false),
        );
        for (exhibit, width) in step.exhibits.iter().zip(widths(step)) {
            let mut placed = |draw: &dyn Fn(&Layout) -> String| {
                let layout = layouts.next().filter(|layout| tikz::is_in_reach(layout));
                layout.map_or("It is too large to draw.\n".into(), draw)
            };
            let content = match &exhibit.content {
                Content::Table(table) => blocks(table),
                Content::Trees(trees) => placed(&|layout| tikz::forest(trees, layout, false)),
                Content::Automaton(drawing, marked) => {
                    placed(&|layout| tikz::automaton(drawing, marked, layout))
                }
            };
            body += &format!(
                "\\exhibit{{{width}}}{{{}\\quad {}}}{{%\n{content}}}\\hfill\n",
                prose(&exhibit.heading, false),
                prose(&exhibit.note, false),
            );
        }
        body += "\\end{frame}\n\n";
    }
    format!("{PREAMBLE}{}\\end{{document}}\n", self_contained(body))
}

/// The part of a slide's width that each exhibit gets. A small table keeps to its side while it is
/// alone, so that it does not jump when the first hypothesis comes.
fn widths(step: &Snapshot) -> [&'static str; 2] {
    match (
        step.exhibits.first().map(|first| &first.content),
        step.exhibits.len(),
    ) {
        (Some(Content::Table(table)), _)
            if table.rows.len() <= SLIDE_ROWS && table.columns.len() <= FEW_COLUMNS =>
        {
            ["0.42", "0.56"]
        }
        (_, 1) => ["1", "0"],
        (Some(Content::Table(_)), _) => ["0.6", "0.38"],
        _ => ["0.49", "0.49"],
    }
}

fn blocks(table: &TableView) -> String {
    let block = |rows| {
        let latex = tabular(table, rows, 0..table.columns.len(), Cells::Marked);
        latex.replacen(r"\begin{tabular}", r"\begin{tabular}[t]", 1)
    };
    let blocks = table.rows.chunks(rows_per_block(table, SLIDE_ROWS));
    blocks.map(block).collect::<Vec<_>>().join("\\quad\n")
}
