//! From the verdicts of cases to the verdict of each clause.

use std::collections::BTreeMap;

use crate::{CaseResult, Inapplicable, Presence, Report, Verdict, counted};

pub(crate) const NOTHING_JUDGED: &str = "Nothing was judged: no case held or broke a rule.";

impl Report {
    /// Whether the run says nothing about the stack. An empty shard has nothing to say.
    pub fn has_judged_nothing(&self) -> bool {
        let any = |test: fn(&CaseResult) -> bool| self.cases.iter().any(test);
        // That a mechanism is absent, or that another replaces a rule, is an answer.
        let is_absent =
            any(|case| case.scenario_s > 0.0 && case.inapplicable == Some(Inapplicable::Mechanism))
                && self.mechanisms.iter().any(|one| one.presence == Presence::Absent);
        let is_replaced =
            !self.instead.is_empty() && any(|case| case.inapplicable == Some(Inapplicable::Rule));
        match &self.exploration {
            Some(tried) => tried.cut_short == tried.runs,
            None if self.cases.is_empty() => self.provenance.shard.is_none(),
            None if any(|case| case.verdict == Verdict::Pass || case.verdict.is_departure()) => false,
            None => !(is_absent || is_replaced) || any(|case| case.verdict.is_unanswered()),
        }
    }

    /// "12 cases", or "2 findings in 1000 runs".
    pub(crate) fn extent(&self) -> String {
        let extent: String = match &self.exploration {
            None => counted(self.cases.len(), "case"),
            Some(tried) => {
                format!("{} in {}", counted(self.cases.len(), "finding"), counted(tried.runs as usize, "run"))
            }
        };
        if self.incomplete { format!("an incomplete run of {extent}") } else { extent }
    }

    /// The worst verdict that any case gave each clause. Clauses that no case touched are left out.
    pub fn clause_verdicts(&self) -> BTreeMap<&str, Verdict> {
        let mut verdicts = BTreeMap::<&str, Verdict>::new();
        for case in &self.cases {
            let checked = case.checks.iter().map(|check| (&check.clause, check.verdict));
            // A clause that the case never reached shares the reason why.
            let cut_short = !matches!(case.verdict, Verdict::Pass | Verdict::Warn | Verdict::Fail);
            let unreached = case
                .clauses
                .iter()
                .filter(|id| cut_short && !case.checks.iter().any(|check| &check.clause == *id))
                .map(|id| (id, case.verdict));
            for (id, verdict) in checked.chain(unreached) {
                let worst: &mut Verdict = verdicts.entry(id).or_insert(verdict);
                *worst = verdict.max(*worst);
            }
        }
        verdicts
    }
}

/// "3 pass, 1 warn".
pub(crate) fn tally(verdicts: impl Iterator<Item = Verdict> + Clone) -> String {
    Verdict::ALL
        .into_iter()
        .map(|kind| (verdicts.clone().filter(|verdict| *verdict == kind).count(), kind))
        .filter(|(count, _)| *count > 0)
        .map(|(count, kind)| format!("{count} {kind}"))
        .collect::<Vec<String>>()
        .join(", ")
}
