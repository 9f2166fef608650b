//! A run's trace as a pcapng file, with the running step as each packet's comment.

use std::time::SystemTime;

use rexmit_language::case::Case;
use rexmit_packets::capture::{self, Entry, Record};
use rexmit_packets::trace::{Packet, Side, Trace};
use rexmit_reports::Source;

/// `settings` are those that the driver has given the stack.
pub(super) fn pcapng(
    case: &Case,
    trace: &Trace,
    settings: &[(String, String)],
    started: SystemTime,
) -> Vec<u8> {
    let own = [("mtu", case.mtu.to_string())]
        .into_iter()
        .chain((case.socket.nagle == Some(false)).then(|| ("nagle", "off".to_owned())));
    let settings = own.map(|(key, value)| (key.to_owned(), value)).chain(settings.iter().cloned());
    let mut journal: Vec<Entry> = settings.map(|(key, value)| Entry::Setting(key, value)).collect();
    let (mut records, mut calls) = (Vec::<Record>::new(), Vec::new());
    let mut remarks = trace.remarks.iter().peekable();
    for (index, packet) in trace.packets.iter().map(Some).chain([None]).enumerate() {
        while let Some(remark) = remarks.next_if(|remark| remark.before <= index) {
            let sent = remark.from == Some(Side::Stack);
            records
                .extend(remark.bytes.as_deref().map(|bytes| (remark.time, sent, bytes, remark.text.clone())));
            calls.extend(remark.from.is_none().then_some((records.len(), remark)));
        }
        records.extend(packet.map(|packet| {
            (packet.time, packet.from == Side::Stack, &packet.bytes[..], comment(case, packet))
        }));
    }
    let first: i64 = records.first().map_or(0, |(time, ..)| time.as_nanos() as i64);
    journal.extend(calls.into_iter().map(|(before, call)| Entry::Call {
        before,
        nanos: call.time.as_nanos() as i64 - first,
        text: call.text.clone(),
    }));
    capture::pcapng(records.into_iter(), started, &journal)
}

fn comment(case: &Case, packet: &Packet) -> String {
    let note: String = packet.annotation().map(|note| format!("({note}) ")).unwrap_or_default();
    let Some(step) = case.steps.get(packet.step) else { return note };
    let Source { file, line, text, .. } = step.source();
    format!(
        "{note}{file}:{line}: {}",
        text.trim_start_matches("- ").lines().map(str::trim).collect::<Vec<&str>>().join("  ")
    )
}
