//! Capture files: writing a trace as one, and reading the TCP segments of any.

mod connections;
mod framing;
mod read;
mod write;

pub(crate) use self::connections::{Connection, Connections, End};
pub(crate) use self::read::{Captured, Flaws, is_capture, read};
pub(crate) use self::write::{pcapng, pcapng_of};

#[cfg(test)]
mod tests;
