//! Units, constants, and the variables that describe the connection at the current step.

use rexmit_packets::trace::Side;
use rexmit_packets::units::{Bytes, Seq};

use super::{Env, Type, Value};

/// RFC 7323, 2.3.
const LARGEST_WINDOW: i64 = 1 << 30;

/// Name, type, and size in the type's base unit. `mss` is a unit too, but not a fixed one.
pub(super) const UNITS: [(&str, Type, f64); 17] = [
    ("us", Type::Time, 1e3),
    ("ms", Type::Time, 1e6),
    ("s", Type::Time, 1e9),
    ("min", Type::Time, 60e9),
    ("B", Type::Bytes, 1.0),
    ("byte", Type::Bytes, 1.0),
    ("bytes", Type::Bytes, 1.0),
    ("kB", Type::Bytes, 1e3),
    ("KB", Type::Bytes, 1e3),
    ("KiB", Type::Bytes, 1024.0),
    ("MB", Type::Bytes, 1e6),
    ("MiB", Type::Bytes, 1024.0 * 1024.0),
    ("bit/s", Type::Rate, 0.125),
    ("kbit/s", Type::Rate, 125.0),
    ("Mbit/s", Type::Rate, 125e3),
    ("Gbit/s", Type::Rate, 125e6),
    ("%", Type::Number, 0.01),
];

pub(super) const CONSTANTS: [(&str, Type, f64); 10] = [
    ("true", Type::Truth, 1.0),
    ("false", Type::Truth, 0.0),
    ("on", Type::Truth, 1.0),
    ("off", Type::Truth, 0.0),
    ("yes", Type::Truth, 1.0),
    ("no", Type::Truth, 0.0),
    ("not_ect", Type::Number, 0.0),
    ("ect1", Type::Number, 1.0),
    ("ect0", Type::Number, 2.0),
    ("ce", Type::Number, 3.0),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Variable {
    Now,
    Mss,
    Tick,
    Reaction,
    Offloaded,
    Paces,
    GrowsSlowly,
    OtherControl,
    Capacity,
    SndUna,
    SndMax,
    PeerNxt,
    Flight,
    Unsent,
    Sent,
    Arrived,
    CanConnect,
    Lockstep,
    UsesSack,
    UsesTimestamps,
    UsesEcn,
}

pub const VARIABLES: [(&str, Variable, Type); 21] = [
    ("now", Variable::Now, Type::Time),
    ("mss", Variable::Mss, Type::Bytes),
    ("tick", Variable::Tick, Type::Time),
    ("reaction", Variable::Reaction, Type::Time),
    ("offloaded", Variable::Offloaded, Type::Truth),
    ("paces", Variable::Paces, Type::Truth),
    ("grows_slowly", Variable::GrowsSlowly, Type::Truth),
    ("other_control", Variable::OtherControl, Type::Truth),
    ("capacity", Variable::Capacity, Type::Bytes),
    ("snd_una", Variable::SndUna, Type::Seq),
    ("snd_max", Variable::SndMax, Type::Seq),
    ("peer_nxt", Variable::PeerNxt, Type::Seq),
    ("flight", Variable::Flight, Type::Bytes),
    ("unsent", Variable::Unsent, Type::Bytes),
    ("sent", Variable::Sent, Type::Packets),
    ("arrived", Variable::Arrived, Type::Packets),
    ("can_connect", Variable::CanConnect, Type::Truth),
    ("lockstep", Variable::Lockstep, Type::Truth),
    ("uses_sack", Variable::UsesSack, Type::Truth),
    ("uses_timestamps", Variable::UsesTimestamps, Type::Truth),
    ("uses_ecn", Variable::UsesEcn, Type::Truth),
];

impl Variable {
    pub(super) fn value(self, env: &Env) -> Value {
        let trace = env.trace;
        let since_mark = |side: Side| {
            env.visit(trace.packets.len() - env.marked_packet);
            Value::Packets(
                (env.marked_packet..trace.packets.len())
                    .filter(|at| trace.packets[*at].from == side)
                    .collect(),
            )
        };
        match self {
            Self::Now => env.now.into(),
            Self::Mss => env.mss.into(),
            Self::Tick => trace.timing.tick.into(),
            Self::Reaction => trace.timing.reaction.into(),
            Self::Offloaded => trace.offloaded.into(),
            Self::Paces => trace.habits.pace.is_some().into(),
            Self::GrowsSlowly => trace.habits.grows_slowly.into(),
            Self::OtherControl => trace.habits.other_control.into(),
            Self::Capacity => Bytes(trace.habits.capacity.unwrap_or(LARGEST_WINDOW)).into(),
            Self::SndUna => trace.snd_una.into(),
            Self::SndMax => trace.snd_max.into(),
            Self::PeerNxt => trace.peer_nxt.into(),
            Self::Flight => (trace.snd_max - trace.snd_una).into(),
            Self::Unsent => (Seq(1) + env.written - trace.snd_max.max(Seq(1))).max(Bytes(0)).into(),
            Self::Sent => since_mark(Side::Stack),
            Self::Arrived => since_mark(Side::Peer),
            Self::CanConnect => env.can_connect.into(),
            Self::Lockstep => env.lockstep.into(),
            Self::UsesSack => trace.uses_sack().into(),
            Self::UsesTimestamps => trace.uses_timestamps().into(),
            Self::UsesEcn => trace.uses_ecn().into(),
        }
    }
}
