//! What the text on an edge or a state says.

use crate::syntax;

const EPSILONS: [&str; 7] = ["ε", "ϵ", "λ", "eps", "epsilon", "<eps>", "@epsilon"];

/// One of the things that a label lists.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Item {
    Epsilon,
    Open,
    Close,
    /// Among binders, a number without quotes is a name.
    Bare(String),
    Quoted(String),
}

/// Some inputs, and the output that they have in a Mealy machine.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Line {
    pub inputs: Vec<Item>,
    pub output: Option<String>,
}

/// A bound on the items of a label beyond its first.
pub fn most_items(label: &str, is_html: bool) -> usize {
    let items = |ch| match ch {
        ',' | '\n' => 1,
        '|' => usize::from(is_html),
        '–' => 25,
        _ => 0,
    };
    label.chars().map(items).sum()
}

/// A label as an acceptor or a Moore machine has it: inputs, parted by commas and line breaks.
pub fn inputs(label: &str) -> Vec<Item> {
    label.lines().flat_map(|line| items(line, "").0).collect()
}

/// A label as a Mealy machine has it, if it has that form: `in / out` on each line.
pub fn mealy(label: &str) -> Option<Vec<Line>> {
    let (mut lines, mut inputs) = (Vec::new(), Vec::new());
    let mut texts = label
        .lines()
        .filter(|line| !line.trim().is_empty())
        .peekable();
    while let Some(text) = texts.next() {
        // A line without a slash goes on in the next.
        let (more, rest) = items(text, "/");
        inputs.extend(more);
        let Some(mut output) = rest.strip_prefix('/') else {
            continue;
        };
        if output.trim().is_empty() {
            output = texts
                .next_if(|next| !next.contains('/'))
                .unwrap_or_default();
        }
        if inputs.is_empty() {
            return None;
        }
        lines.push(Line {
            inputs: std::mem::take(&mut inputs),
            output: Some(output.trim().into()),
        });
    }
    (inputs.is_empty() && !lines.is_empty()).then_some(lines)
}

/// An HTML label of the form `<in1 | in2<br/>out>`.
pub fn stacked(label: &str) -> Option<Vec<Line>> {
    let (above, below) = label.trim_start().split_once('\n')?;
    let inputs: Vec<Item> = above.split('|').flat_map(inputs).collect();
    let output = Some(below.trim().replace('\n', " "));
    (!inputs.is_empty() && !above.contains('/')).then(|| vec![Line { inputs, output }])
}

/// The output in a state's label: `name|out`, `{ name | out }` or `name / out`.
pub fn moore(label: &str) -> Option<&str> {
    let label = label.trim();
    let record = label
        .strip_prefix('{')
        .and_then(|inner| inner.strip_suffix('}'));
    let (_, output) = record.unwrap_or(label).split_once(['|', '/'])?;
    // A field of a record may start with the name of its port.
    let ported = output.trim_start().strip_prefix('<');
    let field = ported.and_then(|rest| rest.split_once("> "));
    Some(field.map_or(output, |(_, field)| field).trim())
}

/// Whether an output is really the rest of a list, as that of `a/0, b/1` is.
pub fn has_more_pairs(output: &str) -> bool {
    let parts = syntax::comma_parts(output);
    parts.len() > 1 && parts[1..].iter().all(|part| part.contains('/'))
}

/// The items of a line up to any of the signs in `stops`, and the rest of the line.
fn items<'a>(line: &'a str, stops: &str) -> (Vec<Item>, &'a str) {
    if line.trim() == "," {
        return (vec![Item::Bare(",".into())], "");
    }
    let (mut items, mut rest) = (Vec::new(), line.trim_start());
    // Where the next stop is, as a length from the end, so that no part of the line is read twice.
    let mut stop = usize::MAX;
    while !rest.is_empty() && !rest.starts_with(|ch| stops.contains(ch)) {
        if stop > rest.len() {
            stop = rest.trim_start_matches(|ch| !stops.contains(ch)).len();
        }
        let (found, after) = quoted(rest, stops).unwrap_or_else(|| {
            let (text, after) = rest.split_at(syntax::next_comma(&rest[..rest.len() - stop]));
            (bare(text.trim()), after)
        });
        items.extend(found);
        rest = after.strip_prefix(',').unwrap_or(after).trim_start();
    }
    (items, rest)
}

/// A letter in quotes, or a range of two, if that is the whole of the next item.
fn quoted<'a>(text: &'a str, stops: &str) -> Option<(Vec<Item>, &'a str)> {
    let (first, mut rest) = syntax::split_quoted(text)?;
    let mut letters = vec![first.to_owned()];
    if let Some((last, after)) = rest.strip_prefix('–').and_then(syntax::split_quoted) {
        (letters, rest) = (range(first, last)?, after);
    }
    let rest = rest.trim_start();
    let is_whole = rest
        .chars()
        .next()
        .is_none_or(|ch| ch == ',' || stops.contains(ch));
    is_whole.then(|| (letters.into_iter().map(Item::Quoted).collect(), rest))
}

fn bare(text: &str) -> Vec<Item> {
    let maths = text
        .strip_prefix('$')
        .and_then(|inner| inner.strip_suffix('$'));
    let text = maths.filter(|inner| !inner.is_empty()).unwrap_or(text);
    if let Some(letters) = text
        .split_once('–')
        .and_then(|(first, last)| range(first, last))
    {
        return letters.into_iter().map(Item::Bare).collect();
    }
    let subscripted = || {
        let (base, subscript) = text.strip_suffix('}')?.split_once("_{")?;
        Some(format!("{base}_{subscript}"))
    };
    let letter = subscripted().or_else(|| syntax::typeset_letter(text));
    vec![match letter.as_deref().unwrap_or(text) {
        "" => return Vec::new(),
        "⟪" => Item::Open,
        "⟫" => Item::Close,
        letter if EPSILONS.contains(&letter) => Item::Epsilon,
        letter => Item::Bare(letter.into()),
    }]
}

/// The letters of `a–e` or `0–9`, as the product's drawings write them.
pub fn range(first: &str, last: &str) -> Option<Vec<String>> {
    let (&[first], &[last]) = (first.as_bytes(), last.as_bytes()) else {
        return None;
    };
    let letters = (first..=last).map(|byte| char::from(byte).to_string());
    (first < last && (first..=last).all(|byte| byte.is_ascii_alphanumeric()))
        .then(|| letters.collect())
}

/// A letter as a label must spell it, to be read back as that letter.
pub fn spell_letter(letter: &str, among_names: bool) -> String {
    if let Some(picture) = syntax::picture(letter) {
        return picture.into();
    }
    let is_name = among_names && letter.bytes().all(|byte| byte.is_ascii_digit());
    let item = Item::Bare(letter.into());
    // Its neighbours in a list, and the slash after it, must be found too.
    let (read, _) = items(&format!("{letter}, {letter} / x"), "/");
    let mut open = 0;
    let stays_open = letter.bytes().all(|byte| {
        open += i32::from(b"([{".contains(&byte)) - i32::from(b")]}".contains(&byte));
        open >= 0
    });
    let is_balanced = stays_open && open == 0;
    let is_plain = !letter.contains(|ch| syntax::is_quote(ch) || ch == '$');
    if !is_name && is_balanced && is_plain && read == [item.clone(), item] {
        letter.into()
    } else {
        syntax::quote(letter)
    }
}

/// Whether an output is read back from a label as it is.
pub fn is_plain_output(output: &str) -> bool {
    output.trim() == output && !output.contains(char::is_control)
}
