//! What `run` and `report` do with a finished report: gate it, print it and store it.

use std::path::{Path, PathBuf};

use rexmit_judge::baseline::{Baseline, NO_ANSWER};
use rexmit_language::input::{Document, Problem};
use rexmit_language::suite::Suite;
use rexmit_reports::{Difference, Page, Report, Table, counted, printable, terminal, write_atomically};
use serde::Serialize;

use super::advice::Advice;
use super::print;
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
    pub baseline: Option<Baseline>,
    pub out: Option<Staging>,
    pub advice: Option<Advice>,
}

impl PublishArgs {
    /// Reads the baseline, and finds out before a run that its results could not be kept.
    pub(super) fn prepare(&self) -> Result<Publisher<'_>, Problem> {
        Ok(Publisher {
            args: self,
            baseline: self.read_baseline()?,
            out: stage(self.out.as_deref())?,
            advice: None,
        })
    }

    pub(super) fn read_baseline(&self) -> Result<Option<Baseline>, Problem> {
        match &self.baseline {
            Some(path) if path.exists() => Baseline::read(&Document::read(path)?).map(Some),
            Some(_) if self.update_baseline => Ok(Some(Baseline::default())),
            Some(path) => Err(Problem::new(format!("there is no baseline {}", path.display()))
                .help("--update-baseline makes one")),
            None => Ok(None),
        }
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
        let mut rewrite: Option<(PathBuf, String)> = None;
        if let Some((known, path)) = self.baseline.as_ref().zip(self.args.baseline.as_deref()) {
            let mut baseline: Baseline = known.clone();
            if self.args.update_baseline && report.incomplete {
                notes += &format!("{} is unchanged, as the run is incomplete\n", path.display());
            } else if self.args.update_baseline {
                notes += &update(&mut baseline, path, &mut report, suite);
                // A file with nothing to change stays as the user wrote it. It may be a link.
                rewrite = (baseline != *known || !path.exists())
                    .then(|| (path.canonicalize().unwrap_or(path.to_owned()), baseline.to_yaml()));
            }
            baseline.hold_against(&mut report, &path.display().to_string(), suite);
            if self.args.fail_on_news {
                count_news(&mut report);
            }
        }
        // Nothing is replaced until all is written, and nothing printed: the reader may close the pipe.
        self.folder().map(|folder| report.write(folder)).transpose()?;
        rewrite.map(|(path, text)| write_atomically(&path, text.as_bytes())).transpose()?;
        if let Some(out) = &self.out {
            out.commit()?;
            notes += &out.pointer();
        }
        let text = || terminal::render(&report, self.args.verbose) + &notes;
        print(&match self.args.format {
            Format::Text => {
                let advice =
                    self.advice.as_ref().map(|advice| advice.text(&report, self.args.out.as_deref()));
                text() + &advice.unwrap_or_default()
            }
            Format::Tap => report.tap(),
            Format::Markdown => report.markdown(),
            Format::Github => report.github(&text()),
        })?;
        Ok(report.exit_status())
    }
}

fn count_news(report: &mut Report) {
    let news: Vec<Difference> = std::mem::take(&mut report.news);
    // A case without an answer is no difference. It has an exit status of its own.
    let differences = news.into_iter().filter(|one| one.kind != NO_ANSWER);
    report.baseline.get_or_insert_default().differences.extend(differences);
}

/// Returns what changed, in words.
fn update(baseline: &mut Baseline, path: &Path, report: &mut Report, suite: &Suite) -> String {
    baseline.hold_against(report, "", suite);
    count_news(report);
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
