//! How each kind of value is spelled in a link, before escaping.

use super::escape::hex_byte;
use super::{LAST_STEP, Panels, Tab, Theme, View};
use crate::lab::{LabColumn, Measure, Sort};
use crate::learner::Learner;
use crate::run::{Mode, Shown};
use crate::syntax::split_quoted;
use crate::teacher::{Strategy, TestMethod};
use crate::word::Kind;

/// A part of the state that has a key.
pub trait Value {
    fn write(&self) -> String;

    /// Takes the value that `text` spells; or stays as it is, and says what it could have read.
    fn read(&mut self, text: &str) -> Result<(), String>;
}

impl Value for String {
    fn write(&self) -> String {
        self.clone()
    }

    fn read(&mut self, text: &str) -> Result<(), String> {
        text.clone_into(self);
        Ok(())
    }
}

impl Value for Vec<String> {
    fn write(&self) -> String {
        self.join(".")
    }

    fn read(&mut self, text: &str) -> Result<(), String> {
        *self = text
            .split('.')
            .filter(|code| !code.is_empty())
            .map(Into::into)
            .collect();
        Ok(())
    }
}

impl Value for u32 {
    fn write(&self) -> String {
        self.to_string()
    }

    fn read(&mut self, text: &str) -> Result<(), String> {
        *self = text
            .parse()
            .map_err(|_| "a whole number from 0 to 4294967295")?;
        Ok(())
    }
}

impl Value for u8 {
    fn write(&self) -> String {
        self.to_string()
    }

    fn read(&mut self, text: &str) -> Result<(), String> {
        *self = text.parse().map_err(|_| "a whole number from 0 to 255")?;
        Ok(())
    }
}

/// A value that is absent unless the link has its key.
pub struct Optional<'a, T>(pub &'a mut Option<T>);

impl<T: Value + Default> Value for Optional<'_, T> {
    fn write(&self) -> String {
        self.0.as_ref().map(Value::write).unwrap_or_default()
    }

    fn read(&mut self, text: &str) -> Result<(), String> {
        let mut value = T::default();
        value.read(text).map(|()| *self.0 = Some(value))
    }
}

impl Value for Option<Shown> {
    fn write(&self) -> String {
        match self {
            None => String::new(),
            Some(Shown::Target) => "target".into(),
            Some(Shown::Hypothesis(number)) => format!("h{number}"),
        }
    }

    fn read(&mut self, text: &str) -> Result<(), String> {
        *self = Some(match text.strip_prefix('h').map(str::parse) {
            Some(Ok(number @ 1..)) => Shown::Hypothesis(number),
            _ if text == "target" => Shown::Target,
            _ => return Err("target, or a hypothesis such as h1".into()),
        });
        Ok(())
    }
}

impl Value for Sort {
    fn write(&self) -> String {
        let sign = if self.descending { "-" } else { "" };
        format!("{sign}{}", self.column.write())
    }

    fn read(&mut self, text: &str) -> Result<(), String> {
        let reversed = text.strip_prefix('-');
        self.column.read(reversed.unwrap_or(text))?;
        self.descending = reversed.is_some();
        Ok(())
    }
}

/// Typed words with commas between them. A comma in quotes is a letter.
pub struct Words<'a>(pub &'a mut Vec<String>);

impl Value for Words<'_> {
    fn write(&self) -> String {
        let words = self
            .0
            .iter()
            .map(|word| if word.trim().is_empty() { "ε" } else { word });
        words.collect::<Vec<_>>().join(",")
    }

    fn read(&mut self, text: &str) -> Result<(), String> {
        let (mut words, mut rest) = (vec![String::new()], text);
        while let Some(first) = rest.chars().next() {
            let after = split_quoted(rest).map_or(&rest[first.len_utf8()..], |(_, after)| after);
            match words.last_mut() {
                Some(word) if first != ',' => word.push_str(&rest[..rest.len() - after.len()]),
                _ => words.push(String::new()),
            }
            rest = after;
        }
        words.retain(|word| !word.trim().is_empty());
        *self.0 = words;
        Ok(())
    }
}

/// A switch that may be left open: whether it was turned on, and whether it was turned off.
pub struct Either<'a>(pub &'a mut bool, pub &'a mut bool);

impl Value for Either<'_> {
    fn write(&self) -> String {
        match *self.0 || *self.1 {
            true => self.0.write(),
            false => String::new(),
        }
    }

    fn read(&mut self, text: &str) -> Result<(), String> {
        self.0.read(text).map(|()| *self.1 = !*self.0)
    }
}

pub struct Step<'a>(pub &'a mut u32);

