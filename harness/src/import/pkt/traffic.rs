//! A script's packets as `inject` and `expect` steps.

use std::collections::BTreeSet;
use std::time::Duration;

use rangemap::RangeSet;
use rexmit_language::input::{Place, Problem};
use rexmit_packets::units::Seq;
use rexmit_packets::wire::{Flags, RawOption, TcpOption};

use super::Translation;
use super::packet::Packet;
use super::parse::{Action, Event, Time};
use crate::import::yaml::{self, Keys};

/// How long a packet with the time `*` is waited for.
const ANY_TIME: Duration = Duration::from_secs(130);

const TIMESTAMPS: i64 = 12;

/// What the script's packets have said so far.
#[derive(Debug, Default)]
pub(super) struct Traffic {
    /// The numbers that the script gives to the stack's and to the peer's SYN.
    isns: [Option<i64>; 2],
    /// The stack's timestamps that the peer echoes anywhere, those that it has sent, and its first.
    echoed: BTreeSet<u32>,
    stamped: BTreeSet<u32>,
    first_stamp: Option<u32>,
    peer_stamps: bool,
    /// The payload that has been injected.
    arrived: RangeSet<i64>,
    /// The last event that brings data to the stack, reads some, or is a reset from it.
    last_of_an_open_socket: Option<usize>,
    /// The MSS that the peer has named, and the size of joined segments if the script gives it.
    peer_mss: Option<i64>,
    pub joined: Option<i64>,
    /// Whether the stack must cut its data as the script does.
    pub exact_segments: bool,
    /// Whether the peer has acknowledged anything.
    pub established: bool,
}

impl Traffic {
    pub(super) fn new(events: &[Event]) -> Self {
        let echo = |event: &Event| match &event.action {
            Action::Packet(packet) if packet.inbound => Some(packet.timestamps()?.1),
            _ => None,
        };
        let tells = |event: &Event| match &event.action {
            Action::Packet(packet) if packet.inbound => packet.len > 0,
            Action::Packet(packet) => packet.flags.contains(Flags::RST),
            Action::Call(call) => call.name.starts_with("re"),
            _ => false,
        };
        let last_of_an_open_socket = events.iter().rposition(tells);
        Self { echoed: events.iter().filter_map(echo).collect(), last_of_an_open_socket, ..Self::default() }
    }

    /// Whether what follows this event can show if the application still reads.
    pub(super) fn needs_the_socket_gone(&self, event: usize) -> bool {
        self.last_of_an_open_socket > Some(event)
    }

    /// How many bytes have arrived in order.
    pub(super) fn received(&self) -> i64 {
        self.arrived.get(&1).map_or(0, |block| block.end - 1)
    }

    /// A number of the script in the stream of the peer, or else of the stack.
    pub(super) fn position(&self, of_peer: bool, number: i64) -> Seq {
        Seq(((number - self.isns[usize::from(of_peer)].unwrap_or(0)) as i32).into())
    }
}

