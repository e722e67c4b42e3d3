use serde_json::{Value, json};

use crate::{PAPER, learn, output, run};

fn cases(name: &str) -> Vec<Value> {
    let file = std::fs::read_to_string(format!("tests/cases/{name}.jsonl")).unwrap();
    file.lines()
        .map(|line| serde_json::from_str(line).unwrap())
        .collect()
}

fn strings(list: &Value) -> Vec<&str> {
    list.as_array()
        .into_iter()
        .flatten()
        .map(|item| item.as_str().unwrap())
        .collect()
}

/// A run's automaton as the cases give it: `[depth, accepting, targets]`, breadth first.
fn table(run: &Value) -> Value {
    let automaton = &run["automaton"];
    let mut order = vec![&automaton["initial"]];
    let mut rows = Vec::new();
    while let Some(&state) = order.get(rows.len()) {
        let mut targets = Vec::new();
        for edge in automaton["transitions"]
            .as_array()
            .unwrap()
            .iter()
            .filter(|edge| edge["from"] == *state)
        {
            if !order.contains(&&edge["to"]) {
                order.push(&edge["to"]);
            }
            targets.push(order.iter().position(|&seen| *seen == edge["to"]));
        }
        let state = &automaton["states"][state.as_u64().unwrap() as usize];
        rows.push(json!([state["depth"], state["accepting"], targets]));
    }
    assert_eq!(rows.len(), automaton["states"].as_array().unwrap().len());
    rows.into()
}

#[test]
fn learn_and_member_agree_with_every_case() {
    for case in [cases("languages"), cases("boolean")].concat() {
        let expression = case["expression"].as_str().unwrap();
        let run = learn(expression, &[]);
        assert_eq!(table(&run), case["automaton"], "{expression}");
        for key in [
            "/letters",
            "/depth",
            "/counterexamples",
            "/queries/membership",
            "/queries/equivalence",
        ] {
            assert_eq!(run.pointer(key), case.pointer(key), "{key} of {expression}");
        }
        let answers = case["words"].as_object().unwrap();
        let words = answers.keys().map(String::as_str);
        let printed = output(
            &["member", expression]
                .into_iter()
                .chain(words)
                .collect::<Vec<_>>(),
        );
        assert!(
            printed
                .lines()
                .eq(answers.values().map(|answer| answer.as_str().unwrap())),
            "{expression}"
        );
    }
}

#[test]
fn an_expression_read_back_is_equivalent() {
    for case in cases("boolean") {
        let expression = case["expression"].as_str().unwrap();
        let back = output(&["expression", expression]);
        assert_eq!(back.lines().count(), 1);
        assert_eq!(output(&["equiv", expression, &back]), "");
    }
}

#[test]
fn every_spelling_is_read_or_refused_as_its_case_says() {
    for case in cases("spellings") {
        let (typed, options) = (case["typed"].as_str().unwrap(), strings(&case["options"]));
        let finished = run(&[&["learn", typed, "--format", "json"], &options[..]].concat());
        let remarks = [("error", 2), ("limit", 3), ("note", 0)];
        let remark = remarks
            .into_iter()
            .find_map(|(key, status)| Some((case[key].as_str()?, status)));
        assert_eq!(
            finished.status,
            remark.map_or(0, |remark| remark.1),
            "{typed:.80}"
        );
        if let Some((pattern, _)) = remark {
            // The patterns are alternatives of literal text, with `\` before a sign and an optional comma.
            let mut causes = pattern
                .split('|')
                .map(|cause| cause.replace(['\\', '?'], ""));
            let message = finished.err.lines().next().unwrap().to_lowercase();
            assert!(causes.any(|cause| message.contains(&cause)), "{message}");
        }
        if finished.status == 0 {
            let run: Value = serde_json::from_str(&finished.out).unwrap();
            let other = match case["same_as"].as_str() {
                Some(same) => learn(same, &[]),
                None => learn(run["canonical"].as_str().unwrap(), &options),
            };
            assert_eq!(table(&run), table(&other), "{typed}");
            assert_eq!(
                run["letters"],
                *case.get("letters").unwrap_or(&other["letters"]),
                "{typed}"
            );
        }
    }
}

#[test]
fn json_spells_each_kind_of_symbol() {
    let run = learn("<n.a>", &[]);
    let edges = run["automaton"]["transitions"].as_array().unwrap();
    for symbol in [
        json!("open"),
        json!("close"),
        json!({"letter": "a"}),
        json!({"name": 1}),
    ] {
        assert!(
            edges.iter().any(|edge| edge["symbol"] == symbol),
            "{symbol}"
        );
    }
    assert_eq!(
        (&run["version"], &run["canonical"]),
        (&json!(1), &json!("<1. a>"))
    );
}

#[test]
fn every_option_reaches_the_run_and_a_trace_only_adds_steps() {
    let options = "--learner ttt --counterexamples random --slack 4 --seed 9 --no-prefix --deduce";
    let options: Vec<_> = options.split(' ').collect();
    let plain = learn(PAPER, &options);
    let chosen = json!({"learner": "ttt", "counterexamples": "random", "slack": 4, "seed": 9, "prefix": false, "deduce": true});
    assert_eq!(plain["options"], chosen);
    let mut traced = learn(PAPER, &[&options[..], &["--trace"]].concat());
    let trace = traced.as_object_mut().unwrap().remove("trace").unwrap();
    let last = trace.as_array().unwrap().last().unwrap();
    assert_eq!(
        (&last["kind"], &last["queries"]),
        (&json!("accepted"), &plain["queries"])
    );
    assert_eq!(traced, plain);
}

#[test]
fn member_has_four_answers() {
    let words = ["ab<x.x>", "ab<x.", "", "b", "z", "ab>", "ab<x.2"];
    assert_eq!(
        output(&[&["member", PAPER], &words[..]].concat()),
        "1\nP\nP\n0\n0\n⊥\n⊥\n"
    );
    assert_eq!(output(&["member", "--no-prefix", PAPER, "ab"]), "0\n");
}

#[test]
fn equiv_prints_the_first_shortest_word_from_either_side() {
    for (first, second, word) in [
        ("aaa", "b", "b\n"),
        ("b", "a", "a\n"),
        ("a*", "a^+", "ε\n"),
        ("aa", "<n.>", "<1. >\n"),
    ] {
        let finished = run(&["equiv", first, second]);
        assert_eq!((finished.status, finished.out.as_str()), (1, word));
    }
    assert_eq!(
        run(&["equiv", "~a", "ε+aa^+", "--alphabet", "b"]).out,
        "b\n"
    );
}

#[test]
fn given_counterexamples_are_used_in_order_or_named_in_an_error() {
    for case in cases("textbook") {
        let expression = case["expression"].as_str().unwrap();
        let given = strings(&case["given"]);
        let mut options = strings(&case["options"]);
        options.extend(given.iter().flat_map(|&word| ["--given", word]));
        if case["error"].is_string() {
            for format in ["text", "latex"] {
                let arguments = [&["learn", expression, "--format", format], &options[..]];
                let finished = run(&arguments.concat());
                assert_eq!((finished.status, &*finished.out), (2, ""), "{options:?}");
                assert!(finished.err.contains(&format!("“{}”", given[0])));
            }
            continue;
        }
        let run = learn(expression, &options);
        assert_eq!(table(&run), case["automaton"], "{options:?}");
        assert_eq!(run["counterexamples"], case["counterexamples"]);
        assert_eq!(run["queries"]["membership"], case["membership"]);
        assert_eq!(run["options"]["given"], case["given"]);
    }
}
