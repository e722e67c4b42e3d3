//! Learning running programs. They are the scripts in `tests/programs` and in `examples`.

use std::fs;
use std::path::Path;
use std::process::{Child, Stdio};
use std::thread::sleep;
use std::time::{Duration, Instant};

use rustix::process::{Pid, Signal, kill_process};
use serde_json::Value;

use super::{Finished, finish, output, program, run};

/// The interpreter itself, since a version manager's shim would be started for every word.
fn python() -> String {
    let mut ask = std::process::Command::new("python3");
    let path = finish(ask.args(["-c", "import sys; print(sys.executable)"]), b"").out;
    format!("'{}' -IS", path.trim())
}

fn script(path: &str, arguments: &str) -> String {
    format!(
        "{} '{}/{path}' {arguments}",
        python(),
        env!("CARGO_MANIFEST_DIR")
    )
}

/// One of the sample programs, which notes each line that it reads in a file.
fn sample(name: &str, notes: &Path) -> String {
    script(
        "tests/programs/sample.py",
        &format!("{name} '{}'", notes.display()),
    )
}

fn learn(options: &[&str]) -> Value {
    serde_json::from_str(&output(&[&["learn", "--format", "json"], options].concat())).unwrap()
}

fn states(result: &Value) -> usize {
    result["automaton"]["states"].as_array().unwrap().len()
}

fn lines(path: &Path) -> Vec<String> {
    let text = fs::read_to_string(path).unwrap_or_default();
    text.lines().map(String::from).collect()
}

fn assert_fails(finished: &Finished, status: i32, parts: &[&str]) {
    assert_eq!(finished.status, status, "{parts:?}: {}", finished.err);
    for part in parts {
        assert!(
            finished.err.contains(part),
            "{part:?} is not in {}",
            finished.err
        );
    }
}

fn wait_for(what: &str, mut holds: impl FnMut() -> bool) {
    let deadline = Instant::now() + Duration::from_secs(60);
    while !holds() {
        assert!(Instant::now() < deadline, "waited in vain for {what}");
        sleep(Duration::from_millis(10));
    }
}

fn start(options: &[&str]) -> Child {
    let mut command = program(&[&["learn", "--alphabet", "a b"], options].concat());
    command
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap()
}

/// A zombie has ended, though nobody has waited for it.
fn is_running(pid: &str) -> bool {
    let state = finish(
        std::process::Command::new("ps").args(["-o", "stat=", "-p", pid]),
        b"",
    )
    .out;
    !state.trim().is_empty() && !state.trim().starts_with('Z')
}

#[test]
fn each_word_is_run_once_and_counted() {
    let folder = tempfile::tempdir().unwrap();
    let notes = folder.path().join("notes");
    let result = learn(&["--alphabet", "a b", "--program", &sample("aba", &notes)]);
    let (mut words, queries) = (lines(&notes), &result["queries"]);
    let counted = queries["membership"].as_u64().unwrap() + queries["tests"].as_u64().unwrap();
    assert_eq!((states(&result), words.len() as u64), (4, counted));
    words.sort();
    words.dedup();
    assert_eq!(words.len() as u64, counted);
    assert_eq!(result["testing"]["guaranteed_states"], 6);
}

#[test]
fn the_result_does_not_depend_on_the_copies() {
    let folder = tempfile::tempdir().unwrap();
    for (name, kind) in [("aba", "acceptor"), ("counter", "mealy")] {
        let command = sample(name, &folder.path().join("notes"));
        let with = |jobs| {
            learn(&[
                "--alphabet",
                "a b",
                "--program",
                &command,
                "--kind",
                kind,
                "--jobs",
                jobs,
            ])
        };
        assert_eq!(with("1"), with("3"));
    }
}

#[test]
fn a_faulty_program_is_named_with_its_word_its_answers_and_its_errors() {
    let folder = tempfile::tempdir().unwrap();
    let faults: [(&str, &[&str], &[&str]); 9] = [
        ("dies", &[], &["exit status: 3", "\"a b\"", "out of ink"]),
        (
            "hangs",
            &["--timeout", "2"],
            &["time-out of 2 s", "\"a b\"", "\"1\" without a line end"],
        ),
        ("mumbles", &[], &["\"maybe\"", "\"a b\""]),
        ("stutters", &[], &["several"]),
        ("floods", &[], &["65,536 bytes"]),
        ("hints", &[], &["--prefixes"]),
        ("aba", &["--prefixes"], &["must answer P"]),
        ("guesses", &[], &["two answers"]),
        ("remembers", &["--kind", "mealy"], &["two answers", "reset"]),
    ];
    for (name, options, parts) in faults {
        for jobs in ["1", "2"] {
            let command = sample(name, &folder.path().join("notes"));
            let common = [
                "learn",
                "--alphabet",
                "a b",
                "--jobs",
                jobs,
                "--program",
                &command,
            ];
            assert_fails(&run(&[&common, options].concat()), 4, parts);
        }
    }
    let each = |command| run(&["learn", "--alphabet", "a", "--each", command]);
    assert_fails(
        &each("sh -c 'echo broken >&2; exit 7'"),
        4,
        &["exit status: 7", "broken"],
    );
    assert_fails(
        &each("./no-such-program"),
        4,
        &["no-such-program", "could not be started"],
    );
}

