//! The states of a connection, the options that its handshake agrees, and the headers of its segments.

pub(crate) mod faults;

use rexmit_adapter::{Failure, Setup};

use crate::packet::{ACK, CWR, ECE, RST, SYN, Segment};
use crate::receiver::Receiver;
use crate::tcb::Tcb;
use crate::text::Plain;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum State {
    Closed,
    Listen,
    SynSent,
    SynReceived,
    /// Established, and each state of closing: a FIN is just the end of either stream.
    Open,
}

/// What a segment means in the state that it finds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Arrival {
    Reset,
    /// The three segments of the handshake.
    Syn,
    SynAck,
    AckOfSyn,
    Ordinary,
    /// A SYN on an open connection, or a segment outside the window. It gets an ACK and nothing more.
    Stray,
}

pub(crate) struct Connection {
    rules: &'static dyn Rules,
    pub state: State,
    pub receiver: Receiver,
    /// What the application is told.
    pub failure: Option<Failure>,
    isn: u32,
    setup: Setup,
    /// Offered until the peer's SYN has come.
    peer_wscale: Option<u8>,
}

impl Connection {
    pub(crate) fn new(rules: &'static dyn Rules, setup: &Setup, isn: u32, receiver: Receiver) -> Self {
        Self {
            rules,
            state: State::Closed,
            receiver,
            failure: None,
            isn,
            setup: *setup,
            peer_wscale: Some(0),
        }
    }

    /// `None` for a segment that is ignored.
    pub(crate) fn classify(&self, tcb: &Tcb, segment: &Segment) -> Option<Arrival> {
        let acks_syn = segment.has(ACK) && self.rules.acks_syn(segment.ack, self.sequence_number(1));
        match (self.state, segment.flags & (SYN | RST)) {
            _ if !self.rules.is_sound(segment) => None,
            (State::SynSent, RST) if acks_syn => Some(Arrival::Reset),
            (State::SynReceived | State::Open, RST) if self.rules.resets(&self.receiver, segment) => {
                Some(Arrival::Reset)
            }
            (State::Listen, SYN) if !segment.has(ACK) => Some(Arrival::Syn),
            (State::SynSent, SYN) if acks_syn => Some(Arrival::SynAck),
            (State::SynReceived, SYN) => self.rules.repeated_syn(),
            (State::SynReceived, 0) if acks_syn => Some(Arrival::AckOfSyn),
            (State::Open, 0)
                if tcb.agreed.timestamps
                    && segment.timestamps.is_none()
                    && !self.rules.outlives_missing_timestamp() =>
            {
                Some(Arrival::Reset)
            }
            (State::Open, 0) if tcb.agreed.timestamps && self.receiver.timestamps.rejects(segment) => {
                self.rules.stray().filter(|_| self.receiver.timestamps.answers_rejected())
            }
            (State::Open, 0) if !self.rules.is_acceptable(&self.receiver, segment) => self.rules.stray(),
            (State::Open, 0) if segment.has(ACK) => Some(Arrival::Ordinary),
            (State::Open, SYN) => self.rules.stray(),
            _ => None,
        }
    }

    pub(crate) fn agree(&mut self, tcb: &mut Tcb, syn: &Segment) {
        self.receiver.on_syn(syn);
        self.peer_wscale = syn.wscale;
        tcb.agreed.sack &= syn.sack_permitted;
        tcb.agreed.timestamps &= self.rules.offers_timestamps(syn);
        tcb.agreed.ecn &= self.rules.offers_ecn(syn, tcb.handshake.passive);
    }

    pub(crate) fn fail(&mut self, failure: Failure) {
        (self.state, self.failure) = (State::Closed, self.rules.report(failure));
    }

    fn own_mss(&self) -> u16 {
        self.setup.mtu - if self.setup.local.is_ipv4() { 40 } else { 60 }
    }

