use crate::{Finished, finish, output, program, run};

const TEXT: &str = "𝑎é\r\n⟨n. n*⟩\r\n\r\n";

fn from_stdin(bytes: &[u8]) -> Finished {
    finish(&mut program(&["expression", "--file", "-"]), bytes)
}

#[test]
fn a_file_reads_the_same_in_every_encoding_that_can_be_told() {
    let marked = format!("\u{FEFF}{TEXT}");
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| {
        text.encode_utf16().flat_map(bytes).collect::<Vec<_>>()
    };
    let utf32 = |bytes: fn(u32) -> [u8; 4]| marked.chars().map(u32::from).flat_map(bytes).collect();
    let files = [
        TEXT.into(),
        marked.clone().into_bytes(),
        format!("{TEXT}\u{1A}").into_bytes(),
        format!("{TEXT}{}", "\n".repeat(30_000)).into_bytes(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(TEXT, u16::to_le_bytes),
        utf16(TEXT, u16::to_be_bytes),
        utf32(u32::to_le_bytes),
        utf32(u32::to_be_bytes),
    ];
    for bytes in files {
        assert_eq!(from_stdin(&bytes).out, "a é <1. 1*>\n", "{bytes:x?}");
    }
}

#[test]
fn an_encoding_that_cannot_be_told_is_named_as_the_cause() {
    for (bytes, cause) in [
        (&b"a\ncaf\xE9"[..], "0xE9 in line 2"),
        (b"abcdefg\0", "the byte 0"),
        (b"\xFF\xFEa\0b", "UTF-16"),
    ] {
        let Finished { status, err, .. } = from_stdin(bytes);
        assert!(
            status == 2 && err.contains("encoding") && err.contains(cause),
            "{err}"
        );
    }
}

#[test]
fn files_stand_in_for_the_first_expressions() {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, "a*\n").unwrap();
    let path = file.path().to_str().unwrap();
    assert_eq!(output(&["member", "--file", path, "aa", "b"]), "1\n0\n");
    assert_eq!(run(&["equiv", "--file", path, "a^+"]).status, 1);
    assert_eq!(run(&["equiv", "--file", path, "--file", path]).status, 0);
    assert_eq!(run(&["learn", "--file", path, "a"]).status, 2);
}

#[test]
fn a_missing_file_is_bad_input_and_a_huge_one_is_past_a_limit() {
    let missing = run(&["learn", "--file", "no-such-file"]);
    assert!(missing.status == 2 && missing.err.contains("no-such-file"));
    let huge = from_stdin(&vec![b'a'; 2 << 20]);
    assert!(huge.status == 3 && huge.err.contains("20,000"));
}

#[test]
fn homework_in_jflap_is_marked_with_a_shortest_word() {
    let answer = output(&["learn", "(a+b)*b", "--format", "jflap"]);
    let mark = |language| {
        finish(
            &mut program(&["equiv", "--file", "-", language]),
            answer.as_bytes(),
        )
    };
    assert_eq!(mark("(a*b)^+").status, 0);
    let wrong = mark("(a+b)*ab");
    assert_eq!((wrong.status, &*wrong.out), (1, "b\n"));
    let refused = run(&["learn", "<n. n>", "--format", "jflap"]);
    assert!(refused.status == 2 && refused.err.contains("binders"));
}

#[test]
fn a_fault_in_a_file_is_shown_in_its_line() {
    let fault = from_stdin(b"digraph {\n  p -> q [label=\"a*\"]\n}");
    assert_eq!(fault.status, 2);
    assert!(
        fault.err.starts_with("error: Line 2: ") && fault.err.contains("^^^^"),
        "{}",
        fault.err
    );
}

#[test]
fn a_doubtful_word_gets_a_note() {
    let asked = run(&["member", "ab<n. n*>", "ab<<n. n>>"]);
    assert!(asked.out == "0\n" && asked.err.contains("two binders"));
}

#[test]
fn a_files_name_in_place_of_an_expression_gets_a_note() {
    assert!(run(&["equiv", "answer.jff", "a*"]).err.contains("--file"));
    assert!(!run(&["equiv", "a.b", "a*"]).err.contains("--file"));
}
