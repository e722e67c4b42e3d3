//! Exports go through the programs that will read them.

use std::process::Command;

use nlstar::Learner;
use nlstar::internal::{
    Layout, Run, Settings, Shown, Style, TableFormat, automaton_tikz, csv_line, forest_tikz,
    handout, table_text,
};

use crate::{PAPER, finish, output, program, run};

pub const HOSTILE: &str = r#"('a_b' + '50%' + '"' + '\' + '=1+1')* '</script>' <n. ('<img src=x>' + α + 字 + '“x–y—z”' + '}#$&^~--') n>"#;
/// How those letters must come out of a PDF.
const PRINTED: [&str; 11] = [
    "a_b",
    "50%",
    "\"",
    "\\",
    "=1+1",
    "</script>",
    "<imgsrc=x>",
    "α",
    "U+5B57",
    "“x–y—z”",
    "}#$&^~--",
];

fn traced(expression: &str, learner: Learner) -> Run {
    let settings = Settings {
        expression: expression.into(),
        learner,
        ..Settings::default()
    };
    Run::new(settings, &mut |_| {}).unwrap()
}

/// The text of the PDF that a document makes, without white space.
pub fn typeset(latex: &str) -> String {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("test.tex"), latex).unwrap();
    let tool = |name: &str, arguments: &[&str]| {
        let finished = finish(Command::new(name).args(arguments).current_dir(&folder), b"");
        assert_eq!(finished.status, 0, "{}", finished.out);
        finished.out
    };
    let log = tool(
        "pdflatex",
        &["-halt-on-error", "-interaction=nonstopmode", "test.tex"],
    );
    assert!(!log.contains("Overfull"), "{log}");
    tool("pdftotext", &["-raw", "test.pdf", "-"])
        .split_whitespace()
        .collect()
}

/// A snippet alone on a page large enough for it.
pub fn document(snippet: &str) -> String {
    format!(
        r"\documentclass{{article}}\usepackage[paperwidth=200cm,paperheight=200cm]{{geometry}}
\usepackage{{tikz}}\usetikzlibrary{{automata}}\begin{{document}}\noindent
{snippet}\end{{document}}"
    )
}

pub fn assert_letters_are_text(pdf: &str) {
    for letter in PRINTED {
        assert!(pdf.contains(letter), "{letter} is not in {pdf}");
    }
}

#[test]
fn the_papers_second_table_in_each_format() {
    let run = traced(PAPER, Learner::Nlstar);
    let formats = [TableFormat::Latex, TableFormat::Markdown, TableFormat::Csv];
    let tables = formats.map(|format| table_text(&run, 3, format).unwrap().replace("\r\n", "␍\n"));
    insta::assert_snapshot!(tables.join("\n"));
    assert!(table_text(&traced(PAPER, Learner::Tree), 0, TableFormat::Csv).is_err());
}

#[test]
fn letters_are_neither_markup_nor_formulas() {
    let run = traced("'<b>|*\\' + '=1+1' + '\",;'", Learner::Nlstar);
    let markdown = table_text(&run, 0, TableFormat::Markdown).unwrap();
    assert!(
        markdown.contains("| '&#60;b&#62;&#124;&#42;&#92;' |"),
        "{markdown}"
    );
    let csv = table_text(&run, 0, TableFormat::Csv).unwrap();
    assert!(
        csv.contains(",'=1+1',") && csv.contains(",\"'\"\",;'\","),
        "{csv}"
    );
    assert_eq!(csv_line(&["=1".into(), "@a,b".into()]), "'=1,\"'@a,b\"\r\n");
}

#[test]
fn without_graphviz_the_handout_still_has_its_drawings() {
    let finished = finish(
        program(&["learn", PAPER, "--format", "latex"]).env("PATH", ""),
        b"",
    );
    assert_eq!((finished.status, finished.err.as_str()), (0, ""));
    assert_eq!(finished.out.matches(r"\begin{tikzpicture}").count(), 2);
    // The paper prints five tables for this run.
    assert!(finished.out.contains("$T_{5}$") && !finished.out.contains("$T_{6}$"));
}

