//! A stack that is a process: a device that rexmit builds and starts afresh for each case.

mod instance;
mod running;
mod supervised;

use std::net::SocketAddr;
use std::sync::Arc;
use std::sync::mpsc::Sender;
use std::time::Duration;

use rexmit_engine::{Runner, Setting};
use rexmit_judge::outcome::{Ending, Outcome};
use rexmit_language::case::is_namespace_setting;
use rexmit_language::input::Problem;
use rexmit_namespaces::{Host, Plan, Port, Sandbox, Wiring};
use rexmit_packets::wire::Flow;
use tokio::sync::Semaphore;

use self::instance::Instance;
use self::supervised::{Supervised, death};
use super::application::{Agent, Agentless, blocking};
use crate::adapter::{Conversation, Process};
use crate::realtime::{self, Pump, Watchdog, socket_failed};
use crate::stack_file::{Control, ProcessConfig};
use crate::{Clock, Conditions, Driver, Event, Identity, Job, affordable, linux_only, machine_problem};

/// Two namespaces, four sockets, a timer, and the pipes of a program and an agent that are starting.
const FILES_PER_CASE: u64 = 24;
/// Starting is the costly part, and would make the running cases late.
const STARTING_AT_ONCE: usize = 4;
const USUAL_MTU: u16 = 1500;

pub struct ProcessStack {
    sandbox: Sandbox,
    identity: Identity,
    /// The user's settings for the namespace, and those for the agent.
    kernel_settings: Vec<(String, String)>,
    settings: Vec<(String, String)>,
    config: Arc<ProcessConfig>,
    patience: Duration,
    flow: Flow,
    clock: Clock,
}

/// The agent comes first, since it must be dropped before its enclosure.
struct Started {
    agent: Option<Conversation<Process>>,
    port: Port,
    instance: Instance,
}

impl ProcessStack {
    /// Starts the stack once, so that what keeps it from starting is said once and early. Call it
    /// before any thread starts.
    pub fn new(
        identity: Identity,
        settings: Vec<(String, String)>,
        config: ProcessConfig,
        patience: Duration,
        ipv6: bool,
        clock: Clock,
    ) -> Result<Self, Problem> {
        let usual = Flow::standard(ipv6);
        let (address, peer_address) = config.addresses.unwrap_or((usual.stack.ip(), usual.peer.ip()));
        let port: u16 =
            if let Control::Request { port, .. } = config.control { port } else { usual.stack.port() };
        let (kernel_settings, settings) =
            settings.into_iter().partition(|(key, _)| is_namespace_setting(key));
        let mut stack = Self {
            sandbox: Sandbox::enter().map_err(machine_problem)?,
            identity,
            kernel_settings,
            settings,
            config: Arc::new(config),
            patience,
            flow: Flow {
                stack: SocketAddr::new(address, port),
                peer: SocketAddr::new(peer_address, usual.peer.port()),
            },
            clock,
        };
        stack.try_out()?;
        Ok(stack)
    }

    pub(crate) fn identity(&self) -> Identity {
        self.identity.clone()
    }

    fn try_out(&mut self) -> Result<(), Problem> {
        if let (Control::Request { .. }, Some((key, _))) = (&self.config.control, self.settings.first()) {
            return Err(Problem::new(format!("cannot set {key} on a process without an agent")));
        }
        let (flow, settings) = (self.flow, self.settings.clone());
        let open = move |agent: &mut Conversation<Process>| {
            agent.try_settings(flow, &settings).map_err(|problem| Ending::Error(problem.to_string()))
        };
        let started: Started = self.starter(USUAL_MTU, open)()
            .map_err(|ending| Problem::new(ending.reason().unwrap_or_default()))?;
        self.identity
            .complete(started.agent.as_ref().map(|agent| agent.greeting.clone()).unwrap_or_default());
        Ok(())
    }

