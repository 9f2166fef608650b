//! `junit.xml`: a test suite for each folder of cases.

use std::io;
use std::time::Duration;

use quick_junit::{NonSuccessKind, TestCase, TestCaseStatus, TestSuite};

use crate::gate::grouped;
use crate::summary::NOTHING_JUDGED;
use crate::{CaseResult, Renderer, Verdict, printable, terminal};

impl Renderer<'_> {
    pub fn junit(&self) -> io::Result<String> {
        let mut junit = quick_junit::Report::new("rexmit");
        junit.set_time(seconds(self.wall_s));
        let of_run = |name: String, kind: NonSuccessKind, message: &str| {
            let mut status = TestCaseStatus::non_success(kind);
            status.set_message(printable(message));
            TestCase::new(printable(&name), status)
        };
        if !self.differences().is_empty() {
            let mut suite = TestSuite::new("baseline");
            suite.add_test_cases(grouped(self.differences()).iter().map(|one| {
                of_run(format!("{}: {}", one.kind, one.subject), NonSuccessKind::Failure, &one.detail)
            }));
            junit.add_test_suite(suite);
        }
        if self.has_judged_nothing() {
            let mut suite = TestSuite::new("run");
            suite.add_test_case(of_run(
                "something was judged".to_owned(),
                NonSuccessKind::Error,
                NOTHING_JUDGED,
            ));
            junit.add_test_suite(suite);
        }
        let timed: Vec<(&CaseResult, Duration)> = self.cases.iter().zip(self.shares_of_the_time()).collect();
        for cases in timed.chunk_by(|(a, _), (b, _)| folder(a) == folder(b)) {
            let mut suite = TestSuite::new(printable(folder(cases[0].0)));
            suite.set_time(cases.iter().map(|(_, time)| *time).sum());
            suite.add_property(("stack", printable(&self.stack.name).as_str()));
            suite.add_property(("version", printable(&self.stack.version).as_str()));
            suite.add_test_cases(cases.iter().map(|(case, time)| self.test_case(case, *time)));
            junit.add_test_suite(suite);
        }
        junit.to_string().map_err(io::Error::other)
    }

    /// CI services add the tests' times up. Cases run side by side, perhaps on a virtual clock, so each gets a
    /// share of the run's wall time. The sums are rounded, so that the milliseconds add up.
    fn shares_of_the_time(&self) -> impl Iterator<Item = Duration> {
        let weight = |case: &CaseResult| case.scenario_s.max(1e-3);
        let (total, wall_ms): (f64, f64) = (self.cases.iter().map(weight).sum(), self.wall_s * 1e3);
        self.cases.iter().scan((0.0, 0), move |(sum, given): &mut (f64, u64), case| {
            *sum += weight(case);
            let due = (wall_ms * *sum / total).round() as u64;
            Some(Duration::from_millis(due.saturating_sub(std::mem::replace(given, due))))
        })
    }

    fn test_case(&self, case: &CaseResult, time: Duration) -> TestCase {
        let details: String = terminal::brief_details(self, &self.findings, case);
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
            .set_message(terminal::brief_headline(self, &self.findings, case))
            .set_description(details.as_str());
        let mut test = TestCase::new(terminal::case_name(case), status);
        test.set_classname(printable(folder(case)))
            .set_time(time)
            .add_property(("verdict", case.verdict.to_string().as_str()))
            .add_property(("scenario_s", format!("{:.3}", case.scenario_s).as_str()));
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
