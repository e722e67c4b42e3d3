//! The quickest program that nlstar could talk to, and the least that talking to it could cost.
//!
//!     pipe serve MILLISECONDS   answers whether a line contains `a b a`, after a pause
//!     pipe ask COUNT SYMBOLS    sends that program so many words, and waits for each answer

use std::io::{BufRead, BufReader, Write, stdin, stdout};
use std::process::{Command, Stdio};
use std::time::Duration;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let arguments: Vec<String> = std::env::args().collect();
    let number: u64 = arguments[2].parse()?;
    if arguments[1] == "serve" {
        for line in stdin().lines() {
            let answer = if line?.contains("a b a") {
                "1\n"
            } else {
                "0\n"
            };
            std::thread::sleep(Duration::from_millis(number));
            stdout().write_all(answer.as_bytes())?;
        }
        return Ok(());
    }
    let mut child = Command::new(&arguments[0])
        .args(["serve", "0"])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()?;
    let mut input = child.stdin.take().ok_or("no input")?;
    let mut output = BufReader::new(child.stdout.take().ok_or("no output")?);
    let word = vec!["a"; arguments[3].parse()?].join(" ") + "\n";
    let mut answer = String::new();
    for _ in 0..number {
        input.write_all(word.as_bytes())?;
        answer.clear();
        output.read_line(&mut answer)?;
    }
    drop(input);
    child.wait()?;
    Ok(())
}
