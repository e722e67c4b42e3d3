//! Be the teacher: a learner runs on a person's claims until it needs one more.

use super::claims::{Arbiter, Claim, Said};
use super::code::{Played, UNREADABLE};
use super::{Damage, Mistake, Move, OUT_OF_TURN, Prompt, Score, Side, Standing, Translation};
use crate::automaton::{Automaton, compile};
use crate::limit;
use crate::playground::{Problem, Run, Settings, Shown, Target};
use crate::syntax;
use crate::teacher::{Answer, Counts, ExactTeacher, Interruption, Promises, Strategy, Teacher};
use crate::trace::{Entry, Piece, Recorder, StepKind, Text, Trace, illegality, text};
use crate::word::{self, Alphabet, Symbol, Word};

/// A teacher that knows only what a person has said.
struct Person<'a> {
    claims: &'a [Claim],
    prefixes: bool,
    /// Answers membership queries in the person's place.
    stand_in: Option<ExactTeacher<'a>>,
    /// Whether to accept the first hypothesis that no counterexample of theirs refutes.
    accepts: bool,
    unanswered: Option<Word>,
}

impl Teacher for Person<'_> {
    fn membership(&mut self, word: &[Symbol]) -> Result<Answer, Interruption> {
        if let Some(stand_in) = &mut self.stand_in {
            return stand_in.membership(word);
        }
        let said = self.claims.iter().find_map(|claim| match claim.said {
            Said::Answer(answer) if claim.word == word => Some(answer),
            _ => None,
        });
        said.ok_or_else(|| {
            self.unanswered = Some(word.to_vec());
            Interruption::Stopped
        })
    }

    fn equivalence(&mut self, hypothesis: &Automaton) -> Result<Option<Word>, Interruption> {
        let refutes =
            |claim: &&Claim| claim.said == Said::Counterexample(!hypothesis.accepts(&claim.word));
        match self.claims.iter().find(refutes) {
            Some(claim) => Ok(Some(claim.word.clone())),
            None if self.accepts => Ok(None),
            None => Err(Interruption::Stopped),
        }
    }

    fn promises(&self) -> Promises {
        Promises {
            prefixes: self.prefixes,
            shortest: false,
        }
    }
}

/// The claims that stand after a person's moves.
struct Ledger<'a> {
    settings: &'a Settings,
    alphabet: &'a Alphabet,
    target: Option<&'a Target>,
    claims: Vec<Claim>,
    /// The place of a move that accepted a hypothesis, if no claim has changed since.
    acceptance: Option<u32>,
}

