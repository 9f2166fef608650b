//! The segments of a file, and the ICMP errors about them, in the order of the file.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::ops::ControlFlow;
use std::time::Duration;

use pnet::packet::ip::IpNextHeaderProtocols::{Icmp, Icmpv6, Tcp};

use super::flaws::counted;
use super::fragments::Fragments;
use super::links::{self, Layer};
use super::records::{self, Frame, Item, Stop};
use super::{Flaws, LeftOut, Source, Unreadable, tunnels};
use crate::wire::ip::Datagram;
use crate::wire::{self, Quote, Segment};

const MOST_TUNNELS: usize = 8;

#[derive(Clone, Debug)]
pub struct Captured<'a> {
    /// Among all frames of the file, from 1, as Wireshark counts.
    pub frame: u64,
    /// Since the file's first frame. It never goes back.
    pub time: Duration,
    pub content: Content,
    /// What was captured of the IP packet, if that has some payload and came in one piece.
    pub bytes: Cow<'a, [u8]>,
    pub(super) passage: Passage,
}

impl Captured<'_> {
    pub(super) fn into_owned(self) -> Captured<'static> {
        Captured { bytes: self.bytes.into_owned().into(), ..self }
    }

    pub(super) fn without_bytes(self) -> Captured<'static> {
        Captured { bytes: Cow::Borrowed(&[]), ..self }
    }
}

#[derive(Clone, Debug)]
pub enum Content {
    Segment(Segment),
    Error(Quote),
}

/// How a packet got into the file.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Passage {
    /// Whether the capturing host sent it, if the file says so.
    pub outgoing: Option<bool>,
    /// Differs between two interfaces, and between two hops.
    pub place: u64,
    /// The bytes of its options that were not captured.
    pub unread: usize,
    /// Of its time. `None` if it has none.
    pub resolution: Option<Duration>,
    /// How often the clock has been set back.
    pub epoch: u32,
    /// The time of the file's first frame, since 1970.
    pub origin: Duration,
}

#[derive(Debug, Default)]
pub(super) struct Frames {
    pub count: u64,
    pub flaws: Flaws,
    fragments: Fragments,
    origin: Option<Duration>,
    time: Duration,
}

type Each<'a> = &'a mut dyn FnMut(Captured);

impl Frames {
    /// Reads no more than `most` frames. The times are since 1970.
    pub(super) fn read(source: &Source, most: u64, each: Each) -> Result<Self, Unreadable> {
        let name: &str = source.name();
        let (mut frames, mut dropped): (Self, BTreeMap<u32, u64>) = Default::default();
        let input = source.reader().map_err(|cause| Unreadable::io(name, &cause))?;
        let end: Result<(), Stop> = records::read(input, &mut |item| {
            match item {
                Item::Frame(_) if frames.count == most => return ControlFlow::Break(()),
                Item::Frame(frame) => frames.take(&frame, each),
                Item::Comment(_) => {}
                Item::Dropped(interface, count) => _ = dropped.insert(interface, count),
            }
            ControlFlow::Continue(())
        });
        let whole: String = counted(frames.count, "whole packet");
        frames.flaws.cut = match end {
            Ok(()) => None,
            Err(Stop::Short) => {
                Some(format!("{name} is cut short: it ends after {whole}, in the middle of a record"))
            }
            Err(Stop::Damaged(cause)) => Some(format!("{name} is damaged after {whole}: {cause}")),
            Err(Stop::Foreign) => {
                return Err(Unreadable {
                    cause: format!("{name} is no pcap or pcapng file"),
                    remedy: Some("`editcap IN OUT` converts the other formats that Wireshark reads"),
                });
            }
        };
        frames.flaws.dropped = dropped.into_values().fold(0, u64::saturating_add);
        let unused: u64 = frames.fragments.unused;
        frames.flaws.left_out.extend((unused > 0).then_some((LeftOut::Fragment, unused)));
        Ok(frames)
    }

    fn take(&mut self, frame: &Frame, each: Each) {
        self.count += 1;
        self.time = frame.time.unwrap_or(self.time);
        let (outgoing, place): (Option<bool>, &[u8]) = links::passage(frame.link, frame.data);
        let passage = Passage {
            outgoing: frame.outgoing.or(outgoing),
            place: place.iter().fold(frame.interface.into(), |sum, byte| mix(sum, (*byte).into())),
            resolution: frame.time.map(|_| frame.resolution),
            origin: *self.origin.get_or_insert(self.time),
            ..Passage::default()
        };
        let cut: usize = (frame.length as usize).saturating_sub(frame.data.len());
        if let Err(why) = self.unwrap(Layer::Link(frame.link), frame.data, cut, (passage, 0), each) {
            self.leave_out(why, 1);
        }
    }

    fn leave_out(&mut self, why: LeftOut, frames: u64) {
        *self.flaws.left_out.entry(why).or_default() += frames;
    }

    /// The number beside the passage counts the tunnels so far.
    fn unwrap(
        &mut self,
        layer: Layer,
        bytes: &[u8],
        cut: usize,
        way: (Passage, usize),
        each: Each,
    ) -> Result<(), LeftOut> {
        let packet: &[u8] = links::to_ip(layer, bytes)?;
        let datagram: Datagram = Datagram::read(packet, cut).map_err(|error| match error {
            wire::DecodeError::NotTcp => LeftOut::Named("something else than IP"),
            _ => LeftOut::Damaged,
        })?;
        let Some(fragment) = datagram.fragment else { return self.deliver(&datagram, packet, way, each) };
        let Some((payload, missing, frames)) = self.fragments.add(&datagram, fragment) else { return Ok(()) };
        let whole = Datagram { payload: &payload, missing, fragment: None, ..datagram }.skip_extensions();
        let delivered = whole.ok_or(LeftOut::Damaged).and_then(|whole| self.deliver(&whole, &[], way, each));
        delivered.inspect_err(|why| self.leave_out(*why, frames - 1))
    }

    fn deliver(
        &mut self,
        datagram: &Datagram,
        packet: &[u8],
        way: (Passage, usize),
        each: Each,
    ) -> Result<(), LeftOut> {
        let (mut passage, depth): (Passage, usize) = way;
        passage.place = mix(passage.place, datagram.header.ttl.into());
        let (content, bytes): (Content, &[u8]) = match datagram.header.protocol {
            protocol if protocol == Tcp => {
                let (segment, unread) = wire::decode_captured(datagram).map_err(|_| LeftOut::Damaged)?;
                passage.unread = unread;
                let has_payload = segment.len > datagram.missing;
                (Content::Segment(segment), if has_payload { packet } else { &[] })
            }
            protocol if protocol == Icmp || protocol == Icmpv6 => {
                let quote = Quote::of(datagram).filter(Quote::is_error).ok_or(LeftOut::Protocol(Icmp.0))?;
                (Content::Error(quote), &[])
            }
            _ if depth == MOST_TUNNELS => return Err(LeftOut::Damaged),
            protocol => {
                let (layer, inner) = tunnels::enter(protocol, datagram.payload)?;
                return self.unwrap(layer, inner, datagram.missing, (passage, depth + 1), each);
            }
        };
        each(Captured { frame: self.count, time: self.time, content, bytes: bytes.into(), passage });
        Ok(())
    }
}

/// One step of a quick hash.
pub(super) fn mix(sum: u64, value: u64) -> u64 {
    (sum.rotate_left(23) ^ value).wrapping_add(1).wrapping_mul(0x9e37_79b9_7f4a_7c15)
}
