//! A case that plays the peer's side of a captured connection to a stack.

use std::time::Duration;

use rexmit_language::input::scalar;
use rexmit_packets::trace::{Cause, Packet, Side, Trace};
use rexmit_packets::units::{Bytes, Seq, Span};
use rexmit_packets::wire::{Flags, Segment};

use super::yaml::{self, Keys};

/// Longer than the silence that the monitors take for "never".
const FOR_EVER: Duration = Duration::from_secs(130);
const FIRST_TSVAL: i64 = 1000;

pub(super) struct Replay<'a> {
    trace: &'a Trace,
    steps: Vec<String>,
    pub notes: Vec<String>,
    /// The capture's time at the last step.
    clock: Duration,
    /// Where the writes so far end, and up to where the stack is known to have sent.
    written: Seq,
    awaited: Seq,
    window: Bytes,
    peer_next: Seq,
    first_tsval: Option<i64>,
    /// The timestamp and the place in the trace of each packet of the stack that takes sequence space.
    stamped: Vec<(i64, usize)>,
}

impl<'a> Replay<'a> {
    pub(super) fn new(trace: &'a Trace) -> Self {
        Self {
            trace,
            steps: Vec::new(),
            notes: Vec::new(),
            clock: Duration::ZERO,
            written: Seq(1),
            awaited: Seq(1),
            window: Bytes(-1),
            peer_next: Seq(0),
            first_tsval: None,
            stamped: Vec::new(),
        }
    }

    pub(super) fn case(&self, name: &str) -> String {
        let packets: &[Packet] = &self.trace.packets;
        let mut lines = vec![
            "# Payloads and addresses are left out. The writes are inferred from when new data was sent."
                .to_owned(),
            yaml::head(&format!("The peer's side of {name}, replayed")),
            "monitors: alone".to_owned(),
            format!(
                "peer: {}",
                Keys::default().add("mss", "none").maybe("ecn", self.trace.uses_ecn().then_some(true))
            ),
        ];
        let (mss, ipv6): (Bytes, bool) = (self.trace.mss(Bytes(536)), packets[0].segment.source.is_ipv6());
        let hurried = |packet: &Packet| {
            packet.new > Bytes(0)
                && (1..mss.0).contains(&(packet.segment.len as i64 % mss.0))
                && (packet.snd_una < packet.span.start || packet.segment.len as i64 > mss.0)
                && !packet.has(Flags::FIN)
        };
        lines.extend(packets.iter().any(hurried).then(|| "socket: {nagle: off}".to_owned()));
        let mtu = u32::from(self.own_mss()) + if ipv6 { 60 } else { 40 };
        lines.extend((mtu != 1500 && mtu >= 1280).then(|| format!("mtu: {}", mtu.min(65_535))));
        lines.push(format!("steps:\n{}\n", self.steps.join("\n")));
        lines.join("\n")
    }

    fn own_mss(&self) -> u16 {
        self.trace.stack_syn().and_then(Segment::mss).unwrap_or(536)
    }

    pub(super) fn play(&mut self, passive: bool) {
        let packets: &[Packet] = &self.trace.packets;
        self.steps.push(format!("  - {}", if passive { "listen" } else { "connect" }));
        for (index, packet) in packets.iter().enumerate() {
            match packet.from {
                Side::Stack => self.await_packet(index, packet),
                Side::Peer if packet.ack > Some(packet.snd_max) => {
                    return self.notes.push(format!(
                        "the case ends at {}, where the capture lacks data that the peer acknowledges",
                        yaml::time(packet.time)
                    ));
                }
                Side::Peer => self.inject(index, packet),
            }
            if packet.has(Flags::RST) {
                return;
            }
        }
        let Trace { snd_una, snd_max, peer_window, .. } = *self.trace;
        if snd_una < snd_max && (peer_window > Bytes(0) || snd_una == Seq(0)) {
            let longest: Duration =
                packets.windows(2).map(|pair| pair[1].time - pair[0].time).max().unwrap_or_default();
            self.steps.push("  # The capture ends with data unacknowledged.\n  - wait: 20ms".to_owned());
            self.await_retransmission(
                &(snd_una..snd_una + Bytes(1)),
                None,
                FOR_EVER.max(longest.min(FOR_EVER) * 10),
            );
        }
    }

