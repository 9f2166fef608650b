//! Workflow commands for GitHub Actions.

use crate::gate::grouped;
use crate::terminal::{case_name, headline, one_line};
use crate::{CaseResult, Report, Source, Verdict, digest, printable};

impl Report {
    /// `log`, shielded from being read as commands, and then an annotation for all that needs a look.
    pub fn github(&self, log: &str) -> String {
        let token: String = digest(log.as_bytes());
        let mut lines =
            vec![format!("::stop-commands::{token}"), log.trim_end().to_owned(), format!("::{token}::")];
        let mut annotate =
            |case: &CaseResult, verdict: Verdict, source: Option<&Source>, name: String, text: String| {
                let level = if verdict == Verdict::Warn { "warning" } else { "error" };
                let line: usize = source.map_or(1, |source| source.used_at.as_deref().unwrap_or(source).line);
                let title: String = property(&format!("{verdict} {name}"));
                lines.push(format!(
                    "::{level} file={},line={line},title={title}::{}",
                    property(&case.file),
                    message(&text)
                ));
            };
        for finding in self.findings().iter().filter(|finding| self.excuse(finding.case(self)).is_none()) {
            let check = finding.check(self);
            annotate(
                finding.case(self),
                finding.verdict,
                check.source.as_ref(),
                finding.extent(),
                one_line(check),
            );
        }
        for case in
            self.cases.iter().filter(|case| case.verdict.is_unanswered() && self.excuse(case).is_none())
        {
            annotate(case, case.verdict, case.stopped_at.as_ref(), case_name(case), headline(case));
        }
        if let Some(gate) = &self.baseline {
            let file: String = property(&gate.file);
            for (level, list) in [("error", &gate.differences), ("notice", &self.news)] {
                lines.extend(grouped(list).iter().map(|one| {
                    format!(
                        "::{level} file={file},title={}::{}",
                        property(&one.kind),
                        message(&one.to_string())
                    )
                }));
            }
        }
        lines.join("\n") + "\n"
    }
}

fn message(text: &str) -> String {
    printable(text).replace('%', "%25")
}

fn property(text: &str) -> String {
    message(text).replace(':', "%3A").replace(',', "%2C")
}
