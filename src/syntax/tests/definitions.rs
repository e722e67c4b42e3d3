use super::{PLAIN, WORDS, reading};
use crate::syntax::parse;

#[test]
fn a_use_stands_for_its_body_in_parentheses() {
    for (text, same) in [
        ("D = a + b\nD* a D", "(a+b)*a(a+b)"),
        ("D* a; D ::= a + b;", "(a+b)*a"),
        (
            "L ≜ a +\n  b\n  + c\r\n\r\nM := (L\nL)*",
            "((a+b+c)(a+b+c))*",
        ),
        ("L &= a \\\\\nM \\triangleq LL", "aa"),
        ("A = a; AB = b; ABA", "ba"),
        ("A = a\n{0,1}* A", "(0+1)*a"),
        ("E₁ = a; E_1 E_{1} E_12", "a a E_12"),
        ("B = n a; <n. B <n. B>>", "<n. na <m. ma>>"),
        ("B = 1 a; <1. B>", "<n. na>"),
        ("n = a; <n. n> n", "<m. m> a"),
        ("B = <n. n>; 01", "01"),
        ("A = a+b; ~A*", "~(a+b)*"),
        ("D = /\\d/ # a digit\nD '.' D", "[0-9] '.' [0-9]"),
        ("# even\n(aa)* # it's (pairs\n", "(aa)*"),
        ("'=' '#' ';'\n{2}", "'=' '#' ';'{2}"),
    ] {
        assert_eq!(reading(text, PLAIN), reading(same, PLAIN), "{text}");
    }
    assert_eq!(
        reading("get_all = get*; get_all put", WORDS),
        "'get'* 'put'"
    );
}

#[test]
fn sigma_is_the_targets_letters_and_those_of_its_own_definition() {
    let letters = |text| parse(text, PLAIN).unwrap().letters.concat();
    assert_eq!(letters("X = z; a*"), "a");
    assert_eq!(letters("X = /z/; a*"), "a");
    assert_eq!(letters("Σ = {a, B}; B = {b, c}; L = a*"), "abc");
}

#[test]
fn the_target_is_the_definition_that_no_other_uses() {
    for text in ["A = a; L = AA", "L = AA; A = a", "Σ = {a, b}; L = aa"] {
        let parsed = parse(text, PLAIN).unwrap();
        assert_eq!((reading(text, PLAIN), parsed.notes), ("a a".into(), vec![]));
    }
    let [note] = &parse("A = a; B = b # two", PLAIN).unwrap().notes[..] else {
        panic!("there should be one note")
    };
    let mended = &note.mend.as_ref().unwrap().text;
    assert_eq!(reading(mended, PLAIN), "a");
    assert_eq!(parse(mended, PLAIN).unwrap().notes, []);
}

#[test]
fn errors_name_the_definitions() {
    for (text, marked, cause) in [
        ("A = a B; B = b A + ε", "A", "A → B → A"),
        ("S = a S b + ε; a", "S", "S → S"),
        ("A = a; A = b; A", "A", "A is defined twice"),
        ("A = ; A", "A", "A is empty"),
        ("A = a; A; b c", "b c", "second statement"),
        ("A = a B = b", "=", "one name before"),
        ("A = (a\nB = b", "(", "never closed"),
        ("A = a +\nB = b", "+", "union"),
        ("U = a**(; b", "(", "never closed"),
        ("D = 0; <n. D>", "0", "quote"),
    ] {
        let error = parse(text, PLAIN).expect_err(text);
        assert_eq!(error.span().of(text), marked, "{text}");
        assert!(error.to_string().contains(cause), "{text}: {error}");
    }
}

#[test]
fn doubling_and_long_chains_are_past_a_limit() {
    let lines = |count, uses: usize| -> String {
        let line = |at| format!("A{} = {}\n", at + 1, format!("A{at} ").repeat(uses));
        "A0 = ab\n".to_owned() + &(0..count).map(line).collect::<String>()
    };
    assert!(parse(&lines(10, 2), PLAIN).is_ok() && parse(&lines(150, 1), PLAIN).is_ok());
    for text in [lines(40, 2), lines(1_000, 1)] {
        assert!(parse(&text, PLAIN).unwrap_err().is_limit());
    }
}

#[test]
fn a_name_that_is_free_at_only_one_use_gets_a_note_without_a_mend() {
    let notes = parse("B = n; <n. B> B", PLAIN).unwrap().notes;
    assert!(
        matches!(&notes[..], [note] if note.mend.is_none()),
        "{notes:?}"
    );
}
