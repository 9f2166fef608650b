//! RFC 6298: the RTO, and running the retransmission timer.

use std::time::Duration;

use crate::connection::State;
use crate::fault::{Fault, fault};
use crate::input::Ack;
use crate::mechanism::Mechanism;
use crate::packet::{FIN, Segment};
use crate::scoreboard::Sent;
use crate::sender::Sender;

pub(super) const FAULTS: &[Fault] = &[
    fault("initial-rto-halved", "rfc6298/2.1", "The initial RTO is half of what it should be"),
    fault("first-rttvar-quarter", "rfc6298/2.2", "The first sample sets RTTVAR to R/4"),
    fault("k-is-two", "rfc6298/2.2", "RTTVAR is weighted by 2, not 4"),
    fault("signed-deviation", "rfc6298/2.3", "RTTVAR takes in R - SRTT without the absolute value"),
    fault("srtt-updated-first", "rfc6298/2.3-gains", "RTTVAR is computed from the new SRTT"),
    fault("no-minimum-rto", "rfc6298/2.4", "The RTO is not raised to the minimum"),
    fault("cap-at-30s", "rfc6298/2.5", "The RTO is capped at 30 s"),
    fault(
        "sample-from-retransmission",
        "rfc6298/3",
        "A retransmitted segment is timed from its last transmission",
    ),
    fault("backoff-dropped-without-sample", "rfc6298/3", "Any ACK of new data ends the backoff"),
    fault("samples-only-once", "rfc6298/3-per-rtt", "No segment is timed after the first sample"),
    fault(
        "no-granularity-term",
        "rfc6298/4",
        "The RTO is SRTT + 4 RTTVAR in whole ticks, with no floor of one tick",
    ),
    fault("ack-leaves-timer-running", "rfc6298/5", "An ACK of new data does not restart the timer"),
    fault("fin-starts-no-timer", "rfc6298/5.1", "Only data starts the timer"),
    fault("partial-ack-stops-timer", "rfc6298/5.1", "Any ACK of new data stops the timer"),
    fault("peer-fin-stops-timer", "rfc6298/5.1", "The peer's FIN stops the timer"),
    fault("peer-data-stops-timer", "rfc6298/5.1", "Data from the peer stops the timer"),
    fault("fast-retransmit-stops-timer", "rfc6298/5.1", "A fast retransmit leaves the timer off"),
    fault("timer-left-running", "rfc6298/5.2", "The timer is restarted even when nothing is outstanding"),
    fault("restart-by-age", "rfc6298/5.3", "The timer restarts with the RTO less the oldest segment's age"),
    fault("timeout-resends-newest", "rfc6298/5.4", "A timeout resends the last segment"),
    fault("no-backoff", "rfc6298/5.5", "A timeout leaves the RTO as it is"),
    fault("syn-does-not-back-off", "rfc6298/5.5", "The RTO doubles only once the connection is open"),
    fault("linear-backoff", "rfc6298/5.5", "A timeout adds the RTO instead of doubling it"),
    fault("fast-retransmit-ends-backoff", "rfc6298/5.5", "A fast retransmit resets the backoff"),
    fault(
        "duplicate-ack-ends-backoff",
        "rfc6298/5.5",
        "A duplicate ACK resets the backoff, and restarts the timer",
    ),
    fault("timer-not-rearmed", "rfc6298/5.6", "The timer is not started again after it expires"),
    fault("no-fallback-after-lost-syn", "rfc6298/5.7", "Data starts with the SYN's backed-off RTO"),
    fault("no-fallback-for-servers", "rfc6298/5.7", "Only an active open falls back to 3 s"),
    fault("backoff-never-collapses", "rfc6298/5-collapse", "A new sample does not lower a backed-off RTO"),
    fault(
        "timestamps-skip-fallback",
        "rfc6298/A",
        "With timestamps, a lost SYN leads to neither a sample nor 3 s",
    ),
];

/// 5.7
const AFTER_LOST_SYN: Duration = Duration::from_secs(3);
const GIVE_UP_AFTER: u32 = 15;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Estimate {
    pub srtt: Duration,
    pub rttvar: Duration,
}

impl Sender {
    /// 2.1
    pub(crate) fn start_estimator(&mut self) {
        let initial: Duration = self.initial_rto() / if self.faulty("initial-rto-halved") { 2 } else { 1 };
        (self.timers.rto, self.timers.base_rto) = (initial, initial);
    }

