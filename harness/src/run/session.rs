//! One run of a selection against a stack: from jobs to a report.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;
use std::time::Instant;

use rexmit_drivers::{Clock, Conditions, Driver, Event, Identity, Job};
use rexmit_judge::outcome::{Ending, Outcome};
use rexmit_judge::twins::{self, Tried};
use rexmit_judge::verdicts::{Claims, Detection, Judge, Mechanisms};
use rexmit_language::case::Case;
use rexmit_language::input::{Problem, file_safe};
use rexmit_language::specs::spec_of;
use rexmit_language::suite::{Selection, Suite};
use rexmit_reports::{
    CaseResult, Departure, Mechanism, Presence, Punctuality, Report, Stack, digest, write_atomically,
};

use crate::run::fitting::Fitting;
use crate::run::{excuses, interrupt};

pub(crate) struct Session<'a> {
    pub suite: &'a Suite,
    pub selection: Selection,
    pub driver: &'a dyn Driver,
    pub settings: BTreeMap<String, String>,
    pub claims: Claims,
    /// What earlier runs have found out about the mechanisms that lift a rule.
    pub known: Mechanisms,
    pub slow: bool,
    /// Whether the named cases have twins, where the driver can play them.
    pub twins: bool,
    pub ipv6: bool,
    /// Whether netem may carry links.
    pub netem: bool,
    pub repeat: u32,
    pub parallel: Option<usize>,
    pub seed: u64,
    pub out: Option<&'a Path>,
    /// After Ctrl-C this gets the report so far and ends the program, as running jobs may take minutes.
    pub on_interrupt: Option<&'a dyn Fn(Report)>,
}

/// One case in one repeat.
struct Run<'a> {
    case: &'a Case,
    repeat: u32,
    /// False for a control, and for a case that runs only to detect a mechanism.
    named: bool,
    outcome: Outcome,
    /// Its path and checksum.
    capture: Option<(String, String)>,
}

impl Run<'_> {
    /// Takes in the outcome, and writes its capture under that name.
    fn keep(&mut self, mut outcome: Outcome, out: Option<&Path>, name: &str) -> Result<(), Problem> {
        if let Some((out, capture)) = out.zip(outcome.capture.take()) {
            write_atomically(&out.join(name), &capture)?;
            self.capture = Some((name.to_owned(), digest(&capture)));
        }
        // Further repeats keep their packets only if something went wrong in them.
        if self.repeat > 1 && outcome.ending == Ending::Completed && outcome.broken().next().is_none() {
            outcome.timeline = Vec::new();
        }
        self.outcome = outcome;
        Ok(())
    }

    /// The case's result. What that has no field for goes into the report.
    fn judge(&self, judge: &Judge, report: &mut Report) -> CaseResult {
        let (result, departures) = judge.with_departures(self.case, &self.outcome);
        if !departures.is_empty() || self.outcome.broken().next().is_some() {
            let remainder = judge.remainder(self.case, &self.outcome);
            report.remainders.extend(remainder.map(|remainder| (self.case.name(), remainder)));
        }
        for departure in departures {
            let all: &mut Vec<Departure> = report.departures.entry(self.case.name()).or_default();
            all.push(Departure { repeat: self.repeat, ..departure });
        }
        let link: &str = match (self.case.uses_link(), self.outcome.netem) {
            (false, _) => "none",
            (true, true) => "netem",
            (true, false) => "model",
        };
        let (capture, capture_sha256) = self.capture.clone().unzip();
        CaseResult { repeat: self.repeat, link: link.to_owned(), capture, capture_sha256, ..result }
    }
}

impl<'a> Session<'a> {
    /// A single run over IPv4, with no claims and no twins, that writes nothing.
    pub(crate) fn new(suite: &'a Suite, selection: Selection, driver: &'a dyn Driver) -> Self {
        Self {
            suite,
            selection,
            driver,
            settings: BTreeMap::new(),
            claims: Claims::default(),
            known: Mechanisms::default(),
            slow: false,
            twins: false,
            ipv6: false,
            netem: true,
            repeat: 1,
            parallel: None,
            seed: 1,
            out: None,
            on_interrupt: None,
        }
    }

