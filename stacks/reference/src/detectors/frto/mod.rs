//! RFC 5682: F-RTO, basic (2.1) and SACK-enhanced (3.1).

pub(crate) mod faults;

use super::{Detector, Finding};
use crate::packet::Segment;
use crate::responses::fallback::Fallback;
use crate::tcb::{Ack, Phase, Tcb};
use crate::text::Plain;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Step {
    #[default]
    Idle,
    /// Step 2: waiting for the first ACK, which must reach this far.
    First(u64),
    /// Step 3: the new segments are out.
    Second,
}

pub(crate) struct Frto {
    rules: &'static dyn Rules,
    /// Whether it is the SACK-enhanced form, which needs the peer's consent.
    sack: bool,
    step: Step,
}

impl Frto {
    pub(crate) fn new(rules: &'static dyn Rules, sack: bool) -> Self {
        Self { rules, sack, step: Step::Idle }
    }

    /// Step 2
    fn on_first_ack(&mut self, tcb: &mut Tcb, ack: &Ack, resent_end: u64) -> Finding {
        tcb.recover = tcb.max;
        if !ack.advances() {
            if !self.rules.waits_out_duplicates(self) {
                return self.rules.revert(tcb);
            }
            self.step = Step::First(resent_end);
            return Finding::Settled;
        }
        // 2a
        if self.rules.is_split(ack, resent_end) || self.rules.is_full(self, tcb, ack) {
            return Finding::Nothing;
        }
        // 2b
        if !self.rules.probe(self, tcb) {
            return self.rules.revert(tcb);
        }
        self.step = Step::Second;
        Finding::Settled
    }

    /// Step 3
    fn on_second_ack(&self, tcb: &mut Tcb, ack: &Ack) -> Finding {
        let spurious =
            if self.sack { self.rules.is_sack_proof(tcb, ack) } else { self.rules.is_basic_proof(ack) };
        // 3b
        if spurious {
            return Finding::Spurious(Fallback::Halved);
        }
        // 3a
        (tcb.cwnd, tcb.nxt) = (self.rules.window_after_loss(tcb), tcb.una);
        Finding::Settled
    }
}

impl Detector for Frto {
    fn on_syn(&mut self, tcb: &Tcb, _syn: &Segment) {
        self.sack &= tcb.agreed.sack;
    }

    fn on_loss(&mut self, tcb: &Tcb, by_timeout: bool) {
        if by_timeout {
            let head = tcb.board.segments.front().filter(|_| self.rules.enters(self, tcb));
            self.step = head.map_or(Step::Idle, |head| Step::First(head.range.end));
        }
    }

    fn on_ack(&mut self, tcb: &mut Tcb, ack: &Ack) -> Finding {
        if !self.rules.heeds(ack) {
            return Finding::Nothing;
        }
        match std::mem::take(&mut self.step) {
            Step::Idle => Finding::Nothing,
            Step::First(resent_end) => self.on_first_ack(tcb, ack, resent_end),
            Step::Second => self.on_second_ack(tcb, ack),
        }
    }

    fn stand_down(&mut self) {
        self.step = Step::Idle;
    }

    fn is_probing(&self) -> bool {
        self.step == Step::Second
    }
}

pub(crate) trait Rules: Plain {
    /// Step 1: within a timeout's recovery, only if the same segment times out again.
    fn enters(&self, frto: &Frto, tcb: &Tcb) -> bool {
        match tcb.phase {
            Phase::Open => true,
            Phase::Fast => !frto.sack,
            Phase::Timeout => tcb.una == tcb.episode.una && frto.step != Step::Idle,
        }
    }

    /// Step 2: a duplicate as the first ACK ends only the basic form.
    fn waits_out_duplicates(&self, frto: &Frto) -> bool {
        frto.sack
    }

    /// 2a: the ACK does not cover all of the retransmission.
    fn is_split(&self, ack: &Ack, resent_end: u64) -> bool {
        ack.number < resent_end
    }

    /// 2a: the ACK covers `recover`.
    fn is_full(&self, _frto: &Frto, tcb: &Tcb, ack: &Ack) -> bool {
        ack.number == tcb.recover
    }

    /// 2b
    fn new_segments(&self, _frto: &Frto) -> usize {
        2
    }

    /// 2b. Returns whether anything was sent. A FIN alone is no data to probe with.
    fn probe(&self, frto: &Frto, tcb: &mut Tcb) -> bool {
        (0..self.new_segments(frto)).take_while(|_| tcb.max < tcb.data_end() && tcb.send_new()).count() > 0
    }

    /// Step 2: where F-RTO cannot decide, conventional recovery takes the ACK.
    fn revert(&self, _tcb: &mut Tcb) -> Finding {
        Finding::Nothing
    }

    /// 3a
    fn window_after_loss(&self, tcb: &Tcb) -> u64 {
        3 * tcb.mss
    }

    /// 2.1, step 3b
    fn is_basic_proof(&self, ack: &Ack) -> bool {
        ack.advances()
    }

    /// 3.1, step 3
    fn is_sack_proof(&self, tcb: &Tcb, ack: &Ack) -> bool {
        !self.reaches_new_segments(tcb, ack) && self.is_news(ack)
    }

    /// 3.1, step 3a
    fn reaches_new_segments(&self, tcb: &Tcb, ack: &Ack) -> bool {
        ack.delivered().any(|sent| sent.range.end > tcb.recover)
    }

    /// 3.1, step 3b
    fn is_news(&self, ack: &Ack) -> bool {
        ack.advances() || !ack.sacked.is_empty()
    }

    /// 2.1: other segments than these are passed over.
    fn heeds(&self, ack: &Ack) -> bool {
        ack.advances() || ack.duplicate || !ack.sacked.is_empty()
    }
}
