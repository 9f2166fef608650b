//! Any Linux kernel image as the stack, or under one that is a process: this program runs the jobs
//! inside, and sends out the outcomes.

mod guest;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;
use std::sync::mpsc::Sender;
use std::time::Duration;

use rexmit_judge::outcome::{Ending, Outcome};
use rexmit_language::case::Case;
use rexmit_language::input::Problem;
use rexmit_language::suite::Suite;
use rexmit_namespaces::vm::{Cargo, Kernel, Machine, Origin, qemu_version};
use rexmit_packets::habits::Habits;
use rexmit_packets::timing::Overrides;
use serde::{Deserialize, Serialize};

pub use self::guest::guest_main;
use super::{Clock, Conditions, Driver, Event, Job, cores};
use crate::machine_problem;
use crate::stack_file::ProcessConfig;

pub const GUEST_COMMAND: &str = "vm-guest";
const MODULES: [&str; 5] = ["af_packet", "ipv6", "veth", "sch_netem", "sch_fq"];
/// What a process keeps of the host's environment, so that it finds the same files.
const SEARCH_PATHS: [&str; 2] = ["PATH", "LD_LIBRARY_PATH"];
const MEMORY_MIB: usize = 768;
/// Few enough for their buffers to fit that memory.
const MOST_AT_ONCE: usize = 64;
/// A further machine costs a boot, which so many jobs repay.
const JOBS_PER_MACHINE: usize = 8;
const MOST_MACHINES: usize = 4;

/// What the user has said about the machine.
pub struct VmOptions<'a> {
    pub image: &'a Path,
    pub modules: Option<&'a Path>,
    /// Modules to load beside those that the cases need.
    pub load: &'a [String],
    pub patience: Duration,
    pub snapshots: bool,
    pub overrides: Overrides,
}

pub struct Vm {
    /// Where snapshots are kept.
    cache: Option<PathBuf>,
    origin: OnceLock<Result<Origin, rexmit_namespaces::Error>>,
    overrides: Overrides,
    kernel: Kernel,
    settings: Vec<(String, String)>,
    clause_lists: Vec<Text>,
    patience: Duration,
    cargo: Cargo,
    process: Option<Passenger>,
}

/// A stack that is a process. The guest reads its file again, from the cargo.
#[derive(Clone, Serialize, Deserialize)]
struct Passenger {
    stack_file: PathBuf,
    variables: Vec<(String, String)>,
}

/// A file's name and content.
type Text = (String, String);

#[derive(Serialize, Deserialize)]
struct Task {
    clause_lists: Vec<Text>,
    /// By the id of their cases.
    files: BTreeMap<String, Text>,
    jobs: Vec<Order>,
    settings: Vec<(String, String)>,
    conditions: Conditions,
    overrides: Overrides,
    process: Option<Passenger>,
}

/// A job, with its case by name.
#[derive(Serialize, Deserialize)]
struct Order {
    case: String,
    seed: u64,
    settings: Vec<(String, String)>,
    captured: bool,
    habits: Habits,
}

/// On the line it is JSON, and after a line end the capture if there is one.
#[derive(Serialize, Deserialize)]
enum Message {
    Event(Event),
    Refused(String),
}

impl Vm {
    /// With a `process`, that is the stack, and the kernel only runs it.
    pub fn new(
        options: &VmOptions,
        settings: Vec<(String, String)>,
        suite: &Suite,
        process: Option<&ProcessConfig>,
    ) -> Result<Self, Problem> {
        qemu_version().map_err(machine_problem)?;
        let all_settings = settings.iter().chain(suite.cases.iter().flat_map(|case| &case.settings));
        let congestion =
            all_settings.filter(|(key, _)| key.ends_with("tcp_congestion_control")).map(|(_, name)| name);
        let congestion =
            congestion.chain(suite.cases.iter().filter_map(|case| case.socket.congestion.as_ref()));
        let wanted: Vec<String> = MODULES
            .map(str::to_owned)
            .into_iter()
            .chain(process.map(|_| "tun".to_owned()))
            .chain(congestion.map(|name| format!("tcp_{name}")))
            .chain(options.load.iter().cloned())
            .collect();
        let kernel = Kernel::open(options.image, options.modules, &wanted).map_err(machine_problem)?;
        if let Some(name) = options.load.iter().find(|name| !kernel.has_module(name)) {
            return Err(Problem::new(format!("the kernel has no module `{name}` to load"))
                .help("it may be built in, or in another folder than --modules"));
        }
        // The guest has the embedded ones.
        let clause_lists: Vec<Text> = suite
            .library
            .specs
            .documents
            .values()
            .filter(|list| rexmit_cases::FILES.iter().all(|(_, text)| *text != list.text))
            .map(|list| (list.name.clone(), list.text.clone()))
            .collect();
        let variable = |name: &&str| Some(((*name).to_owned(), std::env::var(name).ok()?));
        let passenger = |config: &ProcessConfig| Passenger {
            stack_file: config.stack_file.clone(),
            variables: SEARCH_PATHS.iter().filter_map(variable).collect(),
        };
        Ok(Self {
            kernel,
            cache: cache_folder().filter(|_| options.snapshots),
            origin: OnceLock::new(),
            overrides: options.overrides,
            settings,
            clause_lists,
            patience: options.patience,
            cargo: process.map(ProcessConfig::cargo).transpose()?.unwrap_or_default(),
            process: process.map(passenger),
        })
    }

