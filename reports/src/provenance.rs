//! What a report says about its own making, so that the run can be judged complete and repeated.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

/// The suite, the selection and the command behind a report.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Provenance {
    pub suite_version: String,
    /// SHA-256 over the names and texts of all cases, blocks and clause lists that were loaded.
    pub suite_digest: String,
    /// The names of all loaded cases, run or not.
    pub suite_cases: Vec<String>,
    /// The specifications of which a file of the user's replaced a part.
    pub altered: Vec<String>,
    /// The files, folders and prefixes that were named. None means the embedded suite.
    pub selection: Vec<String>,
    /// Whether the selection was the suite or a folder, so that a case which it lacks no longer exists.
    pub exhaustive: bool,
    pub repeat: u32,
    pub shard: Option<Shard>,
    /// Shell commands that repeat the run: one, or one for each shard.
    pub commands: Vec<String>,
    /// When the run began, in UTC.
    pub started: String,
    pub applicant: Option<Applicant>,
}

/// Who asks for a statement, and for what, as the claims file has it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Applicant {
    pub vendor: Option<String>,
    pub product: Option<String>,
    pub notes: Option<String>,
}

/// One of the pieces of a run, written `2/4`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Shard {
    /// Counted from 1.
    pub index: u16,
    pub count: u16,
}

impl FromStr for Shard {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        text.split_once('/')
            .and_then(|(index, count)| Some(Self { index: index.parse().ok()?, count: count.parse().ok()? }))
            .filter(|shard| (1..=shard.count).contains(&shard.index))
            .ok_or("expected I/N with I from 1 to N, as in 2/4")
    }
}

impl fmt::Display for Shard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.index, self.count)
    }
}
