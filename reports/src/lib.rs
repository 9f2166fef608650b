//! The results of a rexmit run, and their renderings.
//!
//! This crate knows nothing of how a case runs. [`Report`] is the content of `report.json`.

mod comparison;
mod departure;
mod evidence;
mod excess;
mod files;
mod findings;
mod gate;
mod github;
mod html;
mod junit;
mod markdown;
mod merge;
mod model;
mod page;
mod profile;
mod provenance;
mod renderer;
mod statement;
mod summary;
mod tap;
pub mod terminal;
mod text;
mod verdict;
mod verify;

// For the other crates of rexmit. They are no stable API.
#[doc(hidden)]
pub use {
    departure::{Departure, Misses, Standing, clause_of, ids_of_cause},
    excess::{Excess, Unit},
    files::stop_writing,
    renderer::Renderer,
};

pub use comparison::Comparison;
pub use evidence::digest;
pub use files::write_atomically;
pub use findings::{Finding, Remainder};
pub use gate::{Difference, Gate};
pub use html::Stroke;
pub use model::{
    CaseResult, Check, Clause, Exploration, Figure, Inapplicable, Mark, Mechanism, Presence, Punctuality,
    Report, Source, Spec, Stack,
};
pub use page::{Block, Page, Plot, Section, Spread, Table};
pub use provenance::{Applicant, Provenance, Shard};
pub use statement::{Conformance, Statement, spec_of};
pub use text::{counted, printable};
pub use verdict::{Level, Verdict};
pub use verify::{Verification, verify};