#[test]
fn what_would_be_misread_is_refused() {
    let refusals: [(&[&str], &str); 10] = [
        (
            &[
                "--each",
                "cat",
                "--alphabet",
                "a",
                "--counterexamples",
                "longest",
            ],
            "takes --tests",
        ),
        (&["--program", "cat"], "needs an alphabet"),
        (
            &["--program", "cat", "--alphabet", "a 1", "--depth", "1"],
            "ambiguous",
        ),
        (&["--program", "cat", "--alphabet", "'a b'"], "one symbol"),
        (
            &["--program", "cat", "--alphabet", "reset", "--kind", "mealy"],
            "reset",
        ),
        (&["--each", "cat", "--alphabet", "ab ba a"], "two ways"),
        (
            &["--each", "cat", "--alphabet", "a", "--kind", "mealy"],
            "need --program",
        ),
        (
            &["--each", "cat | grep a", "--alphabet", "a"],
            "without a shell",
        ),
        (&["a", "--each", "cat"], "takes the place"),
        (&["a", "--jobs", "2"], "needs --program"),
    ];
    for (options, part) in refusals {
        assert_fails(&run(&[&["learn"], options].concat()), 2, &[part]);
    }
    assert_fails(&run(&["equiv", "a", "b", "--tests", "w"]), 2, &["exactly"]);
}

#[test]
fn a_time_out_says_what_the_program_owes() {
    let wait = |way: &[&str]| {
        let common = ["learn", "--alphabet", "a", "--timeout", "0.1"];
        run(&[&common, way, &["sleep 60"]].concat())
    };
    assert_fails(&wait(&["--each"]), 4, &["must end"]);
    assert_fails(&wait(&["--kind", "mealy", "--program"]), 4, &["line reset"]);
}

#[test]
fn a_program_that_complains_and_rejects_every_word_is_doubted() {
    let notes = |each| {
        let finished = run(&["learn", "--alphabet", "a", "--tests", "w", "--each", each]);
        assert_eq!(finished.status, 0);
        finished.err
    };
    let broken = notes("sh -c 'echo no such module >&2; exit 1'");
    assert!(broken.contains("rejected every word") && broken.contains("no such module"));
    assert_eq!(notes("false"), "");
}

#[test]
fn a_log_that_is_cut_anywhere_lets_the_run_go_on() {
    for (name, kind) in [("aba", "acceptor"), ("counter", "mealy")] {
        let folder = tempfile::tempdir().unwrap();
        let (notes, log) = (folder.path().join("notes"), folder.path().join("log"));
        let (command, path) = (sample(name, &notes), log.to_str().unwrap());
        let options = [
            "--alphabet",
            "a b",
            "--program",
            &command,
            "--kind",
            kind,
            "--tests",
            "wp",
            "--log",
            path,
        ];
        let (result, whole, asked) = (learn(&options), fs::read(&log).unwrap(), lines(&notes));
        for kept in [whole.len(), whole.len() - 3, whole.len() / 2, 10] {
            fs::write(&log, &whole[..kept]).unwrap();
            fs::remove_file(&notes).ok();
            assert_eq!(learn(&options), result);
            let logged = whole[..kept].iter().filter(|&&byte| byte == b'\n').count();
            // A machine's word that was cut is run again from its reset.
            let lost = &asked[logged.saturating_sub(1)..];
            let again = lines(&notes);
            assert!(again.ends_with(lost), "{name}, {kept}");
            assert!(
                !again[..again.len() - lost.len()]
                    .iter()
                    .skip(1)
                    .any(|line| line == "reset" || kind == "acceptor")
            );
        }
    }
}

#[test]
fn a_log_of_something_else_is_noticed_and_left_alone() {
    let folder = tempfile::tempdir().unwrap();
    let log = folder.path().join("log");
    let with = |alphabet, command| {
        run(&[
            "learn",
            "--alphabet",
            alphabet,
            "--each",
            command,
            "--tests",
            "wp",
            "--log",
            log.to_str().unwrap(),
        ])
    };
    assert_eq!(with("a", "true").status, 0);
    let own = fs::read_to_string(&log).unwrap();
    assert!(own.starts_with(
        r#"{"nlstar_log":1,"command":["true"],"way":"each","letters":["a"],"prefixes":false}"#
    ));
    assert_fails(&with("a", "false"), 2, &["another program"]);
    assert_fails(&with("a b", "true"), 2, &["another alphabet"]);
    let others = [
        (own.replace(":1,", ":2,"), "version 2"),
        (own.clone() + "[\"a\",\"0\"]\n", "two different answers"),
        (own.replace("[\"a\",", "[a,"), "damaged in line 3"),
        ("my notes".into(), "left alone"),
    ];
    for (text, part) in others {
        fs::write(&log, &text).unwrap();
        assert_fails(&with("a", "true"), 2, &[part]);
        assert_eq!(fs::read_to_string(&log).unwrap(), text);
    }
}

