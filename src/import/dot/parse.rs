//! Graphviz's grammar, by recursive descent.
//!
//! The crates that parse DOT give no places in the text and put no bound on nesting.

use std::borrow::Cow;

use rustc_hash::FxHashMap;

use super::graph::{Attributes, Edge, Graph, Node, Value};
use super::lex::{Lexer, Token};
use crate::import::{Cause, Error};
use crate::limit::{self, Limit};
use crate::syntax::Span;

/// Whether a text starts as a graph does, after any comments: `strict digraph name {`.
pub fn is_dot(text: &str) -> bool {
    let has_header = |mut parser: Parser| Ok::<_, Error>(parser.header()?.is_some());
    Parser::new(text).and_then(has_header).unwrap_or(false)
}

pub fn parse(text: &str) -> Result<Graph<'_>, Error> {
    let mut parser = Parser::new(text)?;
    match parser.header()? {
        Some((true, _)) => {}
        Some((false, keyword)) => return Err(Cause::Undirected.at(keyword)),
        None => return Err(parser.expected("digraph {")),
    }
    parser.block(&mut Defaults::default(), 0)?;
    parser.eat(';')?;
    match parser.token {
        Token::End => Ok(parser.graph),
        _ => Err(Cause::SecondGraph.at(parser.span)),
    }
}

/// What `node [...]` and `edge [...]` have set so far. It applies to what is first mentioned later.
#[derive(Clone, Copy, Default)]
struct Defaults {
    node: Attributes,
    edge: Attributes,
}

struct Parser<'a> {
    lexer: Lexer<'a>,
    token: Token<'a>,
    span: Span,
    /// Where the token before ends.
    end: usize,
    graph: Graph<'a>,
    numbers: FxHashMap<Cow<'a, str>, usize>,
    /// Each mention of a node, so that a subgraph's nodes are a range of these.
    mentions: Vec<usize>,
    /// A subgraph keeps its defaults when it is opened again.
    subgraphs: FxHashMap<Cow<'a, str>, Defaults>,
    /// In a strict graph, the one edge between two nodes.
    strict: Option<FxHashMap<(usize, usize), usize>>,
    /// Edges written so far, including those that a strict graph merges.
    written: usize,
}

impl<'a> Parser<'a> {
    fn new(text: &'a str) -> Result<Self, Error> {
        let mut lexer = Lexer::new(text);
        let (token, span) = lexer.next()?;
        Ok(Self {
            lexer,
            token,
            span,
            end: 0,
            graph: Graph::default(),
            numbers: FxHashMap::default(),
            mentions: Vec::new(),
            subgraphs: FxHashMap::default(),
            strict: None,
            written: 0,
        })
    }

    fn bump(&mut self) -> Result<(), Error> {
        self.end = self.span.end;
        (self.token, self.span) = self.lexer.next()?;
        Ok(())
    }

    fn bump_if(&mut self, is_wanted: bool) -> Result<bool, Error> {
        if is_wanted {
            self.bump()?;
        }
        Ok(is_wanted)
    }

    fn eat(&mut self, sign: char) -> Result<bool, Error> {
        self.bump_if(self.token == Token::Sign(sign))
    }

    fn eat_keyword(&mut self, keyword: &str) -> Result<bool, Error> {
        self.bump_if(self.token.is_keyword(keyword))
    }

    fn expected(&self, what: &'static str) -> Error {
        Cause::Expected(what).at(self.span)
    }

    /// Reads up to the first brace. Returns whether the graph is directed, and its keyword's place.
    fn header(&mut self) -> Result<Option<(bool, Span)>, Error> {
        if self.eat_keyword("strict")? {
            self.strict = Some(FxHashMap::default());
        }
        let (keyword, is_directed) = (self.span, self.eat_keyword("digraph")?);
        if !is_directed && !self.eat_keyword("graph")? {
            return Ok(None);
        }
        self.value()?;
        // A bad name, such as `my-dfa`, is then reported as a fault of DOT.
        Ok((is_directed || self.token == Token::Sign('{')).then_some((is_directed, keyword)))
    }

