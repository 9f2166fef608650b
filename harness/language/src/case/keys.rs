//! Every key of the case language. The reader, its suggestions and the JSON Schema all use these.

use crate::input::Shape::{AnyOf, List, Map, Named, Steps, Value, Word};
use crate::input::{Key, Shape, key};

const VALUES: Shape = AnyOf(&[Value, List(&Value)]);

pub(super) const CASE: &[Key] = &[
    key("format", Value, "The version of the case language: 1."),
    key("title", Value, "What the case shows, in one sentence."),
    key(
        "params",
        AnyOf(&[Named(&VALUES), List(&Named(&VALUES))]),
        "Values to run the case with: lists to combine, or a list of sets.",
    ),
    key("needs", VALUES, "Optional mechanisms that must be present. `a or b` accepts either."),
    key("detects", Value, "The optional mechanism that counts as present if the checks hold."),
    key("slow", Value, "True if the case needs over 40 s of real time."),
    key("slack", Value, "How far injections may fall behind before the case is rerun. Default 100ms."),
    key("peer", Map(&[PEER]), "What the peer offers in its SYN."),
    key("socket", Map(&[SOCKET]), "Options of the stack's socket."),
    key(
        "settings",
        Named(&Value),
        "Linux settings such as `net.ipv4.tcp_frto` for this case. Other stacks give `unsupported`.",
    ),
    key("mtu", Value, "The MTU of the stack's interface. Default 1500."),
    key(
        "offload",
        Value,
        "An injection with more data than this comes as segments of this size that an offload has joined. Linux only.",
    ),
    key("link", Map(&[PATH, DIRECTIONS]), "The link between the stack and the automatic receiver."),
    key(
        "monitors",
        Value,
        "`off` leaves the trace to the case's own checks, and `alone` needs none of those.",
    ),
    key(
        "strict",
        Value,
        "True if the `expect` steps must match all the stack's packets in order, as in packetdrill.",
    ),
    key("tolerance", Value, "In a strict case, how far a packet may be from its time. Default 4ms."),
    key("ip_version", Value, "4 or 6, if the case holds for only one."),
    key("blocks", Named(&Map(&[BLOCK])), "Named lists of steps for `use`."),
    key("steps", Steps, "The timeline."),
    key(
        "control",
        Steps,
        "The timeline of a second connection, which must get to its end for the checks to count.",
    ),
];

pub(super) const BLOCK_FILE: &[Key] = &[
    key("format", Value, "The version of the case language: 1."),
    key("title", Value, "What the block does."),
];

pub(super) const BLOCK: &[Key] = &[
    key("takes", Named(&Value), "The block's arguments, with their defaults."),
    key("gives", VALUES, "The names that stay set after the block."),
    key("steps", Steps, "The block's steps."),
];

pub(super) const PEER: &[Key] = &[
    key("mss", Value, "The MSS option, or `none`. Default 1000."),
    key("window", Value, "The receive window in bytes. Default 65535."),
    key("wscale", Value, "The window scale option. Default `none`."),
    key("sack", Value, "Offer SACK. Default false."),
    key("timestamps", Value, "Offer timestamps. Default false."),
    key("ecn", Value, "Offer ECN, and ask the stack to use it. Default false."),
    key("nonce", Value, "With ECN, return the sum of the nonces (RFC 3540). Default false."),
    key("echo", Value, "Reply to the TCP Echo option. Default false."),
    key("isn", Value, "The peer's initial sequence number on the wire."),
    key("first_tsval", Value, "Where the peer's millisecond timestamp clock starts. Default 1000."),
];

pub(super) const SOCKET: &[Key] = &[
    key("nagle", Value, "Turn Nagle's algorithm on or off. Default: as the stack has it."),
    key("congestion", Value, "The congestion control by name. Default `reno`."),
    key("isn", Value, "The stack's initial sequence number. Only an adapter can be asked for it."),
    key(
        "first_tsval",
        Value,
        "Where the stack's timestamp clock starts. Only an adapter can be asked for it.",
    ),
];

