//! Cases in real time, many at once on one thread, timed by the kernel's timestamps.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::io;
use std::sync::mpsc::Sender;
use std::time::{Duration, Instant, SystemTime};

use futures_util::{StreamExt, stream};
use pnet::packet::ethernet::{EtherType, EtherTypes, EthernetPacket, MutableEthernetPacket};
use rexmit_namespaces::{Frame, Plan, Port};
use tokio::io::unix::AsyncFd;
use tokio::runtime::Builder;

use super::Job;
use crate::case::Call;
use crate::runner::{Ending, Outcome, Request, Runner};

/// A late harness is the machine's fault and worth many tries. A stack that does not go along
/// with the scenario will most likely do the same again.
const MOST_ATTEMPTS: u32 = 8;
const MOST_UNDISTURBED_ATTEMPTS: u32 = 2;
const HEARTBEAT: Duration = Duration::from_millis(10);
const STALL: Duration = Duration::from_millis(30);
const CLOCK_STEP: Duration = Duration::from_millis(2);
const ETHERNET_HEADER: usize = 14;

/// The program on top of the stack.
pub(super) trait Application {
    fn call(&mut self, call: Call<u64>) -> Result<(), Ending>;
    /// Carries on with calls that could not finish at once.
    fn resume(&mut self);
    fn tcp_info(&self) -> Result<BTreeMap<String, u64>, Ending>;
}

/// Runs `attempt` for each job, again where the scenario did not happen as written.
pub(super) fn run_all(
    jobs: &[Job],
    parallel: usize,
    done: &Sender<(usize, Outcome)>,
    attempt: impl AsyncFn(&Job, &Watchdog) -> Outcome,
) -> io::Result<()> {
    let watchdog: Watchdog =
        Watchdog { last_beat: Cell::new(Instant::now()), stall_ends: RefCell::default() };
    let mut order: Vec<usize> = (0..jobs.len()).collect();
    order.sort_by_key(|index| !jobs[*index].case.slow);
    let all = stream::iter(order).for_each_concurrent(parallel, async |index| {
        let outcome: Outcome = with_reruns(async || attempt(&jobs[index], &watchdog).await).await;
        // The receiver is gone only when the run has been given up.
        let _ = done.send((index, outcome));
    });
    Builder::new_current_thread().enable_all().build()?.block_on(async {
        tokio::select! {
            () = all => {}
            () = watchdog.keep_beating() => {}
        }
    });
    Ok(())
}

async fn with_reruns(attempt: impl AsyncFn() -> Outcome) -> Outcome {
    let (mut attempts, mut undisturbed): (u32, u32) = (0, 0);
    let mut accusers: Vec<Outcome> = Vec::new();
    loop {
        let outcome: Outcome = attempt().await;
        attempts += 1;
        undisturbed += u32::from(matches!(outcome.ending, Ending::Inconclusive(_)));
        let unsettled: bool = matches!(outcome.ending, Ending::Inconclusive(_) | Ending::Disturbed(_));
        if !unsettled || attempts == MOST_ATTEMPTS || undisturbed == MOST_UNDISTURBED_ATTEMPTS {
            // What broke before a run went astray did break, so a rerun must not acquit it.
            let acquits = |earlier: &Outcome| {
                earlier.broken().any(|old| outcome.broken().all(|new| new.clause != old.clause))
            };
            let kept: Option<Outcome> = accusers.into_iter().find(acquits);
            return Outcome { attempts, ..kept.unwrap_or(outcome) };
        }
        if outcome.broken().next().is_some() {
            accusers.push(outcome);
        }
    }
}

/// Notices when the machine stops running the harness, and so perhaps the stack's timers too.
pub(super) struct Watchdog {
    last_beat: Cell<Instant>,
    stall_ends: RefCell<Vec<Instant>>,
}

impl Watchdog {
    async fn keep_beating(&self) {
        loop {
            tokio::time::sleep(HEARTBEAT).await;
            self.beat();
        }
    }

    fn beat(&self) {
        let now: Instant = Instant::now();
        if now - self.last_beat.replace(now) > STALL {
            self.stall_ends.borrow_mut().push(now);
        }
    }
}

/// One attempt's connection between a runner and the wire.
pub(super) struct Wire<'a> {
    port: &'a AsyncFd<Port>,
    plan: &'a Plan,
    watchdog: &'a Watchdog,
    stalls_seen: usize,
    /// Time 0, on the clock of the kernel's timestamps and on the clock of timers.
    pub started: SystemTime,
    start: Instant,
}

impl<'a> Wire<'a> {
    pub(super) fn new(port: &'a AsyncFd<Port>, plan: &'a Plan, watchdog: &'a Watchdog) -> Self {
        let (start, started) = both_clocks();
        Self { port, plan, watchdog, stalls_seen: watchdog.stall_ends.borrow().len(), started, start }
    }

    /// Drives the runner to its end.
    pub(super) async fn drive(&mut self, runner: &mut Runner<'_>, application: &mut impl Application) {
        while !runner.is_finished() {
            if let Err(ending) = self.turn(runner, application).await {
                runner.end(ending);
            }
        }
    }

