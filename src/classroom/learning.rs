//! Be the learner: a person makes the moves of nL* on the same table that nL* itself uses.

use super::building::Construction;
use super::code::{Played, UNREADABLE};
use super::student::{Phase, Stop, Student};
use super::{Damage, Move, OUT_OF_TURN, Prompt, Replay, Standing, Translation, ending};
use crate::automaton::Automaton;
use crate::learner::{Context, Event, Learner, Refutation, Row, Structure, Table};
use crate::limit::Limit;
use crate::problem::Problem;
use crate::run::{GivenWords, Progress, Run, Settings, learn};
use crate::syntax;
use crate::target::Target;
use crate::teacher::{Cache, Interruption, Refuter};
use crate::trace::{Recorder, Text, Trace};
use crate::word::Word;

impl Student<'_> {
    fn prompt(&self) -> Result<Prompt, Limit> {
        let symbols = self.context.rows.signature().symbols();
        Ok(match self.phase {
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
                word: syntax::word_tokens(&self.context.suffixes[word], self.alphabet),
            },
            Phase::Building(made) => Construction::new(self, made)?.prompt()?,
            Phase::Done => ending::learned(self),
        })
    }
}

/// A person's hypotheses may not be those that the given words were chosen for. So this gives the
/// first of them that refutes, and leaves the rest to the strategy.
struct Preferring<'a> {
    words: Vec<Word>,
    strategy: &'a mut dyn Refuter,
}

impl Refuter for Preferring<'_> {
    fn refute(
        &mut self,
        hypothesis: &Automaton,
        cache: &mut Cache<'_>,
    ) -> Result<Option<Word>, Interruption> {
        for word in &self.words {
            if hypothesis.can_be_refuted_by(word)
                && self.strategy.is_wrong_on(hypothesis, word, cache)?
            {
                return Ok(Some(word.clone()));
            }
        }
        self.strategy.refute(hypothesis, cache)
    }

    fn gives_shortest(&self) -> bool {
        self.words.is_empty() && self.strategy.gives_shortest()
    }
}

/// The run in which a person has made the moves of the settings.
pub fn replay(settings: Settings, progress: Progress) -> Result<Replay, Problem> {
    let settings = Settings {
        learner: Learner::Nlstar,
        ..settings
    };
    let target = settings.source().build()?;
    let mut teacher = learn::teacher(&target, &settings);
    let (answerer, strategy) = teacher.parts();
    let words = GivenWords::new(&settings, &target.alphabet, target.automaton.kind()).words();
    let refuter = &mut Preferring { words, strategy };
    let mut recorder = Recorder::new(settings.learner, progress);
    let mut student = Student {
        context: Context::new(
            &target.alphabet,
            Cache::new(answerer, refuter, settings.deduce, true),
            refuter,
            &mut recorder,
        ),
        table: Table::new(),
        phase: Phase::Filling,
        alphabet: &target.alphabet,
        settings: &settings,
        target: &target,
        feedback: Text::default(),
        stage: 0,
        hints: 0,
        guesses: 0,
    };
    student.table.start(&mut student.context)?;
    student.report(Event::Start)?;
    let mut damage: Damage = None;
    for (place, code) in settings.moves.iter().enumerate() {
        match Played::read(code, student.alphabet)
            .ok_or(UNREADABLE.into())
            .and_then(|played| student.play(played))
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
        hint: student.hint(student.stage),
        hints: student.hints,
        guesses: student.guesses,
        feedback: student.feedback.clone(),
        ..Standing::new(student.prompt()?, &settings, damage)
    };
    let is_done = student.phase == Phase::Done;
    let observations = student.context.finish(Structure::Table(student.table));
    // Until the end, only the table may tell whether there are binders.
    let mut alphabet = target.alphabet.clone();
    alphabet.has_names &= is_done;
    let trace = Trace::new(alphabet, settings.learner, observations, recorder);
    let target = match is_done {
        true => Target::Known(target),
        false => Target::Hidden(target),
    };
    Ok(Replay {
        run: Run::recorded(settings, target, trace),
        standing: Some(standing),
        query: None,
    })
}

pub fn translate(run: &Run, attempt: &Move) -> Translation {
    let rows = run.trace.rows();
    let word = |row: Row| rows.contains(row).then(|| rows.word(row));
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
            Move::Build => Played::Build,
            Move::Pick(ref picks) => Played::Pick(picks.clone()),
            Move::Conjecture => Played::Conjecture,
            Move::Absorb => Played::Absorb,
            Move::Hint => Played::Hint,
            Move::Guess(ref text) => Played::Guess(text.clone()),
            _ => return None,
        })
    };
    played().ok_or(OUT_OF_TURN.into())
}
