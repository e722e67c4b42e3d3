//! What a person who plays the learner is told: why a move is wrong, and hints in stages.

use super::building::Construction;
use super::student::{Phase, Student};
use super::{Hint, Mistake, Move, STAGES};
use crate::learner::{Inconsistency, Row};
use crate::trace::{Entry, Piece, Text, text};
use crate::word;

fn wrong(reason: Text, rows: &[Row]) -> Result<(), Mistake> {
    Err(Mistake::about(reason, rows))
}

impl Student<'_> {
    /// What a cell of a full table holds.
    pub(super) fn entry(&self, row: Row, column: u32) -> Text {
        match self.table.cell(row, column).output() {
            Some(output) if self.is_machine() => {
                Piece::Output(self.context.texts().text(output).into()).into()
            }
            output => output.map_or(Entry::Illegal, Entry::from).into(),
        }
    }

    fn has_binders(&self) -> bool {
        self.context.rows.signature().bound > 0
    }

    /// What alike rows share.
    fn likeness(&self) -> &'static str {
        match self.has_binders() {
            true => "both the depth and the cells",
            false => "the cells",
        }
    }

    /// The two rows of an inconsistency, then their extensions.
    fn witnesses(&self, defect: Inconsistency) -> Vec<Row> {
        let rows = [defect.first, defect.second];
        let extensions = rows
            .iter()
            .filter_map(|&row| self.context.rows.child(row, defect.symbol));
        rows.into_iter().chain(extensions).collect()
    }

    pub(super) fn check_closed(&mut self, claim: bool) -> Result<(), Mistake> {
        match self.table.unclosed_row(&self.context.rows) {
            Some(row) if claim => {
                let template = "The table is not closed: no row of S has {} of {}.";
                wrong(text!(template, self.likeness(), self.name(row)), &[row])
            }
            None if !claim => Err(text!(
                "The table is closed: each row below S has {} of some row of S.",
                self.likeness()
            )
            .into()),
            _ => Ok(()),
        }
    }

    pub(super) fn check_consistent(&mut self, claim: bool) -> Result<(), Mistake> {
        let has_twins = self.context.rows.upper(0).len() > self.context.rows.states().len();
        match self.table.inconsistency(&self.context.rows) {
            Some(defect) if claim => {
                let template =
                    "The table is not consistent: {} and {} are alike, but after {} they are not.";
                let reason = text!(
                    template,
                    self.name(defect.first),
                    self.name(defect.second),
                    self.suffix(&[defect.symbol])
                );
                wrong(reason, &self.witnesses(defect))
            }
            None if !claim && has_twins => Err(
                "The table is consistent: alike rows of S stay alike after every symbol.".into(),
            ),
            None if !claim => Err(
                "The table is consistent: no two rows of S are alike, so none can disagree.".into(),
            ),
            _ => Ok(()),
        }
    }

    pub(super) fn check_promotion(&self, row: Row) -> Result<(), Mistake> {
        if self.context.rows.since(row).is_some() {
            return wrong(
                text!("{} is in S already; pick a row below it.", self.name(row)),
                &[row],
            );
        }
        let Some(twin) = self
            .table
            .state(row)
            .map(|state| self.context.rows.access(state))
        else {
            return Ok(());
        };
        wrong(
            text!(
                "{} is nothing new: it is alike to {}, which is in S.",
                self.name(row),
                self.name(twin)
            ),
            &[row, twin],
        )
    }

    pub(super) fn check_witnesses(&self, defect: Inconsistency) -> Result<(), Mistake> {
        let Inconsistency {
            first,
            second,
            symbol,
            column,
        } = defect;
        let (rows, pair) = (&self.context.rows, [first, second]);
        let both = text!("{} and {}", self.name(first), self.name(second));
        if let Some(&row) = pair.iter().find(|&&row| rows.since(row).is_none()) {
            return wrong(
                text!(
                    "{} is not in S, and consistency is about rows of S.",
                    self.name(row)
                ),
                &[row],
            );
        }
        if first == second {
            return wrong("Pick two different rows.".into(), &pair);
        }
        if rows.depth(first) != rows.depth(second) {
            return wrong(text!("{} are not alike: their depths differ.", both), &pair);
        }
        if let Some(column) = self.table.separating_column(first, second) {
            return wrong(
                text!(
                    "{} are not alike: they differ already, in column {}.",
                    both,
                    self.column(column)
                ),
                &pair,
            );
        }
        let witnesses = self.witnesses(defect);
        let &[_, _, left, right] = &witnesses[..] else {
            return wrong(
                text!(
                    "{} cannot follow {}: it is illegal at their depth.",
                    self.suffix(&[symbol]),
                    both
                ),
                &pair,
            );
        };
        if column >= self.table.width() {
            return Err("The table has no such column.".into());
        }
        if self.entry(left, column) != self.entry(right, column) {
            return Ok(());
        }
        let extended = text!("{} and {}", self.name(left), self.name(right));
        let reason = match self.table.separating_column(left, right) {
            Some(_) => text!(
                "{} do differ, but not in column {}, where both read {}.",
                extended,
                self.column(column),
                self.entry(left, column)
            ),
            None => text!(
                "After {} they are still alike: {} agree in every column.",
                self.suffix(&[symbol]),
                extended
            ),
        };
        wrong(reason, &witnesses)
    }

    /// The help of a stage from 1, for a move that nL* could make.
    pub(super) fn hint(&mut self, stage: u8) -> Option<Hint> {
        let (texts, rows, solution): ([Text; STAGES as usize], Vec<Row>, Move) = match self.phase {
            _ if stage == 0 => return None,
            Phase::Done => return None,
            Phase::Filling => {
                let (row, column) = self.pending().next()?;
                let texts = [
                    "Rows can be compared only when they are full. Is any cell still empty?".into(),
                    text!(
                        "Row {} has no answer in column {} yet.",
                        self.name(row),
                        self.column(column)
                    ),
                    "Ask for every empty cell.".into(),
                ];
                (texts, vec![row], Move::Fill)
            }
            Phase::Refuted(refutation) => {
                let word = Text::word(&self.context.suffixes[refutation.word], self.alphabet);
                let nesting = word::nesting(&self.context.suffixes[refutation.word]);
                let deepens = nesting > Some(self.context.rows.signature().bound);
                let texts = [
                    "The hypothesis is wrong, so the table lacks something that the counterexample shows.".into(),
                    text!("S must hold every prefix of {}{}.", word, if deepens { ", and the bound must be as large as its nesting" } else { "" }),
                    "Take in the counterexample.".into(),
                ];
                (texts, Vec::new(), Move::Absorb)
            }
            Phase::Judging(..) => self.advice(),
            Phase::Building(made) => Construction::new(self, made).ok()?.advice(),
        };
        Some(Hint {
            stage,
            text: texts.into_iter().nth(usize::from(stage) - 1)?,
            rows: if stage > 1 { rows } else { Vec::new() },
            solution: (stage == STAGES).then_some(solution),
        })
    }

    fn advice(&mut self) -> ([Text; STAGES as usize], Vec<Row>, Move) {
        // Where both defects are there, help with the one that the person has set out to mend.
        let on_consistency = self.phase == Phase::Judging(None, Some(false));
        let unclosed = self.table.unclosed_row(&self.context.rows);
        if let Some(row) = unclosed.filter(|_| !on_consistency) {
            let texts = [
                text!(
                    "Check closedness: does each row below S have {} of some row of S?",
                    self.likeness()
                ),
                match self.has_binders() {
                    true => text!(
                        "Compare row {} with the rows of S at depth {}.",
                        self.name(row),
                        self.context.rows.depth(row)
                    ),
                    false => text!("Compare row {} with the rows of S.", self.name(row)),
                },
                text!("The table is not closed: move {} into S.", self.name(row)),
            ];
            return (texts, vec![row], Move::Promote(row));
        }
        let Some(defect) = self.table.inconsistency(&self.context.rows) else {
            let texts = [
                "Check both: does each row have a match in S, and do alike rows of S stay alike after each symbol?".into(),
                "No row stands out: the table is closed and consistent.".into(),
                "Conjecture the table's automaton.".into(),
            ];
            return (texts, Vec::new(), Move::Conjecture);
        };
        let Inconsistency {
            first,
            second,
            symbol,
            column,
        } = defect;
        let both = text!("{} and {}", self.name(first), self.name(second));
        let texts = [
            "Check consistency: if two rows of S are alike, do they stay alike after each symbol?"
                .into(),
            text!("Rows {} are alike. Compare their extensions.", both.clone()),
            text!(
                "After {}, rows {} differ in column {}: put that symbol before that column.",
                self.suffix(&[symbol]),
                both,
                self.column(column)
            ),
        ];
        let symbol = self.context.rows.signature().slot(symbol) as u32;
        (
            texts,
            self.witnesses(defect),
            Move::Column {
                first,
                second,
                symbol,
                column,
            },
        )
    }
}
