//! `rexmit run`

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use clap::value_parser;
use rexmit_drivers::Conditions;
use rexmit_language::input::{Document, Problem};
use rexmit_language::suite::{Selection, Suite};
use rexmit_reports::{Provenance, Report, Shard, counted};

use super::advice::Advice;
use super::print;
use super::progress::Progress;
use super::provenance::provenance;
use super::publish::{PublishArgs, Publisher, leave};
use super::stack::{Attached, StackArgs};
use crate::run::claims_file::ClaimsFile;
use crate::run::selection::{is_path, select};
use crate::run::session::Session;
use crate::run::{granularity, interrupt};

#[derive(clap::Args)]
pub(super) struct Args {
    /// Case files or packetdrill scripts, folders of them, clauses, or the start of case ids [default: the embedded suite]
    #[arg(value_name = "FILE|DIR|CLAUSE|ID-PREFIX")]
    cases: Vec<String>,
    #[command(flatten)]
    stack: StackArgs,
    /// The stack claims this specification or variant, so its absence or a departure fails
    #[arg(long, value_name = "PREFIX", value_delimiter = ',')]
    claim: Vec<String>,
    /// A claims file, for a conformance statement. Implies --slow
    #[arg(long, value_name = "FILE")]
    claims: Option<PathBuf>,
    /// Also run the cases that need over 40 s of real time. Virtual clocks always do
    #[arg(long)]
    slow: bool,
    /// In lockstep, do not run each case again across a wrap and with packets that must be ignored
    #[arg(long)]
    no_twins: bool,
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
    /// Run only the Ith of N pieces. `rexmit report` merges them
    #[arg(long, value_name = "I/N")]
    shard: Option<Shard>,
    /// Only check the command line and its files. Nothing is built or run
    #[arg(long)]
    dry_run: bool,
    #[command(flatten)]
    publish: PublishArgs,
}

pub(super) fn main(args: &Args) -> Result<u8, Problem> {
    let mut suite = Suite::embedded()?;
    let mut selection: Selection = select(&mut suite, &args.cases)?;
    if let Some(Shard { index, count }) = args.shard {
        let share = selection.named.into_iter().skip(usize::from(index) - 1).step_by(count.into());
        selection = suite.with_detectors(share.collect());
    }
    let read = |path: &Path| ClaimsFile::read(&Document::read(path)?, &suite.library.specs);
    let claims_file: Option<ClaimsFile> = args.claims.as_deref().map(read).transpose()?;
    if args.dry_run {
        args.stack.check(&args.claim, &suite)?;
        args.publish.read_baseline()?;
        return print(&format!("{} would run.\n", counted(selection.named.len(), "case"))).map(|()| 0);
    }
    let Attached { driver, settings, claims, ipv6, declares_tick, .. } =
        args.stack.attach("linux", &args.claim, &suite)?;
    let mut publisher: Publisher = args.publish.prepare()?;
    publisher.advice = Some(Advice::new(&args.cases, args.cases.iter().any(|word| is_path(&suite, word))));
    let provenance = Provenance {
        selection: args.cases.clone(),
        exhaustive: args.cases.is_empty()
            || args.cases.iter().any(|word| is_path(&suite, word) && Path::new(word).is_dir()),
        repeat: args.repeat,
        shard: args.shard,
        applicant: claims_file.as_ref().map(|file| file.applicant.clone()),
        ..provenance(&suite)
    };
    let flags = [("--slow", args.slow), ("--no-twins", args.no_twins)].into_iter();
    let options = flags.filter(|(_, is_given)| *is_given).map(|(name, _)| (name, "on".to_owned()));
    let options = options.chain([("--link", args.link.clone())]).chain(args.stack.options());
    let options: BTreeMap<String, String> = options.map(|(name, value)| (name.to_owned(), value)).collect();
    let publish = |mut report: Report| {
        (report.provenance, report.options) = (provenance.clone(), options.clone());
        report.sources = suite.sources(&report.cases);
        publisher.publish(report, &suite)
    };
    let save_and_leave = |mut report: Report| {
        report.incomplete = true;
        leave(publish(report))
    };
    let session = Session {
        settings,
        claims: claims.and(claims_file.iter().flat_map(|file| &file.claims)),
        ipv6,
        slow: args.slow || claims_file.is_some(),
        twins: !args.no_twins,
        netem: args.link == "auto",
        repeat: args.repeat,
        parallel: args.jobs.map(|jobs| jobs as usize),
        seed: args.seed,
        out: publisher.folder(),
        on_interrupt: Some(&save_and_leave),
        ..Session::new(&suite, selection, &*driver)
    };
    let report = interrupt::save_first(|| {
        let mut progress = Progress::new("cases");
        let mut report: Report = session.run(&mut |done, total| progress.show(done, total))?;
        drop(progress);
        if declares_tick && granularity::is_worth_measuring(&report, driver.clock()) {
            let conditions = Conditions { ipv6, parallel: session.parallel, ..Conditions::default() };
            let mut poll = || {
                if interrupt::is_asked() {
                    save_and_leave(report.clone());
                }
            };
            // The verdicts stand, whatever becomes of this.
            let tick = granularity::measure(&suite.library, &*driver, conditions, &mut poll).ok().flatten();
            report.apparent_tick_s = tick.map(|tick| tick.as_secs_f64());
        }
        Ok::<Report, Problem>(report)
    });
    publish(report?)
}
