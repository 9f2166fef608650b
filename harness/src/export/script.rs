//! Lays a recording out as a script, up to the last rule that broke.

use std::collections::BTreeSet;
use std::time::Duration;

use rexmit_language::case::is_namespace_setting;
use rexmit_packets::trace::{Packet, Reception, Side, Trace};
use rexmit_packets::units::{Bytes, Seq, show_number};
use rexmit_packets::wire::Flags;
use rexmit_reports::{CaseResult, Check, Report, printable};

use super::calls::Application;
use super::recording::{Event, Recording};
use super::{Exported, notation};

/// What follows this soon is a reaction, and no timer's.
const AT_ONCE: Duration = Duration::from_millis(2);
/// Between these, the tolerance is a tenth of the shortest timer.
const TOLERANCES: [Duration; 2] = [Duration::from_millis(20), Duration::from_millis(100)];
/// Of the times in a report's timeline.
const ROUNDING: Duration = Duration::from_micros(100);
const WIDTH: usize = 100;
/// packetdrill cannot cut up what an offload has joined. The second command does the first's work without ethtool.
const NO_OFFLOAD: &str = "ethtool -K tun0 tso off 2>/dev/null || python3 -c \"import array, fcntl, socket, struct; \
    off = array.array('I', [31, 0]); fcntl.ioctl(socket.socket(), 0x8946, struct.pack('16sP16x', b'tun0', off.buffer_info()[0]))\"";

struct Script<'a> {
    trace: &'a Trace,
    lines: Vec<String>,
    notes: BTreeSet<String>,
    application: Application,
    /// The time of the last line, and of the last event that can have started a timer.
    clock: Duration,
    armed: Duration,
    shortest_timer: Duration,
    /// Where the peer's data ends, as far as it is in order and the stack acknowledges it.
    received: Seq,
    accepted: Seq,
    is_established: bool,
    /// The stack's timestamps in the script, and whether the peer echoes another.
    stamps: BTreeSet<i64>,
    has_strange_echo: bool,
}

pub(super) fn write(recording: &Recording, case: &CaseResult, report: &Report) -> Exported {
    let trace: &Trace = &recording.trace;
    let own = || trace.packets.iter().filter(|packet| packet.from == Side::Stack && !packet.has(Flags::RST));
    let mut script = Script {
        trace,
        lines: Vec::new(),
        notes: BTreeSet::new(),
        application: Application::default(),
        clock: Duration::ZERO,
        armed: Duration::ZERO,
        shortest_timer: Duration::MAX,
        received: Seq(1),
        accepted: own().filter_map(|packet| packet.ack).max().unwrap_or_default(),
        is_established: false,
        stamps: BTreeSet::new(),
        has_strange_echo: false,
    };
    let broken: Vec<&Check> = case.checks.iter().filter(|check| check.verdict.is_departure()).collect();
    script.play(recording, &broken, case);
    if recording.is_inferred {
        script.notes.insert(
            "the capture has no record of the calls, so they are inferred from the packets".to_owned(),
        );
    }
    if broken.iter().any(|check| check.mark.is_none()) {
        script.notes.insert("a finding is of a twin, whose added segments are in no capture".to_owned());
    }
    let mut head: Vec<String> = introduction(case, report, &broken);
    head.extend(script.notes.iter().flat_map(|note| comment(&format!("Note: {note}."))));
    head.extend(script.set_up(recording));
    Exported { script: [head, script.lines].concat().join("\n") + "\n", notes: Vec::from_iter(script.notes) }
}

/// Whatever the text holds, it stays a comment.
fn comment(text: &str) -> Vec<String> {
    let mut lines = vec!["//".to_owned()];
    for word in printable(text).split_whitespace() {
        if lines.last().is_some_and(|line| line.len() > 2 && line.len() + word.len() >= WIDTH) {
            lines.push("//".to_owned());
        }
        lines.last_mut().into_iter().for_each(|line| *line += &format!(" {word}"));
    }
    lines
}

fn introduction(case: &CaseResult, report: &Report, broken: &[&Check]) -> Vec<String> {
    let stack = &report.stack;
    let mut paragraphs = vec![format!(
        "What {} {} did in rexmit's case {}: {}.",
        stack.name, stack.version, case.name, case.verdict
    )];
    let clauses: BTreeSet<&String> = broken.iter().map(|check| &check.clause).collect();
    let rules = clauses.into_iter().filter_map(|id| report.clause(id));
    paragraphs.extend(rules.map(|clause| format!("{} ({}): {}", clause.id, clause.level, clause.rule)));
    paragraphs.push(
        "The script expects what was seen, so it passes for as long as the stack behaves so. It changes settings: \
         run it as `unshare -n packetdrill FILE`."
            .to_owned(),
    );
    paragraphs.iter().map(|text| comment(text)).collect::<Vec<Vec<String>>>().join(&"//".to_owned())
}

