//! From discoveries to case files, and to the entries of a report.

use std::path::PathBuf;

use rexmit_judge::baseline::{Baseline, EXPLORED};
use rexmit_judge::monitors::{self, Breach};
use rexmit_judge::outcome::Outcome;
use rexmit_language::case::{self, Case, Library};
use rexmit_language::input::{Document, Problem};
use rexmit_language::suite::Suite;
use rexmit_reports::terminal::hanging;
use rexmit_reports::{CaseResult, Exploration, Figure, Verdict, counted, write_atomically};

use super::{CRASH, Discovery, Explorer, Specimen};
use crate::run::staging::Staging;

impl Discovery {
    /// Writes the minimal case to the output, if there is one, and loads it.
    pub(crate) fn to_case(
        &self,
        library: &Library,
        seed: u64,
        out: Option<&Staging>,
    ) -> Result<Vec<Case>, Problem> {
        let Specimen { scenario, breach, .. } = &self.minimal;
        let circumstances: String = Vec::from_iter(breach.circumstances.iter().cloned()).join(", ");
        let (title, rule) = match library.specs.clause(&breach.clause) {
            Some(clause) => (
                format!(
                    "{} holds for {}{}{circumstances}",
                    clause.id,
                    if breach.victim == "syn-ack" {
                        breach.victim.clone()
                    } else {
                        breach.victim.replace('-', " ")
                    },
                    if circumstances.is_empty() { "" } else { ", with " }
                ),
                format!("The rule that broke is {}: {}", clause.id, clause.rule),
            ),
            None => (
                "The stack gets through this scenario".to_owned(),
                format!("The error was: {}", breach.victim.replace('-', " ")),
            ),
        };
        let shrunk =
            if self.is_shrunk { "shrunk until no step could go" } else { "interrupted before it was shrunk" };
        let origin = format!("Found by `rexmit explore --seed {seed}`, and {shrunk}. {rule}");
        let head: String = hanging("", 0, &origin).iter().map(|line| format!("# {line}\n")).collect();
        let (id, text): (String, String) =
            (format!("{EXPLORED}{}", breach.name()), head + &scenario.to_case(&title));
        let file: PathBuf = format!("{id}.yaml").into();
        out.map(|out| write_atomically(&out.path().join(&file), text.as_bytes())).transpose()?;
        let path: PathBuf = out.map_or(file.clone(), |out| out.destination().join(&file));
        case::load(&Document::new(path.display().to_string(), &text), &id, library)
    }

    /// As its run ended, without a capture.
    pub(crate) fn outcome(&self) -> Outcome {
        Outcome {
            findings: self.minimal.findings.clone(),
            attempts: 1,
            ..Outcome::without_run(self.minimal.ending.clone())
        }
    }

    /// Adds to the result of the minimal case what the exploration knows.
    pub(crate) fn annotate(&self, result: &mut CaseResult, exploration: &Exploration) {
        let runs: String = counted(exploration.runs as usize, "run");
        result.figures.push(Figure { name: "seen".to_owned(), value: format!("in {} of {runs}", self.seen) });
        let clause: &str = &self.minimal.breach.clause;
        let again = result.checks.iter().any(|check| check.clause == clause && check.verdict.is_departure());
        if !again && result.verdict < Verdict::Inconclusive {
            result.verdict = Verdict::Inconclusive;
            result.reason =
                Some(format!("the scenario gave {clause} before, but not when it was run for this report"));
        }
    }

    /// The baseline's case that shows the same bug, if any. `known` is from [`Explorer::known`].
    pub(crate) fn known_as<'a>(&self, known: &'a [(String, Breach)]) -> Option<&'a str> {
        let own = &self.minimal.breach;
        // An earlier finding is minimal. A case of the suite may hold more than its bug needs.
        let same = |(name, breach): &&(String, Breach)| {
            if name.starts_with(EXPLORED) { breach.explains(own) } else { own.explains(breach) }
        };
        known.iter().find(same).map(|(name, _)| name.as_str())
    }
}

/// What the baseline's earlier findings break, which they have in their names.
pub(crate) fn known_by_name(baseline: &Baseline) -> Vec<(String, Breach)> {
    let clauses: Vec<&str> = monitors::clauses().chain([CRASH]).collect();
    let read =
        |name: &str| Some((name.to_owned(), Breach::from_name(name.strip_prefix(EXPLORED)?, &clauses)?));
    baseline.failing_under(&clauses).filter_map(read).collect()
}

impl Explorer<'_> {
    /// What all the baseline's failures break. Cases of the suite are run for that.
    pub(crate) fn known(&self, baseline: &Baseline, suite: &Suite) -> Result<Vec<(String, Breach)>, Problem> {
        let clauses = Vec::from_iter(monitors::clauses());
        let names: Vec<&str> = baseline.failing_under(&clauses).collect();
        let cases: Vec<&Case> =
            suite.cases.iter().filter(|case| names.contains(&case.name().as_str())).collect();
        let trials = self.run(&cases, &mut |_, _| ())?.into_iter().zip(cases);
        let from_runs =
            trials.flat_map(|(trial, case)| trial.breaches.into_iter().map(|breach| (case.name(), breach)));
        Ok(known_by_name(baseline).into_iter().chain(from_runs).collect())
    }
}
