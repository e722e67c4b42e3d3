//! Prose, words and expressions in LaTeX. A user's letter never becomes a command.

use crate::export::label::LabelLine;
use crate::syntax::{Token, TokenKind, greek_command};
use crate::trace::{Entry, Piece, Text};

pub const FOREIGN_CHARACTERS: &str = r"% \nlchar{code point}{character} is a character that pdfLaTeX's fonts lack.
% If your fonts have it, define \newcommand{\nlchar}[2]{#2} before this.
\providecommand{\nlchar}[2]{{\ttfamily\footnotesize[U+#1]}}
";

/// Each character of mathematics, and its commands.
const SYMBOLS: &str = r"ε\varepsilon ϵ\epsilon λ\lambda ∅\emptyset ⊥\bot ⟨\langle ⟩\rangle
    ⟪\langle\!\langle ⟫\rangle\!\rangle ≐\doteq ‖\| ·\cdot ∗\ast ∈\in ∉\notin ∪\cup ∩\cap ⊂\subset
    ⊆\subseteq ⊃\supset ¬\neg ≠\neq ≤\leq ≥\geq ←\leftarrow →\rightarrow ↦\mapsto ×\times ÷\div −- ′{}'
    ⁺{}^+ …\ldots ₙ{}_n";

/// Latin letters that LaTeX cannot build from its default fonts.
const UNBUILT: &str = "ÐÞðþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲųſ";

fn symbol(ch: char) -> Option<String> {
    let listed = SYMBOLS
        .split_whitespace()
        .find_map(|entry| entry.strip_prefix(ch));
    listed
        .map(String::from)
        .or_else(|| Some(format!(r"\{}", greek_command(ch)?)))
}

/// Any text, for text mode.
pub fn escaped(text: &str) -> String {
    let spell = |ch: char| match ch {
        _ if ch.is_ascii_alphanumeric() || " .,:;?!()/*+='-".contains(ch) => ch.into(),
        // The typewriter font has all of ASCII in its place, whatever the encoding.
        _ if ch.is_ascii() => format!(r"\texttt{{\symbol{{{}}}}}", u32::from(ch)),
        _ => match symbol(ch) {
            Some(command) => format!("${command}$"),
            None if matches!(ch, 'À'..='ž' | '‘' | '’' | '“' | '”' | '–' | '—')
                && !UNBUILT.contains(ch) =>
            {
                ch.into()
            }
            None => format!(r"\nlchar{{{:04X}}}{{{ch}}}", u32::from(ch)),
        },
    };
    text.chars().map(spell).collect()
}

/// A letter as printed in a word, for math mode.
fn letter(text: &str) -> String {
    let mut chars = text.chars();
    let (first, rest) = (chars.next().unwrap_or(' '), chars.as_str());
    if !first.is_alphanumeric() {
        let apart: String = text.chars().map(typewritten).collect();
        return format!(r"\mbox{{\ttfamily {apart}}}");
    }
    let base = match symbol(first) {
        _ if first.is_ascii() => first.into(),
        Some(command) => format!("{{{command}}}"),
        None => italic(&String::from(first)),
    };
    let subscript = rest.strip_prefix('_').unwrap_or_default();
    let braced = subscript
        .strip_prefix('{')
        .and_then(|inner| inner.strip_suffix('}'));
    match (braced, braced.unwrap_or(subscript)) {
        _ if rest.is_empty() => base,
        (_, digits) if digits.parse::<u64>().is_ok() => format!("{base}_{{{digits}}}"),
        (Some(word), _) => format!(r"{base}_{{\mbox{{\scriptsize\itshape {}}}}}", escaped(word)),
        // `a_b` is more often an identifier than a subscript.
        _ => italic(text),
    }
}

/// A character of a quoted letter.
fn typewritten(ch: char) -> String {
    let spelled = escaped(&String::from(ch));
    match ch {
        // Braces keep `--` and `!'` from turning into ligatures.
        ' ' | '-' | ',' | '!' | '?' => spelled + "{}",
        // Where other fonts have dashes, quotes and accents, the typewriter font has ASCII.
        _ if !ch.is_ascii() => format!(r"\textrm{{{spelled}}}"),
        _ => spelled,
    }
}

fn italic(text: &str) -> String {
    format!(r"\mbox{{\itshape {}\/}}", escaped(text))
}

fn token(token: &Token) -> String {
    let spell = |ch: char| match ch {
        '*' => "^{*}".into(),
        '+' => "{+}".into(),
        '~' => r"{\neg}".into(),
        '&' => r"{\cap}".into(),
        '?' => "^{?}".into(),
        _ if ch.is_ascii() => ch.into(),
        _ => symbol(ch).map_or_else(
            || italic(&String::from(ch)),
            |command| format!("{{{command}}}"),
        ),
    };
    match token.kind {
        TokenKind::Letter => letter(&token.text),
        TokenKind::Name => format!(r"\mathsf{{{}}}", escaped(&token.text)),
        TokenKind::Space => r"\,\allowbreak ".into(),
        TokenKind::Open => {
            let mut chars = token.text.chars();
            let bracket = chars.next().map(spell).unwrap_or_default();
            match chars.as_str() {
                "" => bracket,
                name => format!(r"{bracket}\mathsf{{{}}}", name.replace('_', r"\_")),
            }
        }
        _ if token.text == "^+" => "^{+}".into(),
        _ if token.text.starts_with('{') => format!(
            "^{}",
            token.text.replace(",}", r",\infty}").replace(',', "..")
        ),
        _ => token.text.chars().map(spell).collect(),
    }
}

/// A word or an expression, with its dollar signs.
pub fn math(tokens: &[Token]) -> String {
    let pieces: Vec<String> = tokens.iter().map(token).collect();
    // Lines of source stay short, and a long word may break.
    let lines: Vec<String> = pieces.chunks(40).map(<[String]>::concat).collect();
    format!(
        "${}{}$",
        lines.join("\\allowbreak\n"),
        if tokens.is_empty() { "{}" } else { "" }
    )
}

/// Symbols with commas between them.
pub fn listed(symbols: &[Token]) -> String {
    symbols.chunks(1).map(math).collect::<Vec<_>>().join(", ")
}

/// A line of an arrow's label.
pub fn label_line(line: &LabelLine) -> String {
    let end = match &line.output {
        Some(text) => format!(" / {}", output(text)),
        None if line.continued => ", ".into(),
        None => String::new(),
    };
    listed(&line.symbols) + &end
}

pub fn state(prefix: char, number: u32) -> String {
    format!("${prefix}_{{{number}}}$")
}

/// An answer or, given its text, an output.
pub fn entry(entry: Entry, text: Option<&str>) -> String {
    text.map_or_else(|| escaped(&entry.to_string()), output)
}

/// A machine's output. The empty one is ε.
pub fn output(text: &str) -> String {
    match text {
        "" => r"$\varepsilon$".into(),
        _ => format!(r"\textsf{{{}}}", escaped(text)),
    }
}

pub fn answer_or_box(answer: Entry, text: Option<&str>, blank: bool) -> String {
    if blank {
        r"\fbox{\phantom{P}}".into()
    } else {
        entry(answer, text)
    }
}

/// With `blank`, the answers that it quotes are left to be filled in.
pub fn prose(text: &Text, blank: bool) -> String {
    let piece = |piece: &Piece| match piece {
        Piece::Plain(words) => escaped(words),
        Piece::Math(tokens) => math(tokens),
        Piece::State(number) => state('q', *number),
        Piece::Hypothesis(number) => state('H', *number),
        Piece::Entry(answer) => answer_or_box(*answer, None, blank),
        Piece::Output(text) => answer_or_box(Entry::Output, Some(text), blank),
    };
    text.0.iter().map(piece).collect()
}
