//! netem's parameters, and their form in a netlink message (linux/pkt_sched.h).

use std::time::Duration;

const TCA_NETEM_REORDER: u16 = 3;
const TCA_NETEM_RATE: u16 = 6;
const TCA_NETEM_LATENCY64: u16 = 10;
const TCA_NETEM_JITTER64: u16 = 11;
const TCA_NETEM_PRNG_SEED: u16 = 14;
/// netem's limit counts the packets that are being delayed, so it is set out of reach.
const LIMIT: u32 = 1_000_000;

/// What netem does to one direction. Shares are from 0 to 1.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Netem {
    pub delay: Duration,
    pub jitter: Duration,
    pub loss: f64,
    pub duplicate: f64,
    /// The share of packets that skip the delay.
    pub reorder: f64,
    /// Only every so many packets may skip it.
    pub gap: u32,
    /// In bytes of frames a second; 0 for no limit.
    pub rate: u32,
    /// Kernels before 6.6 ignore it.
    pub seed: u64,
}

impl Netem {
    /// A `tc_netem_qopt`, followed by attributes.
    pub(crate) fn options(&self) -> Vec<u8> {
        let words = |words: &[u32]| words.iter().flat_map(|word| word.to_ne_bytes()).collect::<Vec<u8>>();
        let share = |share: f64| (share * f64::from(u32::MAX)) as u32;
        let nanos = |time: Duration| (time.as_nanos() as u64).to_ne_bytes().to_vec();
        let gap: u32 = if self.reorder > 0.0 { self.gap.max(1) } else { 0 };
        let mut options: Vec<u8> = words(&[0, LIMIT, share(self.loss), gap, share(self.duplicate), 0]);
        for (kind, value) in [
            (TCA_NETEM_REORDER, words(&[share(self.reorder), 0])),
            (TCA_NETEM_RATE, words(&[self.rate, 0, 0, 0])),
            (TCA_NETEM_LATENCY64, nanos(self.delay)),
            (TCA_NETEM_JITTER64, nanos(self.jitter)),
            (TCA_NETEM_PRNG_SEED, self.seed.to_ne_bytes().to_vec()),
        ] {
            options.extend([4 + value.len() as u16, kind].iter().flat_map(|half| half.to_ne_bytes()));
            options.extend(value);
        }
        options
    }
}
