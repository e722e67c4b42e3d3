//! A step as one picture, for paper and for documents in which the page cannot run.
//!
//! It has no style sheet and no script, only attributes, so that converters and editors read it.

pub(super) mod graph;
mod table;
pub(super) mod text;

use self::text::{Line, escape};
use super::{Content, Exhibit, Layout, Snapshot};

/// The colours of the page's light theme.
const INK: &str = "#1e2228";
const SOFT: &str = "#5b616b";
const RULE: &str = "#d5d1c8";
const ACCENT: &str = "#2a55b0";
const RIGHT: &str = "#1c7042";
const WRONG: &str = "#b3361d";
const FRESH: &str = "#e8eefa";
const WITNESS: &str = "#fdeeb8";

const FONTS: &str = "'nlstar math', 'STIX Two Text', 'Times New Roman', 'Liberation Serif', serif";
const MARGIN: f64 = 14.0;
const GAP: f64 = 28.0;
/// The least width, which a sentence needs, and the width past which a drawing is made smaller.
const NARROWEST: f64 = 560.0;
const WIDEST: f64 = 900.0;
/// A drawing shrinks to this part of its size, and no further, to stand beside the table.
const LEAST_SCALE: f64 = 0.7;
/// The width at which the caption of a narrow exhibit is broken.
const CAPTION_WIDTH: f64 = 200.0;

/// A part of the picture, with its top left corner at the origin.
#[derive(Default)]
struct Block {
    width: f64,
    height: f64,
    markup: String,
}

impl Block {
    fn add(&mut self, (x, y): (f64, f64), part: Block) {
        self.width = self.width.max(x + part.width);
        self.height = self.height.max(y + part.height);
        self.markup += &format!(
            "<g transform=\"translate({x:.1} {y:.1})\">\n{}</g>\n",
            part.markup
        );
    }

    fn add_below(&mut self, gap: f64, part: Block) {
        self.add((0.0, self.height + gap), part);
    }

    fn no_wider_than(self, width: f64) -> Self {
        if self.width <= width {
            return self;
        }
        let scale = width / self.width;
        Self {
            width,
            height: self.height * scale,
            markup: format!("<g transform=\"scale({scale:.4})\">\n{}</g>\n", self.markup),
        }
    }
}

/// The step as an SVG document, given a layout for each of its [`graphs`](Snapshot::graphs).
pub fn step_svg(step: &Snapshot, layouts: &[Layout]) -> String {
    let body = exhibits(&step.exhibits, layouts);
    let width = body.width.max(NARROWEST);
    let mut picture = Line::of(&step.title).paragraph(20.0, INK, width);
    let mut counts = step.place.clone();
    counts.append(" · ".into());
    counts.append(step.queries.clone());
    picture.add_below(0.0, Line::of(&counts).paragraph(13.0, SOFT, width));
    picture.add_below(8.0, Line::of(&step.sentence).paragraph(16.0, INK, width));
    picture.add_below(14.0, body);
    picture.add_below(4.0, Line::of(&step.legend).paragraph(13.0, SOFT, width));
    let [width, height] = [width, picture.height].map(|side| (side + 2.0 * MARGIN).ceil());
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"0 0 {width} {height}\" font-family=\"{FONTS}\" fill=\"{INK}\" xml:space=\"preserve\">\n\
         <title>{}</title>\n<desc>{}</desc>\n\
         <rect width=\"{width}\" height=\"{height}\" fill=\"#fff\"/>\n\
         <g transform=\"translate({MARGIN} {MARGIN})\">\n{}</g>\n</svg>\n",
        escape(&format!("{}. {}", step.title, step.place)),
        escape(&step.sentence.to_string()),
        picture.markup,
    )
}

/// Side by side where there is room, and otherwise one below the other.
fn exhibits(exhibits: &[Exhibit], layouts: &[Layout]) -> Block {
    let (mut layouts, none) = (layouts.iter(), Layout::default());
    let mut layout = || layouts.next().unwrap_or(&none);
    let mut all = Block::default();
    for exhibit in exhibits {
        let content = match &exhibit.content {
            Content::Table(view) => table::table(view),
            Content::Trees(trees) => graph::forest(trees, layout()).no_wider_than(WIDEST),
            Content::Automaton(drawing, marked) => {
                graph::automaton(drawing, marked, layout()).no_wider_than(WIDEST.max(all.width))
            }
        };
        let room = WIDEST - all.width - GAP;
        if all.markup.is_empty() {
            all = captioned(exhibit, content);
        } else if room >= (content.width * LEAST_SCALE).max(CAPTION_WIDTH) {
            let beside = captioned(exhibit, content.no_wider_than(room));
            all.add((all.width + GAP, 0.0), beside);
        } else {
            all.add_below(GAP / 2.0, captioned(exhibit, content));
        }
    }
    all
}

fn captioned(exhibit: &Exhibit, content: Block) -> Block {
    let width = content.width.max(CAPTION_WIDTH);
    let mut block = Line::of(&exhibit.heading).paragraph(14.0, SOFT, width);
    block.add_below(4.0, content);
    block.add_below(4.0, Line::of(&exhibit.note).paragraph(13.0, SOFT, width));
    block
}
