//! Be the teacher: a learner runs on a person's claims until it needs one more.

use super::claims::Arbiter;
use super::code::{Played, UNREADABLE};
use super::testimony::Testimony;
use super::{
    Damage, Hint, Move, OUT_OF_TURN, Prompt, Replay, STAGES, Standing, Translation, ending,
};
use crate::automaton::Automaton;
use crate::problem::Problem;
use crate::run::{Progress, Run, Settings, Shown};
use crate::syntax;
use crate::target::{Known, known_symbols, parse_word};
use crate::teacher::{ExactTeacher, Teacher};
use crate::trace::{Entry, Piece, StepKind, Text, Trace, text};
use crate::word::Word;

/// A shortest word that a hypothesis gets wrong, and a clause that describes it without telling it.
fn fault(target: &Known, hypothesis: &Automaton) -> Result<Option<(Word, Text)>, Problem> {
    let word = ExactTeacher::new(&target.automaton).equivalence(hypothesis)?;
    Ok(word.map(|word| {
        let verb = if hypothesis.accepts(&word) {
            "accepts"
        } else {
            "rejects"
        };
        let length = Text::count(word.len() as u32, "symbol", "symbols");
        (word, text!("wrongly {} a word of {}", verb, length))
    }))
}

/// The help of a stage from 1, for a verdict on the hypothesis with this name.
fn hint(target: &Known, fault: Option<(Word, Text)>, name: Piece, stage: u8) -> Hint {
    let (text, solution) = match (fault, stage) {
        (None, 1) => ("Follow the words of your expression through the drawing, and then the drawing's words through your expression.".into(), None),
        (None, 2) => ("No word tells the two apart.".into(), None),
        (None, _) => (text!("Accept {}.", name), Some(Move::Accept)),
        (Some((_, clause)), 1) => (text!("{} {}.", name, clause), None),
        (Some((word, _)), STAGES) => (
            text!("The word {} is a counterexample.", Text::word(&word, &target.alphabet)),
            Some(Move::Counterexample(syntax::word_ascii(&word, &target.alphabet))),
        ),
        (Some((word, clause)), _) if word.len() < 2 => (text!("{} {}: try each such word.", name, clause), None),
        (Some((word, clause)), _) => {
            let start = Text::word(&word[..word.len() / 2], &target.alphabet);
            (text!("{} {}, with {} at its start.", name, clause, start), None)
        }
    };
    Hint {
        stage,
        text,
        rows: Vec::new(),
        solution,
    }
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
pub fn replay(settings: Settings, progress: Progress) -> Result<Replay, Problem> {
    // The person gives every counterexample.
    let settings = Settings {
        given: Vec::new(),
        ..settings
    };
    let target = settings.target()?;
    let (alphabet, known) = (target.alphabet(), target.visible());
    if known.is_some_and(|known| known.automaton.kind().is_machine()) {
        return Err(Problem::new(
            "A person can teach a language, but not a machine with outputs. Be its learner, or watch it and choose its counterexamples.",
        ));
    }
    let mut testimony = Testimony {
        settings: &settings,
        alphabet,
        target: known,
        claims: Vec::new(),
        acceptance: None,
        stage: 0,
        hints: 0,
    };
    let mut damage: Damage = settings.moves.iter().enumerate().find_map(|(place, code)| {
        let played = Played::read(code, alphabet).ok_or(UNREADABLE.into());
        Some((
            place,
            played
                .and_then(|played| testimony.enter(place as u32, played))
                .err()?,
        ))
    });

    let arbiter = Arbiter {
        alphabet,
        prefixes: settings.prefix,
    };
    let clash = arbiter.clash(&testimony.claims);
    let count = clash
        .as_ref()
        .map_or(testimony.claims.len(), |(place, _)| *place);
    let (mut trace, query) = testimony.run(count, false, progress)?;
    let number = trace.counts().equivalence;
    let mut prompt = match (clash, &query) {
        (Some((_, clash)), _) => clash,
        (None, Some(word)) => Prompt::Query {
            word: syntax::word_tokens(word, alphabet),
        },
        (None, None) => Prompt::Verdict { hypothesis: number },
    };
    let hypothesis = trace
        .hypothesis(number)
        .filter(|_| matches!(prompt, Prompt::Verdict { .. }));
    let fault = match (known, &hypothesis) {
        (Some(target), Some(hypothesis)) => fault(target, hypothesis)?,
        _ => None,
    };
    let name = Piece::Hypothesis(number);
    if let (Some(id), Some(hypothesis)) = (testimony.acceptance, hypothesis) {
        if let Some((_, clause)) = &fault {
            let template = "{} is not your expression's language yet: it {}.";
            damage = Some((
                id as usize,
                text!(template, name.clone(), clause.clone()).into(),
            ));
        } else if let Some(objection) =
            arbiter.objection(&testimony.claims, &hypothesis, number, id)
        {
            prompt = objection;
        } else {
            trace = testimony.run(count, true, progress)?.0;
            prompt = ending::taught(&testimony, &trace, &hypothesis);
        }
    }
    let wants_help = testimony.stage > 0 && matches!(prompt, Prompt::Verdict { .. });
    let standing = Standing {
        hint: (known.filter(|_| wants_help))
            .map(|target| hint(target, fault, name, testimony.stage)),
        hints: testimony.hints,
        feedback: motive(&trace).unwrap_or_default(),
        ..Standing::new(prompt, &settings, damage)
    };
    Ok(Replay {
        run: Run::recorded(settings, target, trace),
        standing: Some(standing),
        query,
    })
}

pub fn translate(replay: &Replay, prompt: &Prompt, attempt: &Move) -> Result<Translation, Problem> {
    let run = &replay.run;
    let alphabet = run.trace.alphabet();
    let answered = |word: Option<Word>, entry: Entry| Some(Played::Answer(word?, entry.answer()?));
    let played = match (prompt, attempt) {
        (Prompt::Query { .. }, Move::Answer(entry)) => answered(replay.query.clone(), *entry),
        (Prompt::Verdict { .. }, Move::Accept) => Some(Played::Accept),
        (Prompt::Verdict { .. }, Move::Hint) => Some(Played::Hint),
        (Prompt::Verdict { hypothesis }, Move::Counterexample(text)) => {
            let word = match known_symbols(&parse_word(text, alphabet, run.settings.words)?) {
                Ok(word) => word,
                Err(cause) => return Ok(Err(cause.into())),
            };
            let member = !run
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
            match Played::read(&run.settings.moves[*id as usize], alphabet) {
                Some(Played::Answer(word, _)) => answered(Some(word), *entry),
                _ => None,
            }
        }
        _ => None,
    };
    Ok(played.ok_or(OUT_OF_TURN.into()))
}
