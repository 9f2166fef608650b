//! `rexmit import`

use std::fs;
use std::path::{Path, PathBuf};

use rexmit_language::case::Library;
use rexmit_language::input::Problem;
use rexmit_language::suite::embedded_library;
use rexmit_reports::{counted, write_atomically};

use super::{BAD_INPUT, complain, print, remark};
use crate::import::{Choice, Imported, Reading, import};
use crate::run::interrupt;
use crate::run::selection::{Found, SCRIPT};

#[derive(clap::Args)]
pub(super) struct Args {
    /// A packetdrill script, a pcap or pcapng file from the sender's side, or a folder of them
    file: PathBuf,
    /// Which connection of the capture, counted from 1. Without it, several are listed
    #[arg(long, value_name = "N")]
    connection: Option<usize>,
    /// Which end the stack plays [default: the one that sent more]
    #[arg(long, value_enum)]
    sender: Option<Role>,
    /// Define a name for a script, as packetdrill does [default: Linux, unless another system is named]
    #[arg(long = "define", short = 'D', value_name = "NAME[=VALUE]")]
    definitions: Vec<String>,
    /// Write the cases into this folder, and not to standard output [default for a folder: NAME-cases, here]
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Role {
    Client,
    Server,
}

pub(super) fn main(args: &Args) -> Result<u8, Problem> {
    let choice = Choice { connection: args.connection, sender: args.sender.map(|role| role as usize) };
    let reading = Reading { definitions: &args.definitions, with_lines: false };
    let library: Library = embedded_library()?;
    let convert = |path: &Path| {
        let Imported { case, notes } = import(path, choice, reading, &library)?;
        notes.iter().for_each(|note| remark("note", note));
        Ok(case)
    };
    let out: PathBuf = match &args.out {
        Some(out) => out.clone(),
        None if args.file.is_dir() => {
            let whole: PathBuf = args.file.canonicalize().unwrap_or(args.file.clone());
            format!("{}-cases", whole.file_name().unwrap_or_default().display()).into()
        }
        None => return print(&convert(&args.file)?).map(|()| 0),
    };
    let files: Vec<Found> = Found::of_kinds(&args.file, &[SCRIPT, "pcap", "pcapng", "cap"])?;
    if files.is_empty() {
        return Err(Problem::new(format!(
            "{} holds no packetdrill script and no capture",
            args.file.display()
        )));
    }
    let mut written: usize = 0;
    for file in &files {
        let result =
            convert(&file.path).and_then(|case| store(&out.join(format!("{}.yaml", file.stem)), &case));
        written += result.map_or_else(|problem| (complain(&problem), 0).1, |()| 1);
    }
    print(&format!("imported {written} of {} into {}\n", counted(files.len(), "file"), out.display()))?;
    Ok(if written == files.len() { 0 } else { BAD_INPUT })
}

/// A case that is there already may have been edited.
fn store(path: &Path, case: &str) -> Result<(), Problem> {
    if fs::read(path).is_ok_and(|old| old != case.as_bytes()) {
        return Err(Problem::new(format!("{} exists, and differs", path.display()))
            .help("remove it, or choose another --out"));
    }
    interrupt::watch()?;
    Ok(write_atomically(path, case.as_bytes())?)
}
