//! RFC 8985, section 7: the tail loss probe.

pub(crate) mod faults;

use std::time::Duration;

use crate::tcb::{Ack, Phase, Tcb};
use crate::text::Plain;

/// 7.2: TLP.max_ack_delay, and the PTO before the first sample.
const MAX_ACK_DELAY: Duration = Duration::from_millis(200);
const FIRST_PTO: Duration = Duration::from_secs(1);
/// The bytes that [`Shape::Tail`] resends.
const TAIL: u64 = 16;

/// How the last segment is sent again.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Shape {
    Whole,
    /// As two halves.
    Split,
    Tail,
}

/// The probe that is unanswered: TLP.end_seq and TLP.is_retrans.
#[derive(Clone, Copy, Debug)]
struct Outstanding {
    end_seq: u64,
    is_retrans: bool,
}

pub(crate) struct LossProbe {
    rules: &'static dyn Rules,
    shape: Shape,
    without_sack: bool,
    expiry: Option<Duration>,
    outstanding: Option<Outstanding>,
    /// Whether the RTT has been measured since the last probe.
    sampled: bool,
    has_probed: bool,
}

impl LossProbe {
    pub(crate) fn new(rules: &'static dyn Rules, shape: Shape, without_sack: bool) -> Self {
        Self {
            rules,
            shape,
            without_sack,
            expiry: None,
            outstanding: None,
            sampled: false,
            has_probed: false,
        }
    }

    /// 7.1: a loss recovery begins.
    pub(crate) fn reset(&mut self) {
        (self.expiry, self.outstanding) = (None, None);
    }

    pub(crate) fn on_rtt(&mut self) {
        self.sampled = true;
    }

    /// 7.2: it stands in for the retransmission timer, and comes no later.
    pub(crate) fn deadline(&self, rto_expiry: Option<Duration>) -> Option<Duration> {
        self.expiry
            .map(|expiry| rto_expiry.map_or(expiry, |rto_expiry| self.rules.capped(expiry, rto_expiry)))
    }

    /// 7.2: new data has left, or has been acknowledged.
    pub(crate) fn schedule(&mut self, tcb: &Tcb) {
        self.expiry = self.applies(tcb).then(|| tcb.clock.now + self.rules.pto(tcb));
    }

    pub(crate) fn on_new_data(&mut self, tcb: &Tcb) {
        if self.expiry.is_none() || self.rules.restarts_on_data() {
            self.schedule(tcb);
        }
    }

    pub(crate) fn cancel(&mut self) {
        self.expiry = None;
    }

    /// 7.2. Without SACK, duplicate ACKs are the sign of segments above a hole.
    fn applies(&self, tcb: &Tcb) -> bool {
        let no_hole = if tcb.agreed.sack {
            tcb.board.fack().is_none()
        } else {
            self.without_sack && tcb.duplicates.count == 0
        };
        self.rules.is_undisturbed(tcb, no_hole) && tcb.flight() > 0
    }

    /// 7.3. Returns whether the retransmission timer is to start anew, which it does even without a probe.
    pub(crate) fn on_expiry(&mut self, tcb: &mut Tcb) -> bool {
        self.expiry = None;
        if !self.rules.may_send(self) {
            return self.rules.rearms();
        }
        let is_retrans = !self.rules.send_new(tcb);
        if is_retrans {
            self.rules.resend(self, tcb);
        }
        self.outstanding = Some(Outstanding { end_seq: tcb.max, is_retrans });
        (self.sampled, self.has_probed) = (false, true);
        self.rules.rearms()
    }

    /// 7.3. A segment too short to cut leaves whole.
    fn resend_last(&self, tcb: &mut Tcb) {
        let Some(last) = tcb.board.segments.back().map(|sent| sent.range.clone()) else { return };
        let cut = match self.shape {
            Shape::Whole => last.start,
            Shape::Split => last.start.midpoint(last.end),
            Shape::Tail => last.end.saturating_sub(TAIL).max(last.start),
        };
        if cut > last.start {
            tcb.board.split_last(cut);
            if self.shape == Shape::Split {
                tcb.probe_with_old(last.start);
            }
        }
        tcb.probe_with_old(cut);
    }

    /// Call it once the window is set for this ACK. Returns whether it has reduced that.
    pub(crate) fn on_ack(&mut self, tcb: &mut Tcb, ack: &Ack) -> bool {
        if self.rules.restarts_on(ack) || !self.applies(tcb) {
            self.schedule(tcb);
        }
        // Short probes make flights of less than a segment. NCR takes cwnd from one, and would stall.
        if self.has_probed {
            tcb.cwnd = tcb.cwnd.max(tcb.mss);
        }
        let repaired = self.has_repaired_a_loss(ack);
        if repaired {
            tcb.ssthresh = tcb.reduced(tcb.flight() + ack.acked);
            tcb.cwnd = tcb.cwnd.min(tcb.ssthresh);
        }
        repaired
    }

    /// 7.4.2: later data is acknowledged, and nothing has shown that both copies arrived.
    fn has_repaired_a_loss(&mut self, ack: &Ack) -> bool {
        let Some(probe) = self.outstanding.filter(|probe| ack.number >= probe.end_seq) else { return false };
        let reported = self.rules.is_reported(ack, probe.end_seq);
        let needless = !probe.is_retrans || reported;
        let beyond = ack.number > probe.end_seq;
        if needless || beyond || self.rules.is_bare_duplicate(ack) {
            self.outstanding = None;
        }
        beyond && self.rules.takes_for_loss(needless)
    }
}

pub(crate) trait Rules: Plain {
    /// 7.2
    fn pto(&self, tcb: &Tcb) -> Duration {
        let ack_delay = if tcb.board.segments.len() == 1 { MAX_ACK_DELAY } else { Duration::ZERO };
        tcb.rtt.smoothed.map_or(FIRST_PTO, |srtt| 2 * srtt + ack_delay).max(tcb.clock.tick)
    }

    /// 7.2
    fn capped(&self, expiry: Duration, rto_expiry: Duration) -> Duration {
        expiry.min(rto_expiry)
    }

    /// 7.2
    fn is_undisturbed(&self, tcb: &Tcb, no_hole: bool) -> bool {
        no_hole && tcb.phase == Phase::Open
    }

    /// 7.2
    fn restarts_on(&self, ack: &Ack) -> bool {
        ack.advances()
    }

    /// 7.2
    fn restarts_on_data(&self) -> bool {
        true
    }

    /// 7.3, conditions 1 and 2
    fn may_send(&self, probe: &LossProbe) -> bool {
        probe.outstanding.is_none() && probe.sampled
    }

    /// 7.3. Returns whether there was any.
    fn send_new(&self, tcb: &mut Tcb) -> bool {
        tcb.probe_with_new()
    }

    /// 7.3
    fn resend(&self, probe: &LossProbe, tcb: &mut Tcb) {
        probe.resend_last(tcb);
    }

    /// 7.3
    fn rearms(&self) -> bool {
        true
    }

    /// 7.4.2, case 1
    fn is_reported(&self, ack: &Ack, end_seq: u64) -> bool {
        ack.dsack.as_ref().is_some_and(|block| block.contains(&(end_seq - 1)))
    }

    /// 7.4.2, case 2
    fn is_bare_duplicate(&self, ack: &Ack) -> bool {
        ack.repeats && !ack.has_sack && ack.dsack.is_none()
    }

    /// 7.4.2
    fn takes_for_loss(&self, needless: bool) -> bool {
        !needless
    }
}
