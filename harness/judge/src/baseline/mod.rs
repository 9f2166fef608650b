//! Baselines: the known results of a stack, and how a run differs from them.

mod entry;
mod faults;
mod file;
mod news;

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet};

use rexmit_language::suite::{Suite, Version};
use rexmit_reports::{CaseResult, Difference, Finding, Gate, Presence, Provenance, Report, Verdict, spec_of};

use self::entry::{Entry, changes};
use self::faults::Fault;
use self::news::{News, suite_of};

/// A case that is not listed must pass, or need a mechanism that is not listed.
#[derive(Clone, Debug, PartialEq)]
pub struct Baseline {
    /// The version of the suite that gave these results.
    suite: Version,
    /// The cases, or folders of them, that an update has left at an older version.
    behind: BTreeMap<String, Version>,
    mechanisms: BTreeSet<String>,
    faults: Vec<Fault>,
    known: BTreeMap<String, Entry>,
    /// Whole-line comments, by the case or the fault's clause that they stand before; "" for the head of the file.
    comments: BTreeMap<String, Vec<String>>,
}

impl Default for Baseline {
    fn default() -> Self {
        let (behind, mechanisms, faults, known, comments) = Default::default();
        Self { suite: Version::current(), behind, mechanisms, faults, known, comments }
    }
}

/// A case that did not run, or whose adapter broke, says nothing about the stack. But a crash that
/// `explore` has shrunk to a case is a finding.
fn has_result(case: &CaseResult) -> bool {
    case.verdict != Verdict::Skipped && (case.verdict != Verdict::Error || case.name.starts_with(EXPLORED))
}

impl Baseline {
    /// Notes in the report which results are known, what differs, and what of that is news.
    pub fn hold_against(&self, report: &mut Report, file: &str, suite: &Suite) {
        let news = News::new(self, suite, report);
        // Differences, and then news.
        let mut lists: [Vec<Difference>; 2] = Default::default();
        let mut note = |is_news: bool, kind: &str, subject: &str, detail: String| {
            let difference = Difference { kind: kind.to_owned(), subject: subject.to_owned(), detail };
            if !lists[usize::from(is_news)].contains(&difference) {
                lists[usize::from(is_news)].push(difference);
            }
        };
        for mechanism in &report.mechanisms {
            let (kind, detail): (&str, String) =
                match (self.mechanisms.contains(&mechanism.id), mechanism.presence) {
                    (true, Presence::Absent) => {
                        ("lost mechanism", mechanism.reason.clone().unwrap_or_default())
                    }
                    (false, Presence::Found) => ("new mechanism", format!("{} was found", mechanism.name)),
                    _ => continue,
                };
            note(news.mechanisms.contains(mechanism.id.as_str()), kind, &mechanism.id, detail);
        }
        let mut known = Vec::<Option<String>>::new();
        for whole in &report.cases {
            let listed: Option<&Entry> = self.known.get(&whole.name).filter(|_| has_result(whole));
            // An entry may list an accepted fault too.
            let (case, fault): (Cow<CaseResult>, Option<&Fault>) = match listed {
                Some(_) if changes(listed, whole).is_empty() => (Cow::Borrowed(whole), None),
                _ => self.apart_from_faults(whole, report),
            };
            let case: &CaseResult = &case;
            let changes: Vec<(&str, String)> =
                if has_result(case) { changes(listed, case) } else { Vec::new() };
            let same: Option<&Entry> =
                listed.filter(|entry| changes.is_empty() && entry.verdict == case.verdict);
            let fault: Option<&Fault> = fault.filter(|_| changes.is_empty() && Entry::of(case).is_none());
            let reason = same.map(|entry| &entry.reason).or(fault.map(|fault| &fault.reason));
            known.push(reason.map(|reason| reason.clone().unwrap_or_default()));
            let unanswered = case.verdict.is_unanswered() && same.is_none();
            let is_news =
                (unanswered || !changes.is_empty()) && news.explains(self.known.get(&case.name), case);
            if is_news && changes.is_empty() {
                let reason: Option<&str> = case.reason.as_deref().and_then(|reason| reason.lines().next());
                note(true, NO_ANSWER, &case.name, reason.unwrap_or_default().to_owned());
            }
            changes.into_iter().for_each(|(kind, detail)| note(is_news, kind, &case.name, detail));
        }
        let findings: Vec<Finding> = report.findings();
        for fault in self.faults.iter().filter(|fault| fault.is_mended(&findings, report)) {
            let is_news = suite.changes(self.suite, suite_of(report)).of_clause(&fault.clause).is_some();
            let what: &str = fault.cause.as_deref().unwrap_or("it");
            note(is_news, "mended fault", &fault.clause, format!("{what} no longer gives {}", fault.verdict));
        }
        for name in self.known.keys().filter(|name| is_stale(name, &report.provenance)) {
            note(self.suite > suite_of(report), "stale entry", name, "there is no such case".to_owned());
        }
        for id in self.mechanisms.iter().filter(|id| is_undetectable(id, report)) {
            note(
                self.suite > suite_of(report),
                "stale entry",
                id,
                "no case detects such a mechanism".to_owned(),
            );
        }
        report.cases.iter_mut().zip(known).for_each(|(case, known)| case.known = known);
        let [differences, news] = lists;
        (report.baseline, report.news) = (Some(Gate { file: file.to_owned(), differences }), news);
    }

    /// The version of the suite that gave the result of this case.
    fn version_of(&self, case: &str) -> Version {
        *self.behind.get(case).or(self.behind.get(spec_of(case))).unwrap_or(&self.suite)
    }

