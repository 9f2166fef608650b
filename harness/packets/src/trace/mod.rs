//! What passed the stack's interface, in order, with what each packet meant at the time.
//!
//! The trace is the only evidence: steps and monitors both read it, and neither asks the stack.

mod arrival;
mod captured;
mod carriers;
mod cause;
mod content;
mod doubt;
mod field;
mod notation;
mod pacing;
mod packet;
mod remark;

use std::time::Duration;

use rangemap::RangeSet;

use self::arrival::Gate;
use self::carriers::Carriers;
pub use self::cause::Cause;
use self::cause::Classifier;
pub use self::field::Field;
use self::pacing::Pacing;
pub use self::packet::{News, Packet, Reception, Side, Transmission};
pub use self::remark::Remark;
use crate::habits::Habits;
use crate::timing::Timing;
use crate::units::{Bytes, Seq, Span};
use crate::wire::{Flags, Segment, TcpOption};

#[derive(Debug)]
pub struct Trace {
    pub timing: Timing,
    pub habits: Habits,
    pub packets: Vec<Packet>,
    pub remarks: Vec<Remark>,
    /// The highest cumulative ACK that reached the stack.
    pub snd_una: Seq,
    /// The end of the highest segment that the stack sent.
    pub snd_max: Seq,
    /// What the peer has SACKed above `snd_una`.
    pub sacked: RangeSet<Seq>,
    /// The part of it that the stack cannot have forgotten: not resent, and with no timeout since.
    remembered: RangeSet<Seq>,
    /// The window that the peer last advertised.
    pub peer_window: Bytes,
    /// Where the peer's stream goes on, in order.
    pub peer_nxt: Seq,
    /// What the application has handed to the stack, and whether it has closed.
    pub written: Bytes,
    pub closed: bool,
    /// Whether an ICMP error or the application's word explains a stack that has fallen silent.
    pub may_have_ended: bool,
    icmp_is_latest: bool,
    /// The round trip between the stack and where a capture was taken.
    distance: Duration,
    transmissions: u64,
    gate: Gate,
    stack: Endpoint,
    peer: Endpoint,
    /// For each byte of the stack, the packet that first and that last carried it.
    originals: Carriers,
    last_copies: Carriers,
    /// The room that options other than SACK took in the stack's latest segment after its SYN.
    option_overhead: Option<i64>,
    largest_payload: i64,
    /// The latest payload beyond the peer's MSS.
    oversized: i64,
    last_transmission: Duration,
    pacing: Pacing,
    /// Whether the stream began with rexmit's own pattern.
    patterned: bool,
    /// Whether the packets may have been joined, reordered or left without a checksum on their way here.
    pub offloaded: bool,
    stamps: Vec<Stamp>,
    classifier: Classifier,
}

/// A timestamp of the stack, and when it was first and last sent.
#[derive(Debug)]
struct Stamp {
    value: i64,
    first: Duration,
    last: Duration,
}

/// What is needed to make one side's numbers relative.
#[derive(Debug, Default)]
struct Endpoint {
    isn: Option<u32>,
    first_tsval: Option<u32>,
    highest: Seq,
    syn: Option<Segment>,
}

impl Endpoint {
    fn position(&self, raw: u32) -> Seq {
        Seq::from_wire(raw, self.isn.unwrap_or(0), self.highest)
    }
}

impl Trace {
    pub fn new(timing: Timing, peer_isn: u32) -> Self {
        Self {
            timing,
            habits: Habits::default(),
            packets: Vec::new(),
            remarks: Vec::new(),
            snd_una: Seq(0),
            snd_max: Seq(0),
            sacked: RangeSet::new(),
            remembered: RangeSet::new(),
            peer_window: Bytes(0),
            peer_nxt: Seq(0),
            written: Bytes(0),
            closed: false,
            may_have_ended: false,
            icmp_is_latest: false,
            distance: Duration::ZERO,
            transmissions: 0,
            gate: Gate::default(),
            stack: Endpoint::default(),
            peer: Endpoint { isn: Some(peer_isn), ..Endpoint::default() },
            originals: Carriers::default(),
            last_copies: Carriers::default(),
            option_overhead: None,
            largest_payload: 0,
            oversized: 0,
            last_transmission: Duration::ZERO,
            pacing: Pacing::default(),
            patterned: false,
            offloaded: false,
            stamps: Vec::new(),
            classifier: Classifier::default(),
        }
    }

    /// How long after a packet or a call the stack may still be reacting to it.
    pub fn reaction(&self) -> Duration {
        // An ACK that frees a full send buffer must first wake the application.
        let turns: u32 = if self.habits.capacity.is_some() { 2 } else { 1 };
        // An adapter's clock counts whole microseconds.
        turns * self.timing.reaction + self.timing.reaction.min(Duration::from_micros(2))
    }

    /// The latest that a stack which paces sends what it is holding back now.
    pub fn paced_until(&self) -> Option<Duration> {
        Some(self.pacing.next_by(self.snd_una, self.habits.pace?)? + self.timing.tick + self.reaction())
    }

