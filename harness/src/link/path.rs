//! One direction of the link. Each property means what it means to netem.

use std::collections::VecDeque;
use std::time::Duration;

use rand_pcg::Pcg64Mcg;
use rand_pcg::rand_core::Rng;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct PathConfig {
    pub delay: Duration,
    pub jitter: Duration,
    pub loss: f64,
    pub duplicate: f64,
    pub reorder: f64,
    /// Only every so many packets may be reordered; 0 and 1 both allow any.
    pub reorder_every: u32,
    /// In bytes of IP packets a second.
    pub rate: Option<f64>,
    /// The packets that may wait, besides the one being sent.
    pub queue: Option<u32>,
}

#[derive(Debug)]
pub(super) struct Path {
    pub config: PathConfig,
    random: Pcg64Mcg,
    /// When each packet at the bottleneck will have left it.
    departures: VecDeque<Duration>,
    since_reordered: u32,
    held_until: Duration,
    to_hold: Option<u64>,
}

impl Path {
    pub(super) fn new(config: PathConfig, random: Pcg64Mcg) -> Self {
        Self {
            config,
            random,
            departures: VecDeque::new(),
            since_reordered: 0,
            held_until: Duration::ZERO,
            to_hold: None,
        }
    }

    pub(super) fn hiccup(&mut self, until: Duration, packets: Option<u64>) {
        (self.held_until, self.to_hold) = (until, packets);
    }

    /// When a packet that enters now comes out: never, once or twice.
    pub(super) fn arrivals(&mut self, now: Duration, size: usize) -> Vec<Duration> {
        let copies: usize = 1 + usize::from(self.uniform() < self.config.duplicate)
            - usize::from(self.uniform() < self.config.loss);
        (0..copies).filter_map(|_| self.arrival(now, size)).collect()
    }

    fn arrival(&mut self, now: Duration, size: usize) -> Option<Duration> {
        let held: bool = now < self.held_until && self.to_hold != Some(0);
        let departure: Duration = match (held, &mut self.to_hold) {
            // A few held packets step out of line, so they must not block the bottleneck.
            (true, Some(left)) => {
                *left -= 1;
                self.bottleneck(now, now, size)?.max(self.held_until)
            }
            (true, None) => self.bottleneck(now, self.held_until, size)?,
            (false, _) => self.bottleneck(now, now, size)?,
        };
        self.since_reordered = self.since_reordered.saturating_add(1);
        if self.uniform() < self.config.reorder && self.since_reordered >= self.config.reorder_every {
            self.since_reordered = 0;
            return Some(departure);
        }
        let spread: Duration = self.config.jitter.mul_f64(2.0 * self.uniform());
        Some(departure + (self.config.delay + spread).saturating_sub(self.config.jitter))
    }

    /// When a packet that may start at `earliest` has left, or `None` if the queue is full.
    fn bottleneck(&mut self, now: Duration, earliest: Duration, size: usize) -> Option<Duration> {
        let Some(rate) = self.config.rate else { return Some(earliest) };
        while self.departures.front().is_some_and(|departure| *departure <= now) {
            self.departures.pop_front();
        }
        if self.config.queue.is_some_and(|room| self.departures.len() > room as usize) {
            return None;
        }
        let start: Duration = self.departures.back().map_or(earliest, |busy| earliest.max(*busy));
        self.departures.push_back(start + Duration::from_secs_f64(size as f64 / rate));
        self.departures.back().copied()
    }

    /// From 0 up to but not including 1.
    fn uniform(&mut self) -> f64 {
        (self.random.next_u64() >> 11) as f64 / (1u64 << 53) as f64
    }
}