pub(super) const PATH: &[Key] = &[
    key("delay", Value, "The one-way delay."),
    key("jitter", Value, "The delay varies evenly by this much either way, which can reorder."),
    key("loss", Value, "The share of packets dropped, as in 2%."),
    key("duplicate", Value, "The share of packets delivered twice."),
    key("reorder", Value, "The share of packets that skip the delay and so overtake others."),
    key("reorder_every", Value, "Only every so many packets may skip the delay."),
    key("late", Value, "The share of packets that take longer, and so are overtaken."),
    key("late_by", Value, "How much longer those take."),
    key("stall", Value, "The share of packets that stop the link for a while."),
    key("stall_for", Value, "The mean length of such a stop."),
    key("outage_every", Value, "The mean time between outages, in which every packet is lost."),
    key("outage_for", Value, "The mean length of an outage."),
    key("rate", Value, "The bottleneck's rate, as in 384 kbit/s."),
    key("queue", Value, "How many packets may wait at the bottleneck."),
];

pub(super) const DIRECTIONS: &[Key] = &[
    key("data", Map(&[PATH]), "For packets from the stack only."),
    key("acks", Map(&[PATH]), "For packets to the stack only."),
];

pub(super) const RECEIVER: &[Key] = &[
    key("ack_every", Value, "Acknowledge every so many segments in order. Default 1."),
    key("ack_delay", Value, "The longest that an ACK is held back. Default 200ms."),
    key("dsack", Value, "Report duplicates with DSACK if SACK is in use. Default true."),
];

pub(super) const HICCUP: &[Key] = &[
    key("for", Value, "How long packets are held."),
    key("of", Word(&["data", "acks", "both"]), "Which direction. Default `data`."),
    key("packets", Value, "Hold only this many packets and let later ones overtake them."),
];

pub(super) const LOSE: &[Key] = &[
    key("range", Value, "The bytes whose transmissions are dropped."),
    key("times", Value, "How many transmissions of each byte. Default 1."),
];

pub(super) const TIMED: &[Key] = &[
    key("after", Value, "Wait this long after the previous step."),
    key("at", Value, "Wait until this time, if it has not passed."),
    key("released", Value, "A name for all that the stack sends in reaction."),
];

pub(super) const SIZED: &[Key] = &[key("bytes", Value, "How much.")];

pub(super) const HEADER: &[Key] = &[
    key("flags", Value, "Letters: S, F, R, P, A or a dot, U, E (ECE), W (CWR), N (nonce); or `none`."),
    key("seq", Value, "The sequence number. The SYN is 0."),
    key("ack", Value, "The acknowledgement number."),
    key("win", Value, "The window in bytes, after scaling."),
    key("raw_win", Value, "The window as the header has it, before scaling."),
    key("len", Value, "The length of the payload."),
    key("urgent", Value, "The urgent pointer."),
    key("mss", Value, "The MSS option, or `none`."),
    key("wscale", Value, "The window scale option, or `none`."),
    key("sack_ok", Value, "Whether the SACK-permitted option is there."),
    key("sack", VALUES, "SACK blocks as ranges, or `none`."),
    key("dsack", Value, "A DSACK block, which goes before the others."),
    key("timestamps", Value, "Whether the timestamp option is there."),
    key("tsval", Value, "The timestamp value."),
    key("tsecr", Value, "The timestamp echo: a number, or the packet to echo."),
    key("options", List(&Map(&[OPTION])), "Other TCP options."),
    key("ecn", Value, "The IP header's ECN field: not_ect, ect0, ect1 or ce."),
    key("nonce", Value, "The nonce bit, as a condition."),
    key("ttl", Value, "The TTL or hop limit."),
    key("dscp", Value, "The DSCP."),
    key("bad_checksum", Value, "Whether the TCP checksum is wrong."),
    key("as", Value, "A name for the packet or packets."),
];

pub(super) const INJECT: &[Key] =
    &[key("answers", Value, "The stack's packet whose arrival this ACK reflects.")];

pub(super) const ICMP: &[Key] = &[
    key(
        "is",
        Word(&[
            "too_big",
            "net_unreachable",
            "host_unreachable",
            "protocol_unreachable",
            "port_unreachable",
            "source_route_failed",
            "prohibited",
            "time_exceeded",
            "parameter_problem",
            "source_quench",
        ]),
        "The message.",
    ),
    key("type", Value, "In place of `is`: the type's number, for the IP version in use."),
    key("code", Value, "With `type`: the code. Default 0."),
    key("mtu", Value, "For `too_big`: the MTU of the next hop."),
    key(
        "about",
        Value,
        "The packet that it quotes. Default: the latest copy of the oldest unacknowledged byte.",
    ),
    key("seq", Value, "A sequence number to put into the quoted header, as a forger would."),
];

