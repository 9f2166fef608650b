//! ICMP errors: RFC 9293, 3.9.2.2, and RFC 1191, 6.4.

pub(crate) mod faults;

use pnet::packet::ip::IpNextHeaderProtocols::{Icmp as ICMP, Icmpv6 as ICMPV6, Tcp};
use rexmit_adapter::{Failure, Setup};

use crate::connection::{Connection, State};
use crate::packet::Datagram;
use crate::tcb::Tcb;
use crate::text::Plain;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Message {
    /// With the room that the path has for TCP's header and data.
    TooBig(u64),
    Soft,
    Hard,
    Quench,
}

pub(crate) struct Icmp {
    rules: &'static dyn Rules,
}

impl Icmp {
    pub(crate) fn new(rules: &'static dyn Rules) -> Self {
        Self { rules }
    }

    /// The message and the sequence number that it quotes, if the packet is an error about this connection.
    fn parse(packet: &[u8], setup: &Setup) -> Option<(Message, u32)> {
        let outer = Datagram::parse(packet)?;
        let (&[kind, code, .., high, low], quoted) = outer.payload.split_first_chunk::<8>()?;
        let mtu = u64::from(u16::from_be_bytes([high, low]));
        let message = match (outer.protocol, kind, code) {
            (ICMP, 3, 4) => Message::TooBig(mtu.max(576) - 20),
            (ICMPV6, 2, _) => Message::TooBig(mtu.max(1280) - 40),
            (ICMP, 3, 2 | 3) | (ICMPV6, 1, 4) => Message::Hard,
            (ICMP, 3 | 11 | 12, _) | (ICMPV6, 1 | 3 | 4, _) => Message::Soft,
            (ICMP, 4, _) => Message::Quench,
            _ => return None,
        };
        let inner = Datagram::parse(quoted)
            .filter(|inner| inner.protocol == Tcp && inner.source == setup.local.ip())?;
        let (ports, rest) = inner.payload.split_first_chunk::<4>()?;
        let ours = ports == [setup.local.port(), setup.remote.port()].map(u16::to_be_bytes).as_flattened();
        Some((message, u32::from_be_bytes(*rest.first_chunk()?))).filter(|_| ours)
    }

    pub(crate) fn receive(&self, packet: &[u8], setup: &Setup, connection: &mut Connection, tcb: &mut Tcb) {
        let Some((message, seq)) = Self::parse(packet, setup) else { return };
        // RFC 5927, 4.1: only data in flight can have drawn it.
        if u64::from(seq.wrapping_sub(connection.sequence_number(tcb.una))) >= tcb.flight() {
            return;
        }
        match (message, connection.state) {
            (_, State::Closed) => {}
            _ if self.rules.aborts(message, connection.state) => connection
                .fail(if message == Message::Hard { Failure::Refused } else { Failure::Unreachable }),
            (Message::TooBig(room), State::Open) => {
                self.rules.on_too_big(tcb, room - 20 - connection.header(tcb, 0).overhead())
            }
            (Message::Quench, _) => self.rules.on_quench(tcb),
            _ => {}
        }
    }
}

pub(crate) trait Rules: Plain {
    /// An open connection outlives a hard error too, as RFC 5927, 5.2, describes.
    fn aborts(&self, message: Message, state: State) -> bool {
        message == Message::Hard && state == State::SynSent
    }

    fn on_quench(&self, _tcb: &mut Tcb) {}

    /// Only a message that lowers the estimate changes anything.
    fn on_too_big(&self, tcb: &mut Tcb, mss: u64) {
        if mss < tcb.mss {
            self.scale_window(tcb, mss);
            tcb.start_again_with(mss);
        }
    }

    /// RFC 5681, 3.1
    fn scale_window(&self, tcb: &mut Tcb, mss: u64) {
        tcb.cwnd = (tcb.cwnd * mss / tcb.mss).max(mss);
    }
}
