//! A program in any language, as the one who answers a learner.

mod answers;
mod channel;
mod fault;
mod group;
mod log;
mod pipes;
mod process;
mod protocol;

use std::path::Path;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};

use nlstar::internal::{Answerer, Transcript};
use nlstar::{Alphabet, Interruption, Kind, Symbol, Word};

use self::answers::{Answers, Place};
use self::channel::{Channel, Talk};
use self::fault::Cause;
use self::fault::Fault;
use self::log::{Heading, Log, LogError};
pub use self::process::Launch;
use self::process::Process;
pub use self::protocol::Way;

/// A program with its copies, and all that it has answered.
pub struct Program {
    channel: Channel,
    alphabet: Alphabet,
    depth: u8,
    /// The first copy takes the words that are asked one at a time.
    copies: Vec<Process>,
    answers: Answers,
    /// What went wrong with words that were run ahead. It counts only if the learner gets to them.
    pending: Vec<(Place, String, Fault)>,
    /// The lines of the word in hand, and where they lead among the answers.
    sent: Vec<String>,
    place: Place,
    /// Whether the first copy has read just those lines since its reset.
    is_following: bool,
    /// Whether the next word is run even if its answers are known.
    is_doubted: bool,
    /// Why it stopped answering.
    pub fault: Option<Box<Fault>>,
}

impl Program {
    /// Nothing is started yet.
    pub fn new(
        launch: Launch,
        way: Way,
        prefixes: bool,
        alphabet: Alphabet,
        depth: u8,
        jobs: usize,
    ) -> Self {
        Self {
            copies: (0..jobs).map(|_| Process::new(launch.clone())).collect(),
            channel: Channel {
                launch,
                way,
                prefixes,
                log: None,
            },
            alphabet,
            depth,
            answers: Answers::default(),
            pending: Vec::new(),
            sent: Vec::new(),
            place: Place::default(),
            is_following: false,
            is_doubted: false,
            fault: None,
        }
    }

    /// Takes the answers that a log has, and writes new ones to it.
    pub fn keep_log(&mut self, path: &Path) -> Result<(), LogError> {
        let heading = Heading {
            command: self.channel.launch.words.clone(),
            way: self.channel.way,
            letters: self.alphabet.letters().to_vec(),
            prefixes: self.channel.prefixes,
        };
        let (log, answers) = Log::open(path, &heading)?;
        (self.channel.log, self.answers) = (Some(log), answers);
        Ok(())
    }

    /// A remark on a program that may be broken: an interpreter that fails also exits with 1.
    pub fn suspicion(&mut self) -> Option<String> {
        let rejects_all = self.channel.way == Way::Each && !self.answers.has("1");
        let errors = rejects_all.then(|| fault::last_errors(&self.copies[0].errors()))?;
        (!errors.is_empty()).then(|| {
            format!("The program rejected every word, so it may have failed each time.{errors}")
        })
    }

    /// Starts a word.
    fn reset(&mut self) {
        self.sent.clear();
        (self.place, self.is_following) = (Place::default(), false);
    }

    /// Passes on the answer to one more line. The program hears of it only if it is new.
    fn send(&mut self, line: String, heard: &mut Transcript) -> Result<(), Interruption> {
        if self.channel.launch.stop.load(Ordering::Relaxed) {
            return Err(Interruption::Stopped);
        }
        let is_due =
            |(place, sent, _): &(Place, String, Fault)| (*place, sent) == (self.place, &line);
        if let Some(index) = self.pending.iter().position(is_due) {
            let (.., fault) = self.pending.swap_remove(index);
            return Err(self.fail(fault));
        }
        let is_new = self.answers.follow(self.place, &line).is_none();
        self.sent.push(line);
        if is_new {
            self.catch_up()?;
        }
        let known = self
            .answers
            .follow(self.place, &self.sent[self.sent.len() - 1]);
        let (answer, place) = known.ok_or(Interruption::Failed)?;
        self.place = place;
        match self.channel.way {
            Way::Mealy => heard.output(answer)?,
            Way::Acceptor | Way::Each => match protocol::answer(answer, self.channel.prefixes) {
                Ok(answer) => heard.answer(answer),
                Err(cause) => {
                    let fault = self.explain(&self.sent, (cause, String::new()));
                    return Err(self.fail(fault));
                }
            },
        }
        Ok(())
    }

    /// Has the first copy read all the lines of the word in hand.
    fn catch_up(&mut self) -> Result<(), Interruption> {
        let sent = std::mem::take(&mut self.sent);
        let (start, place) = match std::mem::replace(&mut self.is_following, true) {
            true => (sent.len() - 1, self.place),
            false => (0, Place::default()),
        };
        let talk = self
            .channel
            .talk(&mut self.copies[0], &sent[start..], start == 0);
        let result = self.file(place, &sent, start, talk);
        self.sent = sent;
        result.map_err(|(.., fault)| self.fail(*fault))
    }