    /// `progress` hears how many jobs are done, and how many there are.
    pub(crate) fn run(&self, progress: &mut dyn FnMut(usize, usize)) -> Result<Report, Problem> {
        let start = Instant::now();
        let mut runs: Vec<Run> = self.plan();
        let due: Vec<usize> = (0..runs.len())
            .filter(|at| self.slow || !runs[*at].case.slow || self.driver.clock() != Clock::Real)
            .collect();
        let jobs: Vec<Job> = due
            .iter()
            .map(|at| Job {
                captured: self.out.is_some() && runs[*at].named,
                twins: self.twins && runs[*at].named,
                ..Job::new(runs[*at].case, self.seed_of(&runs[*at]))
            })
            .collect();
        let conditions = Conditions {
            ipv6: self.ipv6,
            parallel: self.parallel,
            netem: self.netem,
            ..Conditions::default()
        };
        let names: Vec<String> = capture_names(&runs);
        let mut pending: BTreeSet<usize> = due.iter().copied().collect();
        let mut identity = Identity { name: "unknown".to_owned(), ..Identity::default() };

        progress(0, jobs.len());
        let mut fitting = Fitting::new(&self.suite.library, self.driver, &self.settings, &self.claims);
        fitting.run_each(&jobs, conditions, &mut |event| {
            match event {
                Event::Ready(stack) => identity = stack,
                Event::Done(job, mut outcome) => {
                    excuses::name(&mut outcome, jobs[job].case, &self.suite.library.specs, self.driver);
                    runs[due[job]].keep(*outcome, self.out, &names[due[job]])?;
                    pending.remove(&due[job]);
                    progress(jobs.len() - pending.len(), jobs.len());
                }
                Event::Tick => {}
            }
            if self.on_interrupt.is_some() && interrupt::is_asked() {
                for at in &pending {
                    runs[*at].outcome.ending = Ending::Skipped("the run was interrupted".to_owned());
                }
                progress(jobs.len(), jobs.len());
                self.leave(&mut runs, &identity, start);
            }
            Ok(())
        })?;
        for at in pending {
            runs[at].outcome.ending = Ending::Error("the driver gave no result".to_owned());
        }
        let mut known: Mechanisms = self.known.clone();
        let detected: BTreeSet<&String> = runs.iter().filter_map(|run| run.case.detects.as_ref()).collect();
        let wanted = runs.iter().filter(|run| run.named).flat_map(|run| run.outcome.excuses());
        let wanted: BTreeSet<String> = wanted.filter(|id| !detected.contains(id)).cloned().collect();
        excuses::look_for(wanted.iter(), &mut known, self.suite, &mut fitting, conditions, &mut || {
            if interrupt::is_asked() {
                self.leave(&mut runs, &identity, start);
            }
        })?;
        let mut report: Report = self.judge(&mut runs, &known, &identity, start);
        report.habits = fitting.figures();
        let tried = runs.iter().filter_map(|run| run.outcome.twins).flat_map(Tried::shortfalls);
        let is_off = !self.twins || self.driver.clock() != Clock::Lockstep;
        report.untried = tried.chain(is_off.then_some(twins::TURNED_OFF)).map(str::to_owned).collect();
        Ok(report)
    }

    /// Ends the program with the report so far, if the session may.
    fn leave(&self, runs: &mut [Run], identity: &Identity, start: Instant) {
        if let Some(leave) = self.on_interrupt {
            leave(self.judge(runs, &self.known, identity, start));
        }
    }

    /// The report of cases that have run already.
    pub(crate) fn recall(&self, outcomes: Vec<Outcome>, identity: &Identity) -> Report {
        let mut runs: Vec<Run> = self.plan();
        runs.iter_mut().zip(outcomes).for_each(|(run, outcome)| run.outcome = outcome);
        self.judge(&mut runs, &self.known, identity, Instant::now())
    }

