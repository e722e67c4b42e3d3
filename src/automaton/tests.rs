use proptest::prelude::*;

use super::*;
use crate::limit::Limit;
use crate::syntax::{self, Options};
use crate::testing::{
    balanced_words, expressions, language, legal_words, letters, machine, matches, seeded,
};
use crate::word::{Alphabet, Kind, Symbol};

/// The number of states that some word tells apart, by Moore's refinement.
fn distinguishable_states(automaton: &Automaton) -> usize {
    let start = |q| usize::from(automaton.depth(q)) + 64 * usize::from(automaton.says(q).number());
    let mut class: Vec<usize> = automaton.states().map(start).collect();
    for _ in automaton.states() {
        let row = |q: State| {
            let targets = automaton
                .transitions(q)
                .map(|(symbol, to)| (class[to as usize], automaton.transition_output(q, symbol)));
            (class[q as usize], targets.collect::<Vec<_>>())
        };
        let rows: Vec<_> = automaton.states().map(row).collect();
        class = rows
            .iter()
            .map(|row| rows.iter().position(|r| r == row).unwrap())
            .collect();
    }
    class
        .iter()
        .enumerate()
        .filter(|(state, class)| state == *class)
        .count()
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn agrees_with_the_definition_of_an_expressions_language(expr in expressions()) {
        let automaton = compile(&expr, &letters()).unwrap();
        for word in balanced_words(&letters(), 3, 6) {
            prop_assert_eq!(automaton.accepts(&word), matches(&expr, &word, &letters()), "{:?}", word);
        }
    }

    #[test]
    fn is_minimal_and_complete_for_the_depth_of_its_language(expr in expressions()) {
        let automaton = compile(&expr, &letters()).unwrap();
        prop_assert_eq!(distinguishable_states(&automaton), automaton.states().len());
        let live = automaton.live();
        let depths = automaton.states().filter(|&q| live[q as usize]).map(|q| automaton.depth(q));
        prop_assert_eq!(automaton.bound(), depths.max().unwrap_or(0));
        for state in automaton.states() {
            let legal = automaton.signature().legal(automaton.depth(state));
            prop_assert!(legal.eq(automaton.transitions(state).map(|(symbol, _)| symbol)));
        }
    }

    #[test]
    fn machines_are_minimal_and_differ_first_where_their_outputs_do(is_mealy: bool, bound in 0..3u8, seed: u64) {
        let kind = if is_mealy { Kind::Mealy } else { Kind::Moore };
        let (left, right) = (machine(kind, bound, 3, seed), machine(kind, bound, 2, !seed));
        prop_assert_eq!(distinguishable_states(&left), left.states().len());
        prop_assert_eq!(first_difference(&left, &left), None);
        let first = first_difference(&left, &right);
        prop_assert_eq!(first.is_none(), left == right);
        prop_assert_eq!(&differences(&left, &right).unwrap().first_word(), &first);
        let wanted = legal_words(&letters(), bound, 4).into_iter().find(|word| left.outputs(word) != right.outputs(word));
        prop_assert_eq!(first.filter(|word| word.len() <= 4), wanted);
    }

    #[test]
    fn first_words_come_shortest_first_inside_and_outside(expr in expressions()) {
        let inside = compile(&expr, &letters()).unwrap();
        let outside = inside.complement(2.max(inside.bound())).unwrap();
        let all = balanced_words(&letters(), outside.bound(), 5);
        for (automaton, member) in [(&inside, true), (&outside, false)] {
            let mut found = automaton.first_words(0, 6);
            found.retain(|word| word.len() <= 5);
            let wanted = all.iter().filter(|word| inside.accepts(word) == member).take(6);
            prop_assert_eq!(found, wanted.cloned().collect::<Vec<_>>());
        }
    }
}

#[test]
fn the_papers_example_has_seven_states_of_which_five_are_live() {
    let (automaton, _) = language("ab<n.n*>");
    assert_eq!(automaton.states().len(), 7);
    assert_eq!(automaton.live().iter().filter(|&&live| live).count(), 5);
}

#[test]
fn a_binder_that_no_word_uses_adds_no_depth() {
    assert_eq!(language("a+<n.∅>").0, language("a").0);
}

#[test]
fn long_repetitions_and_nested_ones_stay_small() {
    assert_eq!(language("[a-z]{10000}").0.states().len(), 10_002);
    assert_eq!(language("a{0,10000}").0.states().len(), 10_002);
    let nested = format!("{}a{}", "(".repeat(100), "b?)^+".repeat(100));
    assert_eq!(
        language(&nested).0,
        language("a(a+b)*&~((a+b)*b{101}(a+b)*)").0
    );
}

#[test]
fn automata_past_the_limits_are_refused() {
    let refusal = |text: &str| {
        let expr = syntax::parse(text, Options::default()).unwrap().expr;
        compile(&expr, &Alphabet::new(expr.letters()).unwrap()).unwrap_err()
    };
    assert_eq!(refusal("(a+b)*a(a+b){30}"), Limit::States);
    assert_eq!(refusal("((a{9999}){9999}){9999}"), Limit::States);
    assert_eq!(refusal("((a?){9999}){9}"), Limit::Compiling);
}

/// Builds from transitions between the states p, q and r, over the letters a and b.
fn build(
    kind: Kind,
    transitions: &[(State, Symbol, State, Option<&str>)],
) -> Result<Built, BuildError> {
    let alphabet = letters();
    let mut builder = Builder::new(kind, &alphabet);
    for name in ["p", "q", "r"] {
        builder.add_state(name)?;
    }
    for &(from, symbol, to, output) in transitions {
        builder.add_transition(from, symbol, to, output)?;
    }
    builder.build()
}

#[test]
fn the_builder_names_what_is_wrong() {
    use Symbol::{Close, Letter, Name, Open};
    let a = Letter(0);
    let cases: [(&[_], &str); 7] = [
        (
            &[(0, a, 1, None), (0, a, 2, None)],
            "p has two transitions for the input a",
        ),
        (
            &[(0, a, 1, None), (0, Open, 1, None)],
            "q is reached both with 0 and with 1",
        ),
        (&[(0, Close, 1, None)], "p reads ⟫"),
        (
            &[(0, Open, 1, None), (1, Name(2), 1, None)],
            "q reads the name 2",
        ),
        (&[(0, a, 7, None)], "no state with the number 7"),
        (&[(0, Letter(2), 0, None)], "not in the alphabet"),
        (
            &[(0, a, 0, Some("x"))],
            "a Moore machine has no outputs on its transitions",
        ),
    ];
    for (transitions, cause) in cases {
        let message = build(Kind::Moore, transitions).unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn a_missing_transition_leads_to_a_silent_sink() {
    let (a, b) = (Symbol::Letter(0), Symbol::Letter(1));
    let built = build(Kind::Mealy, &[(0, a, 0, Some("x"))]).unwrap();
    assert_eq!(built.missing, [(0, b)]);
    assert_eq!(built.automaton.outputs(&[a, b, a]), ["x", "", ""]);
    assert_eq!(built.automaton.sinks(), [false, true]);
}
