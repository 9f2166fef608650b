//! The rexmit testbed: network namespaces, veth pairs, netem, timestamped packet sockets and a
//! virtual machine.
//!
//! This crate knows nothing of TCP. Call [`Sandbox::enter`] before the first thread starts,
//! then [`Sandbox::testbed`] once for each pair of hosts, or [`Sandbox::enclosure`] for another program.

mod adjustment;
mod child;
mod enclosure;
mod error;
pub mod leftovers;
mod netem;
mod netlink;
mod offload;
mod port;
mod privilege;
mod promptness;
mod sandbox;
mod sockopt;
pub mod sysctl;
mod testbed;
pub mod vm;

pub use adjustment::Adjustment;
pub use child::TiedChild;
pub use enclosure::{Enclosure, LAUNCH_COMMAND, Wiring, launch};
pub use error::Error;
pub use netem::Netem;
pub use port::{Frame, Lane, Port};
pub use promptness::{Alarm, hurry};
pub use sandbox::{Sandbox, raise_file_limit};
pub use sockopt::{set_socket_option, socket_option};
pub use testbed::{Host, Plan};