#[test]
fn a_run_too_long_to_print_is_refused() {
    let finished = run(&["learn", "(a+b)*a(a+b){10}", "--format", "latex"]);
    assert!(
        finished.status == 3 && finished.err.contains("handout"),
        "{}",
        finished.err
    );
}

#[test]
#[ignore = "needs Graphviz"]
fn graphviz_draws_letters_as_text() {
    let graph = output(&["learn", HOSTILE, "--format", "dot"]);
    let svg = finish(Command::new("dot").arg("-Tsvg"), graph.as_bytes());
    assert_eq!(svg.status, 0, "{}", svg.err);
    for letter in [
        "a_b",
        "50%",
        "&quot;",
        "\\",
        "&lt;/script&gt;",
        "&lt;img src=x&gt;",
        "α",
        "字",
        "$&amp;^",
    ] {
        assert!(svg.out.contains(letter), "{letter}");
    }
}

#[test]
#[ignore = "needs Graphviz, pdflatex and pdftotext"]
fn snippets_compile_with_their_letters_as_text() {
    let run = traced(HOSTILE, Learner::Nlstar);
    assert_letters_are_text(&typeset(&document(
        &table_text(&run, 0, TableFormat::Latex).unwrap(),
    )));
    let picture = run.drawing(Shown::Target, &Style::default()).unwrap();
    let tikz = automaton_tikz(&picture.view, &Layout::from_dot(&picture.dot).unwrap());
    assert_eq!(tikz.matches(r"\draw[->").count(), picture.view.edges.len());
    assert_eq!(
        tikz.matches(r"\node[state").count(),
        picture.view.states.len()
    );
    assert_letters_are_text(&typeset(&document(&tikz)));
    for learner in [Learner::Ttt, Learner::Lsharp] {
        let trees = traced(HOSTILE, learner).forest(u32::MAX, None);
        let tikz = forest_tikz(&trees.view, &Layout::from_dot(&trees.dot).unwrap());
        assert!(typeset(&document(&tikz)).contains("</script>"));
    }
}

#[test]
#[ignore = "needs Graphviz, pdflatex and pdftotext"]
fn handouts_compile_with_and_without_drawings() {
    for learner in [Learner::RivestSchapire, Learner::Ttt, Learner::Lsharp] {
        let command = [
            "learn",
            HOSTILE,
            "--format",
            "latex",
            "--learner",
            learner.name(),
            "--deduce",
        ];
        for latex in [
            output(&command),
            finish(program(&command).env("PATH", ""), b"").out,
            handout(&traced(HOSTILE, learner))
                .unwrap()
                .latex(&[], false),
        ] {
            assert_letters_are_text(&typeset(&latex));
        }
    }
}

#[test]
#[ignore = "needs Graphviz, pdflatex and pdftotext"]
fn a_worksheet_has_the_rows_and_no_answers() {
    let handout = typeset(&output(&["learn", PAPER, "--format", "latex"]));
    let worksheet = typeset(&output(&[
        "learn",
        PAPER,
        "--format",
        "latex",
        "--worksheet",
    ]));
    assert!(handout.contains('P') && handout.contains('⊥'));
    assert!(
        !worksheet.contains('P') && !worksheet.contains('⊥') && worksheet.contains("abb"),
        "{worksheet}"
    );
}

#[test]
#[ignore = "needs pdflatex and pdftotext"]
fn every_operator_and_character_compiles() {
    let characters: String = ('!'..='\u{3FF}')
        .filter(|&ch| !ch.is_control() && !"'\u{AD}\u{34F}".contains(ch))
        .collect();
    let letters: Vec<_> = characters.chars().map(|ch| format!("'{ch}'")).collect();
    let table = table_text(
        &traced(&letters.join("+"), Learner::Nlstar),
        0,
        TableFormat::Latex,
    )
    .unwrap();
    assert!(
        typeset(&document(&format!("\\resizebox*{{!}}{{100cm}}{{{table}}}"))).contains("U+03FF")
    );
    let operators = "~(a^+ & (b?){2,3}) l_1{2} (l_{in}{2,})* + ∅ + ε + 'long_name'";
    assert!(
        typeset(&output(&[
            "learn",
            operators,
            "--format",
            "latex",
            "--learner",
            "tree"
        ]))
        .contains("long_name")
    );
}
