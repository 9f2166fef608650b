//! Runs one case without I/O and without a clock.
//!
//! A driver hands the runner packets in the order of their timestamps, tells it how far time has
//! come, and carries out its requests. The runner's own time follows the timestamps, so what it
//! decides does not depend on when the driver woke up.

mod agentless;
mod capture;
mod due;
mod errors;
mod expectation;
mod findings;
mod linux;
mod mark;
mod network;
mod punctuality;
mod script;
mod transfer;
mod watch;

use std::cell::Cell;
use std::collections::{BTreeMap, VecDeque};
use std::time::Duration;

use rexmit_judge::outcome::Ending;
use rexmit_language::case::{
    Call, Case, Direction, Draft, Failure, HostChange, PeerConfig, Returned, SocketOption, Syscall,
};
use rexmit_language::expr::{Env, Value};
use rexmit_packets::habits::Habits;
use rexmit_packets::timing::Timing;
use rexmit_packets::trace::{Field, Side, Trace};
use rexmit_packets::units::{Bytes, Seq, show_time};
use rexmit_packets::wire::{self, DecodeError, Flags, Flow, Icmp, Segment};

pub use self::agentless::Server;
use self::findings::Findings;
use self::network::Network;
use self::punctuality::Punctuality;
use self::script::State;
use crate::peer::Peer;

const MOST_PACKETS: usize = 200_000;
const MOST_STEPS_RUN: u64 = 5_000_000;
const MOST_VISITS: u64 = 1_000_000_000;
const LONGEST_SCENARIO: Duration = Duration::from_secs(2 * 3600);

/// What the driver must do, at once and in order.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Request {
    /// Deliver this IP packet, then call [`Runner::injected`].
    Inject(Vec<u8>),
    /// Make this call, then call [`Runner::called`].
    Call(Call<u64>),
    /// Call [`Runner::informed`] with the stack's own account.
    TcpInfo,
    /// Set this socket option, then call [`Runner::called`].
    SetOption(SocketOption, i32),
    /// Make this call, then call [`Runner::returned`] and [`Runner::called`].
    Syscall(Syscall),
    /// Make this change, then call [`Runner::called`].
    Host(HostChange),
    /// Put something of this size into netem, and call [`Runner::handed_over`]. Each time that it
    /// comes out, call [`Runner::carried`] with its ticket.
    Carry { direction: Direction, ticket: u64, size: usize, due: Duration },
}

/// What a case runs against.
#[derive(Clone, Copy, Debug)]
pub struct Setting<'a> {
    pub flow: Flow,
    pub timing: Timing,
    pub seed: u64,
    /// Whether netem takes the place of the link model.
    pub netem: bool,
    pub can_connect: bool,
    /// Whether the stack is a kernel in the testbed, whose socket and host the driver can reach.
    pub is_linux: bool,
    /// What the driver has set in that kernel, for the capture.
    pub settings: &'a [(String, String)],
    /// Whether waiting costs no real time.
    pub lockstep: bool,
    pub habits: Habits,
    /// Whether a device's offloads stand between the stack and the trace.
    pub offloaded: bool,
    /// What a twin puts in place of the peer's first numbers.
    pub peer_isn: Option<u32>,
    pub peer_first_tsval: Option<u32>,
    /// For a device that takes no application calls.
    pub server: Option<&'a Server>,
}

impl Setting<'_> {
    pub fn new(flow: Flow, timing: Timing, seed: u64) -> Self {
        Self {
            flow,
            timing,
            seed,
            netem: false,
            can_connect: true,
            is_linux: false,
            settings: &[],
            lockstep: false,
            habits: Habits::default(),
            offloaded: false,
            peer_isn: None,
            peer_first_tsval: None,
            server: None,
        }
    }
}

/// An injection that has been requested and not yet seen on the wire.
struct Injection {
    due: Duration,
    content: Injected,
    bytes: Vec<u8>,
    /// Whether the script is waiting for it, and not the automatic receiver.
    scripted: bool,
}

enum Injected {
    Segment(Segment),
    /// With its words in the trace.
    Icmp(Icmp, String),
}

pub struct Runner<'a> {
    case: &'a Case,
    setting: Setting<'a>,
    now: Duration,
    trace: Trace,
    peer: Peer,
    network: Network,
    punctuality: Punctuality,
    /// Of the injections, in seconds. In lockstep none is late, and none is listed.
    delays: Vec<f32>,
    requests: VecDeque<Request>,
    injections: VecDeque<Injection>,

    /// The step that is running, and what it waits for.
    step: usize,
    state: State<'a>,
    steps_run: u64,
    visited: Cell<u64>,
    slots: Vec<Value>,
    written: Bytes,
    /// Where `seg(1)` and `sent` start.
    mark: (Seq, usize),
    /// A packet that carried more than the last `expect` asked for, and where the rest starts.
    leftover: Option<(usize, Seq)>,

    /// In a strict case, the first packet that no `expect` has seen.
    unclaimed: usize,

    /// For each recovery that the stack called spurious, how many packets had passed.
    undos: Vec<usize>,
    watches_errors: bool,
    /// What the application has been told, and when.
    failure: Option<(Duration, Failure)>,
    returned: Option<Returned>,
    findings: Findings,
    ending: Option<Ending>,
}

