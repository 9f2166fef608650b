//! Gathers what the steps and the monitors found into the outcome of a run.

use std::collections::BTreeMap;
use std::time::SystemTime;

use rexmit_judge::metrics::Study;
use rexmit_judge::monitors::{self, Breach, Provisional, Watched};
use rexmit_judge::outcome::{Ending, Finding, Outcome};
use rexmit_judge::verdicts::declined;
use rexmit_language::case::{Monitors, Name, Op};
use rexmit_language::expr::{Explanation, Type, Value};
use rexmit_packets::trace::Reception;
use rexmit_reports::{Figure, Mark, Misses};

use super::Runner;
use super::capture::pcapng;
use super::mark::mark;

#[derive(Debug, Default)]
pub(super) struct Findings {
    /// One for each step, however often it runs: its first miss, or else its last success.
    by_step: BTreeMap<usize, Finding>,
    figures: Vec<Figure>,
    measured: BTreeMap<String, f64>,
}

impl Findings {
    pub(super) fn measure(&mut self, name: &str, value: &Value, ty: Type) {
        self.measured.insert(name.to_owned(), value.number());
        self.add_figure(Figure { name: name.to_owned(), value: value.show(ty) });
    }

    pub(super) fn add_figure(&mut self, Figure { name, value }: Figure) {
        match self.figures.iter_mut().find(|figure| figure.name == name) {
            Some(figure) if figure.value.len() < 500 => figure.value += &format!(", {value}"),
            Some(figure) if figure.value.ends_with("...") => {}
            Some(figure) => figure.value += ", ...",
            None => self.figures.push(Figure { name, value }),
        }
    }
}

impl Runner<'_> {
    /// Records the running step's finding.
    pub(super) fn note(&mut self, clause: Option<&String>, explanation: Explanation, diff: Vec<String>) {
        let Explanation { held, excess, .. } = explanation;
        let name: Name = self.case.steps[self.step].name.as_deref().cloned().unwrap_or_default();
        if self.findings.by_step.get(&self.step).is_none_or(|earlier| earlier.held) {
            let finding =
                self.finding(clause.cloned(), explanation, Some(self.step), self.trace.packets.len());
            let unless: Vec<String> =
                if let Op::Check { unless, .. } = self.op() { unless.clone() } else { Vec::new() };
            self.findings.by_step.insert(self.step, Finding { id: name.finding, diff, unless, ..finding });
        }
        let parts = match self.op() {
            _ if held => return,
            Op::Check { that, .. } => that.misses(&self.env()),
            _ => vec![(1, excess)],
        };
        self.findings.by_step.entry(self.step).and_modify(|finding| finding.add_misses(&name.check, parts));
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
            id: String::new(),
            misses: Misses::new(),
            clause,
            held,
            monitor: false,
            unless: Vec::new(),
            subject,
            expected,
            observed,
            source: step.and_then(|step| self.case.steps.get(step)).map(|step| step.source()),
            diff: Vec::new(),
            mark,
            packets: if held { Vec::new() } else { self.trace.excerpt(end, packet) },
        }
    }

    fn monitored(&self, clause: &str, explanation: Explanation, step: Option<usize>, end: usize) -> Finding {
        let id = format!("{clause}:{}", explanation.kind);
        let part: String = explanation.manner.map_or(id.clone(), |manner| format!("{id} {manner}"));
        let misses = Misses::from_iter((!explanation.held).then_some((part, explanation.excess)));
        Finding { monitor: true, id, misses, ..self.finding(Some(clause.to_owned()), explanation, step, end) }
    }

    /// What went wrong, if the adapter or the harness broke.
    pub fn error(&self) -> Option<&str> {
        self.ending.as_ref().filter(|ending| matches!(ending, Ending::Error(_)))?.reason()
    }

    /// The finding of a twin, with this run's packets.
    pub fn as_twin(&self, clause: &str, explanation: Explanation) -> Finding {
        let end: usize = explanation.packet.map_or(self.trace.packets.len(), |index| index + 1);
        // The report plots the case's own trace, on which this has no place.
        Finding { mark: None, ..self.monitored(clause, explanation, None, end) }
    }

    /// Replaces how the run ended, and drops what its steps found.
    pub fn void(&mut self, ending: Ending) {
        (self.ending, self.findings) = (Some(ending), Findings::default());
    }

    /// Runs the monitors and sums up. With `started`, the wall time of time 0, it adds a capture.
    pub fn finish(mut self, started: Option<SystemTime>, study: Option<Study>) -> Outcome {
        let mut ending: Ending =
            self.ending.take().unwrap_or_else(|| Ending::Error("the run was cut short".to_owned()));
        let mut findings: Vec<Finding> = std::mem::take(&mut self.findings.by_step).into_values().collect();
        let is_missed = findings.iter().any(|finding| !finding.held);
        if is_missed && self.case.strict.is_none() && self.trace.may_hide_a_timeout() {
            findings.clear();
            ending = Ending::Unable("a retransmission cannot be told from a timeout at this pace".to_owned());
        }
        let Watched { judgements, provisional, states, .. } = match self.case.monitors {
            Monitors::Off => Watched::default(),
            _ => monitors::judge(&self.trace, self.now),
        };
        let mut breaches = Vec::new();
        for (clause, explanation) in judgements {
            breaches.extend((!explanation.held).then(|| Breach::of(clause, &explanation, &self.trace)));
            // A step has a tighter bound.
            let is_broken = |finding: &Finding| !finding.held && finding.clause.as_deref() == Some(clause);
            if explanation.held && findings.iter().any(is_broken) {
                continue;
            }
            // A stack that has believed what it should ignore is silent for the reason that the step gives.
            let is_misled = || self.trace.packets.iter().any(|packet| packet.reception == Reception::Ignored);
            if is_missed && !explanation.held && explanation.packet.is_none() && is_misled() {
                continue;
            }
            let (step, end): (usize, usize) = match explanation.packet {
                Some(index) => (self.trace.packets[index].step, index + 1),
                None => (self.step, self.trace.packets.len()),
            };
            let step: Option<usize> = (!explanation.held).then_some(step);
            findings.push(self.monitored(clause, explanation, step, end));
        }
        let provisional = provisional.into_iter().map(|Provisional { clause, explanation, unless }| {
            let (breach, index) =
                (Breach::of(clause, &explanation, &self.trace), explanation.packet.unwrap_or(0));
            let step: usize = self.trace.packets[index].step;
            let unless: Vec<String> = unless.iter().map(|id| (*id).to_owned()).collect();
            (Finding { unless, ..self.monitored(clause, explanation, Some(step), index + 1) }, breach)
        });
        let provisional: Vec<(Finding, Breach)> = provisional.collect();
        let unfinished = ending != Ending::Completed;
        Outcome {
            ending,
            by_control: false,
            findings,
            breaches,
            provisional,
            states,
            declined: declined(&self.trace),
            twins: None,
            scenario: self.now,
            attempts: 1,
            delays: std::mem::take(&mut self.delays),
            netem: self.setting.netem,
            stopped_at: self.case.steps.get(self.step).filter(|_| unfinished).map(|step| step.source()),
            packets: if unfinished { self.trace.excerpt(self.trace.packets.len(), None) } else { Vec::new() },
            timeline: started.map(|_| self.trace.timeline()).unwrap_or_default(),
            capture: started.map(|started| pcapng(self.case, &self.trace, self.setting.settings, started)),
            transfer: study.map(|study| Box::new(self.transfer(study, started))),
            figures: self.findings.figures,
            measured: self.findings.measured,
        }
    }
}
