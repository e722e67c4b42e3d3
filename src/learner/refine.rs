//! The main loop of the learners whose access words all lead to different states.

use super::{Event, Refutation, Row, Session, Suffix, Table};
use crate::automaton::{Automaton, State};
use crate::teacher::Interruption;
use crate::word;

/// A structure that sorts rows into states: a table, or trees.
pub trait Sorter {
    /// Sorts ε and its extensions.
    fn start(&mut self, session: &mut Session) -> Result<(), Interruption>;

    /// Takes in the rows that a larger bound has added, and ends that step.
    fn deepened(&mut self, session: &mut Session) -> Result<(), Interruption>;

    /// Whether a state's access word is in the language.
    fn accepts(&self, session: &Session, state: State) -> bool;

    /// The hypothesis, once every row has its state.
    fn hypothesis(&mut self, session: &mut Session) -> Result<Automaton, Interruption>;

    /// The states that a legal word goes through, from the initial one to its last.
    fn path(&mut self, session: &mut Session, word: Suffix) -> Result<Vec<State>, Interruption>;

    /// The path of a word, if the states so far give it the wrong answer.
    fn wrong_path(
        &mut self,
        session: &mut Session,
        refutation: Refutation,
    ) -> Result<Option<Vec<State>>, Interruption> {
        let path = self.path(session, refutation.word)?;
        Ok((self.accepts(session, path[path.len() - 1]) != refutation.member).then_some(path))
    }
}

/// The states that a legal word goes through, given the state that each row leads to.
pub fn walk(
    session: &mut Session,
    word: Suffix,
    mut target: impl FnMut(&mut Session, Row) -> Result<Option<State>, Interruption>,
) -> Result<Vec<State>, Interruption> {
    let mut path = vec![0];
    for index in 0..session.suffixes[word].len() {
        let row = session.rows.child(
            session.rows.access(path[index]),
            session.suffixes[word][index],
        );
        let state = target(session, row.ok_or(Interruption::Contradiction)?)?;
        path.push(state.expect("a row is sorted into a state before a word runs through it"));
    }
    Ok(path)
}

/// What sets one of these learners apart.
pub trait Refiner {
    /// Its table or trees.
    fn sorter(&mut self) -> &mut dyn Sorter;

    /// Uses a word on which the states so far are wrong, by this path, to find another state.
    fn refine(
        &mut self,
        session: &mut Session,
        refutation: Refutation,
        path: &[State],
    ) -> Result<(), Interruption>;
}

/// Learns by refining until each counterexample is no longer one.
pub fn learn(session: &mut Session, learner: &mut dyn Refiner) -> Result<Automaton, Interruption> {
    learner.sorter().start(session)?;
    loop {
        let hypothesis = learner.sorter().hypothesis(session)?;
        let Some(counterexample) = session.conjecture(&hypothesis)? else {
            return Ok(hypothesis);
        };
        let nesting = word::nesting(&session.suffixes[counterexample.word]).unwrap_or(0);
        if nesting > hypothesis.bound() {
            session.rows.deepen(nesting, session.step);
            learner.sorter().deepened(session)?;
        }
        let mut is_reused = false;
        while let Some(path) = learner.sorter().wrong_path(session, counterexample)? {
            if std::mem::replace(&mut is_reused, true) {
                session.report(Event::Reuse(counterexample));
            }
            let states = session.rows.states();
            learner.refine(session, counterexample, &path)?;
            if session.rows.states() == states {
                return Err(Interruption::Contradiction);
            }
        }
    }
}

impl Table {
    /// Fills the table, ends the step, and closes the table.
    pub(super) fn settle(
        &mut self,
        session: &mut Session,
        event: Event,
    ) -> Result<(), Interruption> {
        self.complete(session, event)?;
        while self.close_once(session)? {}
        Ok(())
    }
}

impl Sorter for Table {
    fn start(&mut self, session: &mut Session) -> Result<(), Interruption> {
        Table::start(self, session)?;
        self.settle(session, Event::Start)
    }

    fn deepened(&mut self, session: &mut Session) -> Result<(), Interruption> {
        self.settle(session, Event::Deepen)
    }

    fn path(&mut self, session: &mut Session, word: Suffix) -> Result<Vec<State>, Interruption> {
        walk(session, word, |_, row| Ok(self.state(row)))
    }

    fn accepts(&self, session: &Session, state: State) -> bool {
        self.is_member(session.rows.access(state))
    }

    fn hypothesis(&mut self, session: &mut Session) -> Result<Automaton, Interruption> {
        Ok(Table::hypothesis(self, &session.rows)?)
    }
}
