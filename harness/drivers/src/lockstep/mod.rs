//! A stack that is told the time. The clock jumps from each event to the next.

mod pair;
mod twins;

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc::Sender;
use std::thread::{self, Thread};
use std::time::{Duration, SystemTime};

use rexmit_adapter::{Server, Stack};
use rexmit_engine::{Runner, Setting};
use rexmit_judge::outcome::{Ending, Outcome};
use rexmit_judge::twins::{Change, ORIGIN};
use rexmit_language::case::Case;
use rexmit_language::input::Problem;
use rexmit_packets::wire::Flow;

use self::pair::Pair;
use super::activity::Activity;
use super::adapter::{Channel, Conversation, Embedded, Process};
use super::{Clock, Conditions, Driver, Event, Identity, Job, affordable, cores};
use crate::stack_file::Program;

const MOST_WORKERS: usize = 32;
/// Its pipes, while it starts.
const FILES_PER_ADAPTER: u64 = 8;
const STUCK: Duration = Duration::from_millis(250);

type Connector<C> = Box<dyn Fn() -> std::io::Result<C> + Sync>;
/// Settings that depend on the case. The user's come after them, and so win.
type Tailor = fn(&Case) -> Vec<(String, String)>;

pub struct Lockstep;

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
    pub fn process(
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

    pub fn embedded<S: Stack + 'static>(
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

    fn run(&self, jobs: &[Job], conditions: Conditions, events: &Sender<Event>) -> Result<(), Problem> {
        let mut identity = self.identity.clone();
        // An adapter that is broken already will show it in each case.
        if let Ok(mut conversation) = Conversation::greet((self.connect)()?) {
            conversation.try_settings(Flow::standard(conditions.ipv6), &self.settings)?;
            identity.complete(conversation.greeting);
        }
        let _ = events.send(Event::Ready(identity));
        let (next, supervisor): (AtomicUsize, Thread) = (AtomicUsize::new(0), thread::current());
        let together: usize = conditions.together.max(1);
        let work = || {
            let mut kept = Vec::new();
            for first in std::iter::repeat_with(|| next.fetch_add(together, Ordering::Relaxed))
                .take_while(|first| *first < jobs.len())
            {
                let group: &[Job] = &jobs[first..jobs.len().min(first + together)];
                let outcomes: Vec<Outcome> = self
                    .run_group(group, conditions, &mut kept)
                    .unwrap_or_else(|ending| vec![Outcome::without_run(ending); group.len()]);
                if (first..)
                    .zip(outcomes)
                    .try_for_each(|(index, outcome)| events.send(Event::Done(index, Box::new(outcome))).ok())
                    .is_none()
                {
                    next.store(jobs.len(), Ordering::Relaxed);
                }
            }
            supervisor.unpark();
        };
        // One worker for each core is fastest. More join when those wait for adapters that sleep or hang,
        // but not when they wait for a core.
        let most: usize = conditions
            .parallel
            .unwrap_or(MOST_WORKERS)
            .min(jobs.len())
            .min(affordable(FILES_PER_ADAPTER * together as u64));
        thread::scope(|scope| {
            let (mut workers, mut seen): (usize, usize) = (0, 0);
            while workers < most && next.load(Ordering::Relaxed) < jobs.len() {
                if workers == 0 || next.load(Ordering::Relaxed) == seen && leaves_a_core_unused() {
                    let more: usize = cores().max(workers).min(most - workers);
                    (0..more).for_each(|_| _ = scope.spawn(work));
                    workers += more;
                }
                seen = next.load(Ordering::Relaxed);
                thread::park_timeout(STUCK);
            }
        });
        Ok(())
    }
}

/// Whether the workers and their adapters want fewer cores than there are. The caller is running too.
fn leaves_a_core_unused() -> bool {
    Activity::of(std::process::id()).wanting <= cores()
}

