//! Why each step is taken, for whoever asks. The sentence says only what happens.

use super::{Piece, Text, Trace, text};
use crate::learner::{Event, Inconsistency, Row, Step};
use crate::word::{Kind, Symbol};

impl Trace {
    /// The reason for a step. It is empty where the sentence says all.
    pub(super) fn why(&self, step: Step) -> Text {
        if let Some(reason) = self.why_rule(step) {
            return reason;
        }
        let has_table = self.observation_table().is_some();
        let reason = match self.record(step).event {
            Event::NotClosed(row) => return self.why_new_state(step, row),
            Event::Promote(row) => return self.why_extensions(step, row),
            Event::NotConsistent(defect) => return self.why_inconsistent(step, defect),
            Event::AddColumn(_) => return self.why_column(step),
            Event::AddPrefixes(_) => return self.why_prefixes(step),
            Event::Start if has_table => {
                "Two words lead to one state if no ending tells them apart. The rows of S are words, the columns of E are the endings tried so far, and the rows of S·A show where one more symbol leads."
            }
            Event::Start if self.trees().is_some() => {
                "Two words lead to one state if no ending tells them apart. A tree tries only the endings that it needs to tell a word from the states that it has."
            }
            Event::Conjecture => {
                "Every state has exactly one arrow for each symbol, so this is an automaton. But the learner has tried only a few endings, and only the teacher can say whether they were enough."
            }
            Event::Counterexample(_) => {
                "The hypothesis can be wrong in one way: somewhere along this word it lets two words share a state, although some ending tells them apart. So a state is missing."
            }
            Event::AddSuffixes(_) => {
                "Somewhere along the counterexample the hypothesis takes a wrong arrow, and the rest of the word shows it. The learner does not know where, so it makes every suffix a column."
            }
            Event::Deepen => {
                "The learner cannot know how many names the language needs at once. It starts with none, and allows more binders only when a counterexample has them."
            }
            Event::Reuse(_) => {
                "One counterexample may reveal several missing states. Trying it again costs no equivalence query."
            }
            Event::Mismatch(_) => {
                "The trees hold an answer that the arrows contradict. That is as good as a counterexample, and costs no equivalence query."
            }
            Event::Probe(..) => {
                "If the marked arrows are right, the access word of the state that they reach can stand in for them, and the answer stays the same. Each try halves the part of the word in doubt."
            }
            Event::Breakpoint(..) => {
                "Before the marked arrow, swapping the start of the word changes nothing; after it, the answer is different. So that arrow is wrong, and the rest of the word is the proof."
            }
            Event::Split(..) => {
                "Two words that an ending tells apart cannot share a state. Every arrow into the old state may belong to either, so they and the new state’s own arrows wait to be sifted."
            }
            Event::Sift(_) => {
                "An arrow leads to the state whose answers its word shares. Sifting asks only for the endings on the way down, and an answer that no leaf has yet is a new state."
            }
            Event::Finalise(..) => {
                "A suffix of a counterexample can be long, and every later sift would pay for it. One symbol before a known discriminator tells the same states apart."
            }
            Event::Presume(_) => {
                "In a protocol most symbols lead nowhere, and each would cost a query. A wrong presumption costs only a counterexample."
            }
            Event::Accepted if self.has_binders() => {
                "No smaller automaton gives the same answers: the learner made a new state only when an ending, or its depth, told it from all the others."
            }
            Event::Accepted => {
                "No smaller automaton gives the same answers: the learner made a new state only when an ending told it from all the others."
            }
            _ => "",
        };
        reason.into()
    }

    fn why_new_state(&self, step: Step, row: Row) -> Text {
        let rows = self.rows();
        let (depth, word) = (rows.depth(row), self.row_text(row));
        let reads_alike = |&other: &Row| {
            self.observation_table().is_some_and(|table| {
                (0..self.width(table, step)).all(|column| {
                    let entry = |row| self.entry(table, step, row, column).0;
                    let output = |row| table.cell(row, column).output();
                    entry(row) == entry(other)
                        && (!self.kind().is_machine() || output(row) == output(other))
                })
            })
        };
        let mut states = (0..self.record(step).states).map(|state| rows.access(state));
        match states.find(reads_alike) {
            Some(other) => text!(
                "Row {} reads the same, but at depth {}, and {} is at depth {}. The depth says which names can follow and how many binders must still close, so a row of another depth is another state.",
                self.row_text(other),
                rows.depth(other),
                word,
                depth
            ),
            None => text!(
                "The states are the rows of S, and row {} is an arrow that leaves one of them. It is alike to none, so that arrow has nowhere to lead: the table is not closed, and a state is missing. Any such row will do; this is the first.",
                word
            ),
        }
    }

    fn why_extensions(&self, step: Step, row: Row) -> Text {
        let (depth, word) = (self.rows().depth(row), self.row_text(row));
        let what = if self.kind() == Kind::Acceptor {
            "letter"
        } else {
            "input"
        };
        if !self.has_binders() {
            return text!(
                "A state needs an arrow for each {}. The extensions of {} are that row followed by each {}, and their answers show where those arrows lead.",
                what,
                word,
                what
            );
        }
        let close = self.suffix_text(&[Symbol::Close]);
        let mut symbols = vec![text!("each {}", what)];
        match depth {
            0 => {}
            1 => symbols.extend(["its name 1".into(), close]),
            _ => symbols.extend([text!("its names 1 to {}", depth), close]),
        }
        let (open, bound) = (self.suffix_text(&[Symbol::Open]), self.record(step).bound);
        let rest = if depth < bound {
            symbols.push(open);
            Text::default()
        } else {
            text!(
                " It gets no {}, which would pass the bound of {}.",
                open,
                bound
            )
        };
        text!(
            "A state needs an arrow for each symbol that may follow it. Row {} is at depth {}, so its extensions add {}.{}",
            word,
            depth,
            Text::list(symbols),
            rest
        )
    }

    fn why_inconsistent(&self, step: Step, defect: Inconsistency) -> Text {
        let table = self.observation_table();
        let state = table.and_then(|table| table.state_at(self.rows(), defect.first, step));
        text!(
            "Alike rows are one state, here {}. But {} takes them to rows that differ, so that state would have two arrows for one symbol. So {} and {} must be two states. Any such pair will do; this is the first, by symbol and then by row.",
            state
                .map(|state| Text::from(Piece::State(state)))
                .unwrap_or_default(),
            self.suffix_text(&[defect.symbol]),
            self.row_text(defect.first),
            self.row_text(defect.second)
        )
    }

    fn why_column(&self, step: Step) -> Text {
        let (Event::NotConsistent(defect), Some(table)) =
            (self.record(step.previous()).event, self.observation_table())
        else {
            return "The rest of the counterexample gets different answers after the two rows. As a column it keeps them apart, so the wrong arrow now leads to a new state.".into();
        };
        text!(
            "The two rows differed after {}, in column {}. Put together, that symbol and that column are an ending that tells the rows themselves apart, so their state splits in two.",
            self.suffix_text(&[defect.symbol]),
            self.suffix_text(self.symbols(table.suffix(defect.column)))
        )
    }

    fn why_prefixes(&self, step: Step) -> Text {
        text!(
            "The prefixes are the words along the counterexample’s path, and {} has put one of them in a wrong state. With all of them in S, that shows as a new kind of row, or as a table that is not closed or not consistent.",
            Piece::Hypothesis(self.record(step).counts.equivalence)
        )
    }
}
