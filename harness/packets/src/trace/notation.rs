//! Packets as text, in tcpdump's manner.

use std::fmt;
use std::ops::Range;
use std::time::Duration;

use super::{Cause, Packet, Side, Trace};
use crate::units::{Bytes, show_span};
use crate::wire::{Flags, TcpOption};

/// How many rows an excerpt shows up to the one in question.
const CONTEXT: usize = 14;
/// A report lists so many packets of a case. Its capture has them all.
const LONGEST_TIMELINE: usize = 2000;
const BURST: Duration = Duration::from_millis(2);

impl fmt::Display for Packet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let segment = &self.segment;
        write!(f, "[{}]", segment.flags)?;
        if segment.len > 0 {
            write!(f, " seq {}:{}", self.span.start, self.span.start + Bytes(segment.len as i64))?;
        } else if segment.flags.intersects(Flags::SYN | Flags::FIN | Flags::RST) {
            write!(f, " seq {}", self.span.start)?;
        }
        if let Some(ack) = self.ack {
            write!(f, " ack {ack}")?;
        }
        write!(f, " win {}", self.window.0)?;
        if !segment.options.is_empty() {
            let options: Vec<String> =
                segment.options.iter().map(|option| self.show_option(option)).collect();
            write!(f, " <{}>", options.join(", "))?;
        }
        f.write_str(["", " ect1", " ect0", " ce"][usize::from(segment.ecn & 3)])?;
        f.write_str(if segment.bad_checksum { " bad checksum" } else { "" })
    }
}

impl Packet {
    fn show_option(&self, option: &TcpOption) -> String {
        match option {
            TcpOption::Mss(mss) => format!("mss {mss}"),
            TcpOption::WindowScale(shift) => format!("wscale {shift}"),
            TcpOption::SackOk => "sackOK".to_owned(),
            TcpOption::Sack(_) => {
                format!("sack {}", self.sack.iter().map(show_span).collect::<Vec<String>>().join(" "))
            }
            TcpOption::Timestamps(..) => {
                let (value, echo) = self.timestamps.unwrap_or_default();
                format!("TS val {value} ecr {echo}")
            }
            TcpOption::Other(raw) => raw.to_string(),
        }
    }

    fn sender(&self) -> &'static str {
        if self.from == Side::Stack { "stack >" } else { "peer  <" }
    }

    fn annotated(&self) -> String {
        format!("{self}{}", self.annotation().map(|note| format!("  ({note})")).unwrap_or_default())
    }

    /// What the trace makes of the packet, if that is worth saying.
    pub fn annotation(&self) -> Option<String> {
        let cause: Option<&str> = match self.cause? {
            Cause::Timeout if self.starts_burst => Some("timeout"),
            Cause::Probe => Some("tail loss probe"),
            Cause::Rack => Some("RACK timer"),
            Cause::Persist => Some("window probe"),
            _ => self.is_retransmission().then_some("retransmission"),
        };
        let notes: Vec<&str> = cause.into_iter().chain(self.lost.then_some("lost on the link")).collect();
        (!notes.is_empty()).then(|| notes.join(", "))
    }
}

impl Trace {
    pub fn timeline(&self) -> Vec<String> {
        let line = |packet: &Packet| {
            format!("{:.4}  {} {}", packet.time.as_secs_f64(), packet.sender(), packet.annotated())
        };
        self.packets.iter().take(LONGEST_TIMELINE).map(line).collect()
    }

    /// The last packets before `end` and the calls among them, with an arrow at `marked`.
    pub fn excerpt(&self, end: usize, marked: Option<usize>) -> Vec<String> {
        let rows: Vec<Range<usize>> = self.rows(end, marked);
        let focus: usize =
            marked.map_or(rows.len(), |marked| rows.partition_point(|row| row.start <= marked));
        let first: usize = focus.saturating_sub(CONTEXT);
        let shown: &[Range<usize>] = &rows[first..rows.len().min(focus + CONTEXT / 2)];
        let (start, stop) =
            shown.first().zip(shown.last()).map_or((0, 0), |(first, last)| (first.start, last.end));

        let mut lines = Vec::from_iter((start > 0).then(|| format!("   ... {start} earlier")));
        let mut remarks =
            self.remarks.iter().skip_while(|remark| remark.before < start).take(2 * CONTEXT).peekable();
        for row in shown.iter().chain((stop == end).then_some(&(end..end))) {
            while let Some(remark) = remarks.next_if(|remark| remark.before <= row.start) {
                let who = match remark.from {
                    Some(Side::Stack) => "stack >",
                    Some(Side::Peer) => "peer  <",
                    None => "app    ",
                };
                lines.push(line(false, remark.time, who, &remark.text));
            }
            let text: String = match &self.packets[row.clone()] {
                [] => break,
                [packet] => packet.annotated(),
                [first, .., last] => {
                    format!("[.] seq {}:{} in {} segments", first.span.start, last.span.end, row.len())
                }
            };
            let packet: &Packet = &self.packets[row.start];
            lines.push(line(marked == Some(row.start), packet.time, packet.sender(), &text));
        }
        lines.extend((stop < end).then(|| format!("   ... {} more", end - stop)));
        lines
    }

    /// One row for each packet, but one for a whole burst of plain new data.
    fn rows(&self, end: usize, marked: Option<usize>) -> Vec<Range<usize>> {
        let plain = |index: usize| {
            let packet: &Packet = &self.packets[index];
            let ordinary = (Flags::ACK | Flags::PSH).contains(packet.segment.flags);
            ordinary && packet.new > Bytes(0) && packet.annotation().is_none() && marked != Some(index)
        };
        let mut rows = Vec::<Range<usize>>::new();
        for index in 0..end {
            match rows.last_mut() {
                Some(row)
                    if plain(row.start)
                        && plain(index)
                        && self.packets[index].time - self.packets[row.start].time < BURST =>
                {
                    row.end += 1
                }
                _ => rows.push(index..index + 1),
            }
        }
        rows
    }
}

fn line(marked: bool, time: Duration, who: &str, text: &str) -> String {
    format!("{} {:8.4}  {who} {text}", if marked { "=>" } else { "  " }, time.as_secs_f64())
}
