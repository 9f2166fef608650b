//! The host's side of a running guest.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::os::unix::fs::FileExt;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use flate2::read::DeflateDecoder;

use super::plan::{INSTALL_QEMU, Plan, QEMU, path_of};
use super::snapshot::Slot;
use super::{Cargo, Kernel, LATE_TASK, console};
use crate::child::TiedChild;
use crate::error::{Doing, Error};

/// The longest that saving or restoring a snapshot may take.
const SAVING: Duration = Duration::from_secs(30);
const POLL: Duration = Duration::from_millis(5);

/// What the machines of one run start from. Making it takes a while, so that is done once.
pub struct Origin {
    plan: Plan,
    /// `None` where snapshots do not work.
    snapshot: Option<(Slot, File)>,
}

impl Origin {
    /// Finds the snapshot in `cache`, or takes it. An error means that the kernel does not boot at all.
    pub fn new(
        kernel: &Kernel,
        cargo: &Cargo,
        argument: &str,
        memory_mib: usize,
        cache: &Path,
        patience: Duration,
    ) -> Result<Self, Error> {
        let plan = Plan::new(kernel, cargo, argument, &[], memory_mib)?;
        let Ok(slot) = plan.slot(cache) else { return Ok(Self { plan, snapshot: None }) };
        let file: Option<File> = match slot.open() {
            None => Machine::take_snapshot(&plan, &slot, patience)?,
            found => found,
        };
        Ok(Self { plan, snapshot: file.map(|file| (slot, file)) })
    }

    /// `None` if the machine has to be booted instead. The guest must call [`super::Guest::await_task`].
    pub fn resume(&self, task: &[u8], patience: Duration) -> Option<Machine> {
        let (slot, file) = self.snapshot.as_ref()?;
        let machine: Option<Machine> = Machine::restore(&self.plan, file, task, patience);
        if machine.is_none() {
            slot.clear();
        }
        machine
    }
}

/// A running guest. Dropping it ends QEMU.
pub struct Machine {
    qemu: TiedChild,
    // The serial ports go to nameless files. A pipe that filled up would make QEMU drop bytes.
    console: File,
    messages: File,
    complaints: File,
    unread: Vec<u8>,
    /// What QEMU opens by its number.
    _inputs: Vec<File>,
}

impl Machine {
    /// Boots the kernel. Its init is this program, called with `argument`; see [`super::Guest`].
    pub fn boot(kernel: &Kernel, argument: &str, task: &[u8], memory_mib: usize) -> Result<Self, Error> {
        Self::boot_with(kernel, &Cargo::default(), argument, task, memory_mib)
    }

    /// The same with further files, for which the machine gets memory of its own.
    pub fn boot_with(
        kernel: &Kernel,
        cargo: &Cargo,
        argument: &str,
        task: &[u8],
        memory_mib: usize,
    ) -> Result<Self, Error> {
        let plan = Plan::new(kernel, cargo, argument, task, memory_mib)?;
        Self::start(plan.command().stdin(Stdio::null()), vec![plan.initramfs])
    }

    /// The same from a snapshot in `cache`, which is taken first if need be. Where snapshots do not
    /// work, it boots. For several machines, an [`Origin`] is quicker.
    pub fn resume(
        kernel: &Kernel,
        cargo: &Cargo,
        argument: &str,
        task: &[u8],
        memory_mib: usize,
        cache: &Path,
        patience: Duration,
    ) -> Result<Self, Error> {
        let resumed =
            Origin::new(kernel, cargo, argument, memory_mib, cache, patience)?.resume(task, patience);
        resumed.map_or_else(|| Self::boot_with(kernel, cargo, argument, task, memory_mib), Ok)
    }

    /// An error means that the kernel does not boot at all.
    fn take_snapshot(plan: &Plan, slot: &Slot, patience: Duration) -> Result<Option<File>, Error> {
        let (Ok((written, _partial)), Ok(done)) = (slot.begin(), tempfile::tempfile()) else {
            return Ok(None);
        };
        let mut machine =
            Self::start(plan.command().args(["-monitor", "stdio"]).stdin(Stdio::piped()), Vec::new())?;
        if !machine.receive(patience).map_err(|what| Error::new("boot the kernel", what))?.is_empty() {
            return Ok(None);
        }
        let orders = format!(
            "stop\nmigrate_set_parameter max-bandwidth 16G\nmigrate \"exec:cat >{}; echo $? >{}\"\n",
            path_of(written.as_file()),
            path_of(&done)
        );
        let told = machine
            .qemu
            .child()
            .stdin
            .as_mut()
            .is_some_and(|monitor| monitor.write_all(orders.as_bytes()).is_ok());
        let start = Instant::now();
        while told
            && text_of(&done).is_empty()
            && machine.qemu.status().is_none()
            && start.elapsed() < patience.min(SAVING)
        {
            std::thread::sleep(POLL);
        }
        Ok(Some(written).filter(|_| text_of(&done).trim() == "0").and_then(|written| slot.keep(written).ok()))
    }

