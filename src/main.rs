//! The `nlstar` program: it parses flags and prints, and decides nothing.

#[cfg(feature = "cli")]
mod cli;

#[cfg(feature = "cli")]
fn main() -> std::process::ExitCode {
    cli::main().into()
}

/// The page's core is linked as this program, which only brings in the library's binding. Cargo
/// would skip link-time optimisation for a `cdylib` that is a Rust library too.
#[cfg(not(feature = "cli"))]
fn main() {
    use nlstar as _;
    #[cfg(not(target_family = "wasm"))]
    eprintln!("error: this nlstar was built without its feature `cli`");
}
