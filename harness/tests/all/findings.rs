//! One fault is one finding, in each format and in a baseline.

use crate::common::Machine;
use crate::common::{Run, file, run};
use libtest_mimic::Trial;
use pretty_assertions::assert_eq;
use rexmit_reports::Verdict::Fail;

pub fn trials(machine: &Machine) -> Vec<Trial> {
    trials![machine;
        [] => its_proof_stands_once_in_each_format, a_baseline_accepts_it_in_one_entry_and_hides_nothing_else,
            an_update_moves_reasons_and_comments_to_the_fault,
            an_accepted_fault_does_not_cover_up_a_case_without_an_answer;
    ]
}

const WIDESPREAD: &str = "fault=peer-mss-ignored";
const CASES: [&str; 4] =
    ["rfc5681/fast-retransmit", "rfc5681/interleaved", "rfc5681/count-restarts", "rfc6298/minimum-rto"];

fn with(settings: &[&str], more: &[&str]) -> Run {
    let settings: Vec<&str> = settings.iter().flat_map(|setting| ["--set", setting]).collect();
    run(&[&CASES[..], &["--stack", "reference"], &settings, more].concat())
}

fn differences(run: &Run) -> Vec<String> {
    run.report
        .baseline
        .iter()
        .flat_map(|gate| &gate.differences)
        .map(|one| format!("{}: {}", one.kind, one.subject))
        .collect()
}

fn its_proof_stands_once_in_each_format() {
    let run = with(&[WIDESPREAD], &[]);
    let [finding] = &run.report.findings()[..] else { panic!("{}", run.text) };
    assert_eq!(finding.cases.len(), run.count(Fail));
    assert!(finding.cases.len() > 3);
    let report = &run.report;
    for (format, text) in
        [("text", run.text.clone()), ("tap", report.tap()), ("junit", report.junit().unwrap())]
    {
        assert_eq!(text.matches("rule      rfc9293/3.7.1-mss").count(), 1, "{format}: {text}");
    }
    assert_eq!(report.github("").matches("::error").count(), 1);
    assert_eq!(report.markdown().matches("rfc9293/3.7.1-mss").count(), 1);
    let is_open_case = |line: &&str| line.contains(r#"<details class="case"#) && line.ends_with(" open>");
    assert_eq!(report.html().unwrap().lines().filter(is_open_case).count(), 1);
    let json = std::fs::read_to_string(run.out.path().join("report.json")).unwrap();
    assert_eq!(
        serde_json::from_str::<serde_json::Value>(&json).unwrap()["findings"][0]["example"],
        finding.example
    );
}

fn a_baseline_accepts_it_in_one_entry_and_hides_nothing_else() {
    let (_dir, path) = file("known.yaml", "format: 1\n");
    assert_eq!(with(&[WIDESPREAD], &["--baseline", &path, "--update-baseline"]).status, 0);
    let text = std::fs::read_to_string(&path).unwrap();
    assert!(text.matches("rfc9293/3.7.1-mss").count() == 1 && text.contains("known: {}"), "{text}");

    let same = with(&[WIDESPREAD], &["--baseline", &path]);
    assert!(same.status == 0 && !same.report.tap().contains("not ok"), "{}", same.text);
    let worse = with(&[WIDESPREAD, "min_rto=200ms"], &["--baseline", &path]);
    assert_eq!((worse.status, differences(&worse)), (1, vec!["new warning: rfc6298/minimum-rto".to_owned()]));
    let mended = with(&["mechanisms=none"], &["--baseline", &path]);
    assert_eq!(differences(&mended), ["mended fault: rfc9293/3.7.1-mss"]);
    with(&["mechanisms=none"], &["--baseline", &path, "--update-baseline"]);
    assert!(!std::fs::read_to_string(&path).unwrap().contains("faults"));
}

fn an_update_moves_reasons_and_comments_to_the_fault() {
    let old = "format: 1
known:
  # Ask the vendor.
  rfc5681/count-restarts: {verdict: fail, clauses: {rfc9293/3.7.1-mss: fail}, reason: It ignores the option.}
";
    let (_dir, path) = file("known.yaml", old);
    with(&[WIDESPREAD], &["--baseline", &path, "--update-baseline"]);
    let text = std::fs::read_to_string(&path).unwrap();
    assert!(text.contains("# Ask the vendor.\n  - id:") && text.contains("It ignores the option."), "{text}");
    assert!(with(&[WIDESPREAD], &["--baseline", &path]).text.contains("It ignores the option."));
}

fn an_accepted_fault_does_not_cover_up_a_case_without_an_answer() {
    let case = "format: 1\ntitle: t\nsteps: [{use: handshake}, {write: 2 mss}, settle, {assume: flight == 0}, {check: now > 0}]\n";
    let (_dir, case) = file("t.yaml", case);
    let (_dir, path) =
        file("known.yaml", "format: 1\nsuite: 0.1.1\nfaults: [{clause: rfc9293/3.7.1-mss, verdict: fail}]\n");
    assert_eq!(run(&[&case, "--stack", "reference", "--set", WIDESPREAD, "--baseline", &path]).status, 3);
}
