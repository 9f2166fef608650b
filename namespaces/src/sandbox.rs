//! The private mount namespace that makes every later namespace die with the process.

use std::fs;
use std::path::PathBuf;
use std::sync::atomic::{AtomicU64, Ordering};

use netns_rs::{Env, NetNs};
use nix::mount::{MsFlags, mount};
use nix::sched::{CloneFlags, unshare};
use nix::sys::resource::{Resource, getrlimit, setrlimit};
use nix::unistd::{getegid, geteuid};

use crate::error::{Doing, Error};

/// netns-rs needs a folder for its bind mounts. A temporary one would outlive `kill -9`,
/// so a private tmpfs covers a folder that every Linux has and nothing here reads.
const PRIVATE_DIR: &str = "/proc/fs";

const USER_NAMESPACES: &str = "run as root, or allow user namespaces: the settings \
    user.max_user_namespaces > 0, kernel.unprivileged_userns_clone=1 (Debian) and \
    kernel.apparmor_restrict_unprivileged_userns=0 (Ubuntu). A container needs \
    `--cap-add SYS_ADMIN --cap-add NET_ADMIN --security-opt systempaths=unconfined`";

const NETWORK_NAMESPACES: &str = "the kernel needs CONFIG_NET_NS, and the setting \
    user.max_net_namespaces must allow two for each case that runs at once (see --jobs)";

/// Proof that this process may build namespaces, and that they cannot outlive it.
#[derive(Clone, Copy, Debug)]
pub struct Sandbox {
    unprivileged: bool,
}

impl Sandbox {
    /// Moves the process into a mount namespace of its own, and into a user namespace if it
    /// lacks the privilege. The kernel allows the latter only while there is one thread.
    pub fn enter() -> Result<Self, Error> {
        let unprivileged = unshare(CloneFlags::CLONE_NEWNS).is_err();
        if unprivileged {
            become_root_of_own_namespace().map_err(|e| e.with_remedy(USER_NAMESPACES))?;
        }
        let none: Option<&str> = None;
        mount(none, "/", none, MsFlags::MS_REC | MsFlags::MS_PRIVATE, none)
            .and_then(|()| mount(Some("rexmit"), PRIVATE_DIR, Some("tmpfs"), MsFlags::empty(), none))
            .doing("mount a private folder")
            .map_err(|e| e.with_remedy(USER_NAMESPACES))?;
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
        static NEXT: AtomicU64 = AtomicU64::new(0);
        let name = NEXT.fetch_add(1, Ordering::Relaxed).to_string();
        let named = NetNs::new_with_env(name, PrivateDir)
            .doing("create a network namespace")
            .map_err(|e| e.with_remedy(NETWORK_NAMESPACES))?;
        // Drop the name at once: from here on only open files and sockets keep it alive.
        let handle: Result<NetNs, Error> =
            netns_rs::get_from_path(named.path()).doing("open a network namespace");
        named.remove().doing("unmount a network namespace")?;
        handle.map(Namespace)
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
    unshare(CloneFlags::CLONE_NEWUSER | CloneFlags::CLONE_NEWNS).doing("create a user namespace")?;
    fs::write("/proc/self/setgroups", "deny")
        .and_then(|()| fs::write("/proc/self/uid_map", format!("0 {uid} 1")))
        .and_then(|()| fs::write("/proc/self/gid_map", format!("0 {gid} 1")))
        .doing("map the user into its namespace")
}

struct PrivateDir;

impl Env for PrivateDir {
    fn persist_dir(&self) -> PathBuf {
        PathBuf::from(PRIVATE_DIR)
    }

    // The default makes the folder a shared mount, which is the opposite of what is wanted.
    fn init(&self) -> netns_rs::Result<()> {
        Ok(())
    }
}
