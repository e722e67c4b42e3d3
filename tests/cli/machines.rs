use crate::{learn, output, run};

const LAMP: &str = r#"digraph {
  __start -> dark
  dark -> lit [label="press / on"]
  lit -> dark [label="press / off"]
  dark -> dark [label="wait / "]
  lit -> lit [label="wait / hum"]
}"#;

const DIAL: &str = r#"digraph {
  __start -> a
  a [label="a / low"]
  b [label="b / high"]
  a -> b [label="turn"]
  b -> a [label="turn"]
}"#;

#[test]
fn json_has_the_kind_and_the_outputs_where_that_kind_has_them() {
    let (lamp, dial) = (learn(LAMP, &[]), learn(DIAL, &[]));
    assert_eq!([&lamp["kind"], &dial["kind"]], ["mealy", "moore"]);
    assert_eq!(learn("a", &[])["kind"], "acceptor");
    assert_eq!(lamp["automaton"]["transitions"][0]["output"], "on");
    assert_eq!(lamp["automaton"]["states"][0].get("output"), None);
    assert_eq!(dial["automaton"]["states"][1]["output"], "high");
    assert_eq!(dial["automaton"]["transitions"][0].get("output"), None);
}

#[test]
fn text_gives_each_arrow_a_line() {
    insta::assert_snapshot!(output(&["learn", LAMP]) + &output(&["learn", DIAL]));
}

#[test]
fn member_prints_the_outputs_with_tabs_between() {
    let lines = output(&["member", LAMP, "wait press wait press", "", "press >"]);
    assert_eq!(lines, "\ton\thum\toff\n\n⊥\n");
    assert_eq!(output(&["member", DIAL, "turn", ""]), "low\thigh\nlow\n");
    let foreign = run(&["member", LAMP, "'kick'"]);
    assert!(foreign.status == 2 && foreign.err.contains("kick"));
}

#[test]
fn equiv_prints_a_word_that_member_tells_apart() {
    assert_eq!(run(&["equiv", LAMP, LAMP]).status, 0);
    let broken = LAMP.replace("hum", "buzz");
    let found = run(&["equiv", LAMP, &broken]);
    assert_eq!(found.status, 1);
    assert!(found.err.contains("“hum”, and the second “buzz”"));
    assert_eq!(output(&["member", &broken, found.out.trim()]), "on\tbuzz\n");
}

#[test]
fn what_needs_a_language_is_refused() {
    for arguments in [&["expression", LAMP][..], &["equiv", "a*", LAMP]] {
        let refused = run(arguments);
        assert!(refused.status == 2 && refused.err.contains("a Mealy machine"));
    }
    let heading = output(&["compare", LAMP]).lines().nth(2).map(String::from);
    assert!(heading.unwrap().split_whitespace().take(3).eq([
        "Learner",
        "Counterexamples",
        "Membership"
    ]));
}

#[test]
fn equiv_names_the_inputs_that_it_leaves_out() {
    let wider = LAMP.replace("press / on", "press, kick / on");
    assert!(run(&["equiv", LAMP, &wider]).err.contains("has: kick."));
}
