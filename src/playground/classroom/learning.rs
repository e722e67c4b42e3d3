//! Be the learner: a person makes the moves of nL* on the same table that nL* itself uses.

use super::code::{Played, UNREADABLE};
use super::desk::{Desk, Phase, Stop};
use super::{Damage, Move, OUT_OF_TURN, Prompt, Score, Side, Standing, Translation};
use crate::learner::{Event, Learner, Refutation, Row, Session, Structure, Table};
use crate::playground::{Problem, Reading, Run, Settings, Target};
use crate::syntax;
use crate::teacher::{Counts, Oracle};
use crate::trace::{Recorder, Text, Trace, text};

impl Desk<'_> {
    fn prompt(&self, target: &Target) -> Prompt {
        let symbols = self.session.rows.signature().symbols();
        match self.phase {
            Phase::Filling => Prompt::Fill {
                pending: self.pending().count() as u32,
            },
            Phase::Judging(closed, consistent) => Prompt::Judge {
                closed,
                consistent,
                symbols: symbols
                    .flat_map(|symbol| syntax::suffix_tokens(&[symbol], self.alphabet))
                    .collect(),
            },
            Phase::Refuted(Refutation { word, .. }) => Prompt::Absorb {
                word: syntax::word_tokens(&self.session.suffixes[word], self.alphabet),
            },
            Phase::Done => {
                let mut yours = Score::new("you", self.session.counts());
                yours.equivalence += self.guesses;
                let nlstar = target
                    .learn(self.settings, &mut |_| {})
                    .map(|outcome| Score::new("nL*", outcome.counts));
                Prompt::Done {
                    sentence: text!(
                        "You found the language with {}, {} and {}.",
                        Text::membership_queries(yours.membership),
                        Text::equivalence_queries(yours.equivalence),
                        Text::count(self.hints, "hint", "hints")
                    ),
                    expression: target.reading.tokens.clone(),
                    scores: std::iter::once(yours).chain(nlstar).collect(),
                }
            }
        }
    }
}

/// The run in which a person has made the moves of the settings.
pub fn replay(settings: Settings, progress: &mut dyn FnMut(Counts)) -> Result<Run, Problem> {
    let settings = Settings {
        learner: Learner::Nlstar,
        ..settings
    };
    let target = Target::new(&settings)?;
    let mut teacher = target.teacher(&settings);
    let mut recorder = Recorder::new(settings.learner, progress);
    let mut desk = Desk {
        session: Session::new(
            &target.alphabet,
            Oracle::new(&mut teacher, settings.deduce, true),
            &mut recorder,
        ),
        table: Table::new(),
        phase: Phase::Filling,
        alphabet: &target.alphabet,
        settings: &settings,
        feedback: Text::default(),
        stage: 0,
        hints: 0,
        guesses: 0,
    };
    desk.table.start(&mut desk.session)?;
    desk.report(Event::Start)?;
    let mut damage: Damage = None;
    for (place, code) in settings.moves.iter().enumerate() {
        match Played::read(code, desk.alphabet)
            .ok_or(UNREADABLE.into())
            .and_then(|played| desk.play(played))
        {
            Ok(()) => {}
            Err(Stop::Problem(problem)) => return Err(problem),
            Err(Stop::Mistake(mistake)) => {
                damage = Some((place, mistake));
                break;
            }
        }
    }
    let standing = Standing {
        hint: desk.hint(desk.stage),
        hints: desk.hints,
        guesses: desk.guesses,
        feedback: desk.feedback.clone(),
        ..Standing::new(desk.prompt(&target), &settings, damage)
    };
    let is_done = desk.phase == Phase::Done;
    let workings = desk.session.finish(Structure::Table(desk.table));
    Ok(Run {
        reading: if is_done {
            target.reading
        } else {
            Reading::of_letters(&target.alphabet)
        },
        trace: Trace::new(target.alphabet, settings.learner, workings, recorder),
        target: is_done.then(|| target.automaton.into()),
        side: Some(Side {
            standing,
            query: None,
        }),
        settings,
    })
}

impl Run {
    pub(super) fn learner_move(&self, attempt: &Move) -> Translation {
        let rows = self.trace.rows();
        let word = |row: Row| rows.all().contains(&row).then(|| rows.word(row));
        let played = || {
            Some(match *attempt {
                Move::Ask(row, column) => Played::Ask(word(row)?, column),
                Move::Fill => Played::Fill,
                Move::Closed(claim) => Played::Closed(claim),
                Move::Consistent(claim) => Played::Consistent(claim),
                Move::Promote(row) => Played::Promote(word(row)?),
                Move::Column {
                    first,
                    second,
                    symbol,
                    column,
                } => Played::Column(
                    word(first)?,
                    word(second)?,
                    rows.signature().symbols().nth(symbol as usize)?,
                    column,
                ),
                Move::Conjecture => Played::Conjecture,
                Move::Absorb => Played::Absorb,
                Move::Hint => Played::Hint,
                Move::Guess(ref text) => Played::Guess(text.clone()),
                _ => return None,
            })
        };
        Ok(played().ok_or(OUT_OF_TURN.into()))
    }
}
