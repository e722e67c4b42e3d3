//! Any bytes, read as DOT, are an error or an automaton that survives a link.

#![no_main]

mod file;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| file::check(nlstar::internal::FileFormat::Dot, bytes));
