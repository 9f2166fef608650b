//! How a run compared with a baseline.

use std::fmt;

use serde::{Deserialize, Serialize};

/// What stands above the news.
pub(crate) const NEWS: &str = "The suite has added or corrected these since the baseline. They leave the exit status \
    alone until --update-baseline takes them in, or --fail-on-news counts them.";

const MOST_LISTED: usize = 4;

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

/// One line for what is the same in many cases, as one fault may be.
pub(crate) fn grouped(differences: &[Difference]) -> Vec<Difference> {
    // The figures of one case stand in brackets.
    let gist = |one: &Difference| (one.kind.clone(), one.detail.split(" (").next().map(str::to_owned));
    let mut groups = Vec::<Vec<&Difference>>::new();
    for one in differences {
        match groups.iter_mut().find(|group| gist(group[0]) == gist(one)) {
            Some(group) => group.push(one),
            None => groups.push(vec![one]),
        }
    }
    let lines = |group: Vec<&Difference>| match group.len() - 1 {
        ..MOST_LISTED => group.into_iter().cloned().collect(),
        others => vec![Difference {
            subject: format!("{} and {others} more", group[0].subject),
            ..group[0].clone()
        }],
    };
    groups.into_iter().flat_map(lines).collect()
}
