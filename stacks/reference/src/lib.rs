//! The reference sender: a TCP without I/O that has every mechanism of the rexmit suite, and
//! faults that can be planted in each.
//!
//! It exists to show that each case can pass and can fail, so it shares no code with the harness.
//! A mechanism is a type in `timers`, `recovery`, `responses` or `detectors`. It works on the `tcb`
//! below it, and the `sender` above it says when. Its faults are in the `faults.rs` beside it.

mod catalogue;
mod config;
mod connection;
mod detectors;
mod fault;
mod icmp;
mod input;
mod mechanism;
mod output;
mod packet;
mod receiver;
mod recovery;
mod responses;
mod rulebook;
mod sender;
mod tcb;
mod text;
mod timers;

pub use catalogue::faults;
pub use config::Config;
pub use fault::Fault;
pub use sender::Sender;
