//! A baseline on disk, and its replacement.

use std::fs::{self, Permissions};
use std::io::{self, Write};
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rexmit_judge::baseline::Baseline;
use rexmit_language::input::{Document, Problem};
use rexmit_namespaces::leftovers::{Partial, before_any_sweep};
use tempfile::NamedTempFile;

pub(super) struct BaselineFile {
    pub path: PathBuf,
    pub known: Baseline,
    /// `None` for one that is yet to be made.
    document: Option<Arc<Document>>,
}

/// A new text that is written whole, and has yet to take the file's place.
pub(super) struct Replacement {
    path: PathBuf,
    written: NamedTempFile,
    _partial: Partial,
}

impl BaselineFile {
    pub(super) fn read(path: &Path, may_be_new: bool) -> Result<Self, Problem> {
        if !path.exists() && !may_be_new {
            return Err(Problem::new(format!("there is no baseline {}", path.display()))
                .help("--update-baseline makes one"));
        }
        let document: Option<Arc<Document>> = path.exists().then(|| Document::read(path)).transpose()?;
        let known: Baseline = document.as_ref().map(Baseline::read).transpose()?.unwrap_or_default();
        Ok(Self { path: path.to_owned(), known, document })
    }

    /// `None` if there is nothing to change.
    pub(super) fn replacement(&self, updated: &Baseline) -> Result<Option<Replacement>, Problem> {
        if self.document.as_ref().is_some_and(|old| Baseline::read(old).is_ok_and(|old| old == *updated)) {
            return Ok(None);
        }
        // It may be a link.
        let path: PathBuf = self.path.canonicalize().unwrap_or(self.path.clone());
        let text: String = updated.to_yaml(self.document.as_ref())?;
        let is_from_windows = path.is_file() && fs::read(&path).is_ok_and(|old| old.ends_with(b"\r\n"));
        let text: String = if is_from_windows { text.replace('\n', "\r\n") } else { text };
        let write = || -> io::Result<Replacement> {
            let folder =
                path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
            fs::create_dir_all(folder)?;
            let mut written: NamedTempFile = tempfile::Builder::new()
                .prefix(".rexmit-partial-")
                .permissions(Permissions::from_mode(0o666))
                .tempfile_in(folder)?;
            fs::metadata(&path).map_or(Ok(()), |old| written.as_file().set_permissions(old.permissions()))?;
            written.write_all(text.as_bytes())?;
            Ok(Replacement { path: path.clone(), _partial: Partial::new(written.path()), written })
        };
        before_any_sweep(write).map(Some).map_err(|cause| trouble(&self.path, &cause))
    }
}

impl Replacement {
    pub(super) fn commit(self) -> Result<(), Problem> {
        self.written.persist(&self.path).map(drop).map_err(|cause| trouble(&self.path, &cause.error))
    }
}

fn trouble(path: &Path, cause: &io::Error) -> Problem {
    Problem::new(format!("cannot write {}: {cause}", path.display()))
}
