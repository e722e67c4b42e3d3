//! Telling an acceptor, a Moore machine and a Mealy machine apart by their labels.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;

use super::label::{self, Item, Line};
use super::roles::Link;
use super::{Labels, Reader, other};
use crate::import::{Cause, Error, excerpt, note};
use crate::syntax::{self, Span};
use crate::word::Kind;

impl Reader<'_> {
    /// Reads the labels, which tell the kind of machine.
    pub(super) fn labels(&mut self) -> Result<Labels, Error> {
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
            if is_foreign {
                self.doubt_outputs(&labels);
            }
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
        if let Some(state) = self.diagram.states.iter().find(|state| state.accepting) {
            let reason = match kind {
                Kind::Mealy => "Every edge reads input / output",
                _ => "Every state's label has | or /",
            };
            let (noun, name) = (kind.noun(), &state.name);
            let message = format!(
                "{reason}, so this is {noun}, and the double circle of {name} means nothing."
            );
            self.notes.push(note(message, state.span));
        }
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
            self.diagram.states[state].output = match numbers.entry((output.as_ptr(), output.len()))
            {
                Entry::Occupied(known) => *known.get(),
                Entry::Vacant(place) => *place.insert(self.diagram.output(output)?),
            };
        }
        Ok(())
    }

    /// Notes the first label whose pairs are parted by commas.
    fn doubt_outputs(&mut self, labels: &Labels) {
        let doubt = labels.iter().find_map(|(&index, lines)| {
            let mut outputs = lines.iter().filter_map(|line| line.output.as_deref());
            let output = excerpt(outputs.find(|output| label::has_more_pairs(output))?);
            let message = format!(
                "{output} is read as one output. To part several pairs of input and output, write \\n between them."
            );
            Some(note(message, self.graph.value(index).span))
        });
        self.notes.extend(doubt);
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
}

fn has_quotes(label: &str) -> bool {
    syntax::split_quoted(label.trim_start()).is_some()
}
