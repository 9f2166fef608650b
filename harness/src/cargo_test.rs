//! The suite as a Rust stack's own tests.

use std::marker::PhantomData;
use std::process::ExitCode;
use std::sync::Arc;
use std::time::Duration;

use libtest_mimic::{Arguments, Completion, Failed, Trial};
use rexmit_adapter::Stack;
use rexmit_drivers::{Driver, Identity, Lockstep};
use rexmit_judge::verdicts::Claims;
use rexmit_language::input::Problem;
use rexmit_language::suite::{Changes, Effect, Suite, Version};
use rexmit_packets::timing::Timing;
use rexmit_reports::{CaseResult, Check, Report, Verdict, terminal};

use crate::run::fitting::LISTENS_ONLY;
use crate::run::session::Session;

/// Runs each case of the suite on the stack `S`, as one test under `cargo test` or nextest.
///
/// Call it from the `main` of a test target that has `harness = false`:
///
/// ```no_run
/// fn main_for<MyStack: rexmit_adapter::Stack + 'static>() -> std::process::ExitCode {
///     let tick = std::time::Duration::from_millis(1);
///     rexmit::Tests::<MyStack>::new(tick).claim("rfc5682").known_failure("rfc6298/5.7").run()
/// }
/// ```
///
/// `pass` and `warn` pass, `unsupported` is shown as ignored, and any other verdict fails.
#[must_use]
pub struct Tests<S> {
    timing: Timing,
    claims: Vec<String>,
    settings: Vec<(String, String)>,
    known_failures: Vec<String>,
    suite: String,
    stack: PhantomData<fn() -> S>,
}

