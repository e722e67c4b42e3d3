//! A child's three pipes, served together so that none can fill up or block past a deadline.

use std::io::{self, ErrorKind, Read, Write};
use std::os::fd::AsFd;
use std::process::Child;
use std::time::Duration;

use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::io::{Errno, ioctl_fionbio};

/// The bytes of a program's error output that are kept.
const ERRORS_KEPT: usize = 2_000;
/// The bytes read at a time.
const CHUNK: usize = 4_096;

/// A running child. A pipe that has closed is taken out of it.
pub struct Pipes {
    pub child: Child,
    /// What has still to be sent.
    pub input: Vec<u8>,
    /// What it has printed, and nobody has taken yet.
    pub output: Vec<u8>,
    /// The end of its error output.
    pub errors: Vec<u8>,
}

impl Pipes {
    pub fn new(child: Child) -> io::Result<Self> {
        if let Some(stdin) = &child.stdin {
            ioctl_fionbio(stdin, true)?;
        }
        Ok(Self {
            child,
            input: Vec::new(),
            output: Vec::new(),
            errors: Vec::new(),
        })
    }

    /// Sends as much of the input as fits. A child that reads no more gets no more.
    pub fn send(&mut self) {
        let Some(stdin) = self.child.stdin.as_mut().filter(|_| !self.input.is_empty()) else {
            return self.input.clear();
        };
        match stdin.write(&self.input) {
            Ok(sent) => drop(self.input.drain(..sent)),
            Err(error) if is_passing(&error) => {}
            Err(_) => self.child.stdin = None,
        }
    }

    /// Waits until a pipe is ready, at most this long, and reads what has come. Tells whether any was.
    pub fn receive(&mut self, patience: Duration) -> io::Result<bool> {
        let child = &mut self.child;
        let stdin = child.stdin.as_ref().filter(|_| !self.input.is_empty());
        let pipes = [
            (child.stdout.as_ref().map(AsFd::as_fd), PollFlags::IN),
            (child.stderr.as_ref().map(AsFd::as_fd), PollFlags::IN),
            (stdin.map(AsFd::as_fd), PollFlags::OUT),
        ];
        let mut watched: Vec<_> = (pipes.into_iter())
            .filter_map(|(pipe, flags)| Some(PollFd::from_borrowed_fd(pipe?, flags)))
            .collect();
        match poll(&mut watched, Timespec::try_from(patience).ok().as_ref()) {
            Ok(0) | Err(Errno::INTR) => return Ok(false),
            result => result?,
        };
        let mut ready = watched.iter().map(|pipe| !pipe.revents().is_empty());
        let has_output = child.stdout.is_some() && ready.next() == Some(true);
        let has_errors = child.stderr.is_some() && ready.next() == Some(true);
        if has_output {
            read(&mut child.stdout, &mut self.output);
        }
        if has_errors {
            read(&mut child.stderr, &mut self.errors);
            let excess = self.errors.len().saturating_sub(ERRORS_KEPT);
            self.errors.drain(..excess);
        }
        Ok(true)
    }
}

fn read(pipe: &mut Option<impl Read>, into: &mut Vec<u8>) {
    let mut chunk = [0; CHUNK];
    match pipe.as_mut().map(|pipe| pipe.read(&mut chunk)) {
        Some(Ok(length @ 1..)) => into.extend_from_slice(&chunk[..length]),
        Some(Err(error)) if is_passing(&error) => {}
        _ => *pipe = None,
    }
}

fn is_passing(error: &io::Error) -> bool {
    matches!(error.kind(), ErrorKind::WouldBlock | ErrorKind::Interrupted)
}
