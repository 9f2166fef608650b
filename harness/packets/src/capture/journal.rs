//! What a run's own capture says beside its packets, so that the run can be played again from it.

use std::fmt;
use std::ops::ControlFlow;
use std::time::Duration;

use super::records::{self, Item};
use super::{Source, Unreadable};

/// Each is one comment on the file. A reader skips those that it does not know.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Entry {
    /// A kernel setting, or `mtu`, `congestion` or `nagle`.
    Setting(String, String),
    /// What the application did or was told, after so many frames, and when after the first of them.
    Call { before: usize, nanos: i64, text: String },
}

impl fmt::Display for Entry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Setting(key, value) => write!(f, "setting {key} {value}"),
            Self::Call { before, nanos, text } => write!(f, "call {before} {nanos} {text}"),
        }
    }
}

impl Entry {
    fn parse(comment: &str) -> Option<Self> {
        let (word, rest): (&str, &str) = comment.split_once(' ')?;
        let (first, rest): (&str, &str) = rest.split_once(' ')?;
        match word {
            "setting" => Some(Self::Setting(first.to_owned(), rest.to_owned())),
            "call" => {
                let (nanos, text): (&str, &str) = rest.split_once(' ')?;
                Some(Self::Call {
                    before: first.parse().ok()?,
                    nanos: nanos.parse().ok()?,
                    text: text.to_owned(),
                })
            }
            _ => None,
        }
    }
}

/// A run's capture, exactly as it was written.
#[derive(Debug, Default)]
pub struct Journal {
    pub entries: Vec<Entry>,
    /// Each IP packet with its time, and whether the stack sent it.
    pub frames: Vec<(Duration, bool, Vec<u8>)>,
}

impl Journal {
    pub fn read(source: &Source) -> Result<Self, Unreadable> {
        let mut journal = Self::default();
        let input = source.reader().map_err(|cause| Unreadable::io(source.name(), &cause))?;
        let whole = records::read(input, &mut |item| {
            match item {
                Item::Comment(text) => journal.entries.extend(Entry::parse(&String::from_utf8_lossy(text))),
                Item::Frame(frame) => journal.frames.push((
                    frame.time.unwrap_or_default(),
                    frame.outgoing == Some(true),
                    frame.data.to_vec(),
                )),
                Item::Dropped(..) => {}
            }
            ControlFlow::Continue(())
        });
        let cause = format!("{} is damaged or cut short", source.name());
        whole.map(|()| journal).map_err(|_| Unreadable { cause, remedy: None })
    }
}
