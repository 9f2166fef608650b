//! `rexmit run`

use std::fs;
use std::path::{Path, PathBuf};

use clap::value_parser;
use rexmit_namespaces::Sandbox;
use rexmit_reports::{Report, terminal};

use super::print;
use super::progress::Progress;
use crate::drivers::Linux;
use crate::input::Problem;
use crate::judge::Claims;
use crate::session::Session;
use crate::suite::{Selection, Suite};

#[derive(clap::Args)]
pub(super) struct Args {
    /// Case files, folders of them, or the start of case ids [default: the embedded suite]
    #[arg(value_name = "FILE|DIR|ID-PREFIX")]
    cases: Vec<String>,
    /// The stack under test
    #[arg(long, default_value = "linux", value_parser = ["linux"])]
    stack: String,
    /// A setting of the stack, such as net.ipv4.tcp_frto=0
    #[arg(long, value_name = "KEY=VALUE", value_parser = setting)]
    set: Vec<(String, String)>,
    /// The stack claims this specification or variant, so its absence or a departure fails
    #[arg(long, value_name = "PREFIX", value_delimiter = ',')]
    claim: Vec<String>,
    /// Also run the cases that need over 40 s of real time
    #[arg(long)]
    slow: bool,
    /// Run over IPv6
    #[arg(long)]
    ipv6: bool,
    /// Run each case this many times
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = value_parser!(u32).range(1..=10_000))]
    repeat: u32,
    /// Run at most this many cases at once [default: all]
    #[arg(long, short, value_name = "N", value_parser = value_parser!(u32).range(1..))]
    jobs: Option<u32>,
    /// The seed of the link model
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u64,
    /// Write report.json, junit.xml and a capture of each case into this folder
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Also show the checks that held
    #[arg(long, short)]
    verbose: bool,
}

fn setting(text: &str) -> Result<(String, String), &'static str> {
    let (key, value) = text
        .split_once('=')
        .filter(|(key, value)| !key.is_empty() && !value.is_empty())
        .ok_or("expected KEY=VALUE")?;
    Ok((key.trim().to_owned(), value.trim().to_owned()))
}

pub(super) fn main(args: Args) -> Result<u8, Problem> {
    let mut suite: Suite = Suite::embedded()?;
    let selection: Selection = suite.select(&args.cases)?;
    let claims: Claims = Claims::read(&args.claim, &suite.library.specs)?;
    let driver: Linux = Linux::new(Sandbox::enter()?, args.set.clone(), args.ipv6)?;
    args.out.as_deref().map(prepare).transpose()?;
    let session: Session = Session {
        suite: &suite,
        selection,
        driver: &driver,
        settings: args.set.into_iter().collect(),
        claims,
        slow: args.slow,
        ipv6: args.ipv6,
        repeat: args.repeat,
        parallel: args.jobs.map(|jobs| jobs as usize),
        seed: args.seed,
        out: args.out.as_deref(),
    };
    let mut progress: Progress = Progress::new();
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
fn prepare(out: &Path) -> Result<(), Problem> {
    fs::create_dir_all(out)
        .and_then(|()| tempfile::tempfile_in(out).map(drop))
        .map_err(|cause| Problem::new(format!("cannot write to {}: {cause}", out.display())))
}
