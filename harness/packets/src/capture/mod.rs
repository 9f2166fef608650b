//! Capture files: writing one, and reading the TCP connections of any.

mod clock;
mod connections;
mod doubles;
mod flaws;
mod follower;
mod fragments;
mod frames;
mod journal;
mod links;
mod records;
mod relay;
mod source;
mod tunnels;
mod vantage;
mod write;

use std::time::Duration;

use self::clock::{Clock, Order};
use self::connections::Connections;
pub use self::connections::{Connection, End};
pub use self::flaws::{Flaws, LeftOut, Unreadable};
pub use self::follower::Follower;
use self::frames::Frames;
pub use self::frames::{Captured, Content};
pub use self::journal::{Entry, Journal};
use self::relay::relay;
pub use self::source::Source;
pub use self::vantage::Distance;
pub use self::write::{Record, pcapng};

/// A file that has been read once, so that what it lacks and where it was taken are known.
#[derive(Debug)]
pub struct Capture {
    source: Source,
    order: Order,
    frames: u64,
    /// In the order of their first packets.
    pub connections: Vec<Connection>,
    pub flaws: Flaws,
    /// Those of TCP, each counted once.
    pub packets: u64,
    /// The time of the last of them.
    pub end: Duration,
}

/// Whom a packet belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Owner {
    pub connection: usize,
    /// The end that sent the segment, or the one that an ICMP error quotes.
    pub side: usize,
}

impl Capture {
    pub fn read(source: Source) -> Result<Self, Unreadable> {
        let mut capture = Self {
            source,
            order: Order::AS_WRITTEN,
            frames: u64::MAX,
            connections: Vec::new(),
            flaws: Flaws::default(),
            packets: 0,
            end: Duration::ZERO,
        };
        let mut pass: Pass = capture.survey()?;
        if let Some(order) = pass.clock.better_order() {
            capture.order = order;
            let reordered: u64 = pass.clock.out_of_order();
            pass = capture.survey()?;
            pass.frames.flaws.out_of_order = reordered;
        }
        capture.connections = pass.connections.finish();
        let ends = || capture.connections.iter().flat_map(|one| &one.ends);
        capture.packets = ends().map(|end| end.packets).sum();
        capture.flaws = Flaws { seen_twice: ends().map(|end| end.seen_twice).sum(), ..pass.frames.flaws };
        (capture.frames, capture.end) = (pass.frames.count, pass.clock.latest());
        match capture.packets {
            0 => Err(capture.flaws.refusal(capture.source.name())),
            _ => Ok(capture),
        }
    }

    pub fn name(&self) -> &str {
        self.source.name()
    }

    /// Hands over each connection's packets by time, each once. What the file has gained since is left out.
    pub fn replay(&self, each: &mut dyn FnMut(Owner, Captured)) -> Result<(), Unreadable> {
        let produce = |each: &mut dyn FnMut((Owner, Captured<'static>), usize)| {
            let mut clock = Clock::new(self.order);
            let mut connections = Connections::new(self.flaws.seen_twice > 0);
            let mut take = |packet: Captured| {
                let owner: Option<Owner> = connections.sort(&packet);
                if let Some(owner) = owner.filter(|owner| owner.connection < self.connections.len()) {
                    let held: usize = packet.bytes.len();
                    each((owner, packet.into_owned()), held);
                }
            };
            Frames::read(&self.source, self.frames, &mut |packet| clock.push(packet, &mut take))?;
            clock.drain(&mut take);
            Ok(())
        };
        relay(produce, |(owner, packet)| each(owner, packet))
    }

    fn survey(&self) -> Result<Pass, Unreadable> {
        let (mut clock, mut connections) = (Clock::new(self.order), Connections::new(true));
        let mut take = |packet: Captured| _ = connections.sort(&packet);
        let produce = |each: &mut dyn FnMut(Captured<'static>, usize)| {
            Frames::read(&self.source, self.frames, &mut |packet| each(packet.without_bytes(), 0))
        };
        let frames: Frames = relay(produce, |packet| clock.push(packet, &mut take))?;
        clock.drain(&mut take);
        Ok(Pass { frames, clock, connections })
    }
}

struct Pass {
    frames: Frames,
    clock: Clock,
    connections: Connections,
}
