//! Ctrl-C and SIGTERM. At any moment they end the program with 130, and leave no process or partial file.

use std::io;
use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::SeqCst;
use std::sync::{Arc, LazyLock, Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::Duration;

use rexmit_namespaces::leftovers;
use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::{flag, low_level};

/// As a shell reports a program that Ctrl-C ended.
const EXIT_STATUS: i32 = 130;

/// `timeout` and CI systems signal both the program and its group, which is to count as once.
const GRACE: Duration = Duration::from_millis(500);
const POLL: Duration = Duration::from_millis(20);

/// While there is nothing to clean up, the signal's handler ends the program.
static AT_ONCE: LazyLock<Arc<AtomicBool>> = LazyLock::new(|| Arc::new(true.into()));
/// It is cleared after the grace, so that a second signal shows.
static SIGNALLED: LazyLock<Arc<AtomicBool>> = LazyLock::new(Arc::default);
static ASKED: AtomicBool = AtomicBool::new(false);
static SAVING: AtomicBool = AtomicBool::new(false);
static LEAVING: AtomicBool = AtomicBool::new(false);
/// Whoever ends the program holds it. It is true once the work is done, and a signal comes too late.
static DONE: Mutex<bool> = Mutex::new(false);

pub(crate) fn catch() -> io::Result<()> {
    for signal in [SIGINT, SIGTERM] {
        flag::register_conditional_shutdown(signal, EXIT_STATUS, Arc::clone(&AT_ONCE))?;
        flag::register(signal, Arc::clone(&SIGNALLED))?;
    }
    Ok(())
}

pub(crate) fn is_asked() -> bool {
    SIGNALLED.load(SeqCst) || ASKED.load(SeqCst)
}

/// For work that starts processes before there may be a second thread. It must return once `is_asked`.
pub(crate) fn defer<T>(work: impl FnOnce() -> T) -> T {
    let at_once: bool = AT_ONCE.swap(false, SeqCst);
    let result: T = work();
    if is_asked() {
        leave();
    }
    AT_ONCE.store(at_once, SeqCst);
    result
}

/// From now on there may be something to clean up, which takes a thread.
pub(crate) fn watch() -> io::Result<()> {
    let wait_until = |is_due: &dyn Fn() -> bool| {
        while !is_due() {
            thread::sleep(POLL);
        }
    };
    let watch = move || {
        wait_until(&is_asked);
        ASKED.store(true, SeqCst);
        if SAVING.load(SeqCst) {
            thread::sleep(GRACE);
            SIGNALLED.store(false, SeqCst);
            wait_until(&|| SIGNALLED.load(SeqCst) || !SAVING.load(SeqCst));
        }
        leave();
    };
    if AT_ONCE.swap(false, SeqCst) { thread::Builder::new().spawn(watch).map(drop) } else { Ok(()) }
}

/// While `work` runs, a first signal only asks it to save what it has and [`leave`].
pub(crate) fn save_first<T>(work: impl FnOnce() -> T) -> T {
    SAVING.store(true, SeqCst);
    let result: T = work();
    SAVING.store(false, SeqCst);
    result
}

/// The command's last step. Either a signal prevents it, or no signal counts any more.
pub(crate) fn conclude<T>(step: impl FnOnce() -> T) -> T {
    if is_asked() {
        leave();
    }
    *done() = true;
    step()
}

/// Ends the program, unless it has concluded.
pub(crate) fn leave() {
    let done: MutexGuard<bool> = done();
    if !*done {
        LEAVING.store(true, SeqCst);
        rexmit_reports::stop_writing();
        leftovers::sweep();
        low_level::exit(EXIT_STATUS);
    }
}

/// What a command finds after its processes were ended is no result, and must not be shown.
pub(crate) fn stop_if_leaving() {
    if LEAVING.load(SeqCst) {
        leave();
    }
}

fn done() -> MutexGuard<'static, bool> {
    DONE.lock().unwrap_or_else(PoisonError::into_inner)
}
