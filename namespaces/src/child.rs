//! Child processes that cannot outlive their parent.

use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::{Child, Command, ExitStatus};
use std::time::{Duration, Instant};
use std::{io, thread};

use nix::sys::prctl::set_pdeathsig;
use nix::sys::signal::{Signal, killpg};
use nix::sys::wait::{Id, WaitPidFlag, WaitStatus, waitid, waitpid};
use nix::unistd::{Pid, getpid, getppid};

use crate::leftovers::before_any_sweep;

/// How long a killed child may take to go. One that is stuck in the kernel takes for ever.
const GRACE: Duration = Duration::from_secs(2);

/// A child in a process group of its own. Dropping it kills the group, and the kernel kills the
/// child when the thread that started it ends, even by `kill -9`.
///
/// A child that has become another user, as under sudo, is beyond both. It is left to end by itself.
#[derive(Debug)]
pub struct TiedChild(Child);

impl TiedChild {
    #[allow(unsafe_code)]
    pub fn spawn(command: &mut Command) -> io::Result<Self> {
        let parent: Pid = getpid();
        let tie = move || {
            set_pdeathsig(Signal::SIGKILL)?;
            if getppid() == parent { Ok(()) } else { Err(io::ErrorKind::Interrupted.into()) }
        };
        // SAFETY: between fork and exec, `tie` makes two system calls and allocates nothing.
        unsafe { command.pre_exec(tie) };
        before_any_sweep(|| command.process_group(0).spawn()).map(Self)
    }

    /// For taking the child's pipes.
    pub fn child(&mut self) -> &mut Child {
        &mut self.0
    }

    pub(crate) fn id(&self) -> u32 {
        self.0.id()
    }

    /// How the child ended, if it has. It is not reaped, so its group's id cannot pass to another.
    pub fn status(&self) -> Option<ExitStatus> {
        match waitid(Id::Pid(self.pid()), WaitPidFlag::WEXITED | WaitPidFlag::WNOHANG | WaitPidFlag::WNOWAIT)
        {
            Ok(WaitStatus::Exited(_, code)) => Some(ExitStatus::from_raw(code << 8)),
            Ok(WaitStatus::Signaled(_, signal, _)) => Some(ExitStatus::from_raw(signal as i32)),
            _ => None,
        }
    }

    fn pid(&self) -> Pid {
        Pid::from_raw(self.0.id() as i32)
    }
}

impl Drop for TiedChild {
    fn drop(&mut self) {
        let pid = self.pid();
        // This fails if nothing is left that we may end.
        let _ = killpg(pid, Signal::SIGKILL);
        let grace = if self.0.kill().is_ok() { GRACE } else { Duration::ZERO };
        let start = Instant::now();
        while matches!(self.0.try_wait(), Ok(None)) {
            if start.elapsed() >= grace {
                // Without this thread the child merely stays a zombie.
                let _ = thread::Builder::new().spawn(move || waitpid(pid, None));
                return;
            }
            thread::sleep(start.elapsed() / 4 + Duration::from_micros(20));
        }
    }
}
