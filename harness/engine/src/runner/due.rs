//! When a packet of a strict case may come.

use std::fmt;
use std::time::Duration;

use rexmit_language::case::When;
use rexmit_language::expr::{Env, Expr, Unknowable};
use rexmit_packets::trace::Side;
use rexmit_packets::units::show_seconds;

#[derive(Clone, Copy, Debug)]
pub(super) struct Due {
    /// When the previous step ended. Messages count from there.
    origin: Duration,
    earliest: Duration,
    pub latest: Duration,
}

impl Due {
    pub(super) fn new(
        (when, spread): &(When, Option<Expr>),
        tolerance: Duration,
        is_bare_ack: bool,
        env: &Env,
    ) -> Result<Self, Unknowable> {
        let first: Duration = match when {
            When::Now => env.now,
            When::After(delay) => env.now + delay.eval(env)?.time(),
            When::At(time) => time.eval(env)?.time(),
        };
        let last: Duration = first
            + spread
                .as_ref()
                .map_or(Ok(Duration::ZERO), |spread| spread.eval(env).map(|value| value.time()))?;
        if last <= env.now + tolerance {
            // A kernel puts off some ACKs by its shortest timer, which runs for up to two ticks.
            let put_off: Duration = if is_bare_ack { 2 * env.trace.timing.tick } else { Duration::ZERO };
            return Ok(Self {
                origin: env.now,
                earliest: first.saturating_sub(tolerance),
                latest: last + tolerance + put_off,
            });
        }
        // Only a timer can send it then, and that has run since the last thing that could start one.
        let timing = env.trace.timing;
        let packet = env
            .trace
            .packets
            .iter()
            .rfind(|packet| packet.advances || (packet.from == Side::Stack && !packet.span.is_empty()));
        let call: Option<Duration> = env.trace.remarks.last().map(|remark| remark.time);
        let started: Duration = packet.map(|packet| packet.time).max(call).unwrap_or(env.now);
        Ok(Self {
            origin: env.now,
            earliest: first.saturating_sub(tolerance.max(timing.tick)),
            latest: started + timing.latest(last - started) + tolerance,
        })
    }

    /// The time in words, if it is not allowed.
    pub(super) fn missed_by(self, time: Duration) -> Option<String> {
        (!(self.earliest..=self.latest).contains(&time)).then(|| self.show(time))
    }

    fn show(self, time: Duration) -> String {
        let sign = if time < self.origin { "" } else { "+" };
        format!("{sign}{}", show_seconds(time.as_secs_f64() - self.origin.as_secs_f64()))
    }
}

impl fmt::Display for Due {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} to {}", self.show(self.earliest), self.show(self.latest))
    }
}
