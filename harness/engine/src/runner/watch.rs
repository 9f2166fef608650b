//! What a waiting step does when a packet passes or its time is up.

use std::mem;
use std::time::Duration;

use rexmit_judge::outcome::Ending;
use rexmit_language::case::{Expect, Miss, Noise, Op, When};
use rexmit_language::expr::{Explanation, Slot, Value};
use rexmit_packets::trace::{Cause, Packet, Side};
use rexmit_packets::units::{Bytes, show_time};
use rexmit_packets::wire::Flags;
use rexmit_reports::Excess;

use super::Runner;
use super::expectation::Expectation;
use super::script::State;

impl<'a> Runner<'a> {
    /// Shows the running step a packet that it did not inject itself.
    pub(super) fn observe(&mut self, index: usize) {
        let from_stack = self.trace.packets[index].from == Side::Stack;
        let result: Result<(), Ending> = match (&mut self.state, &self.case.steps[self.step].op) {
            (State::Collecting(_), _) if from_stack => self.collect_reaction(index),
            (State::Expecting(_), _) if from_stack => self.offer(index),
            (State::Watching { .. }, Op::Wait { name, .. }) => {
                name.iter().filter(|_| from_stack).for_each(|slot| self.collect(*slot, index));
                self.test_condition(false)
            }
            (State::Watching { start, end }, Op::Silence { of, miss, .. })
                if from_stack && breaks_silence(*of, &self.trace.packets[index]) =>
            {
                let observed =
                    format!("{} after {}", self.trace.packets[index], show_time(self.now - *start));
                let explanation: Explanation = explain_silence(*of, *end - *start, observed, Some(index));
                let excess = Excess::of_time(self.now - *start, *end - *start);
                self.conclude(miss, Explanation { excess, ..explanation }, Vec::new())
            }
            _ => Ok(()),
        };
        self.proceed(result);
    }

    fn collect_reaction(&mut self, index: usize) -> Result<(), Ending> {
        // Only the wait for a stack that paces is long enough for a timer to fire in it.
        let packet: &Packet = &self.trace.packets[index];
        match packet.cause.filter(|_| self.trace.habits.pace.is_some()) {
            Some(Cause::Timeout) => {
                return Err(Ending::Unable(
                    "the stack timed out while the case waited for its paced segments".to_owned(),
                ));
            }
            Some(Cause::Probe | Cause::Rack) => return Ok(()),
            _ => {}
        }
        let quiet: Duration = self.quiet_at(self.now);
        if let State::Collecting(end) = &mut self.state {
            // Each paced segment tells more of the pace, and that can shorten the wait.
            *end = if self.trace.habits.pace.is_some() { quiet } else { quiet.max(*end) };
        }
        if let Op::Act { released: Some(slot), .. } = self.op() {
            self.collect(*slot, index);
        }
        Ok(())
    }

    /// The running step's deadline has come.
    pub(super) fn expire(&mut self) {
        let result: Result<(), Ending> = match (&self.state, self.op()) {
            (State::Pausing(_), Op::Act { action, .. }) => self.act(action),
            (State::Expecting(_), _) => self.conclude_expecting(),
            (State::Watching { .. }, Op::Wait { until: Some(_), .. }) => self.test_condition(true),
            (State::Watching { .. }, Op::Error { .. } | Op::Silence { of: Noise::Errors, .. }) => {
                self.test_failure(true)
            }
            (State::Watching { start, end }, Op::Silence { of, miss, .. }) => {
                self.conclude(miss, explain_silence(*of, *end - *start, "none".to_owned(), None), Vec::new())
            }
            _ => {
                self.next_step();
                Ok(())
            }
        };
        self.proceed(result);
    }

    pub(super) fn begin_watching(&mut self, end: &When) -> Result<(), Ending> {
        let deadline: Duration = self.resolve(end)?;
        self.state = State::Watching { start: self.now, end: deadline };
        if let Op::Wait { name: Some(slot), .. } = self.op() {
            self.slots[slot.0] = Value::Packets(Vec::new());
        }
        if !matches!(self.op(), Op::Wait { until: Some(_), .. } | Op::Error { .. }) {
            self.pause(end, deadline);
        }
        self.test_failure(false)?;
        self.test_condition(false)
    }

    fn test_condition(&mut self, time_is_up: bool) -> Result<(), Ending> {
        let State::Watching { start, end } = self.state else { return Ok(()) };
        let Op::Wait { until: Some((condition, miss)), .. } = self.op() else { return Ok(()) };
        if !time_is_up && !self.eval(condition)?.truth() {
            return Ok(());
        }
        self.punctuality.paused(self.now - start);
        let mut explanation: Explanation = condition.explain(&self.env())?;
        explanation.expected += &format!(" within {}", show_time(end - start));
        self.conclude(miss, explanation, Vec::new())
    }

