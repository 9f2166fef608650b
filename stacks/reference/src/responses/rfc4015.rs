//! RFC 4015, section 3.1: the Eifel response. Step 0 is the episode, and step 8 leaves it.

use std::time::Duration;

use crate::fault::{Fault, fault};
use crate::input::Ack;
use crate::recovery::{Episode, Phase};
use crate::sender::Sender;
use crate::timers::Estimate;

pub(super) const FAULTS: &[Fault] = &[
    fault(
        "response-saves-on-each-timeout",
        "rfc4015/step.0",
        "A second timeout saves the reduced state over the first",
    ),
    fault(
        "response-runs-without-detection",
        "rfc4015/step.7",
        "The state is restored whenever a timeout's recovery ends",
    ),
    fault("response-ignores-late-detection", "rfc4015/step.7-late", "LATE_SPUR_TO leads nowhere"),
    fault("response-keeps-going-back", "rfc4015/step.8", "SND.NXT stays where the timeout put it"),
    fault(
        "response-keeps-ssthresh-halved",
        "rfc4015/step.9-ssthresh",
        "Only cwnd is set, and no higher than ssthresh",
    ),
    fault("response-restores-whole-window", "rfc4015/step.9-burst", "cwnd returns to its old value"),
    fault(
        "response-burst-not-limited",
        "rfc4015/step.9-burst",
        "bytes_acked is not limited to the initial window",
    ),
    fault("response-ignores-ecn-echo", "rfc4015/step.9-ecn", "ECN-Echo is not looked at"),
    fault(
        "response-spike-counts-as-idle",
        "rfc4015/step.10",
        "T_last is not reset, so window validation shrinks cwnd",
    ),
    fault("response-ends-at-step-9", "rfc4015/step.11", "The timer is not adapted"),
    fault(
        "response-keeps-recover",
        "rfc4015/4",
        "NewReno's check against recover still bars a fast retransmit",
    ),
];

impl Sender {
    pub(crate) fn resave_by_mistake(&mut self) {
        if self.recovery.phase == Phase::Timeout && self.faulty("response-saves-on-each-timeout") {
            self.recovery.episode = Episode { flight: self.cwnd, ..self.snapshot(true) };
        }
    }

    pub(crate) fn restore_by_mistake(&mut self) {
        if self.faulty("response-runs-without-detection") {
            self.ssthresh = self.recovery.episode.ssthresh;
        }
    }

    pub(super) fn eifel_response(&mut self, episode: Episode, ack: &Ack) {
        // Step 9
        if ack.ece && !self.faulty("response-ignores-ecn-echo") {
            return;
        }
        let burst: u64 = if self.faulty("response-burst-not-limited") {
            ack.acked
        } else {
            ack.acked.min(self.initial_window())
        };
        self.cwnd = if self.faulty("response-restores-whole-window") {
            episode.cwnd
        } else {
            (self.flight() + burst).max(self.mss)
        };
        if self.faulty("response-keeps-ssthresh-halved") {
            self.cwnd = self.cwnd.min(self.ssthresh);
        } else {
            self.ssthresh = episode.flight.max(episode.ssthresh);
        }
        // Step 10
        if self.faulty("response-spike-counts-as-idle") && self.now > self.timers.last_sent + episode.rto {
            self.cwnd = self.cwnd.min(self.initial_window());
        }
        self.timers.last_sent = self.now;
        self.responses.adapt_timer = Some(episode).filter(|_| !self.faulty("response-ends-at-step-9"));
    }

    /// Step 11. The ACK then restarts the timer as usual.
    pub(crate) fn adapt_timer_after_spike(&mut self, ack: &Ack) {
        let Some(Episode { high, estimate, .. }) = self.responses.adapt_timer else { return };
        let Some(fresh) =
            ack.covered.last().filter(|sent| sent.range.start >= high && sent.retransmissions == 0)
        else {
            return;
        };
        let sample: Duration = self.age(fresh.first_sent);
        let Estimate { srtt, rttvar } = estimate.unwrap_or(Estimate { srtt: sample, rttvar: sample / 2 });
        self.responses.adapt_timer = None;
        self.set_estimate(Estimate {
            srtt: sample.max(srtt + 2 * self.config.tick),
            rttvar: rttvar.max(sample / 2),
        });
    }
}
