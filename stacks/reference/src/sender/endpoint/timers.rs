//! The timers.

use std::time::Duration;

use rexmit_adapter::Failure;

use super::Endpoint;
use crate::connection::State;
use crate::timers::rfc6298::Expiry;

impl Endpoint {
    pub(in crate::sender) fn deadline(&self) -> Option<Duration> {
        // A timer that sends waits for the pacer, so that all it does happens as its segment leaves.
        let sending =
            self.probe_deadline().or(self.timer.deadline()).map(|time| time.max(self.tcb.pacer.opens()));
        let deadlines = [
            sending,
            self.reordering_deadline(),
            self.tcb.pacer.deadline(),
            self.persist.deadline(),
            self.connection.receiver.deadline(),
        ];
        deadlines.into_iter().flatten().min().filter(|_| self.connection.state != State::Closed)
    }

    fn probe_deadline(&self) -> Option<Duration> {
        self.loss_probe.as_ref()?.deadline(self.timer.deadline())
    }

    fn reordering_deadline(&self) -> Option<Duration> {
        self.recovery.rack.as_ref()?.deadline()
    }

    pub(in crate::sender) fn now(&self) -> Duration {
        self.tcb.clock.now
    }

    pub(in crate::sender) fn set_time(&mut self, now: Duration) {
        self.tcb.clock.now = now;
    }

    pub(in crate::sender) fn run_timers(&mut self) {
        if self.is_due(self.reordering_deadline()) {
            self.detect_by_time();
            self.output();
        }
        if self.probe_deadline().is_none() && self.tcb.pacer_is_open() {
            self.poll_timer();
        }
        if self.tcb.pacer.poll(self.tcb.clock.now) {
            self.output();
        }
        if self.is_due(self.probe_deadline()) && self.tcb.pacer_is_open() {
            self.on_probe_timeout();
        }
        if let Some(position) = self.persist.poll(&self.tcb) {
            self.send_ack(position);
        }
        if self.is_due(self.connection.receiver.deadline()) {
            self.send_ack(self.tcb.max);
        }
    }

    fn is_due(&self, deadline: Option<Duration>) -> bool {
        self.connection.state == State::Open && deadline.is_some_and(|time| time <= self.now())
    }

    fn on_probe_timeout(&mut self) {
        let rearms = self.loss_probe.as_mut().is_some_and(|probe| probe.on_expiry(&mut self.tcb));
        self.flush();
        // RFC 8985, 7.3: a probe's new data schedules no other.
        if let Some(probe) = &mut self.loss_probe {
            probe.cancel();
        }
        if rearms {
            self.timer.restart(&self.tcb.clock);
        }
    }

    fn poll_timer(&mut self) {
        match self.timer.poll(&self.tcb) {
            Some(Expiry::Timeout { first }) if self.connection.state != State::Closed => {
                self.on_timeout(first)
            }
            Some(Expiry::GiveUp) if self.connection.state != State::Closed => {
                self.connection.fail(Failure::Timeout)
            }
            _ => {}
        }
    }

    fn on_timeout(&mut self, first: bool) {
        if self.tcb.is_opening() {
            self.tcb.handshake.syn_timed_out_again =
                std::mem::replace(&mut self.tcb.handshake.syn_timed_out, true);
            self.send_syn();
        } else {
            self.recover_from_timeout(first);
            self.timer.resend(&mut self.tcb);
            self.flush();
        }
        self.timer.back_off(&self.tcb);
        // The retransmission has used up a loss window of one segment.
        if self.tcb.cwnd > self.tcb.mss {
            self.output();
        }
    }
}
