//! Be the learner: a person makes the moves of nL* on the same table that nL* itself uses.

use super::code::{Played, UNREADABLE};
use super::{Damage, Mistake, Move, OUT_OF_TURN, Prompt, Score, Side, Standing, Translation};
use crate::learner::{Event, Inconsistency, Learner, Refutation, Row, Session, Structure, Table};
use crate::playground::{Problem, Reading, Run, Settings, Target, versus};
use crate::syntax;
use crate::teacher::{Counts, Interruption, Oracle};
use crate::trace::{Recorder, Text, Trace, text};
use crate::word::{Alphabet, Symbol};

/// The stages of help for one move.
pub(super) const STAGES: u8 = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Phase {
    Filling,
    /// What the person has rightly said of closedness and of consistency.
    Judging(Option<bool>, Option<bool>),
    Refuted(Refutation),
    Done,
}

/// Why a replay stopped.
enum Stop {
    Mistake(Mistake),
    Problem(Problem),
}

impl<T: Into<Mistake>> From<T> for Stop {
    fn from(mistake: T) -> Self {
        Self::Mistake(mistake.into())
    }
}

fn halt(problem: impl Into<Problem>) -> Stop {
    Stop::Problem(problem.into())
}

/// A person's table, and how far they have come with it.
pub(super) struct Desk<'a> {
    pub session: Session<'a>,
    pub table: Table,
    pub phase: Phase,
    pub alphabet: &'a Alphabet,
    settings: &'a Settings,
    feedback: Text,
    stage: u8,
    hints: u32,
    guesses: u32,
}

