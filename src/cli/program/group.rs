//! A process group that ends with nlstar, however nlstar ends.

use std::io;
use std::os::unix::process::CommandExt;
use std::process::{Child, Command, Stdio};

use rustix::process::{Pid, Signal, kill_process_group};

/// Waits for the end of its input, which comes when nlstar is gone, and then kills its own group.
/// It ignores the signals that a program or a terminal may send to the whole group.
const GUARD: &str = "trap '' HUP INT QUIT TERM TTIN TTOU; read -r line; kill -s KILL 0";

/// Holds a program and all that it starts. A killed process can tidy nothing up, so the group is
/// led by a guard that outlives nlstar for a moment.
pub struct Group {
    guard: Child,
}

impl Group {
    pub fn new() -> io::Result<Self> {
        let guard = Command::new("/bin/sh")
            .args(["-c", GUARD])
            .stdin(Stdio::piped())
            .stdout(Stdio::null())
            .stderr(Stdio::null())
            .process_group(0)
            .spawn()?;
        Ok(Self { guard })
    }

    /// Starts a command in the group.
    pub fn spawn(&self, command: &mut Command) -> io::Result<Child> {
        command.process_group(self.guard.id() as i32).spawn()
    }
}

impl Drop for Group {
    fn drop(&mut self) {
        // The guard has not been waited for, so its number still is this group's.
        kill_process_group(Pid::from_child(&self.guard), Signal::KILL).ok();
        self.guard.wait().ok();
    }
}
