//! What one run of a case showed. Verdicts come later, when it is known which mechanisms are there.

use std::collections::BTreeMap;
use std::time::Duration;

use rexmit_language::expr::Unknowable;
use rexmit_language::specs::Extension;
use rexmit_reports::{Excess, Figure, Mark, Misses, Source, Unit};
use serde::{Deserialize, Serialize};

use crate::metrics::Transfer;
use crate::monitors::{Breach, State};
use crate::twins::Tried;
use crate::verdicts::Mechanisms;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Ending {
    /// The last step ran, or a broken rule made the rest pointless.
    Completed,
    /// The rule does not apply to the stack.
    Unsupported(String),
    /// The adapter, the device or the kernel cannot do what the case asks.
    Unable(String),
    /// The stack did not go along with the scenario.
    Inconclusive(String),
    /// The harness was too late for the scenario. A rerun may do better.
    Disturbed(String),
    Error(String),
    Skipped(String),
}

impl Ending {
    pub fn needs_agent(to: &str) -> Self {
        Self::Unable(format!("the case needs an agent on the device to {to}"))
    }

    /// Why the run did not complete.
    pub fn reason(&self) -> Option<&str> {
        match self {
            Self::Completed => None,
            Self::Unsupported(reason)
            | Self::Unable(reason)
            | Self::Inconclusive(reason)
            | Self::Disturbed(reason)
            | Self::Error(reason)
            | Self::Skipped(reason) => Some(reason),
        }
    }
}

impl From<Unknowable> for Ending {
    fn from(Unknowable(cause): Unknowable) -> Self {
        Self::Inconclusive(cause)
    }
}

/// One rule, and whether it held.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Finding {
    /// What it is known by, however it is worded.
    pub id: String,
    pub misses: Misses,
    pub clause: Option<String>,
    pub held: bool,
    pub monitor: bool,
    /// The mechanisms that lift the rule.
    pub unless: Vec<String>,
    pub subject: String,
    pub expected: String,
    pub observed: String,
    pub source: Option<Source>,
    pub diff: Vec<String>,
    pub packets: Vec<String>,
    pub mark: Option<Mark>,
}

impl Finding {
    /// Notes one more miss of the step with that name, in these parts of its condition.
    pub fn add_misses(&mut self, check: &str, parts: Vec<(usize, Option<Excess>)>) {
        if !self.misses.is_empty() {
            let times: &mut Option<Excess> = self.misses.entry(format!("{check} repeated")).or_default();
            *times = Excess::new(times.map_or(2.0, |times| times.amount + 1.0), 0.0, Unit::Times);
        }
        for (part, excess) in parts {
            let name: String = if part > 1 { format!("{check} part {part}") } else { check.to_owned() };
            let worst: &mut Option<Excess> = self.misses.entry(name).or_default();
            *worst = Excess::worst(*worst, excess);
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Outcome {
    pub ending: Ending,
    /// Whether it was the control that ended so.
    pub by_control: bool,
    pub findings: Vec<Finding>,
    /// For `explore`: what the monitors found broken, and the states that they saw.
    pub breaches: Vec<Breach>,
    pub states: Vec<State>,
    /// What the monitors hold against the stack only if it lacks the mechanisms that lift the rule.
    pub provisional: Vec<(Finding, Breach)>,
    /// What the stack could have agreed to in the handshake, and did not.
    pub declined: Vec<Extension>,
    pub twins: Option<Tried>,
    pub figures: Vec<Figure>,
    /// The last value of each figure, in its base unit.
    pub measured: BTreeMap<String, f64>,
    pub scenario: Duration,
    pub attempts: u32,
    /// How many seconds after its time each injection reached the wire.
    pub delays: Vec<f32>,
    /// Whether netem carried the link.
    pub netem: bool,
    /// Where the run stopped and its last packets, if it did not complete.
    pub stopped_at: Option<Source>,
    pub packets: Vec<String>,
    /// The packets as text, if there is a capture.
    pub timeline: Vec<String>,
    /// For an experiment.
    pub transfer: Option<Box<Transfer>>,
    /// The pcapng file, until it is written.
    #[serde(skip)]
    pub capture: Option<Vec<u8>>,
}

impl Outcome {
    /// The outcome of a case that never started.
    pub fn without_run(ending: Ending) -> Self {
        Self {
            ending,
            by_control: false,
            findings: Vec::new(),
            breaches: Vec::new(),
            states: Vec::new(),
            provisional: Vec::new(),
            declined: Vec::new(),
            twins: None,
            figures: Vec::new(),
            measured: BTreeMap::new(),
            scenario: Duration::ZERO,
            attempts: 0,
            delays: Vec::new(),
            netem: false,
            stopped_at: None,
            packets: Vec::new(),
            timeline: Vec::new(),
            transfer: None,
            capture: None,
        }
    }

    /// Unless the control got to its end, the steps' own findings are dropped. The monitors' stand.
    pub fn hold_against_control(&mut self, control: &Self) {
        let why = |reason: &String| format!("the control does not come out differently: {reason}");
        let ending: Ending = match &control.ending {
            _ if self.findings.iter().all(|finding| finding.monitor) => return,
            Ending::Completed => return,
            Ending::Unsupported(reason) => Ending::Unsupported(why(reason)),
            Ending::Inconclusive(reason) | Ending::Disturbed(reason) => {
                Ending::Inconclusive(format!("in the control, {reason}"))
            }
            other => other.clone(),
        };
        self.findings.retain(|finding| finding.monitor);
        if !matches!(self.ending, Ending::Error(_)) {
            self.by_control = true;
            (self.ending, self.stopped_at, self.packets) =
                (ending, control.stopped_at.clone(), control.packets.clone());
        }
    }

    /// The mechanisms that would lift a rule which seems broken.
    pub fn excuses(&self) -> impl Iterator<Item = &String> {
        self.broken()
            .chain(self.provisional.iter().map(|(finding, _)| finding))
            .flat_map(|finding| &finding.unless)
    }

    /// Makes findings of the provisional ones whose mechanisms are all absent, and drops the others.
    pub fn confirm(&mut self, mechanisms: &Mechanisms) {
        for (finding, breach) in std::mem::take(&mut self.provisional) {
            if finding.unless.iter().all(|id| mechanisms.lacks(id)) {
                self.findings.push(finding);
                self.breaches.push(breach);
            }
        }
    }

    /// As [`confirm`](Self::confirm), and also drops each other breach that a mechanism may excuse.
    pub fn excuse(&mut self, mechanisms: &Mechanisms) {
        self.confirm(mechanisms);
        let is_lifted =
            |finding: &mut Finding| !finding.held && !finding.unless.iter().all(|id| mechanisms.lacks(id));
        for lifted in self.findings.extract_if(.., is_lifted) {
            self.breaches.retain(|breach| lifted.clause.as_ref() != Some(&breach.clause));
        }
    }

    pub fn broken(&self) -> impl Iterator<Item = &Finding> {
        self.findings.iter().filter(|finding| !finding.held)
    }
}
