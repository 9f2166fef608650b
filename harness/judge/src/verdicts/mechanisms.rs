//! Which optional mechanisms the wire showed.

use std::collections::BTreeMap;

use rexmit_language::case::Case;
use rexmit_reports::Presence;

use crate::outcome::{Ending, Outcome};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Detection {
    pub presence: Presence,
    /// Empty if the mechanism was found.
    pub reason: String,
    /// The cases that kept it from being found.
    pub doubted_by: Vec<String>,
    /// Whether it is unknown because this set-up cannot run a detecting case, and no rerun would tell.
    pub beyond_reach: bool,
}

impl Detection {
    pub fn new(presence: Presence, reason: impl Into<String>) -> Self {
        Self { presence, reason: reason.into(), doubted_by: Vec::new(), beyond_reach: false }
    }

    /// One piece of evidence against settles it; short of that, a doubt remains a doubt.
    fn weight(&self) -> u8 {
        match self.presence {
            Presence::Absent => 0,
            Presence::Unknown => 1 + u8::from(self.beyond_reach),
            Presence::Found => 3,
        }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Mechanisms(pub BTreeMap<String, Detection>);

impl Mechanisms {
    /// A mechanism is there if all its detecting cases held, and what they need is there.
    pub fn detect(runs: &[(&Case, &Outcome)]) -> Self {
        let mut known = Self::default();
        for mechanism in runs.iter().filter_map(|(case, _)| case.detects.as_ref()) {
            known.settle(mechanism, runs);
        }
        known
    }

    fn settle(&mut self, mechanism: &String, runs: &[(&Case, &Outcome)]) {
        if self.0.contains_key(mechanism) {
            return;
        }
        // This stands only while it is being settled, and so ends a circle of needs.
        self.0.insert(mechanism.clone(), Detection::new(Presence::Unknown, "its detection needs itself"));
        let mut evidence = Vec::new();
        for (case, outcome) in runs.iter().filter(|(case, _)| case.detects.as_ref() == Some(mechanism)) {
            for need in &case.needs {
                need.iter().for_each(|other| self.settle(other, runs));
                let needed: Detection = self.any_of(need);
                let cause: &str = if needed.beyond_reach { &needed.reason } else { "was not found" };
                let reason = format!(
                    "it builds on {}{} {cause}",
                    need.join(" or "),
                    if needed.beyond_reach { ", and" } else { ", which" }
                );
                evidence.push(Detection { reason, ..needed });
            }
            let witness: &Case = case.control.as_deref().filter(|_| outcome.by_control).unwrap_or(case);
            evidence.push(Detection { doubted_by: vec![witness.name()], ..testimony(case, outcome) });
        }
        let verdict: Detection = match evidence.iter().min_by_key(|one| one.weight()) {
            Some(found) if found.presence == Presence::Found => Detection::new(Presence::Found, ""),
            Some(weakest) => {
                let alike = evidence.iter().filter(|one| one.presence == weakest.presence);
                Detection {
                    doubted_by: alike.flat_map(|one| one.doubted_by.clone()).collect(),
                    ..weakest.clone()
                }
            }
            None => undetected(),
        };
        self.0.insert(mechanism.clone(), verdict);
    }

    pub fn has(&self, mechanism: &str) -> bool {
        self.0.get(mechanism).is_some_and(|one| one.presence == Presence::Found)
    }

    pub fn lacks(&self, mechanism: &str) -> bool {
        self.0.get(mechanism).is_some_and(|one| one.presence == Presence::Absent)
    }

    pub fn any_of(&self, alternatives: &[String]) -> Detection {
        let each = alternatives.iter().map(|id| self.0.get(id).cloned().unwrap_or_else(undetected));
        each.max_by_key(Detection::weight).unwrap_or_else(undetected)
    }
}

fn undetected() -> Detection {
    Detection::new(Presence::Unknown, "no case detects it")
}

fn testimony(case: &Case, outcome: &Outcome) -> Detection {
    let own = || outcome.findings.iter().filter(|finding| !finding.monitor);
    if let Some(broken) = own().find(|finding| !finding.held) {
        return Detection::new(
            Presence::Absent,
            format!("{}: expected {}, observed {}", broken.subject, broken.expected, broken.observed),
        );
    }
    match &outcome.ending {
        Ending::Completed if own().next().is_some() => Detection::new(Presence::Found, ""),
        Ending::Unsupported(reason) => Detection::new(Presence::Absent, reason),
        Ending::Unable(reason) => {
            Detection { beyond_reach: true, ..Detection::new(Presence::Unknown, reason) }
        }
        _ => Detection::new(Presence::Unknown, format!("{} gave no answer", case.name())),
    }
}
