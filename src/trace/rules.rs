//! The sentences of L#'s rules, and their reasons.

use super::apartness::LISTED;
use super::{Piece, Text, Trace, text};
use crate::automaton::State;
use crate::learner::{Event, Refutation, Row, Step, Suffix};
use crate::word::{Kind, Output, Word};

/// The most inputs of a run's rest that a sentence spells.
const SPELLED: usize = 4;

impl Trace {
    /// How a row of the basis or the frontier stands to the states.
    pub(super) fn standing(&self, row: Row, state: Option<State>, step: Step) -> Text {
        let word = self.row_text(row);
        let standing = match state {
            Some(state) => text!("{} is the state {}.", word, Piece::State(state)),
            None => text!("{} has {}.", word, candidates(&self.candidates(row, step))),
        };
        // Two states can share most of the tree, so only the witnesses that are told are looked for.
        let (apart, count) = match state {
            Some(_) => {
                let partings = self.partings(row, step).take(LISTED - 1);
                let apart = partings.filter_map(|(state, witness)| Some((state, witness?)));
                (apart.collect(), self.peers(row, step).count())
            }
            None => {
                let apart = self.apart(row, step);
                (
                    apart.iter().take(LISTED - 1).cloned().collect::<Vec<_>>(),
                    apart.len(),
                )
            }
        };
        match count {
            0 => standing,
            _ => text!(
                "{} It is apart {}.",
                standing,
                Text::list(self.listed(&apart, count))
            ),
        }
    }

    /// `from q0 by ab` for each of these, and `from 5 others` for the rest of so many.
    fn listed(&self, apart: &[(State, Word)], count: usize) -> Vec<Text> {
        let parting = |(state, witness): &(State, Word)| {
            text!(
                "from {} by {}",
                Piece::State(*state),
                self.suffix_text(witness)
            )
        };
        let rest = (count - apart.len()) as u32;
        let rest = (rest > 0).then(|| text!("from {}", Text::count(rest, "other", "others")));
        apart.iter().map(parting).chain(rest).collect()
    }

    /// The reason for a step of L#.
    pub(super) fn why_rule(&self, step: Step) -> Option<Text> {
        self.observation_tree()?;
        let reason = match self.record(step).event {
            Event::Start => {
                "Two nodes are apart if some ending, their witness, gets different answers after them. Such nodes cannot be one state. The basis holds nodes that are all apart, and the frontier shows where their arrows lead."
            }
            Event::Extend(..) | Event::Separate(..) if self.kind().is_machine() => {
                "An arrow may lead to any state that its node is not apart from. A run costs one query however long it is, so each next input is chosen from the outputs so far, to rule out as many states as it can. A few more inputs at the end often save a later query."
            }
            Event::Extend(..) => {
                "A state needs an arrow for each symbol. That arrow may lead to any state that its frontier node is not apart from: those are its candidates."
            }
            Event::Separate(..) => {
                "The candidates are apart from each other, so the witness gets different answers after them. The frontier node cannot agree with both answers, so this query rules one out."
            }
            Event::Compare(..) => {
                "A witness needs an answer after both nodes, and either may be asked for it. The arrows so far suggest that this state will answer otherwise, and then one query rules it out for all those nodes."
            }
            Event::Isolated(_) => {
                "Its arrow can lead to none of the known states, so a state is missing."
            }
            Event::Promote(_) => {
                "The basis stays a set of nodes that are all apart, so the target has at least that many states. Other frontier nodes may now have the new state as a further candidate."
            }
            Event::Observe(_) => {
                "L# has no special use for a counterexample. It is one more word in the tree, on which the hypothesis is wrong."
            }
            Event::Conflict(..) => {
                "A single candidate is only a guess: the node has not been shown to be apart from it. On the way of this word one such guess is wrong, and finding it costs no equivalence query."
            }
            _ => return None,
        };
        Some(reason.into())
    }

    /// The sentence of a step that only L# takes, or that it takes in its own way.
    pub(super) fn rule(&self, step: Step) -> Option<Text> {
        self.observation_tree()?;
        let record = self.record(step);
        Some(match record.event {
            Event::Extend(row, suffix) => self.extension(step, row, suffix),
            Event::Separate(row, suffix) => self.separation(step, row, suffix),
            Event::Compare(row, state, ending) => text!(
                "Rule 3: {} and other frontier nodes have the ending {}, which their candidate {} lacks, so run it there. The outputs leave {} with {}.",
                self.row_text(row),
                self.suffix_text(self.symbols(ending)),
                Piece::State(state),
                self.row_text(row),
                candidates(&self.candidates(row, step))
            ),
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
            _ => text!(
                "Rule 2: run the frontier node {}, and go on with {}. {}",
                node,
                self.continuation(suffix),
                outcome
            ),
        }
    }

    fn separation(&self, step: Step, row: Row, suffix: Suffix) -> Text {
        let before = self.candidates(row, step.previous());
        let query = match before[..] {
            [one, other, ..] if !self.kind().is_machine() => text!(
                "ask about it with {}, the witness that parts {}",
                self.suffix_text(self.symbols(suffix)),
                match before.len() {
                    2 => "them".into(),
                    _ => text!("{} and {}", Piece::State(one), Piece::State(other)),
                }
            ),
            _ => text!("run it and go on with {}", self.continuation(suffix)),
        };
        text!(
            "Rule 3: {} has {}, so {}. {}",
            self.row_text(row),
            candidates(&before),
            query,
            self.outcome(step, row, suffix)
        )
    }

    /// The rest of a machine's run. The dialogue has a long one in full.
    fn continuation(&self, suffix: Suffix) -> Text {
        match self.symbols(suffix) {
            rest if rest.len() <= SPELLED => self.suffix_text(rest),
            rest => Text::count(rest.len() as u32, "more input", "more inputs"),
        }
    }

    /// What came of the query row·suffix.
    fn outcome(&self, step: Step, row: Row, suffix: Suffix) -> Text {
        let left = candidates(&self.candidates(row, step));
        let machine = self.kind().is_machine();
        let Some(tree) = self.observation_tree().filter(|_| !machine) else {
            return match self.ruled_out(row, step).first() {
                Some((state, witness)) => text!(
                    "The witness {} rules out {}, and the outputs leave {}.",
                    self.suffix_text(witness),
                    Piece::State(*state),
                    left
                ),
                None => text!("The outputs leave {}.", left),
            };
        };
        let answer = tree.follow(tree.node(row), self.symbols(suffix));
        let answer = answer.and_then(|node| tree.output(node, step));
        let answer = answer.map(|answer| self.output_text(answer));
        text!("The answer {} leaves {}.", answer.unwrap_or_default(), left)
    }

    fn isolation(&self, step: Step, row: Row) -> Text {
        let (node, apart) = (self.row_text(row), self.apart(row, step));
        if apart.is_empty() {
            return text!(
                "{} is apart from the whole basis, which has no node of depth {}.",
                node,
                self.rows().depth(row)
            );
        }
        let mut partings = self.listed(&apart[..apart.len().min(LISTED)], apart.len());
        if apart.len() < self.record(step).states as usize {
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
        1 => text!("one candidate, {}", Piece::State(states[0])),
        2..=LISTED => {
            let names = states.iter().map(|&state| Piece::State(state).into());
            text!("the candidates {}", Text::list(names.collect()))
        }
        count => Text::count(count as u32, "candidate", "candidates"),
    }
}
