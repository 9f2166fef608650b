//! Finds out whether a stack's timers are coarser than it declared.
//!
//! A timer that fires only on a tick waits longer or shorter by where in the tick it was started.

use std::time::Duration;

use rexmit_drivers::{Clock, Conditions, Driver, Event, Job};
use rexmit_language::case::{self, Case, Library};
use rexmit_language::input::{Document, Problem};
use rexmit_packets::timing::Timing;
use rexmit_reports::{Check, Report, Verdict};

const USUAL_TICKS_MS: [u64; 11] = [2, 4, 5, 10, 20, 25, 50, 100, 200, 250, 500];

/// Whether a wrong tick could have mattered to the run. Only lockstep makes it free to look anyway.
pub(crate) fn is_worth_measuring(report: &Report, clock: Clock) -> bool {
    let is_about_time = |check: &Check| {
        check.verdict.is_departure()
            && check.mark.as_ref().is_some_and(|mark| mark.from_s.or(mark.until_s).is_some())
    };
    let is_sound = report.cases.iter().all(|case| case.verdict != Verdict::Error);
    is_sound
        && (clock == Clock::Lockstep || report.cases.iter().flat_map(|case| &case.checks).any(is_about_time))
}

/// The tick that the stack seems to have, if its declared tolerances do not cover that.
pub(crate) fn measure(
    library: &Library,
    driver: &dyn Driver,
    conditions: Conditions,
    poll: &mut dyn FnMut(),
) -> Result<Option<Duration>, Problem> {
    let document = Document::new("granularity", include_str!("granularity.yaml"));
    let cases: Vec<Case> = case::load(&document, "(granularity)", library)?;
    let jobs: Vec<Job> = cases.iter().map(|case| Job::new(case, 1)).collect();
    let (mut waits, mut declared) = (Vec::<Duration>::new(), Timing::default());
    driver.run_each(&jobs, conditions, &mut |event| {
        match event {
            Event::Ready(identity) => declared = identity.timing,
            Event::Done(_, outcome) => {
                waits.extend(outcome.measured.get("wait").map(|nanos| Duration::from_nanos(*nanos as u64)))
            }
            Event::Tick => {}
        }
        poll();
        Ok(())
    })?;
    waits.sort();
    // One late packet may be the machine's doing.
    if driver.clock() == Clock::Real {
        waits.pop();
    }
    Ok(apparent_tick(&waits, declared))
}

fn apparent_tick(sorted_waits: &[Duration], declared: Timing) -> Option<Duration> {
    let (shortest, longest) = (*sorted_waits.first()?, *sorted_waits.last()?);
    let spread: Duration = longest - shortest;
    let allowed: Duration = 2 * declared.tick + longest.mul_f64(declared.lateness) + declared.reaction;
    let usual = USUAL_TICKS_MS.into_iter().map(Duration::from_millis).find(|tick| *tick > spread);
    (spread > allowed).then(|| usual.unwrap_or(Duration::from_secs(1)))
}
