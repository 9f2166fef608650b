//! The thin layers that join the runner to a stack and a clock.

mod adapter;
mod device;
mod linux;
mod lockstep;
mod realtime;
mod reference;
mod socket;
mod vm;

use std::fmt::Display;
use std::sync::mpsc::{self, Sender};

use serde::{Deserialize, Serialize};

pub(crate) use self::device::Device;
pub(crate) use self::linux::{Linux, kernel_release};
pub(crate) use self::lockstep::Lockstep;
pub(crate) use self::reference::Reference;
pub(crate) use self::vm::{GUEST_COMMAND, Vm, guest_main};
use crate::case::Case;
use crate::input::Problem;
use crate::runner::{Ending, Outcome, Study};
use crate::timing::Timing;

/// One case to run once.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Job<'a> {
    pub case: &'a Case,
    pub seed: u64,
    /// Options for the stack. The user's come after them, and so win.
    pub settings: &'a [(String, String)],
    /// Whether the outcome is to have a capture.
    pub captured: bool,
}

impl<'a> Job<'a> {
    pub(crate) fn new(case: &'a Case, seed: u64) -> Self {
        Self { case, seed, settings: &[], captured: false }
    }
}

/// What holds for all jobs of a run.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Conditions {
    pub ipv6: bool,
    /// How many jobs may run at once. `None` leaves it to the driver.
    pub parallel: Option<usize>,
    /// Whether netem may carry links.
    pub netem: bool,
    /// For an experiment: what to keep of each run, and in lockstep how many jobs in a row share a link.
    pub study: Option<Study>,
    pub together: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Clock {
    Real,
    Lockstep,
    Vm,
}

impl Clock {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Real => "real",
            Self::Lockstep => "lockstep",
            Self::Vm => "vm",
        }
    }
}

/// The stack under test, as a report describes it.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Identity {
    pub name: String,
    pub version: String,
    pub timing: Timing,
}

impl Identity {
    /// Takes the adapter's word for the version, unless the stack file gave one.
    fn default_version(&mut self, version: Option<String>) {
        if self.version.is_empty() {
            self.version = version.unwrap_or_default();
        }
    }
}

pub(crate) trait Driver: Sync {
    fn clock(&self) -> Clock;

    /// Runs the jobs, and sends each one's index and outcome when it ends. A problem means that
    /// none could run.
    fn run(
        &self,
        jobs: &[Job],
        conditions: Conditions,
        done: &Sender<(usize, Outcome)>,
    ) -> Result<Identity, Problem>;

    /// The same, with each outcome handed to `take`. The jobs get a thread of their own, so that
    /// a slow disk or terminal cannot make them late.
    fn run_each(
        &self,
        jobs: &[Job],
        conditions: Conditions,
        take: &mut dyn FnMut(usize, Outcome) -> Result<(), Problem>,
    ) -> Result<Identity, Problem> {
        std::thread::scope(|scope| {
            let (done, outcomes) = mpsc::channel::<(usize, Outcome)>();
            let running = scope.spawn(move || self.run(jobs, conditions, &done));
            outcomes.into_iter().try_for_each(|(index, outcome)| take(index, outcome))?;
            running.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
        })
    }
}

fn cores() -> usize {
    std::thread::available_parallelism().map_or(1, usize::from)
}

fn linux_only(what: &str) -> Ending {
    Ending::Unable(format!("the case uses {what}, which only Linux in a testbed has"))
}

fn refused(cause: impl Display) -> Ending {
    Ending::Inconclusive(format!("the stack refused the call: {cause}"))
}
