//! What one run of a case showed. Verdicts come later, when it is known which mechanisms are there.

use std::collections::BTreeMap;
use std::time::{Duration, SystemTime};

use rexmit_reports::{Figure, Mark, Source};
use serde::{Deserialize, Serialize};

use super::mark::mark;
use super::{Runner, Study, Transfer};
use crate::case::Monitors;
use crate::expr::Explanation;
use crate::monitors::Breach;
use crate::{capture, monitors};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Ending {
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
    /// Why the run did not complete.
    pub(crate) fn reason(&self) -> Option<&str> {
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

/// One rule, and whether it held.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Finding {
    pub clause: Option<String>,
    pub held: bool,
    pub monitor: bool,
    pub subject: String,
    pub expected: String,
    pub observed: String,
    pub source: Option<Source>,
    pub diff: Vec<String>,
    pub packets: Vec<String>,
    pub mark: Option<Mark>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Outcome {
    pub ending: Ending,
    pub findings: Vec<Finding>,
    /// What the monitors found broken, even where a step has said it too.
    pub breaches: Vec<Breach>,
    pub figures: Vec<Figure>,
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
    pub(crate) fn without_run(ending: Ending) -> Self {
        Self {
            ending,
            findings: Vec::new(),
            breaches: Vec::new(),
            figures: Vec::new(),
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

    pub(crate) fn broken(&self) -> impl Iterator<Item = &Finding> {
        self.findings.iter().filter(|finding| !finding.held)
    }
}

#[derive(Debug, Default)]
pub(super) struct Findings {
    /// One for each step, however often it runs: its first miss, or else its last success.
    by_step: BTreeMap<usize, Finding>,
    figures: Vec<Figure>,
}

impl Findings {
    pub(super) fn measure(&mut self, name: &str, value: String) {
        match self.figures.iter_mut().find(|figure| figure.name == name) {
            Some(figure) if figure.value.len() < 500 => figure.value += &format!(", {value}"),
            Some(figure) if figure.value.ends_with("...") => {}
            Some(figure) => figure.value += ", ...",
            None => self.figures.push(Figure { name: name.to_owned(), value }),
        }
    }
}

impl Runner<'_> {
    /// Records the running step's finding.
    pub(super) fn note(&mut self, clause: Option<&String>, explanation: Explanation, diff: Vec<String>) {
        if self.findings.by_step.get(&self.step).is_none_or(|earlier| earlier.held) {
            let finding: Finding =
                self.finding(clause.cloned(), explanation, Some(self.step), self.trace.packets.len());
            self.findings.by_step.insert(self.step, Finding { diff, ..finding });
        }
    }

    /// `end` is the first packet that had not passed when the rule was judged.
    fn finding(
        &self,
        clause: Option<String>,
        explanation: Explanation,
        step: Option<usize>,
        end: usize,
    ) -> Finding {
        let mark: Option<Mark> = mark(&explanation, &self.trace.packets[..end], self.now);
        let Explanation { held, subject, expected, observed, packet, .. } = explanation;
        Finding {
            clause,
            held,
            monitor: false,
            subject,
            expected,
            observed,
            source: step.and_then(|step| self.case.steps.get(step)).map(|step| step.source()),
            diff: Vec::new(),
            mark,
            packets: if held { Vec::new() } else { self.trace.excerpt(end, packet) },
        }
    }

    /// Replaces how the run ended, and drops what its steps found.
    pub(crate) fn void(&mut self, ending: Ending) {
        (self.ending, self.findings) = (Some(ending), Findings::default());
    }

    /// Runs the monitors and sums up. With `started`, the wall time of time 0, it adds a capture.
    pub(crate) fn finish(mut self, started: Option<SystemTime>, study: Option<Study>) -> Outcome {
        let ending: Ending =
            self.ending.take().unwrap_or_else(|| Ending::Error("the run was cut short".to_owned()));
        let mut findings: Vec<Finding> = std::mem::take(&mut self.findings.by_step).into_values().collect();
        let watched = (self.case.monitors != Monitors::Off).then(|| monitors::judge(&self.trace, self.now));
        let mut breaches: Vec<Breach> = Vec::new();
        for (clause, explanation) in watched.into_iter().flatten() {
            breaches.extend((!explanation.held).then(|| Breach::of(clause, explanation.packet, &self.trace)));
            // A step has said it already, and with a tighter bound.
            if findings.iter().any(|finding| !finding.held && finding.clause.as_deref() == Some(clause)) {
                continue;
            }
            let (step, end): (usize, usize) = match explanation.packet {
                Some(index) => (self.trace.packets[index].step, index + 1),
                None => (self.step, self.trace.packets.len()),
            };
            let step: Option<usize> = (!explanation.held).then_some(step);
            findings.push(Finding {
                monitor: true,
                ..self.finding(Some(clause.to_owned()), explanation, step, end)
            });
        }
        let unfinished: bool = ending != Ending::Completed;
        Outcome {
            ending,
            findings,
            breaches,
            scenario: self.now,
            attempts: 1,
            delays: std::mem::take(&mut self.delays),
            netem: self.setting.netem,
            stopped_at: self.case.steps.get(self.step).filter(|_| unfinished).map(|step| step.source()),
            packets: if unfinished { self.trace.excerpt(self.trace.packets.len(), None) } else { Vec::new() },
            timeline: started.map(|_| self.trace.timeline()).unwrap_or_default(),
            capture: started.map(|started| capture::pcapng(self.case, &self.trace, started)),
            transfer: study.map(|study| Box::new(self.transfer(study, started))),
            figures: self.findings.figures,
        }
    }
}