impl<C: Channel> Stepper<C> {
    /// Runs jobs over one link and on one clock. `kept` has this worker's adapters that may be used again.
    fn run_group(
        &self,
        jobs: &[Job],
        conditions: Conditions,
        kept: &mut Vec<Conversation<C>>,
    ) -> Result<Vec<Outcome>, Ending> {
        let mut setup = Setup { conditions, may_connect: true, changes: &[] };
        let mut pairs = self.play(jobs, setup, kept)?;
        // An adapter may learn only from the call that it cannot connect. The cases then start over,
        // on fresh stacks, and open passively where they can.
        if pairs.iter().any(|pair| pair.stack.withdrew_connect) {
            pairs.clear();
            setup.may_connect = false;
            pairs = self.play(jobs, setup, kept)?;
        }
        let finish = |(pair, job): (Pair<C>, &Job)| {
            let is_sound: bool = pair.sound;
            let runner: Runner = self.release(pair, kept);
            let twins = (job.twins && is_sound).then(|| self.try_twins(job, setup, &runner, kept));
            let mut outcome: Outcome =
                runner.finish(job.captured.then_some(SystemTime::UNIX_EPOCH), conditions.study);
            if let Some((findings, tried)) = twins {
                outcome.findings.extend(findings);
                outcome.twins = Some(tried);
            }
            outcome
        };
        Ok(pairs.into_iter().zip(jobs).map(finish).collect())
    }

    fn release<'a>(&self, pair: Pair<'a, C>, kept: &mut Vec<Conversation<C>>) -> Runner<'a> {
        kept.extend((self.reuse && pair.sound).then_some(pair.stack));
        pair.runner
    }

    fn play<'a>(
        &self,
        jobs: &[Job<'a>],
        setup: Setup,
        kept: &mut Vec<Conversation<C>>,
    ) -> Result<Vec<Pair<'a, C>>, Ending> {
        let mut pairs = Vec::<Pair<C>>::new();
        for job in jobs {
            let mut pair = self.pair(job, setup, kept.pop())?;
            pairs.first().iter().for_each(|first| pair.runner.share_link(&first.runner));
            pairs.push(pair);
        }
        pairs.iter_mut().for_each(Pair::proceed);
        while let Some(pair) = pairs.iter_mut().filter(|pair| !pair.ended).min_by_key(|pair| pair.now) {
            pair.proceed();
        }
        Ok(pairs)
    }

    fn pair<'a>(
        &self,
        job: &Job<'a>,
        setup: Setup,
        used: Option<Conversation<C>>,
    ) -> Result<Pair<'a, C>, Ending> {
        let flow = Flow::standard(job.case.ipv6.unwrap_or(setup.conditions.ipv6));
        let fresh =
            || Conversation::greet((self.connect)().map_err(|cause| Ending::Error(cause.to_string()))?);
        let mut stack: Conversation<C> = used.map_or_else(fresh, |used| Ok(used.renewed()))?;
        let mut setting = Setting { lockstep: true, ..job.setting(flow, self.identity.timing) };
        let mut origins: [(&str, u32); 2] = [("isn", ORIGIN), ("first_tsval", ORIGIN)];
        for change in setup.changes {
            match change {
                Change::Isn(isn) => origins[0].1 = *isn,
                Change::FirstTsval(value) => origins[1].1 = *value,
                Change::PeerIsn(isn) => setting.peer_isn = Some(*isn),
                Change::PeerFirstTsval(value) => setting.peer_first_tsval = Some(*value),
                Change::Noise(..) => {}
            }
        }
        let settings = [&(self.tailor)(job.case), job.settings, &self.settings].concat();
        stack.open(job.case, flow, job.seed, &origins, &settings)?;
        setting.can_connect = setup.may_connect && stack.can("connect");
        Ok(Pair::new(Runner::new(job.case, setting), stack, setup.changes))
    }
}

/// How a job is played.
#[derive(Clone, Copy)]
struct Setup<'a> {
    conditions: Conditions,
    may_connect: bool,
    /// For a twin.
    changes: &'a [Change],
}