impl Value for Step<'_> {
    fn write(&self) -> String {
        if *self.0 == LAST_STEP {
            "last".into()
        } else {
            self.0.write()
        }
    }

    fn read(&mut self, text: &str) -> Result<(), String> {
        let number = if text == "last" {
            Ok(LAST_STEP)
        } else {
            text.parse()
        };
        *self.0 = number.map_err(|_| "last, or the number of a step from 0 up")?;
        Ok(())
    }
}

/// The target of an exercise, hidden from a glance and from nothing more: its bytes and then their
/// sum, under a fixed mask, in hexadecimal. The sum keeps a cut link from posing another exercise.
pub struct Concealed<'a>(pub &'a mut String);

fn masked(bytes: impl Iterator<Item = u8>) -> impl Iterator<Item = u8> {
    let mask = std::iter::successors(Some(0x6E_u8), |mask| {
        Some(mask.wrapping_mul(77).wrapping_add(41))
    });
    bytes.zip(mask).map(|(byte, mask)| byte ^ mask)
}

fn checksum(bytes: &[u8]) -> [u8; 2] {
    let add = |sum: u16, &byte: &u8| sum.wrapping_mul(31).wrapping_add(byte.into());
    bytes.iter().fold(1, add).to_be_bytes()
}

impl Value for Concealed<'_> {
    fn write(&self) -> String {
        let bytes = self.0.bytes().chain(checksum(self.0.as_bytes()));
        masked(bytes).map(|byte| format!("{byte:02x}")).collect()
    }

    fn read(&mut self, text: &str) -> Result<(), String> {
        let revealed = || {
            let bytes: Vec<u8> = text
                .as_bytes()
                .chunks(2)
                .map(hex_byte)
                .collect::<Option<_>>()?;
            let bytes: Vec<u8> = masked(bytes.into_iter()).collect();
            let (bytes, sum) = bytes.split_last_chunk()?;
            String::from_utf8(bytes.into())
                .ok()
                .filter(|_| *sum == checksum(bytes))
        };
        *self.0 = revealed().ok_or("a whole exercise, and this one is cut or damaged")?;
        Ok(())
    }
}

/// A type with a few values, each of which has a name.
trait Named: Copy + PartialEq + 'static {
    fn names() -> Vec<(&'static str, Self)>;
}

impl<T: Named> Value for T {
    fn write(&self) -> String {
        let own = Self::names().into_iter().find(|(_, value)| value == self);
        own.map_or("", |(name, _)| name).into()
    }

    fn read(&mut self, text: &str) -> Result<(), String> {
        let (names, values): (Vec<_>, Vec<_>) = Self::names().into_iter().unzip();
        *self = values[position(&names, text)?];
        Ok(())
    }
}

fn position(names: &[&str], text: &str) -> Result<usize, String> {
    let found = names.iter().position(|&name| name == text);
    found.ok_or_else(|| format!("one of {}", names.join(", ")))
}

macro_rules! named {
    ($($kind:ty => $names:expr;)*) => {$(
        impl Named for $kind {
            fn names() -> Vec<(&'static str, Self)> {
                $names.into_iter().collect()
            }
        }
    )*};
}

named! {
    bool => [("0", false), ("1", true)];
    Learner => Self::ALL.iter().map(|&learner| (learner.name(), learner));
    Strategy => Self::ALL.iter().map(|&strategy| (strategy.name(), strategy));
    TestMethod => Self::ALL.iter().map(|&method| (method.name(), method));
    Kind => [Self::Acceptor, Self::Mealy].map(|kind| (kind.name(), kind));
    Mode => [("watch", Self::Watch), ("teacher", Self::Teacher), ("learner", Self::Learner)];
    View => [("run", Self::Run), ("lab", Self::Lab), ("course", Self::Course)];
    Tab => [
        ("algorithm", Self::Algorithm),
        ("dialogue", Self::Dialogue),
        ("word", Self::Word),
        ("versus", Self::Versus),
    ];
    Measure => [
        ("membership", Self::Membership),
        ("symbols", Self::Symbols),
        ("equivalence", Self::Equivalence),
        ("size", Self::Size),
    ];
    LabColumn => [
        ("learner", Self::Learner),
        ("counterexamples", Self::Counterexamples),
        ("prefix", Self::Prefix),
        ("membership", Self::Membership),
        ("symbols", Self::Symbols),
        ("equivalence", Self::Equivalence),
        ("size", Self::Size),
    ];
    Panels => [("both", Self::Both), ("table", Self::Table), ("automaton", Self::Automaton)];
    Theme => [("auto", Self::Auto), ("light", Self::Light), ("dark", Self::Dark)];
}
