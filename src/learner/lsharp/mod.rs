//! L#, of Vaandrager, Garhewal, Rot and Wißmann: four rules on one tree of all the answers.
//!
//! The basis is a set of nodes that are apart from each other, and so are different states. The
//! frontier is their other children. Nodes of different depths are apart without a witness.

mod fold;
mod frontier;
mod run;
mod splitter;
mod tree;
mod witnesses;

use self::fold::Fold;
use self::frontier::Frontier;
use self::run::AdaptiveRun;
use self::tree::NOW;
pub use self::tree::ObservationTree;
use self::witnesses::Witnesses;
use super::pseudocode::{self as code, CodeLine, Theory};
use super::{
    Context, Descriptor, Event, Node, Refutation, Row, StepKind, Structure, StructureKind, Suffix,
    refine, search,
};
use crate::automaton::Automaton;
use crate::teacher::{Interruption, Random};
use crate::word::{self, Kind, Output};

/// L#, for menus and traces.
pub const DESCRIPTOR: Descriptor = Descriptor {
    name: "lsharp",
    title: "L#",
    credit: "Vaandrager, Garhewal, Rot and Wißmann",
    about: "one tree of all answers, whose nodes are told apart",
    structure: StructureKind::ObservationTree,
    ready: "Each frontier node has one candidate, and the tree bears that out",
    pseudocode,
    repeats: true,
    learn: |context| {
        let mut learner = LSharp {
            tree: ObservationTree::new(context.rows.kind()),
            frontier: Frontier::new(context.can_step()),
            fold: Fold::default(),
            witnesses: Witnesses::default(),
            random: Random::new(0),
        };
        let result = learner.learn(context);
        (result, Structure::ObservationTree(learner.tree))
    },
};

fn pseudocode(theory: Theory) -> Vec<CodeLine> {
    use StepKind::*;
    const SEVERAL: CodeLine = (1, "else if a frontier node has several candidates", &[]);
    let ask: &[CodeLine] = if theory.kind.is_machine() {
        &[
            (2, "rule 2: run it, and go on as in rule 3", &[Extend]),
            SEVERAL,
            (
                2,
                "rule 3: run it, then witnesses chosen by its outputs",
                &[Separate],
            ),
            (
                2,
                "or run a candidate on an ending that several such nodes have",
                &[Compare],
            ),
        ]
    } else {
        &[
            (2, "rule 2: ask about it", &[Extend]),
            SEVERAL,
            (
                2,
                "rule 3: ask about it with a witness that parts them",
                &[Separate],
            ),
        ]
    };
    let mut lines: Vec<CodeLine> = vec![
        (0, "basis ← {ε}; its children are the frontier", &[Start]),
        code::REPEAT,
        (
            1,
            "if a frontier node is apart from the whole basis",
            &[Isolated],
        ),
        (2, "rule 1: move it into the basis", &[Promote]),
        (1, "else if a frontier node has not been asked", &[]),
    ];
    lines.extend(ask);
    lines.extend::<[CodeLine; 5]>([
        (
            1,
            "else, rule 4: take each frontier node for its candidate, as H",
            &[],
        ),
        (2, "if H is wrong on a word c of the tree", &[Conflict]),
        code::SEARCH,
        (2, "else ask whether H is right", &[Conjecture]),
        (
            3,
            "if the teacher gives a counterexample",
            &[Counterexample],
        ),
    ]);
    if theory.deepens() {
        lines.push((4, "raise the bound to its nesting", &[Deepen]));
    }
    lines.extend([(4, "add it to the tree", &[Observe][..]), code::UNTIL]);
    lines
}

struct LSharp {
    tree: ObservationTree,
    frontier: Frontier,
    fold: Fold,
    witnesses: Witnesses,
    random: Random,
}

impl LSharp {
    fn learn(&mut self, context: &mut Context) -> Result<Automaton, Interruption> {
        self.start(context)?;
        loop {
            self.tree.check_limits()?;
            if let Some(row) = self.frontier.unidentified(context, &self.tree) {
                if self.output(row).is_none() {
                    let suffix = self.identify(context, row)?;
                    context.report(Event::Extend(row, suffix));
                } else if self.frontier.candidates(row).is_empty() {
                    context.report(Event::Isolated(row));
                    self.promote(context, row)?;
                    context.report(Event::Promote(row));
                } else if let Some((state, ending)) =
                    self.frontier.shared_ending(context, &self.tree, row)
                {
                    let suffix = context.suffixes.add(&ending);
                    self.ask(context, context.rows.access(state), suffix)?;
                    context.report(Event::Compare(row, state, suffix));
                } else {
                    let suffix = self.identify(context, row)?;
                    context.report(Event::Separate(row, suffix));
                }
            } else if let Some(node) = self
                .fold
                .conflict(&context.rows, &self.tree, &self.frontier)
            {
                self.resolve(context, node)?;
            } else {
                let hypothesis = self.hypothesis(context)?;
                let Some(counterexample) = context.conjecture(&hypothesis)? else {
                    return Ok(hypothesis);
                };
                self.observe(context, counterexample)?;
            }
        }
    }

