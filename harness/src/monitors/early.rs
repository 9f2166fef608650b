//! No timeout comes sooner than the least RTO that the samples so far allow.

use std::time::Duration;

use super::{Judgements, LEAST_CAP};
use crate::expr::{Explanation, Wait};
use crate::timing::Timing;
use crate::trace::{Packet, Side, Trace};
use crate::units::{Seq, show_time};

pub(super) const CLAUSE: &str = "rfc6298/5";

/// RFC 6298, 2.1.
const INITIAL_RTO: Duration = Duration::from_secs(1);

#[derive(Default)]
struct Samples {
    count: usize,
    shortest: Option<Duration>,
    /// Whether the stack must have taken one. It may skip the handshake, and Karn's rule may
    /// have voided everything since data was first resent.
    certain: bool,
    data_resent: bool,
}

impl Samples {
    fn least_rto(&self, timing: Timing) -> Option<Duration> {
        // A coarse clock can measure a tick less.
        let rtt: Duration = self.shortest?.saturating_sub(timing.tick);
        // 2.2 gives three times the first sample. After that, whatever the gains, SRTT is at least the shortest.
        let rto: Duration = if self.count == 1 { 3 * rtt } else { rtt };
        Some(rto.min(if self.certain { LEAST_CAP } else { INITIAL_RTO }))
    }
}

pub(super) fn judge(trace: &Trace, judgements: &mut Judgements) {
    let mut samples: Samples = Samples::default();
    let mut last_timeout: Option<&Packet> = None;
    for (index, packet) in trace.packets.iter().enumerate() {
        if let Some(sample) = packet.shortest_sample {
            samples.count += 1;
            samples.shortest = Some(samples.shortest.map_or(sample, |shortest| shortest.min(sample)));
            // Only an ACK of everything is sure to cover the segment that was being timed.
            samples.certain |=
                packet.snd_una > Seq(1) && packet.snd_una == packet.snd_max && !samples.data_resent;
        }
        samples.data_resent |=
            packet.from == Side::Stack && packet.is_retransmission() && packet.span.end > Seq(1);
        if !packet.is_timeout() {
            continue;
        }
        // A fast retransmit or a probe in between need not have restarted the timer.
        let repeated =
            last_timeout.replace(packet).filter(|earlier| earlier.span.contains(&packet.span.start));
        let waited: Duration = packet.time - repeated.map_or(packet.first_sent, |earlier| earlier.time);
        let Some(least) = samples.least_rto(trace.timing).map(|rto| trace.timing.earliest(rto)) else {
            continue;
        };
        if !least.is_zero() {
            judgements.add(
                CLAUSE,
                Explanation {
                    held: waited >= least,
                    subject: "the time from a transmission to its timeout".to_owned(),
                    expected: format!("at least {}", show_time(least)),
                    observed: show_time(waited),
                    packet: Some(index),
                    wait: Some(Wait::at_least(least, waited)),
                },
            );
        }
    }
}
