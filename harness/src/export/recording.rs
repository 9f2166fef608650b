//! A run as its capture has it: the trace, and all that happened in order.

use std::collections::BTreeMap;
use std::time::Duration;

use rexmit_packets::capture::{Entry, Journal};
use rexmit_packets::timing::Timing;
use rexmit_packets::trace::{Packet, Side, Trace};
use rexmit_packets::units::{Bytes, Seq};
use rexmit_packets::wire::{self, Flags, Quote};
use rexmit_reports::Stack;

#[derive(Debug)]
pub(super) enum Event {
    Call(String),
    /// By its place in the trace.
    Segment(usize),
    Icmp(Quote),
    Malformed,
}

pub(super) struct Recording {
    pub trace: Trace,
    /// The times count from the first of them.
    pub events: Vec<(Duration, Event)>,
    pub settings: BTreeMap<String, String>,
    pub is_ipv6: bool,
    /// Whether the calls are guessed, as the capture is of a release that did not keep them.
    pub is_inferred: bool,
}

impl Recording {
    /// `None` if the stack sent no segment.
    pub(super) fn new(journal: Journal, stack: &Stack) -> Option<Self> {
        let seconds = |time: f64| Duration::try_from_secs_f64(time.min(60.0)).unwrap_or_default();
        let timing = Timing {
            tick: seconds(stack.tick_s),
            lateness: stack.lateness.clamp(0.0, 1.0),
            reaction: seconds(stack.reaction_s),
        };
        let segments =
            || journal.frames.iter().filter_map(|(_, sent, bytes)| Some((*sent, wire::decode(bytes).ok()?)));
        let is_ipv6: bool = segments().find(|(sent, _)| *sent)?.1.source.is_ipv6();
        let peer_isn: u32 = segments().find(|(sent, _)| !sent).map_or(0, |(_, first)| first.seq);

        let (mut settings, mut calls) = (BTreeMap::new(), Vec::new());
        for entry in journal.entries {
            match entry {
                Entry::Setting(key, value) => _ = settings.insert(key, value),
                Entry::Call { before, nanos, text } => calls.push((before, nanos, text)),
            }
        }
        let lead: i64 = calls.first().map_or(0, |(_, nanos, _)| nanos.saturating_neg().max(0));
        let since = |nanos: i64| Duration::from_nanos(nanos.saturating_add(lead).max(0) as u64);
        let mut recording = Self {
            trace: Trace::new(timing, peer_isn),
            events: Vec::new(),
            settings,
            is_ipv6,
            is_inferred: calls.is_empty(),
        };
        let (first, mut calls) = (journal.frames.first()?.0, calls.into_iter().peekable());
        for (index, frame) in journal.frames.into_iter().map(Some).chain([None]).enumerate() {
            while let Some((_, nanos, text)) = calls.next_if(|(before, ..)| *before <= index) {
                let time: Duration = recording.push(since(nanos), Event::Call(text.clone()));
                recording.trace.record_call(time, time, text);
            }
            if let Some((time, sent, bytes)) = frame {
                recording.take(time.saturating_sub(first) + since(0), sent, bytes);
            }
        }
        if recording.is_inferred {
            recording.infer_calls(stack);
        }
        Some(recording)
    }

    /// Returns the time, which never goes back.
    fn push(&mut self, time: Duration, event: Event) -> Duration {
        let time: Duration = self.events.last().map_or(time, |(last, _)| time.max(*last));
        self.events.push((time, event));
        time
    }

    fn take(&mut self, time: Duration, sent: bool, bytes: Vec<u8>) {
        match (wire::decode(&bytes), Quote::read(&bytes)) {
            (Ok(segment), _) => {
                let time: Duration = self.push(time, Event::Segment(self.trace.packets.len()));
                self.trace.record(time, if sent { Side::Stack } else { Side::Peer }, segment, bytes, 0);
            }
            (_, Some(quote)) if !sent => {
                let time: Duration = self.push(time, Event::Icmp(quote));
                self.trace.hear_icmp(time, quote.is_too_big());
            }
            _ => _ = self.push(time, Event::Malformed),
        }
    }

    /// Data that leaves with nothing in flight was written just then, and with it all that ACKs release after it.
    fn infer_calls(&mut self, stack: &Stack) {
        let packets: &[Packet] = &self.trace.packets;
        let is_fresh = |packet: &Packet| packet.new > Bytes(0) && !packet.has(Flags::SYN);
        let is_unprompted =
            |at: usize| is_fresh(&packets[at]) && packets[at].snd_una == packets[at].span.start;
        let mut calls =
            vec![(0, if packets[0].from == Side::Stack { "connect" } else { "listen" }.to_owned())];
        let mut written = Seq(1);
        for at in (0..packets.len()).filter(|at| is_fresh(&packets[*at])) {
            let next: usize =
                (at + 1..packets.len()).find(|later| is_unprompted(*later)).unwrap_or(packets.len());
            let end: Seq = packets[at..next]
                .iter()
                .filter(|one| is_fresh(one))
                .map(|one| one.data().end)
                .fold(written, Seq::max);
            calls.extend((end > written).then(|| (at, format!("write {}", end - written))));
            calls.extend(packets[at].has(Flags::FIN).then(|| (at, "close".to_owned())));
            written = end;
        }
        for (before, text) in calls {
            let at = self
                .events
                .iter()
                .position(|(_, event)| matches!(event, Event::Segment(index) if *index == before));
            at.into_iter()
                .for_each(|at| self.events.insert(at, (self.events[at].0, Event::Call(text.clone()))));
        }
        if stack.clock == "lockstep" {
            return;
        }
        self.settings.extend(stack.settings.clone());
        self.settings.insert("net.ipv4.tcp_wmem".to_owned(), "4096 4194304 4194304".to_owned());
        let congestion: Option<String> = self.settings.remove("net.ipv4.tcp_congestion_control");
        self.settings.insert("congestion".to_owned(), congestion.unwrap_or("reno".to_owned()));
    }
}
