//! The small receiving side, which takes data and a FIN in order only.

use std::collections::VecDeque;
use std::io::{self, Read};

use crate::packet::{FIN, Segment};

const WINDOW: usize = 65_535;

#[derive(Debug, Default)]
pub(crate) struct Receiver {
    rcv_nxt: u32,
    ts_recent: u32,
    received: VecDeque<u8>,
}

impl Receiver {
    pub(crate) fn rcv_nxt(&self) -> u32 {
        self.rcv_nxt
    }

    pub(crate) fn ts_recent(&self) -> u32 {
        self.ts_recent
    }

    pub(crate) fn window(&self) -> u16 {
        (WINDOW - self.received.len()) as u16
    }

    pub(crate) fn on_syn(&mut self, syn: &Segment) {
        self.rcv_nxt = syn.seq.wrapping_add(1);
        self.ts_recent = syn.timestamps.map_or(0, |(value, _)| value);
    }

    /// Whether either end of the segment lies in the window. A closed one still admits what comes next.
    pub(crate) fn is_in_window(&self, segment: &Segment) -> bool {
        let last = segment
            .seq
            .wrapping_add((segment.payload.len() as u32 + u32::from(segment.has(FIN))).saturating_sub(1));
        [segment.seq, last].iter().any(|seq| seq.wrapping_sub(self.rcv_nxt) < u32::from(self.window().max(1)))
    }

    /// Returns whether the segment wants an ACK.
    pub(crate) fn on_segment(&mut self, segment: &Segment) -> bool {
        let length = segment.payload.len() as u32 + u32::from(segment.has(FIN));
        if segment.seq == self.rcv_nxt && self.received.len() + segment.payload.len() <= WINDOW {
            self.ts_recent = segment.timestamps.map_or(self.ts_recent, |(value, _)| value);
            self.received.extend(&segment.payload);
            self.rcv_nxt = segment.seq.wrapping_add(length);
        }
        length > 0
    }

    pub(crate) fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.received.read(buffer)
    }
}
