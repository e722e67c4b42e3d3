//! JFLAP's files, from version 4 to 7: finite automata, expressions, and Moore and Mealy machines.

mod label;

use roxmltree::{Document, Node, ParsingOptions};
use rustc_hash::FxHashMap;

use self::label::Labels;
use super::diagram::Diagram;
use super::{Cause, Content, Error, File, character_at, excerpt, start_of};
use crate::limit::{self, Limit};
use crate::syntax::{Options, Span};
use crate::word::Kind;

/// The XML reader compares a tag's attributes in pairs, and JFLAP writes at most two.
const MOST_ATTRIBUTES: usize = 100;

pub fn is_xml(start: &str) -> bool {
    let openings = ["<?xml", "<!--", "<!DOCTYPE", "<structure"];
    openings.iter().any(|opening| start.starts_with(opening))
}

pub fn read(text: &str, options: Options) -> Result<File, Error> {
    let reader = Reader {
        text,
        offset: start_of(text),
        options,
    };
    let document = reader.document()?;
    let root = document.root_element();
    if !root.has_tag_name("structure") {
        return Err(Cause::OtherXml(excerpt(root.tag_name().name())).at(reader.span(root)));
    }
    let Some(tag) = child(root, "type") else {
        let cause = match root.has_attribute("type") {
            true => Cause::Jflap8,
            false => Cause::MissingPart("structure", "<type>"),
        };
        return Err(cause.at(reader.span(root)));
    };
    let cause = match content(tag).trim() {
        "fa" => return reader.automaton(root, Kind::Acceptor),
        "mealy" => return reader.automaton(root, Kind::Mealy),
        "moore" => return reader.automaton(root, Kind::Moore),
        "re" => return reader.expression(root),
        "pda" => Cause::OtherMachine("a pushdown automaton"),
        "turing" | "turingbb" => Cause::OtherMachine("a Turing machine"),
        "grammar" => Cause::OtherMachine("a grammar"),
        "lsystem" => Cause::OtherMachine("an L-system"),
        other => Cause::JflapType(excerpt(other)),
    };
    Err(cause.at(reader.span(tag)))
}

struct Reader<'a> {
    text: &'a str,
    /// Where the XML starts.
    offset: usize,
    options: Options,
}