fn seconds(time: Duration) -> String {
    show_number(time.as_secs_f64(), 4)
}

fn verdict(check: &Check) -> String {
    let text = format!(
        "// BROKEN {}: {}: expected {}, observed {}",
        check.clause, check.subject, check.expected, check.observed
    );
    printable(&text).replace('\n', " ")
}

impl Script<'_> {
    fn set_up(&self, recording: &Recording) -> Vec<String> {
        let setting = |key: &str| recording.settings.get(key).map(String::as_str);
        let is_plain =
            |value: &str| value.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"_-., ".contains(&byte));
        let tolerance: Duration = (self.shortest_timer / 10)
            .clamp(TOLERANCES[0], TOLERANCES[1])
            .max(2 * self.trace.timing.tick + self.trace.timing.reaction);
        let mut lines = vec![String::new(), format!("--tolerance_usecs={}", tolerance.as_millis() * 1000)];
        lines.push(format!("--ip_version=ipv{}", if recording.is_ipv6 { 6 } else { 4 }));
        let mtu: Option<u16> = setting("mtu").and_then(|mtu| mtu.parse().ok());
        lines.extend(mtu.filter(|mtu| *mtu != 1500).map(|mtu| format!("--mtu={mtu}")));
        lines.extend(self.has_strange_echo.then(|| "--tcp_ts_ecr_scaled".to_owned()));

        let settings =
            recording.settings.iter().filter(|(key, value)| is_namespace_setting(key) && is_plain(value));
        let mut commands: Vec<String> =
            settings.map(|(key, value)| format!("sysctl -q {key}=\"{value}\"")).collect();
        // The SYN's window scale follows from the largest receive buffer.
        let shift: Option<u8> =
            self.trace.stack_syn().and_then(|syn| syn.wscale()).filter(|shift| (2..=14).contains(shift));
        let is_needed =
            self.trace.uses_timestamps() && !commands.is_empty() && setting("net.ipv4.tcp_rmem").is_none();
        commands.extend(
            shift.filter(|_| is_needed).map(|shift| {
                format!("sysctl -q net.ipv4.tcp_rmem=\"4096 131072 {}\"", 1_u32 << (15 + shift))
            }),
        );
        commands.push(NO_OFFLOAD.to_owned());
        lines.push(format!("\n`{}`\n", commands.join("\n ")));

        lines.push("0 socket(..., SOCK_STREAM, IPPROTO_TCP) = 3".to_owned());
        lines.push("+0 fcntl(3, F_SETFL, O_RDWR|O_NONBLOCK) = 0".to_owned());
        let congestion: Option<&str> = setting("congestion").filter(|name| is_plain(name));
        lines.extend(congestion.map(|name| {
            format!("+0 setsockopt(3, IPPROTO_TCP, TCP_CONGESTION, \"{name}\", {}) = 0", name.len())
        }));
        lines.extend(
            (setting("nagle") == Some("off"))
                .then(|| "+0 setsockopt(3, IPPROTO_TCP, TCP_NODELAY, [1], 4) = 0".to_owned()),
        );
        lines
    }

    fn play(&mut self, recording: &Recording, broken: &[&Check], case: &CaseResult) {
        // The report's times count from the case's start, which may be before its first event.
        let first_line: Option<f64> =
            case.timeline.first().and_then(|line| line.split(' ').next()?.parse().ok());
        let offset: f64 = self.trace.packets[0].time.as_secs_f64() - first_line.unwrap_or(0.0);
        let packet_of =
            |check: &Check| check.mark.as_ref()?.packet.filter(|at| *at < self.trace.packets.len());
        let time_of = |check: &Check| match packet_of(check) {
            Some(at) => Some(self.trace.packets[at].time),
            None => Duration::try_from_secs_f64(check.mark.as_ref()?.time_s + offset)
                .ok()
                .map(|time| time + ROUNDING),
        };
        let times: Option<Vec<Duration>> = broken.iter().map(|check| time_of(check)).collect();
        let end: Duration = times.and_then(|times| times.into_iter().max()).unwrap_or(Duration::MAX);
        let mut open: Vec<(Option<usize>, Option<Duration>, &Check)> =
            broken.iter().map(|check| (packet_of(check), time_of(check), *check)).collect();

        let mut events: &[(Duration, Event)] = &recording.events;
        let mut last: Option<&Packet> = None;
        while let Some(((time, event), rest)) = events.split_first() {
            let is_sent = matches!(event, Event::Segment(at) if self.trace.packets[*at].from == Side::Stack);
            if (open.is_empty() && !broken.is_empty())
                || (*time > end && !(is_sent && *time <= self.clock + AT_ONCE))
            {
                break;
            }
            // What was judged between two events belongs to the line before.
            let is_over = |(packet, judged, _): &mut (Option<usize>, Option<Duration>, &Check)| {
                packet.is_none() && judged.is_some_and(|judged| judged < *time)
            };
            let passed: Vec<&Check> = open.extract_if(.., is_over).map(|(.., check)| check).collect();
            self.blame(&passed);
            events = rest;
            match event {
                Event::Call(text) => self.call(*time, text),
                Event::Icmp(quote) => self.line(*time, &notation::icmp(quote, self.trace)),
                Event::Malformed => {
                    _ = self.notes.insert("a malformed packet of the stack is left out".to_owned())
                }
                Event::Segment(at) => {
                    let is_marked = |at: usize| open.iter().any(|(packet, ..)| *packet == Some(at));
                    let mut run: Vec<&Packet> = vec![&self.trace.packets[*at]];
                    while let Some(((_, Event::Segment(next)), rest)) = events.split_first()
                        && !is_marked(*at)
                        && !is_marked(*next)
                        && continues(&run, &self.trace.packets[*next])
                    {
                        run.push(&self.trace.packets[*next]);
                        events = rest;
                    }
                    self.segments(&run);
                    last = run.last().copied();
                    let here: Vec<&Check> = open
                        .extract_if(.., |(packet, ..)| *packet == Some(*at))
                        .map(|(.., check)| check)
                        .collect();
                    self.blame(&here);
                }
            }
            if !is_sent {
                let lines: Vec<String> =
                    self.application.catch_up(self.is_established, (self.received - Seq(1)).0);
                lines.iter().for_each(|line| self.line(*time, line));
            }
        }
        let silent: Option<Duration> = open.iter().filter_map(|(_, time, _)| *time).max();
        self.blame(&open.iter().map(|(.., check)| *check).collect::<Vec<&Check>>());
        silent.zip(last).into_iter().for_each(|(until, last)| self.show_silence(until, last));
    }

    fn blame(&mut self, checks: &[&Check]) {
        for check in checks {
            match self.lines.last_mut().filter(|line| !line.contains("//")) {
                Some(line) => *line += &format!("  {}", verdict(check)),
                None => self.lines.push(verdict(check)),
            }
        }
    }

    fn line(&mut self, time: Duration, text: &str) {
        let gap: Duration = time.saturating_sub(self.clock);
        self.clock = self.clock.max(time);
        self.lines.extend((gap > AT_ONCE).then(String::new));
        self.lines.push(format!("+{} {text}", seconds(if gap < AT_ONCE / 4 { Duration::ZERO } else { gap })));
    }

    fn call(&mut self, time: Duration, text: &str) {
        match self.application.call(text) {
            Some(lines) => lines.iter().for_each(|line| self.line(time, line)),
            None => self.lines.extend(comment(&format!("The application: {text}"))),
        }
    }

    fn segments(&mut self, run: &[&Packet]) {
        let (first, text): (&Packet, String) = (run[0], notation::segments(run, self.trace));
        if first.from == Side::Peer {
            return self.inject(first, &text);
        }
        self.stamps.extend(first.timestamps.map(|(value, _)| value));
        let gap: Duration = first.time.saturating_sub(self.clock);
        if gap <= AT_ONCE {
            self.lines.push(format!("+0 {text}"));
        } else {
            // The timer was late by some share of its whole length, and may be by another the next time.
            let timer: Duration = first.time.saturating_sub(self.armed);
            let leeway: Duration = timer.mul_f64(self.trace.timing.lateness);
            self.shortest_timer = self.shortest_timer.min(timer);
            let time: String = match leeway < AT_ONCE {
                true => format!("+{}", seconds(gap)),
                false => format!("+{}~+{}", seconds(gap.saturating_sub(leeway)), seconds(gap + leeway)),
            };
            self.lines.extend([String::new(), format!("{time} {text}")]);
        }
        self.clock = run[run.len() - 1].time;
        let starts_timer = first.is_retransmission() || first.span.start <= first.snd_una;
        self.armed = if starts_timer && (!first.span.is_empty() || first.span.start < first.snd_una) {
            self.clock
        } else {
            self.armed
        };
    }

    fn inject(&mut self, packet: &Packet, text: &str) {
        if packet.segment.bad_checksum {
            self.notes.insert(
                "segments with a wrong checksum are left out, as packetdrill cannot send them".to_owned(),
            );
            return self.lines.push(format!("// With a wrong checksum: {text}"));
        }
        if notation::has_foreign_option(packet) {
            self.notes.insert("options that packetdrill does not know are replaced by padding".to_owned());
        }
        self.line(packet.time, text);
        self.has_strange_echo |=
            packet.ack.is_some() && packet.timestamps.is_some_and(|(_, echo)| !self.stamps.contains(&echo));
        self.is_established |= packet.advances && !packet.has(Flags::RST);
        let is_idle = packet.snd_una == packet.snd_max;
        self.armed = if packet.advances || is_idle { packet.time } else { self.armed };
        if packet.reception != Reception::Ignored
            && packet.span.start <= self.received
            && packet.segment.len > 0
        {
            self.received = self.received.max(packet.data().end.min(self.accepted));
        }
    }

    /// packetdrill checks only what comes. So an old segment draws an ACK, and nothing may come before that.
    fn show_silence(&mut self, until: Duration, last: &Packet) {
        let past = || self.trace.packets.iter().filter(|packet| packet.time <= until);
        let ack: Option<Seq> =
            past().filter(|packet| packet.from == Side::Stack).filter_map(|packet| packet.ack).max();
        let is_plain =
            self.is_established && !self.trace.may_have_ended && !past().any(|packet| packet.has(Flags::RST));
        let (Some(ack), Some(heard), true) = (
            ack,
            past()
                .rfind(|packet| packet.is_current_ack() && !packet.has(Flags::SYN))
                .or(past().rfind(|packet| packet.advances)),
            is_plain,
        ) else {
            return;
        };
        let has_just_sent = last.from == Side::Stack && until <= last.time + AT_ONCE;
        let is_closed = past().any(|packet| packet.has(Flags::FIN));
        if has_just_sent
            || is_closed
            || past().any(|packet| packet.from == Side::Peer && packet.span.end > ack)
        {
            return;
        }
        let (old, next) = ((ack + Bytes(-1)).0, last.snd_max.min(last.snd_una + heard.window).0);
        let window: i64 = heard.window.0 >> self.trace.window_shift(Side::Peer);
        let stamps = heard.timestamps.filter(|_| self.trace.uses_timestamps()).zip(self.stamps.last());
        let options: String = stamps
            .map(|((value, _), echo)| format!(" <nop,nop,TS val {value} ecr {}>", notation::stamp(*echo)))
            .unwrap_or_default();
        self.lines.push(
            "\n// Not in the run: an old segment draws an ACK, which shows that nothing was sent until then."
                .to_owned(),
        );
        self.lines.push(format!(
            "+{} < . {old}:{old}(0) ack {} win {window}{options}",
            seconds(until.saturating_sub(self.clock)),
            last.snd_una
        ));
        self.lines.push(format!("+0 > . {next}:{next}(0) ack {ack} <...>"));
    }
}

/// Whether an offload could have cut the packet from the same piece as those before it.
fn continues(run: &[&Packet], next: &Packet) -> bool {
    let (first, last): (&Packet, &Packet) = (run[0], run[run.len() - 1]);
    let is_alike =
        |packet: &Packet| packet.from == Side::Stack && packet.segment.len > 0 && packet.ack == first.ack;
    is_alike(first)
        && is_alike(next)
        && last.segment.flags == Flags::ACK
        && next.segment.flags - Flags::PSH == Flags::ACK
        && (last.segment.len, last.span.end) == (first.segment.len, next.span.start)
        && next.segment.len <= first.segment.len
        && (&next.segment.options, next.segment.ecn) == (&first.segment.options, first.segment.ecn)
        && next.is_retransmission() == first.is_retransmission()
        && next.time <= first.time + AT_ONCE
        && next.span.end - first.span.start <= Bytes(60_000)
}
