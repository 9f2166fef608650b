//! The case language: from a YAML file to a checked, flat program.

mod actions;
mod assertions;
mod blocks;
mod compile;
mod draft;
mod header;
mod keys;
mod linux;
mod load;
mod names;
mod network;
mod params;
mod program;
mod schema;
mod scope;
mod surroundings;
mod syscall;

use std::time::Duration;

pub use blocks::Block;
pub use draft::Draft;
pub use header::Header;
pub use linux::{HostChange, ROUTE_METRICS, SOCKET_OPTIONS, SocketOption, is_namespace_setting};
pub use load::{Library, load, load_tree};
pub use names::{Name, OWN_CLAUSE};
pub use network::LinkChange;
pub use program::{Action, Call, Expect, Failure, IcmpError, Miss, Noise, Op, Step, Wanted, When};
pub use schema::schema;
pub use surroundings::{Direction, LinkConfig, PathConfig, PeerConfig, ReceiverConfig};
pub use syscall::{MESSAGE_FLAGS, Returned, Syscall, error_number};

use crate::input::Place;

/// The version of the case and block formats.
const FORMAT: u32 = 1;

/// One case file with one set of parameters, checked and ready to run.
#[derive(Clone, Debug)]
pub struct Case {
    pub id: String,
    pub params: Vec<(String, String)>,
    pub title: String,
    pub place: Place,
    pub slow: bool,
    /// How far injections may fall behind before the scenario is no longer the intended one.
    pub slack: Duration,
    pub peer: PeerConfig,
    pub socket: SocketConfig,
    /// Kernel settings, which make the case specific to Linux.
    pub settings: Vec<(String, String)>,
    pub mtu: u16,
    /// The size of the segments that an offload has joined into any larger injection.
    pub offload: Option<u16>,
    pub link: Option<LinkConfig>,
    pub monitors: Monitors,
    /// For a strict case, how far a packet may be from its time.
    pub strict: Option<Duration>,
    /// `None` leaves the IP version to the run.
    pub ipv6: Option<bool>,
    /// The optional mechanisms that must be present: one of each inner list.
    pub needs: Vec<Vec<String>>,
    /// The mechanism for which the case's checks are the evidence.
    pub detects: Option<String>,
    /// The clauses that its steps cite.
    pub clauses: Vec<String>,
    pub steps: Vec<Step>,
    pub slots: usize,
    /// The run without the trigger. Unless it gets to its end, the case's own checks say nothing.
    pub control: Option<Box<Case>>,
    pub is_control: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Monitors {
    Off,
    On,
    /// They give the verdict, and the case needs no check of its own.
    Alone,
}

/// What the case asks of the stack's socket.
#[derive(Clone, Debug, Default)]
pub struct SocketConfig {
    /// `None` leaves the stack's default.
    pub nagle: Option<bool>,
    pub congestion: Option<String>,
    pub isn: Option<u32>,
    pub first_tsval: Option<u32>,
}

impl SocketConfig {
    /// The numbers that the case wants the stack to start from, as an adapter's settings.
    pub fn origins(&self) -> Vec<(String, String)> {
        let chosen = [("isn", self.isn), ("first_tsval", self.first_tsval)].into_iter();
        chosen.filter_map(|(key, value)| Some((key.to_owned(), value?.to_string()))).collect()
    }
}

impl Case {
    /// The id with the parameters, as in `rfc4653/threshold[segments=12]`.
    pub fn name(&self) -> String {
        let params = self.params.iter().map(|(name, value)| format!("{name}={value}"));
        let params: Vec<String> = params.chain(self.is_control.then(|| "control".to_owned())).collect();
        if params.is_empty() { self.id.clone() } else { format!("{}[{}]", self.id, params.join(",")) }
    }

    pub fn and_control(self) -> impl Iterator<Item = Self> {
        self.control.as_deref().cloned().into_iter().chain([self])
    }

    /// Whether a step looks at the errors that reach the application.
    pub fn watches_errors(&self) -> bool {
        self.steps
            .iter()
            .any(|step| matches!(step.op, Op::Error { .. } | Op::Silence { of: Noise::Errors, .. }))
    }

    pub fn has_action(&self, test: impl Fn(&Action) -> bool) -> bool {
        self.steps.iter().any(|step| matches!(&step.op, Op::Act { action, .. } if test(action)))
    }

    pub fn uses_link(&self) -> bool {
        self.link.is_some()
            || self
                .steps
                .iter()
                .any(|step| matches!(step.op, Op::Link(_) | Op::Hiccup { .. } | Op::Lose { .. }))
    }
}

#[cfg(test)]
mod tests;
