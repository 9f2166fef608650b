//! How a run differs from a baseline.

use std::borrow::Cow;

use rexmit_language::suite::{Suite, Version};
use rexmit_reports::{
    CaseResult, Departure, Difference, Finding, Gate, Misses, Presence, Report, Standing, Verdict,
};

use super::entry::{Entry, changes};
use super::extent::{Growth, Noise, join};
use super::faults::{Fault, lacks_twins, without};
use super::news::{News, suite_of};
use super::{Baseline, NO_ANSWER, has_result, is_stale, is_undetectable};

/// A run beside a baseline.
struct Comparison<'a> {
    baseline: &'a Baseline,
    report: &'a Report,
    news: News<'a>,
    noise: Noise,
    found: Found,
}

/// By their places in `checks`.
type Standings = Vec<(usize, Standing)>;

#[derive(Default)]
struct Found {
    differences: Vec<Difference>,
    news: Vec<Difference>,
    /// The cases in which an accepted fault is smaller than its record.
    eased: Vec<String>,
    /// For each case, its reason if it is known, and the standing of each departure.
    cases: Vec<(Option<String>, Standings)>,
}

impl Baseline {
    /// Notes in the report which results are known, what differs, and what of that is news.
    /// `counts_news` makes differences of that too.
    pub fn hold_against(&self, report: &mut Report, file: &str, suite: &Suite, counts_news: bool) {
        let (news, noise) = (News::new(self, suite, report), Noise::of(report));
        let mut comparison = Comparison { baseline: self, report, news, noise, found: Found::default() };
        comparison.mechanisms();
        report.cases.iter().for_each(|case| comparison.case(case));
        comparison.leftovers(suite);
        let Found { mut differences, mut news, eased, cases } = comparison.found;
        if counts_news {
            // A case without an answer is no difference. It has an exit status of its own.
            differences.extend(news.drain(..).filter(|one| one.kind != NO_ANSWER));
        }
        for (case, (known, standings)) in report.cases.iter_mut().zip(cases) {
            case.known = known;
            let departures = report.departures.get_mut(&case.name).into_iter().flatten();
            for departure in departures.filter(|departure| departure.repeat == case.repeat) {
                let own = standings.iter().find(|(at, _)| *at == departure.check);
                let own = own.map(|(_, standing)| *standing);
                departure.standing =
                    own.filter(|own| !counts_news || *own == Standing::Known).unwrap_or_default();
            }
        }
        differences.sort_by_key(|one| RANKS.iter().position(|kind| *kind == one.kind).unwrap_or(RANKS.len()));
        (report.baseline, report.news) = (Some(Gate { file: file.to_owned(), differences }), news);
        report.baseline_notes = self.notes(report, file, &eased);
    }

    /// What a green gate does not say by itself.
    fn notes(&self, report: &Report, file: &str, eased: &[String]) -> Vec<String> {
        let mut notes = Vec::<String>::new();
        let vague: usize = self.faults.iter().filter(|fault| fault.seen.is_none()).count()
            + self.known.iter().filter(|(name, entry)| entry.is_vague(name)).count();
        if vague > 0 && report.exploration.is_none() {
            notes.push(format!(
                "In {file}, {} no record of how the fault showed, and would hide one that gets worse. \
                 --update-baseline adds it.",
                if vague == 1 { "1 entry has".to_owned() } else { format!("{vague} entries have") }
            ));
        }
        if let Some(first) = eased.first() {
            notes.push(format!(
                "An accepted fault shows less than {file} records in {}, such as {first}. --update-baseline keeps \
                 it from growing back.",
                rexmit_reports::counted(eased.len(), "case")
            ));
        }
        notes.extend(self.let_through(report, file));
        notes
    }
}

/// What the stack has begun to do wrong comes before what it has mended.
const RANKS: [&str; 8] = [
    "new failure",
    "new failing clause",
    "new failing check",
    "worse fault",
    "spread fault",
    "lost mechanism",
    "new warning",
    "newly unsupported",
];

