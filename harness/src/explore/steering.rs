//! Chooses the next scenario: a fresh one, or one that goes on from a state which few runs have reached.

use std::collections::BTreeMap;

use rand_pcg::Pcg64Mcg;
use rand_pcg::rand_core::{Rng, SeedableRng};
use rexmit_judge::monitors::State;

use super::scenario::{Scenario, below};

/// Of so many states that are drawn, the rarest is taken.
const CANDIDATES: usize = 6;

pub(super) struct Steering {
    stream: u64,
    /// Whether scenarios must do without long waits.
    brief: bool,
    places: BTreeMap<State, usize>,
    /// For each state, how many runs have reached it, and the shortest scenario that did.
    reached: Vec<(u64, Scenario)>,
}

impl Steering {
    pub(super) fn new(seed: u64, brief: bool) -> Self {
        Self {
            stream: Pcg64Mcg::seed_from_u64(seed).next_u64(),
            brief,
            places: BTreeMap::new(),
            reached: Vec::new(),
        }
    }

    pub(super) fn next(&self, run: u64) -> Scenario {
        let random: &mut Pcg64Mcg = &mut Pcg64Mcg::seed_from_u64(self.stream.wrapping_add(run));
        // Half of the runs stay fresh, so that no kind of scenario dies out.
        let steered: usize = if run % 2 == 1 && !self.reached.is_empty() { CANDIDATES } else { 0 };
        let candidates =
            (0..steered).map(|_| &self.reached[below(random, self.reached.len() as u64) as usize]);
        match candidates.min_by_key(|(visits, _)| *visits) {
            Some((_, scenario)) => scenario.varied(random, self.brief),
            None => Scenario::drawn(random, self.brief),
        }
    }

    pub(super) fn learn(&mut self, scenario: &Scenario, states: &[State]) {
        for state in states {
            let place: usize = *self.places.entry(*state).or_insert(self.reached.len());
            match self.reached.get_mut(place) {
                Some((visits, shortest)) => {
                    *visits += 1;
                    if scenario.size() < shortest.size() {
                        *shortest = scenario.clone();
                    }
                }
                None => self.reached.push((1, scenario.clone())),
            }
        }
    }

    pub(super) fn states(&self) -> usize {
        self.reached.len()
    }
}
