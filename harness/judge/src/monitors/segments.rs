//! Each segment agrees with the stream, with the handshake, and with what the peer has offered.
//!
//! These rules hold for every segment of every trace, so only a breach is worth reporting.

use rexmit_language::expr::Explanation;
use rexmit_packets::trace::{Packet, Reception, Side, Trace};
use rexmit_packets::units::{Bytes, Seq, show_span};
use rexmit_packets::wire::Flags;
use rexmit_reports::Excess;

use super::{Judgements, Kind};

pub(super) const CHECKSUM: &str = "rfc9293/3.1-checksum";
pub(super) const BYTES: &str = "rfc9293/3.4-bytes";
pub(super) const FIN: &str = "rfc9293/3.4-fin";
pub(super) const MSS: &str = "rfc9293/3.7.1-mss";
pub(super) const CURRENT_ACK: &str = "rfc9293/3.8-ack";
pub(super) const WINDOW: &str = "rfc5681/2-window";

#[derive(Debug, Default)]
pub(super) struct Segments {
    /// The most that the peer has ever offered. A stack may have missed a later, smaller offer.
    mss: Option<Bytes>,
    right_edge: Option<Seq>,
    /// Where the stream ends, and the most that the stack has acknowledged.
    fin: Option<Seq>,
    acknowledged: Option<Seq>,
}

impl Segments {
    pub(super) fn see(&mut self, number: usize, packet: &Packet, trace: &Trace, judgements: &mut Judgements) {
        if packet.has(Flags::RST) || packet.reception == Reception::Ignored {
            return;
        }
        // A capture may lack packets, and shows the work of offloads.
        let is_exact = !trace.offloaded && !trace.is_captured();
        if packet.from == Side::Peer {
            let announced = packet.has(Flags::SYN).then(|| Bytes(packet.segment.mss_or_default().into()));
            self.mss = self.mss.max(announced);
            self.right_edge = self.right_edge.max(Some(packet.ack.unwrap_or(Seq(1)) + packet.window));
            return;
        }
        let mut breach =
            |clause: &'static str, kind: Kind, expected: String, observed: String, excess: Option<Excess>| {
                let observed = format!("{observed} in {}", show_span(&packet.span));
                judgements.add(
                    clause,
                    Explanation { excess, ..super::breach(kind, expected, observed, Some(number)) },
                );
            };
        let (data, size) = (packet.data(), packet.size());
        if packet.segment.bad_checksum && !trace.offloaded {
            breach(
                CHECKSUM,
                ("checksum-of-segment", "the checksum of a segment"),
                "a correct one".to_owned(),
                "a wrong one".to_owned(),
                None,
            );
        }
        if packet.altered > Bytes(0) {
            breach(
                BYTES,
                ("payload-of-segment", "the payload of a segment"),
                "the stream's bytes".to_owned(),
                format!("{} of others", packet.altered),
                Excess::of_bytes(packet.altered.0, 0),
            );
        }
        if let Some(mss) = self.mss.filter(|mss| !data.is_empty() && size > *mss && is_exact) {
            breach(
                MSS,
                ("data-and-options-of-segment", "the data and options of a segment"),
                format!("at most {mss}"),
                size.to_string(),
                Excess::of_bytes(size.0, mss.0),
            );
        }
        let is_misplaced = |fin: &Seq| match packet.has(Flags::FIN) {
            true => data.end != *fin,
            false => !data.is_empty() && data.end > *fin,
        };
        if let Some(fin) = self.fin.filter(is_misplaced) {
            breach(
                FIN,
                ("end-of-segment", "the end of a segment"),
                format!("the first FIN's place, {fin}"),
                data.end.to_string(),
                Excess::of_bytes(data.end.0, fin.0),
            );
        }
        // A probe of a closed window has to go beyond it.
        let is_beyond = |edge: &Seq| {
            let is_probe = data.start == packet.snd_una && packet.snd_una >= *edge;
            packet.new > Bytes(packet.has(Flags::FIN).into())
                && !data.is_empty()
                && data.end > *edge
                && !is_probe
        };
        if let Some(edge) = self.right_edge.filter(|_| !trace.is_captured()).filter(is_beyond) {
            breach(
                WINDOW,
                ("end-of-segment", "the end of a segment"),
                format!("at most {edge}"),
                data.end.to_string(),
                Excess::of_bytes(data.end.0, edge.0),
            );
        }
        // A repeated SYN-ACK acknowledges only the SYN.
        let ack: Option<Seq> = packet.ack.filter(|_| !packet.has(Flags::SYN) && is_exact);
        if let Some((ack, highest)) = ack.zip(self.acknowledged).filter(|(ack, highest)| ack < highest) {
            breach(
                CURRENT_ACK,
                ("ack-of-segment", "the ACK of a segment"),
                format!("at least {highest}"),
                ack.to_string(),
                Excess::of_bytes(ack.0, highest.0),
            );
        }
        self.acknowledged = self.acknowledged.max(ack);
        self.fin = self.fin.or(packet.has(Flags::FIN).then_some(data.end));
    }
}
