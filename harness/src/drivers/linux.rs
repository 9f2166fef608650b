//! The running kernel as the stack under test, in a pair of namespaces for each case.

use std::sync::mpsc::Sender;
use std::time::Duration;

use nix::sys::utsname::uname;
use nix::time::ClockId;
use rexmit_namespaces::{Host, Plan, Port, Sandbox, raise_file_limit, sysctl};
use tokio::io::unix::AsyncFd;
use tokio::sync::Semaphore;
use tokio::task::spawn_blocking;

use super::realtime::{self, Watchdog, Wire};
use super::socket::SocketApplication;
use super::{Clock, Conditions, Driver, Identity, Job};
use crate::case::Case;
use crate::input::{Problem, nearest};
use crate::runner::{Ending, Outcome, Runner};
use crate::timing::Timing;
use crate::wire::Flow;

/// A namespace may not take every congestion control as its default, but a socket may.
const CONGESTION: &str = "net.ipv4.tcp_congestion_control";
/// The one setting in a namespace's `net.ipv4` that reaches beyond it.
const GLOBAL: &str = "net.ipv4.tcp_allowed_congestion_control";
/// The timer wheel rounds up by as much as 8/63 of a timer's length.
const LATENESS: f64 = 0.13;
const REACTION: Duration = Duration::from_millis(20);
const FILES_PER_CASE: u64 = 4;
const SPARE_FILES: u64 = 48;
const MOST_AT_ONCE: usize = 256;

pub(crate) struct Linux {
    sandbox: Sandbox,
    settings: Vec<(String, String)>,
    timing: Timing,
}

pub(crate) fn kernel_release() -> String {
    uname().map_or("unknown".to_owned(), |name| name.release().to_string_lossy().into_owned())
}

impl Linux {
    /// Tries a testbed with the settings, so that what the machine lacks is said once and early.
    pub(crate) fn new(
        sandbox: Sandbox,
        settings: Vec<(String, String)>,
        ipv6: bool,
    ) -> Result<Self, Problem> {
        let known: Vec<String> = sandbox.in_fresh_namespace(|| Ok(sysctl::list("net.ipv4")))?;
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
        let mut linux: Self = Self {
            sandbox,
            settings: Vec::new(),
            timing: Timing { tick: jiffy, lateness: LATENESS, reaction: REACTION },
        };
        linux.try_out(ipv6)?;
        for (key, value) in settings {
            if key == GLOBAL
                || !["net.ipv4.", "net.ipv6.", "net.core."].iter().any(|group| key.starts_with(group))
            {
                return Err(trouble(
                    Problem::new(format!("cannot set {key}: it is not a network namespace's own setting")),
                    &key,
                ));
            }
            linux.settings.push((key.clone(), value));
            linux.try_out(ipv6).map_err(|problem| trouble(problem, &key))?;
        }
        Ok(linux)
    }

    fn try_out(&self, ipv6: bool) -> Result<(), Problem> {
        let flow: Flow = Flow::standard(ipv6);
        let (plan, congestion) = self.plan(flow, None);
        match self.sandbox.testbed(&plan, || SocketApplication::open(flow, &congestion, None))?.1 {
            Err(Ending::Unsupported(reason) | Ending::Error(reason)) => Err(Problem::new(reason)),
            _ => Ok(()),
        }
    }

    /// The testbed and the congestion control. The user's settings win over the case's.
    fn plan(&self, flow: Flow, case: Option<&Case>) -> (Plan, String) {
        let pair = |key: &str, value: &str| (key.to_owned(), value.to_owned());
        // With room for all that a case writes, what the stack sends never waits for the harness.
        let mut settings: Vec<(String, String)> =
            vec![pair("net.ipv4.tcp_wmem", "4096 4194304 4194304"), pair(CONGESTION, "reno")];
        if let Some(case) = case {
            settings.extend(case.peer.ecn.then(|| pair("net.ipv4.tcp_ecn", "1")));
            settings.extend(case.socket.congestion.iter().map(|name| pair(CONGESTION, name)));
            settings.extend_from_slice(&case.settings);
        }
        settings.extend_from_slice(&self.settings);
        let congestion = settings.extract_if(.., |(key, _)| key == CONGESTION).last().map(|(_, name)| name);
        let plan: Plan = Plan {
            host: Host { ip: flow.stack.ip(), mac: [2, 0, 0, 0, 0, 1] },
            peer: Host { ip: flow.peer.ip(), mac: [2, 0, 0, 0, 0, 2] },
            mtu: case.map_or(1500, |case| case.mtu.into()),
            settings,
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
        let flow: Flow = Flow::standard(conditions.ipv6);
        let (plan, congestion): (Plan, String) = self.plan(flow, Some(job.case));
        let (sandbox, nagle, copy) = (self.sandbox, job.case.socket.nagle, plan.clone());
        let permit = builder.acquire().await;
        let built = spawn_blocking(move || {
            sandbox.testbed(&copy, || SocketApplication::open(flow, &congestion, nagle))
        })
        .await;
        drop(permit);
        let (port, application) = match built.map_err(|cause| Ending::Error(cause.to_string()))? {
            Ok(parts) => parts,
            Err(error) if error.is_unknown_setting() => return Err(Ending::Unsupported(error.to_string())),
            Err(error) => return Err(Ending::Error(Problem::from(error).to_string())),
        };
        let mut application: SocketApplication = application?;
        let port: AsyncFd<Port> = port.watched()?;

        let mut runner: Runner = Runner::new(job.case, flow, self.timing, job.seed);
        let mut wire: Wire = Wire::new(&port, &plan, watchdog);
        wire.drive(&mut runner, &mut application).await;
        let outcome: Outcome = runner.finish(conditions.captures.then_some(wire.started));
        // Closing a packet socket blocks, which would make the other cases late.
        let remains: (Port, SocketApplication) = (port.into_inner(), application);
        let _ = spawn_blocking(move || drop(remains)).await;
        Ok(outcome)
    }
}

impl Driver for Linux {
    fn identity(&self) -> Identity {
        Identity {
            name: "linux".to_owned(),
            version: kernel_release(),
            clock: Clock::Real,
            timing: self.timing,
        }
    }

    fn run(&self, jobs: &[Job], conditions: Conditions, done: &Sender<(usize, Outcome)>) {
        let affordable: usize = (raise_file_limit().saturating_sub(SPARE_FILES) / FILES_PER_CASE) as usize;
        let parallel: usize = conditions.parallel.unwrap_or(MOST_AT_ONCE).min(affordable).max(1);
        // One testbed is built at a time. That leaves a core to the running cases, and staggers their bursts.
        let builder: Semaphore = Semaphore::new(1);
        let ran = realtime::run_all(jobs, parallel, done, async |job, watchdog| {
            self.attempt(job, conditions, watchdog, &builder).await.unwrap_or_else(Outcome::without_run)
        });
        if let Err(cause) = ran {
            for index in 0..jobs.len() {
                let _ = done.send((
                    index,
                    Outcome::without_run(Ending::Error(format!("cannot start the runtime: {cause}"))),
                ));
            }
        }
    }
}
