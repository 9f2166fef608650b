//! A stack that is told the time. The clock jumps from each event to the next.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc::Sender;
use std::thread::{self, Thread};
use std::time::{Duration, SystemTime};

use rexmit_adapter::protocol::Command;
use rexmit_adapter::{Server, Stack};

use super::adapter::{Channel, Conversation, Embedded, Process};
use super::{Clock, Conditions, Driver, Identity, Job, cores, linux_only};
use crate::case::Case;
use crate::input::Problem;
use crate::runner::{Ending, Outcome, Request, Runner, Setting};
use crate::stack_file::Program;
use crate::wire::Flow;

/// How often a stack may ask to be woken at the present instant.
const MOST_IDLE_WAKEUPS: u32 = 1000;
const MOST_WORKERS: usize = 32;
const STUCK: Duration = Duration::from_millis(250);

type Connector<C> = Box<dyn Fn() -> std::io::Result<C> + Sync>;
/// Settings that depend on the case. The user's come after them, and so win.
type Tailor = fn(&Case) -> Vec<(String, String)>;

pub(crate) struct Lockstep;

struct Stepper<C> {
    identity: Identity,
    settings: Vec<(String, String)>,
    tailor: Tailor,
    connect: Connector<C>,
    /// Whether `open` makes a used adapter as good as new.
    reuse: bool,
}

impl Lockstep {
    /// For an adapter program. An empty version in `identity` is asked of the adapter.
    pub(crate) fn process(
        identity: Identity,
        settings: Vec<(String, String)>,
        program: Program,
        patience: Duration,
        reuse: bool,
    ) -> Box<dyn Driver> {
        Box::new(Stepper {
            identity,
            settings,
            tailor: |_| Vec::new(),
            reuse,
            connect: Box::new(move || Process::start(&program, patience)),
        })
    }

    pub(crate) fn embedded<S: Stack + 'static>(
        identity: Identity,
        settings: Vec<(String, String)>,
        tailor: Tailor,
    ) -> Box<dyn Driver> {
        Box::new(Stepper {
            identity,
            settings,
            tailor,
            reuse: false,
            connect: Box::new(|| Ok(Embedded(Server::<S>::default()))),
        })
    }
}

impl<C: Channel> Driver for Stepper<C> {
    fn clock(&self) -> Clock {
        Clock::Lockstep
    }

    fn run(
        &self,
        jobs: &[Job],
        conditions: Conditions,
        done: &Sender<(usize, Outcome)>,
    ) -> Result<Identity, Problem> {
        let mut identity: Identity = self.identity.clone();
        // An adapter that is broken already will show it in each case.
        if let Ok(mut conversation) = Conversation::greet((self.connect)()?) {
            conversation.try_settings(Flow::standard(conditions.ipv6), &self.settings)?;
            identity.default_version(conversation.version);
        }
        let (next, supervisor): (AtomicUsize, Thread) = (AtomicUsize::new(0), thread::current());
        let work = || {
            let mut kept: Option<Conversation<C>> = None;
            for index in std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed))
                .take_while(|index| *index < jobs.len())
            {
                let outcome: Outcome =
                    self.run_one(&jobs[index], conditions, &mut kept).unwrap_or_else(Outcome::without_run);
                if done.send((index, outcome)).is_err() {
                    next.store(jobs.len(), Ordering::Relaxed);
                }
            }
            supervisor.unpark();
        };
        // One worker for each core is fastest. More join when those wait for adapters that hang.
        let most: usize = conditions.parallel.unwrap_or(MOST_WORKERS).min(jobs.len());
        thread::scope(|scope| {
            let (mut workers, mut seen): (usize, usize) = (0, 0);
            while workers < most && seen < jobs.len() {
                if next.load(Ordering::Relaxed) == seen {
                    let more: usize = cores().max(workers).min(most - workers);
                    (0..more).for_each(|_| _ = scope.spawn(work));
                    workers += more;
                }
                seen = next.load(Ordering::Relaxed);
                thread::park_timeout(STUCK);
            }
        });
        Ok(identity)
    }
}

impl<C: Channel> Stepper<C> {
    /// `kept` is the adapter of this worker's last case, if it may be used again.
    fn run_one(
        &self,
        job: &Job,
        conditions: Conditions,
        kept: &mut Option<Conversation<C>>,
    ) -> Result<Outcome, Ending> {
        let flow: Flow = Flow::standard(job.case.ipv6.unwrap_or(conditions.ipv6));
        let fresh =
            || Conversation::greet((self.connect)().map_err(|cause| Ending::Error(cause.to_string()))?);
        let mut stack: Conversation<C> = kept.take().map_or_else(fresh, |used| Ok(used.renewed()))?;
        stack.open(job.case, flow, job.seed, &[(self.tailor)(job.case), self.settings.clone()].concat())?;
        let setting: Setting = Setting {
            can_connect: stack.can("connect"),
            ..Setting::new(flow, self.identity.timing, job.seed)
        };
        let mut runner: Runner = Runner::new(job.case, setting);
        match drive(&mut runner, &mut stack) {
            Ok(()) => *kept = self.reuse.then_some(stack),
            Err(ending) => runner.end(ending),
        }
        Ok(runner.finish(conditions.captures.then_some(SystemTime::UNIX_EPOCH)))
    }
}

fn drive(runner: &mut Runner, stack: &mut Conversation<impl Channel>) -> Result<(), Ending> {
    let (mut now, mut idle_wakeups): (Duration, u32) = (Duration::ZERO, 0);
    loop {
        stack.packets.drain(..).for_each(|packet| runner.transmitted(now, packet));
        let stack_is_due: bool = stack.deadline.is_some_and(|deadline| deadline <= now);
        match runner.next_request() {
            Some(Request::Inject(packet)) => {
                runner.injected(now);
                stack.insist(&Command::Packet(packet))?;
                stack.resume()?;
            }
            Some(Request::Call(call)) => {
                stack.call(call)?;
                runner.called(now, now);
            }
            Some(Request::TcpInfo | Request::Carry { .. }) => return Err(linux_only("TCP_INFO")),
            Some(Request::SetOption(option, _)) => return Err(linux_only(option.name)),
            None if runner.is_finished() => return Ok(()),
            // At one instant the stack's timers go first, and then the case's.
            None if !stack_is_due && runner.deadline() <= now => runner.advance(now),
            None => {
                idle_wakeups = if stack_is_due { idle_wakeups + 1 } else { 0 };
                if idle_wakeups > MOST_IDLE_WAKEUPS {
                    return Err(stack
                        .channel
                        .broken("the adapter spins: its deadline does not move on when it is due"));
                }
                now = now.max(runner.deadline().min(stack.deadline.unwrap_or(Duration::MAX)));
                stack.insist(&Command::Clock(now))?;
            }
        }
    }
}
