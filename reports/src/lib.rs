//! The results of a rexmit run, and their renderings.
//!
//! This crate knows nothing of how a case runs. [`Report`] is the content of `report.json`.

mod files;
mod junit;
mod model;
mod summary;
pub mod terminal;
mod text;
mod verdict;

pub use files::write_atomically;
pub use model::{CaseResult, Check, Clause, Figure, Mechanism, Presence, Report, Source, Spec, Stack};
pub use text::{counted, printable};
pub use verdict::{Level, Verdict};
