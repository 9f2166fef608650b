//! The files of a report folder.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::{PoisonError, RwLock};

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

use crate::evidence::{MANIFEST, digest, read_inside};
use crate::{Finding, Renderer, Report, Statement};

pub(crate) const REPORT: &str = "report.json";
pub(crate) const FILES: [&str; 6] =
    ["junit.xml", "results.tap", "summary.md", "statement.md", "index.html", REPORT];

static WRITING: RwLock<()> = RwLock::new(());

/// `report.json` also has what follows from the results, for programs that only read it.
#[derive(Serialize)]
struct Stored<'a> {
    #[serde(flatten)]
    report: &'a Report,
    findings: &'a [Finding],
    statement: Vec<Statement>,
    profile: Map<String, Value>,
}

#[derive(Deserialize)]
struct Version {
    format: u32,
}

impl Report {
    /// Reads a `report.json`. The error names the file.
    pub fn read(path: &Path) -> io::Result<Self> {
        let parse = || -> io::Result<Self> {
            if !fs::metadata(path)?.is_file() {
                return Err(io::Error::other("it is no plain file"));
            }
            let bytes: Vec<u8> = fs::read(path)?;
            let bytes: &[u8] = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(&bytes);
            match serde_json::from_slice::<Version>(bytes)?.format {
                Self::FORMAT => Ok(serde_json::from_slice(bytes)?),
                other => Err(io::Error::other(format!(
                    "it has format {other}, and this rexmit reads format {}",
                    Self::FORMAT
                ))),
            }
        };
        parse().map_err(|cause| {
            io::Error::new(cause.kind(), format!("cannot read the report {}: {cause}", path.display()))
        })
    }

    /// Copies the captures from one report folder to another. Returns what is wrong with the others.
    pub fn copy_captures(&self, from: &Path, to: &Path) -> io::Result<Vec<String>> {
        let mut problems = Vec::new();
        for (name, sum) in self.captures() {
            match read_inside(from, name) {
                Ok(bytes) if digest(&bytes) == sum && name.starts_with("captures/") => {
                    write_atomically(&to.join(name), &bytes)?
                }
                Ok(_) => problems.push(format!("{} has changed", from.join(name).display())),
                Err(cause) => problems.push(format!("{}: {cause}", from.join(name).display())),
            }
        }
        Ok(problems)
    }

    /// Each capture's path and checksum.
    pub(crate) fn captures(&self) -> impl Iterator<Item = (&str, &str)> {
        self.cases.iter().filter_map(|case| case.capture.as_deref().zip(case.capture_sha256.as_deref()))
    }
}

impl Renderer<'_> {
    pub fn write(&self, dir: &Path) -> io::Result<()> {
        let profile = self.profile().into_iter().map(|(name, value)| (name.to_owned(), value.into()));
        let stored = Stored {
            report: self,
            findings: &self.findings,
            statement: self.statement(),
            profile: profile.collect(),
        };
        let json: String = serde_json::to_string_pretty(&stored)? + "\n";
        let contents: [String; 6] =
            [self.junit()?, self.tap(), self.markdown(), self.statement_markdown(), self.html()?, json];
        let mut manifest = String::new();
        for (name, content) in FILES.into_iter().zip(contents) {
            write_atomically(&dir.join(name), content.as_bytes())?;
            manifest += &format!("{}  {name}\n", digest(content.as_bytes()));
        }
        manifest.extend(self.captures().map(|(name, sum)| format!("{sum}  {}\n", crate::printable(name))));
        write_atomically(&dir.join(MANIFEST), manifest.as_bytes())
    }
}

/// Waits for the files that are being written. Each later [`write_atomically`] waits for ever, so the program must exit.
pub fn stop_writing() {
    std::mem::forget(WRITING.write().unwrap_or_else(PoisonError::into_inner));
}

/// Replaces a file whole or not at all, creating its folder. The error names the file.
pub fn write_atomically(path: &Path, content: &[u8]) -> io::Result<()> {
    let _writing = WRITING.read().unwrap_or_else(PoisonError::into_inner);
    let partial: PathBuf = path.with_file_name(format!(".rexmit-{}.partial", std::process::id()));
    path.parent()
        .map_or(Ok(()), fs::create_dir_all)
        .and_then(|()| File::create(&partial)?.write_all(content))
        .and_then(|()| fs::rename(&partial, path))
        .map_err(|cause| {
            let _ = fs::remove_file(&partial);
            io::Error::new(cause.kind(), format!("cannot write {}: {cause}", path.display()))
        })
}
