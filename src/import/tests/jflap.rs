use super::{assert_error, assert_language, outputs, read};
use crate::import::{Content, FileFormat};
use crate::syntax::{Options, canonical};

/// The initial state 0 and the accepting state 1, with one transition between them.
fn file(kind: &str, transition: &str) -> String {
    format!(
        r#"<?xml version="1.0" encoding="UTF-8"?><!--A test.--><structure>&#13;
<type>{kind}</type><automaton>
<state id="0" name="p"><x>1.0</x><y>1.0</y><initial/><output>dark</output></state>
<state id="1" name="q"><final/><output>lit</output></state>
<transition><from>0</from><to>1</to>{transition}</transition>
</automaton></structure>"#
    )
}

fn reads(label: &str) -> String {
    file("fa", &format!("<read>{label}</read>"))
}

#[test]
fn a_label_is_a_sequence_of_letters() {
    for (label, language, notes) in [
        ("abb", "abb", &[][..]),
        ("", "ε", &[]),
        ("λ", "ε", &[]),
        ("&lt;*", "'<''*'", &[]),
        (",", "','", &[]),
        ("[0-2]", "0+1+2", &[]),
        ("\n  a\n", "a", &[]),
        ("a, bb,λ", "a+bb+ε", &["choice"]),
        ("a ", "a' '", &["space"]),
        ("login", "l o g i n", &["words mode"]),
    ] {
        assert_language(&reads(label), language, notes);
    }
    let file = FileFormat::Jflap.read(&reads("log in"), Options { words: true });
    assert!(matches!(file.unwrap().content, Content::Diagram(d) if d.letters().eq(["log in"])));
}

#[test]
fn older_and_padded_files_read_the_same() {
    let old = reads("a")
        .replace("<automaton>", "")
        .replace("</automaton>", "");
    assert_language(&old, "a", &[]);
    assert_language(&format!("\u{FEFF}\n  {}", reads("a")), "a", &[]);
    assert_language(
        &reads("a").replace("<final/>", ""),
        "a∅",
        &["No state is accepting"],
    );
}

#[test]
fn a_machines_label_is_one_input() {
    let transition = "<read>press</read><transout>on</transout>";
    assert_eq!(outputs(&file("mealy", transition), &["press"]), ["on"]);
    assert_eq!(
        outputs(&file("moore", transition), &["press"]),
        ["dark", "lit"]
    );
}

#[test]
fn an_expression_has_only_jflaps_operators() {
    let text = "<structure><type>re</type><expression>(a+!)*eps?|&lt;</expression></structure>";
    let Content::Expression(expr) = read(text).unwrap().content else {
        panic!("no expression")
    };
    assert_eq!(canonical(&expr), "(a + ε)* e p s '?' '|' '<'");
}

#[test]
fn faults_are_named_with_their_line() {
    for (text, cause) in [
        (file("pda", ""), "Line 2: This is a pushdown"),
        (file("turing", ""), "Turing"),
        (file("grammar", ""), "grammar"),
        (reads("aa*b"), "Line 5: The label aa*b is an expression"),
        (
            reads("a").replace("<to>1", "<to>7"),
            "Line 5: This names the state 7",
        ),
        (reads("a").replace("<initial/>", ""), "No state is initial"),
        (
            reads("a").replace("id=\"1\"", "id=\"0\""),
            "Line 4: Two states",
        ),
        (
            reads("a").replace("</read>", "</red>"),
            "Line 5: This is not well-formed",
        ),
        (reads("a")[..200].into(), "breaks off"),
        (file("mealy", "<read/>"), "no ε-moves"),
        ("<?xml version=\"1.0\"?><svg/>".into(), "<svg>"),
    ] {
        assert_error(&text, cause);
    }
}
