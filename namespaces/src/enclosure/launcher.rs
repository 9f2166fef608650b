//! Runs a program in an enclosure so that none of its descendants can stay behind.
//!
//! A process group does not hold a daemon, and a change of user clears the signal for a parent's
//! death. So the program gets a PID namespace, whose end the kernel enforces:
//! caller, launcher, the namespace's init, program. Each of the middle two dies with its parent.

use std::ffi::{OsStr, OsString};
use std::fs::{self, File};
use std::io::{self, PipeReader, Read, Write};
use std::os::fd::{AsFd, AsRawFd};
use std::path::{Path, PathBuf};
use std::process::Command;

use nix::errno::Errno;
use nix::mount::{MsFlags, mount};
use nix::poll::{PollFd, PollFlags, PollTimeout, poll};
use nix::sched::{CloneFlags, setns, unshare};
use nix::sys::memfd::{MFdFlags, memfd_create};
use nix::sys::prctl::{set_child_subreaper, set_pdeathsig};
use nix::sys::signal::{Signal, kill};
use nix::sys::wait::{Id, WaitPidFlag, WaitStatus, wait, waitid, waitpid};
use nix::unistd::{ForkResult, Pid, fork};

use crate::error::{Doing, Error};
use crate::promptness::take_precedence;
use crate::sandbox::Namespace;

/// The first argument with which an enclosure starts this program.
pub const LAUNCH_COMMAND: &str = "enclosed";
const FIRST: &str = "first";
const PID_NAMESPACES: &str = "the kernel needs CONFIG_PID_NS, and user.max_pid_namespaces above 0";

/// A file in which launchers list their inits. Those pass to this process when a launcher ends,
/// since the machine's own init may never reap them, as in many containers.
pub(super) struct Roll {
    file: File,
    /// This process's open files, as others can name them.
    open_files: PathBuf,
}

impl Roll {
    pub(super) fn new() -> Result<Self, Error> {
        set_child_subreaper(true).doing("adopt orphans")?;
        let own: PathBuf = fs::canonicalize("/proc/self").doing("read /proc")?;
        let file = File::from(memfd_create("roll", MFdFlags::MFD_CLOEXEC).doing("create a file in memory")?);
        Ok(Self { file, open_files: own.join("fd") })
    }

    pub(super) fn command(&self, namespace: &Namespace, program: &OsStr, first: bool) -> Command {
        let path = |file: &File| self.open_files.join(file.as_raw_fd().to_string());
        let mut command = Command::new("/proc/self/exe");
        command.arg(LAUNCH_COMMAND).args([path(namespace.file()), path(&self.file)]);
        command.arg(if first { FIRST } else { "fair" }).arg(program);
        command
    }
}

impl Drop for Roll {
    fn drop(&mut self) {
        let mut text = String::new();
        let _ = self.file.read_to_string(&mut text);
        // Nobody else reaps an init, so its id is still its own. It ends after all in its namespace.
        for init in text.lines().flat_map(str::parse).map(Pid::from_raw) {
            let _ = kill(init, Signal::SIGKILL);
            while waitpid(init, None) == Err(Errno::EINTR) {}
        }
    }
}

/// Runs the program of [`super::Enclosure::command`], given the arguments after [`LAUNCH_COMMAND`].
/// Returns its exit status as a shell would. It refuses to run once there is a second thread.
#[allow(unsafe_code)]
pub fn launch(arguments: &[OsString]) -> Result<u8, Error> {
    let [namespace, roll, turn, program, arguments @ ..] = arguments else {
        return Err(Error::new("launch a program", "only an enclosure can ask for that"));
    };
    // This succeeds only in a process with one thread.
    unshare(CloneFlags::CLONE_VM).doing("launch a program beside other threads")?;
    setns(File::open(namespace).doing("open a network namespace")?, CloneFlags::CLONE_NEWNET)
        .doing("enter a network namespace")?;
    unshare(CloneFlags::CLONE_NEWPID | CloneFlags::CLONE_NEWNS)
        .doing("create a PID namespace")
        .map_err(|e| e.for_lack_of(PID_NAMESPACES))?;
    if turn == FIRST {
        take_precedence().doing("give a program precedence")?;
    }
    let mut roll: File = File::options().append(true).open(roll).doing("open the list of processes")?;
    let (lifeline, held) = io::pipe().doing("open a pipe")?;
    // SAFETY: there is one thread, as checked above, so the child may do all that the parent may.
    match unsafe { fork() }.doing("start a process")? {
        ForkResult::Child => {
            drop(held);
            be_init(&lifeline, Command::new(program).args(arguments))
        }
        ForkResult::Parent { child } => {
            roll.write_all(format!("{child}\n").as_bytes()).doing("list a process")?;
            let ended = waitid(Id::Pid(child), WaitPidFlag::WEXITED | WaitPidFlag::WNOWAIT);
            Ok(exit_status(ended.doing("wait for a process")?))
        }
    }
}

fn be_init(lifeline: &PipeReader, command: &mut Command) -> Result<u8, Error> {
    set_pdeathsig(Signal::SIGKILL).doing("tie a process to its parent")?;
    if poll(&mut [PollFd::new(lifeline.as_fd(), PollFlags::POLLIN)], PollTimeout::ZERO) != Ok(0) {
        return Err(Error::new("launch a program", "the launcher is gone"));
    }
    // These show the new namespaces. A container may forbid them, and most programs do without.
    let none: Option<&str> = None;
    if mount(none, "/", none, MsFlags::MS_REC | MsFlags::MS_PRIVATE, none).is_ok() {
        for (kind, folder) in [("proc", "/proc"), ("sysfs", "/sys")] {
            let flags = MsFlags::MS_NOSUID | MsFlags::MS_NODEV | MsFlags::MS_NOEXEC;
            let _ = mount(Some(kind), folder, Some(kind), flags, none);
        }
    }
    let action = format!("start {}", Path::new(command.get_program()).display());
    let program = Pid::from_raw(command.spawn().doing(&action)?.id() as i32);
    loop {
        let status: WaitStatus = wait().doing("wait for a process")?;
        if status.pid() == Some(program) {
            // An init cannot pass the signal on by dying of it.
            if let WaitStatus::Signaled(_, signal, _) = status {
                let _ = writeln!(io::stderr(), "killed by {signal}");
            }
            return Ok(exit_status(status));
        }
    }
}

fn exit_status(status: WaitStatus) -> u8 {
    match status {
        WaitStatus::Exited(_, code) => code as u8,
        WaitStatus::Signaled(_, signal, _) => 128 + signal as u8,
        _ => u8::MAX,
    }
}
