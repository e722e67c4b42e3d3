use super::{PLAIN, WORDS};
use crate::syntax::{Mend, Options, Span, parse};

fn report(text: &str, span: Span, message: &str, mend: Option<Mend>) -> String {
    let marked = span.replaced(text, &format!("⟦{}⟧", span.of(text)));
    let mend = mend.map_or(String::new(), |Mend { label, text, words }| {
        let mended =
            parse(&text, Options { words }).unwrap_or_else(|error| panic!("{text}: {error}"));
        assert_eq!(mended.notes, [], "{text}");
        format!(
            "  [{label}] {text}{}\n",
            if words { " (words mode)" } else { "" }
        )
    });
    format!("{}\n  {message}\n{mend}", marked.replace('\u{7}', "␇"))
}

#[test]
fn errors_give_the_place_the_cause_and_the_mend() {
    let texts = r"|a+|(a+)b|+a|a∪|a&|&a|a~|.*|a.|*a|({,3})|(ab|ab)|<n.n|<n.(n>)|(a]|[ab|{a|\mathsf{a|<1.2>|<n.0n>|<[0-1]>|'abc|a''|a#|𝑎😀|é́%|a,b|a+$|a$b|\foo|a_|a_{}|₁|a^n|aⁿ|a{3|a{,}|a{3,2}|[z-a]|[a-]|[a-l_1]|[^a]|[]|a{10001}|[一-鿿一-鿿一-鿿一-鿿一-鿿一-鿿一-鿿一-鿿一-鿿一-鿿]";
    let reports = texts.split('|').chain(["a\u{7}"]).map(|text| {
        let error = parse(text, PLAIN).expect_err(text);
        let mend = error.mend().filter(|_| text != "<n.(n>)" && text != "(a]");
        report(text, error.span(), &error.to_string(), mend)
    });
    insta::assert_snapshot!(reports.collect::<String>());
}

#[test]
fn notes_come_with_a_mend_that_settles_them() {
    let cases = [
        ("<n.n>nan", PLAIN),
        ("<sid.sid>sid", WORDS),
        ("login<s.s>", PLAIN),
        ("<n.login n>", PLAIN),
        ("get<n.<m.nm>>", PLAIN),
        ("вход", PLAIN),
    ];
    let reports = cases.map(|(text, options)| {
        let [note] = &parse(text, options).unwrap().notes[..] else {
            panic!("{text} should have one note")
        };
        report(text, note.span, &note.message, note.mend.clone())
    });
    insta::assert_snapshot!(reports.concat());
}

#[test]
fn textbook_expressions_get_no_note() {
    for text in [
        "abcabd",
        "xyzzy",
        "αβγ",
        "<n.anb>",
        "<n.<m.<k.nmk>>>",
        "<sid.sid>",
        "0110",
        "'login'",
        "<n.n>'n'",
        "a_1m_2z_3",
    ] {
        assert_eq!(parse(text, PLAIN).unwrap().notes, [], "{text}");
    }
}

#[test]
fn limits_are_met_exactly() {
    let nested = |open: &str, close: &str, count| open.repeat(count) + &close.repeat(count);
    let cases = [
        ("字".repeat(20_000), "字".repeat(20_001), "20,000"),
        (nested("(", ")", 200), nested("(", ")", 201), "200"),
        (nested("<", ">", 32), nested("<", ">", 33), "32"),
        ("a{10000}".into(), "a^99999999999999999999".into(), "10,000"),
    ];
    for (within, past, limit) in cases {
        assert!(parse(&within, PLAIN).is_ok());
        let error = parse(&past, PLAIN).unwrap_err();
        assert!(
            error.is_limit() && error.to_string().contains(limit),
            "{error}"
        );
    }
}
