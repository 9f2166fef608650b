//! For each specification, whether the stack conforms. A baseline has no say in it.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use serde::Serialize;

use crate::text::counted;
use crate::{CaseResult, Check, Inapplicable, Level, Presence, Report, Spec, Verdict};

pub(crate) const NOT_APPLICABLE: &str = "not applicable:";

/// The answer for one specification.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
pub enum Conformance {
    #[serde(rename = "conforms")]
    Conforms,
    /// Every MUST holds, but not every SHOULD.
    #[serde(rename = "conforms with deviations")]
    Deviates,
    #[serde(rename = "does not conform")]
    Fails,
    /// The mechanism is absent, or only a [similar](Statement::differs_in) one is there, or [another](Statement::instead).
    #[serde(rename = "not implemented")]
    NotImplemented,
    /// Nothing was broken, but not everything was answered.
    #[serde(rename = "incomplete")]
    Incomplete,
}

impl fmt::Display for Conformance {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Conforms => "conforms",
            Self::Deviates => "conforms with deviations",
            Self::Fails => "does not conform",
            Self::NotImplemented => "not implemented",
            Self::Incomplete => "incomplete",
        })
    }
}

/// One row of the statement.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Statement {
    pub spec: String,
    pub title: String,
    /// The standing of the text, such as `Experimental`.
    pub status: Option<String>,
    /// True if it was claimed, or binds every TCP.
    pub binding: bool,
    pub result: Conformance,
    /// For a text that nobody claimed: in how many steps a similar mechanism of the stack differs from it.
    pub differs_in: Option<usize>,
    /// What the stack legally uses in its place, such as `RFC 8985`.
    pub instead: Vec<String>,
    /// Why, in words.
    pub grounds: Vec<String>,
}

impl Statement {
    /// The result in words.
    pub(crate) fn answer(&self) -> String {
        match self.differs_in {
            _ if !self.instead.is_empty() => format!("uses {} instead", self.instead.join(" and ")),
            Some(steps) => format!("a similar mechanism differs in {}", counted(steps, "step")),
            None => self.result.to_string(),
        }
    }

    /// Whether the stack has nothing like it.
    pub(crate) fn is_absent(&self) -> bool {
        self.result == Conformance::NotImplemented && self.differs_in.is_none() && self.instead.is_empty()
    }
}

/// `result` is one of a few fixed words, and `answer` is for people.
impl Serialize for Statement {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self { spec, title, status, binding, result, differs_in, instead, grounds } = self;
        let result = match differs_in {
            _ if !instead.is_empty() => "replaced".to_owned(),
            Some(_) => "similar".to_owned(),
            None => result.to_string(),
        };
        let row = serde_json::json!({
            "spec": spec, "title": title, "status": status, "binding": binding, "result": result,
            "differs_in": differs_in, "instead": instead, "answer": self.answer(), "grounds": grounds,
        });
        row.serialize(serializer)
    }
}

/// The specification that a clause, mechanism or case id belongs to.
pub fn spec_of(id: &str) -> &str {
    id.split_once('/').map_or(id, |(spec, _)| spec)
}

impl Report {
    /// One row for each specification of the report.
    pub fn statement(&self) -> Vec<Statement> {
        let verdicts: BTreeMap<&str, Verdict> = self.clause_verdicts();
        self.specs.iter().map(|spec| self.state(spec, &verdicts)).collect()
    }

    fn state(&self, spec: &Spec, verdicts: &BTreeMap<&str, Verdict>) -> Statement {
        let binding = !spec.optional || self.stack.claims.iter().any(|id| spec_of(id) == spec.id);
        let departures = |broken: bool| -> BTreeSet<&str> {
            let checks = self.cases.iter().flat_map(|case| &case.checks);
            let own =
                checks.filter(|check| check.verdict.is_departure() && spec_of(&check.clause) == spec.id);
            let breaks = |check: &Check| check.verdict == Verdict::Fail || check.level == Level::Must;
            own.filter(|check| breaks(check) == broken).map(|check| check.clause.as_str()).collect()
        };
        let (broken, missed): (BTreeSet<&str>, BTreeSet<&str>) = (departures(true), departures(false));
        let open: Vec<String> = self.open_questions(spec, verdicts);
        let absent = (!binding && self.lacks(&spec.id)) || self.lacks_option(spec);
        let differing: BTreeSet<&str> = broken.union(&missed).copied().filter(|_| !binding).collect();
        let differs_in: Option<usize> = Some(differing.len()).filter(|steps| *steps > 0);
        let result = match (broken.is_empty(), open.is_empty(), missed.is_empty()) {
            _ if differs_in.is_some() => Conformance::NotImplemented,
            (false, ..) => Conformance::Fails,
            _ if absent && !self.provenance.altered.contains(&spec.id) => Conformance::NotImplemented,
            (_, false, _) => Conformance::Incomplete,
            (.., false) => Conformance::Deviates,
            _ => Conformance::Conforms,
        };
        let is_replaced = !absent && result != Conformance::Fails;
        let instead: Vec<String> =
            self.instead.get(&spec.id).filter(|_| is_replaced).into_iter().flatten().cloned().collect();
        let mut grounds = Vec::new();
        if result != Conformance::NotImplemented || differs_in.is_some() {
            let beyond: BTreeSet<&str> = self.beyond_reach(spec, verdicts);
            let moot = spec.clauses.iter().filter(|clause| {
                verdicts.get(clause.id.as_str()) == Some(&Verdict::Unsupported)
                    && !self.instead.contains_key(&clause.id)
                    && !beyond.contains(clause.id.as_str())
            });
            if binding {
                grounds.extend(listed("breaks", broken).into_iter().chain(listed("misses", missed)));
            }
            grounds.extend(listed("differs in", differing));
            grounds.extend(self.replaced_clauses(spec));
            grounds.extend(open);
            grounds.extend(listed(NOT_APPLICABLE, moot.map(|clause| clause.id.as_str())));
        }
        let status: Option<String> = self.statuses.get(&spec.id).cloned();
        Statement {
            spec: spec.id.clone(),
            title: spec.title.clone(),
            status,
            binding,
            result: if instead.is_empty() { result } else { Conformance::NotImplemented },
            differs_in,
            instead,
            grounds,
        }
    }

