//! What a transfer shows beyond the monitors' rules: each retransmission's kind and whether it was
//! needed, and how other estimators of the RTO and of the bandwidth would have fared.
//!
//! It reads the packets at the sender one by one, from a capture or from an experiment's trace.

mod bandwidth;
mod delivery;
mod estimators;
mod flight;
mod history;
mod resends;
mod table;
mod transfer;

use std::time::Duration;

use rexmit_packets::trace::{Packet, Side};

pub use self::bandwidth::{BANDWIDTH_ESTIMATORS, Ramp, Region};
pub use self::delivery::Delivery;
use self::delivery::Passage;
pub use self::estimators::ESTIMATORS;
use self::flight::{Flight, Sample};
pub use self::history::{History, Score};
use self::resends::Resends;
pub use self::resends::{Evidence, Kind, Need, Resend, View};
pub use self::table::EstimatorRow;
pub use self::transfer::{Study, Transfer};

#[derive(Debug, Default)]
pub struct Observer {
    flight: Flight,
    resends: Resends,
    history: History,
    ramp: Ramp,
    /// Every transmission, if they are to be matched with a receiver's capture.
    sent: Option<Vec<Passage>>,
}

#[derive(Debug)]
pub struct Observation {
    pub resends: Vec<Resend>,
    pub history: History,
    pub ramp: Ramp,
    pub min_rtt: Option<Duration>,
    sent: Vec<Passage>,
}

impl Observer {
    /// With `to_settle`, it keeps what [`Observation::settle`] needs.
    pub fn new(to_settle: bool, view: View) -> Self {
        Self { sent: to_settle.then(Vec::new), resends: Resends::new(view), ..Self::default() }
    }

    /// Retransmissions name the packet by `frame`.
    pub fn see(&mut self, frame: u64, packet: &Packet) {
        match packet.from {
            Side::Stack if packet.cause.is_none() => {}
            Side::Stack => {
                let resend: Option<(usize, &Resend)> = self.resends.sent(frame, packet, &self.flight);
                self.history.sent(packet, resend);
                self.ramp.sent(packet, resend.is_some());
                self.flight.sent(packet);
                self.sent.iter_mut().for_each(|sent| {
                    sent.push(Passage::new(packet.time, packet.span.clone(), &packet.segment))
                });
            }
            Side::Peer => {
                self.resends.acknowledged(frame, packet, &self.flight);
                let sample: Option<Sample> = self.flight.acknowledged(packet);
                self.history.acknowledged(packet, sample, &self.flight);
                self.ramp.acknowledged(packet);
            }
        }
    }

    pub fn finish(self, uses_sack: bool) -> Observation {
        Observation {
            resends: self.resends.finish(uses_sack),
            history: self.history,
            ramp: self.ramp,
            min_rtt: self.flight.min_rtt,
            sent: self.sent.unwrap_or_default(),
        }
    }
}

impl Observation {
    /// Decides each retransmission from what the receiver got.
    pub fn settle(&mut self, delivery: &Delivery) {
        delivery.settle(&self.sent, &mut self.resends);
    }
}

#[cfg(test)]
mod tests;
