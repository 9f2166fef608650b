//! What a broken rule happened to, and after what. Findings with the same clause are told apart by this.

use std::collections::BTreeSet;

use rexmit_language::expr::Explanation;
use rexmit_packets::trace::{Cause, Packet, Reception, Side, Trace};
use rexmit_packets::units::{Bytes, Seq};
use rexmit_packets::wire::Flags;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Breach {
    pub clause: String,
    /// For a timer, what was due for retransmission: `syn`, `syn-ack`, `data` or `fin`. Else the kind of breach.
    pub victim: String,
    /// What set the connection apart from a plain transfer until then, such as `peer-fin`.
    pub circumstances: BTreeSet<String>,
}

impl Breach {
    /// An explanation without a packet is of a rule that was broken by silence.
    pub fn of(clause: &str, explanation: &Explanation, trace: &Trace) -> Self {
        if !super::depends_on_circumstances(clause) {
            let victim: String = explanation.kind.clone();
            return Self { clause: clause.to_owned(), victim, circumstances: BTreeSet::new() };
        }
        let offender: Option<usize> = explanation.packet;
        let past: &[Packet] = &trace.packets[..offender.map_or(trace.packets.len(), |index| index + 1)];
        let oldest: Seq = past.last().map_or(Seq(0), |packet| packet.snd_una);
        let own = || past.iter().filter(|packet| packet.from == Side::Stack);
        let victim = match own().rfind(|packet| packet.span.contains(&oldest)) {
            Some(packet) if packet.has(Flags::SYN | Flags::ACK) => "syn-ack",
            Some(packet) if packet.has(Flags::SYN) => "syn",
            Some(packet) if packet.has(Flags::FIN) && packet.span.end == oldest + Bytes(1) => "fin",
            _ => "data",
        };
        let open = oldest > Seq(0);
        let sent = |test: fn(&Packet) -> bool| own().any(test);
        let came = |test: fn(&Packet) -> bool| past.iter().filter(|packet| packet.is_current_ack()).any(test);
        let windows = past.iter().filter(|packet| packet.is_current_ack());
        let right_edges = windows.filter(|ack| ack.window > Bytes(0)).map(|ack| ack.snd_una + ack.window);
        let facts: [(&str, bool); 17] = [
            ("passive", open && sent(|packet| packet.has(Flags::SYN | Flags::ACK))),
            ("sack", trace.uses_sack()),
            ("timestamps", trace.uses_timestamps()),
            ("ecn", trace.uses_ecn()),
            ("wscale", trace.window_shift(Side::Peer) > 0),
            ("lost-syn", open && sent(|packet| packet.has(Flags::SYN) && packet.is_retransmission())),
            ("own-fin", victim != "fin" && sent(|packet| packet.has(Flags::FIN))),
            (
                "ack-driven-resend",
                sent(|packet| packet.is_retransmission() && packet.cause == Some(Cause::Ack)),
            ),
            ("duplicate-ack", came(|packet| packet.duplicate)),
            ("sack-block", came(|packet| !packet.sack.is_empty())),
            ("partial-ack", came(|packet| packet.advances && packet.snd_una < packet.snd_max)),
            ("zero-window", came(|packet| packet.window == Bytes(0))),
            ("shrunk-window", !right_edges.is_sorted()),
            ("peer-data", came(|packet| packet.segment.len > 0)),
            ("peer-fin", came(|packet| packet.has(Flags::FIN))),
            ("old-ack", past.iter().any(|packet| packet.reception == Reception::Old)),
            ("unacceptable-segment", past.iter().any(|packet| packet.reception == Reception::Ignored)),
        ];
        Self {
            clause: clause.to_owned(),
            victim: victim.to_owned(),
            circumstances: facts
                .iter()
                .filter(|(_, holds)| *holds)
                .map(|(name, _)| (*name).to_owned())
                .collect(),
        }
    }

    pub fn is_like(&self, other: &Self) -> bool {
        (&self.clause, &self.victim) == (&other.clause, &other.victim)
    }

    /// Whether all that this breach needed was there in the other too.
    pub fn explains(&self, other: &Self) -> bool {
        self.is_like(other) && self.circumstances.is_subset(&other.circumstances)
    }

    /// Such as `rfc6298-5.1_data_peer-fin`.
    pub fn name(&self) -> String {
        let parts = [self.clause.replace('/', "-"), self.victim.clone()].into_iter();
        parts.chain(self.circumstances.iter().cloned()).collect::<Vec<String>>().join("_")
    }

    /// The breach with that name, if it is under one of these clauses.
    pub fn from_name(name: &str, clauses: &[&str]) -> Option<Self> {
        let mut parts = name.split('_');
        let (clause, victim): (&str, &str) = (parts.next()?, parts.next()?);
        Some(Self {
            clause: (*clauses.iter().find(|known| known.replace('/', "-") == clause)?).to_owned(),
            victim: victim.to_owned(),
            circumstances: parts.map(str::to_owned).collect(),
        })
    }
}
