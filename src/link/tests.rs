use proptest::prelude::*;

use super::{LAST_STEP, Link, Panels, Tab, Theme, View, read_link, write_link};
use crate::lab::{LabColumn, Measure, Sort};
use crate::learner::Learner;
use crate::run::{Mode, Settings, Shown};
use crate::teacher::Strategy;
use crate::testing::seeded;

fn link_to(expression: &str) -> Link {
    let settings = Settings {
        expression: expression.into(),
        ..Settings::default()
    };
    Link {
        settings,
        ..Link::default()
    }
}

#[test]
fn defaults_are_left_out() {
    let mut link = Link {
        step: 4,
        ..link_to("ab<n.n*>")
    };
    assert_eq!(write_link(&link), "v=1&e=ab%3Cn.n%2A%3E&step=4");
    link = link_to("");
    link.settings.mode = Mode::Teacher;
    assert_eq!(write_link(&link), "v=1&mode=teacher&deduce=0");
    link.settings.deduce = true;
    assert_eq!(write_link(&link), "v=1&mode=teacher");
}

#[test]
fn every_key_is_written_and_read() {
    let link = Link {
        settings: Settings {
            expression: "a+b".into(),
            alphabet: "c d".into(),
            words: true,
            learner: Learner::RivestSchapire,
            counterexamples: Strategy::MostNames,
            given: vec!["a b".into(), "','".into()],
            slack: 3,
            seed: 7,
            prefix: false,
            deduce: false,
            tests: Some(crate::TestMethod::Mixed),
            extra: Some(0),
            depth: Some(3),
            until: Some(9),
            js: Some("w=>1".into()),
            kind: Some(crate::Kind::Mealy),
            mode: Mode::Teacher,
            full_names: true,
            auto: true,
            moves: vec!["P".into(), "c-1".into()],
        },
        step: LAST_STEP,
        view: View::Lab,
        tab: Tab::Versus,
        show: Some(Shown::Hypothesis(2)),
        focus: Some(0),
        dead: true,
        trim: false,
        loops: Some(false),
        boxes: true,
        word: "<x.".into(),
        versus: "b&a".into(),
        lesson: "depth".into(),
        measure: Measure::Size,
        sort: Sort {
            column: LabColumn::Symbols,
            descending: true,
        },
        embed: true,
        panels: Panels::Table,
        theme: Theme::Dark,
        autoplay: true,
        locked: true,
    };
    let fragment = "v=1&e=a%2Bb&alphabet=c%20d&words=1&learner=rivest-schapire\
        &counterexamples=most-names&given=a%20b%2C%27%2C%27&slack=3&seed=7\
        &prefix=0&tests=mixed&extra=0&depth=3&kind=mealy&until=9&js=w%3D%3E1&mode=teacher&deduce=0&full=1&auto=1\
        &moves=P.c-1&step=last&view=lab&tab=versus&show=h2&focus=0&dead=1&loops=0&boxes=1&word=%3Cx.\
        &versus=b%26a&lesson=depth&measure=size&sort=-symbols\
        &embed=1&panels=table&theme=dark&autoplay=1&locked=1";
    assert_eq!(write_link(&link), fragment);
    assert_eq!(read_link(fragment).link, link);
}

#[test]
fn links_can_be_written_by_hand() {
    let cases = [
        ("#e=ab<n.n*>", "ab<n.n*>"),
        ("e=a+ε&future=1&", "a+ε"),
        ("e='50%'+'=#'", "'50%'+'=#'"),
        ("v=1&amp;e=%c3%a9", "é"),
    ];
    for (fragment, expression) in cases {
        let opened = read_link(fragment);
        assert_eq!(
            (opened.link, opened.warnings),
            (link_to(expression), vec![])
        );
    }
}

#[test]
fn a_damaged_link_opens_what_it_can_and_says_what_it_cannot() {
    let cases = [
        ("#%", "", "“%”"),
        ("e=ab%E2%9F", "ab", "cut or damaged in “e”"),
        ("e=ab%3", "ab", "cut or damaged in “e”"),
        ("e=a%FFb", "a\u{FFFD}b", "cut or damaged in “e”"),
        ("e=a&b", "a", "%26"),
        ("e=a&step=-1", "a", "“step=-1”"),
        ("v=9&e=a", "a", "version “9”"),
        ("e=a&learner=tre", "a", "nlstar, columns"),
        ("e=a&show=h0", "a", "h1"),
        ("e=a&embed=yes", "a", "0, 1"),
        ("x=0fa", "", "cut or damaged"),
    ];
    for (fragment, expression, cause) in cases {
        let opened = read_link(fragment);
        assert_eq!(opened.link, link_to(expression), "{fragment}");
        assert!(
            matches!(&opened.warnings[..], [only] if only.contains(cause)),
            "{:?}",
            opened.warnings
        );
    }
}

#[test]
fn an_exercise_conceals_its_target_and_notices_a_cut() {
    let mut link = link_to("'login'<n.n*>");
    link.settings.mode = Mode::Learner;
    let fragment = write_link(&link);
    assert!(
        !fragment.contains("login") && !fragment.contains("&e="),
        "{fragment}"
    );
    assert_eq!(read_link(&fragment).link, link);
    for end in "v=1&x=".len()..fragment.find("&mode").unwrap() {
        assert_eq!(read_link(&fragment[..end]).warnings.len(), 1, "{end}");
    }
}

proptest! {
    #![proptest_config(seeded(256))]

    #[test]
    fn any_text_survives_and_the_link_is_plain(text in "[+%&#='\"._ε⟨字😀a-c0-9 \n-]{0,12}", exercise: bool) {
        let mut link = link_to(&text);
        link.settings.mode = if exercise { Mode::Learner } else { Mode::Watch };
        let fragment = write_link(&link);
        prop_assert!(fragment.chars().all(|ch| ch.is_ascii_alphanumeric() || "-._%&=".contains(ch)));
        prop_assert!(fragment.ends_with(|ch: char| ch.is_ascii_alphanumeric()));
        let opened = read_link(&fragment);
        prop_assert_eq!((opened.link, opened.warnings), (link, vec![]));
    }

    #[test]
    fn whatever_is_read_can_be_written(fragment in "((e|x|step|show|moves|mode|v)=|[%&.hE29Fé]){0,16}") {
        let link = read_link(&fragment).link;
        prop_assert_eq!(read_link(&write_link(&link)).link, link);
    }
}

#[test]
fn dead_states_are_shown_left_out_or_left_open() {
    for (fragment, wanted) in [
        ("v=1&dead=1", (true, false)),
        ("v=1&dead=0", (false, true)),
        ("v=1", (false, false)),
    ] {
        let link = read_link(fragment).link;
        assert_eq!((link.dead, link.trim), wanted);
        assert_eq!(write_link(&link), fragment);
    }
}
