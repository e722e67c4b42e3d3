//! The working hypothesis: the automaton that the table or the trees give between two conjectures.

use super::Trace;
use crate::automaton::{Automaton, State};
use crate::learner::{Event, Row, Step};
use crate::word::{Kind, Output, Symbol};

/// An observation tree gives its transitions by comparing each with every state, which takes too
/// long for a step past so many states.
const COMPARED_STATES: u32 = 200;

/// A source, a symbol and a target.
pub type Transition = (State, Symbol, State);

/// The learner's states and transitions after a step.
#[derive(Debug)]
pub struct WorkingHypothesis {
    /// The transitions that have no target yet lead to stand-ins, one for each depth. An output that
    /// has not been asked for is `?`.
    pub automaton: Automaton,
    /// The states from this one on are those stand-ins.
    pub known: State,
    /// The transitions that the step is about. Where a table is not consistent, some are rivals of
    /// the automaton's own.
    pub marked: Vec<Transition>,
}

impl Trace {
    /// Whether a step is about the working hypothesis, and not about one that was conjectured.
    pub(super) fn is_working(&self, step: Step) -> bool {
        use Event::*;
        let record = self.record(step);
        // States' outputs come from the last conjecture, which a run that was cut short may lack.
        let last = self.recording.conjectures.last();
        let is_sorting = matches!(
            record.event,
            NotClosed(..)
                | Promote(..)
                | NotConsistent(..)
                | AddColumn(..)
                | Reuse(..)
                | Mismatch(..)
                | Probe(..)
                | Breakpoint(..)
                | Split(..)
                | Sift(..)
                | Finalise(..)
                | Presume(..)
                | Extend(..)
                | Separate(..)
                | Compare(..)
                | Isolated(..)
                | Conflict(..)
        );
        is_sorting
            && (self.observation_tree().is_none() || record.states <= COMPARED_STATES)
            && last.is_some_and(|last| last.states >= record.states)
    }

    /// The working hypothesis, if that is what the step is about.
    pub fn working_hypothesis(&self, step: u32) -> Option<WorkingHypothesis> {
        let step = Some(self.clamp(step)).filter(|&step| self.is_working(step))?;
        let (rows, record) = (self.rows(), self.record(step));
        let (last, targets) = (self.recording.latest.as_ref()?, self.targets(step));
        let signature = self.alphabet.signature(record.bound);
        let (mut texts, is_asked) = (last.texts().clone(), self.asked_rows(step));
        let unasked = match last.kind() {
            Kind::Mealy => texts.intern("?").unwrap_or(Output::EMPTY),
            Kind::Acceptor | Kind::Moore => Output::EMPTY,
        };
        let mut automaton = Automaton::machine(last.kind(), signature, texts);
        for state in 0..record.states {
            automaton
                .add_state(last.depth(state), last.says(state))
                .ok()?;
        }
        let mut stand_ins = vec![None; usize::from(record.bound) + 1];
        let mut target = |automaton: &mut Automaton, row: Row| {
            let (depth, known) = (rows.depth(row), targets[row.index()]);
            let stand_in = &mut stand_ins[usize::from(depth)];
            if known.is_none() && stand_in.is_none() {
                *stand_in = automaton.add_state(depth, Output::EMPTY).ok();
            }
            known.or(*stand_in)
        };
        for from in 0..record.states {
            for (symbol, row) in rows.children(rows.access(from)) {
                if rows.born(row) <= step {
                    let to = target(&mut automaton, row)?;
                    automaton.connect(from, symbol, to);
                    let output = match is_asked[row.index()] {
                        true => last.step(from, symbol)?.1,
                        false => unasked,
                    };
                    automaton.label(from, symbol, output);
                }
            }
        }
        let transition = |row| {
            let (parent, symbol) = rows.parent(row)?;
            Some((
                targets[parent.index()]?,
                symbol,
                target(&mut automaton, row)?,
            ))
        };
        let subjects = self.subjects(step, &targets);
        Some(WorkingHypothesis {
            marked: subjects.into_iter().filter_map(transition).collect(),
            known: record.states,
            automaton,
        })
    }

