//! From table to automaton: a person who plays the learner builds the hypothesis, choice by choice.

use super::student::Student;
use super::{Mistake, Move, Prompt, STAGES};
use crate::automaton::{Automaton, State};
use crate::export::{Style, Subject, dot};
use crate::learner::Row;
use crate::limit::Limit;
use crate::run::Picture;
use crate::teacher::Answer;
use crate::trace::{Piece, Text, text};
use crate::word::{Output, Symbol};

/// What is to be chosen next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Task {
    States,
    Start,
    Accepting,
    Arrow(State, Symbol),
    /// Nothing: the hypothesis is whole.
    Submit,
}

/// A hypothesis of which a person has made the first choices.
pub(super) struct Construction<'a, 'b> {
    student: &'a Student<'b>,
    hypothesis: Automaton,
    /// Every choice, in order, and then `Submit`.
    tasks: Vec<Task>,
    made: usize,
}

impl<'a, 'b> Construction<'a, 'b> {
    /// The table must be closed and consistent.
    pub fn new(student: &'a Student<'b>, made: usize) -> Result<Self, Limit> {
        let hypothesis = student.table.hypothesis(&student.context)?;
        let mut tasks = vec![Task::States, Task::Start];
        // A machine's outputs are in the table as they will be in the drawing, so they are not asked.
        tasks.extend((!student.is_machine()).then_some(Task::Accepting));
        for from in hypothesis.states() {
            let arrows = hypothesis.transitions(from);
            tasks.extend(arrows.map(|(symbol, _)| Task::Arrow(from, symbol)));
        }
        tasks.push(Task::Submit);
        Ok(Self {
            student,
            hypothesis,
            tasks,
            made,
        })
    }

    /// The next question, with what has been built so far.
    pub fn prompt(&self) -> Result<Prompt, Limit> {
        let question = match self.task() {
            Task::States => "Which rows of S are the states? Pick one row for each.".into(),
            Task::Start => "Which state is the start?".into(),
            Task::Accepting => "Which states accept, if any?".into(),
            Task::Arrow(from, symbol) => text!(
                "Where does {} lead from {}?",
                self.student.suffix(&[symbol]),
                self.state_name(from)
            ),
            Task::Submit => "The automaton is complete: each state has all its arrows.".into(),
        };
        let options = match self.task() {
            Task::States => self.upper().map(|row| self.student.name(row)).collect(),
            Task::Submit => Vec::new(),
            _ => self
                .hypothesis
                .states()
                .map(|q| self.state_name(q))
                .collect(),
        };
        Ok(Prompt::Build {
            question,
            options,
            several: matches!(self.task(), Task::States | Task::Accepting),
            made: self.made as u32,
            left: (self.tasks.len() - 1 - self.made) as u32,
            picture: self
                .is_made(Task::States)
                .then(|| self.picture())
                .transpose()?,
        })
    }

    /// Judges the answer to the question: some of its options, by their places.
    pub fn check(&self, picks: &[u32]) -> Result<(), Mistake> {
        let states = self.hypothesis.states();
        match (self.task(), picks) {
            (Task::States, _) => self.check_states(picks),
            _ if !picks.iter().all(|state| states.contains(state)) => Err(NO_OPTION.into()),
            (Task::Start, [0]) => Ok(()),
            (Task::Start, &[state]) => Err(Mistake::about(
                text!(
                    "Not {}: the start is where the automaton is before it has read anything, and row {} has read something.",
                    Piece::State(state),
                    self.access_name(state)
                ),
                &[self.access(state)],
            )),
            (Task::Accepting, _) => self.check_accepting(picks),
            (Task::Arrow(from, symbol), &[to]) => {
                self.check_arrow(self.extension(from, symbol), to)
            }
            (Task::Submit, _) => Err("The automaton is complete, so conjecture it.".into()),
            _ => Err("Pick exactly one state.".into()),
        }
    }

    /// The three hints for the question, the rows that they speak of, and the move.
    pub fn advice(&self) -> ([Text; STAGES as usize], Vec<Row>, Move) {
        let (student, states) = (self.student, self.hypothesis.states());
        let epsilon = student.suffix(&[]);
        let (texts, rows, picks) = match self.task() {
            Task::States => {
                let rows: Vec<Row> = states.map(|state| self.access(state)).collect();
                let places = (0..)
                    .zip(self.upper())
                    .filter(|(_, row)| rows.contains(row));
                let texts = [
                    "Rows of S that are alike are one state.".into(),
                    text!(
                        "S has {}.",
                        Text::count(rows.len() as u32, "distinct row", "distinct rows")
                    ),
                    text!(
                        "Pick {}.",
                        Text::list(rows.iter().map(|&row| student.name(row)).collect())
                    ),
                ];
                let picks = places.map(|(place, _)| place).collect();
                (texts, rows, picks)
            }
            Task::Start => {
                let texts = [
                    "A row's word is what the automaton has read. What has it read at the start?"
                        .into(),
                    text!("The start is the state of row {}.", epsilon),
                    text!("Pick {}.", Piece::State(0)),
                ];
                (texts, vec![self.access(0)], vec![0])
            }
            Task::Accepting => {
                let picks: Vec<State> = states
                    .filter(|&q| self.hypothesis.is_accepting(q))
                    .collect();
                let names = Text::list(picks.iter().map(|&q| Piece::State(q).into()).collect());
                let texts = [
                    "A state accepts if its row's own word is in the language.".into(),
                    text!("Look for {} in column {}.", Answer::Member, epsilon),
                    text!(
                        "Pick {}.",
                        if picks.is_empty() {
                            "none".into()
                        } else {
                            names
                        }
                    ),
                ];
                (
                    texts,
                    picks.iter().map(|&q| self.access(q)).collect(),
                    picks,
                )
            }
            Task::Arrow(from, symbol) => {
                let row = self.extension(from, symbol);
                let to = self.state_of(row);
                let texts = [
                    "Put the symbol after the state's word, and find that row in the table.".into(),
                    text!("Which row of S is alike to row {}?", student.name(row)),
                    text!(
                        "Row {} belongs to {}, so the arrow goes there.",
                        student.name(row),
                        self.state_name(to)
                    ),
                ];
                (texts, vec![row], vec![to])
            }
            Task::Submit => {
                let texts = [
                    "Nothing is missing.",
                    "Only the teacher can tell whether it is right.",
                    "Conjecture it.",
                ];
                return (texts.map(Text::from), Vec::new(), Move::Conjecture);
            }
        };
        (texts, rows, Move::Pick(picks))
    }

