//! Packets that a TCP must ignore, apart from an ACK in reply.
//!
//! They look for what such a packet does to a timer or a count in each state. Whether a stack believes
//! its ACK or its window is the same in all states, and has cases of its own.

use std::time::Duration;

use rexmit_packets::trace::{Packet, Reception, Side, Trace};
use rexmit_packets::units::{Bytes, Seq};
use rexmit_packets::wire::{self, Flags, Segment, TcpOption};

use super::Change;

pub(super) const CORRUPT: &str = "rfc9293/3.1-corrupt";
pub(super) const OUTSIDE: &str = "rfc9293/3.10.7.4-sequence";
pub(super) const UNSENT: &str = "rfc9293/3.10.7.4-ack";
pub(super) const OLD: &str = "rfc9293/3.10.7.4-old-ack";

/// The last so many pauses of a trace get noise.
const MOST_PAUSES: usize = 24;
/// Beyond any window that scaling allows.
const FAR: u32 = 3 << 29;
/// A stack may count from the last packet of any kind when it gives up (RFC 9293, 3.8.3).
const BEFORE_GIVING_UP: Duration = Duration::from_secs(30);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Noise {
    Corrupt,
    Outside,
    Reset,
    Unsent,
    Old,
}

/// A packet that the case does not see.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Stray {
    pub time: Duration,
    pub bytes: Vec<u8>,
}

impl Noise {
    pub(super) fn clause(self) -> &'static str {
        match self {
            Self::Corrupt => CORRUPT,
            Self::Outside | Self::Reset => OUTSIDE,
            Self::Unsent => UNSENT,
            Self::Old => OLD,
        }
    }

    pub fn event(self) -> &'static str {
        match self {
            Self::Corrupt => "an ACK with a wrong checksum arrives",
            Self::Outside => "an ACK from outside its window arrives",
            Self::Reset => "a reset from outside its window arrives",
            Self::Unsent => "an ACK of unsent data arrives",
            Self::Old => "an old ACK arrives",
        }
    }

    /// Made from the peer's `last` packet, when the flight ends at `snd_max`.
    fn segment(self, last: &Packet, snd_max: Seq, trace: &Trace) -> Segment {
        let next: u32 = last.segment.seq.wrapping_add((last.span.end - last.span.start).0 as u32);
        let ack = |seq: Seq| trace.stack_seq_to_wire(seq);
        let options =
            last.segment.options.iter().filter(|option| matches!(option, TcpOption::Timestamps(..)));
        let window = (last.window.0 >> trace.window_shift(Side::Peer)) as u16;
        let plain = Segment {
            seq: next,
            flags: Flags::ACK,
            len: 0,
            ecn: 0,
            window,
            options: options.cloned().collect(),
            ..last.segment.clone()
        };
        match self {
            Self::Corrupt => Segment { ack: ack(snd_max), bad_checksum: true, ..plain },
            Self::Outside => Segment { seq: next.wrapping_add(FAR), ..plain },
            Self::Reset => Segment { seq: next.wrapping_add(FAR), flags: Flags::RST, ack: 0, ..plain },
            Self::Unsent => Segment { ack: ack(snd_max).wrapping_add(FAR), ..plain },
            Self::Old => Segment { ack: ack(last.snd_una + Bytes(-1)), ..plain },
        }
    }
}

/// In the middle of each pause with data outstanding, where a timer that they restart or stop will show.
pub(super) fn plan(trace: &Trace, end: Duration) -> Vec<Change> {
    let mut heard: Option<&Packet> = None;
    let mut is_ack_owed = false;
    let mut pauses = Vec::<(Duration, &Packet, Seq)>::new();
    let ends = trace.packets.iter().skip(1).map(|packet| packet.time).chain([end]);
    for (packet, until) in trace.packets.iter().zip(ends) {
        if packet.from == Side::Peer {
            heard =
                Some(packet).filter(|packet| packet.reception == Reception::Accepted && packet.ack.is_some());
        }
        is_ack_owed = packet.from == Side::Peer && (is_ack_owed || !packet.span.is_empty());
        let half: Duration = until.saturating_sub(packet.time) / 2;
        let time = Duration::from_micros((packet.time + half).as_micros() as u64);
        // A window probe, a delayed ACK or a pacer may take any packet for a cue.
        let is_calm = half > 2 * (trace.reaction() + trace.timing.tick) && !is_ack_owed;
        let is_waiting = |last: &&Packet| {
            let is_open = last.snd_una + last.window >= packet.snd_max && last.snd_una > Seq(0);
            is_open && packet.snd_una < packet.snd_max && time < last.time + BEFORE_GIVING_UP
        };
        pauses.extend(heard.filter(|_| is_calm).filter(is_waiting).map(|last| (time, last, packet.snd_max)));
    }
    pauses.drain(..pauses.len().saturating_sub(MOST_PAUSES));
    let change = |kind: Noise| {
        let stray = |(time, last, snd_max): &(Duration, &Packet, Seq)| {
            Some(Stray { time: *time, bytes: wire::encode(&kind.segment(last, *snd_max, trace), &[]).ok()? })
        };
        Change::Noise(kind, pauses.iter().filter_map(stray).collect())
    };
    let kinds = [Noise::Corrupt, Noise::Outside, Noise::Reset, Noise::Unsent, Noise::Old];
    kinds.into_iter().filter(|_| !pauses.is_empty()).map(change).collect()
}

/// Whether the `first` difference is no fault. `theirs` is the twin's packet there.
pub(super) fn excuses(changes: &[Change], first: &Packet, theirs: Option<&Packet>, twin: &Trace) -> bool {
    let mut strays = changes.iter().flat_map(|change| match change {
        Change::Noise(_, strays) => strays.as_slice(),
        _ => &[],
    });
    let Some(stray) = strays.rfind(|stray| stray.time <= first.time) else { return false };
    // Along with its ACK, a stack may send what it was free to send anyway.
    let is_along = theirs.is_some_and(|sent| {
        sent.from == Side::Stack && sent.time <= stray.time + twin.reaction() && !sent.has(Flags::RST)
    });
    is_along || first.time > stray.time + 2 * BEFORE_GIVING_UP
}
