//! The observation tree as it was at a step, or the part of it that the step is about.

use rustc_hash::{FxHashMap, FxHashSet};

use super::apartness::LISTED;
use super::{ForestView, NodeView, ObservedNode, Piece, Role, Text, Trace, text};
use crate::automaton::{Automaton, State};
use crate::learner::{Event, Node, ObservationTree, Row, Step};
use crate::syntax::{self, Token, TokenKind};
use crate::word::{self, Kind, Symbol};

/// The longest runs of a machine that are drawn symbol by symbol.
const SHALLOW: usize = 5;

/// The most characters on an edge, and on a marked one. A longer word loses its middle.
const SPELLED: [usize; 2] = [8, 24];

/// What a step points at.
#[derive(Default)]
struct Focus {
    /// The row that it is about.
    row: Option<Row>,
    /// The states that it names.
    states: Vec<State>,
    /// The paths that it marks, each from its top to its end.
    paths: Vec<(Node, Node)>,
    /// The end of the word that it asked, if that is near.
    asked: Option<Node>,
}

/// The tree after one step.
struct Past<'a> {
    trace: &'a Trace,
    tree: &'a ObservationTree,
    step: Step,
}

impl Trace {
    /// At most about `most` nodes. A stretch of nodes that are left out becomes one edge.
    pub(super) fn observed(
        &self,
        tree: &ObservationTree,
        step: Step,
        most: usize,
        shown: Option<&Automaton>,
    ) -> ForestView {
        let past = Past {
            trace: self,
            tree,
            step,
        };
        let focus = past.focus();
        let drawn = past.choose(&focus, most);

        let mut marked = FxHashSet::default();
        for &(top, end) in &focus.paths {
            marked.extend(tree.ancestors(end).take_while(|&node| node != top));
        }
        // A Mealy machine's outputs are on its edges, so there the end of a path says nothing.
        let ends = focus.paths.iter().filter(|_| self.kind() != Kind::Mealy);
        let mut named: Vec<Node> = ends.map(|path| path.1).collect();
        named.extend(focus.row.map(|row| tree.node(row)));

        // A child comes after its parent, so one pass backwards counts what hangs below each node.
        let size = tree.size_at(step);
        let on_way: FxHashSet<Node> = past.closure(&drawn).into_keys().collect();
        let is_drawn: FxHashSet<Node> = drawn.iter().copied().collect();
        let mut hidden = vec![0; size];
        for node in (1..size).rev().map(Node::at) {
            if let Some((parent, _)) = tree.parent(node).filter(|_| !is_drawn.contains(&node)) {
                hidden[parent.index()] += hidden[node.index()] + u32::from(!on_way.contains(&node));
            }
        }

        let mut ids = FxHashMap::default();
        let mut nodes = Vec::new();
        for &node in &drawn {
            let above = tree.ancestors(node).find(|node| ids.contains_key(node));
            let mut view = past.view(node, above, marked.contains(&node), shown);
            view.id = nodes.len() as u32;
            view.parent = above.map(|above| ids[&above]);
            view.hidden = hidden[node.index()];
            view.witness = named.contains(&node);
            if let Some(observed) = &mut view.observed {
                observed.subject = focus.row.is_some_and(|row| tree.node(row) == node);
            }
            ids.insert(node, view.id);
            nodes.push(view);
        }
        ForestView {
            omitted: (size - on_way.len()) as u32,
            nodes,
            legend: self.alphabet.legend.clone(),
        }
    }
}

