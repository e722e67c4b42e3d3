//! The `nlstar` program: it parses flags and prints, and decides nothing.

mod cli;

fn main() -> std::process::ExitCode {
    cli::main().into()
}