impl Desk<'_> {
    pub fn name(&self, row: Row) -> Text {
        Text::word(&self.session.rows.word(row), self.alphabet)
    }

    pub fn suffix(&self, suffix: &[Symbol]) -> Text {
        syntax::suffix_tokens(suffix, self.alphabet).into()
    }

    pub fn column(&self, column: u32) -> Text {
        self.suffix(&self.session.suffixes[self.table.suffix(column)])
    }

    /// The empty legal cells, by row and column.
    pub fn pending(&self) -> impl Iterator<Item = (Row, u32)> {
        let cells = self
            .session
            .rows
            .all()
            .flat_map(|row| (0..self.table.width()).map(move |column| (row, column)));
        cells.filter(|&(row, column)| self.table.is_pending(&self.session.rows, row, column))
    }

    fn row(&self, word: &[Symbol]) -> Result<Row, Stop> {
        self.session
            .rows
            .find(word)
            .ok_or("The table has no such row.".into())
    }

    /// Ends a step that changed the table.
    fn report(&mut self, event: Event) -> Result<(), Interruption> {
        self.phase = Phase::Filling;
        if self.pending().next().is_none() {
            self.table.fill(&mut self.session)?;
            self.phase = Phase::Judging(None, None);
        }
        self.session.report(event);
        Ok(())
    }

    /// The move that a hint about rows, if one is on show, leads to.
    fn advised(&mut self) -> Option<Move> {
        (self.stage > 1).then(|| self.hint(STAGES)?.solution)?
    }

    fn play(&mut self, played: Played) -> Result<(), Stop> {
        let mut feedback = Text::default();
        let advised = self.advised();
        let event =
            match (self.phase, played) {
                (Phase::Done, _) => return Err("The language is learned already.".into()),
                (_, Played::Hint) if self.stage == STAGES => {
                    return Err("That was the last hint: it gives the move.".into());
                }
                (_, Played::Hint) => {
                    // Someone who has named the defect knows what to check.
                    let named = matches!(
                        self.phase,
                        Phase::Judging(Some(false), _) | Phase::Judging(_, Some(false))
                    );
                    self.stage = self.stage.max(named.into()) + 1;
                    self.hints += 1;
                    return Ok(());
                }
                (_, Played::Guess(text)) => {
                    feedback = self.guess(&text)?;
                    None
                }
                (Phase::Filling, Played::Fill) => {
                    self.table.fill(&mut self.session).map_err(halt)?;
                    Some(Event::Fill(None))
                }
                (Phase::Filling, Played::Ask(word, column)) => {
                    let row = self.row(&word)?;
                    if column >= self.table.width()
                        || !self.table.is_pending(&self.session.rows, row, column)
                    {
                        return Err("Only an empty cell can be asked for.".into());
                    }
                    self.table
                        .pick(&mut self.session, row, column)
                        .map_err(halt)?;
                    Some(Event::Fill(Some((row, column))))
                }
                (Phase::Filling, _) => return Err(
                    "Some cells are still empty, and rows can only be compared when they are full."
                        .into(),
                ),
                (Phase::Judging(_, consistent), Played::Closed(claim)) => {
                    self.check_closed(claim)?;
                    self.phase = Phase::Judging(Some(claim), consistent);
                    feedback = if claim {
                        "Right: the table is closed."
                    } else {
                        "Right: it is not closed. Which row is new?"
                    }
                    .into();
                    None
                }
                (Phase::Judging(closed, _), Played::Consistent(claim)) => {
                    self.check_consistent(claim)?;
                    self.phase = Phase::Judging(closed, Some(claim));
                    feedback = if claim {
                        "Right: the table is consistent."
                    } else {
                        "Right: it is not consistent. Which two rows show it?"
                    }
                    .into();
                    None
                }
                (Phase::Judging(..), Played::Promote(word)) => {
                    let row = self.row(&word)?;
                    self.check_promotion(row)?;
                    self.session.report(Event::NotClosed(row));
                    self.table.promote(&mut self.session, row).map_err(halt)?;
                    Some(Event::Promote(row))
                }
                (Phase::Judging(..), Played::Column(first, second, symbol, column)) => {
                    let defect = Inconsistency {
                        first: self.row(&first)?,
                        second: self.row(&second)?,
                        symbol,
                        column,
                    };
                    self.check_witnesses(defect)?;
                    self.session.report(Event::NotConsistent(defect));
                    Some(Event::AddColumn(
                        self.table
                            .prepend(&mut self.session, symbol, column)
                            .map_err(halt)?,
                    ))
                }
                (Phase::Judging(..), Played::Conjecture) => {
                    self.check_closed(true)?;
                    self.check_consistent(true)?;
                    let hypothesis = self.table.hypothesis(&self.session.rows).map_err(halt)?;
                    self.phase = self
                        .session
                        .conjecture(&hypothesis)
                        .map_err(halt)?
                        .map_or(Phase::Done, Phase::Refuted);
                    None
                }
                (Phase::Refuted(refutation), Played::Absorb) => Some(Event::AddPrefixes(
                    self.table
                        .add_prefixes(&mut self.session, refutation.word)
                        .map_err(halt)?,
                )),
                (Phase::Refuted(_), _) => {
                    return Err("The counterexample has to be taken in first.".into());
                }
                _ => return Err(OUT_OF_TURN.into()),
            };
        self.feedback = feedback;
        // A hint outlasts a judgement or a guess for as long as it leads to the same move.
        if event.is_some() || advised.is_none() || self.advised() != advised {
            self.stage = 0;
        }
        event.map_or(Ok(()), |event| self.report(event).map_err(halt))
    }

    fn guess(&mut self, text: &str) -> Result<Text, Stop> {
        let comparison = versus(self.settings, text).map_err(halt)?;
        self.guesses += 1;
        let guess = comparison.reading.tokens;
        let missing = comparison
            .only_first
            .map(|word| (word.tokens, "is in the language, but not in your guess"));
        let extra = comparison
            .only_second
            .map(|word| (word.tokens, "is in your guess, but not in the language"));
        Ok(
            match missing
                .into_iter()
                .chain(extra)
                .min_by_key(|(word, _)| word.len())
            {
                Some((word, side)) => text!("It is not {}: the word {} {}.", guess, word, side),
                None => {
                    self.phase = Phase::Done;
                    text!("Yes: {} is the language.", guess)
                }
            },
        )
    }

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
                        Text::count(yours.membership, "membership query", "membership queries"),
                        Text::count(
                            yours.equivalence,
                            "equivalence query",
                            "equivalence queries"
                        ),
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
