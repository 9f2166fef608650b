//! From outcomes to verdicts.

mod claims;
mod mechanisms;

use std::collections::BTreeMap;

use rexmit_language::case::{Case, Monitors, OWN_CLAUSE};
use rexmit_language::specs::{Specs, spec_of};
use rexmit_reports::{
    CaseResult, Check, Departure, Inapplicable, Level, Misses, Presence, Remainder, Verdict,
};

pub use self::claims::{Claims, declined};
pub use self::mechanisms::{Detection, Mechanisms};
use crate::monitors;
use crate::outcome::{Ending, Finding, Outcome};

pub struct Judge<'a> {
    pub specs: &'a Specs,
    pub claims: &'a Claims,
    pub mechanisms: &'a Mechanisms,
}

/// Whether the case's own checks apply to this stack.
enum Standing {
    Applies,
    /// A mechanism is absent and not claimed, or it is not known whether it is there.
    Moot(Verdict, String),
    /// This set-up cannot find out whether a mechanism is there.
    Untried(String),
    /// A claimed mechanism is absent.
    Missing {
        mechanism: String,
        reason: String,
    },
}

/// Why a rule that seems broken is not held against the stack.
struct Lifted {
    verdict: Verdict,
    is_certain: bool,
    reason: String,
}

impl Judge<'_> {
    /// The result, without its place in the run: repeat, link and capture.
    pub fn case(&self, case: &Case, outcome: &Outcome) -> CaseResult {
        self.with_departures(case, outcome).0
    }

    /// The same, and what identifies each check that broke.
    pub fn with_departures(&self, case: &Case, outcome: &Outcome) -> (CaseResult, Vec<Departure>) {
        let skipped = matches!(outcome.ending, Ending::Skipped(_));
        let standing = if skipped { Standing::Applies } else { self.standing(case) };
        let judged = |one: &Finding| (self.check(case, one, &standing), (one.id.clone(), one.misses.clone()));
        let mut checks: Vec<(Check, (String, Misses))> = outcome.findings.iter().map(judged).collect();
        if checks.iter().any(|(check, _)| !check.monitor && check.verdict == Verdict::Fail) {
            checks.retain(|(check, _)| !(check.monitor && monitors::is_general(&check.clause)));
        }
        let (mut checks, mut names): (Vec<Check>, Vec<(String, Misses)>) = checks.into_iter().unzip();
        let mut add = |checks: &mut Vec<Check>, check: Check, name: &str| {
            let id = format!("{}:{name}", check.clause);
            names.push((id.clone(), [(id, None)].into()));
            checks.push(check);
        };
        let (mut floor, mut reason): (Option<Verdict>, Option<String>) = match &outcome.ending {
            Ending::Completed if checks.iter().any(|check| !check.monitor) => (None, None),
            Ending::Completed if case.monitors == Monitors::Alone => (Some(Verdict::Pass), None),
            Ending::Completed => {
                (Some(Verdict::Inconclusive), Some("the case reached none of its checks".to_owned()))
            }
            Ending::Unsupported(reason) | Ending::Unable(reason) => {
                (Some(Verdict::Unsupported), Some(reason.clone()))
            }
            Ending::Inconclusive(reason) | Ending::Disturbed(reason) => {
                (Some(Verdict::Inconclusive), Some(reason.clone()))
            }
            Ending::Error(reason) => (Some(Verdict::Error), Some(reason.clone())),
            Ending::Skipped(reason) => (Some(Verdict::Skipped), Some(reason.clone())),
        };
        let lifted: Option<Lifted> = outcome.broken().find_map(|finding| self.lifted(finding));
        let inapplicable = match (&outcome.ending, &standing) {
            (_, Standing::Moot(..)) => Inapplicable::Mechanism,
            (Ending::Unable(_), _) => Inapplicable::Setup,
            (_, Standing::Untried(_)) => Inapplicable::Mechanism,
            _ if lifted.as_ref().is_some_and(|lifted| !lifted.is_certain) => Inapplicable::Setup,
            _ => Inapplicable::Rule,
        };
        match standing {
            Standing::Applies => {}
            _ if floor == Some(Verdict::Error) => {}
            Standing::Moot(Verdict::Inconclusive, _) if floor == Some(Verdict::Inconclusive) => {}
            Standing::Untried(_) if matches!(outcome.ending, Ending::Unable(_)) => {}
            Standing::Untried(why) => (floor, reason) = (Some(Verdict::Unsupported), Some(why)),
            Standing::Moot(verdict, why) => (floor, reason) = (Some(verdict), Some(why)),
            Standing::Missing { mechanism, reason: why } => {
                if !checks.iter().any(|check| !check.monitor && check.verdict == Verdict::Fail) {
                    add(&mut checks, self.missing(case, &mechanism, &why), &format!("no-{mechanism}"));
                }
                (floor, reason) =
                    (None, Some(format!("{} is claimed, but it is absent", self.name(&mechanism))));
            }
        }
        if let Some(check) = self.not_offered(case, outcome) {
            add(&mut checks, check, "not-offered");
        }
        // A rule that does not apply is said so, clause by clause.
        if let (Some(Verdict::Unsupported), Some(reason)) = (floor, &reason) {
            let unreached: Vec<&String> =
                case.clauses.iter().filter(|id| checks.iter().all(|check| check.clause != **id)).collect();
            checks.extend(unreached.into_iter().map(|id| {
                self.bare_check(id, Verdict::Unsupported, "a stack that the rule applies to", reason)
            }));
        }
        let verdict: Verdict = overall(&checks, floor);
        let unanswered = verdict.is_unanswered();
        let broken = names.into_iter().enumerate().filter(|(at, _)| checks[*at].verdict.is_departure());
        let departures: Vec<Departure> = broken
            .map(|(check, (id, misses))| Departure {
                repeat: 1,
                check,
                id,
                misses,
                standing: Default::default(),
            })
            .collect();
        let result = CaseResult {
            id: case.id.clone(),
            name: case.name(),
            params: BTreeMap::from_iter(case.params.clone()),
            repeat: 1,
            title: case.title.clone(),
            file: case.place.document.name.clone(),
            verdict,
            reason: reason.or_else(|| match lifted {
                Some(lifted) if lifted.verdict == verdict => Some(lifted.reason),
                _ => not_taken_up(&checks).filter(|_| verdict == Verdict::Unsupported),
            }),
            inapplicable: (verdict == Verdict::Unsupported).then_some(inapplicable),
            known: None,
            scenario_s: outcome.scenario.as_secs_f64(),
            attempts: outcome.attempts,
            link: String::new(),
            capture: None,
            capture_sha256: None,
            timeline: outcome.timeline.clone(),
            clauses: case.clauses.clone(),
            checks,
            figures: outcome.figures.clone(),
            stopped_at: outcome.stopped_at.clone().filter(|_| unanswered),
            packets: if unanswered { outcome.packets.clone() } else { Vec::new() },
        };
        (result, departures)
    }

    /// What a case that has departures comes to without them, unless that is a pass.
    pub fn remainder(&self, case: &Case, outcome: &Outcome) -> Option<Remainder> {
        let findings =
            outcome.findings.iter().map(|finding| Finding { held: true, ..finding.clone() }).collect();
        let rest = Outcome { findings, ..Outcome::without_run(outcome.ending.clone()) };
        let CaseResult { verdict, inapplicable, .. } = self.case(case, &rest);
        (verdict != Verdict::Pass && !verdict.is_departure()).then_some(Remainder { verdict, inapplicable })
    }

    fn lifted(&self, finding: &Finding) -> Option<Lifted> {
        let labels = |keep: &dyn Fn(&str) -> bool, word: &str| {
            let ids = finding.unless.iter().filter(|id| keep(id));
            ids.map(|id| self.specs.label(id)).collect::<Vec<String>>().join(word)
        };
        let Detection { presence, reason, beyond_reach, .. } = self.mechanisms.any_of(&finding.unless);
        match presence {
            _ if finding.held || finding.unless.is_empty() => None,
            Presence::Absent => None,
            Presence::Found => Some(Lifted {
                verdict: Verdict::Unsupported,
                is_certain: true,
                reason: format!("the stack uses {} instead", labels(&|id| self.mechanisms.has(id), " and ")),
            }),
            Presence::Unknown => Some(Lifted {
                verdict: if beyond_reach { Verdict::Unsupported } else { Verdict::Inconclusive },
                is_certain: false,
                reason: format!(
                    "it is not known whether the stack uses {} instead: {reason}",
                    labels(&|id| !self.mechanisms.lacks(id), " or ")
                ),
            }),
        }
    }

    fn standing(&self, case: &Case) -> Standing {
        let own: Option<Vec<String>> = case.detects.clone().map(|mechanism| vec![mechanism]);
        let mut standing = Standing::Applies;
        for need in case.needs.iter().chain(&own) {
            let Detection { presence, reason, beyond_reach, .. } = self.mechanisms.any_of(need);
            let names: String = need.iter().map(|id| self.name(id)).collect::<Vec<&str>>().join(" or ");
            // Another specification's mechanism is only a means to this case's end.
            let is_subject = |id: &String| {
                case.clauses.iter().chain(&case.detects).any(|cited| spec_of(cited) == spec_of(id))
            };
            standing = match (presence, need.as_slice(), standing) {
                (Presence::Absent, [id], _) if self.claims.demand(id) && is_subject(id) => {
                    return Standing::Missing { mechanism: id.clone(), reason };
                }
                (
                    Presence::Absent,
                    _,
                    Standing::Applies | Standing::Untried(_) | Standing::Moot(Verdict::Inconclusive, _),
                ) => {
                    let evidence =
                        if own.as_ref() == Some(need) { format!(": {reason}") } else { String::new() };
                    Standing::Moot(Verdict::Unsupported, format!("no {names} was found{evidence}"))
                }
                (Presence::Unknown, _, Standing::Applies) if beyond_reach => {
                    Standing::Untried(format!("this set-up cannot look for {names}: {reason}"))
                }
                (Presence::Unknown, _, Standing::Applies) => Standing::Moot(
                    Verdict::Inconclusive,
                    format!("it is not known whether {names} is there: {reason}"),
                ),
                (_, _, standing) => standing,
            };
        }
        standing
    }

    fn check(&self, case: &Case, finding: &Finding, standing: &Standing) -> Check {
        let id: &str = finding.clause.as_deref().unwrap_or(OWN_CLAUSE);
        let optional: Option<&String> = self.specs.clause(id).and_then(|clause| clause.mechanism.as_ref());
        let binding = optional.is_none_or(|mechanism| {
            let involved = std::iter::once(mechanism).chain(case.needs.iter().flatten()).chain(&case.detects);
            involved.filter(|other| spec_of(other) == spec_of(mechanism)).any(|other| self.claims.bind(other))
        });
        let verdict: Verdict = match (standing, finding.held, self.level(id)) {
            (Standing::Moot(verdict, _), ..) if !finding.monitor => *verdict,
            (Standing::Untried(_), ..) | (Standing::Missing { .. }, true, _) if !finding.monitor => {
                Verdict::Unsupported
            }
            (Standing::Missing { .. }, false, Level::Must | Level::Should) if !finding.monitor => {
                Verdict::Fail
            }
            (_, true, _) => Verdict::Pass,
            (_, false, Level::Must) if binding => Verdict::Fail,
            (_, false, Level::Must | Level::Should) => Verdict::Warn,
            (_, false, Level::May) => Verdict::Unsupported,
        };
        let verdict: Verdict =
            self.lifted(finding).filter(|_| verdict.is_departure()).map_or(verdict, |lifted| lifted.verdict);
        let Finding { monitor, subject, source, diff, packets, mark, .. } = finding.clone();
        let packets: Vec<String> = if verdict.is_departure() { packets } else { Vec::new() };
        Check {
            monitor,
            subject,
            source,
            diff,
            packets,
            mark: mark.filter(|_| verdict.is_departure() || (verdict == Verdict::Pass && !monitor)),
            ..self.bare_check(id, verdict, &finding.expected, &finding.observed)
        }
    }

    fn missing(&self, case: &Case, mechanism: &str, reason: &str) -> Check {
        let clause: &str = self.specs.mechanism(mechanism).map_or(OWN_CLAUSE, |known| &known.clause);
        Check {
            subject: self.name(mechanism).to_owned(),
            source: Some(case.place.source()),
            ..self.bare_check(
                clause,
                Verdict::Fail,
                "the mechanism, as claimed",
                &format!("its absence: {reason}"),
            )
        }
    }

    /// The failure of a claim, if the stack offers none of the options that the case's specification is about.
    fn not_offered(&self, case: &Case, outcome: &Outcome) -> Option<Check> {
        let spec: &str = spec_of(&case.id);
        let (any_of, clause) = self.specs.extensions.get(spec).filter(|_| self.claims.demand(spec))?;
        let options: String = any_of.iter().map(|one| one.words()).collect::<Vec<&str>>().join(" or ");
        any_of.iter().all(|one| outcome.declined.contains(one)).then(|| Check {
            subject: "the options of the stack's SYN".to_owned(),
            ..self.bare_check(
                clause,
                Verdict::Fail,
                &format!("{options}, as {spec} is claimed"),
                "no such option",
            )
        })
    }

    fn bare_check(&self, clause: &str, verdict: Verdict, expected: &str, observed: &str) -> Check {
        Check {
            clause: clause.to_owned(),
            level: self.level(clause),
            verdict,
            monitor: false,
            subject: "the stack".to_owned(),
            expected: expected.to_owned(),
            observed: observed.to_owned(),
            source: None,
            diff: Vec::new(),
            packets: Vec::new(),
            mark: None,
        }
    }

    fn level(&self, clause: &str) -> Level {
        self.specs.clause(clause).map_or(Level::Must, |clause| clause.level)
    }

    fn name<'b>(&'b self, mechanism: &'b str) -> &'b str {
        self.specs.mechanism(mechanism).map_or(mechanism, |known| &known.name)
    }
}

/// A departure always counts. Short of one, a monitor's pass cannot stand in for the case's own checks.
fn overall(checks: &[Check], floor: Option<Verdict>) -> Verdict {
    let departure: Option<Verdict> =
        checks.iter().map(|check| check.verdict).filter(|verdict| verdict.is_departure()).max();
    let own: Option<Verdict> = checks.iter().filter(|check| !check.monitor).map(|check| check.verdict).max();
    departure.max(floor.or(own)).unwrap_or(Verdict::Inconclusive)
}

fn not_taken_up(checks: &[Check]) -> Option<String> {
    let check: &Check = checks.iter().find(|check| check.verdict == Verdict::Unsupported)?;
    Some(format!("the stack does not do what {} permits", check.clause))
}

#[cfg(test)]
mod tests;
