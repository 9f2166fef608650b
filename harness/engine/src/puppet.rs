//! For tests: a runner with a stack that the test plays by hand, in milliseconds.

use std::time::Duration;

use rexmit_fixtures::{ms, segment};
use rexmit_judge::outcome::Outcome;
use rexmit_language::case::Case;
use rexmit_packets::timing::Timing;
use rexmit_packets::wire::{self, Flow, Segment, TcpOption};

use crate::runner::{Request, Runner, Setting};

/// Close to the wrap, which every test thus crosses.
const ISN: u32 = u32::MAX - 1500;

pub(crate) struct Puppet<'a> {
    pub runner: Runner<'a>,
    /// What reached the stack, with its time. ACK and SACK numbers are relative.
    pub arrived: Vec<(Duration, Segment)>,
    /// How long each request takes to carry out.
    pub lag: Duration,
    pub timestamps: bool,
    now: Duration,
}

impl<'a> Puppet<'a> {
    pub(crate) fn new(case: &'a Case) -> Self {
        let timing = Timing { tick: ms(4), lateness: 0.125, reaction: ms(10) };
        let runner = Runner::new(case, Setting::new(Flow::standard(false), timing, 1));
        Self { runner, arrived: Vec::new(), lag: ms(0), timestamps: false, now: ms(0) }
    }

    /// Has sent a SYN at time 0 that offers SACK.
    pub(crate) fn connecting(case: &'a Case) -> Self {
        let mut puppet = Self::new(case);
        puppet.send(0, "S", 0, 0);
        puppet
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
                    Request::Carry { .. } | Request::Syscall(_) | Request::Host(_) => {
                        unreachable!("the puppet is no Linux")
                    }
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
