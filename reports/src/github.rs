//! Workflow commands for GitHub Actions.

use crate::departure::Standing;
use crate::gate::grouped;
use crate::summary::NOTHING_JUDGED;
use crate::terminal::{case_name, one_line};
use crate::{CaseResult, Difference, Renderer, Source, Verdict, digest, printable};

/// GitHub drops a step's further annotations of a level.
const MOST_OF_A_LEVEL: usize = 10;

impl Renderer<'_> {
    pub fn github(&self, log: &str) -> String {
        let file: String = property(self.baseline.as_ref().map_or("", |gate| &gate.file));
        let of_baseline = |list: &[Difference]| -> Vec<String> {
            let line = |one: &Difference| {
                format!("file={file},title={}::{}", property(&one.kind), message(&one.to_string()))
            };
            grouped(list).iter().map(line).collect()
        };
        let (mut errors, mut warnings) = (of_baseline(self.differences()), Vec::<String>::new());
        errors.extend(self.has_judged_nothing().then(|| format!("title=nothing judged::{NOTHING_JUDGED}")));
        for finding in self.findings.iter().filter(|finding| finding.standing == Standing::New) {
            let (case, check) = (finding.case(self), finding.check(self));
            let title = format!("{} {}", finding.verdict, finding.extent());
            let list = if finding.verdict == Verdict::Warn { &mut warnings } else { &mut errors };
            list.push(of_case(case, check.source.as_ref(), &title, &one_line(check)));
        }
        for case in self.cases.iter().filter(|case| self.is_open(case)) {
            let title = format!("{} {}", self.remainder(case).verdict, case_name(case));
            errors.push(of_case(
                case,
                case.stopped_at.as_ref(),
                &title,
                case.reason.as_deref().and_then(|why| why.lines().next()).unwrap_or_default(),
            ));
        }
        let notes =
            self.baseline_notes.iter().map(|note| format!("file={file},title=baseline::{}", message(note)));
        let notices: Vec<String> = notes.chain(of_baseline(&self.news)).collect();

        let token: String = digest(log.as_bytes());
        let mut lines =
            vec![format!("::stop-commands::{token}"), log.trim_end().to_owned(), format!("::{token}::")];
        for (level, mut list) in [("error", errors), ("warning", warnings), ("notice", notices)] {
            if list.len() > MOST_OF_A_LEVEL {
                let more: usize = list.split_off(MOST_OF_A_LEVEL - 1).len();
                list.push(format!("title=and {more} more::The log and the report have them."));
            }
            lines.extend(list.iter().map(|annotation| format!("::{level} {annotation}")));
        }
        lines.join("\n") + "\n"
    }
}

fn of_case(case: &CaseResult, source: Option<&Source>, title: &str, text: &str) -> String {
    let line: usize = source.map_or(1, |source| source.used_at.as_deref().unwrap_or(source).line);
    format!("file={},line={line},title={}::{}", property(&case.file), property(title), message(text))
}

fn message(text: &str) -> String {
    printable(text).replace('%', "%25")
}

fn property(text: &str) -> String {
    message(text).replace(':', "%3A").replace(',', "%2C")
}
