//! `rexmit explore` on the reference sender, and its findings through `run` and `import`.

use crate::common::Machine;
use crate::common::{Run, explore, file, rexmit, run};
use libtest_mimic::Trial;
use pretty_assertions::assert_eq;
use rexmit_reports::CaseResult;
use rexmit_reports::Verdict::{Fail, Pass};

pub fn trials(machine: &Machine) -> Vec<Trial> {
    trials![machine;
        [] => correct_senders_give_no_finding,
            each_monitored_fault_is_found_and_its_case_and_capture_fail_alike,
            a_finding_is_minimal_and_the_seed_decides_it,
            a_baseline_silences_its_causes_and_no_other_under_the_same_clause,
            a_known_failure_of_the_suite_silences_the_same_bug;
    ]
}

const MONITORED: [&str; 6] =
    ["rfc6298/5", "rfc6298/5.5", "rfc6298/2.5", "rfc6298/5.1", "rfc6298/5.6", "rfc5681/3.1-loss-window"];

fn with_fault(name: &str, more: &[&str]) -> Run {
    explore(&[&["--stack", "reference", "--set", &format!("fault={name}")], more].concat())
}

fn breaks(case: &CaseResult, clause: &str) -> bool {
    case.checks.iter().any(|check| check.clause == clause && check.monitor && check.verdict == Fail)
}

fn names(run: &Run) -> Vec<&str> {
    run.report.cases.iter().map(|case| case.name.as_str()).collect()
}

fn correct_senders_give_no_finding() {
    for setting in [
        "mechanisms=none",
        "tick=500ms",
        "mechanisms=rfc3042,rfc6582,lrd,rfc3708,rfc3522,rfc5682/sack,rfc4015",
    ] {
        let run = explore(&["--stack", "reference", "--set", setting, "--runs", "1500"]);
        let tried = run.report.exploration.as_ref().unwrap();
        assert_eq!((run.status, names(&run), tried.cut_short), (0, vec![], 0), "{}", run.text);
    }
}

fn each_monitored_fault_is_found_and_its_case_and_capture_fail_alike() {
    let faults: Vec<_> =
        rexmit_reference::faults().filter(|fault| MONITORED.contains(&fault.clause)).collect();
    assert!(faults.len() > 10);
    for fault in faults {
        let mut found = with_fault(fault.name, &[]);
        if found.status == 0 {
            found = with_fault(fault.name, &["--runs", "10000"]);
        }
        let case = found.report.cases.iter().find(|case| breaks(case, fault.clause));
        let case = case.unwrap_or_else(|| panic!("{} is not found: {}", fault.name, found.text));
        let (_, replay, _) =
            rexmit(&["import", found.out.path().join(case.capture.as_ref().unwrap()).to_str().unwrap()]);
        // A close that never led to a FIN is in no capture, so no replay can have it.
        let hidden = std::fs::read_to_string(&case.file).unwrap().contains("- close")
            && !case.timeline.iter().any(|line| line.contains("stack > [F"));
        let (_dir, replay) = file("replay.yaml", replay);
        for path in [&case.file].into_iter().chain((!hidden).then_some(&replay)) {
            let faulty = run(&[path, "--stack", "reference", "--set", &format!("fault={}", fault.name)]);
            assert!(
                faulty.status == 1 && breaks(faulty.only_case(), fault.clause),
                "{}: {}",
                fault.name,
                faulty.text
            );
            assert_eq!(
                run(&[path, "--stack", "reference"]).only_case().verdict,
                Pass,
                "{}: {path}",
                fault.name
            );
        }
    }
}

fn a_finding_is_minimal_and_the_seed_decides_it() {
    let text = |run: &Run| std::fs::read_to_string(&run.report.cases[0].file).unwrap();
    let [first, second] = ["1", "2"].map(|jobs| with_fault("partial-ack-stops-timer", &["--jobs", jobs]));
    insta::assert_snapshot!(text(&first));
    assert_eq!(
        (text(&first), &first.report.cases[0].figures),
        (text(&second), &second.report.cases[0].figures)
    );
}

fn a_baseline_silences_its_causes_and_no_other_under_the_same_clause() {
    let (_dir, baseline) = file("known.yaml", "format: 1\n");
    assert_eq!(with_fault("syn-does-not-back-off", &["--baseline", &baseline]).status, 1);
    assert_eq!(
        with_fault("syn-does-not-back-off", &["--baseline", &baseline, "--update-baseline"]).status,
        0
    );
    assert_eq!(with_fault("syn-does-not-back-off", &["--baseline", &baseline, "--seed", "7"]).status, 0);

    let wider = with_fault("linear-backoff", &["--baseline", &baseline]);
    let new: Vec<&str> = wider
        .report
        .baseline
        .iter()
        .flat_map(|gate| &gate.differences)
        .map(|one| one.subject.as_str())
        .collect();
    assert_eq!(new, ["explore/rfc6298-5.5_data", "explore/rfc6298-5.5_fin"]);
}

fn a_known_failure_of_the_suite_silences_the_same_bug() {
    let (_dir, baseline) = file("known.yaml", "format: 1\n");
    let fault = ["--stack", "reference", "--set", "fault=fin-starts-no-timer", "--baseline", &baseline];
    run(&[&fault[..], &["rfc6298/timer-starts", "--update-baseline"]].concat());
    let found = explore(&fault);
    assert!(found.status == 0 && found.text.contains("the same as rfc6298/timer-starts"), "{}", found.text);
}
