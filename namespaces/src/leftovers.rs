//! What a program that is ended early must not leave behind: its descendants, and files that are not whole.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError, RwLock};
use std::time::{Duration, Instant};
use std::{fs, thread};

use nix::sys::prctl::set_child_subreaper;
use nix::sys::signal::{Signal, kill, killpg};
use nix::unistd::{Pid, getpgid, getpgrp, getpid};

/// How long processes get to go after each signal. `make` needs a moment to delete a half-written file.
const GRACE: Duration = Duration::from_secs(1);
/// Bounds a look at a process that forks without end.
const MOST_PROCESSES: usize = 4096;

/// A sweep takes it for good.
static OPEN: RwLock<()> = RwLock::new(());
static PARTIAL: Mutex<BTreeSet<PathBuf>> = Mutex::new(BTreeSet::new());

/// Does this wholly before a sweep, or never. Calls must not nest.
pub fn before_any_sweep<T>(work: impl FnOnce() -> T) -> T {
    let _open = OPEN.read().unwrap_or_else(PoisonError::into_inner);
    work()
}

/// A file or folder that a sweep removes, as long as this lives.
#[derive(Debug)]
pub struct Partial(PathBuf);

impl Partial {
    pub fn new(path: &Path) -> Self {
        partial().insert(path.to_owned());
        Self(path.to_owned())
    }
}

impl Drop for Partial {
    fn drop(&mut self) {
        partial().remove(&self.0);
    }
}

fn partial() -> MutexGuard<'static, BTreeSet<PathBuf>> {
    PARTIAL.lock().unwrap_or_else(PoisonError::into_inner)
}

/// While it is on, a descendant whose parent ends stays a descendant, and so within a sweep's reach.
pub fn adopt_orphans(on: bool) {
    let _ = set_child_subreaper(on);
}

/// Ends every descendant, and removes each [`Partial`]. No further one can start, so the program must then exit.
pub fn sweep() {
    std::mem::forget(OPEN.write().unwrap_or_else(PoisonError::into_inner));
    adopt_orphans(true);
    // A group also has the orphans that have left the tree.
    let groups: BTreeSet<Pid> = descendants().into_iter().flat_map(|id| getpgid(Some(id))).collect();
    let groups = || groups.iter().filter(|group| **group != getpgrp());
    for signal in [Signal::SIGTERM, Signal::SIGKILL] {
        groups().for_each(|group| _ = killpg(*group, signal));
        let (start, mut told) = (Instant::now(), BTreeSet::<Pid>::new());
        while start.elapsed() < GRACE {
            let alive: Vec<Pid> = descendants();
            alive.iter().filter(|id| told.insert(**id)).for_each(|id| _ = kill(*id, signal));
            if alive.is_empty() {
                break;
            }
            thread::sleep(Duration::from_millis(5));
        }
    }
    for path in partial().iter() {
        let _ = fs::remove_file(path).or_else(|_| fs::remove_dir_all(path));
    }
}

/// Those that have not ended.
fn descendants() -> Vec<Pid> {
    let processes = fs::read_dir("/proc").into_iter().flatten().flatten().filter_map(|entry| {
        let id = Pid::from_raw(entry.file_name().to_str()?.parse().ok()?);
        let stat = String::from_utf8_lossy(&fs::read(entry.path().join("stat")).ok()?).into_owned();
        let mut fields = stat.rsplit_once(')')?.1.split_whitespace();
        let is_alive = fields.next()? != "Z";
        is_alive.then_some((id, Pid::from_raw(fields.next()?.parse().ok()?)))
    });
    let processes: Vec<(Pid, Pid)> = processes.collect();
    let (mut found, mut next) = (vec![getpid()], 0);
    while let Some(parent) = found.get(next).copied().filter(|_| next < MOST_PROCESSES) {
        found.extend(processes.iter().filter(|(_, own)| *own == parent).map(|(id, _)| *id));
        next += 1;
    }
    found.split_off(1)
}
