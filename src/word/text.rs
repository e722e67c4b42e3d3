//! Symbols as a program sees them: letters, `<`, `>` and levels.

use super::{Alphabet, Depth, Symbol};
use crate::limit;

const LEVELS: [&str; limit::BINDERS as usize] = [
    "1", "2", "3", "4", "5", "6", "7", "8", "9", "10", "11", "12", "13", "14", "15", "16", "17",
    "18", "19", "20", "21", "22", "23", "24", "25", "26", "27", "28", "29", "30", "31", "32",
];

impl Alphabet {
    /// A symbol as plain text: the letter itself, `<`, `>`, or a name's level. It is empty for a
    /// symbol that no legal word has.
    pub fn text(&self, symbol: Symbol) -> &str {
        let text = match symbol {
            Symbol::Open => Some("<"),
            Symbol::Close => Some(">"),
            Symbol::Letter(index) => self.letters().get(usize::from(index)).map(String::as_str),
            Symbol::Name(level) => LEVELS.get(usize::from(level).wrapping_sub(1)).copied(),
        };
        text.unwrap_or_default()
    }

    /// The texts of the symbols that binders add to the letters, up to a depth.
    #[doc(hidden)]
    pub fn binder_texts(depth: Depth) -> impl Iterator<Item = &'static str> {
        let brackets = ["<", ">"].into_iter().filter(move |_| depth > 0);
        brackets.chain(LEVELS.into_iter().take(depth.into()))
    }
}
