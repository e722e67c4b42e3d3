//! Why a word has its answer.

use super::{Entry, Piece, Text, Trace, text};
use crate::learner::{Row, Step};
use crate::teacher::{Answer, Reason, Source};
use crate::word::{self, Depth, Symbol};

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
    pub fn cell(&self, step: Step, row: Row, column: u32) -> Text {
        let step = self.clamp(step);
        let exists =
            |table: &_| self.rows().all().contains(&row) && column < self.width(table, step);
        let Some(table) = self.observations().filter(|table| exists(table)) else {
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
        let (Some(answer), (_, Some(answered))) =
            (cell.answer(), self.entry(table, step, row, column))
        else {
            return text!("The teacher has not answered for {} yet.", spelled);
        };
        let meaning = answer.meaning(self.workings.knowledge.promises().prefixes);
        match cell.source() {
            Source::Asked => text!(
                "Asked about {}, the teacher answered {}: {}.",
                spelled,
                answer,
                meaning
            ),
            Source::Repeated => text!(
                "{} was asked before, so it costs no new query. It is {}: {}.",
                spelled,
                answer,
                meaning
            ),
            Source::Deduced => {
                text!(
                    "{} is {} without asking: {}.",
                    spelled,
                    answer,
                    self.deduction(&word, answer, answered)
                )
            }
        }
    }

    /// A clause on which reply settled a word that was deduced in this step.
    pub(super) fn deduction(&self, word: &[Symbol], answer: Answer, step: Step) -> Text {
        let spell = |word: &[Symbol]| Text::word(word, &self.alphabet);
        match self
            .workings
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
                    known
                )
            }
            Some(Reason::Counterexample) => "the teacher gave it as a counterexample".into(),
            Some(Reason::OpenBinders) => {
                "it leaves a binder open, and this teacher gives no P".into()
            }
            Some(Reason::BeforeCounterexample(number, first)) => {
                let verdict = match answer {
                    Answer::Member => "it accepts this one",
                    Answer::Prefix if word::depth(word) > 0 => {
                        "it accepts such a word that begins with this one"
                    }
                    Answer::Prefix => "it rejects this one, which begins a known member",
                    Answer::Outside => "it rejects this one",
                };
                let template =
                    "{} is right on every word before {}, its shortest counterexample, and {}";
                text!(template, Piece::Hypothesis(number), spell(&first), verdict)
            }
            None => "earlier answers settle it".into(),
        }
    }
}
