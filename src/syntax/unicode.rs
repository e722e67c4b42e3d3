//! Text to characters as a reader sees them: accents attached, fancy forms made plain.

use super::Span;

pub use tables::compose;

#[cfg(not(all(feature = "wasm", target_family = "wasm")))]
mod tables {
    pub use unicode_normalization::char::is_combining_mark;

    pub fn compose(text: &str) -> String {
        unicode_normalization::UnicodeNormalization::nfc(text).collect()
    }
}

/// Every JavaScript engine carries Unicode's tables, so the WebAssembly build ships no second copy.
#[cfg(all(feature = "wasm", target_family = "wasm"))]
mod tables {
    pub fn is_combining_mark(ch: char) -> bool {
        thread_local! {
            static MARK: js_sys::RegExp = js_sys::RegExp::new(r"\p{M}", "u");
        }
        MARK.with(|mark| mark.test(ch.encode_utf8(&mut [0; 4])))
    }

    pub fn compose(text: &str) -> String {
        js_sys::JsString::from(text).normalize("NFC").into()
    }
}

/// A character with its accents.
#[derive(Clone, Debug)]
pub struct Glyph {
    /// The first character of `text`.
    pub base: char,
    /// The plain, composed form.
    pub text: String,
    pub span: Span,
}

/// The visible characters of a text, and its white space.
pub fn glyphs(text: &str) -> Vec<Glyph> {
    let mut glyphs: Vec<Glyph> = Vec::new();
    for (start, typed) in text.char_indices().filter(|&(_, ch)| !is_invisible(ch)) {
        let (base, end) = (fold(typed), start + typed.len_utf8());
        match glyphs.last_mut() {
            Some(last) if is_accent(base) && is_letter(last.base) => {
                last.text.push(base);
                last.span.end = end;
            }
            _ => glyphs.push(Glyph {
                base,
                text: base.into(),
                span: Span { start, end },
            }),
        }
    }
    for glyph in glyphs.iter_mut().filter(|glyph| !glyph.text.is_ascii()) {
        glyph.text = tables::compose(&glyph.text);
        glyph.base = glyph.text.chars().next().unwrap_or(glyph.base);
    }
    glyphs
}

/// The letter written between quotes. Punctuation stays as typed, and so do the joiners that emoji
/// and some scripts need.
pub fn quoted_letter(text: &str) -> String {
    let kept = |ch: &char| !is_invisible(*ch) || matches!(ch, '\u{200C}' | '\u{200D}' | '\u{FE0F}');
    let plain = |ch| {
        Some(fold(ch))
            .filter(|ch| ch.is_alphanumeric())
            .unwrap_or(ch)
    };
    let letter: String = text.chars().filter(kept).map(plain).collect();
    if letter.is_ascii() {
        letter
    } else {
        tables::compose(&letter)
    }
}

/// Whether a character can stand without quotes: a letter or digit of any script.
pub fn is_letter(ch: char) -> bool {
    let scripted = subscript(ch).is_some() || superscript(ch).is_some();
    ch.is_ascii_alphanumeric() || (ch.is_alphanumeric() && !scripted && !is_accent(ch))
}

/// Combining marks, and the vowels and finals that combine into a Hangul syllable.
fn is_accent(ch: char) -> bool {
    ch >= '\u{300}' && (matches!(ch, '\u{1160}'..='\u{11FF}') || tables::is_combining_mark(ch))
}

/// Zero-width characters, direction marks, variation selectors and the byte-order mark.
pub fn is_invisible(ch: char) -> bool {
    matches!(ch,
        '\u{AD}' | '\u{34F}' | '\u{61C}' | '\u{180E}' | '\u{200B}'..='\u{200F}'
        | '\u{202A}'..='\u{202E}' | '\u{2060}'..='\u{206F}' | '\u{FE00}'..='\u{FE0F}' | '\u{FEFF}')
}

/// The control character that a picture such as `␉` stands for.
pub fn pictured(picture: char) -> Option<char> {
    let code = u32::from(picture).checked_sub(0x2400)?;
    char::from_u32(code).filter(|_| code < 0x20)
}

/// The picture of a letter that is one control character, as those of `\s` are.
pub fn picture(letter: &str) -> Option<char> {
    match letter.as_bytes() {
        &[code @ ..0x20] => char::from_u32(0x2400 + u32::from(code)),
        _ => None,
    }
}

fn translate(ch: char, from: &str, to: &str) -> Option<char> {
    from.chars()
        .zip(to.chars())
        .find(|pair| pair.0 == ch)
        .map(|pair| pair.1)
}

/// The plain form of a lowered character.
pub fn subscript(ch: char) -> Option<char> {
    translate(
        ch,
        "₀₁₂₃₄₅₆₇₈₉ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ",
        "0123456789aehijklmnoprstuvx",
    )
}

/// The plain form of a raised character.
pub fn superscript(ch: char) -> Option<char> {
    translate(ch, "⁰¹²³⁴⁵⁶⁷⁸⁹⁺ⁿ", "0123456789+n")
}

/// The plain form of a full-width or mathematical character.
fn fold(ch: char) -> char {
    /// The order in which each mathematical style repeats the Greek letters.
    const GREEK: &str = "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡϴΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂ϵϑϰϕϱϖ";
    let code = u32::from(ch);
    let plain = match code {
        0xFF01..=0xFF5E => char::from_u32(code - 0xFEE0),
        0x1D400..=0x1D6A3 => ('A'..='Z')
            .chain('a'..='z')
            .nth((code - 0x1D400) as usize % 52),
        0x1D6A8..=0x1D7C9 => GREEK.chars().nth((code - 0x1D6A8) as usize % 58),
        0x1D7CE..=0x1D7FF => char::from_digit((code - 0x1D7CE) % 10, 10),
        // The mathematical alphabets have gaps, for letters that Unicode had encoded earlier.
        0x2102..=0x2134 => translate(ch, "ℎℬℰℱℋℐℒℳℛℯℊℴℭℌℑℜℨℂℍℕℙℚℝℤ", "hBEFHILMRegoCHIRZCHNPQRZ"),
        _ => None,
    };
    plain.unwrap_or(ch)
}
