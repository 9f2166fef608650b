//! What to run next, after a run.

use std::path::Path;

use rexmit_reports::terminal::VERY_FEW_CASES;
use rexmit_reports::{Renderer, Verdict, printable};

use super::words;

/// Options that only say how to show a run, or which share of it to take. Each says whether it takes a value.
const SHOWING: [(&str, bool); 6] = [
    ("--format", true),
    ("--shard", true),
    ("--repeat", true),
    ("--verbose", false),
    ("-v", false),
    ("--", false),
];

pub(super) struct Advice {
    program: String,
    selection: Vec<String>,
    /// The rest of the command line, as far as it bears on verdicts.
    options: Vec<String>,
    /// The cases of a user's files cannot be selected by name alone.
    has_files: bool,
}

impl Advice {
    /// For the `rexmit run` of this process.
    pub(super) fn new(selection: &[String], has_files: bool) -> Self {
        let path: Option<String> = std::env::args_os().next().map(|word| word.to_string_lossy().into_owned());
        let program: String =
            path.filter(|path| Path::new(path).is_relative()).unwrap_or("rexmit".to_owned());
        let (mut options, mut cases) = (Vec::<String>::new(), selection.iter().peekable());
        for word in words::without(&[&words::WRITING[..], &SHOWING].concat()).into_iter().skip(1) {
            let is_value = options.last().is_some_and(|last| last == "--claim");
            if cases.next_if(|case| !is_value && **case == word).is_none() {
                options.push(word);
            }
        }
        Self { program, selection: selection.to_vec(), options, has_files }
    }

    /// Up to three commands, each with what it is for.
    pub(super) fn text(&self, report: &Renderer, out: Option<&Path>) -> String {
        let run = |cases: &[String], more: &[&str]| {
            let words = cases.iter().chain(&self.options).map(String::as_str);
            shell_words::join([&self.program, "run"].into_iter().chain(words).chain(more.iter().copied()))
        };
        let finding =
            report.findings.iter().find(|finding| !finding.known).map(|finding| finding.example.clone());
        let open = report.cases.iter().find(|case| case.verdict.is_unanswered() && case.known.is_none());
        let Some(first) = finding.clone().or(open.map(|case| case.name.clone())) else {
            return String::new();
        };

        let mut steps = Vec::<(String, &str)>::new();
        if report.cases.len() > VERY_FEW_CASES {
            steps.push(if self.has_files {
                (run(&self.selection, &["--verbose"]), "every proof, whole")
            } else {
                (run(std::slice::from_ref(&first), &[]), "the first of them, in full")
            });
        }
        match out.map(Path::to_string_lossy) {
            None => steps.push((run(&self.selection, &["--out", "report"]), "a page, with captures")),
            Some(out) if finding.is_some() => steps.push((
                shell_words::join([&self.program, "export", &out, &first]),
                "as a packetdrill script",
            )),
            Some(_) => {}
        }
        if report.baseline.is_none() && report.cases.iter().any(|case| case.verdict == Verdict::Fail) {
            steps.push((
                run(&self.selection, &["--baseline", "known.yaml", "--update-baseline"]),
                "accept these, to gate CI",
            ));
        }
        let line = |(command, purpose): &(String, &str)| format!("  {}  # {purpose}\n", printable(command));
        if steps.is_empty() {
            String::new()
        } else {
            format!("Next:\n{}", steps.iter().map(line).collect::<String>())
        }
    }
}
