//! The host's side of a running guest.

use std::fs::{self, File};
use std::io::{self, Read};
use std::os::fd::AsRawFd;
use std::os::unix::fs::FileExt;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use flate2::read::DeflateDecoder;

use super::initramfs::{self, Initramfs};
use super::{Cargo, Kernel};
use crate::child::TiedChild;
use crate::error::{Doing, Error};

const QEMU: &str = "qemu-system-x86_64";
const INSTALL_QEMU: &str = "install QEMU for x86; on Debian, `apt-get install qemu-system-x86`";
/// A panic ends QEMU. The rest saves time that an emulated boot would spend on nothing. With
/// fixed addresses, QEMU translates a program once, however often it starts.
const BOOT_OPTIONS: &str = "console=ttyS0 loglevel=5 panic=-1 oops=panic rdinit=/init nokaslr mitigations=off \
    tsc=reliable no_timer_check cryptomgr.notests init_on_alloc=0 audit=0 noreplace-smp norandmaps";
/// x86-64-v2, which some distributions build for, and seeded random numbers: without a source of
/// those, a program's first `getrandom` spins for a long time.
const FOR_PROGRAMS: [&str; 4] = ["-cpu", "qemu64,+ssse3,+sse4.1,+sse4.2,+popcnt,+rdrand", "-seed", "1"];
const CONSOLE_LINES: usize = 25;

/// The first line of QEMU's `--version`.
pub fn qemu_version() -> Result<String, Error> {
    if !cfg!(target_arch = "x86_64") {
        return Err(Error::new("run a virtual machine", "only x86-64 is supported"));
    }
    let output = Command::new(QEMU)
        .arg("--version")
        .output()
        .doing(&format!("run {QEMU}"))
        .map_err(|e| e.with_remedy(INSTALL_QEMU))?;
    Ok(String::from_utf8_lossy(&output.stdout).lines().next().unwrap_or(QEMU).to_owned())
}

/// A running guest. Dropping it ends QEMU.
pub struct Machine {
    qemu: TiedChild,
    // The serial ports go to nameless files. A pipe that filled up would make QEMU drop bytes.
    console: File,
    messages: File,
    complaints: File,
    unread: Vec<u8>,
    _initramfs: File,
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
        let Initramfs { file, library_path } =
            initramfs::build(kernel, task, cargo).doing("build the initramfs")?;
        let memory_mib: usize = memory_mib + 3 * (cargo.bytes >> 20) as usize;
        let start = || -> io::Result<Self> {
            let [console, messages, complaints] =
                [tempfile::tempfile()?, tempfile::tempfile()?, tempfile::tempfile()?];
            let path = |file: &File| format!("/proc/{}/fd/{}", std::process::id(), file.as_raw_fd());
            let mut command = Command::new(QEMU);
            command
                .args(["-nodefaults", "-no-user-config", "-no-reboot", "-display", "none", "-nic", "none"])
                .args([
                    "-accel",
                    "tcg",
                    "-icount",
                    "shift=0,sleep=off",
                    "-rtc",
                    "clock=vm",
                    "-m",
                    &memory_mib.to_string(),
                ])
                .args(if cargo.entries.is_empty() { &[][..] } else { &FOR_PROGRAMS })
                .args([
                    "-serial",
                    &format!("file:{}", path(&console)),
                    "-serial",
                    &format!("file:{}", path(&messages)),
                ])
                .args(["-append", &format!("{BOOT_OPTIONS} LD_LIBRARY_PATH={library_path} -- {argument}")])
                .args(["-initrd", &path(&file), "-kernel"])
                .arg(&kernel.image)
                .stdin(Stdio::null())
                .stdout(Stdio::null())
                .stderr(complaints.try_clone()?);
            Ok(Self {
                qemu: TiedChild::spawn(&mut command)?,
                console,
                messages,
                complaints,
                unread: Vec::new(),
                _initramfs: file,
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
                let panicked = self.console_text().contains("Kernel panic");
                return Err(self.explain(if panicked {
                    "the kernel panicked"
                } else {
                    "the virtual machine stopped"
                }));
            }
            let (since, starved) = last_sign;
            if since.elapsed() > patience
                && since.elapsed() > patience + self.starved().saturating_sub(starved)
            {
                return Err(self
                    .explain(&format!("the kernel hangs: it gave no result for {} s", patience.as_secs())));
            }
            std::thread::sleep(Duration::from_millis(10));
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
        let console: String = self.console_text();
        let lines: Vec<&str> = console.lines().map(str::trim_end).filter(|line| !line.is_empty()).collect();
        let mut text = format!(
            "{what}. {}",
            if lines.is_empty() { "Its console is empty" } else { "Its console ends:" }
        );
        let complaints: String = tail(&self.complaints);
        let relevant = complaints.lines().filter(|line| !line.contains("no active timers"));
        for line in lines[lines.len().saturating_sub(CONSOLE_LINES)..].iter().copied().chain(relevant) {
            text += &format!("\n  | {line}");
        }
        text
    }

    fn console_text(&self) -> String {
        tail(&self.console)
    }
}

fn tail(file: &File) -> String {
    let mut buffer: Vec<u8> = vec![0; 1 << 14];
    let start: u64 = file.metadata().map_or(0, |metadata| metadata.len().saturating_sub(buffer.len() as u64));
    let length: usize = file.read_at(&mut buffer, start).unwrap_or(0);
    String::from_utf8_lossy(&buffer[..length]).into_owned()
}
