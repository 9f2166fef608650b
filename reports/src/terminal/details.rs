//! Why a case got its verdict, as plain text.

use super::hanging;
use crate::text::{counted, printable};
use crate::{CaseResult, Check, Clause, Finding, Report, Source, Standing};

/// Everything known about why a case got its verdict.
pub fn case_details(report: &Report, case: &CaseResult) -> String {
    brief_details(report, &[], case)
}

/// The finding that a check belongs to, if another case is its example.
fn shown_elsewhere<'a>(
    report: &Report,
    findings: &'a [Finding],
    case: &CaseResult,
    check: usize,
) -> Option<&'a Finding> {
    // Each case of an exploration is a finding already.
    findings
        .iter()
        .filter(|_| report.exploration.is_none())
        .find(|finding| finding.is_shown_by(report, case, check) && !std::ptr::eq(finding.case(report), case))
}

/// Whether a case has more to tell than findings that others are the examples of.
pub(crate) fn has_news(report: &Report, findings: &[Finding], case: &CaseResult) -> bool {
    report.exploration.is_some()
        || report.remainder(case).verdict.is_unanswered()
        || findings.iter().any(|finding| std::ptr::eq(finding.case(report), case))
}

/// The [`headline`], or where to look for it.
pub(crate) fn brief_headline(report: &Report, findings: &[Finding], case: &CaseResult) -> String {
    let departures: Vec<usize> = report.departures_of(case);
    let elsewhere = departures.iter().find_map(|at| shown_elsewhere(report, findings, case, *at));
    match (elsewhere.filter(|_| !has_news(report, findings, case)), departures.first()) {
        (Some(finding), _) => printable(&format!("{}, as in {}", finding.clause, finding.example)),
        (None, Some(first)) if report.baseline.is_some() && case.verdict.is_departure() => {
            printable(&one_line(&case.checks[*first]))
        }
        (None, _) => headline(case),
    }
}

/// The same, with the proof of each of the `findings` left to its example.
pub(crate) fn brief_details(report: &Report, findings: &[Finding], case: &CaseResult) -> String {
    let mut lines: Vec<String> = hanging("", 2, &case.title);
    if let Some(reason) = &case.reason {
        lines.extend(field("reason", reason));
    }
    lines.extend(case.stopped_at.iter().flat_map(source));
    lines.extend(packets(&case.packets));
    let mut shown: &[String] = &[];
    for at in report.departures_of(case) {
        let check: &Check = &case.checks[at];
        if !findings.is_empty() && case.known.is_none() && report.standing(case, at) == Standing::Known {
            lines.extend(field("also", &format!("{}, which the baseline accepts", check.clause)));
            continue;
        }
        if let Some(finding) = shown_elsewhere(report, findings, case, at) {
            lines.extend(field("also", &format!("{}, as in {}", check.clause, finding.example)));
            continue;
        }
        lines.push(String::new());
        let clause: Option<&Clause> = report.clause(&check.clause);
        if let Some(clause) = clause {
            lines.extend(field("rule", &format!("{} ({}): {}", clause.id, clause.level, clause.rule)));
        }
        lines.extend(check.source.iter().flat_map(source));
        lines.extend(field(if check.monitor { "monitor" } else { "checked" }, &check.subject));
        lines.extend(field("expected", &check.expected));
        lines.extend(field("observed", &check.observed));
        let own =
            findings.iter().find(|finding| finding.is_shown_by(report, case, at) && finding.cases.len() > 1);
        lines.extend(
            own.into_iter().flat_map(|finding| field("seen in", &counted(finding.cases.len(), "case"))),
        );
        lines.extend(check.diff.iter().map(|line| format!("            {}", printable(line))));
        if check.packets != shown {
            lines.extend(packets(&check.packets));
            shown = &check.packets;
        }
    }
    if let Some(capture) = &case.capture {
        lines.push(format!("  capture   {}", printable(capture)));
    }
    lines.join("\n")
}

pub(crate) fn case_name(case: &CaseResult) -> String {
    match case.repeat {
        1 => printable(&case.name),
        repeat => format!("{} #{repeat}", printable(&case.name)),
    }
}

/// The reason for a verdict in one line; empty for a pass.
pub(crate) fn headline(case: &CaseResult) -> String {
    let departure =
        case.checks.iter().find(|check| check.verdict.is_departure() && check.verdict == case.verdict);
    let reason = || case.reason.as_deref().and_then(|reason| reason.lines().next()).map(str::to_owned);
    printable(&departure.map(one_line).or_else(reason).unwrap_or_default())
}

pub(crate) fn one_line(check: &Check) -> String {
    format!("{}: {}", check.clause, check.proof())
}

fn field(label: &str, text: &str) -> Vec<String> {
    hanging(&format!("  {label}"), 12, text)
}

fn source(source: &Source) -> Vec<String> {
    let mut lines = vec![format!("  at        {}:{}", printable(&source.file), source.line)];
    lines.extend(source.text.lines().map(|line| format!("            | {}", printable(line))));
    if let Some(user) = &source.used_at {
        lines.push(format!("            used at {}:{}", printable(&user.file), user.line));
    }
    lines
}

fn packets(packets: &[String]) -> impl Iterator<Item = String> {
    packets.iter().map(|line| format!("    {}", printable(line)))
}
