//! When the sender acts without an ACK.

pub(crate) mod eifel_timer;
pub(crate) mod loss_probe;
pub(crate) mod persist;
pub(crate) mod profile_3g;
pub(crate) mod rfc6298;
pub(crate) mod rto_restart;

use std::time::Duration;

use crate::tcb::{Estimate, Tcb};
use crate::text::Plain;

/// What an ACK of new data restarts the timer with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Restart {
    Whole,
    /// The RTO less the oldest segment's age.
    ByAge,
    /// That, only with few segments left.
    Rfc7765,
}

/// A way from samples of the RTT to an RTO.
pub(crate) trait Estimator: Plain {
    /// The new estimate, and its RTO before the timer rounds and caps it.
    fn on_sample(&mut self, tcb: &Tcb, earlier: Option<Estimate>, sample: Duration) -> (Estimate, Duration);

    /// Whether one sample in a round trip is too few for it.
    fn needs_every_sample(&self, _tcb: &Tcb) -> bool {
        false
    }

    fn restart(&self) -> Restart {
        Restart::Whole
    }

    /// A loss recovery begins, which ends a cycle of congestion avoidance.
    fn on_cycle_end(&mut self, _tcb: &Tcb) {}

    fn on_spurious_timeout(&mut self) {}
}
