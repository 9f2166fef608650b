//! Ways to get the timestamp echo and PAWS wrong.

use std::time::Duration;

use super::{Rules, Timestamps};
use crate::packet::Segment;
use crate::receiver;
use crate::rulebook::faults;
use crate::text::Text;

faults! {
    EchoesLatest in timestamps, receiver:
        "echo-of-latest", "rfc7323/4.3-delayed", "A delayed ACK echoes its last segment";
    EchoesAboveGap in timestamps:
        "echo-above-gap", "rfc7323/4.3-gap", "A segment above a gap is echoed";
    EchoesOnlyBare in timestamps:
        "echo-not-of-data", "rfc7323/4.3-filled", "Only a segment without data moves the echo";
    EchoesOldCopy in timestamps:
        "echo-of-old-copy", "rfc7323/4.3-older", "A late copy of acknowledged data sets the echo back";
    PawsMargin in timestamps:
        "paws-wide-margin", "rfc7323/5.3-drop", "A timestamp must be a minute old to be rejected";
    PawsSilent in timestamps:
        "paws-without-ack", "rfc7323/5.3-answer", "A rejected segment gets no ACK";
    PawsOnEqual in timestamps:
        "paws-rejects-equal", "rfc7323/5.3-accept", "A timestamp that equals the last one is rejected too";
    PawsUnsigned in timestamps:
        "paws-unsigned", "rfc7323/5.2-wrap", "The timestamps of the peer are compared as plain numbers";
    PawsOnlyOnData in timestamps:
        "paws-only-on-data", "rfc7323/5.3-drop", "A bare ACK passes whatever its timestamp";
}

impl Rules for EchoesLatest {
    fn counts(&self, start: u64, _acknowledged: u64, nxt: u64) -> bool {
        start <= nxt
    }
}

impl receiver::Rules for EchoesLatest {
    fn ack_delay(&self, _chosen: Duration) -> Duration {
        Duration::from_millis(200)
    }
}

impl Rules for EchoesAboveGap {
    fn counts(&self, start: u64, acknowledged: u64, nxt: u64) -> bool {
        start <= acknowledged || start > nxt
    }
}

impl Rules for EchoesOnlyBare {
    fn record(&self, timestamps: &mut Timestamps, value: u32, segment: &Segment) {
        if segment.payload.is_empty() {
            Text.record(timestamps, value, segment);
        }
    }
}

impl Rules for EchoesOldCopy {
    fn on_stray(&self, timestamps: &mut Timestamps, value: u32) {
        timestamps.recent = value;
    }
}

impl Rules for PawsMargin {
    fn rejects(&self, timestamps: &Timestamps, value: u32) -> bool {
        timestamps.is_older(value.wrapping_add(60_000))
    }
}

impl Rules for PawsSilent {
    fn answers_rejected(&self) -> bool {
        false
    }
}

impl Rules for PawsOnEqual {
    fn rejects(&self, timestamps: &Timestamps, value: u32) -> bool {
        timestamps.is_older(value.wrapping_sub(1))
    }
}

impl Rules for PawsUnsigned {
    fn is_before(&self, value: u32, other: u32) -> bool {
        value < other
    }
}

impl Rules for PawsOnlyOnData {
    fn is_tested(&self, segment: &Segment) -> bool {
        !segment.payload.is_empty()
    }
}
