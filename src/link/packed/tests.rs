use super::*;
use crate::link::{Link, read_link, write_link};
use crate::run::Mode;

const LAMP: &str = "digraph { // a lamp\n__start -> dark\ndark -> lit [label=\"press / on\"]\nlit -> dark [label=\"press / off\"] }";

fn link_of(text: &str) -> Link {
    let mut link = Link::default();
    link.settings.expression = text.into();
    link
}

fn stream(tag: &str, bytes: &[u8]) -> String {
    format!(
        "file={tag}.{}",
        URL_SAFE_NO_PAD.encode(compress_to_vec_zlib(bytes, 1))
    )
}

#[test]
fn both_forms_are_pinned() {
    let opened = |fragment| read_link(fragment).link.settings.expression;
    assert_eq!(
        opened(
            "v=1&file=t1.eJxlikEKgCAQRfee4uM-PEFdJEQm1JKmktFddPcYaNfmweO9WFahuuGGcyAwHdWE0DpJxzAhkuxGocKlY2ZaEo-2SmoNDtdpvdHwzf8hZ-vxvOOIIWY"
        ),
        LAMP
    );
    let dot = opened("v=1&file=a1.eJxjYmQtKEotLmZiys9jzk9LY2JkYGJgVFZmYmRkAgBVngSn");
    for line in [
        "q0 -> q1 [label=\"press/on\"]",
        "q1 -> q0 [label=\"press/off\"]",
        "__start0 -> q0",
    ] {
        assert!(dot.contains(line), "{dot}");
    }
}

#[test]
fn a_small_or_faulty_file_keeps_its_text_wherever_it_stands() {
    for text in [LAMP.to_owned(), LAMP.replace('}', &"-".repeat(200_000))] {
        let mut link = link_of(&text);
        (link.versus, link.settings.mode) = (text, Mode::Learner);
        let fragment = write_link(&link);
        assert!(!fragment.contains("lamp") && !fragment.contains("&x="));
        assert_eq!(read_link(&fragment).link, link);
    }
}

#[test]
fn a_random_machine_of_66_states_and_13_inputs_fits_in_4000_characters() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut names = |count| -> Vec<String> {
        let name = |_| (0..16).map(|_| random.uppercase()).collect();
        (0..count).map(name).collect()
    };
    let (inputs, outputs) = (names(13), names(30));
    let mut dot = String::from("digraph { __start -> s0\n");
    for (from, input) in (0..66).flat_map(|from| inputs.iter().map(move |input| (from, input))) {
        let (to, output) = (random.u8(..66), random.choice(&outputs).unwrap());
        dot += &format!("s{from} -> s{to} [label=\"{input} / {output}\"]\n");
    }
    let link = link_of(&(dot + "}"));
    let fragment = write_link(&link);
    assert!(fragment.len() < 4_000, "{}", fragment.len());
    let automaton = |link: &Link| link.settings.source().build().unwrap().automaton;
    assert_eq!(automaton(&read_link(&fragment).link), automaton(&link));
}

#[test]
fn a_cut_or_huge_file_is_refused() {
    let whole = write_link(&link_of(LAMP));
    // One state with 30,000 loops, each for a letter of 900 bytes.
    let head = [
        &[0, 1, 0x84, 7][..],
        &[b'a'; 900],
        &[0, 1, 1, 0xB0, 0xEA, 1],
    ]
    .concat();
    let loops = [head, vec![0; 30_000], vec![35; 30_000], vec![0; 60_000]].concat();
    for (fragment, cause) in [
        (whole[..whole.len() - 4].to_owned(), "cut"),
        (stream("a1", &[0, 0, 0, 1, 1, 1, 0, 35, 0, 0]), "damaged"),
        (stream("t1", &vec![b' '; FILE_BYTES + 1]), "20 MB"),
        (stream("a1", &loops), "20 MB"),
        (stream("a2", &[]), "newer release"),
    ] {
        let opened = read_link(&fragment);
        assert_eq!(opened.link, Link::default());
        assert!(opened.warnings[0].contains(cause), "{:?}", opened.warnings);
    }
}
