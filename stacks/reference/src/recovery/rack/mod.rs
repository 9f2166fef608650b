//! RFC 8985, section 6: a segment is lost if a later one has arrived, and its own ACK is overdue.
//!
//! It marks segments for SACK recovery to resend. After a timeout the sender goes back over all that
//! 6.3 does not spare.

pub(crate) mod faults;

use std::collections::VecDeque;
use std::time::Duration;

use crate::tcb::{Ack, Phase, Sent, Tcb};
use crate::text::Plain;

/// Step 1: how long a sample counts toward the minimum.
const MIN_RTT_WINDOW: Duration = Duration::from_secs(300);
const DUP_THRESH: u64 = 3;
/// Step 4: for how many recoveries a widened window lasts.
const PERSIST: u32 = 16;

/// RACK.segment. Its rank orders it exactly, where the text has a time and breaks ties by sequence.
#[derive(Clone, Copy, Debug, Default)]
struct Delivered {
    order: u64,
    is_repair: bool,
}

pub(crate) struct Rack {
    rules: &'static dyn Rules,
    /// Whether another mechanism looks for lost retransmissions.
    spares_repairs: bool,
    /// The samples that may yet be the minimum, with their times. The first one is.
    least_rtts: VecDeque<(Duration, Duration)>,
    segment: Delivered,
    /// What `segment` would be without the retransmissions of loss recoveries.
    original: Delivered,
    rtt: Duration,
    fack: u64,
    reordering_seen: bool,
    dsack_round: Option<u64>,
    /// RACK.reo_wnd_mult, less one.
    widenings: u32,
    reo_wnd_persist: u32,
    recovering: bool,
    expiry: Option<Duration>,
    /// The window has been reduced for the transmissions up to this rank.
    round: u64,
}

impl Rack {
    pub(crate) fn new(rules: &'static dyn Rules, spares_repairs: bool) -> Self {
        Self {
            rules,
            spares_repairs,
            least_rtts: VecDeque::new(),
            segment: Delivered::default(),
            original: Delivered::default(),
            rtt: Duration::ZERO,
            fack: 0,
            reordering_seen: false,
            dsack_round: None,
            widenings: 0,
            reo_wnd_persist: 0,
            recovering: false,
            expiry: None,
            round: 0,
        }
    }

    /// The reordering timer, on which [`detect_loss`](Self::detect_loss) is due again.
    pub(crate) fn deadline(&self) -> Option<Duration> {
        self.expiry.filter(|_| self.rules.has_timer())
    }

    /// Step 1
    pub(crate) fn on_rtt(&mut self, now: Duration, sample: Duration) {
        self.least_rtts.retain(|(taken, rtt)| *rtt < sample && now <= *taken + MIN_RTT_WINDOW);
        self.least_rtts.push_back((now, sample));
    }

    fn min_rtt(&self) -> Duration {
        self.least_rtts.front().map_or(Duration::ZERO, |(_, rtt)| *rtt)
    }

    /// Steps 2 to 4
    pub(crate) fn on_ack(&mut self, tcb: &Tcb, ack: &Ack) {
        let mut delivered: Vec<&Sent> = ack.delivered().collect();
        delivered.sort_by_key(|sent| sent.order);
        delivered.iter().for_each(|sent| self.update(tcb, ack, sent));
        delivered.sort_by_key(|sent| sent.range.end);
        delivered.iter().for_each(|sent| self.detect_reordering(sent));
        self.adapt_window(tcb, ack);
    }

    /// Step 2
    fn update(&mut self, tcb: &Tcb, ack: &Ack, sent: &Sent) {
        let rtt = tcb.clock.now - sent.last_sent;
        if sent.retransmissions == 0 {
            self.on_rtt(tcb.clock.now, rtt);
        } else if self.rules.is_too_soon(rtt, self.min_rtt())
            || self.rules.echoes_earlier_copy(tcb, ack, sent)
        {
            return;
        }
        self.rtt = rtt;
        let delivered = Delivered { order: sent.order, is_repair: sent.is_repair() };
        if delivered.order > self.segment.order {
            self.segment = delivered;
        }
        if delivered.order > self.original.order && !delivered.is_repair {
            self.original = delivered;
        }
    }

