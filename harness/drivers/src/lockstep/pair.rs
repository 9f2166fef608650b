//! A case and its stack, on one clock.

use std::collections::VecDeque;
use std::time::Duration;

use rexmit_engine::{Request, Runner};
use rexmit_judge::outcome::Ending;
use rexmit_judge::twins::{Change, Noise, Stray};
use rexmit_packets::wire::{self, Flags};

use crate::adapter::{Channel, Conversation};
use crate::linux_only;

/// How often a stack may ask to be woken at the present instant.
const MOST_IDLE_WAKEUPS: u32 = 1000;

pub(super) struct Pair<'a, C> {
    pub runner: Runner<'a>,
    pub stack: Conversation<C>,
    /// The stack's clock, which stands where either next has something to do.
    pub now: Duration,
    pub ended: bool,
    idle_wakeups: u32,
    /// False once the adapter has ended the case.
    pub sound: bool,
    /// Such a stack makes room in its send buffer only some time after the ACK.
    reacts_late: bool,
    /// What a twin has yet to add, and until when the stack may be answering the last of it.
    strays: VecDeque<(Noise, Stray)>,
    answering: Option<Duration>,
}

impl<'a, C: Channel> Pair<'a, C> {
    pub(super) fn new(runner: Runner<'a>, stack: Conversation<C>, changes: &[Change]) -> Self {
        let mut strays = Vec::new();
        for change in changes {
            if let Change::Noise(kind, own) = change {
                strays.extend(own.iter().map(|stray| (*kind, stray.clone())));
            }
        }
        strays.sort_by_key(|(_, stray)| stray.time);
        Self {
            reacts_late: !runner.trace().0.timing.reaction.is_zero(),
            runner,
            stack,
            now: Duration::ZERO,
            ended: false,
            idle_wakeups: 0,
            sound: true,
            strays: strays.into(),
            answering: None,
        }
    }

    /// Does all that is due, and moves the stack's clock on. Only that shows when a stack without
    /// deadlines next sends, so its packets wait here until the pairs on its link have caught up.
    pub(super) fn proceed(&mut self) {
        let result = self.settle().and_then(|limit| {
            self.ended = limit.is_none();
            limit.map_or(Ok(()), |limit| self.advance(limit))
        });
        if let Err(ending) = result {
            (self.ended, self.sound) = (true, false);
            self.runner.end(ending);
        }
    }

    fn advance(&mut self, limit: Duration) -> Result<(), Ending> {
        let reached = self.stack.advance(self.now, limit)?;
        self.idle_wakeups = if reached == self.now { self.idle_wakeups + 1 } else { 0 };
        self.now = reached;
        if self.idle_wakeups > MOST_IDLE_WAKEUPS {
            let what = if reached < limit { "it stops again and again" } else { "its deadline stays" };
            return Err(self.stack.channel.broken(&format!("the adapter spins: {what} at the present time")));
        }
        if self.reacts_late { self.stack.resume() } else { Ok(()) }
    }

    /// Returns the first deadline of either, unless the case has ended.
    fn settle(&mut self) -> Result<Option<Duration>, Ending> {
        let Self { runner, stack, now, strays, answering, .. } = self;
        let now: Duration = *now;
        loop {
            if std::mem::take(&mut stack.spurious) {
                runner.undone();
            }
            if Some(now) <= *answering {
                stack.packets.retain(|packet| !is_plain_ack(packet, runner));
            }
            stack.packets.drain(..).for_each(|packet| runner.transmitted(now, packet));
            if runner.asks_for_errors() {
                stack.failure()?.into_iter().for_each(|failure| runner.failed(now, failure));
            }
            let stack_is_due = stack.deadline.is_some_and(|deadline| deadline <= now);
            match runner.next_request() {
                Some(Request::Inject(packet)) => {
                    runner.injected(now);
                    stack.deliver(packet)?;
                    stack.resume()?;
                }
                Some(Request::Call(call)) => {
                    stack.call(call)?;
                    runner.called(now, now);
                }
                Some(Request::TcpInfo | Request::Carry { .. }) => return Err(linux_only("TCP_INFO")),
                Some(Request::Syscall(_) | Request::Host(_)) => return Err(linux_only("a socket")),
                Some(Request::SetOption(option, _)) => return Err(linux_only(option.name)),
                None if runner.is_finished() => return Ok(None),
                // At one instant the stack's timers go first, and then the case's.
                None if !stack_is_due && runner.deadline() <= now => runner.advance(now),
                None => {
                    let is_due = strays.front().is_some_and(|(_, stray)| !stack_is_due && stray.time <= now);
                    let Some((kind, stray)) = is_due.then(|| strays.pop_front()).flatten() else {
                        let others =
                            stack.deadline.into_iter().chain(strays.front().map(|(_, stray)| stray.time));
                        return Ok(Some(now.max(others.fold(runner.deadline(), Duration::min))));
                    };
                    runner.remark(now, format!("({})", kind.event()));
                    *answering = Some(now + runner.trace().0.reaction());
                    stack.deliver(stray.bytes)?;
                }
            }
        }
    }
}

fn is_plain_ack(packet: &[u8], runner: &Runner) -> bool {
    let (trace, _) = runner.trace();
    wire::decode(packet).is_ok_and(|segment| {
        let is_probe = segment.seq == trace.stack_seq_to_wire(trace.snd_una).wrapping_sub(1);
        segment.len == 0 && !segment.flags.intersects(Flags::SYN | Flags::FIN | Flags::RST) && !is_probe
    })
}
