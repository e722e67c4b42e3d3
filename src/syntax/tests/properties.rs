use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::{PLAIN, WORDS, reading};
use crate::syntax::print::quote;
use crate::syntax::{
    Expr, Options, canonical, expr_tokens, parse, parse_letters, parse_word, plain, word_ascii,
    word_tokens,
};
use crate::testing::seeded;
use crate::word::{Alphabet, Symbol, Word};

/// Letters that could be taken for something else.
const LETTERS: &[&str] = &[
    "a", "b", "e", "p", "s", "n", "0", "1", "12", "a1", "ab", "eps", "ε", "λ", "Ø", "l_1", "l_in",
    "_", "_x", "a_b_c", "login", "α", "字", "é", "q\u{307}", "\u{301}", "a b", "'", "\"", "'\"",
    "＇", "\\", "<b>", "50%", "+", "$", "😀",
];

/// Expressions whose names are not yet confined to the binders around them.
fn shapes() -> impl Strategy<Value = Expr> {
    let leaf = prop_oneof![
        1 => select(vec![Expr::Empty, Expr::Epsilon]),
        4 => select(LETTERS).prop_map(|letter| Expr::Letter(letter.into())),
        2 => (0..6u8).prop_map(Expr::Name),
    ];
    leaf.prop_recursive(5, 24, 3, |inner| {
        let parts = prop::collection::vec(inner.clone(), 2..4);
        prop_oneof![
            parts.clone().prop_map(Expr::Union),
            parts.clone().prop_map(Expr::Intersection),
            parts.prop_map(Expr::Concat),
            inner.clone().prop_map(|body| Expr::Complement(body.into())),
            inner.clone().prop_map(|body| Expr::Binder(body.into())),
            (inner, 0..3u32, prop::option::of(0..2u32)).prop_map(|(body, min, more)| {
                Expr::Repeat {
                    body: body.into(),
                    min,
                    max: more.map(|more| min + more),
                }
            }),
        ]
    })
}

/// Writes a shape fully bracketed, taking each spelling and each binder's name from `picks`.
fn spell(expr: &Expr, names: &[String], picks: &mut impl Iterator<Item = Index>) -> String {
    let mut pick = |spellings: &str| {
        let spellings: Vec<_> = spellings.split('¦').collect();
        picks
            .next()
            .map_or(spellings[0], |index| *index.get(&spellings))
            .to_owned()
    };
    let (before, between, after, bound) = match *expr {
        Expr::Empty => return pick(r"∅¦Ø¦{}¦\emptyset¦\varnothing"),
        Expr::Name(index) if !names.is_empty() => {
            return names[usize::from(index) % names.len()].clone();
        }
        Expr::Epsilon | Expr::Name(_) => return pick(r"ε¦ϵ¦λ¦()¦eps¦\varepsilon"),
        Expr::Letter(ref letter) => return quote(letter),
        Expr::Union(_) => (pick("("), pick(r"+¦|¦∪¦\cup ¦\mid "), pick(")"), None),
        Expr::Intersection(_) => (pick("("), pick(r"&¦∩¦\cap "), pick(")"), None),
        Expr::Concat(_) => (
            pick(r"(¦\left("),
            pick(r" ¦·¦.¦\cdot ¦\,"),
            pick(")¦）"),
            None,
        ),
        Expr::Complement(_) => (pick(r"(~¦(¬¦(\neg "), pick(""), pick(")"), None),
        Expr::Repeat { min, max, .. } => {
            let operator = match (min, max) {
                (0, None) => pick(r"*¦∗¦⋆¦^*¦^{*}¦^\star¦^\ast¦{0,}"),
                (1, None) => pick("^+¦⁺¦{1,}"),
                (_, None) => format!("{{{min},}}"),
                (_, Some(max)) if max == min => pick(&format!("{{{min}}}¦^{min}¦{{{min},{min}}}")),
                (_, Some(max)) => format!("{{{min},{max}}}"),
            };
            (pick("("), pick(""), operator + ")", None)
        }
        Expr::Binder(_) => {
            let name = format!("{}{}", pick("¦n¦sid¦x_¦9¦名"), names.len() + 1);
            let open = pick(r"<¦⟨¦〈¦‹¦⟪¦«¦\langle ");
            (
                format!("{open}{name}."),
                pick(""),
                pick(r">¦⟩¦〉¦›¦⟫¦»¦\rangle"),
                Some(name),
            )
        }
    };
    let names: Vec<_> = names.iter().cloned().chain(bound).collect();
    let parts: Vec<_> = expr
        .children()
        .iter()
        .map(|part| spell(part, &names, picks))
        .collect();
    before + &parts.join(&between) + &after
}

