//! Ctrl-C and SIGTERM, for commands that have something to save.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, LazyLock};

use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::flag;

/// As a shell reports a program that Ctrl-C ended.
pub(crate) const EXIT_STATUS: u8 = 130;

static ASKED: LazyLock<Arc<AtomicBool>> = LazyLock::new(Arc::default);

/// From now on, the first signal only asks the program to stop. A second one ends it.
pub(crate) fn catch() -> std::io::Result<()> {
    [SIGINT, SIGTERM].into_iter().try_for_each(|signal| {
        flag::register_conditional_default(signal, Arc::clone(&ASKED))?;
        flag::register(signal, Arc::clone(&ASKED)).map(drop)
    })
}

pub(crate) fn is_asked() -> bool {
    ASKED.load(Ordering::Relaxed)
}
