//! What a teaching person has said, and which two things they said cannot both hold.

use super::{ClaimView, Prompt};
use crate::automaton::Automaton;
use crate::teacher::{Answer, ExactTeacher, Teacher};
use crate::trace::{Piece, Text, text};
use crate::word::{self, Alphabet, Word};

#[derive(Clone, Debug)]
pub(super) struct Claim {
    /// The place of its move.
    pub id: u32,
    pub word: Word,
    pub said: Said,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Said {
    Answer(Answer),
    /// As a counterexample: that the word is in the language, or that it is not.
    Counterexample(bool),
}

impl Claim {
    pub fn is_member(&self) -> bool {
        matches!(
            self.said,
            Said::Answer(Answer::Member) | Said::Counterexample(true)
        )
    }

    /// Whether it says that no word begins with its word, and the other that one does.
    fn cuts_off(&self, other: &Self) -> bool {
        self.said == Said::Answer(Answer::Outside)
            && (other.is_member() || other.said == Said::Answer(Answer::Prefix))
            && other.word.starts_with(&self.word)
    }
}

/// Puts claims into words.
pub(super) struct Arbiter<'a> {
    pub alphabet: &'a Alphabet,
    pub prefixes: bool,
}

impl Arbiter<'_> {
    /// The first claim that contradicts an earlier one: its place, and the prompt to settle it.
    pub fn clash(&self, claims: &[Claim]) -> Option<(usize, Prompt)> {
        claims.iter().enumerate().find_map(|(place, later)| {
            let (earlier, sentence) = claims[..place]
                .iter()
                .find_map(|earlier| Some((earlier, self.conflict(earlier, later)?)))?;
            Some((
                place,
                Prompt::Clash {
                    sentence,
                    claims: vec![self.view(earlier), self.view(later)],
                },
            ))
        })
    }

    fn conflict(&self, earlier: &Claim, later: &Claim) -> Option<Text> {
        if earlier.word == later.word && earlier.is_member() != later.is_member() {
            let side = if earlier.is_member() { "in" } else { "not in" };
            let word = self.word(earlier);
            return Some(match later.said {
                Said::Counterexample(_) => text!(
                    "{} is no counterexample: you have said that it is {} the language, and the hypothesis agrees.",
                    word,
                    side
                ),
                Said::Answer(_) => text!(
                    "You have said already that {} is {} the language.",
                    word,
                    side
                ),
            });
        }
        let pairs = [(earlier, later), (later, earlier)];
        let (dead, live) = pairs
            .into_iter()
            .find(|(dead, live)| self.prefixes && dead.cuts_off(live))?;
        Some(text!(
            "These clash: {} for {} says that no word of the language begins with it, but {} does, and {}.",
            Answer::Outside,
            self.word(dead),
            self.word(live),
            if live.is_member() {
                "it is in the language"
            } else {
                "it begins such a word"
            }
        ))
    }

    /// The prompt for an acceptance, made by the move `id`, that goes against a claim.
    pub fn objection(
        &self,
        claims: &[Claim],
        hypothesis: &Automaton,
        number: u32,
        id: u32,
    ) -> Option<Prompt> {
        let mut teacher = ExactTeacher::new(hypothesis).prefix_answers(self.prefixes);
        let (claim, answer) = claims.iter().find_map(|claim| {
            let answer = teacher.membership(&claim.word).ok()?;
            let agrees = match claim.said {
                Said::Answer(said) => said == answer,
                Said::Counterexample(member) => member == (answer == Answer::Member),
            };
            (!agrees).then_some((claim, answer))
        })?;
        let hypothesis = Piece::Hypothesis(number);
        let template = "These clash: if {} is your language, then {} is {}, since {}.";
        let acceptance = ClaimView {
            id,
            text: text!("You accepted {}.", hypothesis.clone()),
            alternatives: Vec::new(),
        };
        Some(Prompt::Clash {
            sentence: text!(
                template,
                hypothesis,
                self.word(claim),
                answer,
                answer.meaning(self.prefixes)
            ),
            claims: vec![self.view(claim), acceptance],
        })
    }

    fn word(&self, claim: &Claim) -> Text {
        Text::word(&claim.word, self.alphabet)
    }

    fn view(&self, claim: &Claim) -> ClaimView {
        let is_possible = |answer: &Answer| match answer {
            Answer::Member => word::depth(&claim.word) == 0,
            Answer::Prefix => self.prefixes,
            Answer::Outside => true,
        };
        let (text, alternatives) = match claim.said {
            Said::Answer(said) => (
                text!("You answered {} for {}.", said, self.word(claim)),
                Answer::ALL
                    .into_iter()
                    .filter(|answer| *answer != said && is_possible(answer))
                    .map(Into::into)
                    .collect(),
            ),
            Said::Counterexample(member) => {
                let side = if member { "in" } else { "outside" };
                (
                    text!(
                        "You gave {} as a counterexample {} the language.",
                        self.word(claim),
                        side
                    ),
                    Vec::new(),
                )
            }
        };
        ClaimView {
            id: claim.id,
            text,
            alternatives,
        }
    }
}
