//! Percent-encoding that survives Markdown and chat programs, and decoding that survives damage.

pub fn encode(text: &str) -> String {
    let spell = |byte: u8| match byte {
        b'-' | b'.' | b'_' => char::from(byte).into(),
        _ if byte.is_ascii_alphanumeric() => char::from(byte).into(),
        _ => escaped(byte),
    };
    text.bytes().map(spell).collect()
}

fn escaped(byte: u8) -> String {
    format!("%{byte:02X}")
}

/// Escapes final punctuation, which programs that detect links take for part of the sentence.
pub fn protect_end(fragment: String) -> String {
    match fragment.as_bytes() {
        [start @ .., last @ (b'-' | b'.' | b'_')] => {
            fragment[..start.len()].to_owned() + &escaped(*last)
        }
        _ => fragment,
    }
}

/// The byte that two hexadecimal digits spell.
pub fn hex_byte(digits: &[u8]) -> Option<u8> {
    let digit = |at: usize| char::from(*digits.get(at)?).to_digit(16);
    Some((digit(0)? * 16 + digit(1)?) as u8)
}

/// The text, and whether all of it could be read. A `+` is a plus. A `%` that starts no escape is
/// itself, as someone writing `'50%'` by hand means it, unless the text breaks off there.
pub fn decode(text: &str) -> (String, bool) {
    let (mut rest, mut bytes, mut is_whole) = (text.as_bytes(), Vec::new(), true);
    while let Some((&first, after)) = rest.split_first() {
        rest = after;
        match hex_byte(after) {
            _ if first != b'%' => bytes.push(first),
            Some(byte) => {
                bytes.push(byte);
                rest = &after[2..];
            }
            None if after.iter().all(u8::is_ascii_hexdigit) => (rest, is_whole) = (&[], false),
            None => bytes.push(first),
        }
    }
    match std::str::from_utf8(&bytes) {
        Ok(text) => (text.into(), is_whole),
        // Damage in the middle stays visible as U+FFFD, so that the parser points at it.
        Err(_) => (
            String::from_utf8_lossy(&bytes)
                .trim_end_matches('\u{FFFD}')
                .into(),
            false,
        ),
    }
}
