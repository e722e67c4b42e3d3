//! The queries and their replies, up to a step.

use super::record::Query;
use super::{Exchange, Piece, Text, Trace, text};
use crate::learner::{Event, Step};

impl Trace {
    /// At most `count` exchanges from the place `first` on, of those made by the end of a step.
    pub fn dialogue(&self, step: u32, first: u32, count: u32) -> Vec<Exchange> {
        let step = self.clamp(step);
        let end = self.record(step).exchanges.min(first.saturating_add(count));
        (first..end)
            .map(|index| self.exchange(index, step))
            .collect()
    }

    fn exchange(&self, index: u32, now: Step) -> Exchange {
        let steps = &self.recording.steps;
        let step = Step::at(steps.partition_point(|record| record.exchanges <= index));
        let query = self.recording.dialogue[index as usize];
        let (question, reply) = match query {
            Query::Membership {
                row,
                suffix,
                answer,
                deduced,
            } => {
                let word = self.spell(row, suffix);
                let reply = if deduced {
                    text!(
                        "{}: {}",
                        self.output_text(answer),
                        self.deduction(&word, answer, step)
                    )
                } else if self.kind().is_machine() {
                    self.replies_text(&word)
                } else {
                    self.output_text(answer)
                };
                (Text::word(&word, &self.alphabet), reply)
            }
            Query::Equivalence => {
                let question = text!(
                    "Is {} right?",
                    Piece::Hypothesis(self.record(step).counts.equivalence)
                );
                let reply = match (step < now).then(|| self.record(step.next()).event) {
                    Some(Event::Accepted) if self.is_tested() => "It passed the tests".into(),
                    Some(Event::Accepted) => "Yes".into(),
                    Some(Event::Counterexample(refutation)) => {
                        text!(
                            "No: {}",
                            Text::word(self.symbols(refutation.word), &self.alphabet)
                        )
                    }
                    _ => Text::default(),
                };
                (question, reply)
            }
        };
        Exchange {
            index,
            step: step.0,
            question,
            reply,
            equivalence: matches!(query, Query::Equivalence),
            deduced: matches!(query, Query::Membership { deduced: true, .. }),
        }
    }
}
