//! Machines that are drawn like finite automata, and would be misread as such.

/// What the edges' labels show a graph to be, if it is another kind of machine.
pub fn machine(labels: &[&str], has_accepting: bool) -> Option<&'static str> {
    let lines = labels.iter().flat_map(|label| label.lines());
    let lines: Vec<&str> = lines
        .map(str::trim)
        .filter(|line| !line.is_empty())
        .collect();
    let all = |test: &dyn Fn(&str) -> bool| !lines.is_empty() && lines.iter().all(|l| test(l));
    let any = |test: &dyn Fn(&str) -> bool| lines.iter().any(|line| test(line));
    if all(&|line| probability(line).is_some()) && any(&is_chance) {
        Some("a stochastic machine, whose edges have probabilities")
    } else if all(&moves_head) {
        Some("a Turing machine")
    } else if all(&|line| uses_stack(line, has_accepting)) || (has_accepting && any(&pushes)) {
        Some("a pushdown automaton")
    } else {
        None
    }
}

/// The number at the end of `a:0.5`, `a / x : 0.5`, `a (0.5)` or `0.5`.
fn probability(line: &str) -> Option<f64> {
    let number = line
        .trim_end_matches([')', ']'])
        .rsplit([':', '(', '['])
        .next()?;
    number
        .trim()
        .parse()
        .ok()
        .filter(|number| (0.0..=1.0).contains(number))
}

/// `a:0` and `a:1` alone would be a transducer's letters.
fn is_chance(line: &str) -> bool {
    let is_fraction = probability(line).is_some_and(|number| 0.0 < number && number < 1.0);
    is_fraction || (line.contains(':') && line.ends_with("1.0"))
}

/// The two sides of a rule, and whether an arrow parts them, which no Mealy machine would have.
fn rule(line: &str) -> Option<(&str, &str, bool)> {
    let arrow = ["→", "->", ";"]
        .iter()
        .find_map(|sign| line.split_once(sign));
    let (before, after) = arrow.or_else(|| line.split_once('/'))?;
    Some((before.trim(), after.trim(), arrow.is_some()))
}

/// `0 → x, R`, `0 → R`, `0 ; x , R` or `0/x,R`.
fn moves_head(line: &str) -> bool {
    rule(line).is_some_and(|(_, after, has_arrow)| {
        let (written, direction) = after.rsplit_once(',').unwrap_or(("", after));
        let writes = written.trim().chars().count();
        matches!(direction.trim(), "L" | "R" | "S" | "N" | "←" | "→")
            && (writes == 1 || (has_arrow && writes == 0))
    })
}

/// `a, Z → AZ`, `a, Z ; AZ` or, with accepting states or ε, `a, Z / AZ`.
fn uses_stack(line: &str, has_accepting: bool) -> bool {
    rule(line).is_some_and(|(before, _, has_arrow)| {
        let is_pair = crate::syntax::comma_parts(before).len() == 2;
        is_pair && (has_arrow || has_accepting || line.contains(['ε', 'λ']))
    })
}

/// `( / push(x)`, as AALpy draws a visibly pushdown automaton.
fn pushes(line: &str) -> bool {
    rule(line).is_some_and(|(_, after, _)| after.starts_with("push("))
}