    pub(super) fn begin_expecting(&mut self, expect: &'a Expect) -> Result<(), Ending> {
        let leftover = self.leftover.take();
        let expectation =
            Expectation::new(expect, &self.env(), leftover.map(|(_, rest)| rest), self.case.strict)?;
        let shared =
            leftover.filter(|(index, _)| expectation.may_share_a_packet(&self.trace.packets[*index]));
        self.state = State::Expecting(Box::new(expectation));
        shared.map_or(Ok(()), |(index, _)| self.offer(index))?;
        // What the stack sent during other steps has waited for this one.
        while self.case.strict.is_some()
            && matches!(self.state, State::Expecting(_))
            && let Some(index) = (self.unclaimed..self.trace.packets.len())
                .find(|at| self.trace.packets[*at].from == Side::Stack)
        {
            self.offer(index)?;
        }
        Ok(())
    }

    fn offer(&mut self, index: usize) -> Result<(), Ending> {
        let Op::Expect(expect) = self.op() else { return Ok(()) };
        self.unclaimed = index + 1;
        let passes = expect.filter.as_ref().is_none_or(|(slot, condition)| {
            self.slots[slot.0] = Value::Packets(vec![index]);
            // A packet that lacks a field of the condition is not the one that is wanted.
            self.eval(condition).is_ok_and(|value| value.truth())
        });
        let State::Expecting(expectation) = &mut self.state else { return Ok(()) };
        let packet: &Packet = &self.trace.packets[index];
        let matched: bool = expectation.offer(index, packet, passes);
        // After a reset nothing more will come, so there is no point in waiting.
        if expectation.is_met() || (!matched && (expect.next || packet.has(Flags::RST))) {
            return self.conclude_expecting();
        }
        Ok(())
    }

    fn conclude_expecting(&mut self) -> Result<(), Ending> {
        let (State::Expecting(expectation), Op::Expect(expect)) =
            (mem::replace(&mut self.state, State::Ready), self.op())
        else {
            return Ok(());
        };
        if let Some(slot) = expect.name {
            self.slots[slot.0] = Value::Packets(expectation.matched.clone());
        }
        self.leftover = expectation.leftover(&self.trace);
        self.punctuality.paused(self.now - expectation.start);
        let (explanation, diff) = expectation.explain(&self.trace, self.now);
        self.conclude(&expect.miss, explanation, diff)
    }

    /// Goes on to the next step if the expectation held, and else does what the miss means.
    pub(super) fn conclude(
        &mut self,
        miss: &Miss,
        explanation: Explanation,
        diff: Vec<String>,
    ) -> Result<(), Ending> {
        let Explanation { held, subject, expected, observed, .. } = &explanation;
        let reason = || format!("{subject}: expected {expected}, observed {observed}");
        match (miss, *held) {
            (Miss::Inconclusive, false) => return Err(Ending::Inconclusive(reason())),
            (Miss::Unsupported, false) => return Err(Ending::Unsupported(reason())),
            (Miss::Fail(clause), held) => {
                self.note(clause.as_ref(), explanation, diff);
                if !held {
                    return Err(Ending::Completed);
                }
            }
            _ => {}
        }
        self.next_step();
        Ok(())
    }

    fn collect(&mut self, slot: Slot, index: usize) {
        if let Value::Packets(packets) = &mut self.slots[slot.0] {
            packets.push(index);
        }
    }
}

fn breaks_silence(of: Noise, packet: &Packet) -> bool {
    match of {
        Noise::Anything => true,
        Noise::Data => packet.segment.len > 0,
        Noise::NewData => packet.new > Bytes(0),
        Noise::Retransmissions => packet.is_retransmission(),
        Noise::Errors => false,
    }
}

fn explain_silence(of: Noise, length: Duration, observed: String, breaker: Option<usize>) -> Explanation {
    let subject = match of {
        Noise::Anything => "packets from the stack",
        Noise::Data => "data from the stack",
        Noise::NewData => "new data",
        Noise::Retransmissions => "retransmissions",
        Noise::Errors => "errors",
    };
    let expected = format!("none for {}", show_time(length));
    Explanation {
        held: breaker.is_none(),
        subject: subject.to_owned(),
        expected,
        observed,
        packet: breaker,
        ..Explanation::default()
    }
}
