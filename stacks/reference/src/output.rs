//! Putting segments on the wire.

use std::ops::Range;

use crate::connection::State;
use crate::packet::{CWR, FIN, Segment};
use crate::scoreboard::Sent;
use crate::sender::Sender;

impl Sender {
    /// Sends what the windows allow.
    pub(crate) fn output(&mut self) {
        if self.connection.state != State::Open {
            return;
        }
        // These mechanisms send for themselves, on each ACK.
        if self.frto_is_probing() || self.dclor_is_waiting() || self.ncr_is_waiting() {
            return;
        }
        if self.in_sack_recovery() {
            return self.send_by_pipe();
        }
        self.restart_after_idle();
        while self.send_next() {}
        self.watch_closed_window();
    }

    /// Sends the segment at `nxt`, old or new, if the congestion window has room.
    fn send_next(&mut self) -> bool {
        let room: u64 = self.cwnd.saturating_sub(self.nxt - self.una);
        let exempt =
            |end: u64| self.closing && end == self.data_end() && self.faulty("last-segment-ignores-window");
        let Some(sent) = self.board.position(self.nxt).map(|at| self.board.segments[at].clone()) else {
            return self.next_new().is_some_and(|range| range.end - range.start <= room || exempt(range.end))
                && self.send_new();
        };
        let needed: bool = !self.skips_sacked(&sent);
        if needed && (sent.len() > room || sent.range.end > self.una + self.rwnd + 1) {
            return false;
        }
        if needed {
            self.retransmit(sent.range.start);
        }
        self.nxt = sent.range.end;
        true
    }

    /// Where the written data ends.
    pub(crate) fn data_end(&self) -> u64 {
        self.fin.unwrap_or(self.una + self.queue.len() as u64)
    }

    /// The next new segment, if there is one that the peer's window and Nagle's rule allow.
    pub(crate) fn next_new(&self) -> Option<Range<u64>> {
        let unsent: u64 = self.data_end().checked_sub(self.max)?;
        if unsent == 0 {
            return self.closing.then_some(self.max..self.max + 1);
        }
        let size: u64 = unsent.min(self.mss).min((self.una + self.rwnd).saturating_sub(self.max));
        let may_be_short: bool =
            self.flight() == 0 || (size == unsent && (!self.config.nagle || self.closing));
        (size == self.mss || (size > 0 && may_be_short)).then_some(self.max..self.max + size)
    }

    /// Sends one new segment whatever the congestion window says. Returns whether there was one.
    pub(crate) fn send_new(&mut self) -> bool {
        let Some(range) = self.next_new() else { return false };
        if range.start == self.data_end() {
            self.fin = Some(range.start);
        }
        let (now, nonce) = (self.now, self.draw_nonce());
        if self.nxt == self.max {
            self.nxt = range.end;
        }
        self.max = range.end;
        let first_tsval: u32 = self.tsval();
        self.board.segments.push_back(Sent {
            range,
            first_sent: now,
            last_sent: now,
            first_tsval,
            nonce,
            retransmissions: 0,
            order: 0,
            counter: 0,
            sacked: false,
            repaired: false,
        });
        self.put_on_wire(self.board.segments.len() - 1);
        true
    }

    /// Sends the outstanding segment that holds `seq` again.
    pub(crate) fn retransmit(&mut self, seq: u64) {
        let Some(at) = self.board.position(seq) else { return };
        self.note_retransmission(&self.board.segments[at].clone());
        self.board.segments[at].retransmissions += 1;
        self.put_on_wire(at);
    }

    fn put_on_wire(&mut self, at: usize) {
        self.transmissions += 1;
        let sent: &mut Sent = &mut self.board.segments[at];
        (sent.last_sent, sent.order, sent.counter) =
            (self.now, self.transmissions, self.detectors.srd.counter);
        let sent: Sent = sent.clone();
        let mut segment: Segment = self.header(sent.range.start);
        let is_fin: bool = self.fin == Some(sent.range.start);
        if is_fin {
            segment.flags |= FIN;
        } else {
            segment.payload = self
                .queue
                .range((sent.range.start - self.una) as usize..(sent.range.end - self.una) as usize)
                .copied()
                .collect();
            segment.ecn = self.ecn_field(&sent);
        }
        // RFC 3168, 6.1.2: CWR goes on the first new data after a reduction.
        if sent.retransmissions == 0 && !is_fin && std::mem::take(&mut self.recovery.send_cwr) {
            segment.flags |= CWR;
        }
        self.omit_echo_by_mistake(&mut segment, &sent);
        self.emit(&segment);
        self.timer_on_send(is_fin);
    }
}
