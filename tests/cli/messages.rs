use std::process::Stdio;

use crate::{PAPER, output, program, run};

#[test]
fn the_text_format_shows_the_run_and_its_automaton() {
    insta::assert_snapshot!(output(&["learn", PAPER]));
    let traced = output(&["learn", PAPER, "--trace"]);
    assert!(traced.starts_with(" 0. ") && traced.ends_with(&output(&["learn", PAPER])));
}

#[test]
fn a_caret_stands_under_the_characters_meant() {
    let long = format!("{}<n.0>{}", "a".repeat(100), "b".repeat(100));
    let commands: [&[&str]; 10] = [
        &["learn", "𝑎字e\u{301}+"],
        &["learn", "a\r\n\t(b\r\nc"],
        &["learn", &long],
        &["learn", ""],
        &["learn", "a", "--alphabet", "b+c"],
        &["member", "a", "a", "a*"],
        &["member", "a"],
        &["equiv", "a", "a{3,2}"],
        &["equiv", "a"],
        &["expression", "login<s.s>s"],
    ];
    let reports = commands.map(|command| {
        let finished = run(command);
        format!(
            "{}{}exit {}\n\n",
            finished.err, finished.out, finished.status
        )
    });
    insta::assert_snapshot!(reports.concat());
}

#[test]
fn a_closed_pipe_is_quiet_and_keeps_the_verdict() {
    for (command, status) in [
        (&["learn", "(a+b)*a(a+b){9}", "--format", "json"][..], 0),
        (&["equiv", "a", "b"], 1),
        (&["--help"], 0),
    ] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let finished = program(command)
            .stdout(writer)
            .stderr(Stdio::piped())
            .output()
            .unwrap();
        let err = String::from_utf8_lossy(&finished.stderr);
        assert!(
            finished.status.code() == Some(status)
                && !err.contains("panic")
                && !err.contains("error"),
            "{err}"
        );
    }
}

#[test]
fn help_names_every_command_and_a_wrong_flag_is_bad_input() {
    let help = output(&["--help"]);
    assert!(
        [
            "learn",
            "member",
            "equiv",
            "expression",
            "compare",
            "rivest-schapire",
            "most-names"
        ]
        .iter()
        .all(|word| help.contains(word))
    );
    for wrong in [
        ["--learner", "oracle"],
        ["--slack", "-1"],
        ["--worksheet", "--trace"],
    ] {
        assert_eq!(run(&[&["learn", "a"], &wrong[..]].concat()).status, 2);
    }
}

#[test]
fn the_manuals_session_is_true() {
    let manual = std::fs::read_to_string("docs/command-line.md").unwrap();
    let session = manual
        .split("```console\n")
        .nth(1)
        .unwrap()
        .split("```")
        .next()
        .unwrap();
    for exchange in session.split("$ nlstar ").skip(1) {
        let (command, printed) = exchange.split_once('\n').unwrap();
        let arguments = command
            .split('\'')
            .enumerate()
            .flat_map(|(index, part)| match index % 2 {
                0 => part.split_whitespace().collect(),
                _ => vec![part],
            });
        assert_eq!(run(&arguments.collect::<Vec<_>>()).out, printed);
    }
}
