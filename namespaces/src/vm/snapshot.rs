//! The folder of snapshots. A file's name is a digest of all that went into the machine, and its checksum.

use std::fs::{self, DirBuilder, File};
use std::io::{self, Read};
use std::os::unix::fs::DirBuilderExt;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use flate2::Crc;
use sha2::{Digest, Sha256};
use tempfile::NamedTempFile;

use crate::leftovers::{Partial, before_any_sweep};

const MOST_KEPT: usize = 4;
const EXTENSION: &str = "snapshot";

/// The place of one machine's snapshot.
pub(super) struct Slot {
    folder: PathBuf,
    key: String,
}

impl Slot {
    pub(super) fn new(folder: &Path, description: &str, files: [File; 2]) -> io::Result<Self> {
        DirBuilder::new().recursive(true).mode(0o700).create(folder)?;
        let mut digest = Sha256::new_with_prefix(description);
        for file in files {
            digest.update(file.metadata()?.len().to_le_bytes());
            in_pieces(&file, |piece| digest.update(piece))?;
        }
        let key: String = digest.finalize()[..16].iter().map(|byte| format!("{byte:02x}")).collect();
        Ok(Self { folder: folder.to_owned(), key })
    }

    /// The snapshot, if it is there and whole.
    pub(super) fn open(&self) -> Option<File> {
        let file: Option<File> = self.own_files().into_iter().find_map(|path| {
            let file = File::open(&path).ok()?;
            (self.path_for(&file).ok()? == path).then_some(file)
        });
        match &file {
            // The time says which to keep.
            Some(file) => _ = file.set_modified(SystemTime::now()),
            None => self.clear(),
        }
        file
    }

    pub(super) fn begin(&self) -> io::Result<(NamedTempFile, Partial)> {
        before_any_sweep(|| {
            let file = tempfile::Builder::new().suffix(&format!(".{EXTENSION}")).tempfile_in(&self.folder)?;
            let partial = Partial::new(file.path());
            Ok((file, partial))
        })
    }

    /// Names a finished snapshot, and removes those that were used longest ago.
    pub(super) fn keep(&self, written: NamedTempFile) -> io::Result<File> {
        let path: PathBuf = self.path_for(written.as_file())?;
        let file: File = written.persist(path)?;
        let mut all: Vec<PathBuf> = self.files();
        all.sort_by_cached_key(|path| {
            std::cmp::Reverse(fs::metadata(path).and_then(|about| about.modified()).ok())
        });
        all.iter().skip(MOST_KEPT).for_each(|path| _ = fs::remove_file(path));
        Ok(file)
    }

    pub(super) fn clear(&self) {
        self.own_files().iter().for_each(|path| _ = fs::remove_file(path));
    }

    fn path_for(&self, file: &File) -> io::Result<PathBuf> {
        let mut sum = Crc::new();
        sum.update(self.key.as_bytes());
        in_pieces(file, |piece| sum.update(piece))?;
        Ok(self.folder.join(format!("{}-{:08x}.{EXTENSION}", self.key, sum.sum())))
    }

    fn files(&self) -> Vec<PathBuf> {
        let paths = fs::read_dir(&self.folder).into_iter().flatten().flatten().map(|entry| entry.path());
        paths.filter(|path| path.extension().is_some_and(|end| end == EXTENSION) && path.is_file()).collect()
    }

    fn own_files(&self) -> Vec<PathBuf> {
        let mut files: Vec<PathBuf> = self.files();
        files.retain(|path| {
            path.file_name().is_some_and(|name| name.to_string_lossy().starts_with(&self.key))
        });
        files
    }
}

fn in_pieces(mut file: &File, mut take: impl FnMut(&[u8])) -> io::Result<()> {
    let mut buffer: Vec<u8> = vec![0; 1 << 17];
    loop {
        match file.read(&mut buffer)? {
            0 => return Ok(()),
            length => take(&buffer[..length]),
        }
    }
}
