//! Ways to acknowledge at the wrong time, or the wrong data.

use std::ops::Range;
use std::time::Duration;

use super::{Place, Receiver, Rules};
use crate::rulebook::faults;

faults! {
    AckTooLate in receiver:
        "ack-delayed-too-long", "rfc5681/4.2", "A lone segment is acknowledged after 700 ms";
    DelayRestarts in receiver:
        "ack-delay-restarts", "rfc5681/4.2", "Each small segment restarts the timer of the delayed ACK";
    StretchAcks in receiver:
        "acks-every-fourth", "rfc5681/4.2-second", "Only every fourth segment is acknowledged";
    DuplicateDelayed in receiver:
        "duplicate-ack-delayed", "rfc5681/4.2-above-gap",
        "The ACK of a segment above a gap is delayed like any other";
    GapAckDelayed in receiver:
        "gap-ack-delayed", "rfc5681/4.2-fills-gap", "The ACK of a segment that fills a gap is delayed";
    ThreeDuplicates in receiver:
        "duplicate-acks-tripled", "rfc5681/4.2-one-ack",
        "A segment above a gap gets three ACKs, to hurry the sender";
    AcksOverGap in receiver:
        "acks-over-a-gap", "rfc9293/3.4-received", "The ACK follows the highest byte that has come";
    DropsEarly in receiver:
        "drops-early-data", "rfc9293/3.10.7.4-queue", "Data above a gap is dropped";
    DropsOverlap in receiver:
        "drops-overlap", "rfc9293/3.10.7.4-overlap", "A segment that is partly old is dropped whole";
}

impl Rules for AckTooLate {
    fn ack_delay(&self, _chosen: Duration) -> Duration {
        Duration::from_millis(700)
    }
}

impl Rules for DelayRestarts {
    fn ack_delay(&self, _chosen: Duration) -> Duration {
        Duration::from_millis(300)
    }

    fn most_waiting(&self) -> u32 {
        8
    }

    fn due(&self, _earlier: Option<Duration>, for_this: Duration) -> Option<Duration> {
        Some(for_this)
    }
}

impl Rules for StretchAcks {
    fn ack_delay(&self, _chosen: Duration) -> Duration {
        Duration::from_millis(200)
    }

    fn most_waiting(&self) -> u32 {
        4
    }
}

impl Rules for DuplicateDelayed {
    fn ack_delay(&self, _chosen: Duration) -> Duration {
        Duration::from_millis(200)
    }

    fn is_urgent(&self, place: Place) -> bool {
        place == Place::InGap
    }
}

impl Rules for GapAckDelayed {
    fn ack_delay(&self, _chosen: Duration) -> Duration {
        Duration::from_millis(200)
    }

    fn is_urgent(&self, place: Place) -> bool {
        place == Place::AboveGap
    }
}

impl Rules for ThreeDuplicates {
    fn acks_for(&self, place: Place) -> u32 {
        if place == Place::AboveGap { 3 } else { 1 }
    }
}

impl Rules for AcksOverGap {
    fn ack_number(&self, receiver: &Receiver) -> u64 {
        receiver.queued.last_key_value().map_or(receiver.nxt, |(last, _)| last + 1)
    }
}

impl Rules for DropsEarly {
    fn keeps(&self, place: Place, _data: &Range<u64>, _nxt: u64) -> bool {
        place != Place::AboveGap
    }
}

impl Rules for DropsOverlap {
    fn keeps(&self, _place: Place, data: &Range<u64>, nxt: u64) -> bool {
        data.start >= nxt
    }
}
