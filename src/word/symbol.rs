//! Symbols, and the measures of a word.

use crate::limit;

/// A number of open binders.
#[cfg_attr(feature = "wasm", tsify::declare)]
pub type Depth = u8;

/// A sequence of symbols. Names are levels, so α-equivalent words are equal.
pub type Word = Vec<Symbol>;

/// One step of a word. The order of symbols is the one that settles every choice in a run.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Symbol {
    /// `⟪`: allocate a fresh name.
    Open,
    /// `⟫`: release the newest name.
    Close,
    /// A letter, by its index in the [`Alphabet`](crate::Alphabet).
    Letter(u16),
    /// A name, by the level of its binder: 1 for the outermost.
    Name(Depth),
}

impl Symbol {
    /// The depth after this symbol, which must be legal at `depth`.
    pub(crate) fn after(self, depth: Depth) -> Depth {
        match self {
            Self::Open => depth + 1,
            Self::Close => depth - 1,
            Self::Letter(_) | Self::Name(_) => depth,
        }
    }
}

/// ‖w‖, the binders still open at the end of a legal word.
pub fn depth(word: &[Symbol]) -> Depth {
    // Without branches, this is counted many symbols at a time.
    let rise =
        |&symbol: &Symbol| i32::from(symbol == Symbol::Open) - i32::from(symbol == Symbol::Close);
    word.iter().map(rise).sum::<i32>() as Depth
}

/// The largest depth of any prefix, or `None` if no bound makes the word legal.
pub fn nesting(word: &[Symbol]) -> Option<Depth> {
    let demand = Demand::of(word);
    demand
        .is_met(0, limit::BINDERS)
        .then_some(demand.rise as Depth)
}

/// What a suffix needs of the word before it, so that legality is one comparison per cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Demand {
    /// The least depth at which the suffix can start.
    floor: i32,
    /// How far the suffix climbs above its start.
    rise: i32,
}

impl Demand {
    /// Measures a suffix.
    pub fn of(suffix: &[Symbol]) -> Self {
        let (mut height, mut floor, mut rise) = (0, 0, 0);
        for symbol in suffix {
            match *symbol {
                Symbol::Open => height += 1,
                Symbol::Close => height -= 1,
                Symbol::Name(0) => floor = i32::MAX,
                Symbol::Name(level) => floor = floor.max(i32::from(level) - height),
                Symbol::Letter(_) => {}
            }
            floor = floor.max(-height);
            rise = rise.max(height);
        }
        Self { floor, rise }
    }

    /// Whether the suffix is legal for `bound` after a legal word of depth `start`.
    pub fn is_met(self, start: Depth, bound: Depth) -> bool {
        self.is_supplied(start) && i32::from(start) + self.rise <= i32::from(bound)
    }

    /// Whether `start` open binders cover every name that the suffix uses or releases.
    pub fn is_supplied(self, start: Depth) -> bool {
        i32::from(start) >= self.floor
    }
}
