//! Learns a store that it cannot look into, and finds its use-after-release bug.
//!
//!     cargo run --example black_box

use nlstar::{Language, Learner, Teacher, Tests};

/// What the store should allow: a session may read, and only a lock within it may write.
const POLICY: &str = "<session. (session read + <lock. (lock write)*>)*>*";

/// The store: whether it allows a word. `<` opens a session, or takes the lock within one, `>`
/// releases the newest, and a level followed by a letter is a call on that handle.
fn allows(mut word: &[&str]) -> bool {
    let (mut handles, mut may_write) = (0, false);
    loop {
        (word, handles, may_write) = match (word, handles) {
            ([], _) => return handles == 0,
            (["<", rest @ ..], 0 | 1) => (rest, handles + 1, may_write),
            // The planted bug: releasing the lock should clear `may_write` too.
            ([">", rest @ ..], _) => (rest, handles - 1, may_write && handles == 2),
            (["1", "read", rest @ ..], 1) => (rest, 1, may_write),
            (["2", "write", rest @ ..], 2) => (rest, 2, true),
            (["1", "write", rest @ ..], 1) if may_write => (rest, 1, true),
            _ => return false,
        };
    }
}

fn investigate() -> Result<String, Box<dyn std::error::Error>> {
    let policy = Language::parse_words(POLICY)?;
    let alphabet = policy.alphabet();
    let tests = Tests::default().depth(2).extra_states(4);
    let learned = Learner::Ttt.learn_acceptor(alphabet, tests, allows)?;
    println!(
        "Learned: {}",
        nlstar::expression(&learned.automaton, alphabet)?
    );
    learned
        .assurance
        .inspect(|assurance| println!("{assurance}"));
    Ok(match policy.teacher().equivalence(&learned.automaton)? {
        Some(word) => format!("It leaves its policy on {}", nlstar::spell(&word, alphabet)),
        None => "No test tells it from its policy.".into(),
    })
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("{}", investigate()?);
    Ok(())
}

#[test]
fn finds_the_write_after_the_lock_is_released() {
    let report = investigate().unwrap();
    assert!(
        report.ends_with("on <1. <2. 2 'write' > 1 'write' >"),
        "{report}"
    );
}
