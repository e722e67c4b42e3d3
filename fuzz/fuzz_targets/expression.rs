//! Any text is an error with a place inside it, or an expression whose canonical form reads back.
//! So is any text between slashes.

#![no_main]

use nlstar::internal::{Options, canonical, parse};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let pattern = format!("/{text}/");
    for (text, words) in [(text, false), (text, true), (&pattern, false)] {
        let options = Options { words };
        let span = match parse(text, options) {
            Ok(parsed) => {
                match parse(&canonical(&parsed.expr), options) {
                    Ok(again) => assert_eq!(again.expr, parsed.expr),
                    // A range is printed letter by letter, which can pass a limit.
                    Err(error) => assert!(error.is_limit(), "{error}"),
                }
                parsed.notes.first().map(|note| note.span)
            }
            Err(error) => Some(error.span()),
        };
        assert!(span.is_none_or(|span| text.get(span.start..span.end).is_some()));
    }
});