    fn restore(plan: &Plan, snapshot: &File, task: &[u8], patience: Duration) -> Option<Self> {
        let mut late_task: File = tempfile::tempfile().ok()?;
        late_task.write_all(task).ok()?;
        let mut command: Command = plan.command();
        command
            .args(["-fw_cfg", &format!("name={LATE_TASK},file={}", path_of(&late_task))])
            .args(["-incoming", &format!("exec:cat {}", path_of(snapshot))])
            .stdin(Stdio::null());
        let mut machine = Self::start(&mut command, vec![late_task]).ok()?;
        machine.receive(patience.min(SAVING)).is_ok_and(|answer| answer.is_empty()).then_some(machine)
    }

    fn start(command: &mut Command, inputs: Vec<File>) -> Result<Self, Error> {
        let start = || -> io::Result<Self> {
            let [console, messages, complaints] =
                [tempfile::tempfile()?, tempfile::tempfile()?, tempfile::tempfile()?];
            command
                .args([
                    "-serial",
                    &format!("file:{}", path_of(&console)),
                    "-serial",
                    &format!("file:{}", path_of(&messages)),
                ])
                .stdout(Stdio::null())
                .stderr(complaints.try_clone()?);
            Ok(Self {
                qemu: TiedChild::spawn(command)?,
                console,
                messages,
                complaints,
                unread: Vec::new(),
                _inputs: inputs,
            })
        };
        start().doing(&format!("run {QEMU}")).map_err(|e| e.with_remedy(INSTALL_QEMU))
    }

    /// The guest's next message. If none comes, the error says why and has the end of the console.
    pub fn receive(&mut self, patience: Duration) -> Result<Vec<u8>, String> {
        let mut last_sign: (Instant, Duration) = (Instant::now(), self.starved());
        loop {
            let ended = self.qemu.status().is_some();
            if self.messages.read_to_end(&mut self.unread).map_err(|cause| cause.to_string())? > 0 {
                last_sign = (Instant::now(), self.starved());
            }
            if let Some(message) = self.take_message() {
                return message.map_err(|_| self.explain("the guest sent a damaged message"));
            }
            if ended {
                let console: String = text_of(&self.console);
                let panic = console::panic_line(&console).map(|line| format!("the kernel panicked ({line})"));
                return Err(self.explain(panic.as_deref().unwrap_or("the virtual machine stopped")));
            }
            let (since, starved) = last_sign;
            if since.elapsed() > patience
                && since.elapsed() > patience + self.starved().saturating_sub(starved)
            {
                return Err(self
                    .explain(&format!("the kernel hangs: it gave no result for {} s", patience.as_secs())));
            }
            std::thread::sleep(POLL);
        }
    }

    /// How long QEMU's busiest thread has waited for a core, which is not the guest's fault.
    fn starved(&self) -> Duration {
        let threads = fs::read_dir(format!("/proc/{}/task", self.qemu.id())).into_iter().flatten().flatten();
        let waits = threads.filter_map(|thread| {
            fs::read_to_string(thread.path().join("schedstat")).ok()?.split(' ').nth(1)?.parse().ok()
        });
        Duration::from_nanos(waits.max().unwrap_or(0))
    }

    fn take_message(&mut self) -> Option<io::Result<Vec<u8>>> {
        let (length, rest) = self.unread.split_first_chunk::<4>()?;
        let packed: &[u8] = rest.get(..u32::from_le_bytes(*length) as usize)?;
        let mut message = Vec::new();
        let result: io::Result<usize> = DeflateDecoder::new(packed).read_to_end(&mut message);
        self.unread.drain(..4 + packed.len());
        Some(result.map(|_| message))
    }

    /// `what`, followed by the end of the console and by what QEMU itself said.
    pub fn explain(&self, what: &str) -> String {
        let console: String = text_of(&self.console);
        let lines: Vec<&str> = console::excerpt(&console);
        let mut text = format!(
            "{what}. {}",
            if lines.is_empty() { "Its console is empty" } else { "Its console ends:" }
        );
        let complaints: String = text_of(&self.complaints);
        let relevant = complaints.lines().filter(|line| !line.contains("no active timers"));
        for line in lines.into_iter().chain(relevant) {
            text += &format!("\n  | {line}");
        }
        text
    }
}

/// Its last 256 KB.
fn text_of(file: &File) -> String {
    let mut buffer: Vec<u8> = vec![0; 1 << 18];
    let start: u64 = file.metadata().map_or(0, |metadata| metadata.len().saturating_sub(buffer.len() as u64));
    let length: usize = file.read_at(&mut buffer, start).unwrap_or(0);
    String::from_utf8_lossy(&buffer[..length]).into_owned()
}
