//! `rexmit explore`

use std::cell::RefCell;
use std::time::Instant;

use clap::value_parser;
use rexmit_drivers::Conditions;
use rexmit_judge::baseline::{Baseline, EXPLORED};
use rexmit_judge::monitors::Breach;
use rexmit_language::case::Case;
use rexmit_language::input::Problem;
use rexmit_language::suite::{Selection, Suite};
use rexmit_reports::{Provenance, Report};

use super::progress::Progress;
use super::provenance::provenance;
use super::publish::{PublishArgs, Publisher, leave};
use super::stack::{Attached, StackArgs};
use crate::explore::{Discovery, Explorer, Yield, known_by_name};
use crate::run::fitting::Fitting;
use crate::run::interrupt;
use crate::run::session::Session;

#[derive(clap::Args)]
pub(super) struct Args {
    #[command(flatten)]
    stack: StackArgs,
    /// How many scenarios to try
    #[arg(long, value_name = "N", default_value_t = 1000, value_parser = value_parser!(u64).range(1..=1_000_000_000))]
    runs: u64,
    /// The seed of the scenarios, and of a stack in lockstep
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u64,
    /// Also wait for minutes in real time. Virtual clocks always do
    #[arg(long)]
    slow: bool,
    /// Run at most this many scenarios at once
    #[arg(long, short, value_name = "N", value_parser = value_parser!(u32).range(1..))]
    jobs: Option<u32>,
    #[command(flatten)]
    publish: PublishArgs,
}

pub(super) fn main(args: &Args) -> Result<u8, Problem> {
    let suite = Suite::embedded()?;
    let Attached { driver, settings, claims, ipv6, .. } = args.stack.attach("linux", &[], &suite)?;
    let publisher: RefCell<Publisher> = args.publish.prepare()?.into();
    let start = Instant::now();
    let parallel: Option<usize> = args.jobs.map(|jobs| jobs as usize);

    // The report shows each finding as `rexmit run` would. Without `known`, there is no time to run them.
    let publish = |found: Yield, known: Option<Vec<(String, Breach)>>| {
        let publisher: &mut Publisher = &mut publisher.borrow_mut();
        let to_case = |one: &Discovery| one.to_case(&suite.library, args.seed, publisher.out.as_ref());
        let cases: Vec<Vec<Case>> = found.discoveries.iter().map(to_case).collect::<Result<_, _>>()?;
        let mut own = Suite::embedded()?;
        own.cases = cases.concat();
        let selection = Selection { named: (0..own.cases.len()).collect(), detectors: Vec::new() };
        let session = Session {
            settings: settings.clone(),
            claims: claims.clone(),
            known: found.mechanisms.clone(),
            ipv6,
            parallel,
            seed: args.seed,
            out: publisher.folder(),
            ..Session::new(&own, selection, &*driver)
        };
        let mut report: Report = match known {
            Some(_) => session.run(&mut |_, _| ())?,
            None => {
                session.recall(found.discoveries.iter().map(Discovery::outcome).collect(), &found.identity)
            }
        };
        report.incomplete = known.is_none();
        let known = known
            .or_else(|| publisher.baseline.as_ref().map(|file| known_by_name(&file.known)))
            .unwrap_or_default();
        for (discovery, result) in found.discoveries.iter().zip(&mut report.cases) {
            discovery.annotate(result, &found.exploration);
            if let Some((file, name)) = publisher.baseline.as_mut().zip(discovery.known_as(&known)) {
                file.known.accept_as(result, name);
            }
        }
        report.provenance = Provenance { selection: vec![EXPLORED.to_owned()], ..provenance(&suite) };
        (report.sources, report.untried) = (own.sources(&report.cases), [].into());
        (report.exploration, report.states_reached) = (Some(found.exploration), Some(found.states));
        report.wall_s = start.elapsed().as_secs_f64();
        publisher.publish(report, &own)
    };
    let save_and_leave = |found: Yield| leave(publish(found, None));

    let mut progress = Progress::new("runs");
    let mut show = |done: u64| progress.show(done as usize, args.runs as usize);
    let explorer = Explorer {
        suite: &suite,
        driver: &*driver,
        fitting: Fitting::new(&suite.library, &*driver, &settings, &claims).into(),
        conditions: Conditions { ipv6, parallel, ..Conditions::default() },
        seed: args.seed,
        slow: args.slow,
        progress: RefCell::new(&mut show),
        on_interrupt: &save_and_leave,
        so_far: RefCell::default(),
    };
    let known = interrupt::save_first(|| {
        explorer.explore(args.runs)?;
        let is_empty = explorer.so_far.borrow().discoveries.is_empty();
        let baseline: Option<Baseline> = publisher.borrow().baseline.as_ref().map(|file| file.known.clone());
        baseline.filter(|_| !is_empty).map(|baseline| explorer.known(&baseline, &suite)).transpose()
    })?;
    let found: Yield = explorer.so_far.into_inner().finished();
    drop(progress);
    publish(found, Some(known.unwrap_or_default()))
}
