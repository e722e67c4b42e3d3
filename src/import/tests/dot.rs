use super::{assert_error, assert_language, assert_notes, outputs};

/// A graph with the initial state `p` and the accepting state `q`.
fn acceptor(edges: &str) -> String {
    format!("digraph {{\n__start -> p\nq [shape=doublecircle]\n{edges}\n}}")
}

fn labelled(label: &str) -> String {
    acceptor(&format!("p -> q [label={label}]"))
}

fn machine(edges: &str) -> String {
    format!("digraph {{\n__start -> p\n{edges}\n}}")
}

#[test]
fn each_custom_marks_the_initial_state() {
    for marker in [
        "__start0 -> p [label=x]",
        "s [style=invis]; s -> p",
        "node [shape=point] s; node [shape=circle]; s -> p",
        "s [shape=none, label=\"\"]; s -> p",
        "\"\" [shape=plaintext]; \"\" -> p",
        "begin [shape=plaintext]; begin -> p",
        "start -> p",
        "start [shape=plaintext]; start -> p [label=start]",
        "p [style=\"state, initial\"]",
        "p [root=true]",
    ] {
        let text = format!("digraph {{ q [peripheries=2]; {marker}; p -> q [label=a] }}");
        assert_language(&text, "a", &[]);
    }
    assert_language(&acceptor("__start1 -> q; p -> q [label=a]"), "a?", &[]);
    assert_language(
        "digraph { p -> q [label=a]; q [shape=doublecircle] }",
        "a",
        &["the first, p"],
    );
    assert_language(
        &machine("p -> q [label=a]"),
        "a∅",
        &["No state is accepting"],
    );
    assert_language(
        &machine("p -> q [label=a]; f [shape=point]; q -> f"),
        "a",
        &[],
    );
}

#[test]
fn the_whole_of_the_language_counts() {
    for (text, language) in [
        (
            "DiGraph G { node [shape=doublecircle]; q r; node [shape=circle]; __start -> p; p -> q [label=a]; p -> r [label=b] }",
            "a+b",
        ),
        (
            "digraph { __start -> p; node [shape=doublecircle]; p; q; p -> q [label=a] }",
            "a",
        ),
        (
            "digraph { { node [shape=doublecircle] q } __start -> p -> r [label=a]; r -> q [label=b] }",
            "ab",
        ),
        (
            "\u{FEFF}# 1\r// 2\r/* 3 */ digraph \"a b\" { __start -> p:n; \"q\", r [shape=doublecircle][color=red]; p:e:s -> q [label=\"a\" + \"\\\nb\"]; };",
            "'ab'",
        ),
        (
            "strict digraph { __start -> p; q [shape=doublecircle]; p -> q [label=a]; p -> q [label=b] }",
            "b",
        ),
        (&acceptor("edge [label=a]; p -> r -> q"), "aa"),
        (
            &acceptor("p -> {q r} [label=a]; subgraph cluster_0 { label=x; r } -> q [label=b]"),
            "ab?",
        ),
        (
            &acceptor("q -> p [label=a, dir=back]; p -> q [style=invis]"),
            "a",
        ),
        (
            &acceptor(
                "graph [bb=\"0,0,9,9\"]; node [label=\"\\N\"]; p -> q [xlabel=a, pos=\"e,1,2 3,4\"]",
            ),
            "a",
        ),
    ] {
        assert_language(text, language, &[]);
    }
}

