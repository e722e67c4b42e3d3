//! Rivest and Schapire's binary search for the transition at which a hypothesis goes wrong.

use super::{Event, Probe, Refutation, Row, Search, Session, Suffix};
use crate::automaton::State;
use crate::teacher::Interruption;

/// A transition, the state that it wrongly leads to, and a suffix that tells the two apart.
pub struct Breakpoint {
    pub row: Row,
    pub state: State,
    pub suffix: Suffix,
}

/// Swapping no symbols for an access word gives the teacher's answer, and swapping all gives the
/// hypothesis's, so between them one more symbol changes the answer. An access word has the depth
/// of the prefix that it replaces, so every probe is legal and balanced.
pub fn breakpoint(
    session: &mut Session,
    refutation: Refutation,
    path: &[State],
) -> Result<Breakpoint, Interruption> {
    let high = path.len() as u32 - 1;
    let mut search = Search {
        refutation,
        end: path[high as usize],
        low: 0,
        high,
    };
    while search.high - search.low > 1 {
        let position = search.low.midpoint(search.high);
        let state = path[position as usize];
        let rest = session.suffixes.skip(refutation.word, position as usize);
        let member = session.is_member(session.rows.access(state), rest)?;
        if member == refutation.member {
            search.low = position;
        } else {
            search.high = position;
        }
        session.report(Event::Probe(
            search,
            Probe {
                position,
                state,
                member,
            },
        ));
    }
    let (low, high) = (search.low as usize, search.high as usize);
    let symbol = session.suffixes[refutation.word].get(low);
    let row = symbol.and_then(|&symbol| session.rows.child(session.rows.access(path[low]), symbol));
    let row = row.ok_or(Interruption::Contradiction)?;
    session.report(Event::Breakpoint(search, row, path[high]));
    Ok(Breakpoint {
        row,
        state: path[high],
        suffix: session.suffixes.skip(refutation.word, high),
    })
}
