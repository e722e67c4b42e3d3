mod definitions;
mod docs;
mod errors;
mod habits;
mod properties;
mod spellings;
mod words;

use super::{Options, canonical, parse};

const PLAIN: Options = Options { words: false };
const WORDS: Options = Options { words: true };

fn reading(text: &str, options: Options) -> String {
    match parse(text, options) {
        Ok(parsed) => canonical(&parsed.expr),
        Err(error) => panic!("{text}: {error}"),
    }
}