impl Translation<'_> {
    pub(super) fn packet(&mut self, packet: &Packet, time: Time, place: &Place) -> Result<(), Problem> {
        if packet.flags.contains(Flags::SYN)
            && *self.traffic.isns[usize::from(packet.inbound)].get_or_insert(packet.seq) != packet.seq
            && !packet.inbound
        {
            return Err(place.problem("this SYN starts a second connection, and a case has one"));
        }
        let is_passive_open =
            packet.flags.contains(Flags::SYN) && packet.flags.contains(Flags::ACK) != packet.inbound;
        if is_passive_open && self.has_defaults && packet.has_cookie() {
            return Err(place
                .problem("a Fast Open cookie is of packetdrill's addresses, and the testbed has its own"));
        }
        if packet.is_absolute && (packet.inbound || self.traffic.isns[0].is_some()) {
            return Err(place.problem("a case's sequence numbers are relative, once there has been a SYN"));
        }
        let seq: Seq = self.traffic.position(packet.inbound, packet.seq);
        let mut keys = Keys::default();
        // Whether a segment has PSH depends on how an offload cuts the data.
        keys.add("flags", yaml::flags(if packet.inbound { packet.flags } else { packet.flags - Flags::PSH }));
        let fits = packet.len + TIMESTAMPS * i64::from(packet.timestamps().is_some())
            <= self.traffic.peer_mss.unwrap_or(536);
        if self.traffic.exact_segments && !packet.inbound && !fits {
            self.note(
                place,
                "the testbed has no offload, so this is taken in any pieces despite --strict_segments",
            );
        }
        if packet.inbound
            || packet.len == 0
            || (self.traffic.exact_segments && fits)
            || packet.flags.intersects(Flags::SYN | Flags::RST)
        {
            keys.add("seq", seq).maybe("len", (packet.len > 0 || !packet.inbound).then(|| bytes(packet.len)));
        } else {
            keys.add(
                "range",
                yaml::range(&(seq..Seq(seq.0 + packet.len + i64::from(packet.flags.contains(Flags::FIN))))),
            );
        }
        let acks = packet.flags.contains(Flags::ACK);
        let ack: Option<i64> = packet.ack.or(acks.then_some(0)).filter(|_| acks || packet.inbound);
        keys.maybe("ack", ack.map(|ack| self.traffic.position(!packet.inbound, ack)))
            .maybe("raw_win", packet.window)
            .maybe("urgent", packet.urgent);
        match packet.ecn {
            Some("ect01") if packet.inbound => {
                return Err(place.problem("an injected packet needs one ECN mark, not either of two"));
            }
            Some("ect01") => keys.add("where", "it.ecn == ect0 or it.ecn == ect1"),
            mark => keys.maybe("ecn", mark),
        };
        keys.maybe("dscp", packet.dscp).maybe("ttl", packet.ttl).append(&self.options(packet));
        if packet.inbound {
            self.account(packet, seq, place)?;
            keys.append(&self.timing(false));
        } else if let Time::Due { spread, .. } = time {
            keys.append(&self.timing(true)).maybe("spread", (!spread.is_zero()).then(|| yaml::time(spread)));
        } else {
            self.catch_up();
            keys.add("within", yaml::time(ANY_TIME));
        }
        self.steps.push(keys.step(if packet.inbound { "inject" } else { "expect" }));
        Ok(())
    }

    fn account(&mut self, packet: &Packet, seq: Seq, place: &Place) -> Result<(), Problem> {
        let start: i64 = seq.0 + i64::from(packet.flags.contains(Flags::SYN));
        if packet.options.is_none() {
            return Err(place.problem("an injected packet cannot have `<...>` for its options"));
        }
        if packet.len > 0 {
            self.traffic.arrived.insert(start..start + packet.len);
        }
        let mtu: i64 = self.top.get("mtu").and_then(|mtu| mtu.parse().ok()).unwrap_or(1500);
        let headers: i64 =
            if self.top.get("ip_version").is_some_and(|version| version == "6") { 60 } else { 40 };
        let options: usize = packet.options.iter().flatten().map(TcpOption::size).sum();
        let headers: i64 = headers + options.next_multiple_of(4) as i64;
        if options > 40 || packet.len + headers > 0xffff {
            return Err(place.problem("this does not fit a TCP header and an IP packet"));
        }
        let room: i64 = (mtu - headers).min(self.traffic.joined.unwrap_or(mtu));
        if packet.len > room {
            let known: Option<i64> = self.top.get("offload").and_then(|size| size.parse().ok());
            self.top.insert("offload", known.unwrap_or(room).min(room).to_string());
        }
        self.traffic.established |= packet.flags.contains(Flags::ACK);
        Ok(())
    }

    fn options(&mut self, packet: &Packet) -> Keys {
        let mut keys = Keys::default();
        let Some(options) = &packet.options else { return keys };
        let traffic = &mut self.traffic;
        let mut others = Vec::new();
        for option in options {
            match *option {
                TcpOption::Mss(mss) => {
                    traffic.peer_mss = traffic.peer_mss.or(packet.inbound.then_some(mss.into()));
                    keys.add("mss", bytes(mss.into()))
                }
                TcpOption::WindowScale(shift) => keys.add("wscale", shift),
                TcpOption::SackOk => keys.maybe("sack_ok", packet.inbound.then_some(true)),
                TcpOption::Sack(ref blocks) => {
                    let edge = |number: u32| traffic.position(!packet.inbound, number.into());
                    keys.add(
                        "sack",
                        yaml::list(
                            blocks.iter().map(|(left, right)| yaml::range(&(edge(*left)..edge(*right)))),
                        ),
                    )
                }
                TcpOption::Timestamps(value, echo) if packet.inbound => {
                    traffic.peer_stamps = true;
                    let distance: Option<i32> = traffic
                        .first_stamp
                        .filter(|_| echo != 0)
                        .map(|first| echo.wrapping_sub(first) as i32);
                    let number: i64 = distance.map_or(echo.into(), |distance| i64::from(distance) + 1);
                    keys.add("tsval", value).add(
                        "tsecr",
                        if traffic.stamped.contains(&echo) {
                            format!("ts{echo}")
                        } else {
                            number.to_string()
                        },
                    )
                }
                // The script's value is only a name for whatever the stack puts there.
                TcpOption::Timestamps(value, echo) => {
                    traffic.first_stamp.get_or_insert(value);
                    traffic.stamped.insert(value);
                    keys.add("tsecr", echo)
                        .maybe("as", traffic.echoed.contains(&value).then(|| format!("ts{value}")))
                }
                TcpOption::Other(RawOption { kind, ref data }) => {
                    let hex: Vec<String> = data.iter().map(|byte| format!("{byte:02x}")).collect();
                    others.push(
                        Keys::default()
                            .add("kind", kind)
                            .maybe("hex", (!hex.is_empty()).then(|| format!("\"{}\"", hex.join(" "))))
                            .clone(),
                    );
                    &mut keys
                }
            };
        }
        keys.maybe("options", (!others.is_empty()).then(|| yaml::list(others.iter())));
        if packet.inbound {
            keys.maybe("timestamps", (traffic.peer_stamps && packet.timestamps().is_none()).then_some(false));
        } else {
            keys.add("option_order", yaml::list(options.iter().map(|option| option.raw().kind)));
        }
        keys
    }
}

pub(super) fn bytes(count: i64) -> String {
    if count == 0 { "0".to_owned() } else { rexmit_packets::units::Bytes(count).to_string() }
}
