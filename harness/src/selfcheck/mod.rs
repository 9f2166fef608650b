//! The suite's proof of itself: on the reference sender, each case can pass and can fail.

mod habits;

use std::collections::BTreeSet;

use rexmit_drivers::Reference;
use rexmit_judge::{monitors, twins};
use rexmit_language::case::Case;
use rexmit_language::input::Problem;
use rexmit_language::suite::Suite;
use rexmit_reference::{Fault, faults};
use rexmit_reports::{CaseResult, Check, Level, Presence, Report, Verdict};
use serde::Serialize;

use crate::run::session::Session;

const FORMAT: u32 = 1;

/// What the specifications leave to the implementer, beside the initial window.
const VARIATIONS: [&str; 19] = [
    "initial_rto=3s",
    "min_rto=2s",
    "initial_rto=5s min_rto=3s",
    "tick=500ms",
    "max_rto=60s",
    "max_rto=none",
    "sampling=rtt",
    "tick=500ms sampling=rtt initial_rto=3s initial_window=1",
    "ack_delay=200ms",
    "ack_delay=500ms",
    "bound=conservative",
    // Mechanisms side by side must not be blamed for each other.
    "mechanisms=rfc3042,rfc6582,lrd,rfc3708,rfc3522,rfc5682/sack,rfc4015",
    "mechanisms=rfc3042,lrd,rfc3708,rfc3522/safe,rfc5682/sack,rfc4015,rfc4653/careful,srd,ecn-nonce,fast-timeout",
    "mechanisms=rfc3042,rfc6582,lrd,rfc3708,rfc5682/sack,dclor,rfc4653/aggressive,srd",
    "mechanisms=rfc3042,rfc6582,rfc6675,eifel-2000,rfc5682,rapid-ack/allman",
    "mechanisms=rfc3042,rfc6582,rfc8985/tlp,rfc9937,rfc9438,rfc6928,rfc3708,rfc3522,rfc5682/sack,rfc2883,rfc7323/paws",
    "mechanisms=rfc3042,rfc6582,rfc9937/6937,rfc5827,rfc7765,rfc6928",
    "mechanisms=rfc6582,rfc8985,rfc9438,rfc5827",
    "mechanisms=rfc3042,rfc6582,rfc8985/tlp,rfc5682/sack,rfc3708,rfc9293/other-control",
];

/// The content of `selfcheck.json`.
#[derive(Debug, Default, Serialize)]
pub(crate) struct Selfcheck {
    format: u32,
    /// How many cases ran on the correct sender.
    pub cases: usize,
    pub clauses: Coverage,
    pub faults: Vec<Planted>,
    pub mechanisms: Vec<Credit>,
    pub variations: Vec<Variation>,
    pub habits: Vec<habits::Tried>,
    /// What is not proved, in words.
    pub gaps: Vec<String>,
}

#[derive(Debug, Default, Serialize)]
pub(crate) struct Coverage {
    pub checked: Vec<String>,
    pub untestable: Vec<String>,
}

#[derive(Debug, Serialize)]
pub(crate) struct Planted {
    name: &'static str,
    clause: &'static str,
    description: &'static str,
    pub caught_by: BTreeSet<String>,
}

/// What a sender with one mechanism, or none, is found to have.
#[derive(Debug, Serialize)]
pub(crate) struct Credit {
    pub only: String,
    /// That mechanism and those that it builds on.
    has: Vec<String>,
    /// Those that it is also credited with, since the wire cannot tell them apart.
    pub also_credited: Vec<String>,
}

#[derive(Debug, Serialize)]
pub(crate) struct Variation {
    settings: String,
    passed: usize,
    /// The other cases, if they raised no alarm: they do not apply to such a sender, or cannot tell.
    without_verdict: Vec<String>,
}

