//! RFC 5681: slow start, congestion avoidance, fast retransmit and fast recovery.

pub(crate) mod faults;

use std::ops::Range;
use std::time::Duration;

use super::cubic::Cubic;
use crate::tcb::{Ack, Phase, Sent, Tcb};
use crate::text::Plain;

pub(crate) struct Reno {
    rules: &'static dyn Rules,
    /// Whether congestion avoidance counts an ACK as one segment at most.
    count_acks: bool,
    /// Bytes acknowledged toward the next step of congestion avoidance.
    credit: u64,
    /// It takes over congestion avoidance.
    pub cubic: Option<Cubic>,
    /// Where the latest initial or restart window ends, and whether one has had a loss.
    first_window_end: u64,
    lost_in_first_window: bool,
}

impl Reno {
    pub(crate) fn new(rules: &'static dyn Rules, count_acks: bool, cubic: Option<Cubic>) -> Self {
        Self { rules, count_acks, credit: 0, cubic, first_window_end: 0, lost_in_first_window: false }
    }

    /// 3.1
    pub(crate) fn on_established(&mut self, tcb: &mut Tcb, largest_window: u64) {
        tcb.cwnd = self.rules.first_window(tcb);
        (tcb.ssthresh, self.first_window_end) = (largest_window, 1 + tcb.cwnd);
    }

    /// Any sign of congestion. `cwnd` is the window before its reduction.
    pub(crate) fn on_congestion(&mut self, tcb: &Tcb, cwnd: u64, by_timeout: bool) {
        self.lost_in_first_window |= tcb.una < self.first_window_end && tcb.max > 4096;
        if let Some(cubic) = &mut self.cubic {
            cubic.on_congestion(cwnd, by_timeout);
        }
    }

    pub(crate) fn on_ack(&mut self, tcb: &mut Tcb, ack: &Ack, may_grow: bool) {
        match tcb.phase {
            Phase::Fast if ack.advances() => {
                tcb.phase = Phase::Open;
                self.rules.deflate(tcb);
            }
            Phase::Fast if ack.duplicate => self.rules.inflate(tcb),
            Phase::Fast => {}
            Phase::Open | Phase::Timeout if may_grow => self.open_window(tcb, ack),
            Phase::Open | Phase::Timeout => {}
        }
        if tcb.phase == Phase::Timeout && tcb.una >= tcb.recover {
            self.rules.end_timeout_recovery(tcb);
        }
    }

    /// 3.1
    fn open_window(&mut self, tcb: &mut Tcb, ack: &Ack) {
        // RFC 3168, 6.1.2
        if ack.ece {
            return;
        }
        if tcb.cwnd < tcb.ssthresh {
            tcb.cwnd += self.rules.slow_start_increase(tcb, ack);
            return;
        }
        if let Some(cubic) = &mut self.cubic {
            return cubic.grow(tcb, ack);
        }
        self.credit += if self.count_acks { ack.acked.min(tcb.mss) } else { ack.acked };
        if self.credit >= tcb.cwnd {
            (self.credit, tcb.cwnd) = (0, tcb.cwnd + self.rules.avoidance_increase(tcb));
        }
    }

    /// 3.1. The timer itself then resends the first segment.
    pub(crate) fn on_timeout(&mut self, tcb: &mut Tcb, first: bool) {
        tcb.ssthresh =
            if first { self.rules.ssthresh_after_timeout(tcb) } else { self.rules.held_ssthresh(tcb) };
        tcb.cwnd = self.rules.loss_window(tcb);
        self.rules.begin_timeout_recovery(tcb);
        (self.credit, tcb.duplicates.count) = (0, 0);
        tcb.nxt = tcb.board.segments.front().map_or(tcb.una, |head| head.range.end);
    }

    /// 3.2: on a duplicate ACK.
    pub(crate) fn shows_loss(&self, tcb: &Tcb) -> bool {
        self.rules.shows_loss(tcb)
    }

    /// 3.2, steps 2 and 3. SACK recovery counts the pipe, and so needs no inflated window.
    pub(crate) fn fast_retransmit(&mut self, tcb: &mut Tcb, flight: u64) {
        (tcb.phase, tcb.recover, self.credit) = (Phase::Fast, tcb.max, 0);
        tcb.ssthresh = self.rules.ssthresh_after_duplicates(tcb, flight);
        tcb.cwnd =
            tcb.ssthresh + if tcb.recovers_by_sack() { 0 } else { tcb.duplicates.count.min(3) * tcb.mss };
        self.rules.resend(tcb);
    }

