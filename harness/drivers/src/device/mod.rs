//! A stack behind a network interface, in real time, with an agent or without one.

mod application;
mod filter;
mod neighbour;
mod process;

use std::net::SocketAddr;
use std::sync::atomic::{AtomicBool, AtomicU32, Ordering};
use std::sync::mpsc::Sender;
use std::time::{Duration, SystemTime};

use rexmit_engine::{Runner, Setting};
use rexmit_judge::outcome::{Ending, Outcome};
use rexmit_language::case::Action;
use rexmit_language::input::Problem;
use rexmit_namespaces::{Host, Port};
use rexmit_packets::wire::{Flow, Icmp};
use tokio::io::unix::AsyncFd;

use self::application::{Agent, Agentless, blocking};
use self::neighbour::Neighbour;
pub use self::process::ProcessStack;
use super::adapter::{Conversation, Process};
use super::realtime::{self, Application, Pump, Watchdog};
use super::{Clock, Conditions, Driver, Event, Identity, Job, affordable, linux_only};
use crate::realtime::socket_failed;
use crate::stack_file::{Control, DeviceConfig, Program};

/// Below the usual ephemeral ports, so that the device's own connections are not in the way.
const FIRST_PORT: u32 = 20_000;
const PORTS: u32 = 12_000;
/// Two sockets, a timer, and the pipes of an agent that is starting.
const FILES_PER_CASE: u64 = 11;

pub struct Device {
    identity: Identity,
    settings: Vec<(String, String)>,
    config: DeviceConfig,
    patience: Duration,
    next_port: AtomicU32,
}

/// The device and the peer.
type Hosts = (Host, Host);

impl Device {
    pub fn new(
        identity: Identity,
        settings: Vec<(String, String)>,
        config: DeviceConfig,
        patience: Duration,
    ) -> Self {
        // Another run's connections may still linger on the device.
        let start: u32 = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default().subsec_micros();
        Self { identity, settings, config, patience, next_port: AtomicU32::new(start) }
    }

    fn fresh_flow(&self) -> Flow {
        let port = (FIRST_PORT + self.next_port.fetch_add(1, Ordering::Relaxed) % PORTS) as u16;
        let own: u16 = if let Control::Request { port, .. } = self.config.control { port } else { port };
        Flow {
            stack: SocketAddr::new(self.config.address, own),
            peer: SocketAddr::new(self.config.peer_address, port),
        }
    }

    /// Asks the agent for its version, and tries the user's settings.
    fn introduce(&self) -> Result<Identity, Problem> {
        let mut identity = self.identity.clone();
        match (&self.config.control, self.settings.first()) {
            (Control::Request { .. }, Some((key, _))) => {
                return Err(Problem::new(format!("cannot set {key} on a device without an agent")));
            }
            (Control::Request { .. }, None) => {}
            (Control::Agent(program), _) => {
                if let Ok(mut agent) = Conversation::greet(Process::start(program, self.patience)?) {
                    agent.try_settings(self.fresh_flow(), &self.settings)?;
                    identity.complete(agent.greeting);
                }
            }
        }
        Ok(identity)
    }

    async fn attempt(
        &self,
        job: &Job<'_>,
        hosts: Hosts,
        conditions: Conditions,
        watchdog: &Watchdog,
    ) -> Result<Outcome, Ending> {
        if job.case.mtu != 1500 || !job.case.settings.is_empty() {
            return Err(linux_only("its own MTU or kernel settings"));
        }
        if job.case.has_action(|action| matches!(action, Action::Icmp(error) if error.kind == Icmp::TooBig)) {
            return Err(Ending::Unable(
                "the device would keep the smaller MTU for the other cases".to_owned(),
            ));
        }
        if job.case.ipv6.is_some_and(|ipv6| ipv6 != conditions.ipv6) {
            return Err(Ending::Unable("the case is for the other IP version".to_owned()));
        }
        let setting = Setting { offloaded: true, ..job.setting(self.fresh_flow(), self.identity.timing) };
        match &self.config.control {
            Control::Request { server, .. } => {
                Agentless::accepts(job)?;
                let setting = Setting { can_connect: false, server: Some(server), ..setting };
                self.drive(job, setting, Agentless, hosts, conditions, watchdog).await
            }
            Control::Agent(program) => {
                let (program, patience): (Program, Duration) = (program.clone(), self.patience);
                let (case, settings, Setting { flow, seed, .. }) =
                    (job.case.clone(), [job.settings, &self.settings].concat(), setting);
                let agent: Conversation<Process> = blocking(move || {
                    let process = Process::start(&program, patience)
                        .map_err(|cause| Ending::Error(cause.to_string()))?;
                    let mut agent = Conversation::greet(process)?;
                    agent.open(&case, flow, seed, &[], &settings).map(|()| agent)
                })
                .await?;
                let setting = Setting { can_connect: agent.can("connect"), ..setting };
                self.drive(job, setting, Agent::new(agent), hosts, conditions, watchdog).await
            }
        }
    }

    async fn drive(
        &self,
        job: &Job<'_>,
        setting: Setting<'_>,
        mut application: impl Application + Send + 'static,
        (device, peer): Hosts,
        conditions: Conditions,
        watchdog: &Watchdog,
    ) -> Result<Outcome, Ending> {
        let interface: String = self.config.interface.clone();
        let open = move || {
            Port::on_interface(&interface, &filter::for_port(setting.flow.peer.port()))
                .map_err(|error| Ending::Error(error.to_string()))
        };
        let port: AsyncFd<Port> = blocking(open).await?.watched().map_err(socket_failed)?;
        let mut runner = Runner::new(job.case, setting);
        let mut pump = Pump::new(&port, device, peer, watchdog);
        pump.drive(&mut runner, &mut application).await;
        let outcome: Outcome = runner.finish(job.captured.then_some(pump.started), conditions.study);
        realtime::dispose((port.into_inner(), application)).await;
        Ok(outcome)
    }
}

impl Driver for Device {
    fn clock(&self) -> Clock {
        Clock::Real
    }

    fn run(&self, jobs: &[Job], conditions: Conditions, events: &Sender<Event>) -> Result<(), Problem> {
        let neighbour = Neighbour::new(&self.config.interface, self.config.peer_address)?;
        let hosts: Hosts = (neighbour.find(self.config.address)?, neighbour.own);
        let _ = events.send(Event::Ready(self.introduce()?));
        let parallel: usize =
            conditions.parallel.unwrap_or(self.config.connections).min(affordable(FILES_PER_CASE));
        let finished = AtomicBool::new(false);
        std::thread::scope(|scope| {
            scope.spawn(|| neighbour.keep_answering(&finished));
            let attempt = async |job: &Job<'_>, watchdog: &Watchdog| {
                self.attempt(job, hosts, conditions, watchdog).await
            };
            let ran: std::io::Result<()> = realtime::run_all(jobs, parallel, Clock::Real, events, attempt);
            finished.store(true, Ordering::Relaxed);
            ran
        })?;
        Ok(())
    }
}
