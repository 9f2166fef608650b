//! The moves of a peer that is odd, and not only lossy.
//!
//! Where stacks may differ on whether to read a segment, it tells them nothing new. Otherwise the trace
//! would not know what the stack knows.

use super::moves::{Move, SOON, Sender, plain};

const FEW: &[&str] = &["1", "1", "3", "4"];

const fn with_data(weight: u64, text: &'static str, values: &'static [&'static [&'static str]]) -> Move {
    Move { sends: Some((Sender::Peer, false)), ..plain(weight, text, values) }
}

pub(super) static ODD_MOVES: [Move; 14] = [
    plain(
        3,
        "# An old ACK arrives.
- wait: $1
- repeat: $0
  do: [inject: {ack: snd_una - $2}]",
        &[FEW, SOON, &["1 bytes", "1 mss"]],
    ),
    plain(
        2,
        "# An ACK covers what was never sent.
- inject: {ack: snd_max + 1 MB, after: $0}",
        &[SOON],
    ),
    plain(
        2,
        "# A segment lies far outside the window.
- wait: $1
- repeat: $0
  do: [inject: {flags: $2, seq: peer_nxt + 1500 MB, ack: $3}]",
        &[FEW, SOON, &["A", "A", "R"], &["snd_una", "snd_max"]],
    ),
    plain(
        1,
        "# An ACK of everything is corrupt.
- inject: {ack: snd_max, bad_checksum: true, after: $0}",
        &[SOON],
    ),
    plain(
        2,
        "# An old segment comes again.
- inject: {seq: peer_nxt - 1 bytes, len: $0, ack: snd_una, after: $1}",
        &[&["0 bytes", "1 bytes"], SOON],
    ),
    with_data(
        2,
        "# The peer's data arrives early, and then what was before it.
- inject: {flags: PA, seq: peer_nxt + 100 bytes, len: 100 bytes, ack: snd_una, after: $0}
- inject: {flags: PA, len: 200 bytes, ack: snd_una, after: $1}
- read: 200 bytes",
        &[SOON, SOON],
    ),
    with_data(
        3,
        "# The peer sends data among its ACKs.
- wait: $1
- repeat: $0
  do:
    - inject: {ack: snd_una}?2
    - inject: {flags: PA, len: 100 bytes, ack: \"min(snd_una + $3, snd_max)\"}
    - read: 100 bytes",
        &[&["2", "4", "8"], SOON, &["", "yes"], &["0 bytes", "0 bytes", "1 mss"]],
    ),
    plain(
        2,
        "# An ACK has a strange echo.
- if: uses_timestamps
  then:
    - inject: {ack: \"min(snd_una + $1, snd_max)\", tsecr: $0, after: $2}",
        &[&["1", "0", "10000000"], &["1 mss", "0 bytes", "100 mss"], SOON],
    ),
    plain(
        3,
        "# A SACK cannot be true.
- if: uses_sack and flight > 0
  then:
    - wait: $2
    - repeat: $1
      do: [inject: {ack: snd_una, sack: $0}]",
        &[
            &[
                "snd_max + 1 MB..snd_max + 2 MB",
                "snd_una - 2 mss..snd_una - 1 mss",
                "snd_una..snd_max",
                "snd_max - 1 bytes..snd_max + 1 MB",
            ],
            FEW,
            SOON,
        ],
    ),
    plain(
        5,
        "# SACKs of several blocks come, in any order and perhaps more than once.
- if: uses_sack and flight >= 6 mss
  then:
    - wait: $2
    - repeat: $1
      do: [inject: {ack: snd_una, sack: [$0]}]",
        &[
            &[
                "snd_una + 3 mss..snd_una + 4 mss, snd_una + 1 mss..snd_una + 2 mss",
                "snd_una + 1 mss..snd_una + 2 mss, snd_una + 5 mss..snd_max, snd_una + 3 mss..snd_una + 4 mss",
                "snd_una + 2 mss..snd_una + 3 mss, snd_una + 1 mss..snd_una + 4 mss",
                "snd_una + 1.5 mss..snd_una + 4.5 mss",
                "snd_max - 1 mss..snd_max",
            ],
            FEW,
            SOON,
        ],
    ),
    plain(
        3,
        "# The peer SACKs data, and takes that back.
- if: uses_sack and flight >= 3 mss
  then:
    - inject: {ack: snd_una, sack: \"snd_una + 1 mss..min(snd_una + $0, snd_max)\", after: $1}
    - inject: {ack: snd_una + 1 mss, after: $2}",
        &[&["2 mss", "5 mss", "100 mss"], SOON, SOON],
    ),
    plain(
        3,
        "# ACKs come in small pieces.
- wait: $2
- repeat: $0
  do: [inject: {ack: \"min(snd_una + $1, snd_max)\"}]",
        &[&["3", "8", "20"], &["100 bytes", "1 bytes", "0.5 mss"], SOON],
    ),
    plain(
        3,
        "# The peer answers the probes of its closed window.
- inject: {ack: $0, win: 0, after: rtt}
- repeat: $1
  do: [inject: {ack: snd_una, win: 0, after: $2}]",
        &[&["snd_max", "snd_una"], &["2", "6"], &["1.5s", "4s", "8s", "20s", "70s"]],
    ),
    plain(
        3,
        "# Packets that acknowledge nothing new keep coming.
- repeat: $0
  do: [inject: {ack: snd_una, win: \"$1\", after: $2}]",
        &[
            &["4", "16"],
            &["60000 bytes", "60000 bytes - 100 bytes * mod(arrived.count, 2)"],
            &["400ms", "900ms"],
        ],
    ),
];
