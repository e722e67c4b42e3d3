//! Automata in Graphviz's language. It has no notion of one, so this follows the customs of
//! textbooks, AALpy, LearnLib and the product's own drawings.

mod graph;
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
use super::{Cause, Content, Error, File, excerpt, note};
use crate::limit::Limit;
use crate::syntax::{self, Note, Span};
use crate::word::{Depth, Kind};

/// What each label says, by the index of its value. A default is shared by many edges.
type Labels = BTreeMap<u32, Vec<Line>>;

pub fn read(text: &str) -> Result<File, Error> {
    let graph = parse::parse(text)?;
    let shown: Vec<String> = graph.values.iter().map(Value::shown).collect();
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

    /// Reads the labels, which tell the kind of machine.
    fn labels(&mut self) -> Result<Labels, Error> {
        let used = self.transitions.iter().filter_map(|link| link.label);
        let texts: BTreeMap<u32, &str> = used.map(|at| (at, &*self.shown[at as usize])).collect();
        let accepts = self.diagram.states.iter().any(|state| state.accepting);
        // The product's own files, which list Σ, hold no other kind of machine.
        let is_foreign = self.graph.alphabet.is_none();
        let list: Vec<&str> = texts
            .values()
            .copied()
            .filter(|text| !has_quotes(text))
            .collect();
        if is_foreign
            && list.len() == texts.len()
            && let Some((machine, first)) = other::machine(&list, accepts).zip(texts.keys().next())
        {
            return Err(Cause::OtherMachine(machine).at(self.graph.value(*first).span));
        }
        if let Some(labels) = self.mealy(&texts, accepts)? {
            self.become_machine(Kind::Mealy);
            return Ok(labels);
        }
        self.moore(accepts)?;
        let mut labels = Labels::new();
        for (index, text) in texts {
            let inputs = label::inputs(text);
            if is_foreign && self.diagram.kind == Kind::Acceptor {
                self.doubt(&inputs, self.graph.value(index).span)?;
            }
            let output = None;
            labels.insert(index, vec![Line { inputs, output }]);
        }
        Ok(labels)
    }

    fn become_machine(&mut self, kind: Kind) {
        self.diagram.kind = kind;
        for state in &mut self.diagram.states {
            state.accepting = false;
        }
    }

    /// The labels of a Mealy machine, if every edge has one.
    fn mealy(&self, texts: &BTreeMap<u32, &str>, accepts: bool) -> Result<Option<Labels>, Error> {
        let read = |(&index, text): (&u32, &&str)| {
            // Where states accept, a line break parts two letters.
            let is_stacked = self.graph.value(index).is_html && !accepts;
            let stacked = is_stacked.then(|| label::stacked(text)).flatten();
            Some((index, stacked.or_else(|| label::mealy(text))?))
        };
        let labels: Labels = texts.iter().filter_map(read).collect();
        let lacks = |link: &&Link| link.label.is_none_or(|index| !labels.contains_key(&index));
        let lacking: Vec<&Link> = self.transitions.iter().filter(lacks).collect();
        match lacking.first() {
            None if !labels.is_empty() => Ok(Some(labels)),
            Some(link) if !accepts && 2 * lacking.len() <= self.transitions.len() => {
                Err(Cause::EdgeWithoutOutput.at(link.edge.span))
            }
            _ => Ok(None),
        }
    }

    /// Makes the diagram a Moore machine, if every state has an output.
    fn moore(&mut self, accepts: bool) -> Result<(), Error> {
        let (graph, shown) = (self.graph, self.shown);
        let (mut known, mut outputs) = (BTreeMap::new(), Vec::new());
        for &node in &self.nodes {
            let (name, attributes) = (&graph.nodes[node].name, graph.nodes[node].attributes);
            // `\N`, which Graphviz adds, stands for the node's name.
            let label = attributes
                .label
                .filter(|&index| graph.value(index).text != "\\N");
            outputs.push(match (attributes.output, label) {
                (Some(exact), _) => Some(&*shown[exact as usize]),
                (_, Some(index)) => *known
                    .entry(index)
                    .or_insert_with(|| label::moore(&shown[index as usize])),
                _ => label::moore(&name.text),
            });
        }
        let lacking = outputs.iter().filter(|output| output.is_none()).count();
        if let Some(first) = outputs.iter().position(Option::is_none) {
            let state = &self.diagram.states[first];
            return match !accepts && 2 * lacking <= outputs.len() {
                true => Err(Cause::StateWithoutOutput(state.name.clone()).at(state.span)),
                false => Ok(()),
            };
        }
        self.become_machine(Kind::Moore);
        // A long output that many states share is looked up once.
        let mut numbers = BTreeMap::new();
        for (state, output) in outputs.into_iter().flatten().enumerate() {
            let key = (output.as_ptr(), output.len());
            if !numbers.contains_key(&key) {
                numbers.insert(key, self.diagram.output(output)?);
            }
            self.diagram.states[state].output = numbers[&key];
        }
        Ok(())
    }

    /// Refuses an expression on an acceptor's edge, and notes what looks like a range.
    fn doubt(&mut self, inputs: &[Item], span: Span) -> Result<(), Error> {
        for item in inputs {
            let Item::Bare(text) = item else { continue };
            if syntax::is_expression(text) {
                let advice = "If it is one letter, put it in single quotes.";
                return Err(Cause::ExpressionOnEdge(excerpt(text), advice).at(span));
            }
            let inner = text.trim_start_matches('[').trim_end_matches(']');
            if let Some((first, last)) = inner.split_once('-').or(inner.split_once(".."))
                && label::range(first, last).is_some()
                && self.notes.len() < 2
            {
                let message = format!(
                    "{text} is read as one letter. For each letter in the range, list them with commas, or write {first}–{last} with that long dash."
                );
                self.notes.push(note(message, span));
            }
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

fn has_quotes(label: &str) -> bool {
    syntax::split_quoted(label.trim_start()).is_some()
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
