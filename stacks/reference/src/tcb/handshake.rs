//! What the handshake leaves behind.

use std::time::Duration;

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Handshake {
    pub passive: bool,
    /// When the latest SYN left.
    pub syn_sent: Duration,
    pub syn_timed_out: bool,
    pub syn_timed_out_again: bool,
}

/// The options that are offered until the peer's SYN has come, and agreed from then on.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Agreed {
    pub sack: bool,
    pub timestamps: bool,
    pub ecn: bool,
}
