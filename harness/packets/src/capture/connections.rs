//! Sorts a capture's packets into connections.

use std::collections::HashMap;
use std::net::SocketAddr;
use std::time::Duration;

use super::doubles::{Copies, Doubles, Sighting};
use super::vantage::{Stopwatch, is_after};
use super::{Captured, Content, Owner};
use crate::wire::{Flags, Segment};

/// The timestamp option, with its padding.
const TIMESTAMPS: usize = 12;

#[derive(Clone, Debug)]
pub struct Connection {
    /// The client first. Without a handshake, whoever spoke first.
    pub ends: [End; 2],
    pub start: Duration,
    /// That of its last segment in time.
    pub last_frame: u64,
    /// The coarsest of its times. `None` if one is missing, or the clock was set back meanwhile.
    pub resolution: Option<Duration>,
    epoch: u32,
    /// Whether a time has more than whole seconds.
    has_fractions: bool,
}

#[derive(Clone, Debug)]
pub struct End {
    pub address: SocketAddr,
    /// From its SYN.
    pub isn: Option<u32>,
    pub first_seq: Option<u32>,
    /// The other end's first ACK.
    first_acked: Option<u32>,
    highest: Option<u32>,
    pub packets: u64,
    pub payload: u64,
    pub syns: u64,
    pub fins: u64,
    pub seen_twice: u64,
    /// Whether the options of its SYN were cut off, and whether SACK blocks may have been.
    pub syn_is_cut: bool,
    pub sack_is_cut: bool,
    /// Whether the capturing host has sent its packets, and received them.
    sent_here: bool,
    came_here: bool,
    pub(super) ttl: u8,
    pub(super) stopwatch: Stopwatch,
    copies: Copies,
}

#[derive(Debug, Default)]
pub(super) struct Connections {
    all: Vec<Connection>,
    /// The latest one for each pair of addresses, the lower address first.
    current: HashMap<(SocketAddr, SocketAddr), usize>,
    /// The last packet's, which spares most packets the hash.
    latest: usize,
    /// `None` where the capture is known to have none.
    doubles: Option<Doubles>,
}

impl Connections {
    pub(super) fn new(may_have_doubles: bool) -> Self {
        Self { doubles: may_have_doubles.then(Doubles::default), ..Self::default() }
    }

    /// `None` for a packet that was there before, and for an error about no known connection.
    pub(super) fn sort(&mut self, packet: &Captured) -> Option<Owner> {
        let segment: &Segment = match &packet.content {
            Content::Segment(segment) => segment,
            Content::Error(quote) => return self.find(quote.source, quote.destination),
        };
        let reopens = |old: &Owner| {
            let own: &End = &self.all[old.connection].ends[old.side];
            segment.flags.contains(Flags::SYN) && own.packets > 0 && own.isn != Some(segment.seq)
        };
        let known: Option<Owner> = self.find(segment.source, segment.destination).filter(|old| !reopens(old));
        let owner: Owner = known.unwrap_or_else(|| self.open(segment, packet));
        self.latest = owner.connection;
        self.all[owner.connection].take(owner.side, segment, packet, self.doubles.as_mut()).then_some(owner)
    }

    fn find(&self, source: SocketAddr, destination: SocketAddr) -> Option<Owner> {
        let within = |connection: usize| {
            let ends: &[End; 2] = &self.all.get(connection)?.ends;
            let side =
                (0..2).find(|side| ends[*side].address == source && ends[1 - side].address == destination)?;
            Some(Owner { connection, side })
        };
        within(self.latest)
            .or_else(|| within(*self.current.get(&(source.min(destination), source.max(destination)))?))
    }

    fn open(&mut self, segment: &Segment, packet: &Captured) -> Owner {
        let Segment { source, destination, .. } = *segment;
        let answers = segment.flags.contains(Flags::SYN | Flags::ACK);
        self.current.insert((source.min(destination), source.max(destination)), self.all.len());
        self.all.push(Connection {
            ends: if answers { [destination, source] } else { [source, destination] }.map(End::new),
            start: packet.time,
            last_frame: 0,
            resolution: Some(Duration::ZERO),
            epoch: packet.passage.epoch,
            has_fractions: false,
        });
        Owner { connection: self.all.len() - 1, side: answers.into() }
    }

    pub(super) fn finish(mut self) -> Vec<Connection> {
        // A file's format may promise more than its writer's clock had.
        for one in
            self.all.iter_mut().filter(|one| !one.has_fractions && one.ends.iter().all(|end| end.packets > 3))
        {
            one.resolution = one.resolution.map(|stated| stated.max(Duration::from_secs(1)));
        }
        self.all
    }
}

