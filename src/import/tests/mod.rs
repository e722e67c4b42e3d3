mod dot;
mod jflap;
mod round_trip;

use super::{Compiled, Content, Error, File, FileFormat, decode};
use crate::automaton::compile;
use crate::syntax::{Options, parse};
use crate::word::{Alphabet, Symbol};

fn read(text: &str) -> Result<File, Error> {
    let format = FileFormat::of(text).unwrap_or_else(|| panic!("no file: {text}"));
    format.read(text, Options::default())
}

fn compiled(text: &str) -> (Compiled, Alphabet) {
    let file = read(text).unwrap_or_else(|error| panic!("{text}: {error}"));
    let Content::Diagram(diagram) = file.content else {
        panic!("no automaton: {text}")
    };
    let alphabet = Alphabet::new(diagram.letters()).unwrap();
    (diagram.compile(&alphabet).unwrap(), alphabet)
}

/// The file has the expression's letters and language, and one note for each of `notes`.
fn assert_language(text: &str, expression: &str, notes: &[&str]) {
    let (file, alphabet) = compiled(text);
    let parsed = parse(expression, Options::default()).unwrap();
    assert_eq!(alphabet.letters(), parsed.letters, "{text}");
    assert_eq!(
        file.automaton,
        compile(&parsed.expr, &alphabet).unwrap(),
        "{text}"
    );
    assert_notes(text, notes);
}

fn assert_notes(text: &str, notes: &[&str]) {
    let given = read(text).unwrap().notes;
    let says = |(note, part): (&super::Note, &&str)| note.message.contains(part);
    assert!(
        given.len() == notes.len() && given.iter().zip(notes).all(says),
        "{text}: {given:?}"
    );
}

/// A machine's outputs on some letters.
fn outputs(text: &str, letters: &[&str]) -> Vec<String> {
    let (file, alphabet) = compiled(text);
    let symbol = |letter: &&str| alphabet.symbol(letter).expect(letter);
    let word: Vec<Symbol> = letters.iter().map(symbol).collect();
    file.automaton
        .outputs(&word)
        .into_iter()
        .map(String::from)
        .collect()
}

fn assert_error(text: &str, part: &str) {
    let error = read(text).expect_err(text).to_string();
    assert!(error.contains(part), "{text}: {error}");
}

#[test]
fn what_reads_as_an_expression_is_no_file() {
    for text in [
        "digraph {a}",
        "digraph",
        "<structure>",
        r#"{"a", "b"}*"#,
        "graph+",
        "//",
    ] {
        assert_eq!(FileFormat::of(text), None, "{text}");
    }
}

#[test]
fn a_file_may_be_copied_with_its_markdown_fence() {
    let text = "```dot\ndigraph { p [root=true, peripheries=2]; p -> p [label=a] }\n```\n";
    assert_language(text, "a*", &[]);
}

#[test]
fn the_work_that_a_file_took_is_told() {
    let work = |edges: &str| {
        let (file, _) = compiled(&format!(
            "digraph {{ p [root=true]; q [peripheries=2]; {edges} }}"
        ));
        (file.determinised, file.minimised, file.completed)
    };
    assert_eq!(work("edge [label=a]; p -> q -> p"), (false, false, false));
    assert_eq!(work("edge [label=a]; p -> q"), (false, false, true));
    assert_eq!(work("edge [label=a]; p -> q -> p; r"), (false, true, false));
    assert_eq!(
        work("p -> r [label=a]; p -> s [label=b]; {r s} -> q [label=a]"),
        (false, true, false)
    );
    assert_eq!(
        work("p -> p [label=\"a,b\"]; p -> q [label=a]"),
        (true, false, false)
    );
}

#[test]
fn json_faults_have_a_line() {
    let json = |initial, to| {
        format!(
            "{{\"version\": 1, \"letters\": [\"a\", \"b\"], \"automaton\": {{\n\"initial\": {initial},\n\"states\": [{{\"accepting\": false}}, {{\"accepting\": true}}],\n\"transitions\": [\n{{\"from\": 1, \"symbol\": {{\"letter\": \"a\"}}, \"to\": {to}}}]}}}}"
        )
    };
    assert_language(&json("1", "1"), "a* + b∅", &[]);
    assert_language(&format!("// saved\n{}", json("1", "1")), "a* + b∅", &[]);
    assert_error(&json("1", "7"), "Line 5: This names the state 7");
    assert_error(&json("2", "1"), "Line 2: This names the state 2");
    assert_error(&json("1", "\"q\""), "Line 5: This is not the JSON");
    assert_error(&json("1", "1")[..70], "breaks off");
    assert_error(&json("1", "1").replacen('1', "2", 1), "version 2");
    assert_error(r#"{"states": ["q0"]}"#, "missing field `automaton`");
}

#[test]
fn latin_1_is_read_only_where_a_file_declares_it() {
    let declared = b"<?xml version=\"1.0\" encoding=\"ISO-8859-1\"?><a>\xE9</a>";
    assert!(decode(declared).unwrap().contains('é'));
    assert!(
        decode(b"digraph { charset=latin1; \xE9 }")
            .unwrap()
            .contains('é')
    );
    assert!(decode(b"<?xml version=\"1.0\" encoding=\"ISO-8859-15\"?>\xA4").is_err());
    assert!(decode(b"digraph { \xE9 }").is_err());
}

#[test]
fn a_file_that_would_exhaust_the_machine_is_past_a_limit() {
    let names: String = (0..2_000).map(|number| format!("q{number} ")).collect();
    for text in [
        format!("digraph {{ a=b; {}", "{".repeat(100_000)),
        format!("digraph {{ {{{names}}} -> {{{names}}} }}"),
        format!(
            "digraph {{ a -> b [label=\"{}\"] }}",
            "a–z,".repeat(200_000)
        ),
        format!("digraph {{ a -> b {} }}", " ".repeat(20_000_000)),
    ] {
        assert!(read(&text).unwrap_err().is_limit());
    }
    assert_error(
        &format!("<structure>{}", "<a>".repeat(100_000)),
        "breaks off",
    );
    let laughs =
        "<?xml version=\"1.0\"?>\n<!DOCTYPE a [<!ENTITY b \"c\">]><structure>&b;</structure>";
    assert_error(laughs, "Line 2: The file has a DOCTYPE");
}
