//! The commands and flags, and their help.

use std::path::PathBuf;

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand, ValueEnum};
use nlstar::internal::{Choice, Settings, choices};
use nlstar::{Learner, Strategy, TestMethod};

use super::export::Export;
use super::failure::{Failure, say};
use super::file;
use super::system::ProgramOptions;

const GUIDE: &str = "\
Expressions (put them in quotes, since shells read < > * and |):
  a b   a+b   a&b   ~a       sequence, union, intersection, complement
  a*   a^+   a?   a{2,5}     repetition
  <n. a n>                   allocate a fresh name n, use it, release it
  [a-e]   'login'   ε   ∅    a choice, one long letter, the empty word, the empty set
  D = a+b; D* a   /a+\\d?/    definitions; a programmer's regular expression

Examples:
  nlstar learn 'ab<n. n*>' --trace
  nlstar member 'ab<n. n*>' 'ab<x. x>' 'ab<x.' b
  nlstar equiv '(a+b)*' '(a* b*)*'
  nlstar equiv --file answer.jff '(a+b)*ab'
  nlstar learn --words '(login <s. (s read)* logout>)*' --format dot | dot -Tsvg > login.svg
  nlstar export '#e=ab<n.n*>&step=4' > step.svg
  nlstar learn --alphabet '0 1' --each 'grep -qEx (01)*'

Exit status: 0 done, 1 not equal (equiv), 2 bad input, 3 past a limit, 4 the program failed.";

/// Learn automata over languages with name binders
#[derive(Parser)]
#[command(version, after_help = GUIDE)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    #[command(flatten)]
    pub input: Input,
    #[command(flatten)]
    pub options: RunOptions,
    #[command(flatten)]
    pub program: ProgramOptions,
}

#[derive(Subcommand)]
pub enum Command {
    /// Learn the minimal automaton of an expression by asking queries
    Learn {
        /// The language to learn, such as 'ab<n. n*>'
        expr: Option<String>,
        #[command(flatten)]
        output: LearnOutput,
    },
    /// Answer for each word: 1 in the language, P a prefix of it, 0 neither, ⊥ illegal
    #[command(override_usage = "nlstar member [OPTIONS] <EXPR> <WORD>...")]
    Member {
        /// The expression, and then words, which may leave binders open: 'ab<x. x'
        #[arg(value_name = "EXPR, WORD")]
        texts: Vec<String>,
    },
    /// Exit with 0 if two languages are equal; else print a shortest word that only one has
    #[command(override_usage = "nlstar equiv [OPTIONS] <EXPR> <EXPR>")]
    Equiv {
        /// The two expressions
        #[arg(value_name = "EXPR")]
        texts: Vec<String>,
    },
    /// Write the step that a link shows as a picture, a table or TikZ, or its run as slides
    Export(Export),
    /// Read an expression back from the minimal automaton
    Expression {
        /// The language, such as '~(a<n. n*>)'
        expr: Option<String>,
    },
    /// Measure every learner with every strategy, with P and without
    ///
    /// --learner, --counterexamples and --no-prefix keep only the rows that match.
    Compare {
        /// The language to learn, such as 'ab<n. n*>'
        expr: Option<String>,
        /// What to print
        #[arg(long, value_enum, default_value_t)]
        format: CompareFormat,
    },
}

#[derive(Clone, Copy, Default, ValueEnum)]
pub enum CompareFormat {
    #[default]
    Text,
    Csv,
    Json,
}

#[derive(Args)]
pub struct LearnOutput {
    /// What to print
    #[arg(long, value_enum, default_value_t)]
    pub format: LearnFormat,
    /// Include the steps of the run (text and json)
    #[arg(long)]
    pub trace: bool,
    /// Leave the cells blank (latex)
    #[arg(long)]
    pub worksheet: bool,
}

#[derive(Clone, Copy, Default, PartialEq, ValueEnum)]
pub enum LearnFormat {
    /// The automaton, the counterexamples and the query counts
    #[default]
    Text,
    /// The same, for programs
    Json,
    /// The automaton, for Graphviz
    Dot,
    /// The automaton, for JFLAP
    Jflap,
    /// The whole run as a handout
    Latex,
}

#[derive(Args)]
#[command(next_help_heading = "Input")]
pub struct Input {
    /// Read EXPR, or an automaton in DOT, JFLAP or JSON, from a file; - is standard input
    #[arg(long, global = true, value_name = "PATH")]
    file: Vec<PathBuf>,
    /// Add letters to those in EXPR, with spaces or commas between them
    #[arg(long, global = true, value_name = "LETTERS")]
    alphabet: Vec<String>,
    /// Read each run of letters, digits and _ as one symbol
    #[arg(long, global = true)]
    words: bool,
}

