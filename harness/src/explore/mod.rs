//! Seeded scenarios that the monitors judge, and one minimal case for each way in which they fail.

mod moves;
mod odd_moves;
mod report;
mod scenario;
mod shrink;
mod steering;

use std::cell::RefCell;
use std::panic::resume_unwind;
use std::time::Duration;

use rexmit_drivers::{Clock, Conditions, Driver, Event, Identity, Job, cores};
use rexmit_judge::monitors::{Breach, State};
use rexmit_judge::outcome::{Ending, Finding, Outcome};
use rexmit_judge::verdicts::Mechanisms;
use rexmit_language::case::{self, Case};
use rexmit_language::input::{Document, Problem};
use rexmit_language::suite::Suite;
use rexmit_reports::Exploration;

pub(crate) use self::report::known_by_name;
use self::scenario::Scenario;
use self::steering::Steering;
use crate::run::fitting::Fitting;
use crate::run::{excuses, interrupt};

/// What stands for the clause when the stack or its adapter crashes or hangs.
const CRASH: &str = "error";
/// How many scenarios are shrunk side by side.
const SHRUNK_AT_ONCE: usize = 6;

pub(crate) struct Explorer<'a> {
    pub suite: &'a Suite,
    pub driver: &'a dyn Driver,
    pub fitting: RefCell<Fitting<'a>>,
    pub conditions: Conditions,
    pub seed: u64,
    /// Whether scenarios may wait for minutes in real time.
    pub slow: bool,
    /// It hears how many runs are done, and is called again and again while nothing moves.
    pub progress: RefCell<&'a mut dyn FnMut(u64)>,
    /// After Ctrl-C this gets what there is so far and ends the program, as a running scenario may take minutes.
    pub on_interrupt: &'a dyn Fn(Yield),
    pub so_far: RefCell<Yield>,
}

/// What an exploration has come to.
#[derive(Debug, Default)]
pub(crate) struct Yield {
    pub identity: Identity,
    pub exploration: Exploration,
    pub states: usize,
    /// Those that had to be looked for, as they lift a rule.
    pub mechanisms: Mechanisms,
    pub discoveries: Vec<Discovery>,
    /// Breaches that no discovery has been found to explain yet, and those that are being shrunk.
    unsorted: Vec<Specimen>,
    shrinking: Vec<Specimen>,
}

/// A scenario, and a rule that the stack broke in it.
#[derive(Clone, Debug)]
struct Specimen {
    scenario: Scenario,
    breach: Breach,
    /// What the run showed, for a report that has no time to repeat it.
    ending: Ending,
    findings: Vec<Finding>,
}

#[derive(Debug)]
pub(crate) struct Discovery {
    minimal: Specimen,
    /// False if an interrupt came first.
    is_shrunk: bool,
    /// How many breaches it explains.
    seen: u64,
}

/// What is kept of one run.
#[derive(Clone, Debug)]
struct Trial {
    breaches: Vec<Breach>,
    states: Vec<State>,
    ending: Ending,
    broken: Vec<Finding>,
    scenario: Duration,
}

