//! The way from the stack over the link to the automatic receiver, and back.

use std::time::Duration;

use super::{Ending, Runner};
use crate::case::Draft;
use crate::link::{Direction, Link, LinkConfig};
use crate::peer::Receiver;
use crate::trace::Packet;
use crate::units::Span;
use crate::wire::{self, Segment};

#[derive(Clone, Debug)]
pub(super) enum Cargo {
    /// A packet of the trace, on its way to the receiver.
    Data(usize),
    Ack(Box<Segment>, Vec<u8>),
}

#[derive(Debug)]
pub(super) struct Network {
    pub link: Link<Cargo>,
    pub receiver: Receiver,
    losses: Vec<Loss>,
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
        Self { link: Link::new(link, seed), receiver: Receiver::default(), losses: Vec::new() }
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
            let due: bool = loss.dropped.iter().filter(|span| span.contains(&first)).count() < loss.times;
            loss.dropped.extend(due.then(|| packet.span.clone()));
            due
        })
    }
}

impl Runner<'_> {
    /// Puts a packet of the stack on the link. With the receiver off, only the steps see it.
    pub(super) fn forward(&mut self, index: usize) {
        if self.network.receiver.is_on() {
            let packet: &mut Packet = &mut self.trace.packets[index];
            packet.lost = self.network.is_to_be_lost(packet)
                || !self.network.link.send(self.now, Direction::Data, packet.bytes.len(), Cargo::Data(index));
        }
    }

    /// Does the one thing that [`Network::deadline`] announced.
    pub(super) fn run_network(&mut self) {
        let Network { link, receiver, .. } = &mut self.network;
        let answer: Option<Draft> = if link.next_arrival().is_some_and(|time| time <= self.now) {
            match link.take_arrival() {
                Some(Cargo::Data(index)) => {
                    receiver.receive(self.now, &self.trace.packets[index], &self.peer, &self.trace)
                }
                Some(Cargo::Ack(segment, bytes)) => return self.request_injection(*segment, bytes, false),
                None => None,
            }
        } else {
            Some(receiver.expire(&self.peer, &self.trace))
        };
        match answer.map(|draft| self.build(&draft)) {
            Some(Ok((segment, bytes))) => {
                self.network.link.send(
                    self.now,
                    Direction::Acks,
                    bytes.len(),
                    Cargo::Ack(Box::new(segment), bytes),
                );
            }
            Some(Err(ending)) => self.end(ending),
            None => {}
        }
    }

    pub(super) fn build(&mut self, draft: &Draft) -> Result<(Segment, Vec<u8>), Ending> {
        let refuse = |cause: String| Ending::Error(format!("the packet cannot be built: {cause}"));
        let segment: Segment = self.peer.complete(draft, &self.trace, self.now).map_err(refuse)?;
        let bytes: Vec<u8> = wire::encode(&segment).map_err(|cause| refuse(cause.to_string()))?;
        if bytes.len() > self.case.mtu.into() {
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
