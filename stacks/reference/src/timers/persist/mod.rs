//! Probing a closed window (RFC 9293, 3.8.6.1).

pub(crate) mod faults;

use std::time::Duration;

use crate::tcb::Tcb;
use crate::text::Plain;

const LONGEST_WAIT: Duration = Duration::from_secs(60);

pub(crate) struct Persist {
    rules: &'static dyn Rules,
    /// When to probe, and how long that wait is.
    next: Option<(Duration, Duration)>,
}

impl Persist {
    pub(crate) fn new(rules: &'static dyn Rules) -> Self {
        Self { rules, next: None }
    }

    pub(crate) fn deadline(&self) -> Option<Duration> {
        self.next.map(|(time, _)| time)
    }

    /// Call it once all that may be sent has been.
    pub(crate) fn watch(&mut self, tcb: &Tcb, rto: Duration) {
        self.next = self.rules.is_stuck(tcb).then(|| self.next.unwrap_or((tcb.clock.now + rto, rto)));
    }

    /// The position of the probe, if one is due.
    pub(crate) fn poll(&mut self, tcb: &Tcb) -> Option<u64> {
        let (_, waited) = self.next.filter(|(time, _)| *time <= tcb.clock.now)?;
        let wait = self.rules.next_wait(waited);
        self.next = Some((tcb.clock.now + wait, wait));
        // An old sequence number draws an ACK with the present window, and puts no data at risk.
        Some(tcb.una - 1)
    }
}

pub(crate) trait Rules: Plain {
    fn is_stuck(&self, tcb: &Tcb) -> bool {
        tcb.rwnd == 0 && tcb.flight() == 0 && !tcb.buffer.data.is_empty()
    }

    fn next_wait(&self, waited: Duration) -> Duration {
        (2 * waited).min(LONGEST_WAIT)
    }
}
