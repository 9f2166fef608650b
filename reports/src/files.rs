//! The files of a report folder.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use crate::Report;

impl Report {
    /// Writes `report.json` and `junit.xml` into `dir`.
    pub fn write(&self, dir: &Path) -> io::Result<()> {
        write_atomically(&dir.join("junit.xml"), self.junit()?.as_bytes())?;
        let json: String = serde_json::to_string_pretty(self)? + "\n";
        write_atomically(&dir.join("report.json"), json.as_bytes())
    }
}

/// Replaces a file whole or not at all, creating its folder. The error names the file.
pub fn write_atomically(path: &Path, content: &[u8]) -> io::Result<()> {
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
