//! ICMP errors on their way to the stack, and errors that reach the application.

use std::time::Duration;

use rexmit_judge::outcome::Ending;
use rexmit_language::case::{Failure, IcmpError, Noise, Op};
use rexmit_language::expr::{Explanation, Expr, Value};
use rexmit_packets::trace::{Packet, Side};
use rexmit_packets::units::{Seq, show_time};
use rexmit_packets::wire::{self, Segment};
use rexmit_reports::Excess;

use super::script::State;
use super::{Injected, Runner};

impl Runner<'_> {
    pub(super) fn request_icmp(&mut self, error: &IcmpError) -> Result<(), Ending> {
        let packet: &Packet = self.offender(error.about.as_ref())?;
        let number = |expr: &Option<Expr>| {
            expr.as_ref().map(|expr| self.eval(expr).map(|value| value.integer())).transpose()
        };
        let (mtu, seq): (Option<i64>, Option<Seq>) = (number(&error.mtu)?, number(&error.seq)?.map(Seq));
        let refuse = |cause: String| Ending::Error(format!("the ICMP error cannot be built: {cause}"));
        let quoted: Vec<u8> = match seq {
            None => packet.bytes.clone(),
            Some(seq) => {
                let forged = Segment { seq: self.trace.stack_seq_to_wire(seq), ..packet.segment.clone() };
                wire::encode(&forged, &[]).map_err(|cause| refuse(cause.to_string()))?
            }
        };
        let size =
            u16::try_from(mtu.unwrap_or(0)).map_err(|_| refuse("an MTU is 65535 at most".to_owned()))?;
        let bytes: Vec<u8> = error
            .kind
            .encode(self.setting.flow, size, &quoted)
            .ok_or_else(|| Ending::Unsupported(format!("IPv6 has no {}", error.kind)))?;
        let text = format!(
            "{}{} about seq {}",
            error.kind,
            mtu.map(|mtu| format!(", mtu {mtu},")).unwrap_or_default(),
            seq.unwrap_or(packet.span.start)
        );
        self.request(Injected::Icmp(error.kind, text), bytes, true);
        Ok(())
    }

    fn offender(&self, about: Option<&Expr>) -> Result<&Packet, Ending> {
        let index: Option<usize> = match about {
            Some(about) => self.eval(about)?.packets().first().copied(),
            None => self
                .trace
                .last_copy(self.trace.snd_una)
                .or_else(|| self.trace.packets.iter().rposition(|packet| packet.from == Side::Stack)),
        };
        let packet: Option<&Packet> =
            index.map(|index| &self.trace.packets[index]).filter(|packet| packet.from == Side::Stack);
        packet.ok_or_else(|| {
            Ending::Inconclusive("the stack has sent no packet for the ICMP error to quote".to_owned())
        })
    }

    /// Whether the driver is to find out if the application has been told of an error.
    pub fn asks_for_errors(&self) -> bool {
        self.watches_errors && self.failure.is_none() && !self.is_finished()
    }

    /// The application has been told by `time` that its connection has failed.
    pub fn failed(&mut self, time: Duration, failure: Failure) {
        if self.arrive_at(time) {
            self.failure = Some((self.now, failure));
            self.trace.record_failure(self.now, format!("is told: {}", failure.name()));
            let result: Result<(), Ending> = self.test_failure(false);
            self.proceed(result);
        }
    }

    /// Ends a step that watches for an error, if one has come or its time is up.
    pub(super) fn test_failure(&mut self, time_is_up: bool) -> Result<(), Ending> {
        let (State::Watching { start, end }, true) = (&self.state, time_is_up || self.failure.is_some())
        else {
            return Ok(());
        };
        let (start, length): (Duration, String) = (*start, show_time(*end - *start));
        let came: Option<Failure> = self.failure.map(|(_, failure)| failure);
        let (held, expected, miss) = match self.op() {
            Op::Silence { of: Noise::Errors, miss, .. } => {
                (came.is_none(), format!("none for {length}"), miss)
            }
            Op::Error { is, name, miss, .. } => {
                if let Some(slot) = name {
                    self.slots[slot.0] = Value::from(self.failure.map_or(self.now, |(time, _)| time));
                }
                self.punctuality.paused(self.now - start);
                let held = came.is_some() && is.is_none_or(|wanted| came == Some(wanted));
                (held, format!("{} within {length}", is.map_or("one", Failure::name)), miss)
            }
            _ => return Ok(()),
        };
        let observed: String = self.failure.map_or("none".to_owned(), |(time, failure)| {
            format!("{} at {}", failure.name(), show_time(time))
        });
        let is_early = !held && matches!(self.op(), Op::Silence { .. });
        let excess = Excess::of_time(self.now - start, *end - start).filter(|_| is_early);
        let subject = "an error for the application".to_owned();
        self.conclude(
            miss,
            Explanation { held, subject, expected, observed, excess, ..Explanation::default() },
            Vec::new(),
        )
    }
}
