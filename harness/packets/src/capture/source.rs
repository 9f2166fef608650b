//! A file or a pipe that can be read again and again, whatever it is compressed with.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};
use std::os::fd::AsRawFd;
use std::path::{Path, PathBuf};

use flate2::bufread::MultiGzDecoder;
use ruzstd::decoding::{BlockDecodingStrategy, FrameDecoder};

use super::{Unreadable, records};

const GZIP: [u8; 2] = [0x1f, 0x8b];
const ZSTD: [u8; 4] = [0x28, 0xb5, 0x2f, 0xfd];
const LZ4: [u8; 4] = [0x04, 0x22, 0x4d, 0x18];
const BUFFER: usize = 1 << 17;

#[derive(Debug)]
pub struct Source {
    name: String,
    path: PathBuf,
    /// What came from a pipe. It has no name, so nothing is left however the program ends.
    _spool: Option<File>,
}

impl Source {
    /// `-` is the standard input.
    pub fn open(path: &Path) -> Result<Self, Unreadable> {
        let is_input = path == Path::new("-");
        let name: String =
            if is_input { "the standard input".to_owned() } else { path.display().to_string() };
        let spooled = || -> io::Result<Option<File>> {
            let mut pipe: Box<dyn Read> = match is_input {
                true => Box::new(io::stdin()),
                false if !std::os::unix::fs::FileTypeExt::is_fifo(&path.metadata()?.file_type()) => {
                    return Ok(None);
                }
                false => Box::new(File::open(path)?),
            };
            let mut spool = tempfile::tempfile()?;
            io::copy(&mut pipe, &mut spool).map(|_| Some(spool))
        };
        let spool: Option<File> = spooled().map_err(|cause| Unreadable::io(&name, &cause))?;
        let spooled = spool.as_ref().map(|file| PathBuf::from(format!("/proc/self/fd/{}", file.as_raw_fd())));
        Ok(Self { name, path: spooled.unwrap_or(path.to_owned()), _spool: spool })
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    /// Where its bytes are, for as long as it lives.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// Whether it starts as a capture does.
    pub fn is_capture(&self) -> bool {
        let mut start: [u8; 4] = [0; 4];
        self.reader().and_then(|mut input| input.read_exact(&mut start)).is_ok() && records::is_magic(start)
    }

    pub(super) fn reader(&self) -> io::Result<BufReader<Box<dyn Read>>> {
        let mut file = BufReader::new(File::open(&self.path)?);
        let start: &[u8] = file.fill_buf()?;
        let plain: Box<dyn Read> = if start.starts_with(&GZIP) {
            Box::new(MultiGzDecoder::new(file))
        } else if start.starts_with(&ZSTD) || is_skippable(start) {
            Box::new(Zstd { file, decoder: FrameDecoder::new() })
        } else if start.starts_with(&LZ4) {
            Box::new(Lz4(lz4_flex::frame::FrameDecoder::new(file)))
        } else {
            Box::new(file)
        };
        Ok(BufReader::with_capacity(BUFFER, plain))
    }
}

/// RFC 8878, 3.1.2. Parallel compressors write such frames.
fn is_skippable(start: &[u8]) -> bool {
    matches!(start, [0x50..=0x5f, 0x2a, 0x4d, 0x18, ..])
}

/// ruzstd's own reader ends with the first frame.
struct Zstd {
    file: BufReader<File>,
    decoder: FrameDecoder,
}

impl Read for Zstd {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        use ruzstd::decoding::errors::{FrameDecoderError, ReadFrameHeaderError};

        while self.decoder.can_collect() == 0 {
            let step: Result<(), FrameDecoderError> = if !self.decoder.is_finished() {
                self.decoder.decode_blocks(&mut self.file, BlockDecodingStrategy::UptoBlocks(1)).map(drop)
            } else if self.file.fill_buf()?.is_empty() {
                return Ok(0);
            } else {
                self.decoder.reset(&mut self.file)
            };
            match step {
                Err(FrameDecoderError::ReadFrameHeaderError(ReadFrameHeaderError::SkipFrame {
                    length,
                    ..
                })) => self.file.seek_relative(length.into())?,
                Err(_) if self.file.fill_buf()?.is_empty() => return Err(io::ErrorKind::UnexpectedEof.into()),
                other => other.map_err(|cause| io::Error::other(cause.to_string()))?,
            }
        }
        self.decoder.read(into)
    }
}

/// So does lz4_flex's, until it is asked again.
struct Lz4(lz4_flex::frame::FrameDecoder<BufReader<File>>);

impl Read for Lz4 {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        loop {
            let count: usize = self.0.read(into)?;
            if count > 0 || into.is_empty() || self.0.get_mut().fill_buf()?.is_empty() {
                return Ok(count);
            }
        }
    }
}
