//! A graph as Graphviz sees it, with defaults and subgraphs applied.

use std::borrow::Cow;

use rustc_hash::FxHashMap;

use crate::syntax::Span;

#[derive(Default)]
pub struct Graph<'a> {
    /// In order of first mention.
    pub nodes: Vec<Node<'a>>,
    pub edges: Vec<Edge>,
    /// Attributes hold indices into this, so that a label is stored and read once, at the place
    /// where it first stands.
    pub values: Vec<Value<'a>>,
    indices: FxHashMap<(Cow<'a, str>, bool), u32>,
    /// Σ, which the product's own files list.
    pub alphabet: Option<usize>,
}

pub struct Node<'a> {
    pub name: Value<'a>,
    pub attributes: Attributes,
}

pub struct Edge {
    pub from: usize,
    pub to: usize,
    pub span: Span,
    pub attributes: Attributes,
}

/// An identifier in any of its spellings, with its escapes.
#[derive(Clone)]
pub struct Value<'a> {
    pub text: Cow<'a, str>,
    pub is_html: bool,
    pub span: Span,
}

/// The attributes that bear on an automaton, where they are set.
#[derive(Clone, Copy, Default)]
pub struct Attributes {
    pub label: Option<u32>,
    /// `xlabel` and its like, which count on an edge that has no other.
    pub side_label: Option<u32>,
    /// The product's own, for an output that a label cannot spell.
    pub output: Option<u32>,
    pub shape: Option<Shape>,
    pub peripheries: Option<u8>,
    pub invisible: Option<bool>,
    pub root: Option<bool>,
    pub direction: Option<Direction>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shape {
    Single,
    Double,
    Point,
    /// Text without an outline.
    Plain,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    Forward,
    Back,
    Both,
}

impl Attributes {
    /// These, with `base` wherever they are not set.
    pub fn over(self, base: Self) -> Self {
        Self {
            label: self.label.or(base.label),
            side_label: self.side_label.or(base.side_label),
            output: self.output.or(base.output),
            shape: self.shape.or(base.shape),
            peripheries: self.peripheries.or(base.peripheries),
            invisible: self.invisible.or(base.invisible),
            root: self.root.or(base.root),
            direction: self.direction.or(base.direction),
        }
    }

    pub fn is_invisible(self) -> bool {
        self.invisible == Some(true)
    }

    /// How many outlines a node is drawn with.
    pub fn outlines(self) -> u8 {
        match self.shape {
            Some(Shape::Plain) => 0,
            Some(Shape::Double) => self.peripheries.unwrap_or(2),
            _ => self.peripheries.unwrap_or(1),
        }
    }
}

impl<'a> Graph<'a> {
    /// Takes one `key=value`.
    pub fn set(&mut self, attributes: &mut Attributes, key: &str, value: Value<'a>) {
        let text = value.text.trim();
        let is_among = |words: &[&str]| words.iter().any(|word| text.eq_ignore_ascii_case(word));
        match key {
            "label" => attributes.label = Some(self.keep(value)),
            "output" => attributes.output = Some(self.keep(value)),
            "xlabel" | "taillabel" | "headlabel" | "texlbl" if !text.is_empty() => {
                attributes.side_label = Some(self.keep(value));
            }
            "shape" if is_among(&["doublecircle", "doubleoctagon"]) => {
                attributes.shape = Some(Shape::Double);
            }
            "shape" if is_among(&["none", "plaintext", "plain"]) => {
                attributes.shape = Some(Shape::Plain);
            }
            "shape" if is_among(&["point"]) => attributes.shape = Some(Shape::Point),
            "shape" => attributes.shape = Some(Shape::Single),
            "peripheries" => attributes.peripheries = text.parse().ok(),
            "style" => {
                attributes.invisible = Some(text.contains("invis"));
                // Files for dot2tex have TikZ's styles.
                attributes.peripheries = text
                    .contains("accepting")
                    .then_some(2)
                    .or(attributes.peripheries);
                attributes.root = text.contains("initial").then_some(true).or(attributes.root);
            }
            "root" => attributes.root = Some(is_among(&["true", "yes", "1"])),
            "dir" if is_among(&["back"]) => attributes.direction = Some(Direction::Back),
            "dir" if is_among(&["both"]) => attributes.direction = Some(Direction::Both),
            "dir" => attributes.direction = Some(Direction::Forward),
            "alphabet" => self.alphabet = Some(self.keep(value) as usize),
            _ => {}
        }
    }

    fn keep(&mut self, value: Value<'a>) -> u32 {
        let key = (value.text.clone(), value.is_html);
        *self.indices.entry(key).or_insert_with(|| {
            self.values.push(value);
            self.values.len() as u32 - 1
        })
    }

    pub fn value(&self, index: u32) -> &Value<'a> {
        &self.values[index as usize]
    }
}
