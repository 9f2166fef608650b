//! The thin layers that join the runner to a stack and a clock.

mod linux;
mod realtime;
mod socket;

use std::sync::mpsc::Sender;

pub(crate) use self::linux::{Linux, kernel_release};
use crate::case::Case;
use crate::runner::Outcome;
use crate::timing::Timing;

/// One case to run once.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Job<'a> {
    pub case: &'a Case,
    pub seed: u64,
}

/// What holds for all jobs of a run.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Conditions {
    pub ipv6: bool,
    /// How many jobs may run at once. `None` leaves it to the driver.
    pub parallel: Option<usize>,
    pub captures: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Clock {
    Real,
}

impl Clock {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Real => "real",
        }
    }
}

/// The stack under test, as a report describes it.
#[derive(Clone, Debug)]
pub(crate) struct Identity {
    pub name: String,
    pub version: String,
    pub clock: Clock,
    pub timing: Timing,
}

pub(crate) trait Driver: Sync {
    fn identity(&self) -> Identity;

    /// Runs the jobs, and sends each one's index and outcome when it ends.
    fn run(&self, jobs: &[Job], conditions: Conditions, done: &Sender<(usize, Outcome)>);
}
