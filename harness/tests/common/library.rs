//! The shipped library stacks under the whole suite.

use std::fs;

use pretty_assertions::assert_eq;
use rexmit_reports::Verdict::{self, Error, Skipped};

use super::{Run, repository, rexmit, run};

/// Runs the whole suite on a shipped stack. Its gate must be green, with today's baseline and with each release's.
pub fn gated_suite(name: &str, more: &[&str]) -> Run {
    let (stack, baseline) =
        (repository(&format!("stacks/{name}")), repository(&format!("ci/baselines/{name}.yaml")));
    let gate =
        ["--stack", stack.to_str().unwrap(), "--baseline", baseline.to_str().unwrap(), "--fail-on-news"];
    let run = run(&[&gate[..], more].concat());
    assert_eq!((run.status, run.count(Error) + run.count(Skipped)), (0, 0), "{}", run.text);
    for release in fs::read_dir(repository("harness/tests/released")).unwrap().flatten() {
        let released = release.path().join(format!("baselines/{name}.yaml"));
        if released.exists() {
            let (status, text, errors) = rexmit(&[
                "report",
                run.out.path().to_str().unwrap(),
                "--baseline",
                released.to_str().unwrap(),
            ]);
            assert_eq!(status, 0, "{text}{errors}");
        }
    }
    run
}

/// The selected cases give the same packets one at a time, and the same verdicts over IPv6.
pub fn assert_repeatable(name: &str, selection: &[&str]) {
    let path = repository(&format!("stacks/{name}"));
    let with = |more: &[&str]| run(&[&["--stack", path.to_str().unwrap()], selection, more].concat());
    let (first, second, ipv6) = (with(&[]), with(&["--jobs", "1"]), with(&["--ipv6"]));
    assert_eq!(first.report.stack.clock, "lockstep");
    assert_eq!(first.report.cases, second.report.cases);
    for capture in first.report.cases.iter().filter_map(|case| case.capture.as_ref()) {
        let [one, other] = [&first, &second].map(|run| fs::read(run.out.path().join(capture)).unwrap());
        assert!(one == other, "{capture}");
    }
    let [mut old, mut new] = [&first, &ipv6].map(|run| run.report.clause_verdicts());
    // Over IPv4 a stack may let its packets be fragmented.
    [&mut old, &mut new].into_iter().for_each(|all| all.retain(|id, _| !id.starts_with("rfc9293/3.7.2")));
    assert_eq!(old, new);
}

/// A few cases of each kind.
pub const SAMPLE: [&str; 3] = ["rfc6298/lossy-link", "rfc6298/backoff", "rfc5681/fast-re"];

/// The verdict and observation of a case's first check under a clause.
pub fn observed<'a>(run: &'a Run, case: &str, clause: &str) -> (Verdict, &'a str) {
    let case = run.report.cases.iter().find(|one| one.name == case).unwrap();
    let check = case.checks.iter().find(|check| check.clause == clause).unwrap();
    (check.verdict, &check.observed)
}
