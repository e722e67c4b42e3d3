//! One copy of the program: a line goes in, and a line or an exit status comes back in time.

use std::process::{Command, ExitStatus, Stdio};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use signal_hook::consts::SIGINT;
use signal_hook::flag;

use super::fault::Cause;
use super::group::Group;
use super::pipes::Pipes;

/// How long an answer is waited for, unless told otherwise.
const TIMEOUT: Duration = Duration::from_secs(10);
/// The most bytes in an answer.
const LONGEST_ANSWER: usize = 65_536;
/// How long a wait goes on without a look at Ctrl-C and at the child's status.
const SLICE: Duration = Duration::from_millis(50);
/// The first wait for the status of a child whose pipes have closed.
const MOMENT: Duration = Duration::from_micros(20);
/// How long a program may take to tidy up once its input has ended.
const GRACE: Duration = Duration::from_secs(1);

/// How a program is started, and how long it is waited for.
#[derive(Clone)]
pub struct Launch {
    /// The program and its arguments.
    pub words: Vec<String>,
    pub timeout: Duration,
    /// Set by Ctrl-C.
    pub stop: Arc<AtomicBool>,
}

/// It starts when it is first asked, so a run that its log answers starts nothing.
pub struct Process {
    launch: Launch,
    group: Option<Group>,
    running: Option<Pipes>,
}

impl Process {
    pub fn new(launch: Launch) -> Self {
        Self {
            launch,
            group: None,
            running: None,
        }
    }

    /// Sends a line to the running program, and reads one.
    pub fn exchange(&mut self, line: &str) -> Result<String, Cause> {
        let deadline = Instant::now().checked_add(self.launch.timeout);
        let pipes = match &mut self.running {
            Some(pipes) => pipes,
            running => running.insert(self.launch.start(&mut self.group)?),
        };
        pipes.input.extend(line.bytes().chain([b'\n']));
        let mut has_ended = false;
        while !pipes.output.contains(&b'\n') {
            if pipes.output.len() > LONGEST_ANSWER {
                return Err(Cause::Endless);
            }
            pipes.send();
            let is_idle = !pipes.receive(SLICE)?;
            // Something that it started may hold its output open after it has ended.
            if pipes.child.stdout.is_none() || (is_idle && has_ended) {
                return Err(Cause::Ended(self.launch.status(pipes, deadline)?));
            }
            has_ended = is_idle && pipes.child.try_wait()?.is_some();
            self.launch.check(deadline, &pipes.output)?;
        }
        let text = String::from_utf8(std::mem::take(&mut pipes.output))
            .map_err(|error| Cause::NotText(error.as_bytes().escape_ascii().to_string()))?;
        match text.split_once('\n') {
            Some((answer, "")) => Ok(answer.trim_end_matches('\r').to_owned()),
            _ => Err(Cause::SeveralLines(text)),
        }
    }

    /// Runs the program anew with a line as all of its input.
    pub fn run(&mut self, line: &str) -> Result<ExitStatus, Cause> {
        let deadline = Instant::now().checked_add(self.launch.timeout);
        let pipes = self.running.insert(self.launch.start(&mut self.group)?);
        pipes.input.extend(line.bytes().chain([b'\n']));
        self.launch.status(pipes, deadline)
    }

    /// The end of its error output.
    pub fn errors(&mut self) -> String {
        let Some(pipes) = &mut self.running else {
            return String::new();
        };
        // What it wrote just before it failed may still be in the pipe.
        let deadline = Instant::now() + SLICE;
        while pipes.receive(Duration::ZERO).unwrap_or(false) && Instant::now() < deadline {}
        String::from_utf8_lossy(&pipes.errors).into_owned()
    }

    /// Ends the program's input, and gives it a moment to end by itself.
    pub fn dismiss(&mut self) {
        if let Some(pipes) = &mut self.running {
            let deadline = Instant::now() + GRACE;
            self.launch.status(pipes, Some(deadline)).ok();
        }
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        self.group = None;
        if let Some(Pipes { child, .. }) = &mut self.running {
            // It may have left its group.
            child.kill().ok();
            child.wait().ok();
        }
    }
}

impl Launch {
    /// Splits a command into words as a shell would. From now on the first Ctrl-C only sets
    /// `stop`, and the second ends nlstar.
    pub fn new(command: &str, timeout: Option<Duration>) -> Result<Self, String> {
        let words = shlex::split(command)
            .ok_or("The command has a quote or a backslash that nothing ends.")?;
        let Some(first) = words.first() else {
            return Err("The command is empty.".into());
        };
        // Between quotes they are ordinary arguments.
        let is_bare = |sign: &str| {
            words.iter().any(|word| word == sign)
                && command.split_whitespace().any(|word| word == sign)
        };
        let operator = ["|", "||", "&&", ";", "<", ">", ">>", "2>&1"]
            .into_iter()
            .find(|sign| is_bare(sign));
        if let Some(sign) =
            operator.or((first.contains('=') && !first.contains('/')).then_some(first))
        {
            return Err(format!(
                "The command is run without a shell, so {sign} means nothing in it. Put it inside sh -c '…'."
            ));
        }
        let stop = Arc::default();
        (flag::register_conditional_default(SIGINT, Arc::clone(&stop)))
            .and_then(|_| flag::register(SIGINT, Arc::clone(&stop)))
            .map_err(|error| format!("Ctrl-C cannot be handled: {error}."))?;
        Ok(Self {
            words,
            timeout: timeout.unwrap_or(TIMEOUT),
            stop,
        })
    }

    fn start(&self, group: &mut Option<Group>) -> Result<Pipes, Cause> {
        let group = match group {
            Some(group) => group,
            None => group.insert(Group::new()?),
        };
        let mut command = Command::new(&self.words[0]);
        (command.args(&self.words[1..]))
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped());
        let child = group.spawn(&mut command).map_err(Cause::Unstarted)?;
        Ok(Pipes::new(child)?)
    }

    /// Sends the rest of a child's input, ends it, and waits for the child to end.
    fn status(&self, pipes: &mut Pipes, deadline: Option<Instant>) -> Result<ExitStatus, Cause> {
        let mut patience = SLICE;
        loop {
            pipes.send();
            if pipes.input.is_empty() {
                pipes.child.stdin = None;
            }
            if let Some(status) = pipes.child.try_wait()? {
                return Ok(status);
            }
            self.check(deadline, &[])?;
            // A child's end closes its pipes a moment before its status can be had.
            patience = match pipes.receive(patience)? {
                true => MOMENT,
                false => SLICE.min(2 * patience),
            };
            pipes.output.clear();
        }
    }

    fn check(&self, deadline: Option<Instant>, printed: &[u8]) -> Result<(), Cause> {
        if self.stop.load(Ordering::Relaxed) {
            Err(Cause::Interrupted)
        } else if deadline.is_some_and(|deadline| Instant::now() > deadline) {
            let printed = String::from_utf8_lossy(printed).into_owned();
            Err(Cause::Silent(self.timeout, printed))
        } else {
            Ok(())
        }
    }
}
