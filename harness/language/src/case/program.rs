//! The steps of a checked case. Loops, branches and blocks have become jumps.

use rexmit_packets::trace::Cause;
use rexmit_packets::wire::Icmp;
use rexmit_reports::Source;

use super::{Header, HostChange, LinkChange, Name, Returned, SocketOption, Syscall};
use crate::case::{Direction, ReceiverConfig};
use crate::expr::{Expr, Slot};
use crate::input::Place;

#[derive(Clone, Debug)]
pub struct Step {
    pub op: Op,
    pub place: Place,
    /// The case's own `use` step, if this step belongs to a block.
    pub used_at: Option<Place>,
    /// If it can break a rule.
    pub name: Option<Box<Name>>,
}

impl Step {
    pub fn source(&self) -> Source {
        Source { used_at: self.used_at.as_ref().map(|place| Box::new(place.source())), ..self.place.source() }
    }
}

#[derive(Clone, Debug)]
pub enum Op {
    /// Does something to the stack, and may collect what that releases.
    Act {
        action: Action,
        when: When,
        released: Option<Slot>,
    },
    Expect(Box<Expect>),
    /// Lets time pass until `end`, or until the condition holds, which it then must by `end`.
    Wait {
        end: When,
        until: Option<(Expr, Miss)>,
        name: Option<Slot>,
    },
    Silence {
        end: When,
        of: Noise,
        miss: Miss,
    },
    /// Waits for an error to reach the application. `None` takes any.
    Error {
        end: When,
        is: Option<Failure>,
        name: Option<Slot>,
        miss: Miss,
    },
    Check {
        that: Expr,
        clause: Option<String>,
        what: Option<String>,
        /// The mechanisms that lift the rule.
        unless: Vec<String>,
        fatal: bool,
    },
    /// `applies_if`, `possible_if` and `assume`.
    Require {
        that: Expr,
        reason: Option<String>,
        miss: Miss,
    },
    Set(Slot, Expr),
    Measure(String, Expr),
    Mark,
    /// Waits for the end of the stack's reaction.
    Settle,
    Receiver(Option<ReceiverConfig>),
    Link(LinkChange),
    Hiccup {
        length: Expr,
        directions: Vec<Direction>,
        packets: Option<Expr>,
    },
    Lose {
        range: Expr,
        times: Expr,
    },
    Jump(usize),
    JumpUnless(Expr, usize),
}

#[derive(Clone, Debug)]
pub enum Action {
    Call(Call<Expr>),
    TcpInfo(Slot),
    SetOption(SocketOption, i32),
    Syscall(Syscall, Returned),
    Host(HostChange),
    Inject(Box<Header>, Option<Slot>),
    Icmp(Box<IcmpError>),
}

#[derive(Clone, Debug)]
pub struct IcmpError {
    pub kind: Icmp,
    pub mtu: Option<Expr>,
    pub about: Option<Expr>,
    pub seq: Option<Expr>,
}

/// What the application is told when its connection fails.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Failure {
    Timeout,
    Reset,
    Refused,
    Unreachable,
    Other,
}

impl Failure {
    /// As in cases and in the adapter protocol.
    pub const NAMES: [(&str, Self); 5] = [
        ("timeout", Self::Timeout),
        ("reset", Self::Reset),
        ("refused", Self::Refused),
        ("unreachable", Self::Unreachable),
        ("other", Self::Other),
    ];

    pub fn name(self) -> &'static str {
        Self::NAMES.iter().find(|(_, failure)| *failure == self).map_or("", |(name, _)| name)
    }

    pub fn named(word: &str) -> Self {
        Self::NAMES.iter().find(|(name, _)| *name == word).map_or(Self::Other, |(_, failure)| *failure)
    }
}

/// An application call, with its size as an expression or as a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Call<Size> {
    Connect,
    Listen,
    Write(Size),
    Read(Size),
    /// Ends the sending side: a FIN follows the data.
    Close,
}

impl<Size> Call<Size> {
    pub fn name(&self) -> &'static str {
        match self {
            Self::Connect => "connect",
            Self::Listen => "listen",
            Self::Write(_) => "write",
            Self::Read(_) => "read",
            Self::Close => "close",
        }
    }
}

#[derive(Clone, Debug)]
pub enum When {
    Now,
    /// Counted from the previous step.
    After(Expr),
    /// A time of the trace, or now if that has passed.
    At(Expr),
}

#[derive(Clone, Debug)]
pub struct Expect {
    pub wanted: Wanted,
    pub header: Header,
    pub cause: Option<Cause>,
    /// A condition on the candidate packet, which the slot holds.
    pub filter: Option<(Slot, Expr)>,
    /// Whether the stack's very next packet must match.
    pub next: bool,
    /// When it is due, and how much later it may be. `within` counts from there.
    pub due: Option<(When, Option<Expr>)>,
    pub within: Expr,
    pub name: Option<Slot>,
    pub miss: Miss,
}

/// How much an `expect` waits for.
#[derive(Clone, Debug)]
pub enum Wanted {
    Packets(Expr),
    /// This much data that was not sent before.
    New(Expr),
    /// Retransmissions that cover this range.
    Retransmit(Expr),
    /// Any transmissions that cover this range.
    Range(Expr),
}

/// What breaks a silence.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Noise {
    Anything,
    Data,
    NewData,
    Retransmissions,
    /// An error that reaches the application.
    Errors,
}

/// What it means when something expected does not happen.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Miss {
    /// A broken rule, with its clause if it has one.
    Fail(Option<String>),
    Inconclusive,
    Unsupported,
    Unable,
    Continue,
}
