//! Results for a person at a terminal.

use std::io::{self, Write};

use nlstar::Counts;
use nlstar::internal::{EdgeView, Known, Outcome, Token, Trace, TransitionRow, word_ascii};
use unicode_width::UnicodeWidthStr;

pub fn queries(counts: Counts) -> String {
    format!(
        "{} membership, {} equivalence",
        counts.membership, counts.equivalence
    )
}

pub fn steps(trace: &Trace, out: &mut impl Write) -> io::Result<()> {
    let width = trace.steps().to_string().len();
    for index in 0..trace.steps() {
        writeln!(out, "{index:>width$}. {}", trace.step(index).sentence)?;
    }
    writeln!(out)
}

pub fn outcome(
    target: &Known,
    outcome: &Outcome,
    rows: &[TransitionRow],
    out: &mut impl Write,
) -> io::Result<()> {
    let live = rows.iter().filter(|row| !row.state.dead).count();
    let fact = |name: &str, value: String| vec![name.to_owned(), value];
    let mut facts = vec![
        fact("Reads as", target.reading.summary()),
        fact(
            "Letters",
            if target.reading.letters.is_empty() {
                "none".into()
            } else {
                listed(&target.reading.letters)
            },
        ),
        fact("States", format!("{} ({live} live)", rows.len())),
        fact("Queries", queries(outcome.counts)),
    ];
    let depth = outcome.automaton.bound();
    if depth > 0 {
        facts.insert(2, fact("Depth", depth.to_string()));
    }
    for (index, word) in outcome.counterexamples.iter().enumerate() {
        facts.push(fact(
            &format!("Counterexample {}", index + 1),
            word_ascii(word, &target.alphabet),
        ));
    }
    columns(&facts, out)?;
    writeln!(out)?;
    let heading = ["State", "Depth", "Kind", "Transitions"]
        .map(String::from)
        .to_vec();
    let mut lines: Vec<_> = [heading]
        .into_iter()
        .chain(rows.iter().map(state))
        .collect();
    if depth == 0 {
        lines.iter_mut().for_each(|fields| drop(fields.remove(1)));
    }
    columns(&lines, out)
}

fn state(TransitionRow { state, edges }: &TransitionRow) -> Vec<String> {
    let kinds = [
        (state.id == 0, "initial"),
        (state.accepting, "accepting"),
        (state.dead, "dead"),
    ];
    let kinds: Vec<_> = kinds
        .iter()
        .filter(|kind| kind.0)
        .map(|kind| kind.1)
        .collect();
    let edge = |edge: &EdgeView| format!("{} → q{}", listed(&edge.symbols), edge.to);
    let edges: Vec<_> = edges.iter().map(edge).collect();
    vec![
        format!("q{}", state.id),
        state.depth.to_string(),
        kinds.join(", "),
        edges.join("   "),
    ]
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
