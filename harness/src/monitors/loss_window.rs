//! Between a timeout and the next packet from the peer, at most one segment goes out.

use super::Judgements;
use crate::expr::Explanation;
use crate::trace::{Packet, Side, Trace};
use crate::units::Bytes;

pub(super) const CLAUSE: &str = "rfc5681/3.1-loss-window";

pub(super) fn judge(trace: &Trace, judgements: &mut Judgements) {
    let Some(window) = trace.announced_mss() else { return };
    let starts = |packet: &Packet| packet.is_timeout() && packet.segment.len > 0;
    for (index, timeout) in trace.packets.iter().enumerate().filter(|(_, packet)| starts(packet)) {
        let following = trace.packets.iter().enumerate().skip(index + 1);
        let burst = following.take_while(|(_, packet)| packet.from == Side::Stack && !packet.starts_burst);
        let (mut sent, mut last): (Bytes, usize) = (Bytes(timeout.segment.len as i64), index);
        // Bytes that go out twice take their place in the window once.
        for (at, packet) in
            burst.filter(|(_, packet)| packet.segment.len > 0 && packet.span.start >= timeout.span.end)
        {
            sent += Bytes(packet.segment.len as i64);
            last = at;
        }
        judgements.add(
            CLAUSE,
            Explanation {
                held: sent <= window,
                subject: "the data sent on a timeout, before any ACK".to_owned(),
                expected: format!("at most {window}"),
                observed: sent.to_string(),
                packet: Some(last),
                wait: None,
            },
        );
    }
}