    /// Step 3
    fn detect_reordering(&mut self, sent: &Sent) {
        self.reordering_seen |= self.rules.shows_reordering(sent, self.fack);
        self.fack = self.fack.max(sent.range.end);
    }

    /// Step 4: each round trip with a DSACK widens the window.
    fn adapt_window(&mut self, tcb: &Tcb, ack: &Ack) {
        self.dsack_round.take_if(|round| tcb.una >= *round);
        if self.rules.widens(self.dsack_round.is_none(), ack) {
            (self.dsack_round, self.reo_wnd_persist) = (Some(tcb.max), self.rules.persist());
            self.widenings = self.widenings.saturating_add(1);
        } else if self.recovering && tcb.phase == Phase::Open {
            self.reo_wnd_persist = self.reo_wnd_persist.saturating_sub(1);
            if self.reo_wnd_persist == 0 {
                self.widenings = 0;
            }
        }
        self.recovering = tcb.phase != Phase::Open;
    }

    /// Step 4
    fn reo_wnd(&self, tcb: &Tcb) -> Duration {
        let at_threshold = tcb.board.lost_below(DUP_THRESH) > 0;
        if !self.reordering_seen && self.rules.closes(tcb.phase != Phase::Open, at_threshold) {
            return Duration::ZERO;
        }
        let window: Duration =
            self.rules.step(self.min_rtt()).saturating_mul(self.widenings.saturating_add(1));
        self.rules.bounded(window, tcb.rtt.smoothed.unwrap_or(window))
    }

    /// 6.3
    pub(crate) fn on_timeout(&self, tcb: &mut Tcb) {
        let (now, wait) = (tcb.clock.now, self.rtt + self.reo_wnd(tcb));
        for (at, sent) in tcb.board.segments.iter_mut().enumerate() {
            sent.spared = at > 0 && self.rules.spares(now - sent.last_sent, wait);
        }
    }

    /// Step 5, for what the timeout has spared. Going back has counted it in the window.
    pub(crate) fn resend_spared(&self, tcb: &mut Tcb) {
        let (now, wait) = (tcb.clock.now, self.rtt + self.reo_wnd(tcb));
        for at in 0..tcb.board.segments.len() {
            let sent: &mut Sent = &mut tcb.board.segments[at];
            if sent.spared && !sent.sacked && sent.order < self.segment.order && sent.last_sent + wait <= now
            {
                let seq: u64 = sent.range.start;
                sent.spared = false;
                if seq < tcb.nxt {
                    tcb.retransmit(seq);
                }
            }
        }
    }

    /// A loss recovery begins.
    pub(crate) fn on_loss(&mut self) {
        (self.recovering, self.expiry) = (true, None);
    }

    /// Another mechanism decides for now what is lost.
    pub(crate) fn stand_by(&mut self, tcb: &mut Tcb) {
        (self.expiry, tcb.duplicates.suspended) = (None, false);
        if tcb.phase != Phase::Fast {
            tcb.board.segments.iter_mut().for_each(|sent| sent.lost = false);
        }
    }

