//! TAP version 13, as the kernel's selftests use it.

use crate::gate::grouped;
use crate::summary::NOTHING_JUDGED;
use crate::terminal::{brief_details, headline};
use crate::{CaseResult, Difference, Finding, Renderer, Verdict, printable};

impl Renderer<'_> {
    pub fn tap(&self) -> String {
        let differences: &[Difference] = self.differences();
        let apart = differences.iter().filter(|one| self.cases.iter().all(|case| case.name != one.subject));
        let apart: Vec<String> = apart
            .map(Difference::to_string)
            .chain(self.has_judged_nothing().then(|| NOTHING_JUDGED.to_owned()))
            .collect();
        let mut lines = vec!["TAP version 13".to_owned(), format!("1..{}", self.cases.len() + apart.len())];
        for (case, number) in self.cases.iter().zip(1_usize..) {
            let own: Vec<&Difference> = differences.iter().filter(|one| one.subject == case.name).collect();
            let bad = case.verdict == Verdict::Fail || case.verdict.is_unanswered();
            // Diagnostics stand before their result.
            lines.extend(own.iter().map(|one| format!("# {}", printable(&one.to_string()))));
            if bad || case.verdict == Verdict::Warn {
                lines.push(format!("# {}: {}", case.verdict, name(case)));
                lines.extend(
                    brief_details(self, &self.findings, case)
                        .lines()
                        .map(|line| format!("# {line}").trim_end().to_owned()),
                );
            }
            let (result, directive) = match (&self.excuse(case), case.verdict) {
                _ if !own.is_empty() => ("not ok", String::new()),
                (Some(reason), _) if bad => ("ok", format!(" # XFAIL {}", text(reason))),
                _ if bad => ("not ok", String::new()),
                (_, Verdict::Unsupported | Verdict::Skipped) => {
                    ("ok", format!(" # SKIP {}", text(&headline(case))))
                }
                _ => ("ok", String::new()),
            };
            lines.push(format!("{result} {number} {}{}", name(case), directive.trim_end()));
        }
        lines.extend(
            apart
                .iter()
                .zip(self.cases.len() + 1..)
                .map(|(one, number)| format!("not ok {number} {}", text(one))),
        );
        let summary =
            |one: &Finding| format!("{}: {}: {}, in {}", one.verdict, one.clause, one.cause, one.extent());
        lines.extend(self.findings.iter().map(|one| format!("# finding: {}", printable(&summary(one)))));
        lines.extend(self.untried.iter().map(|what| format!("# not tried: {}", printable(what))));
        lines
            .extend(grouped(&self.news).iter().map(|one| format!("# news: {}", printable(&one.to_string()))));
        lines.extend(self.baseline_notes.iter().map(|note| format!("# {}", printable(note))));
        lines.join("\n") + "\n"
    }
}

fn name(case: &CaseResult) -> String {
    text(&case.name) + &if case.repeat > 1 { format!(" (run {})", case.repeat) } else { String::new() }
}

/// A `#` would start a directive. Not every parser honours a backslash before it, so it is spelled out.
fn text(text: &str) -> String {
    printable(text).replace('#', r"\u{23}")
}