    fn take_sample(&mut self, sample: Duration) {
        let earlier: Option<Estimate> = self.timers.estimate;
        if earlier.is_some() && self.faulty("samples-only-once") {
            return;
        }
        if self.has(Mechanism::EifelTimer) {
            return self.eifel_timer_on_sample(sample);
        }
        self.set_estimate(match earlier {
            // 2.2
            None => Estimate {
                srtt: sample,
                rttvar: sample / if self.faulty("first-rttvar-quarter") { 4 } else { 2 },
            },
            // 2.3
            Some(Estimate { srtt, rttvar }) => {
                let new_srtt: Duration = (7 * srtt + sample) / 8;
                let deviation: Duration =
                    sample.abs_diff(if self.faulty("srtt-updated-first") { new_srtt } else { srtt });
                let negative: bool = sample < srtt && self.faulty("signed-deviation");
                Estimate {
                    srtt: new_srtt,
                    rttvar: if negative {
                        (3 * rttvar).saturating_sub(deviation)
                    } else {
                        3 * rttvar + deviation
                    } / 4,
                }
            }
        });
    }

    /// Computes the RTO anew, which ends any backoff.
    pub(crate) fn set_estimate(&mut self, estimate: Estimate) {
        self.timers.estimate = Some(estimate);
        let variation: Duration = estimate.rttvar * if self.faulty("k-is-two") { 2 } else { 4 };
        // 4
        let rto: Duration = match self.faulty("no-granularity-term") {
            false => estimate.srtt + variation.max(self.config.tick),
            true => self.last_tick(estimate.srtt + variation),
        };
        // 2.4
        self.set_rto(if self.faulty("no-minimum-rto") { rto } else { rto.max(self.min_rto()) });
    }

    pub(super) fn set_rto(&mut self, rto: Duration) {
        let stays: bool = self.timers.rto > self.timers.base_rto && self.faulty("backoff-never-collapses");
        self.timers.base_rto = self.capped(self.whole_ticks(rto));
        self.timers.rto =
            if stays { self.timers.rto.max(self.timers.base_rto) } else { self.timers.base_rto };
    }

    /// 2.5
    fn capped(&self, rto: Duration) -> Duration {
        let cap: Option<Duration> =
            if self.faulty("cap-at-30s") { Some(Duration::from_secs(30)) } else { self.config.max_rto };
        cap.map_or(rto, |cap| rto.min(cap))
    }

    fn whole_ticks(&self, time: Duration) -> Duration {
        self.last_tick(time + self.config.tick - Duration::from_nanos(1)).max(self.config.tick)
    }

    /// The time since `then`, as the timer's clock reads it.
    pub(crate) fn age(&self, then: Duration) -> Duration {
        self.last_tick(self.now) - self.last_tick(then)
    }

    /// When the segment with this timestamp left, unless the peer made it up.
    fn sent_at(&self, tsecr: u32) -> Option<Duration> {
        (self.now.as_millis() as u64)
            .checked_sub(self.tsval().wrapping_sub(tsecr).into())
            .map(Duration::from_millis)
    }

    /// 3: when the segment that this ACK times was sent.
    fn timed_by(&self, ack: &Ack) -> Option<Duration> {
        // The Eifel timer scales its gains on the assumption that timestamps time every segment.
        let every_ack: bool =
            self.config.sample_every_ack || (self.has(Mechanism::EifelTimer) && self.connection.timestamps);
        if !every_ack && ack.number <= self.timers.timed_beyond {
            return None;
        }
        if let Some(tsecr) = ack.tsecr {
            return self.sent_at(tsecr);
        }
        let ambiguous: bool = ack.covered.iter().any(|sent| sent.retransmissions > 0)
            && !self.faulty("sample-from-retransmission");
        ack.covered.iter().rfind(|sent| !sent.sacked).filter(|_| !ambiguous).map(|sent| sent.last_sent)
    }

    /// 5.1
    pub(crate) fn timer_on_send(&mut self, is_fin: bool) {
        self.timers.last_sent = self.now;
        if self.timers.expiry.is_none() && !(is_fin && self.faulty("fin-starts-no-timer")) {
            self.restart_timer();
        }
    }

    pub(crate) fn restart_timer(&mut self) {
        self.expire_in(self.timers.rto);
    }

