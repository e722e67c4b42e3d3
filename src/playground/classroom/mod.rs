//! The rules of the two modes in which a person takes a side.
//!
//! A session is a replay of the codes in `Settings::moves`, so undo drops the last code and a
//! link holds everything. A move that breaks a rule is refused and never becomes a code.

mod claims;
mod code;
mod course;
mod desk;
mod hints;
mod learning;
mod ledger;
mod prompt;
mod teaching;

pub use course::{Lesson, lessons, puzzles};
pub use prompt::*;

use self::code::Played;
use super::{Mode, Problem, Run, Settings};
use crate::trace::Text;
pub(super) use {learning::replay as replay_learner, teaching::replay as replay_teacher};

/// A person's side of a replayed run.
#[derive(Debug)]
pub(super) struct Side {
    standing: Standing,
    /// The word that the learner is asking a person about.
    query: Option<crate::word::Word>,
}

impl From<Text> for Mistake {
    fn from(reason: Text) -> Self {
        Self {
            reason,
            rows: Vec::new(),
        }
    }
}

impl From<&str> for Mistake {
    fn from(reason: &str) -> Self {
        Text::from(reason).into()
    }
}

/// The first move of a link that could not be replayed, and why.
type Damage = Option<(usize, Mistake)>;

impl Standing {
    fn new(prompt: Prompt, settings: &Settings, damage: Damage) -> Self {
        Self {
            prompt,
            feedback: Text::default(),
            hint: None,
            hints: 0,
            guesses: 0,
            moves: (damage.as_ref()).map_or(settings.moves.len(), |(place, _)| *place),
            damage: damage.map(|(_, mistake)| mistake),
        }
    }
}

impl Run {
    /// What the person is asked to do; none in a run that is only watched.
    pub fn standing(&self) -> Option<&Standing> {
        self.side.as_ref().map(|side| &side.standing)
    }

    /// The row that extends a row of S by the symbol at this place of `Prompt::Judge::symbols`.
    pub fn extension(&self, row: u32, symbol: u32) -> Option<u32> {
        let rows = self.trace.rows();
        let symbol = rows.signature().symbols().nth(symbol as usize)?;
        rows.all().contains(&row).then(|| rows.child(row, symbol))?
    }

    /// Judges a move. The run itself does not change: an allowed move gives the moves of the next.
    pub fn play(&self, attempt: &Move) -> Result<Ruling, Problem> {
        let side = self
            .side
            .as_ref()
            .ok_or_else(|| Problem::new("This run is only watched, so it takes no moves."))?;
        let played = match self.settings.mode {
            Mode::Learner => self.learner_move(attempt)?,
            _ => self.teacher_move(side, attempt)?,
        };
        let played = match played {
            Ok(played) => played,
            Err(mistake) => return Ok(Ruling::Refused(mistake)),
        };
        // The replay is the one judge, so a link can hold nothing that a person could not play.
        let mut settings = self.settings.clone();
        settings.moves.truncate(side.standing.moves);
        settings.moves.push(played.code(self.trace.alphabet()));
        let next = Self::new(settings, &mut |_| {})?;
        Ok(match next.side.and_then(|side| side.standing.damage) {
            Some(mistake) => Ruling::Refused(mistake),
            None => Ruling::Allowed(next.settings.moves),
        })
    }
}

/// A move as its code will hold it, or why it cannot be one.
type Translation = Result<Result<Played, Mistake>, Problem>;

/// The stages of help for one move.
const STAGES: u8 = 3;

fn next_stage(stage: u8) -> Result<u8, &'static str> {
    match stage {
        STAGES => Err("That was the last hint: it gives the move."),
        _ => Ok(stage + 1),
    }
}

const OUT_OF_TURN: &str = "That move does not fit this point of the dialogue.";

#[cfg(test)]
mod tests;
