//! Legal senders that are unlike the plain reference: the survey, controls, and what the statement says.

use crate::common::{Machine, Run, explore, file, run, stored};
use libtest_mimic::Trial;
use pretty_assertions::assert_eq;
use rexmit_reports::{Presence, Verdict};

pub fn trials(machine: &Machine) -> Vec<Trial> {
    trials![machine;
        [] => the_survey_finds_each_habit_and_no_other, a_probe_without_sack_is_one_finding,
            a_claim_beyond_a_small_buffers_reach_does_not_fail, a_check_counts_only_with_its_control,
            an_unclaimed_mechanism_differs_and_a_claimed_one_does_not_conform, exploring_raises_no_false_alarm,
            habits_together_raise_no_false_alarm;
    ]
}

fn reference<'a>(settings: &'a str, more: &[&'a str]) -> Vec<&'a str> {
    let settings = settings.split_whitespace().flat_map(|setting| ["--set", setting]);
    ["--stack", "reference"].into_iter().chain(settings).chain(more.iter().copied()).collect()
}

fn departures(run: &Run) -> Vec<(&str, &str)> {
    let checks = run.report.cases.iter().flat_map(|case| case.checks.iter().map(move |check| (case, check)));
    let departed = checks.filter(|(_, check)| check.verdict.is_departure());
    departed.map(|(case, check)| (case.name.as_str(), check.clause.as_str())).collect()
}

fn the_survey_finds_each_habit_and_no_other() {
    for (settings, expected) in [
        ("", None),
        ("probe=whole", None),
        ("segment=536", Some("short segments: 536 bytes")),
        ("send_buffer=8000", Some("largest flight: 8000 bytes")),
        ("pacing=2ms", Some("pacing: 2 ms between segments in a large window")),
        ("reaction=50ms send_buffer=8000", Some("largest flight: 8000 bytes")),
        ("probe=tail probe_without_sack=on", Some("tail loss probes: also without SACK")),
    ] {
        let run = run(&reference(settings, &["rfc5681/fast-recovery"]));
        let found: Vec<_> =
            run.report.habits.iter().map(|one| format!("{}: {}", one.name, one.value)).collect();
        assert_eq!(found, Vec::from_iter(expected), "{settings}");
        assert_eq!(run.only_case().verdict, Verdict::Pass, "{}", run.text);
    }
}

fn a_probe_without_sack_is_one_finding() {
    let run = run(&reference("probe=whole probe_without_sack=on", &[]));
    assert_eq!(departures(&run), [("rfc6298/probe-without-sack", "rfc6298/5-probe")]);
}

fn a_claim_beyond_a_small_buffers_reach_does_not_fail() {
    let run = run(&reference("send_buffer=8192", &[]));
    assert_eq!((run.status, run.count(Verdict::Inconclusive), departures(&run)), (0, 0, vec![]));
    assert_eq!((run.presence("rfc5682"), run.presence("rfc4653")), (Presence::Found, Presence::Unknown));
    assert!(run.text.contains("`largest_flight` to be at least"), "{}", run.text);
}

fn a_check_counts_only_with_its_control() {
    let verdict = |check: &str, control: &str| {
        let (_dir, case) = file(
            "t.yaml",
            format!(
                "format: 1\ntitle: t\nsteps: [{{use: handshake}}, {{check: {check}}}]\n\
                 control: [{{use: handshake}}, {{{control}}}]\n"
            ),
        );
        run(&reference("", &[&case])).only_case().verdict
    };
    assert_eq!(verdict("flight == 0", "applies_if: flight == 0"), Verdict::Pass);
    assert_eq!(verdict("flight > 0", "applies_if: flight == 0"), Verdict::Fail);
    assert_eq!(verdict("flight == 0", "applies_if: flight > 0"), Verdict::Unsupported);
    assert_eq!(verdict("flight > 0", "applies_if: flight > 0"), Verdict::Unsupported);
    assert_eq!(verdict("flight == 0", "assume: flight > 0"), Verdict::Inconclusive);
}

/// The F-RTO of 2002 passes for that of RFC 5682, and is not quite the same.
fn an_unclaimed_mechanism_differs_and_a_claimed_one_does_not_conform() {
    let row = |settings: &str, spec: &str| {
        let (.., report, _out) =
            stored(&[&["run"], &reference(settings, &[spec])[..]].concat(), "report.json");
        report["statement"].as_array().unwrap().iter().find(|row| row["spec"] == spec).unwrap().clone()
    };
    let similar = row("mechanisms=frto-2002", "rfc5682");
    assert_eq!((&similar["result"], &similar["status"]), (&"similar".into(), &"Proposed Standard".into()));
    assert!(similar["answer"].as_str().unwrap().starts_with("a similar mechanism differs in"), "{similar}");
    assert_eq!(row("fault=lrd-no-second-reduction", "lrd")["result"], "does not conform");
}

fn exploring_raises_no_false_alarm() {
    for settings in ["segment=964 probe=tail rack=on", "pacing=window", "reaction=100ms send_buffer=8192"] {
        let run = explore(&reference(settings, &["--runs", "500"]));
        assert_eq!((run.status, departures(&run)), (0, vec![]), "{settings}");
    }
}

fn habits_together_raise_no_false_alarm() {
    for settings in [
        "send_buffer=6500",
        "rack=on initial_window=3",
        "send_buffer=4743 pacing=bursts rack=on initial_window=5",
        "send_buffer=7770 segment=928 reaction=50ms",
        "send_buffer=35841 probe=whole rack=on initial_window=2",
        "send_buffer=26805 pacing=window probe=whole validation=strict",
        "send_buffer=7981 segment=841 pacing=5ms reaction=100ms",
        "segment=960 pacing=5ms probe=tail rack=on reaction=10ms counting=acks",
    ] {
        let run = run(&reference(settings, &[]));
        assert_eq!((run.status, departures(&run)), (0, vec![]), "{settings}");
    }
}
