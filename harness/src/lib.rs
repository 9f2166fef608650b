//! A conformance suite and packet-injection testbed for TCP loss recovery.
//!
//! [`Tests`] runs the suite on a Rust stack under `cargo test`, and [`main`] is the command.

mod cargo_test;
mod cli;
mod experiment;
mod explore;
mod export;
#[cfg(test)]
mod fuzz;
mod import;
mod run;
mod selfcheck;

pub use cargo_test::Tests;
pub use cli::main;
