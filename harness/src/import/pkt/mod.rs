//! From a packetdrill script to a strict case. Nothing of the script is ever run.

mod calls;
mod icmp;
mod lex;
mod options;
mod packet;
mod parse;
mod path;
mod preprocess;
mod python;
mod shell;
mod traffic;

use std::collections::{BTreeMap, BTreeSet};
use std::iter::Peekable;
use std::path::Path;
use std::sync::Arc;
use std::time::Duration;
use std::vec;

use rexmit_language::case::Library;
use rexmit_language::input::{Document, Place, Problem, scalar};

use self::calls::Sockets;
pub(crate) use self::icmp::icmp_in_words;
use self::lex::{Comment, integer, lex};
use self::parse::{Action, Event, Time};
use self::preprocess::Preprocessor;
use self::traffic::Traffic;
use super::yaml::{self, Keys};
use super::{Imported, file_name};

/// The case so far.
struct Translation<'a> {
    library: &'a Library,
    /// Top-level keys, beside the settings and the socket's.
    top: BTreeMap<&'static str, String>,
    settings: BTreeMap<String, String>,
    socket: BTreeMap<&'static str, String>,
    steps: Vec<String>,
    notes: Vec<String>,
    /// The script's time at the previous event, unless a range or a wildcard has blurred it.
    clock: Option<Duration>,
    /// When the next step is due, if the event in hand and those before it made no step.
    pending: Pending,
    sockets: Sockets,
    traffic: Traffic,
    /// The names that its Python has given values.
    variables: BTreeSet<String>,
    /// Whether a step so far needs Linux.
    is_for_linux: bool,
    /// Whether the script runs a `defaults.sh`.
    has_defaults: bool,
    /// The event in hand, and the last one that can fail.
    index: usize,
    last_judged: usize,
}

/// How a script is read.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Reading<'a> {
    /// Each is `NAME` or `NAME=VALUE`.
    pub definitions: &'a [String],
    /// Whether each step names its line, for a case that nobody sees as a file.
    pub with_lines: bool,
}

#[derive(Clone, Copy, Debug)]
struct Pending {
    relative: bool,
    time: Duration,
}

const NOW: Pending = Pending { relative: true, time: Duration::ZERO };

/// Where on the timeline a command stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Phase {
    SetUp,
    Running,
    CleanUp,
}

pub(super) fn convert(
    document: &Arc<Document>,
    reading: Reading,
    library: &Library,
) -> Result<Imported, Problem> {
    let mut names = Preprocessor::new(reading.definitions);
    let (mut tokens, comments) = lex(document, &mut names)?;
    let events: Vec<Event> = parse::events(&mut tokens)?;
    let is_packet = |event: &Event| {
        matches!(event.action, Action::Packet(_))
            || matches!(&event.action, Action::Call(call) if call.name == "connect")
    };
    let is_judged = |event: &Event| {
        matches!(&event.action, Action::Packet(packet) if !packet.inbound)
            || matches!(event.action, Action::Python(_))
            || matches!(&event.action, Action::Call(call) if call.tells_something())
    };
    let (Some(first), Some(last)) = (events.iter().position(is_packet), events.iter().rposition(is_judged))
    else {
        return Err(tokens
            .peek()
            .place
            .problem("the script expects no packet and asserts nothing, so its case could never fail"));
    };
    let mut translation = Translation {
        library,
        top: BTreeMap::new(),
        settings: BTreeMap::new(),
        socket: BTreeMap::new(),
        steps: Vec::new(),
        notes: Vec::new(),
        clock: Some(Duration::ZERO),
        pending: NOW,
        sockets: Sockets::default(),
        traffic: Traffic::new(&events),
        variables: BTreeSet::new(),
        is_for_linux: false,
        has_defaults: false,
        index: 0,
        last_judged: last,
    };
    names.skipped.iter().for_each(|(place, text)| translation.note(place, text));
    let mut comments: Peekable<vec::IntoIter<Comment>> = comments.into_iter().peekable();
    let mut before = |line: usize| {
        Vec::from_iter(
            std::iter::from_fn(|| comments.next_if(|comment| comment.line < line))
                .map(|comment| comment.text),
        )
    };
    let head: Vec<&str> = before(events[0].place.line());
    for (index, event) in events.iter().enumerate() {
        let line: usize = event.place.line();
        before(line).into_iter().for_each(|text| translation.comment(text));
        let made = translation.steps.len();
        translation.index = index;
        translation.event(
            event,
            if index < first {
                Phase::SetUp
            } else if index > last {
                Phase::CleanUp
            } else {
                Phase::Running
            },
        )?;
        let steps = translation.steps[made..].iter_mut().filter(|_| reading.with_lines);
        steps.for_each(|step| *step += &format!("   # line {line}"));
        for text in before(line + 1) {
            match translation.steps[made..].last_mut() {
                Some(step) => *step += &format!("   {}", yaml::comment(text.trim())),
                None => translation.comment(text),
            }
        }
    }
    translation.steps.extend(translation.sockets.last_step.take());
    before(usize::MAX).into_iter().for_each(|text| translation.comment(text));
    Ok(translation.finish(&head, &file_name(Path::new(&document.name))))
}