    fn expire_in(&mut self, wait: Duration) {
        self.timers.expiry = Some(self.last_tick(self.now) + self.whole_ticks(wait));
    }

    pub(crate) fn timer_on_established(&mut self, ack: &Segment) {
        (self.timers.expiry, self.timers.timeouts_in_a_row) = (None, 0);
        let lost: bool = self.connection.syn_timed_out;
        let echoed: Option<Duration> =
            ack.timestamps.filter(|_| self.connection.timestamps).and_then(|(_, echo)| self.sent_at(echo));
        if lost && echoed.is_some() && self.faulty("timestamps-skip-fallback") {
            return self.start_estimator();
        }
        if let Some(sent) = echoed.or((!lost).then_some(self.connection.syn_sent)) {
            self.note_rtt(self.now - sent);
            self.take_sample(self.age(sent));
        } else if !(self.faulty("no-fallback-after-lost-syn")
            || self.connection.passive && self.faulty("no-fallback-for-servers"))
        {
            // 5.7
            self.set_rto(self.timers.base_rto.max(AFTER_LOST_SYN));
        }
    }

    pub(crate) fn timer_on_ack(&mut self, ack: &Ack, segment: &Segment) {
        if (segment.has(FIN) && self.faulty("peer-fin-stops-timer"))
            || (!segment.payload.is_empty() && self.faulty("peer-data-stops-timer"))
        {
            self.timers.expiry = None;
        }
        if ack.duplicate && self.faulty("duplicate-ack-ends-backoff") {
            self.timers.rto = self.timers.base_rto;
            self.restart_timer();
        }
        if !ack.advances() {
            return;
        }
        (self.timers.timeouts_in_a_row, self.timers.last_ack) = (0, self.now);
        if self.faulty("backoff-dropped-without-sample") {
            self.timers.rto = self.timers.base_rto;
        }
        if let Some(sent) = self.timed_by(ack) {
            self.timers.timed_beyond = self.max;
            self.note_rtt(self.now - sent);
            self.take_sample(self.age(sent));
        }
        self.adapt_timer_after_spike(ack);

        let by_age: bool = self.restarts_by_age() || self.faulty("restart-by-age");
        match self.board.segments.front() {
            None if self.faulty("timer-left-running") => self.restart_timer(),
            // 5.2
            None => self.timers.expiry = None,
            Some(_) if self.faulty("partial-ack-stops-timer") => self.timers.expiry = None,
            Some(_) if self.faulty("ack-leaves-timer-running") || self.partial_ack_leaves_timer(ack) => {}
            Some(Sent { last_sent, .. }) if by_age => {
                self.expire_in(self.timers.rto.saturating_sub(self.age(*last_sent)))
            }
            // 5.3
            Some(_) => self.restart_timer(),
        }
    }

    /// The retransmission gets a whole RTO, as section 5 asks.
    pub(crate) fn timer_on_fast_retransmit(&mut self) {
        if self.faulty("fast-retransmit-ends-backoff") {
            self.timers.rto = self.timers.base_rto;
        }
        self.restart_timer();
        if self.faulty("fast-retransmit-stops-timer") {
            self.timers.expiry = None;
        }
    }

    pub(super) fn on_expiry(&mut self) {
        self.timers.timeouts_in_a_row += u32::from(self.flight() > 0);
        if self.timers.timeouts_in_a_row > GIVE_UP_AFTER {
            self.connection.state = State::Closed;
        }
        let opening: bool = self.una == 0;
        if self.flight() == 0 || self.connection.state == State::Closed {
            return;
        }
        // 5.4
        if opening {
            self.connection.syn_timed_out = true;
            self.send_syn();
        } else {
            self.recover_on_timeout();
            self.retransmit(if self.faulty("timeout-resends-newest") { self.max - 1 } else { self.una });
        }
        // 5.5
        if !(self.faulty("no-backoff") || opening && self.faulty("syn-does-not-back-off")) {
            self.timers.rto = self.capped(
                self.timers.rto
                    + if self.faulty("linear-backoff") { self.timers.base_rto } else { self.timers.rto },
            );
        }
        // 5.6
        self.restart_timer();
        if self.faulty("timeout-only-halves-window") {
            self.output();
        }
        if self.faulty("timer-not-rearmed") {
            self.timers.expiry = None;
        }
    }
}
