//! Baselines: the known results of a stack, and how a run differs from them.

mod entry;
mod extent;
mod faults;
mod gate;
mod news;
mod read;
mod update;
mod write;

use std::collections::{BTreeMap, BTreeSet};

use rexmit_language::suite::Version;
use rexmit_reports::{CaseResult, Provenance, Report, Verdict, spec_of};

use self::entry::Entry;
use self::faults::Fault;

/// Format 2 adds `id`, `seen` and `unfinished` to format 1.
const FORMAT: u32 = 2;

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
    /// Whether the file names its `suite`.
    is_dated: bool,
    /// The entries that an update has replaced, each with the place of its fault.
    heirs: Vec<(String, usize)>,
}

impl Default for Baseline {
    fn default() -> Self {
        let (behind, mechanisms, faults, known, heirs) = Default::default();
        Self { suite: Version::current(), behind, mechanisms, faults, known, is_dated: true, heirs }
    }
}

/// A case that did not run, or whose adapter broke, says nothing about the stack. But a crash that
/// `explore` has shrunk to a case is a finding.
fn has_result(case: &CaseResult) -> bool {
    case.verdict != Verdict::Skipped && (case.verdict != Verdict::Error || case.name.starts_with(EXPLORED))
}

impl Baseline {
    /// The version of the suite that gave the result of this case.
    fn version_of(&self, case: &str) -> Version {
        *self.behind.get(case).or(self.behind.get(spec_of(case))).unwrap_or(&self.suite)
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
}

/// The kind of news that a case is when it ends as `inconclusive` or `error`.
const NO_ANSWER: &str = "no answer";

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
