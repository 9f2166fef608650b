//! A fault that shows in many cases, accepted in one entry.

use std::borrow::Cow;
use std::collections::BTreeSet;

use rexmit_reports::{CaseResult, Check, Finding, Remainder, Report, Verdict};

use super::{Baseline, has_result};

/// A monitor's finding gets an entry of its own from so many case files on.
const WIDESPREAD: usize = 3;

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Fault {
    pub clause: String,
    /// Without one, any cause.
    pub cause: Option<String>,
    pub verdict: Verdict,
    /// A case that shows it, so that a run of only some can tell that it is gone.
    pub example: Option<String>,
    pub reason: Option<String>,
}

impl Fault {
    fn covers(&self, clause: &str, cause: &str) -> bool {
        self.clause == clause && self.cause.as_ref().is_none_or(|own| own == cause)
    }

    fn accepts(&self, case: &CaseResult, check: &Check) -> bool {
        check.verdict.is_departure()
            && check.verdict <= self.verdict
            && self.covers(&check.clause, case.cause_of(check))
    }

    /// Whether the run would have shown it, and did not.
    pub(super) fn is_mended(&self, findings: &[Finding], report: &Report) -> bool {
        let is_answered = |case: &CaseResult| has_result(case) && !case.verdict.is_unanswered();
        let example = self.example.as_ref().filter(|name| report.provenance.suite_cases.contains(name));
        let was_tried = match example {
            Some(name) => report.cases.iter().any(|case| case.name == *name && is_answered(case)),
            None => {
                report.provenance.selection.is_empty()
                    && report.provenance.shard.is_none()
                    && !report.incomplete
            }
        };
        // Without twins, nothing shows their faults.
        let needs_twins = crate::twins::CLAUSES.contains(&self.clause.as_str())
            && report.untried.contains(crate::twins::TURNED_OFF);
        was_tried
            && !needs_twins
            && !findings.iter().any(|finding| self.covers(&finding.clause, &finding.cause))
    }
}

impl Baseline {
    /// The case as it would be without the accepted faults, and the first of those that it shows.
    pub(super) fn apart_from_faults<'a>(
        &self,
        case: &'a CaseResult,
        report: &Report,
    ) -> (Cow<'a, CaseResult>, Option<&Fault>) {
        let accepted = |check: &Check| self.faults.iter().find(|fault| fault.accepts(case, check));
        let Some(first) = case.checks.iter().find_map(accepted) else { return (Cow::Borrowed(case), None) };
        let checks: Vec<Check> =
            case.checks.iter().filter(|check| accepted(check).is_none()).cloned().collect();
        let Remainder { verdict, inapplicable } = report.remainder(case);
        let departure: Option<Verdict> =
            checks.iter().map(|check| check.verdict).filter(|one| one.is_departure()).max();
        let verdict: Verdict = departure.map_or(verdict, |departure| departure.max(verdict));
        let inapplicable = inapplicable.filter(|_| departure.is_none());
        (
            Cow::Owned(CaseResult { verdict, inapplicable, checks, timeline: Vec::new(), ..case.clone() }),
            Some(first),
        )
    }

    pub(super) fn update_faults(&mut self, report: &Report) {
        let findings: Vec<Finding> = report.findings();
        self.faults.retain(|fault| !fault.is_mended(&findings, report));
        for finding in findings.iter().filter(|finding| finding.monitor && report.exploration.is_none()) {
            let files: BTreeSet<&str> =
                finding.cases.iter().filter_map(|name| name.split('[').next()).collect();
            match self.faults.iter_mut().find(|fault| fault.covers(&finding.clause, &finding.cause)) {
                Some(fault) => fault.verdict = fault.verdict.max(finding.verdict),
                None if files.len() >= WIDESPREAD => self.faults.push(Fault {
                    clause: finding.clause.clone(),
                    cause: Some(finding.cause.clone()),
                    verdict: finding.verdict,
                    example: Some(finding.example.clone()),
                    reason: None,
                }),
                None => {}
            }
        }
        self.faults.sort_by(|a, b| (&a.clause, &a.cause).cmp(&(&b.clause, &b.cause)));
    }

    /// An entry that a fault has replaced leaves it its reason.
    pub(super) fn bequeath(&mut self, heir: &Fault, reason: &str) {
        let Some(fault) =
            self.faults.iter_mut().find(|fault| (&fault.clause, &fault.cause) == (&heir.clause, &heir.cause))
        else {
            return;
        };
        match &mut fault.reason {
            Some(own) if own.contains(reason) => {}
            Some(own) => *own += &format!(" {reason}"),
            None => fault.reason = Some(reason.to_owned()),
        }
    }
}
