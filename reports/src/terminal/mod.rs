//! The report as text. [`render`] colours it with ANSI codes; the details of a case are plain.

mod condensed;
mod details;
mod tables;

use std::cmp::Reverse;

use anstyle::{AnsiColor, Style};

pub use self::details::case_details;
pub(crate) use self::details::{brief_details, brief_headline, case_name, has_news, headline, one_line};
use crate::summary::{NOTHING_JUDGED, tally};
use crate::text::{counted, printable, wrapped};
use crate::{CaseResult, Exploration, Finding, Presence, Renderer, Report, Standing, Verdict};

pub(crate) const BOLD: Style = Style::new().bold();
/// Prose is wrapped at the first width. A line that stands for a whole finding or text may reach the second.
const WIDTH: usize = 100;
const WIDEST: usize = 120;
/// What a run may take, which leaves the command a few lines to say what to do next.
const MOST_LINES: usize = 113;
/// So few cases are listed one by one, and fewer still always get their whole proof.
const FEW_CASES: usize = 20;
#[doc(hidden)]
pub const VERY_FEW_CASES: usize = 4;

/// The findings with their proof, a line for each text, and the totals. `verbose` adds every case and clause.
pub fn render(report: &Report, verbose: bool) -> String {
    Renderer::new(report).terminal(verbose)
}

impl Renderer<'_> {
    pub fn terminal(&self, verbose: bool) -> String {
        let (report, findings): (&Report, &[Finding]) = (self, &self.findings);
        let is_exploration = report.exploration.is_some();
        let is_short = verbose || is_exploration || report.cases.len() <= FEW_CASES;
        let cases: Vec<String> = if is_short { tables::cases(report, findings, verbose) } else { Vec::new() };
        // A red gate opens with what is new, and the list of cases has the accepted faults too.
        let (head, mut tail): (Vec<String>, Vec<String>) = match report.differences() {
            [] => (cases, Vec::new()),
            _ => (
                tables::differences(report, verbose),
                [Vec::from_iter(is_short.then(String::new)), cases].concat(),
            ),
        };
        tail.extend(verbose.then(|| tables::clauses(report)).into_iter().flatten());
        tail.extend(is_short.then(|| tables::mechanisms(report)).into_iter().flatten());
        if !is_exploration {
            tail.extend(tables::statement(report, verbose || report.provenance.applicant.is_some()));
        }
        tail.extend(remarks(report, is_short));
        tail.extend(tables::gate(report));
        tail.extend(ending(report, findings));

        let room: usize = MOST_LINES.saturating_sub(height(&head) + height(&tail));
        let may_condense = !verbose && !is_exploration && report.cases.len() > VERY_FEW_CASES;
        let (mut body, mut used) = (Vec::<String>::new(), 0);
        for proof in proofs(report, findings, verbose) {
            used += proof.split('\n').count();
            if used > room && may_condense {
                body = condensed::within(room, report, findings);
                break;
            }
            body.push(proof);
        }
        [head, body, tail].concat().join("\n").trim_start_matches('\n').to_owned() + "\n"
    }
}

/// The details of each case that needs a look: what a baseline does not know first, and then the worst.
fn proofs<'a>(
    report: &'a Report,
    findings: &'a [Finding],
    verbose: bool,
) -> impl Iterator<Item = String> + 'a {
    let standing = |case: &CaseResult| {
        let own = findings.iter().filter(|finding| std::ptr::eq(finding.case(report), case));
        own.map(|finding| finding.standing).chain(report.is_open(case).then_some(Standing::New)).min()
    };
    let needs_a_look = |case: &&CaseResult| {
        let is_new = case.known.is_none() && standing(case) != Some(Standing::Known);
        case.verdict.is_notable() && (verbose || (is_new && has_news(report, findings, case)))
    };
    let mut cases: Vec<&CaseResult> = report.cases.iter().filter(needs_a_look).collect();
    cases.sort_by_cached_key(|case| {
        let standing = report.baseline.as_ref().map(|_| standing(case).unwrap_or(Standing::Known));
        (standing, Reverse(case.verdict))
    });
    let proof = move |case: &CaseResult| {
        let style: Style = colour(case.verdict).bold();
        let details: String = brief_details(report, if verbose { &[] } else { findings }, case);
        format!("\n{style}{}{style:#} {BOLD}{}{BOLD:#}\n{details}", case.verdict, case_name(case))
    };
    cases.into_iter().map(proof)
}