impl Explorer<'_> {
    pub(crate) fn explore(&self, runs: u64) -> Result<(), Problem> {
        // Only one batch is in memory at a time, and each steers the next. A larger one repays a machine's boot.
        let batch: u64 = if self.driver.clock() == Clock::Vm { 2000 } else { 250 };
        let mut steering = Steering::new(self.seed, self.driver.clock() == Clock::Real && !self.slow);
        for first in (0..runs).step_by(batch as usize) {
            let scenarios: Vec<Scenario> =
                (first..runs.min(first + batch)).map(|run| steering.next(run)).collect();
            let count =
                &mut |index: usize, trial: &Trial| self.so_far.borrow_mut().take_in(&scenarios[index], trial);
            for (scenario, trial) in scenarios.iter().zip(self.try_out(&scenarios, count)?) {
                steering.learn(scenario, &trial.states);
                // In this order, the report does not depend on which run ended first.
                let exploration = &mut self.so_far.borrow_mut().exploration;
                exploration.scenario_s += trial.scenario.as_secs_f64();
                exploration.first_reason =
                    exploration.first_reason.take().or(trial.ending.reason().map(str::to_owned));
            }
            self.so_far.borrow_mut().states = steering.states();
            self.sort_out()?;
        }
        Ok(())
    }

    /// Counts each specimen under a discovery that explains it, and shrinks the others into new ones.
    fn sort_out(&self) -> Result<(), Problem> {
        loop {
            let novel: Vec<Specimen> = self.so_far.borrow_mut().pick_novel();
            if novel.is_empty() {
                return Ok(());
            }
            let shrunk: Vec<Specimen> = self.shrink(novel)?;
            let so_far: &mut Yield = &mut self.so_far.borrow_mut();
            so_far.shrinking.clear();
            shrunk.into_iter().for_each(|minimal| so_far.discover(minimal, true));
        }
    }

    /// `each` hears of a trial as soon as it has ended.
    fn try_out<'a>(
        &self,
        scenarios: &'a [Scenario],
        each: &mut dyn FnMut(usize, &Trial),
    ) -> Result<Vec<Trial>, Problem> {
        let library = &self.suite.library;
        let load = |(scenario, number): (&Scenario, usize)| {
            case::load(
                &Document::new("scenario", &scenario.to_case("A scenario")),
                &number.to_string(),
                library,
            )
        };
        // Reading a scenario takes about as long as running it in this process.
        let share: usize = scenarios.len().div_ceil(cores()).max(1);
        let cases: Vec<Vec<Vec<Case>>> = std::thread::scope(|scope| {
            let start = |(some, first): (&'a [Scenario], usize)| {
                scope.spawn(move || some.iter().zip(first..).map(load).collect::<Result<Vec<_>, _>>())
            };
            let readers: Vec<_> = scenarios.chunks(share).zip((0..).step_by(share)).map(start).collect();
            let read =
                readers.into_iter().map(|reader| reader.join().unwrap_or_else(|panic| resume_unwind(panic)));
            read.collect::<Result<_, Problem>>()
        })?;
        self.run(&cases.iter().flatten().flatten().collect::<Vec<&Case>>(), each)
    }

    fn run(&self, cases: &[&Case], each: &mut dyn FnMut(usize, &Trial)) -> Result<Vec<Trial>, Problem> {
        if cases.is_empty() {
            return Ok(Vec::new());
        }
        let jobs: Vec<Job> = cases.iter().map(|case| Job::new(case, self.seed)).collect();
        let mut trials = vec![Trial::of(Outcome::without_run(Ending::Completed)); jobs.len()];
        let mut take = |index: usize, mut outcome: Outcome| {
            outcome.excuse(&self.so_far.borrow().mechanisms);
            trials[index] = Trial::of(outcome);
            each(index, &trials[index]);
        };
        // These wait until it is known whether the stack has what would excuse them.
        let mut undecided = Vec::<(usize, Outcome)>::new();
        let fitting: &mut Fitting = &mut self.fitting.borrow_mut();
        fitting.run_each(&jobs, self.conditions, &mut |event| {
            match event {
                Event::Ready(identity) => self.so_far.borrow_mut().identity = identity,
                Event::Done(index, mut outcome) => {
                    excuses::name(&mut outcome, cases[index], &self.suite.library.specs, self.driver);
                    if outcome.excuses().all(|id| self.so_far.borrow().mechanisms.0.contains_key(id)) {
                        take(index, *outcome);
                    } else {
                        undecided.push((index, *outcome));
                    }
                }
                Event::Tick => {}
            }
            self.tick();
            Ok(())
        })?;
        let mut known = self.so_far.borrow().mechanisms.clone();
        let wanted = undecided.iter().flat_map(|(_, outcome)| outcome.excuses());
        excuses::look_for(wanted, &mut known, self.suite, fitting, self.conditions, &mut || self.tick())?;
        self.so_far.borrow_mut().mechanisms = known;
        undecided.into_iter().for_each(|(index, outcome)| take(index, outcome));
        Ok(trials)
    }

    fn tick(&self) {
        (self.progress.borrow_mut())(self.so_far.borrow().exploration.runs);
        if interrupt::is_asked() {
            (self.on_interrupt)(self.so_far.take().finished());
        }
    }
}

