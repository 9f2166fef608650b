//! A conformance suite and packet-injection testbed for TCP loss recovery.
//!
//! [`Tests`] runs the suite on a Rust stack under `cargo test`, and [`main`] is the command.
//!
//! Data goes one way: a case file is checked (`case`), run against a stack (`runner`, `drivers`),
//! and leaves a trace (`trace`), which steps and monitors read and `judge` turns into verdicts.

mod analysis;
mod analyze;
mod baseline;
#[cfg(test)]
mod bench;
mod capture;
mod case;
mod claims_file;
mod cli;
mod drivers;
mod experiment;
mod explore;
mod expr;
#[cfg(test)]
mod fuzz;
mod import;
mod input;
mod interrupt;
mod judge;
mod link;
mod monitors;
mod peer;
mod runner;
mod selection;
mod selfcheck;
mod session;
mod specs;
mod stack_file;
mod staging;
mod suite;
mod testing;
mod timing;
mod trace;
mod units;
mod wire;

pub use cli::main;
pub use testing::Tests;
