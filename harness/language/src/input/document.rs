//! The text of one input file, and positions in it.

use std::fs::File;
use std::io::Read;
use std::path::Path;
use std::sync::Arc;

use rexmit_reports::Source;

use super::problem::{Excerpt, Problem};

const LARGEST_FILE: u64 = 4 << 20;

#[derive(Debug)]
pub struct Document {
    /// The path as messages show it.
    pub name: String,
    pub text: String,
    line_starts: Vec<usize>,
}

impl Document {
    pub fn new(name: impl Into<String>, text: &str) -> Arc<Self> {
        let text: String = text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n");
        let line_starts: Vec<usize> =
            std::iter::once(0).chain(text.match_indices('\n').map(|(at, _)| at + 1)).collect();
        Arc::new(Self { name: name.into(), text, line_starts })
    }

    /// Reads UTF-8, or UTF-16 with a byte-order mark or an ASCII first character.
    pub fn read(path: &Path) -> Result<Arc<Self>, Problem> {
        Self::read_as(path, path.display().to_string())
    }

    /// For a file that stands in for a pipe.
    pub fn read_as(path: &Path, name: String) -> Result<Arc<Self>, Problem> {
        let mut bytes = Vec::new();
        File::open(path)
            .and_then(|file| file.take(LARGEST_FILE + 1).read_to_end(&mut bytes))
            .map_err(|cause| Problem::new(format!("cannot read {name}: {cause}")))?;
        if bytes.len() as u64 > LARGEST_FILE {
            return Err(Problem::new(format!(
                "{name} is larger than the limit of {} MiB",
                LARGEST_FILE >> 20
            )));
        }
        match decode(&bytes) {
            Ok(text) => Ok(Self::new(name, &text)),
            Err(good) => {
                let document: Arc<Self> = Self::new(name, &good);
                Err(document
                    .place(document.text.len())
                    .problem("the text is neither UTF-8 nor UTF-16 from here on")
                    .help("save the file as UTF-8"))
            }
        }
    }

    pub fn place(self: &Arc<Self>, offset: usize) -> Place {
        Place { document: Arc::clone(self), offset: offset.min(self.text.len()) }
    }
}

/// The text, or the part of it before the first bad byte.
fn decode(bytes: &[u8]) -> Result<String, String> {
    let unit: fn([u8; 2]) -> u16 = match bytes {
        [0xff, 0xfe, ..] | [1..=127, 0, ..] => u16::from_le_bytes,
        [0xfe, 0xff, ..] | [0, 1..=127, ..] => u16::from_be_bytes,
        _ => {
            return std::str::from_utf8(bytes)
                .map(str::to_owned)
                .map_err(|error| String::from_utf8_lossy(&bytes[..error.valid_up_to()]).into_owned());
        }
    };
    let (pairs, rest) = bytes.as_chunks::<2>();
    let mut text = String::new();
    for character in char::decode_utf16(pairs.iter().copied().map(unit)) {
        match character {
            Ok(character) => text.push(character),
            Err(_) => return Err(text),
        }
    }
    if rest.is_empty() { Ok(text) } else { Err(text) }
}

/// A position in a document.
#[derive(Clone, Debug)]
pub struct Place {
    pub document: Arc<Document>,
    offset: usize,
}

impl Place {
    pub fn line(&self) -> usize {
        self.document.line_starts.partition_point(|start| *start <= self.offset)
    }

    /// In bytes, from 0.
    pub(super) fn column(&self) -> usize {
        self.offset - self.line_start()
    }

    pub fn offset(&self) -> usize {
        self.offset
    }

    pub fn line_text(&self) -> &str {
        self.document.text[self.line_start()..].lines().next().unwrap_or("")
    }

    /// The place `bytes` further on, if that is still on this line.
    pub fn advanced(&self, bytes: usize) -> Place {
        let moved = self.document.place(self.offset + bytes);
        if moved.line() == self.line() { moved } else { self.clone() }
    }

    pub fn problem(&self, message: impl Into<String>) -> Problem {
        self.locate(Problem::new(message))
    }

    pub fn locate(&self, problem: Problem) -> Problem {
        let indent: usize = self.column();
        problem.at(Excerpt {
            file: self.document.name.clone(),
            line: self.line(),
            column: self.line_text().char_indices().take_while(|(at, _)| *at < indent).count() + 1,
            text: self.line_text().to_owned(),
        })
    }

    /// This line and, if it ends in a colon, the few that are indented under it.
    pub fn source(&self) -> Source {
        let head: &str = self.line_text();
        let indent = |line: &str| line.len() - line.trim_start_matches(' ').len();
        let below = self.document.text[self.line_start()..].lines().skip(1);
        let body =
            below.take_while(|line| head.trim_end().ends_with(':') && indent(line) > indent(head)).take(6);
        let lines = std::iter::once(head)
            .chain(body)
            .map(|line| line[indent(head)..].trim_end().chars().take(200).collect());
        Source {
            file: self.document.name.clone(),
            line: self.line(),
            text: lines.collect::<Vec<String>>().join("\n"),
            used_at: None,
        }
    }

    fn line_start(&self) -> usize {
        self.document.line_starts[self.line() - 1]
    }
}
