//! RFC 6298, sections 3 and 5: taking samples, and running the retransmission timer.

pub(crate) mod estimator;
pub(crate) mod faults;

use std::time::Duration;

use self::estimator::Standard;
use super::{Estimator, Restart, rto_restart};
use crate::packet::Segment;
use crate::tcb::{Ack, Clock, Estimate, Tcb};
use crate::text::Plain;

/// 5.7
const AFTER_LOST_SYN: Duration = Duration::from_secs(3);

/// What the text leaves to the implementer.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Options {
    pub initial_rto: Duration,
    pub min_rto: Duration,
    pub max_rto: Option<Duration>,
    pub sample_every_ack: bool,
    pub restart: Restart,
    /// Whether each retransmission of the first segment restarts the timer.
    pub follows_head: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Expiry {
    /// `first` unless the last timeout is still unanswered.
    Timeout {
        first: bool,
    },
    GiveUp,
}

pub(crate) struct Timer {
    rules: &'static dyn Rules,
    restart_rules: &'static dyn rto_restart::Rules,
    options: Options,
    /// Samples go to `estimator`. An estimate that another mechanism imposes goes to `standard`.
    estimator: Box<dyn Estimator>,
    standard: Standard,
    /// `None` until the first sample.
    estimate: Option<Estimate>,
    /// With and without its backoff.
    rto: Duration,
    base_rto: Duration,
    timeouts_in_a_row: u32,
    /// Those that count toward giving up.
    unanswered: u32,
    expiry: Option<Duration>,
    /// With one sample in a round trip, only data beyond this is timed.
    timed_beyond: u64,
}

impl Timer {
    pub(crate) fn new(
        rules: &'static dyn Rules,
        restart_rules: &'static dyn rto_restart::Rules,
        options: Options,
        standard: Standard,
        estimator: Box<dyn Estimator>,
    ) -> Self {
        let rto = rules.initial_rto(&options);
        Self {
            rules,
            restart_rules,
            options,
            estimator,
            standard,
            estimate: None,
            rto,
            base_rto: rto,
            timeouts_in_a_row: 0,
            unanswered: 0,
            expiry: None,
            timed_beyond: 0,
        }
    }

    pub(crate) fn estimate(&self) -> Option<Estimate> {
        self.estimate
    }

    pub(crate) fn rto(&self) -> Duration {
        self.rto
    }

    pub(crate) fn rto_without_backoff(&self) -> Duration {
        self.base_rto
    }

    pub(crate) fn deadline(&self) -> Option<Duration> {
        self.expiry
    }

    pub(crate) fn estimator(&mut self) -> &mut dyn Estimator {
        self.estimator.as_mut()
    }

    /// Computes the RTO anew, which ends any backoff.
    pub(crate) fn set_estimate(&mut self, clock: &Clock, estimate: Estimate) {
        self.estimate = Some(estimate);
        self.set_rto(clock, self.standard.rto(clock, estimate));
    }

    pub(crate) fn restart(&mut self, clock: &Clock) {
        self.expire_in(clock, self.rto);
    }

    pub(crate) fn on_send(&mut self, clock: &Clock, segment: &Segment) {
        self.rules.on_send(self, clock, segment);
    }

    /// The SYN is acknowledged. Returns the exact RTT, if that gives a sample.
    pub(crate) fn on_established(&mut self, tcb: &Tcb, tsecr: Option<u32>) -> Option<Duration> {
        (self.expiry, self.timeouts_in_a_row, self.unanswered) = (None, 0, 0);
        self.rules.time_handshake(self, tcb, tsecr.and_then(|tsecr| tcb.clock.sent_at(tsecr)))
    }

