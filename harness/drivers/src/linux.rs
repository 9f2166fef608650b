//! The running kernel as the stack under test, in a pair of namespaces for each case.

use std::sync::mpsc::Sender;
use std::time::Duration;

use nix::sys::utsname::uname;
use nix::time::ClockId;
use rexmit_engine::{Runner, Setting};
use rexmit_judge::outcome::{Ending, Outcome};
use rexmit_language::case::{LinkConfig, Op, PathConfig, is_namespace_setting};
use rexmit_language::input::{Problem, nearest};
use rexmit_namespaces::{Host, Netem, Plan, Port, Sandbox, sysctl};
use rexmit_packets::timing::{Overrides, Timing};
use rexmit_packets::wire::Flow;
use tokio::io::unix::AsyncFd;
use tokio::sync::Semaphore;
use tokio::task::spawn_blocking;

use super::realtime::{self, Pump, Watchdog};
use super::socket::SocketApplication;
use super::{Clock, Conditions, Driver, Event, Identity, Job, affordable};
use crate::machine_problem;
use crate::realtime::socket_failed;

/// A namespace may not take every congestion control as its default, but a socket may.
const CONGESTION: &str = "net.ipv4.tcp_congestion_control";
/// The timer wheel rounds up by as much as 8/63 of a timer's length.
const LATENESS: f64 = 0.13;
const REACTION: Duration = Duration::from_millis(20);
const FILES_PER_CASE: u64 = 6;
const MOST_AT_ONCE: usize = 256;

pub struct Linux {
    sandbox: Sandbox,
    settings: Vec<(String, String)>,
    timing: Timing,
    clock: Clock,
    has_netem: bool,
}

pub fn kernel_release() -> String {
    uname().map_or("unknown".to_owned(), |name| name.release().to_string_lossy().into_owned())
}

impl Linux {
    /// Tries a testbed with the settings, so that what the machine lacks is said once and early.
    pub fn new(
        sandbox: Sandbox,
        settings: Vec<(String, String)>,
        ipv6: bool,
        clock: Clock,
    ) -> Result<Self, Problem> {
        let known: Vec<String> =
            sandbox.in_fresh_namespace(|| Ok(sysctl::list("net.ipv4"))).map_err(machine_problem)?;
        let trouble = |error: Problem, key: &str| {
            let near = nearest(
                key.trim_start_matches("net.ipv4."),
                known.iter().map(|name| name.trim_start_matches("net.ipv4.")),
            );
            error.maybe_help(
                near.map(|near| format!("net.ipv4.{near}"))
                    .filter(|near| near != key)
                    .map(|near| format!("did you mean `{near}`?")),
            )
        };
        // The coarse clock moves once a jiffy.
        let jiffy: Duration =
            ClockId::CLOCK_MONOTONIC_COARSE.res().map_or(Duration::from_millis(10), Duration::from);
        let mut linux = Self {
            sandbox,
            settings: Vec::new(),
            timing: Timing { tick: jiffy, lateness: LATENESS, reaction: REACTION },
            clock,
            has_netem: false,
        };
        linux.try_out(ipv6)?;
        for (key, value) in settings {
            if !is_namespace_setting(&key) {
                return Err(trouble(
                    Problem::new(format!("cannot set {key}: it is not a network namespace's own setting")),
                    &key,
                ));
            }
            linux.settings.push((key.clone(), value));
            linux.try_out(ipv6).map_err(|problem| trouble(problem, &key))?;
        }
        let with_netem =
            Plan { netem: Some([Netem::default(); 2]), ..linux.plan(Flow::standard(ipv6), None).0 };
        linux.has_netem = sandbox.testbed(&with_netem, || ()).is_ok();
        Ok(linux)
    }

    pub fn with(self, overrides: Overrides) -> Self {
        Self { timing: self.timing.with(overrides), ..self }
    }

    pub fn has_netem(&self) -> bool {
        self.has_netem
    }

    pub fn identity(&self) -> Identity {
        Identity { name: "linux".to_owned(), version: kernel_release(), timing: self.timing }
    }

    fn try_out(&self, ipv6: bool) -> Result<(), Problem> {
        let flow = Flow::standard(ipv6);
        let (plan, congestion) = self.plan(flow, None);
        match self
            .sandbox
            .testbed(&plan, || SocketApplication::open(flow, &congestion, None))
            .map_err(machine_problem)?
            .1
        {
            Err(Ending::Unable(reason) | Ending::Error(reason)) => Err(Problem::new(reason)),
            _ => Ok(()),
        }
    }

