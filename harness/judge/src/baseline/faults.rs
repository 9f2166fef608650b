//! A fault that shows in many cases, accepted in one entry.

use std::borrow::Cow;
use std::collections::BTreeMap;

use rexmit_reports::{CaseResult, Check, Finding, Misses, Remainder, Report, Verdict, ids_of_cause};

use super::{Baseline, has_result};

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Fault {
    pub clause: String,
    /// Whether the file has `clause`, which an `id` makes needless.
    pub names_clause: bool,
    /// The finding. Without it, `cause` names that, and without either it is any under the clause.
    pub id: Option<String>,
    pub cause: Option<String>,
    pub verdict: Verdict,
    /// A case that shows it, so that a run of only some can tell that it is gone.
    pub example: Option<String>,
    pub reason: Option<String>,
    /// By case, how it showed. Without this, it is accepted anywhere and at any size.
    pub seen: Option<BTreeMap<String, Misses>>,
}

impl Fault {
    pub(super) fn covers(&self, clause: &str, id: &str, cause: &str) -> bool {
        self.clause == clause
            && match (&self.id, &self.cause) {
                (Some(own), _) => own == id,
                (None, Some(own)) => own == cause || ids_of_cause(clause, own).contains(&id),
                (None, None) => true,
            }
    }

    fn accepts(&self, case: &CaseResult, at: usize, report: &Report) -> bool {
        let check: &Check = &case.checks[at];
        check.verdict <= self.verdict
            && check.clause == self.clause
            && self.covers(&check.clause, &report.finding_id(case, at), case.cause_of(check))
    }

    /// What a difference calls it.
    pub(super) fn name(&self) -> &str {
        self.cause.as_deref().or(self.id.as_deref()).unwrap_or("it")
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
        was_tried
            && !findings.iter().any(|finding| self.covers(&finding.clause, &finding.id, &finding.cause))
            && !lacks_twins(&self.clause, report)
    }
}

/// Whether only twins show faults under that clause in most cases, and the run had none.
pub(super) fn lacks_twins(clause: &str, report: &Report) -> bool {
    crate::twins::CLAUSES.contains(&clause) && report.untried.contains(crate::twins::TURNED_OFF)
}

impl Baseline {
    /// The place among the faults of the one that the check at `at` belongs to.
    pub(super) fn fault_of(&self, case: &CaseResult, at: usize, report: &Report) -> Option<usize> {
        self.faults.iter().position(|fault| fault.accepts(case, at, report))
    }

    /// The case as it would be without the accepted faults, and the place of the first that it shows.
    pub(super) fn apart_from_faults<'a>(
        &self,
        case: &'a CaseResult,
        report: &Report,
    ) -> (Cow<'a, CaseResult>, Option<usize>) {
        let first: Option<usize> = case.broken().find_map(|(at, _)| self.fault_of(case, at, report));
        (without(case, report, |at| self.fault_of(case, at, report).is_some()), first)
    }
}

/// The case as it would be without some of its departures, chosen by their places in `checks`.
pub(super) fn without<'a>(
    case: &'a CaseResult,
    report: &Report,
    is_left_out: impl Fn(usize) -> bool,
) -> Cow<'a, CaseResult> {
    let checks: Vec<Check> =
        case.broken().filter(|(at, _)| !is_left_out(*at)).map(|(_, check)| check.clone()).collect();
    if checks.len() == case.broken().count() {
        return Cow::Borrowed(case);
    }
    let Remainder { verdict, inapplicable } = report.remainder(case);
    let departure: Option<Verdict> = checks.iter().map(|check| check.verdict).max();
    let verdict: Verdict = departure.map_or(verdict, |departure| departure.max(verdict));
    let inapplicable = inapplicable.filter(|_| departure.is_none());
    Cow::Owned(CaseResult { verdict, inapplicable, checks, timeline: Vec::new(), ..case.clone() })
}
