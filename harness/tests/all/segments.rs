//! The rules for single segments hold in every case, also in one that does not look at them.

use crate::common::Machine;
use crate::common::{explore, file, run};
use libtest_mimic::Trial;
use rexmit_reports::Verdict::{Fail, Inconclusive, Pass};

pub fn trials(machine: &Machine) -> Vec<Trial> {
    trials![machine;
        [] => a_spoilt_retransmission_fails_a_plain_transfer, the_receiver_drops_a_wrong_checksum,
            exploring_finds_them;
    ]
}

const TRANSFER: &str = "format: 1
title: Everything arrives
link: {delay: 20ms}
steps:
  - use: transfer
  - lose: {range: seg(2)}
  - write: 10 mss
  - wait: {until: flight == 0 and unsent == 0, within: 20s}
  - check: sent.resent > 0
";

fn a_spoilt_retransmission_fails_a_plain_transfer() {
    let (_dir, case) = file("t.yaml", TRANSFER);
    let with = |setting: &str| run(&[&case, "--stack", "reference", "--set", setting]);
    assert_eq!(with("mechanisms=none").only_case().verdict, Pass);
    with("fault=shifted-bytes").assert_clause("rfc9293/3.4-bytes", Fail);
    with("fault=peer-mss-ignored").assert_clause("rfc9293/3.7.1-mss", Fail);
    with("fault=stale-checksum").assert_clause("rfc9293/3.1-checksum", Fail);
}

fn the_receiver_drops_a_wrong_checksum() {
    let (_dir, case) = file("t.yaml", format!("{TRANSFER}monitors: off\n"));
    let run = run(&[&case, "--stack", "reference", "--set", "fault=stale-checksum"]);
    assert_eq!(run.only_case().verdict, Inconclusive, "{}", run.text);
}

fn exploring_finds_them() {
    for (fault, clause) in [
        ("shifted-bytes", "rfc9293/3.4-bytes"),
        ("fin-moves", "rfc9293/3.4-fin"),
        ("options-beyond-mss", "rfc9293/3.7.1-mss"),
    ] {
        explore(&["--stack", "reference", "--set", &format!("fault={fault}")]).assert_clause(clause, Fail);
    }
}
