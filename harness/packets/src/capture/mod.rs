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
        let mut pass: Pass = capture.pass(&mut |_, _| ())?;
        if let Some(order) = pass.clock.better_order() {
            capture.order = order;
            let reordered: u64 = pass.clock.out_of_order();
            pass = capture.pass(&mut |_, _| ())?;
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
        let known = |owner: Owner| owner.connection < self.connections.len();
        self.pass(&mut |owner, packet| _ = known(owner).then(|| each(owner, packet))).map(drop)
    }

    fn pass(&self, each: &mut dyn FnMut(Owner, Captured)) -> Result<Pass, Unreadable> {
        let (mut clock, mut connections) = (Clock::new(self.order), Connections::default());
        let mut take = |packet: Captured| {
            if let Some(owner) = connections.sort(&packet) {
                each(owner, packet);
            }
        };
        let frames = Frames::read(&self.source, self.frames, &mut |packet| clock.push(packet, &mut take))?;
        clock.drain(&mut take);
        Ok(Pass { frames, clock, connections })
    }
}

struct Pass {
    frames: Frames,
    clock: Clock,
    connections: Connections,
}
