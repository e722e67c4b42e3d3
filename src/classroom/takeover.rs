//! From watching nL* to playing it, so that a person can make another choice at a defect.

use super::code::Played;
use super::learning;
use crate::learner::{Event, Step};
use crate::problem::Problem;
use crate::run::{Mode, Run, Settings};

/// The exercise in which the moves before a step have been made, and that step's defect is named.
pub fn take_over(run: &Run, step: u32) -> Result<Settings, Problem> {
    if step >= run.playable_steps() {
        return Err(Problem::new(
            "Only an early step of a run of nL* on a known target can be taken over.",
        ));
    }
    let (trace, rows) = (&run.trace, run.trace.rows());
    let move_at = |index| match trace.event(Step(index)) {
        Event::NotClosed(_) if index == step => Played::Closed(false),
        Event::NotConsistent(_) if index == step => Played::Consistent(false),
        Event::NotClosed(row) => Played::Promote(rows.word(row)),
        Event::NotConsistent(defect) => {
            let [first, second] = [defect.first, defect.second].map(|row| rows.word(row));
            Played::Column(first, second, defect.symbol, defect.column)
        }
        Event::Conjecture => Played::Conjecture,
        Event::Counterexample(_) => Played::Absorb,
        _ => Played::Fill,
    };
    let moves = (0..=step).map(move_at);
    let mut settings = Settings {
        mode: Mode::Learner,
        moves: moves.map(|played| played.code(trace.alphabet())).collect(),
        ..run.settings.clone()
    };
    // A table whose new cells are all illegal has nothing to fill, so the rules refuse that move.
    while let Some(standing) = learning::replay(settings.clone(), &mut |_| {})?.standing
        && standing.damage.is_some()
        && settings.moves[standing.moves] == Played::Fill.code(trace.alphabet())
    {
        settings.moves.remove(standing.moves);
    }
    Ok(settings)
}
