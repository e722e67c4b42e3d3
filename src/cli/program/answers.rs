//! All that a program has answered, also what the learner has yet to ask: from its log, or from
//! words run ahead.

use rustc_hash::FxHashMap;

/// A place in the [`Answers`]: the lines sent since a reset.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Place(u32);

/// A tree of lines and their answers. An acceptor's is one level deep.
#[derive(Default)]
pub struct Answers {
    /// The number of each distinct line. A machine has few.
    lines: FxHashMap<String, u32>,
    next: FxHashMap<(Place, u32), Place>,
    /// The answer that led to each place but the first.
    answers: Vec<Box<str>>,
}

impl Answers {
    /// The answer to a line sent at a place, and the place after it.
    pub fn follow(&self, place: Place, line: &str) -> Option<(&str, Place)> {
        let next = *self.next.get(&(place, *self.lines.get(line)?))?;
        Some((&self.answers[next.0 as usize - 1], next))
    }

    /// The answers to a word's lines, as far as it has them.
    pub fn along(&self, lines: &[String]) -> impl Iterator<Item = &str> {
        lines.iter().scan(Place::default(), |place, line| {
            let (answer, next) = self.follow(*place, line)?;
            *place = next;
            Some(answer)
        })
    }

    /// Whether any line has got this answer.
    pub fn has(&self, answer: &str) -> bool {
        self.answers.iter().any(|known| **known == *answer)
    }

    /// Adds an answer, and gives the place after it; or gives the other answer that it has.
    pub fn add(&mut self, place: Place, line: &str, answer: &str) -> Result<Place, String> {
        if let Some((known, next)) = self.follow(place, line) {
            return (known == answer)
                .then_some(next)
                .ok_or_else(|| known.into());
        }
        let count = self.lines.len() as u32;
        let line = *self.lines.entry(line.into()).or_insert(count);
        self.answers.push(answer.into());
        let next = Place(self.answers.len() as u32);
        self.next.insert((place, line), next);
        Ok(next)
    }
}
