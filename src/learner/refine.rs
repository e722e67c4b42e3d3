//! The main loop of the learners whose access words all lead to different states.

use super::{Context, Event, Refutation, Row, Rows, Suffix, Table};
use crate::automaton::{Automaton, State};
use crate::teacher::Interruption;
use crate::word::{self, Kind, Output, Symbol};

/// A structure that sorts rows into states: a table, or trees.
pub trait Sorter {
    /// Sorts ε and its extensions.
    fn start(&mut self, context: &mut Context) -> Result<(), Interruption>;

    /// Takes in the rows that a larger bound has added, and ends that step.
    fn deepened(&mut self, context: &mut Context) -> Result<(), Interruption>;

    /// What a hypothesis says of an access word or, in a Mealy machine, of an extension of one.
    fn output(&self, rows: &Rows, row: Row) -> Output;

    /// What the states so far say of a word with this path.
    fn prediction(&self, context: &Context, word: Suffix, path: &[State]) -> Output {
        let rows = &context.rows;
        let row = deciding_row(rows, &context.suffixes[word], path);
        row.map_or(Output::EMPTY, |row| self.output(rows, row))
    }

    /// The hypothesis, once every row has its state.
    fn hypothesis(&mut self, context: &mut Context) -> Result<Automaton, Interruption>;

    /// The states that a legal word goes through, from the initial one to its last.
    fn path(&mut self, context: &mut Context, word: Suffix) -> Result<Vec<State>, Interruption>;

    /// The path of a word, if the states so far give it the wrong answer.
    fn wrong_path(
        &mut self,
        context: &mut Context,
        refutation: Refutation,
    ) -> Result<Option<Vec<State>>, Interruption> {
        let path = self.path(context, refutation.word)?;
        Ok((self.prediction(context, refutation.word, &path) != refutation.output).then_some(path))
    }
}

/// The row whose output a hypothesis gives to a word with this path.
pub fn deciding_row(rows: &Rows, word: &[Symbol], path: &[State]) -> Option<Row> {
    match (rows.kind(), path, word) {
        (Kind::Mealy, &[.., from, _], &[.., symbol]) => rows.child(rows.access(from), symbol),
        _ => path.last().map(|&end| rows.access(end)),
    }
}

/// The states that a legal word goes through, given the state that each row leads to.
pub fn walk(
    context: &mut Context,
    word: Suffix,
    mut target: impl FnMut(&mut Context, Row) -> Result<Option<State>, Interruption>,
) -> Result<Vec<State>, Interruption> {
    let mut path = vec![0];
    for index in 0..context.suffixes[word].len() {
        let row = context.rows.child(
            context.rows.access(path[index]),
            context.suffixes[word][index],
        );
        let state = target(context, row.ok_or(Interruption::Contradiction)?)?;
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
        context: &mut Context,
        refutation: Refutation,
        path: &[State],
    ) -> Result<(), Interruption>;
}

/// Learns by refining until each counterexample is no longer one.
pub fn learn(context: &mut Context, learner: &mut dyn Refiner) -> Result<Automaton, Interruption> {
    learner.sorter().start(context)?;
    loop {
        let hypothesis = learner.sorter().hypothesis(context)?;
        let Some(counterexample) = context.conjecture(&hypothesis)? else {
            return Ok(hypothesis);
        };
        let nesting = word::nesting(&context.suffixes[counterexample.word]).unwrap_or(0);
        if nesting > hypothesis.bound() {
            context.rows.deepen(nesting, context.step);
            learner.sorter().deepened(context)?;
        }
        let mut is_reused = false;
        while let Some(path) = learner.sorter().wrong_path(context, counterexample)? {
            if std::mem::replace(&mut is_reused, true) {
                context.report(Event::Reuse(counterexample));
            }
            let states = context.rows.states();
            learner.refine(context, counterexample, &path)?;
            if context.rows.states() == states {
                return Err(Interruption::Contradiction);
            }
        }
    }
}

impl Table {
    /// Fills the table, ends the step, and closes the table.
    pub(super) fn settle(
        &mut self,
        context: &mut Context,
        event: Event,
    ) -> Result<(), Interruption> {
        self.complete(context, event)?;
        while self.close_once(context)? {}
        Ok(())
    }
}

impl Sorter for Table {
    fn start(&mut self, context: &mut Context) -> Result<(), Interruption> {
        Table::start(self, context)?;
        self.settle(context, Event::Start)
    }

    fn deepened(&mut self, context: &mut Context) -> Result<(), Interruption> {
        self.settle(context, Event::Deepen)
    }

    fn path(&mut self, context: &mut Context, word: Suffix) -> Result<Vec<State>, Interruption> {
        walk(context, word, |_, row| Ok(self.state(row)))
    }

    fn output(&self, rows: &Rows, row: Row) -> Output {
        Table::output(self, rows, row)
    }

    fn hypothesis(&mut self, context: &mut Context) -> Result<Automaton, Interruption> {
        Ok(Table::hypothesis(self, context)?)
    }
}
