//! The sentences of L#'s rules. Candidates and witnesses are read from the tree as it then was.

use super::{Piece, Text, Trace, text};
use crate::automaton::State;
use crate::learner::{Event, ObservationTree, Refutation, Row, Step, Structure, Suffix};
use crate::word::{Kind, Output, Word};

/// The most states that a sentence lists.
const LISTED: usize = 3;

impl Trace {
    pub(super) fn observation_tree(&self) -> Option<&ObservationTree> {
        match &self.observations.structure {
            Structure::ObservationTree(tree) => Some(tree),
            _ => None,
        }
    }

    /// The states of a row's depth after a step, each with the witness that parts it from the row.
    /// Those without one are the row's candidates.
    pub(super) fn partings(&self, row: Row, step: Step) -> Vec<(State, Option<Word>)> {
        let (rows, Some(tree)) = (self.rows(), self.observation_tree()) else {
            return Vec::new();
        };
        let states = (0..self.record(step).states).map(|state| (state, rows.access(state)));
        let peers = states.filter(|&(_, own)| own != row && rows.depth(own) == rows.depth(row));
        let witness = |own| tree.witness(tree.node(row), tree.node(own), step);
        peers.map(|(state, own)| (state, witness(own))).collect()
    }

    /// The states that a frontier node was not apart from after a step.
    pub(super) fn candidates(&self, row: Row, step: Step) -> Vec<State> {
        let states = self.partings(row, step).into_iter();
        states
            .filter_map(|(state, witness)| witness.is_none().then_some(state))
            .collect()
    }

    /// The sentence of a step that only L# takes, or that it takes in its own way.
    pub(super) fn rule(&self, step: Step) -> Option<Text> {
        self.observation_tree()?;
        let record = self.record(step);
        Some(match record.event {
            Event::Extend(row, suffix) => self.extension(step, row, suffix),
            Event::Separate(row, suffix) => self.separation(step, row, suffix),
            Event::Isolated(row) => self.isolation(step, row),
            Event::Promote(row) => text!(
                "Rule 1: move {} into the basis, as the new state {}. Its children join the frontier.",
                self.row_text(row),
                Piece::State(record.states - 1)
            ),
            Event::Observe(Refutation { word, .. }) => text!(
                "Add the counterexample {} to the tree, with its {}.",
                self.word_text(word),
                if self.kind().is_machine() {
                    "outputs"
                } else {
                    "answer"
                }
            ),
            Event::Conflict(Refutation { word, output }, predicted) => text!(
                "Rule 4: the tree shows that {} {}, but with each frontier node taken for its candidate it would {}.",
                self.word_text(word),
                self.verdict_text(output),
                match self.kind() {
                    Kind::Acceptor => if predicted == Output::MEMBER {
                        "be"
                    } else {
                        "not be"
                    }
                    .into(),
                    _ => text!("end with {}", self.output_text(predicted)),
                }
            ),
            Event::Breakpoint(search, row, state) => text!(
                "The answer turns at symbol {}: the witness {} parts the frontier node {} from its only candidate, {}.",
                search.high,
                self.suffix_text(&self.symbols(search.refutation.word)[search.high as usize..]),
                self.row_text(row),
                Piece::State(state)
            ),
            _ => return None,
        })
    }

    fn extension(&self, step: Step, row: Row, suffix: Suffix) -> Text {
        let (node, outcome) = (self.row_text(row), self.outcome(step, row, suffix));
        match (self.kind(), self.symbols(suffix)) {
            (Kind::Acceptor, _) => {
                text!("Rule 2: ask about the frontier node {}. {}", node, outcome)
            }
            (_, []) => text!("Rule 2: run the frontier node {}. {}", node, outcome),
            (_, rest) => text!(
                "Rule 2: run the frontier node {}, and go on with {}. {}",
                node,
                self.suffix_text(rest),
                outcome
            ),
        }
    }

    fn separation(&self, step: Step, row: Row, suffix: Suffix) -> Text {
        let template = match self.kind() {
            Kind::Acceptor => {
                "Rule 3: {} has {}, so ask about it with the witness {}, which tells {} apart. {}"
            }
            _ => "Rule 3: {} has {}, so run it and go on with {}, which tells {} apart. {}",
        };
        let before = self.candidates(row, step.previous());
        text!(
            template,
            self.row_text(row),
            candidates(&before),
            self.suffix_text(self.symbols(suffix)),
            if before.len() > 2 { "some" } else { "them" },
            self.outcome(step, row, suffix)
        )
    }

    /// What came of the query row·suffix.
    fn outcome(&self, step: Step, row: Row, suffix: Suffix) -> Text {
        let left = match self.candidates(row, step)[..] {
            [state] => text!("one candidate, {}", Piece::State(state)),
            ref states => candidates(states),
        };
        let Some(tree) = self
            .observation_tree()
            .filter(|_| !self.kind().is_machine())
        else {
            return text!("The outputs leave {}.", left);
        };
        let answer = tree.follow(tree.node(row), self.symbols(suffix));
        let answer = answer.and_then(|node| tree.output(node, step));
        let answer = answer.map(|answer| self.output_text(answer));
        text!("The answer {} leaves {}.", answer.unwrap_or_default(), left)
    }

    fn isolation(&self, step: Step, row: Row) -> Text {
        let (node, witnesses) = (self.row_text(row), self.partings(row, step));
        if witnesses.is_empty() {
            return text!(
                "{} is apart from the whole basis, which has no node of depth {}.",
                node,
                self.rows().depth(row)
            );
        }
        let parting = |(state, witness): &(State, Option<Word>)| {
            let witness = self.suffix_text(witness.as_deref().unwrap_or_default());
            text!("from {} by {}", Piece::State(*state), witness)
        };
        // The longest witnesses were the hardest to find.
        let mut listed: Vec<_> = witnesses.iter().collect();
        listed.sort_by_key(|(_, witness)| witness.as_ref().map(Vec::len));
        let rest = listed.len().saturating_sub(LISTED);
        let mut partings: Vec<_> = listed[rest..].iter().copied().map(parting).collect();
        if rest > 0 {
            partings.push(text!(
                "from {}",
                Text::count(rest as u32, "other", "others")
            ));
        }
        if witnesses.len() < self.record(step).states as usize {
            partings.push("from the rest by its depth".into());
        }
        text!(
            "{} is apart from the whole basis: {}.",
            node,
            Text::list(partings)
        )
    }
}

/// `no candidate`, `the candidates q0 and q2`, `7 candidates`.
fn candidates(states: &[State]) -> Text {
    match states.len() {
        0 => "no candidate".into(),
        1..=LISTED => {
            let names = states.iter().map(|&state| Piece::State(state).into());
            text!("the candidates {}", Text::list(names.collect()))
        }
        count => Text::count(count as u32, "candidate", "candidates"),
    }
}
