//! Packets that arrive.

use rexmit_adapter::Failure;

use super::Endpoint;
use crate::connection::{Arrival, State};
use crate::input::{self};
use crate::packet::Segment;

impl Endpoint {
    pub(in crate::sender) fn receive(&mut self, packet: &[u8]) {
        let Some(segment) = Segment::parse(packet, self.setup.remote, self.setup.local) else {
            self.icmp.receive(packet, &self.setup, &mut self.connection, &mut self.tcb);
            return self.output();
        };
        let Some(arrival) = self.connection.classify(&self.tcb, &segment) else { return };
        match arrival {
            Arrival::Reset if self.connection.state == State::SynSent => {
                self.connection.fail(Failure::Refused)
            }
            Arrival::Reset => self.connection.fail(Failure::Reset),
            Arrival::Syn => {
                self.agree(&segment);
                self.connection.state = State::SynReceived;
                self.send_syn();
            }
            Arrival::SynAck => {
                self.agree(&segment);
                self.establish(&segment, self.connection.first_window(segment.window));
                self.send_ack(self.tcb.max);
                self.output();
            }
            Arrival::AckOfSyn => {
                self.establish(&segment, self.connection.scaled(segment.window));
                self.on_segment(&segment);
            }
            Arrival::Ordinary => self.on_segment(&segment),
            Arrival::Stray => {
                self.connection.receiver.on_stray(&segment);
                self.send_ack(self.tcb.max);
            }
        }
    }

    fn agree(&mut self, syn: &Segment) {
        self.connection.agree(&mut self.tcb, syn);
        let mut header = self.connection.header(&self.tcb, 0);
        for detector in self.detectors.all() {
            detector.on_syn(&self.tcb, syn);
            detector.add_options(&mut header, None);
        }
        self.tcb.set_mss(self.connection.effective_mss(syn, &header));
    }

    fn establish(&mut self, ack: &Segment, window: u64) {
        (self.connection.state, self.tcb.una, self.tcb.rwnd) = (State::Open, 1, window);
        self.recovery.reno.on_established(&mut self.tcb, self.connection.scaled(u16::MAX));
        if let Some(rtt) = self.timer.on_established(&self.tcb, input::tsecr(&self.tcb, ack)) {
            self.on_rtt(rtt);
        }
    }

    fn on_segment(&mut self, segment: &Segment) {
        let acks: u32 = self.connection.receiver.on_segment(self.tcb.clock.now, segment);
        self.tcb.last_heard = self.tcb.clock.now;
        match self.input.take_in(&mut self.tcb, &self.connection, segment) {
            Some(ack) => self.on_ack(&ack),
            None => self.timer.on_unacceptable_ack(&self.tcb),
        }
        for _ in 0..acks {
            self.send_ack(self.tcb.max);
        }
    }
}
