//! `--log`: every answer on disk as it comes, so that a run that was cut off can go on.
//!
//! The first line is a [`Heading`] in JSON. Each other line is `[sent, answer]`; a Mealy machine's
//! `["reset", ""]` starts a new word. A line counts once it has its line end.

use std::fs::{File, OpenOptions};
use std::io::{self, BufRead, BufReader, Write};
use std::path::Path;

use rustix::fs::{FlockOperation, flock};
use rustix::io::Errno;
use serde::{Deserialize, Serialize};

use super::answers::{Answers, Place};
use super::protocol::{RESET, Way};

const VERSION: u32 = 1;

/// All that the answers in a log depend on.
#[derive(Debug, Serialize, Deserialize)]
pub struct Heading {
    pub command: Vec<String>,
    pub way: Way,
    pub letters: Vec<String>,
    pub prefixes: bool,
}

/// The mark that starts a log of any version.
#[derive(Serialize, Deserialize)]
struct Marked<T> {
    nlstar_log: u32,
    #[serde(flatten)]
    heading: T,
}

/// Each message continues “The log FILE …”.
#[derive(Debug, thiserror::Error)]
pub enum LogError {
    #[error("cannot be used ({0})")]
    File(#[from] io::Error),
    #[error("is in use by another run")]
    Locked,
    #[error("holds something other than a log of nlstar, so it was left alone")]
    Foreign,
    #[error("has version {0}, and this nlstar reads version {VERSION}")]
    Version(u32),
    #[error("is of another {0}: {1}. Give this run a log of its own")]
    Other(&'static str, String),
    #[error("is damaged in line {0}")]
    Damaged(usize),
    #[error("gives one word two different answers, the second in line {0}")]
    TwoAnswers(usize),
}

/// An open log, which no other run can open meanwhile.
pub struct Log(File);

impl Log {
    /// Opens or starts a log, and reads its answers.
    pub fn open(path: &Path, heading: &Heading) -> Result<(Self, Answers), LogError> {
        let mut file = (OpenOptions::new().read(true).append(true).create(true)).open(path)?;
        // A file system without locks is no reason to refuse.
        if flock(&file, FlockOperation::NonBlockingLockExclusive) == Err(Errno::WOULDBLOCK) {
            return Err(LogError::Locked);
        }
        let own = line(&Marked {
            nlstar_log: VERSION,
            heading,
        });
        let (mut answers, mut place) = (Answers::default(), Place::default());
        let (mut reader, mut text, mut whole) = (BufReader::new(&file), Vec::new(), 0);
        for number in 1.. {
            text.clear();
            reader.read_until(b'\n', &mut text)?;
            if !text.ends_with(b"\n") {
                break;
            }
            whole += text.len() as u64;
            if number == 1 {
                heading.compare(&text)?;
                continue;
            }
            let (sent, answer): (String, String) =
                serde_json::from_slice(&text).map_err(|_| LogError::Damaged(number))?;
            let is_machine = heading.way == Way::Mealy;
            if !is_machine || sent == RESET {
                place = Place::default();
            }
            if !is_machine || sent != RESET {
                let next = answers.add(place, &sent, &answer);
                place = next.map_err(|_| LogError::TwoAnswers(number))?;
            }
        }
        if whole == 0 && !own.starts_with(&text) {
            return Err(LogError::Foreign);
        }
        file.set_len(whole)?;
        if whole == 0 {
            file.write_all(&own)?;
        }
        Ok((Self(file), answers))
    }

    /// Appends lines with their answers, in one write. Nothing is buffered, so a kill loses nothing.
    pub fn append<'a>(&self, pairs: impl Iterator<Item = (&'a str, &'a str)>) -> io::Result<()> {
        let text: Vec<u8> = pairs.flat_map(|pair| line(&pair)).collect();
        (&self.0).write_all(&text)
    }
}

impl Heading {
    /// Checks that a log's first line says the same.
    fn compare(&self, line: &[u8]) -> Result<(), LogError> {
        let marked: Marked<serde_json::Value> =
            serde_json::from_slice(line).map_err(|_| LogError::Foreign)?;
        if marked.nlstar_log != VERSION {
            return Err(LogError::Version(marked.nlstar_log));
        }
        let old = Self::deserialize(marked.heading).map_err(|_| LogError::Damaged(1))?;
        let other = |what, how| Err(LogError::Other(what, how));
        if old.command != self.command {
            other("program", format!("{:?}", old.command.join(" ")))
        } else if old.letters != self.letters {
            other("alphabet", format!("{:?}", old.letters.join(" ")))
        } else if (old.way, old.prefixes) != (self.way, self.prefixes) {
            let flags = match (old.way, old.prefixes) {
                (Way::Each, _) => "--each",
                (Way::Mealy, _) => "--program with --kind mealy",
                (Way::Acceptor, true) => "--program with --prefixes",
                (Way::Acceptor, false) => "--program alone",
            };
            other("way of asking", flags.into())
        } else {
            Ok(())
        }
    }
}

fn line(value: &impl Serialize) -> Vec<u8> {
    let mut text = serde_json::to_vec(value).expect("texts and numbers can be written as JSON");
    text.push(b'\n');
    text
}
