//! What `run` and `report` do with a finished report: gate it, print it and store it.

use std::path::{Path, PathBuf};

use rexmit_judge::baseline::Baseline;
use rexmit_language::input::Problem;
use rexmit_language::suite::Suite;
use rexmit_reports::{Difference, Page, Renderer, Report, Table, counted, printable, write_atomically};
use serde::Serialize;

use super::advice::Advice;
use super::baseline_file::{BaselineFile, Replacement};
use super::{complain, print};
use crate::run::interrupt;
use crate::run::staging::Staging;

#[derive(clap::Args)]
pub(super) struct PublishArgs {
    /// Exit with 0 only if nothing differs from the known results in this file
    #[arg(long, value_name = "FILE")]
    pub baseline: Option<PathBuf>,
    /// Write the results into that file first, keeping its reasons
    #[arg(long, requires = "baseline")]
    update_baseline: bool,
    /// Also count as differences what the suite has added or corrected since the baseline
    #[arg(long, requires = "baseline")]
    fail_on_news: bool,
    /// Write index.html, report.json, the other renderings and the captures into this folder
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// What to print
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,
    /// Show every case, check and clause, and every proof whole
    #[arg(long, short)]
    verbose: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Format {
    Text,
    /// TAP version 13, as in kselftest
    Tap,
    Markdown,
    /// The text, and annotations for GitHub Actions
    Github,
}

/// What is ready before a run, to take its report.
pub(super) struct Publisher<'a> {
    args: &'a PublishArgs,
    pub baseline: Option<BaselineFile>,
    pub out: Option<Staging>,
    pub advice: Option<Advice>,
}

impl PublishArgs {
    /// Reads the baseline, and finds out before a run that its results could not be kept.
    pub(super) fn prepare(&self) -> Result<Publisher<'_>, Problem> {
        interrupt::watch()?;
        Ok(Publisher {
            args: self,
            baseline: self.read_baseline()?,
            out: stage(self.out.as_deref())?,
            advice: None,
        })
    }

    pub(super) fn read_baseline(&self) -> Result<Option<BaselineFile>, Problem> {
        self.baseline.as_ref().map(|path| BaselineFile::read(path, self.update_baseline)).transpose()
    }
}

impl Publisher<'_> {
    /// Where captures go.
    pub(super) fn folder(&self) -> Option<&Path> {
        self.out.as_ref().map(Staging::path)
    }

    /// Returns the exit status.
    pub(super) fn publish(&self, mut report: Report, suite: &Suite) -> Result<u8, Problem> {
        let mut notes = String::new();
        let mut replacement: Option<Replacement> = None;
        if let Some(file) = &self.baseline {
            let (mut baseline, name) = (file.known.clone(), file.path.display().to_string());
            let refusal: Option<&str> = match (report.incomplete, report.has_judged_nothing()) {
                (true, _) => Some("is incomplete"),
                (_, true) => Some("judged nothing"),
                _ => {
                    report.cases.is_empty().then_some("has no case").filter(|_| report.exploration.is_none())
                }
            };
            match refusal {
                _ if !self.args.update_baseline => {}
                Some(why) => notes += &format!("{name} was not written, as the run {why}\n"),
                None => {
                    notes += &update(&mut baseline, &file.path, &mut report, suite);
                    replacement = file.replacement(&baseline)?;
                }
            }
            // What an update has refused to take in is no difference.
            if !self.args.update_baseline || refusal.is_none() || report.incomplete {
                baseline.hold_against(&mut report, &name, suite, self.args.fail_on_news);
            }
        }
        let renderer = Renderer::new(&report);
        // Nothing is replaced until all is written, and nothing printed: the reader may close the pipe.
        self.folder().map(|folder| renderer.write(folder)).transpose()?;
        if let Some(out) = &self.out {
            out.commit()?;
            notes += &out.pointer();
        }
        let text = || renderer.terminal(self.args.verbose) + &notes;
        let is_green_gate = report.baseline.is_some() && report.exit_status() == 0;
        print(&match self.args.format {
            Format::Text => {
                let advice = self.advice.as_ref().filter(|_| !is_green_gate);
                text()
                    + &advice
                        .map(|advice| advice.text(&renderer, self.args.out.as_deref()))
                        .unwrap_or_default()
            }
            Format::Tap => renderer.tap(),
            Format::Markdown => renderer.markdown(),
            Format::Github => renderer.github(&text()),
        })?;
        // It comes last, so that the status 130 always means that the baseline is as it was.
        replacement.map(|replacement| interrupt::conclude(|| replacement.commit())).transpose()?;
        Ok(report.exit_status())
    }
}

/// Ends the program, once what an interrupted run has found is published.
pub(super) fn leave(published: Result<u8, Problem>) {
    let _ = published.inspect_err(|problem| _ = complain(problem));
    interrupt::leave();
}

/// Returns what changed, in words.
fn update(baseline: &mut Baseline, path: &Path, report: &mut Report, suite: &Suite) -> String {
    baseline.hold_against(report, "", suite, true);
    baseline.update(report);
    let changes: Vec<Difference> = report.baseline.take().unwrap_or_default().differences;
    let lines: String =
        changes.iter().map(|change| format!("  {}\n", printable(&change.to_string()))).collect();
    format!("{} took in {}\n{lines}", path.display(), counted(changes.len(), "change"))
}

pub(super) fn stage(out: Option<&Path>) -> Result<Option<Staging>, Problem> {
    out.map(Staging::begin).transpose()
}

/// Writes a page, its plots, its data as JSON and its tables as CSV. Returns a line that says where.
pub(super) fn write_page(
    staging: &Staging,
    page: &Page,
    (name, data): (&str, &impl Serialize),
    tables: &[(&str, Table)],
) -> Result<String, Problem> {
    let out = staging.path();
    write_atomically(&out.join(name), &serde_json::to_vec_pretty(data).map_err(std::io::Error::from)?)?;
    tables.iter().try_for_each(|(name, table)| write_atomically(&out.join(name), &table.csv()?))?;
    page.plots().zip(1_usize..).try_for_each(|(svg, number)| {
        write_atomically(&out.join(format!("plots/{number}.svg")), svg.as_bytes())
    })?;
    write_atomically(&out.join("index.html"), page.html()?.as_bytes())?;
    staging.commit().map(|()| format!("\n{}", staging.pointer()))
}
