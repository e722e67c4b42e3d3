//! Any text between slashes is an error with a place inside it, or an expression that reads back.

#![no_main]

use nlstar::internal::{Options, canonical, parse};

libfuzzer_sys::fuzz_target!(|pattern: &str| {
    let (text, options) = (format!("/{pattern}/"), Options::default());
    match parse(&text, options) {
        Ok(parsed) => match parse(&canonical(&parsed.expr), options) {
            Ok(again) => assert_eq!(again.expr, parsed.expr),
            Err(error) => assert!(error.is_limit(), "{error}"),
        },
        Err(error) => assert!(text.get(error.span().start..error.span().end).is_some()),
    }
});
