//! Learns a program that it cannot look into, and finds its use-after-release bug.
//!
//!     cargo run --example black_box
//!
//! Membership queries run the program. Equivalence queries run seeded random tests, and testing
//! gives evidence, not proof, of equivalence: behaviour that no test reaches stays unlearned. The
//! bug's word is certain all the same, because it is run on the program once more.

use nlstar::{
    Alphabet, Answer, Automaton, Interruption, Language, Learner, Promises, Symbol, Teacher, Word,
};

/// What the program should allow: a session may read, and only a lock within it may write.
const POLICY: &str = "<session. (session read + <lock. (lock write)*>)*>*";
const TESTS: usize = 20_000;

/// The program under test.
mod store {
    #[derive(Clone, Copy, PartialEq)]
    pub enum Handle {
        Session,
        Lock,
    }

    #[derive(Default)]
    pub struct Store {
        handles: Vec<Handle>,
        /// Spares a second write the check of its lock.
        may_write: bool,
    }

    impl Store {
        /// Opens a session, or takes the lock within one.
        pub fn acquire(&mut self) -> Option<Handle> {
            let handle = *[Handle::Session, Handle::Lock].get(self.handles.len())?;
            self.handles.push(handle);
            Some(handle)
        }

        pub fn release(&mut self) {
            // The planted bug: releasing the lock should clear this too.
            if self.handles.pop() == Some(Handle::Session) {
                self.may_write = false;
            }
        }

        pub fn read(&self, handle: Handle) -> bool {
            handle == Handle::Session && self.handles == [handle]
        }

        pub fn write(&mut self, handle: Handle) -> bool {
            self.may_write |= handle == Handle::Lock;
            self.may_write && self.handles.last() == Some(&handle)
        }
    }
}

struct BlackBox<'a> {
    alphabet: &'a Alphabet,
    random: fastrand::Rng,
}

impl BlackBox<'_> {
    /// Runs a word on a new store: `⟪` acquires, `⟫` releases, and a name followed by a letter is
    /// a call on that handle. `None` if the store refuses a step.
    fn run(&self, word: &[Symbol]) -> Option<Answer> {
        let mut store = store::Store::default();
        let mut handles = Vec::new();
        let mut symbols = word.iter();
        while let Some(&symbol) = symbols.next() {
            match symbol {
                Symbol::Open => handles.push(store.acquire()?),
                Symbol::Close => handles.pop().map(|_| store.release())?,
                Symbol::Letter(_) => return None,
                Symbol::Name(level) => {
                    let handle = handles[usize::from(level) - 1];
                    let is_allowed = match symbols.next() {
                        Some(&Symbol::Letter(call)) => {
                            match self.alphabet.letters()[usize::from(call)].as_str() {
                                "read" => store.read(handle),
                                _ => store.write(handle),
                            }
                        }
                        Some(_) => false,
                        // The word stops at the name, so it can go on if any call would do.
                        None => store.read(handle) || store.write(handle),
                    };
                    is_allowed.then_some(())?;
                }
            }
        }
        Some(if handles.is_empty() {
            Answer::Member
        } else {
            Answer::Prefix
        })
    }

    /// A balanced word of acquisitions, releases and calls, with a stray symbol now and then.
    fn test_word(&mut self) -> Word {
        let (mut word, mut depth) = (Word::new(), 0);
        for _ in 0..self.random.usize(..10) {
            let letter = Symbol::Letter(self.random.u16(..2));
            match self.random.u8(..12) {
                0 => word.push(letter),
                1 if depth > 0 => word.push(Symbol::Name(self.random.u8(1..=depth))),
                2..5 if depth > 0 => {
                    word.push(Symbol::Close);
                    depth -= 1;
                }
                5..9 if depth > 0 => word.extend([Symbol::Name(self.random.u8(1..=depth)), letter]),
                _ => {
                    word.push(Symbol::Open);
                    depth += 1;
                }
            }
        }
        word.extend((0..depth).map(|_| Symbol::Close));
        word
    }
}

impl Teacher for BlackBox<'_> {
    fn membership(&mut self, word: &[Symbol]) -> Result<Answer, Interruption> {
        Ok(self.run(word).unwrap_or(Answer::Outside))
    }

    fn equivalence(&mut self, hypothesis: &Automaton) -> Result<Option<Word>, Interruption> {
        let words: Vec<Word> = (0..TESTS).map(|_| self.test_word()).collect();
        let failures = words
            .into_iter()
            .filter(|word| hypothesis.accepts(word) != self.run(word).is_some());
        Ok(failures.min_by_key(Vec::len))
    }

    fn promises(&self) -> Promises {
        let mut promises = Promises::default();
        promises.prefixes = true;
        promises
    }
}

/// The report, which ends with the bug's word if there is one.
fn investigate() -> Result<String, Box<dyn std::error::Error>> {
    let policy = Language::parse_words(POLICY)?;
    let alphabet = policy.alphabet();
    let mut black_box = BlackBox {
        alphabet,
        random: fastrand::Rng::with_seed(2019),
    };
    let learned = Learner::Ttt.learn_deducing(alphabet, &mut black_box)?;
    let verdict = match policy.teacher().equivalence(&learned.automaton)? {
        None => "No test tells the store from its policy. That is evidence, not proof.".into(),
        Some(word) => {
            let does = if black_box.run(&word).is_some() {
                "allows"
            } else {
                "refuses"
            };
            format!(
                "Against its policy, the store {does}: {}",
                nlstar::spell(&word, alphabet)
            )
        }
    };
    Ok(format!(
        "Policy:  {POLICY}\nLearned: {}\n{} states, from {} membership queries and {} rounds of {TESTS} tests.\n\
         Tests give evidence, not proof, that the learned automaton is the store's.\n{verdict}",
        nlstar::expression(&learned.automaton, alphabet)?,
        learned.automaton.states().len(),
        learned.counts.membership,
        learned.counts.equivalence,
    ))
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("{}", investigate()?);
    Ok(())
}

#[test]
fn finds_the_write_after_the_lock_is_released() {
    let report = investigate().unwrap();
    assert!(
        report.ends_with("the store allows: <1. <2. 2 'write' > 1 'write' >"),
        "{report}"
    );
}
