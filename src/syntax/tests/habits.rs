use super::{PLAIN, WORDS, reading};
use crate::syntax::{canonical, parse, parse_letters, parse_over, parse_word};
use crate::word::Alphabet;

#[test]
fn sets_and_more_operators_are_read() {
    for (text, same) in [
        ("{a,b}*", "(a+b)*"),
        ("{0,1}*011", "(0+1)*011"),
        ("{1}+{00, 11}", "1+00+11"),
        ("0\\{0,1\\}^*", "0(0+1)*"),
        ("0{0,1,2}*", "0(0+1+2)*"),
        ("a{b, {c, ε}}", "a(b+c+ε)"),
        ("<1. <2. {1,2}*>>", "<<(1+2)*>>"),
        ("a∘b \\circ c", "abc"),
        ("a ∨ b \\lor c \\vee d ∧ e", "a+b+c+d&e"),
        ("∑ = {0, 1}; ∑*", "(0+1)*"),
    ] {
        assert_eq!(reading(text, PLAIN), reading(same, PLAIN), "{text}");
    }
    for text in ["{a,}", "{,a}", "{a,(b,c)}", "a{1,n}"] {
        assert!(parse(text, PLAIN).is_err(), "{text}");
    }
}

#[test]
fn a_habit_gets_a_note_whose_mend_gives_what_was_meant() {
    for (text, meant) in [
        ("Σ*1Σ*", "(0+1)*1(0+1)*"),
        ("$\\Sigma^* abc$", "(a+b+c)*abc"),
        ("(0 U 1)*0", "(0+1)*0"),
        ("(aUb)*", "(a+b)*"),
        ("0 v 1", "0+1"),
        ("a* u b*", "a*+b*"),
        ("A = a; B = b; A U B", "a+b"),
        ("a + Λ", "a+ε"),
        ("ɛ + aɛ", "ε+aε"),
        ("(0+e)1*", "(0+ε)1*"),
        ("Φ + a", "∅+a"),
        ("\\phi^*", "∅*"),
        ("L((a+b)*)", "(a+b)*"),
        ("L(a) ∪ L(b)", "a+b"),
        ("0{0,1}*1", "0(0+1)*1"),
        ("{0,1}*1{0,1}{0,1}", "(0+1)*1(0+1)(0+1)"),
        ("1{00,11}", "1(00+11)"),
        ("{0,1}*{00}", "(0+1)*00"),
        ("{0}*{1}*", "0*1*"),
        ("Σ={0,1}; Σ*{1}Σ*", "(0+1)*1(0+1)*"),
        ("{0,1}*{10,11}", "(0+1)*(10+11)"),
        ("(a+b)* \\ a*", "(a+b)* & ~(a*)"),
        ("L = b(a + b \\ a)b; LL", "b((a+b)&~a)bb((a+b)&~a)b"),
        ("0^21^3", "0{2}1{3}"),
        ("a* or b", "a*+b"),
        ("ab⟨⟨n.n*⟩⟩", "ab<n.n*>"),
        ("<<1. a <<2. 12>>>>", "<1.a<2.12>>"),
        ("\\langle\\!\\langle n. n\\rangle\\!\\rangle", "<n.n>"),
        ("(a|b)+c", "(a+b)^+c"),
        ("[0-1]+[a-b]*", "[01]^+[ab]*"),
        ("<n. (a|n)+ b>", "<n. (a+n)^+ b>"),
    ] {
        let notes = parse(text, PLAIN).unwrap().notes;
        let [note] = &notes[..] else {
            panic!("{text}: {notes:?}")
        };
        let mended = &note.mend.as_ref().unwrap().text;
        assert_eq!(reading(mended, PLAIN), reading(meant, PLAIN), "{text}");
        assert_eq!(parse(mended, PLAIN).unwrap().notes, [], "{text}");
    }
    let sigma = parse("Σ*1 U 0", PLAIN).unwrap().notes.pop().unwrap();
    assert_eq!(sigma.mend.unwrap().text, "Σ = {0, 1}; Σ*1 U 0");
    assert_eq!(parse("(get U put)*", WORDS).unwrap().notes.len(), 1);
}

