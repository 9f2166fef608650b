//! Ways to get wrong which segments count, and what the handshake agrees.

use rexmit_adapter::Failure;

use super::{Arrival, Rules};
use crate::packet::{CWR, ECE, Segment};
use crate::receiver::Receiver;
use crate::rulebook::faults;
use crate::text::Text;

faults! {
    PeerMssIgnored in connection:
        "peer-mss-ignored", "rfc9293/3.7.1-mss", "Segments are as large as its own MSS";
    OptionsBeyondMss in connection:
        "options-beyond-mss", "rfc9293/3.7.1-mss", "The payload leaves no room for the options";
    NoDefaultMss in connection:
        "no-default-mss", "rfc9293/3.7.1-default", "Without the peer's MSS, it takes its own";
    RepeatedSynAborts in connection:
        "repeated-syn-aborts", "rfc9293/3.10.7.4-syn", "A repeated SYN ends the handshake";
    ChecksumNotVerified in connection:
        "checksum-not-verified", "rfc9293/3.1-corrupt", "A corrupt segment is taken in";
    SequenceNotChecked in connection:
        "sequence-not-checked", "rfc9293/3.10.7.4-sequence", "An ACK counts wherever its segment lies";
    AnyResetCounts in connection:
        "any-reset-counts", "rfc9293/3.10.7.4-sequence", "A reset counts wherever it lies";
    CopiesGetNoAck in connection:
        "copies-get-no-ack", "rfc9293/3.10.7.4-reply", "A segment that has come before is dropped in silence";
    SynWindowScaled in connection:
        "syn-window-scaled", "rfc7323/2.2-syn", "The SYN-ACK's window is scaled too";
    WindowNotScaled in connection:
        "window-not-scaled", "rfc7323/2.3-scale", "The peer's shift is agreed and not applied";
    AnyAckOpens in connection:
        "any-ack-opens", "rfc9293/3.10.7-handshake", "The handshake's ACK may have any number";
    ResetIgnored in connection:
        "reset-ignored", "rfc9293/3.10.7.4-reset", "No reset counts";
    TimestampsUnasked in connection:
        "timestamps-unasked", "rfc7323/3.2-offered", "It uses timestamps whatever the SYN had";
    EcnUnasked in connection:
        "ecn-unasked", "rfc3168/6.1.1-agreed", "ECN is used whatever the SYN of the peer says";
    EcnFlagsReflected in connection:
        "ecn-flags-reflected", "rfc3168/6.1.1-setup", "The SYN-ACK has CWR too";
    GivesUpInSilence in connection:
        "gives-up-in-silence", "rfc9293/3.8.3-report", "The application is not told when the stack gives up";
    ResetNotReported in connection:
        "reset-not-reported", "rfc9293/3.8.3-report", "The application is not told of a reset";
    AbortsWithoutTimestamp in connection:
        "aborts-without-timestamp", "rfc7323/3.2-missing",
        "A segment without the agreed timestamp ends the connection";
    PawsOnReset in connection:
        "paws-on-reset", "rfc7323/5.2-reset", "A reset with an old timestamp is dropped";
}

impl Rules for PeerMssIgnored {
    fn effective_mss(&self, _announced: u16, own: u16, options: u64) -> u64 {
        Text.effective_mss(own, own, options)
    }
}

impl Rules for OptionsBeyondMss {
    fn effective_mss(&self, announced: u16, own: u16, _options: u64) -> u64 {
        Text.effective_mss(announced, own, 0)
    }
}

impl Rules for NoDefaultMss {
    fn default_mss(&self, own: u16) -> u16 {
        own
    }
}

impl Rules for RepeatedSynAborts {
    fn repeated_syn(&self) -> Option<Arrival> {
        Some(Arrival::Reset)
    }
}

impl Rules for ChecksumNotVerified {
    fn is_sound(&self, _segment: &Segment) -> bool {
        true
    }
}

impl Rules for SequenceNotChecked {
    fn is_acceptable(&self, _receiver: &Receiver, _segment: &Segment) -> bool {
        true
    }
}

impl Rules for AnyResetCounts {
    fn resets(&self, _receiver: &Receiver, _reset: &Segment) -> bool {
        true
    }
}

impl Rules for CopiesGetNoAck {
    fn stray(&self) -> Option<Arrival> {
        None
    }
}

impl Rules for SynWindowScaled {
    fn first_window(&self, window: u16, shift: u8) -> u64 {
        Text.scaled(window, shift)
    }
}

impl Rules for WindowNotScaled {
    fn scaled(&self, window: u16, _shift: u8) -> u64 {
        window.into()
    }
}

impl Rules for AnyAckOpens {
    fn acks_syn(&self, _ack: u32, _first: u32) -> bool {
        true
    }
}

impl Rules for ResetIgnored {
    fn resets(&self, _receiver: &Receiver, _reset: &Segment) -> bool {
        false
    }
}

impl Rules for TimestampsUnasked {
    fn offers_timestamps(&self, _syn: &Segment) -> bool {
        true
    }
}

impl Rules for EcnUnasked {
    fn offers_ecn(&self, _syn: &Segment, _passive: bool) -> bool {
        true
    }
}

impl Rules for EcnFlagsReflected {
    fn accepts_ecn(&self) -> u16 {
        ECE | CWR
    }
}

impl Rules for GivesUpInSilence {
    fn report(&self, failure: Failure) -> Option<Failure> {
        (failure != Failure::Timeout).then_some(failure)
    }
}

impl Rules for ResetNotReported {
    fn report(&self, failure: Failure) -> Option<Failure> {
        (failure == Failure::Timeout).then_some(failure)
    }
}

impl Rules for AbortsWithoutTimestamp {
    fn outlives_missing_timestamp(&self) -> bool {
        false
    }
}

impl Rules for PawsOnReset {
    fn resets(&self, receiver: &Receiver, reset: &Segment) -> bool {
        Text.resets(receiver, reset) && !receiver.timestamps.rejects(reset)
    }
}