#[test]
fn a_label_lists_letters() {
    for (label, language) in [
        ("login", "'login'"),
        ("5c", "'5c'"),
        (r#""a, b,\nc\ld""#, "a+b+c+d"),
        (r#""f(x,y), (, )""#, "'f(x,y)'+'('+')'"),
        (r#"",""#, "','"),
        (r#""',', 'a / b', \"'\"""#, "','+'a / b'+\"'\""),
        (r#""SYN+ACK, *, +""#, "'SYN+ACK'+'*'+'+'"),
        (r#""a–e, l_{in}""#, "[a-e]+l_{in}"),
        ("<<i>a</i><sub>1</sub><BR/>&lt;&#x3b1;&beta;>", "a_1+'<αβ'"),
        (r#""a, ε, λ, &epsilon;, eps, &#949;, $\lambda$""#, "a?"),
        (r#""a, \\varepsilon, $\\lambda$, 𝜀""#, "a?"),
        (r#""$\rho$, $\nu$, \\alpha, l₁""#, "ρ+ν+α+l_1"),
    ] {
        assert_language(&labelled(label), language, &[]);
    }
    let long = format!("'{}'", "a/".repeat(1_000));
    assert_language(&labelled(&format!("\"{long}\"")), &long, &[]);
    assert_language(&labelled("Σ"), "'Σ'", &["any letter"]);
    assert_language(&labelled("ɛ"), "'ɛ'", &["ε-move"]);
    assert_language(&labelled("EPS"), "'EPS'", &["ε-move"]);
    assert_language(&labelled("\"[^a]\""), "'[^a]'", &["any letter"]);
    assert_language(&labelled("\"{0,1}\""), "'{0,1}'", &["several letters"]);
    assert_language(&labelled("\"0,…,9\""), "0+9+'…'", &["several letters"]);
    assert_language(&labelled("\"{p,q}\""), "'{p,q}'", &[]);
    assert_language(&machine("p -> q [label=a]; q [style=accepting]"), "a", &[]);
    assert_language(&acceptor("p -> q"), "ε", &["without a label"]);
    assert_language(&labelled("\"0-9\""), "'0-9'", &["range"]);
}

#[test]
fn brackets_on_edges_are_binders() {
    let edges = r#"p -> r [label="⟪"]; r -> r [label="1, '1'"]; r -> q [label="⟫"]"#;
    assert_language(&acceptor(edges), "<n. (n+'1')*>", &[]);
    assert_error(
        &acceptor(&edges.replace("1,", "2,")),
        "Line 4: This is no automaton: the state r reads the name 2",
    );
    assert_error(
        &acceptor(&format!("{edges}; p -> r [label=a]")),
        "the state r is reached both",
    );
    assert_error(&labelled("⟪"), "the state q accepts");
}

#[test]
fn every_edge_of_a_mealy_machine_has_an_output() {
    for (label, replies) in [
        (r#""a/x, y\nb / 1/2""#, ["x, y", "1/2"]),
        (r#""a, b / x""#, ["x", "x"]),
        (r#""a,\nb /\nx""#, ["x", "x"]),
        (r#""a/\nb/y""#, ["", "y"]),
        ("<a | b<br />x / y>", ["x / y", "x / y"]),
        ("<a / x<br/>b / y>", ["x", "y"]),
    ] {
        let text = machine(&format!("p -> p [label={label}]"));
        assert_eq!(outputs(&text, &["a", "b"]), replies, "{label}");
        assert_notes(&text, &[]);
    }
    assert_notes(
        &acceptor(r#"{p q} -> q [label="a/b"]"#),
        &["double circle of q"],
    );
    assert_notes(
        &machine(r#"p -> p [label="a/0, b/1"]"#),
        &["0, b/1 is read as one output"],
    );
    let partial = machine(r#"p -> q [label="a/x"]"#);
    assert_eq!(outputs(&partial, &["a", "a"]), ["x", ""]);
    assert_notes(&partial, &["q has no transition for a"]);
}

#[test]
fn every_state_of_a_moore_machine_has_an_output() {
    for label in ["N|O", "{ N | O }", "N / O", "<f0> N|<f1> O"] {
        let state = |name: &str, output| {
            format!(
                "{name} [label=\"{}\"]",
                label.replace('N', name).replace('O', output)
            )
        };
        let text = machine(&format!(
            "{} {} edge [label=a] p -> q -> p",
            state("p", "0"),
            state("q", "x/y")
        ));
        assert_eq!(outputs(&text, &["a"]), ["0", "x/y"]);
    }
}

#[test]
fn faults_are_named_with_their_line() {
    for (text, cause) in [
        (
            labelled("\"(a+b)*\""),
            "Line 4: The label (a+b)* is an expression",
        ),
        (labelled("\"0|1\""), "is an expression"),
        (labelled("\"a, Z → AZ\""), "Line 4: This is a pushdown"),
        (labelled("\"a,Z/AZ\""), "pushdown"),
        (labelled("\"0 → x, R\""), "Turing"),
        (machine("p -> q [label=\"0/1,L\"]"), "Turing"),
        (
            machine("p -> q [label=\"a:0.4\"]; p -> p [label=\"a/x:0.6\"]"),
            "stochastic",
        ),
        (
            machine("p -> q [label=\"a/x\"]\r\np -> p [label=\"a/x\"]"),
            "Line 4: This is no automaton: the state p has two",
        ),
        (
            machine("p -> p [label=\"a/x\"]\rp -> p [label=b]"),
            "Line 4: This edge has no output",
        ),
        (
            machine("p [label=\"p|0\"]\np -> r [label=a]"),
            "Line 4: The state r has no output",
        ),
        (machine("p -> p [label=\"ε/x\"]"), "no ε-moves"),
        (
            machine("__start -> q; p -> q [label=\"a/x\"]"),
            "second initial",
        ),
        (labelled("\"a"), "Line 4: This quote is never closed"),
        (labelled("a/b"), "Line 4: This DOT file needs"),
        (
            "digraph {\na -> b".into(),
            "Line 1: This brace is never closed",
        ),
        ("graph { a -- b }".into(), "undirected"),
        (
            "digraph { a -> b }\ndigraph { c -> d }".into(),
            "Line 2: More follows",
        ),
        ("digraph { rankdir=LR }".into(), "no states"),
    ] {
        assert_error(&text, cause);
    }
}
