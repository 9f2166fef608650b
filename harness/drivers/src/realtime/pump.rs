//! One attempt's connection between a runner and a packet socket, timed by the kernel's timestamps.

use std::collections::VecDeque;
use std::io;
use std::time::{Duration, Instant, SystemTime};

use pnet::packet::ethernet::{EtherType, EtherTypes};
use rexmit_engine::{Request, Runner};
use rexmit_judge::outcome::Ending;
use rexmit_language::case::HostChange;
use rexmit_namespaces::{Adjustment, Alarm, Frame, Host, Lane, Port};
use rexmit_packets::wire::{self, ethernet};
use tokio::io::unix::AsyncFd;

use super::{Application, Watchdog};

const CLOCK_STEP: Duration = Duration::from_millis(2);
/// An error makes no packet, so the application is asked this often, or after a hundredth of the time so far.
const ERROR_POLL: Duration = Duration::from_millis(10);
/// IEEE's type for local experiments. Such a frame carries a ticket through netem.
const TICKET: EtherType = EtherType(0x88b5);

pub(crate) struct Pump<'a> {
    port: &'a AsyncFd<Port>,
    stack: Host,
    peer: Host,
    watchdog: &'a Watchdog,
    stalls_seen: usize,
    /// Injections that have not come back with their time. Other cases may share the interface.
    unseen: VecDeque<Vec<u8>>,
    /// As the case has it, where the stack takes joined segments.
    pub offload: Option<u16>,
    /// Time 0, on the clock of the kernel's timestamps and on the clock of timers.
    pub started: SystemTime,
    start: Instant,
}

impl<'a> Pump<'a> {
    pub(crate) fn new(port: &'a AsyncFd<Port>, stack: Host, peer: Host, watchdog: &'a Watchdog) -> Self {
        let (start, started) = both_clocks();
        let stalls_seen = watchdog.stall_ends.borrow().len();
        Self {
            port,
            stack,
            peer,
            watchdog,
            stalls_seen,
            unseen: VecDeque::new(),
            offload: None,
            started,
            start,
        }
    }

    /// Drives the runner to its end, and then resets the connection.
    pub(crate) async fn drive(&mut self, runner: &mut Runner<'_>, application: &mut impl Application) {
        if let Err(ending) = self.run(runner, application).await {
            runner.end(ending);
        }
        if let Err(ending) = application.vouch().await {
            runner.void(ending);
        }
        // This only spares a device from retransmitting into later cases.
        let _ = runner.farewell().map(|reset| self.inject(&reset));
    }

    async fn run(
        &mut self,
        runner: &mut Runner<'_>,
        application: &mut impl Application,
    ) -> Result<(), Ending> {
        let alarm = Alarm::new().map_err(socket_failed)?;
        while !runner.is_finished() {
            self.turn(&alarm, runner, application).await?;
        }
        Ok(())
    }

    async fn turn(
        &mut self,
        alarm: &Alarm,
        runner: &mut Runner<'_>,
        application: &mut impl Application,
    ) -> Result<(), Ending> {
        // Read the clock first: all that is stamped before `now` is then in the socket.
        let now: Duration = self.start.elapsed();
        let frames: Vec<Frame> = self.receive(runner)?;
        if !frames.is_empty() {
            self.deliver(frames, runner);
            application.resume().await?;
        }
        let mut wake = Duration::MAX;
        if runner.asks_for_errors() {
            application.failure().await?.into_iter().for_each(|failure| runner.failed(now, failure));
            wake = now + (now / 100).max(ERROR_POLL);
        }
        runner.advance(now);
        match runner.next_request() {
            Some(Request::Inject(packet)) => {
                self.inject(&packet).map_err(socket_failed)?;
                // The kernel answers within the call, so a slow one may have held up the answer.
                runner.handed_over(self.start.elapsed() - now);
            }
            Some(Request::Carry { direction, ticket, size, due }) => {
                let mut frame: Vec<u8> =
                    ethernet::frame(self.peer.mac, self.stack.mac, TICKET, &ticket.to_le_bytes());
                frame.resize(size.max(frame.len()), 0);
                self.port.get_ref().send(Lane::Netem(direction as usize), &frame).map_err(socket_failed)?;
                runner.handed_over(self.start.elapsed().saturating_sub(due));
            }
            Some(Request::TcpInfo) => runner.informed(application.tcp_info()?, self.start.elapsed()),
            Some(Request::SetOption(option, value)) => {
                let start: Duration = self.start.elapsed();
                application.set_option(option, value)?;
                self.report_call(start, runner)?;
            }
            Some(Request::Syscall(call)) => {
                let start: Duration = self.start.elapsed();
                runner.returned(application.syscall(call)?);
                self.report_call(start, runner)?;
            }
            Some(Request::Host(change)) => {
                let start: Duration = self.start.elapsed();
                let adjustment: Adjustment = match change {
                    HostChange::Setting(key, value) => Adjustment::Setting(key, value),
                    HostChange::Queue(kind, limit) => Adjustment::Queue(kind, limit),
                    HostChange::Route(metrics) => Adjustment::Route(metrics),
                };
                self.port.get_ref().adjust(&adjustment).map_err(|error| Ending::Unable(error.to_string()))?;
                self.report_call(start, runner)?;
            }
            Some(Request::Call(call)) => {
                let start: Duration = self.start.elapsed();
                application.call(call).await?;
                self.report_call(start, runner)?;
            }
            None if runner.is_finished() => {}
            None => tokio::select! {
                readable = self.port.readable() => readable.map_err(socket_failed)?.clear_ready(),
                rung = alarm.wait_until(self.start + runner.deadline().min(wake)) => rung.map_err(socket_failed)?,
            },
        }
        Ok(())
    }