    /// Appends a segment and returns its index. `step` is the step that was running.
    pub fn record(
        &mut self,
        time: Duration,
        from: Side,
        segment: Segment,
        bytes: Vec<u8>,
        step: usize,
    ) -> usize {
        let own: &mut Endpoint = if from == Side::Stack { &mut self.stack } else { &mut self.peer };
        if segment.flags.contains(Flags::SYN) && (from == Side::Stack || !segment.bad_checksum) {
            own.isn.get_or_insert(segment.seq);
            own.syn = Some(segment.clone());
        }
        if let Some((value, _)) = segment.timestamps() {
            own.first_tsval.get_or_insert(value);
        }
        let mut packet: Packet = self.relative(time, from, segment, bytes, step);
        self.icmp_is_latest = false;
        match from {
            Side::Stack => self.account_transmission(&mut packet),
            Side::Peer => self.account_arrival(&mut packet),
        }
        if from == Side::Stack || !packet.span.is_empty() {
            self.classifier.ack_owed = (from == Side::Peer && !packet.has(Flags::SYN)).then_some(time);
        }
        (packet.snd_una, packet.snd_max) = (self.snd_una, self.snd_max);
        if self.habits.pace.is_some() {
            let echo_age: Option<Duration> = packet.advances.then(|| self.echo_age(&packet)).flatten();
            self.pacing.see(&packet, packet.shortest_sample.max(echo_age), self.largest_payload as f64);
        }
        self.packets.push(packet);
        self.packets.len() - 1
    }

    fn relative(&self, time: Duration, from: Side, segment: Segment, bytes: Vec<u8>, step: usize) -> Packet {
        let (own, other): (&Endpoint, &Endpoint) =
            if from == Side::Stack { (&self.stack, &self.peer) } else { (&self.peer, &self.stack) };
        let start: Seq = own.position(segment.seq);
        let controls: u32 = (segment.flags & (Flags::SYN | Flags::FIN)).bits().count_ones();
        let shift: u8 = if segment.flags.contains(Flags::SYN) { 0 } else { self.window_shift(from) };
        let timestamps = segment.timestamps().map(|(value, echo)| match from {
            Side::Stack => (self.stack_time(value), i64::from(echo)),
            Side::Peer => (i64::from(value), if echo == 0 { 0 } else { self.stack_time(echo) }),
        });
        Packet {
            time,
            from,
            step,
            span: start..start + Bytes(segment.len as i64 + i64::from(controls)),
            ack: segment.flags.contains(Flags::ACK).then(|| other.position(segment.ack)),
            sack: segment
                .sack()
                .iter()
                .map(|(left, right)| other.position(*left)..other.position(*right))
                .collect(),
            window: Bytes(i64::from(segment.window) << shift),
            timestamps,
            order: self.transmissions,
            previous: None,
            reception: Reception::default(),
            news: News::default(),
            new: Bytes(0),
            resent: Bytes(0),
            altered: Bytes(0),
            stale: false,
            cause: None,
            starts_burst: false,
            first_sent: time,
            gap: Duration::ZERO,
            advances: false,
            duplicate: false,
            shortest_sample: None,
            snd_una: self.snd_una,
            snd_max: self.snd_max,
            lost: false,
            after_icmp: self.icmp_is_latest,
            segment,
            bytes,
        }
    }

    fn account_transmission(&mut self, packet: &mut Packet) {
        let flags = packet.segment.flags;
        self.gate.see(packet);
        packet.stale =
            packet.timestamps.zip(self.stamps.last()).is_some_and(|((value, _), last)| value < last.value);
        if let Some((value, _)) = packet.timestamps.filter(|_| !packet.stale) {
            let first: Duration =
                self.stamps.pop_if(|stamp| stamp.value == value).map_or(packet.time, |same| same.first);
            self.stamps.push(Stamp { value, first, last: packet.time });
        }
        if !flags.intersects(Flags::SYN | Flags::RST) {
            let lasting =
                packet.segment.options.iter().filter(|option| !matches!(option, TcpOption::Sack(_)));
            let room = lasting.map(TcpOption::size).sum::<usize>().next_multiple_of(4) as i64;
            self.option_overhead = Some(room);
            self.note_payload(packet.segment.len as i64, room);
        }
        if flags.contains(Flags::RST) || self.stack.isn.is_none() {
            return;
        }
        if packet.span.is_empty() {
            return self.infer_lost_data(packet);
        }
        let Span { start, end } = packet.span.clone();
        if self.was_overtaken(packet) {
            packet.cause = Some(Cause::Other);
            self.originals.insert(start..end, self.packets.len());
            return self.last_copies.insert(start..end, self.packets.len());
        }
        let fresh: Seq = self.snd_max.clamp(start, end);
        (packet.resent, packet.new) = (fresh - start, end - fresh);
        self.transmissions += 1;
        packet.order = self.transmissions;
        packet.previous = self.last_copy(start).map(|index| self.packets[index].transmission());
        packet.altered = self.altered(packet);
        packet.first_sent = self.originals.get(start).map_or(packet.time, |index| self.packets[index].time);
        packet.gap = packet.time.saturating_sub(std::mem::replace(&mut self.last_transmission, packet.time));
        let mut classifier = self.classifier;
        let (cause, starts_burst) = classifier.classify(packet, self);
        (self.classifier, packet.cause, packet.starts_burst) = (classifier, Some(cause), starts_burst);

        if packet.is_retransmission() {
            self.remembered.remove(if starts_burst && start <= self.snd_una {
                start..self.snd_max
            } else {
                start..fresh
            });
        }
        if fresh < end {
            self.originals.insert(fresh..end, self.packets.len());
        }
        self.last_copies.insert(start..end, self.packets.len());
        self.snd_max = self.snd_max.max(end);
        self.stack.highest = self.snd_max;
    }

