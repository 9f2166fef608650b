//! Waking a thread on time.

use std::fs::{self, DirEntry};
use std::io;
use std::os::fd::{AsFd, AsRawFd, RawFd};
use std::time::{Duration, Instant};

use nix::libc;
use nix::sys::timerfd::{ClockId, Expiration, TimerFd, TimerFlags, TimerSetTimeFlags};
use tokio::io::Interest;
use tokio::io::unix::AsyncFd;

/// The shortest time slice that Linux grants. Since 6.12, a shorter slice is served sooner.
const SLICE_NS: u64 = 100_000;
const NICE: i32 = -15;

/// Asks the scheduler to run this thread ahead of others, as far as the user may. What it starts
/// does not inherit that.
#[allow(unsafe_code)]
pub fn hurry() {
    // SAFETY: the call takes no pointer.
    let own: i32 = unsafe { libc::getpriority(libc::PRIO_PROCESS, 0) };
    for nice in [NICE.min(own), own] {
        let wish = libc::sched_attr {
            size: size_of::<libc::sched_attr>() as u32,
            sched_policy: libc::SCHED_OTHER as u32,
            sched_flags: libc::SCHED_FLAG_RESET_ON_FORK as u64,
            sched_nice: nice,
            sched_priority: 0,
            sched_runtime: SLICE_NS,
            sched_deadline: 0,
            sched_period: 0,
        };
        // SAFETY: the kernel reads one `sched_attr`, which outlives the call.
        if unsafe { libc::syscall(libc::SYS_sched_setattr, 0, &raw const wish, 0) } == 0 {
            return;
        }
    }
}

/// Makes this thread, and what it starts, run whenever it can, before any ordinary thread.
pub(crate) fn take_precedence() -> io::Result<()> {
    make_real_time(0, 1)
}

/// Only for a virtual machine of our own. Linux leaves packets to ksoftirqd now and then. Behind the harness on one core,
/// that would hold up the stack's answers to a burst of ACKs, and so change them.
pub(crate) fn put_packets_first() -> io::Result<()> {
    let is_softirq = |entry: &DirEntry| {
        fs::read(entry.path().join("comm")).is_ok_and(|name| name.starts_with(b"ksoftirqd/"))
    };
    let threads = fs::read_dir("/proc")?.flatten().filter(is_softirq);
    threads
        .filter_map(|entry| entry.file_name().to_str()?.parse().ok())
        .try_for_each(|id| make_real_time(id, 2))
}

#[allow(unsafe_code)]
fn make_real_time(thread: libc::pid_t, priority: u32) -> io::Result<()> {
    let wish = libc::sched_attr {
        size: size_of::<libc::sched_attr>() as u32,
        sched_policy: libc::SCHED_RR as u32,
        sched_flags: 0,
        sched_nice: 0,
        sched_priority: priority,
        sched_runtime: 0,
        sched_deadline: 0,
        sched_period: 0,
    };
    // SAFETY: the kernel reads one `sched_attr`, which outlives the call.
    let status: libc::c_long = unsafe { libc::syscall(libc::SYS_sched_setattr, thread, &raw const wish, 0) };
    Ok(nix::errno::Errno::result(status).map(drop)?)
}

/// A timer of the kernel's. tokio's own rounds up to whole milliseconds, twice.
#[derive(Debug)]
pub struct Alarm(AsyncFd<Timer>);

#[derive(Debug)]
struct Timer(TimerFd);

impl AsRawFd for Timer {
    fn as_raw_fd(&self) -> RawFd {
        self.0.as_fd().as_raw_fd()
    }
}

impl Alarm {
    /// Registers a timer with the current tokio runtime.
    #[allow(unsafe_code)]
    pub fn new() -> io::Result<Self> {
        let flags = TimerFlags::TFD_NONBLOCK | TimerFlags::TFD_CLOEXEC;
        let timer = Timer(TimerFd::new(ClockId::CLOCK_MONOTONIC, flags)?);
        // SAFETY: the timer owns its descriptor, and never closes or replaces it while it lives.
        Ok(Self(unsafe { AsyncFd::register_with_interest(timer, Interest::READABLE) }?))
    }

    /// Returns at `time`, or sooner if an earlier wait was given up just as it ended.
    pub async fn wait_until(&self, time: Instant) -> io::Result<()> {
        // Zero would disarm it.
        let left: Duration = time.saturating_duration_since(Instant::now()).max(Duration::from_nanos(1));
        self.0.get_ref().0.set(Expiration::OneShot(left.into()), TimerSetTimeFlags::empty())?;
        self.0.readable().await?.clear_ready();
        Ok(())
    }
}
