//! Findings and unanswered cases, in as much detail as a number of lines allows.

use anstyle::Style;

use super::{BOLD, WIDEST, case_name, clipped, colour, hanging, headline, height};
use crate::text::{counted, printable, wrapped};
use crate::{CaseResult, Check, Finding, Report, Verdict};

const INDENT: usize = 6;
/// The findings get so many lines, whatever else there is to say.
const LEAST_ROOM: usize = 30;
const LAST_PACKETS: usize = 3;
const MOST_REASONS: usize = 5;
const LINES_OF_A_REASON: usize = 30;

#[derive(Clone, Copy, PartialEq)]
enum Detail {
    /// Two lines, cut if they must be.
    Least,
    Uncut,
    WithRule,
    WithPackets,
}

pub(super) fn within(room: usize, report: &Report, findings: &[Finding]) -> Vec<String> {
    let unanswered: Vec<String> = unanswered(report);
    let new: Vec<&Finding> = findings.iter().filter(|finding| !finding.known).collect();
    if new.is_empty() {
        return unanswered;
    }
    let known: String = match findings.len() - new.len() {
        0 => String::new(),
        known => format!(", beside {known} that the baseline knows"),
    };
    let mut lines = vec![format!("\n{BOLD}{}{BOLD:#}{known}", counted(new.len(), "finding"))];
    let room: usize = room.saturating_sub(height(&unanswered) + 1).max(LEAST_ROOM);
    let (shown, rest) = new.split_at(if 2 * new.len() <= room { new.len() } else { (room - 1) / 2 });

    let mut entries: Vec<Vec<String>> = shown.iter().map(|one| entry(report, one, Detail::Least)).collect();
    let mut spare: usize = room - 2 * shown.len() - usize::from(!rest.is_empty());
    // What room is left goes to the worst. Packets for a failure come before the rule of a warning.
    let failures: usize = shown.iter().filter(|finding| finding.verdict == Verdict::Fail).count();
    let steps = [
        (0..shown.len(), Detail::Uncut),
        (0..failures, Detail::WithRule),
        (0..failures, Detail::WithPackets),
        (failures..shown.len(), Detail::WithRule),
        (failures..shown.len(), Detail::WithPackets),
    ];
    for (at, detail) in steps.into_iter().flat_map(|(range, detail)| range.map(move |at| (at, detail))) {
        let longer: Vec<String> = entry(report, shown[at], detail);
        let Some(left) = (spare + entries[at].len()).checked_sub(longer.len()) else { break };
        (entries[at], spare) = (longer, left);
    }
    lines.extend(entries.concat());
    if !rest.is_empty() {
        let clauses: Vec<&str> = rest.iter().map(|finding| finding.clause.as_str()).collect();
        lines.push(clipped(&printable(&format!(
            "and {} more, which --verbose shows: {}",
            rest.len(),
            clauses.join(", ")
        ))));
    }
    [lines, unanswered].concat()
}

fn entry(report: &Report, finding: &Finding, detail: Detail) -> Vec<String> {
    let (check, style): (&Check, Style) = (finding.check(report), colour(finding.verdict).bold());
    let indented = |line: &str| format!("{:INDENT$}{line}", "");
    let mut lines = vec![format!(
        "{style}{:INDENT$}{style:#}{BOLD}{}{BOLD:#} in {}",
        finding.verdict,
        printable(&finding.clause),
        printable(&finding.extent())
    )];
    let proof: String = printable(&check.proof());
    if detail == Detail::Least {
        lines.push(clipped(&indented(&proof)));
        return lines;
    }
    let rule = report.clause(&check.clause).filter(|_| detail != Detail::Uncut);
    let rule = rule.map(|clause| printable(&format!("({}) {}", clause.level, clause.rule)));
    lines.extend(
        rule.iter()
            .chain([&proof])
            .flat_map(|text| wrapped(text, WIDEST - INDENT))
            .map(|line| indented(&line)),
    );
    if detail == Detail::WithPackets {
        let last: &[String] = &check.packets[check.packets.len().saturating_sub(LAST_PACKETS)..];
        lines.extend(last.iter().map(|packet| indented(&printable(packet))));
        lines.push(String::new());
    }
    lines
}

/// The cases without an answer, by their reason. Only the first reason is given whole.
fn unanswered(report: &Report) -> Vec<String> {
    let mut groups = Vec::<Vec<&CaseResult>>::new();
    for case in report
        .cases
        .iter()
        .filter(|case| (case.verdict.is_unanswered() && case.known.is_none()) || report.is_open(case))
    {
        let is_alike =
            |other: &CaseResult| other.verdict == case.verdict && headline(other) == headline(case);
        match groups.iter().position(|group| is_alike(group[0])) {
            Some(at) => groups[at].push(case),
            None => groups.push(vec![case]),
        }
    }
    if groups.is_empty() {
        return Vec::new();
    }
    groups.sort_by_key(|group| std::cmp::Reverse((group[0].verdict, group.len())));
    let count = |groups: &[Vec<&CaseResult>]| counted(groups.iter().map(Vec::len).sum(), "case");
    let mut lines = vec![format!("\n{BOLD}No answer in {}{BOLD:#}", count(&groups))];
    let (shown, rest) = groups.split_at(groups.len().min(MOST_REASONS));
    for (at, group) in shown.iter().enumerate() {
        let (case, style): (&CaseResult, Style) = (group[0], colour(group[0].verdict).bold());
        let others: String = if group.len() > 1 {
            format!(" and {}", counted(group.len() - 1, "more case"))
        } else {
            String::new()
        };
        lines.push(format!("{style}{}{style:#} {}{others}", case.verdict, case_name(case)));
        let reason: Vec<String> = hanging("", INDENT, case.reason.as_deref().unwrap_or_default());
        lines.extend(reason.into_iter().take(if at == 0 { LINES_OF_A_REASON } else { 2 }));
    }
    lines.extend(
        (!rest.is_empty()).then(|| format!("and {} for other reasons, which --verbose shows", count(rest))),
    );
    lines
}
