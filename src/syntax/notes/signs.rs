//! Signs that mean one thing here and another in books or programs.

use super::{Note, Typed};
use crate::syntax::lex::{Lexeme, has_sign, is_number};
use crate::syntax::{Mend, Span};

impl Typed<'_> {
    pub(super) fn has(self, sign: char) -> bool {
        has_sign(self.lexemes, sign)
    }

    /// `{0,1}` after an operand is a count. Its writer may have meant the set. `letters` is Σ.
    pub(super) fn set_as_count(self, letters: &[String]) -> Option<Note> {
        let has_digits = letters.iter().any(|letter| is_number(letter));
        let is_binary = letters.iter().all(|letter| letter == "0" || letter == "1");
        let edit = |(at, (lexeme, span)): (usize, &(Lexeme, Span))| {
            let Lexeme::Repeat { .. } = lexeme else {
                return None;
            };
            let inside = span.of(self.text).strip_prefix('{')?.strip_suffix('}')?;
            let members: Vec<&str> = inside.split(',').map(str::trim).collect();
            let is_unbounded = |at: Option<usize>| {
                let neighbour = at.and_then(|at| self.lexemes.get(at));
                matches!(neighbour, Some((Lexeme::Repeat { max: None, .. }, _)))
            };
            let is_repeated = is_unbounded(Some(at + 1));
            // Nobody counts a star, nor asks for one copy or none, but they do write `{0}*{1}`.
            let is_idle = is_unbounded(at.checked_sub(1)) || matches!(members[..], ["0" | "1"]);
            let is_likely = match members[..] {
                [_, ""] | ["", _] => false,
                _ if members
                    .iter()
                    .any(|member| member.len() > 1 && member.starts_with('0')) =>
                {
                    true
                }
                _ if is_idle && has_digits => true,
                ["0", "1"] => is_repeated || is_binary,
                [_, _] => is_repeated && has_digits,
                _ => false,
            };
            is_likely.then(|| (*span, format!("({})", members.join("+"))))
        };
        let edits: Vec<_> = self.lexemes.iter().enumerate().filter_map(edit).collect();
        let (count, choice) = edits
            .first()
            .map(|(span, new)| (span.of(self.text), new.clone()))?;
        let message = format!(
            "After an operand, {count} is a count: it repeats what stands before it. For the set, write the choice {choice}."
        );
        self.note(message, &format!("Write {choice}"), edits)
    }

    /// A backslash between spaces is LaTeX's space. In a text with no other LaTeX, it was a difference.
    pub(super) fn backslash(self) -> Option<Note> {
        let is_spaced = |(start, _): (usize, &str)| {
            self.text[..start].ends_with(' ') && self.text[start + 1..].starts_with(' ')
        };
        let mut backslashes = self.text.match_indices('\\');
        let span = self.lexemes.windows(2).find_map(|pair| {
            let gap = &self.text[pair[0].1.end..pair[1].1.start];
            let start = pair[0].1.end + gap.find('\\').filter(|_| gap.trim() == "\\")?;
            Some(Span {
                start,
                end: start + 1,
            })
        })?;
        backslashes.all(is_spaced).then(|| Note {
            message: "A backslash between spaces is read as LaTeX's space. For the words of A that are not in B, write A & ~(B).".into(),
            span,
            mend: Mend::difference(self.text, span, self.options),
        })
    }

    /// In LaTeX `0^21^3` is 0²1³, since an exponent without braces is one character.
    pub(super) fn run_on_exponent(self) -> Option<Note> {
        let edit = |pair: &[(Lexeme, Span)]| {
            let (first, second) = (pair[0].1, pair[1].1);
            let digits = first.of(self.text).strip_prefix('^')?;
            let runs_on = first.end == second.start && second.of(self.text).starts_with('^');
            (runs_on && digits.len() > 1 && is_number(digits))
                .then(|| (first, format!("^{{{}}}{}", &digits[..1], &digits[1..])))
        };
        let edits: Vec<_> = self.lexemes.windows(2).filter_map(edit).collect();
        let (typed, meant) = edits
            .first()
            .map(|(place, new)| (place.of(self.text), new.clone()))?;
        let message =
            format!("{typed} is read as one exponent. If only its first digit is, write {meant}.");
        self.note(message, &format!("Write {meant}"), edits)
    }

    /// `<<n. e>>` is two binders, though it is how a PDF's `⟪n. e⟫` is copied.
    pub(super) fn doubled_brackets(self) -> Option<Note> {
        let (mut open, mut closers) = (Vec::new(), vec![None; self.lexemes.len()]);
        for (at, (lexeme, _)) in self.lexemes.iter().enumerate() {
            match lexeme {
                Lexeme::Sign('<') => open.push(at),
                Lexeme::Sign('>') => _ = open.pop().map(|opener| closers[opener] = Some(at)),
                _ => {}
            }
        }
        let (mut edits, mut at) = (Vec::new(), 0);
        while let [(_, outer), (_, inner), ..] = &self.lexemes[at..] {
            let is_pair = self.is_doubled(at)
                && match (closers[at], closers[at + 1]) {
                    (Some(last), Some(first)) => first + 1 == last && self.is_doubled(first),
                    (last, first) => last == first,
                };
            if is_pair && self.lexemes[at].0 == Lexeme::Sign('<') {
                edits.push((outer.to(*inner), inner.of(self.text).into()));
                let closer = closers[at].map(|last| (self.lexemes[last].1, String::new()));
                edits.extend(closer);
                at += 1;
            }
            at += 1;
        }
        let message = "A doubled bracket is read as two binders, one inside the other. For the one that the paper writes ⟪, use a single bracket.";
        self.note(message.into(), "Make it one binder", edits)
    }

    /// Whether a single angle bracket and the next are alike, with no space between them.
    fn is_doubled(self, at: usize) -> bool {
        let [(_, first), (_, second), ..] = &self.lexemes[at..] else {
            return false;
        };
        let spelling = first.of(self.text);
        let is_single = !spelling.contains(['⟪', '⟫', '《', '》', '«', '»', '≪', '≫']);
        let is_tight = first.end == second.start || spelling.ends_with("angle");
        spelling == second.of(self.text) && is_single && is_tight
    }

    /// A `+` that hugs its left operand, in a text whose union is `|` or after a class.
    pub(super) fn programmers_plus(self) -> Option<Note> {
        let has_bar = self
            .lexemes
            .iter()
            .any(|(_, span)| span.of(self.text) == "|");
        let edit = |pair: &[(Lexeme, Span)]| match pair {
            [(before, left), (Lexeme::Sign('+'), plus)] if left.end == plus.start => {
                let is_repeated = matches!(before, Lexeme::Repeat { .. } | Lexeme::Sign('ε' | '∅'));
                let is_likely = (has_bar && !is_repeated) || *before == Lexeme::Sign(']');
                is_likely.then(|| (*plus, "^+".into()))
            }
            _ => None,
        };
        let edits: Vec<_> = self.lexemes.windows(2).filter_map(edit).collect();
        // Anything else would change its meaning between slashes.
        let is_shared = |ch: char| ch.is_ascii_alphanumeric() || "|+*?()[]{},-.".contains(ch);
        let is_plain = self.text.trim().chars().all(is_shared) && !self.options.words;
        let slashes =
            (is_plain && !edits.is_empty()).then(|| Mend::slashes(self.text, self.options));
        let message = "+ is union here. For one or more, write ^+, or put a programmer's regular expression between slashes.";
        let mut note = self.note(message.into(), "Write ^+", edits)?;
        note.mend = slashes.flatten().or(note.mend);
        Some(note)
    }
}