    /// The testbed and the congestion control. The user's settings win over the case's.
    fn plan(&self, flow: Flow, job: Option<&Job>) -> (Plan, String) {
        let pair = |key: &str, value: &str| (key.to_owned(), value.to_owned());
        // With room for all that a case writes, what the stack sends never waits for the harness.
        let mut settings = vec![pair("net.ipv4.tcp_wmem", "4096 4194304 4194304"), pair(CONGESTION, "reno")];
        if let Some(Job { case, settings: own, .. }) = job {
            settings.extend(case.peer.ecn.then(|| pair("net.ipv4.tcp_ecn", "1")));
            settings.extend(case.socket.congestion.iter().map(|name| pair(CONGESTION, name)));
            settings.extend_from_slice(&case.settings);
            settings.extend_from_slice(own);
        }
        settings.extend_from_slice(&self.settings);
        let congestion = settings.extract_if(.., |(key, _)| key == CONGESTION).last().map(|(_, name)| name);
        let plan = Plan {
            host: Host { ip: flow.stack.ip(), mac: [2, 0, 0, 0, 0, 1] },
            peer: Host { ip: flow.peer.ip(), mac: [2, 0, 0, 0, 0, 2] },
            mtu: job.map_or(1500, |job| job.case.mtu.into()),
            settings,
            netem: None,
        };
        (plan, congestion.unwrap_or_default())
    }

    async fn attempt(
        &self,
        job: &Job<'_>,
        conditions: Conditions,
        watchdog: &Watchdog,
        builder: &Semaphore,
    ) -> Result<Outcome, Ending> {
        if let Some((key, _)) = job.settings.iter().find(|(key, _)| !is_namespace_setting(key)) {
            return Err(Ending::Unable(format!("Linux cannot set {key}")));
        }
        if !job.case.socket.origins().is_empty() {
            return Err(Ending::Unable("Linux picks its own first sequence number and timestamp".to_owned()));
        }
        let flow = Flow::standard(job.case.ipv6.unwrap_or(conditions.ipv6));
        let (mut plan, congestion): (Plan, String) = self.plan(flow, Some(job));
        plan.netem = netem_for(job).filter(|_| self.has_netem && conditions.netem);
        let settings = [&plan.settings[..], &[("congestion".to_owned(), congestion.clone())]].concat();
        let (sandbox, nagle, copy) = (self.sandbox, job.case.socket.nagle, plan.clone());
        let permit = builder.acquire().await;
        let built = spawn_blocking(move || {
            sandbox.testbed(&copy, || SocketApplication::open(flow, &congestion, nagle))
        })
        .await;
        drop(permit);
        let (port, application) = match built.map_err(|cause| Ending::Error(cause.to_string()))? {
            Ok(parts) => parts,
            Err(error) if error.is_unknown_setting() => return Err(Ending::Unable(error.to_string())),
            Err(error) => return Err(Ending::Error(machine_problem(error).to_string())),
        };
        let mut application: SocketApplication = application?;
        let port: AsyncFd<Port> = port.watched().map_err(socket_failed)?;

        let mut runner = Runner::new(
            job.case,
            Setting {
                netem: plan.netem.is_some(),
                is_linux: true,
                settings: &settings,
                lockstep: self.clock == Clock::Vm,
                ..job.setting(flow, self.timing)
            },
        );
        let mut pump = Pump::new(&port, plan.host, plan.peer, watchdog);
        pump.offload = job.case.offload;
        pump.drive(&mut runner, &mut application).await;
        let outcome: Outcome = runner.finish(job.captured.then_some(pump.started), conditions.study);
        realtime::dispose((port.into_inner(), application)).await;
        Ok(outcome)
    }
}

/// The case's link as netem's parameters, if netem would do with them what the model does.
fn netem_for(job: &Job) -> Option<[Netem; 2]> {
    let link: LinkConfig = job.case.link?;
    let steered = job.case.steps.iter().any(|step| matches!(step.op, Op::Link(_) | Op::Hiccup { .. }));
    // netem's queue also counts what is being delayed, and its rate keeps packets in order.
    let differs = |path: &PathConfig| {
        let exotic = path.late > 0.0 || path.stall > 0.0 || !path.outage_for.is_zero();
        exotic
            || path.queue.is_some()
            || (path.rate.is_some() && (path.reorder > 0.0 || !path.jitter.is_zero()))
    };
    let netem = |direction: usize| {
        let PathConfig { delay, jitter, loss, duplicate, reorder, reorder_every, rate, .. } = link[direction];
        let rate = rate.unwrap_or(0.0).round() as u32;
        Netem {
            delay,
            jitter,
            loss,
            duplicate,
            reorder,
            gap: reorder_every,
            rate,
            seed: job.seed ^ direction as u64,
        }
    };
    (!steered && !link.iter().any(differs)).then(|| [0, 1].map(netem))
}

impl Driver for Linux {
    fn clock(&self) -> Clock {
        self.clock
    }

    fn run(&self, jobs: &[Job], conditions: Conditions, events: &Sender<Event>) -> Result<(), Problem> {
        let _ = events.send(Event::Ready(self.identity()));
        let parallel: usize = conditions.parallel.unwrap_or(MOST_AT_ONCE).min(affordable(FILES_PER_CASE));
        // One testbed is built at a time. That leaves a core to the running cases, and staggers their bursts.
        let builder = Semaphore::new(1);
        realtime::run_all(jobs, parallel, self.clock, events, async |job, watchdog| {
            self.attempt(job, conditions, watchdog, &builder).await
        })?;
        Ok(())
    }
}
