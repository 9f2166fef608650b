//! Standing in for the application on a device that only answers a request with a long response.
//!
//! The device has its whole response queued, so the peer's window does what `write` would: it
//! admits exactly the bytes that the case has written so far.

use rexmit_judge::outcome::Ending;
use rexmit_language::case::{Action, Call, Draft};
use rexmit_packets::trace::{Cause, Field, Packet, Side};
use rexmit_packets::units::{Bytes, Seq};
use rexmit_packets::wire::Flags;

use super::Runner;

/// What the device does by itself.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Server {
    /// Empty if it only listens.
    pub request: Vec<u8>,
    /// The least size of its response.
    pub sends: Bytes,
}

impl Runner<'_> {
    /// Injects the packet that does the work of `call`, if there is one, and returns whether it did.
    pub(super) fn stand_in_for(&mut self, call: Call<u64>) -> Result<bool, Ending> {
        let (Some(server), Call::Write(_)) = (self.setting.server, call) else { return Ok(false) };
        if server.request.is_empty() {
            return Err(Ending::Unable(
                "the case needs an agent, or a `request` that makes the device send".to_owned(),
            ));
        }
        if self.written >= server.sends {
            return Err(Ending::Unable(format!(
                "the case needs more data than the device's {}",
                server.sends
            )));
        }
        if self.trace.snd_una == Seq(0) {
            return Err(Ending::needs_agent("write before the connection is open"));
        }
        let edge = Seq(1) + self.written;
        let latest: Option<&Packet> =
            self.trace.packets.iter().rfind(|packet| packet.from == Side::Peer || !packet.span.is_empty());
        let content: &[u8] = match &mut self.peer.edge {
            // Nothing may be sent now, and a window update would spoil the ACKs that follow a timeout.
            Some((_, next)) if latest.is_some_and(|packet| packet.cause == Some(Cause::Timeout)) => {
                *next = edge;
                return Ok(false);
            }
            Some(_) => &[],
            None => &server.request,
        };
        self.peer.edge = Some((edge, edge));
        if !content.is_empty() {
            // A stack takes a smaller window only from a later segment than the last (RFC 9293,
            // 3.10.7.4), and it must have it before the request. So the next ACK goes ahead.
            let after_request: (Field, Option<i64>) = (Field::Seq, Some(1 + content.len() as i64));
            let (segment, bytes) =
                self.build(&Draft { numbers: vec![after_request], ..Draft::default() }, &[])?;
            self.request_injection(segment, bytes, false);
        }
        let draft = Draft {
            flags: Some(if content.is_empty() { Flags::ACK } else { Flags::ACK | Flags::PSH }),
            numbers: vec![(Field::Len, Some(content.len() as i64))],
            ..Draft::default()
        };
        let (segment, bytes) = self.build(&draft, content)?;
        self.request_injection(segment, bytes, true);
        Ok(true)
    }

    /// What a step's own data is to hold. A case that writes has none, as its window is spoken for and its
    /// data would be a second request. Any other sends the start of a line that never ends, for which
    /// a server keeps waiting.
    pub(super) fn content_for_server(&self, draft: &Draft) -> Result<Vec<u8>, Ending> {
        let Some(server) = self.setting.server else { return Ok(Vec::new()) };
        let len: i64 = draft.get(Field::Len).flatten().unwrap_or(0);
        let own = draft.get(Field::Window).or(draft.get(Field::RawWindow)).is_some() || len > 0;
        if own && self.writes() {
            return Err(Ending::needs_agent("send its own data or window"));
        }
        let line: &[u8] = server.request.split(|byte| b"\r\n".contains(byte)).next().unwrap_or_default();
        let Seq(seq) = draft.get(Field::Seq).flatten().map_or(self.trace.peer_nxt, Seq);
        let stream = line[..line.len() / 2].iter().copied().chain(std::iter::repeat(b'a'));
        Ok(stream.skip((seq - 1).clamp(0, line.len() as i64) as usize).take(len as usize).collect())
    }

    fn writes(&self) -> bool {
        self.case.has_action(|action| matches!(action, Action::Call(Call::Write(_))))
    }

    /// Ends the case if the device sent what no call of the case stands for.
    pub(super) fn screen_server(&self, index: usize) -> Result<(), Ending> {
        if self.setting.server.is_none() {
            return Ok(());
        }
        let packet: &Packet = &self.trace.packets[index];
        let is_surplus =
            !packet.span.is_empty() && (packet.has(Flags::FIN) || packet.span.end > Seq(1) + self.written);
        let of_peer = || self.trace.packets.iter().filter(|packet| packet.from == Side::Peer);
        let is_put_off = (is_surplus || packet.has(Flags::RST))
            && !self.writes()
            && of_peer().any(|packet| packet.segment.len > 0)
            && !of_peer().any(|packet| packet.has(Flags::RST));
        if is_put_off {
            Err(Ending::Unable(
                "the case needs an agent, or a server that waits for the end of a line".to_owned(),
            ))
        } else if is_surplus {
            Err(Ending::needs_agent("keep the device from sending more than it wrote"))
        } else {
            Ok(())
        }
    }
}
