//! The rexmit testbed: network namespaces, veth pairs and timestamped packet sockets.
//!
//! This crate knows nothing of TCP. Call [`Sandbox::enter`] before the first thread starts,
//! then [`Sandbox::testbed`] once for each pair of hosts.

mod error;
mod netlink;
mod offload;
mod port;
mod sandbox;
mod sockopt;
pub mod sysctl;
mod testbed;

pub use error::Error;
pub use port::{Frame, Port};
pub use sandbox::{Sandbox, raise_file_limit};
pub use sockopt::socket_option;
pub use testbed::{Host, Plan};
