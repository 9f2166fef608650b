//! What `run` and `report` do with a finished report: gate it, print it and store it.

use std::fs;
use std::path::{Path, PathBuf};

use rexmit_reports::{Page, Report, Table, counted, printable, terminal, write_atomically};
use serde::Serialize;

use super::print;
use crate::baseline::Baseline;
use crate::input::{Document, Problem};

#[derive(clap::Args)]
pub(super) struct PublishArgs {
    /// Exit with 0 only if nothing differs from the known results in this file
    #[arg(long, value_name = "FILE")]
    pub baseline: Option<PathBuf>,
    /// Write the results into that file first, keeping its reasons
    #[arg(long, requires = "baseline")]
    update_baseline: bool,
    /// Write index.html, report.json, the other renderings and the captures into this folder
    #[arg(long, value_name = "DIR")]
    pub out: Option<PathBuf>,
    /// What to print
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,
    /// Also show the checks that held, and the details of known failures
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

impl PublishArgs {
    /// Reads the baseline, and finds out before a run that its results could not be kept.
    pub(super) fn prepare(&self) -> Result<Option<Baseline>, Problem> {
        let baseline: Option<Baseline> = match &self.baseline {
            Some(path) if path.exists() => Some(Baseline::read(&Document::read(path)?)?),
            Some(_) if self.update_baseline => Some(Baseline::default()),
            Some(path) => {
                return Err(Problem::new(format!("there is no baseline {}", path.display()))
                    .help("--update-baseline makes one"));
            }
            None => None,
        };
        self.out.as_deref().map(ensure_writable).transpose()?;
        Ok(baseline)
    }

    /// Returns the exit status.
    pub(super) fn publish(&self, mut report: Report, baseline: Option<Baseline>) -> Result<u8, Problem> {
        let mut notes: String = String::new();
        if let Some((mut baseline, path)) = baseline.zip(self.baseline.as_deref()) {
            if self.update_baseline {
                notes += &update(&mut baseline, path, &mut report)?;
            }
            baseline.hold_against(&mut report, &path.display().to_string());
        }
        // The files come first, so that a reader who closes the pipe loses nothing.
        if let Some(out) = &self.out {
            report.write(out)?;
            notes += &format!("The report is {}\n", out.join("index.html").display());
        }
        let text = || terminal::render(&report, self.verbose) + &notes;
        print(&match self.format {
            Format::Text => text(),
            Format::Tap => report.tap(),
            Format::Markdown => report.markdown(),
            Format::Github => report.github(&text()),
        })?;
        Ok(report.exit_status())
    }
}

/// Returns what changed, in words. A file with nothing to change is left as the user wrote it.
fn update(baseline: &mut Baseline, path: &Path, report: &mut Report) -> Result<String, Problem> {
    let before: Baseline = baseline.clone();
    before.hold_against(report, "");
    baseline.update(report);
    if *baseline != before || !path.exists() {
        // A baseline may be a link into another repository.
        write_atomically(&path.canonicalize().unwrap_or(path.to_owned()), baseline.to_yaml().as_bytes())?;
    }
    let changes = report.baseline.take().unwrap_or_default().differences;
    let lines: String =
        changes.iter().map(|change| format!("  {}\n", printable(&change.to_string()))).collect();
    Ok(format!("{} took in {}\n{lines}", path.display(), counted(changes.len(), "change")))
}

pub(super) fn ensure_writable(out: &Path) -> Result<(), Problem> {
    fs::create_dir_all(out)
        .and_then(|()| tempfile::tempfile_in(out).map(drop))
        .map_err(|cause| Problem::new(format!("cannot write to {}: {cause}", out.display())))
}

/// Writes a page, its plots, its data as JSON and its tables as CSV. Returns a line that says where.
pub(super) fn write_page(
    out: &Path,
    page: &Page,
    (name, data): (&str, &impl Serialize),
    tables: &[(&str, Table)],
) -> Result<String, Problem> {
    write_atomically(&out.join(name), &serde_json::to_vec_pretty(data).map_err(std::io::Error::from)?)?;
    tables.iter().try_for_each(|(name, table)| write_atomically(&out.join(name), &table.csv()?))?;
    page.plots().zip(1_usize..).try_for_each(|(svg, number)| {
        write_atomically(&out.join(format!("plots/{number}.svg")), svg.as_bytes())
    })?;
    write_atomically(&out.join("index.html"), page.html()?.as_bytes())?;
    Ok(format!("\nThe report is {}\n", out.join("index.html").display()))
}
