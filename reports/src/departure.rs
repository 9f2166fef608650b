//! What identifies a broken check, whatever its wording. [`Check`] is released, and can gain no field.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::sync::LazyLock;

use serde::{Deserialize, Serialize};

use crate::{CaseResult, Check, Excess, Report};

/// Each part of a check that broke, by its id, and by how much if it has a bound.
pub type Misses = BTreeMap<String, Option<Excess>>;

/// One entry of `checks` whose verdict is `fail` or `warn`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Departure {
    pub repeat: u32,
    /// Its place in `checks`.
    pub check: usize,
    pub id: String,
    pub misses: Misses,
    #[serde(default)]
    pub standing: Standing,
}

/// What a baseline makes of a departure. What most needs a look comes first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Standing {
    #[default]
    New,
    /// The suite has changed since the baseline.
    News,
    Known,
}

/// Until suite 0.1.1 a finding was known by its words alone. The table has each id with its words of then.
static BY_WORDS: LazyLock<BTreeMap<(&str, &str), Vec<&str>>> = LazyLock::new(|| {
    let mut table = BTreeMap::<(&str, &str), Vec<&str>>::new();
    for (id, cause) in include_str!("causes.tsv").lines().filter_map(|row| row.split_once('\t')) {
        table.entry((clause_of(id), cause)).or_default().push(id);
    }
    table
});

/// The ids of the findings that suite 0.1.1 worded so.
pub fn ids_of_cause<'a>(clause: &'a str, cause: &'a str) -> &'a [&'a str] {
    BY_WORDS.get(&(clause, cause)).map_or(&[], Vec::as_slice)
}

/// The clause that the id of a finding or a check starts with.
pub fn clause_of(id: &str) -> &str {
    id.split([':', '@']).next().unwrap_or(id)
}

impl CaseResult {
    /// The checks that broke, each with its place in `checks`.
    #[doc(hidden)]
    pub fn broken(&self) -> impl Iterator<Item = (usize, &Check)> {
        self.checks.iter().enumerate().filter(|(_, check)| check.verdict.is_departure())
    }

    /// The place of the check that names this one's finding: a monitor's, where that saw the same rule break.
    pub(crate) fn leader(&self, check: usize) -> usize {
        let own: &Check = &self.checks[check];
        let seen =
            self.broken().find(|(_, other)| !own.monitor && other.monitor && other.clause == own.clause);
        seen.map_or(check, |(at, _)| at)
    }
}

impl Report {
    /// `None` in a report of suite 0.1.1 or older.
    #[doc(hidden)]
    pub fn departure(&self, case: &CaseResult, check: usize) -> Option<&Departure> {
        self.departures.get(&case.name)?.iter().find(|one| (one.repeat, one.check) == (case.repeat, check))
    }

    /// The id of the check at that place.
    #[doc(hidden)]
    pub fn check_id<'a>(&'a self, case: &'a CaseResult, check: usize) -> Cow<'a, str> {
        let Check { clause, subject, .. } = &case.checks[check];
        let id = self
            .departure(case, check)
            .map(|one| one.id.as_str())
            .or_else(|| ids_of_cause(clause, subject).last().copied());
        id.map_or_else(|| format!("{clause}:{subject}").into(), Cow::Borrowed)
    }

    /// The id of the finding that the check at that place belongs to.
    #[doc(hidden)]
    pub fn finding_id<'a>(&'a self, case: &'a CaseResult, check: usize) -> Cow<'a, str> {
        self.check_id(case, case.leader(check))
    }

    pub(crate) fn standing(&self, case: &CaseResult, check: usize) -> Standing {
        match self.departure(case, check) {
            _ if case.known.is_some() => Standing::Known,
            Some(departure) if self.baseline.is_some() => departure.standing,
            None if self.excuse(case).is_some() => Standing::News,
            _ => Standing::New,
        }
    }
}