pub(super) const SYSCALLS: [&str; 7] =
    ["send", "recv", "getsockopt", "setsockopt", "stop_reading", "close", "abort"];

pub(super) const SYSCALL: &[Key] = &[
    key("is", Word(&SYSCALLS), "The call."),
    key("bytes", Value, "For `send` and `recv`: the size of the buffer."),
    key("flags", VALUES, "For `send` and `recv`: MSG_EOR, MSG_MORE, MSG_OOB, MSG_PEEK or MSG_TRUNC."),
    key("option", Value, "For `getsockopt` and `setsockopt`: its name."),
    key("value", Value, "For `setsockopt`: the number to set."),
    key("returns", Value, "The count that it must return, or the option's value."),
    key("fails", Value, "The error that it must fail with, such as EPIPE, or `any`."),
];

pub(super) const HOST: &[Key] = &[
    key("settings", Named(&Value), "Settings of the namespace, from now on."),
    key("queue", Word(&["pfifo", "fq"]), "The queue of the stack's interface."),
    key("limit", Value, "How many packets a `pfifo` holds. With 0, it drops all. Default 1000."),
    key("route", Named(&Value), "Metrics of the route to the peer, such as `initcwnd`."),
];

pub(super) const ERROR: &[Key] = &[
    key("is", Word(&["timeout", "reset", "refused", "unreachable", "other"]), "Which error. Default: any."),
    key("within", Value, "How long to wait. Default 10s."),
    key("as", Value, "A name for the time at which it came, or at which the wait ended."),
];

pub(super) const OPTION: &[Key] = &[
    key("kind", Value, "The option's kind."),
    key("exid", Value, "A 16-bit experiment id that comes first in the data."),
    key("hex", Value, "Data as hexadecimal bytes apart, as in \"ec 01\"."),
    key("value", Value, "Data as a number, high byte first."),
    key("size", Value, "How many bytes `value` takes, up to 6. Default 4."),
];

pub(super) const EXPECT: &[Key] = &[
    key("new", Value, "Wait for this much data that was not sent before."),
    key("retransmit", Value, "Wait until this range or packet has been sent again."),
    key("range", Value, "Wait until this range has been sent, for the first time or not."),
    key("count", Value, "Wait for this many packets. Default 1."),
    key(
        "cause",
        Word(&["call", "ack", "timeout", "probe", "rack", "persist", "other"]),
        "What made the stack send it.",
    ),
    key("without", Value, "Flags that must be off."),
    key("option_order", List(&Value), "The kinds of all its options in order, without padding."),
    key("where", Value, "A condition on the candidate, which is called `it`."),
    key("after", Value, "In a strict case: it is due this long after the previous step."),
    key("at", Value, "In a strict case: it is due at this time."),
    key("spread", Value, "How much later than `after` or `at` it may be due."),
    key("next", Value, "True if no other packet may come first."),
    key("within", Value, "How long to wait. Default 10s, and 2min with `retransmit` or `cause`."),
];

const ID: Key =
    key("id", Value, "A lasting name for its finding. Steps with one clause and one id share a finding.");

pub(super) const MISS: &[Key] = &[
    ID,
    key("clause", Value, "The clause that is broken if this does not hold."),
    key(
        "otherwise",
        Word(&["fail", "inconclusive", "unsupported", "continue"]),
        "What it means if this does not hold.",
    ),
];

pub(super) const WAIT: &[Key] = &[
    key("for", Value, "How long."),
    key("at", Value, "Go on at this time."),
    key("until", Value, "Go on when this condition holds."),
    key("within", Value, "How long `until` may take. Default 2min."),
    key("as", Value, "A name for all that the stack sends meanwhile."),
];

pub(super) const SILENCE: &[Key] = &[
    key("for", Value, "How long."),
    key(
        "of",
        Word(&["anything", "data", "new_data", "retransmissions", "errors"]),
        "What must not be sent, or `errors` for none to the application. Default `anything`.",
    ),
];

