//! Whatever is exported reads back as the same automaton.

use proptest::prelude::*;
use proptest::sample::{select, subsequence};

use super::compiled;
use crate::automaton::{Automaton, Builder};
use crate::export::{self, Layout, Style};
use crate::import::Diagram;
use crate::link::{Link, read_link, write_link};
use crate::run::{Outcome, Settings, outcome_report};
use crate::testing::seeded;
use crate::word::{Alphabet, Kind, Symbol};

/// Texts that could be taken for something else in one format or another.
const TEXTS: &[&str] = &[
    "a",
    "b",
    "c",
    "d",
    "e",
    "0",
    "1",
    "2",
    "3",
    "4",
    "12",
    "ε",
    "λ",
    "eps",
    "l_1",
    "l_in",
    "l_{x}",
    "login",
    "a b",
    " ",
    " a",
    ",",
    "a,b",
    "a/b",
    "/",
    "|",
    "{x|y}",
    "(",
    ")",
    "(a",
    "f(x,y)",
    "a*",
    "a+b",
    "'",
    "\"",
    "'a'",
    "\\",
    "\\n",
    "\\lambda",
    "&",
    "&amp;",
    "<b>",
    "⟪",
    "a–e",
    "[0-9]",
    "$x$",
    "x:0.5",
    "0/1,R",
    "\t",
    "字",
    "😀",
    "a rather long letter, as real models have",
];

/// A random minimal automaton, in which some letters lead only to dead states.
fn automata() -> impl Strategy<Value = (Automaton, Alphabet)> {
    let kinds = select(vec![
        Kind::Acceptor,
        Kind::Acceptor,
        Kind::Moore,
        Kind::Mealy,
    ]);
    let letters = prop_oneof![subsequence(TEXTS, 1..6), subsequence(&TEXTS[..10], 9..=10)];
    (kinds, letters, 0..3u8, any::<u64>()).prop_map(|(kind, letters, bound, seed)| {
        let mut alphabet = Alphabet::new(letters).unwrap();
        let mut random = fastrand::Rng::with_seed(seed);
        let mut builder = Builder::new(kind, &alphabet);
        let outputs = [TEXTS, &["", "two\nlines", "x "]].concat();
        // Each depth has two states.
        for state in 0..2 * u32::from(bound + 1) {
            builder.add_state("").unwrap();
            match kind {
                Kind::Moore => builder
                    .set_output(state, random.choice(&outputs).unwrap())
                    .unwrap(),
                Kind::Acceptor if state < 2 && random.bool() => builder.accept(state).unwrap(),
                _ => {}
            }
        }
        for from in 0..2 * u32::from(bound + 1) {
            let depth = (from / 2) as u8;
            for symbol in alphabet.signature(bound).legal(depth) {
                // Most symbols go the same way, so that labels have ranges.
                let is_second = (from % 2 == 0) != (random.u8(..8) == 0);
                let to = 2 * u32::from(symbol.after(depth)) + u32::from(is_second);
                let output = (kind == Kind::Mealy).then(|| *random.choice(&outputs).unwrap());
                if symbol == Symbol::Open || random.u8(..10) > 0 {
                    builder.add_transition(from, symbol, to, output).unwrap();
                }
            }
        }
        let automaton = builder.build().unwrap().automaton;
        alphabet.has_names = automaton.bound() > 0;
        (automaton, alphabet)
    })
}

fn json(dot: &str) -> String {
    let settings = Settings {
        expression: dot.into(),
        ..Settings::default()
    };
    let target = settings.source().build().unwrap();
    let outcome = Outcome::new(&target, &settings, &mut |_| {}).unwrap();
    serde_json::to_string(&outcome_report(&target, &settings, outcome)).unwrap()
}

/// The text that a link gives back for a file whose own text is too long to carry.
fn linked(dot: &str) -> String {
    let mut link = Link::default();
    link.settings.expression = dot.to_owned() + &" ".repeat(100_001);
    read_link(&write_link(&link)).link.settings.expression
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn every_export_reads_back((automaton, alphabet) in automata(), dead: bool, boxes: bool) {
        let style = Style { dead, boxes, focus: Some(0), ..Style::default() };
        let drawn = export::dot_file(&automaton, &alphabet, 'q', &style).unwrap();
        let plain = export::diagram_dot(&Diagram::of(&automaton, &alphabet).unwrap(), 't');
        let jflap = export::jflap(&automaton, &alphabet, 'q', &Layout::default());
        prop_assert_eq!(jflap.is_ok(), automaton.bound() == 0);
        for text in [json(&plain), linked(&plain), drawn, plain].into_iter().chain(jflap) {
            let (file, letters) = compiled(&text);
            prop_assert_eq!(letters.letters(), alphabet.letters(), "{}", text);
            prop_assert_eq!(&file.automaton, &automaton, "{}", text);
        }
    }
}

#[test]
fn the_first_releases_dot_reads_back() {
    let dot = r##"digraph automaton {
  rankdir=LR;
  node [fontsize=11, width=0.5, fixedsize=shape];
  start [shape=point, style=invis, width=0.01];
  start -> q0;
  subgraph cluster_0 { label="depth 0"; q0 [label="q0", shape=doublecircle, fillcolor="#ffffff"]; }
  subgraph cluster_1 { label="depth 1"; q1 [label="q1\n‖1‖", shape=circle, style="filled"]; }
  q0 -> q1 [label="⟪", penwidth=1.6];
  q1 -> q0 [label="⟫", constraint=false];
  q1 -> q1 [label="'&amp;', '0'–'4',\na–e, login, 1"];
}"##;
    super::assert_language(dot, "<n. ('&' + ['0'-'4'] + [a-e] + 'login' + n)*>*", &[]);
}