    fn check_states(&self, picks: &[u32]) -> Result<(), Mistake> {
        let name = |row| self.student.name(row);
        let mut chosen = vec![None; self.hypothesis.states().len()];
        for &place in picks {
            let row = self.upper().nth(place as usize).ok_or(NO_OPTION)?;
            if let Some(twin) = chosen[self.state_of(row) as usize].replace(row) {
                let reason = text!(
                    "Rows {} and {} are alike, so they are one state: pick only one of them.",
                    name(twin),
                    name(row)
                );
                return Err(Mistake::about(reason, &[twin, row]));
            }
        }
        let Some(missing) = chosen.iter().position(Option::is_none) else {
            return Ok(());
        };
        let row = self.access(missing as State);
        let reason = text!(
            "Row {} is alike to none of the rows that you picked, so a state is missing.",
            name(row)
        );
        Err(Mistake::about(reason, &[row]))
    }

    fn check_accepting(&self, picks: &[State]) -> Result<(), Mistake> {
        let accepts = |state| self.hypothesis.is_accepting(state);
        let mut states = self.hypothesis.states();
        let Some(state) = states.find(|&state| accepts(state) != picks.contains(&state)) else {
            return Ok(());
        };
        let row = self.access(state);
        let reason = text!(
            "{} {}: row {} has {} in column {}, so that word is {} the language.",
            Piece::State(state),
            if accepts(state) {
                "accepts"
            } else {
                "does not accept"
            },
            self.student.name(row),
            self.student.entry(row, 0),
            self.student.column(0),
            if accepts(state) { "in" } else { "not in" }
        );
        Err(Mistake::about(reason, &[row]))
    }

    /// `row` is the one that the arrow comes from.
    fn check_arrow(&self, row: Row, to: State) -> Result<(), Mistake> {
        let (student, other) = (self.student, self.access(to));
        if self.state_of(row) == to {
            return Ok(());
        }
        let is_level = student.context.rows.depth(row) == self.hypothesis.depth(to);
        let difference = match student.table.separating_column(row, other) {
            Some(column) if is_level => text!("in column {}", student.column(column)),
            _ => "in depth".into(),
        };
        let reason = text!(
            "Not to {}: the arrow goes to the state of row {}, which differs from row {} {}.",
            Piece::State(to),
            student.name(row),
            student.name(other),
            difference
        );
        Err(Mistake::about(reason, &[row, other]))
    }

    /// What has been built, in the places that it has in the whole hypothesis, so that nothing moves.
    fn picture(&self) -> Result<Picture, Limit> {
        let whole = &self.hypothesis;
        let mut built = Automaton::machine(whole.kind(), whole.signature(), whole.texts().clone());
        for state in whole.states() {
            let says = match self.student.is_machine() || self.is_made(Task::Accepting) {
                true => whole.says(state),
                false => Output::OUTSIDE,
            };
            built.add_state(whole.depth(state), says)?;
        }
        for task in &self.tasks[..self.made] {
            if let &Task::Arrow(from, symbol) = task
                && let Some((to, output)) = whole.step(from, symbol)
            {
                built.connect(from, symbol, to);
                built.label(from, symbol, output);
            }
        }
        let style = Style {
            dead: true,
            sinks: Some(true),
            loops: Some(true),
            ..Style::default()
        };
        let draw = |automaton| Subject::new(automaton, self.student.alphabet, 'q').drawing(&style);
        let mut view = draw(&built);
        // A state that lacks its arrows only looks dead.
        view.states.iter_mut().for_each(|state| state.dead = false);
        view.dead = 0;
        // A double circle is larger, so each state gets that room, or its size would tell.
        let mut room = draw(whole);
        room.states
            .iter_mut()
            .for_each(|state| state.accepting = !self.student.is_machine());
        Ok(Picture {
            view,
            dot: dot::automaton(&room),
        })
    }

    fn task(&self) -> Task {
        self.tasks[self.made]
    }

    fn is_made(&self, task: Task) -> bool {
        self.tasks[..self.made].contains(&task)
    }

    fn upper(&self) -> impl Iterator<Item = Row> {
        self.student.context.rows.upper(0)
    }

    fn access(&self, state: State) -> Row {
        self.student.context.rows.access(state)
    }

    fn extension(&self, from: State, symbol: Symbol) -> Row {
        let row = self.student.context.rows.child(self.access(from), symbol);
        row.expect("a row of S has an extension for each transition of its state")
    }

    fn state_of(&self, row: Row) -> State {
        (self.student.table.state(row)).expect("each row of a closed table has a state")
    }

    fn access_name(&self, state: State) -> Text {
        self.student.name(self.access(state))
    }

    fn state_name(&self, state: State) -> Text {
        text!("{} (row {})", Piece::State(state), self.access_name(state))
    }
}

const NO_OPTION: &str = "That is not one of the choices.";
