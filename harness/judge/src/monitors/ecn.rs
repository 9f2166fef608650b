//! A segment is ECN-capable only where RFC 3168 allows it.

use rexmit_packets::trace::{Packet, Side, Trace};
use rexmit_packets::units::{Seq, show_span};
use rexmit_packets::wire::Flags;

use super::{Judgements, Kind, breach};

pub(super) const AGREED: &str = "rfc3168/6.1.1-agreed";
pub(super) const BARE_ACK: &str = "rfc3168/6.1.4";
pub(super) const RETRANSMISSION: &str = "rfc3168/6.1.5-resent";

pub(super) fn see(number: usize, packet: &Packet, trace: &Trace, judgements: &mut Judgements) {
    // RFC 8311 lifts these rules for other congestion controls, and a capture may show a router's marks.
    let applies = packet.from == Side::Stack
        && packet.snd_una > Seq(0)
        && !trace.habits.other_control
        && !trace.is_captured();
    let (clause, kind): (&str, Kind) = match packet.segment.ecn {
        1.. if applies && packet.segment.len > 0 && !trace.uses_ecn() => {
            (AGREED, ("ecn-field-where-ecn-was-not-agreed", "the ECN field, where ECN was not agreed"))
        }
        1.. if applies && packet.segment.len > 0 && packet.is_retransmission() => {
            (RETRANSMISSION, ("ecn-field-of-retransmission", "the ECN field of a retransmission"))
        }
        1.. if applies && packet.span.is_empty() && !packet.has(Flags::RST) => {
            (BARE_ACK, ("ecn-field-of-bare-ack", "the ECN field of a bare ACK"))
        }
        _ => return,
    };
    let observed = format!("ECN-capable in {}", show_span(&packet.span));
    judgements.add(clause, breach(kind, "not ECN-capable".to_owned(), observed, Some(number)));
}