    /// "uses RFC 9438 instead of 3.1-ssthresh, 3.2-halve", for each such text.
    fn replaced_clauses(&self, spec: &Spec) -> Vec<String> {
        let mut by_text = BTreeMap::<&str, Vec<&str>>::new();
        for clause in &spec.clauses {
            for text in self.instead.get(&clause.id).into_iter().flatten() {
                by_text.entry(text).or_default().push(&clause.id);
            }
        }
        by_text
            .into_iter()
            .filter_map(|(text, clauses)| listed(&format!("uses {text} instead of"), clauses))
            .collect()
    }

    /// Whether the text binds whoever offers its option, and all its cases found that the stack does not.
    fn lacks_option(&self, spec: &Spec) -> bool {
        let mut names = self.provenance.suite_cases.iter().filter(|name| spec_of(name) == spec.id).peekable();
        let is_moot = |name: &String| {
            let mut own = self.cases.iter().filter(|case| case.name == *name);
            own.any(|case| {
                matches!(
                    self.remainder(case).inapplicable,
                    Some(Inapplicable::Rule | Inapplicable::Mechanism)
                )
            })
        };
        !spec.optional && names.peek().is_some() && names.all(is_moot)
    }

    fn lacks(&self, id: &str) -> bool {
        // A set-up that cannot run the detecting cases has not shown that the mechanism is absent.
        let tried = |name: &String| {
            self.cases.iter().all(|case| case.name != *name || case.inapplicable != Some(Inapplicable::Setup))
        };
        self.mechanisms
            .iter()
            .any(|one| one.id == id && one.presence == Presence::Absent && one.detected_by.iter().all(tried))
    }

    /// The clauses whose cases this set-up cannot run, and that nothing else has judged.
    fn beyond_reach(&self, spec: &Spec, verdicts: &BTreeMap<&str, Verdict>) -> BTreeSet<&str> {
        let judged =
            |id: &str| matches!(verdicts.get(id), Some(Verdict::Pass | Verdict::Warn | Verdict::Fail));
        let unable = self
            .cases
            .iter()
            .filter(|case| spec_of(&case.id) == spec.id && case.inapplicable == Some(Inapplicable::Setup));
        unable
            .flat_map(|case| &case.clauses)
            .map(String::as_str)
            .filter(|id| spec_of(id) == spec.id && !judged(id))
            .collect()
    }

    /// All that keeps the cases of a specification from adding up to an answer.
    fn open_questions(&self, spec: &Spec, verdicts: &BTreeMap<&str, Verdict>) -> Vec<String> {
        let own: Vec<&CaseResult> = self.cases.iter().filter(|case| spec_of(&case.id) == spec.id).collect();
        let ran: BTreeSet<&str> = own.iter().map(|case| case.name.as_str()).collect();
        let all = self.provenance.suite_cases.iter().filter(|name| spec_of(name) == spec.id);
        let with = |verdict: Verdict| own.iter().filter(|case| case.verdict == verdict).count();
        // A failure under another specification's clause may have cut a case short of its own.
        let cut_short = |case: &&&CaseResult| {
            case.verdict.is_departure()
                && case.checks.iter().all(|check| check.monitor || check.verdict.is_unanswered())
        };
        let counts: [(usize, &str); 5] = [
            (all.filter(|name| !ran.contains(name.as_str())).count(), "not selected"),
            (with(Verdict::Skipped), "skipped"),
            (with(Verdict::Inconclusive), "inconclusive"),
            (with(Verdict::Error), "in error"),
            (own.iter().filter(cut_short).count(), "cut short"),
        ];
        let mut open: Vec<String> = counts
            .iter()
            .filter(|(count, _)| *count > 0)
            .map(|(count, what)| format!("{} {what}", counted(*count, "case")))
            .collect();

        open.extend(listed("this set-up cannot check", self.beyond_reach(spec, verdicts)));
        let undetected =
            self.mechanisms.iter().filter(|one| one.id == spec.id && one.presence != Presence::Found);
        open.extend(undetected.map(|one| match (one.presence, &one.reason) {
            (Presence::Unknown, Some(reason)) => {
                format!("it is not known whether {} is there: {reason}", one.name)
            }
            _ => format!("{} was not seen", one.name),
        }));
        if self.provenance.suite_cases.is_empty() {
            open.push("the report does not say which cases the suite has".to_owned());
        }
        if self.provenance.altered.contains(&spec.id) {
            open.push("its cases or clauses were replaced".to_owned());
        }
        if open.is_empty()
            && !own.iter().any(|case| matches!(case.verdict, Verdict::Pass | Verdict::Warn | Verdict::Fail))
        {
            open.push("no case applied".to_owned());
        }
        open
    }
}

/// "breaks 5.5, 5.7", without the specification's prefix.
fn listed<'a>(lead: &str, clauses: impl IntoIterator<Item = &'a str>) -> Option<String> {
    let short: Vec<&str> =
        clauses.into_iter().map(|id| id.split_once('/').map_or(id, |(_, own)| own)).collect();
    (!short.is_empty()).then(|| format!("{lead} {}", short.join(", ")))
}