    /// Puts the call that has just returned in its place among the packets.
    fn report_call(&mut self, start: Duration, runner: &mut Runner) -> Result<(), Ending> {
        let end: Duration = self.start.elapsed();
        let (before, after) =
            self.receive(runner)?.into_iter().partition(|frame| self.time_of(frame) < start);
        self.deliver(before, runner);
        runner.called(start, end);
        self.deliver(after, runner);
        Ok(())
    }

    fn inject(&mut self, packet: &[u8]) -> io::Result<()> {
        let frame: Vec<u8> = ethernet::frame(self.peer.mac, self.stack.mac, self.ethertype(), packet);
        let joined = self.offload.and_then(|size| Some((wire::decode(packet).ok()?.len, size)));
        match joined.filter(|(len, size)| *len > (*size).into()) {
            Some((len, size)) => self.port.get_ref().send_joined(&frame, len, size)?,
            None => self.port.get_ref().send(Lane::Host, &frame)?,
        }
        self.unseen.push_back(frame);
        Ok(())
    }

    /// All waiting frames, unless something makes their times or their number doubtful.
    fn receive(&mut self, runner: &mut Runner) -> Result<Vec<Frame>, Ending> {
        let port: &Port = self.port.get_ref();
        let frames: Vec<Frame> = std::iter::from_fn(|| port.receive().transpose())
            .collect::<io::Result<_>>()
            .map_err(socket_failed)?;
        if frames.is_empty() {
            return Ok(frames);
        }
        if port.dropped().map_err(socket_failed)? > 0 {
            return Err(Ending::Disturbed("the packet socket overflowed".to_owned()));
        }
        let (steady, wall) = both_clocks();
        if wall.duration_since(self.started).unwrap_or_default().abs_diff(steady - self.start) > CLOCK_STEP {
            return Err(Ending::Disturbed("the system's clock was set during the case".to_owned()));
        }
        self.watchdog.beat();
        for end in &self.watchdog.stall_ends.borrow()[self.stalls_seen..] {
            runner.stalled_until(end.saturating_duration_since(self.start));
            self.stalls_seen += 1;
        }
        Ok(frames)
    }

    fn deliver(&mut self, frames: Vec<Frame>, runner: &mut Runner) {
        for frame in frames {
            let time: Duration = self.time_of(&frame);
            let Some((source, kind, payload)) = ethernet::parts(&frame.bytes) else { continue };
            match (frame.lane, frame.outgoing, payload.first_chunk()) {
                (Lane::Host, true, _) if self.unseen.front() == Some(&frame.bytes) => {
                    self.unseen.pop_front();
                    runner.injected(time);
                }
                (Lane::Host, false, _) if (source, kind) == (self.stack.mac, self.ethertype()) => {
                    runner.transmitted(time, payload.to_vec())
                }
                (Lane::Netem(_), false, Some(ticket)) if kind == TICKET => {
                    runner.carried(time, u64::from_le_bytes(*ticket))
                }
                _ => {}
            }
        }
    }

    fn time_of(&self, frame: &Frame) -> Duration {
        frame.time.duration_since(self.started).unwrap_or_default()
    }

    fn ethertype(&self) -> EtherType {
        if self.stack.ip.is_ipv4() { EtherTypes::Ipv4 } else { EtherTypes::Ipv6 }
    }
}

/// Reads both clocks, again if the thread was interrupted in between.
fn both_clocks() -> (Instant, SystemTime) {
    let read = || (Instant::now(), SystemTime::now());
    let mut readings = std::iter::repeat_with(read).take(100);
    readings.find(|(steady, _)| steady.elapsed() < Duration::from_micros(50)).unwrap_or_else(read)
}

pub(crate) fn socket_failed(error: io::Error) -> Ending {
    Ending::Error(format!("the packet socket failed: {error}"))
}
