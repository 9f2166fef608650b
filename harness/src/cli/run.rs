//! `rexmit run`

use std::fs;
use std::path::{Path, PathBuf};

use clap::value_parser;
use rexmit_reports::{Report, terminal};

use super::print;
use super::progress::Progress;
use super::stack::{Attached, StackArgs};
use crate::input::Problem;
use crate::session::Session;
use crate::suite::{Selection, Suite};

#[derive(clap::Args)]
pub(super) struct Args {
    /// Case files, folders of them, or the start of case ids [default: the embedded suite]
    #[arg(value_name = "FILE|DIR|ID-PREFIX")]
    cases: Vec<String>,
    #[command(flatten)]
    stack: StackArgs,
    /// Also run the cases that need over 40 s of real time. Virtual clocks always do
    #[arg(long)]
    slow: bool,
    /// What carries a case's link: netem where it can, or always the model
    #[arg(long, default_value = "auto", value_parser = ["auto", "model"])]
    link: String,
    /// Run each case this many times
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = value_parser!(u32).range(1..=10_000))]
    repeat: u32,
    /// Run at most this many cases at once [default: all]
    #[arg(long, short, value_name = "N", value_parser = value_parser!(u32).range(1..))]
    jobs: Option<u32>,
    /// The seed of the link, and of a stack in lockstep
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u64,
    /// Write report.json, junit.xml and a capture of each case into this folder
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Also show the checks that held
    #[arg(long, short)]
    verbose: bool,
}

pub(super) fn main(args: &Args) -> Result<u8, Problem> {
    let mut suite: Suite = Suite::embedded()?;
    let selection: Selection = suite.select(&args.cases)?;
    let Attached { driver, settings, claims, ipv6 } = args.stack.attach(&suite)?;
    args.out.as_deref().map(prepare).transpose()?;
    let session: Session = Session {
        settings,
        claims,
        ipv6,
        slow: args.slow,
        netem: args.link == "auto",
        repeat: args.repeat,
        parallel: args.jobs.map(|jobs| jobs as usize),
        seed: args.seed,
        out: args.out.as_deref(),
        ..Session::new(&suite, selection, &*driver)
    };
    let mut progress: Progress = Progress::new("cases");
    let report: Report = session.run(&mut |done, total| progress.show(done, total))?;
    drop(progress);
    print(&terminal::render(&report, args.verbose))?;
    if let Some(out) = &args.out {
        report.write(out)?;
        print(&format!("The report and the captures are in {}\n", out.display()))?;
    }
    Ok(report.exit_status())
}

/// Finds out before the run that its results could not be kept.
pub(super) fn prepare(out: &Path) -> Result<(), Problem> {
    fs::create_dir_all(out)
        .and_then(|()| tempfile::tempfile_in(out).map(drop))
        .map_err(|cause| Problem::new(format!("cannot write to {}: {cause}", out.display())))
}
