//! Making a failing test shorter, for a learner that pays for every symbol of a counterexample.

use super::model::Model;
use crate::automaton::Automaton;
use crate::teacher::{Cache, Interruption};
use crate::word::Word;

/// Leaves out stretches of a counterexample for as long as it stays one.
///
/// Most of a random walk has nothing to do with the fault. So first an access word stands in for
/// all but the word's end, and then each loop of the hypothesis is cut out, the longest first.
pub fn shorten(
    mut word: Word,
    hypothesis: &Automaton,
    model: &Model,
    cache: &mut Cache<'_>,
) -> Result<Word, Interruption> {
    let mut try_instead = |word: &mut Word, mut other: Word| -> Result<bool, Interruption> {
        if other.len() < word.len()
            && let Some(length) = cache.test(hypothesis, &other)?
        {
            other.truncate(length);
            *word = other;
            return Ok(true);
        }
        Ok(false)
    };
    let path = model.automaton.path(&word);
    for kept in (0..)
        .map(|power| 1 << power)
        .take_while(|&kept| kept < path.len())
    {
        let cut = path.len() - 1 - kept;
        let other = [&model.access(path[cut]), &word[cut..]].concat();
        if try_instead(&mut word, other)? {
            break;
        }
    }
    let mut start = 0;
    while start < word.len() {
        let path = model.automaton.path(&word);
        let ends: Vec<_> = (start + 1..path.len())
            .filter(|&end| path[end] == path[start])
            .collect();
        // Trying every loop would cost the square of the length; the longest, its halves and so on do not.
        let mut counts = std::iter::successors(Some(ends.len()), |count| Some(count / 2));
        let mut is_cut = false;
        while !is_cut && let Some(count @ 1..) = counts.next() {
            let other = [&word[..start], &word[ends[count - 1]..]].concat();
            is_cut = try_instead(&mut word, other)?;
        }
        start += usize::from(!is_cut);
    }
    Ok(word)
}
