//! The commands that need no testbed.

use crate::common::Machine;
use crate::common::{file, repository, rexmit, run};
use libtest_mimic::Trial;
use pretty_assertions::assert_eq;

pub fn trials(machine: &Machine) -> Vec<Trial> {
    trials![machine;
        [] => the_suite_on_disk_is_valid, check_reports_every_bad_file_and_run_starts_none,
            encodings_and_line_ends_do_not_matter, bad_usage_exits_2_with_a_hint,
            every_clause_of_the_binding_specifications_has_a_case, a_folder_may_bring_its_own_clause_list,
            the_committed_schema_is_current, the_reference_takes_mechanisms_and_faults;
    ]
}

const CASE: &str = "format: 1\ntitle: Délai\nsteps:\n  - connect\n  - expect: {flags: S}\n";

fn the_suite_on_disk_is_valid() {
    let (status, text, errors) = rexmit(&["check", repository("cases").to_str().unwrap()]);
    let count = rexmit(&["list", "--names"]).1.lines().count();
    assert!(status == 0 && text.starts_with(&format!("ok: {count} cases")), "{text}{errors}");
}

fn check_reports_every_bad_file_and_run_starts_none() {
    let (dir, first) = file("a.yaml", CASE.replace("flags", "flgas"));
    std::fs::write(dir.path().join("b.yaml"), CASE.replace("format: 1", "format: 2\nnovelty: 1")).unwrap();
    let (status, _, errors) = rexmit(&["check", dir.path().to_str().unwrap()]);
    assert_eq!(status, 2);
    assert!(
        errors.contains("a.yaml:5:14: unknown key `flgas`") && errors.contains("b.yaml:1:1: format `2`"),
        "{errors}"
    );
    assert_eq!(rexmit(&["run", "rfc6298", &first]).0, 2);
}

fn encodings_and_line_ends_do_not_matter() {
    let utf16 = |text: &str| text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<u8>>();
    let windows = format!("\u{feff}{}", CASE.replace('\n', "\r\n"));
    for bytes in [CASE.into(), windows.clone().into_bytes(), utf16(&windows)] {
        let (_dir, path) = file("été.yaml", bytes);
        assert_eq!(rexmit(&["list", "--cases", &path]).1, "été\n    Délai\n");
    }
    let (_dir, path) = file("latin.yaml", b"format: 1\ntitle: D\xe9lai\n");
    assert!(rexmit(&["check", &path]).2.contains("latin.yaml:2:9: the text is neither UTF-8 nor UTF-16"));
}

fn bad_usage_exits_2_with_a_hint() {
    for (args, expected) in [
        (&["run", "rfc6289"][..], "did you mean `rfc6298`?"),
        (&["run", "rfc6298/5.8"], "no clause"),
        (&["run", "missing.yaml"], "cannot read missing.yaml"),
        (&["run", "--claim", "rfc5628"], "did you mean `rfc5682`?"),
        (&["run", "--set", "frto"], "expected KEY=VALUE"),
        (&["run", "--repeat", "0"], "--repeat"),
    ] {
        let (status, _, errors) = rexmit(args);
        assert!(status == 2 && errors.contains(expected), "{args:?}: {errors}");
    }
}

fn every_clause_of_the_binding_specifications_has_a_case() {
    for spec in ["rfc6298", "rfc5681"] {
        let (status, text, _) = rexmit(&["list", "--clauses", spec]);
        assert!(
            status == 0 && text.contains("    cases     rfc") && !text.contains("cases     none"),
            "{text}"
        );
    }
}

fn a_folder_may_bring_its_own_clause_list() {
    let (dir, path) = file("mine.yaml", CASE.replace("flags: S", "flags: S, clause: acme/1"));
    assert!(rexmit(&["check", &path]).2.contains("unknown clause `acme/1`"));
    let list =
        "{format: 1, id: acme, title: House rules, clauses: [{id: acme/1, level: must, rule: Say hello.}]}";
    std::fs::write(dir.path().join("clauses.yaml"), list).unwrap();
    let text = rexmit(&["list", &path]).1;
    assert!(text.starts_with("acme/mine\n") && text.contains("Say hello."), "{text}");
}

fn the_committed_schema_is_current() {
    let committed = std::fs::read_to_string(repository("docs/case.schema.json")).unwrap();
    assert!(rexmit(&["schema"]).1 == committed, "run `cargo run -- schema > docs/case.schema.json`");
}

fn the_reference_takes_mechanisms_and_faults() {
    let with = |settings: &[&str]| run(&[&["--stack", "reference", "rfc4653/threshold"], settings].concat());
    let correct = with(&[]);
    assert!(correct.status == 0 && correct.text.contains("6 pass"), "{}", correct.text);
    assert!(with(&["--set", "mechanisms=none"]).text.contains("6 unsupported"));
    let faulty = with(&["--set", "fault=ncr-factors-swapped"]);
    assert_eq!(faulty.status, 1);
    faulty.assert_clause("rfc4653/I.3", rexmit_reports::Verdict::Fail);

    let (status, _, errors) = rexmit(&["run", "--stack", "reference", "--set", "mechanisms=dclor,rfc4015"]);
    assert!(status == 2 && errors.contains("exclude each other"), "{errors}");
    let alike = run(&["--stack", "reference", "--set", "mechanisms=frto-2002", "rfc5682/basic-spurious"]);
    assert!(alike.text.contains("cannot tell it from frto-2002"), "{}", alike.text);
}