#[test]
fn what_is_plainly_meant_gets_no_note() {
    for text in [
        "U + V",
        "(U D)*",
        "(L R U D)*",
        "a 'U' b",
        "(n r + u j)*",
        "Γ + Δ + Σ",
        "α + φ",
        "Σ = {a}; Σ*",
        "a+b+c+d+e",
        "L(a+b)*R",
        "L*(a)",
        "a{0,1}b",
        "[0-9]{1,3}",
        "(0+1){2,4}",
        "{0,1}{10}",
        "(0{2})*",
        "0^21",
        "a\\ b",
        "\\alpha \\ \\beta",
        "to or + on",
        "<n.<m.nm>>",
        "<<2>>",
        "<<n.n>a>",
        "⟪⟪1⟫⟫",
        "(a+ba)*ba",
        "[ab] + c",
        "a|b + c",
        "a*+b|c",
    ] {
        assert_eq!(parse(text, PLAIN).unwrap().notes, [], "{text}");
    }
}

#[test]
fn another_tools_syntax_is_an_error_with_a_mend() {
    for (text, mended) in [
        ("\\d+", "/\\d+/"),
        ("[^a]b", "/[^a]b/"),
        ("^ab*$", "/^ab*$/"),
        ("(?:a)b", "/(?:a)b/"),
        ("a.*b", "/a.*b/"),
        ("[0-9]+\\.[0-9]*", "/[0-9]+\\.[0-9]*/"),
        ("[a-z]+@[a-z]+", "/[a-z]+@[a-z]+/"),
        ("[+-]?[0-9]+", "/[+-]?[0-9]+/"),
        ("(a|b)+", "/(a|b)+/"),
        ("(a | b)+", "(a | b)^+"),
        ("1{1,0}*", "1(1+0)*"),
        ("(a|b)+$", "/(a|b)+$/"),
        ("a+$+b($+a)", "a+ε+b(ε+a)"),
        ("(a+!)b", "(a+ε)b"),
        ("(∈ | a)", "(ε | a)"),
        ("/ab", "/ab/"),
        ("D = a; D+ b D+", "D = a; D^+ b D^+"),
        ("(a+b)c+", "(a+b)c^+"),
        ("D = a\nI = D+\nI", "D = a\nI = D^+\nI"),
        ("I = a+\nJ = I b", "I = a^+\nJ = I b"),
        ("a* + b - aa", "(a* + b) & ~(aa)"),
        ("L = a*∖a; L", "L = (a*) & ~(a); L"),
        ("<n. n* \\setminus n>", "<n. (n*) & ~(n)>"),
    ] {
        let error = parse(text, PLAIN).expect_err(text);
        assert_eq!(error.mend().expect(text).text, mended);
    }
}

#[test]
fn a_grammar_is_named() {
    for text in ["S -> aS | b", "S → aS | ε", "S \\to aS"] {
        let error = parse(text, PLAIN).expect_err(text);
        assert!(error.to_string().contains("grammar"), "{text}: {error}");
    }
}

#[test]
fn slashes_hold_a_programmers_expression() {
    for (text, same) in [
        ("/(a|b)+c/", "(a+b)^+c"),
        ("/^-?\\d+$/", "'-'?[0-9]^+"),
        ("/^a$|^(?<x>b|)$/", "a+b+ε"),
        ("/z+.w?/", "z^+(w+z)w?"),
        ("/(?:ab)*?[^a]/", "(ab)*b"),
        ("/a{,2}b{2,}/g", "a{0,2}b{2,}"),
        ("/[ab]/i", "A+B+a+b"),
        ("/a\\D/", "aa"),
        ("/[^\\D2-9]/", "0+1"),
        ("/<a> #=;\\/[/]/", "'<'a'>'' ''#''='';''/''/'"),
        ("/\\s/", "␉+␊+␋+␌+␍+' '"),
        ("/e\u{301}+ε/", "é^+'ε'"),
        ("//", "ε"),
    ] {
        assert_eq!(reading(text, PLAIN), reading(same, PLAIN), "{text}");
    }
    let sigma = ["a", "b", "login"].map(String::from);
    let parsed = parse_over("/[^a]/", PLAIN, &sigma).unwrap();
    assert_eq!(canonical(&parsed.expr), "b + 'login'");
}