impl<'a> Runner<'a> {
    pub fn new(case: &'a Case, setting: Setting<'a>) -> Self {
        let Setting { flow, timing, seed, .. } = setting;
        let peer = PeerConfig {
            isn: setting.peer_isn.unwrap_or(case.peer.isn),
            first_tsval: setting.peer_first_tsval.unwrap_or(case.peer.first_tsval),
            ..case.peer
        };
        let mut trace = Trace::new(timing, peer.isn);
        (trace.habits, trace.offloaded) = (setting.habits, setting.offloaded);
        let mut runner = Self {
            case,
            setting,
            now: Duration::ZERO,
            trace,
            peer: Peer::new(peer, flow),
            network: Network::new(case.link.unwrap_or_default(), seed),
            punctuality: Punctuality::new(case.slack),
            delays: Vec::new(),
            requests: VecDeque::new(),
            injections: VecDeque::new(),
            step: 0,
            state: State::Ready,
            steps_run: 0,
            visited: Cell::new(0),
            slots: vec![Value::Scalar(0.0); case.slots],
            written: Bytes(0),
            mark: (Seq(1), 0),
            leftover: None,
            unclaimed: 0,
            undos: Vec::new(),
            watches_errors: case.watches_errors(),
            failure: None,
            returned: None,
            findings: Findings::default(),
            ending: None,
        };
        runner.run_script();
        runner
    }

    pub fn is_finished(&self) -> bool {
        self.ending.is_some()
    }

    /// What has passed, and until when.
    pub fn trace(&self) -> (&Trace, Duration) {
        (&self.trace, self.now)
    }

    /// Notes a packet that the driver has added, and that the case does not see.
    pub fn remark(&mut self, time: Duration, text: String) {
        self.trace.record_aside(time, text);
    }

    pub fn next_request(&mut self) -> Option<Request> {
        self.requests.pop_front().filter(|_| !self.is_finished())
    }

    /// When to call [`Self::advance`] if no packet comes first.
    pub fn deadline(&self) -> Duration {
        let deadlines = [self.network.deadline(), self.state.deadline()];
        deadlines.into_iter().flatten().fold(LONGEST_SCENARIO, Duration::min)
    }

    /// Says that every packet up to and including `now` has been handed over.
    pub fn advance(&mut self, now: Duration) {
        self.catch_up(|deadline| deadline <= now);
    }

    /// A packet that the stack sent at `time`. Those of other connections are ignored.
    pub fn transmitted(&mut self, time: Duration, bytes: Vec<u8>) {
        let segment: Result<Segment, DecodeError> = wire::decode(&bytes);
        let ours = match &segment {
            Ok(segment) => {
                (segment.source, segment.destination) == (self.setting.flow.stack, self.setting.flow.peer)
            }
            Err(cause) => *cause != DecodeError::NotTcp,
        };
        if !ours || !self.arrive_at(time) {
            return;
        }
        match segment {
            Err(cause) => self.trace.record_malformed(self.now, format!("malformed packet: {cause}"), bytes),
            Ok(segment) => {
                let index: usize = self.trace.record(self.now, Side::Stack, segment, bytes, self.step);
                let overdue: Option<Duration> = self.injections.front().map(|injection| injection.due);
                if let Err(reason) = self.punctuality.transmitted(&self.trace.packets[index], overdue) {
                    // The monitors must not judge a timer that the machine held up.
                    self.trace.packets[index].starts_burst = false;
                    return self.end(Ending::Disturbed(reason));
                }
                if let Err(ending) = self.screen_server(index) {
                    return self.end(ending);
                }
                self.forward(index);
                self.observe(index);
            }
        }
    }

    /// The oldest requested injection reached the wire at `time`.
    pub fn injected(&mut self, time: Duration) {
        if !self.arrive_at(time) {
            return;
        }
        let Some(Injection { due, content, bytes, scripted }) = self.injections.pop_front() else { return };
        let index: Option<usize> = match content {
            Injected::Segment(segment) => {
                Some(self.trace.record(self.now, Side::Peer, segment, bytes, self.step))
            }
            Injected::Icmp(kind, text) => {
                self.trace.record_icmp(self.now, kind, text, bytes);
                None
            }
        };
        let delay: Duration = self.now.saturating_sub(due);
        self.delays.extend((!delay.is_zero()).then_some(delay.as_secs_f32()));
        match self.punctuality.acted(delay, scripted) {
            Err(reason) => self.end(Ending::Disturbed(reason)),
            Ok(()) if scripted => self.acted(Value::Packets(Vec::from_iter(index))),
            Ok(()) => index.into_iter().for_each(|index| self.observe(index)),
        }
    }

