//! How a stack sends, in the ways that the texts leave open. Cases are fitted to it.

use std::time::Duration;

use serde::{Deserialize, Serialize};

/// The default is a sender that fills the peer's MSS and window at once.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Habits {
    /// The payload of its full segments, if that is not what the MSS leaves room for.
    pub segment: Option<i64>,
    /// The most bytes that it keeps in flight, if that is less than the peer's window.
    pub capacity: Option<i64>,
    /// If it paces: the gap that it leaves between segments even in a large window.
    pub pace: Option<Duration>,
    /// Whether its slow start adds far less than a segment for each ACK.
    pub grows_slowly: bool,
    /// Whether it sends tail loss probes on a connection without SACK.
    pub probes_without_sack: bool,
    /// Whether a setting or a claim gives it a congestion control other than Reno and CUBIC (RFC 9293, 3.8.2).
    pub other_control: bool,
}
