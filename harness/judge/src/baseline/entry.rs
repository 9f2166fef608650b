//! One known result, and how a case's result differs from it.

use std::collections::BTreeMap;

use rexmit_reports::{CaseResult, Inapplicable, Misses, Verdict};

use super::EXPLORED;

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Entry {
    pub verdict: Verdict,
    /// The clauses that the stack departs from.
    pub clauses: BTreeMap<String, Verdict>,
    pub reason: Option<String>,
    /// The checks that broke. Without this, any under those clauses is accepted, at any size.
    pub seen: Option<Misses>,
    /// Whether the case went on to no answer after its departures.
    pub unfinished: bool,
}

impl Entry {
    /// `None` for a result that needs no entry.
    pub(super) fn of(case: &CaseResult) -> Option<Self> {
        if case.verdict == Verdict::Pass || case.inapplicable == Some(Inapplicable::Mechanism) {
            return None;
        }
        let mut clauses = BTreeMap::new();
        for check in case.checks.iter().filter(|check| check.verdict.is_departure()) {
            let worst: &mut Verdict = clauses.entry(check.clause.clone()).or_insert(check.verdict);
            *worst = check.verdict.max(*worst);
        }
        Some(Self { verdict: case.verdict, clauses, reason: None, seen: None, unfinished: false })
    }

    /// The case of an exploration is another each time, so its entry has nothing to record.
    pub(super) fn is_vague(&self, name: &str) -> bool {
        self.verdict.is_departure() && self.seen.is_none() && !name.starts_with(EXPLORED)
    }

    fn describe(&self) -> String {
        let clauses: Vec<&str> = self.clauses.keys().map(String::as_str).collect();
        if clauses.is_empty() {
            self.verdict.to_string()
        } else {
            format!("{} under {}", self.verdict, clauses.join(", "))
        }
    }
}

/// The clauses under which `now` is worse than `then`.
pub(super) fn worse_clauses<'a>(then: Option<&Entry>, now: Option<&'a Entry>) -> Vec<&'a str> {
    let clauses = now.into_iter().flat_map(|now| &now.clauses);
    let worse = clauses.filter(|(id, verdict)| then.and_then(|then| then.clauses.get(*id)) < Some(verdict));
    worse.map(|(id, _)| id.as_str()).collect()
}

/// The kind and the detail of each difference.
pub(super) fn changes(listed: Option<&Entry>, case: &CaseResult) -> Vec<(&'static str, String)> {
    let change: (&str, String) = match (listed, Entry::of(case)) {
        // An inconclusive case is no difference, but it has an exit status of its own.
        (_, Some(now)) if now.verdict == Verdict::Inconclusive => return Vec::new(),
        (None, None) => return Vec::new(),
        (Some(then), None) if then.verdict == case.verdict => return Vec::new(),
        (Some(then), None) if case.verdict == Verdict::Pass => {
            ("unexpected pass", format!("it was {}", then.describe()))
        }
        (Some(then), None) => {
            ("changed verdict", format!("it was {}, and now a mechanism is absent", then.describe()))
        }
        (None, Some(now)) if now.verdict == Verdict::Unsupported => {
            ("newly unsupported", case.reason.clone().unwrap_or_default())
        }
        (None, Some(now)) => {
            (if now.verdict == Verdict::Warn { "new warning" } else { "new failure" }, now.describe())
        }
        (Some(then), Some(now)) if then.verdict != now.verdict => {
            let kind = if now.verdict == Verdict::Fail { "new failure" } else { "changed verdict" };
            (kind, format!("it was {}, and now it is {}", then.describe(), now.describe()))
        }
        (Some(then), Some(now)) => {
            let worse = worse_clauses(Some(then), Some(&now))
                .into_iter()
                .map(|id| ("new failing clause", format!("{id} now gives {}", now.clauses[id])));
            let mended = worse_clauses(Some(&now), Some(then))
                .into_iter()
                .map(|id| ("mended clause", format!("{id} no longer gives {}", then.clauses[id])));
            return worse.chain(mended).collect();
        }
    };
    vec![change]
}