impl Selfcheck {
    /// `progress` hears how many senders have been tried, and how many there are.
    pub(crate) fn run(suite: &Suite, progress: &mut dyn FnMut(usize, usize)) -> Result<Self, Problem> {
        let specs = &suite.library.specs;
        let alone: Vec<&str> =
            ["none"].into_iter().chain(specs.mechanisms.iter().map(|known| known.id.as_str())).collect();
        let windows = (1..=10).map(|segments: u32| format!("initial_window={segments}"));
        let variations: Vec<String> = windows.chain(VARIATIONS.map(str::to_owned)).collect();
        let total = faults().count() + 2 * alone.len() + 1 + variations.len();

        let mut proof = Self { format: FORMAT, ..Self::default() };
        let mut done: usize = 0;
        let mut show = || {
            done += 1;
            progress(done, total)
        };
        proof.cover_clauses(suite);
        proof.pass_when_correct(suite)?;
        let mut idle: BTreeSet<&str> = suite.cases.iter().map(|case| case.id.as_str()).collect();
        for fault in faults() {
            proof.plant(suite, fault, &mut idle)?;
            show();
        }
        proof.gaps.extend(idle.iter().map(|id| format!("{id} catches no fault with a step of its own")));
        for only in &alone {
            proof.credit(suite, only)?;
            show();
        }
        for settings in variations {
            proof.vary(suite, settings)?;
            show();
        }
        proof.habits = habits::untried();
        for only in [None].into_iter().chain(alone.into_iter().map(Some)) {
            habits::try_all(suite, only, &mut proof.habits, &mut proof.gaps)?;
            show();
        }
        Ok(proof)
    }

    fn cover_clauses(&mut self, suite: &Suite) {
        for clause in suite.library.specs.clauses() {
            let is_claimed = suite.library.specs.extensions.values().any(|(_, id)| *id == clause.id);
            if is_cited(suite, &clause.id) || is_watched(&clause.id) || is_claimed {
                self.clauses.checked.push(clause.id.clone());
                if clause.level == Level::Must && faults().all(|fault| fault.clause != clause.id) {
                    self.gaps.push(format!("no fault breaks {}", clause.id));
                }
            } else if clause.untestable.is_some() {
                self.clauses.untestable.push(clause.id.clone());
            } else {
                self.gaps.push(format!("{} has no case, and no reason why it cannot have one", clause.id));
            }
        }
    }

    fn pass_when_correct(&mut self, suite: &Suite) -> Result<(), Problem> {
        let (report, _) = run_with(suite, "", true, |_| true)?;
        self.cases = report.cases.len();
        let others = report.cases.iter().filter(|case| case.verdict != Verdict::Pass);
        self.gaps.extend(others.map(|case| format!("on the correct sender, {}", account(case))));
        Ok(())
    }

    /// `idle` holds the cases that have caught nothing yet.
    fn plant(&mut self, suite: &Suite, fault: &Fault, idle: &mut BTreeSet<&str>) -> Result<(), Problem> {
        // What monitors or twins judge can show in any case.
        let anywhere: bool = is_watched(fault.clause);
        let cites = |case: &Case| anywhere || case.clauses.iter().any(|id| id == fault.clause);
        let twins = twins::CLAUSES.contains(&fault.clause);
        let (report, _) = run_with(suite, &format!("fault={}", fault.name), twins, cites)?;
        // A check without packets only says that a detection failed in another case.
        let catches = |check: &Check| {
            check.clause == fault.clause && check.verdict.is_departure() && !check.packets.is_empty()
        };
        let mut caught_by = BTreeSet::new();
        for case in report.cases.iter().filter(|case| case.checks.iter().any(catches)) {
            caught_by.insert(case.id.clone());
            if case.checks.iter().any(|check| catches(check) && !check.monitor) {
                idle.remove(case.id.as_str());
            }
        }
        if caught_by.is_empty() {
            self.gaps.push(format!("no case catches {} under {}", fault.name, fault.clause));
        }
        self.faults.push(Planted {
            name: fault.name,
            clause: fault.clause,
            description: fault.description,
            caught_by,
        });
        Ok(())
    }

    fn credit(&mut self, suite: &Suite, only: &str) -> Result<(), Problem> {
        let (report, has) = run(suite, &format!("mechanisms={only}"), |case| case.detects.is_some())?;
        let mut also_credited = Vec::new();
        for mechanism in &report.mechanisms {
            let alike = mechanism.looks_like.iter().any(|other| has.contains(other));
            match (mechanism.presence, has.contains(&mechanism.id)) {
                (Presence::Found, true) | (Presence::Absent, false) => {}
                (Presence::Found, false) if alike => also_credited.push(mechanism.id.clone()),
                (Presence::Found, false) => {
                    self.gaps.push(format!("a sender with only {only} is credited with {}", mechanism.id))
                }
                _ => self.gaps.push(format!(
                    "on a sender with only {only}, {} is misjudged: {}",
                    mechanism.id,
                    mechanism.reason.as_deref().unwrap_or_default()
                )),
            }
        }
        if only != "none" && report.mechanisms.iter().all(|mechanism| mechanism.id != only) {
            self.gaps.push(format!("no case detects {only}"));
        }
        self.mechanisms.push(Credit { only: only.to_owned(), has, also_credited });
        Ok(())
    }