    /// Files the answers to a word's lines from `start` on, which is at `place`. A fault comes
    /// with the place and the line at which it struck.
    fn file(
        &mut self,
        mut place: Place,
        lines: &[String],
        start: usize,
        Talk { answers, mut fault }: Talk,
    ) -> Result<(), (Place, usize, Box<Fault>)> {
        let mut index = start;
        for now in answers {
            match self.answers.add(place, &lines[index], &now) {
                Ok(next) => (place, index) = (next, index + 1),
                Err(earlier) => {
                    let errors = self.copies[0].errors();
                    fault = Some((Cause::TwoAnswers { earlier, now }, errors));
                    break;
                }
            }
        }
        let explain = |fault| {
            (
                place,
                index,
                Box::new(self.explain(&lines[..=index], fault)),
            )
        };
        fault.map(explain).map_or(Ok(()), Err)
    }

    /// A fault at the last of these lines.
    fn explain(&self, lines: &[String], (cause, errors): (Cause, String)) -> Fault {
        let answers = self.answers.along(&lines[..lines.len() - 1]);
        Fault {
            command: self.channel.launch.words.join(" "),
            cause,
            word: lines.join(" "),
            answers: answers.map(String::from).collect(),
            errors,
        }
    }

    fn fail(&mut self, fault: Fault) -> Interruption {
        if let Cause::Interrupted = fault.cause {
            return Interruption::Stopped;
        }
        self.fault = Some(Box::new(fault));
        Interruption::Failed
    }
}

impl Answerer for Program {
    fn kind(&self) -> Kind {
        match self.channel.way {
            Way::Mealy => Kind::Mealy,
            Way::Acceptor | Way::Each => Kind::Acceptor,
        }
    }

    fn depth(&self) -> u8 {
        if self.can_step() { self.depth } else { 0 }
    }

    fn gives_prefixes(&self) -> bool {
        self.channel.prefixes
    }

    fn ask(
        &mut self,
        word: &[Symbol],
        _: usize,
        heard: &mut Transcript,
    ) -> Result<(), Interruption> {
        let lines = self.channel.way.lines(word, &self.alphabet);
        self.reset();
        if std::mem::take(&mut self.is_doubted) {
            self.sent.clone_from(&lines);
            self.catch_up()?;
            self.reset();
        }
        lines
            .into_iter()
            .try_for_each(|line| self.send(line, heard))
    }

    fn doubt(&mut self) {
        self.is_doubted = true;
    }

    fn can_step(&self) -> bool {
        self.channel.way == Way::Mealy
    }

    fn step(&mut self, symbol: Symbol, heard: &mut Transcript) -> Result<(), Interruption> {
        self.send(self.alphabet.text(symbol).into(), heard)
    }

    fn batch(&self) -> usize {
        self.copies.len()
    }

    /// Each copy takes the next word that is left, until all are done or one has gone wrong.
    fn prefetch(&mut self, words: &[Word]) {
        let mut runs: Vec<_> = words
            .iter()
            .map(|word| self.channel.way.lines(word, &self.alphabet))
            .collect();
        let mut seen = rustc_hash::FxHashSet::default();
        runs.retain(|lines| {
            self.answers.along(lines).count() < lines.len() && seen.insert(lines.clone())
        });
        let (channel, next, has_failed) =
            (&self.channel, AtomicUsize::new(0), AtomicBool::new(false));
        let work = |copy: &mut Process| {
            let mut talks = Vec::new();
            while !has_failed.load(Ordering::Relaxed)
                && let Some(lines) = runs.get(next.fetch_add(1, Ordering::Relaxed))
            {
                let talk = channel.talk(copy, lines, true);
                has_failed.fetch_or(talk.fault.is_some(), Ordering::Relaxed);
                talks.push((lines, talk));
            }
            talks
        };
        let talks: Vec<_> = std::thread::scope(|scope| {
            let copies = self.copies.iter_mut().take(runs.len());
            let threads: Vec<_> = copies.map(|copy| scope.spawn(|| work(copy))).collect();
            threads
                .into_iter()
                .flat_map(|thread| thread.join())
                .flatten()
                .collect()
        });
        for (lines, talk) in talks {
            if let Err((place, index, fault)) = self.file(Place::default(), lines, 0, talk) {
                self.pending.push((place, lines[index].clone(), *fault));
            }
        }
    }
}

impl Drop for Program {
    fn drop(&mut self) {
        if self.fault.is_none() {
            self.copies.iter_mut().for_each(Process::dismiss);
        }
    }
}
