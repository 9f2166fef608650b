//! The drivers: thin layers that join the engine to a stack and a clock.
//!
//! It is a layer of the `rexmit` crate, and no stable API.

mod activity;
mod adapter;
mod device;
mod linux;
mod lockstep;
mod realtime;
mod reference;
mod socket;
pub mod stack_file;
mod vm;

use std::fmt::Display;
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::time::Duration;

use rexmit_engine::Setting;
use rexmit_judge::metrics::Study;
use rexmit_judge::outcome::{Ending, Outcome};
use rexmit_language::case::Case;
use rexmit_language::input::Problem;
use rexmit_packets::habits::Habits;
use rexmit_packets::timing::Timing;
use rexmit_packets::wire::Flow;
use serde::{Deserialize, Serialize};

pub use self::device::{Device, ProcessStack};
pub use self::linux::{Linux, kernel_release};
pub use self::lockstep::Lockstep;
pub use self::reference::Reference;
pub use self::vm::{GUEST_COMMAND, Vm, VmOptions, guest_main};

const BETWEEN_TICKS: Duration = Duration::from_millis(50);
const SPARE_FILES: u64 = 48;

/// One case to run once.
#[derive(Clone, Copy, Debug)]
pub struct Job<'a> {
    pub case: &'a Case,
    pub seed: u64,
    /// Options for the stack. The user's come after them, and so win.
    pub settings: &'a [(String, String)],
    /// Whether the outcome is to have a capture.
    pub captured: bool,
    /// Whether its twins run too. Only lockstep has them.
    pub twins: bool,
    /// What the case is fitted to.
    pub habits: Habits,
}

impl<'a> Job<'a> {
    pub fn new(case: &'a Case, seed: u64) -> Self {
        Self { case, seed, settings: &[], captured: false, twins: false, habits: Habits::default() }
    }

    fn setting(&self, flow: Flow, timing: Timing) -> Setting<'static> {
        Setting { habits: self.habits, ..Setting::new(flow, timing, self.seed) }
    }
}

/// What holds for all jobs of a run.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct Conditions {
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
pub enum Clock {
    Real,
    Lockstep,
    Vm,
}

impl Clock {
    pub fn name(self) -> &'static str {
        match self {
            Self::Real => "real",
            Self::Lockstep => "lockstep",
            Self::Vm => "vm",
        }
    }
}

/// The stack under test, as a report describes it.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Identity {
    pub name: String,
    pub version: String,
    pub timing: Timing,
}

impl Identity {
    /// Takes the adapter's word for the version, unless the stack file gave one. That does not hide a caveat,
    /// which bears on verdicts.
    fn complete(&mut self, Greeting { version, caveat }: Greeting) {
        if self.version.is_empty() {
            self.version = version.unwrap_or_default();
        }
        if let Some(caveat) =
            caveat.map(|text| format!(" ({text})")).filter(|text| !self.version.ends_with(text))
        {
            self.version += &caveat;
        }
    }
}

/// What an adapter says of its stack.
#[derive(Clone, Debug, Default)]
struct Greeting {
    version: Option<String>,
    caveat: Option<String>,
}

impl Greeting {
    /// The agent of suite 0.1.1 had no line for its caveat, and put it in brackets after its version.
    fn new(version: Option<String>, caveat: Option<String>) -> Self {
        const RELEASED: &str = "it refused Reno";
        let older = version.as_ref().filter(|own| own.ends_with(&format!(" ({RELEASED})")));
        Self { caveat: caveat.or(older.map(|_| RELEASED.to_owned())), version }
    }
}

#[derive(Debug, Serialize, Deserialize)]
pub enum Event {
    /// It comes before any outcome, perhaps more than once.
    Ready(Identity),
    /// The job with this index has ended.
    Done(usize, Box<Outcome>),
    /// Nothing has happened for a moment.
    Tick,
}

pub trait Driver: Sync {
    fn clock(&self) -> Clock;

    /// Whether the stack is built for each case, and without that mechanism for this one.
    fn leaves_out(&self, _mechanism: &str, _case: &Case) -> bool {
        false
    }

    /// Runs the jobs, and sends what happens. A problem means that none could run.
    fn run(&self, jobs: &[Job], conditions: Conditions, events: &Sender<Event>) -> Result<(), Problem>;

    /// The same, with each event handed to `take`. The jobs get a thread of their own, so that a slow
    /// disk or terminal cannot make them late. After a problem in `take`, no further job starts.
    fn run_each(
        &self,
        jobs: &[Job],
        conditions: Conditions,
        take: &mut dyn FnMut(Event) -> Result<(), Problem>,
    ) -> Result<(), Problem> {
        self.run_ticking(jobs, conditions, BETWEEN_TICKS, take)
    }

    /// [`Self::run_each`], with a tick after each such `pause` without an event.
    fn run_ticking(
        &self,
        jobs: &[Job],
        conditions: Conditions,
        pause: Duration,
        take: &mut dyn FnMut(Event) -> Result<(), Problem>,
    ) -> Result<(), Problem> {
        std::thread::scope(|scope| {
            let (sender, events) = mpsc::channel::<Event>();
            let running = scope.spawn(move || self.run(jobs, conditions, &sender));
            loop {
                match events.recv_timeout(pause) {
                    Ok(event) => take(event)?,
                    Err(RecvTimeoutError::Timeout) => take(Event::Tick)?,
                    Err(RecvTimeoutError::Disconnected) => break,
                }
            }
            running.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
        })
    }
}

/// How many of something that takes so many open files may be there at once.
fn affordable(files_each: u64) -> usize {
    (rexmit_namespaces::raise_file_limit().saturating_sub(SPARE_FILES) / files_each).max(1) as usize
}

pub fn cores() -> usize {
    std::thread::available_parallelism().map_or(1, usize::from)
}

fn linux_only(what: &str) -> Ending {
    Ending::Unable(format!("the case uses {what}, which only Linux in a testbed has"))
}

fn refused(cause: impl Display) -> Ending {
    Ending::Inconclusive(format!("the stack refused the call: {cause}"))
}

/// What the testbed could not do, with its remedy.
pub fn machine_problem(error: rexmit_namespaces::Error) -> Problem {
    Problem::new(error.to_string()).maybe_help(error.remedy().map(str::to_owned))
}
