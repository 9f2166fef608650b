//! The reference sender: a TCP without I/O that has every mechanism of the rexmit suite, and
//! faults that can be planted in each.
//!
//! It exists to show that each case can pass and can fail, so it shares no code with the harness.
//! A mechanism is one file in `recovery`, `timers`, `detectors` or `responses`, with its faults on top.

mod config;
mod connection;
mod detectors;
mod fault;
mod input;
mod mechanism;
mod output;
mod packet;
mod recovery;
mod responses;
mod scoreboard;
mod sender;
mod timers;

pub use config::Config;
pub use fault::{Fault, faults};
pub use sender::Sender;
