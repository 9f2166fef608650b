//! No timeout comes sooner than the least RTO that the samples so far allow.

use std::time::Duration;

use rexmit_language::expr::{Explanation, Wait};
use rexmit_packets::timing::Timing;
use rexmit_packets::trace::{Packet, Side};
use rexmit_packets::units::{Seq, Span, show_time};
use rexmit_reports::Excess;

use super::{Judgements, LEAST_CAP};

pub(super) const CLAUSE: &str = "rfc6298/5";

/// RFC 6298, 2.1.
const INITIAL_RTO: Duration = Duration::from_secs(1);

#[derive(Debug, Default)]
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

#[derive(Debug, Default)]
pub(super) struct Early {
    samples: Samples,
    last_timeout: Option<(Span, Duration)>,
}

impl Early {
    pub(super) fn see(
        &mut self,
        number: usize,
        packet: &Packet,
        timing: Timing,
        judgements: &mut Judgements,
    ) {
        let samples = &mut self.samples;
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
            return;
        }
        // A fast retransmit or a probe in between need not have restarted the timer.
        let repeated = self
            .last_timeout
            .replace((packet.span.clone(), packet.time))
            .filter(|(earlier, _)| earlier.contains(&packet.span.start));
        let waited: Duration = packet.time - repeated.map_or(packet.first_sent, |(_, time)| time);
        if let Some(least) =
            samples.least_rto(timing).map(|rto| timing.earliest(rto)).filter(|least| !least.is_zero())
        {
            judgements.add(
                CLAUSE,
                Explanation {
                    held: waited >= least,
                    kind: "early".to_owned(),
                    subject: "the time from a transmission to its timeout".to_owned(),
                    expected: format!("at least {}", show_time(least)),
                    observed: show_time(waited),
                    packet: Some(number),
                    wait: Some(Wait::at_least(least, waited)),
                    excess: Excess::of_time(waited, least),
                    manner: None,
                },
            );
        }
    }
}
