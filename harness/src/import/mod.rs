//! From a packetdrill script or a capture to a case.

mod connection;
mod pkt;
mod replay;
mod yaml;

use std::path::Path;

use rexmit_language::case::{self, Library};
use rexmit_language::input::{Document, Problem};
use rexmit_packets::capture::Source;

pub(crate) use self::connection::Choice;
pub(crate) use self::pkt::{Reading, icmp_in_words};

#[derive(Debug)]
pub(crate) struct Imported {
    pub case: String,
    /// What the user should know was left out or assumed.
    pub notes: Vec<String>,
}

pub(crate) fn import(
    path: &Path,
    choice: Choice,
    reading: Reading,
    library: &Library,
) -> Result<Imported, Problem> {
    let named_so =
        path.extension().is_some_and(|end| ["pcap", "pcapng", "cap"].iter().any(|known| end == *known));
    let source = Source::open(path)?;
    let is_capture = named_so || source.is_capture();
    let imported: Imported = if is_capture && !reading.definitions.is_empty() {
        return Err(Problem::new("-D is for a script, and this is a capture"));
    } else if is_capture {
        connection::convert(source, choice)?
    } else if choice == Choice::default() {
        pkt::convert(&Document::read_as(source.path(), source.name().to_owned())?, reading, library)?
    } else {
        return Err(Problem::new("--connection and --sender are for a capture, and this is a script"));
    };
    match case::load(&Document::new("the case", &imported.case), "imported", library) {
        Ok(_) => Ok(imported),
        Err(problem) => Err(Problem::new(format!("{} gives no valid case:\n{problem}", path.display()))),
    }
}

fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into_owned()
}