#[test]
fn what_slashes_cannot_hold_is_refused_by_name() {
    for (text, name) in [
        ("/(a)\\1/", "backreference"),
        ("/(?P<x>a)(?P=x)/", "backreference"),
        ("/(?<x>a)\\k<x>/", "backreference"),
        ("/(?=a)b/", "Look-around"),
        ("/(?<!a)b/", "Look-around"),
        ("/a\\b/", "word boundary"),
        ("/a^b/", "anchor"),
        ("/(^a)*/", "anchor"),
        ("/a*+a/", "possessive"),
        ("/\\p{L}/", "Unicode class"),
        ("/(a/", "unclosed group"),
        ("/a/x", "flag"),
        ("/a{10001}/", "10,000"),
        ("/a/\nb", "stands alone"),
    ] {
        let error = parse(text, PLAIN).expect_err(text).to_string();
        assert!(error.contains(name), "{text}: {error}");
    }
}

#[test]
fn words_get_notes_and_mends_too() {
    let alphabet = Alphabet::new(["a", "b"]).unwrap();
    let word = |text| parse_word(text, &alphabet, PLAIN);
    for (text, mended) in [
        ("ab⟨⟨n. n⟩⟩", "ab⟨n. n⟩"),
        ("ab<<1.1", "ab<1.1"),
        ("Λ", "ε"),
        ("ab<n n>", "ab<n. n>"),
    ] {
        assert_eq!(
            word(text).unwrap().notes[0].mend.as_ref().unwrap().text,
            mended
        );
    }
    for text in ["<1.<2.>>", "<<n.>", "ab"] {
        assert_eq!(word(text).unwrap().notes, [], "{text}");
    }
    assert_eq!(word("!").unwrap_err().mend().unwrap().text, "ε");
    // Only an expression has comments, so nothing is dropped here.
    assert!(word("a # b").is_err() && parse_letters("a # b").is_err());
}

#[test]
fn a_sign_in_a_word_is_a_letter_where_the_alphabet_has_it() {
    let read = |letters: &str, text| {
        let alphabet = Alphabet::new(letters.chars()).unwrap();
        let word = parse_word(text, &alphabet, PLAIN).unwrap();
        let spellings = word.symbols.iter().map(|symbol| &*symbol.spelling);
        let mends = word
            .notes
            .iter()
            .map(|note| &*note.mend.as_ref().unwrap().text);
        (spellings.collect::<String>(), mends.collect::<String>())
    };
    for (letters, text, spelled, mend) in [
        ("134.", "3.14", "3.14", ""),
        ("134.", "3 '.' 1.4", "3.14", ""),
        ("ab_@", "a_b@b", "a_b@b", ""),
        ("a()", "(a)()", "(a)()", ""),
        ("b<>", "<b>", "<b>", ""),
        ("ab", "a.b", "ab", ""),
        ("0123456789", "3.14", "314", "3'.'14"),
        ("ab. ", "a b.", "ab.", "a' 'b'.'"),
        ("ab ", "a ' ' b", "a b", ""),
    ] {
        assert_eq!(read(letters, text), (spelled.into(), mend.into()), "{text}");
    }
    let long = Alphabet::new(["login", "logout"]).unwrap();
    let mistyped = parse_word("login logut", &long, PLAIN).unwrap().symbols;
    assert_eq!((mistyped.len(), &*mistyped[1].spelling), (2, "logut"));
}