impl Ledger<'_> {
    fn enter(&mut self, id: u32, played: Played) -> Result<(), Mistake> {
        let (word, said) = match played {
            Played::Answer(word, answer) => (word, Said::Answer(answer)),
            Played::Counterexample(word, member) => (word, Said::Counterexample(member)),
            Played::Accept => {
                self.acceptance = Some(id);
                return Ok(());
            }
            Played::Withdraw(id) => {
                self.claims.retain(|claim| claim.id != id);
                self.acceptance = None;
                return Ok(());
            }
            _ => return Err(OUT_OF_TURN.into()),
        };
        self.vet(&word, said)?;
        let is_answer = |said| matches!(said, Said::Answer(_));
        self.claims
            .retain(|claim| !(claim.word == word && is_answer(claim.said) && is_answer(said)));
        self.claims.push(Claim { id, word, said });
        self.acceptance = None;
        Ok(())
    }

    /// Turns down a claim that no language bears out, or that the expression does not.
    fn vet(&self, word: &[Symbol], said: Said) -> Result<(), Text> {
        let spelled = Text::word(word, self.alphabet);
        if let Some(cause) = illegality(word, limit::BINDERS) {
            return Err(text!("{} is not balanced: {}.", spelled, cause));
        }
        let open = Text::count(word::depth(word).into(), "binder", "binders");
        let truth = self
            .target
            .and_then(|target| target.teacher(self.settings).membership(word).ok());
        Err(match (said, truth) {
            (Said::Counterexample(_), _) if word::depth(word) > 0 => {
                text!(
                    "{} is not balanced: it leaves {} open, and a counterexample closes all of its own.",
                    spelled,
                    open
                )
            }
            (Said::Answer(Answer::Member), _) if word::depth(word) > 0 => {
                text!(
                    "{} cannot be {}: it leaves {} open, and each word of a language closes all of its own.",
                    spelled,
                    Answer::Member,
                    open
                )
            }
            (Said::Answer(Answer::Prefix), _) if !self.settings.prefix => {
                "Prefix answers are off, so answer 1 or 0.".into()
            }
            (Said::Answer(answer), Some(truth)) if answer != truth => {
                text!(
                    "Not {}: by your expression, {} is {}, since {}.",
                    answer,
                    spelled,
                    truth,
                    truth.meaning(self.settings.prefix)
                )
            }
            (Said::Counterexample(member), Some(truth)) if member != (truth == Answer::Member) => {
                let verb = if member { "reject" } else { "accept" };
                text!(
                    "{} is no counterexample: your expression and the hypothesis agree, and both {} it.",
                    spelled,
                    verb
                )
            }
            _ => return Ok(()),
        })
    }

    /// Runs the learner on the first `count` claims. Returns the word that it then asks about.
    fn run(
        &self,
        count: usize,
        accepts: bool,
        progress: &mut dyn FnMut(Counts),
    ) -> Result<(Trace, Option<Word>), Problem> {
        let Settings {
            learner,
            prefix,
            auto,
            deduce,
            ..
        } = *self.settings;
        let stand_in = self
            .target
            .filter(|_| auto)
            .map(|target| target.teacher(self.settings));
        let mut person = Person {
            claims: &self.claims[..count],
            prefixes: prefix,
            stand_in,
            accepts,
            unanswered: None,
        };
        let mut recorder = Recorder::new(learner, progress);
        match learner.run(self.alphabet, &mut person, deduce, &mut recorder) {
            (Ok(_) | Err(Interruption::Stopped), workings) => Ok((
                Trace::new(self.alphabet.clone(), learner, workings, recorder),
                person.unanswered,
            )),
            (Err(interruption), _) => Err(interruption.into()),
        }
    }

    /// The person's cost, then that of each strategy with the same learner.
    fn scores(&self, counts: Counts) -> Vec<Score> {
        let rival = |&strategy: &Strategy| {
            let target = self.target?;
            // The learner may assume no more of a strategy than of a person.
            let mut teacher = target
                .teacher(self.settings)
                .strategy(strategy)
                .without_promise();
            let (result, workings) = self.settings.learner.run(
                self.alphabet,
                &mut teacher,
                self.settings.deduce,
                &mut (),
            );
            result
                .ok()
                .map(|_| Score::new(strategy.name(), workings.counts))
        };
        std::iter::once(Score::new("you", counts))
            .chain(Strategy::ALL.iter().filter_map(rival))
            .collect()
    }
}

/// Why a hypothesis cannot be accepted for this target.
fn shortfall(
    target: &Target,
    hypothesis: &Automaton,
    number: u32,
) -> Result<Option<Mistake>, Problem> {
    Ok(ExactTeacher::new(&target.automaton)
        .equivalence(hypothesis)?
        .map(|word| {
            let verb = if hypothesis.accepts(&word) {
                "accepts"
            } else {
                "rejects"
            };
            let length = Text::count(word.len() as u32, "symbol", "symbols");
            text!(
                "{} is not your expression's language yet: it wrongly {} a word of {}.",
                Piece::Hypothesis(number),
                verb,
                length
            )
            .into()
        }))
}

/// What the learner is mending with its present queries.
fn motive(trace: &Trace) -> Option<Text> {
    let before = trace.step(trace.steps().checked_sub(2)?);
    let mend = match before.kind {
        StepKind::NotClosed => "So that row has moved into S, and its extensions need answers.",
        StepKind::NotConsistent => "So there is a new column to fill.",
        StepKind::Counterexample => "The learner is taking that in.",
        _ => return None,
    };
    Some(text!("{} {}", before.sentence, mend))
}

