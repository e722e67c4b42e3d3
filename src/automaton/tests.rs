use proptest::prelude::*;

use super::*;
use crate::limit::Limit;
use crate::syntax::{self, Options};
use crate::testing::{balanced_words, expressions, language, letters, matches, seeded};
use crate::word::Alphabet;

/// The number of states that some word tells apart, by Moore's refinement.
fn distinguishable_states(automaton: &Automaton) -> usize {
    let start = |q| 2 * usize::from(automaton.depth(q)) + usize::from(automaton.is_accepting(q));
    let mut class: Vec<usize> = automaton.states().map(start).collect();
    for _ in automaton.states() {
        let row = |q: State| {
            let targets = automaton.transitions(q).map(|(_, to)| class[to as usize]);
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
