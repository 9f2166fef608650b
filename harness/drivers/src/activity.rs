//! What processes are doing, to tell one that waits for the machine from one that hangs.

use std::fs;
use std::path::{Path, PathBuf};
use std::time::Duration;

use nix::unistd::{SysconfVar, sysconf};

/// Bounds a look at a process that forks without end.
const MOST_PROCESSES: usize = 4096;

/// Of a process and its descendants. What `/proc` does not show counts as asleep.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Activity {
    /// The threads that run, or wait for a core or a disk.
    pub wanting: usize,
    /// The processor time so far.
    pub computed: Duration,
}

impl Activity {
    pub(crate) fn of(root: u32) -> Self {
        let (mut wanting, mut ticks) = (0, 0);
        let mut pending = vec![root];
        for _ in 0..MOST_PROCESSES {
            let Some(id) = pending.pop() else { break };
            let process = PathBuf::from(format!("/proc/{id}"));
            // Its own user and system time, and those of the children that it has waited for.
            ticks +=
                stat(&process).iter().skip(11).take(4).flat_map(|field| field.parse::<u64>()).sum::<u64>();
            for thread in fs::read_dir(process.join("task")).into_iter().flatten().flatten() {
                wanting += usize::from(
                    stat(&thread.path()).first().is_some_and(|state| state == "R" || state == "D"),
                );
                pending.extend(
                    read(&thread.path().join("children")).split_whitespace().flat_map(str::parse::<u32>),
                );
            }
        }
        let per_second: i64 = sysconf(SysconfVar::CLK_TCK).ok().flatten().unwrap_or(100);
        Self { wanting, computed: Duration::from_millis(ticks * 1000 / per_second.max(1).unsigned_abs()) }
    }
}

/// The share of a core that a thread gets on this machine now, at most 1.
pub(crate) fn share_of_a_core() -> f64 {
    let machine: String = read(Path::new("/proc/stat"));
    let cores: usize =
        machine.lines().filter(|line| line.starts_with("cpu") && !line.starts_with("cpu ")).count();
    let running: Option<f64> =
        machine.lines().find_map(|line| line.strip_prefix("procs_running ")?.parse().ok());
    running.map_or(1.0, |running| (cores.max(1) as f64 / running.max(1.0)).min(1.0))
}

/// The fields after a task's name, which may hold any byte. The procfs crate would add a tenth to a first build.
fn stat(task: &Path) -> Vec<String> {
    let line: String = read(&task.join("stat"));
    line.rsplit_once(')').map_or("", |(_, rest)| rest).split_whitespace().map(str::to_owned).collect()
}

fn read(path: &Path) -> String {
    String::from_utf8_lossy(&fs::read(path).unwrap_or_default()).into_owned()
}