impl Yield {
    fn take_in(&mut self, scenario: &Scenario, trial: &Trial) {
        self.exploration.runs += 1;
        self.exploration.cut_short += u64::from(trial.ending != Ending::Completed);
        self.unsorted.extend(trial.breaches.iter().map(|breach| trial.specimen(scenario.clone(), breach)));
    }

    /// Takes the smallest specimens that are unlike all discoveries and each other.
    fn pick_novel(&mut self) -> Vec<Specimen> {
        let Self { discoveries, unsorted, shrinking, .. } = self;
        unsorted.retain(|specimen| !count_under(discoveries, &specimen.breach));
        unsorted.sort_by_cached_key(|one| (one.size(), one.breach.clone(), one.scenario.to_case("")));
        unsorted.retain(|specimen| {
            let later = shrinking.len() == SHRUNK_AT_ONCE
                || shrinking.iter().any(|other| other.breach.explains(&specimen.breach));
            shrinking.extend((!later).then(|| specimen.clone()));
            later
        });
        shrinking.clone()
    }

    fn discover(&mut self, minimal: Specimen, is_shrunk: bool) {
        if !count_under(&mut self.discoveries, &minimal.breach) {
            let subsumed =
                self.discoveries.extract_if(.., |old| minimal.breach.explains(&old.minimal.breach));
            let seen: u64 = 1 + subsumed.map(|old| old.seen).sum::<u64>();
            self.discoveries.push(Discovery { minimal, is_shrunk, seen });
        }
    }

    /// What there was no time to shrink is kept as it is.
    pub(crate) fn finished(mut self) -> Self {
        let mut left: Vec<Specimen> =
            [std::mem::take(&mut self.shrinking), std::mem::take(&mut self.unsorted)].concat();
        left.sort_by_key(Specimen::size);
        left.into_iter().for_each(|specimen| self.discover(specimen, false));
        self.discoveries.sort_by(|a, b| a.minimal.breach.cmp(&b.minimal.breach));
        self
    }
}

/// Returns whether a discovery explains the breach.
fn count_under(discoveries: &mut [Discovery], breach: &Breach) -> bool {
    discoveries
        .iter_mut()
        .find(|known| known.minimal.breach.explains(breach))
        .map(|known| known.seen += 1)
        .is_some()
}

impl Trial {
    fn of(outcome: Outcome) -> Self {
        let Outcome { mut breaches, states, ending, scenario, findings, .. } = outcome;
        if let Ending::Error(message) = &ending {
            // Numbers differ from one scenario to the next, and the words tell crashes apart.
            let telling =
                |line: &&str| ["assert", "panicked"].iter().any(|word| line.to_lowercase().contains(word));
            let line: &str = message.lines().find(telling).or(message.lines().next()).unwrap_or("");
            let words =
                line.rsplit(" | ").next().unwrap_or("").split(|next: char| !next.is_ascii_alphabetic());
            let words = words.filter(|word| (1..16).contains(&word.len())).take(12);
            let victim: String = words.collect::<Vec<&str>>().join("-").to_lowercase();
            breaches.push(Breach { clause: CRASH.to_owned(), victim, circumstances: [].into() });
        }
        let broken: Vec<Finding> = findings.into_iter().filter(|finding| !finding.held).collect();
        Self { breaches, states, ending, broken, scenario }
    }

    fn specimen(&self, scenario: Scenario, breach: &Breach) -> Specimen {
        let own = self.broken.iter().filter(|finding| finding.clause.as_ref() == Some(&breach.clause));
        // The lines are not those of the file that will be written.
        let findings: Vec<Finding> = own.map(|finding| Finding { source: None, ..finding.clone() }).collect();
        Specimen { scenario, breach: breach.clone(), ending: self.ending.clone(), findings }
    }
}
