//! Automata in Graphviz's language. It has no notion of one, so this follows the customs of
//! textbooks, AALpy, LearnLib and the product's own drawings.

mod graph;
mod kind;
mod label;
mod lex;
mod other;
mod parse;
mod roles;
mod text;

use std::collections::BTreeMap;

pub use label::{is_plain_output, spell_letter};
pub use parse::is_dot;
pub use text::escape;

use self::graph::{Graph, Value};
use self::label::{Item, Line};
use self::roles::{Link, Role};
use super::diagram::{Diagram, Input};
use super::{Content, Error, File, note};
use crate::limit::{self, Limit};
use crate::syntax::Note;
use crate::word::{Depth, Kind};

/// What each label says, by the index of its value. Many edges share one.
type Labels = BTreeMap<u32, Vec<Line>>;

pub fn read(text: &str) -> Result<File, Error> {
    let graph = parse::parse(text)?;
    if graph.values.len() > limit::LABELS {
        return Err(Limit::Labels.into());
    }
    let shown: Vec<String> = graph.values.iter().map(Value::shown).collect();
    // A label's letters are listed before they become arrows, so they are counted first.
    let items = (graph.values.iter().zip(&shown))
        .map(|(value, text)| label::most_items(text, value.is_html));
    if items.sum::<usize>() > limit::ARROWS {
        return Err(Limit::Arrows.into());
    }
    let links = roles::links(&graph, &shown);
    let roles = roles::roles(&graph, &links, &shown);
    let is_inner = |link: &Link| roles[link.from] == Role::State && roles[link.to] == Role::State;
    let (transitions, marks) = links.into_iter().partition(is_inner);
    let mut reader = Reader {
        graph: &graph,
        shown: &shown,
        transitions,
        diagram: Diagram::new(Kind::Acceptor),
        nodes: Vec::new(),
        numbers: vec![0; roles.len()],
        notes: Vec::new(),
    };
    reader.states(&roles, &marks)?;
    let labels = reader.labels()?;
    reader.arrows(&labels)?;
    Ok(File {
        content: Content::Diagram(reader.diagram),
        notes: reader.notes,
    })
}

struct Reader<'g> {
    graph: &'g Graph<'g>,
    /// The text of each value.
    shown: &'g [String],
    /// The edges between states.
    transitions: Vec<Link<'g>>,
    diagram: Diagram,
    /// The node of each state, and the state of each node that is one.
    nodes: Vec<usize>,
    numbers: Vec<u32>,
    notes: Vec<Note>,
}

impl Reader<'_> {
    fn states(&mut self, roles: &[Role], marks: &[Link]) -> Result<(), Error> {
        let nodes = self.graph.nodes.iter().enumerate();
        for (index, node) in nodes.filter(|&(index, _)| roles[index] == Role::State) {
            self.nodes.push(index);
            self.numbers[index] = self.diagram.add_state(&node.name.text, node.name.span)?;
            let state = self.diagram.state(self.numbers[index]);
            state.initial = node.attributes.root == Some(true);
            state.accepting = node.attributes.outlines() >= 2;
        }
        for link in marks {
            match (roles[link.from], roles[link.to]) {
                (Role::Start, Role::State) => {
                    self.diagram.state(self.numbers[link.to]).initial = true
                }
                (Role::State, Role::End) => {
                    self.diagram.state(self.numbers[link.from]).accepting = true
                }
                _ => {}
            }
        }
        if !self.diagram.states.iter().any(|state| state.initial)
            && let Some(first) = self.diagram.states.first_mut()
        {
            first.initial = true;
            let message = format!(
                "No state is marked as initial, so the first, {0}, is taken. To choose one, add an edge such as __start -> {0}.",
                first.name
            );
            self.notes.push(note(message, first.span));
        }
        Ok(())
    }

    fn arrows(&mut self, labels: &Labels) -> Result<(), Error> {
        let diagram = &mut self.diagram;
        for item in (self.graph.alphabet.iter()).flat_map(|&at| label::inputs(&self.shown[at])) {
            input(diagram, &item, false)?;
        }
        let mut lines = labels.values().flatten();
        let has_binders = lines.any(|line| line.inputs.contains(&Item::Open));
        let mut moves = BTreeMap::new();
        for (&index, lines) in labels {
            let mut pairs = Vec::new();
            for line in lines {
                let output = diagram.output(line.output.as_deref().unwrap_or_default())?;
                for item in &line.inputs {
                    pairs.push((input(diagram, item, has_binders)?, output));
                }
            }
            moves.insert(index, pairs);
        }
        let (mut exact, mut unlabelled) = (BTreeMap::new(), None);
        for link in &self.transitions {
            let (from, to, span) = (
                self.numbers[link.from],
                self.numbers[link.to],
                link.edge.span,
            );
            let spelled = link
                .edge
                .attributes
                .output
                .filter(|_| diagram.kind == Kind::Mealy);
            if let Some(index) = spelled.filter(|index| !exact.contains_key(index)) {
                exact.insert(index, diagram.output(&self.shown[index as usize])?);
            }
            let Some(pairs) = link
                .label
                .map(|index| &moves[&index])
                .filter(|p| !p.is_empty())
            else {
                unlabelled.get_or_insert(span);
                diagram.add_arrow(from, Input::Epsilon, to, 0, span)?;
                continue;
            };
            for &(input, output) in pairs {
                let output = spelled.map_or(output, |index| exact[&index]);
                diagram.add_arrow(from, input, to, output, span)?;
            }
        }
        let message = "An edge without a label is read as an ε-move. Label it ε if that is meant.";
        self.notes
            .extend(unlabelled.map(|span| note(message, span)));
        Ok(())
    }
}

fn input(diagram: &mut Diagram, item: &Item, has_binders: bool) -> Result<Input, Limit> {
    match item {
        Item::Epsilon => Ok(Input::Epsilon),
        Item::Open => Ok(Input::Open),
        Item::Close => Ok(Input::Close),
        Item::Bare(text) if has_binders && text.bytes().all(|byte| byte.is_ascii_digit()) => {
            Ok(Input::Name(text.parse().unwrap_or(Depth::MAX)))
        }
        Item::Bare(text) | Item::Quoted(text) => diagram.letter(text),
    }
}
