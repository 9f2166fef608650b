//! How the mechanisms send, and what waits for the pacer meanwhile.

use std::ops::Range;

use super::pacer::Load;
use super::{Departure, Sent, Tcb};

impl Tcb {
    /// The next new segment, if there is one that the peer's window and Nagle's rule allow.
    pub(crate) fn next_new(&self) -> Option<Range<u64>> {
        self.new_at(self.max, self.options.nagle)
    }

    fn new_at(&self, start: u64, nagle: bool) -> Option<Range<u64>> {
        let closing = self.buffer.closing;
        let unsent = self.data_end().checked_sub(start)?;
        if unsent == 0 {
            return (closing && start == self.max).then_some(start..start + 1);
        }
        let size = unsent.min(self.mss).min((self.una + self.rwnd).saturating_sub(start));
        let may_be_short = start == self.una || (size == unsent && (!nagle || closing));
        (size == self.mss || (size > 0 && may_be_short)).then_some(start..start + size)
    }

    /// Whether a segment would leave at once. If not, the pacer wakes the sender when one would.
    ///
    /// A mechanism that fills a window asks first, and so chooses each segment as it leaves.
    pub(crate) fn keeps_pace(&mut self) -> bool {
        let waits = !self.pacer_is_open() || self.owes();
        if waits {
            self.pacer.want(true);
        }
        !waits
    }

    fn owes(&self) -> bool {
        self.pacer.is_on() && (self.owed_new > 0 || self.board.segments.iter().any(|sent| sent.owed))
    }

    pub(crate) fn pacer_is_open(&self) -> bool {
        self.pacer.opens() <= self.clock.now
    }

    /// Sends one new segment whatever the congestion window says, as soon as the pace allows.
    /// Returns whether there was one.
    pub(crate) fn send_new(&mut self) -> bool {
        let start = self.max + self.owed_new * self.mss;
        let Some(range) = self.new_at(start, self.options.nagle) else { return false };
        if self.keeps_pace() {
            self.depart_new(range);
        } else {
            self.owed_new += 1;
        }
        true
    }

    /// Sends one new segment now, even a short one. Returns whether there was one.
    pub(crate) fn probe_with_new(&mut self) -> bool {
        self.new_at(self.max, false).map(|range| self.depart_new(range)).is_some()
    }

    /// Sends the outstanding segment that holds `seq` again, as soon as the pace allows.
    pub(crate) fn retransmit(&mut self, seq: u64) {
        self.resend(seq, false);
    }

    /// The same, outside any recovery.
    pub(crate) fn probe_with_old(&mut self, seq: u64) {
        self.resend(seq, true);
    }

    fn resend(&mut self, seq: u64, as_probe: bool) {
        let Some(at) = self.board.position(seq) else { return };
        self.board.segments[at].probed = as_probe;
        if self.keeps_pace() {
            self.depart_again(at);
        } else {
            self.board.segments[at].owed = true;
        }
    }

    /// Sends what has waited for the pacer, retransmissions first, unless it has arrived meanwhile.
    /// Those whom the pacer has turned away are then to ask again.
    pub(crate) fn send_owed(&mut self) {
        while self.pacer_is_open() && self.owes() {
            if let Some(at) = self.board.segments.iter().position(|sent| sent.owed) {
                self.board.segments[at].owed = false;
                // A first segment that is SACKed and not acknowledged has been thrown away.
                if at == 0 || !self.board.segments[at].sacked {
                    self.depart_again(at);
                }
            } else {
                self.owed_new -= 1;
                if let Some(range) = self.next_new() {
                    self.depart_new(range);
                }
            }
        }
        self.pacer.want(self.owes());
    }

    /// A loss overtakes all that was decided before it.
    pub(crate) fn forget_owed(&mut self) {
        self.board.segments.iter_mut().for_each(|sent| sent.owed = false);
        self.owed_new = 0;
        self.pacer.want(false);
    }

    fn depart_new(&mut self, range: Range<u64>) {
        if range.start == self.data_end() {
            self.fin = Some(range.start);
        }
        if self.nxt == self.max {
            self.nxt = range.end;
        }
        self.max = range.end;
        self.board.segments.push_back(Sent::new(range, self.clock.now, self.clock.tsval()));
        self.depart(self.board.segments.len() - 1);
    }

    fn depart_again(&mut self, at: usize) {
        let sent = &mut self.board.segments[at];
        sent.retransmissions += 1;
        self.episode.head_retransmissions += u32::from(sent.range.start == self.episode.una);
        if !sent.probed {
            self.resent_end = self.resent_end.max(sent.range.end);
        }
        self.depart(at);
    }

    fn depart(&mut self, at: usize) {
        self.transmissions += 1;
        self.last_sent = self.clock.now;
        let sent = &mut self.board.segments[at];
        (sent.last_sent, sent.order) = (self.clock.now, self.transmissions);
        self.bytes_sent += sent.len();
        let load = Load { cwnd: self.cwnd, slow_start: self.cwnd < self.ssthresh, srtt: self.rtt.smoothed };
        self.pacer.on_departure(self.clock.now, sent.len(), load);
        self.departures.push_back(Departure {
            range: sent.range.clone(),
            retransmissions: sent.retransmissions,
            probe: sent.probed,
        });
    }

    /// The oldest departure. All must be taken before the next ACK, which may release their data.
    pub(crate) fn take_departure(&mut self) -> Option<Departure> {
        self.departures.pop_front()
    }
}
