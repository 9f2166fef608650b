//! Each retransmission: what sent it, and what the sender's side shows of whether it was needed.
//!
//! It was spurious if an earlier copy of its first byte reached the receiver.

use std::collections::{BTreeMap, BTreeSet};
use std::time::Duration;

use rangemap::RangeSet;
use rexmit_packets::trace::{Cause, Packet};
use rexmit_packets::units::{Bytes, Seq, Span, show_time};
use rexmit_packets::wire::Flags;
use serde::Serialize;

use super::flight::Flight;

const DUP_THRESH: u32 = 3;
/// No pacing puts a fast retransmit off for longer.
const LONGEST_REACTION: Duration = Duration::from_secs(1);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Kind {
    /// Sent by the timer, or by an ACK in the slow start after it.
    Timeout,
    FastRetransmit,
    Probe,
    /// Sent for an ICMP error, or for a reason that the packets do not show.
    Other,
}

/// Where the packets were seen.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum View {
    #[default]
    Sender,
    /// Perhaps further along the path, where copies are missing.
    Afar,
    /// There, the times of ACKs say nothing of the path.
    Receiver,
    /// Without the ACKs, or without times.
    Blind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Need {
    Needed,
    Spurious,
    Unknown,
}

/// The numbers are those of frames.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Evidence {
    None,
    AcknowledgedBefore,
    Dsack(u64),
    OldEcho(u64),
    RapidAck(u64, Duration),
    FollowsSpurious(u64),
    EarlierCopyArrived,
    HoleUntilEcho(u64),
    HoleForRoundTrip(u64),
    EchoWithoutDsack(u64),
    PrecedesNeeded(u64),
    NoEarlierCopyArrived,
    NoEarlierCopyPassed,
}

#[derive(Clone, Debug)]
pub struct Resend {
    pub frame: u64,
    pub time: Duration,
    /// The part of the packet that had been sent before.
    pub span: Span,
    pub kind: Kind,
    pub cause: Cause,
    /// Whether a timer sent it, and no packet before it.
    pub expired: bool,
    for_icmp: bool,
    /// Whether it starts a loss recovery.
    pub opens: bool,
    /// Whether its first byte has not been resent before.
    pub first: bool,
    pub evidence: Evidence,
    /// Whether the ACK that covered it was the answer to it and had its DSACK, so that all earlier ACKs were lost.
    pub after_lost_acks: bool,
    /// What was in flight with the original.
    pub flight: Bytes,
    /// Its timestamp, if that tells it from the original.
    tsval: Option<i64>,
    /// Whether the receiver had reported it missing.
    hole: bool,
}

#[derive(Debug, Default)]
pub(super) struct Resends {
    all: Vec<Resend>,
    /// The indexes of those that start at each byte, and those that no ACK has covered.
    chains: BTreeMap<Seq, Vec<usize>>,
    open: BTreeSet<(Seq, usize)>,
    snd_una: Seq,
    sacked: RangeSet<Seq>,
    duplicates: u32,
    /// When the latest ACK came.
    reported: Duration,
    /// Whether the last ACK stopped short after it had repaired a hole.
    partial: bool,
    /// Where the loss recovery in hand ends, and whether a timeout has come in it.
    recovery: (Seq, bool),
    /// Where the flight ended when an ICMP error last brought a retransmission.
    refused_until: Seq,
    view: View,
}

impl Resends {
    pub(super) fn new(view: View) -> Self {
        Self { view, ..Self::default() }
    }

