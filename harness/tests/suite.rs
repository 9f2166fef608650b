//! Every case of the suite as a test: on this kernel it must give the verdict that the kernel's
//! settings and its known departures call for. The slow cases run with `--ignored`.

mod common;

use std::collections::BTreeSet;
use std::process::ExitCode;
use std::sync::{Arc, OnceLock};

use common::{Machine, Run, is_disturbed, rexmit, run, run_once, run_trials};
use libtest_mimic::{Arguments, Trial};
use pretty_assertions::assert_eq;
use rexmit_reports::CaseResult;
use rexmit_reports::Verdict::{self, Fail, Pass, Unsupported, Warn};
use rexmit_reports::terminal::case_details;

/// The cases of mechanisms that Linux lacks.
const ABSENT: &[&str] = &[
    "rfc5827/",
    "rfc7765/",
    "rfc9438/",
    "rfc6675/threshold",
    "rfc9937/earlier-form",
    "rfc9293/other-control",
    "rfc4653/",
    "rfc3522/forged-echo",
    "rfc3522/fast-retransmit",
    "3g-profile/",
    "dclor/",
    "ecn-nonce/",
    "eifel-2000/",
    "eifel-timer/",
    "fast-timeout/",
    "frto-2002/",
    "rapid-ack/",
    "srd/",
];
/// The cases of rules that it has replaced by those of another text.
const REPLACED: &[&str] =
    &["rfc5681/initial-segments", "rfc6675/two-sacks", "rfc6675/full-pipe", "lrd/second-reduction"];
const NOT_APPLICABLE: &[&str] = &[
    "rfc9293/giving-up",
    "rfc9293/later-timeout",
    "rfc6298/ambiguous-fast-retransmit",
    "rfc5681/handshake-adds-nothing",
    "rfc5681/limited-transmit-not-halved",
    "rfc5682/sack-nothing-new[dsack=false]",
    "rfc3522/other-acks[earlier=false]",
    // With SACK, its F-RTO undoes the control's timeout too.
    "rfc3522/all-acknowledged[seen_dsack=true]",
    "rfc3708/lost-acks",
    "rfc4015/late-detection",
    "rfc5681/sequence-wrap",
    "rfc3522/timestamp-wrap",
    "rfc6298/fast-retransmit-backoff",
    "rfc5682/basic-full-ack",
];
/// After a timeout these acknowledge a whole flight at once, and so the envelope sees one more departure.
const STRETCHED: &[&str] = &[
    "rfc5681/halved[timeout=true]",
    "rfc5827/data-waiting",
    "rfc9438/after-timeout",
    "rfc9438/decrease[timeout=true]",
    "rapid-ack/miyake-full-ack",
    "rfc3042/window-unchanged",
    "rfc3708/resent-twice",
    "rfc4015/real-timeout",
    "rfc5681/avoidance[timeout=true",
    "rfc5681/threshold-after-timeout",
    "rfc5681/threshold-from-flight[timeout=true]",
    "rfc5681/threshold-held",
    "rfc5682/basic-full-ack",
    "rfc5682/sack-full-ack",
];

