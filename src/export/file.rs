//! Automata as files that other tools open, and that read back as the same automaton.

use std::fmt::Write;

use super::{Layout, Style, Subject, dot};
use crate::automaton::Automaton;
use crate::import::{Diagram, Input, dot_escape, is_plain_output, spell_letter};
use crate::limit::Limit;
use crate::syntax;
use crate::word::{Alphabet, Kind, Symbol};

/// JFLAP's states are larger than Graphviz's, and its initial arrow needs room on the left.
const JFLAP_SCALE: f64 = 1.6;
const JFLAP_MARGIN: f64 = 80.0;
/// The distance between states that have no place in a layout.
const GRID: f64 = 80.0;

/// Why JFLAP cannot hold an automaton.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum JflapError {
    /// It has binders.
    #[error("JFLAP has no binders. Use DOT or JSON for this automaton.")]
    Binders,
    /// A letter or an output has this character.
    #[error("XML cannot hold the character U+{:04X}. Use DOT or JSON for this automaton.", u32::from(*.0))]
    Character(char),
}

/// The line that lists Σ, since a drawing may show only some of its letters.
fn alphabet_line<'a>(letters: impl Iterator<Item = &'a str>) -> String {
    let letters: Vec<String> = letters.map(|letter| spell_letter(letter, false)).collect();
    format!("  alphabet=\"{}\";\n", dot_escape(&letters.join(", ")))
}

/// An automaton in DOT. An acceptor is written as it is drawn; a machine with outputs, whose
/// drawing shortens and folds, has an edge for each transition.
pub fn dot_file(
    automaton: &Automaton,
    alphabet: &Alphabet,
    prefix: char,
    style: &Style,
) -> Result<String, Limit> {
    if automaton.kind().is_machine() {
        return Ok(diagram_dot(&Diagram::of(automaton, alphabet)?, prefix));
    }
    let whole = Style {
        focus: None,
        ..style.clone()
    };
    let drawing = Subject::new(automaton, alphabet, prefix).drawing(&whole);
    let letters = alphabet_line(alphabet.letters().iter().map(String::as_str));
    Ok(dot::automaton(&drawing).replacen('\n', &format!("\n{letters}"), 1))
}

/// A diagram in DOT, one edge per transition, in the dialect of AALpy.
pub fn diagram_dot(diagram: &Diagram, prefix: char) -> String {
    let mut dot = format!(
        "digraph automaton {{\n{}  rankdir=LR;\n",
        alphabet_line(diagram.letters())
    );
    // A label shows an output, and an attribute holds one that a label would change.
    let spell = |output: &str| match is_plain_output(output) {
        true => (dot_escape(output), String::new()),
        false => (
            dot_escape(output.replace(char::is_control, " ").trim()),
            format!(", output=\"{}\"", dot_escape(output)),
        ),
    };
    let outputs: Vec<(String, String)> = diagram.outputs.iter().map(spell).collect();
    for (number, state) in diagram.states.iter().enumerate() {
        let (shown, exact) = &outputs[state.output as usize];
        let _ = match diagram.kind {
            Kind::Moore => {
                let escape = |text: String, sign| text.replace(sign, &format!("\\{sign}"));
                let shown = "{}<>|".chars().fold(shown.clone(), escape);
                writeln!(
                    dot,
                    "  {prefix}{number} [label=\"{prefix}{number}|{shown}\", shape=record, style=rounded{exact}];"
                )
            }
            _ if state.accepting => writeln!(
                dot,
                "  {prefix}{number} [label=\"{prefix}{number}\", shape=doublecircle];"
            ),
            _ => writeln!(
                dot,
                "  {prefix}{number} [label=\"{prefix}{number}\", shape=circle];"
            ),
        };
    }
    let has_binders = diagram
        .arrows
        .iter()
        .any(|arrow| arrow.input == Input::Open);
    let spell = |letter| dot_escape(&spell_letter(letter, has_binders));
    let letters: Vec<String> = diagram.letters().map(spell).collect();
    for arrow in &diagram.arrows {
        let input = match arrow.input {
            Input::Epsilon => "ε",
            Input::Open => "⟪",
            Input::Close => "⟫",
            Input::Letter(number) => &letters[number as usize],
            Input::Name(level) if has_binders => &level.to_string(),
            // No word reaches this arrow, and it would be read as a letter.
            Input::Name(_) => continue,
        };
        let (from, to, (shown, exact)) = (arrow.from, arrow.to, &outputs[arrow.output as usize]);
        let _ = match diagram.kind {
            Kind::Mealy => writeln!(
                dot,
                "  {prefix}{from} -> {prefix}{to} [label=\"{input}/{shown}\"{exact}];"
            ),
            _ => writeln!(dot, "  {prefix}{from} -> {prefix}{to} [label=\"{input}\"];"),
        };
    }
    dot += "  __start0 [label=\"\", shape=none];\n";
    for (number, _) in diagram
        .states
        .iter()
        .enumerate()
        .filter(|(_, state)| state.initial)
    {
        let _ = writeln!(dot, "  __start0 -> {prefix}{number} [label=\"\"];");
    }
    dot + "}\n"
}

