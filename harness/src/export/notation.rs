//! Packets as packetdrill writes them.

use rexmit_packets::trace::{Packet, Side, Trace};
use rexmit_packets::units::{Bytes, Seq};
use rexmit_packets::wire::{self, Flags, Quote, TcpOption};

use crate::import::icmp_in_words;

/// The stack's timestamps start here.
const FIRST_TSVAL: i64 = 100;
const NOP: &str = "nop";

fn number(seq: Seq) -> u32 {
    seq.0 as u32
}

fn range(start: Seq, len: Bytes) -> String {
    format!("{}:{}({})", number(start), number(start + len), len.0)
}

pub(super) fn stamp(relative: i64) -> u32 {
    (relative + FIRST_TSVAL - 1) as u32
}

pub(super) fn has_foreign_option(packet: &Packet) -> bool {
    packet.segment.options.iter().any(|option| matches!(option, TcpOption::Other(_)))
}

/// One line for a segment, or for several in a row, which packetdrill joins as an offload does.
pub(super) fn segments(run: &[&Packet], trace: &Trace) -> String {
    let (first, inbound) = (run[0], run[0].from == Side::Peer);
    let flags: Flags = run.iter().map(|packet| packet.segment.flags).collect();
    let len = Bytes(run.iter().map(|packet| packet.segment.len as i64).sum());
    let letters: String =
        if flags.is_empty() { "-".to_owned() } else { flags.to_string().replace('N', "A").replace('.', "") };
    let ack_flag: &str = if flags.contains(Flags::ACK) { "." } else { "" };
    let marks: [&str; 4] = ["[noecn] ", "[ect1] ", "[ect0] ", "[ce] "];
    let ecn = usize::from(first.segment.ecn & 3);
    let mark: &str = if ecn > 0 || (trace.uses_ecn() && !inbound) { marks[ecn] } else { "" };
    let mut line = format!(
        "{} {mark}{letters}{ack_flag} {}",
        if inbound { '<' } else { '>' },
        range(first.span.start, len)
    );
    line.extend(first.ack.map(|ack| format!(" ack {}", number(ack))));
    // The stack's own window follows from its buffers, which differ from one kernel to the next.
    line.extend(inbound.then(|| format!(" win {}", first.segment.window)));
    line.extend(flags.contains(Flags::URG).then(|| format!(" urg {}", first.segment.urgent)));
    let is_open =
        !inbound && (has_foreign_option(first) || (first.has(Flags::SYN) && !trace.uses_timestamps()));
    let options: Vec<String> = if is_open { vec!["...".to_owned()] } else { options(first) };
    line.extend((!options.is_empty()).then(|| format!(" <{}>", options.join(","))));
    line
}

/// With their padding, which packetdrill compares too. What it does not know becomes padding.
fn options(packet: &Packet) -> Vec<String> {
    let (mut words, mut known) = (Vec::new(), packet.segment.options.iter());
    let mut rest: &[u8] = wire::option_bytes(&packet.bytes).unwrap_or_default();
    while let Some(kind) = rest.first() {
        let option: Option<&TcpOption> = (*kind > 1).then(|| known.next()).flatten();
        match (kind, option) {
            (0, _) => return [words, vec!["eol".to_owned(); rest.len()]].concat(),
            (_, None) => words.push(NOP.to_owned()),
            (_, Some(TcpOption::Mss(mss))) => words.push(format!("mss {mss}")),
            (_, Some(TcpOption::WindowScale(shift))) => words.push(format!("wscale {shift}")),
            (_, Some(TcpOption::SackOk)) => words.push("sackOK".to_owned()),
            (_, Some(TcpOption::Sack(_))) => {
                let blocks =
                    packet.sack.iter().map(|block| format!(" {}:{}", number(block.start), number(block.end)));
                words.push(format!("sack{}", blocks.collect::<String>()))
            }
            (_, Some(TcpOption::Timestamps(value, echo))) => {
                let (own, echoed): (i64, i64) = packet.timestamps.unwrap_or_default();
                let (value, echo): (u32, u32) = match packet.from {
                    Side::Stack => (stamp(own), *echo),
                    Side::Peer => (*value, if *echo == 0 { 0 } else { stamp(echoed) }),
                };
                words.push(format!("TS val {value} ecr {echo}"))
            }
            (_, Some(other)) => words.extend(vec![NOP.to_owned(); other.size()]),
        }
        rest = rest.get(option.map_or(1, TcpOption::size)..).unwrap_or_default();
    }
    words
}

pub(super) fn icmp(quote: &Quote, trace: &Trace) -> String {
    let mtu: String = if quote.is_too_big() { format!(" mtu {}", quote.mtu) } else { String::new() };
    let seq = Seq(quote.seq.wrapping_sub(trace.stack_seq_to_wire(Seq(0))).into());
    format!("< icmp {}{mtu} [{}]", icmp_in_words(quote.numbers, quote.source.is_ipv6()), range(seq, Bytes(0)))
}
