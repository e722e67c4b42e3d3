//! Long words, made short enough to read and to tell apart.

use crate::syntax::{Token, TokenKind};

/// A word of so many symbols is always spelled out.
const SHORT: usize = 16;
/// A repetition gets a count if it has so many copies, and so many symbols in all.
const COPIES: usize = 3;
const STRETCH: usize = 8;
/// The most symbols in the part that is repeated.
const PERIOD: usize = 12;
/// The most tokens of one word that a sentence or a label on screen spells out.
const READABLE_TOKENS: usize = 80;

/// Writes the repetitions of a long word with counts, as in `(ab){40}a`. If it is still very long,
/// `…` takes the place of its middle.
pub fn abridge(tokens: Vec<Token>) -> Vec<Token> {
    let mut tokens = counted(tokens);
    if tokens.len() > READABLE_TOKENS {
        let middle = READABLE_TOKENS / 4..tokens.len() - READABLE_TOKENS / 4;
        tokens.splice(middle, [operator("…")]);
    }
    tokens
}

fn operator(text: impl Into<String>) -> Token {
    Token {
        kind: TokenKind::Operator,
        text: text.into(),
        level: 0,
    }
}

fn counted(tokens: Vec<Token>) -> Vec<Token> {
    if tokens.len() <= SHORT {
        return tokens;
    }
    let symbols: Vec<(usize, &Token)> = (tokens.iter().enumerate())
        .filter(|(_, token)| token.kind != TokenKind::Space)
        .collect();
    if symbols.len() <= SHORT {
        return tokens;
    }
    let (mut short, mut written, mut rest) = (Vec::new(), 0, &symbols[..]);
    while let [(start, _), ..] = *rest {
        let (period, copies) = repetition(rest).unwrap_or((1, 1));
        short.extend_from_slice(&tokens[written..start]);
        short.extend((period > 1).then(|| operator("(")));
        short.extend_from_slice(&tokens[start..=rest[period - 1].0]);
        short.extend((period > 1).then(|| operator(")")));
        short.extend((copies > 1).then(|| operator(format!("{{{copies}}}"))));
        written = rest[period * copies - 1].0 + 1;
        rest = &rest[period * copies..];
    }
    short
}

/// The shortest period with which the symbols begin to repeat, and the number of its copies.
fn repetition(symbols: &[(usize, &Token)]) -> Option<(usize, usize)> {
    (1..=PERIOD.min(symbols.len())).find_map(|period| {
        let pairs = symbols.iter().zip(&symbols[period..]);
        let copies = 1 + pairs.take_while(|(a, b)| a.1 == b.1).count() / period;
        (copies >= COPIES && copies * period >= STRETCH).then_some((period, copies))
    })
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::syntax::{self, Options};
    use crate::testing::{letters, seeded};
    use crate::word::{Alphabet, Word};

    fn shown(text: &str, alphabet: &Alphabet) -> (Word, String) {
        let typed = syntax::parse_word(text, alphabet, Options::default()).unwrap();
        let word: Word = typed.symbols.iter().flat_map(|s| s.symbol).collect();
        let tokens = abridge(syntax::word_tokens(&word, alphabet));
        (word, tokens.into_iter().map(|token| token.text).collect())
    }

    #[test]
    fn only_long_words_get_counts() {
        let show = |text: String| shown(&text, &letters()).1;
        assert_eq!(show("a".repeat(16)), "a".repeat(16));
        assert_eq!(show("a".repeat(17)), "a{17}");
        assert_eq!(show("ab".repeat(500) + "a"), "(ab){500}a");
        assert_eq!(show(format!("bb<n.{}>", "n ".repeat(20))), "bb⟪1.1{20}⟫");
        assert_eq!(show("<n.n a>".repeat(6)), "(⟪1.1a⟫){6}");
        let spaced = Alphabet::new(["in", "out"]).unwrap();
        let text = "'in' 'out' ".repeat(9) + "'in'";
        assert_eq!(shown(&text, &spaced).1, "(in out){9} in");
    }

    #[test]
    fn a_word_without_repetitions_loses_its_middle() {
        // Thue and Morse's word has no part three times in a row.
        let letter = |n: u32| ['a', 'b'][n.count_ones() as usize % 2];
        let text: String = (0..100).map(letter).collect();
        let ends = format!("{}…{}", &text[..20], &text[80..]);
        assert_eq!(shown(&text, &letters()).1, ends);
    }

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn a_word_with_counts_reads_back(
            parts in proptest::collection::vec(("[ab]{1,3}|<n\\.[abn]{0,2}>", 1..9usize), 1..4),
        ) {
            let text: String = parts.iter().map(|(part, copies)| part.repeat(*copies)).collect();
            let (word, short) = shown(&format!("ab{text}"), &letters());
            prop_assume!(!short.contains('…'));
            prop_assert_eq!(shown(&short, &letters()).0, word);
        }
    }
}
