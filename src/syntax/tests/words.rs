use super::{PLAIN, WORDS};
use crate::syntax::{parse_letters, parse_word, plain, suffix_tokens, word_ascii, word_tokens};
use crate::word::Symbol::{Close, Letter, Name, Open};
use crate::word::{Alphabet, Word, nesting};

fn alphabet(letters: &str) -> Alphabet {
    Alphabet::new(parse_letters(letters).unwrap()).unwrap()
}

fn word(text: &str, alphabet: &Alphabet) -> Word {
    let typed = parse_word(text, alphabet, PLAIN).unwrap();
    typed
        .symbols
        .iter()
        .map(|typed| typed.symbol.unwrap())
        .collect()
}

#[test]
fn a_word_keeps_its_names_and_places() {
    let text = "𝑎z<x. <x2>x";
    let typed = parse_word(text, &alphabet("a"), PLAIN).unwrap().symbols;
    let seen: Vec<_> = typed
        .iter()
        .map(|s| (s.symbol, s.spelling.as_str(), s.span.of(text)))
        .collect();
    assert_eq!(
        seen,
        [
            (Some(Letter(0)), "a", "𝑎"),
            (None, "z", "z"),
            (Some(Open), "x", "<x."),
            (Some(Open), "2", "<"),
            (Some(Name(1)), "x", "x"),
            (Some(Name(2)), "2", "2"),
            (Some(Close), "", ">"),
            (Some(Name(1)), "x", "x"),
        ]
    );
}

#[test]
fn stray_brackets_and_numbers_make_illegal_words() {
    for text in ["a>", "<n.2", "<1.>1", "0", "><n."] {
        assert_eq!(nesting(&word(text, &alphabet("a"))), None, "{text}");
    }
}

#[test]
fn the_empty_word_has_its_spellings() {
    for text in ["", " ", "ε", "eps", "()", r"$\epsilon$"] {
        assert_eq!(word(text, &alphabet("e p s")), [], "{text}");
    }
}

#[test]
fn a_count_repeats_a_symbol_a_group_or_a_binder() {
    let letters = alphabet("a b");
    for (counted, spelled) in [
        ("ab{3}", "abbb"),
        ("(ab)^2a", "ababa"),
        ("((ab){2}b){2}", "ababbababb"),
        ("a(b){0}ε{4}", "a"),
        ("a<x.<y.x>>{2}", "a<x.<y.x>><x.<y.x>>"),
        ("<x.x{2}(a><y.y){2}y", "<x.xxa><y.ya><y.yy"),
    ] {
        assert_eq!(
            word(counted, &letters),
            word(spelled, &letters),
            "{counted}"
        );
    }
    for (text, place, cause) in [
        ("(<n.n){2}", "{2}", "must close as many"),
        ("a>{2}", "{2}", "must close as many"),
        ("a{1,2}", "{1,2}", "Remove this {1,2}"),
        ("({2})", "{2}", "Remove this {2}"),
        ("a(b", "(", "Remove this ("),
        ("ab)", ")", "Remove this )"),
        ("(a{9000}){3}", "{3}", "20,000 characters"),
        ("'long'{9000}", "{9000}", "20,000 characters"),
    ] {
        let error = parse_word(text, &letters, PLAIN).unwrap_err();
        assert_eq!(error.span().of(text), place);
        assert!(error.to_string().contains(cause), "{text}: {error}");
    }
}

#[test]
fn operators_are_not_part_of_a_word() {
    let error = parse_word("ab*", &alphabet("a b"), WORDS).unwrap_err();
    assert_eq!((error.span().of("ab*"), error.is_limit()), ("*", false));
    assert!(
        parse_word(&"<".repeat(33), &alphabet(""), PLAIN)
            .unwrap_err()
            .is_limit()
    );
}

#[test]
fn words_print_as_compactly_as_their_letters_allow() {
    let cases = [
        ("a b", "ab<n.n>", "ab⟪1.1⟫", "a b <1. 1 >"),
        ("a", "", "ε", "ε"),
        ("a", "<<12a", "⟪1.⟪2.1 2a", "<1. <2. 1 2 a"),
        ("0 1", "011", "011", "0 1 1"),
        ("1", "<n.n'1'", "⟪1.1'1'", "<1. 1 '1'"),
        ("e p s", "e p s", "e ps", "e p s"),
        ("login a", "login<s.s a", "login⟪1.1 a", "'login' <1. 1 a"),
        ("a b ab", "ab 'ab'", "a b 'ab'", "a b 'ab'"),
    ];
    for (letters, typed, compact, ascii) in cases {
        let alphabet = alphabet(letters);
        let word = word(typed, &alphabet);
        assert_eq!(plain(&word_tokens(&word, &alphabet)), compact);
        assert_eq!(word_ascii(&word, &alphabet), ascii);
    }
    assert_eq!(
        plain(&suffix_tokens(
            &[Close, Open, Name(2), Letter(0)],
            &alphabet("a")
        )),
        "⟫⟪2a"
    );
}

#[test]
fn letters_are_listed_with_spaces_or_commas() {
    assert_eq!(
        parse_letters("c d,login, 'a b' l₁ 0").unwrap(),
        ["c", "d", "login", "a b", "l_1", "0"]
    );
    for text in ["a+b", "ε", "'a"] {
        assert!(parse_letters(text).is_err(), "{text}");
    }
}
