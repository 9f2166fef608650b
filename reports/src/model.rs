//! The shape of `report.json`. Fields may be added within a format; none is removed or renamed.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use crate::{Departure, Difference, Gate, Level, Provenance, Remainder, Verdict};

/// Everything that one run found.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Report {
    pub format: u32,
    /// The version of rexmit that wrote it.
    pub rexmit: String,
    /// Whether a signal ended the run early.
    #[serde(default)]
    pub incomplete: bool,
    pub wall_s: f64,
    /// For a run in real time.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub punctuality: Option<Punctuality>,
    pub seed: u64,
    pub ip_version: u8,
    pub stack: Stack,
    /// What is unusual in how the stack sends. The cases were fitted to it.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub habits: Vec<Figure>,
    /// The tick that the stack's timers seem to have, if that is coarser than `stack.tick_s`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub apparent_tick_s: Option<f64>,
    /// What the twins could not try, in words.
    #[serde(default, skip_serializing_if = "BTreeSet::is_empty")]
    pub untried: BTreeSet<String>,
    #[serde(default)]
    pub provenance: Provenance,
    /// The options that bear on the results, and that no other field shows.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub options: BTreeMap<String, String>,
    #[serde(default)]
    pub baseline: Option<Gate>,
    /// What the baseline lets through or leaves open, in words.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub baseline_notes: Vec<String>,
    /// The differences from the baseline that a newer suite explains. They leave the exit status alone.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub news: Vec<Difference>,
    /// For a report of `explore`, whose cases are its findings.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub exploration: Option<Exploration>,
    /// How many states of the envelope it reached.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub states_reached: Option<usize>,
    pub mechanisms: Vec<Mechanism>,
    /// For each mechanism that was not found, the cases that spoke against it.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub doubted_by: BTreeMap<String, BTreeSet<String>>,
    /// What the stack uses in place of a specification or a clause, by the id of that.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub instead: BTreeMap<String, BTreeSet<String>>,
    /// The clause lists that the cases cite, so that a report can be read alone.
    pub specs: Vec<Spec>,
    /// The standing of each, such as `Experimental`, by its id.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub statuses: BTreeMap<String, String>,
    /// One entry for each parameter set and each repeat.
    pub cases: Vec<CaseResult>,
    /// By name, what a failed case comes to apart from its departures, unless that is a pass.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub remainders: BTreeMap<String, Remainder>,
    /// By the name of a case, the ids and sizes of its broken checks.
    #[doc(hidden)]
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub departures: BTreeMap<String, Vec<Departure>>,
    /// The text of each file that a case or a check names.
    #[serde(default)]
    pub sources: BTreeMap<String, String>,
}

impl Report {
    /// The version of the format that this crate writes.
    pub const FORMAT: u32 = 1;

    /// 1 if anything failed, else 3 if anything went unanswered or nothing was judged, else 0.
    /// With a baseline, only a
    /// difference counts as a failure, and a known result counts as an answer.
    pub fn exit_status(&self) -> u8 {
        let failed = match &self.baseline {
            Some(gate) => !gate.differences.is_empty(),
            None => self.cases.iter().any(|case| case.verdict == Verdict::Fail),
        };
        let unanswered = self.incomplete || self.cases.iter().any(|case| self.is_open(case));
        if failed {
            1
        } else if unanswered || self.has_judged_nothing() {
            3
        } else {
            0
        }
    }

    /// Whether it lacks an answer, and no baseline excuses that. An accepted fault must not cover it up.
    pub(crate) fn is_open(&self, case: &CaseResult) -> bool {
        let verdict = if self.baseline.is_some() { self.remainder(case).verdict } else { case.verdict };
        verdict.is_unanswered() && self.excuse(case).is_none()
    }

    pub(crate) fn differences(&self) -> &[Difference] {
        self.baseline.as_ref().map_or(&[], |gate| &gate.differences)
    }

    /// Why a case's result does not count against the gate: it is known, or it is news.
    pub(crate) fn excuse(&self, case: &CaseResult) -> Option<String> {
        let concerns = |one: &Difference| one.subject == case.name;
        let is_news = self.news.iter().any(concerns) && !self.differences().iter().any(concerns);
        case.known.clone().or(is_news.then(|| "news: the suite has changed since the baseline".to_owned()))
    }

    /// Looks a clause up by its id.
    pub fn clause(&self, id: &str) -> Option<&Clause> {
        self.specs.iter().flat_map(|spec| &spec.clauses).find(|clause| clause.id == id)
    }
}

/// How long after their time the injected packets reached the wire.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Punctuality {
    pub injections: usize,
    pub median_s: f64,
    pub p99_s: f64,
    pub max_s: f64,
}

impl Punctuality {
    /// Sums up delays in seconds, if there are any.
    pub fn of(mut delays: Vec<f64>) -> Option<Self> {
        delays.sort_by(f64::total_cmp);
        let (injections, max_s): (usize, f64) = (delays.len(), *delays.last()?);
        let at = |percent: usize| delays[(injections * percent).div_ceil(100) - 1];
        Some(Self { injections, median_s: at(50), p99_s: at(99), max_s })
    }
}

