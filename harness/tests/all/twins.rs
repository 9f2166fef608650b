//! Changes to a scenario that must change nothing.

use crate::common::Machine;
use crate::common::{Run, repository, run};
use libtest_mimic::Trial;
use pretty_assertions::assert_eq;
use rexmit_reports::Verdict::{Fail, Pass, Warn};

pub fn trials(machine: &Machine) -> Vec<Trial> {
    trials![machine;
        [] => a_wrap_is_found_under_any_seed_and_only_by_the_twin, the_report_says_how_to_repeat_a_twin,
            each_change_is_blamed_alone, a_correct_stack_passes_the_wraps_that_it_lets_be_tried;
    ]
}

fn reference(case: &str, more: &[&str]) -> Run {
    run(&[&[case, "--stack", "reference"], more].concat())
}

fn causes(run: &Run) -> Vec<String> {
    run.report
        .findings()
        .into_iter()
        .map(|finding| format!("{}: {}", finding.clause, finding.cause))
        .collect()
}

fn a_wrap_is_found_under_any_seed_and_only_by_the_twin() {
    let fault = "fault=sack-blocks-do-not-wrap";
    for seed in ["1", "2", "3"] {
        let with = reference("rfc6675/two-holes", &["--set", fault, "--seed", seed]);
        assert_eq!(causes(&with), ["rfc9293/3.4-wrap: what the stack sends when its sequence numbers wrap"]);
        let without = reference("rfc6675/two-holes", &["--set", fault, "--seed", seed, "--no-twins"]);
        assert_eq!((with.status, without.status), (1, 0));
        assert!(without.text.contains("Not tried") && !with.text.contains("Not tried"), "{}", with.text);
    }
}

fn the_report_says_how_to_repeat_a_twin() {
    let fault = ["--set", "fault=sack-blocks-do-not-wrap"];
    let twin = reference("rfc6675/two-holes", &fault);
    let check = twin.only_case().checks.iter().find(|check| check.verdict == Fail).unwrap();
    let setting = check.observed.rsplit("with ").next().unwrap();
    let again = reference("rfc6675/two-holes", &[&fault[..], &["--set", setting, "--no-twins"]].concat());
    assert_ne!(again.only_case().timeline, twin.only_case().timeline);
}

fn each_change_is_blamed_alone() {
    let stopped = reference("rfc6298/backoff-data", &["--set", "fault=any-reset-counts"]);
    assert_eq!(
        causes(&stopped),
        ["rfc9293/3.10.7.4-sequence: what the stack sends when a reset from outside its window arrives"]
    );
    reference("rfc6298/backoff-data", &["--set", "fault=checksum-not-verified"])
        .assert_clause("rfc9293/3.1-corrupt", Fail);
    reference("rfc6298/backoff-data", &["--set", "fault=old-ack-stops-timer"])
        .assert_clause("rfc9293/3.10.7.4-old-ack", Warn);
    reference("rfc9293/finish", &["--set", "fault=echo-does-not-wrap"])
        .assert_clause("rfc7323/5.2-wrap", Fail);
}

fn a_correct_stack_passes_the_wraps_that_it_lets_be_tried() {
    let correct = reference("rfc3522/spurious-timeout", &[]);
    correct.assert_clause("rfc9293/3.4-wrap", Pass);
    correct.assert_clause("rfc7323/5.2-wrap", Pass);

    let smoltcp = run(&["rfc7323/resent", "--stack", repository("stacks/smoltcp").to_str().unwrap()]);
    assert_eq!(smoltcp.report.clause_verdicts().get("rfc9293/3.4-wrap"), None);
    assert!(smoltcp.text.contains("its `isn` cannot be set"), "{}", smoltcp.text);
    assert!(smoltcp.report.html().unwrap().contains("cannot be set"));
}