impl Translation<'_> {
    fn event(&mut self, event: &Event, phase: Phase) -> Result<(), Problem> {
        let place = &event.place;
        let awaited = matches!(&event.action, Action::Packet(packet) if !packet.inbound);
        match event.time {
            Time::Due { spread, .. } if !awaited && !spread.is_zero() => {
                return Err(place.problem("only a packet from the stack may have a range of times"));
            }
            Time::Due { relative, start, spread } => self.advance(relative, start, spread, place)?,
            Time::Any if awaited => self.clock = None,
            Time::Any => {}
        }
        match &event.action {
            Action::Flag(flag) => self.flag(flag, place),
            Action::Shell(token) => self.shell(token, phase),
            Action::Python(token) => self.python(token),
            Action::Packet(packet) => self.packet(packet, event.time, place),
            Action::Icmp(message) => self.icmp(message, place),
            Action::Call(call) => self.call(call, place),
        }
    }

    /// Times become relative where they can, so that one late timer does not make all the rest late.
    fn advance(
        &mut self,
        relative: bool,
        start: Duration,
        spread: Duration,
        place: &Place,
    ) -> Result<(), Problem> {
        let gap: Option<Duration> = match self.clock {
            _ if relative => Some(start),
            Some(clock) if start + spread < clock => {
                return Err(place.problem("this time is before that of the previous line"));
            }
            clock => clock.and_then(|clock| start.checked_sub(clock)),
        };
        self.pending = gap.map_or(Pending { relative: false, time: start }, |gap| Pending {
            time: self.pending.time + gap,
            ..self.pending
        });
        self.clock = if relative { self.clock.map(|clock| clock + start) } else { Some(start) }
            .filter(|_| spread.is_zero());
        Ok(())
    }

    /// The keys that put the next step at its time. Unless `always`, no time at all means at once.
    fn timing(&mut self, always: bool) -> Keys {
        let Pending { relative, time } = std::mem::replace(&mut self.pending, NOW);
        Keys::default()
            .maybe(
                if relative { "after" } else { "at" },
                (always || !time.is_zero()).then(|| yaml::time(time)),
            )
            .clone()
    }

    /// For a step that takes no time of its own.
    fn catch_up(&mut self) {
        match std::mem::replace(&mut self.pending, NOW) {
            Pending { time: Duration::ZERO, .. } => {}
            Pending { relative: true, time } => self.steps.push(format!("  - wait: {}", yaml::time(time))),
            Pending { time, .. } => self.steps.push(format!("  - wait: {{at: {}}}", yaml::time(time))),
        }
    }

    fn comment(&mut self, text: &str) {
        self.steps.push(format!("  {}", yaml::comment(text.strip_prefix(' ').unwrap_or(text))));
    }

    fn note(&mut self, place: &Place, text: &str) {
        self.notes.push(format!("{}:{}: {text}", place.document.name, place.line()));
    }

    /// For what may change the verdict, which the case then says too.
    fn leave_out(&mut self, place: &Place, what: &str) {
        self.comment(&format!("Left out: {what}"));
        self.note(place, &format!("left out {what}"));
    }

    fn flag(&mut self, flag: &str, place: &Place) -> Result<(), Problem> {
        let (name, value): (&str, &str) = flag.split_once('=').unwrap_or((flag, ""));
        let value: &str = value.trim_matches('"');
        let number = |least: i64, most: i64| {
            integer(value)
                .filter(|number| (least..=most).contains(number))
                .ok_or_else(|| place.problem(format!("--{name} must be from {least} to {most}")))
        };
        match (name, value) {
            ("tolerance_usecs", _) => _ = self.top.insert("tolerance", yaml::time(Duration::from_micros(number(1, 100_000_000)? as u64))),
            ("mtu", _) => _ = self.top.insert("mtu", number(1280, 65_535)?.to_string()),
            ("ip_version", "ipv4" | "ipv6") => _ = self.top.insert("ip_version", value[3..].to_owned()),
            ("ip_version", "ipv4-mapped-ipv6") => {
                self.top.insert("ip_version", "4".to_owned());
                self.note(place, "the socket is one of IPv4, and not of IPv6 with a mapped address")
            }
            ("mss", _) => self.traffic.joined = Some(number(1, 65_535)?),
            ("strict_segments", _) => self.traffic.exact_segments = true,
            // Echoes are always mapped by their distance from the first timestamp.
            ("tcp_ts_ecr_scaled" | "verbose" | "debug", _) => {}
            ("tolerance_percent", _) => self.note(place, "left out --tolerance_percent: a timer is allowed the stack's lateness"),
            ("speed" | "persistent_tun_dev" | "tun_dev", _) => self.note(place, &format!("left out --{name}: the testbed has its own interface")),
            ("bind_port" | "connect_port" | "local_ip" | "remote_ip" | "gateway_ip" | "netmask_ip", _) => {
                self.note(place, &format!("left out --{name}: the testbed has its own addresses"))
            }
            ("tcp_ts_tick_usecs", _) => self.note(place, "left out --tcp_ts_tick_usecs: the stack's timestamps are mapped, and their rate is not checked"),
            ("non_fatal", _) => self.note(place, "left out --non_fatal: the first miss fails the case"),
            ("init_scripts", _) => self.note(place, &format!("left out the set-up script {value}")),
            _ => return Err(place.problem(format!("the option --{flag} cannot be imported"))),
        }
        Ok(())
    }

    fn finish(self, head: &[&str], name: &str) -> Imported {
        let purpose = head
            .iter()
            .map(|text| text.trim_matches([' ', '\t', '*']))
            .find(|text| text.contains(' ') && !text.starts_with(['!', '`']) && !text.starts_with("SPDX"));
        let mut lines: Vec<String> =
            head.iter().map(|text| yaml::comment(text.strip_prefix(' ').unwrap_or(text))).collect();
        lines.push(yaml::comment(&format!("Imported from {name}.")));
        lines.push(yaml::head(purpose.unwrap_or(name)));
        lines.push("strict: true\nmonitors: off\npeer: {mss: none}".to_owned());
        lines.extend(self.top.iter().map(|(key, value)| format!("{key}: {value}")));
        let mut socket = Keys::default();
        self.socket.iter().for_each(|(key, value)| _ = socket.add(key, value));
        lines.extend((!socket.is_empty()).then(|| format!("socket: {socket}")));
        lines.extend((!self.settings.is_empty()).then(|| "settings:".to_owned()));
        let value = |text: &str| {
            if text.parse::<i64>().is_ok_and(|number| number.to_string() == text) {
                text.to_owned()
            } else {
                scalar(text)
            }
        };
        lines.extend(self.settings.iter().map(|(key, text)| format!("  {key}: {}", value(text))));
        lines.push(format!("steps:\n{}\n", self.steps.join("\n")));
        Imported { case: lines.join("\n"), notes: self.notes }
    }
}

#[cfg(test)]
mod tests;
