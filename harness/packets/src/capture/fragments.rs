//! Joins the fragments of IP packets.

use std::collections::VecDeque;
use std::net::IpAddr;

use crate::wire::ip::{Datagram, Fragment};

const MOST_WAITING: usize = 256;
const MOST_PIECES: usize = 256;

#[derive(Debug, Default)]
pub(super) struct Fragments {
    waiting: VecDeque<Partial>,
    /// The fragments that have not become part of a whole packet.
    pub unused: u64,
}

#[derive(Debug)]
struct Partial {
    key: (IpAddr, IpAddr, u8, u32),
    /// Each with its length and what was captured of it, in the order of the packet.
    pieces: Vec<(Fragment, usize, Vec<u8>)>,
}

/// What was captured of a payload, how much of it was not, and of how many frames it is.
pub(super) type Joined = (Vec<u8>, usize, u64);

impl Fragments {
    pub(super) fn add(&mut self, part: &Datagram, fragment: Fragment) -> Option<Joined> {
        let key = (part.header.source, part.header.destination, part.header.protocol.0, fragment.id);
        let known: Option<usize> = self.waiting.iter().rposition(|partial| partial.key == key);
        let mut partial: Partial =
            known.and_then(|at| self.waiting.remove(at)).unwrap_or(Partial { key, pieces: Vec::new() });
        let at: usize = partial.pieces.partition_point(|(known, ..)| known.offset <= fragment.offset);
        partial.pieces.insert(at, (fragment, part.payload.len() + part.missing, part.payload.to_vec()));
        self.unused += 1;
        let joined: Option<Joined> = partial.join();
        match &joined {
            Some((.., frames)) => self.unused -= frames,
            None if partial.pieces.len() < MOST_PIECES => self.waiting.push_back(partial),
            None => {}
        }
        self.waiting.drain(..self.waiting.len().saturating_sub(MOST_WAITING));
        joined
    }
}

impl Partial {
    fn join(&self) -> Option<Joined> {
        self.pieces.last().filter(|(last, ..)| last.is_last)?;
        let (mut payload, mut end): (Vec<u8>, usize) = (Vec::new(), 0);
        for (fragment, length, bytes) in &self.pieces {
            end = Some(end.max(fragment.offset + length)).filter(|_| fragment.offset <= end)?;
            let new: Option<&[u8]> =
                payload.len().checked_sub(fragment.offset).and_then(|old| bytes.get(old..));
            payload.extend(new.unwrap_or_default());
        }
        let missing: usize = end - payload.len();
        Some((payload, missing, self.pieces.len() as u64))
    }
}
