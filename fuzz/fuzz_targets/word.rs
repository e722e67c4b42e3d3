//! The first line lists letters and the rest is a word. A legal word over them reads back as printed.

#![no_main]

use nlstar::internal::{
    Options, nesting, parse_letters, parse_word, plain, word_ascii, word_tokens,
};
use nlstar::{Alphabet, Word};

fn read(text: &str, alphabet: &Alphabet, words: bool) -> Option<Word> {
    let typed = parse_word(text, alphabet, Options { words }).ok()?;
    typed.symbols.iter().map(|typed| typed.symbol).collect()
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    let (letters, text) = text.split_once('\n').unwrap_or((text, text));
    let Ok(Ok(alphabet)) = parse_letters(letters).map(Alphabet::new) else {
        return;
    };
    let readings = [false, true].map(|words| read(text, &alphabet, words));
    for word in readings
        .into_iter()
        .flatten()
        .filter(|word| nesting(word).is_some())
    {
        for printed in [
            word_ascii(&word, &alphabet),
            plain(&word_tokens(&word, &alphabet)),
        ] {
            for words in [false, true] {
                assert_eq!(
                    read(&printed, &alphabet, words).as_ref(),
                    Some(&word),
                    "{printed}"
                );
            }
        }
    }
});
