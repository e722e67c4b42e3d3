//! What must hold of a file in any format.

use nlstar::Alphabet;
use nlstar::internal::{FileContent, FileFormat, Options, decode_file, diagram_dot};

/// Past this, the subset construction would take all of the fuzzer's time.
const MOST_STATES: usize = 12;

pub fn check(format: FileFormat, bytes: &[u8]) {
    let Ok(text) = decode_file(bytes, "") else {
        return;
    };
    let options = Options {
        words: bytes.len() % 2 == 0,
    };
    let file = match format.read(&text, options) {
        Ok(file) => file,
        Err(error) => {
            let span = error.span().unwrap_or_default();
            return assert!(text.get(span.start..span.end).is_some());
        }
    };
    for note in &file.notes {
        assert!(text.get(note.span.start..note.span.end).is_some());
    }
    let FileContent::Diagram(diagram) = file.content else {
        return;
    };
    let alphabet = Alphabet::new(diagram.letters()).unwrap();
    // DOT cannot tell the kind of a machine without inputs, nor spell a letter with every quote.
    let is_unspellable = |letter: &str| letter.contains('“') && letter.contains('”');
    if diagram.size() > MOST_STATES
        || alphabet.letters().is_empty()
        || diagram.letters().any(is_unspellable)
    {
        return;
    }
    let dot = diagram_dot(&diagram, 'q');
    let FileContent::Diagram(again) = FileFormat::Dot.read(&dot, options).unwrap().content else {
        panic!("{dot}")
    };
    assert_eq!(Alphabet::new(again.letters()).unwrap(), alphabet, "{dot}");
    if again.size() <= MOST_STATES {
        let [first, second] = [diagram, again].map(|diagram| diagram.compile(&alphabet).unwrap());
        assert_eq!(first.automaton, second.automaton, "{dot}");
    }
}
