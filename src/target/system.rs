//! The alphabet of a system that can only be run.

use super::Source;
use crate::limit::{self, Limit};
use crate::problem::Problem;
use crate::word::{Alphabet, Depth};

impl Source<'_> {
    /// Σ is the added letters alone, since there is no text to find any in.
    pub fn system_alphabet(self, depth: Depth) -> Result<Alphabet, Problem> {
        for_system(self.alphabet(&[])?, depth)
    }
}

/// Checks that a system can tell the symbols apart by their [texts](Alphabet::text).
pub fn for_system(mut alphabet: Alphabet, depth: Depth) -> Result<Alphabet, Problem> {
    if depth > limit::BINDERS {
        return Err(Limit::Binders.into());
    }
    if alphabet.letters().is_empty() && depth == 0 {
        return Err(Problem::new(
            "A program needs an alphabet: give its letters, such as “0 1”.",
        ));
    }
    if let Some(letter) = Alphabet::binder_texts(depth).find(|text| alphabet.symbol(text).is_some())
    {
        return Err(Problem::new(format!(
            "The letter “{letter}” is ambiguous: with binders, a program gets <, > and the levels of names as symbols too. Give the letter another name."
        )));
    }
    alphabet.has_names = depth > 0;
    Ok(alphabet)
}
