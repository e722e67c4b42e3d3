//! `nlstar export`: the step of a link as a picture, a table or TikZ, and its run as slides.

use nlstar::internal::{Graph, Layout, Link, Run, Settings, Shown, Style, write_link};

use crate::exports::{HOSTILE, assert_letters_are_text, document, typeset};
use crate::{finish, output, program, run};

const END: &str = "https://example.org/nlstar/#v=1&e=ab%3Cn.n%2A%3E&step=last";

/// The output on a machine that has nothing but the program.
fn alone(arguments: &[&str]) -> String {
    let finished = finish(program(arguments).env("PATH", ""), b"");
    assert_eq!(finished.status, 0, "{arguments:?}: {}", finished.err);
    finished.out
}

/// The lines of text in a link's picture, which has to be well-formed.
fn picture(link: &str) -> Vec<String> {
    let svg = alone(&["export", link]);
    let parsed = roxmltree::Document::parse(&svg).unwrap();
    let lines = parsed
        .descendants()
        .filter(|node| node.has_tag_name("text"));
    let text = |line: roxmltree::Node| {
        let parts = line.descendants().filter(|node| node.is_text());
        parts.filter_map(|node| node.text()).collect()
    };
    lines.map(text).collect()
}

fn count(lines: &[String], text: &str) -> usize {
    lines.iter().filter(|line| *line == text).count()
}

fn link_to(expression: &str) -> String {
    let mut link = Link::default();
    link.settings.expression = expression.into();
    write_link(&link)
}

#[test]
fn the_picture_has_the_sentence_every_row_and_the_automaton() {
    let lines = picture(END);
    assert!(
        lines[1].contains("49 membership queries and 2 equivalence"),
        "{lines:?}"
    );
    let at = |heading: &str| lines.iter().position(|line| line == heading).unwrap();
    let (table, automaton) = lines.split_at(at("Hypothesis H2"));
    let states = |lines: &[String]| {
        (0..7)
            .map(|q| count(lines, &format!("q{q}")))
            .sum::<usize>()
    };
    assert_eq!((states(table), states(automaton)), (24, 5));
    assert_eq!(count(automaton, "The drawing leaves out 2 dead states."), 1);
}

#[test]
fn the_link_says_what_the_picture_shows() {
    let has =
        |keys: &str, heading: &str| count(&picture(&format!("e=ab<n.n*>&{keys}")), heading) == 1;
    assert!(has("step=0", "Observation table") && !has("step=0", "Hypothesis H1"));
    assert!(has("step=last&show=h1", "Hypothesis H1") && has("show=target", "The target"));
    assert!(!has(
        "step=last&embed=1&panels=automaton",
        "Observation table"
    ));
    assert!(!has("step=last&embed=1&panels=table", "Hypothesis H2"));
    assert!(has("step=last&learner=ttt", "Discrimination trees"));
    assert!(has("learner=tree&step=14", "Working hypothesis"));
    assert!(has("step=last&learner=lsharp", "Observation tree"));
    assert!(has("mode=learner", "Learning a language"));
    let large = picture("e=(a+b)*a(a+b){7}&step=last").concat();
    assert!(large.contains("This is only rows 1 to 150 of "), "{large}");
}

const MEALY: &str = r#"digraph { __start -> a; a -> b [label="ApplicationData / AlertFatalUnexpectedMessage"];
    b -> a [label="ApplicationData / <ok>"] }"#;
const MOORE: &str = r#"digraph { __start -> a; a [label="a / off"]; b [label="b / on"];
    a -> b [label=x]; b -> a [label=x] }"#;

#[test]
fn a_machine_from_a_file_is_pictured_with_its_outputs_and_short_forms() {
    let end = |file| picture(&format!("{}&step=last&panels=automaton", link_to(file)));
    let mealy = end(MEALY);
    assert!(
        mealy.iter().any(|line| line.ends_with(" / <ok>")),
        "{mealy:?}"
    );
    assert!(
        mealy.concat().contains("AlertFatalUnexpectedMessage"),
        "{mealy:?}"
    );
    assert_eq!(
        [count(&end(MOORE), "on"), count(&end(MOORE), "off")],
        [1, 1]
    );
}