fn plainly(shape: &Expr) -> String {
    spell(shape, &[], &mut std::iter::empty())
}

/// A legal word, which tends to nest past level 10 so that names have two digits.
fn word_of(moves: &[Index], alphabet: &Alphabet) -> Word {
    let mut depth = 0;
    let next = |index: &Index| {
        let mut legal: Vec<_> = alphabet.signature(13).legal(depth).collect();
        legal.extend(vec![
            Symbol::Open;
            if depth < 13 { usize::from(depth) } else { 0 }
        ]);
        let symbol = *index.get(&legal);
        depth = symbol.after(depth);
        symbol
    };
    moves.iter().map(next).collect()
}

fn junk() -> impl Strategy<Value = String> {
    let pieces =
        r"a n 1 0 eps < > <n. ( ) [ ] { } - , + & ~ * ^ _ . ' “ ” \ $ \mathsf \cup ₁ ² é 𝑎 {2,";
    let piece = prop_oneof![
        8 => select(pieces.split(' ').chain([" ", "\u{301}", "\u{200B}"]).collect::<Vec<_>>()).prop_map(String::from),
        1 => any::<char>().prop_map(String::from),
    ];
    prop::collection::vec(piece, 0..10).prop_map(|pieces| pieces.concat())
}

proptest! {
    #![proptest_config(seeded(512))]

    #[test]
    fn printed_expressions_read_back_in_either_mode(shape in shapes()) {
        let expr = parse(&plainly(&shape), PLAIN).unwrap().expr;
        for text in [canonical(&expr), plain(&expr_tokens(&expr))] {
            for options in [PLAIN, WORDS] {
                let parsed = parse(&text, options).unwrap();
                prop_assert_eq!((&parsed.expr, parsed.notes), (&expr, vec![]), "{}", text);
            }
        }
    }

    #[test]
    fn spellings_and_bound_names_do_not_matter(shape in shapes(), picks in prop::collection::vec(any::<Index>(), 60), words: bool) {
        let text = spell(&shape, &[], &mut picks.into_iter());
        prop_assert_eq!(reading(&text, Options { words }), reading(&plainly(&shape), PLAIN), "{}", text);
    }

    #[test]
    fn printed_words_read_back_in_either_mode(
        letters in prop::collection::vec(select(LETTERS), 0..5),
        moves in prop::collection::vec(any::<Index>(), 0..40),
    ) {
        let alphabet = Alphabet::new(letters).unwrap();
        let word = word_of(&moves, &alphabet);
        for text in [word_ascii(&word, &alphabet), plain(&word_tokens(&word, &alphabet))] {
            for options in [PLAIN, WORDS] {
                let typed = parse_word(&text, &alphabet, options).unwrap();
                let read: Option<Word> = typed.symbols.iter().map(|typed| typed.symbol).collect();
                prop_assert_eq!(read.as_ref(), Some(&word), "{}", text);
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(4096))]

    #[test]
    fn any_text_is_read_or_has_an_error_inside_it(text in junk(), words: bool) {
        let options = Options { words };
        let parsed = parse(&text, options);
        if let Ok(parsed) = &parsed {
            prop_assert_eq!(&parse(&canonical(&parsed.expr), options).unwrap().expr, &parsed.expr);
        }
        let word = parse_word(&text, &Alphabet::new(["a", "1"]).unwrap(), options);
        for error in [parsed.err(), word.err(), parse_letters(&text).err()].into_iter().flatten() {
            prop_assert!(text.get(error.span().start..error.span().end).is_some());
        }
    }
}
