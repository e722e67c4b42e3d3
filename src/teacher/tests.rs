//! Each strategy against brute force.

use std::cmp::Reverse;

use proptest::prelude::*;

use super::{Answer, ExactTeacher, Strategy as Choice, Teacher};
use crate::automaton::{Automaton, compile};
use crate::testing::{balanced_words, expressions, language, letters, seeded};
use crate::word::{self, Symbol, Word};

/// How far the brute force looks.
const LENGTH: usize = 7;
const SLACK: usize = 3;

fn counterexample(
    target: &Automaton,
    hypothesis: &Automaton,
    strategy: Choice,
    seed: u32,
) -> Option<Word> {
    let teacher = ExactTeacher::new(target)
        .strategy(strategy)
        .slack(SLACK as u32);
    teacher.seed(seed).equivalence(hypothesis).unwrap()
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn each_strategy_picks_the_word_that_its_definition_names(left in expressions(), right in expressions(), seed in any::<u32>()) {
        let (target, hypothesis) = (compile(&left, &letters()).unwrap(), compile(&right, &letters()).unwrap());
        let differs = |word: &Word| target.accepts(word) != hypothesis.accepts(word);
        let mut all = balanced_words(&letters(), 3, LENGTH);
        all.retain(differs);
        let nesting = |word: &Word| word::nesting(word).unwrap();
        let names = |word: &Word| word.iter().filter(|&&symbol| symbol == Symbol::Open).count();

        for &strategy in Choice::ALL {
            let Some(chosen) = counterexample(&target, &hypothesis, strategy, seed) else {
                prop_assert_eq!(&target, &hypothesis);
                continue;
            };
            prop_assert!(differs(&chosen));
            // A choice beyond the brute force's reach still has to beat all that are within it.
            let rivals = all.iter().chain([&chosen]);
            let shortest = rivals.clone().map(Vec::len).min().unwrap();
            let near = rivals.clone().filter(|word| word.len() <= shortest + SLACK);
            let wanted = match strategy {
                Choice::Shortest => rivals.min_by_key(|&word| (word.len(), word)),
                Choice::Longest => near.min_by_key(|&word| (Reverse(word.len()), word)),
                Choice::Deepest => rivals.min_by_key(|&word| (Reverse(nesting(word)), word.len(), word)),
                Choice::Shallowest => rivals.min_by_key(|&word| (nesting(word), word.len(), word)),
                Choice::MostNames => near.min_by_key(|&word| (Reverse(names(word)), word.len(), word)),
                Choice::FewestNames => rivals.min_by_key(|&word| (names(word), word.len(), word)),
                Choice::Random => near.into_iter().find(|&word| *word == chosen),
            };
            prop_assert_eq!(Some(&chosen), wanted, "{:?}", strategy);
        }
    }

    #[test]
    fn the_answer_p_means_that_some_member_extends_the_word(expr in expressions()) {
        let target = compile(&expr, &letters()).unwrap();
        let (mut teacher, mut without) = (ExactTeacher::new(&target), ExactTeacher::new(&target).prefix_answers(false));
        for word in balanced_words(&letters(), 2, 5) {
            for prefix in (0..=word.len()).map(|length| &word[..length]) {
                let extension = target.run(0, prefix).and_then(|state| target.first_words(state, 1).pop());
                let wanted = extension.map_or(Answer::Outside, |rest| if rest.is_empty() { Answer::Member } else { Answer::Prefix });
                prop_assert_eq!(teacher.membership(prefix), Ok(wanted));
                prop_assert_eq!(without.membership(prefix), Ok(if wanted == Answer::Prefix { Answer::Outside } else { wanted }));
            }
        }
    }
}

#[test]
fn random_reaches_every_word_within_the_slack() {
    let (target, hypothesis) = (language("a(a+b)*").0, language("ab∅").0);
    let mut seen: Vec<_> = (0..400)
        .map(|seed| counterexample(&target, &hypothesis, Choice::Random, seed))
        .collect();
    seen.sort();
    seen.dedup();
    assert_eq!(seen.len(), 1 + 2 + 4 + 8);
}

#[test]
fn strategies_search_languages_with_far_too_many_words_to_list() {
    let (target, hypothesis) = (language("(a+b){300}(a+b)*").0, language("ab∅").0);
    let longest = ExactTeacher::new(&target)
        .strategy(Choice::Longest)
        .slack(1000)
        .equivalence(&hypothesis);
    assert_eq!(longest, Ok(Some(vec![Symbol::Letter(0); 1300])));
}
