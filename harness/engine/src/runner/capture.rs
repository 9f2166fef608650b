//! A run's trace as a pcapng file, with the running step as each packet's comment.

use std::time::SystemTime;

use rexmit_language::case::Case;
use rexmit_packets::capture::{self, Record};
use rexmit_packets::trace::{Packet, Side, Trace};
use rexmit_reports::Source;

pub(super) fn pcapng(case: &Case, trace: &Trace, started: SystemTime) -> Vec<u8> {
    let segments = trace
        .packets
        .iter()
        .map(|packet| (packet.time, packet.from == Side::Stack, &packet.bytes[..], comment(case, packet)));
    let others = trace.remarks.iter().filter_map(|remark| {
        Some((remark.time, remark.from == Some(Side::Stack), remark.bytes.as_deref()?, remark.text.clone()))
    });
    let mut records: Vec<Record> = segments.chain(others).collect();
    records.sort_by_key(|(time, ..)| *time);
    capture::pcapng(records.into_iter(), started, &[])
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
