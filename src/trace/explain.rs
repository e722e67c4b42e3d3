//! Why a word has its answer.

use super::{Entry, Piece, Text, Trace, text};
use crate::learner::{Row, Step};
use crate::teacher::{Answer, Reason, Source};
use crate::word::{self, Depth, Kind, Output, Symbol};

/// A clause on why a word is illegal for a bound, if it is.
pub(crate) fn illegality(word: &[Symbol], bound: Depth) -> Option<Text> {
    let mut depth = 0;
    for &symbol in word {
        match symbol {
            Symbol::Close if depth == 0 => {
                return Some("it closes a binder when none is open".into());
            }
            Symbol::Name(level) if level == 0 || level > depth => {
                return Some(text!(
                    "it uses the name {} where no binder holds that name",
                    level
                ));
            }
            Symbol::Open if depth == bound => {
                let open = Text::count(u32::from(bound) + 1, "binder", "binders");
                return Some(text!(
                    "it has {} open at once, and the bound is {}",
                    open,
                    bound
                ));
            }
            _ => depth = symbol.after(depth),
        }
    }
    None
}

impl Answer {
    /// A clause on what this answer says of a word.
    pub(crate) fn meaning(self, prefixes: bool) -> &'static str {
        match self {
            Self::Member => "it is in the language",
            Self::Prefix => "it is not in the language, but it begins a word that is",
            Self::Outside if prefixes => "no word of the language begins with it",
            Self::Outside => "it is not in the language",
        }
    }
}

impl Trace {
    /// Which word a cell stands for, and why it holds what it does. Empty if there is no such cell.
    pub fn cell(&self, step: u32, row: Row, column: u32) -> Text {
        self.explanation(self.clamp(step), row, column)
    }

    pub(super) fn explanation(&self, step: Step, row: Row, column: u32) -> Text {
        let exists = |table: &_| self.rows().contains(row) && column < self.width(table, step);
        let Some(table) = self.observation_table().filter(|table| exists(table)) else {
            return Text::default();
        };
        let word = self.spell(row, table.suffix(column));
        let spelled = Text::word(&word, &self.alphabet);
        if let Some(cause) = illegality(&word, self.record(step).bound) {
            return text!(
                "{} is illegal: {}. The learner writes {} without asking.",
                spelled,
                cause,
                Entry::Illegal
            );
        }
        let cell = table.cell(row, column);
        let (Some(output), (_, Some(answered))) =
            (cell.output(), self.entry(table, step, row, column))
        else {
            return text!("The teacher has not answered for {} yet.", spelled);
        };
        if cell.source() == Source::Deduced {
            let reason = self.deduction(&word, output, answered);
            let verb = if self.kind().is_machine() {
                "ends with"
            } else {
                "is"
            };
            return text!(
                "{} {} {} without asking: {}.",
                spelled,
                verb,
                self.output_text(output),
                reason
            );
        }
        let Some(answer) = Answer::of(output) else {
            return self.run_text(&word, output, cell.source());
        };
        let meaning = answer.meaning(self.observations.knowledge.promises().prefixes);
        match cell.source() {
            Source::Asked => text!(
                "Asked about {}, the teacher answered {}: {}.",
                spelled,
                answer,
                meaning
            ),
            _ => text!(
                "{} was asked before, so it costs no new query. It is {}: {}.",
                spelled,
                answer,
                meaning
            ),
        }
    }

    /// How a machine came to tell its last output on a word.
    fn run_text(&self, word: &[Symbol], last: Output, source: Source) -> Text {
        let (spelled, last) = (Text::word(word, &self.alphabet), self.output_text(last));
        match (source, self.heard(word).len()) {
            (Source::Asked, length) if length > 1 + usize::from(self.kind() == Kind::Mealy) => {
                text!(
                    "Reset and run on {}, the machine replied {}. The cell keeps the last output.",
                    spelled,
                    self.replies_text(word)
                )
            }
            (Source::Asked, _) => text!(
                "Reset and run on {}, the machine replied {}.",
                spelled,
                last
            ),
            _ => text!(
                "An earlier run began with {}, so it costs no new query: the output there was {}.",
                spelled,
                last
            ),
        }
    }

    /// A clause on which reply settled a word that was deduced in this step.
    pub(super) fn deduction(&self, word: &[Symbol], output: Output, step: Step) -> Text {
        let spell = |word: &[Symbol]| Text::word(word, &self.alphabet);
        match self
            .observations
            .knowledge
            .reason(word, self.record(step).counts)
        {
            Some(Reason::DeadPrefix(prefix)) => text!(
                "it extends {}, which is {}",
                spell(&prefix),
                Answer::Outside
            ),
            Some(Reason::LiveExtension(longer, known)) => {
                text!(
                    "it leaves a binder open, and it begins {}, which is {}",
                    spell(&longer),
                    self.output_text(known)
                )
            }
            Some(Reason::Counterexample) => "the teacher gave it as a counterexample".into(),
            Some(Reason::OpenBinders) => {
                "it leaves a binder open, and this teacher gives no P".into()
            }
            Some(Reason::BeforeCounterexample(number, first)) => {
                let verdict = match Answer::of(output) {
                    Some(Answer::Member) => "it accepts this one",
                    Some(Answer::Prefix) if word::depth(word) > 0 => {
                        "it accepts such a word that begins with this one"
                    }
                    Some(Answer::Prefix) => "it rejects this one, which begins a known member",
                    Some(Answer::Outside) => "it rejects this one",
                    None => "it gives this one that output",
                };
                let template =
                    "{} is right on every word before {}, its shortest counterexample, and {}";
                text!(template, Piece::Hypothesis(number), spell(&first), verdict)
            }
            None => "earlier answers settle it".into(),
        }
    }
}
