//! The rules of the two modes in which a person takes a side.
//!
//! A game is a replay of the codes in `Settings::moves`, so undo drops the last code and a
//! link holds everything. A move that breaks a rule is refused and never becomes a code.

mod building;
mod claims;
mod code;
mod course;
mod ending;
mod hints;
mod learning;
mod prompt;
mod student;
mod takeover;
mod teaching;
mod testimony;

pub use course::{Lesson, lessons, puzzles};
pub use prompt::*;
pub use takeover::take_over;

use self::code::Played;
use crate::learner::Row;
use crate::problem::Problem;
use crate::run::{Mode, Progress, Run, Settings};
use crate::trace::Text;
use crate::word::Word;

/// A run of any mode, replayed up to its end or until a person has to move.
#[derive(Debug)]
pub struct Replay {
    /// The run so far.
    pub run: Run,
    /// What the person has to do; none in a run that is only watched.
    pub standing: Option<Standing>,
    /// The word that the learner is asking a person about.
    query: Option<Word>,
}

impl Mistake {
    fn about(reason: Text, rows: &[Row]) -> Self {
        let rows = rows.to_vec();
        Self { reason, rows }
    }
}

impl From<Text> for Mistake {
    fn from(reason: Text) -> Self {
        Self::about(reason, &[])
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

/// A run in which nobody takes a side.
impl From<Run> for Replay {
    fn from(run: Run) -> Self {
        Self {
            run,
            standing: None,
            query: None,
        }
    }
}

impl Replay {
    /// Replays the settings' moves.
    pub fn new(settings: Settings, progress: Progress) -> Result<Self, Problem> {
        match settings.mode {
            Mode::Teacher => teaching::replay(settings, progress),
            Mode::Learner => learning::replay(settings, progress),
            Mode::Watch => Run::new(settings, progress).map(Self::from),
        }
    }

    /// The row that extends a row of S by the symbol at this place of `Prompt::Judge::symbols`.
    pub fn extension(&self, row: Row, symbol: u32) -> Option<Row> {
        let rows = self.run.trace.rows();
        let symbol = rows.signature().symbols().nth(symbol as usize)?;
        rows.contains(row).then(|| rows.child(row, symbol))?
    }

    /// Judges a move. The run itself does not change: an allowed move gives the moves of the next.
    pub fn play(&self, attempt: &Move) -> Result<Ruling, Problem> {
        let standing = self
            .standing
            .as_ref()
            .ok_or_else(|| Problem::new("This run is only watched, so it takes no moves."))?;
        let played = match self.run.settings.mode {
            Mode::Learner => learning::translate(&self.run, attempt),
            _ => teaching::translate(self, &standing.prompt, attempt)?,
        };
        let played = match played {
            Ok(played) => played,
            Err(mistake) => return Ok(Ruling::Refused(mistake)),
        };
        // The replay is the one judge, so a link can hold nothing that a person could not play.
        let mut settings = self.run.settings.clone();
        settings.moves.truncate(standing.moves);
        settings.moves.push(played.code(self.run.trace.alphabet()));
        let next = Self::new(settings, &mut |_| {})?;
        Ok(match next.standing.and_then(|standing| standing.damage) {
            Some(mistake) => Ruling::Refused(mistake),
            None => Ruling::Allowed(next.run.settings.moves),
        })
    }
}

/// A move as its code will hold it, or why it cannot be one.
type Translation = Result<Played, Mistake>;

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
