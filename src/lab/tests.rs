use super::{CURVE_POINTS, LabRow, SEEDS, Spread, lab_csv, lab_plan};
use crate::learner::Learner;
use crate::run::{Mode, Outcome, Settings};
use crate::teacher::{Counts, Strategy};

const PAPER: &str = "ab<n.n*>";
const ROUNDS: &str = "(a+b)* a <n.n> a (a+b)*";

fn settings(expression: &str) -> Settings {
    Settings {
        expression: expression.into(),
        ..Settings::default()
    }
}

fn measure(settings: &Settings) -> LabRow {
    let target = settings.source().build().unwrap();
    LabRow::measure(&target, settings, &mut |_| ()).unwrap()
}

fn counts(settings: &Settings) -> Counts {
    let target = settings.source().build().unwrap();
    Outcome::new(&target, settings, &mut |_| ()).unwrap().counts
}

#[test]
fn the_plan_has_each_combination_once_and_keeps_the_other_settings() {
    let given = Settings {
        deduce: true,
        slack: 3,
        seed: 7,
        mode: Mode::Teacher,
        moves: vec!["P".into()],
        ..settings(PAPER)
    };
    let plan = lab_plan(&given);
    assert_eq!(plan.len(), Learner::ALL.len() * Strategy::ALL.len() * 2);
    for (place, entry) in plan.iter().enumerate() {
        assert!(!plan[..place].contains(entry));
        assert_eq!((entry.deduce, entry.slack, entry.seed), (true, 3, 7));
        assert_eq!((entry.mode, entry.moves.len()), (Mode::Watch, 0));
    }
}

#[test]
fn the_papers_run_has_the_papers_figures() {
    let row = measure(&settings(PAPER));
    assert_eq!((row.membership.median, row.equivalence.median), (49, 2));
    assert_eq!((row.runs, row.states), (1, 7));
    // Two letters, one name, seven states and a counterexample of four symbols.
    assert_eq!(row.bound, (2 + 1 + 2) * (7 + 4 * 6) * 7);
}

#[test]
fn a_row_tells_what_its_run_costs() {
    for entry in lab_plan(&settings(ROUNDS)) {
        let row = measure(&entry);
        let counts = counts(&row.settings);
        assert_eq!(
            row.membership.median,
            u64::from(counts.membership),
            "{entry:?}"
        );
        assert_eq!(row.curve.last(), Some(&(counts.membership, row.states)));
        assert!(row.curve.is_sorted_by(|a, b| a.0 <= b.0 && a.1 <= b.1));
        if row.runs == 1 {
            assert_eq!(row.symbols.median, counts.symbols);
            assert_eq!(row.equivalence.median, u64::from(counts.equivalence));
        }
        if row.runs == 1 && entry.learner == Learner::Nlstar {
            assert!(row.membership.median <= row.size.median && row.size.median <= row.bound);
        }
    }
}

#[test]
fn random_gives_the_median_and_the_range_of_its_seeds() {
    // The seeds wrap around.
    let first = Settings {
        counterexamples: Strategy::Random,
        seed: u32::MAX - 2,
        ..settings(ROUNDS)
    };
    let seeded = |offset| Settings {
        seed: first.seed.wrapping_add(offset),
        ..first.clone()
    };
    let runs: Vec<_> = (0..SEEDS).map(|offset| counts(&seeded(offset))).collect();
    let row = measure(&first);
    let check = |spread: Spread, of: fn(&Counts) -> u64| {
        let values = || runs.iter().map(of);
        assert_eq!(values().min(), Some(spread.min));
        assert_eq!(values().max(), Some(spread.max));
        assert!(values().filter(|&value| value < spread.median).count() <= runs.len() / 2);
        assert!(values().filter(|&value| value > spread.median).count() <= runs.len() / 2);
    };
    check(row.membership, |counts| counts.membership.into());
    check(row.symbols, |counts| counts.symbols);
    check(row.equivalence, |counts| counts.equivalence.into());
    assert!(row.membership.min < row.membership.max);
}

#[test]
fn a_long_curve_is_thinned_and_keeps_its_end() {
    let row = measure(&Settings {
        learner: Learner::Tree,
        ..settings("<n.(a+n)* n (a+n){7}>")
    });
    assert!((CURVE_POINTS / 2..=CURVE_POINTS).contains(&row.curve.len()));
    assert_eq!(row.curve.last(), Some(&(row.membership.median as u32, 260)));
}

#[test]
fn csv_has_a_named_field_for_each_figure() {
    let row = measure(&Settings {
        counterexamples: Strategy::Random,
        prefix: false,
        ..settings(ROUNDS)
    });
    let csv = lab_csv(std::slice::from_ref(&row));
    let lines: Vec<Vec<_>> = csv.lines().map(|line| line.split(',').collect()).collect();
    assert_eq!((lines.len(), lines[0].len()), (2, lines[1].len()));
    let field = |name| lines[1][lines[0].iter().position(|&head| head == name).unwrap()];
    assert_eq!(field("counterexamples"), "random");
    assert_eq!(field("prefix"), "false");
    assert_eq!(field("membership"), row.membership.median.to_string());
    assert_eq!(field("symbols_min"), row.symbols.min.to_string());
    assert_eq!(field("size_max"), row.size.max.to_string());
}
