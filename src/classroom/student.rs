//! The table of a person who plays the learner, and the moves that change it.

use super::building::Construction;
use super::code::Played;
use super::{Mistake, Move, OUT_OF_TURN, STAGES, next_stage};
use crate::learner::{Context, Event, Inconsistency, Refutation, Row, Table};
use crate::problem::Problem;
use crate::run::Settings;
use crate::syntax;
use crate::target::{Known, judge_guess};
use crate::teacher::Interruption;
use crate::trace::{Text, text};
use crate::word::{Alphabet, Symbol};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Phase {
    Filling,
    /// What the person has rightly said of closedness and of consistency.
    Judging(Option<bool>, Option<bool>),
    /// How many choices the person has made towards the hypothesis.
    Building(usize),
    Refuted(Refutation),
    Done,
}

/// Why a replay stopped.
pub(super) enum Stop {
    Mistake(Mistake),
    Problem(Problem),
}

impl<T: Into<Mistake>> From<T> for Stop {
    fn from(mistake: T) -> Self {
        Self::Mistake(mistake.into())
    }
}

fn halt(problem: impl Into<Problem>) -> Stop {
    Stop::Problem(problem.into())
}

/// A person who plays the learner: their table, and how far they have come with it.
pub(super) struct Student<'a> {
    pub context: Context<'a>,
    pub table: Table,
    pub phase: Phase,
    pub alphabet: &'a Alphabet,
    pub settings: &'a Settings,
    pub target: &'a Known,
    pub feedback: Text,
    pub stage: u8,
    pub hints: u32,
    pub guesses: u32,
}

