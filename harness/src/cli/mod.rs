//! The command line.

mod advice;
mod analyze;
mod baseline_file;
mod check;
mod doctor;
mod experiment;
mod explore;
mod export;
mod import;
mod list;
mod new;
mod progress;
mod provenance;
mod publish;
mod report;
mod run;
mod selfcheck;
mod stack;
mod words;

use std::ffi::OsString;
use std::io::{ErrorKind, Write};
use std::path::PathBuf;
use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};
use rexmit_drivers::{GUEST_COMMAND, machine_problem};
use rexmit_language::input::Problem;
use rexmit_namespaces::{LAUNCH_COMMAND, launch};

use crate::run::interrupt;

/// The exit status for bad usage or a bad file.
const BAD_INPUT: u8 = 2;

/// A conformance suite and packet-injection testbed for TCP loss recovery.
#[derive(Parser)]
#[command(name = "rexmit", version)]
#[command(
    after_help = "Exit status: 0 nothing failed (or differs from the baseline), 1 something did, 2 bad usage or a bad file, \
    3 no failure but an error, an inconclusive case or nothing judged, 130 interrupted."
)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Run cases against a stack and say which rules hold
    Run(Box<run::Args>),
    /// Try seeded scenarios on a stack, and shrink each bug that they show to a case
    Explore(Box<explore::Args>),
    /// Turn a packetdrill script or a capture into a case, or a folder of them
    Import(import::Args),
    /// Write what a stack did in one case of a run as a packetdrill script, on standard output
    Export(export::Args),
    /// Measure bulk transfers over the link model, beside the published figures
    Experiment(Box<experiment::Args>),
    /// Judge the connections of a capture, and say which retransmissions were needed
    Analyze(analyze::Args),
    /// Merge shards, compare reports, render one again, or verify its files
    Report(report::Args),
    /// Write a starter case, stack or claims file
    New(new::Args),
    /// Validate case files without running them
    Check(check::Args),
    /// Show the cases, and the clauses with the cases that check them
    List(list::Args),
    /// Prove on the reference sender that each case can pass and can fail
    Selfcheck(selfcheck::Args),
    /// Say what this machine lacks, and how to get it
    Doctor,
    /// Print the JSON Schema of a case file, for editors
    Schema,
    /// Print a completion script for a shell
    Completions { shell: clap_complete::Shell },
    /// Write the manual pages into a folder
    Manual { folder: PathBuf },
}

/// Runs the `rexmit` command with the process's arguments. Call it before any thread starts.
pub fn main() -> ExitCode {
    // The kernel passes init the boot options that it does not know, so clap cannot be used there.
    let is_guest =
        std::process::id() == 1 && std::env::args_os().last().is_some_and(|last| last == GUEST_COMMAND);
    let arguments: Vec<OsString> = std::env::args_os().skip(1).collect();
    let status: Result<u8, Problem> = match arguments.split_first() {
        _ if is_guest => rexmit_drivers::guest_main().map(|()| 0),
        Some((first, rest)) if first == LAUNCH_COMMAND => launch(rest).map_err(machine_problem),
        _ => {
            let status =
                interrupt::catch().map_err(Problem::from).and_then(|()| dispatch(Cli::parse().command));
            interrupt::conclude(|| status)
        }
    };
    ExitCode::from(status.unwrap_or_else(|problem| complain(&problem)))
}

fn dispatch(command: Command) -> Result<u8, Problem> {
    match command {
        Command::Run(args) => run::main(&args),
        Command::Explore(args) => explore::main(&args),
        Command::Import(args) => import::main(&args),
        Command::Export(args) => export::main(&args),
        Command::Experiment(args) => experiment::main(&args),
        Command::Analyze(args) => analyze::main(&args),
        Command::Report(args) => report::main(&args),
        Command::New(args) => new::main(&args),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "rexmit", &mut script);
            print(&String::from_utf8_lossy(&script)).map(|()| 0)
        }
        Command::Manual { folder } => std::fs::create_dir_all(&folder)
            .and_then(|()| clap_mangen::generate_to(Cli::command(), &folder))
            .map(|()| 0)
            .map_err(|cause| Problem::new(format!("cannot write into {}: {cause}", folder.display()))),
        Command::Check(args) => check::main(&args),
        Command::List(args) => list::main(&args),
        Command::Selfcheck(args) => selfcheck::main(&args),
        Command::Doctor => doctor::main(),
        Command::Schema => print(&rexmit_language::case::schema()).map(|()| 0),
    }
}

/// Writes to standard output, with colours only for a terminal. A closed pipe is no error.
fn print(text: &str) -> Result<(), Problem> {
    interrupt::stop_if_leaving();
    match anstream::stdout().write_all(text.as_bytes()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(Problem::new(format!("cannot print: {error}")))
        }
        _ => Ok(()),
    }
}

/// A `note` or a `warning` on standard error.
pub(crate) fn remark(kind: &str, text: &str) {
    let _ = writeln!(std::io::stderr(), "{kind}: {}", rexmit_reports::printable(text));
}

/// Returns the exit status.
fn complain(problem: &Problem) -> u8 {
    // There is nowhere left to report a failure to.
    let _ = writeln!(std::io::stderr(), "error: {problem}");
    BAD_INPUT
}