    /// The data that fits into a segment with the options of `header`.
    pub(crate) fn effective_mss(&self, syn: &Segment, header: &Segment) -> u64 {
        self.rules.effective_mss(
            syn.mss.unwrap_or(self.rules.default_mss(self.own_mss())),
            self.own_mss(),
            header.overhead(),
        )
    }

    pub(crate) fn sequence_number(&self, position: u64) -> u32 {
        self.isn.wrapping_add(position as u32)
    }

    /// The peer's window field in bytes.
    pub(crate) fn scaled(&self, window: u16) -> u64 {
        self.rules.scaled(window, self.peer_wscale.unwrap_or(0))
    }

    /// The same for the field of a SYN.
    pub(crate) fn first_window(&self, window: u16) -> u64 {
        self.rules.first_window(window, self.peer_wscale.unwrap_or(0))
    }

    /// An ACK at `position`.
    pub(crate) fn header(&self, tcb: &Tcb, position: u64) -> Segment {
        let mut header = Segment { seq: self.sequence_number(position), flags: ACK, ..Segment::default() };
        self.receiver.acknowledge(tcb, &mut header);
        header
    }

    pub(crate) fn syn(&self, tcb: &Tcb) -> Segment {
        Segment {
            flags: match (tcb.handshake.passive, tcb.agreed.ecn) {
                (false, false) => SYN,
                (false, true) => SYN | ECE | CWR,
                (true, false) => SYN | ACK,
                (true, true) => SYN | ACK | self.rules.accepts_ecn(),
            },
            mss: Some(self.own_mss()),
            wscale: self.peer_wscale.map(|_| 0),
            sack_permitted: tcb.agreed.sack,
            ..self.header(tcb, 0)
        }
    }
}

pub(crate) trait Rules: Plain {
    /// RFC 9293, 3.7.1
    fn effective_mss(&self, announced: u16, own: u16, options: u64) -> u64 {
        u64::from(announced.min(own)).saturating_sub(options).max(1)
    }

    /// RFC 9293, 3.10.7.4: it lies before the window. The timer resends the SYN-ACK.
    fn repeated_syn(&self) -> Option<Arrival> {
        None
    }

    /// RFC 9293, 3.1
    fn is_sound(&self, segment: &Segment) -> bool {
        !segment.corrupt
    }

    /// RFC 9293, 3.7.1
    fn default_mss(&self, _own: u16) -> u16 {
        536
    }

    /// RFC 9293, 3.10.7.4, the first check.
    fn is_acceptable(&self, receiver: &Receiver, segment: &Segment) -> bool {
        receiver.is_in_window(segment)
    }

    fn stray(&self) -> Option<Arrival> {
        Some(Arrival::Stray)
    }

    /// The second check, as RFC 5961 has it.
    fn resets(&self, receiver: &Receiver, reset: &Segment) -> bool {
        reset.seq == receiver.rcv_nxt()
    }

    /// RFC 7323, 2.3
    fn scaled(&self, window: u16, shift: u8) -> u64 {
        u64::from(window) << shift
    }

    /// RFC 7323, 2.2
    fn first_window(&self, window: u16, _shift: u8) -> u64 {
        window.into()
    }

    /// RFC 9293, 3.10.7.3 and 3.10.7.4
    fn acks_syn(&self, ack: u32, first: u32) -> bool {
        ack == first
    }

    /// RFC 7323, 3.2
    fn offers_timestamps(&self, syn: &Segment) -> bool {
        syn.timestamps.is_some()
    }

    /// RFC 3168, 6.1.1
    fn offers_ecn(&self, syn: &Segment, passive: bool) -> bool {
        syn.has(ECE) && syn.has(CWR) == passive
    }

    /// RFC 3168, 6.1.1: the flags of the SYN-ACK.
    fn accepts_ecn(&self) -> u16 {
        ECE
    }

    /// RFC 9293, 3.8.3 and 3.10.7
    fn report(&self, failure: Failure) -> Option<Failure> {
        Some(failure)
    }

    /// RFC 7323, 3.2
    fn outlives_missing_timestamp(&self) -> bool {
        true
    }
}
