//! The envelope and the monitors of progress see faults in cases that do not look for them, and in captures.

use crate::common::Machine;
use crate::common::{explore, file, run, stored};
use libtest_mimic::Trial;
use pretty_assertions::assert_eq;
use rexmit_reports::Verdict::{self, Fail, Pass, Warn};

pub fn trials(machine: &Machine) -> Vec<Trial> {
    trials![machine;
        [] => a_run_and_its_capture_show_the_same_breach, an_rto_of_22_s_on_a_path_of_2_s_warns,
            exploring_meets_the_faults_that_need_an_odd_peer,
            the_receiver_drops_a_timestamp_that_has_gone_back;
    ]
}

/// It has no check, and nothing in it aims at a fault.
const TOUR: &str = "format: 1
title: A loss, a timeout and a close
monitors: alone
peer: {timestamps: true}
link: {delay: 300ms}
steps:
  - use: transfer
    with: {segments: 30}
  - lose: seg(3)
  - write: 300 mss
  - wait: 4s
  - receiver: off
  - wait: 40s
";

fn on_tour(setting: &str) -> crate::common::Run {
    let (_dir, case) = file("t.yaml", TOUR);
    run(&[&case, "--stack", "reference", "--set", setting, "--no-twins"])
}

fn analysed(run: &crate::common::Run, clause: &str) -> (i32, Vec<String>) {
    let capture = run.out.path().join(run.only_case().capture.as_ref().unwrap());
    let (status, _, analysis, _) = stored(&["analyze", capture.to_str().unwrap()], "analysis.json");
    let checks =
        analysis["connections"].as_array().unwrap().iter().flat_map(|one| one["checks"].as_array().unwrap());
    let own = checks.filter(|check| check["clause"] == clause);
    (status, own.map(|check| check["verdict"].as_str().unwrap().to_owned()).collect())
}

fn a_run_and_its_capture_show_the_same_breach() {
    let faults: [(&str, &str, Verdict); 6] = [
        ("window-grows-after-recovery", "rfc5681/3-cwnd", Warn),
        ("fast-retransmit-goes-back", "rfc5681/3-evidence", Warn),
        ("initial-window-not-applied", "rfc5681/3.1-initial-size", Warn),
        ("stale-tsval", "rfc7323/3.2-current", Warn),
        ("stale-checksum", "rfc9293/3.1-checksum", Warn),
        ("shifted-bytes", "rfc9293/3.4-bytes", Fail),
    ];
    let correct = on_tour("mechanisms=none");
    assert_eq!(correct.only_case().verdict, Pass, "{}", correct.text);
    for (fault, clause, in_the_field) in faults {
        let faulty = on_tour(&format!("fault={fault}"));
        faulty.assert_clause(clause, Fail);
        let (status, verdicts) = analysed(&faulty, clause);
        assert!(verdicts.contains(&in_the_field.to_string()), "{fault}: {verdicts:?}");
        assert!(in_the_field == Warn || status == 1, "{fault}");
        assert_eq!(analysed(&correct, clause), (0, vec![]), "{clause}");
    }
}

fn an_rto_of_22_s_on_a_path_of_2_s_warns() {
    let case = "format: 1
title: A slow path
monitors: alone
steps:
  - use: steady-rtt
    with: {r: 2s}
  - write: 1 mss
  - wait: 40s
";
    let (_dir, case) = file("t.yaml", case);
    let with = |setting: &str| run(&[&case, "--stack", "reference", "--set", setting]);
    with("min_rto=22s").assert_clause("rfc6298/2-proportion", Warn);
    assert_eq!(with("min_rto=8s").only_case().verdict, Pass);
}

fn exploring_meets_the_faults_that_need_an_odd_peer() {
    for (fault, clause, verdict) in [
        ("window-overstated", "rfc5681/2-window", Fail),
        ("old-ack-stops-timer", "rfc6298/5.1", Fail),
        ("old-ack-counts-as-duplicate", "rfc5681/3-evidence", Fail),
        ("checksum-not-verified", "rfc6298/5.1", Fail),
        ("sacked-head-not-resent", "rfc6298/5.1", Fail),
        ("no-window-probe", "rfc9293/3.8.6.1-probe", Fail),
        ("small-window-stalls", "rfc9293/3.8.6.2.1-send", Fail),
        ("stretch-ack-counts-whole", "rfc5681/3.1-stretch-ack", Fail),
        ("any-ack-restarts-timer", "rfc6298/5.1-running", Warn),
    ] {
        let found = explore(&["--stack", "reference", "--set", &format!("fault={fault}"), "--runs", "2000"]);
        assert_eq!(found.report.clause_verdicts().get(clause), Some(&verdict), "{fault}: {}", found.text);
    }
}

fn the_receiver_drops_a_timestamp_that_has_gone_back() {
    let case = "format: 1
title: A retransmission after the receiver has seen a later timestamp
monitors: off
peer: {timestamps: true}
link: {delay: 20ms}
steps:
  - use: transfer
  - lose: seg(2)
  - lose: seg(1)
  - write: 2 mss
  - wait: 20s
  - check: flight == 0
";
    let (_dir, case) = file("t.yaml", case);
    let with = |setting: &str| run(&[&case, "--stack", "reference", "--set", setting]).only_case().verdict;
    assert_eq!((with("mechanisms=none"), with("fault=tsval-goes-back")), (Pass, Fail));
}
