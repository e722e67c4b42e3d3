//! One plain sentence for each step, about its very rows and words.

use super::{Entry, Piece, Text, Trace, text};
use crate::automaton::State;
use crate::learner::{
    Event, Inconsistency, Node, NodeKind, Probe, Refutation, Row, Search, Step, StructureKind,
    Suffix, Table,
};
use crate::word::{Kind, Output};

/// The most cells or states that a sentence lists.
const LISTED: u32 = 5;

impl Trace {
    pub(super) fn sentence(&self, step: Step) -> Text {
        if let Some(rule) = self.rule(step) {
            return rule;
        }
        let record = self.record(step);
        let number = record.counts.equivalence;
        let hypothesis = Piece::Hypothesis(number);
        let states = Text::count(record.states, "state", "states");
        let counterexample = || {
            self.refutation(number)
                .map(|r| self.word_text(r.word))
                .unwrap_or_default()
        };
        match record.event {
            Event::Start => self.start(),
            Event::NotClosed(row) => self.not_closed(step, row),
            Event::Promote(row) => {
                let state = (0..record.states)
                    .rev()
                    .find(|&state| self.rows().access(state) == row);
                let role = state.map(|state| text!(" as the new state {}", Piece::State(state)));
                text!(
                    "Move {} into S{}, and add its extensions below.",
                    self.row_text(row),
                    role.unwrap_or_default()
                )
            }
            Event::NotConsistent(defect) => self.not_consistent(step, defect),
            Event::AddColumn(suffix) => {
                let [first, second] = self
                    .separated(step)
                    .unwrap_or_default()
                    .map(|row| self.row_text(row));
                text!(
                    "Add the column {}, which tells {} from {}.",
                    self.suffix_text(self.symbols(suffix)),
                    first,
                    second
                )
            }
            Event::Conjecture => text!(
                "{}, so the learner conjectures {}, with {}, {}",
                self.learner.descriptor().ready,
                hypothesis,
                states,
                self.construction()
            ),
            Event::Counterexample(refutation) => self.counterexample(number, refutation),
            Event::AddPrefixes(added) => {
                let bound = if record.bound > self.record(step.previous()).bound {
                    text!(
                        ", and raise the bound to {}, as deep as it nests",
                        record.bound
                    )
                } else {
                    Text::default()
                };
                let prefixes = Text::count(added, "missing prefix", "missing prefixes");
                text!(
                    "Add the {} of {} to S{}.",
                    prefixes,
                    counterexample(),
                    bound
                )
            }
            Event::AddSuffixes(added) => {
                let suffixes = Text::count(added, "missing suffix", "missing suffixes");
                text!(
                    "Add the {} of {} to the columns.",
                    suffixes,
                    counterexample()
                )
            }
            Event::Deepen => text!(
                "{} nests deeper than the bound allows, so raise it to {}.",
                counterexample(),
                record.bound
            ),
            Event::Reuse(Refutation { word, .. }) => {
                text!(
                    "With {} the learner still gets {} wrong, so it uses that counterexample again.",
                    states,
                    self.word_text(word)
                )
            }
            Event::Mismatch(Refutation { word, output }) => text!(
                "A temporary discriminator shows that {} {}, but the transitions disagree: a counterexample for free.",
                self.word_text(word),
                self.verdict_text(output)
            ),
            Event::Probe(search, probe) => self.probe(search, probe),
            Event::Breakpoint(search, row, state) => text!(
                "The answer turns at symbol {}: {} should not lead to {}, since the suffix {} tells it from {}.",
                search.high,
                self.row_text(row),
                Piece::State(state),
                self.suffix_text(&self.symbols(search.refutation.word)[search.high as usize..]),
                self.access_text(state)
            ),
            Event::Split(node, old, new) => text!(
                "Split the leaf of {}: the {}discriminator {} sends {} to a leaf of its own, {}.",
                Piece::State(old),
                if self.is_temporary(node) {
                    "temporary "
                } else {
                    ""
                },
                self.discriminator(node),
                self.access_text(new),
                Piece::State(new)
            ),
            Event::Sift(moved) => self.sift(step, moved),
            Event::Finalise(node, old) => text!(
                "The final discriminator {}, one symbol before a known one, takes the place of the temporary {}.",
                self.discriminator(node),
                self.suffix_text(self.symbols(old))
            ),
            Event::Presume(count) => text!(
                "Take {} for dead without asking: the teacher's counterexample will show up any that is not.",
                Text::count(count, "transition", "transitions")
            ),
            Event::Extend(..)
            | Event::Separate(..)
            | Event::Compare(..)
            | Event::Isolated(_)
            | Event::Observe(_)
            | Event::Conflict(..) => Text::default(),
            Event::Fill(Some((row, column))) => self.explanation(step, row, column),
            Event::Fill(None) => "The teacher answers for every empty cell.".into(),
            Event::Waiting => match self.observations.asking {
                Some((row, suffix)) => text!(
                    "The learner asks about {}.",
                    Text::word(&self.spell(row, suffix), &self.alphabet)
                ),
                None => text!(
                    "The learner asks whether {}, with {}, is right.",
                    hypothesis,
                    states
                ),
            },
            Event::Accepted => text!(
                "The teacher accepts {}: the minimal {} has {}, found with {} and {}.",
                hypothesis,
                if self.kind().is_machine() {
                    "machine"
                } else {
                    "automaton"
                },
                states,
                Text::membership_queries(record.counts.membership),
                Text::equivalence_queries(number)
            ),
        }
    }

