//! The order in which the mechanisms hear each event, and the way out for what they send.

mod ack;
mod arrival;
mod departure;
mod loss;
mod timers;

use std::collections::VecDeque;

use rand_pcg::Pcg64Mcg;
use rand_pcg::rand_core::{Rng, SeedableRng};
use rexmit_adapter::{Error, Failure, Setup};

use super::assembly::{self, Recovery};
use crate::catalogue;
use crate::config::Config;
use crate::connection::{Connection, State};
use crate::detectors::Detectors;
use crate::icmp::Icmp;
use crate::input::Input;
use crate::output::Output;
use crate::responses::Response;
use crate::tcb::Tcb;
use crate::timers::loss_probe::LossProbe;
use crate::timers::persist::Persist;
use crate::timers::rfc6298::Timer;

pub(super) struct Endpoint {
    setup: Setup,
    connection: Connection,
    icmp: Icmp,
    input: Input,
    output: Output,
    tcb: Tcb,
    timer: Timer,
    persist: Persist,
    loss_probe: Option<LossProbe>,
    recovery: Recovery,
    detectors: Detectors,
    response: Option<Box<dyn Response>>,
    outbox: VecDeque<Vec<u8>>,
    found_spurious: bool,
}

/// The application's calls.
impl Endpoint {
    pub(super) fn new(setup: &Setup, config: &Config) -> Self {
        let rules = catalogue::rules_with(config.fault);
        let mut random = Pcg64Mcg::seed_from_u64(setup.seed);
        let isn = config.isn.unwrap_or_else(|| random.next_u32());
        Self {
            setup: *setup,
            connection: Connection::new(rules.connection, setup, isn, assembly::receiver(config, &rules)),
            icmp: Icmp::new(rules.icmp),
            input: Input::new(rules.input),
            output: Output::new(rules.output),
            tcb: assembly::tcb(config, &rules),
            timer: assembly::timer(config, &rules),
            persist: Persist::new(rules.persist),
            loss_probe: assembly::loss_probe(config, &rules),
            recovery: assembly::recovery(config, &rules),
            detectors: assembly::detectors(config, &rules, setup.seed, random),
            response: assembly::response(config, &rules),
            outbox: VecDeque::new(),
            found_spurious: false,
        }
    }

    pub(super) fn is_unused(&self) -> bool {
        self.connection.state == State::Closed && self.tcb.max == 0
    }

    /// Builds an unused endpoint anew. The time and what has been written stay.
    pub(super) fn configure(&mut self, config: &Config) {
        let unused = std::mem::replace(self, Self::new(&self.setup, config));
        (self.tcb.clock.now, self.tcb.buffer) = (unused.tcb.clock.now, unused.tcb.buffer);
    }

    pub(super) fn connect(&mut self) {
        self.connection.state = State::SynSent;
        self.send_syn();
    }

    pub(super) fn listen(&mut self) {
        (self.connection.state, self.tcb.handshake.passive) = (State::Listen, true);
    }

    /// How much may be written. `None` once the sending side is closed.
    pub(super) fn room(&self) -> Option<usize> {
        (!self.tcb.buffer.closing).then(|| self.tcb.room())
    }

    pub(super) fn write(&mut self, data: &[u8]) {
        self.tcb.buffer.data.extend(data);
        self.output();
    }

    pub(super) fn read(&mut self, buffer: &mut [u8]) -> Result<usize, Error> {
        self.connection.receiver.read(buffer).map_err(Error::refused)
    }

    pub(super) fn close(&mut self) {
        self.tcb.buffer.closing = true;
        self.output();
    }

    pub(super) fn failure(&self) -> Option<Failure> {
        self.connection.failure
    }

    pub(super) fn found_spurious(&mut self) -> bool {
        std::mem::take(&mut self.found_spurious)
    }
}
