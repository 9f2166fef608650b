//! Rules that hold at every moment, judged on every trace.
//!
//! A monitor knows nothing of the scenario, so it allows for every legal way to sample the RTT
//! and to restart the timer. The cases, which do know, have the tight bounds.

mod backoff;
mod breach;
mod early;
mod liveness;
mod loss_window;

use std::time::Duration;

pub(crate) use self::breach::Breach;
use crate::expr::Explanation;
use crate::trace::Trace;

/// RFC 6298, 2.5: the least that a cap on the RTO may be.
const LEAST_CAP: Duration = Duration::from_secs(60);

/// For each clause that the trace says something about: its first breach, or else its last success.
#[derive(Debug, Default)]
struct Judgements(Vec<(&'static str, Explanation)>);

impl Judgements {
    fn add(&mut self, clause: &'static str, explanation: Explanation) {
        match self.0.iter_mut().find(|(known, _)| *known == clause) {
            Some((_, earlier)) if earlier.held => *earlier = explanation,
            Some(_) => {}
            None => self.0.push((clause, explanation)),
        }
    }
}

/// Judges a trace that was watched until `end`.
pub(crate) fn judge(trace: &Trace, end: Duration) -> Vec<(&'static str, Explanation)> {
    let mut judgements: Judgements = Judgements::default();
    early::judge(trace, &mut judgements);
    backoff::judge(trace, &mut judgements);
    liveness::judge(trace, end, &mut judgements);
    loss_window::judge(trace, &mut judgements);
    judgements.0
}

/// The clauses that monitors report under.
pub(crate) const CLAUSES: [&str; 6] = [
    early::CLAUSE,
    backoff::DOUBLING,
    backoff::CAP,
    liveness::STARTED,
    liveness::RESTARTED,
    loss_window::CLAUSE,
];

#[cfg(test)]
mod tests;
