//! Which differences from a baseline the suite's own changes explain.

use std::collections::BTreeSet;

use rexmit_language::suite::{Changes, Effect, Suite, Version};
use rexmit_reports::{CaseResult, Mechanism, Presence, Report, Verdict};

use super::entry::{Entry, worse_clauses};
use super::{Baseline, EXPLORED};

pub(super) struct News<'a> {
    baseline: &'a Baseline,
    suite: &'a Suite,
    report: &'a Report,
    /// The mechanisms whose presence is news.
    pub mechanisms: BTreeSet<&'a str>,
}

impl<'a> News<'a> {
    pub(super) fn new(baseline: &'a Baseline, suite: &'a Suite, report: &'a Report) -> Self {
        let mut news = Self { baseline, suite, report, mechanisms: BTreeSet::new() };
        // What is built on such a mechanism comes and goes with it.
        while let Some(next) = report
            .mechanisms
            .iter()
            .find(|one| !news.mechanisms.contains(one.id.as_str()) && news.explains_presence(one))
        {
            news.mechanisms.insert(&next.id);
        }
        news
    }

    /// What has changed since the baseline last took in this case.
    fn since(&self, case: &str) -> Changes<'a> {
        self.suite.changes(self.baseline.version_of(case), suite_of(self.report))
    }

    fn explains_presence(&self, mechanism: &Mechanism) -> bool {
        let effect = |case: &String| self.since(case).of_case(case);
        let against: Vec<&String> = match self.report.doubted_by.get(&mechanism.id) {
            Some(cases) => cases.iter().collect(),
            None => mechanism.detected_by.iter().collect(),
        };
        match (self.baseline.mechanisms.contains(&mechanism.id), mechanism.presence) {
            (true, Presence::Found) | (false, Presence::Absent) => {
                mechanism.detected_by.iter().all(|case| effect(case) == Some(Effect::Added))
            }
            (false, Presence::Found) => {
                mechanism.detected_by.iter().any(|case| effect(case).is_some() || self.needs_news(case))
            }
            (false, Presence::Unknown) => against.iter().all(|case| effect(case).is_some()),
            // One case that used to show the mechanism, and no longer does, is a regression.
            (true, _) => against.iter().all(|case| effect(case) > Some(Effect::Relaxed)),
        }
    }

    fn needs_news(&self, case: &str) -> bool {
        let needs = self
            .suite
            .case(case)
            .into_iter()
            .flat_map(|case| case.needs.iter().flatten().chain(&case.detects));
        needs.into_iter().any(|id| self.mechanisms.contains(id.as_str()))
    }

    /// Another release draws other scenarios from a seed, and may find another way to break a rule that an exploration broke before.
    fn was_explored(&self, clause: &str) -> bool {
        let mut earlier = self.baseline.known.iter().filter(|(name, _)| name.starts_with(EXPLORED));
        self.report.exploration.is_some()
            && self.baseline.version_of(EXPLORED) != suite_of(self.report)
            && earlier.any(|(_, entry)| entry.clauses.contains_key(clause))
    }

    /// Whether the suite's changes can have turned the listed result into this one.
    pub(super) fn explains(&self, listed: Option<&Entry>, case: &CaseResult) -> bool {
        let changes: Changes = self.since(&case.name);
        let effect: Option<Effect> = changes.of_case(&case.name);
        let mut cited = case.clauses.iter().filter_map(|id| self.report.clause(id)?.mechanism.as_deref());
        let other_mechanisms = self.needs_news(&case.name) || cited.any(|id| self.mechanisms.contains(id));
        let now: Option<Entry> = Entry::of(case);
        let (worse, mended) = (worse_clauses(listed, now.as_ref()), worse_clauses(now.as_ref(), listed));
        let corrected = effect.is_some()
            || (!mended.is_empty() && mended.iter().all(|id| changes.of_clause(id).is_some()));
        // The old run stopped, or blamed the wrong rule, where the corrected one goes on.
        let goes_further =
            corrected && listed.is_some_and(|then| !then.verdict.is_departure() || !mended.is_empty());
        let is_own = |id: &str| case.checks.iter().any(|check| check.clause == id && !check.monitor);
        let excused = |id: &&str| {
            goes_further
                || changes.may_accuse(&case.name, id)
                || (other_mechanisms && is_own(id))
                || self.was_explored(id)
        };
        match case.verdict {
            _ if !worse.iter().all(excused) => false,
            Verdict::Inconclusive | Verdict::Error => {
                goes_further || other_mechanisms || effect > Some(Effect::Relaxed)
            }
            _ => !worse.is_empty() || corrected || other_mechanisms,
        }
    }
}

/// The version of the suite that made a report.
pub(super) fn suite_of(report: &Report) -> Version {
    report.provenance.suite_version.parse().unwrap_or(Version::FIRST)
}
