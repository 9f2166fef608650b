//! Which version of the suite added or corrected what, so that an older baseline can tell news from
//! a regression. docs/cases.md says when a change needs an entry.

use self::Effect::{Added, Kept, Relaxed};
use self::Part::{Block, Case, Check, Clause};

/// How a change can move the result of a stack that has stayed the same. Nothing is made stricter in place,
/// since an older baseline could then not tell that from a regression.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Effect {
    /// The file was edited, and no result changes but through checks that are listed as added.
    Kept,
    /// It can acquit, or reach an answer where there was none, but it accuses no stack that passed.
    Relaxed,
    Added,
}

/// Mechanisms have no entries. They change with the cases that detect them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    /// By id, by name with parameters, or by a folder with its slash.
    Case,
    /// By id, or by its specification with a slash.
    Clause,
    /// A shared block, and so each case that uses it.
    Block,
    /// By the id of its finding.
    Check,
}

/// The version, the effect, and the parts that it had it on. After a space, an edited case or block has its
/// new fingerprint, so that the entry covers that edit and no later one.
pub type Revision = (&'static str, Effect, Part, &'static [&'static str]);

#[rustfmt::skip]
pub static REVISIONS: &[Revision] = &[
    // No case assumes a segment size, a send buffer or a pace.
    ("0.1.1", Relaxed, Case, &[
        "3g-profile/", "dclor/", "ecn-nonce/", "eifel-2000/", "eifel-timer/", "fast-timeout/", "frto-2002/",
        "lrd/", "rapid-ack/", "rfc3042/", "rfc3522/", "rfc3708/", "rfc4015/", "rfc4653/", "rfc5681/",
        "rfc5682/", "rfc6298/", "rfc6582/", "rfc6675/", "srd/", "explore/",
    ]),
    ("0.1.1", Relaxed, Block, &[
        "acks", "backoff", "duplicates", "echo-window", "flight", "full-window", "late-acks", "late-nonce",
        "late-originals", "measure-rto", "nonce-window", "sacks", "stall", "until-too-early",
    ]),
    // The monitors know more legal reasons for a retransmission, and tell a cap from a missing backoff.
    ("0.1.1", Relaxed, Clause, &[
        "rfc6298/2.5", "rfc6298/5", "rfc6298/5.1", "rfc6298/5.5", "rfc6298/5.6", "rfc5681/3.1-loss-window",
    ]),
    // Their texts do not say MUST.
    ("0.1.1", Relaxed, Clause, &[
        "3g-profile/3.3", "3g-profile/4.4-initial", "3g-profile/4.4-minimum", "3g-profile/6.3",
        "dclor/step.1", "dclor/step.2", "dclor/step.3", "dclor/step.4", "dclor/step.5",
        "dclor/6-first-sack", "dclor/6-reneging", "ecn-nonce/III-ecn-echo", "ecn-nonce/IV-timeout",
        "ecn-nonce/IV-real", "ecn-nonce/IV-wait-1", "ecn-nonce/IV-wait-2", "ecn-nonce/IV-wait-3",
        "ecn-nonce/V-fast-retransmit", "eifel-2000/4.2-resume", "eifel-2000/4.2-one", "eifel-2000/4.2-two",
        "eifel-2000/4.2-more", "eifel-2000/4.2-fast-retransmit", "eifel-timer/4.1",
        "eifel-timer/4.2-per-rtt", "eifel-timer/4.2-scaled", "eifel-timer/4.3", "eifel-timer/4.4",
        "eifel-timer/4.5", "eifel-timer/4.6-train", "eifel-timer/4.6-back-off", "frto-2002/step.1",
        "frto-2002/step.2i", "frto-2002/step.2ii", "frto-2002/step.3i", "frto-2002/step.3ii",
        "lrd/6.1-order", "lrd/6.2-resend", "lrd/6.2-wait", "rapid-ack/rapid", "rapid-ack/late",
        "rapid-ack/allman.half", "rapid-ack/allman.minimum", "rapid-ack/miyake.4.1", "rapid-ack/miyake.4.2",
        "rapid-ack/miyake.4.4", "rfc3042/2-limit", "rfc5682/sack.1", "rfc6582/3.2-recover",
        "rfc6582/3.2-partial", "rfc6582/3.2-deflate", "rfc6582/3.2-stay", "rfc6582/3.2-timer",
        "rfc6675/4-next-seg", "srd/echo-negotiation", "srd/3.3-every-segment", "srd/3.3-spurious",
        "srd/4-duplication",
    ]),
    // It took over a part of `rfc6298/3`, as a SHOULD.
    ("0.1.1", Relaxed, Clause, &["rfc6298/5-keep-backoff"]),
    // It sends a DSACK for each of the two copies. The scenario with one is in `RESTORED`.
    ("0.1.1", Added, Case, &["rfc3708/resent-twice"]),
    ("0.1.1", Added, Check, &["rfc6298/2.5:after-level-start"]),
    ("0.1.1", Added, Clause, &["rfc6298/5-probe", "rfc5681/3.1-avoidance"]),
    ("0.1.1", Added, Case, &[
        "lrd/not-by-timer", "rfc6298/probe-without-sack", "ecn-nonce/spurious-timeout[control]",
        "fast-timeout/late-duplicates[control]", "frto-2002/sudden-delay[control]",
        "rfc3522/spurious-timeout[control]", "rfc5682/basic-spurious[control]",
        "rfc5682/sack-spurious[control]", "rapid-ack/rapid-or-late[share=0.1,control]",
        "rapid-ack/rapid-or-late[share=1.2,control]", "rfc4015/spurious-timeout[timeouts=1,control]",
        "rfc4015/spurious-timeout[timeouts=2,control]",
    ]),
    ("0.1.1", Added, Clause, &[
        "rfc9293/3.1-checksum", "rfc9293/3.4-bytes", "rfc9293/3.4-fin", "rfc9293/3.7.1-mss",
        "rfc9293/3.8-ack", "rfc9293/3.8.6.1-probe", "rfc9293/3.8.6.1-backoff", "rfc9293/3.10.7.4-syn",
        "rfc9293/3.10.7.4-ack", "rfc5681/2-window", "rfc5681/3.1-initial-size", "rfc5681/3.1-lost-syn",
        "rfc5681/3.1-stretch-ack", "rfc5681/3.1-byte-counting", "rfc5681/3.1-flight-size",
        "rfc5681/4.1-restart",
        "rfc5681/3.1-after-timeout",
    ]),
    ("0.1.1", Added, Case, &[
        "rfc9293/", "rfc5681/peer-window", "rfc5681/initial-size", "rfc5681/window-after-lost-syns",
        "rfc5681/stretch-ack", "rfc5681/split-acks", "rfc5681/threshold-from-flight", "rfc5681/idle",
        "rfc5681/real-timeout",
    ]),
    ("0.1.1", Added, Clause, &[
        "rfc2018/5-left-edge", "rfc2018/5-forget", "rfc2018/5.1-reordering", "rfc2018/8", "rfc3042/2-window",
        "rfc3042/2-new-data", "rfc3522/3.2-once", "rfc4015/2", "rfc4015/3.1-timeouts-only", "rfc4015/5",
        "rfc4653/3-variant", "rfc4653/3.1-again", "rfc4653/3.4-constant", "rfc5681/3-cwnd",
        "rfc5681/3-evidence", "rfc5681/3.1-handshake", "rfc5681/3.1-path-mtu", "rfc5681/3.1-initial-ssthresh",
        "rfc5681/3.1-new-data-only", "rfc5681/3.1-ssthresh-held", "rfc5681/3.1-avoidance-rate",
        "rfc5681/3.1-avoidance-grows", "rfc5681/3.1-rounding", "rfc5681/3.2-count",
        "rfc5681/3.2-limited-transmit", "rfc5681/3.2-inflate", "rfc5681/4.1-no-larger", "rfc5681/4.2",
        "rfc5681/4.3-twice", "rfc5681/4.3-lost-retransmission", "rfc5682/basic.3b-recover",
        "rfc5682/basic.other", "rfc5682/basic.in-recovery", "rfc5682/4", "rfc6298/2-proportion",
        "rfc6298/3-idle", "rfc6298/5.1-running", "rfc6298/5-clear", "rfc6582/3.2-full",
        "rfc6582/3.2-add-back", "rfc6582/3.2-timeout", "rfc6582/4", "rfc6582/6-burst", "rfc6675/2-duplicate",
        "rfc6675/2-with-data", "rfc6675/4-update", "rfc6675/4-is-lost", "rfc6675/4-order", "rfc6675/4-once",
        "rfc6675/4-new-data", "rfc6675/4-last-holes", "rfc6675/4-rescue", "rfc6675/4-rescue-once",
        "rfc6675/4-pipe", "rfc6675/5-count", "rfc6675/5-reset", "rfc6675/5-limited-transmit",
        "rfc6675/5-reduce", "rfc6675/5-stay", "rfc6675/5-keep", "rfc6675/5.1-no-recovery",
        "rfc6675/5.1-use-sacks", "rfc6675/6", "rfc7323/2.2-syn", "rfc7323/2.3-scale", "rfc7323/3.2-offered",
        "rfc7323/3.2-every-segment", "rfc7323/3.2-current", "rfc7323/4.1-rttm", "rfc7323/4.2-history",
        "rfc7323/5.2-wrap", "rfc9293/3.1-corrupt", "rfc9293/3.4-wrap", "rfc9293/3.6-fin",
        "rfc9293/3.7.1-default", "rfc9293/3.8.3-data", "rfc9293/3.8.3-syn", "rfc9293/3.8.3-same-segment",
        "rfc9293/3.8.6-shrunk", "rfc9293/3.8.6.1-first", "rfc9293/3.8.6.2.1-send", "rfc9293/3.10.7-handshake",
        "rfc9293/3.10.7.4-reset", "rfc9293/3.10.7.4-sequence", "rfc9293/3.10.7.4-reply",
        "rfc9293/3.10.7.4-old-ack", "rfc9293/3.10.7.4-window", "rfc9293/3.10.8-front",
    ]),
    ("0.1.1", Added, Case, &[
        "rfc2018/", "rfc7323/", "rfc3042/no-data", "rfc3042/peer-window",
        "rfc3522/timeout-after-fast-retransmit", "rfc3708/second-recovery", "rfc4653/second-reordering",
        "rfc4653/held-threshold", "rfc5681/avoidance", "rfc5681/close-in-full-window",
        "rfc5681/duplicates-after-close", "rfc5681/go-back", "rfc5681/handshake-adds-nothing",
        "rfc5681/restart-after-timeout", "rfc5681/restart-after-request", "rfc5681/inflation", "rfc5681/interleaved",
        "rfc5681/limited-transmit-not-halved", "rfc5681/short-segment-timeout", "rfc5681/odd-duplicates",
        "rfc5681/second-loss", "rfc5681/threshold-held", "rfc5681/timeout-in-recovery",
        "rfc5681/updates-open-nothing", "rfc5682/basic-later-loss", "rfc5682/basic-other-segments",
        "rfc5682/sack-nothing-new", "rfc6298/idle-is-no-rtt", "rfc6298/ambiguous-fast-retransmit",
        "rfc6298/ambiguous-split-ack", "rfc6298/long-first-sample", "rfc6298/proportion",
        "rfc6298/restart-with-new-rto", "rfc6298/steep-backoff", "rfc6298/timer-after-recovery",
        "rfc6298/timer-put-off", "rfc6582/add-back", "rfc6582/full-ack", "rfc6582/large-partial-ack",
        "rfc6582/small-partial-acks", "rfc6582/timeout-in-recovery", "rfc6675/after-reordering",
        "rfc6675/after-timeout", "rfc6675/all-blocks", "rfc6675/full-pipe", "rfc6675/holes-first",
        "rfc6675/last-holes", "rfc6675/many-holes", "rfc6675/new-data", "rfc6675/next-recovery",
        "rfc6675/no-duplicates", "rfc6675/odd-blocks", "rfc6675/order", "rfc6675/reduction", "rfc6675/rescue",
        "rfc6675/small-segments", "rfc6675/with-data", "rfc6675/young-hole",
    ]),
    ("0.1.1", Added, Clause, &[
        "rfc2883/", "rfc3168/", "rfc5827/", "rfc6928/", "rfc7765/", "rfc8985/", "rfc9438/", "rfc9937/",
        "rfc2018/3-received", "rfc2018/3-above", "rfc2018/4-permitted", "rfc2018/4-first", "rfc2018/4-always",
        "rfc2018/4-many", "rfc2018/4-recent", "rfc5681/3.1-initial-segments", "rfc5681/4.2-second",
        "rfc5681/4.2-above-gap", "rfc5681/4.2-fills-gap", "rfc5681/4.2-one-ack", "rfc6675/5-threshold",
        "rfc6675/5-wait", "rfc7323/3.2-missing", "rfc7323/4.3-delayed", "rfc7323/4.3-gap",
        "rfc7323/4.3-filled", "rfc7323/4.3-older", "rfc7323/5.2-reset", "rfc7323/5.3-drop",
        "rfc7323/5.3-answer", "rfc7323/5.3-accept", "rfc7323/5.5", "rfc9293/3.4-received",
        "rfc9293/3.7.2-fit", "rfc9293/3.7.2-once", "rfc9293/3.7.2-no-rise", "rfc9293/3.8.2-other",
        "rfc9293/3.8.3-report", "rfc9293/3.9.2.2-soft", "rfc9293/3.9.2.2-hard", "rfc9293/3.9.2.2-quench",
        "rfc9293/3.10.7.4-overlap", "rfc9293/3.10.7.4-queue",
    ]),
    ("0.1.1", Added, Case, &[
        "rfc2883/", "rfc3168/", "rfc5827/", "rfc6928/", "rfc7765/", "rfc8985/", "rfc9438/", "rfc9937/",
        "rfc3522/after-probe", "rfc3708/after-probe", "rfc3708/joined-block", "rfc5681/ack-delay",
        "rfc5681/every-second-segment", "rfc5681/filled-gap", "rfc5681/gap", "rfc5681/halved",
        "rfc5681/initial-segments", "rfc5681/one-real-loss", "rfc5681/path-mtu", "rfc5681/small-flight",
        "rfc5682/basic-waits", "rfc6675/far-sack", "rfc6675/threshold", "rfc6675/two-sacks",
    ]),
    ("0.1.2", Added, Case, &["rfc3708/resent-twice-one-dsack"]),
    ("0.1.2", Kept, Case, &["rfc6298/maximum-rto 2e9782c32408", "rfc4015/late-detection a23f3533a09a"]),
    ("0.1.2", Added, Clause, &["rfc2018/2-offer", "rfc7323/1.3-offer"]),
];

/// A case, and the version that had its scenario under another name. That version's baselines speak of it so.
pub static RESTORED: &[(&str, &str, &str)] =
    &[("rfc3708/resent-twice-one-dsack", "0.1.0", "rfc3708/resent-twice")];