/// An automaton for JFLAP 7, with its states where a layout of its drawing has them. The dead
/// states that the drawing leaves out are left out. `prefix` is the letter in the states' names.
pub fn jflap(
    automaton: &Automaton,
    alphabet: &Alphabet,
    prefix: char,
    layout: &Layout,
) -> Result<String, JflapError> {
    if automaton.bound() > 0 {
        return Err(JflapError::Binders);
    }
    let kind = automaton.kind();
    let name = if kind.is_machine() { kind.name() } else { "fa" };
    let mut xml = format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n<structure>\n\t<type>{name}</type>\n\t<alphabet>\n"
    );
    let spell =
        |letter: &String| xml_text(&syntax::picture(letter).map_or(letter.clone(), String::from));
    let letters: Vec<String> = alphabet
        .letters()
        .iter()
        .map(spell)
        .collect::<Result<_, _>>()?;
    for letter in &letters {
        let _ = writeln!(xml, "\t\t<letter>{letter}</letter>");
    }
    xml += "\t</alphabet>\n\t<automaton>\n";
    let places = places(automaton, prefix, layout);
    let tag = |name: &str, text: Option<&str>| match text {
        Some(text) => Ok(format!("<{name}>{}</{name}>", xml_text(text)?)),
        None => Ok(String::new()),
    };
    for (state, place) in automaton.states().zip(&places) {
        let Some((x, y)) = place else { continue };
        let initial = if state == 0 { "<initial/>" } else { "" };
        let accepting = if automaton.is_accepting(state) {
            "<final/>"
        } else {
            ""
        };
        let output = tag("output", automaton.state_output(state))?;
        let _ = writeln!(
            xml,
            "\t\t<state id=\"{state}\" name=\"{prefix}{state}\"><x>{x:.1}</x><y>{y:.1}</y>{initial}{accepting}{output}</state>"
        );
    }
    for from in automaton
        .states()
        .filter(|&from| places[from as usize].is_some())
    {
        for (symbol, to) in automaton.transitions(from) {
            let (Symbol::Letter(index), Some(_)) = (symbol, places[to as usize]) else {
                continue;
            };
            let letter = &letters[usize::from(index)];
            let output = automaton.transition_output(from, symbol);
            let output = tag("transout", output.or(automaton.state_output(to)))?;
            let _ = writeln!(
                xml,
                "\t\t<transition><from>{from}</from><to>{to}</to><read>{letter}</read>{output}</transition>"
            );
        }
    }
    Ok(xml + "\t</automaton>\n</structure>\n")
}

/// Where each state that is written goes. Those that the layout lacks stand in rows below it.
fn places(automaton: &Automaton, prefix: char, layout: &Layout) -> Vec<Option<(f64, f64)>> {
    let mut places = vec![None; automaton.states().len()];
    for node in &layout.nodes {
        let number = node
            .name
            .strip_prefix(prefix)
            .and_then(|digits| digits.parse::<usize>().ok());
        if let Some(place) = number.and_then(|number| places.get_mut(number)) {
            *place = Some((node.x, node.y));
        }
    }
    let below = places
        .iter()
        .flatten()
        .map(|&(_, y)| y + GRID)
        .reduce(f64::max);
    let keeps_all = below.is_none() || automaton.kind().is_machine();
    let columns = places.len().isqrt() + 1;
    let wanted = places.iter_mut().zip(automaton.live()).enumerate();
    let lacking = wanted
        .filter(|(state, (place, live))| place.is_none() && (keeps_all || *live || *state == 0));
    for (at, (_, (place, _))) in lacking.enumerate() {
        let (column, row) = ((at % columns) as f64, (at / columns) as f64);
        *place = Some((column * GRID, below.unwrap_or(0.0) + row * GRID));
    }
    let least = |(left, top): (f64, f64), &(x, y): &(f64, f64)| (left.min(x), top.min(y));
    let (left, top) = places.iter().flatten().fold((f64::MAX, f64::MAX), least);
    let moved = |(x, y): (f64, f64)| {
        (
            JFLAP_MARGIN + (x - left) * JFLAP_SCALE,
            JFLAP_MARGIN + (y - top) * JFLAP_SCALE,
        )
    };
    places.into_iter().map(|place| place.map(moved)).collect()
}

fn xml_text(text: &str) -> Result<String, JflapError> {
    let mut escaped = String::new();
    for ch in text.chars() {
        match ch {
            '<' | '>' | '&' | '"' | '\'' | '\t' | '\n' | '\r' => {
                _ = write!(escaped, "&#{};", u32::from(ch))
            }
            '\0'..' ' | '\u{FFFE}' | '\u{FFFF}' => return Err(JflapError::Character(ch)),
            _ => escaped.push(ch),
        }
    }
    Ok(escaped)
}