    fn start(&self) -> Text {
        let (empty, first) = (self.row_text(Row::EMPTY), Piece::State(0));
        match (self.learner.descriptor().structure, self.kind()) {
            (StructureKind::Table, Kind::Acceptor) => text!(
                "Start with the empty word {} as the only row of S and the only column of E; the rows of S·A add one letter{}.",
                empty,
                if self.has_binders() {
                    ", but no binder"
                } else {
                    ""
                }
            ),
            (StructureKind::Table, Kind::Moore) => text!(
                "Start with {} as the only row of S and the only column; the rows below S add one input. A cell holds the output after its row and then its column.",
                empty
            ),
            (StructureKind::Table, Kind::Mealy) => text!(
                "Start with {} as the only row of S, and a column for each input. A cell holds the last output after its row and then its column.",
                empty
            ),
            (StructureKind::ObservationTree, _) => text!(
                "Start with the root {} as the basis: it is the first state, {}. Its children are the frontier, and have not been asked yet.",
                empty,
                first
            ),
            (_, Kind::Mealy) => text!(
                "Start with a tree that is one leaf: {} leads to the first state, {}.",
                empty,
                first
            ),
            _ => text!(
                "Start with one tree, whose root asks about the word itself: the answer for {} makes it the first state, {}.",
                empty,
                first
            ),
        }
    }

    /// The rule for a hypothesis's states, its start, its outputs and its arrows.
    fn construction(&self) -> Text {
        let (start, member) = (self.row_text(Row::EMPTY), self.output_text(Output::MEMBER));
        match self.learner.descriptor().structure {
            StructureKind::Table => {
                let outputs = match self.kind() {
                    Kind::Acceptor => {
                        text!("rows with {} in column {} accept", member, start.clone())
                    }
                    Kind::Moore => text!("column {} has each state's output", start.clone()),
                    Kind::Mealy => "each input's column has its arrows' outputs".into(),
                };
                let template = "one for each distinct row of S. Row {} is the start, {}, and α leads from row s to the state of row s·α.";
                text!(template, start, outputs)
            }
            StructureKind::ObservationTree => {
                "one for each node of the basis. An edge into the frontier leads to that node’s candidate.".into()
            }
            StructureKind::Forest => {
                let outputs = match self.kind() {
                    Kind::Acceptor => text!("the leaves under the root's {} accept", member),
                    Kind::Moore => "the root gives each leaf its output".into(),
                    Kind::Mealy => "an arrow has the last output of u·α".into(),
                };
                let template = "one for each leaf. It starts at {}, {}, and α leads from u to the leaf that u·α sifts to.";
                text!(template, start, outputs)
            }
        }
    }

