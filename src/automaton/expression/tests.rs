use proptest::prelude::*;

use super::{TooLarge, read_back};
use crate::automaton::{Automaton, compile};
use crate::syntax::{Expr, Options, canonical, parse};
use crate::testing::{expressions, seeded};
use crate::word::Alphabet;

fn minimal(expr: &Expr) -> (Automaton, Alphabet) {
    let alphabet = Alphabet::new(expr.letters()).unwrap();
    (compile(expr, &alphabet).unwrap(), alphabet)
}

/// The expression read back, once it is seen to have the same language and no `~` or `&`.
fn round_trip(expr: &Expr) -> Result<String, TooLarge> {
    let (automaton, alphabet) = minimal(expr);
    let back = read_back(&automaton, &alphabet)?;
    let text = canonical(&back);
    assert_eq!(compile(&back, &alphabet).unwrap(), automaton, "{text}");
    assert!(!text.contains(['~', '&']), "{text}");
    Ok(text)
}

fn typed(text: &str) -> Result<String, TooLarge> {
    round_trip(&parse(text, Options::default()).unwrap().expr)
}

#[test]
fn small_languages_come_back_readable() {
    let cases = [
        ("ab<n.n*>", "a b <1. 1*>"),
        ("<n.<m.m>* n <k.k*> n>", "<1. <2. 2>* 1 <2. 2*> 1>"),
        ("a∅", "∅"),
        ("∅*", "ε"),
        ("(a*b*)*", "(a + b)*"),
        ("(a+b)*abb", "(a + b)* a b b"),
        ("<n.a>+<m.m>", "<1. a + 1>"),
        ("ε+aa*", "a*"),
        ("a*&~(aa)*", "a (a a)*"),
        ("<n.(a+n)* n (a+n){9}>", "<1. (a + 1)* 1 (a + 1){9}>"),
        ("a{2,3000}", "a{2,3000}"),
        ("(abc){900}", "(a b c){900}"),
    ];
    for (text, expected) in cases {
        assert_eq!(typed(text).as_deref(), Ok(expected), "{text}");
    }
}

#[test]
fn every_case_comes_back() {
    let files = [
        include_str!("../../../tests/cases/languages.jsonl"),
        include_str!("../../../tests/cases/boolean.jsonl"),
    ];
    for line in files.iter().flat_map(|file| file.lines()) {
        let case: serde_json::Value = serde_json::from_str(line).unwrap();
        let text = case["expression"].as_str().unwrap();
        assert!(typed(text).is_ok(), "{text}");
    }
}

#[test]
fn counts_stay_within_what_can_be_typed() {
    assert_eq!(typed("a{10000}a{5}").as_deref(), Ok("a{10000} a{5}"));
}

#[test]
fn a_language_with_no_short_expression_is_refused() {
    // Counting two letters at once makes a torus, whose expressions grow exponentially.
    assert_eq!(typed("(b*(ab*){16})* & (a*(ba*){16})*"), Err(TooLarge));
}

proptest! {
    #![proptest_config(seeded(512))]

    #[test]
    fn the_language_is_kept(expr in expressions()) {
        prop_assert!(round_trip(&expr).is_ok());
    }
}