impl End {
    fn new(address: SocketAddr) -> Self {
        Self {
            address,
            isn: None,
            first_seq: None,
            first_acked: None,
            highest: None,
            packets: 0,
            payload: 0,
            syns: 0,
            fins: 0,
            seen_twice: 0,
            syn_is_cut: false,
            sack_is_cut: false,
            sent_here: false,
            came_here: false,
            ttl: 0,
            stopwatch: Stopwatch::default(),
            copies: Copies::default(),
        }
    }

    /// The number that stands for 0 in its stream. Without a SYN, what is first seen to be outstanding starts at 1.
    pub fn origin(&self) -> Option<u32> {
        let is_plausible = |ack: &u32| self.first_seq.is_none_or(|seq| seq.wrapping_sub(*ack) < 1 << 30);
        self.isn.or(self.first_acked.filter(is_plausible).or(self.first_seq).map(|seq| seq.wrapping_sub(1)))
    }

    /// Whether the file says that the capturing host made its packets.
    pub(super) fn is_local(&self) -> bool {
        self.sent_here && !self.came_here
    }
}

impl Connection {
    /// Returns false for a packet that was there before.
    fn take(
        &mut self,
        side: usize,
        segment: &Segment,
        packet: &Captured,
        doubles: Option<&mut Doubles>,
    ) -> bool {
        let Segment { flags, seq, len, .. } = *segment;
        let (time, passage) = (packet.time, &packet.passage);
        let [client, server] = &mut self.ends;
        let (own, other): (&mut End, &mut End) = if side == 0 { (client, server) } else { (server, client) };
        own.sent_here |= passage.outgoing == Some(true);
        own.came_here |= passage.outgoing == Some(false);

        let size: u32 = len as u32 + (flags & (Flags::SYN | Flags::FIN)).bits().count_ones();
        let end: Option<u32> = (size > 0 && !flags.contains(Flags::RST)).then_some(seq.wrapping_add(size));
        let is_new = end.is_some_and(|end| own.highest.is_none_or(|highest| is_after(end, highest)));
        let sighting =
            Sighting { time, place: passage.place, is_new, heard: other.packets, ..Sighting::default() };
        let usual: Option<u32> = other.copies.usual();
        if doubles.is_some_and(|doubles| doubles.is_double(segment, sighting, &mut own.copies, usual)) {
            own.seen_twice += 1;
            return false;
        }
        let is_syn = flags.contains(Flags::SYN);
        own.stopwatch.sent(segment, time, end, is_new);
        other.stopwatch.answered(segment, time);
        other.first_acked = other.first_acked.or(flags.contains(Flags::ACK).then_some(segment.ack));
        own.highest = if is_new { end } else { own.highest };
        own.isn = own.isn.or(is_syn.then_some(seq));
        if own.first_seq.is_none() {
            (own.first_seq, own.ttl) = (Some(seq), segment.ttl);
        }
        own.packets += 1;
        own.payload += len as u64;
        own.syns += u64::from(is_syn);
        own.fins += u64::from(flags.contains(Flags::FIN));
        own.syn_is_cut |= is_syn && passage.unread > 0;
        own.sack_is_cut |=
            !is_syn && passage.unread > if segment.options.is_empty() { TIMESTAMPS } else { 0 };

        self.last_frame = packet.frame;
        self.has_fractions |= (time + passage.origin).subsec_nanos() != 0;
        let both = self.resolution.zip(passage.resolution).filter(|_| passage.epoch == self.epoch);
        self.resolution = both.map(|(known, own)| known.max(own));
        true
    }

    /// The end whose loss recovery the capture is most likely about.
    pub fn sender(&self) -> usize {
        let silent = self.ends.iter().all(|end| end.payload == 0);
        let weight = |end: &End| {
            (end.is_local() && (silent || end.payload > 0), end.payload, end.syns + end.fins, end.packets > 0)
        };
        usize::from(weight(&self.ends[1]) > weight(&self.ends[0]))
    }

    /// Whether the client never sent anything but SYNs.
    pub fn is_attempt(&self) -> bool {
        self.ends[0].syns > 0 && self.ends[0].packets == self.ends[0].syns
    }

    /// Whether the capture has both SYNs, or a SYN that nothing but a reset answered.
    pub fn has_handshake(&self) -> bool {
        self.ends[0].isn.is_some()
            && (self.ends[1].isn.is_some() || (self.is_attempt() && self.ends[1].payload == 0))
    }

    /// Whether nothing shows that one end's packets took another way.
    pub fn has_both_directions(&self) -> bool {
        self.is_attempt() || self.ends.iter().all(|end| end.packets > 0)
    }
}
