//! Short forms for the long inputs and outputs of real machines.

use rustc_hash::{FxHashMap, FxHashSet};
use serde::Serialize;

/// Names are shortened only if one of them has more characters than this.
const LONG: usize = 10;
/// A name or a word of so many characters is short enough as it is.
const SHORT: usize = 5;
/// The most words of a name whose initials are kept.
const INITIALS: usize = 4;

/// A name, and what stands for it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct ShortForm {
    /// Letters and digits, so that it can be typed.
    pub short: String,
    /// The input or output as the machine has it.
    pub full: String,
}

/// The short forms of a machine. Each list is in the order of the full names.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Legend {
    /// Those of the inputs.
    pub inputs: Vec<ShortForm>,
    /// Those of the outputs.
    pub outputs: Vec<ShortForm>,
}

impl Legend {
    /// No two inputs, and no two outputs, are written alike.
    pub fn new(inputs: Vec<&str>, outputs: Vec<&str>) -> Self {
        Self {
            inputs: short_forms(inputs),
            outputs: short_forms(outputs),
        }
    }

    /// Whether every name is written in full.
    pub fn is_empty(&self) -> bool {
        self.inputs.is_empty() && self.outputs.is_empty()
    }

    /// An input's short form, if it has one.
    pub fn input(&self, full: &str) -> Option<&str> {
        find(&self.inputs, full)
    }

    /// An output as it is shown.
    pub fn output<'a>(&'a self, full: &'a str) -> &'a str {
        find(&self.outputs, full).unwrap_or(full)
    }

    /// The input that a short form stands for.
    pub fn full_input(&self, short: &str) -> Option<&str> {
        Some(&self.inputs.iter().find(|form| form.short == short)?.full)
    }
}

fn find<'a>(forms: &'a [ShortForm], full: &str) -> Option<&'a str> {
    let index = forms.binary_search_by(|form| form.full.as_str().cmp(full));
    Some(&forms[index.ok()?].short)
}

/// Each name gets the first of its candidates that no other name wants just as much; or a number.
fn short_forms(mut names: Vec<&str>) -> Vec<ShortForm> {
    names.sort_unstable();
    names.dedup();
    let length = |name: &str| name.chars().count();
    if names.iter().all(|name| length(name) <= LONG) {
        return Vec::new();
    }
    let mut taken: FxHashSet<String> = names.iter().map(|&name| name.to_owned()).collect();
    let mut uses = FxHashMap::default();
    for word in names.iter().flat_map(|name| words(name)) {
        *uses.entry(word).or_insert(0) += 1;
    }
    names.retain(|name| length(name) > SHORT);
    let candidates: Vec<_> = names.iter().map(|name| candidates(name, &uses)).collect();
    let mut chosen: Vec<Option<String>> = vec![None; names.len()];
    for rank in 0..CANDIDATES {
        let mut wanted: FxHashMap<&str, Vec<usize>> = FxHashMap::default();
        let open = candidates
            .iter()
            .enumerate()
            .filter(|&(index, _)| chosen[index].is_none());
        for (index, own) in open {
            wanted.entry(&own[rank]).or_default().push(index);
        }
        for (short, rivals) in wanted {
            // A short form of one character could be taken for a part of another.
            if rivals.len() == 1 && length(short) > 1 && taken.insert(short.to_owned()) {
                chosen[rivals[0]] = Some(short.to_owned());
            }
        }
    }
    let mut numbers: FxHashMap<&str, u32> = FxHashMap::default();
    let mut forms = Vec::new();
    for ((full, mut chosen), [stem, ..]) in names.iter().zip(chosen).zip(&candidates) {
        while chosen.is_none() {
            let number = numbers.entry(stem).and_modify(|n| *n += 1).or_insert(1);
            chosen = Some(format!("{stem}{number}")).filter(|short| taken.insert(short.clone()));
        }
        forms.extend(chosen.map(|short| ShortForm {
            short,
            full: (*full).to_owned(),
        }));
    }
    forms
}

const CANDIDATES: usize = 4;

