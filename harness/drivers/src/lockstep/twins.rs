//! Plays a case again with changes that must change nothing, and finds the one to blame if they do.

use std::slice;

use rexmit_engine::Runner;
use rexmit_judge::outcome::Finding;
use rexmit_judge::twins::{self, Change, Difference, Tried};
use rexmit_language::case::Monitors;

use super::{Setup, Stepper};
use crate::Job;
use crate::adapter::{Channel, Conversation};

/// A difference must come this often again, and the case itself repeat as often, before it counts.
const CONFIRMATIONS: usize = 3;

impl<C: Channel> Stepper<C> {
    pub(super) fn try_twins(
        &self,
        job: &Job,
        setup: Setup,
        base: &Runner,
        kept: &mut Vec<Conversation<C>>,
    ) -> (Vec<Finding>, Tried) {
        let (trace, end) = base.trace();
        let (mut findings, mut tried) = (Vec::<Finding>::new(), Tried::default());
        let mut play = |changes: &[Change]| -> Option<(Runner, Option<Difference>)> {
            let pair = self.play(slice::from_ref(job), Setup { changes, ..setup }, kept).ok()?.pop()?;
            let twin: Runner = self.release(pair, kept);
            let difference = twins::difference(trace, twin.trace().0, changes, end);
            let difference = match twin.error() {
                Some(error) => difference.map(|difference| difference.with_error(error)),
                None => difference,
            };
            Some((twin, difference))
        };
        let plan = if job.case.monitors == Monitors::Off { Vec::new() } else { twins::plan(trace, end) };
        for mut changes in plan {
            changes.retain(|change| match change {
                Change::Isn(_) => job.case.socket.isn.is_none() && tried.sequence != Some(false),
                Change::FirstTsval(_) => job.case.socket.first_tsval.is_none() && tried.clock != Some(false),
                _ => true,
            });
            let Some((twin, difference)) =
                Some(&changes).filter(|all| !all.is_empty()).and_then(|all| play(all))
            else {
                continue;
            };
            changes.retain(|change| {
                let is_in = change.is_in(trace, twin.trace().0);
                match change {
                    Change::Isn(_) => tried.sequence = Some(is_in),
                    Change::FirstTsval(_) => tried.clock = Some(is_in),
                    _ => {}
                }
                is_in
            });
            for change in &changes {
                let alone = slice::from_ref(change);
                let finding: Finding = match difference.as_ref().and_then(|_| play(alone)) {
                    Some((twin, Some(difference))) => {
                        let mut repeats = |changes: &[Change], expected: Option<&Difference>| {
                            (0..CONFIRMATIONS)
                                .all(|_| play(changes).is_some_and(|(_, again)| again.as_ref() == expected))
                        };
                        if !(repeats(&[], None) && repeats(alone, Some(&difference))) {
                            return (Vec::new(), Tried { unsteady: true, ..tried });
                        }
                        twin.as_twin(change.clause(), change.explain(Some(&difference)))
                    }
                    // Only a wrap of the stack's own numbers is worth a pass in each case.
                    _ if matches!(change, Change::Isn(_) | Change::FirstTsval(_)) => {
                        twin.as_twin(change.clause(), change.explain(None))
                    }
                    _ => continue,
                };
                match findings.iter_mut().find(|earlier| earlier.id == finding.id) {
                    Some(earlier) if earlier.held && !finding.held => *earlier = finding,
                    Some(_) => {}
                    None => findings.push(finding),
                }
            }
        }
        (findings, tried)
    }
}
