//! Mistakes that an implementer would really make.

use crate::{detectors, recovery, responses, timers};

/// A fault that `fault=NAME` plants.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fault {
    pub name: &'static str,
    /// The clause that it breaks.
    pub clause: &'static str,
    pub description: &'static str,
}

pub(crate) const fn fault(name: &'static str, clause: &'static str, description: &'static str) -> Fault {
    Fault { name, clause, description }
}

/// Every fault that can be planted.
pub fn faults() -> impl Iterator<Item = &'static Fault> {
    [timers::FAULTS, recovery::FAULTS, detectors::FAULTS, responses::FAULTS]
        .into_iter()
        .flatten()
        .copied()
        .flatten()
}
