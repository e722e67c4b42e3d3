//! A whole run as Beamer slides, one frame a step.

use super::table::{Cells, tabular};
use super::text::prose;
use super::{self_contained, tikz};
use crate::export::snapshot::rows_per_block;
use crate::export::{Content, Layout, Snapshot};
use crate::trace::TableView;

/// A taller table goes on in another block to the right.
const BLOCK_ROWS: usize = 14;

const PREAMBLE: &str = r"\documentclass[aspectratio=169,xcolor=table]{beamer}
\usepackage{tikz}
\usetikzlibrary{automata}
\usefonttheme{serif}
\setbeamersize{text margin left=7mm, text margin right=7mm}
\setbeamertemplate{navigation symbols}{}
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
  \parbox[t][\room][t]{\linewidth}{\fit{\room}{\usebox{\fitbox}}}\par\smallskip
  \setlength{\room}{\dimexpr\textheight-\room-68pt}}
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
    for step in steps {
        body += &format!(
            "\\begin{{frame}}[t]{{\\fit{{20pt}}{{{}}}}}{{{}: {}}}\n\\sentence{{{}}}\n",
            prose(&step.title, false),
            prose(&step.place, false),
            prose(&step.queries, false),
            prose(&step.sentence, false),
        );
        for exhibit in &step.exhibits {
            let mut placed = |draw: &dyn Fn(&Layout) -> String| {
                let layout = layouts.next().filter(|layout| tikz::is_in_reach(layout));
                layout.map_or("It is too large to draw.\n".into(), draw)
            };
            let content = match &exhibit.content {
                Content::Table(table) => blocks(table),
                Content::Trees(trees) => placed(&|layout| tikz::forest(trees, layout, false)),
                Content::Automaton(drawing, path) => {
                    placed(&|layout| tikz::automaton(drawing, path, layout))
                }
            };
            // The table keeps its half before there is an automaton, so that it does not jump.
            body += &format!(
                "\\exhibit{{0.49}}{{{}\\quad {}}}{{%\n{content}}}\\hfill\n",
                prose(&exhibit.heading, false),
                prose(&exhibit.note, false),
            );
        }
        body += "\\end{frame}\n\n";
    }
    format!("{PREAMBLE}{}\\end{{document}}\n", self_contained(body))
}

fn blocks(table: &TableView) -> String {
    let block = |rows| {
        let latex = tabular(table, rows, 0..table.columns.len(), Cells::Marked);
        latex.replacen(r"\begin{tabular}", r"\begin{tabular}[t]", 1)
    };
    let blocks = table.rows.chunks(rows_per_block(table, BLOCK_ROWS));
    blocks.map(block).collect::<Vec<_>>().join("\\quad\n")
}
