//! The `nlstar` program, run as a user runs it.

mod cases;
mod compare;
mod exports;
mod files;
mod machines;
mod messages;
#[cfg(unix)]
mod programs;
mod steps;

use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::Value;

const PAPER: &str = "ab<n.n*>";

struct Finished {
    status: i32,
    out: String,
    err: String,
}

fn program(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_nlstar"));
    command.args(arguments);
    command
}

fn finish(command: &mut Command, input: &[u8]) -> Finished {
    let piped = command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    let mut child = piped.spawn().unwrap();
    // A program that has read enough may close its input early.
    child.stdin.take().unwrap().write_all(input).ok();
    let output = child.wait_with_output().unwrap();
    let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
    Finished {
        status: output.status.code().unwrap(),
        out: text(&output.stdout),
        err: text(&output.stderr),
    }
}

fn run(arguments: &[&str]) -> Finished {
    finish(&mut program(arguments), b"")
}

/// The output of a command that must succeed.
fn output(arguments: &[&str]) -> String {
    let finished = run(arguments);
    assert_eq!(finished.status, 0, "{arguments:?}: {}", finished.err);
    finished.out
}

fn learn(expression: &str, options: &[&str]) -> Value {
    serde_json::from_str(&output(
        &[&["learn", expression, "--format", "json"], options].concat(),
    ))
    .unwrap()
}
