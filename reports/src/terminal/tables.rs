//! The lists of a report: its cases, clauses, mechanisms, statement and differences.

use std::collections::BTreeMap;

use super::{BOLD, badge, brief_headline, case_name, clipped, hanging, one_line};
use crate::gate::{NEWS, grouped};
use crate::statement::NOT_APPLICABLE;
use crate::summary::tally;
use crate::text::{counted, printable};
use crate::{Clause, Conformance, Difference, Finding, Presence, Report, Spec, Statement, Verdict, spec_of};

const MOST_DIFFERENCES: usize = 20;

pub(super) fn cases(report: &Report, findings: &[Finding], with_checks: bool) -> Vec<String> {
    let mut lines = Vec::new();
    for case in &report.cases {
        lines.push(format!("{} {}", badge(case.verdict), case_name(case)));
        let note: String = brief_headline(report, findings, case);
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
        for check in case.checks.iter().filter(|_| with_checks) {
            lines.extend(hanging("", 15, &format!("{} {}", check.verdict, one_line(check))));
        }
    }
    lines
}

pub(super) fn clauses(report: &Report) -> Vec<String> {
    let verdicts: BTreeMap<&str, Verdict> = report.clause_verdicts();
    report.specs.iter().flat_map(|spec| spec_table(spec, report.statuses.get(&spec.id), &verdicts)).collect()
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

pub(super) fn mechanisms(report: &Report) -> Vec<String> {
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

/// A line for each text that applies, or with `whole` for every text, and with all its grounds.
pub(super) fn statement(report: &Report, whole: bool) -> Vec<String> {
    let mut rows: Vec<Statement> = report.statement();
    let has_cases = |id: &str| report.cases.iter().any(|case| spec_of(&case.id) == id);
    // The monitors cite some texts in every run.
    let is_touched = |row: &Statement| row.result != Conformance::Incomplete || has_cases(&row.spec);
    rows.retain(|row| whole || (!row.is_absent() && is_touched(row)));
    let width: usize = rows.iter().map(|row| row.answer().chars().count()).max().unwrap_or(0);
    let line = |row: &Statement| {
        let status: String =
            if whole { format!("{:18} ", row.status.as_deref().unwrap_or_default()) } else { String::new() };
        let grounds = row
            .grounds
            .iter()
            .filter(|ground| whole || (!ground.starts_with(NOT_APPLICABLE) && row.instead.is_empty()));
        let grounds: String = grounds.map(String::as_str).collect::<Vec<&str>>().join("; ");
        let line: String =
            printable(format!("  {:13} {status}{:width$}  {grounds}", row.spec, row.answer()).trim_end());
        if whole { line } else { clipped(&line) }
    };
    let heading = (!rows.is_empty()).then(|| format!("\n{BOLD}Statement{BOLD:#}"));
    heading.into_iter().chain(rows.iter().map(line)).collect()
}

pub(super) fn differences(report: &Report, whole: bool) -> Vec<String> {
    let file: &str = report.baseline.as_ref().map_or("", |gate| &gate.file);
    let mut lines: Vec<String> = rows(report.differences());
    if !whole && lines.len() > MOST_DIFFERENCES {
        let more: usize = lines.split_off(MOST_DIFFERENCES - 1).len();
        lines.push(format!("  and {more} more, which --verbose shows"));
    }
    [vec![format!("{BOLD}What differs from {}{BOLD:#}", printable(file))], lines].concat()
}

/// The news, and how many differences there are.
pub(super) fn gate(report: &Report) -> Vec<String> {
    let Some(gate) = &report.baseline else { return Vec::new() };
    let mut lines = Vec::<String>::new();
    if !report.news.is_empty() {
        lines.push(format!("\n{BOLD}News{BOLD:#}"));
        lines.extend(hanging("", 2, NEWS).into_iter().chain(rows(&report.news)));
    }
    let count: String = counted(gate.differences.len(), "difference");
    lines.push(format!("\n{BOLD}Against {}{BOLD:#}: {count}", printable(&gate.file)));
    lines
}

fn rows(list: &[Difference]) -> Vec<String> {
    grouped(list).iter().map(|one| format!("  {}", printable(&one.to_string()))).collect()
}