    /// Behind an offload, a payload beyond the MSS may be several segments. It is the stack's own size
    /// if it comes twice and is no multiple of a full segment.
    fn note_payload(&mut self, len: i64, options: i64) {
        let Some(Bytes(allowed)) = self.announced_mss() else { return };
        let joined = [allowed, allowed - options, self.largest_payload]
            .iter()
            .any(|full| *full > 0 && len % full == 0);
        if len <= allowed || (!joined && std::mem::replace(&mut self.oversized, len) == len) {
            self.largest_payload = self.largest_payload.max(len);
        }
    }

    /// The stack's timestamps are shifted so that its first one is 1.
    fn stack_time(&self, raw: u32) -> i64 {
        i64::from(raw.wrapping_sub(self.stack.first_tsval.unwrap_or(1)) as i32) + 1
    }

    pub fn stack_time_to_wire(&self, value: i64) -> u32 {
        if value == 0 { 0 } else { self.stack.first_tsval.unwrap_or(1).wrapping_add((value - 1) as u32) }
    }

    pub fn stack_seq_to_wire(&self, seq: Seq) -> u32 {
        seq.to_wire(self.stack.isn.unwrap_or(0))
    }

    pub fn stack_syn(&self) -> Option<&Segment> {
        self.stack.syn.as_ref()
    }

    fn both_syns(&self, offers: impl Fn(&Segment) -> bool) -> bool {
        [&self.stack, &self.peer].iter().all(|side| side.syn.as_ref().is_some_and(&offers))
    }

    pub fn uses_sack(&self) -> bool {
        self.both_syns(Segment::sack_ok)
    }

    /// Whether the stack may send tail loss probes.
    pub fn may_probe(&self) -> bool {
        self.uses_sack() || self.habits.probes_without_sack
    }

    pub fn uses_timestamps(&self) -> bool {
        self.both_syns(|syn| syn.timestamps().is_some())
    }

    pub fn uses_ecn(&self) -> bool {
        self.both_syns(|syn| syn.flags.contains(Flags::ECE))
    }

    pub fn window_shift(&self, side: Side) -> u8 {
        let own: &Endpoint = if side == Side::Stack { &self.stack } else { &self.peer };
        let scaled: bool = self.both_syns(|syn| syn.wscale().is_some());
        own.syn.as_ref().and_then(Segment::wscale).filter(|_| scaled).map_or(0, |shift| shift.min(14))
    }

    /// The largest payload that the peer's SYN allows.
    pub fn announced_mss(&self) -> Option<Bytes> {
        let syn: &Segment = self.peer.syn.as_ref()?;
        Some(Bytes(syn.mss_or_default().into()))
    }

    /// The payload of the stack's full-sized segments. `offered` stands in before the peer's SYN.
    pub fn mss(&self, offered: Bytes) -> Bytes {
        let Bytes(allowed) = self.announced_mss().unwrap_or(offered);
        let own: i64 = self.stack_syn().and_then(Segment::mss).map_or(allowed, i64::from);
        let overhead: i64 = self.option_overhead.unwrap_or(if self.uses_timestamps() { 12 } else { 0 });
        // Some stacks do not make room for their options, or send more than they accept.
        Bytes(self.habits.segment.unwrap_or(allowed.min(own) - overhead).max(self.largest_payload).max(1))
    }

    /// The packets that first carried any of `span`, in the order of the stream.
    pub fn originals(&self, span: &Span) -> Vec<usize> {
        carriers(&self.originals, span)
    }

    /// The packets that last carried any of `span`, in the order of the stream.
    pub fn last_copies(&self, span: &Span) -> Vec<usize> {
        carriers(&self.last_copies, span)
    }

    /// The packet that last carried one byte.
    pub fn last_copy(&self, byte: Seq) -> Option<usize> {
        self.last_copies.get(byte)
    }
}

fn carriers(map: &Carriers, span: &Span) -> Vec<usize> {
    map.overlapping(span).map(|(_, index)| *index).collect()
}
