use std::time::Duration;

use super::Cause;
use crate::units::{Bytes, Seq, Span};
use crate::wire::{Flags, Segment, TcpOption};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Stack,
    Peer,
}

/// What a stack makes of a packet from the peer.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Reception {
    #[default]
    Accepted,
    /// It is out of order, or fails PAWS. Some stacks read its ACK, and others do not.
    Doubtful,
    /// Its ACK is below an earlier one.
    Old,
    /// It is corrupt, lies far outside the window, or acknowledges what was never sent.
    Ignored,
}

/// An earlier copy of some data.
#[derive(Clone, Copy, Debug)]
pub struct Transmission {
    pub order: u64,
    pub time: Duration,
    pub tsval: Option<i64>,
    pub is_retransmission: bool,
}

/// What an ACK is the first to report. Of data that was resent, the latest copy counts.
#[derive(Clone, Copy, Debug, Default)]
pub struct News {
    /// How far it moves the cumulative ACK, and how much of all it reports that was not SACKed before.
    pub acked: Bytes,
    pub delivered: Bytes,
    /// Whether a SACK block adds to that.
    pub by_sack: bool,
    /// The first and the last to have been sent.
    pub oldest: Option<Transmission>,
    pub newest: Option<Transmission>,
    /// The longest RTT that any legal way of sampling could take from it.
    pub longest_sample: Duration,
}

/// A segment in the trace, with relative numbers.
#[derive(Clone, Debug)]
pub struct Packet {
    pub time: Duration,
    pub from: Side,
    /// The step that was running.
    pub step: usize,
    pub segment: Segment,
    /// The IP packet.
    pub bytes: Vec<u8>,
    /// The sequence space that it takes, SYN and FIN included.
    pub span: Span,
    pub ack: Option<Seq>,
    pub sack: Vec<Span>,
    /// After scaling.
    pub window: Bytes,
    /// TSval and TSecr.
    pub timestamps: Option<(i64, i64)>,
    /// The connection's state just after this packet.
    pub snd_una: Seq,
    pub snd_max: Seq,
    /// Whether an ICMP error has reached the stack since the packet before.
    pub after_icmp: bool,

    // For the stack's packets:
    /// How many packets that take sequence space the stack has sent, with this one. The peer's have it too.
    pub order: u64,
    /// The latest copy of its first byte.
    pub previous: Option<Transmission>,
    /// Sequence space sent for the first time.
    pub new: Bytes,
    /// Sequence space sent before.
    pub resent: Bytes,
    /// Payload that is not what belongs at its sequence numbers.
    pub altered: Bytes,
    /// Whether its TSval is below one that the stack has sent before.
    pub stale: bool,
    /// `None` if the packet takes no sequence space.
    pub cause: Option<Cause>,
    /// Whether nothing arrived or left just before it, so that a timer must have sent it.
    pub starts_burst: bool,
    /// When its first byte was first sent.
    pub first_sent: Duration,
    /// The time since the stack last sent anything that takes sequence space.
    pub gap: Duration,
    /// Whether the link dropped it.
    pub lost: bool,

    // For the peer's packets:
    pub reception: Reception,
    pub news: News,
    /// Whether it moved the cumulative ACK.
    pub advances: bool,
    /// Whether it is a duplicate ACK.
    pub duplicate: bool,
    /// The shortest RTT that any way of sampling could take from it.
    pub shortest_sample: Option<Duration>,
}

impl Packet {
    /// The payload and the options, which share the MSS.
    pub fn size(&self) -> Bytes {
        let options: usize = self.segment.options.iter().map(TcpOption::size).sum();
        Bytes((self.segment.len + options.next_multiple_of(4)) as i64)
    }

    pub fn has(&self, flag: Flags) -> bool {
        self.segment.flags.contains(flag)
    }

    pub fn is_retransmission(&self) -> bool {
        self.resent > Bytes(0)
    }

    /// Whether this is the first packet that an expiry of the retransmission timer sent.
    pub fn is_timeout(&self) -> bool {
        self.starts_burst && self.cause == Some(Cause::Timeout)
    }

    /// Whether it is the peer's, and a stack may take its ACK and its window for the present ones.
    pub fn is_current_ack(&self) -> bool {
        self.from == Side::Peer
            && self.ack.is_some()
            && matches!(self.reception, Reception::Accepted | Reception::Doubtful)
    }

    /// RFC 2883, section 4: the first block lies below the ACK, or inside the second.
    pub fn has_dsack(&self) -> bool {
        let Some(first) = self.sack.first() else { return false };
        Some(first.start) < self.ack
            || self.sack.get(1).is_some_and(|second| second.start <= first.start && first.end <= second.end)
    }

    pub fn transmission(&self) -> Transmission {
        Transmission {
            order: self.order,
            time: self.time,
            tsval: self.timestamps.map(|(value, _)| value),
            is_retransmission: self.is_retransmission(),
        }
    }

    pub fn overlaps(&self, span: &Span) -> bool {
        self.span.start.max(span.start) < self.span.end.min(span.end)
    }
}