    /// Returns the packet's entry and its index, if it is a retransmission.
    pub(super) fn sent(&mut self, frame: u64, packet: &Packet, flight: &Flight) -> Option<(usize, &Resend)> {
        let span: Span = packet.span.start..packet.span.start + packet.resent;
        let keep_alive = span == (packet.snd_max + Bytes(-1)..packet.snd_max)
            && (packet.snd_una == packet.snd_max || self.view == View::Blind)
            && !packet.has(Flags::FIN)
            && !packet.has(Flags::SYN);
        let cause = packet.cause.filter(|_| !span.is_empty() && !keep_alive)?;
        let (head, recovering) = (span.contains(&packet.snd_una), packet.snd_una < self.recovery.0);
        if packet.after_icmp && cause == Cause::Ack {
            self.refused_until = packet.snd_max;
        }
        let for_icmp = cause == Cause::Ack && span.start < self.refused_until && self.duplicates == 0;
        let is_prompted = (self.duplicates > 0 || recovering || !self.sacked.is_empty())
            && packet.time < self.reported + LONGEST_REACTION;
        let kind = match cause {
            _ if for_icmp || (self.view == View::Blind && !packet.has(Flags::SYN)) => Kind::Other,
            Cause::Timeout => Kind::Timeout,
            Cause::Probe | Cause::Persist => Kind::Probe,
            _ if packet.has(Flags::SYN) => Kind::Timeout,
            _ if recovering && self.recovery.1 && !(head && self.duplicates >= DUP_THRESH) => Kind::Timeout,
            Cause::Other if !is_prompted => Kind::Other,
            _ => Kind::FastRetransmit,
        };
        let opens = !recovering && kind != Kind::Probe;
        if opens || packet.is_timeout() {
            self.recovery = (packet.snd_max, kind == Kind::Timeout);
        }
        let known = span.start < packet.snd_una || self.sacked.contains(&span.start);
        let overtaken = self.sacked.last().is_some_and(|block| block.end > span.start);
        let original = flight.original(span.start);
        let chain: &mut Vec<usize> = self.chains.entry(span.start).or_default();
        // A report that may be older than the previous copy's arrival says nothing of that copy.
        let fresh = chain.last().is_none_or(|previous| {
            flight.latest_rtt.is_some_and(|rtt| self.reported > self.all[*previous].time + rtt)
        });
        let hole = overtaken || (head && (self.duplicates >= DUP_THRESH || self.partial));
        let is_first_here = matches!(self.view, View::Afar | View::Receiver) && packet.previous.is_none();
        chain.push(self.all.len());
        self.open.extend((!known).then_some((span.start, self.all.len())));
        self.all.push(Resend {
            frame,
            time: packet.time,
            kind,
            cause,
            expired: packet.is_timeout() && kind == Kind::Timeout,
            for_icmp,
            opens,
            first: chain.len() == 1,
            evidence: match known {
                true => Evidence::AcknowledgedBefore,
                false if is_first_here && (hole || (head && self.duplicates > 0)) => {
                    Evidence::NoEarlierCopyPassed
                }
                false => Evidence::None,
            },
            after_lost_acks: false,
            flight: original.map_or(Bytes(0), |original| original.flight),
            tsval: packet
                .timestamps
                .map(|(value, _)| value)
                .filter(|value| original.and_then(|original| original.tsval).is_some_and(|old| old < *value)),
            hole: fresh && hole,
            span,
        });
        self.all.iter().enumerate().next_back()
    }

    pub(super) fn acknowledged(&mut self, frame: u64, ack: &Packet, flight: &Flight) {
        let dsack: Option<&Span> = ack.sack.first().filter(|_| ack.has_dsack());
        let head: Seq = self.snd_una;
        let mut repaired = false;
        let blocks = ack.sack.iter().map(|block| block.start.max(ack.snd_una)..block.end.min(ack.snd_max));
        for (position, block) in
            [head..ack.snd_una].into_iter().chain(blocks).enumerate().filter(|(_, block)| !block.is_empty())
        {
            for (start, index) in self.open.extract_if((block.start, 0)..(block.end, 0), |_| true) {
                let resend: &mut Resend = &mut self.all[index];
                // The echo is that of the segment which moved the cumulative ACK.
                let echo: Option<i64> = ack
                    .timestamps
                    .map(|(_, echo)| echo)
                    .filter(|echo| position == 0 && start == head && *echo != 0);
                resend.after_lost_acks = dsack.is_some_and(|dsack| dsack.contains(&start));
                if resend.evidence == Evidence::None {
                    let timed: Option<&Flight> =
                        Some(flight).filter(|_| matches!(self.view, View::Sender | View::Afar));
                    resend.evidence = resend.on_cover(frame, ack.time, echo, timed);
                }
                repaired |= resend.hole && resend.evidence.need() == Need::Needed;
            }
            if position > 0 {
                self.sacked.insert(block);
            }
        }
        // One more copy arrived than the receiver needed, so the latest one that is not accounted for was spurious.
        for (_, chain) in dsack
            .filter(|dsack| !dsack.is_empty())
            .into_iter()
            .flat_map(|dsack| self.chains.range(dsack.clone()))
        {
            if let Some(index) = chain
                .iter()
                .rev()
                .take(64)
                .find(|index| !matches!(self.all[**index].evidence, Evidence::Dsack(_)))
            {
                self.all[*index].evidence = Evidence::Dsack(frame);
            }
        }
        if ack.advances {
            if !self.sacked.is_empty() {
                self.sacked.remove(head..ack.snd_una);
            }
            (self.snd_una, self.duplicates, self.partial) =
                (ack.snd_una, 0, repaired && ack.snd_una < self.recovery.0);
        }
        (self.duplicates, self.reported) = (self.duplicates + u32::from(ack.duplicate), ack.time);
    }