    fn vary(&mut self, suite: &Suite, settings: String) -> Result<(), Problem> {
        let (report, _) = run(suite, &settings, |_| true)?;
        let mut variation = Variation { settings, passed: 0, without_verdict: Vec::new() };
        for case in &report.cases {
            match case.verdict {
                Verdict::Pass => variation.passed += 1,
                Verdict::Unsupported | Verdict::Inconclusive => {
                    variation.without_verdict.push(case.name.clone())
                }
                _ => self.gaps.push(format!("with {}, {}", variation.settings, account(case))),
            }
        }
        self.variations.push(variation);
        Ok(())
    }
}

fn is_cited(suite: &Suite, clause: &str) -> bool {
    suite.cases.iter().any(|case| case.clauses.iter().any(|id| id == clause))
}

fn is_watched(clause: &str) -> bool {
    monitors::clauses().any(|known| known == clause) || twins::CLAUSES.contains(&clause)
}

/// Runs the wanted cases on a sender with these settings. Also gives the mechanisms that it has.
fn run(
    suite: &Suite,
    settings: &str,
    wanted: impl Fn(&Case) -> bool,
) -> Result<(Report, Vec<String>), Problem> {
    run_with(suite, settings, false, wanted)
}

fn run_with(
    suite: &Suite,
    settings: &str,
    twins: bool,
    wanted: impl Fn(&Case) -> bool,
) -> Result<(Report, Vec<String>), Problem> {
    let pairs = settings.split(' ').filter_map(|setting| setting.split_once('='));
    let settings: Vec<(String, String)> =
        pairs.map(|(key, value)| (key.to_owned(), value.to_owned())).collect();
    let reference = Reference::new(&settings, &suite.library.specs)?;
    let named: Vec<usize> = (0..suite.cases.len()).filter(|at| wanted(&suite.cases[*at])).collect();
    let session = Session {
        twins,
        claims: reference.claims(&[], &suite.library.specs)?,
        ..Session::new(suite, suite.with_detectors(named), &*reference.driver)
    };
    Ok((session.run(&mut |_, _| {})?, reference.mechanisms))
}

fn account(case: &CaseResult) -> String {
    let broken: Option<&Check> = case.checks.iter().find(|check| check.verdict.is_departure());
    let why: Option<String> = broken.map(|check| {
        format!(
            "{}, {}: expected {}, observed {}",
            check.clause, check.subject, check.expected, check.observed
        )
    });
    format!("{} gives {}: {}", case.name, case.verdict, why.or(case.reason.clone()).unwrap_or_default())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn planted(name: &str, suite: &Suite) -> Selfcheck {
        let mut proof = Selfcheck::default();
        proof.plant(suite, faults().find(|fault| fault.name == name).unwrap(), &mut BTreeSet::new()).unwrap();
        proof
    }

    #[test]
    fn a_suite_without_its_case_has_gaps() {
        let mut suite = Suite::embedded().unwrap();
        assert_eq!(planted("no-minimum-rto", &suite).gaps, [""; 0]);

        suite.cases.retain(|case| !case.clauses.iter().any(|id| id == "rfc6298/2.4"));
        let mut proof = planted("no-minimum-rto", &suite);
        proof.cover_clauses(&suite);
        assert_eq!(
            proof.gaps,
            [
                "no case catches no-minimum-rto under rfc6298/2.4",
                "rfc6298/2.4 has no case, and no reason why it cannot have one"
            ]
        );
    }

    #[test]
    fn an_illegal_variation_raises_an_alarm() {
        let mut suite = Suite::embedded().unwrap();
        suite.cases.retain(|case| case.id == "rfc6298/maximum-rto");
        let mut proof = Selfcheck::default();
        proof.vary(&suite, "max_rto=20s".to_owned()).unwrap();
        assert!(
            proof.gaps[0].starts_with("with max_rto=20s, rfc6298/maximum-rto gives fail"),
            "{:?}",
            proof.gaps
        );
    }

    #[test]
    fn an_undeclared_likeness_is_a_gap() {
        let mut suite = Suite::embedded().unwrap();
        suite.library.specs.mechanisms.iter_mut().for_each(|known| known.looks_like.clear());
        let mut proof = Selfcheck::default();
        proof.credit(&suite, "frto-2002").unwrap();
        assert_eq!(proof.gaps, ["a sender with only frto-2002 is credited with rfc5682"]);
    }
}
