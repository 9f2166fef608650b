//! Ways to get wrong what a segment carries.

use rexmit_adapter::Setup;

use super::Rules;
use crate::connection::Connection;
use crate::packet::{FIN, Segment};
use crate::rulebook::faults;
use crate::tcb::{Departure, Tcb};
use crate::text::Text;

faults! {
    StaleChecksum in output:
        "stale-checksum", "rfc9293/3.1-checksum", "A retransmission's checksum does not fit it";
    ShiftedBytes in output:
        "shifted-bytes", "rfc9293/3.4-bytes", "A retransmission's payload is off by a byte";
    FinMoves in output:
        "fin-moves", "rfc9293/3.4-fin", "A FIN is resent one sequence number higher";
    StaleAck in output:
        "stale-ack", "rfc9293/3.8-ack", "A retransmission does not acknowledge what is still unread";
    ResentWithoutTimestamps in output:
        "resent-without-timestamps", "rfc7323/3.2-every-segment", "A retransmission has no options";
    StaleTsval in output:
        "stale-tsval", "rfc7323/3.2-current", "A retransmission has its original's timestamp";
    FinOnEveryRetransmission in output:
        "fin-on-every-retransmission", "rfc9293/3.4-fin", "After a close, each retransmission has a FIN";
    TsvalGoesBack in output:
        "tsval-goes-back", "rfc7323/3.2-current", "A retransmission has the connection's first timestamp";
}

impl Rules for StaleChecksum {
    fn packet(&self, segment: &Segment, setup: &Setup, departure: Option<&Departure>) -> Vec<u8> {
        let mut packet = Text.packet(segment, setup, departure);
        let checksum: usize = 16 + if setup.local.is_ipv4() { 20 } else { 40 };
        packet[checksum] ^= u8::from(departure.is_some_and(|departure| departure.retransmissions > 0));
        packet
    }
}

impl Rules for ShiftedBytes {
    fn segment(&self, tcb: &Tcb, connection: &Connection, departure: &Departure) -> Segment {
        let mut segment = Text.segment(tcb, connection, departure);
        let shift = usize::from(departure.retransmissions > 0 && !segment.payload.is_empty());
        segment.payload.rotate_left(shift);
        segment
    }
}

impl Rules for FinMoves {
    fn segment(&self, tcb: &Tcb, connection: &Connection, departure: &Departure) -> Segment {
        let segment = Text.segment(tcb, connection, departure);
        let shift = u32::from(departure.retransmissions > 0 && segment.has(FIN));
        Segment { seq: segment.seq.wrapping_add(shift), ..segment }
    }
}

impl Rules for StaleAck {
    fn segment(&self, tcb: &Tcb, connection: &Connection, departure: &Departure) -> Segment {
        let segment = Text.segment(tcb, connection, departure);
        let unread: u16 = if departure.retransmissions > 0 { u16::MAX - segment.window } else { 0 };
        Segment { ack: segment.ack.wrapping_sub(unread.into()), ..segment }
    }
}

impl Rules for ResentWithoutTimestamps {
    fn segment(&self, tcb: &Tcb, connection: &Connection, departure: &Departure) -> Segment {
        let segment = Text.segment(tcb, connection, departure);
        Segment { timestamps: segment.timestamps.filter(|_| departure.retransmissions == 0), ..segment }
    }
}

impl Rules for StaleTsval {
    fn segment(&self, tcb: &Tcb, connection: &Connection, departure: &Departure) -> Segment {
        let segment = Text.segment(tcb, connection, departure);
        let original = tcb.board.holding(departure.range.start).map(|sent| sent.first_tsval);
        Segment { timestamps: original.zip(segment.timestamps.map(|(_, echo)| echo)), ..segment }
    }
}

impl Rules for FinOnEveryRetransmission {
    fn segment(&self, tcb: &Tcb, connection: &Connection, departure: &Departure) -> Segment {
        let segment = Text.segment(tcb, connection, departure);
        let fin = if tcb.buffer.closing && departure.retransmissions > 0 { FIN } else { 0 };
        Segment { flags: segment.flags | fin, ..segment }
    }
}

impl Rules for TsvalGoesBack {
    fn segment(&self, tcb: &Tcb, connection: &Connection, departure: &Departure) -> Segment {
        let segment = Text.segment(tcb, connection, departure);
        let stale = |(value, echo): (u32, u32)| {
            (if departure.retransmissions > 0 { tcb.clock.first_tsval } else { value }, echo)
        };
        Segment { timestamps: segment.timestamps.map(stale), ..segment }
    }
}