impl<'a> Reader<'a> {
    fn document(&self) -> Result<Document<'a>, Error> {
        let xml = &self.text[self.offset..];
        let count = |tag: &str, signs: &[char]| tag.matches(signs).count();
        let is_crowded = |tag: &str| {
            count(tag, &['=']) > MOST_ATTRIBUTES && count(tag, &['"', '\'']) > MOST_ATTRIBUTES
        };
        if xml.split('<').any(is_crowded) {
            let cause = format!("a tag has more than {MOST_ATTRIBUTES} attributes");
            return Err(Cause::Xml(cause).nowhere());
        }
        let options = ParsingOptions {
            nodes_limit: limit::ARROWS as u32,
            ..ParsingOptions::default()
        };
        Document::parse_with_options(xml, options).map_err(|error| {
            use roxmltree::Error::*;
            let place = |at| character_at(self.text, self.offset + at);
            match error {
                DtdDetected => Cause::Doctype.at(place(xml.find("<!DOCTYPE").unwrap_or(0))),
                NodesLimitReached => Limit::Arrows.into(),
                UnclosedRootNode | UnexpectedEndOfStream | NoRootNode => {
                    Cause::Xml("it breaks off here".into()).at(place(xml.len()))
                }
                _ => {
                    let (position, mut lines) = (error.pos(), xml.split_inclusive('\n'));
                    let above = lines.by_ref().take(position.row as usize - 1);
                    let above: usize = above.map(str::len).sum();
                    let line = lines.next().unwrap_or_default().chars();
                    let before = line.take(position.col as usize - 1).map(char::len_utf8);
                    let cause = error.to_string().replace(&format!(" at {position}"), "");
                    let cause = cause.chars().take(200).collect();
                    Cause::Xml(cause).at(place(above + before.sum::<usize>()))
                }
            }
        })
    }

    /// The place of an element, or of its opening tag if it has other elements inside.
    fn span(&self, element: Node) -> Span {
        let (mut range, xml) = (element.range(), &self.text[self.offset..]);
        if element.first_element_child().is_some() {
            range.end = range.start + xml[range.clone()].find('>').map_or(0, |end| end + 1);
        }
        Span {
            start: self.offset + range.start,
            end: self.offset + range.end,
        }
    }

    fn expression(&self, root: Node) -> Result<File, Error> {
        let missing = || Cause::MissingPart("structure", "<expression>").at(self.span(root));
        let element = child(root, "expression").ok_or_else(missing)?;
        let (text, span) = (content(element), self.span(element));
        let expr = label::expression(&text, self.options);
        let bar = "| is read as a letter, as JFLAP reads it. JFLAP's union is +.";
        Ok(File {
            content: Content::Expression(expr.map_err(|cause| cause.at(span))?),
            notes: Vec::from_iter(text.contains('|').then(|| super::note(bar, span))),
        })
    }

    fn automaton(&self, root: Node, kind: Kind) -> Result<File, Error> {
        // Before version 6, states and transitions stood directly in the structure.
        let automaton = child(root, "automaton").unwrap_or(root);
        let mut diagram = Diagram::new(kind);
        let mut labels = Labels::new(self.text, self.options);
        // The product's own files list Σ, which JFLAP passes over.
        for letter in children(root, "alphabet").flat_map(|list| children(list, "letter")) {
            labels.declare(&mut diagram, &content(letter))?;
        }
        let mut numbers = FxHashMap::default();
        for element in children(automaton, "state") {
            let span = self.span(element);
            let id = element.attribute("id").map(str::trim);
            let id = id.ok_or_else(|| Cause::MissingPart("state", "id").at(span))?;
            let name = element
                .attribute("name")
                .filter(|name| !name.trim().is_empty());
            let number = diagram.add_state(name.unwrap_or(id), span)?;
            if numbers.insert(id, number).is_some() {
                return Err(Cause::SameId(excerpt(id)).at(span));
            }
            let output = output(&mut diagram, element, "output", Kind::Moore)?;
            let state = diagram.state(number);
            state.initial = child(element, "initial").is_some();
            state.accepting = kind == Kind::Acceptor && child(element, "final").is_some();
            state.output = output;
        }
        for element in children(automaton, "transition") {
            let end = |name, tag| {
                let missing = || Cause::MissingPart("transition", tag).at(self.span(element));
                let end = child(element, name).ok_or_else(missing)?;
                let id = content(end);
                let number = numbers.get(id.trim()).copied();
                number.ok_or_else(|| Cause::MissingState(excerpt(id.trim())).at(self.span(end)))
            };
            let ends = (end("from", "<from>")?, end("to", "<to>")?);
            let output = output(&mut diagram, element, "transout", Kind::Mealy)?;
            let read = child(element, "read");
            let (label, span) = (read.map(content), self.span(read.unwrap_or(element)));
            labels.add(&mut diagram, ends, &label.unwrap_or_default(), output, span)?;
        }
        Ok(File {
            content: Content::Diagram(diagram),
            notes: labels.notes(),
        })
    }
}

/// The output in a child, which counts only in one kind of machine.
fn output(diagram: &mut Diagram, element: Node, name: &str, kind: Kind) -> Result<u32, Limit> {
    let child = child(element, name).filter(|_| diagram.kind == kind);
    diagram.output(&child.map(content).unwrap_or_default())
}

fn children<'a, 'x>(parent: Node<'a, 'x>, name: &str) -> impl Iterator<Item = Node<'a, 'x>> {
    parent
        .children()
        .filter(move |node| node.has_tag_name(name))
}

fn child<'a, 'x>(parent: Node<'a, 'x>, name: &str) -> Option<Node<'a, 'x>> {
    children(parent, name).next()
}

/// An element's text. Spaces count, unless a formatter has put the text on a line of its own.
fn content(element: Node) -> String {
    let parts = element.children().filter(Node::is_text);
    let text: String = parts.filter_map(|part| part.text()).collect();
    let source = &element.document().input_text()[element.range()];
    if source.contains(['\n', '\r']) {
        text.trim().into()
    } else {
        text
    }
}