/// The scenarios that `explore` tried.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Exploration {
    pub runs: u64,
    /// How many ended before their last step, and why the first of them did. They are judged up to there.
    pub cut_short: u64,
    pub first_reason: Option<String>,
    pub scenario_s: f64,
}

/// The stack under test, and the tolerances that it declared.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Stack {
    pub name: String,
    pub version: String,
    /// `real`, `lockstep` or `vm`.
    pub clock: String,
    pub settings: BTreeMap<String, String>,
    pub claims: Vec<String>,
    pub tick_s: f64,
    pub lateness: f64,
    pub reaction_s: f64,
}

/// Whether the wire showed an optional mechanism.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Presence {
    Found,
    Absent,
    Unknown,
}

/// An optional mechanism that the run looked for.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Mechanism {
    pub id: String,
    pub name: String,
    pub presence: Presence,
    pub claimed: bool,
    /// Why it counts as absent or unknown.
    pub reason: Option<String>,
    /// The cases that decided.
    pub detected_by: Vec<String>,
    /// Other mechanisms that would have been taken for this one.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub looks_like: Vec<String>,
}

/// A specification's clause list.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Spec {
    pub id: String,
    pub title: String,
    /// False for a specification that binds every TCP.
    pub optional: bool,
    pub clauses: Vec<Clause>,
}

/// One rule of a specification.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Clause {
    pub id: String,
    pub level: Level,
    pub rule: String,
    /// How the suite reads the text where it is unclear.
    pub reading: Option<String>,
    /// Why the wire cannot show the rule.
    pub untestable: Option<String>,
    /// The optional mechanism that the rule belongs to.
    pub mechanism: Option<String>,
}

/// One run of one case with one parameter set.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CaseResult {
    pub id: String,
    /// The id with the parameters, unique within a repeat.
    pub name: String,
    pub params: BTreeMap<String, String>,
    /// Counted from 1.
    pub repeat: u32,
    pub title: String,
    pub file: String,
    pub verdict: Verdict,
    /// Why the case was not simply judged by its checks.
    pub reason: Option<String>,
    /// Why an `unsupported` case does not apply.
    #[serde(default)]
    pub inapplicable: Option<Inapplicable>,
    /// If the baseline lists this very result: its reason, which may be empty.
    #[serde(default)]
    pub known: Option<String>,
    pub scenario_s: f64,
    /// More than 1 if the scenario had to be rerun.
    pub attempts: u32,
    /// `none`, `netem` or `model`.
    pub link: String,
    /// Relative to the report's folder.
    pub capture: Option<String>,
    #[serde(default)]
    pub capture_sha256: Option<String>,
    /// The clauses that the case cites, whether or not it reached them.
    pub clauses: Vec<String>,
    pub checks: Vec<Check>,
    pub figures: Vec<Figure>,
    /// For an unanswered case, the step at which it stopped.
    pub stopped_at: Option<Source>,
    /// For an unanswered case, its last packets.
    pub packets: Vec<String>,
    /// A line for each packet from the first on: its time, `stack >` or `peer  <`, and its fields.
    #[serde(default)]
    pub timeline: Vec<String>,
}

impl CaseResult {
    /// The lines at which a rule broke or the case stopped, and those that led there through a block.
    pub fn places(&self) -> impl Iterator<Item = &Source> {
        let broken = self.checks.iter().filter(|check| check.verdict.is_departure());
        let places = broken.filter_map(|check| check.source.as_ref()).chain(&self.stopped_at);
        places.flat_map(|place| [Some(place), place.used_at.as_deref()]).flatten()
    }
}

/// What kept a case from applying.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Inapplicable {
    /// The stack lacks an optional mechanism.
    Mechanism,
    /// The rule does not bind a stack that behaves as this one does.
    Rule,
    /// The adapter or the device cannot do what the case asks.
    Setup,
}

/// Where on the timeline a check was made.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Mark {
    pub time_s: f64,
    /// The packet in question, counted from 0.
    pub packet: Option<usize>,
    /// For a bound on a wait, when that packet was allowed.
    pub from_s: Option<f64>,
    pub until_s: Option<f64>,
}

/// One rule, judged on one trace.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Check {
    /// A clause id, or `case` for an assertion that cites none.
    pub clause: String,
    pub level: Level,
    pub verdict: Verdict,
    /// Whether a monitor made the check, and not a step of the case.
    pub monitor: bool,
    /// What was measured.
    pub subject: String,
    pub expected: String,
    pub observed: String,
    pub source: Option<Source>,
    /// For a missed expectation, its fields (`<`) against those of the nearest packet (`>`).
    pub diff: Vec<String>,
    /// For a departure, the packets that led there.
    pub packets: Vec<String>,
    #[serde(default)]
    pub mark: Option<Mark>,
}

/// A value that a case reports without judging it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Figure {
    pub name: String,
    pub value: String,
}

/// A line of a case file.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Source {
    pub file: String,
    pub line: usize,
    pub text: String,
    /// For a step of a shared block, the line of the case that uses the block.
    pub used_at: Option<Box<Source>>,
}
