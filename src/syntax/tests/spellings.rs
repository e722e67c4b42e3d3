use super::{PLAIN, WORDS, reading};
use crate::syntax::{Expr, expr_tokens, parse, plain};

/// Each line is a canonical form and then its spellings, separated by `¦`.
const SPELLINGS: &str = r#"
a b <1. 1*> ¦ ab<n.n*> ¦ ab<1*> ¦ ab⟨n.n∗⟩ ¦ ab«n . n⋆» ¦ a.b.<sid.sid*> ¦ 𝑎𝑏⟨𝑛.𝑛∗⟩ ¦ ａｂ＜ｎ．ｎ＊＞
a b <1. 1*> ¦ $$a\,b\langle \mathsf{n}.\ \mathsf{n}^{\ast}\rangle$$ ¦ \(a \cdot b\left\langle n_1. n₁^*\right\rangle\)
a b <1. 1*> ¦ ab<user_id. user_id*> ¦ ab<7.7*> ¦ (a(b))<n.(n)**> ¦ a\hspace{2mm}b<n.{n}^\star>
a + b + c ¦ a|b∪c ¦ a\mid(b\cup c) ¦ [abc] ¦ [a-c] ¦ [a, b-c] ¦ [a'b'c]
a + b & c ~d* ¦ a+(b∩(c¬(d*))) ¦ a+b\cap c\neg d* ¦ a+b\&c~~~d*
~a b ¦ ~ab ¦ (~a)b
~(~a) ¦ ¬(¬a)
a^+ ¦ a⁺ ¦ a^{+} ¦ a{1,} ¦ a^+^+
a* ¦ a^+? ¦ a?⁺ ¦ a{0,}
(a*)* ¦ (a^*)^*
a{12} ¦ a^12 ¦ a^{12} ¦ a¹² ¦ a { 12 , 12 }
((a{0,3}){2,})? ¦ a{,3}{2,}?
ε ¦ ϵ ¦ λ ¦ () ¦ \epsilon ¦ \varepsilon ¦ \lambda ¦ eps ¦ epsilon ¦ 𝜀
s t e p s ¦ steps
∅ ¦ Ø ¦ {} ¦ \{\} ¦ \emptyset ¦ \varnothing
<1. ε> ¦ <> ¦ <n.> ¦ <eps>
<1. <2. 2 1>> ¦ <<21>> ¦ <n.<nn. nnn>> ¦ <2.<1.12>>
<1. <2. 2> 1> ¦ <n.<n.n>n>
<1. 1> ¦ <eps. eps> ¦ <λ.λ>
<1. '1' 1 'n1'> ¦ <n. "1" n ‘n1’>
<1. '0' + '1'> ¦ <['0'-1]> ¦ <['0'-'1']>
<1. 1 + a> ¦ <n.[na]>
<1. <2. 1 + 2>> ¦ <<[1-2]>>
(0 + 1)* 1 1 ¦ [01]*11
l_1 l_{12} l_{in} l_i n ¦ l₁l_12l_{\mathrm{in}}l_in ¦ 'l_1' l₁₂ lᵢₙ lᵢn
α 字 h ¦ \alpha字ℎ
δ + 'ε' + ζ ¦ [δ-ζ]
"it's" '"' “'"” ¦ “it's” ‘"’ „'"“
"#;

#[test]
fn every_spelling_gives_the_canonical_form() {
    for line in SPELLINGS.trim().lines() {
        let spellings: Vec<_> = line.split(" ¦ ").collect();
        for typed in &spellings {
            assert_eq!(reading(typed, PLAIN), spellings[0], "{typed}");
        }
        assert_eq!(reading(spellings[0], WORDS), spellings[0]);
    }
}

#[test]
fn invisible_differences_do_not_count() {
    assert_eq!(
        reading("\u{FEFF}a\u{A0}\u{2009}b\r\n<n\u{200B}n.nn>\n", PLAIN),
        "a b <1. 1>"
    );
    assert_eq!(reading("e\u{301}* '\u{200B}e\u{301}'", PLAIN), "é* é");
    assert_eq!(reading("\u{212B}A\u{30A}", PLAIN), "Å Å");
    assert_eq!(reading("\u{1112}\u{1161}\u{11AB}*", PLAIN), "한*");
    assert_eq!(reading("q\u{307}\u{323}*", PLAIN), "q\u{323}\u{307}*");
}

#[test]
fn words_mode_makes_each_run_one_symbol() {
    assert_eq!(
        reading("(login <s. (s read_all)* logout>)* eps", WORDS),
        "('login' <1. (1 'read_all')* 'logout'>)* ε"
    );
    assert_eq!(
        reading("[get put a-b] l_{in} l_in λόγος", WORDS),
        "('get' + 'put' + a + b) l_{in} l_{in} 'λόγος'"
    );
}

#[test]
fn the_page_gets_the_papers_brackets() {
    let expr = parse("ab<n.n*>", PLAIN).unwrap().expr;
    assert_eq!(plain(&expr_tokens(&expr)), "a b ⟨1. 1*⟩");
}

#[test]
fn the_tree_stays_low() {
    fn height(expr: &Expr) -> usize {
        1 + expr.children().iter().map(height).max().unwrap_or(0)
    }
    let nested = |open: &str, close: &str| format!("{}a{}", open.repeat(200), close.repeat(200));
    let texts = [
        format!("a{}", "*".repeat(19_999)),
        format!("a{}", "?^+".repeat(6_000)),
        format!("{}a", "~".repeat(19_999)),
        "a{2}?".repeat(3_000),
        nested("a+a&a~(", ")*"),
    ];
    for text in texts {
        assert!(height(&parse(&text, PLAIN).unwrap().expr) <= 1_001);
    }
    for text in [
        format!("a{}", "{2}".repeat(201)),
        nested("(", "){2}{2}{2}"),
        nested("((", "))"),
    ] {
        assert!(parse(&text, PLAIN).unwrap_err().is_limit());
    }
}
