//! The shipped library stacks under the whole suite.

use std::fs;

use pretty_assertions::assert_eq;
use rexmit_reports::Verdict::{self, Error, Skipped};

use super::{Run, repository, run};

/// Runs the whole suite on a shipped stack, and checks what must hold for all of them.
pub fn repeatable_suite(folder: &str) -> Run {
    let path = repository(folder);
    let stack = ["--stack", path.to_str().unwrap()];
    let (first, second, ipv6) = (
        run(&stack),
        run(&[&stack[..], &["--jobs", "1"]].concat()),
        run(&[&stack[..], &["--ipv6"]].concat()),
    );
    assert_eq!(first.report.stack.clock, "lockstep");
    assert_eq!(first.count(Error) + first.count(Skipped), 0, "{}", first.text);
    assert_eq!(first.report.cases, second.report.cases);
    for capture in first.report.cases.iter().filter_map(|case| case.capture.as_ref()) {
        assert!(
            fs::read(first.out.path().join(capture)).unwrap()
                == fs::read(second.out.path().join(capture)).unwrap(),
            "{capture}"
        );
    }
    let [mut old, mut new] = [&first, &ipv6].map(|run| run.report.clause_verdicts());
    // Over IPv4 a stack may let its packets be fragmented.
    [&mut old, &mut new].into_iter().for_each(|all| all.retain(|id, _| !id.starts_with("rfc9293/3.7.2")));
    assert_eq!(old, new);
    first
}

/// The verdict and observation of a case's first check under a clause.
pub fn observed<'a>(run: &'a Run, case: &str, clause: &str) -> (Verdict, &'a str) {
    let case = run.report.cases.iter().find(|one| one.name == case).unwrap();
    let check = case.checks.iter().find(|check| check.clause == clause).unwrap();
    (check.verdict, &check.observed)
}
