//! A window of the table in a form that is cheap to hand to JavaScript and to keep there.

use serde::Serialize;

use crate::syntax::Token;
use crate::trace::{CellView, TableView};

/// The character that stands for a list's first item.
const FIRST: u32 = ' ' as u32;

/// A window whose tokens and cells each stand once, so that a row is two strings and not dozens of
/// objects. In those strings a space stands for the first item of the list, `!` for the second,
/// and so on.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Tile {
    /// The window, less the labels and cells of its rows.
    pub frame: TableView,
    /// The distinct tokens of the labels.
    pub tokens: Vec<Token>,
    /// The distinct cells.
    pub cells: Vec<CellView>,
    /// Each row's label, and its cells.
    pub codes: Vec<(String, String)>,
}

impl From<TableView> for Tile {
    fn from(mut frame: TableView) -> Self {
        let (mut tokens, mut cells, mut codes) = (Vec::new(), Vec::new(), Vec::new());
        for row in &mut frame.rows {
            codes.push((
                encode(std::mem::take(&mut row.label), &mut tokens),
                encode(std::mem::take(&mut row.cells), &mut cells),
            ));
        }
        Self {
            frame,
            tokens,
            cells,
            codes,
        }
    }
}

/// One character for each item. Items that are not in `known` are added to it.
fn encode<T: PartialEq>(items: Vec<T>, known: &mut Vec<T>) -> String {
    let mut code = String::with_capacity(items.len());
    for item in items {
        let place = known.iter().position(|other| *other == item);
        let place = place.unwrap_or_else(|| {
            known.push(item);
            known.len() - 1
        });
        let character = char::from_u32(FIRST + place as u32);
        code.push(character.expect("the limit on letters keeps tokens below the surrogates"));
    }
    code
}
