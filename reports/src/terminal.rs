//! The report as text. [`render`] colours it with ANSI codes; the details of a case are plain.

use std::collections::BTreeMap;

use anstyle::{AnsiColor, Style};

use crate::gate::{NEWS, grouped};
use crate::summary::tally;
use crate::text::{counted, printable, wrapped};
use crate::{
    CaseResult, Check, Clause, Difference, Exploration, Finding, Presence, Report, Source, Spec, Verdict,
};

pub(crate) const BOLD: Style = Style::new().bold();
const WIDTH: usize = 100;

/// The whole report: cases, then what went wrong, then the clauses, mechanisms and totals.
pub fn render(report: &Report, verbose: bool) -> String {
    let mut lines = Vec::new();
    let findings: Vec<Finding> = report.findings();
    for case in &report.cases {
        lines.push(format!("{} {}", badge(case.verdict), case_name(case)));
        let note: String = brief_headline(report, &findings, case);
        if !note.is_empty() {
            lines.push(format!("{:15}{note}", ""));
        }
        if let Some(reason) = &case.known {
            lines.extend(hanging(
                "",
                15,
                format!("known to the baseline: {reason}").trim_end_matches([':', ' ']),
            ));
        }
        for figure in &case.figures {
            lines.extend(hanging("", 15, &format!("{}: {}", figure.name, figure.value)));
        }
        for check in case.checks.iter().filter(|_| verbose) {
            lines.extend(hanging("", 15, &format!("{} {}", check.verdict, one_line(check))));
        }
    }
    for case in report.cases.iter().filter(|case| verbose || case.known.is_none()) {
        if case.verdict.is_notable() && (verbose || has_news(report, &findings, case)) {
            let style: Style = colour(case.verdict).bold();
            lines.push(format!("\n{style}{}{style:#} {BOLD}{}{BOLD:#}", case.verdict, case_name(case)));
            lines.push(if verbose {
                case_details(report, case)
            } else {
                brief_details(report, &findings, case)
            });
        }
    }
    let verdicts: BTreeMap<&str, Verdict> = report.clause_verdicts();
    lines.extend(
        report.specs.iter().flat_map(|spec| spec_table(spec, report.statuses.get(&spec.id), &verdicts)),
    );
    lines.extend(mechanisms(report));
    lines.extend(finding_table(report, &findings).into_iter().filter(|_| report.exploration.is_none()));
    lines.extend(
        report.states_reached.map(|count| format!("\nThe runs reached {count} states of the envelope.")),
    );
    lines.extend((!report.untried.is_empty()).then(|| format!("\n{BOLD}Not tried{BOLD:#}")));
    lines.extend(report.untried.iter().flat_map(|what| hanging("", 2, what)));
    lines.extend(statement(report));
    lines.extend(gate(report));
    if let Some(Exploration { cut_short, first_reason: Some(reason), .. }) = &report.exploration {
        lines.push(format!(
            "\n{} ended early. The first did so because:",
            counted(*cut_short as usize, "run")
        ));
        lines.extend(hanging("", 2, reason));
    }
    let totals: String = tally(report.cases.iter().map(|case| case.verdict));
    let summary = format!("{} in {:.1} s: {totals}", report.extent(), report.wall_s);
    lines.push(format!(
        "\n{BOLD}{}{BOLD:#}: {}\n",
        printable(&report.label()),
        summary.trim_end_matches([':', ' '])
    ));
    lines.join("\n")
}

/// Everything known about why a case got its verdict.
pub fn case_details(report: &Report, case: &CaseResult) -> String {
    brief_details(report, &[], case)
}

/// The finding that a check belongs to, if another case is its example.
fn shown_elsewhere<'a>(
    report: &Report,
    findings: &'a [Finding],
    case: &CaseResult,
    check: &Check,
) -> Option<&'a Finding> {
    // Each case of an exploration is a finding already.
    findings
        .iter()
        .filter(|_| report.exploration.is_none())
        .find(|finding| finding.is_shown_by(case, check) && !std::ptr::eq(finding.case(report), case))
}

/// Whether a case has more to tell than findings that others are the examples of.
pub(crate) fn has_news(report: &Report, findings: &[Finding], case: &CaseResult) -> bool {
    report.exploration.is_some()
        || report.remainder(case).verdict.is_unanswered()
        || findings.iter().any(|finding| std::ptr::eq(finding.case(report), case))
}