    fn plan(&self) -> Vec<Run<'a>> {
        let Selection { named, detectors } = &self.selection;
        let cases = || named.iter().map(|at| (*at, true)).chain(detectors.iter().map(|at| (*at, false)));
        // A control comes right after its case.
        let with_control = |(at, named): (usize, bool)| {
            let case: &Case = &self.suite.cases[at];
            [(case, named)].into_iter().chain(case.control.as_deref().map(|control| (control, false)))
        };
        let run = |repeat: u32, (case, named): (&'a Case, bool)| Run {
            case,
            repeat,
            named,
            outcome: Outcome::without_run(Ending::Skipped(
                "it needs over 40 s of real time; run it with --slow".to_owned(),
            )),
            capture: None,
        };
        (1..=self.repeat)
            .flat_map(|repeat| cases().flat_map(with_control).map(move |case| run(repeat, case)))
            .collect()
    }

    /// FNV-1a, so that a case's luck does not depend on which others are selected.
    fn seed_of(&self, run: &Run) -> u64 {
        let bytes = self
            .seed
            .to_le_bytes()
            .into_iter()
            .chain(run.repeat.to_le_bytes())
            .chain(run.case.name().into_bytes());
        bytes.fold(0xcbf2_9ce4_8422_2325, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3))
    }

    fn judge(&self, runs: &mut [Run], known: &Mechanisms, identity: &Identity, start: Instant) -> Report {
        for pair in runs.chunk_by_mut(|_, next| next.case.is_control) {
            if let [run, control] = pair {
                run.outcome.hold_against_control(&control.outcome);
            }
        }
        let specs = &self.suite.library.specs;
        let mut cases = Vec::new();
        let mut detections = Vec::new();
        let mut report = Report::default();
        for repeat in runs.chunk_by_mut(|a, b| a.repeat == b.repeat) {
            let evidence: Vec<(&Case, &Outcome)> = repeat
                .iter()
                .filter(|run| !run.case.is_control)
                .map(|run| (run.case, &run.outcome))
                .collect();
            let mechanisms = Mechanisms::detect(&evidence);
            let all = Mechanisms(known.0.clone().into_iter().chain(mechanisms.0.clone()).collect());
            repeat.iter_mut().for_each(|run| run.outcome.confirm(&all));
            repeat
                .iter()
                .filter(|run| run.named)
                .for_each(|run| self.note_replacements(run, &all, &mut report));
            let judge = Judge { specs, claims: &self.claims, mechanisms: &all };
            for (position, run) in repeat.iter().filter(|run| run.named).enumerate() {
                cases.push((position, run.judge(&judge, &mut report)));
            }
            detections.push(mechanisms);
        }
        cases.sort_by_key(|(position, _)| *position);

        (report.format, report.rexmit) = (Report::FORMAT, env!("CARGO_PKG_VERSION").to_owned());
        (report.seed, report.ip_version) = (self.seed, if self.ipv6 { 6 } else { 4 });
        report.stack = Stack {
            name: identity.name.clone(),
            version: identity.version.clone(),
            clock: self.driver.clock().name().to_owned(),
            settings: self.settings.clone(),
            claims: self.claims.ids().to_vec(),
            tick_s: identity.timing.tick.as_secs_f64(),
            lateness: identity.timing.lateness,
            reaction_s: identity.timing.reaction.as_secs_f64(),
        };
        report.mechanisms = self.mechanisms(&detections);
        for (id, detection) in
            detections.iter().flat_map(|repeat| &repeat.0).filter(|(_, one)| !one.doubted_by.is_empty())
        {
            report.doubted_by.entry(id.clone()).or_default().extend(detection.doubted_by.iter().cloned());
        }
        report.cases = cases.into_iter().map(|(_, case)| case).collect();
        let cited = report
            .cases
            .iter()
            .flat_map(|case| case.checks.iter().map(|check| &check.clause).chain(&case.clauses));
        let cited: BTreeSet<&str> = cited.chain(self.claims.ids()).map(|id| spec_of(id)).collect();
        report.specs = specs.lists.iter().filter(|spec| cited.contains(spec.id.as_str())).cloned().collect();
        let statuses =
            specs.statuses.iter().filter(|(id, _)| report.specs.iter().any(|spec| spec.id == **id));
        report.statuses = statuses.map(|(id, status)| (id.clone(), status.clone())).collect();
        if self.driver.clock() == Clock::Real {
            let delays = runs.iter().flat_map(|run| &run.outcome.delays);
            report.punctuality = Punctuality::of(delays.copied().map(f64::from).collect());
        }
        report.wall_s = start.elapsed().as_secs_f64();
        report
    }

    /// Notes what the stack uses in place of the case's specification, and of each rule that seems broken in it.
    fn note_replacements(&self, run: &Run, mechanisms: &Mechanisms, report: &mut Report) {
        let (specs, spec) = (&self.suite.library.specs, spec_of(&run.case.id));
        let mut whole: Vec<String> = specs.replacements(spec);
        whole.retain(|id| !self.driver.leaves_out(id, run.case));
        let applies = run.case.needs.iter().all(|need| need.iter().any(|id| mechanisms.has(id)));
        let rules = run
            .outcome
            .broken()
            .filter(|finding| applies || finding.monitor)
            .filter_map(|finding| Some((finding.clause.as_deref()?, &finding.unless)));
        for (replaced, by) in rules.chain([(spec, &whole)]) {
            for id in by.iter().filter(|id| mechanisms.has(id)) {
                report.instead.entry(replaced.to_owned()).or_default().insert(specs.label(id));
            }
        }
    }

    /// One entry for each mechanism that was looked for, over all repeats.
    fn mechanisms(&self, repeats: &[Mechanisms]) -> Vec<Mechanism> {
        let specs = &self.suite.library.specs;
        let in_order = specs
            .lists
            .iter()
            .flat_map(|spec| specs.mechanisms.iter().filter(|known| spec_of(&known.id) == spec.id));
        in_order
            .filter_map(|known| {
                let mut detection: Detection = repeats.first()?.0.get(&known.id)?.clone();
                if repeats
                    .iter()
                    .filter_map(|repeat| repeat.0.get(&known.id))
                    .any(|other| other.presence != detection.presence)
                {
                    detection = Detection::new(Presence::Unknown, "the repeats disagree");
                }
                Some(Mechanism {
                    id: known.id.clone(),
                    name: known.name.clone(),
                    presence: detection.presence,
                    claimed: self.claims.demand(&known.id),
                    reason: Some(detection.reason).filter(|reason| !reason.is_empty()),
                    looks_like: known.looks_like.clone(),
                    detected_by: self
                        .suite
                        .detectors(&known.id)
                        .map(|at| self.suite.cases[at].name())
                        .collect(),
                })
            })
            .collect()
    }
}

/// A distinct, harmless path for each run, such as `captures/rfc4653/threshold.segments-12.pcapng`.
fn capture_names(runs: &[Run]) -> Vec<String> {
    let mut taken = BTreeSet::new();
    let name = |run: &Run| {
        let mut stem: String = run.case.id.split('/').map(file_safe).collect::<Vec<String>>().join("/");
        let params: Vec<String> =
            run.case.params.iter().map(|(name, value)| format!("{name}-{value}")).collect();
        stem.extend((!params.is_empty()).then(|| format!(".{}", file_safe(&params.join("_")))));
        stem.extend((run.repeat > 1).then(|| format!(".run{}", run.repeat)));
        let mut candidates =
            (1..).map(|count: u32| if count == 1 { stem.clone() } else { format!("{stem}.{count}") });
        format!("captures/{}.pcapng", candidates.find(|name| taken.insert(name.clone())).unwrap_or_default())
    };
    runs.iter().map(name).collect()
}