    /// Step 5. Returns whether a fast recovery is to begin, which it does with the first segment.
    pub(crate) fn detect_loss(&mut self, tcb: &mut Tcb) -> bool {
        self.stand_by(tcb);
        tcb.duplicates.suspended = self.reordering_seen;
        // The ACK of a needless retransmission was the original's, and says nothing of later segments.
        if tcb.episode.undone && self.segment.is_repair {
            self.segment = self.original;
        }
        let (now, wait) = (tcb.clock.now, self.rules.rtt(self) + self.reo_wnd(tcb));
        let mut overdue = Vec::new();
        for (at, sent) in tcb.board.segments.iter().enumerate() {
            if !self.is_overtaken(tcb, sent) {
                continue;
            }
            let due = sent.last_sent + wait;
            if due <= now {
                overdue.push(at);
            } else {
                self.expiry = self.expiry.max(Some(due));
            }
        }
        let begins = tcb.phase == Phase::Open && overdue.first() == Some(&0);
        if begins || tcb.phase == Phase::Fast {
            overdue.into_iter().for_each(|at| self.mark_lost(tcb, at));
        }
        begins
    }

    fn is_overtaken(&self, tcb: &Tcb, sent: &Sent) -> bool {
        let awaits_repair = sent.owed || (sent.lost && !sent.repaired);
        let spared = (self.spares_repairs || !self.rules.watches_repairs())
            && sent.repaired
            && tcb.phase == Phase::Fast;
        !sent.sacked && !awaits_repair && !spared && self.rules.was_sent_before(sent, self.segment.order)
    }

    /// RFC 5681, 4.3: a lost retransmission is congestion anew, here once for each round of them.
    fn mark_lost(&mut self, tcb: &mut Tcb, at: usize) {
        let sent = &mut tcb.board.segments[at];
        sent.lost = true;
        if std::mem::take(&mut sent.repaired) && tcb.phase == Phase::Fast && sent.order > self.round {
            self.round = tcb.transmissions;
            self.rules.reduce_again(tcb);
        }
    }
}

pub(crate) trait Rules: Plain {
    /// Step 2
    fn is_too_soon(&self, rtt: Duration, min_rtt: Duration) -> bool {
        rtt < min_rtt
    }

    /// Step 2. A segment above a hole is never echoed (RFC 7323, 4.3), so its SACK is not judged by that.
    fn echoes_earlier_copy(&self, tcb: &Tcb, ack: &Ack, sent: &Sent) -> bool {
        let echoed = ack.tsecr.and_then(|tsecr| tcb.clock.sent_at(tsecr));
        sent.range.end <= ack.number
            && echoed.is_some_and(|echoed| echoed.as_millis() < sent.last_sent.as_millis())
    }

    /// Step 3
    fn shows_reordering(&self, sent: &Sent, fack: u64) -> bool {
        sent.range.end < fack && sent.retransmissions == 0
    }

    /// Step 4
    fn widens(&self, is_new_round: bool, ack: &Ack) -> bool {
        is_new_round && ack.dsack.is_some()
    }

    /// Step 4
    fn persist(&self) -> u32 {
        PERSIST
    }

    /// Step 4, on a connection that has seen no reordering.
    fn closes(&self, recovering: bool, at_threshold: bool) -> bool {
        recovering || at_threshold
    }

    /// Step 4
    fn step(&self, min_rtt: Duration) -> Duration {
        min_rtt / 4
    }

    /// Step 4
    fn bounded(&self, window: Duration, srtt: Duration) -> Duration {
        window.min(srtt)
    }

    /// Step 5
    fn rtt(&self, rack: &Rack) -> Duration {
        rack.rtt
    }

    /// Step 5
    fn was_sent_before(&self, sent: &Sent, delivered: u64) -> bool {
        sent.order < delivered
    }

    /// Step 5
    fn has_timer(&self) -> bool {
        true
    }

    /// 6.1: a retransmission is timed like any segment.
    fn watches_repairs(&self) -> bool {
        true
    }

    /// 3.4
    fn reduce_again(&self, tcb: &mut Tcb) {
        tcb.ssthresh = tcb.reduced(tcb.ssthresh);
        tcb.cwnd = tcb.cwnd.min(tcb.ssthresh);
    }

    /// 6.3
    fn spares(&self, age: Duration, wait: Duration) -> bool {
        age < wait
    }
}