impl Past<'_> {
    fn state_node(&self, state: State) -> Node {
        self.tree.node(self.trace.rows().access(state))
    }

    /// The end of a suffix below a row, if the tree had it.
    fn end(&self, row: Row, suffix: &[Symbol]) -> Option<(Node, Node)> {
        let top = self.tree.node(row);
        let end = self.tree.follow(top, suffix)?;
        (self.tree.born(end) <= self.step).then_some((top, end))
    }

    fn focus(&self) -> Focus {
        let (trace, step) = (self.trace, self.step);
        let along = |row, suffix| Focus {
            paths: Vec::from_iter(self.end(row, suffix)),
            ..Focus::default()
        };
        let parted = |row, partings: Vec<(State, Vec<Symbol>)>| {
            let ends = partings.iter().flat_map(|(state, witness)| {
                [row, trace.rows().access(*state)].map(|row| self.end(row, witness))
            });
            Focus {
                row: Some(row),
                paths: ends.flatten().collect(),
                states: partings.iter().map(|parting| parting.0).collect(),
                asked: None,
            }
        };
        match trace.record(step).event {
            Event::Extend(row, suffix) | Event::Separate(row, suffix) => {
                let mut focus = parted(row, trace.ruled_out(row, step));
                (focus.states).extend(trace.candidates(row, step).iter().take(LISTED));
                let asked = Some(trace.symbols(suffix)).filter(|rest| rest.len() <= SHALLOW);
                focus.asked = asked.and_then(|rest| Some(self.end(row, rest)?.1));
                focus
            }
            Event::Compare(row, state, ending) => {
                parted(row, vec![(state, trace.symbols(ending).to_vec())])
            }
            Event::Isolated(row) => parted(row, trace.hardest_partings(row, step)),
            Event::Promote(row) => parted(row, Vec::new()),
            Event::Breakpoint(search, row, state) => {
                let witness = &trace.symbols(search.refutation.word)[search.high as usize..];
                parted(row, vec![(state, witness.to_vec())])
            }
            Event::Probe(search, probe) => along(
                trace.rows().access(probe.state),
                &trace.symbols(search.refutation.word)[probe.position as usize..],
            ),
            Event::Observe(wrong) | Event::Conflict(wrong, _) => {
                along(Row::EMPTY, trace.symbols(wrong.word))
            }
            Event::Waiting => match trace.observations.asking {
                Some((row, _)) => parted(row, Vec::new()),
                None => Focus::default(),
            },
            _ => Focus::default(),
        }
    }

    /// The nodes to draw, depth first. What the step points at comes before the basis, that before
    /// the frontier, and that before the rest.
    fn choose(&self, focus: &Focus, most: usize) -> Vec<Node> {
        let (tree, rows, step) = (self.tree, self.trace.rows(), self.step);
        let mut kept: FxHashSet<Node> = focus.paths.iter().flat_map(|&(a, b)| [a, b]).collect();
        kept.extend(focus.states.iter().map(|&state| self.state_node(state)));
        kept.extend(focus.asked.into_iter().chain([tree.node(Row::EMPTY)]));
        let is_present = |row: &Row| rows.born(*row) <= step;
        if let Some(row) = focus.row {
            kept.insert(tree.node(row));
            let children = rows.children(row).map(|(_, child)| child);
            let children = children.filter(is_present).take(most / 2);
            kept.extend(children.map(|child| tree.node(child)));
        }
        let basis = (0..self.trace.record(step).states).map(|state| self.state_node(state));
        let frontier = rows.all().take_while(is_present).map(|row| tree.node(row));
        let all = (0..tree.size_at(step)).map(Node::at);
        let answered = all.filter(|&node| tree.output(node, step).is_some());
        // An acceptor's long words are one edge each, but a machine has an output at every symbol.
        let is_shallow = || {
            let mut all = (0..tree.size_at(step)).map(Node::at);
            !rows.kind().is_machine()
                || all.all(|node| tree.ancestors(node).nth(SHALLOW + 1).is_none())
        };
        // A rank of nodes is drawn whole or not at all, so that the picture is never misleading.
        let mut fits = |nodes: &mut dyn Iterator<Item = Node>| {
            let more = nodes.filter(|node| !kept.contains(node));
            let more: Vec<Node> = more.take(most.saturating_add(1)).collect();
            let fits = kept.len() + more.len() <= most;
            kept.extend(more.into_iter().filter(|_| fits));
            fits
        };
        if fits(&mut basis.clone()) {
            let _ = fits(&mut { frontier }) && is_shallow() && fits(&mut { answered });
        } else {
            kept.extend(basis.take(if focus.row.is_some() { 0 } else { most / 2 }));
        }

        let forks = self.closure(&Vec::from_iter(kept.iter().copied()));
        kept.extend(forks.iter().filter(|fork| *fork.1 > 1).map(|fork| *fork.0));
        let mut drawn = Vec::from_iter(kept);
        drawn.sort_by_cached_key(|&node| tree.between(tree.node(Row::EMPTY), node));
        drawn
    }

    /// These nodes and all above them, each with the number of its children among those.
    fn closure(&self, nodes: &[Node]) -> FxHashMap<Node, u32> {
        let mut children = FxHashMap::default();
        for &start in nodes {
            for node in self.tree.ancestors(start) {
                let is_known = children.contains_key(&node);
                *children.entry(node).or_default() += u32::from(node != start);
                if is_known {
                    break;
                }
            }
        }
        children
    }

    /// A node, and the edge to it from the nearest one above that is drawn.
    fn view(
        &self,
        node: Node,
        above: Option<Node>,
        marked: bool,
        shown: Option<&Automaton>,
    ) -> NodeView {
        let (trace, tree, step) = (self.trace, self.tree, self.step);
        let rows = trace.rows();
        let word = tree.between(tree.node(Row::EMPTY), node);
        let row = rows.find(&word).filter(|&row| rows.born(row) <= step);
        let mut states = 0..trace.record(step).states;
        let state = row.and_then(|row| states.find(|&state| rows.access(state) == row));
        let frontier = row.filter(|_| state.is_none());
        let candidates = frontier.map_or(Vec::new(), |row| trace.candidates(row, step));
        let output = tree.output(node, step);
        let said = output.map(|output| trace.output_text(output));

        let (role, name) = match (state, frontier) {
            (Some(state), _) => (Role::Basis, Piece::State(state).into()),
            (_, Some(_)) if output.is_none() => (Role::Frontier, "?".into()),
            (_, Some(_)) => (Role::Frontier, set(&candidates)),
            _ => (Role::Other, Text::default()),
        };
        let symbols = above.map_or(0, |above| tree.between(above, node).len());
        let mut edge = Vec::from_iter(above.map(|_| self.ending(&word, symbols, marked)));
        let caption = match said {
            Some(said) if trace.kind() == Kind::Mealy => {
                let skipped = if symbols > 1 { "… " } else { "" };
                edge.extend(above.map(|_| text!("{}{}", skipped, said)));
                name
            }
            Some(said) if role == Role::Other => said,
            Some(said) => text!("{} | {}", name, said),
            None => name,
        };
        NodeView {
            depth: word::depth(&word),
            label: syntax::word_tokens(&word, &trace.alphabet),
            state,
            reaches: row.and_then(|_| shown?.run(0, &word)),
            fresh: tree.born(node) == step
                || (output.is_some() && tree.output(node, step.previous()).is_none()),
            observed: Some(ObservedNode {
                role,
                caption,
                edge,
                about: row.map_or(Text::default(), |row| trace.standing(row, state, step)),
                candidates,
                marked,
                subject: false,
            }),
            ..NodeView::default()
        }
    }

    /// The last so many symbols of a word, with its binders numbered as in the whole.
    fn ending(&self, word: &[Symbol], symbols: usize, marked: bool) -> Text {
        let tokens = syntax::word_tokens(word, &self.trace.alphabet);
        let room = SPELLED[usize::from(marked)];
        let is_long =
            |tokens: &[Token]| symbols > 2 && syntax::plain(tokens).chars().count() > room;
        let places = (0..tokens.len()).filter(|&place| tokens[place].kind != TokenKind::Space);
        let places: Vec<usize> = places.skip(word.len() - symbols).take(symbols).collect();
        match places[..] {
            [] => Text::default(),
            [first, .., last] if is_long(&tokens[first..]) => text!(
                "{} … {}",
                vec![tokens[first].clone()],
                tokens[last..].to_vec()
            ),
            [first, ..] => tokens[first..].to_vec().into(),
        }
    }
}

/// `{q0, q2}`, or of many, `{7 states}`.
fn set(states: &[State]) -> Text {
    if states.len() > LISTED {
        return text!("{{}}", Text::count(states.len() as u32, "state", "states"));
    }
    let mut members = Text::default();
    for (place, &state) in states.iter().enumerate() {
        members.append(text!(
            "{}{}",
            if place > 0 { ", " } else { "" },
            Piece::State(state)
        ));
    }
    text!(
        "{{}}",
        if states.is_empty() {
            " ".into()
        } else {
            members
        }
    )
}