impl Comparison<'_> {
    fn note(&mut self, is_news: bool, kind: &str, subject: &str, detail: String) {
        let difference = Difference { kind: kind.to_owned(), subject: subject.to_owned(), detail };
        let list = if is_news { &mut self.found.news } else { &mut self.found.differences };
        if !list.contains(&difference) {
            list.push(difference);
        }
    }

    fn mechanisms(&mut self) {
        for mechanism in &self.report.mechanisms {
            let (kind, detail): (&str, String) =
                match (self.baseline.mechanisms.contains(&mechanism.id), mechanism.presence) {
                    (true, Presence::Absent) => {
                        ("lost mechanism", mechanism.reason.clone().unwrap_or_default())
                    }
                    (false, Presence::Found) => ("new mechanism", format!("{} was found", mechanism.name)),
                    _ => continue,
                };
            self.note(self.news.mechanisms.contains(mechanism.id.as_str()), kind, &mechanism.id, detail);
        }
    }

    fn case(&mut self, whole: &CaseResult) {
        let (baseline, report) = (self.baseline, self.report);
        let entry: Option<&Entry> = self.news.entry(&whole.name);
        let listed: Option<&Entry> = entry.filter(|_| has_result(whole));
        // An entry may list an accepted fault too.
        let is_listed_whole = listed.is_some() && changes(listed, whole).is_empty();
        let fault_of = |at: usize| baseline.fault_of(whole, at, report).map(|place| &baseline.faults[place]);
        let is_accepted = |at: usize| !is_listed_whole && fault_of(at).is_some();
        let case: Cow<CaseResult> = without(whole, report, is_accepted);
        let changed = |case: &CaseResult| if has_result(case) { changes(listed, case) } else { Vec::new() };
        let is_same = |case: &CaseResult| {
            listed.is_some_and(|entry| entry.verdict == case.verdict && changed(case).is_empty())
        };
        let differs =
            |case: &CaseResult| !changed(case).is_empty() || (case.verdict.is_unanswered() && !is_same(case));

        // A check that is newer than the baseline must not cover up what the older ones show.
        let older = without(whole, report, |at| is_accepted(at) || self.news.has_added(whole, at));
        let is_news = differs(&case) && (!differs(&older) || self.news.explains(entry, &older));
        if is_news && changed(&case).is_empty() {
            let reason: Option<&str> = case.reason.as_deref().and_then(|reason| reason.lines().next());
            self.note(true, NO_ANSWER, &case.name, reason.unwrap_or_default().to_owned());
        }
        changed(&case).into_iter().for_each(|(kind, detail)| self.note(is_news, kind, &case.name, detail));

        let mut standings = Standings::new();
        for (at, check) in whole.broken() {
            let own = listed.filter(|entry| entry.clauses.get(&check.clause) >= Some(&check.verdict));
            let standing: Standing = match (own, fault_of(at)) {
                (None, None) if is_news || self.news.has_added(whole, at) => Standing::News,
                (None, None) => Standing::New,
                (own, fault) => self.extent(whole, at, own, fault),
            };
            standings.push((at, standing));
        }
        self.note_easing(whole, listed);

        // Nor may an accepted departure cover up that the rest of the case no longer has an answer.
        let stops_early = listed.is_some_and(|entry| entry.seen.is_some() && !entry.unfinished)
            && whole.verdict.is_departure()
            && report.remainder(whole).verdict.is_unanswered();
        let first: Option<&Fault> = whole.broken().find_map(|(at, _)| fault_of(at));
        let reason: Option<&Option<String>> = match (listed, first) {
            _ if stops_early || standings.iter().any(|(_, standing)| *standing != Standing::Known) => None,
            (Some(entry), _) if is_same(&case) => Some(&entry.reason),
            (_, Some(fault)) if changed(&case).is_empty() && Entry::of(&case).is_none() => {
                Some(&fault.reason)
            }
            _ => None,
        };
        self.found.cases.push((reason.map(|reason| reason.clone().unwrap_or_default()), standings));
    }

    /// Holds an accepted departure against how it showed when it was accepted.
    fn extent(
        &mut self,
        case: &CaseResult,
        at: usize,
        entry: Option<&Entry>,
        fault: Option<&Fault>,
    ) -> Standing {
        // The cases of an exploration are others each time, so there is no record of them.
        let departure = self.report.departure(case, at).filter(|_| self.report.exploration.is_none());
        let Some(Departure { misses, .. }) = departure else { return Standing::Known };
        let nowhere = Misses::new();
        let is_recorded = self.baseline.version_of(&case.name) >= Version::WITH_EXTENTS;
        let of_fault = fault.map(|fault| {
            let seen = fault.seen.as_ref()?;
            seen.get(&case.name).or(is_recorded.then_some(&nowhere))
        });
        let mut record = Misses::new();
        for part in entry.map(|entry| entry.seen.as_ref()).into_iter().chain(of_fault) {
            let Some(part) = part else { return Standing::Known };
            join(&mut record, part);
        }
        let mut standing = Standing::Known;
        for growth in self.noise.growth(&record, misses) {
            let is_news = self.news.has_added(case, at)
                || (matches!(growth, Growth::Worse { .. }) && self.news.has_changed(case, at));
            let (kind, detail): (&str, String) = match growth {
                Growth::Worse { check, then, now } => {
                    ("worse fault", format!("{check} has grown (it was {then}, and is {now})"))
                }
                Growth::Sibling(_) if record.is_empty() => {
                    ("spread fault", format!("{} did not show here before", self.report.finding_id(case, at)))
                }
                Growth::Sibling(check) => ("new failing check", format!("{check} did not show before")),
            };
            self.note(is_news, kind, &case.name, detail);
            standing = standing.min(if is_news { Standing::News } else { Standing::New });
        }
        standing
    }

    fn note_easing(&mut self, case: &CaseResult, listed: Option<&Entry>) {
        let mut now = Misses::new();
        for (at, _) in case.broken() {
            let Some(departure) = self.report.departure(case, at) else { return };
            join(&mut now, &departure.misses);
        }
        let faults = self.baseline.faults.iter().filter(|fault| !lacks_twins(&fault.clause, self.report));
        let mut records = faults
            .filter_map(|fault| fault.seen.as_ref()?.get(&case.name))
            .chain(listed.and_then(|entry| entry.seen.as_ref()));
        if has_result(case)
            && !case.verdict.is_unanswered()
            && records.any(|record| self.noise.has_eased(record, &now))
            && self.found.differences.iter().all(|one| one.subject != case.name)
            && self.found.eased.last() != Some(&case.name)
        {
            self.found.eased.push(case.name.clone());
        }
    }

    /// What the baseline lists and the run has no use for.
    fn leftovers(&mut self, suite: &Suite) {
        let (baseline, report) = (self.baseline, self.report);
        let findings: Vec<Finding> = if baseline.faults.is_empty() { Vec::new() } else { report.findings() };
        for fault in baseline.faults.iter().filter(|fault| fault.is_mended(&findings, report)) {
            let is_news = suite.changes(baseline.suite, suite_of(report)).of_clause(&fault.clause).is_some();
            let verdict: Verdict = fault.verdict;
            self.note(
                is_news,
                "mended fault",
                &fault.clause,
                format!("{} no longer gives {verdict}", fault.name()),
            );
        }
        let is_newer = baseline.suite > suite_of(report);
        for name in baseline.known.keys().filter(|name| is_stale(name, &report.provenance)) {
            self.note(is_newer, "stale entry", name, "there is no such case".to_owned());
        }
        for id in baseline.mechanisms.iter().filter(|id| is_undetectable(id, report)) {
            self.note(is_newer, "stale entry", id, "no case detects such a mechanism".to_owned());
        }
    }
}