    pub(super) fn finish(mut self, uses_sack: bool) -> Vec<Resend> {
        // Without SACK, the answer to a needless copy looks the same after lost ACKs.
        let unproven = self
            .all
            .iter_mut()
            .filter(|resend| !uses_sack && matches!(resend.evidence, Evidence::EchoWithoutDsack(_)));
        unproven.for_each(|resend| resend.evidence = Evidence::None);
        for chain in self.chains.values() {
            for pair in chain.windows(2) {
                if self.all[pair[0]].need() == Need::Spurious && self.all[pair[1]].need() != Need::Spurious {
                    self.all[pair[1]].evidence = Evidence::FollowsSpurious(self.all[pair[0]].frame);
                }
            }
            for pair in chain.windows(2).rev() {
                if self.all[pair[1]].need() == Need::Needed && self.all[pair[0]].need() == Need::Unknown {
                    self.all[pair[0]].evidence = Evidence::PrecedesNeeded(self.all[pair[1]].frame);
                }
            }
        }
        self.all
    }
}

impl Resend {
    /// What the first ACK to cover it shows. Without the flight, times say nothing.
    fn on_cover(&self, frame: u64, time: Duration, echo: Option<i64>, flight: Option<&Flight>) -> Evidence {
        let (least, latest) = flight.map_or((None, None), |flight| (flight.min_rtt, flight.latest_rtt));
        let delay: Duration = time - self.time;
        match echo.zip(self.tsval) {
            Some((echo, own)) if echo < own => Evidence::OldEcho(frame),
            // Allman and Paxson, 2.8.
            _ if least.is_some_and(|least| delay < least / 2) => Evidence::RapidAck(frame, delay),
            Some((echo, own)) if echo == own && self.hole => Evidence::HoleUntilEcho(frame),
            Some((echo, own)) if echo == own => Evidence::EchoWithoutDsack(frame),
            _ if self.hole && latest.is_some_and(|rtt| delay >= rtt * 3 / 4) => {
                Evidence::HoleForRoundTrip(frame)
            }
            _ => Evidence::None,
        }
    }

    /// Takes the receiver's word for whether an earlier copy arrived.
    pub fn settle(&mut self, arrived: bool) {
        self.evidence = if arrived { Evidence::EarlierCopyArrived } else { Evidence::NoEarlierCopyArrived };
    }

    pub fn need(&self) -> Need {
        self.evidence.need()
    }

    /// What sent it, in more words than its kind.
    pub fn trigger(&self) -> &'static str {
        match (self.kind, self.cause) {
            (Kind::Timeout, _) if self.expired => "the retransmission timer",
            (Kind::Timeout, _) => "the recovery after a timeout",
            (Kind::Probe, Cause::Persist) => "a probe of a closed window",
            (Kind::Probe, _) => "a tail loss probe",
            (Kind::FastRetransmit, Cause::Rack) => "RACK's timer",
            (Kind::FastRetransmit, _) => "an ACK",
            (Kind::Other, _) if self.for_icmp => "an ICMP error",
            (Kind::Other, _) => "unknown",
        }
    }
}

impl Evidence {
    fn need(self) -> Need {
        match self {
            Self::None => Need::Unknown,
            Self::AcknowledgedBefore
            | Self::Dsack(_)
            | Self::OldEcho(_)
            | Self::RapidAck(..)
            | Self::FollowsSpurious(_)
            | Self::EarlierCopyArrived => Need::Spurious,
            Self::HoleUntilEcho(_)
            | Self::HoleForRoundTrip(_)
            | Self::EchoWithoutDsack(_)
            | Self::PrecedesNeeded(_)
            | Self::NoEarlierCopyPassed
            | Self::NoEarlierCopyArrived => Need::Needed,
        }
    }

    pub fn in_words(self) -> String {
        match self {
            Self::None => "the capture does not show which copy arrived".to_owned(),
            Self::AcknowledgedBefore => "it had been acknowledged already".to_owned(),
            Self::Dsack(frame) => format!("frame {frame} reports it as a duplicate"),
            Self::OldEcho(frame) => format!("its ACK in frame {frame} echoes an earlier timestamp"),
            Self::RapidAck(frame, delay) => {
                format!("its ACK in frame {frame} came after {}, under half the least RTT", show_time(delay))
            }
            Self::FollowsSpurious(frame) => format!("the earlier copy in frame {frame} was spurious"),
            Self::EarlierCopyArrived => "the receiver's capture has an earlier copy".to_owned(),
            Self::HoleUntilEcho(frame) => {
                format!("it was reported missing, and its ACK in frame {frame} echoes its timestamp")
            }
            Self::HoleForRoundTrip(frame) => {
                format!("it was reported missing, and stayed so for a round trip until frame {frame}")
            }
            Self::EchoWithoutDsack(frame) => {
                format!("its ACK in frame {frame} echoes its timestamp, and no DSACK came")
            }
            Self::PrecedesNeeded(frame) => format!("the later copy in frame {frame} was needed"),
            Self::NoEarlierCopyPassed => {
                "it was reported missing, and no earlier copy passed the capture".to_owned()
            }
            Self::NoEarlierCopyArrived => "the receiver's capture has no earlier copy".to_owned(),
        }
    }
}
