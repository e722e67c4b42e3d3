//! An expression from a file, however an editor saved it.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use nlstar::Limit;

use super::failure::Failure;

/// More than the longest expression takes in any encoding, with room for blank lines.
const MOST_BYTES: u64 = 1 << 20;

pub fn read(path: &Path) -> Result<String, Failure> {
    let is_stdin = path == Path::new("-");
    let name = if is_stdin {
        "standard input".into()
    } else {
        path.display().to_string()
    };
    let unreadable = |error| Failure::Usage(format!("Cannot read {name}: {error}."));
    let source: Box<dyn Read> = if is_stdin {
        Box::new(io::stdin())
    } else {
        Box::new(File::open(path).map_err(unreadable)?)
    };
    let mut bytes = Vec::new();
    source
        .take(MOST_BYTES + 1)
        .read_to_end(&mut bytes)
        .map_err(unreadable)?;
    if bytes.len() as u64 > MOST_BYTES {
        return Err(Failure::Problem(Limit::Characters.into()));
    }
    let text = decode(&bytes).map_err(|cause| {
        Failure::Usage(format!(
            "The encoding of {name} cannot be told: {cause}. Save it as UTF-8."
        ))
    })?;
    // DOS editors end a file with Ctrl-Z.
    Ok(text
        .trim_end_matches(|ch: char| ch.is_whitespace() || ch == '\u{1A}')
        .into())
}

fn decode(bytes: &[u8]) -> Result<String, String> {
    match bytes {
        [0xFF, 0xFE, 0, 0, rest @ ..] => utf32(rest, u32::from_le_bytes),
        [0, 0, 0xFE, 0xFF, rest @ ..] => utf32(rest, u32::from_be_bytes),
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes),
        _ if bytes.contains(&0) => unmarked_utf16(bytes),
        [0xEF, 0xBB, 0xBF, rest @ ..] | rest => utf8(rest),
    }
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
        .ok_or("it has zero bytes, but no byte-order mark".into())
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