    /// Runs the jobs with these indexes in one machine.
    fn run_share(
        &self,
        jobs: &[Job],
        share: &[usize],
        conditions: Conditions,
        events: &Sender<Event>,
    ) -> Result<(), Problem> {
        let own = || share.iter().map(|index| &jobs[*index]);
        let file = |case: &Case| {
            (case.id.clone(), (case.place.document.name.clone(), case.place.document.text.clone()))
        };
        let task = Task {
            clause_lists: self.clause_lists.clone(),
            files: own().map(|job| file(job.case)).collect(),
            jobs: own()
                .map(|job| Order {
                    case: job.case.name(),
                    seed: job.seed,
                    settings: job.settings.to_vec(),
                    captured: job.captured,
                    habits: job.habits,
                })
                .collect(),
            settings: self.settings.clone(),
            conditions,
            overrides: self.overrides,
            process: self.process.clone(),
        };
        let task: Vec<u8> = serde_json::to_vec(&task).map_err(std::io::Error::from)?;
        let (kernel, cargo) = (&self.kernel, &self.cargo);
        let origin = |cache: &PathBuf| {
            let make = || Origin::new(kernel, cargo, GUEST_COMMAND, MEMORY_MIB, cache, self.patience);
            self.origin.get_or_init(make).as_ref().map_err(|error| machine_problem(error.clone()))
        };
        let resumed =
            self.cache.as_ref().map(origin).transpose()?.and_then(|one| one.resume(&task, self.patience));
        let mut machine: Machine = resumed
            .map_or_else(|| Machine::boot_with(kernel, cargo, GUEST_COMMAND, &task, MEMORY_MIB), Ok)
            .map_err(machine_problem)?;
        match self.receive(&mut machine).map_err(Problem::new)? {
            Message::Event(ready @ Event::Ready(_)) => _ = events.send(ready),
            Message::Refused(reason) => {
                let who = if self.process.is_some() { "The machine" } else { "The kernel" };
                let what = format!("in the virtual machine: {reason}\n{who} cannot run the cases");
                return Err(Problem::new(machine.explain(&what)));
            }
            Message::Event(_) => return Err(Problem::new("the guest sent a result before it was ready")),
        }
        let mut pending: BTreeMap<usize, usize> = share.iter().copied().enumerate().collect();
        let failure: String = loop {
            if pending.is_empty() {
                return Ok(());
            }
            match self.receive(&mut machine) {
                Ok(Message::Event(Event::Done(job, outcome))) => {
                    if pending
                        .remove(&job)
                        .is_some_and(|index| events.send(Event::Done(index, outcome)).is_err())
                    {
                        return Ok(());
                    }
                }
                Ok(Message::Refused(reason)) | Err(reason) => break reason,
                Ok(Message::Event(_)) => break machine.explain("the guest started again"),
            }
        };
        for index in pending.into_values() {
            let _ = events
                .send(Event::Done(index, Box::new(Outcome::without_run(Ending::Error(failure.clone())))));
        }
        Ok(())
    }

    fn receive(&self, machine: &mut Machine) -> Result<Message, String> {
        let bytes: Vec<u8> = machine.receive(self.patience)?;
        let mut parts = bytes.splitn(2, |byte| *byte == b'\n');
        let mut message: Message = serde_json::from_slice(parts.next().unwrap_or(&[]))
            .map_err(|_| machine.explain("the guest sent a damaged message"))?;
        if let Message::Event(Event::Done(_, outcome)) = &mut message {
            outcome.capture = parts.next().map(<[u8]>::to_vec);
        }
        Ok(message)
    }
}

fn cache_folder() -> Option<PathBuf> {
    let absolute = |name: &str| std::env::var_os(name).map(PathBuf::from).filter(|path| path.is_absolute());
    Some(absolute("XDG_CACHE_HOME").or_else(|| Some(absolute("HOME")?.join(".cache")))?.join("rexmit"))
}

impl Driver for Vm {
    fn clock(&self) -> Clock {
        Clock::Vm
    }

    fn run(&self, jobs: &[Job], conditions: Conditions, events: &Sender<Event>) -> Result<(), Problem> {
        // Counting instructions confines a machine to one core.
        let at_once: usize = conditions.parallel.unwrap_or(usize::MAX);
        let machines: usize =
            cores().min(MOST_MACHINES).min(jobs.len().div_ceil(JOBS_PER_MACHINE)).min(at_once).max(1);
        // Processes would hold each other up on that core, and waiting costs nothing there.
        let each: usize = if self.process.is_some() { 1 } else { (at_once / machines).min(MOST_AT_ONCE) };
        let conditions = Conditions { parallel: Some(each), ..conditions };
        let run = |first: usize| {
            self.run_share(jobs, &Vec::from_iter((first..jobs.len()).step_by(machines)), conditions, events)
        };
        std::thread::scope(|scope| {
            let others: Vec<_> = (1..machines).map(|first| scope.spawn(move || run(first))).collect();
            let results = others
                .into_iter()
                .map(|other| other.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
            results.fold(run(0), Result::and)
        })
    }
}
