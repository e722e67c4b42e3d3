//! The state of the page as a URL's fragment, and back.
//!
//! Links outlive releases, so no key or value that is written here may change its meaning.

mod escape;
mod packed;
mod state;
#[cfg(test)]
mod tests;
mod value;

use self::packed::Packed;
pub use self::state::*;
use self::value::{Concealed, Either, Optional, Step, Value, Words};
use crate::import::FileFormat;
use crate::run::Mode;
use crate::syntax::Options;

const VERSION: &str = "1";

/// Calls `visit` with each key and its part of the state, in the order in which they are written.
fn each_key(link: &mut Link, mut visit: impl FnMut(&'static str, &mut dyn Value)) {
    let settings = &mut link.settings;
    let options = Options {
        words: settings.words,
    };
    if FileFormat::of(&settings.expression).is_none() {
        visit("e", &mut settings.expression);
        visit("x", &mut Concealed(&mut settings.expression));
    }
    visit("file", &mut Packed(&mut settings.expression, options));
    visit("alphabet", &mut settings.alphabet);
    visit("words", &mut settings.words);
    visit("learner", &mut settings.learner);
    visit("counterexamples", &mut settings.counterexamples);
    visit("given", &mut Words(&mut settings.given));
    visit("slack", &mut settings.slack);
    visit("seed", &mut settings.seed);
    visit("prefix", &mut settings.prefix);
    visit("tests", &mut Optional(&mut settings.tests));
    visit("extra", &mut Optional(&mut settings.extra));
    visit("depth", &mut Optional(&mut settings.depth));
    visit("kind", &mut Optional(&mut settings.kind));
    visit("until", &mut Optional(&mut settings.until));
    visit("js", &mut Optional(&mut settings.js));
    visit("mode", &mut settings.mode);
    visit("deduce", &mut settings.deduce);
    visit("full", &mut settings.full_names);
    visit("auto", &mut settings.auto);
    visit("moves", &mut settings.moves);
    visit("step", &mut Step(&mut link.step));
    visit("view", &mut link.view);
    visit("tab", &mut link.tab);
    visit("show", &mut link.show);
    visit("focus", &mut Optional(&mut link.focus));
    visit("dead", &mut Either(&mut link.dead, &mut link.trim));
    visit("loops", &mut Optional(&mut link.loops));
    visit("boxes", &mut link.boxes);
    visit("word", &mut link.word);
    if FileFormat::of(&link.versus).is_none() {
        visit("versus", &mut link.versus);
    }
    visit("versusfile", &mut Packed(&mut link.versus, options));
    visit("lesson", &mut link.lesson);
    visit("measure", &mut link.measure);
    visit("sort", &mut link.sort);
    visit("embed", &mut link.embed);
    visit("panels", &mut link.panels);
    visit("theme", &mut link.theme);
    visit("autoplay", &mut link.autoplay);
    visit("locked", &mut link.locked);
}

/// The state of a link that names only its mode.
fn defaults(mode: Mode) -> Link {
    let mut link = Link::default();
    link.settings.deduce = mode == Mode::Teacher;
    link
}

/// The fragment, without `#`, that opens this state. Defaults are left out.
pub fn write_link(link: &Link) -> String {
    let texts = |mut link: Link| {
        let mut texts = Vec::new();
        each_key(&mut link, |key, value| texts.push((key, value.write())));
        texts
    };
    let mode = link.settings.mode;
    let unused = if mode == Mode::Learner { "e" } else { "x" };
    let mut fragment = format!("v={VERSION}");
    let defaults = texts(defaults(mode));
    for pair @ (key, text) in &texts(link.clone()) {
        if !defaults.contains(pair) && *key != unused {
            fragment += &format!("&{key}={}", escape::encode(text));
        }
    }
    escape::protect_end(fragment)
}

/// Reads as much of a fragment, with or without its `#`, as can be read.
pub fn read_link(fragment: &str) -> OpenedLink {
    let mut warnings = Vec::new();
    let pairs = pairs(
        fragment.strip_prefix('#').unwrap_or(fragment),
        &mut warnings,
    );
    let find = |key: &str| {
        pairs
            .iter()
            .rfind(|pair| pair.0 == key)
            .map(|pair| escape::decode(pair.1))
    };
    if let Some((version, _)) = find("v").filter(|(version, _)| version != VERSION) {
        warnings.push(format!(
            "The link has version “{}”, and this page knows version {VERSION}, so it may not show what was meant.",
            excerpt(&version)
        ));
    }
    let mut mode = Mode::default();
    if let Some((text, _)) = find("mode") {
        // A bad mode is reported with the other keys.
        mode.read(&text).ok();
    }
    let mut link = defaults(mode);
    each_key(&mut link, |key, value| {
        let Some((text, is_whole)) = find(key) else {
            return;
        };
        if let Err(expected) = value.read(&text) {
            warnings.push(format!(
                "The link's “{key}={}” was left out: {key} must be {expected}.",
                excerpt(&text)
            ));
        } else if !is_whole {
            warnings.push(format!(
                "The link is cut or damaged in “{key}”: only part of that could be read."
            ));
        }
    });
    OpenedLink { link, warnings }
}

fn pairs<'a>(fragment: &'a str, warnings: &mut Vec<String>) -> Vec<(String, &'a str)> {
    let (mut pairs, mut strays) = (Vec::new(), Vec::new());
    for part in fragment.split('&').filter(|part| !part.is_empty()) {
        // A link copied out of HTML source has `&amp;` for `&`.
        match part.strip_prefix("amp;").unwrap_or(part).split_once('=') {
            Some((key, value)) => pairs.push((escape::decode(key).0, value)),
            None => strays.push(part),
        }
    }
    if !strays.is_empty() {
        warnings.push(format!(
            "The link's “{}” was left out: it is not key=value. The link may be cut, or have an & that should be %26.",
            excerpt(&strays.join("&"))
        ));
    }
    pairs
}

/// As much of a text as a warning can quote.
fn excerpt(text: &str) -> String {
    match text.char_indices().nth(30) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.into(),
    }
}
