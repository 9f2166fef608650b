//! Between a timeout and the next packet from the peer, at most one segment goes out.

use rexmit_language::expr::Explanation;
use rexmit_packets::trace::{Packet, Side, Trace};
use rexmit_packets::units::{Bytes, Seq};
use rexmit_reports::Excess;

use super::Judgements;

pub(super) const CLAUSE: &str = "rfc5681/3.1-loss-window";

#[derive(Debug, Default)]
pub(super) struct LossWindow(Option<Burst>);

/// What has gone out since a timeout.
#[derive(Debug)]
struct Burst {
    first_end: Seq,
    first: Bytes,
    sent: Bytes,
    last: usize,
}

impl LossWindow {
    pub(super) fn see(&mut self, number: usize, packet: &Packet, trace: &Trace, judgements: &mut Judgements) {
        if packet.from == Side::Peer || packet.starts_burst {
            self.close(trace, judgements);
        }
        let size = Bytes(packet.segment.len as i64);
        match &mut self.0 {
            _ if size == Bytes(0) => {}
            None if packet.is_timeout() => {
                self.0 = Some(Burst { first_end: packet.span.end, first: size, sent: size, last: number })
            }
            // Bytes that go out twice take their place in the window once.
            Some(burst) if packet.span.start >= burst.first_end => {
                burst.sent += size;
                burst.last = number;
            }
            _ => {}
        }
    }

    pub(super) fn close(&mut self, trace: &Trace, judgements: &mut Judgements) {
        let Some(Burst { first, sent, last, .. }) = self.0.take() else { return };
        // Segments that are too large break another rule.
        let Some(window) = trace.announced_mss().map(|allowed| allowed.max(trace.mss(allowed)).max(first))
        else {
            return;
        };
        judgements.add(
            CLAUSE,
            Explanation {
                held: sent <= window,
                kind: "burst".to_owned(),
                subject: "the data sent on a timeout, before any ACK".to_owned(),
                expected: format!("at most {window}"),
                observed: sent.to_string(),
                packet: Some(last),
                wait: None,
                excess: Excess::of_bytes(sent.0, window.0),
                manner: None,
            },
        );
    }
}
