//! Choosing one counterexample, by search in the automaton of all of them.

use serde::{Deserialize, Serialize};

use super::random::Random;
use crate::automaton::{Automaton, Distances, State, UNREACHABLE};
use crate::limit::{self, Limit};
use crate::word::{Symbol, Word};

/// Which counterexample a teacher gives. Remaining ties go to the first word in symbol order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Strategy {
    /// Least length.
    #[default]
    Shortest,
    /// Greatest length, within the shortest length plus the slack.
    Longest,
    /// Greatest nesting, then least length.
    Deepest,
    /// Least nesting, then least length.
    Shallowest,
    /// Most `⟪` within the shortest length plus the slack, then least length.
    MostNames,
    /// Fewest `⟪`, then least length.
    FewestNames,
    /// A seeded choice within the shortest length plus the slack.
    Random,
}

/// What a `⟪` weighs against another symbol, so that names count first and length second.
const NAME: u64 = 1 << 32;

impl Strategy {
    /// Every strategy, the default first.
    pub const ALL: &[Self] = &[
        Self::Shortest,
        Self::Longest,
        Self::Deepest,
        Self::Shallowest,
        Self::MostNames,
        Self::FewestNames,
        Self::Random,
    ];

    /// Its name on the command line and in links.
    pub fn name(self) -> &'static str {
        match self {
            Self::Shortest => "shortest",
            Self::Longest => "longest",
            Self::Deepest => "deepest",
            Self::Shallowest => "shallowest",
            Self::MostNames => "most-names",
            Self::FewestNames => "fewest-names",
            Self::Random => "random",
        }
    }

    /// The word that this strategy picks from a language, unless that is empty.
    pub(super) fn choose(
        self,
        words: &Automaton,
        slack: u32,
        random: &mut Random,
    ) -> Result<Option<Word>, Limit> {
        let Some(first) = words.first_word() else {
            return Ok(None);
        };
        let names = |symbol| NAME * u64::from(symbol == Symbol::Open);
        Ok(match self {
            Self::Shortest => Some(first),
            Self::Longest => Some(Corridor::new(words, slack)?.best(|_| 1)),
            Self::Deepest => deepest(words),
            Self::Shallowest => (0..=words.bound())
                .find_map(|most| cheapest(words, |_, to| (words.depth(to) <= most).then_some(1))),
            Self::MostNames => Some(Corridor::new(words, slack)?.best(|s| names(s) as i64 - 1)),
            Self::FewestNames => cheapest(words, |symbol, _| Some(names(symbol) + 1)),
            Self::Random => Some(Corridor::new(words, slack)?.wander(random)),
        })
    }
}

fn cheapest(words: &Automaton, price: impl Fn(Symbol, State) -> Option<u64>) -> Option<Word> {
    Some(Distances::to_acceptance(words, price).follow(0)?.0)
}

fn one(_: Symbol, _: State) -> Option<u64> {
    Some(1)
}

/// Goes to a live state of the greatest depth, and from there to acceptance.
fn deepest(words: &Automaton) -> Option<Word> {
    let home = Distances::to_acceptance(words, one);
    let cost = |state: State| Some(home.costs[state as usize]).filter(|&c| c != UNREACHABLE);
    let live = words.states().filter(|&state| cost(state).is_some());
    let depth = live.map(|state| words.depth(state)).max()?;
    let via = Distances::to(words, |q| cost(q).filter(|_| words.depth(q) == depth), one);
    let (mut word, turn) = via.follow(0)?;
    word.extend(home.follow(turn)?.0);
    Some(word)
}

/// The words within the shortest length plus the slack.
///
/// A position in it is a state and the slack not yet spent on detours, so its size does not depend
/// on the words' length.
struct Corridor<'a> {
    words: &'a Automaton,
    distances: Vec<u64>,
    slack: u64,
}

type Position = (State, u64);

impl<'a> Corridor<'a> {
    fn new(words: &'a Automaton, slack: u32) -> Result<Self, Limit> {
        if slack > limit::SLACK {
            return Err(Limit::Slack);
        }
        if words.states().len() * (slack as usize + 1) > limit::TRANSITIONS {
            return Err(Limit::Transitions);
        }
        Ok(Self {
            words,
            distances: Distances::to_acceptance(words, one).costs,
            slack: slack.into(),
        })
    }

    /// The transitions after which acceptance is still within reach.
    fn moves(&self, (from, spare): Position) -> impl Iterator<Item = (Symbol, Position)> {
        self.words
            .transitions(from)
            .filter_map(move |(symbol, to)| {
                let detour =
                    self.distances[to as usize].checked_add(1)? - self.distances[from as usize];
                Some((symbol, (to, spare.checked_sub(detour)?)))
            })
    }

    /// The first word of the greatest score.
    fn best(&self, score: impl Fn(Symbol) -> i64) -> Word {
        let states = self.words.states();
        let index = |(state, spare): Position| spare as usize * states.len() + state as usize;
        let mut live: Vec<State> = states.clone().collect();
        live.retain(|&state| self.distances[state as usize] != UNREACHABLE);
        live.sort_unstable_by_key(|&state| self.distances[state as usize]);
        // A move spends slack or comes nearer to acceptance, so this order sees its target first.
        let mut best = vec![0; states.len() * (self.slack as usize + 1)];
        for spare in 0..=self.slack {
            for &state in &live {
                let onward = self
                    .moves((state, spare))
                    .map(|(s, to)| score(s) + best[index(to)]);
                let stop = self.words.is_accepting(state).then_some(0);
                best[index((state, spare))] = onward.chain(stop).max().unwrap_or(0);
            }
        }
        let (mut word, mut position) = (Word::new(), (0, self.slack));
        while let Some((symbol, next)) = (self.moves(position))
            .find(|&(s, to)| score(s) + best[index(to)] == best[index(position)])
        {
            word.push(symbol);
            position = next;
        }
        word
    }

    /// A walk that takes each move, and stopping where it may, with equal chance.
    fn wander(&self, random: &mut Random) -> Word {
        let (mut word, mut position) = (Word::new(), (0, self.slack));
        loop {
            let choices =
                self.moves(position).count() + usize::from(self.words.is_accepting(position.0));
            let Some((symbol, next)) = self.moves(position).nth(random.below(choices)) else {
                return word;
            };
            word.push(symbol);
            position = next;
        }
    }
}