/// What limits the run's word.
fn remarks(report: &Report, is_short: bool) -> Vec<String> {
    let mut texts: Vec<String> = Vec::from_iter(
        report.states_reached.map(|count| format!("The runs reached {count} states of the envelope.")),
    );
    let untried: Vec<&str> = report.untried.iter().map(String::as_str).collect();
    let untried: Option<String> = (!untried.is_empty()).then(|| format!("Not tried: {}", untried.join("; ")));
    let in_one_line: Option<String> =
        untried.as_deref().filter(|_| !is_short).map(|text| clipped(&printable(text)));
    texts.extend(untried.filter(|_| is_short));
    let doubtful = report.mechanisms.iter().filter(|one| one.claimed && one.presence == Presence::Unknown);
    texts.extend(doubtful.map(|one| {
        format!("The claim of {} stays open: {}", one.id, one.reason.as_deref().unwrap_or("it was not seen"))
    }));
    if let Some(Exploration { cut_short, first_reason: Some(reason), .. }) = &report.exploration {
        texts.push(format!(
            "{} ended early. The first did so because: {reason}",
            counted(*cut_short as usize, "run")
        ));
    }
    texts.extend(report.coarse_timers());
    let gap = (!texts.is_empty() || in_one_line.is_some()).then(String::new);
    gap.into_iter().chain(in_one_line).chain(texts.iter().flat_map(|text| hanging("", 0, text))).collect()
}

/// The totals, and the rules that broke.
fn ending(report: &Report, findings: &[Finding]) -> Vec<String> {
    let totals: String = tally(report.cases.iter().map(|case| case.verdict));
    let summary = format!("{} in {:.1} s: {totals}", report.extent(), report.wall_s);
    let mut lines = vec![format!(
        "\n{BOLD}{}{BOLD:#}: {}",
        printable(&report.label()),
        summary.trim_end_matches([':', ' '])
    )];
    let mut broken = Vec::<&str>::new();
    for finding in findings.iter().filter(|finding| finding.verdict == Verdict::Fail && !finding.known) {
        if !broken.contains(&finding.clause.as_str()) {
            broken.push(&finding.clause);
        }
    }
    if !broken.is_empty() && report.cases.len() > VERY_FEW_CASES {
        let text: String =
            printable(&format!("It breaks {}: {}", counted(broken.len(), "rule"), broken.join(", ")));
        let wrapped: Vec<String> = wrapped(&text, WIDEST);
        lines.extend(wrapped.first().cloned());
        lines.extend((wrapped.len() > 1).then(|| clipped(&wrapped[1..].join(" "))));
    }
    lines.extend(report.has_judged_nothing().then(|| NOTHING_JUDGED.to_owned()));
    lines.extend(report.baseline_notes.iter().flat_map(|note| hanging("", 0, note)));
    lines
}

fn height(parts: &[String]) -> usize {
    parts.iter().map(|part| part.split('\n').count()).sum()
}

/// Cuts a line between words.
fn clipped(line: &str) -> String {
    if line.chars().count() <= WIDEST {
        return line.to_owned();
    }
    let kept: String = line.chars().take(WIDEST - 3).collect();
    format!("{} ...", kept.rsplit_once(' ').map_or(&*kept, |(words, _)| words))
}

/// Wraps `text` in a column that starts at `indent`, with `label` before its first line.
pub fn hanging(label: &str, indent: usize, text: &str) -> Vec<String> {
    let mut label: &str = label;
    text.lines()
        .flat_map(|line| wrapped(&printable(line), WIDTH.saturating_sub(indent).max(40)))
        .map(|line| format!("{:indent$}{line}", std::mem::take(&mut label)))
        .collect()
}

pub(crate) fn badge(verdict: Verdict) -> String {
    let style: Style = colour(verdict);
    format!("{style}{verdict:12}{style:#}")
}

fn colour(verdict: Verdict) -> Style {
    match verdict {
        Verdict::Pass => AnsiColor::Green.on_default(),
        Verdict::Warn => AnsiColor::Yellow.on_default(),
        Verdict::Fail | Verdict::Error => AnsiColor::Red.on_default(),
        Verdict::Inconclusive => AnsiColor::Magenta.on_default(),
        Verdict::Unsupported | Verdict::Skipped => Style::new().dimmed(),
    }
}