    /// For each row, whether the learner knew its output after a step. A table fills a row at once.
    fn asked_rows(&self, step: Step) -> Vec<bool> {
        let rows = self.rows().all();
        if let Some(tree) = self.observation_tree() {
            return (rows.map(|row| tree.output(tree.node(row), step).is_some())).collect();
        }
        let mut is_asked = vec![self.observation_table().is_some(); rows.len()];
        let moves = self.recording.moves.iter();
        for (_, row, _) in moves.take_while(|(at, ..)| *at <= step) {
            is_asked[row.index()] = true;
        }
        is_asked
    }

    /// The state that each row led to after a step, if it had one.
    fn targets(&self, step: Step) -> Vec<Option<State>> {
        let rows = self.rows();
        if let Some(table) = self.observation_table() {
            return rows
                .all()
                .map(|row| table.state_at(rows, row, step))
                .collect();
        }
        if self.observation_tree().is_some() {
            // A search is about the transitions that it started from, whatever its queries show.
            let is_search = |at| {
                matches!(
                    self.record(at).event,
                    Event::Probe(..) | Event::Breakpoint(..)
                )
            };
            let step = (0..=step.0)
                .map(Step)
                .rfind(|&at| !is_search(at))
                .unwrap_or(step);
            return rows.all().map(|row| self.identified(row, step)).collect();
        }
        let mut targets = vec![None; rows.all().count()];
        let moves = self.recording.moves.iter();
        for &(_, row, target) in moves.take_while(|(at, ..)| *at <= step) {
            targets[row.index()] = target;
        }
        targets
    }

    /// The rows whose transitions a step is about, the foremost first.
    fn subjects(&self, step: Step, targets: &[Option<State>]) -> Vec<Row> {
        let rows = self.rows();
        let along = |word: &[Symbol]| {
            let follow = |state: &mut State, &symbol: &Symbol| {
                let row = rows.child(rows.access(*state), symbol)?;
                *state = targets[row.index()]?;
                Some(row)
            };
            word.iter().scan(0, follow).collect()
        };
        let moves = self.recording.moves.iter().filter(|(at, ..)| *at == step);
        let moved = moves.map(|&(_, row, _)| row);
        let present = rows.all().filter(|&row| rows.born(row) <= step);
        match self.record(step).event {
            Event::NotClosed(row) | Event::Promote(row) | Event::Breakpoint(_, row, _) => vec![row],
            Event::Extend(row, _)
            | Event::Separate(row, _)
            | Event::Compare(row, ..)
            | Event::Isolated(row) => vec![row],
            Event::NotConsistent(defect) => [defect.first, defect.second]
                .iter()
                .filter_map(|&row| rows.child(row, defect.symbol))
                .collect(),
            Event::AddColumn(_) => {
                let before = self.targets(step.previous());
                let is_changed = |row: &Row| before[row.index()] != targets[row.index()];
                let own = (0..self.record(step).states)
                    .flat_map(|state| rows.children(rows.access(state)));
                let own = own
                    .map(|(_, row)| row)
                    .filter(|&row| rows.born(row) <= step);
                own.filter(is_changed).collect()
            }
            Event::Reuse(refutation)
            | Event::Mismatch(refutation)
            | Event::Conflict(refutation, _) => along(self.symbols(refutation.word)),
            Event::Probe(search, probe) => {
                along(&self.symbols(search.refutation.word)[..probe.position as usize])
            }
            Event::Split(_, _, new) => [rows.access(new)]
                .into_iter()
                .chain(moved)
                .chain(present.filter(|&row| rows.born(row) == step))
                .collect(),
            Event::Presume(_) => present
                .filter(|row| targets[row.index()].is_none())
                .collect(),
            _ => moved.collect(),
        }
    }
}
