//! `junit.xml`: a test suite for each folder of cases.

use std::io;
use std::time::Duration;

use quick_junit::{NonSuccessKind, TestCase, TestCaseStatus, TestSuite};

use crate::gate::grouped;
use crate::{CaseResult, Finding, Report, Verdict, printable, terminal};

impl Report {
    /// The report as JUnit XML. That format has no warnings, so `warn` passes with its details.
    /// A failure that the baseline knows, or that is news, is skipped, and each difference from it is a failed test.
    pub fn junit(&self) -> io::Result<String> {
        let mut junit = quick_junit::Report::new("rexmit");
        junit.set_time(seconds(self.wall_s));
        let findings: Vec<Finding> = self.findings();
        for cases in self.cases.chunk_by(|a, b| folder(a) == folder(b)) {
            let mut suite = TestSuite::new(printable(folder(&cases[0])));
            suite.add_property(("stack", printable(&self.stack.name).as_str()));
            suite.add_property(("version", printable(&self.stack.version).as_str()));
            suite.add_test_cases(cases.iter().map(|case| self.test_case(&findings, case)));
            junit.add_test_suite(suite);
        }
        if !self.differences().is_empty() {
            let mut suite = TestSuite::new("baseline");
            suite.add_test_cases(grouped(self.differences()).iter().map(|one| {
                let mut status = TestCaseStatus::non_success(NonSuccessKind::Failure);
                status.set_message(printable(&one.detail));
                TestCase::new(printable(&format!("{}: {}", one.kind, one.subject)), status)
            }));
            junit.add_test_suite(suite);
        }
        junit.to_string().map_err(io::Error::other)
    }

    fn test_case(&self, findings: &[Finding], case: &CaseResult) -> TestCase {
        let details: String = terminal::brief_details(self, findings, case);
        let mut status = match case.verdict {
            Verdict::Fail | Verdict::Inconclusive | Verdict::Error if self.excuse(case).is_some() => {
                TestCaseStatus::skipped()
            }
            Verdict::Pass | Verdict::Warn => TestCaseStatus::success(),
            Verdict::Fail => TestCaseStatus::non_success(NonSuccessKind::Failure),
            Verdict::Inconclusive | Verdict::Error => TestCaseStatus::non_success(NonSuccessKind::Error),
            Verdict::Unsupported | Verdict::Skipped => TestCaseStatus::skipped(),
        };
        status
            .set_type(case.verdict.to_string())
            .set_message(terminal::brief_headline(self, findings, case))
            .set_description(details.as_str());
        let mut test = TestCase::new(terminal::case_name(case), status);
        test.set_classname(printable(folder(case)))
            .set_time(seconds(case.scenario_s))
            .add_property(("verdict", case.verdict.to_string().as_str()));
        if case.verdict == Verdict::Warn {
            test.set_system_out(details);
        }
        test
    }
}

fn folder(case: &CaseResult) -> &str {
    case.id.rsplit_once('/').map_or("cases", |(folder, _)| folder)
}

fn seconds(value: f64) -> Duration {
    Duration::try_from_secs_f64(value).unwrap_or_default()
}
