//! A file's bytes to text, however an editor saved it.

use crate::limit::{self, Limit};

/// Why some bytes are no text.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum EncodingError {
    /// There are too many.
    #[error("{0}")]
    Limit(Limit),
    /// They are in no encoding that can be told, for this reason.
    #[error("{0}")]
    Unknown(String),
}

/// The text in UTF-8, UTF-16 or UTF-32, without a byte-order mark or white space at its end.
pub fn decode(bytes: &[u8]) -> Result<String, EncodingError> {
    if bytes.len() > limit::FILE_BYTES {
        return Err(EncodingError::Limit(Limit::File));
    }
    let mut text = unicode(bytes).map_err(EncodingError::Unknown)?;
    // DOS editors end a file with Ctrl-Z.
    let is_padding = |ch: char| ch.is_whitespace() || ch == '\u{1A}';
    text.truncate(text.trim_end_matches(is_padding).len());
    Ok(text)
}

fn unicode(bytes: &[u8]) -> Result<String, String> {
    match bytes {
        [0xFF, 0xFE, 0, 0, rest @ ..] => utf32(rest, u32::from_le_bytes),
        [0, 0, 0xFE, 0xFF, rest @ ..] => utf32(rest, u32::from_be_bytes),
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes),
        _ if bytes.contains(&0) => unmarked_utf16(bytes),
        [0xEF, 0xBB, 0xBF, rest @ ..] => utf8(rest),
        _ => utf8(bytes).or_else(|cause| declared_latin1(bytes).ok_or(cause)),
    }
}

/// XML and DOT can each say near their start that they are in Latin-1.
fn declared_latin1(bytes: &[u8]) -> Option<String> {
    let text: String = bytes.iter().copied().map(char::from).collect();
    let start = text.chars().take(1_000).filter(|ch| !" \"'-".contains(*ch));
    let start = start.collect::<String>().to_ascii_lowercase();
    let values = ["encoding=", "charset="].map(|key| Some(start.split_once(key)?.1));
    let is_latin1 = |value: &str| {
        let rest = value
            .strip_prefix("latin1")
            .or(value.strip_prefix("iso88591"));
        rest.is_some_and(|rest| !rest.starts_with(|ch: char| ch.is_ascii_digit()))
    };
    values.into_iter().flatten().any(is_latin1).then_some(text)
}

fn utf8(bytes: &[u8]) -> Result<String, String> {
    String::from_utf8(bytes.into()).map_err(|error| {
        let at = error.utf8_error().valid_up_to();
        let line = 1 + bytes[..at].iter().filter(|&&byte| byte == b'\n').count();
        format!("the byte 0x{:02X} in line {line} is not UTF-8, and means something else in each code page", bytes[at])
    })
}

/// In UTF-16, each ASCII character has a zero byte, and always on the same side.
fn unmarked_utf16(bytes: &[u8]) -> Result<String, String> {
    let zeros = |side| {
        bytes
            .iter()
            .skip(side)
            .step_by(2)
            .filter(|&&byte| byte == 0)
            .count()
    };
    let text = match (zeros(0), zeros(1)) {
        (0, _) => utf16(bytes, u16::from_le_bytes).ok(),
        (_, 0) => utf16(bytes, u16::from_be_bytes).ok(),
        _ => None,
    };
    // A stray zero in other text would decode too, but hardly to anything in ASCII.
    let is_plausible =
        |text: &String| 3 * text.chars().filter(char::is_ascii).count() >= text.chars().count();
    text.filter(is_plausible)
        .ok_or("it holds the byte 0 and no byte-order mark, as pictures and other files that are not text do".into())
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, String> {
    let (pairs, rest) = bytes.as_chunks();
    let text: Result<String, _> = char::decode_utf16(pairs.iter().copied().map(unit)).collect();
    text.ok()
        .filter(|_| rest.is_empty())
        .ok_or("it starts as UTF-16, but is damaged".into())
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Result<String, String> {
    let (quads, rest) = bytes.as_chunks();
    let text: Option<String> = quads
        .iter()
        .copied()
        .map(unit)
        .map(char::from_u32)
        .collect();
    text.filter(|_| rest.is_empty())
        .ok_or("it starts as UTF-32, but is damaged".into())
}