/// The [`headline`], or where to look for it.
pub(crate) fn brief_headline(report: &Report, findings: &[Finding], case: &CaseResult) -> String {
    let elsewhere =
        case.departures().filter_map(|check| shown_elsewhere(report, findings, case, check)).next();
    match elsewhere.filter(|_| !has_news(report, findings, case)) {
        Some(finding) => printable(&format!("{}, as in {}", finding.clause, finding.example)),
        None => headline(case),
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
    for check in case.departures() {
        if let Some(finding) = shown_elsewhere(report, findings, case, check) {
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
        let own = findings.iter().find(|finding| finding.is_shown_by(case, check) && finding.cases.len() > 1);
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

/// Wraps `text` in a column that starts at `indent`, with `label` before its first line.
pub fn hanging(label: &str, indent: usize, text: &str) -> Vec<String> {
    let mut label: &str = label;
    text.lines()
        .flat_map(|line| wrapped(&printable(line), WIDTH.saturating_sub(indent).max(40)))
        .map(|line| format!("{:indent$}{line}", std::mem::take(&mut label)))
        .collect()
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
    format!("{}: {}: expected {}, observed {}", check.clause, check.subject, check.expected, check.observed)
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

fn spec_table(spec: &Spec, status: Option<&String>, verdicts: &BTreeMap<&str, Verdict>) -> Vec<String> {
    let rows: Vec<(&Clause, Verdict)> =
        spec.clauses.iter().filter_map(|clause| Some((clause, *verdicts.get(clause.id.as_str())?))).collect();
    if rows.is_empty() {
        return Vec::new();
    }
    let mut lines = vec![format!(
        "\n{BOLD}{}{BOLD:#} {}: {}",
        printable(&spec.id),
        printable(&status.map_or(spec.title.clone(), |status| format!("{} ({status})", spec.title))),
        tally(rows.iter().map(|(_, verdict)| *verdict))
    )];
    if rows.iter().all(|(_, verdict)| *verdict == Verdict::Unsupported) {
        return lines;
    }
    let width: usize = rows.iter().map(|(clause, _)| clause.id.len()).max().unwrap_or(0);
    for (clause, verdict) in rows {
        let label = format!("  {} {:width$}  {:6}", badge(verdict), printable(&clause.id), clause.level);
        lines.push(format!("{label}  {}", printable(&clause.rule)));
    }
    lines
}

fn finding_table(report: &Report, findings: &[Finding]) -> Vec<String> {
    let row = |finding: &Finding| {
        let known = if finding.known { " (known)" } else { "" };
        let text = format!("{}\nin {}{known}", one_line(finding.check(report)), finding.extent());
        let style: Style = colour(finding.verdict);
        let lines: String = hanging("", 8, &text).join("\n");
        format!("  {style}{:6}{style:#}{}", finding.verdict, lines.trim_start())
    };
    let heading =
        (!findings.is_empty()).then(|| format!("\n{BOLD}{}{BOLD:#}", counted(findings.len(), "finding")));
    heading.into_iter().chain(findings.iter().map(row)).collect()
}

fn mechanisms(report: &Report) -> Vec<String> {
    let rows = report.mechanisms.iter().map(|mechanism| {
        let presence = match mechanism.presence {
            Presence::Found => "found",
            Presence::Absent => "absent",
            Presence::Unknown => "unknown",
        };
        let claimed = if mechanism.claimed { ", claimed" } else { "" };
        let doubt = if mechanism.presence == Presence::Found && !mechanism.looks_like.is_empty() {
            format!("; the wire cannot tell it from {}", printable(&mechanism.looks_like.join(" or ")))
        } else {
            String::new()
        };
        format!(
            "  {presence:12} {} ({}{claimed}){doubt}",
            printable(&mechanism.name),
            printable(&mechanism.id)
        )
    });
    let heading = (!report.mechanisms.is_empty()).then(|| format!("\n{BOLD}Optional mechanisms{BOLD:#}"));
    heading.into_iter().chain(rows).collect()
}

/// Only for a run with a claims file. The report's files always have it.
fn statement(report: &Report) -> Vec<String> {
    if report.provenance.applicant.is_none() {
        return Vec::new();
    }
    let rows = report.statement().into_iter().map(|row| {
        let status: &str = row.status.as_deref().unwrap_or_default();
        printable(
            format!("  {:13} {status:18} {:25} {}", row.spec, row.answer(), row.grounds.join("; "))
                .trim_end(),
        )
    });
    [format!("\n{BOLD}Statement{BOLD:#}")].into_iter().chain(rows).collect()
}

fn gate(report: &Report) -> Vec<String> {
    let Some(gate) = &report.baseline else { return Vec::new() };
    let heading = format!(
        "\n{BOLD}Against {}{BOLD:#}: {}",
        printable(&gate.file),
        counted(gate.differences.len(), "difference")
    );
    let row = |one: &Difference| format!("  {}", printable(&one.to_string()));
    let mut lines: Vec<String> =
        [heading].into_iter().chain(grouped(&gate.differences).iter().map(row)).collect();
    if !report.news.is_empty() {
        lines.push(format!("\n{BOLD}News{BOLD:#}"));
        lines.extend(hanging("", 2, NEWS));
        lines.extend(grouped(&report.news).iter().map(row));
    }
    lines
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
