//! Results for a person at a terminal.

use std::io::{self, Write};

use nlstar::internal::{Reading, Token, Trace, TransitionRow, word_ascii};
use nlstar::{Alphabet, Automaton, Counts, Word};
use unicode_width::UnicodeWidthStr;

pub fn queries(counts: Counts) -> String {
    let tests = match counts.tests {
        0 => String::new(),
        tests => format!(", {tests} tests"),
    };
    format!(
        "{} membership, {} equivalence{tests}",
        counts.membership, counts.equivalence
    )
}

/// A machine's own text, without the tabs and line breaks that would pass for ours.
pub fn one_line(text: &str) -> String {
    let spell = |ch: char| match ch.is_control() {
        true => ch.escape_default().to_string(),
        false => ch.to_string(),
    };
    text.chars().map(spell).collect()
}

/// What a run came to.
pub struct Learned<'a> {
    pub reading: &'a Reading,
    pub alphabet: &'a Alphabet,
    pub automaton: &'a Automaton,
    pub counterexamples: &'a [Word],
    pub counts: Counts,
    /// What the tests say, if there were any.
    pub verdict: Option<String>,
}

pub fn steps(trace: &Trace, out: &mut impl Write) -> io::Result<()> {
    let width = trace.steps().to_string().len();
    for index in 0..trace.steps() {
        let sentence = one_line(&trace.step(index).sentence.to_string());
        writeln!(out, "{index:>width$}. {sentence}")?;
    }
    let legend = trace.legend();
    if !legend.is_empty() {
        let forms = legend.inputs.iter().chain(&legend.outputs);
        let lines = forms.map(|form| vec![form.short.clone(), one_line(&form.full)]);
        writeln!(out)?;
        columns(&Vec::from_iter(lines), out)?;
    }
    writeln!(out)
}

pub fn outcome(outcome: &Learned, rows: &[TransitionRow], out: &mut impl Write) -> io::Result<()> {
    let is_machine = outcome.automaton.kind().is_machine();
    let live = rows.iter().filter(|row| !row.state.dead).count();
    let fact = |name: &str, value: String| vec![name.to_owned(), value];
    let mut facts = vec![
        fact("Reads as", outcome.reading.summary()),
        fact(
            if is_machine { "Inputs" } else { "Letters" },
            if outcome.reading.letters.is_empty() {
                "none".into()
            } else {
                listed(&outcome.reading.letters)
            },
        ),
        fact(
            "States",
            match is_machine {
                true => rows.len().to_string(),
                false => format!("{} ({live} live)", rows.len()),
            },
        ),
        fact("Queries", queries(outcome.counts)),
    ];
    let depth = outcome.automaton.bound();
    if depth > 0 {
        facts.insert(2, fact("Depth", depth.to_string()));
    }
    for (index, word) in outcome.counterexamples.iter().enumerate() {
        facts.push(fact(
            &format!("Counterexample {}", index + 1),
            word_ascii(word, outcome.alphabet),
        ));
    }
    facts.extend(
        outcome
            .verdict
            .clone()
            .map(|verdict| fact("Tests", verdict)),
    );
    facts.retain(|fact| !fact[1].is_empty());
    columns(&facts, out)?;
    writeln!(out)?;
    let heading = ["State", "Depth", "Kind", "Transitions"]
        .map(String::from)
        .to_vec();
    let mut lines: Vec<_> = [heading]
        .into_iter()
        .chain(rows.iter().flat_map(|row| state(row, is_machine)))
        .collect();
    if depth == 0 {
        lines.iter_mut().for_each(|fields| drop(fields.remove(1)));
    }
    columns(&lines, out)
}

/// A machine's labels are long, so each of its arrows has a line of its own.
fn state(TransitionRow { state, edges }: &TransitionRow, is_machine: bool) -> Vec<Vec<String>> {
    let kinds = [
        (state.id == 0, "initial"),
        (state.accepting, "accepting"),
        (state.dead, if is_machine { "sink" } else { "dead" }),
    ];
    let kinds: Vec<_> = kinds
        .iter()
        .filter(|kind| kind.0)
        .map(|kind| kind.1)
        .collect();
    let mut arrows = Vec::new();
    for edge in edges {
        for lines in edge.lines.split_inclusive(|line| !line.continued) {
            let label: Vec<_> = lines.iter().map(ToString::to_string).collect();
            arrows.push(format!("{} → q{}", one_line(&label.join(" ")), edge.to));
        }
    }
    if !is_machine || arrows.is_empty() {
        arrows = vec![arrows.join("   ")];
    }
    let output = state
        .output
        .as_ref()
        .map(|output| format!(" / {}", one_line(output)));
    let name = format!("q{}{}", state.id, output.unwrap_or_default());
    let mut start = [name, state.depth.to_string(), kinds.join(", ")];
    let line = |arrows| [Vec::from(std::mem::take(&mut start)), vec![arrows]].concat();
    arrows.into_iter().map(line).collect()
}

fn listed(symbols: &[Token]) -> String {
    let texts: Vec<_> = symbols.iter().map(|token| token.text.as_str()).collect();
    texts.join(", ")
}

/// Writes lines of equally many fields, with the fields lined up.
pub fn columns(lines: &[Vec<String>], out: &mut impl Write) -> io::Result<()> {
    let padded = lines.first().map_or(0, |fields| fields.len() - 1);
    let widest = |column: usize| {
        lines
            .iter()
            .map(|fields| fields[column].width())
            .max()
            .unwrap_or(0)
    };
    let widths: Vec<usize> = (0..padded).map(widest).collect();
    for fields in lines {
        let pad = |(field, width): (&String, &usize)| {
            format!("{field}{}", " ".repeat(width - field.width() + 2))
        };
        let line = fields.iter().zip(&widths).map(pad).collect::<String>() + &fields[padded];
        writeln!(out, "{}", line.trim_end())?;
    }
    Ok(())
}