    fn await_packet(&mut self, index: usize, packet: &Packet) {
        self.stamped
            .extend(packet.timestamps.filter(|_| !packet.span.is_empty()).map(|(value, _)| (value, index)));
        if packet.has(Flags::SYN) && !packet.is_retransmission() {
            self.steps.push(
                Keys::default()
                    .add("flags", yaml::flags(packet.segment.flags & (Flags::SYN | Flags::ACK)))
                    .step("expect"),
            );
            self.clock = packet.time;
        } else if packet.is_retransmission() && packet.starts_burst && packet.cause != Some(Cause::Other) {
            self.write(index, self.clock);
            // Later steps count from here, so that they keep their place between the stack's timers.
            let gap: Duration = packet.time - self.clock;
            let first: Span =
                packet.span.start..packet.span.start + packet.resent.min(self.trace.mss(Bytes(536)));
            self.await_retransmission(
                &first,
                packet.cause,
                Duration::from_millis(gap.as_millis() as u64 * 3 / 2 + 500),
            );
            if let Some(step) = self.steps.last_mut() {
                *step += &format!("   # it took {}", yaml::time(gap));
            }
            self.clock = packet.time;
        } else if packet.new > Bytes(0) {
            self.write(index, packet.time);
        }
    }

    /// A mended stack may well not send it, so the case goes on regardless.
    fn await_retransmission(&mut self, span: &Span, cause: Option<Cause>, within: Duration) {
        let mut keys = Keys::default();
        keys.add("retransmit", yaml::range(span))
            .maybe("cause", cause.map(Cause::name))
            .add("within", yaml::time(within))
            .add("otherwise", "continue");
        self.steps.push(keys.step("expect"));
    }

    /// Writes, at `time`, what the stack sends from this packet on until the peer, a timer or another write interrupts.
    fn write(&mut self, from: usize, time: Duration) {
        let packets: &[Packet] = &self.trace.packets[from..];
        let is_fresh = |packet: &Packet| packet.starts_burst && packet.cause != Some(Cause::Persist);
        let length: usize = 1 + packets[1..]
            .iter()
            .take_while(|packet| packet.from == Side::Stack && !is_fresh(packet))
            .count();
        let Some(last) =
            packets[..length].iter().rfind(|packet| packet.new > Bytes(0) && packet.span.end > self.written)
        else {
            return;
        };
        let size: i64 = (last.span.end - self.written).0 - i64::from(last.has(Flags::FIN));
        if size > 0 {
            let timing: Keys = self.timing(time);
            self.steps.push(if timing.is_empty() {
                format!("  - write: {size} bytes")
            } else {
                Keys::default().add("bytes", format!("{size} bytes")).append(&timing).step("write")
            });
        }
        if last.has(Flags::FIN) {
            let close: String = self.timing(time).step("close");
            self.steps.push(close);
        }
        self.written = last.span.end;
    }

    fn timing(&mut self, time: Duration) -> Keys {
        let gap: Duration = time.saturating_sub(self.clock);
        self.clock = self.clock.max(time);
        Keys::default().maybe("after", (gap >= Duration::from_micros(1)).then(|| yaml::time(gap))).clone()
    }

    fn inject(&mut self, index: usize, packet: &Packet) {
        let reported: Seq = packet
            .sack
            .iter()
            .map(|block| block.end)
            .chain(packet.ack)
            .max()
            .unwrap_or_default()
            .min(packet.snd_max);
        if reported > self.awaited {
            self.steps.push(format!("  - wait: {{until: snd_max >= {reported}}}"));
            self.awaited = reported;
        }
        // What an ACK releases was waiting for it. A stack may refuse a write before it is connected.
        let opens = packet.advances && packet.snd_una == Seq(1);
        // A lone segment seldom fills the window, and then an earlier write would leave before its ACK.
        let was_alone = packet.advances
            && packet.snd_una == packet.snd_max
            && packet.news.acked <= self.trace.mss(Bytes(536));
        if !opens && !was_alone && packet.snd_una > Seq(0) {
            self.write(index, packet.time);
        }
        // An offload may have joined what arrived as several segments.
        let largest = usize::from(self.own_mss().max(100)) - 40;
        let whole = packet.size() <= Bytes(self.own_mss().into());
        let piece: usize = if whole { packet.segment.len.max(1) } else { largest };
        for start in (0..packet.segment.len.max(1)).step_by(piece) {
            let keys: Keys = self.header(packet, start, piece.min(packet.segment.len - start));
            self.steps.push(keys.step("inject"));
        }
        if opens {
            let last = self
                .trace
                .packets
                .iter()
                .filter(|packet| packet.from == Side::Peer && packet.segment.len > 0)
                .map(|packet| packet.span.end)
                .max();
            self.steps.extend(last.map(|end| format!("  - read: {} bytes", end.0.max(2) - 1)));
            self.write(index, packet.time);
        }
    }