    /// An identifier, if one comes next. Quoted parts may be joined by `+`.
    fn value(&mut self) -> Result<Option<Value<'a>>, Error> {
        let (first, mut span) = (self.token, self.span);
        let (Token::Bare(text) | Token::Quoted(text) | Token::Html(text)) = first else {
            return Ok(None);
        };
        let mut text = Cow::Borrowed(text);
        self.bump()?;
        while matches!(first, Token::Quoted(_)) && self.eat('+')? {
            let Token::Quoted(more) = self.token else {
                return Err(self.expected("a quoted text"));
            };
            text.to_mut().push_str(more);
            self.bump()?;
        }
        span.end = self.end;
        Ok(Some(Value {
            text,
            is_html: matches!(first, Token::Html(_)),
            span,
        }))
    }

    fn required_value(&mut self, what: &'static str) -> Result<Value<'a>, Error> {
        self.value()?.ok_or_else(|| self.expected(what))
    }

    /// Statements between braces.
    fn block(&mut self, defaults: &mut Defaults, nesting: usize) -> Result<(), Error> {
        let opener = self.span;
        if nesting > limit::BRACKETS {
            return Err(Cause::Limit(Limit::Brackets).at(opener));
        }
        if !self.eat('{')? {
            return Err(self.expected("an opening brace, or quotes around the name,"));
        }
        while !self.eat('}')? {
            if self.token == Token::End {
                return Err(Cause::Unclosed("brace").at(opener));
            } else if self.eat_keyword("node")? {
                defaults.node = self.attributes()?.over(defaults.node);
            } else if self.eat_keyword("edge")? {
                defaults.edge = self.attributes()?.over(defaults.edge);
            } else if self.eat_keyword("graph")? {
                self.attributes()?;
            } else if !self.eat(';')? {
                self.chain(defaults, nesting)?;
            }
        }
        Ok(())
    }

    /// Any number of lists in square brackets.
    fn attributes(&mut self) -> Result<Attributes, Error> {
        let mut attributes = Attributes::default();
        while self.eat('[')? {
            while !self.eat(']')? {
                let key = self.required_value("an attribute or a closing ]")?;
                if !self.eat('=')? {
                    return Err(self.expected("=, or else a ] or quotes earlier in this list,"));
                }
                let value = self.required_value("a value, in quotes if it has signs,")?;
                self.graph.set(&mut attributes, &key.text, value);
                let _ = self.eat(',')? || self.eat(';')?;
            }
        }
        Ok(attributes)
    }

    /// `a [...]`, `a -> b -> {c d} [...]`, a subgraph, or an attribute of the graph.
    fn chain(&mut self, defaults: &Defaults, nesting: usize) -> Result<(), Error> {
        let (start, is_subgraph) = (self.span.start, self.at_subgraph());
        let mut bounds = vec![self.mentions.len()];
        if is_subgraph {
            self.operand(defaults, nesting)?;
        } else {
            let first = self.required_value("a node, an edge or a closing brace")?;
            if self.eat('=')? {
                let value = self.required_value("a value")?;
                self.graph
                    .set(&mut Attributes::default(), &first.text, value);
                return Ok(());
            }
            self.nodes(first, defaults)?;
        }
        bounds.push(self.mentions.len());
        while self.bump_if(self.token == Token::Arrow)? {
            self.operand(defaults, nesting)?;
            bounds.push(self.mentions.len());
        }
        if self.token == Token::Line {
            return Err(self.expected("-> in place of --"));
        }
        let attributes = self.attributes()?;
        if bounds.len() == 2 && !is_subgraph {
            for &node in &self.mentions[bounds[0]..] {
                let node = &mut self.graph.nodes[node];
                node.attributes = attributes.over(node.attributes);
            }
        }
        let end = self.end;
        for bounds in bounds.windows(3) {
            let [tails, heads] =
                [0, 1].map(|side| self.mentions[bounds[side]..bounds[side + 1]].to_vec());
            for &from in &tails {
                for &to in &heads {
                    self.edge((from, to), attributes, defaults, Span { start, end })?;
                }
            }
        }
        Ok(())
    }

    fn at_subgraph(&self) -> bool {
        self.token == Token::Sign('{') || self.token.is_keyword("subgraph")
    }

    /// One end of an edge, whose nodes are added to the mentions.
    fn operand(&mut self, defaults: &Defaults, nesting: usize) -> Result<(), Error> {
        if !self.at_subgraph() {
            let first = self.required_value("the node that the edge leads to")?;
            return self.nodes(first, defaults);
        }
        let name = match self.eat_keyword("subgraph")? {
            true => self.value()?.map(|name| name.text),
            false => None,
        };
        let mut inner = *defaults;
        if let Some(own) = name.as_ref().and_then(|name| self.subgraphs.get(name)) {
            (inner.node, inner.edge) = (own.node.over(inner.node), own.edge.over(inner.edge));
        }
        let first = self.mentions.len();
        self.block(&mut inner, nesting + 1)?;
        let mut members = self.mentions.split_off(first);
        members.sort_unstable();
        members.dedup();
        self.mentions.append(&mut members);
        self.subgraphs.extend(name.map(|name| (name, inner)));
        Ok(())
    }

    /// Nodes with commas between them, and perhaps with ports.
    fn nodes(&mut self, mut name: Value<'a>, defaults: &Defaults) -> Result<(), Error> {
        loop {
            let nodes = &mut self.graph.nodes;
            let number = *self.numbers.entry(name.text.clone()).or_insert_with(|| {
                let attributes = defaults.node;
                nodes.push(Node { name, attributes });
                nodes.len() - 1
            });
            if nodes.len() > limit::STATES {
                return Err(Limit::States.into());
            }
            self.mentions.push(number);
            while self.eat(':')? {
                self.required_value("a port")?;
            }
            if !self.eat(',')? {
                return Ok(());
            }
            name = self.required_value("a node")?;
        }
    }

    fn edge(
        &mut self,
        (from, to): (usize, usize),
        attributes: Attributes,
        defaults: &Defaults,
        span: Span,
    ) -> Result<(), Error> {
        self.written += 1;
        if self.written > limit::ARROWS {
            return Err(Cause::Limit(Limit::Arrows).at(span));
        }
        let edges = &mut self.graph.edges;
        let index = match &mut self.strict {
            Some(known) => *known.entry((from, to)).or_insert(edges.len()),
            None => edges.len(),
        };
        match edges.get_mut(index) {
            Some(edge) => edge.attributes = attributes.over(edge.attributes),
            None => edges.push(Edge {
                from,
                to,
                span,
                attributes: attributes.over(defaults.edge),
            }),
        }
        Ok(())
    }
}