    /// The blocking work of one start. `open` prepares the agent, if there is one.
    fn starter<F: FnOnce(&mut Conversation<Process>) -> Result<(), Ending>>(
        &self,
        mtu: u16,
        open: F,
    ) -> impl FnOnce() -> Result<Started, Ending> + use<F> {
        let plan = Plan {
            host: Host { ip: self.flow.stack.ip(), mac: [2, 0, 0, 0, 0, 1] },
            peer: Host { ip: self.flow.peer.ip(), mac: [2, 0, 0, 0, 0, 2] },
            mtu: mtu.into(),
            settings: self.kernel_settings.clone(),
            netem: None,
        };
        let (sandbox, config, patience, clock) =
            (self.sandbox, Arc::clone(&self.config), self.patience, self.clock);
        move || {
            let failed = |problem: Problem| Ending::Error(problem.to_string());
            let mut instance = Instance::start(sandbox, Arc::clone(&config), &plan, clock).map_err(failed)?;
            let mut agent = None;
            if let Control::Agent(program) = &config.control {
                let process = Process::start(&instance.enclosed(program), patience)
                    .map_err(|cause| failed(cause.into()))?;
                open(agent.insert(Conversation::greet(process)?))?;
            }
            if config.start.is_none() {
                instance.await_link().map_err(failed)?;
            }
            let port = instance.enclosure.port().map_err(|error| failed(machine_problem(error)))?;
            Ok(Started { agent, port, instance })
        }
    }

    /// Says why the job cannot run here, before anything is started for it.
    fn screen(&self, job: &Job) -> Result<(), Ending> {
        if !job.case.settings.is_empty() {
            return Err(linux_only("its own kernel settings"));
        }
        if job.case.ipv6.is_some_and(|ipv6| ipv6 != self.flow.stack.is_ipv6()) {
            return Err(Ending::Unable("the case is for the other IP version".to_owned()));
        }
        match self.config.control {
            Control::Agent(_) => Ok(()),
            _ if job.case.mtu != USUAL_MTU && self.config.wiring != Wiring::Veth => {
                Err(Ending::needs_agent("set its MTU"))
            }
            _ => Agentless::accepts(job),
        }
    }

    async fn attempt(
        &self,
        job: &Job<'_>,
        conditions: Conditions,
        watchdog: &Watchdog,
        starting: &Semaphore,
    ) -> Result<Outcome, Ending> {
        self.screen(job)?;
        let (case, flow, seed, settings) =
            (job.case.clone(), self.flow, job.seed, [job.settings, &self.settings].concat());
        let permit = starting.acquire().await;
        let Started { agent, port, instance } =
            blocking(self.starter(job.case.mtu, move |agent| agent.open(&case, flow, seed, &[], &settings)))
                .await?;
        drop(permit);
        let server =
            if let Control::Request { server, .. } = &self.config.control { Some(server) } else { None };
        let can_connect = agent.as_ref().is_some_and(|agent| agent.can("connect"));
        let mut runner =
            Runner::new(job.case, Setting { can_connect, server, ..job.setting(flow, self.identity.timing) });
        let port = port.watched().map_err(socket_failed)?;
        let mut pump = Pump::new(&port, instance.stack, instance.peer, watchdog);
        let mut application = Supervised { agent: agent.map(Agent::new), instance: &instance };
        tokio::select! {
            () = pump.drive(&mut runner, &mut application) => {}
            ending = death(&instance) => runner.void(ending),
        }
        let mut outcome: Outcome = runner.finish(job.captured.then_some(pump.started), conditions.study);
        if matches!(outcome.ending, Ending::Error(_)) {
            // To the monitors, a stack that has died looks like one that never retransmits.
            (outcome.findings, outcome.breaches) = (Vec::new(), Vec::new());
        }
        let agent: Option<Agent> = application.agent;
        realtime::dispose((agent, port.into_inner(), instance)).await;
        Ok(outcome)
    }
}

impl Driver for ProcessStack {
    fn clock(&self) -> Clock {
        self.clock
    }

    fn run(&self, jobs: &[Job], conditions: Conditions, events: &Sender<Event>) -> Result<(), Problem> {
        let _ = events.send(Event::Ready(self.identity()));
        let parallel: usize =
            conditions.parallel.unwrap_or(self.config.connections).min(affordable(FILES_PER_CASE));
        let starting = Semaphore::new(STARTING_AT_ONCE);
        Ok(realtime::run_all(jobs, parallel, self.clock, events, async |job, watchdog| {
            self.attempt(job, conditions, watchdog, &starting).await
        })?)
    }
}