#[derive(Args)]
#[command(next_help_heading = "Learner and teacher")]
pub struct RunOptions {
    /// The algorithm [default: nlstar]
    #[arg(long, global = true, value_parser = named(Learner::ALL, choices().learners))]
    learner: Option<Learner>,
    /// Which counterexample the teacher gives [default: shortest]
    #[arg(long, global = true, value_name = "STRATEGY", value_parser = named(Strategy::ALL, choices().strategies))]
    counterexamples: Option<Strategy>,
    /// A counterexample of your own; repeat it for the next ones. After them the strategy takes over
    #[arg(long, global = true, value_name = "WORD")]
    pub given: Vec<String>,
    /// How far past the shortest length longest, most-names and random may go
    #[arg(long, global = true, value_name = "K", default_value_t = Settings::default().slack)]
    slack: u32,
    /// The seed of the random strategy and of random tests
    #[arg(long, global = true, value_name = "N", default_value_t = Settings::default().seed)]
    seed: u32,
    /// Answer 0 in place of P
    #[arg(long, global = true)]
    no_prefix: bool,
    /// Do not ask what earlier answers settle
    #[arg(long, global = true)]
    deduce: bool,
    /// Write a machine's long inputs and outputs in full in steps and handouts
    #[arg(long, global = true)]
    full_names: bool,
    /// Test each hypothesis in place of an equivalence query [default for a program: mixed]
    #[arg(long, global = true, value_name = "METHOD", conflicts_with = "counterexamples", value_parser = named(TestMethod::ALL, choices().tests))]
    tests: Option<TestMethod>,
    /// The suites find any fault of a system with at most K states more than the hypothesis [default: 2]
    #[arg(long, global = true, value_name = "K")]
    extra_states: Option<u8>,
    /// The most binders that a test opens at once [default: 0 for a program, else the target's depth]
    #[arg(long, global = true, value_name = "D")]
    depth: Option<u8>,
}

impl LearnOutput {
    pub fn check(&self) -> Result<(), Failure> {
        if self.worksheet && self.format != LearnFormat::Latex {
            return Err(Failure::Usage("--worksheet needs --format latex.".into()));
        }
        Ok(())
    }
}

impl RunOptions {
    /// Refuses flags that would do nothing for a known target.
    pub fn check(&self) -> Result<(), Failure> {
        if self.tests.is_none() && self.extra_states.or(self.depth).is_some() {
            return Err(Failure::Usage(
                "--extra-states and --depth need --tests, --program or --each.".into(),
            ));
        }
        Ok(())
    }

    /// Refuses a flag that would do nothing for a program.
    pub fn check_for_program(&self) -> Result<(), Failure> {
        let message = "A program's counterexamples are tests that failed, so it takes --tests and not --counterexamples.";
        (self.counterexamples).map_or(Ok(()), |_| Err(Failure::Usage(message.into())))
    }

    /// Whether a run has every option that was chosen explicitly.
    pub fn allow(&self, run: &Settings) -> bool {
        self.learner.is_none_or(|chosen| chosen == run.learner)
            && self
                .counterexamples
                .is_none_or(|chosen| chosen == run.counterexamples)
            && !(self.no_prefix && run.prefix)
    }
}

/// Parses one of the values by the name of its choice. The two lists are in the same order.
fn named<T: Copy + Send + Sync>(
    values: &'static [T],
    choices: Vec<Choice>,
) -> impl TypedValueParser<Value = T> {
    let possible = choices
        .iter()
        .map(|choice| PossibleValue::new(choice.name).help(&choice.about));
    PossibleValuesParser::new(possible).try_map(move |name| {
        let index = choices.iter().position(|choice| choice.name == name);
        index
            .map(|index| values[index])
            .ok_or("not one of the choices")
    })
}

impl Input {
    pub fn has_file(&self) -> bool {
        !self.file.is_empty()
    }

    /// The command's expressions, from files first and then from the texts; and the texts left.
    pub fn expressions<const N: usize>(
        &self,
        texts: &[String],
    ) -> Result<([String; N], Vec<String>), Failure> {
        let given = self.file.len() + texts.len();
        if self.file.len() > N || given < N {
            return Err(miscount(N, given));
        }
        let mut all = self
            .file
            .iter()
            .map(|path| file::read(path))
            .collect::<Result<Vec<_>, _>>()?;
        for text in texts
            .iter()
            .take(N - all.len())
            .filter(|text| file::is_name(text))
        {
            say(&format!(
                "note: {text:?} is read as an expression. To read the file of that name, put --file before it."
            ));
        }
        all.extend_from_slice(texts);
        let rest = all.split_off(N);
        Ok((all.try_into().map_err(|_| miscount(N, given))?, rest))
    }

    /// The same, for a command that takes nothing after its expressions.
    pub fn only<const N: usize>(&self, texts: &[String]) -> Result<[String; N], Failure> {
        match self.file.len() + texts.len() {
            given if given == N => Ok(self.expressions(texts)?.0),
            given => Err(miscount(N, given)),
        }
    }
}

fn miscount(wanted: usize, given: usize) -> Failure {
    let wanted = if wanted == 1 {
        "one expression"
    } else {
        "two expressions"
    };
    Failure::Usage(format!(
        "This command takes {wanted}, and got {given}. Give each in quotes, such as 'ab<n. n*>', or with --file PATH."
    ))
}

impl Arguments {
    pub fn settings(&self, expression: String) -> Settings {
        let Self { input, options, .. } = self;
        Settings {
            expression,
            alphabet: input.alphabet.join(" "),
            words: input.words,
            learner: options.learner.unwrap_or_default(),
            counterexamples: options.counterexamples.unwrap_or_default(),
            given: options.given.clone(),
            slack: options.slack,
            seed: options.seed,
            prefix: !options.no_prefix,
            deduce: options.deduce,
            full_names: options.full_names,
            tests: options.tests,
            extra: options.extra_states,
            depth: options.depth,
            ..Settings::default()
        }
    }
}
