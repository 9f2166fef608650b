//! The largest cwnd and ssthresh that a legal sender can have. Sizes are in bytes.

use std::time::Duration;

/// RFC 9438 keeps this share of a window. RFC 5681 keeps half.
pub(super) const BETA: f64 = 0.7;
/// RFC 9438, 5.1, in segments and seconds.
const C: f64 = 0.4;

#[derive(Clone, Copy, Debug)]
pub(super) struct Cwnd {
    /// Where slow start would be, if it never ended.
    ramp: f64,
    /// Where congestion avoidance began at most, and when.
    threshold: f64,
    since: Duration,
    /// What Reno has added in congestion avoidance, and all that was delivered in it.
    added: f64,
    delivered: f64,
}

impl Cwnd {
    pub(super) fn initial(window: f64) -> Self {
        Self::new(window, f64::INFINITY, Duration::ZERO)
    }

    pub(super) fn new(window: f64, threshold: f64, since: Duration) -> Self {
        Self { ramp: window, threshold, since, added: 0.0, delivered: 0.0 }
    }

    /// CUBIC aims one round trip ahead, so `horizon` is that much after the present.
    pub(super) fn at(&self, horizon: Duration, mss: f64) -> f64 {
        self.ramp.min(self.ceiling(horizon, mss))
    }

    /// What it is at least, which is quicker to tell.
    pub(super) fn at_least(&self, mss: f64) -> f64 {
        self.ramp.min(self.threshold + 2.0 * mss + self.added)
    }

    pub(super) fn threshold(&self) -> f64 {
        self.threshold
    }

    pub(super) fn is_in_slow_start(&self) -> bool {
        self.ramp < self.threshold
    }

    /// RFC 9438, 4.2: by the cubic function for any earlier peak, but by no more than half of what arrives.
    fn ceiling(&self, horizon: Duration, mss: f64) -> f64 {
        if self.threshold.is_infinite() {
            return self.threshold;
        }
        let t = horizon.saturating_sub(self.since).as_secs_f64();
        let k: f64 = (self.threshold / BETA * (1.0 - BETA) / mss / C).cbrt();
        let cubic: f64 = mss * C * t.powi(3).max((t - k).powi(3) + k.powi(3));
        // Slow start may pass ssthresh by its last step, which RFC 3465 lets be two segments.
        self.threshold + 2.0 * mss + self.added.max(cubic.min(self.delivered / 2.0))
    }

    pub(super) fn grow(&mut self, in_slow_start: f64, in_avoidance: f64, delivered: f64) {
        self.ramp += in_slow_start;
        self.added += in_avoidance;
        self.delivered += delivered;
    }

    /// Both are at least this from now on.
    pub(super) fn raise(&mut self, window: f64, threshold: f64) {
        (self.ramp, self.threshold) = (self.ramp.max(window), self.threshold.max(threshold));
    }

    /// Either this or the other.
    pub(super) fn widen(&mut self, other: &Self) {
        self.raise(other.ramp, other.threshold);
        self.since = self.since.min(other.since);
        (self.added, self.delivered) = (self.added.max(other.added), self.delivered.max(other.delivered));
    }
}