    /// The requested call was made between `start` and `end`.
    pub fn called(&mut self, start: Duration, end: Duration) {
        if self.arrive_at(start)
            && let State::Acting { due, call: Some(call) } = &mut self.state
        {
            let due: Duration = *due;
            self.trace.record_call(self.now, end, std::mem::take(call));
            match self.punctuality.acted(end.saturating_sub(due), true) {
                Err(reason) => self.end(Ending::Disturbed(reason)),
                Ok(()) => {
                    self.judge_result();
                    self.acted(Value::from(end));
                }
            }
        }
    }

    /// The stack's own account was read at `time`.
    pub fn informed(&mut self, info: BTreeMap<String, u64>, time: Duration) {
        match self.punctuality.acted(time.saturating_sub(self.now), true) {
            Err(reason) => self.end(Ending::Disturbed(reason)),
            Ok(()) => self.acted(Value::TcpInfo(info)),
        }
    }

    /// The machine did not run the harness for a long while, until `time`.
    pub fn stalled_until(&mut self, time: Duration) {
        self.punctuality.stalled_until(time);
    }

    /// Ends the run, unless it has ended already.
    pub fn end(&mut self, ending: Ending) {
        self.ending.get_or_insert(ending);
    }

    /// A reset for the driver to send when the run has ended. It is no part of the trace.
    pub fn farewell(&mut self) -> Option<Vec<u8>> {
        self.trace.stack_syn()?;
        // The stack may have joined data that came out of order, and takes only an exact reset.
        let own = self.trace.packets.iter().filter(|packet| packet.from == Side::Stack);
        let seq: Seq = own.filter_map(|packet| packet.ack).fold(self.trace.peer_nxt, Seq::max);
        let numbers = vec![(Field::Seq, Some(seq.0))];
        let reset = Draft { flags: Some(Flags::RST | Flags::ACK), numbers, ..Draft::default() };
        self.build(&reset, &[]).ok().map(|(_, bytes)| bytes)
    }

    /// Does what was due before `time`, and returns whether the run goes on.
    fn arrive_at(&mut self, time: Duration) -> bool {
        self.catch_up(|deadline| deadline < time);
        if let Some(ending) = self.past_a_limit() {
            self.end(ending);
        }
        if !self.is_finished() {
            self.now = self.now.max(time);
        }
        !self.is_finished()
    }

    fn past_a_limit(&self) -> Option<Ending> {
        let limit: String = if self.trace.packets.len() + self.trace.remarks.len() >= MOST_PACKETS {
            format!("{MOST_PACKETS} packets")
        } else if self.steps_run > MOST_STEPS_RUN {
            format!("{MOST_STEPS_RUN} steps; does a loop never end?")
        } else if self.visited.get() > MOST_VISITS {
            format!("{MOST_VISITS} packets looked at by expressions; `mark` shortens `sent` and `arrived`")
        } else {
            return None;
        };
        Some(Ending::Error(format!("the case passed its limit of {limit}")))
    }

    fn catch_up(&mut self, is_due: impl Fn(Duration) -> bool) {
        while !self.is_finished() && is_due(self.deadline()) {
            let deadline: Duration = self.deadline();
            self.now = self.now.max(deadline);
            if self.network.deadline() == Some(deadline) {
                self.run_network();
            } else if self.state.deadline() == Some(deadline) {
                self.expire();
            } else {
                self.end(Ending::Error(format!(
                    "the case passed its limit of {}",
                    show_time(LONGEST_SCENARIO)
                )));
            }
        }
    }

    fn request_injection(&mut self, segment: Segment, bytes: Vec<u8>, scripted: bool) {
        self.request(Injected::Segment(segment), bytes, scripted);
    }

    fn request(&mut self, content: Injected, bytes: Vec<u8>, scripted: bool) {
        self.requests.push_back(Request::Inject(bytes.clone()));
        self.injections.push_back(Injection { due: self.now, content, bytes, scripted });
    }

    fn env(&self) -> Env<'_> {
        Env {
            trace: &self.trace,
            slots: &self.slots,
            now: self.now,
            mss: self.trace.mss(Bytes(self.case.peer.mss.unwrap_or(536).into())),
            written: self.written,
            can_connect: self.setting.can_connect,
            lockstep: self.setting.lockstep,
            marked_seq: self.mark.0,
            marked_packet: self.mark.1,
            visited: &self.visited,
        }
    }
}

#[cfg(test)]
mod monitored;
#[cfg(test)]
mod tests;
