//! Ways to get proportional rate reduction wrong.

use super::{Bound, Episode, Rules};
use crate::rulebook::faults;
use crate::tcb::{Ack, Tcb};
use crate::text::Text;

faults! {
    SilentHalf in prr:
        "prr-silent-half", "rfc9937/6.2-spread", "Nothing leaves until the pipe is down to ssthresh";
    TooSlow in prr:
        "prr-too-slow", "rfc9937/6.2-share", "The share is taken of twice the flight";
    CountsAcks in prr:
        "prr-counts-acks", "rfc9937/6.2-delivered", "An ACK counts as one segment, however much it reports";
    CarriesOver in prr:
        "prr-carries-over", "rfc9937/6.1", "A second recovery starts with what the first had delivered";
    NoBound in prr:
        "prr-no-bound", "rfc9937/6.2-bound", "Below ssthresh, the pipe is filled at once";
    PastSsthresh in prr:
        "prr-past-ssthresh", "rfc9937/6.2-target", "The catching up does not stop at ssthresh";
    SafeDespiteLoss in prr:
        "prr-safe-despite-loss", "rfc9937/6.2-conservative",
        "An ACK that shows a further loss earns the extra segment too";
    SafeInverted in prr:
        "prr-safe-inverted", "rfc9937/6.2-safe", "The extra segment goes to the ACKs that make no progress";
    NotCompleted in prr:
        "prr-not-completed", "rfc9937/6.4", "cwnd stays where the recovery has left it";
    OnlyWithSack in prr:
        "prr-only-with-sack", "rfc9937/6.2-without-sack", "Without SACK, the window is inflated as in Reno";
    BelievesDuplicates in prr:
        "prr-believes-duplicates", "rfc9937/6.2-extra-acks",
        "Without SACK, any number of duplicate ACKs counts as delivered";
    TwoExtra in prr:
        "prr-6937-two-extra", "rfc9937/6937.bound", "The slow start bound adds two segments";
    CountsTwice in prr:
        "prr-counts-twice", "rfc9937/6.2-delivered", "SACKed data counts again when the ACK passes it";
}

impl Rules for SilentHalf {
    fn proportion(&self, _episode: &Episode) -> u64 {
        0
    }
}

impl Rules for TooSlow {
    fn proportion(&self, episode: &Episode) -> u64 {
        Text.proportion(episode) / 2
    }
}

impl Rules for CountsAcks {
    fn delivered_data(&self, episode: &mut Episode, tcb: &Tcb, ack: &Ack) -> u64 {
        Text.delivered_data(episode, tcb, ack).min(tcb.mss)
    }
}

impl Rules for CarriesOver {
    fn start(&self, fresh: Episode, last: Option<Episode>) -> Episode {
        Episode { delivered: last.map_or(0, |last| last.delivered), ..fresh }
    }
}

impl Rules for NoBound {
    fn catch_up(&self, tcb: &Tcb, inflight: u64, _limit: u64) -> u64 {
        tcb.ssthresh - inflight
    }
}

impl Rules for PastSsthresh {
    fn is_above(&self, tcb: &Tcb, ack: &Ack, inflight: u64) -> bool {
        inflight > tcb.ssthresh && !ack.advances()
    }

    fn catch_up(&self, _tcb: &Tcb, _inflight: u64, limit: u64) -> u64 {
        limit
    }
}

impl Rules for SafeDespiteLoss {
    fn is_safe(&self, ack: &Ack, _shows_loss: bool) -> bool {
        ack.advances()
    }
}

impl Rules for SafeInverted {
    fn is_safe(&self, ack: &Ack, _shows_loss: bool) -> bool {
        !ack.advances()
    }
}

impl Rules for NotCompleted {
    fn complete(&self, _tcb: &mut Tcb) {}
}

impl Rules for OnlyWithSack {
    fn works_without_sack(&self) -> bool {
        false
    }
}

impl Rules for BelievesDuplicates {
    fn most_left(&self, _episode: &Episode) -> u64 {
        u64::MAX
    }
}

impl Rules for TwoExtra {
    fn limit(&self, bound: Bound, banked: u64, delivered: u64, is_safe: bool, mss: u64) -> u64 {
        Text.limit(bound, banked, delivered, is_safe, mss) + if bound == Bound::SlowStart { mss } else { 0 }
    }
}

impl Rules for CountsTwice {
    fn delivered_data(&self, episode: &mut Episode, tcb: &Tcb, ack: &Ack) -> u64 {
        Text.delivered_data(episode, tcb, ack).max(ack.acked)
    }
}
