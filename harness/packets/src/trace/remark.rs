//! What happens on a connection beside its segments.

use std::time::Duration;

use super::{Cause, Side, Trace};
use crate::wire::Icmp;

#[derive(Clone, Debug)]
pub struct Remark {
    pub time: Duration,
    /// The index of the next packet.
    pub before: usize,
    /// `None` for the application. The stack's is a malformed packet, and the peer's an ICMP error or
    /// what a twin adds.
    pub from: Option<Side>,
    pub text: String,
    pub bytes: Option<Vec<u8>>,
}

impl Trace {
    pub fn record_call(&mut self, time: Duration, returned: Duration, text: String) {
        self.classifier.stimulus(returned, Cause::Call);
        self.remark(time, None, text, None);
    }

    /// The application has been told that the connection is gone.
    pub fn record_failure(&mut self, time: Duration, text: String) {
        self.may_have_ended = true;
        self.remark(time, None, text, None);
    }

    pub fn record_icmp(&mut self, time: Duration, kind: Icmp, text: String, bytes: Vec<u8>) {
        self.hear_icmp(time, kind == Icmp::TooBig);
        self.remark(time, Some(Side::Peer), text, Some(bytes));
    }

    pub fn hear_icmp(&mut self, time: Duration, too_big: bool) {
        self.classifier.stimulus(time, Cause::Ack);
        self.icmp_is_latest = true;
        // Which errors may end a connection is left to the cases.
        self.may_have_ended |= !too_big;
    }

    pub fn record_aside(&mut self, time: Duration, text: String) {
        self.remark(time, Some(Side::Peer), text, None);
    }

    pub fn record_malformed(&mut self, time: Duration, text: String, bytes: Vec<u8>) {
        self.remark(time, Some(Side::Stack), text, Some(bytes));
    }

    fn remark(&mut self, time: Duration, from: Option<Side>, text: String, bytes: Option<Vec<u8>>) {
        self.remarks.push(Remark { time, before: self.packets.len(), from, text, bytes });
    }
}
