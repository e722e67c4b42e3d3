//! The gallery's machines with outputs, as the DOT that a person could have typed.

use super::{Example, Group, Settings};
use crate::learner::Learner;

const COFFEE: &str = r#"digraph coffee {
  __start -> empty
  empty -> empty [label="button / beep"]
  empty -> half [label="coin / ok"]
  half -> half [label="button / beep"]
  half -> paid [label="coin / ok"]
  paid -> paid [label="coin / refund"]
  paid -> empty [label="button / coffee"]
}"#;

const CROSSING: &str = r#"digraph crossing {
  __start -> idle
  idle [label="idle / drive"]
  called [label="called / drive"]
  slowing [label="slowing / slow"]
  stopped [label="stopped / walk"]
  idle -> idle [label="tick"]
  idle -> called [label="press"]
  called -> called [label="press"]
  called -> slowing [label="tick"]
  slowing -> slowing [label="press"]
  slowing -> stopped [label="tick"]
  stopped -> stopped [label="press"]
  stopped -> idle [label="tick"]
}"#;

const TICKET: &str = r#"digraph ticket {
  __start -> out
  out -> out [label="read / no"]
  out -> held [label="⟪ / new"]
  held -> held [label="read / no"]
  held -> shown [label="1 / ok"]
  held -> out [label="⟫ / bye"]
  shown -> shown [label="1 / ok"]
  shown -> used [label="read / data"]
  shown -> out [label="⟫ / bye"]
  used -> used [label="read, 1 / no"]
  used -> out [label="⟫ / bye"]
}"#;

const HANDSHAKE: &str = r#"digraph handshake {
  __start -> listening
  listening -> greeted [label="ClientHello / ServerHello"]
  listening -> closed [label="KeyExchange, Finished, ApplicationData / UnexpectedMessage"]
  greeted -> keyed [label="KeyExchange / Empty"]
  greeted -> open [label="Finished / Finished"]
  greeted -> closed [label="ClientHello, ApplicationData / UnexpectedMessage"]
  keyed -> open [label="Finished / Finished"]
  keyed -> closed [label="ClientHello, KeyExchange, ApplicationData / UnexpectedMessage"]
  open -> open [label="ApplicationData / ApplicationData"]
  open -> closed [label="ClientHello, KeyExchange, Finished / UnexpectedMessage"]
  closed -> closed [label="ClientHello, KeyExchange, Finished, ApplicationData / ConnectionClosed"]
}"#;

/// In the order of their shelf.
pub(super) fn examples() -> [Example; 5] {
    let example = |id, title, lesson, settings| Example {
        id,
        group: Group::Systems,
        title,
        lesson,
        settings,
    };
    [
        example(
            "coffee",
            "A coffee machine",
            "A Mealy machine answers each input with an output, and the table holds those.",
            Settings::of(COFFEE),
        ),
        example(
            "coffee-tree",
            "The coffee machine, by L#",
            "Every run goes into one tree, and each next input is chosen from the outputs so far.",
            Settings {
                learner: Learner::Lsharp,
                ..Settings::of(COFFEE)
            },
        ),
        example(
            "crossing",
            "A pedestrian crossing",
            "A Moore machine shows an output in each state. Two of them show the same, and yet differ.",
            Settings::of(CROSSING),
        ),
        example(
            "ticket",
            "A ticket for one read",
            "A Mealy machine with a binder: a fresh ticket has to be shown, and works once.",
            Settings::of(TICKET),
        ),
        example(
            "handshake",
            "A handshake with a hole",
            "The learned protocol shows its flaw: a client can finish without exchanging keys.",
            Settings {
                learner: Learner::Ttt,
                ..Settings::of(HANDSHAKE)
            },
        ),
    ]
}
