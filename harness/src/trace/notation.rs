//! Packets as text, in tcpdump's manner.

use std::fmt;
use std::time::Duration;

use super::{Cause, Packet, Side, Trace};
use crate::units::{Bytes, show_span};
use crate::wire::{Flags, TcpOption};

/// How many packets an excerpt shows up to the one in question.
const CONTEXT: usize = 14;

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

    /// What the trace makes of the packet, if that is worth saying.
    pub(crate) fn annotation(&self) -> Option<String> {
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
    /// The last packets before `end` and the calls among them, with an arrow at `marked`.
    pub(crate) fn excerpt(&self, end: usize, marked: Option<usize>) -> Vec<String> {
        let start: usize = marked.map_or(end, |marked| end.min(marked + 1)).saturating_sub(CONTEXT);
        let shown_end: usize = end.min(start + 2 * CONTEXT);
        let mut lines: Vec<String> = Vec::new();
        if start > 0 {
            lines.push(format!("   ... {start} earlier"));
        }
        let first_remark: usize = self.remarks.partition_point(|remark| remark.before < start);
        let mut remarks = self.remarks[first_remark..].iter().take(2 * CONTEXT).peekable();
        for index in start..=shown_end {
            while let Some(remark) = remarks.next_if(|remark| remark.before == index) {
                let who: &str = if remark.bytes.is_some() { "stack >" } else { "app    " };
                lines.push(line(false, remark.time, who, &remark.text));
            }
            let Some(packet) = self.packets[..shown_end].get(index) else { break };
            let who: &str = if packet.from == Side::Stack { "stack >" } else { "peer  <" };
            let note: String = packet.annotation().map(|note| format!("  ({note})")).unwrap_or_default();
            lines.push(line(marked == Some(index), packet.time, who, &format!("{packet}{note}")));
        }
        if shown_end < end {
            lines.push(format!("   ... {} more", end - shown_end));
        }
        lines
    }
}

fn line(marked: bool, time: Duration, who: &str, text: &str) -> String {
    format!("{} {:8.4}  {who} {text}", if marked { "=>" } else { "  " }, time.as_secs_f64())
}
