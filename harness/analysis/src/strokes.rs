//! As much of a connection as a plot has room for.

use std::time::Duration;

use rexmit_packets::trace::{Packet, Side};
use rexmit_packets::units::Span;
use rexmit_reports::Stroke;

const MOST: usize = 3000;

#[derive(Debug, Default)]
pub(super) struct Strokes {
    pub all: Vec<Stroke>,
    /// Of ordinary packets, one in two to this power is drawn.
    halvings: u32,
}

impl Strokes {
    pub(super) fn see(&mut self, frame: u64, packet: &Packet, start: Duration) {
        // A hash and no count, which could fall in step with the turns of data and ACKs.
        let lot: u64 = frame.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 32;
        if !packet.is_retransmission() && lot.trailing_zeros() < self.halvings {
            return;
        }
        let is_peers = packet.from == Side::Peer;
        let range = |span: &Span| span.start.0 as f64..span.end.0 as f64;
        self.all.push(Stroke {
            time: packet.time.saturating_sub(start).as_secs_f64(),
            span: packet.cause.map(|_| range(&packet.span)),
            resent: packet.is_retransmission(),
            ack: packet.ack.filter(|_| is_peers).map(|ack| ack.0 as f64),
            sack: packet.sack.iter().filter(|_| is_peers).map(range).collect(),
        });
        if self.all.len() == MOST {
            self.halve();
        }
    }

    fn halve(&mut self) {
        let crowded = self.all.iter().filter(|stroke| stroke.resent).count() > MOST / 2;
        let mut keep: [bool; 3] = [false; 3];
        self.all.retain(|stroke| {
            let turn: &mut bool = &mut keep[usize::from(stroke.span.is_some()) + usize::from(stroke.resent)];
            *turn = !*turn;
            *turn || (stroke.resent && !crowded)
        });
        self.halvings += u32::from(!crowded);
    }
}
