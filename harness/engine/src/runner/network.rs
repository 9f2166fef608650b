//! The way from the stack over the link to the automatic receiver, and back.

use std::time::Duration;

use rexmit_judge::outcome::Ending;
use rexmit_language::case::{Direction, Draft, LinkConfig};
use rexmit_packets::trace::Packet;
use rexmit_packets::units::{Seq, Span};
use rexmit_packets::wire::{self, Segment};

use super::{Request, Runner};
use crate::link::Link;
use crate::peer::Receiver;

#[derive(Clone, Debug)]
pub(super) enum Cargo {
    /// A packet of the trace, on its way to the receiver.
    Data(usize),
    Ack(Box<Segment>, Vec<u8>),
}

/// A packet at the receiver's end.
#[derive(Debug)]
pub(super) enum Sighting {
    /// By its place in the trace.
    Arrival(usize),
    Answer(Seq, Vec<u8>),
}

#[derive(Debug)]
pub(super) struct Network {
    pub link: Link<Cargo>,
    pub receiver: Receiver,
    pub at_receiver: Vec<(Duration, Sighting)>,
    pub lost_acks: u32,
    losses: Vec<Loss>,
    /// What has been given to netem, by its ticket.
    tickets: Vec<Cargo>,
}

/// A `lose` step, with what it has dropped so far.
#[derive(Debug)]
struct Loss {
    range: Span,
    times: usize,
    dropped: Vec<Span>,
}

impl Network {
    pub(super) fn new(link: LinkConfig, seed: u64) -> Self {
        Self {
            link: Link::new(link, seed),
            receiver: Receiver::default(),
            at_receiver: Vec::new(),
            lost_acks: 0,
            losses: Vec::new(),
            tickets: Vec::new(),
        }
    }

    pub(super) fn deadline(&self) -> Option<Duration> {
        [self.link.next_arrival(), self.receiver.deadline()].into_iter().flatten().min()
    }

    pub(super) fn lose(&mut self, range: Span, times: usize) {
        self.losses.push(Loss { range, times, dropped: Vec::new() });
    }

    fn is_to_be_lost(&mut self, packet: &Packet) -> bool {
        self.losses.iter_mut().filter(|loss| packet.overlaps(&loss.range)).any(|loss| {
            let first = packet.span.start.max(loss.range.start);
            let due = loss.dropped.iter().filter(|span| span.contains(&first)).count() < loss.times;
            loss.dropped.extend(due.then(|| packet.span.clone()));
            due
        })
    }
}

impl Runner<'_> {
    /// Call it before any packet has passed.
    pub fn share_link(&mut self, other: &Runner) {
        self.network.link.share(&other.network.link);
    }

    /// Puts a packet of the stack on the link. With the receiver off, only the steps see it.
    pub(super) fn forward(&mut self, index: usize) {
        if self.network.receiver.is_on() {
            let packet: &Packet = &self.trace.packets[index];
            self.trace.packets[index].lost = self.network.is_to_be_lost(packet)
                || !self.send(Direction::Data, packet.bytes.len(), Cargo::Data(index));
        }
    }

    /// Returns false if the packet is known to be lost. netem does not tell.
    fn send(&mut self, direction: Direction, size: usize, cargo: Cargo) -> bool {
        if !self.setting.netem {
            return self.network.link.send(self.now, direction, size, cargo);
        }
        let ticket = self.network.tickets.len() as u64;
        self.network.tickets.push(cargo);
        self.requests.push_back(Request::Carry { direction, ticket, size, due: self.now });
        true
    }

    /// Handing a packet to the kernel ended `late` after it was due.
    pub fn handed_over(&mut self, late: Duration) {
        if let Err(reason) = self.punctuality.acted(late, false) {
            self.end(Ending::Disturbed(reason));
        }
    }

    /// A ticket came out of netem at `time`.
    pub fn carried(&mut self, time: Duration, ticket: u64) {
        if self.arrive_at(time)
            && let Some(cargo) = self.network.tickets.get(ticket as usize)
        {
            self.unload(cargo.clone());
        }
    }

    /// Does the one thing that [`Network::deadline`] announced.
    pub(super) fn run_network(&mut self) {
        if self.network.link.next_arrival().is_some_and(|time| time <= self.now)
            && let Some(cargo) = self.network.link.take_arrival()
        {
            return self.unload(cargo);
        }
        let delayed: Draft = self.network.receiver.expire(&self.peer, &self.trace);
        self.answer(&delayed);
    }

    fn unload(&mut self, cargo: Cargo) {
        match cargo {
            Cargo::Ack(segment, bytes) => self.request_injection(*segment, bytes, false),
            Cargo::Data(index) if self.trace.packets[index].segment.bad_checksum && !self.trace.offloaded => {
            }
            Cargo::Data(index) => {
                self.network.at_receiver.push((self.now, Sighting::Arrival(index)));
                if let Some(draft) = self.network.receiver.receive(self.now, index, &self.peer, &self.trace) {
                    self.answer(&draft);
                }
            }
        }
    }

    fn answer(&mut self, draft: &Draft) {
        match self.build(draft, &[]) {
            Ok((segment, bytes)) => {
                self.network.at_receiver.push((self.now, Sighting::Answer(self.peer.ack, bytes.clone())));
                let sent: bool =
                    self.send(Direction::Acks, bytes.len(), Cargo::Ack(Box::new(segment), bytes));
                self.network.lost_acks += u32::from(!sent);
            }
            Err(ending) => self.end(ending),
        }
    }

    pub(super) fn build(&mut self, draft: &Draft, content: &[u8]) -> Result<(Segment, Vec<u8>), Ending> {
        let refuse = |cause: String| Ending::Error(format!("the packet cannot be built: {cause}"));
        let segment: Segment = self.peer.complete(draft, &self.trace, self.now).map_err(refuse)?;
        let bytes: Vec<u8> = wire::encode(&segment, content).map_err(|cause| refuse(cause.to_string()))?;
        if bytes.len() > self.case.mtu.into()
            && self.case.offload.is_some_and(|size| segment.len > size.into())
        {
            self.need_linux("an offload that joins injections")?;
        } else if bytes.len() > self.case.mtu.into() {
            return Err(refuse(format!(
                "its {} bytes exceed the case's `mtu` of {}",
                bytes.len(),
                self.case.mtu
            )));
        }
        // Raw options may spell known ones, and the trace must see what the stack sees.
        Ok((wire::decode(&bytes).unwrap_or(segment), bytes))
    }
}
