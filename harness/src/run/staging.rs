//! A command's output is gathered aside, and replaces the earlier one only when it is whole.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};

use rexmit_language::input::Problem;
use rexmit_namespaces::leftovers::{Partial, before_any_sweep};
use tempfile::TempDir;
use walkdir::WalkDir;

use super::interrupt;

const PREFIX: &str = ".rexmit-partial-";

/// Dropping it throws away what was gathered.
pub(crate) struct Staging {
    out: PathBuf,
    /// Inside `out`, so that moving a file takes no room.
    folder: TempDir,
    /// The folder is locked while its run lives.
    _held: File,
    _partial: Partial,
}

impl Staging {
    /// Finds out before a run that its results could not be kept.
    pub(crate) fn begin(out: &Path) -> Result<Self, Problem> {
        let begin = || -> io::Result<Self> {
            interrupt::watch()?;
            fs::create_dir_all(out)?;
            let _turn: File = locked(out)?;
            for entry in fs::read_dir(out)?
                .flatten()
                .filter(|entry| entry.file_name().to_string_lossy().starts_with(PREFIX))
            {
                if File::open(entry.path()).is_ok_and(|left| left.try_lock().is_ok()) {
                    // It is a killed run's. If it is also another user's, it stays.
                    let _ = fs::remove_dir_all(entry.path());
                }
            }
            before_any_sweep(|| {
                let folder: TempDir = tempfile::Builder::new().prefix(PREFIX).tempdir_in(out)?;
                let (held, partial) = (locked(folder.path())?, Partial::new(folder.path()));
                Ok(Self { out: out.to_owned(), folder, _held: held, _partial: partial })
            })
        };
        begin().map_err(|cause| trouble(out, &cause))
    }

    /// Where to write.
    pub(crate) fn path(&self) -> &Path {
        self.folder.path()
    }

    /// Where the files end up.
    pub(crate) fn destination(&self) -> &Path {
        &self.out
    }

    /// Moves every file to its place. Runs that share the folder take turns.
    pub(crate) fn commit(&self) -> Result<(), Problem> {
        let commit = || -> io::Result<()> {
            let entries: Vec<walkdir::DirEntry> =
                WalkDir::new(self.path()).min_depth(1).into_iter().collect::<Result<_, _>>()?;
            let target = |entry: &walkdir::DirEntry| {
                self.out.join(entry.path().strip_prefix(self.path()).unwrap_or(entry.path()))
            };
            let (folders, files): (Vec<_>, Vec<_>) =
                entries.iter().partition(|entry| entry.file_type().is_dir());
            folders.into_iter().try_for_each(|folder| fs::create_dir_all(target(folder)))?;
            files.into_iter().try_for_each(|file| fs::rename(file.path(), target(file)))?;
            fs::remove_dir_all(self.path())
        };
        locked(&self.out)
            .and_then(|_turn| before_any_sweep(commit))
            .map_err(|cause| trouble(&self.out, &cause))
    }

    /// The line that ends a command's output.
    pub(crate) fn pointer(&self) -> String {
        format!("The report is {}\n", self.out.join("index.html").display())
    }
}

/// A file system without locks only loses the turns.
fn locked(folder: &Path) -> io::Result<File> {
    File::open(folder).inspect(|file| _ = file.lock())
}

fn trouble(out: &Path, cause: &io::Error) -> Problem {
    Problem::new(format!("cannot write to {}: {cause}", out.display()))
}
