//! `rexmit analyze`

use std::path::PathBuf;
use std::time::Duration;

use rexmit_analysis::{Analysis, Options, analyze};
use rexmit_language::expr::{Type, quantity};
use rexmit_language::input::Problem;
use rexmit_language::suite::embedded_library;
use rexmit_packets::timing::{Overrides, Timing};

use super::publish::{stage, write_page};
use super::stack::time;
use super::{print, remark};
use crate::run::staging::Staging;

/// How long a list may be on the terminal, and on the page.
const ROWS: (usize, usize) = (10, 500);

#[derive(clap::Args)]
pub(super) struct Args {
    /// A pcap or pcapng file, best from the sender's side, or - for the standard input
    capture: PathBuf,
    /// A capture of the same connections from the receiver's side, to settle what arrived
    #[arg(long, value_name = "CAPTURE")]
    receiver: Option<PathBuf>,
    /// The bottleneck's rate, as in 384kbit/s, to judge the bandwidth estimators by
    #[arg(long, value_name = "RATE", value_parser = |text: &str| quantity(text, Type::Rate, 1.0..=1e12))]
    bottleneck: Option<f64>,
    /// The granularity of the sender's retransmission timer [default: 10ms, but a breach that 500ms explains is inconclusive]
    #[arg(long, value_name = "TIME", value_parser = |text: &str| time(text, Duration::ZERO..=Duration::from_secs(1)))]
    tick: Option<Duration>,
    /// The share of its length by which the sender's timer may fire late [default: 13%]
    #[arg(long, value_name = "SHARE", value_parser = |text: &str| quantity(text, Type::Number, 0.0..=0.5))]
    lateness: Option<f64>,
    /// How soon the sender sends what an ACK releases [default: 5ms]
    #[arg(long, value_name = "TIME", value_parser = |text: &str| time(text, Duration::ZERO..=Duration::from_secs(1)))]
    reaction: Option<Duration>,
    /// Write index.html, analysis.json and retransmissions.csv into this folder
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
}

pub(super) fn main(args: &Args) -> Result<u8, Problem> {
    let specs = embedded_library()?.specs;
    let out: Option<Staging> = stage(args.out.as_deref())?;
    let timing: Timing =
        Timing::UNKNOWN.with(Overrides { tick: args.tick, lateness: args.lateness, reaction: args.reaction });
    let options = Options {
        timing,
        tick_is_known: args.tick.is_some(),
        receiver: args.receiver.as_deref(),
        bottleneck: args.bottleneck,
    };
    let analysis: Analysis = analyze(&args.capture, &options)?;
    analysis.warnings.iter().for_each(|warning| remark("warning", warning));
    let mut text: String = analysis.page(&specs, ROWS.0, false).text();
    if let Some(out) = &out {
        let tables = [("retransmissions.csv", analysis.retransmissions())];
        text +=
            &write_page(out, &analysis.page(&specs, ROWS.1, true), ("analysis.json", &analysis), &tables)?;
    }
    print(&text).map(|()| analysis.exit_status())
}
