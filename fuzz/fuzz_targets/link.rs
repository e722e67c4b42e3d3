//! Whatever is read from a fragment can be written, and read again without a warning.

#![no_main]

use nlstar::internal::{read_link, write_link};

libfuzzer_sys::fuzz_target!(|fragment: &str| {
    let link = read_link(fragment).link;
    let again = read_link(&write_link(&link));
    assert_eq!((again.link, again.warnings), (link, vec![]));
});