    fn counterexample(&self, number: u32, Refutation { word, output }: Refutation) -> Text {
        let fault = match (output, self.hypothesis(number)) {
            (Output::MEMBER, _) => "rejects it".into(),
            (Output::OUTSIDE, _) | (_, None) => "accepts it".into(),
            (_, Some(wrong)) => {
                text!(
                    "says {}",
                    self.output_text(wrong.last_output(self.symbols(word)))
                )
            }
        };
        text!(
            "Counterexample: {} {}, but {} {}.",
            self.word_text(word),
            self.verdict_text(output),
            Piece::Hypothesis(number),
            fault
        )
    }

    fn is_temporary(&self, node: Node) -> bool {
        let kind = self.trees().map(|forest| forest.kind(node));
        matches!(
            kind,
            Some(NodeKind::Inner {
                temporary: true,
                ..
            })
        )
    }

    pub(super) fn word_text(&self, word: Suffix) -> Text {
        Text::word(self.symbols(word), &self.alphabet)
    }

    fn access_text(&self, state: State) -> Text {
        self.row_text(self.rows().access(state))
    }

    fn discriminator(&self, node: Node) -> Text {
        match self.trees().map(|forest| forest.kind(node)) {
            Some(NodeKind::Inner { suffix, .. }) => self.suffix_text(self.symbols(suffix)),
            _ => Text::default(),
        }
    }

    fn entry_text(&self, step: Step, row: Row, column: u32) -> Text {
        let table = self.observation_table();
        let text = |table: &Table| match (
            self.entry(table, step, row, column).0,
            table.cell(row, column).output(),
        ) {
            (Entry::Output, Some(output)) => self.output_text(output),
            (entry, _) => entry.into(),
        };
        table.map(text).unwrap_or_default()
    }

    fn not_closed(&self, step: Step, row: Row) -> Text {
        let width = self
            .observation_table()
            .map_or(0, |table| self.width(table, step));
        let depth = match self.record(step).bound {
            0 => Text::default(),
            _ => text!(" at depth {}", self.rows().depth(row)),
        };
        if width > LISTED {
            return text!(
                "Not closed: no row of S{} reads as row {} does.",
                depth,
                self.row_text(row)
            );
        }
        let mut cells = Text::default();
        (0..width)
            .for_each(|column| cells.append(text!(" {}", self.entry_text(step, row, column))));
        text!(
            "Not closed: row {} reads{}, and no row of S{} does.",
            self.row_text(row),
            cells,
            depth
        )
    }

    fn not_consistent(&self, step: Step, defect: Inconsistency) -> Text {
        let Inconsistency {
            first,
            second,
            symbol,
            column,
        } = defect;
        let after = |row| {
            self.rows()
                .child(row, symbol)
                .map(|child| self.entry_text(step, child, column))
        };
        let suffix = self
            .observation_table()
            .map_or(Suffix::EMPTY, |table| table.suffix(column));
        text!(
            "Not consistent: rows {} and {} look alike, but after {} they read {} and {} in column {}.",
            self.row_text(first),
            self.row_text(second),
            self.suffix_text(&[symbol]),
            after(first).unwrap_or_default(),
            after(second).unwrap_or_default(),
            self.suffix_text(self.symbols(suffix))
        )
    }

    fn probe(&self, search: Search, probe: Probe) -> Text {
        text!(
            "Binary search: swap the first {} for {}, the access word of {}; {} {}, so the fault lies {}.",
            if probe.position == 1 {
                "symbol".into()
            } else {
                text!("{} symbols", probe.position)
            },
            self.access_text(probe.state),
            Piece::State(probe.state),
            Text::word(&self.probed_word(search, probe), &self.alphabet),
            self.verdict_text(probe.output),
            if probe.output == search.refutation.output {
                "later"
            } else {
                "no later"
            }
        )
    }

    fn sift(&self, step: Step, moved: u32) -> Text {
        let found = self.record(step.previous()).states..self.record(step).states;
        let name = |state| text!("{} as {}", self.access_text(state), Piece::State(state));
        let outcome = match found.len() as u32 {
            0 => "no new state turns up".into(),
            1..=3 => text!(
                "an answer without a branch adds {}",
                Text::list(found.map(name).collect())
            ),
            count => text!("answers without a branch add {} states", count),
        };
        text!(
            "Sift {} down the {}: {}.",
            Text::count(moved, "transition", "transitions"),
            if self.has_binders() { "trees" } else { "tree" },
            outcome
        )
    }
}
