//! Probing a closed window (RFC 9293, 3.8.6.1).

use std::time::Duration;

use crate::sender::Sender;

const LONGEST_WAIT: Duration = Duration::from_secs(60);

impl Sender {
    pub(crate) fn watch_closed_window(&mut self) {
        let stuck: bool = self.rwnd == 0 && self.flight() == 0 && !self.queue.is_empty();
        self.timers.persist =
            stuck.then(|| self.timers.persist.unwrap_or((self.now + self.timers.rto, self.timers.rto)));
    }

    /// An old sequence number draws an ACK with the present window, and puts no data at risk.
    pub(super) fn probe_closed_window(&mut self) {
        if let Some((_, waited)) = self.timers.persist.filter(|(time, _)| *time <= self.now) {
            self.emit(&self.header(self.una - 1));
            let wait: Duration = (2 * waited).min(LONGEST_WAIT);
            self.timers.persist = Some((self.now + wait, wait));
        }
    }
}
