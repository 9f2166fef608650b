//! The right to build network namespaces. They have no names, and so die with the process.

use std::fs;

use netns_rs::NetNs;
use nix::sched::{CloneFlags, unshare};
use nix::sys::resource::{Resource, getrlimit, setrlimit};
use nix::unistd::{getegid, geteuid};

use crate::error::{Doing, Error};
use crate::privilege;

const NETWORK_NAMESPACES: &str = "the kernel needs CONFIG_NET_NS, and the setting \
    user.max_net_namespaces must allow two for each case that runs at once (see --jobs)";

/// Proof that this process may build namespaces, and that they cannot outlive it.
#[derive(Clone, Copy, Debug)]
pub struct Sandbox {
    unprivileged: bool,
}

impl Sandbox {
    /// Moves the process into a user namespace if it lacks the privilege. The kernel allows that only
    /// while there is one thread.
    pub fn enter() -> Result<Self, Error> {
        let unprivileged = !privilege::is_held();
        if unprivileged {
            become_root_of_own_namespace().map_err(|e| e.with_remedy(privilege::remedy()))?;
        }
        Ok(Self { unprivileged })
    }

    /// Whether the privilege comes from a user namespace.
    pub fn is_unprivileged(self) -> bool {
        self.unprivileged
    }

    /// Runs `work` on a thread inside a fresh, empty network namespace.
    pub fn in_fresh_namespace<T: Send>(
        self,
        work: impl FnOnce() -> Result<T, Error> + Send,
    ) -> Result<T, Error> {
        let namespace = self.namespace()?;
        on_own_thread(|| {
            namespace.enter()?;
            work()
        })
    }

    pub(crate) fn namespace(self) -> Result<Namespace, Error> {
        const ACTION: &str = "create a network namespace";
        on_own_thread(|| {
            unshare(CloneFlags::CLONE_NEWNET).doing(ACTION).map_err(|e| e.for_lack_of(NETWORK_NAMESPACES))?;
            netns_rs::get_from_current_thread().map(Namespace).doing(ACTION)
        })
    }
}

/// A nameless network namespace.
#[derive(Debug)]
pub(crate) struct Namespace(NetNs);

impl Namespace {
    pub(crate) fn enter(&self) -> Result<(), Error> {
        self.0.enter().doing("enter a network namespace")
    }

    pub(crate) fn file(&self) -> &fs::File {
        self.0.file()
    }
}

/// An ordinary user's thread cannot return to the host's network, so visits use a thread that ends.
pub(crate) fn on_own_thread<T: Send>(work: impl FnOnce() -> Result<T, Error> + Send) -> Result<T, Error> {
    std::thread::scope(|scope| {
        std::thread::Builder::new()
            .spawn_scoped(scope, work)
            .doing("start a thread")?
            .join()
            .unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    })
}

/// Raises the soft limit on open files to the hard one, and returns the limit now in force.
pub fn raise_file_limit() -> u64 {
    match getrlimit(Resource::RLIMIT_NOFILE) {
        Ok((_, hard)) if setrlimit(Resource::RLIMIT_NOFILE, hard, hard).is_ok() => hard,
        Ok((soft, _)) => soft,
        Err(_) => 1024,
    }
}

fn become_root_of_own_namespace() -> Result<(), Error> {
    let (uid, gid) = (geteuid(), getegid());
    unshare(CloneFlags::CLONE_NEWUSER).doing("create a user namespace")?;
    fs::write("/proc/self/setgroups", "deny")
        .and_then(|()| fs::write("/proc/self/uid_map", format!("0 {uid} 1")))
        .and_then(|()| fs::write("/proc/self/gid_map", format!("0 {gid} 1")))
        .doing("map the user into its namespace")
}
