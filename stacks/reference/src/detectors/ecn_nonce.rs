//! Detection by the ECN nonce (Welzl), section IV, with RFC 3540's nonce sum.
//!
//! A retransmission has no nonce. So if the sum changes on the ACK of a resent segment whose
//! original had the nonce 1, the original arrived.

use rand_pcg::rand_core::Rng;

use crate::fault::{Fault, fault};
use crate::input::Ack;
use crate::mechanism::Mechanism;
use crate::scoreboard::Sent;
use crate::sender::Sender;

pub(super) const FAULTS: &[Fault] = &[
    fault(
        "nonce-on-retransmissions",
        "ecn-nonce/IV-retransmission",
        "A retransmission keeps its original's ECN field",
    ),
    fault(
        "nonce-sum-saved-too-soon",
        "ecn-nonce/IV-timeout",
        "The sum is saved before it is compared, so it never seems to change",
    ),
    fault("nonce-only-after-timeouts", "ecn-nonce/V-fast-retransmit", "A fast retransmit is not checked"),
    fault(
        "nonce-zero-is-proof",
        "ecn-nonce/IV-real",
        "A sum that fits the original counts, even if it fits the retransmission too",
    ),
    fault(
        "nonce-sum-not-checked",
        "ecn-nonce/IV-real",
        "An original with the nonce 1 counts, whatever the sum",
    ),
    fault("nonce-undoes-under-ecn-echo", "ecn-nonce/III-ecn-echo", "ECN-Echo is not looked at"),
    fault("nonce-waits-one-short-of-1", "ecn-nonce/IV-wait-1", "The count of further ACKs is off by one"),
    fault("nonce-waits-one-short-of-2", "ecn-nonce/IV-wait-2", "The count of further ACKs is off by one"),
    fault("nonce-waits-one-short-of-3", "ecn-nonce/IV-wait-3", "The count of further ACKs is off by one"),
];

const ECT_1: u8 = 1;
const ECT_0: u8 = 2;

impl Sender {
    pub(crate) fn draw_nonce(&mut self) -> bool {
        self.has(Mechanism::Nonce) && self.connection.ecn && self.random.next_u32() % 2 == 1
    }

    /// RFC 3168, 6.1.5: a retransmission is not ECN-capable.
    pub(crate) fn ecn_field(&self, sent: &Sent) -> u8 {
        match self.connection.ecn && (sent.retransmissions == 0 || self.faulty("nonce-on-retransmissions")) {
            true if sent.nonce => ECT_1,
            true => ECT_0,
            false => 0,
        }
    }

    /// How many ACKs after the first may still decide.
    fn ecnsp_param(&self) -> u32 {
        let waits = [Mechanism::NonceWait1, Mechanism::NonceWait2, Mechanism::NonceWait3];
        let param: u32 = waits.into_iter().filter(|wait| self.has(*wait)).count() as u32;
        let short: bool = self.config.fault.and_then(|name| name.strip_prefix("nonce-waits-one-short-of-"))
            == Some(&param.to_string());
        param - u32::from(short)
    }

    pub(super) fn nonce_on_ack(&mut self, ack: &Ack) -> bool {
        if !self.has(Mechanism::Nonce) || !self.connection.ecn || !ack.advances() {
            return false;
        }
        // The sum starts at 1.
        let before: bool = self.detectors.nonce_sum.replace(ack.nonce_sum).unwrap_or(true);
        let change: bool = ack.nonce_sum != before && !self.faulty("nonce-sum-saved-too-soon");
        let sum = |keep: fn(&&Sent) -> bool| {
            ack.covered.iter().filter(keep).filter(|sent| sent.nonce).count() % 2 == 1
        };
        let (if_originals, if_resent): (bool, bool) = (sum(|_| true), sum(|sent| sent.retransmissions == 0));

        let episode = &self.recovery.episode;
        let watching: bool = episode.acceptable_acks <= self.ecnsp_param()
            && (episode.by_timeout || !self.faulty("nonce-only-after-timeouts"));
        // A congestion mark erases a nonce, so under ECN-Echo the sum proves nothing.
        let unmarked: bool = !ack.ece || self.faulty("nonce-undoes-under-ecn-echo");
        let telling: bool = if_originals != if_resent || self.faulty("nonce-zero-is-proof");
        watching && unmarked && telling && (change == if_originals || self.faulty("nonce-sum-not-checked"))
    }
}
