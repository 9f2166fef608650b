//! One fault is one finding: the departures of a run, grouped by their ids.

use std::borrow::Cow;
use std::cmp::Reverse;
use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::{CaseResult, Check, Inapplicable, Report, Standing, Verdict, counted, spec_of};

/// A rule that broke in one way, in however many cases.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Finding {
    /// It stays the same when the wording changes.
    pub id: String,
    pub clause: String,
    /// What was measured, as in a check's `subject`.
    pub cause: String,
    pub verdict: Verdict,
    /// Whether a monitor or a twin saw it, which they may do in any case.
    pub monitor: bool,
    /// The name of the case with the shortest trace to it, and those of all that show it.
    pub example: String,
    pub cases: Vec<String>,
    /// Whether the baseline knows each of those results.
    pub known: bool,
    #[serde(skip)]
    pub(crate) standing: Standing,
    /// The example's places in `cases` of the report, and in its own `checks`.
    #[serde(skip)]
    pub(crate) at: (usize, usize),
}

/// What a case comes to apart from its departures, if that is no pass.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Remainder {
    pub verdict: Verdict,
    pub inapplicable: Option<Inapplicable>,
}

impl CaseResult {
    /// The cause of one of its departures. A step's is the monitor's, where that saw the same rule break.
    pub fn cause_of<'a>(&'a self, check: &'a Check) -> &'a str {
        let is_same =
            |other: &&Check| other.monitor && other.verdict.is_departure() && other.clause == check.clause;
        &self.checks.iter().filter(|_| !check.monitor).find(is_same).unwrap_or(check).subject
    }
}

impl Check {
    pub(crate) fn proof(&self) -> String {
        format!("{}: expected {}, observed {}", self.subject, self.expected, self.observed)
    }
}

impl Report {
    /// What a baseline does not know comes first, and then the worst.
    pub fn findings(&self) -> Vec<Finding> {
        let mut groups = BTreeMap::<Cow<str>, Vec<(usize, usize)>>::new();
        for (at, case) in self.cases.iter().enumerate() {
            for (index, _) in case.broken() {
                groups.entry(self.finding_id(case, index)).or_default().push((at, index));
            }
        }
        let check = |(at, index): &(usize, usize)| &self.cases[*at].checks[*index];
        let standing = |(at, index): &(usize, usize)| self.standing(&self.cases[*at], *index);
        let finding = |(id, places): (Cow<str>, Vec<(usize, usize)>)| {
            let verdict: Verdict = places.iter().map(|place| check(place).verdict).max()?;
            // A case that the baseline does not know needs the look, and a check without packets only echoes another.
            let length = |place: &&(usize, usize)| {
                let (case, check) = (&self.cases[place.0], check(place));
                let packets: usize =
                    check.mark.as_ref().and_then(|mark| mark.packet).unwrap_or(case.timeline.len());
                (
                    standing(place),
                    check.verdict != verdict,
                    check.packets.is_empty(),
                    packets,
                    (case.scenario_s * 1e3) as u64,
                )
            };
            let at: (usize, usize) = *places.iter().min_by_key(length)?;
            let mut cases: Vec<String> = places.iter().map(|(at, _)| self.cases[*at].name.clone()).collect();
            cases.dedup();
            Some(Finding {
                id: id.into_owned(),
                clause: check(&at).clause.clone(),
                cause: self.cases[at.0].cause_of(check(&at)).to_owned(),
                verdict,
                monitor: places.iter().any(|place| check(place).monitor),
                example: self.cases[at.0].name.clone(),
                cases,
                known: standing(&at) == Standing::Known,
                standing: standing(&at),
                at,
            })
        };
        let mut findings: Vec<Finding> = groups.into_iter().filter_map(finding).collect();
        // Within a verdict: texts that bind every TCP, and then the rules that break in the most cases.
        let mut reach = BTreeMap::<String, (usize, (usize, usize))>::new();
        for finding in &findings {
            let (cases, first) = reach.entry(finding.clause.clone()).or_insert((0, finding.at));
            (*cases, *first) = (*cases + finding.cases.len(), finding.at.min(*first));
        }
        findings.sort_by_key(|finding| {
            let is_optional =
                self.specs.iter().any(|spec| spec.optional && spec.id == spec_of(&finding.clause));
            let (cases, first) = reach[&finding.clause];
            (finding.standing, Reverse(finding.verdict), is_optional, Reverse(cases), first, finding.at)
        });
        findings
    }

    /// The places of a case's departures, the new ones first. A monitor's is left out where a step has said
    /// it with a tighter bound.
    pub(crate) fn departures_of(&self, case: &CaseResult) -> Vec<usize> {
        let is_echo = |(at, check): &(usize, &Check)| {
            let says_it = |(other, step): (usize, &Check)| {
                !step.monitor
                    && step.clause == check.clause
                    && self.standing(case, other) <= self.standing(case, *at)
            };
            check.monitor && case.broken().any(says_it)
        };
        let mut places: Vec<usize> = case.broken().filter(|one| !is_echo(one)).map(|(at, _)| at).collect();
        places.sort_by_key(|at| self.standing(case, *at));
        places
    }

    /// What a case comes to apart from its departures.
    pub fn remainder(&self, case: &CaseResult) -> Remainder {
        match self.remainders.get(&case.name) {
            _ if !case.verdict.is_departure() => {
                Remainder { verdict: case.verdict, inapplicable: case.inapplicable }
            }
            Some(remainder) => *remainder,
            None => Remainder { verdict: Verdict::Pass, inapplicable: None },
        }
    }
}

impl Finding {
    pub(crate) fn case<'a>(&self, report: &'a Report) -> &'a CaseResult {
        &report.cases[self.at.0]
    }

    pub(crate) fn check<'a>(&self, report: &'a Report) -> &'a Check {
        &self.case(report).checks[self.at.1]
    }

    /// "rfc6298/backoff-syn and 3 more cases".
    pub(crate) fn extent(&self) -> String {
        match self.cases.len() - 1 {
            0 => self.example.clone(),
            others => format!("{} and {}", self.example, counted(others, "more case")),
        }
    }

    pub(crate) fn is_shown_by(&self, report: &Report, case: &CaseResult, check: usize) -> bool {
        self.clause == case.checks[check].clause && self.id == report.finding_id(case, check)
    }
}