    /// Moves on to the report's suite. What gave no result stays behind, so that its news remain news.
    fn advance(&mut self, report: &Report) {
        let version: Version = suite_of(report);
        let settled = |case: &&CaseResult| {
            let verdict = self.apart_from_faults(case, report).0.verdict;
            has_result(case) && self.known.get(&case.name).is_none_or(|entry| entry.verdict == verdict)
        };
        let ran: BTreeSet<&str> =
            report.cases.iter().filter(settled).map(|case| case.name.as_str()).collect();
        let all = report.provenance.suite_cases.iter().chain(self.known.keys()).chain(self.behind.keys());
        let mut folders = BTreeMap::<&str, BTreeMap<&str, Version>>::new();
        for name in all.filter(|name| name.contains('/') || self.known.contains_key(*name)) {
            let own: Version = if ran.contains(name.as_str()) { version } else { self.version_of(name) };
            folders.entry(spec_of(name)).or_default().insert(name, own);
        }
        let explored: Version =
            if report.exploration.is_some() { version } else { self.version_of(EXPLORED) };
        folders.insert(spec_of(EXPLORED), [(EXPLORED, explored)].into());
        let mut behind: BTreeMap<&str, Version> =
            self.behind.iter().map(|(name, own)| (name.as_str(), *own)).collect();
        behind.retain(|name, _| !folders.contains_key(spec_of(name)));
        for (folder, cases) in folders {
            match Vec::from_iter(BTreeSet::from_iter(cases.values().copied()))[..] {
                [common] => _ = behind.insert(folder, common),
                _ => behind.extend(cases),
            }
        }
        let behind = behind.into_iter().filter(|(_, own)| *own != version);
        (self.behind, self.suite) = (behind.map(|(name, own)| (name.to_owned(), own)).collect(), version);
    }

    /// The names of the entries that depart from one of these clauses, or crash.
    pub fn failing_under<'a>(&'a self, clauses: &'a [&str]) -> impl Iterator<Item = &'a str> {
        let departs = |entry: &Entry| {
            entry.verdict == Verdict::Error || entry.clauses.keys().any(|id| clauses.contains(&id.as_str()))
        };
        self.known.iter().filter(move |(_, entry)| departs(entry)).map(|(name, _)| name.as_str())
    }

    /// Takes this result as known, for the reason of the entry `name`.
    pub fn accept_as(&mut self, case: &CaseResult, name: &str) {
        let reason: Option<String> = self.known.get(name).and_then(|entry| entry.reason.clone());
        let reason: Option<String> = reason.or((name != case.name).then(|| format!("the same as {name}")));
        self.known.extend(Entry::of(case).map(|entry| (case.name.clone(), Entry { reason, ..entry })));
    }

    /// Takes in what the run showed. Reasons stay, and so do the entries of cases that gave no result.
    pub fn update(&mut self, report: &Report) {
        self.known.retain(|name, _| !is_stale(name, &report.provenance));
        self.mechanisms.retain(|id| !is_undetectable(id, report));
        for mechanism in &report.mechanisms {
            match mechanism.presence {
                Presence::Found => _ = self.mechanisms.insert(mechanism.id.clone()),
                Presence::Absent => _ = self.mechanisms.remove(&mechanism.id),
                Presence::Unknown => {}
            }
        }
        self.update_faults(report);
        for repeats in report.cases.chunk_by(|a, b| a.name == b.name) {
            let each = repeats
                .iter()
                .filter(|case| has_result(case))
                .map(|case| self.apart_from_faults(case, report));
            let Some((worst, fault)) = each.max_by_key(|(case, _)| case.verdict) else { continue };
            let fault: Option<Fault> = fault.cloned();
            // An accident of timing must not wipe out a known failure and its reason.
            if worst.verdict == Verdict::Inconclusive
                && fault.is_none()
                && self.known.contains_key(&worst.name)
            {
                continue;
            }
            let reason: Option<String> = self.known.remove(&worst.name).and_then(|entry| entry.reason);
            match (Entry::of(&worst), fault) {
                (Some(entry), _) => _ = self.known.insert(worst.name.clone(), Entry { reason, ..entry }),
                (None, Some(fault)) => {
                    reason.iter().for_each(|reason| self.bequeath(&fault, reason));
                    let comments: Vec<String> = self.comments.remove(&worst.name).unwrap_or_default();
                    for comment in comments {
                        self.comments.entry(fault.clause.clone()).or_default().push(comment);
                    }
                }
                (None, None) => {}
            }
        }
        self.advance(report);
    }
}

/// The kind of news that a case is when it ends as `inconclusive` or `error`.
pub const NO_ANSWER: &str = "no answer";

/// Where `explore` puts its cases, and so the start of their names.
pub const EXPLORED: &str = "explore/";

/// A run of a few cases cannot know whether the user's other files still exist, and no run can
/// know that a finding of `explore` is gone.
fn is_stale(name: &str, run: &Provenance) -> bool {
    let selected = run.exhaustive || run.selection.iter().any(|prefix| name.starts_with(prefix.as_str()));
    selected && !name.starts_with(EXPLORED) && !run.suite_cases.iter().any(|case| case == name)
}

fn is_undetectable(mechanism: &str, report: &Report) -> bool {
    let whole = report.provenance.selection.is_empty() && report.provenance.shard.is_none();
    whole && report.mechanisms.iter().all(|known| known.id != mechanism)
}

#[cfg(test)]
mod tests;
