//! Taking a run's results into a baseline.

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet};

use rexmit_language::suite::Version;
use rexmit_reports::{CaseResult, Finding, Misses, Presence, Report, Verdict, clause_of, spec_of};

use super::entry::Entry;
use super::extent::{Noise, join};
use super::faults::{Fault, lacks_twins};
use super::news::suite_of;
use super::{Baseline, EXPLORED, has_result, is_stale, is_undetectable};

/// A monitor's finding gets an entry of its own from so many case files on.
const WIDESPREAD: usize = 3;

impl Baseline {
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
            self.update_case(&Vec::from_iter(repeats.iter().filter(|case| has_result(case))), report);
        }
        self.advance(report);
    }

    fn update_faults(&mut self, report: &Report) {
        let findings: Vec<Finding> = report.findings();
        self.faults.retain(|fault| !fault.is_mended(&findings, report));
        for seen in self.faults.iter_mut().filter_map(|fault| fault.seen.as_mut()) {
            seen.retain(|name, _| !is_stale(name, &report.provenance));
        }
        for finding in findings.iter().filter(|_| report.exploration.is_none()) {
            let Finding { clause, id, cause, cases, .. } = finding;
            let files: BTreeSet<&str> = cases.iter().filter_map(|name| name.split('[').next()).collect();
            match self.faults.iter_mut().find(|fault| fault.covers(clause, id, cause)) {
                Some(fault) => {
                    fault.verdict = fault.verdict.max(finding.verdict);
                    fault.id = fault.id.take().or(fault.cause.as_ref().map(|_| id.clone()));
                }
                None if finding.monitor && files.len() >= WIDESPREAD => self.faults.push(Fault {
                    clause: clause.clone(),
                    names_clause: clause_of(id) != clause,
                    id: Some(id.clone()),
                    cause: Some(cause.clone()),
                    verdict: finding.verdict,
                    example: Some(finding.example.clone()),
                    reason: None,
                    seen: None,
                }),
                None => {}
            }
        }
    }

    fn update_case(&mut self, repeats: &[&CaseResult], report: &Report) {
        let each = repeats.iter().map(|case| self.apart_from_faults(case, report));
        let Some((worst, fault)): Option<(Cow<CaseResult>, _)> = each.max_by_key(|(case, _)| case.verdict)
        else {
            return;
        };
        // An accident of timing must not wipe out a known failure and its reason.
        if worst.verdict == Verdict::Inconclusive && fault.is_none() && self.known.contains_key(&worst.name) {
            return;
        }
        let earlier: Option<Entry> = self.known.remove(&worst.name);
        let own: Option<Misses> = self.record(repeats, report);
        match (Entry::of(&worst), fault) {
            (Some(entry), _) => {
                let record: Option<&Misses> = earlier.as_ref().and_then(|entry| entry.seen.as_ref());
                let seen: Option<Misses> = own.map(|misses| Noise::of(report).settle(record, misses));
                let unfinished = seen.is_some()
                    && repeats.iter().any(|case| report.remainder(case).verdict.is_unanswered());
                let reason: Option<String> = earlier.and_then(|entry| entry.reason);
                self.known.insert(worst.name.clone(), Entry { reason, seen, unfinished, ..entry });
            }
            (None, Some(heir)) => {
                earlier.into_iter().for_each(|entry| self.bequeath(&worst.name, entry, heir))
            }
            (None, None) => {}
        }
    }

    /// Notes with each fault how it showed in this case. Returns how the case's other departures did.
    fn record(&mut self, repeats: &[&CaseResult], report: &Report) -> Option<Misses> {
        let name: &String = &repeats.first().filter(|_| report.exploration.is_none())?.name;
        let mut by_fault = BTreeMap::<Option<usize>, Misses>::new();
        for case in repeats {
            for (at, _) in case.broken() {
                let record: &mut Misses = by_fault.entry(self.fault_of(case, at, report)).or_default();
                join(record, &report.departure(case, at)?.misses);
            }
        }
        let is_answered = repeats.iter().any(|case| !case.verdict.is_unanswered());
        for (place, fault) in self.faults.iter_mut().enumerate() {
            let earlier: Option<&Misses> = fault.seen.as_ref().and_then(|seen| seen.get(name));
            match by_fault.remove(&Some(place)).map(|misses| Noise::of(report).settle(earlier, misses)) {
                // Without twins the run cannot replace what they showed.
                Some(misses) if lacks_twins(&fault.clause, report) => fault
                    .seen
                    .iter_mut()
                    .for_each(|seen| join(seen.entry(name.clone()).or_default(), &misses)),
                Some(misses) => _ = fault.seen.get_or_insert_default().insert(name.clone(), misses),
                None if is_answered && !lacks_twins(&fault.clause, report) => {
                    fault.seen.iter_mut().for_each(|seen| _ = seen.remove(name))
                }
                None => {}
            }
        }
        by_fault.remove(&None)
    }

    /// An entry that a fault has replaced leaves it its reason and its comments.
    fn bequeath(&mut self, name: &str, entry: Entry, heir: usize) {
        self.heirs.push((name.to_owned(), heir));
        match (&mut self.faults[heir].reason, entry.reason) {
            (Some(own), Some(reason)) if !own.contains(&reason) => {
                *own += &format!("{} {reason}", if own.ends_with(['.', '!', '?']) { "" } else { ";" })
            }
            (own @ None, reason) => *own = reason,
            _ => {}
        }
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
        behind.retain(|name, own| !folders.contains_key(spec_of(name)) && *own != version);
        for (folder, cases) in folders {
            // A folder has the version of most of its cases, and the others are listed.
            let count = |own: &Version| cases.values().filter(|other| *other == own).count();
            let usual: Version =
                cases.values().copied().max_by_key(|own| (count(own), *own)).unwrap_or(version);
            behind.extend((usual != version).then_some((folder, usual)));
            behind.extend(cases.into_iter().filter(|(_, own)| *own != usual));
        }
        (self.behind, self.suite) =
            (behind.into_iter().map(|(name, own)| (name.to_owned(), own)).collect(), version);
        self.is_dated = true;
    }
}
