//! The text of a file, however an editor saved it.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use nlstar::internal::{FILE_BYTES, decode_file};

use super::failure::Failure;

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
        .take(FILE_BYTES as u64 + 1)
        .read_to_end(&mut bytes)
        .map_err(unreadable)?;
    Ok(decode_file(&bytes, &name)?)
}

/// Whether a text that stands in an expression's place looks more like the name of a file.
pub fn is_name(text: &str) -> bool {
    let path = Path::new(text);
    let is_known = |extension: &str| ["dot", "gv", "jff", "json"].contains(&extension);
    let extension = path.extension().and_then(|extension| extension.to_str());
    extension.is_some_and(|extension| is_known(extension) || path.is_file())
}