impl Student<'_> {
    pub fn is_machine(&self) -> bool {
        self.context.rows.kind().is_machine()
    }

    /// What is being learned, in a word.
    pub fn goal(&self) -> &'static str {
        if self.is_machine() {
            "machine"
        } else {
            "language"
        }
    }

    pub fn name(&self, row: Row) -> Text {
        Text::word(&self.context.rows.word(row), self.alphabet)
    }

    pub fn suffix(&self, suffix: &[Symbol]) -> Text {
        syntax::suffix_tokens(suffix, self.alphabet).into()
    }

    pub fn column(&self, column: u32) -> Text {
        self.suffix(&self.context.suffixes[self.table.suffix(column)])
    }

    /// The empty legal cells, by row and column.
    pub fn pending(&self) -> impl Iterator<Item = (Row, u32)> {
        let cells = self
            .context
            .rows
            .all()
            .flat_map(|row| (0..self.table.width()).map(move |column| (row, column)));
        cells.filter(|&(row, column)| self.table.is_pending(&self.context.rows, row, column))
    }

    fn row(&self, word: &[Symbol]) -> Result<Row, Stop> {
        self.context
            .rows
            .find(word)
            .ok_or("The table has no such row.".into())
    }

    /// Ends a step that changed the table.
    pub fn report(&mut self, event: Event) -> Result<(), Interruption> {
        self.phase = Phase::Filling;
        if self.pending().next().is_none() {
            self.table.fill(&mut self.context)?;
            self.phase = Phase::Judging(None, None);
        }
        self.context.report(event);
        Ok(())
    }

    /// The move that a hint about rows, if one is on show, leads to.
    fn advised(&mut self) -> Option<Move> {
        (self.stage > 1).then(|| self.hint(STAGES)?.solution)?
    }

    pub fn play(&mut self, played: Played) -> Result<(), Stop> {
        let mut feedback = Text::default();
        let advised = self.advised();
        let event = match (self.phase, played) {
            (Phase::Done, _) => return Err(text!("The {} is learned already.", self.goal()).into()),
            (_, Played::Hint) => {
                // Someone who has named the defect knows what to check.
                let named = matches!(
                    self.phase,
                    Phase::Judging(Some(false), _) | Phase::Judging(_, Some(false))
                );
                self.stage = next_stage(self.stage.max(named.into()))?;
                self.hints += 1;
                return Ok(());
            }
            (_, Played::Guess(text)) => {
                feedback = self.guess(&text)?;
                None
            }
            (Phase::Filling, Played::Fill) => {
                self.table.fill(&mut self.context).map_err(halt)?;
                Some(Event::Fill(None))
            }
            (Phase::Filling, Played::Ask(word, column)) => {
                let row = self.row(&word)?;
                if column >= self.table.width()
                    || !self.table.is_pending(&self.context.rows, row, column)
                {
                    return Err("Only an empty cell can be asked for.".into());
                }
                self.table
                    .pick(&mut self.context, row, column)
                    .map_err(halt)?;
                Some(Event::Fill(Some((row, column))))
            }
            (Phase::Filling, _) => {
                return Err(
                    "Some cells are still empty, and rows can only be compared when they are full."
                        .into(),
                );
            }
            (Phase::Judging(_, consistent), Played::Closed(claim)) => {
                self.check_closed(claim)?;
                self.phase = Phase::Judging(Some(claim), consistent);
                feedback = if claim {
                    "Right: the table is closed."
                } else {
                    "Right: it is not closed. Which row is new?"
                }
                .into();
                None
            }
            (Phase::Judging(closed, _), Played::Consistent(claim)) => {
                self.check_consistent(claim)?;
                self.phase = Phase::Judging(closed, Some(claim));
                feedback = if claim {
                    "Right: the table is consistent."
                } else {
                    "Right: it is not consistent. Which two rows show it?"
                }
                .into();
                None
            }
            (Phase::Judging(..), Played::Promote(word)) => {
                let row = self.row(&word)?;
                self.check_promotion(row)?;
                self.context.report(Event::NotClosed(row));
                self.table.promote(&mut self.context, row).map_err(halt)?;
                Some(Event::Promote(row))
            }
            (Phase::Judging(..), Played::Column(first, second, symbol, column)) => {
                let defect = Inconsistency {
                    first: self.row(&first)?,
                    second: self.row(&second)?,
                    symbol,
                    column,
                };
                self.check_witnesses(defect)?;
                self.context.report(Event::NotConsistent(defect));
                Some(Event::AddColumn(
                    self.table
                        .prepend(&mut self.context, symbol, column)
                        .map_err(halt)?,
                ))
            }
            (Phase::Judging(..), Played::Build) => {
                self.check_closed(true)?;
                self.check_consistent(true)?;
                self.phase = Phase::Building(0);
                None
            }
            (Phase::Building(made), Played::Pick(picks)) => {
                Construction::new(self, made).map_err(halt)?.check(&picks)?;
                self.phase = Phase::Building(made + 1);
                self.stage = 0;
                feedback = "Right.".into();
                None
            }
            (Phase::Judging(..) | Phase::Building(_), Played::Conjecture) => {
                self.check_closed(true)?;
                self.check_consistent(true)?;
                let hypothesis = self.table.hypothesis(&self.context).map_err(halt)?;
                self.phase = self
                    .context
                    .conjecture(&hypothesis)
                    .map_err(halt)?
                    .map_or(Phase::Done, Phase::Refuted);
                None
            }
            (Phase::Refuted(refutation), Played::Absorb) => Some(Event::AddPrefixes(
                self.table
                    .add_prefixes(&mut self.context, refutation.word)
                    .map_err(halt)?,
            )),
            (Phase::Refuted(_), _) => {
                return Err("The counterexample has to be taken in first.".into());
            }
            _ => return Err(OUT_OF_TURN.into()),
        };
        self.feedback = feedback;
        // A hint outlasts a judgement or a guess for as long as it leads to the same move.
        if event.is_some() || advised.is_none() || self.advised() != advised {
            self.stage = 0;
        }
        event.map_or(Ok(()), |event| self.report(event).map_err(halt))
    }

    fn guess(&mut self, text: &str) -> Result<Text, Stop> {
        if self.is_machine() {
            return Err("A machine with outputs has no expression to guess.".into());
        }
        let comparison = judge_guess(self.settings.source(), self.target, text).map_err(halt)?;
        self.guesses += 1;
        let guess = match comparison.reading.tokens {
            tokens if tokens.is_empty() => Text::from("your automaton"),
            tokens => tokens.into(),
        };
        let missing = comparison
            .only_first
            .map(|word| (word.tokens, "is in the language, but not in your guess"));
        let extra = comparison
            .only_second
            .map(|word| (word.tokens, "is in your guess, but not in the language"));
        Ok(
            match missing
                .into_iter()
                .chain(extra)
                .min_by_key(|(word, _)| word.len())
            {
                Some((word, side)) => text!("It is not {}: the word {} {}.", guess, word, side),
                None => {
                    self.phase = Phase::Done;
                    text!("Yes: {} is the language.", guess)
                }
            },
        )
    }
}