impl<S: Stack + 'static> Tests<S> {
    /// `tick` is the granularity of the stack's retransmission timer.
    pub fn new(tick: Duration) -> Self {
        let timing = Timing { tick, lateness: 0.0, reaction: Duration::ZERO };
        Self {
            timing,
            claims: Vec::new(),
            settings: Vec::new(),
            known_failures: Vec::new(),
            suite: Version::FIRST.to_string(),
            stack: PhantomData,
        }
    }

    /// The share of its length, from 0 to 0.5, by which a timer may fire late.
    pub fn lateness(mut self, share: f64) -> Self {
        self.timing.lateness = share;
        self
    }

    /// How soon the stack sends what a packet or a call releases, if not at once.
    pub fn reaction(mut self, time: Duration) -> Self {
        self.timing.reaction = time;
        self
    }

    /// Makes an optional specification or variant binding.
    pub fn claim(mut self, prefix: &str) -> Self {
        self.claims.push(prefix.to_owned());
        self
    }

    /// An option for [`Stack::set`].
    pub fn set(mut self, key: &str, value: &str) -> Self {
        self.settings.push((key.to_owned(), value.to_owned()));
        self
    }

    /// A clause that the stack is known to break. Cases may then fail under it, and one more test
    /// fails when none does any longer.
    pub fn known_failure(mut self, clause: &str) -> Self {
        self.known_failures.push(clause.to_owned());
        self
    }

    /// The version of the suite that the known failures are from; 0.1.0 if it is not given. A failure
    /// under what the suite has added or corrected since then is shown as ignored.
    pub fn suite(mut self, version: &str) -> Self {
        self.suite = version.to_owned();
        self
    }

    /// Runs the tests that the process's arguments select.
    pub fn run(self) -> ExitCode {
        match self.trials() {
            Ok(trials) => libtest_mimic::run(&Arguments::from_args(), trials).exit_code(),
            Err(problem) => {
                eprintln!("error: {problem}");
                ExitCode::FAILURE
            }
        }
    }

    fn trials(self) -> Result<Vec<Trial>, Problem> {
        if self.timing.tick.is_zero() || !(0.0..=0.5).contains(&self.timing.lateness) {
            return Err(Problem::new("the tick must be more than 0, and the lateness from 0 to 0.5"));
        }
        let suite = Arc::new(Suite::embedded()?);
        let since: Version = self.suite.parse().map_err(Problem::new)?;
        let claims = Claims::read(&self.claims, &suite.library.specs)?;
        let (tests, count) = (Arc::new(self), suite.cases.len());
        let context = || (Arc::clone(&tests), Arc::clone(&suite), claims.clone());
        let cases = (0..count).map(|index| {
            let (tests, suite, claims) = context();
            Trial::ignorable_test(suite.cases[index].name(), move || {
                tests.judge(
                    &tests.report(&suite, claims, vec![index])?,
                    &suite.changes(since, Version::current()),
                )
            })
        });
        let known = tests.known_failures.iter().cloned().map(|clause| {
            let (tests, suite, claims) = context();
            Trial::ignorable_test(format!("known failure {clause}"), move || {
                let changes = suite.changes(since, Version::current());
                let report = tests.report(&suite, claims, (0..count).collect())?;
                let mut citing = report.cases.iter().filter(|case| case.clauses.contains(&clause));
                match report.clause_verdicts().get(clause.as_str()) {
                    Some(Verdict::Fail) => Ok(Completion::Completed),
                    _ if changes.of_clause(&clause).is_some()
                        || citing.any(|case| changes.of_case(&case.name).is_some()) =>
                    {
                        Ok(news("no case fails under it any longer"))
                    }
                    _ => {
                        Err(format!("no case fails under {clause}; remove it from the known failures").into())
                    }
                }
            })
        });
        Ok(cases.chain(known).collect())
    }

    fn report(&self, suite: &Suite, claims: Claims, cases: Vec<usize>) -> Result<Report, Problem> {
        let identity = Identity {
            name: std::any::type_name::<S>().to_owned(),
            version: String::new(),
            timing: self.timing,
        };
        let driver: Box<dyn Driver> =
            Lockstep::embedded::<S>(identity, self.settings.clone(), |_| Vec::new());
        Session { claims, twins: true, ..Session::new(suite, suite.with_detectors(cases), &*driver) }
            .run(&mut |_, _| ())
    }

    fn judge(&self, report: &Report, changes: &Changes) -> Result<Completion, Failed> {
        let case: &CaseResult = &report.cases[0];
        let is_unknown = |(_, check): &(usize, &Check)| {
            check.verdict == Verdict::Fail && !self.known_failures.contains(&check.clause)
        };
        let failed = || case.broken().filter(is_unknown);
        let unknown: Vec<&str> = failed().map(|(_, check)| check.clause.as_str()).collect();
        let is_added = |(at, check): (usize, &Check)| {
            changes.has_added(&case.name, &check.clause, &report.check_id(case, at))
        };
        let is_new = |name: &String| changes.of_case(name) == Some(Effect::Added);
        // A claimed mechanism that only a new case misses.
        let newly_absent = report.mechanisms.iter().any(|one| {
            one.claimed && report.doubted_by.get(&one.id).is_some_and(|cases| cases.iter().all(is_new))
        });
        // Under the first suite, a stack that only listens ran hardly any case.
        let newly_run = self.suite == Version::FIRST.to_string()
            && report.habits.iter().any(|habit| habit.name == LISTENS_ONLY);
        match case.verdict {
            Verdict::Pass | Verdict::Warn => Ok(Completion::Completed),
            Verdict::Fail if unknown.is_empty() => Ok(Completion::ignored_with("a known failure")),
            Verdict::Fail if newly_run || newly_absent || failed().all(is_added) => {
                Ok(news(&format!("it fails under {}", unknown.join(", "))))
            }
            Verdict::Inconclusive | Verdict::Error if newly_run || is_new(&case.name) => {
                Ok(news("it gives no answer"))
            }
            Verdict::Unsupported | Verdict::Skipped => {
                Ok(Completion::Ignored { reason: case.reason.clone() })
            }
            verdict => Err(format!("{verdict}\n{}", terminal::case_details(report, case)).into()),
        }
    }
}

fn news(what: &str) -> Completion {
    Completion::ignored_with(format!("news: {what}; `.suite(\"{}\")` makes that count", Version::current()))
}
