//! Segments that leave.

use super::Endpoint;
use crate::connection::State;
use crate::packet::{FIN, SYN, Segment};
use crate::tcb::Departure;

impl Endpoint {
    pub(in crate::sender) fn transmit(&mut self) -> Option<Vec<u8>> {
        self.outbox.pop_front()
    }

    /// Whether a mechanism sends for itself, on each ACK.
    pub(super) fn is_held(&mut self) -> bool {
        self.detectors.all().any(|detector| detector.is_probing())
            || self.response.as_ref().is_some_and(|response| response.is_waiting())
            || self.recovery.ncr.as_ref().is_some_and(|ncr| ncr.is_waiting())
    }

    /// Sends what the pace and the windows allow.
    pub(super) fn output(&mut self) {
        if self.connection.state != State::Open {
            return;
        }
        self.tcb.send_owed();
        if let Some(ncr) = &mut self.recovery.ncr {
            ncr.resume(&mut self.tcb);
        }
        if !self.is_held() {
            self.fill_window();
        }
        self.flush();
    }

    fn fill_window(&mut self) {
        if self.recovery.sack.is_running(&self.tcb) {
            self.recovery.sack.send(&mut self.tcb);
        } else {
            self.recovery.reno.send(&mut self.tcb, self.timer.rto());
            self.persist.watch(&self.tcb, self.timer.rto());
        }
        if let Some(limited_transmit) = &mut self.recovery.limited_transmit {
            limited_transmit.resume(&mut self.tcb);
        }
    }

    /// Puts on the wire what the mechanisms have sent. The detectors, ECN and the timer hear of it here.
    pub(super) fn flush(&mut self) {
        while let Some(departure) = self.tcb.take_departure() {
            let at = self.tcb.board.position(departure.range.start).expect("a departure is outstanding");
            let marks = &mut self.tcb.board.segments[at].marks;
            self.detectors
                .all()
                .for_each(|detector| detector.on_departure(&self.tcb.clock, &departure, marks));
            let marks = *marks;
            let mut segment = self.output.segment(&self.tcb, &self.connection, &departure);
            if !segment.has(FIN) {
                self.recovery.ecn.mark(&self.tcb, &departure, marks, &mut segment);
            }
            self.timer.on_send(&self.tcb.clock, &segment);
            if departure.retransmissions == 0 {
                self.schedule_probe();
            } else if at == 0 {
                self.timer.on_head_resent(&self.tcb.clock);
            }
            self.emit(segment, Some(&departure));
        }
    }

    fn schedule_probe(&mut self) {
        let held = self.is_held();
        if let Some(probe) = self.loss_probe.as_mut().filter(|_| !held) {
            probe.on_new_data(&self.tcb);
        }
    }

    pub(super) fn send_syn(&mut self) {
        let (syn, now) = (self.connection.syn(&self.tcb), self.tcb.clock.now);
        (self.tcb.nxt, self.tcb.max) = (1, 1);
        (self.tcb.handshake.syn_sent, self.tcb.last_sent) = (now, now);
        self.timer.on_send(&self.tcb.clock, &syn);
        self.emit(syn, None);
    }

    pub(super) fn send_ack(&mut self, position: u64) {
        let mut ack: Segment = self.connection.header(&self.tcb, position);
        self.recovery.ecn.mark_ack(&self.tcb, position < self.tcb.una, &mut ack);
        self.emit(ack, None);
    }

    /// Every segment leaves here.
    fn emit(&mut self, mut segment: Segment, departure: Option<&Departure>) {
        self.detectors.all().for_each(|detector| detector.add_options(&mut segment, departure));
        if departure.is_none() && !segment.has(SYN) {
            self.connection.receiver.add_blocks(&self.tcb, &mut segment);
        }
        self.connection.receiver.on_ack_sent();
        self.outbox.push_back(self.output.packet(&segment, &self.setup, departure));
    }
}