    async fn turn(
        &mut self,
        runner: &mut Runner<'_>,
        application: &mut impl Application,
    ) -> Result<(), Ending> {
        // Read the clock first: all that is stamped before `now` is then in the socket.
        let now: Duration = self.start.elapsed();
        let frames: Vec<Frame> = self.receive(runner)?;
        let woke_for_packets: bool = !frames.is_empty();
        self.deliver(frames, runner);
        if woke_for_packets {
            application.resume();
        }
        runner.advance(now);
        match runner.next_request() {
            Some(Request::Inject(packet)) => self.port.get_ref().send(&self.frame(&packet))?,
            Some(Request::TcpInfo) => runner.informed(application.tcp_info()?),
            Some(Request::Call(call)) => {
                let start: Duration = self.start.elapsed();
                application.call(call)?;
                let end: Duration = self.start.elapsed();
                let (before, after) =
                    self.receive(runner)?.into_iter().partition(|frame| self.time_of(frame) < start);
                self.deliver(before, runner);
                runner.called(start, end);
                self.deliver(after, runner);
            }
            None if runner.is_finished() => {}
            None => tokio::select! {
                readable = self.port.readable() => readable?.clear_ready(),
                () = tokio::time::sleep_until((self.start + runner.deadline()).into()) => {}
            },
        }
        Ok(())
    }

    /// All waiting frames, unless something makes their times or their number doubtful.
    fn receive(&mut self, runner: &mut Runner) -> Result<Vec<Frame>, Ending> {
        let port: &Port = self.port.get_ref();
        let frames: Vec<Frame> =
            std::iter::from_fn(|| port.receive().transpose()).collect::<io::Result<_>>()?;
        if frames.is_empty() {
            return Ok(frames);
        }
        if port.dropped()? > 0 {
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

    fn deliver(&self, frames: Vec<Frame>, runner: &mut Runner) {
        for frame in frames {
            let kind: Option<EtherType> =
                EthernetPacket::new(&frame.bytes).map(|header| header.get_ethertype());
            match kind.filter(|kind| *kind == self.ethertype()) {
                Some(_) if frame.outgoing => runner.injected(self.time_of(&frame)),
                Some(_) => runner.transmitted(self.time_of(&frame), frame.bytes[ETHERNET_HEADER..].to_vec()),
                None => {}
            }
        }
    }

    fn time_of(&self, frame: &Frame) -> Duration {
        frame.time.duration_since(self.started).unwrap_or_default()
    }

    fn ethertype(&self) -> EtherType {
        if self.plan.host.ip.is_ipv4() { EtherTypes::Ipv4 } else { EtherTypes::Ipv6 }
    }

    fn frame(&self, packet: &[u8]) -> Vec<u8> {
        let mut frame: Vec<u8> = [&[0; ETHERNET_HEADER], packet].concat();
        let mut header: MutableEthernetPacket =
            MutableEthernetPacket::new(&mut frame).expect("room for the header");
        header.set_destination(self.plan.host.mac.into());
        header.set_source(self.plan.peer.mac.into());
        header.set_ethertype(self.ethertype());
        frame
    }
}

/// Reads both clocks, again if the thread was interrupted in between.
fn both_clocks() -> (Instant, SystemTime) {
    let read = || (Instant::now(), SystemTime::now());
    let mut readings = std::iter::repeat_with(read).take(100);
    readings.find(|(steady, _)| steady.elapsed() < Duration::from_micros(50)).unwrap_or_else(read)
}

impl From<io::Error> for Ending {
    fn from(error: io::Error) -> Self {
        Self::Error(format!("the packet socket failed: {error}"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::runner::Finding;

    fn outcome(ending: Ending, broken: &[&str]) -> Outcome {
        let finding = |clause: &&str| Finding { clause: Some(clause.to_string()), ..Finding::default() };
        Outcome { findings: broken.iter().map(finding).collect(), ..Outcome::without_run(ending) }
    }

    fn settle(attempts: Vec<Outcome>) -> Outcome {
        let attempts = RefCell::new(attempts.into_iter());
        let runtime = Builder::new_current_thread().build().unwrap();
        runtime.block_on(with_reruns(async || attempts.borrow_mut().next().expect("one rerun too many")))
    }

    fn late() -> Ending {
        Ending::Disturbed("late".into())
    }

    #[test]
    fn a_disturbed_run_is_repeated_and_a_failed_one_is_not() {
        let settled = settle(vec![outcome(late(), &[]), outcome(Ending::Completed, &["a"])]);
        assert_eq!((settled.attempts, settled.broken().count()), (2, 1));
    }

    #[test]
    fn a_rerun_never_acquits() {
        let settled = settle(vec![outcome(late(), &["a"]), outcome(Ending::Completed, &[])]);
        assert_eq!(settled.broken().count(), 1);
        let settled = settle(vec![outcome(late(), &["a"]), outcome(Ending::Completed, &["a", "b"])]);
        assert_eq!((settled.broken().count(), settled.ending), (2, Ending::Completed));
    }

    #[test]
    fn reruns_end() {
        assert_eq!(settle(vec![outcome(late(), &[]); 8]).attempts, 8);
        assert_eq!(settle(vec![outcome(Ending::Inconclusive("no".into()), &[]); 2]).attempts, 2);
    }
}
