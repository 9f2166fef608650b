//! For tests: a runner with a stack that the test plays by hand, in milliseconds.

use std::time::Duration;

use crate::case::{self, Case};
use crate::input::{Document, Problem};
use crate::runner::{Outcome, Request, Runner, Setting};
use crate::suite::Suite;
use crate::timing::Timing;
use crate::wire::{self, Flags, Flow, Segment, TcpOption};

/// Close to the wrap, which every test thus crosses.
const ISN: u32 = u32::MAX - 1500;

pub(crate) fn ms(count: u64) -> Duration {
    Duration::from_millis(count)
}

/// Loads a case from the text that follows its format and title.
pub(crate) fn load(body: &str) -> Result<Vec<Case>, Problem> {
    thread_local!(static SUITE: Suite = Suite::embedded().unwrap());
    let document = Document::new("t.yaml", &format!("format: 1\ntitle: t\n{body}"));
    SUITE.with(|suite| case::load(&document, "t", &suite.library))
}

pub(crate) fn case(body: &str) -> Case {
    load(body).unwrap_or_else(|problem| panic!("{problem}")).remove(0)
}

pub(crate) struct Bench<'a> {
    pub runner: Runner<'a>,
    /// What reached the stack, with its time. ACK and SACK numbers are relative.
    pub arrived: Vec<(Duration, Segment)>,
    /// How long each request takes to carry out.
    pub lag: Duration,
    pub timestamps: bool,
    now: Duration,
}

impl<'a> Bench<'a> {
    pub(crate) fn new(case: &'a Case) -> Self {
        let timing = Timing { tick: ms(4), lateness: 0.125, reaction: ms(10) };
        let runner = Runner::new(case, Setting::new(Flow::standard(false), timing, 1));
        Self { runner, arrived: Vec::new(), lag: ms(0), timestamps: false, now: ms(0) }
    }

    /// Has sent a SYN at time 0 that offers SACK.
    pub(crate) fn connecting(case: &'a Case) -> Self {
        let mut bench = Self::new(case);
        bench.send(0, "S", 0, 0);
        bench
    }

    pub(crate) fn until(&mut self, time: u64) -> &mut Self {
        loop {
            while let Some(request) = self.runner.next_request() {
                self.now += self.lag;
                match request {
                    Request::Inject(bytes) => {
                        self.arrived.push((self.now, relative(wire::decode(&bytes).unwrap())));
                        self.runner.injected(self.now);
                    }
                    Request::Carry { .. } => unreachable!("the bench has no netem"),
                    Request::Call(_) | Request::SetOption(..) => self.runner.called(self.now, self.now),
                    Request::TcpInfo => self.runner.informed([("rto".to_owned(), 204_000)].into(), self.now),
                }
            }
            if self.runner.is_finished() || self.runner.deadline() >= ms(time) {
                self.now = self.now.max(ms(time));
                return self;
            }
            self.now = self.now.max(self.runner.deadline());
            self.runner.advance(self.now);
        }
    }

    pub(crate) fn send(&mut self, time: u64, flags: &str, seq: u32, len: usize) -> &mut Self {
        let mut segment = segment(false, flags, ISN.wrapping_add(seq), len);
        segment.options.extend(self.timestamps.then_some(TcpOption::Timestamps(time as u32 + 1, 0)));
        self.until(time).runner.transmitted(ms(time), wire::encode(&segment, &[]).unwrap());
        self
    }

    /// Sends full segments of 1000 bytes, by their numbers from 1.
    pub(crate) fn data(&mut self, time: u64, segments: &[u32]) -> &mut Self {
        for number in segments {
            self.send(time, "A", 1 + (number - 1) * 1000, 1000);
        }
        self
    }

    pub(crate) fn finish(mut self) -> Outcome {
        self.until(10_000_000);
        self.runner.finish(None, None)
    }
}

/// A segment of the stack. A SYN offers SACK.
pub(crate) fn segment(ipv6: bool, flags: &str, seq: u32, len: usize) -> Segment {
    let (flow, flags) = (Flow::standard(ipv6), Flags::from_letters(flags).unwrap());
    Segment {
        source: flow.stack,
        destination: flow.peer,
        id: 0,
        ttl: 64,
        dscp: 0,
        ecn: 0,
        seq,
        ack: 1_000_001,
        flags,
        window: 5000,
        urgent: 0,
        options: if flags.contains(Flags::SYN) {
            vec![TcpOption::Mss(1460), TcpOption::SackOk]
        } else {
            vec![]
        },
        len,
        bad_checksum: false,
    }
}

fn relative(mut segment: Segment) -> Segment {
    segment.ack = segment.ack.wrapping_sub(ISN);
    for option in &mut segment.options {
        if let TcpOption::Sack(blocks) = option {
            blocks
                .iter_mut()
                .for_each(|block| *block = (block.0.wrapping_sub(ISN), block.1.wrapping_sub(ISN)));
        }
    }
    segment
}

pub(crate) fn seeded() -> proptest::test_runner::Config {
    let tries: Option<u32> = std::env::var("REXMIT_FUZZ").ok().and_then(|tries| tries.parse().ok());
    let rng_seed = proptest::test_runner::RngSeed::Fixed(tries.unwrap_or(6298).into());
    let cases: u32 = tries.unwrap_or(300);
    proptest::test_runner::Config { cases, failure_persistence: None, rng_seed, ..Default::default() }
}
