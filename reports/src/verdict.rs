use std::fmt;

use serde::{Deserialize, Serialize};

/// The result of a check, a case or a clause. The order is that of a summary: the greatest wins.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Verdict {
    /// Not run.
    Skipped,
    /// An optional mechanism is absent and not claimed, or the rule does not apply.
    Unsupported,
    /// Every check held.
    Pass,
    /// A SHOULD was missed, or an unclaimed mechanism departs from its text.
    Warn,
    /// The scenario did not happen as written.
    Inconclusive,
    /// The harness or the adapter broke.
    Error,
    /// A MUST was broken, or a claimed mechanism is absent or wrong.
    Fail,
}

impl Verdict {
    /// Every verdict, in the order that totals are printed.
    pub const ALL: [Self; 7] = [
        Self::Pass,
        Self::Warn,
        Self::Fail,
        Self::Unsupported,
        Self::Skipped,
        Self::Inconclusive,
        Self::Error,
    ];

    /// Whether the stack departed from a rule.
    pub fn is_departure(self) -> bool {
        matches!(self, Self::Fail | Self::Warn)
    }

    /// Whether the run failed to answer the question.
    pub fn is_unanswered(self) -> bool {
        matches!(self, Self::Inconclusive | Self::Error)
    }

    /// Whether a reader will want the details.
    pub(crate) fn is_notable(self) -> bool {
        self.is_departure() || self.is_unanswered()
    }
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Skipped => "skipped",
            Self::Unsupported => "unsupported",
            Self::Pass => "pass",
            Self::Warn => "warn",
            Self::Inconclusive => "inconclusive",
            Self::Error => "error",
            Self::Fail => "fail",
        })
    }
}

/// How strongly a specification asks for a rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Level {
    Must,
    Should,
    May,
}

impl fmt::Display for Level {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Must => "must",
            Self::Should => "should",
            Self::May => "may",
        })
    }
}
