//! Rivest and Schapire's binary search for the transition at which a hypothesis goes wrong.

use super::refine::Sorter;
use super::{Context, Event, Probe, Refutation, Row, Search, Suffix};
use crate::automaton::State;
use crate::teacher::Interruption;
use crate::word::{Kind, Output};

/// A transition, the state that it wrongly leads to, and a suffix that tells the two apart.
pub struct Breakpoint {
    pub row: Row,
    pub state: State,
    pub suffix: Suffix,
}

/// Swapping no symbols for an access word gives the teacher's answer, and swapping all gives the
/// hypothesis's, so between them one more symbol changes the answer. An access word has the depth
/// of the prefix that it replaces, so every probe is legal, and balanced if the word is.
///
/// In a Mealy machine the last symbol is never swapped: it brings the output that is compared.
pub fn breakpoint(
    context: &mut Context,
    sorter: &dyn Sorter,
    refutation: Refutation,
    path: &[State],
) -> Result<Breakpoint, Interruption> {
    let predicted = sorter.prediction(context, refutation.word, path);
    bisect(context, refutation, path, (0, predicted), Context::verdict)
}

/// The same search from a position `low` that is known to answer as the word does, against the
/// output that the hypothesis has `predicted`. `verdict` makes the probes.
pub fn bisect<'a>(
    context: &mut Context<'a>,
    refutation: Refutation,
    path: &[State],
    (low, predicted): (u32, Output),
    mut verdict: impl FnMut(&mut Context<'a>, Row, Suffix) -> Result<Output, Interruption>,
) -> Result<Breakpoint, Interruption> {
    let kept = u32::from(context.rows.kind() == Kind::Mealy);
    let high = (path.len() as u32 - 1).saturating_sub(kept);
    let mut search = Search {
        refutation,
        end: Probe {
            position: high,
            state: path[high as usize],
            output: predicted,
        },
        low,
        high,
    };
    while search.high - search.low > 1 {
        let position = search.low.midpoint(search.high);
        let state = path[position as usize];
        let rest = context.suffixes.skip(refutation.word, position as usize);
        let access = context.rows.access(state);
        let output = verdict(context, access, rest)?;
        if output == refutation.output {
            search.low = position;
        } else {
            search.high = position;
        }
        context.report(Event::Probe(
            search,
            Probe {
                position,
                state,
                output,
            },
        ));
    }
    let (low, high) = (search.low as usize, search.high as usize);
    let symbol = context.suffixes[refutation.word].get(low);
    let row = symbol.and_then(|&symbol| context.rows.child(context.rows.access(path[low]), symbol));
    let row = row.ok_or(Interruption::Contradiction)?;
    context.report(Event::Breakpoint(search, row, path[high]));
    Ok(Breakpoint {
        row,
        state: path[high],
        suffix: context.suffixes.skip(refutation.word, high),
    })
}
