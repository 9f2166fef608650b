//! The suite's version, and what has changed in it between two versions.

use std::collections::BTreeSet;
use std::fmt;
use std::str::FromStr;

pub use rexmit_cases::revisions::{Effect, Part};
use rexmit_cases::revisions::{RESTORED, Revision};

use super::{SHARED, Suite};
use crate::case::Case;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Version([u32; 3]);

impl Version {
    /// That of a baseline which names none.
    pub const FIRST: Self = Self([0, 1, 0]);

    /// From this one on, a baseline records in which cases a fault shows.
    pub const WITH_EXTENTS: Self = Self([0, 1, 2]);

    pub fn current() -> Self {
        rexmit_cases::VERSION.parse().expect("the crate's version has three numbers")
    }
}

impl FromStr for Version {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let numbers: Option<Vec<u32>> = text.split('.').map(|number| number.parse().ok()).collect();
        let version: Option<Self> = numbers.and_then(|numbers| numbers.try_into().ok()).map(Self);
        version.ok_or_else(|| format!("`{text}` is no version of the suite, such as {}", Self::FIRST))
    }
}

impl fmt::Display for Version {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [major, minor, patch] = self.0;
        write!(f, "{major}.{minor}.{patch}")
    }
}

/// The revisions that lie between two versions.
pub struct Changes<'a> {
    suite: &'a Suite,
    revisions: Vec<&'a Revision>,
    since: Version,
}

impl Suite {
    /// Either version may be the older, as a stored report can be held against a newer baseline.
    pub fn changes(&self, one: Version, other: Version) -> Changes<'_> {
        let between = |(version, effect, ..): &&Revision| {
            *effect != Effect::Kept
                && version.parse().is_ok_and(|version| one.min(other) < version && version <= one.max(other))
        };
        Changes {
            suite: self,
            revisions: self.revisions.iter().filter(between).collect(),
            since: one.min(other),
        }
    }

    /// The case with this name, parameters included.
    pub fn case(&self, name: &str) -> Option<&Case> {
        self.cases.iter().find(|case| name.starts_with(&case.id) && case.name() == name)
    }
}

impl Changes<'_> {
    pub fn is_empty(&self) -> bool {
        self.revisions.is_empty()
    }

    pub fn of_clause(&self, id: &str) -> Option<Effect> {
        self.strongest(Part::Clause, |listed| covers(listed, id))
    }

    /// A case that is not at hand may use any shared block.
    pub fn of_case(&self, name: &str) -> Option<Effect> {
        if self.is_empty() {
            return None;
        }
        if let Some(former) = self.former_name(name) {
            return Some(Effect::Relaxed).filter(|_| self.names_case(former));
        }
        let id: &str = name.split('[').next().unwrap_or(name);
        let own: Option<Effect> = self.strongest(Part::Case, |listed| listed == name || covers(listed, id));
        let files: Option<BTreeSet<&str>> = self.suite.case(name).map(|case| {
            case.steps
                .iter()
                .chain(case.control.iter().flat_map(|control| &control.steps))
                .map(|step| step.place.document.name.as_str())
                .collect()
        });
        let is_used = |block: &str| {
            files.as_ref().is_none_or(|files| files.contains(format!("cases/{SHARED}/{block}.yaml").as_str()))
        };
        own.max(self.strongest(Part::Block, is_used))
    }

    /// Whether a revision names it, whatever blocks it uses.
    pub fn names_case(&self, id: &str) -> bool {
        self.strongest(Part::Case, |listed| covers(listed, id)).is_some()
    }

    /// The name under which the older version had this case's scenario, if that was another.
    pub fn former_name(&self, case: &str) -> Option<&'static str> {
        let fits =
            |(name, version, _): &&(&str, &str, &str)| *name == case && version.parse() == Ok(self.since);
        RESTORED.iter().find(fits).map(|(.., former)| *former)
    }

    /// Whether the older version lacked this check, so that a stack which passed may now break it.
    pub fn has_added(&self, case: &str, clause: &str, check: &str) -> bool {
        let own: Option<Effect> = self.strongest(Part::Check, |listed| listed == check);
        !self.is_empty() && own.max(self.of_clause(clause)).max(self.of_case(case)) == Some(Effect::Added)
    }

    fn strongest(&self, wanted: Part, fits: impl Fn(&str) -> bool) -> Option<Effect> {
        let fitting = self.revisions.iter().filter(|(_, _, part, ids)| {
            *part == wanted && ids.iter().any(|id| fits(id.split(' ').next().unwrap_or(id)))
        });
        fitting.map(|(_, effect, ..)| *effect).max()
    }
}

fn covers(listed: &str, id: &str) -> bool {
    listed == id || (listed.ends_with('/') && id.starts_with(listed))
}