    /// Sends what the windows allow.
    pub(crate) fn send(&mut self, tcb: &mut Tcb, rto: Duration) {
        // 4.1
        if tcb.flight() == 0 && tcb.clock.now > self.rules.idle_since(tcb) + rto {
            tcb.cwnd = self.rules.restart_window(tcb);
            if self.lost_in_first_window && tcb.starts_large() {
                self.rules.fall_back(tcb);
            }
            self.first_window_end = tcb.una + tcb.cwnd;
        }
        while self.send_next(tcb) {}
    }

    /// Sends the segment at `nxt`, old or new. Returns whether `nxt` has moved.
    fn send_next(&self, tcb: &mut Tcb) -> bool {
        let room = tcb.cwnd.saturating_sub(tcb.nxt - tcb.una);
        let Some(sent) = tcb.board.holding(tcb.nxt).cloned() else {
            return tcb.next_new().is_some_and(|new| self.rules.fits(tcb, new, room))
                && tcb.keeps_pace()
                && tcb.send_new();
        };
        if !self.rules.skips(tcb, &sent) {
            if sent.len() > room || sent.range.end > tcb.una + tcb.rwnd + 1 || !tcb.keeps_pace() {
                return false;
            }
            tcb.retransmit(sent.range.start);
        }
        tcb.nxt = sent.range.end;
        true
    }
}

pub(crate) trait Rules: Plain {
    /// Section 2: new data must fit into the `room` that cwnd leaves.
    fn fits(&self, _tcb: &Tcb, new: Range<u64>, room: u64) -> bool {
        new.end - new.start <= room
    }

    /// RFC 6928, section 2
    fn fall_back(&self, tcb: &mut Tcb) {
        tcb.cwnd = tcb.cwnd.min(tcb.standard_window());
    }

    /// 3.1. RFC 6928 excuses one lost SYN.
    fn first_window(&self, tcb: &Tcb) -> u64 {
        let lost =
            if tcb.starts_large() { tcb.handshake.syn_timed_out_again } else { tcb.handshake.syn_timed_out };
        if lost { tcb.mss } else { tcb.initial_window() }
    }

    /// 4.1: RW.
    fn restart_window(&self, tcb: &Tcb) -> u64 {
        tcb.cwnd.min(tcb.initial_window())
    }

    /// 3.1, equation 2
    fn slow_start_increase(&self, tcb: &Tcb, ack: &Ack) -> u64 {
        ack.acked.min(tcb.mss)
    }

    /// 3.1: once a window has been acknowledged.
    fn avoidance_increase(&self, tcb: &Tcb) -> u64 {
        tcb.mss
    }

    /// 3.1, equation 4
    fn ssthresh_after_timeout(&self, tcb: &Tcb) -> u64 {
        tcb.reduced(tcb.flight())
    }

    /// 3.1: LW.
    fn loss_window(&self, tcb: &Tcb) -> u64 {
        tcb.mss
    }

    /// All that was outstanding at the timeout is acknowledged.
    fn end_timeout_recovery(&self, tcb: &mut Tcb) {
        tcb.phase = Phase::Open;
    }

    /// 3.2, step 2
    fn ssthresh_after_duplicates(&self, tcb: &Tcb, flight: u64) -> u64 {
        tcb.reduced(flight)
    }

    /// 3.2, step 3
    fn resend(&self, tcb: &mut Tcb) {
        tcb.retransmit(tcb.una);
    }

    /// 3.2, step 6
    fn deflate(&self, tcb: &mut Tcb) {
        tcb.cwnd = tcb.ssthresh;
    }

    /// 3.1: a further timeout of the same segment.
    fn held_ssthresh(&self, tcb: &Tcb) -> u64 {
        tcb.ssthresh
    }

    /// 4.3, and step 4 of RFC 6582.
    fn begin_timeout_recovery(&self, tcb: &mut Tcb) {
        (tcb.phase, tcb.recover) = (Phase::Timeout, tcb.max);
    }

    /// RFC 6675, 5.1: going back passes over what has been SACKed since the timeout, or RACK has spared.
    fn skips(&self, tcb: &Tcb, sent: &Sent) -> bool {
        (sent.sacked || sent.spared) && tcb.recovers_by_sack()
    }

    /// 3.2
    fn shows_loss(&self, tcb: &Tcb) -> bool {
        tcb.duplicates.count == tcb.duplicates.threshold()
    }

    /// 3.2, step 4
    fn inflate(&self, tcb: &mut Tcb) {
        tcb.cwnd += tcb.mss;
    }

    /// 4.1
    fn idle_since(&self, tcb: &Tcb) -> Duration {
        tcb.last_sent.max(tcb.last_ack)
    }
}
