//! The judge: what a trace proves, the verdicts that follow, and how they differ from a baseline.
//! It cannot reach a stack, the reference sender included.
//!
//! It is a layer of the `rexmit` crate, and no stable API.

pub mod baseline;
pub mod metrics;
pub mod monitors;
pub mod outcome;
pub mod twins;
pub mod verdicts;
