//! The handshake, the options that it agrees, and the small receiving side.

use std::collections::VecDeque;
use std::time::Duration;

use rand_pcg::rand_core::Rng;
use rexmit_adapter::Error;

use crate::mechanism::Mechanism;
use crate::packet::{ACK, CWR, ECE, FIN, RST, SYN, Segment};
use crate::sender::Sender;

const RECEIVE_WINDOW: usize = 65_535;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum State {
    #[default]
    Closed,
    Listen,
    SynSent,
    SynReceived,
    /// Established, and each state of closing: a FIN is just the end of either stream.
    Open,
}

#[derive(Debug, Default)]
pub(crate) struct Connection {
    pub state: State,
    pub isn: u32,
    pub rcv_nxt: u32,
    pub received: VecDeque<u8>,
    pub ts_recent: u32,
    pub syn_sent: Duration,
    pub syn_timed_out: bool,
    pub passive: bool,
    /// Offered until the peer's SYN has come, and agreed from then on.
    pub sack: bool,
    pub timestamps: bool,
    pub ecn: bool,
    pub echo: bool,
    pub peer_wscale: Option<u8>,
}

impl Sender {
    pub(crate) fn leave_closed(&mut self, state: State) -> Result<(), Error> {
        if self.connection.state != State::Closed || self.max > 0 {
            return Err(Error::refused("the socket is in use"));
        }
        self.connection = Connection {
            state,
            isn: self.config.isn.unwrap_or_else(|| self.random.next_u32()),
            passive: state == State::Listen,
            sack: true,
            timestamps: true,
            ecn: self.config.ecn,
            echo: self.has(Mechanism::Srd),
            peer_wscale: Some(0),
            ..Connection::default()
        };
        self.start_estimator();
        Ok(())
    }

    /// A segment at `seq` with the options that every one carries.
    pub(crate) fn header(&self, seq: u64) -> Segment {
        let Connection { isn, rcv_nxt, timestamps, ts_recent, .. } = self.connection;
        Segment {
            seq: isn.wrapping_add(seq as u32),
            ack: rcv_nxt,
            flags: ACK,
            window: (RECEIVE_WINDOW - self.connection.received.len()) as u16,
            timestamps: timestamps.then(|| (self.tsval(), ts_recent)),
            echo: self.echo_value(),
            ..Segment::default()
        }
    }

    pub(crate) fn tsval(&self) -> u32 {
        self.config.first_tsval.wrapping_add(self.now.as_millis() as u32)
    }

    pub(crate) fn emit(&mut self, segment: &Segment) {
        self.outbox.push_back(segment.build(self.setup.local, self.setup.remote));
    }

    pub(crate) fn send_syn(&mut self) {
        let Connection { passive, ecn, sack, peer_wscale, .. } = self.connection;
        let flags: u16 = match (passive, ecn) {
            (false, false) => SYN,
            (false, true) => SYN | ECE | CWR,
            (true, false) => SYN | ACK,
            (true, true) => SYN | ACK | ECE,
        };
        self.emit(&Segment {
            flags,
            mss: Some(self.own_mss()),
            wscale: peer_wscale.map(|_| 0),
            sack_permitted: sack,
            ..self.header(0)
        });
        (self.nxt, self.max, self.connection.syn_sent) = (1, 1, self.now);
        self.timer_on_send(false);
    }

    fn own_mss(&self) -> u16 {
        self.setup.mtu - if self.setup.local.is_ipv4() { 40 } else { 60 }
    }

    pub(crate) fn on_segment(&mut self, segment: &Segment) {
        let acks_syn: bool = segment.has(ACK) && segment.ack == self.connection.isn.wrapping_add(1);
        let in_order: bool = segment.seq == self.connection.rcv_nxt;
        match (self.connection.state, segment.flags & (SYN | RST)) {
            (State::SynSent, RST) if acks_syn => self.connection.state = State::Closed,
            (State::SynReceived | State::Open, RST) if in_order => self.connection.state = State::Closed,
            (State::Listen, SYN) if !segment.has(ACK) => {
                self.agree(segment);
                self.connection.state = State::SynReceived;
                self.send_syn();
            }
            (State::SynSent, SYN) if acks_syn => {
                self.agree(segment);
                self.establish(segment, segment.window.into());
                self.emit(&self.header(1));
                self.output();
            }
            (State::SynReceived, 0) if acks_syn => {
                self.establish(segment, self.scaled(segment.window));
                self.on_open_segment(segment);
            }
            (State::Open, 0) if segment.has(ACK) => self.on_open_segment(segment),
            (State::Open, SYN) => self.emit(&self.header(self.max)),
            _ => {}
        }
    }

    fn agree(&mut self, syn: &Segment) {
        let connection: &mut Connection = &mut self.connection;
        connection.rcv_nxt = syn.seq.wrapping_add(1);
        connection.sack &= syn.sack_permitted;
        connection.timestamps &= syn.timestamps.is_some();
        connection.ts_recent = syn.timestamps.map_or(0, |(value, _)| value);
        connection.ecn &= syn.has(ECE) && syn.has(CWR) == connection.passive;
        connection.peer_wscale = syn.wscale;
        self.agree_on_echo(syn);
        let largest: u64 = syn.mss.unwrap_or(536).min(self.own_mss()).into();
        self.mss = largest.saturating_sub(self.header(0).overhead()).max(1);
    }

    fn establish(&mut self, ack: &Segment, window: u64) {
        (self.connection.state, self.una, self.rwnd) = (State::Open, 1, window);
        // RFC 5681, 3.1.
        self.cwnd = if self.connection.syn_timed_out { self.mss } else { self.initial_window() };
        self.ssthresh = self.scaled(u16::MAX);
        self.timer_on_established(ack);
    }

    pub(crate) fn scaled(&self, window: u16) -> u64 {
        u64::from(window) << self.connection.peer_wscale.unwrap_or(0)
    }

    /// Takes data and a FIN in order only, and acknowledges anything that has either.
    fn on_open_segment(&mut self, segment: &Segment) {
        let connection: &mut Connection = &mut self.connection;
        if segment.seq == connection.rcv_nxt
            && connection.received.len() + segment.payload.len() <= RECEIVE_WINDOW
        {
            connection.ts_recent = segment.timestamps.map_or(connection.ts_recent, |(value, _)| value);
            connection.received.extend(&segment.payload);
            connection.rcv_nxt =
                segment.seq.wrapping_add(segment.payload.len() as u32 + u32::from(segment.has(FIN)));
        }
        self.on_ack(segment);
        if !segment.payload.is_empty() || segment.has(FIN) {
            self.emit(&self.header(self.max));
        }
    }
}
