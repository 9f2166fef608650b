//! When the sender acts without an ACK.

mod eifel_timer;
mod persist;
mod profile_3g;
mod rfc6298;

use std::time::Duration;

use self::eifel_timer::EifelTimer;
pub(crate) use self::rfc6298::Estimate;
use crate::fault::Fault;
use crate::sender::Sender;

pub(crate) const FAULTS: &[&[Fault]] = &[rfc6298::FAULTS, eifel_timer::FAULTS, profile_3g::FAULTS];

#[derive(Debug, Default)]
pub(crate) struct Timers {
    /// `None` until the first sample.
    pub estimate: Option<Estimate>,
    /// With and without its backoff.
    pub rto: Duration,
    pub base_rto: Duration,
    pub timeouts_in_a_row: u32,
    expiry: Option<Duration>,
    /// With one sample in a round trip, only data beyond this is timed.
    timed_beyond: u64,
    pub last_sent: Duration,
    pub last_ack: Duration,
    /// When to probe a closed window, and how long that wait is.
    persist: Option<(Duration, Duration)>,
    eifel: EifelTimer,
}

impl Timers {
    pub(crate) fn deadline(&self) -> Option<Duration> {
        self.expiry.into_iter().chain(self.persist.map(|(time, _)| time)).min()
    }
}

impl Sender {
    pub(crate) fn run_timers(&mut self) {
        if self.timers.expiry.take_if(|expiry| *expiry <= self.now).is_some() {
            self.on_expiry();
        }
        self.probe_closed_window();
    }

    /// The timer is a heartbeat: it reads times, and fires, only at whole ticks.
    pub(crate) fn last_tick(&self, time: Duration) -> Duration {
        time - Duration::from_nanos((time.as_nanos() % self.config.tick.as_nanos()) as u64)
    }
}