/// The ways to shorten a name, the best first. What stands in brackets matters least.
fn candidates(name: &str, uses: &FxHashMap<&str, usize>) -> [String; CANDIDATES] {
    let head = words(name.split('(').next().unwrap_or(name));
    let all = words(name);
    let initial = name.chars().find(|ch| ch.is_alphabetic());
    [(&head, 1), (&all, 1), (&all, 2), (&all, 3)].map(|(words, width)| {
        let start = |word: &str, count| word.chars().take(count).collect::<String>();
        let short = match &words[..] {
            [word] if word.chars().count() <= SHORT => (*word).to_owned(),
            [word] => start(word, 2 + width),
            _ => {
                let rarest = rarest(words, uses, INITIALS / width.min(2));
                rarest.map(|word| capital(&start(word, width))).collect()
            }
        };
        // A form that begins with a digit would read as a name.
        if short.starts_with(char::is_alphabetic) {
            short
        } else {
            format!("{}{short}", initial.unwrap_or('x').to_ascii_uppercase())
        }
    })
}

/// The words that fewest other names have, in their own order.
fn rarest<'a>(
    words: &[&'a str],
    uses: &FxHashMap<&str, usize>,
    most: usize,
) -> impl Iterator<Item = &'a str> {
    let mut places: Vec<(usize, &str)> = words.iter().copied().enumerate().collect();
    places.sort_by_key(|(_, word)| uses[word]);
    places.truncate(most);
    places.sort_unstable();
    places.into_iter().map(|(_, word)| word)
}

fn capital(word: &str) -> String {
    let mut chars = word.chars();
    let first = chars.next().map(|first| first.to_ascii_uppercase());
    first
        .into_iter()
        .chain(chars.map(|ch| ch.to_ascii_lowercase()))
        .collect()
}

/// The distinct words of a name. Signs part them, and so do the humps of `ClientHello2`.
fn words(name: &str) -> Vec<&str> {
    let mut words = Vec::new();
    for run in name.split(|ch: char| !ch.is_alphanumeric()) {
        let pairs = run.chars().zip(run.char_indices().skip(1));
        let is_hump = |a: char, b: char| {
            (a.is_lowercase() && b.is_uppercase()) || a.is_numeric() != b.is_numeric()
        };
        let cuts = pairs
            .filter(|&(a, (_, b))| is_hump(a, b))
            .map(|(_, (at, _))| at);
        let mut start = 0;
        for end in cuts.chain([run.len()]) {
            words.push(&run[start..end]);
            start = end;
        }
    }
    let mut seen = FxHashSet::default();
    words.retain(|word| !word.is_empty() && seen.insert(*word));
    words
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    fn shortened(names: &[&str]) -> String {
        let forms = short_forms(names.to_vec());
        let shown = names.iter().map(|name| find(&forms, name).unwrap_or(name));
        shown.collect::<Vec<_>>().join(" ")
    }

    #[test]
    fn long_names_become_their_initials_and_short_ones_stay() {
        assert_eq!(
            shortened(&["coin", "button", "espresso"]),
            "coin button espresso"
        );
        assert_eq!(
            shortened(&["ClientKeyExchange", "Finished", "Empty"]),
            "CKE Fin Empty"
        );
        assert_eq!(
            shortened(&["ACK(V,V,0)", "SYN+ACK(V,V,0)", "RCV"]),
            "ACK SA RCV"
        );
        assert_eq!(shortened(&["RST(NEXT,ZERO)", "RST(ZERO,ZERO)"]), "RNZ RZ");
        assert_eq!(shortened(&["feature_req", "feature_rsp"]), "FeRe FeRs");
        assert_eq!(shortened(&["???????????", "!!!!!!!!!!!"]), "X2 X1");
    }

    proptest! {
        #![proptest_config(seeded(300))]

        #[test]
        fn no_two_names_are_shown_alike(names in proptest::collection::btree_set("[abA1é (]{0,14}", 0..30)) {
            let legend = Legend::new(Vec::new(), names.iter().map(String::as_str).collect());
            let shown: FxHashSet<&str> = names.iter().map(|name| legend.output(name)).collect();
            prop_assert_eq!(shown.len(), names.len());
        }
    }
}
