//! Which situations a trace has been through, so that `explore` can look for others.

use std::collections::BTreeSet;

use rexmit_packets::trace::{Packet, Reception, Side};
use rexmit_packets::units::Bytes;
use rexmit_packets::wire::Flags;
use serde::{Deserialize, Serialize};

use super::evidence::{Evidence, Reason};

/// A kind of packet in a phase of a connection. Only its identity means anything.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct State([u8; 5]);

#[derive(Debug, Default)]
pub(super) struct States {
    reached: BTreeSet<State>,
    recoveries: u8,
    was_recovering: bool,
    timeouts_in_a_row: u8,
    /// A bit for each side's FIN.
    closed: u8,
}

impl States {
    pub(super) fn see(&mut self, packet: &Packet, reason: Option<Reason>, evidence: &Evidence, sack: bool) {
        let recovering = evidence.is_recovering(packet);
        self.recoveries = (self.recoveries + u8::from(recovering && !self.was_recovering)).min(3);
        self.was_recovering = recovering;
        self.timeouts_in_a_row =
            if packet.advances { 0 } else { (self.timeouts_in_a_row + u8::from(packet.is_timeout())).min(2) };
        self.closed |= u8::from(packet.has(Flags::FIN)) << u8::from(packet.from == Side::Peer);
        let phase: [bool; 6] = [
            packet.snd_una == packet.snd_max,
            evidence.shrunk,
            self.timeouts_in_a_row > 1,
            packet.snd_una < evidence.timed_out_until,
            recovering,
            evidence.duplicates > 0,
        ];
        let kind: [bool; 10] = [
            packet.reception == Reception::Ignored,
            packet.reception == Reception::Old,
            packet.reception == Reception::Doubtful,
            packet.window == Bytes(0),
            packet.has_dsack(),
            packet.news.by_sack,
            packet.advances && packet.snd_una < packet.snd_max,
            packet.advances,
            packet.duplicate,
            !packet.span.is_empty(),
        ];
        let first = |facts: &[bool]| facts.iter().take_while(|holds| !**holds).count() as u8;
        let event: u8 = match (reason, packet.from) {
            (Some(reason), _) => 16 + reason as u8,
            (None, Side::Peer) => first(&kind),
            (None, Side::Stack) => return,
        };
        self.reached.insert(State([first(&phase), event, self.recoveries, self.closed, sack.into()]));
    }

    pub(super) fn reached(self) -> Vec<State> {
        self.reached.into_iter().collect()
    }
}
