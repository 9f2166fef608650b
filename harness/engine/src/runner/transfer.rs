//! Measures a transfer for an experiment, with the link's own record as the truth.

use std::time::{Duration, SystemTime};

use rangemap::RangeSet;
use rexmit_judge::metrics::{Delivery, Need, Observation, Observer, Resend, Study, Transfer};
use rexmit_language::case::Direction;
use rexmit_packets::capture;
use rexmit_packets::trace::Packet;
use rexmit_packets::units::{Bytes, Seq};

use super::Runner;
use super::network::Sighting;

impl Runner<'_> {
    /// The stack says that it has found its latest loss recovery spurious.
    pub fn undone(&mut self) {
        self.undos.push(self.trace.packets.len());
    }

    /// With `started`, the wall time of time 0, it adds the receiver's capture.
    pub(super) fn transfer(&self, study: Study, started: Option<SystemTime>) -> Transfer {
        let packets: &[Packet] = &self.trace.packets;
        let (mut observer, mut delivered, mut needless): (Observer, RangeSet<Seq>, Vec<bool>) =
            Default::default();
        for (index, packet) in packets.iter().enumerate() {
            observer.see(index as u64, packet);
            needless.push(delivered.contains(&packet.span.start));
            if packet.cause.is_some() && !packet.lost {
                delivered.insert(packet.span.clone());
            }
        }
        let mut observation: Observation = observer.finish(self.trace.uses_sack());
        let is_needless = |resend: &Resend| needless[resend.frame as usize];
        let count = |test: &dyn Fn(&Resend) -> bool| {
            observation.resends.iter().filter(|resend| test(resend)).count() as u32
        };
        let last: Option<&Packet> =
            packets.iter().rfind(|packet| packet.advances).filter(|ack| ack.snd_una.0 > study.size);
        let mut transfer = Transfer {
            size: study.size,
            time_s: last.map_or(Duration::ZERO, |last| last.time - packets[0].time).as_secs_f64(),
            lost: packets.iter().filter(|packet| packet.lost).count() as u32 + self.network.lost_acks,
            retransmissions: count(&|_| true),
            needless: count(&is_needless),
            timeouts: count(&|resend| resend.expired),
            needless_timeouts: count(&|resend| resend.expired && is_needless(resend)),
            unclassed: count(&|resend| resend.need() == Need::Unknown),
            misclassed: count(&|resend| {
                resend.need() == if is_needless(resend) { Need::Needed } else { Need::Spurious }
            }),
            resent_data: count(&|resend| resend.span.start > Seq(0)) > 0,
            receiver_capture: started.map(|started| self.receiver_capture(started)),
            ..Transfer::default()
        };
        for (first, reported) in self.recoveries(&observation.resends) {
            let spurious: bool = is_needless(first);
            transfer.spurious_timeouts.0 += u32::from(spurious && first.expired);
            transfer.spurious_timeouts.1 += u32::from(spurious && first.expired && reported);
            transfer.spurious += u32::from(spurious);
            transfer.missed += u32::from(spurious && !reported);
            transfer.false_alarms += u32::from(!spurious && reported);
        }

        observation.resends.iter_mut().for_each(|resend| resend.settle(needless[resend.frame as usize]));
        if study.curves {
            transfer.curves = observation.history.curves(&observation.resends);
        }
        if study.scores {
            transfer.scores = observation.history.scores(&observation.resends);
        }
        if let Some(bottleneck) = self.network.link.config()[Direction::Data as usize].rate {
            let mss: Bytes = self.env().mss;
            let estimates = observation.bandwidths(mss, Some(&self.delivery())).into_iter();
            transfer.regions =
                estimates.filter_map(|estimate| observation.region(estimate, bottleneck, mss)).collect();
        }
        transfer
    }

    /// For each recovery of data, its first retransmission and whether the stack reported it as spurious.
    fn recoveries<'a>(&self, resends: &'a [Resend]) -> Vec<(&'a Resend, bool)> {
        let mut recoveries = Vec::new();
        let mut undos = self.undos.iter().peekable();
        for resend in resends.iter().filter(|resend| resend.span.start > Seq(0)).map(Some).chain([None]) {
            while undos
                .next_if(|before| resend.is_none_or(|resend| **before as u64 <= resend.frame))
                .is_some()
            {
                recoveries.last_mut().into_iter().for_each(|(_, reported)| *reported = true);
            }
            // Once the stack has left a recovery, a timeout starts the next.
            let left = recoveries.last().is_some_and(|(_, reported)| *reported);
            recoveries.extend(
                resend
                    .filter(|resend| resend.opens || (left && resend.expired))
                    .map(|resend| (resend, false)),
            );
        }
        recoveries
    }

    fn delivery(&self) -> Delivery {
        let mut delivery = Delivery::default();
        for (time, sighting) in &self.network.at_receiver {
            match sighting {
                Sighting::Arrival(index) => delivery.arrived(
                    *time,
                    self.trace.packets[*index].span.clone(),
                    &self.trace.packets[*index].segment,
                ),
                Sighting::Answer(ack, _) => delivery.answered(*ack),
            }
        }
        delivery
    }

    fn receiver_capture(&self, started: SystemTime) -> Vec<u8> {
        let records = self.network.at_receiver.iter().map(|(time, sighting)| match sighting {
            Sighting::Arrival(index) => (*time, false, &self.trace.packets[*index].bytes[..], String::new()),
            Sighting::Answer(_, bytes) => (*time, true, &bytes[..], String::new()),
        });
        capture::pcapng(records, started, &[])
    }
}
