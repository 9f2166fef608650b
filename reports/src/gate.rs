//! How a run compared with a baseline.

use std::fmt;

use serde::{Deserialize, Serialize};

/// The outcome of holding a run against a baseline.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Gate {
    pub file: String,
    pub differences: Vec<Difference>,
}

/// One way in which the run is not what the baseline says.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Difference {
    /// Such as `new failure` or `stale entry`.
    pub kind: String,
    /// The name of a case, or the id of a mechanism.
    pub subject: String,
    pub detail: String,
}

impl fmt::Display for Difference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}: {}", self.kind, self.subject, self.detail)
    }
}
