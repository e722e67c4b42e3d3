//! Any bytes, read as JSON, are an error or an automaton that survives a link.

#![no_main]

mod file;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| file::check(nlstar::internal::FileFormat::Json, bytes));
