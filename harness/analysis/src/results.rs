//! The shape of `analysis.json`. Fields may be added within a format; none is removed or renamed.

use std::collections::BTreeMap;
use std::net::SocketAddr;

use rexmit_judge::metrics::{EstimatorRow, Evidence, Kind, Need, Region, Resend, Score};
use rexmit_language::expr::Explanation;
use rexmit_packets::capture::Capture;
use rexmit_reports::{Stroke, Verdict};
use serde::{Serialize, Serializer};

use super::Options;
use super::sight::Vantage;

const FORMAT: u32 = 1;

#[derive(Debug, Serialize)]
pub struct Analysis {
    format: u32,
    rexmit: &'static str,
    pub(super) capture: String,
    /// Those of TCP.
    pub(super) packets: u64,
    pub(super) tick_s: f64,
    pub(super) lateness: f64,
    pub(super) reaction_s: f64,
    /// Whether a file ends in the middle, or is damaged.
    cut_short: bool,
    pub warnings: Vec<String>,
    /// How many frames gave no segment, by what they hold.
    left_out: BTreeMap<String, u64>,
    #[serde(skip)]
    pub(super) left_out_in_words: Option<String>,
    /// One entry for each end that sends.
    pub(super) connections: Vec<Sender>,
    pub(super) estimators: Vec<EstimatorRow>,
}

#[derive(Debug, Serialize)]
pub(super) struct Sender {
    /// As `import --connection` counts.
    pub connection: usize,
    pub sender: SocketAddr,
    pub receiver: SocketAddr,
    pub start_s: f64,
    pub duration_s: f64,
    pub packets: u64,
    pub payload: u64,
    pub vantage: Vantage,
    /// The round trip between the capture and the sender, at most.
    pub distance_s: Option<f64>,
    pub has_start: bool,
    pub has_both_directions: bool,
    pub seen_twice: u64,
    pub min_rtt_s: Option<f64>,
    pub verdict: Verdict,
    pub reason: Option<String>,
    pub checks: Vec<Check>,
    pub retransmissions: Vec<Retransmission>,
    pub bandwidth: Vec<Bandwidth>,
    #[serde(skip)]
    pub strokes: Vec<Stroke>,
}

#[derive(Debug, Serialize)]
pub(super) struct Check {
    pub clause: &'static str,
    pub verdict: Verdict,
    pub subject: String,
    pub expected: String,
    pub observed: String,
    pub frame: Option<usize>,
}

#[derive(Debug, Serialize)]
pub(super) struct Retransmission {
    pub frame: u64,
    /// Since the capture's first packet.
    pub time_s: f64,
    pub start: i64,
    pub end: i64,
    pub kind: Kind,
    pub trigger: &'static str,
    pub need: Need,
    #[serde(serialize_with = "in_words")]
    pub evidence: Evidence,
}

#[derive(Debug, Serialize)]
pub(super) struct Bandwidth {
    pub estimator: &'static str,
    pub bit_per_s: Option<f64>,
    pub region: Option<Region>,
}

fn in_words<S: Serializer>(evidence: &Evidence, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_str(&evidence.in_words())
}

impl Analysis {
    pub(super) fn new(capture: &Capture, options: &Options) -> Self {
        let mut analysis = Self {
            format: FORMAT,
            rexmit: env!("CARGO_PKG_VERSION"),
            capture: capture.name().to_owned(),
            packets: capture.packets,
            left_out: capture.flaws.left_out.iter().map(|(why, count)| (why.to_string(), *count)).collect(),
            left_out_in_words: capture.flaws.list(|_| true),
            tick_s: options.timing.tick.as_secs_f64(),
            lateness: options.timing.lateness,
            reaction_s: options.timing.reaction.as_secs_f64(),
            cut_short: false,
            warnings: Vec::new(),
            connections: Vec::new(),
            estimators: Vec::new(),
        };
        analysis.warn_of(capture);
        analysis
    }

    pub(super) fn warn_of(&mut self, capture: &Capture) {
        self.cut_short |= capture.flaws.cut.is_some();
        self.warnings.extend(capture.flaws.cut.clone());
        self.warnings
            .extend(capture.flaws.warnings().iter().map(|warning| format!("{}: {warning}", capture.name())));
    }

    pub(super) fn conclude(&mut self, scores: &[Score]) {
        self.connections.sort_by_key(|sender| sender.connection);
        self.estimators = EstimatorRow::table(scores);
    }

    /// 1 if a rule broke, else 3 if a file is cut short or a breach is in doubt, else 0.
    pub fn exit_status(&self) -> u8 {
        let any = |verdict: Verdict| self.connections.iter().any(|sender| sender.verdict == verdict);
        if any(Verdict::Fail) { 1 } else { 3 * u8::from(self.cut_short || any(Verdict::Inconclusive)) }
    }
}

impl Check {
    pub(super) fn new(clause: &'static str, explanation: Explanation, if_broken: Verdict) -> Self {
        let Explanation { held, subject, expected, observed, packet, .. } = explanation;
        Self {
            clause,
            verdict: if held { Verdict::Pass } else { if_broken },
            subject,
            expected,
            observed,
            frame: packet,
        }
    }
}

impl Retransmission {
    pub(super) fn new(resend: &Resend) -> Self {
        Self {
            frame: resend.frame,
            time_s: resend.time.as_secs_f64(),
            start: resend.span.start.0,
            end: resend.span.end.0,
            kind: resend.kind,
            trigger: resend.trigger(),
            need: resend.need(),
            evidence: resend.evidence,
        }
    }
}
