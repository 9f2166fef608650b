//! Senders with the habits of real stacks, alone and with each mechanism, must raise no false alarm.

use std::collections::BTreeSet;

use rexmit_language::case::Case;
use rexmit_language::input::Problem;
use rexmit_language::suite::Suite;
use rexmit_reports::{Presence, Report, Verdict};
use serde::Serialize;

use super::{account, run};

/// The settings, and the one clause that such a sender does depart from.
const HABITS: [(&str, Option<&str>); 18] = [
    ("segment=536", None),
    ("segment=964 probe=tail", None),
    ("probe=whole", None),
    ("probe=split", None),
    ("probe=whole probe_without_sack=on", Some("rfc6298/5-probe")),
    ("probe=tail probe_without_sack=on", Some("rfc6298/5-probe")),
    ("pacing=window", None),
    ("pacing=bursts", None),
    ("pacing=2ms", None),
    ("rack=on", None),
    ("send_buffer=16384", None),
    ("send_buffer=8192", None),
    ("send_buffer=4096", None),
    ("validation=on", None),
    ("validation=strict", None),
    ("reaction=100ms", None),
    ("restart=rfc7765", None),
    ("segment=536 send_buffer=8192 pacing=window probe=whole rack=on validation=on", None),
];

/// One habit, summed over the senders that had it.
#[derive(Debug, Default, Serialize)]
pub(crate) struct Tried {
    settings: &'static str,
    departs_from: Option<&'static str>,
    pub senders: usize,
    cases: usize,
    passed: usize,
    inconclusive: usize,
    /// The mechanisms that such a sender had, and that the cases could not look for.
    beyond_reach: BTreeSet<String>,
}

pub(super) fn untried() -> Vec<Tried> {
    HABITS.map(|(settings, departs_from)| Tried { settings, departs_from, ..Tried::default() }).into()
}

/// Tries each habit on a sender with `only` one mechanism, or with what each case needs.
pub(super) fn try_all(
    suite: &Suite,
    only: Option<&str>,
    habits: &mut [Tried],
    gaps: &mut Vec<String>,
) -> Result<(), Problem> {
    let base: String = only.map(|only| format!("mechanisms={only} ")).unwrap_or_default();
    let (_, has) = run(suite, &base, |_| false)?;
    let applies = |case: &Case| {
        case.detects.is_some() || case.needs.iter().all(|need| need.iter().any(|id| has.contains(id)))
    };
    // Some mechanisms depart from other texts by design, whatever the habit.
    let (plain, _) = run(suite, &base, applies)?;
    for habit in habits {
        let settings = format!("{base}{}", habit.settings);
        // Some habits are mechanisms too.
        let (report, has) = run(suite, &settings, applies)?;
        let found: Vec<String> = habit.take_in(&report, &plain, &has);
        gaps.extend(found.into_iter().map(|gap| format!("with {settings}, {gap}")));
    }
    Ok(())
}

impl Tried {
    /// Returns the gaps.
    fn take_in(&mut self, report: &Report, plain: &Report, has: &[String]) -> Vec<String> {
        let count = |verdict: Verdict| report.cases.iter().filter(|case| case.verdict == verdict).count();
        self.senders += 1;
        self.cases += report.cases.len();
        self.passed += count(Verdict::Pass);
        self.inconclusive += count(Verdict::Inconclusive);

        let mut gaps = Vec::<String>::new();
        let usual = plain.clause_verdicts();
        let is_expected = |clause: &str| {
            self.departs_from == Some(clause)
                || usual.get(clause).is_some_and(|verdict| verdict.is_departure())
        };
        let too_many = 50 * count(Verdict::Inconclusive) > report.cases.len();
        for case in &report.cases {
            let alarm =
                case.checks.iter().any(|check| check.verdict.is_departure() && !is_expected(&check.clause));
            if alarm || case.verdict == Verdict::Error || (too_many && case.verdict == Verdict::Inconclusive)
            {
                gaps.push(account(case));
            }
        }
        for (mechanism, usually) in report.mechanisms.iter().zip(&plain.mechanisms) {
            let is_there = has.contains(&mechanism.id);
            let alike = mechanism.looks_like.iter().any(|other| has.contains(other));
            match mechanism.presence {
                Presence::Found if !is_there && !alike && usually.presence != Presence::Found => {
                    gaps.push(format!("it is credited with {}", mechanism.id))
                }
                Presence::Unknown if is_there => _ = self.beyond_reach.insert(mechanism.id.clone()),
                _ => {}
            }
        }
        gaps
    }
}