    /// The fields that differ from what `inject` would fill in, for `len` bytes from `start` of the payload.
    fn header(&mut self, packet: &Packet, start: usize, len: usize) -> Keys {
        let segment = &packet.segment;
        let flags = if start + len < segment.len { segment.flags - Flags::FIN } else { segment.flags };
        let seq: Seq = packet.span.start + Bytes(start as i64);
        let mut keys = Keys::default();
        keys.maybe("flags", (flags != Flags::ACK).then(|| yaml::flags(flags)))
            .maybe("seq", (seq != self.peer_next && !packet.has(Flags::SYN)).then_some(seq))
            .maybe("len", (len > 0).then(|| format!("{len} bytes")))
            .maybe("ack", packet.ack);
        if seq <= self.peer_next {
            self.peer_next = self
                .peer_next
                .max(seq + Bytes(len as i64 + i64::from(flags.intersects(Flags::SYN | Flags::FIN))));
        }
        if std::mem::replace(&mut self.window, packet.window) != packet.window {
            // The stack in the replay may not scale.
            match packet.window {
                Bytes(size @ ..=0xffff) => keys.add("win", format!("{size} bytes")),
                _ => keys.add("raw_win", segment.window),
            };
        }
        // What the captured stack has declined is not offered, so that the replay agrees on the same.
        let scales = self.trace.stack_syn().is_some_and(|syn| syn.wscale().is_some());
        keys.maybe("mss", segment.mss().map(|mss| format!("{mss} bytes")))
            .maybe("wscale", segment.wscale().filter(|_| scales))
            .maybe("sack_ok", (segment.sack_ok() && self.trace.uses_sack()).then_some(true))
            .maybe("sack", (!packet.sack.is_empty()).then(|| yaml::list(packet.sack.iter().map(yaml::range))))
            .maybe("ecn", [None, Some("ect1"), Some("ect0"), Some("ce")][usize::from(segment.ecn)]);
        match packet.timestamps.filter(|_| self.trace.uses_timestamps()) {
            Some((value, echo)) => {
                let first: i64 = *self.first_tsval.get_or_insert(value);
                keys.add("tsval", FIRST_TSVAL + i64::from((value - first) as i32))
                    .add("tsecr", self.echoed(echo))
            }
            None => keys.maybe("timestamps", self.trace.uses_timestamps().then_some(false)),
        };
        keys.append(&self.timing(packet.time)).clone()
    }

    /// The transmission that had this timestamp, as an expression. The replay's timestamps will differ.
    fn echoed(&self, echo: i64) -> String {
        // Segments that the peer has not reported may have the same, and the stack may not have sent those yet.
        let is_awaited = |index: usize| self.trace.packets[index].span.start < self.awaited;
        let Some((_, index)) =
            self.stamped.iter().rfind(|(value, index)| *value <= echo && is_awaited(*index))
        else {
            return "0".to_owned();
        };
        let packet: &Packet = &self.trace.packets[*index];
        let byte: Span = packet.span.start..packet.span.start + Bytes(1);
        let carries = |(_, other): &&(i64, usize)| self.trace.packets[*other].overlaps(&byte);
        if !packet.is_retransmission() {
            return format!("original({})", yaml::range(&byte));
        }
        match self.stamped.iter().rfind(carries) {
            Some((_, last)) if last == index => format!("last_copy({})", yaml::range(&byte)),
            _ => {
                let copy = self.stamped.iter().filter(carries).filter(|(_, other)| other <= index).count();
                scalar(&format!("nth(carrying(sent, {}), {copy})", yaml::range(&byte)))
            }
        }
    }
}
