//! How long a sender that paces may hold back a segment that its window allows.
//!
//! No text prescribes a rate, so this takes the slowest that keeps a window going: one window in a
//! round trip, with the least window and the longest round trip that the sender can have in mind.

use std::time::Duration;

use super::Packet;
use super::doubt::USUAL_RTO;
use crate::units::Seq;
use crate::wire::Flags;

/// For rounding, and for a rate that counts headers.
const MARGIN: f64 = 1.25;
/// Recovery halves the window, and the flight grows by as much again meanwhile.
const SHARE_IN_RECOVERY: f64 = 1.0 / 3.0;
/// A pacer that fell behind shortens its next wait, so one wait may understate the next.
const UNEVENNESS: f64 = 4.0;

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Pacing {
    /// It rises faster and falls more slowly than any SRTT.
    rtt: Duration,
    /// What the window has regained since a timeout.
    regained: Option<f64>,
    /// The end of the flight when a loss last showed.
    recovering_until: Seq,
    last: Option<Burst>,
    /// The burst before it, and when the peer last gave the sender cause to change its rate.
    previous: Option<Burst>,
    heard: Duration,
}

/// Segments that left together.
#[derive(Clone, Copy, Debug)]
struct Burst {
    time: Duration,
    bytes: f64,
    flight: f64,
    /// The least that the window was then.
    window: f64,
}

impl Pacing {
    /// Takes each packet once it is accounted for, with the longest `sample` that it can give.
    pub(super) fn see(&mut self, packet: &Packet, sample: Option<Duration>, mss: f64) {
        if let Some(sample) = sample {
            self.rtt = match sample.checked_sub(self.rtt) {
                _ if self.rtt.is_zero() => sample,
                Some(rise) => self.rtt + rise / 4,
                None => self.rtt - (self.rtt - sample) / 32,
            };
        }
        if packet.duplicate || !packet.sack.is_empty() || packet.is_retransmission() {
            self.recovering_until = packet.snd_max;
        }
        // A timeout may have passed for another timer, or for pacing.
        let by_timer = packet.starts_burst || packet.time >= self.heard + USUAL_RTO;
        let is_timeout = by_timer && packet.is_retransmission() && packet.span.start <= packet.snd_una;
        if packet.cause.is_none() || is_timeout {
            self.heard = packet.time;
        }
        if is_timeout {
            // F-RTO leaves the window as it is on the first ACK.
            self.regained = Some(mss / 2.0);
        } else if packet.advances {
            self.regained = self.regained.map(|window| window + mss / 2.0);
        }
        if packet.cause.is_some() && !packet.has(Flags::SYN) {
            let together = self.last.filter(|last| packet.time < last.time + Duration::from_millis(1));
            let flight = (packet.snd_max - packet.snd_una).0 as f64;
            let bytes =
                (packet.span.end - packet.span.start).0 as f64 + together.map_or(0.0, |last| last.bytes);
            let window: f64 = self.least_window(flight, packet.snd_una);
            if together.is_none() {
                self.previous = self.last;
            }
            self.last = Some(Burst { time: packet.time, bytes, flight, window });
        }
    }

    fn least_window(&self, flight: f64, snd_una: Seq) -> f64 {
        let share: f64 = if snd_una < self.recovering_until { SHARE_IN_RECOVERY } else { 1.0 };
        (share * flight).min(self.regained.unwrap_or(f64::MAX))
    }

    /// The latest that the next segment leaves. `gap` is what the sender leaves even in a large window.
    pub(super) fn next_by(&self, snd_una: Seq, gap: Duration) -> Option<Duration> {
        let last: Burst = self.last?;
        let window: f64 = last.window.min(self.least_window(last.flight, snd_una));
        // After a timeout, a pair of segments may leave a window of one.
        let most: f64 = if self.regained.is_some() { 2.0 } else { 1.0 };
        let by_window: Duration = self.rtt.mul_f64((last.bytes / window.max(1.0)).min(most));
        let as_seen: Duration =
            self.previous.filter(|previous| previous.time > self.heard).map_or(by_window, |previous| {
                last.time.saturating_sub(previous.time).mul_f64(UNEVENNESS * last.bytes / previous.bytes)
            });
        Some(last.time + by_window.min(as_seen).max(gap).mul_f64(MARGIN))
    }
}
