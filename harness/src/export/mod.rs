//! From one case of a run's folder to a packetdrill script that states what the stack did.

mod calls;
mod notation;
mod recording;
mod script;

use std::path::{Component, Path};

use rexmit_language::input::{Problem, did_you_mean};
use rexmit_packets::capture::{Journal, Source};
use rexmit_reports::{CaseResult, Report};

use self::recording::Recording;

pub(crate) struct Exported {
    pub script: String,
    /// Where the script differs from the run.
    pub notes: Vec<String>,
}

pub(crate) fn export(folder: &Path, name: &str) -> Result<Exported, Problem> {
    let path = if folder.is_dir() { folder.join("report.json") } else { folder.to_owned() };
    let report = Report::read(&path).map_err(|cause| {
        Problem::new(format!("cannot read {}: {cause}", path.display()))
            .help("name the --out folder of `run` or `explore`")
    })?;
    let case: &CaseResult = choose(&report, name)?;
    let is_inside =
        |capture: &&String| Path::new(capture).components().all(|part| matches!(part, Component::Normal(_)));
    let capture: &String = case.capture.as_ref().filter(is_inside).ok_or_else(|| {
        let reason: String = case.reason.as_ref().map(|reason| format!(": {reason}")).unwrap_or_default();
        Problem::new(format!("{} has no capture, and is {}{reason}", case.name, case.verdict))
    })?;
    let journal = Journal::read(&Source::open(&path.with_file_name(capture))?)?;
    let recording = Recording::new(journal, &report.stack)
        .ok_or_else(|| Problem::new(format!("the stack sent no packet in {}", case.name)))?;
    Ok(script::write(&recording, case, &report))
}

/// Of a case's repeats, it takes the worst.
fn choose<'a>(report: &'a Report, word: &str) -> Result<&'a CaseResult, Problem> {
    let word: &str = word.trim_end_matches(".yaml");
    let exact = |case: &&CaseResult| case.name == word || case.name.strip_prefix("explore/") == Some(word);
    let mut fitting: Vec<&CaseResult> = report.cases.iter().filter(exact).collect();
    if fitting.is_empty() {
        fitting = report.cases.iter().filter(|case| case.name.starts_with(word)).collect();
    }
    let mut names: Vec<&str> = fitting.iter().map(|case| case.name.as_str()).collect();
    names.dedup();
    match fitting.iter().rev().max_by_key(|case| case.verdict) {
        Some(case) if names.len() == 1 => Ok(case),
        Some(_) => Err(Problem::new(format!("`{word}` is the start of several cases"))
            .help(format!("name one of {}", names[..names.len().min(12)].join(" ")))),
        None => {
            let near: Option<String> = did_you_mean(word, report.cases.iter().map(|case| case.name.as_str()));
            Err(Problem::new(format!("the report has no case `{word}`")).maybe_help(near))
        }
    }
}
