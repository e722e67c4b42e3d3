//! nL*, the learner of the paper's figure.

use super::{Event, Session, Table};
use crate::automaton::Automaton;
use crate::teacher::Interruption;

/// Learns with an observation table, adding the prefixes of each counterexample to S.
pub fn learn(session: &mut Session, table: &mut Table) -> Result<Automaton, Interruption> {
    table.start(session)?;
    table.complete(session, Event::Start)?;
    loop {
        loop {
            let was_closed = !table.close_once(session)?;
            if let Some(defect) = table.inconsistency(&session.rows) {
                session.report(Event::NotConsistent(defect));
                let column = table.prepend(session, defect.symbol, defect.column)?;
                table.complete(session, Event::AddColumn(column))?;
            } else if was_closed {
                break;
            }
        }
        let hypothesis = table.hypothesis(&session.rows)?;
        let Some(counterexample) = session.conjecture(&hypothesis)? else {
            return Ok(hypothesis);
        };
        let added = table.add_prefixes(session, counterexample.word)?;
        table.complete(session, Event::AddPrefixes(added))?;

        // A counterexample that the teacher's own answer denies would come back for ever.
        let row = session.rows.find(&session.suffixes[counterexample.word]);
        if row.map(|row| table.is_member(row)) != Some(counterexample.member) {
            return Err(Interruption::Contradiction);
        }
    }
}