#[test]
fn no_child_outlives_nlstar_even_when_it_is_killed() {
    for signal in [Signal::KILL, Signal::TERM, Signal::INT] {
        let folder = tempfile::tempdir().unwrap();
        let pids = folder.path().join("pids");
        let stubborn = format!(
            "sh -c 'trap \"\" TERM INT; sleep 99 & echo $$ $! > {}; wait'",
            pids.display()
        );
        let mut nlstar = start(&["--program", &stubborn, "--timeout", "99"]);
        wait_for("the program", || !lines(&pids).is_empty());
        let family = lines(&pids).concat();
        assert!(family.split(' ').all(is_running));
        kill_process(Pid::from_child(&nlstar), signal).unwrap();
        nlstar.wait().unwrap();
        wait_for("its end", || !family.split(' ').any(is_running));
    }
}

#[test]
fn ctrl_c_prints_the_best_hypothesis_so_far() {
    let folder = tempfile::tempdir().unwrap();
    let notes = folder.path().join("notes");
    let nlstar = start(&[
        "--program",
        &sample("aba", &notes),
        "--extra-states",
        "17",
        "--format",
        "json",
    ]);
    wait_for("the suite", || lines(&notes).len() > 2_000);
    kill_process(Pid::from_child(&nlstar), Signal::INT).unwrap();
    let ended = nlstar.wait_with_output().unwrap();
    let result: Value = serde_json::from_slice(&ended.stdout).unwrap();
    assert_eq!((ended.status.code(), states(&result)), (Some(130), 4));
    assert_eq!(result["testing"]["passed"], false);
    let notes = String::from_utf8_lossy(&ended.stderr);
    assert!(
        notes.contains("tests to go") && notes.contains("Interrupted"),
        "{notes}"
    );
}

#[test]
fn a_suite_past_the_limit_is_refused_with_its_size() {
    let refused = run(&["learn", "(a + b)*", "--tests", "w", "--extra-states", "30"]);
    assert_fails(&refused, 3, &["4,294,967,295 tests"]);
}

#[test]
fn tests_on_a_known_target_tell_what_they_missed() {
    let lock = |extra| {
        learn(&[
            "[1-3]* 23132 [1-3]*",
            "--no-prefix",
            "--tests",
            "wp",
            "--extra-states",
            extra,
        ])
    };
    assert_eq!(lock("3")["testing"]["missed"], "2 3 1 3 2");
    assert_eq!(
        (states(&lock("4")), &lock("4")["testing"]["missed"]),
        (6, &Value::Null)
    );
}

#[test]
fn equiv_runs_the_separating_word_once_more() {
    let folder = tempfile::tempdir().unwrap();
    let notes = folder.path().join("notes");
    let against = |policy| run(&["equiv", policy, "--program", &sample("aba", &notes)]);
    let unequal = against("(a + b)* aba + b{9}");
    assert_fails(&unequal, 1, &["The program accepts a b a a"]);
    let asked = lines(&notes);
    assert_eq!(
        (unequal.out.as_str(), &*asked[asked.len() - 1]),
        ("a b a a\n", "a b a a")
    );
    assert_eq!(asked.iter().filter(|word| *word == "a b a a").count(), 2);
    assert_fails(
        &against("(a + b)* aba (a + b)*"),
        0,
        &["No test tells", "more than 6 states"],
    );
}

#[test]
fn pythons_numbers_are_learned_as_the_manual_says() {
    let command = format!("{} -c 'float(input())'", python());
    let policy = "'1'^+ ('_' '1'^+)* ('.' ('1'^+ ('_' '1'^+)*)?)? + '.' '1'^+ ('_' '1'^+)*";
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("numbers.dot");
    let options = [
        "--alphabet",
        "1 '.' '_'",
        "--each",
        &command,
        "--tests",
        "wp",
        "--extra-states",
        "1",
    ];
    fs::write(
        &file,
        output(&[&["learn", "--format", "dot", "--jobs", "2"], &options[..]].concat()),
    )
    .unwrap();
    output(&["equiv", "--file", file.to_str().unwrap(), policy]);
}

#[test]
fn sqlites_savepoints_are_learned_as_the_manual_says() {
    let command = script("examples/savepoints.py", "");
    let options = [
        "--alphabet",
        "insert delete count",
        "--kind",
        "mealy",
        "--depth",
        "2",
        "--extra-states",
        "1",
    ];
    let result = learn(&[&["--program", &command], &options[..]].concat());
    assert_eq!(states(&result), 18);
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("savepoints.json");
    fs::write(&file, result.to_string()).unwrap();
    let file = file.to_str().unwrap();
    let replies = output(&[
        "member",
        "--words",
        "--file",
        file,
        "<x. insert <y. delete y count",
        "<x. insert <y. x y",
    ]);
    assert_eq!(replies, "ok\tok\tok\tok\tok\t1\nok\tok\tok\tok\terror\n");
    output(&[
        "equiv",
        "--file",
        file,
        "--program",
        &command,
        "--tests",
        "wp",
        "--extra-states",
        "0",
    ]);
}
