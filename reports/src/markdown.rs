//! A short summary for a pull request, and the statement as a document.

use crate::gate::{NEWS, grouped};
use crate::summary::{NOTHING_JUDGED, tally};
use crate::terminal::{case_name, headline, one_line};
use crate::text::counted;
use crate::{CaseResult, Difference, Renderer, Standing, Statement, Verdict, printable};

/// GitHub takes at most 1 MiB as a job's summary.
const MOST_ROWS: usize = 200;

impl Renderer<'_> {
    pub fn markdown(&self) -> String {
        let totals: String = tally(self.cases.iter().map(|case| case.verdict));
        let mut parts =
            vec![format!("# rexmit: {}\n", text(&self.label())), format!("{}: {totals}.\n", self.extent())];
        parts.extend(self.has_judged_nothing().then(|| text(NOTHING_JUDGED) + "\n"));
        if let Some(gate) = &self.baseline {
            parts.push(format!(
                "## Against {}: {}\n",
                text(&gate.file),
                counted(gate.differences.len(), "difference")
            ));
            parts.push(difference_table("Difference", &gate.differences));
            parts.extend(self.baseline_notes.iter().map(|note| text(note) + "\n"));
            parts.extend((!self.news.is_empty()).then(|| format!("## News\n\n{}\n", text(NEWS))));
            parts.push(difference_table("News", &self.news));
        }
        let row = |case: &CaseResult, standing: Standing, verdict: Verdict, name: String, why: String| {
            let cells: Vec<String> = match (standing, case.known.as_deref().unwrap_or_default()) {
                (Standing::Known, reason) => {
                    vec![format!("{verdict}, known"), name, format!("{why}. {reason}")]
                }
                _ => vec![verdict.to_string(), name, why],
            };
            ((standing, std::cmp::Reverse(verdict)), cells)
        };
        let findings = self.findings.iter().map(|one| {
            row(one.case(self), one.standing, one.verdict, one.extent(), one_line(one.check(self)))
        });
        let unanswered = self.cases.iter().filter(|case| case.verdict.is_unanswered()).map(|case| {
            let standing = if case.known.is_some() { Standing::Known } else { Standing::New };
            row(case, standing, case.verdict, case_name(case), headline(case))
        });
        let mut notable: Vec<_> = findings.chain(unanswered).collect();
        notable.sort_by_key(|(rank, _)| *rank);
        let more: usize = notable.len().saturating_sub(MOST_ROWS);
        let rows = notable.into_iter().take(MOST_ROWS).map(|(_, cells)| cells);
        parts.push(table(&["Verdict", "Case", "Why"], rows));
        parts.extend((more > 0).then(|| format!("And {more} more.\n")));
        parts.extend(self.coarse_timers().map(|warning| text(&warning) + "\n"));
        parts.extend(self.untried.iter().map(|what| format!("Not tried: {}.\n", text(what))));
        let present = self.statement().into_iter().filter(|row| !row.is_absent());
        parts.push(statement_table(present));
        joined(parts)
    }

    pub(crate) fn statement_markdown(&self) -> String {
        let pairs =
            |rows: crate::profile::Rows| rows.into_iter().map(|(name, value)| vec![name.to_owned(), value]);
        joined(vec![
            format!("# Conformance statement: {}\n", text(&self.label())),
            statement_table(self.statement().into_iter()),
"Each result covers the suite's clauses on loss recovery, and not the rest of its specification.\n".to_owned(),
            table(&["Measured", "Value"], pairs(self.profile())),
            table(&["Evidence", "Value"], pairs(self.circumstances())),
            "`SHA256SUMS` lists this file, the report and each capture. `rexmit report --verify` checks them.\n".to_owned(),
        ])
    }
}

fn difference_table(title: &str, list: &[Difference]) -> String {
    let cells = |one: &Difference| vec![one.kind.clone(), one.subject.clone(), one.detail.clone()];
    table(&[title, "Where", "What"], grouped(list).iter().take(MOST_ROWS).map(cells))
}

fn statement_table(rows: impl Iterator<Item = Statement>) -> String {
    let cells = |row: Statement| {
        let binding = if row.binding { "yes" } else { "no" };
        vec![
            format!("{}: {}", row.spec, row.title),
            row.status.clone().unwrap_or_default(),
            binding.to_owned(),
            row.answer(),
            row.grounds.join("; "),
        ]
    };
    table(&["Specification", "Status", "Binding", "Statement", "Grounds"], rows.map(cells))
}

pub(crate) fn joined(mut parts: Vec<String>) -> String {
    parts.retain(|part| !part.is_empty());
    parts.join("\n")
}

/// Empty if there are no rows.
pub(crate) fn table(head: &[impl AsRef<str>], rows: impl Iterator<Item = Vec<String>>) -> String {
    let line = |cells: Vec<String>| {
        format!("| {} |\n", cells.iter().map(|cell| text(cell)).collect::<Vec<String>>().join(" | "))
    };
    let body: String = rows.map(line).collect();
    if body.is_empty() {
        return body;
    }
    line(head.iter().map(|cell| cell.as_ref().to_owned()).collect())
        + &"|---".repeat(head.len())
        + "|\n"
        + &body
}

fn text(text: &str) -> String {
    let mut escaped = String::new();
    for character in printable(text).chars() {
        match character {
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            '&' => escaped.push_str("&amp;"),
            '\\' | '`' | '*' | '_' | '[' | ']' | '|' | '~' | '#' | '$' | '!' | '@' => {
                escaped.extend(['\\', character])
            }
            _ => escaped.push(character),
        }
    }
    // This keeps an address from becoming a link.
    escaped.replace("://", r"\://")
}
