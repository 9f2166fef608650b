//! Where one text may replace another, a rule that seems broken is so only if the stack lacks that mechanism.
//!
//! Those mechanisms are looked for when the question comes up, so that a run of one case stays short.

use std::collections::BTreeSet;

use rexmit_drivers::{Conditions, Driver, Event, Job};
use rexmit_judge::outcome::{Ending, Outcome};
use rexmit_judge::verdicts::Mechanisms;
use rexmit_language::case::Case;
use rexmit_language::input::Problem;
use rexmit_language::specs::Specs;
use rexmit_language::suite::{Selection, Suite};

use super::fitting::Fitting;

/// Completes each finding's `unless` from its clause, and takes out what this run of the stack cannot have had.
pub(crate) fn name(outcome: &mut Outcome, case: &Case, specs: &Specs, driver: &dyn Driver) {
    // What the other cases find says nothing of a stack that this one sets up in its own way.
    if case.strict.is_some() || !case.settings.is_empty() || case.socket.congestion.is_some() {
        outcome.provisional.clear();
    }
    let provisional = outcome.provisional.iter_mut().map(|(finding, _)| finding);
    for finding in outcome.findings.iter_mut().chain(provisional).filter(|finding| !finding.held) {
        finding.unless.extend(finding.clause.iter().flat_map(|clause| specs.replacements(clause)));
        finding.unless.retain(|id| !driver.leaves_out(id, case));
    }
}

/// Runs the cases that detect those of the `wanted` mechanisms that are not `known`, and adds the answers.
pub(crate) fn look_for<'a>(
    wanted: impl Iterator<Item = &'a String>,
    known: &mut Mechanisms,
    suite: &Suite,
    fitting: &mut Fitting,
    conditions: Conditions,
    tick: &mut dyn FnMut(),
) -> Result<(), Problem> {
    let open: BTreeSet<&String> = wanted.filter(|id| !known.0.contains_key(*id)).collect();
    let Selection { named, detectors } =
        suite.with_detectors(open.into_iter().flat_map(|id| suite.detectors(id)).collect());
    let cases: Vec<&Case> = named.iter().chain(&detectors).map(|at| &suite.cases[*at]).collect();
    let jobs: Vec<Job> = cases
        .iter()
        .flat_map(|case| [Some(*case), case.control.as_deref()])
        .flatten()
        .map(|case| Job::new(case, 1))
        .collect();
    if jobs.is_empty() {
        return Ok(());
    }
    let mut outcomes =
        vec![Outcome::without_run(Ending::Error("the driver gave no result".to_owned())); jobs.len()];
    fitting.run_each(&jobs, conditions, &mut |event| {
        if let Event::Done(index, outcome) = event {
            outcomes[index] = *outcome;
        }
        tick();
        Ok(())
    })?;
    for at in (1..jobs.len()).filter(|at| jobs[*at].case.is_control) {
        let control: Outcome = outcomes[at].clone();
        outcomes[at - 1].hold_against_control(&control);
    }
    let evidence = jobs.iter().map(|job| job.case).zip(&outcomes).filter(|(case, _)| !case.is_control);
    for (id, detection) in Mechanisms::detect(&evidence.collect::<Vec<(&Case, &Outcome)>>()).0 {
        known.0.entry(id).or_insert(detection);
    }
    Ok(())
}