/// The run in which a person has taught the moves of the settings.
pub fn replay(settings: Settings, progress: &mut dyn FnMut(Counts)) -> Result<Run, Problem> {
    let reading = settings.read()?;
    let (typed, alphabet) = settings.parse()?;
    let automaton = typed
        .map(|typed| compile(&typed.expr, &alphabet))
        .transpose()?;
    let target = automaton.map(|automaton| Target {
        reading: reading.clone(),
        alphabet: alphabet.clone(),
        automaton,
    });
    let mut ledger = Ledger {
        settings: &settings,
        alphabet: &alphabet,
        target: target.as_ref(),
        claims: Vec::new(),
        acceptance: None,
    };
    let mut damage: Damage = settings.moves.iter().enumerate().find_map(|(place, code)| {
        let played = Played::read(code, &alphabet).ok_or(UNREADABLE.into());
        Some((
            place,
            played
                .and_then(|played| ledger.enter(place as u32, played))
                .err()?,
        ))
    });

    let arbiter = Arbiter {
        alphabet: &alphabet,
        prefixes: settings.prefix,
    };
    let clash = arbiter.clash(&ledger.claims);
    let count = clash
        .as_ref()
        .map_or(ledger.claims.len(), |(place, _)| *place);
    let (mut trace, query) = ledger.run(count, false, progress)?;
    let number = trace.counts().equivalence;
    let mut prompt = match (clash, &query) {
        (Some((_, clash)), _) => clash,
        (None, Some(word)) => Prompt::Query {
            word: syntax::word_tokens(word, &alphabet),
        },
        (None, None) => Prompt::Verdict { hypothesis: number },
    };
    if let (Prompt::Verdict { .. }, Some(id), Some(hypothesis)) =
        (&prompt, ledger.acceptance, trace.hypothesis(number))
    {
        if let Some(mistake) = target
            .as_ref()
            .map(|target| shortfall(target, &hypothesis, number))
            .transpose()?
            .flatten()
        {
            damage = Some((id as usize, mistake));
        } else if let Some(objection) = arbiter.objection(&ledger.claims, &hypothesis, number, id) {
            prompt = objection;
        } else {
            trace = ledger.run(count, true, progress)?.0;
            prompt = Prompt::Done {
                sentence: text!(
                    "You taught an automaton of {} with {} and {}.",
                    Text::count(hypothesis.states().end, "state", "states"),
                    Text::count(
                        trace.counts().membership,
                        "membership query",
                        "membership queries"
                    ),
                    Text::count(number - 1, "counterexample", "counterexamples")
                ),
                expression: reading.tokens.clone(),
                scores: ledger.scores(trace.counts()),
            };
        }
    }
    let standing = Standing {
        feedback: motive(&trace).unwrap_or_default(),
        ..Standing::new(prompt, &settings, damage)
    };
    let side = Side { standing, query };
    Ok(Run {
        reading,
        target: target.map(|target| target.automaton.into()),
        trace,
        side: Some(side),
        settings,
    })
}

impl Run {
    pub(super) fn teacher_move(&self, side: &Side, attempt: &Move) -> Translation {
        let alphabet = self.trace.alphabet();
        let answered =
            |word: Option<Word>, entry: Entry| Some(Played::Answer(word?, entry.answer()?));
        let played = match (&side.standing.prompt, attempt) {
            (Prompt::Query { .. }, Move::Answer(entry)) => answered(side.query.clone(), *entry),
            (Prompt::Verdict { .. }, Move::Accept) => Some(Played::Accept),
            (Prompt::Verdict { hypothesis }, Move::Counterexample(text)) => {
                let typed = self.settings.word(text, alphabet)?.symbols;
                if let Some(foreign) = typed.iter().find(|typed| typed.symbol.is_none()) {
                    let letter = syntax::Token {
                        kind: syntax::TokenKind::Letter,
                        text: foreign.spelling.clone(),
                        level: 0,
                    };
                    return Ok(Err(text!(
                        "{} is neither a letter of the alphabet nor a name in scope.",
                        vec![letter]
                    )
                    .into()));
                }
                let word: Word = typed.iter().filter_map(|typed| typed.symbol).collect();
                let member = !self
                    .automaton(Shown::Hypothesis(*hypothesis))?
                    .accepts(&word);
                Some(Played::Counterexample(word, member))
            }
            (Prompt::Clash { claims, .. }, Move::Withdraw(id))
                if claims.iter().any(|claim| claim.id == *id) =>
            {
                Some(Played::Withdraw(*id))
            }
            (Prompt::Clash { claims, .. }, Move::Change(id, entry))
                if claims.iter().any(|claim| claim.id == *id) =>
            {
                match Played::read(&self.settings.moves[*id as usize], alphabet) {
                    Some(Played::Answer(word, _)) => answered(Some(word), *entry),
                    _ => None,
                }
            }
            _ => None,
        };
        Ok(played.ok_or(OUT_OF_TURN.into()))
    }
}
