//! Carries out the steps, one after another, until one has to wait.

use std::time::Duration;

use rexmit_judge::outcome::Ending;
use rexmit_language::case::{Action, Call, Draft, LinkConfig, Miss, Op, When};
use rexmit_language::expr::{Explanation, Expr, Unknowable, Value};
use rexmit_packets::units::{Bytes, Seq, Span};

use super::expectation::Expectation;
use super::{Request, Runner};

/// What the running step waits for.
#[derive(Debug)]
pub(super) enum State<'a> {
    Ready,
    /// The time to act.
    Pausing(Duration),
    /// The driver's word that the action is done.
    Acting {
        due: Duration,
        /// For an application call, its words in the trace.
        call: Option<String>,
    },
    /// The end of the stack's reaction.
    Collecting(Duration),
    Expecting(Box<Expectation<'a>>),
    /// The end of a `wait` or a `silence`.
    Watching {
        start: Duration,
        end: Duration,
    },
}

impl State<'_> {
    pub(super) fn deadline(&self) -> Option<Duration> {
        match self {
            Self::Ready | Self::Acting { .. } => None,
            Self::Pausing(end) | Self::Collecting(end) | Self::Watching { end, .. } => Some(*end),
            Self::Expecting(expectation) => Some(expectation.deadline),
        }
    }
}

