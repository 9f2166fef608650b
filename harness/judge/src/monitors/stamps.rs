//! Each segment has timestamps if they were agreed, and they are those of the moment.

use std::time::Duration;

use rexmit_packets::trace::{Packet, Side, Trace};
use rexmit_packets::units::show_time;
use rexmit_packets::wire::Flags;

use super::{Judgements, Kind};

pub(super) const PRESENT: &str = "rfc7323/3.2-every-segment";
pub(super) const CURRENT: &str = "rfc7323/3.2-current";

/// RFC 7323, 5.4: the slowest clock ticks once a second.
const SLOWEST_TICK: Duration = Duration::from_secs(1);

#[derive(Debug, Default)]
pub(super) struct Stamps {
    /// Whether the handshake is over. Until then the stack cannot know what is agreed.
    open: bool,
    /// The stack's highest TSval and its last TSecr, as on the wire.
    value: Option<i64>,
    echo: Option<u32>,
    /// The peer's last TSval, and whether its clock has ever gone back.
    peer: Option<u32>,
    peer_went_back: bool,
}

impl Stamps {
    pub(super) fn see(&mut self, number: usize, packet: &Packet, trace: &Trace, judgements: &mut Judgements) {
        let is_before = |one: u32, other: u32| (one.wrapping_sub(other) as i32) < 0;
        let stamps: Option<(u32, u32)> = packet.segment.timestamps();
        if packet.from == Side::Peer {
            self.open |= packet.advances;
            self.peer_went_back |=
                stamps.zip(self.peer).is_some_and(|((value, _), last)| is_before(value, last));
            return self.peer = stamps.map(|(value, _)| value).or(self.peer);
        }
        if !trace.uses_timestamps() || packet.has(Flags::RST) {
            return;
        }
        let mut breach = |clause: &'static str, kind: Kind, expected: String, observed: String| {
            judgements.add(clause, super::breach(kind, expected, observed, Some(number)))
        };
        let Some(((value, _), (_, echo))) = packet.timestamps.zip(stamps) else {
            if self.open && !packet.has(Flags::SYN) {
                breach(
                    PRESENT,
                    ("options-of-segment", "the options of a segment"),
                    "timestamps, as agreed".to_owned(),
                    "none".to_owned(),
                );
            }
            return;
        };
        // Packets that were sent close together may have changed places.
        let in_order = !trace.offloaded && !trace.is_captured();
        let stood: Option<Duration> =
            packet.previous.filter(|copy| copy.tsval >= Some(value)).map(|copy| packet.time - copy.time);
        if let Some(stood) = stood.filter(|stood| *stood > trace.timing.latest(SLOWEST_TICK)) {
            let observed = format!("{value}, as {} before", show_time(stood));
            breach(
                CURRENT,
                ("tsval-of-retransmission", "the TSval of a retransmission"),
                "a later one than its last copy had".to_owned(),
                observed,
            );
        } else if let Some(highest) = self.value.filter(|highest| value < *highest && in_order) {
            let kind = if packet.is_retransmission() {
                ("tsval-of-retransmission", "the TSval of a retransmission")
            } else {
                ("tsval-of-segment", "the TSval of a segment")
            };
            breach(CURRENT, kind, format!("at least {highest}"), value.to_string());
        }
        self.value = self.value.max(Some(value));
        if packet.has(Flags::SYN) {
            return;
        }
        if let Some(last) =
            self.echo.replace(echo).filter(|last| is_before(echo, *last) && in_order && !self.peer_went_back)
        {
            breach(
                CURRENT,
                ("tsecr-of-segment", "the TSecr of a segment"),
                format!("at least {last}"),
                echo.to_string(),
            );
        }
    }
}
