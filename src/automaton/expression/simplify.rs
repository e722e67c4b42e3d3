//! Union, concatenation and star, each with the identities that keep an expression readable.

use super::term::{Counts, Shape, Term};
use crate::limit;

/// The longest block whose repetition is noticed.
const PERIOD: usize = 12;

pub fn star(body: &Term) -> Term {
    // Under a star, `x?`, `x*` and `x^+` are all as good as `x`.
    fn bare(term: &Term) -> Term {
        match term.shape() {
            Shape::Repeat(body, counts) if counts.min <= 1 => bare(body),
            Shape::Union(parts) => parts
                .iter()
                .map(bare)
                .reduce(|x, y| union(&x, &y))
                .unwrap_or_else(Term::epsilon),
            _ => term.clone(),
        }
    }
    let has_repeats = body
        .alternatives()
        .iter()
        .any(|part| matches!(part.shape(), Shape::Repeat(..)));
    let bare = if has_repeats {
        bare(body)
    } else {
        body.clone()
    };
    Term::repeat(bare, Counts::STAR)
}

pub fn concat(left: &Term, right: &Term) -> Term {
    let mut factors = left.factors().to_vec();
    for factor in right.factors() {
        factors.push(factor.clone());
        while let Some((length, folded)) = fold_tail(&factors) {
            factors.truncate(factors.len() - length);
            factors.push(folded);
        }
    }
    Term::sequence(factors)
}

/// One factor that can replace two or more at the end, and how many it replaces.
fn fold_tail(factors: &[Term]) -> Option<(usize, Term)> {
    let (last, before) = factors.split_last()?;
    let previous = before.last()?;
    if let Some(merged) = interleaved(previous, last) {
        return Some((2, merged));
    }
    let (body, counts) = last.counted();
    if previous.counted().0 == body {
        return Some((2, added(previous, counts)?));
    }
    if before.ends_with(body.factors()) {
        return Some((body.factors().len() + 1, added(last, Counts::ONCE)?));
    }
    (2..=PERIOD.min(before.len())).find_map(|length| {
        let (before, block) = factors.split_at(factors.len() - length);
        let previous = before.last()?;
        if previous.counted().0.factors() == block {
            return Some((length + 1, added(previous, Counts::ONCE)?));
        }
        let twice = || Term::repeat(Term::sequence(block.to_vec()), Counts::exactly(2));
        before.ends_with(block).then(|| (2 * length, twice()))
    })
}

/// x{a,b} x{c,d} = x{a+c,b+d}, while the counts can be typed.
fn added(term: &Term, more: Counts) -> Option<Term> {
    let (body, counts) = term.counted();
    let min = counts.min + more.min;
    let max = counts.max.zip(more.max).map(|(a, b)| a + b);
    (max.unwrap_or(min) <= limit::REPETITION)
        .then(|| Term::repeat(body.clone(), Counts { min, max }))
}

/// x* (y x*)* = (x* y)* x* = (x + y)*
fn interleaved(left: &Term, right: &Term) -> Option<Term> {
    let ((first, Counts::STAR), (second, Counts::STAR)) = (left.counted(), right.counted()) else {
        return None;
    };
    let (x, y) = match (first.factors(), second.factors()) {
        (_, [y @ .., last]) if last == left => (first, y),
        ([head, y @ ..], _) if head == right => (second, y),
        _ => return None,
    };
    Some(star(&union(x, &Term::sequence(y.to_vec()))))
}

pub fn union(left: &Term, right: &Term) -> Term {
    if let Some(merged) = merge(left, right) {
        return merged;
    }
    let (mut parts, left_is_optional) = required(left);
    let (more, right_is_optional) = required(right);
    for mut part in more {
        while let Some((at, merged)) = parts
            .iter()
            .enumerate()
            .find_map(|(at, old)| Some((at, merge(old, &part)?)))
        {
            parts.remove(at);
            part = merged;
        }
        parts.push(part);
    }
    if !(left_is_optional || right_is_optional) || parts.iter().any(Term::is_nullable) {
        return Term::choice(parts);
    }
    let repeated = parts
        .iter_mut()
        .find(|part| matches!(part.shape(), Shape::Repeat(_, Counts { min: 1, .. })));
    let Some(part) = repeated else {
        return Term::repeat(Term::choice(parts), Counts::OPTIONAL);
    };
    let (body, counts) = part.counted();
    *part = Term::repeat(body.clone(), Counts { min: 0, ..counts });
    Term::choice(parts)
}

/// The alternatives of a term other than a bare ε, and whether it has that too.
fn required(term: &Term) -> (Vec<Term>, bool) {
    match term.counted() {
        _ if term.factors().is_empty() => (Vec::new(), true),
        (body, Counts::OPTIONAL) => (body.alternatives().to_vec(), true),
        _ => (term.alternatives().to_vec(), false),
    }
}

/// The union of two terms as a single alternative, if they have something in common.
fn merge(left: &Term, right: &Term) -> Option<Term> {
    if left == right {
        return Some(left.clone());
    }
    if let (Shape::Binder(x), Shape::Binder(y)) = (left.shape(), right.shape()) {
        return Some(Term::binder(union(x, y)));
    }
    let ((x, a), (y, b)) = (left.counted(), right.counted());
    let reaches = |low: Counts, high: Counts| low.max.is_none_or(|max| max + 1 >= high.min);
    if x == y {
        let counts = Counts {
            min: a.min.min(b.min),
            max: a.max.zip(b.max).map(|(a, b)| a.max(b)),
        };
        return (reaches(a, b) && reaches(b, a)).then(|| Term::repeat(x.clone(), counts));
    }
    factored(left, right)
}

/// p x s + p y s = p (x + y) s
fn factored(left: &Term, right: &Term) -> Option<Term> {
    let (x, y) = (left.factors(), right.factors());
    if shared(x.first()?, y.first()?).is_none() && shared(x.last()?, y.last()?).is_none() {
        return None;
    }
    let (mut x, mut y) = (x.to_vec(), y.to_vec());
    let mut suffix = take_shared_end(&mut x, &mut y);
    for factors in [&mut x, &mut y, &mut suffix] {
        factors.reverse();
    }
    let prefix = take_shared_end(&mut x, &mut y);
    let [x, y] = [x, y].map(|factors| Term::sequence(factors.into_iter().rev().collect()));
    let parts = prefix.into_iter().chain([union(&x, &y)]).chain(suffix);
    parts.reduce(|whole, part| concat(&whole, &part))
}

/// Takes what both lists end with off them, and returns it last factor first.
fn take_shared_end(x: &mut Vec<Term>, y: &mut Vec<Term>) -> Vec<Term> {
    let mut taken = Vec::new();
    while let Some(common) = x.last().zip(y.last()).and_then(|(x, y)| shared(x, y)) {
        for factors in [&mut *x, &mut *y] {
            let Some(last) = factors.pop().filter(|last| *last != common) else {
                continue;
            };
            let (body, Counts { min, max }) = last.counted();
            let used = common.counted().1.min;
            let rest = Counts {
                min: min - used,
                max: max.map(|max| max - used),
            };
            factors.push(Term::repeat(body.clone(), rest));
        }
        taken.push(common);
    }
    taken
}

/// What two factors both begin and end with.
fn shared(left: &Term, right: &Term) -> Option<Term> {
    if left == right {
        return Some(left.clone());
    }
    let ((x, a), (y, b)) = (left.counted(), right.counted());
    let count = a.min.min(b.min);
    let is_single = x.factors().len() == 1;
    (x == y && is_single && count > 0).then(|| Term::repeat(x.clone(), Counts::exactly(count)))
}
