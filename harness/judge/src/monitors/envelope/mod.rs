//! The range that every conforming sender must lie in: how much it may send, and what it may resend.
//!
//! It is loose wherever the texts are, and each widening names its RFC. The cases have the tight bounds.

mod cwnd;
mod evidence;
mod pipe;
mod states;
mod undo;
mod window;

use rexmit_packets::trace::{Packet, Side, Trace};
use rexmit_packets::units::{Bytes, Seq};

pub(super) use self::evidence::CLAUSE as EVIDENCE;
use self::evidence::{Evidence, Reason};
pub use self::states::State;
use self::states::States;
use self::window::Window;
pub(super) use self::window::{CWND, FLIGHT_SIZE, INITIAL, STRETCH_ACK};
use super::Judgements;

/// What the stack's segments and clock leave open.
#[derive(Clone, Copy, Debug)]
struct Leeway {
    /// The least and the most that its SMSS can be.
    least_mss: Bytes,
    mss: Bytes,
    /// Whether what it sends can lag behind its decision, so that the wire may be ahead of its state.
    lags: bool,
    sack: bool,
    /// Whether it may send tail loss probes.
    probes: bool,
}

impl Leeway {
    /// Whether the packet is a bare ACK of nothing new, at a time when the stack may have data outstanding.
    fn repeats(self, ack: &Packet) -> bool {
        !ack.advances && ack.span.is_empty() && (ack.snd_una < ack.snd_max || self.lags)
    }
}

#[derive(Debug, Default)]
pub(super) struct Envelope {
    evidence: Evidence,
    window: Window,
    states: States,
}

impl Envelope {
    pub(super) fn see(&mut self, number: usize, packet: &Packet, trace: &Trace, judgements: &mut Judgements) {
        let Some(announced) = trace.announced_mss().filter(|_| packet.snd_una > Seq(0)) else { return };
        let own: Bytes = trace.mss(announced);
        let leeway = Leeway {
            least_mss: own.min(announced),
            mss: own.max(announced),
            lags: trace.habits.pace.is_some() || !trace.timing.reaction.is_zero(),
            sack: trace.uses_sack(),
            probes: trace.may_probe(),
        };
        if packet.after_icmp {
            // RFC 1191, 6.4: the flight may be lost, and is then resent in other pieces.
            let order: u64 = packet.order - u64::from(packet.cause.is_some());
            self.evidence.give_up(order, packet.snd_max);
            self.window.give_up(order);
        }
        let mut reason: Option<Reason> = None;
        if packet.from == Side::Peer {
            self.evidence.hear(packet, leeway);
            self.window.hear(packet, &mut self.evidence, leeway, trace);
        } else if packet.cause.is_some() {
            let was_recovering = self.evidence.is_recovering(packet);
            let why: Reason = self.evidence.explain(number, packet, leeway, trace, judgements);
            self.window.send(packet, why, was_recovering, leeway);
            if !trace.habits.other_control {
                self.window.judge(number, packet, leeway, judgements);
            }
            reason = Some(why);
        }
        self.states.see(packet, reason, &self.evidence, leeway.sack);
    }

    pub(super) fn states(self) -> Vec<State> {
        self.states.reached()
    }
}