    /// Section 3. Returns the exact RTT, if the ACK gives a sample.
    pub(crate) fn measure(&mut self, tcb: &Tcb, ack: &Ack) -> Option<Duration> {
        let every_ack = self.options.sample_every_ack || self.estimator.needs_every_sample(tcb);
        if !self.rules.gives_sample(ack) || (!every_ack && ack.number <= self.timed_beyond) {
            return None;
        }
        let sent = match ack.tsecr {
            Some(tsecr) => self.rules.echoed(&tcb.clock, tsecr)?,
            None if self.rules.is_ambiguous(ack) => return None,
            None => ack.covered.iter().rfind(|sent| !sent.sacked)?.last_sent,
        };
        self.timed_beyond = tcb.max;
        Some(self.sample_since(tcb, sent))
    }

    /// Call it after [`measure`](Self::measure), so that the timer gets the new RTO.
    pub(crate) fn on_ack(&mut self, tcb: &Tcb, ack: &Ack) {
        if ack.advances() {
            self.timeouts_in_a_row = 0;
        }
        if self.rules.shows_life(tcb, ack) {
            self.unanswered = 0;
        }
        self.rules.on_ack(self, tcb, ack);
    }

    pub(crate) fn on_unacceptable_ack(&mut self, tcb: &Tcb) {
        self.rules.on_unacceptable_ack(self, tcb);
    }

    pub(crate) fn on_fast_retransmit(&mut self, clock: &Clock) {
        self.rules.on_fast_retransmit(self, clock);
    }

    /// 5: no segment times out sooner than one RTO after its last transmission.
    pub(crate) fn on_head_resent(&mut self, clock: &Clock) {
        if self.options.follows_head {
            self.restart(clock);
        }
    }

    /// A timeout is to be followed by [`resend`](Self::resend) or a SYN, and then by
    /// [`back_off`](Self::back_off).
    pub(crate) fn poll(&mut self, tcb: &Tcb) -> Option<Expiry> {
        self.expiry.take_if(|expiry| *expiry <= tcb.clock.now).filter(|_| tcb.flight() > 0)?;
        self.timeouts_in_a_row += 1;
        self.unanswered += 1;
        if self.unanswered > self.rules.patience(tcb) {
            return Some(Expiry::GiveUp);
        }
        Some(Expiry::Timeout { first: self.timeouts_in_a_row == 1 })
    }

    pub(crate) fn resend(&self, tcb: &mut Tcb) {
        self.rules.resend(tcb);
    }

    pub(crate) fn back_off(&mut self, tcb: &Tcb) {
        self.rules.back_off(self, tcb);
        self.rules.start_after_timeout(self, &tcb.clock);
    }

    fn sample_since(&mut self, tcb: &Tcb, sent: Duration) -> Duration {
        self.rules.take_sample(self, tcb, tcb.clock.age(sent));
        tcb.clock.now - sent
    }

    fn set_rto(&mut self, clock: &Clock, rto: Duration) {
        self.rules.collapse(self, self.capped(clock.whole_ticks(rto)));
    }

    fn capped(&self, rto: Duration) -> Duration {
        self.rules.maximum(&self.options).map_or(rto, |maximum| rto.min(maximum))
    }

    fn restart_by_age(&mut self, tcb: &Tcb) {
        let age = tcb.board.segments.front().map_or(Duration::ZERO, |oldest| tcb.clock.age(oldest.last_sent));
        self.expire_in(&tcb.clock, self.rto.saturating_sub(age));
    }

    fn expire_in(&mut self, clock: &Clock, wait: Duration) {
        self.expiry = Some(clock.last_tick(clock.now) + clock.whole_ticks(wait));
    }
}

pub(crate) trait Rules: Plain {
    /// 2.1
    fn initial_rto(&self, options: &Options) -> Duration {
        options.initial_rto
    }

    /// 5: RFC 8985 makes its exception only for connections with SACK.
    fn probes_without_sack(&self) -> bool {
        false
    }

    /// 2.2 and 2.3
    fn take_sample(&self, timer: &mut Timer, tcb: &Tcb, sample: Duration) {
        let (estimate, rto) = timer.estimator.on_sample(tcb, timer.estimate, sample);
        timer.estimate = Some(estimate);
        timer.set_rto(&tcb.clock, rto);
    }