    fn start(&mut self, context: &mut Context) -> Result<(), Interruption> {
        self.promote(context, Row::EMPTY)?;
        if context.rows.kind() != Kind::Mealy {
            self.ask(context, Row::EMPTY, Suffix::EMPTY)?;
        }
        context.report(Event::Start);
        Ok(())
    }

    /// Rule 1.
    fn promote(&mut self, context: &mut Context, row: Row) -> Result<(), Interruption> {
        context.rows.promote(row, context.step)?;
        context.rows.add_state(row, context.step);
        self.frontier.promote(&context.rows, &self.tree, row);
        self.tree.admit(&context.rows, context.step);
        Ok(())
    }

    /// Rules 2 and 3: one query that starts with a frontier node. Returns the rest of it.
    fn identify(&mut self, context: &mut Context, row: Row) -> Result<Suffix, Interruption> {
        let (tree, candidates) = (&self.tree, self.frontier.candidates(row));
        if !context.can_step() {
            // An acceptor's answer for a longer word would not tell the node's own.
            let is_first = context.rows.kind() == Kind::Acceptor && self.output(row).is_none();
            let states = if is_first { &[] } else { candidates };
            let (witness, number) = self.witnesses.of(context, tree, states);
            let node = self.ask(context, row, witness)?;
            self.frontier.note(row, number, self.tree.verdict(node));
            return Ok(witness);
        }
        let node = |&state| tree.node(context.rows.access(state));
        let nodes = candidates.iter().map(node).collect();
        let mut run = AdaptiveRun::new(tree, &mut self.random, (&context.rows, row), nodes);
        let suffix = context.run(row, Suffix::EMPTY, |output| run.next(output))?;
        self.note_run(context, row, suffix);
        Ok(suffix)
    }

    /// Rule 4: follows a conflict to a frontier node that is apart from its candidate.
    fn resolve(&mut self, context: &mut Context, node: Node) -> Result<(), Interruption> {
        let word = self.tree.between(self.tree.node(Row::EMPTY), node);
        let refutation = Refutation {
            word: context.suffixes.add(&word),
            output: self.tree.verdict(node),
        };
        let path = refine::walk(context, refutation.word, |_, row| {
            Ok(Some(self.frontier.state(row)))
        })?;
        let rows = &context.rows;
        let predicted = refine::deciding_row(rows, &word, &path).unwrap_or(Row::EMPTY);
        let predicted = self.tree.verdict(self.tree.node(predicted));
        context.report(Event::Conflict(refutation, predicted));

        // Within the basis a prefix is its own access word, so there is nothing to swap.
        let rows = &context.rows;
        let in_basis = word.iter().scan(Row::EMPTY, |row, &symbol| {
            *row = rows.child(*row, symbol)?;
            rows.since(*row)
        });
        let low = in_basis.count() as u32;
        search::bisect(
            context,
            refutation,
            &path,
            (low, predicted),
            |context, row, rest| {
                let node = self.ask(context, row, rest)?;
                Ok(self.tree.verdict(node))
            },
        )
        .map(|breakpoint| self.frontier.turn_to(breakpoint.row))
    }

    fn hypothesis(&mut self, context: &Context) -> Result<Automaton, Interruption> {
        let output = |row| self.tree.verdict(self.tree.node(row));
        let target = |row| Some(self.frontier.state(row));
        Ok(self.fold.draft.hypothesis(context, output, target)?)
    }

    /// Puts a counterexample in the tree, where it is a conflict like any other.
    fn observe(&mut self, context: &mut Context, wrong: Refutation) -> Result<(), Interruption> {
        let nesting = word::nesting(&context.suffixes[wrong.word]).unwrap_or(0);
        if nesting > context.rows.signature().bound {
            context.rows.deepen(nesting, context.step);
            self.tree.admit(&context.rows, context.step);
            context.report(Event::Deepen);
        }
        let node = self.ask(context, Row::EMPTY, wrong.word)?;
        if self.tree.verdict(node) != wrong.output {
            return Err(Interruption::Contradiction);
        }
        context.report(Event::Observe(wrong));
        Ok(())
    }

    /// The node of row·suffix, which has its answer.
    fn ask(
        &mut self,
        context: &mut Context,
        row: Row,
        suffix: Suffix,
    ) -> Result<Node, Interruption> {
        if context.rows.kind().is_machine() {
            context.run(row, suffix, |_| None)?;
            return Ok(self.note_run(context, row, suffix));
        }
        let (answer, _) = context.answer(row, suffix)?;
        let word = context.word();
        let outputs = std::iter::repeat_n(None, word.len()).chain([Some(answer)]);
        let node = self.tree.insert(word, outputs, context.step);
        self.fold.answered(node);
        Ok(node)
    }

    /// Puts all the outputs of a machine's run in the tree.
    fn note_run(&mut self, context: &Context, row: Row, suffix: Suffix) -> Node {
        let word = [&context.rows.word(row), &context.suffixes[suffix]].concat();
        let outputs = context.outputs(&word).map(Some);
        self.tree.insert(&word, outputs, context.step)
    }

    fn output(&self, row: Row) -> Option<Output> {
        self.tree.output(self.tree.node(row), NOW)
    }
}