#[test]
fn letters_stay_text_in_the_picture() {
    let lines = picture(&format!("{}&show=target", link_to(HOSTILE))).concat();
    for letter in ["</script>", "<img src=x>", "字", "}#$&^~--"] {
        assert!(lines.contains(letter), "{letter}");
    }
}

#[test]
fn a_link_that_cannot_be_drawn_is_explained() {
    let cases: [(&[&str], &str); 7] = [
        (&["#e=a&view=lab"], "nlstar compare"),
        (&["#view=course"], "lessons"),
        (&["https://example.org/nlstar/"], "names nothing"),
        (&["#e=a+"], "union"),
        (&["#e=a", "--format", "tikz"], "no hypothesis yet"),
        (&["#e=a", "--deduce"], "its own settings"),
        (&[], "one link"),
    ];
    for (arguments, reason) in cases {
        let finished = run(&[&["export"], arguments].concat());
        assert!(
            finished.status == 2 && finished.out.is_empty(),
            "{arguments:?}"
        );
        assert!(finished.err.contains(reason), "{}", finished.err);
    }
    assert!(
        run(&["export", "#e=a&step=99"])
            .err
            .contains("ends at step")
    );
    assert!(
        run(&["export", "#e=a&learner=x"])
            .err
            .contains("was left out")
    );
    assert_eq!(
        run(&["export", "#e=(a+b)*a(a+b){9}", "--format", "beamer"]).status,
        3
    );
}

#[test]
fn the_built_in_layout_keeps_states_apart_and_draws_every_arrow() {
    let cases = include_str!("../cases/languages.jsonl").lines();
    for case in cases.step_by(5) {
        let case: serde_json::Value = serde_json::from_str(case).unwrap();
        let settings = Settings {
            expression: case["expression"].as_str().unwrap().into(),
            ..Settings::default()
        };
        let style = Style {
            dead: true,
            focus: Some(0),
            ..Style::default()
        };
        let run = Run::new(settings, &mut |_| {}).unwrap();
        let drawing = run.drawing(Shown::Target, &style).unwrap().view;
        let Layout { nodes, edges, .. } = Layout::layered(Graph::Automaton(&drawing));
        // One more arrow leads into the initial state.
        assert_eq!(
            (nodes.len(), edges.len()),
            (drawing.states.len(), drawing.edges.len() + 1)
        );
        for (place, a) in nodes.iter().enumerate() {
            assert!(
                nodes[..place]
                    .iter()
                    .all(|b| (a.x - b.x).hypot(a.y - b.y) > a.width),
                "{case}"
            );
        }
    }
}

#[test]
#[ignore = "needs Graphviz, pdflatex and pdftotext"]
fn the_table_and_the_automaton_of_a_step_compile() {
    let table = typeset(&document(&output(&["export", END, "--format", "latex"])));
    assert_eq!(table.matches('q').count(), 24);
    for tikz in [output, alone].map(|export| export(&["export", END, "--format", "tikz"])) {
        assert!(
            tikz.contains("close/.style={open, densely dashed}") && tikz.contains("[->, close]")
        );
        assert_eq!(typeset(&document(&tikz)).matches('q').count(), 5);
    }
}

#[test]
#[ignore = "needs Graphviz, pdflatex and pdftotext"]
fn slides_have_a_frame_for_each_step_and_nothing_runs_off_them() {
    let slides = output(&["export", END, "--format", "beamer"]);
    let steps = Run::new(Settings::of(crate::PAPER), &mut |_| {})
        .unwrap()
        .trace()
        .steps();
    assert_eq!(slides.matches(r"\begin{frame}").count(), steps as usize);
    let pdf = typeset(&slides);
    let last = &pdf[pdf.rfind("Observationtable").unwrap()..];
    assert_eq!(last.matches('q').count(), 24 + 5);
    let machine = typeset(&output(&["export", &link_to(MEALY), "--format", "beamer"]));
    assert!(machine.contains("AlertFatalUnexpectedMessage"));
    let hostile = format!("{}&learner=ttt&show=target", link_to(HOSTILE));
    assert_letters_are_text(&typeset(&alone(&[
        "export", &hostile, "--format", "beamer",
    ])));
}
