//! What scenarios are made of: pieces of a case with blanks, and the values that may fill them.
//!
//! No move draws a random number when it runs, so a scenario is the same under any name and seed.

/// Steps in which `$0`, `$1` and so on stand for a value of that list. Each list starts with its
/// plainest value, and an empty value takes its line away, as it does a line with `?0` and so on.
#[derive(Debug)]
pub(super) struct Move {
    /// How often it is drawn, against the others.
    pub weight: u64,
    /// The side that must not have closed yet, and whether this move closes it.
    pub sends: Option<(Sender, bool)>,
    pub text: &'static str,
    pub values: &'static [&'static [&'static str]],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Sender {
    Application,
    Peer,
}

pub(super) const fn plain(
    weight: u64,
    text: &'static str,
    values: &'static [&'static [&'static str]],
) -> Move {
    Move { weight, sends: None, text, values }
}

const RTT: &[&str] = &["100ms", "30ms", "250ms", "600ms", "900ms", "1.4s"];
pub(super) const SOON: &[&str] = &["rtt", "rtt", "rtt", "5ms", "rtt / 2", "2 * rtt", "2.5 * rtt"];
const SIZE: &[&str] =
    &["1 mss", "2 mss", "4 mss", "6 mss", "10 mss", "24 mss", "100 bytes", "2.5 mss", "60 mss"];
const PAUSE: &[&str] = &["50ms", "200ms", "500ms", "1s", "1.5s", "2.5s", "4s", "8s", "20s", "70s", "200s"];
const UNANSWERED: &[&str] = &["", "", "", "", "", "1.2s", "3.5s", "8s", "20s"];

/// The top of the case.
pub(super) static OPTIONS: Move = plain(
    0,
    "peer:
  mss: $0
  sack: $1
  timestamps: $2
  ecn: $3
  wscale: $4",
    &[
        &["1000", "1000", "536", "1460"],
        &["", "true", "true"],
        &["", "true"],
        &["", "", "", "true"],
        &["", "", "2"],
    ],
);

/// The active and the passive open. Both have the same blanks.
pub(super) static OPENINGS: [Move; 2] = [
    plain(
        0,
        "- let: {rtt: $0}
- connect
- expect: {flags: S}
- wait: $1   # the SYN goes unanswered
- inject: {flags: SA, ack: 1, after: rtt}
- inject: {flags: SA, ack: 1, after: $2}   # the SYN-ACK comes twice",
        &[RTT, UNANSWERED, &["", "", "", "", "", "5ms"]],
    ),
    plain(
        0,
        "- let: {rtt: $0}
- listen
- inject: {flags: S}
- expect: {flags: SA}
- wait: $1   # the SYN-ACK goes unanswered
- inject: {flags: S, after: $2}   # the SYN comes again
- inject: {ack: 1, after: rtt}",
        &[RTT, UNANSWERED, &["", "", "", "", "", "5ms"]],
    ),
];

/// A silence that is long enough to show a backoff to its cap, or that nothing is ever resent.
pub(super) static LAST_SILENCE: Move = plain(
    0,
    "# The peer falls silent.
- wait: $0",
    &[&["1s", "2s", "4s", "8s", "16s", "35s", "70s", "130s", "130s", "130s", "130s", "260s"]],
);

pub(super) static MOVES: [Move; 20] = [
    Move { sends: Some((Sender::Application, false)), ..plain(16, "- write: $0", &[SIZE]) },
    Move { sends: Some((Sender::Application, true)), ..plain(3, "- close", &[]) },
    Move {
        sends: Some((Sender::Application, true)),
        ..plain(
            3,
            "# The application closes while its data waits for the window.
- inject: {ack: snd_max, win: 0, after: rtt}
- write: $0
- close
- inject: {win: $1, after: rtt}",
            &[&["1 mss", "2.5 mss", "6 mss"], &["60000 bytes", "60000 bytes", "200 bytes"]],
        )
    },
    Move {
        sends: Some((Sender::Application, true)),
        ..plain(
            2,
            "# The application writes a last time and closes, while nothing reaches the stack.
- write: 1 mss
- wait: $0
- write: $1
- close",
            &[PAUSE, &["1 mss", "100 bytes"]],
        )
    },
    plain(
        3,
        "# An ACK covers all but the last $0.
- inject: {ack: \"max(snd_una, snd_max - $0)\", after: $1}",
        &[&["1 bytes", "100 bytes", "1 mss", "2 mss"], SOON],
    ),
    plain(
        10,
        "# Nothing reaches the stack.
- wait: $0",
        &[PAUSE],
    ),
    plain(
        7,
        "# One ACK covers all that was sent.
- inject: {ack: snd_max, after: $0}",
        &[SOON],
    ),
    plain(
        8,
        "# An ACK covers $0 more.
- inject: {ack: \"min(snd_una + $0, snd_max)\", after: $1}",
        &[&["1 mss", "1 mss", "2 mss", "4 mss", "100 bytes"], SOON],
    ),
    plain(
        7,
        "# The peer repeats its ACK.
- wait: $1
- repeat: $0
  do: [inject: {ack: snd_una}]",
        &[&["1", "2", "3", "3", "4", "4", "9"], SOON],
    ),
    plain(
        5,
        "# Later data is SACKed.
- if: uses_sack and flight > $0
  then:
    - inject: {sack: \"snd_una + $0..min(snd_una + $0 + $1, snd_max)\", after: $2}",
        &[&["1 mss", "2 mss", "4 mss"], &["1 mss", "3 mss", "8 mss"], SOON],
    ),
    plain(
        1,
        "# A DSACK reports the last acknowledged segment twice.
- if: uses_sack and snd_una > 1 + 1 mss
  then:
    - inject: {dsack: snd_una - 1 mss..snd_una, after: $0}",
        &[SOON],
    ),
    plain(
        3,
        "# The peer closes its window.
- inject: {ack: $0, win: 0, after: $1}",
        &[&["snd_max", "snd_una"], SOON],
    ),
    plain(
        5,
        "# The peer's window becomes $0.
- inject: {win: $0, after: $1}",
        &[&["60000 bytes", "60000 bytes", "4 mss", "1 mss", "200 bytes"], SOON],
    ),
    Move {
        sends: Some((Sender::Peer, false)),
        ..plain(
            4,
            "# The peer sends data.
- inject: {flags: PA, len: $0, after: $1}
- read: $0",
            &[&["10 bytes", "200 bytes"], SOON],
        )
    },
    Move {
        sends: Some((Sender::Peer, true)),
        ..plain(
            3,
            "# The peer closes its side.
- inject: {flags: FA, ack: $0, after: $1}",
            &[&["snd_una", "snd_una", "snd_max"], SOON],
        )
    },
    Move {
        sends: Some((Sender::Application, false)),
        ..plain(
            6,
            "# A transfer loses segments in one window after another.
- link: {delay: rtt / 2}
- receiver: $0
- lose: snd_max + $1..snd_max + $1 + $4
- lose: snd_max + $2..snd_max + $2 + 1 mss
- lose: {range: snd_max + $3..snd_max + $3 + 1 mss, times: 2}
- write: 70 mss
- wait: $5
- receiver: off
- wait: rtt",
            &[
                &["on", "on", "{ack_every: 2}", "{dsack: false}"],
                &["2 mss", "7 mss", "12 mss"],
                &["", "9 mss", "15 mss", "24 mss", "32 mss"],
                &["", "", "20 mss", "40 mss", "50 mss"],
                &["1 mss", "1 mss", "2 mss", "5 mss"],
                &["4 * rtt", "8 * rtt", "16 * rtt", "16 * rtt + 4s"],
            ],
        )
    },
    Move {
        sends: Some((Sender::Application, false)),
        ..plain(
            6,
            "# The window grows, and then a flight goes unanswered.
- link: {delay: rtt / 2}
- receiver: on
- write: 70 mss
- wait: $0
- receiver: off
- wait: rtt",
            &[&["1.25 * rtt", "2.25 * rtt", "3.25 * rtt"]],
        )
    },
    plain(
        5,
        "# A receiver answers for a while.
- link: {delay: rtt / 2}
- receiver: on
- wait: $0
- receiver: off
- wait: rtt",
        &[&["2 * rtt", "4 * rtt", "2s", "5s"]],
    ),
    Move {
        sends: Some((Sender::Application, false)),
        ..plain(
            10,
            "# A receiver answers a transfer over the link.
- link: {delay: rtt / 2}
- receiver: $1
- lose: $2
- hiccup: $3
- link: {data: {reorder: 100%, reorder_every: $4}}
- link: {$5: {duplicate: 100%}}
- write: $0
- wait: $6
- receiver: off
- link: {reorder: 0}?4
- link: {duplicate: 0}?5
- wait: rtt",
            &[
                SIZE,
                &["on", "on", "{ack_every: 2}", "{ack_every: 5}"],
                &[
                    "",
                    "",
                    "snd_max..snd_max + 1 mss",
                    "snd_max + 1 mss..snd_max + 2 mss",
                    "snd_max + 2 mss..snd_max + 5 mss",
                    "{range: snd_max + 1 mss..snd_max + 2 mss, times: 2}",
                ],
                &["", "", "", "2 * rtt", "{for: 2 * rtt, of: acks}", "{for: rtt, packets: 1}"],
                &["", "", "", "2", "5"],
                &["", "", "", "", "data", "acks"],
                &["2 * rtt", "4 * rtt", "8 * rtt", "2 * rtt + 4s"],
            ],
        )
    },
    Move {
        sends: Some((Sender::Application, false)),
        ..plain(
            4,
            "# In the middle of a transfer, the link stalls or loses ACKs.
- link: {delay: rtt / 2}
- receiver: on
- write: $0
- wait: 1.25 * rtt
- hiccup: {for: $1, of: $2}
- link: {acks: {loss: $3}}
- wait: $1
- link: {loss: 0}?3
- wait: 3 * rtt
- receiver: off
- wait: rtt",
            &[SIZE, &["500ms", "1.5s", "3.5s", "8s"], &["", "data", "acks"], &["", "100%"]],
        )
    },
];