impl<'a> Runner<'a> {
    pub(super) fn op(&self) -> &'a Op {
        &self.case.steps[self.step].op
    }

    pub(super) fn run_script(&mut self) {
        while matches!(self.state, State::Ready) && !self.is_finished() {
            self.steps_run += 1;
            if self.step >= self.case.steps.len() {
                self.end(Ending::Completed);
            } else if let Some(ending) = self.past_a_limit() {
                self.end(ending);
            } else if let Err(ending) = self.begin() {
                self.end(ending);
            }
        }
    }

    /// Ends the run on an error, and otherwise runs whatever steps have become ready.
    pub(super) fn proceed(&mut self, result: Result<(), Ending>) {
        match result {
            Ok(()) => self.run_script(),
            Err(ending) => self.end(ending),
        }
    }

    pub(super) fn next_step(&mut self) {
        (self.step, self.state) = (self.step + 1, State::Ready);
    }

    pub(super) fn eval(&self, expr: &Expr) -> Result<Value, Unknowable> {
        expr.eval(&self.env())
    }

    fn begin(&mut self) -> Result<(), Ending> {
        match self.op() {
            Op::Act { action, when, .. } => return self.schedule(action, when),
            Op::Expect(expect) => return self.begin_expecting(expect),
            Op::Wait { end, .. } | Op::Silence { end, .. } | Op::Error { end, .. } => {
                return self.begin_watching(end);
            }
            Op::Jump(target) => return self.jump(*target),
            Op::JumpUnless(condition, target) if !self.eval(condition)?.truth() => return self.jump(*target),
            Op::JumpUnless(..) => {}
            Op::Check { that, clause, what, fatal, .. } => {
                let mut explanation: Explanation = that.explain(&self.env())?;
                explanation.subject = what.clone().unwrap_or(explanation.subject);
                let held: bool = explanation.held;
                self.note(clause.as_ref(), explanation, Vec::new());
                if *fatal && !held {
                    return Err(Ending::Completed);
                }
            }
            Op::Require { that, reason, miss } => self.require(that, reason.as_deref(), miss)?,
            Op::Set(slot, expr) => self.slots[slot.0] = self.eval(expr)?,
            Op::Measure(name, expr) => self.findings.measure(name, &self.eval(expr)?, expr.ty),
            Op::Settle => {
                let call: Option<Duration> = self.trace.remarks.last().map(|remark| remark.time);
                let last: Option<Duration> = self.trace.packets.last().map(|packet| packet.time).max(call);
                self.state = State::Collecting(self.quiet_at(last.unwrap_or_default()).max(self.now));
                return Ok(());
            }
            Op::Mark => self.mark = (self.trace.snd_una.max(Seq(1)), self.trace.packets.len()),
            Op::Receiver(config) => self.network.receiver.switch(*config),
            Op::Link(change) => {
                let config: LinkConfig = change.applied(self.network.link.config(), &self.env())?;
                self.network.link.configure(config);
            }
            Op::Hiccup { length, directions, packets } => {
                let until: Duration = self.now + self.eval(length)?.time();
                let packets: Option<u64> = packets.as_ref().map(|count| self.count(count)).transpose()?;
                directions.iter().for_each(|direction| self.network.link.hiccup(*direction, until, packets));
            }
            Op::Lose { range, times } => {
                let (range, times): (Span, u64) = (range.span(&self.env())?, self.count(times)?);
                self.network.lose(range, times as usize);
            }
        }
        self.next_step();
        Ok(())
    }

    fn jump(&mut self, target: usize) -> Result<(), Ending> {
        self.step = target;
        Ok(())
    }

    pub(super) fn count(&self, expr: &Expr) -> Result<u64, Unknowable> {
        u64::try_from(self.eval(expr)?.integer())
            .map_err(|_| Unknowable(format!("`{}` is negative", expr.text)))
    }

    fn require(&self, that: &Expr, reason: Option<&str>, miss: &Miss) -> Result<(), Ending> {
        let Explanation { held, subject, expected, observed, .. } = that.explain(&self.env())?;
        let reason: String = match reason {
            _ if held => return Ok(()),
            Some(reason) if expected == "true" => reason.to_owned(),
            Some(reason) => format!("{reason} ({observed})"),
            None => format!("the case needs `{subject}` to be {expected}, and it is {observed}"),
        };
        Err(match miss {
            Miss::Unsupported => Ending::Unsupported(reason),
            Miss::Unable => Ending::Unable(reason),
            _ => Ending::Inconclusive(reason),
        })
    }

    /// The time that `when` names. What was left of the last packet is past from here on.
    pub(super) fn resolve(&mut self, when: &When) -> Result<Duration, Unknowable> {
        self.leftover = None;
        Ok(match when {
            When::Now => self.now,
            When::After(delay) => self.now + self.eval(delay)?.time(),
            When::At(time) => self.now.max(self.eval(time)?.time()),
        })
    }

    /// Notes that the script stands still until `time`, which `when` gave.
    pub(super) fn pause(&mut self, when: &When, time: Duration) {
        match when {
            When::At(_) if time > self.now => self.punctuality.resynchronised(),
            _ => self.punctuality.paused(time - self.now),
        }
    }

    fn schedule(&mut self, action: &Action, when: &When) -> Result<(), Ending> {
        let time: Duration = self.resolve(when)?;
        if time == self.now {
            return self.act(action);
        }
        self.pause(when, time);
        self.state = State::Pausing(time);
        Ok(())
    }

    /// Asks the driver for the running step's action.
    pub(super) fn act(&mut self, action: &Action) -> Result<(), Ending> {
        let mut made: Option<String> = None;
        match action {
            Action::TcpInfo(_) => self.requests.push_back(Request::TcpInfo),
            Action::SetOption(option, value) => {
                self.requests.push_back(Request::SetOption(*option, *value));
                made = Some(format!("set {} to {value}", option.name));
            }
            Action::Syscall(call, wanted) => return self.request_syscall(*call, *wanted),
            Action::Host(change) => return self.request_change(change),
            Action::Inject(header, _) => {
                let draft: Draft = header.eval(&self.env())?;
                let content: Vec<u8> = self.content_for_server(&draft)?;
                let (segment, bytes) = self.build(&draft, &content)?;
                self.request_injection(segment, bytes, true);
            }
            Action::Icmp(error) => self.request_icmp(error)?,
            Action::Call(call) => {
                let call: Call<u64> = match call {
                    Call::Connect => Call::Connect,
                    Call::Listen => Call::Listen,
                    Call::Write(size) => Call::Write(self.count(size)?),
                    Call::Read(size) => Call::Read(self.count(size)?),
                    Call::Close => Call::Close,
                };
                if let Call::Write(size) = call {
                    self.written += Bytes(size as i64);
                }
                if !self.stand_in_for(call)? {
                    self.trace.written = self.written;
                    self.trace.closed |= call == Call::Close;
                    self.requests.push_back(Request::Call(call));
                    made = Some(match call {
                        Call::Write(size) | Call::Read(size) => {
                            format!("{} {}", call.name(), Bytes(size as i64))
                        }
                        _ => call.name().to_owned(),
                    });
                }
            }
        }
        self.state = State::Acting { due: self.now, call: made };
        Ok(())
    }

    /// When the stack has sent all that it is going to, if nothing has happened since `last`.
    pub(super) fn quiet_at(&self, last: Duration) -> Duration {
        (last + self.trace.reaction()).max(self.trace.paced_until().unwrap_or_default())
    }

    /// The action is done. `result` is the packet, the record, or the time that the call returned.
    pub(super) fn acted(&mut self, result: Value) {
        let (State::Acting { .. }, Op::Act { action, released, .. }) = (&self.state, self.op()) else {
            return;
        };
        let done: Duration = self.now.max(result.time());
        if let Action::TcpInfo(slot) | Action::Inject(_, Some(slot)) = action {
            self.slots[slot.0] = result;
        }
        match released {
            Some(slot) => {
                self.slots[slot.0] = Value::Packets(Vec::new());
                self.state = State::Collecting(self.quiet_at(done));
            }
            None => self.next_step(),
        }
        self.run_script();
    }
}
