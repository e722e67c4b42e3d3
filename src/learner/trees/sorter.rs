//! The trees as the main loop uses them.

use super::Forest;
use crate::automaton::{Automaton, State};
use crate::learner::refine::{Sorter, walk};
use crate::learner::{Context, Event, Row, Rows, Suffix};
use crate::teacher::Interruption;
use crate::word::Output;

impl Sorter for Forest {
    fn start(&mut self, context: &mut Context) -> Result<(), Interruption> {
        self.admit(context);
        self.sift(context, Row::EMPTY, true)?;
        context.report(Event::Start);
        self.sift_step(context, Vec::new()).map(drop)
    }

    fn deepened(&mut self, context: &mut Context) -> Result<(), Interruption> {
        self.admit(context);
        context.report(Event::Deepen);
        self.sift_step(context, Vec::new()).map(drop)
    }

    fn path(&mut self, context: &mut Context, word: Suffix) -> Result<Vec<State>, Interruption> {
        let mut moved = 0;
        let path = walk(context, word, |context, row| {
            moved += u32::from(self.sift(context, row, true)?);
            Ok(self.state(row))
        })?;
        if moved > 0 {
            context.report(Event::Sift(moved));
        }
        Ok(path)
    }

    fn output(&self, _: &Rows, row: Row) -> Output {
        self.outputs[row.index()]
    }

    fn hypothesis(&mut self, context: &mut Context) -> Result<Automaton, Interruption> {
        // Later answers may have settled a presumption.
        self.pending.extend(self.presumed());
        // A hard sift can find states, and those can let a block be finalised.
        loop {
            self.finalise(context)?;
            let may_presume = Self::can_afford_to_presume(context);
            let is_urgent = |&row: &Row| {
                self.state(row).is_none() && !(may_presume && self.presumed_state(row).is_some())
            };
            let urgent = self.draft.touched().into_iter().filter(is_urgent).collect();
            if !self.sift_step(context, urgent)? {
                break;
            }
        }
        let presumed = self.presumed();
        if !presumed.is_empty() {
            context.report(Event::Presume(presumed.len() as u32));
        }
        let mut draft = std::mem::take(&mut self.draft);
        let target = |row| self.state(row).or_else(|| self.presumed_state(row));
        let hypothesis = draft.hypothesis(context, |row| self.output(&context.rows, row), target);
        presumed.into_iter().for_each(|row| draft.touch(row));
        self.draft = draft;
        Ok(hypothesis?)
    }
}