/// The verdict on Linux, and the clauses that it departs from. docs/findings.md explains them.
fn expected(name: &str, machine: &Machine) -> (Verdict, &'static [&'static str]) {
    let setting = |name: &str, absent: u64| machine.setting(name).unwrap_or(absent);
    let is = |prefixes: &[&str]| prefixes.iter().any(|prefix| name.starts_with(prefix));
    match name {
        _ if name.ends_with("[announced=4000bytes,mtu=9000]") => (Fail, &["rfc5681/3.1-initial-size"]),
        "rfc5681/stretch-ack" => (Fail, &["rfc5681/3.1-stretch-ack"]),
        _ if is(&["rfc5681/threshold-from-flight"]) => (Fail, &["rfc5681/3.1-flight-size"]),
        "rfc5681/idle" if setting("tcp_slow_start_after_idle", 1) == 0 => (Warn, &["rfc5681/4.1-restart"]),
        "rfc5681/restart-after-request" if setting("tcp_slow_start_after_idle", 1) == 0 => (Unsupported, &[]),
        "rfc6298/backoff-syn" | "rfc5681/window-after-lost-syns[passive=false]"
            if setting("tcp_syn_linear_timeouts", 0) > 0 =>
        {
            (Fail, &["rfc6298/5.5"])
        }
        "rfc9293/patience-syn" if setting("tcp_syn_linear_timeouts", 0) > 0 => {
            (Fail, &["rfc6298/5.5", "rfc9293/3.8.3-syn"])
        }
        "rfc9293/patience-syn" => (Fail, &["rfc9293/3.8.3-syn"]),
        _ if is(&["rfc5681/interleaved[carries=100"]) => (Warn, &["rfc5681/3.2-count"]),
        "rfc6928/restart-after-loss" => (Warn, &["rfc6928/2-restart"]),
        "rfc8985/second-reduction" => (Warn, &["rfc8985/3.4-twice"]),
        "rfc8985/tlp-needs-a-sample" => (Warn, &["rfc8985/7.3-sample"]),
        "rfc9937/without-sack" => (Warn, &["rfc9937/6.2-extra-acks"]),
        // The setting came with the kernel's Accurate ECN.
        "rfc3168/reflected" if machine.setting("tcp_ecn_option").is_some() => {
            (Warn, &["rfc3168/6.1.1-agreed", "rfc3168/6.1.4"])
        }
        "rfc6298/minimum-rto" if setting("tcp_rto_min_us", 200_000) < 890_000 => (Warn, &["rfc6298/2.4"]),
        "rfc6298/maximum-rto" if setting("tcp_rto_max_ms", 120_000) < 60_000 => (Fail, &["rfc6298/2.5"]),
        "rfc6298/second-sample[factor=0.25]" => (Warn, &["rfc6298/2.3-gains"]),
        _ if is(ABSENT) || is(REPLACED) || is(NOT_APPLICABLE) => (Unsupported, &[]),
        _ if is(&["rfc5682/"]) && setting("tcp_frto", 0) == 0 => (Unsupported, &[]),
        _ if is(&["rfc3522/"]) && setting("tcp_timestamps", 0) == 0 => (Unsupported, &[]),
        "rfc3522/dsack-on-the-ack" => (Warn, &["rfc3522/step.5-dsack"]),
        "rfc3522/all-acknowledged[seen_dsack=false]" => (Warn, &["rfc3522/step.5-all-acked"]),
        "rfc3708/resent-twice" => (Warn, &["rfc3708/A.3"]),
        "rfc4015/loss-in-the-spike" => (Warn, &["rfc4015/4"]),
        "rfc5682/sack-duplicate-first" => (Warn, &["rfc5682/sack.2"]),
        "rfc5682/sack-full-ack" => (Fail, &["rfc5681/3-cwnd", "rfc5682/sack.2a"]),
        "rfc4015/burst" | "rfc4015/stretch-ack" => (Warn, &["rfc4015/step.9-burst"]),
        "rfc4015/adapted-timer" => (Warn, &["rfc4015/step.11"]),
        "rfc5682/basic-duplicate-first" => (Warn, &["rfc5682/basic.2a"]),
        _ => (Pass, &[]),
    }
}

fn main() -> ExitCode {
    let machine = Arc::new(Machine::examine());
    let arguments = Arguments::from_args();
    // The cases that this process tests share one run. Under nextest that is one case.
    let (selected, shared) = (Arc::new(OnceLock::<Vec<String>>::new()), Arc::new(OnceLock::<Run>::new()));
    // Each case is a line with its name, and then its title, indented.
    let listing = rexmit(&["list", "--cases"]).1.replace("\n    ", "\t");
    let trial = |line: &str| {
        let name = line.split('\t').next().unwrap().to_owned();
        let (kernel, selected, shared) = (Arc::clone(&machine), Arc::clone(&selected), Arc::clone(&shared));
        let trial = machine.trial(&name.clone(), &["namespaces"], move || {
            let names = selected.get().unwrap().iter().map(String::as_str);
            let together = shared.get_or_init(|| run_once(&Vec::from_iter(names.chain(["--slow"]))));
            let own = |run: &Run| run.report.cases.iter().find(|case| case.name == name).unwrap().clone();
            match own(together) {
                case if is_disturbed(&case) => check(&own(&run(&[&name, "--slow"])), together, &kernel),
                case => check(&case, together, &kernel),
            }
        });
        if line.ends_with("(slow)") { trial.with_ignored_flag(true) } else { trial }
    };
    let trials: Vec<Trial> = listing.lines().map(trial).collect();
    let due = trials.iter().filter(|trial| !arguments.is_filtered_out(trial) && !arguments.is_ignored(trial));
    selected.get_or_init(|| due.map(|trial| trial.name().to_owned()).collect());
    run_trials(trials)
}

fn check(case: &CaseResult, run: &Run, machine: &Machine) {
    let departures = case.checks.iter().filter(|check| check.verdict.is_departure());
    let departures: BTreeSet<&str> = departures.map(|check| check.clause.as_str()).collect();
    let (mut verdict, clauses) = expected(&case.name, machine);
    let mut clauses: BTreeSet<&str> = clauses.iter().copied().collect();
    if STRETCHED.iter().any(|prefix| case.name.starts_with(prefix)) {
        verdict = Fail;
        clauses.insert("rfc5681/3.1-stretch-ack");
    }
    assert_eq!((case.verdict, departures), (verdict, clauses), "{}", case_details(&run.report, case));
}