pub(super) const CHECK: &[Key] = &[
    key("that", Value, "The condition, with the observation on the left and the bound on the right."),
    key("clause", Value, "The clause that it checks."),
    ID,
    key("what", Value, "The observation in words, for reports."),
    key("unless", VALUES, "Mechanisms that lift this rule, if one of them is found."),
    key("fatal", Value, "True to end the case if the check fails."),
];

pub(super) const REQUIRE: &[Key] =
    &[key("that", Value, "The condition."), key("reason", Value, "What to report if it is false.")];

const DO: Key = key("do", Steps, "The steps to repeat.");
const CALL: Shape = Map(&[TIMED]);
const SIZED_CALL: Shape = AnyOf(&[Value, Map(&[SIZED, TIMED])]);
const REQUIREMENT: Shape = AnyOf(&[Value, Map(&[REQUIRE])]);

/// Steps that are one word.
pub(super) const BARE_STEPS: &[&str] = &["connect", "listen", "close", "mark", "settle"];

/// For each step, the key that names it and then the keys that may stand beside that.
pub(super) const STEPS: &[&[Key]] = &[
    &[key("connect", CALL, "The application connects to the peer.")],
    &[key("listen", CALL, "The application listens, and accepts the connection when it is made.")],
    &[key("write", SIZED_CALL, "The application writes. What does not fit now is written as room appears.")],
    &[key("read", SIZED_CALL, "The application reads this much, as it arrives.")],
    &[key("close", CALL, "The application closes its sending side.")],
    &[key("inject", Map(&[HEADER, INJECT, TIMED]), "A packet arrives at the stack.")],
    &[key("icmp", AnyOf(&[Value, Map(&[ICMP, TIMED])]), "An ICMP error arrives at the stack.")],
    &[key(
        "error",
        AnyOf(&[Value, Map(&[ERROR, MISS])]),
        "Wait for the application to be told that the connection has failed.",
    )],
    &[key("expect", Map(&[HEADER, EXPECT, MISS]), "Wait for the stack to send something.")],
    &[key("wait", AnyOf(&[Value, Map(&[WAIT, MISS])]), "Let time pass.")],
    &[key("silence", AnyOf(&[Value, Map(&[SILENCE, MISS])]), "The stack must not send for a while.")],
    &[key("check", AnyOf(&[Value, Map(&[CHECK])]), "Judge a condition.")],
    &[key("applies_if", REQUIREMENT, "End as `unsupported` unless this holds.")],
    &[key("possible_if", REQUIREMENT, "End as `unsupported`, and as beyond this set-up, unless this holds.")],
    &[key("assume", REQUIREMENT, "End as `inconclusive` unless this holds.")],
    &[key("let", Named(&Value), "Give names to values.")],
    &[key("measure", Named(&Value), "Report figures without judging them.")],
    &[key("tcp_info", Value, "A name for Linux's TCP_INFO at this moment. Other stacks give `unsupported`.")],
    &[key(
        "setsockopt",
        Named(&Value),
        "Set Linux socket options, as in TCP_CORK: 1. Other stacks give `unsupported`.",
    )],
    &[key("syscall", Map(&[SYSCALL, TIMED]), "Make a call on Linux's socket, and check its result.")],
    &[key("host", Map(&[HOST]), "Change Linux's settings, queue or route. Other stacks give `unsupported`.")],
    &[key("receiver", AnyOf(&[Value, Map(&[RECEIVER])]), "Switch the automatic receiver `on` or `off`.")],
    &[key("link", Map(&[PATH, DIRECTIONS]), "Change the link from now on.")],
    &[key(
        "hiccup",
        AnyOf(&[Value, Map(&[HICCUP])]),
        "The link holds packets for a while and then releases them.",
    )],
    &[key("lose", AnyOf(&[Value, Map(&[LOSE])]), "The link drops the coming transmissions of a range.")],
    &[key("repeat", Value, "Run steps this many times."), DO],
    &[
        key("for", Value, "Run steps once for each whole number, under this name."),
        key("from", Value, "The first number. Default 1."),
        key("to", Value, "The last number."),
        DO,
    ],
    &[key("while", Value, "Run steps as long as this holds."), DO],
    &[
        key("if", Value, "Choose between steps."),
        key("then", Steps, "The steps if it holds."),
        key("else", Steps, "The steps if it does not."),
    ],
    &[
        key("use", Value, "Run a block of this case or a shared one."),
        key("with", Named(&Value), "Its arguments."),
    ],
];
