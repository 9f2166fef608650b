//! Which differences from a baseline the suite's own changes explain.

use std::collections::BTreeSet;

use rexmit_language::suite::{Changes, Effect, Suite, Version};
use rexmit_reports::{CaseResult, Difference, Mechanism, Presence, Report, Verdict};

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

    /// The baseline's entry for a case, which an older suite may have had under another name.
    pub(super) fn entry(&self, case: &str) -> Option<&'a Entry> {
        self.baseline.known.get(self.since(case).former_name(case).unwrap_or(case))
    }

    /// Whether the baseline's suite lacked the check at that place.
    pub(super) fn has_added(&self, case: &CaseResult, at: usize) -> bool {
        let id = self.report.check_id(case, at);
        self.since(&case.name).has_added(&case.name, &case.checks[at].clause, &id)
    }

    /// Whether it may measure otherwise than it did then.
    pub(super) fn has_changed(&self, case: &CaseResult, at: usize) -> bool {
        let changes: Changes = self.since(&case.name);
        changes.of_case(&case.name).or(changes.of_clause(&case.checks[at].clause)).is_some()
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
            (true, _) => against.iter().all(|case| effect(case) == Some(Effect::Added)),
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
            && self.since(EXPLORED).names_case(EXPLORED)
            && earlier.any(|(_, entry)| entry.clauses.contains_key(clause))
    }

    /// Whether the suite's changes can have turned the listed result into this one, which has no added check.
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
        let excused = |id: &&str| goes_further || (other_mechanisms && is_own(id)) || self.was_explored(id);
        match case.verdict {
            _ if !worse.iter().all(excused) => false,
            Verdict::Inconclusive | Verdict::Error => {
                goes_further || other_mechanisms || effect == Some(Effect::Added)
            }
            _ => !worse.is_empty() || corrected || other_mechanisms,
        }
    }
}

impl Baseline {
    /// How many failures pass the gate as news, and why.
    pub(super) fn let_through(&self, report: &Report, file: &str) -> Option<String> {
        let is_listed =
            |list: &[Difference], case: &CaseResult| list.iter().any(|one| one.subject == case.name);
        let differences: &[Difference] = report.baseline.as_ref().map_or(&[], |gate| &gate.differences);
        let passed = report.cases.iter().filter(|case| {
            case.verdict == Verdict::Fail && is_listed(&report.news, case) && !is_listed(differences, case)
        });
        let versions: Vec<Version> = passed.map(|case| self.version_of(&case.name)).collect();
        let oldest: &Version = versions.iter().min()?;
        Some(format!(
            "{} let through as news: {file} {} suite {oldest}, and the checks have changed since. --fail-on-news \
             counts them, and --update-baseline accepts them.",
            if versions.len() == 1 {
                "1 failure was".to_owned()
            } else {
                format!("{} failures were", versions.len())
            },
            if self.is_dated { "is from" } else { "has no `suite`, so it counts as being from" }
        ))
    }
}

/// The version of the suite that made a report.
pub(super) fn suite_of(report: &Report) -> Version {
    report.provenance.suite_version.parse().unwrap_or(Version::FIRST)
}
