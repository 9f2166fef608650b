//! The sender's state, and its face toward the adapter.

use std::collections::VecDeque;
use std::time::Duration;

use rand_pcg::Pcg64Mcg;
use rand_pcg::rand_core::SeedableRng;
use rexmit_adapter::{Error, Setup, Stack};

use crate::config::Config;
use crate::connection::{Connection, State};
use crate::detectors::Detectors;
use crate::mechanism::Mechanism;
use crate::packet::Segment;
use crate::recovery::Recovery;
use crate::responses::Responses;
use crate::scoreboard::Scoreboard;
use crate::timers::Timers;

const SEND_BUFFER: usize = 1 << 20;

/// One connection of the reference sender. Its options are those of [`Config`].
pub struct Sender {
    pub(crate) setup: Setup,
    pub(crate) config: Config,
    pub(crate) now: Duration,
    pub(crate) random: Pcg64Mcg,
    pub(crate) outbox: VecDeque<Vec<u8>>,
    pub(crate) connection: Connection,

    /// SND.UNA, SND.NXT and SND.MAX. After a timeout `nxt` goes back, and `max` does not.
    pub(crate) una: u64,
    pub(crate) nxt: u64,
    pub(crate) max: u64,
    /// The data from `una` on, and whether a FIN follows it.
    pub(crate) queue: VecDeque<u8>,
    pub(crate) closing: bool,
    /// Where the FIN is, once it has been sent.
    pub(crate) fin: Option<u64>,
    pub(crate) board: Scoreboard,
    pub(crate) transmissions: u64,

    pub(crate) mss: u64,
    pub(crate) rwnd: u64,
    pub(crate) cwnd: u64,
    pub(crate) ssthresh: u64,

    pub(crate) timers: Timers,
    pub(crate) recovery: Recovery,
    pub(crate) detectors: Detectors,
    pub(crate) responses: Responses,
}

impl Sender {
    pub(crate) fn has(&self, mechanism: Mechanism) -> bool {
        self.config.mechanisms.has(mechanism)
    }

    /// Whether this fault is planted.
    pub(crate) fn faulty(&self, name: &str) -> bool {
        self.config.fault == Some(name)
    }

    /// FlightSize.
    pub(crate) fn flight(&self) -> u64 {
        self.max - self.una
    }

    /// RFC 5681, equation 4.
    pub(crate) fn half(&self, flight: u64) -> u64 {
        (flight / 2).max(2 * self.mss)
    }

    pub(crate) fn initial_window(&self) -> u64 {
        if self.faulty("initial-window-not-applied") {
            u16::MAX.into()
        } else {
            self.config.initial_window * self.mss
        }
    }
}

impl Stack for Sender {
    fn open(setup: &Setup) -> Result<Self, Error> {
        Ok(Self {
            setup: *setup,
            config: Config::default(),
            now: Duration::ZERO,
            random: Pcg64Mcg::seed_from_u64(setup.seed),
            outbox: VecDeque::new(),
            connection: Connection::default(),
            una: 0,
            nxt: 0,
            max: 0,
            queue: VecDeque::new(),
            closing: false,
            fin: None,
            board: Scoreboard::default(),
            transmissions: 0,
            mss: 536,
            rwnd: 0,
            cwnd: 0,
            ssthresh: 0,
            timers: Timers::default(),
            recovery: Recovery::default(),
            detectors: Detectors::default(),
            responses: Responses::default(),
        })
    }

    fn receive(&mut self, packet: &[u8]) {
        if let Some(segment) = Segment::parse(packet, self.setup.remote, self.setup.local) {
            self.on_segment(&segment);
        }
    }

    fn transmit(&mut self) -> Option<Vec<u8>> {
        self.outbox.pop_front()
    }

    fn advance(&mut self, now: Duration) {
        self.now = now;
        self.run_timers();
    }

    fn deadline(&mut self) -> Option<Duration> {
        self.timers.deadline().filter(|_| self.connection.state != State::Closed)
    }

    fn connect(&mut self) -> Result<(), Error> {
        self.leave_closed(State::SynSent)?;
        self.send_syn();
        Ok(())
    }

    fn listen(&mut self) -> Result<(), Error> {
        self.leave_closed(State::Listen)
    }

    fn write(&mut self, data: &[u8]) -> Result<usize, Error> {
        if self.closing {
            return Err(Error::refused("the sending side is closed"));
        }
        let size: usize = data.len().min(SEND_BUFFER - self.queue.len());
        self.queue.extend(&data[..size]);
        self.output();
        Ok(size)
    }

    fn read(&mut self, buffer: &mut [u8]) -> Result<usize, Error> {
        std::io::Read::read(&mut self.connection.received, buffer).map_err(Error::refused)
    }

    fn close(&mut self) -> Result<(), Error> {
        self.closing = true;
        self.output();
        Ok(())
    }

    fn found_spurious(&mut self) -> bool {
        std::mem::take(&mut self.detectors.found_spurious)
    }

    fn set(&mut self, key: &str, value: &str) -> Result<(), Error> {
        self.config.set(key, value).map_err(Error::Refused)
    }
}
