//! Whatever is read from a fragment can be written, and read again without a warning.
//! Any bytes, packed as an automaton, are refused or open as DOT.

#![no_main]

use base64::prelude::{BASE64_URL_SAFE_NO_PAD, Engine};
use miniz_oxide::deflate::compress_to_vec_zlib;
use nlstar::internal::{read_link, write_link};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // No mutation of a fragment would get past zlib's checksum.
    let packed = BASE64_URL_SAFE_NO_PAD.encode(compress_to_vec_zlib(bytes, 0));
    let text = read_link(&format!("file=a1.{packed}"))
        .link
        .settings
        .expression;
    assert!(text.is_empty() || text.starts_with("digraph"));

    let Ok(fragment) = str::from_utf8(bytes) else {
        return;
    };
    let link = read_link(fragment).link;
    let again = read_link(&write_link(&link));
    assert!(again.warnings.is_empty());
    // Of a long file, only the automaton is carried.
    assert!(again.link == link || write_link(&link).contains("file=a1."));
});
