//! What a stack declares about its clock. These are the only tolerances that any bound uses.

use std::time::Duration;

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Timing {
    /// The timer's granularity. A timer may fire up to one tick early or late.
    pub tick: Duration,
    /// The share of its length by which a timer may fire late, beyond the tick.
    pub lateness: f64,
    /// How soon the stack sends what a packet or a call releases.
    pub reaction: Duration,
}

/// What a user puts in place of a stack's [`Timing`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Overrides {
    pub tick: Option<Duration>,
    pub lateness: Option<f64>,
    pub reaction: Option<Duration>,
}

impl Timing {
    /// For a captured stack that has declared nothing: a slow tick, and Linux's lateness.
    pub const UNKNOWN: Self =
        Self { tick: Duration::from_millis(10), lateness: 0.13, reaction: Duration::from_millis(5) };

    pub fn with(self, overrides: Overrides) -> Self {
        Self {
            tick: overrides.tick.unwrap_or(self.tick),
            lateness: overrides.lateness.unwrap_or(self.lateness),
            reaction: overrides.reaction.unwrap_or(self.reaction),
        }
    }

    /// The shortest wait that a timer set to `timeout` can show on the wire.
    pub fn earliest(self, timeout: Duration) -> Duration {
        timeout.saturating_sub(self.tick)
    }

    /// The longest wait that a timer set to `timeout` can show on the wire.
    pub fn latest(self, timeout: Duration) -> Duration {
        timeout.mul_f64(1.0 + self.lateness) + self.tick
    }

    /// The least timeout that may follow `rto`. A stack may add a margin to its RTO and leave that
    /// out of the doubling, which is never faster than the formulas.
    pub fn backed_off(rto: Duration) -> Duration {
        2 * rto - (2 * rto / 3).min(Duration::from_millis(250))
    }

    /// The smallest timeout that explains a wait of `gap`.
    pub fn rto_behind(self, gap: Duration) -> Duration {
        gap.saturating_sub(self.tick).div_f64(1.0 + self.lateness)
    }
}
