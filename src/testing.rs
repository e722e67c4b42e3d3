//! Generators and reference definitions that the unit tests share.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::automaton::{Automaton, Builder, State, compile};
use crate::syntax::{self, Expr, Options};
use crate::word::{Alphabet, Depth, Kind, Symbol, Word};

/// Runs a property on the same cases every time.
pub fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(2019),
        failure_persistence: None,
        ..Config::default()
    }
}

/// The alphabet of [`expressions`].
pub fn letters() -> Alphabet {
    Alphabet::new(["a", "b"]).unwrap()
}

/// Small closed expressions over [`letters`], with every operator.
pub fn expressions() -> impl Strategy<Value = Expr> {
    let leaf = prop_oneof![
        1 => Just(Expr::Empty),
        1 => Just(Expr::Epsilon),
        6 => "[ab]".prop_map(Expr::Letter),
        5 => (0..6u8).prop_map(Expr::Name),
    ];
    let tree = leaf.prop_recursive(5, 24, 3, |inner| {
        let parts = || proptest::collection::vec(inner.clone(), 2..4);
        let body = || inner.clone().prop_map(Box::new);
        let counts =
            prop_oneof![3 => Just((0, None)), 1 => (0..3u32, proptest::option::of(0..3u32))];
        prop_oneof![
            3 => parts().prop_map(Expr::Union),
            4 => parts().prop_map(Expr::Concat),
            4 => body().prop_map(Expr::Binder),
            3 => (body(), counts).prop_map(|(body, (min, more))| {
                Expr::Repeat { body, min, max: more.map(|more| min + more) }
            }),
            1 => parts().prop_map(Expr::Intersection),
            1 => body().prop_map(Expr::Complement),
        ]
    });
    tree.prop_map(|expr| bind(expr, 0))
}

/// Makes each name one of those in scope.
fn bind(expr: Expr, depth: Depth) -> Expr {
    let each = |parts: Vec<Expr>| parts.into_iter().map(|part| bind(part, depth)).collect();
    match expr {
        Expr::Name(choice) if depth == 0 => {
            Expr::Letter(["a", "b"][usize::from(choice % 2)].into())
        }
        Expr::Name(choice) => Expr::Name(1 + choice % depth),
        Expr::Union(parts) => Expr::Union(each(parts)),
        Expr::Intersection(parts) => Expr::Intersection(each(parts)),
        Expr::Concat(parts) => Expr::Concat(each(parts)),
        Expr::Complement(body) => Expr::Complement(bind(*body, depth).into()),
        Expr::Binder(body) => Expr::Binder(bind(*body, depth + 1).into()),
        Expr::Repeat { body, min, max } => Expr::Repeat {
            body: bind(*body, depth).into(),
            min,
            max,
        },
        leaf => leaf,
    }
}

/// A minimal machine over [`letters`], made at random with up to so many states at each depth.
pub fn machine(kind: Kind, bound: Depth, states: u32, seed: u64) -> Automaton {
    let (alphabet, mut random) = (letters(), fastrand::Rng::with_seed(seed));
    let mut builder = Builder::new(kind, &alphabet);
    // Most outputs are alike, so that long words are needed to tell states apart.
    let output = |random: &mut fastrand::Rng| ["x", "x", "x", "x", "1", ""][random.usize(..6)];
    let all = 0..states * (State::from(bound) + 1);
    for state in all.clone() {
        builder.add_state(&state.to_string()).unwrap();
        match kind {
            Kind::Acceptor if state < states && random.bool() => builder.accept(state).unwrap(),
            Kind::Moore => builder.set_output(state, output(&mut random)).unwrap(),
            _ => {}
        }
    }
    for from in all {
        let depth = (from / states) as Depth;
        for symbol in alphabet.signature(bound).legal(depth) {
            let to = State::from(symbol.after(depth)) * states + random.u32(..states);
            let output = (kind == Kind::Mealy).then(|| output(&mut random));
            builder.add_transition(from, symbol, to, output).unwrap();
        }
    }
    builder.build().unwrap().automaton
}