    /// 2.5
    fn maximum(&self, options: &Options) -> Option<Duration> {
        options.max_rto
    }

    /// 3: Karn's algorithm.
    fn is_ambiguous(&self, ack: &Ack) -> bool {
        ack.covered.iter().any(|sent| sent.retransmissions > 0)
    }

    /// 3: a SYN that was resent can be timed only by its `echoed` timestamp. Returns the RTT.
    fn time_handshake(&self, timer: &mut Timer, tcb: &Tcb, echoed: Option<Duration>) -> Option<Duration> {
        let Some(sent) = echoed.or((!tcb.handshake.syn_timed_out).then_some(tcb.handshake.syn_sent)) else {
            self.after_lost_syn(timer, tcb);
            return None;
        };
        Some(timer.sample_since(tcb, sent))
    }

    /// 5.1
    fn on_send(&self, timer: &mut Timer, clock: &Clock, _segment: &Segment) {
        if timer.expiry.is_none() {
            timer.restart(clock);
        }
    }

    /// 5.2 and 5.3
    fn on_ack(&self, timer: &mut Timer, tcb: &Tcb, ack: &Ack) {
        match (ack.advances(), tcb.flight()) {
            (false, _) => {}
            (true, 0) => self.on_all_acknowledged(timer),
            (true, _) => self.on_some_acknowledged(timer, tcb),
        }
    }

    /// 5.2
    fn on_all_acknowledged(&self, timer: &mut Timer) {
        timer.expiry = None;
    }

    /// 5.3
    fn on_some_acknowledged(&self, timer: &mut Timer, tcb: &Tcb) {
        match (timer.options.restart, timer.estimator.restart()) {
            (Restart::Whole, Restart::Whole) => timer.restart(&tcb.clock),
            (Restart::Rfc7765, Restart::Whole) => {
                timer.expire_in(&tcb.clock, rto_restart::wait(timer.restart_rules, tcb, timer.rto))
            }
            _ => timer.restart_by_age(tcb),
        }
    }

    /// 5.4
    fn resend(&self, tcb: &mut Tcb) {
        tcb.retransmit(tcb.una);
    }

    /// 5.5
    fn back_off(&self, timer: &mut Timer, _tcb: &Tcb) {
        timer.rto = timer.capped(2 * timer.rto);
    }

    /// 5.6
    fn start_after_timeout(&self, timer: &mut Timer, clock: &Clock) {
        timer.restart(clock);
    }

    /// 5.7
    fn after_lost_syn(&self, timer: &mut Timer, tcb: &Tcb) {
        timer.set_rto(&tcb.clock, timer.base_rto.max(AFTER_LOST_SYN));
    }

    /// 5: a newly computed RTO ends the backoff.
    fn collapse(&self, timer: &mut Timer, rto: Duration) {
        (timer.rto, timer.base_rto) = (rto, rto);
    }

    /// 5: no segment is resent sooner than one RTO after its last transmission.
    fn on_fast_retransmit(&self, timer: &mut Timer, clock: &Clock) {
        timer.restart(clock);
    }

    /// RFC 7323, 4.1
    fn gives_sample(&self, ack: &Ack) -> bool {
        ack.advances()
    }

    /// When the segment with this timestamp left.
    fn echoed(&self, clock: &Clock, tsecr: u32) -> Option<Duration> {
        clock.sent_at(tsecr)
    }

    fn on_unacceptable_ack(&self, _timer: &mut Timer, _tcb: &Tcb) {}

    /// RFC 9293, 3.8.3: R2, in timeouts.
    fn patience(&self, _tcb: &Tcb) -> u32 {
        15
    }

    /// RFC 9293, 3.8.6.1: timeouts against a closed window are probes, which an ACK answers.
    fn shows_life(&self, tcb: &Tcb, ack: &Ack) -> bool {
        ack.advances() || tcb.rwnd == 0
    }
}