/// Every legal word up to a length and a nesting: shortest first, then in symbol order.
pub fn legal_words(alphabet: &Alphabet, bound: Depth, length: usize) -> Vec<Word> {
    let mut words = vec![Word::new()];
    let mut next = 0;
    while let Some(word) = words.get(next).filter(|word| word.len() < length).cloned() {
        let symbols = alphabet.signature(bound).legal(crate::word::depth(&word));
        words.extend(symbols.map(|symbol| [&word[..], &[symbol]].concat()));
        next += 1;
    }
    words
}

/// The minimal automaton of an expression, over its own letters.
pub fn language(text: &str) -> (Automaton, Alphabet) {
    let expr = syntax::parse(text, Options::default()).unwrap().expr;
    let alphabet = Alphabet::new(expr.letters()).unwrap();
    (compile(&expr, &alphabet).unwrap(), alphabet)
}

/// Every balanced word up to a length and a nesting: shortest first, then in symbol order.
pub fn balanced_words(alphabet: &Alphabet, bound: Depth, length: usize) -> Vec<Word> {
    let mut words = vec![(Word::new(), 0)];
    let mut next = 0;
    while let Some((word, depth)) = words.get(next).cloned() {
        for symbol in alphabet.signature(bound).legal(depth) {
            if word.len() + usize::from(symbol.after(depth)) < length {
                words.push(([&word[..], &[symbol]].concat(), symbol.after(depth)));
            }
        }
        next += 1;
    }
    words
        .into_iter()
        .filter(|(_, depth)| *depth == 0)
        .map(|(word, _)| word)
        .collect()
}

/// Whether a word is in an expression's language, straight from the definition of that language.
pub fn matches(expr: &Expr, word: &[Symbol], alphabet: &Alphabet) -> bool {
    let is_in = |expr: &Expr, word: &[Symbol]| matches(expr, word, alphabet);
    match expr {
        Expr::Empty => false,
        Expr::Epsilon => word.is_empty(),
        Expr::Letter(letter) => word == [alphabet.symbol(letter).unwrap()],
        Expr::Name(level) => word == [Symbol::Name(*level)],
        Expr::Union(parts) => parts.iter().any(|part| is_in(part, word)),
        Expr::Intersection(parts) => parts.iter().all(|part| is_in(part, word)),
        Expr::Concat(parts) => match parts.split_first() {
            None => word.is_empty(),
            Some((head, tail)) => (0..=word.len()).any(|cut| {
                is_in(head, &word[..cut]) && is_in(&Expr::Concat(tail.to_vec()), &word[cut..])
            }),
        },
        Expr::Complement(body) => is_balanced_within(word, body.theta()) && !is_in(body, word),
        Expr::Repeat { min: 0, .. } if word.is_empty() => true,
        Expr::Repeat { max: Some(0), .. } => false,
        Expr::Repeat { body, min, max } => {
            let (fewer, max) = (min.saturating_sub(1), max.map(|max| max - 1));
            let rest = Expr::Repeat {
                body: body.clone(),
                min: fewer,
                max,
            };
            (usize::from(*min == 0)..=word.len())
                .any(|cut| is_in(body, &word[..cut]) && is_in(&rest, &word[cut..]))
        }
        Expr::Binder(body) => {
            matches!(word, [Symbol::Open, inside @ .., Symbol::Close] if is_in(body, inside))
        }
    }
}

fn is_balanced_within(word: &[Symbol], nesting: Depth) -> bool {
    let step = |height: Depth, symbol: &Symbol| match symbol {
        Symbol::Open => Some(height + 1).filter(|&height| height <= nesting),
        Symbol::Close => height.checked_sub(1),
        _ => Some(height),
    };
    word.iter().try_fold(0, step) == Some(0)
}
