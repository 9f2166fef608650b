//! The loss recovery that is deployed today: what is found on which stack, and what replaces what.

use crate::common::{Machine, Run, file, kernel_image, repository, run};
use libtest_mimic::Trial;
use pretty_assertions::assert_eq;
use rexmit_reports::Presence::{self, Absent, Found, Unknown};
use rexmit_reports::Verdict::{Fail, Pass, Unsupported};

const RACK: [&str; 2] = ["rfc8985/by-time", "rfc8985/tlp-last-segment"];

pub fn trials(machine: &Machine) -> Vec<Trial> {
    trials![machine;
        [] => only_cubic_may_keep_more_than_half, a_bolder_retransmission_needs_its_mechanism,
            another_control_must_be_claimed, an_error_reaches_the_case, a_forged_icmp_error_can_be_built,
            the_fixes_of_linux_are_planted_and_caught, prr_goes_on_after_a_sack_of_everything;
        ["namespaces"] => linux_follows_its_settings, linux_uses_rack_and_prr_instead_of_rfc_6675,
            a_reordering_timer_after_a_late_sack_is_no_timeout,
            bbr_hides_no_detector;
        ["namespaces", "ipv6"] => linux_heeds_icmp_of_both_versions;
        ["qemu-system-x86_64", "a kernel image"] => an_older_linux_can_go_back_to_the_threshold;
        ["go", "golang-gvisor-gvisor-dev", "liblwip-dev", "libslirp-dev", "make", "cc", "cargo", "namespaces"] =>
            of_the_libraries_only_gvisor_has_rack;
        ["cargo"] => an_adapter_without_errors_keeps_working;
    ]
}

fn on_reference(settings: &[&str], more: &[&str]) -> Run {
    let settings: Vec<&str> = settings.iter().flat_map(|setting| ["--set", setting]).collect();
    run(&[&["--stack", "reference"], &settings[..], more].concat())
}

fn presences<const N: usize>(run: &Run, ids: [&str; N]) -> [Presence; N] {
    ids.map(|id| run.presence(id))
}

fn instead(run: &Run, spec: &str) -> Vec<String> {
    run.report.statement().into_iter().find(|row| row.spec == spec).unwrap().instead
}

fn only_cubic_may_keep_more_than_half() {
    let case = ["rfc5681/halved[timeout=false]"];
    assert_eq!(on_reference(&["mechanisms=none"], &case).only_case().verdict, Pass);
    assert_eq!(
        on_reference(&["mechanisms=none", "fault=reno-keeps-seven-tenths"], &case).only_case().verdict,
        Fail
    );
    let cubic = on_reference(&["mechanisms=rfc9438"], &case);
    assert_eq!(cubic.only_case().reason.as_deref(), Some("the stack uses RFC 9438 instead"));
}

fn a_bolder_retransmission_needs_its_mechanism() {
    for (case, clause, mechanism) in [
        ("rfc5681/small-flight", "rfc5681/3.2-threshold", "rfc5827"),
        ("rfc6675/two-sacks", "rfc6675/5-wait", "rfc8985"),
        ("rfc6298/timer-restarts", "rfc6298/5.3", "rfc7765"),
    ] {
        let with = |more: &str| on_reference(&[&format!("mechanisms=rfc6675,{more}")], &[case]);
        with("none").assert_clause(clause, Pass);
        with(mechanism).assert_clause(clause, Unsupported);
    }
}

fn another_control_must_be_claimed() {
    let fault = ["mechanisms=none", "fault=reno-keeps-seven-tenths"];
    let claimed = on_reference(&fault, &["rfc5681/halved", "--claim", "rfc9293/other-control"]);
    assert_eq!(
        (claimed.status, instead(&claimed, "rfc5681")),
        (0, vec!["another congestion control".to_owned()])
    );
}

fn verdict_of(steps: &str, args: &[&str]) -> Run {
    let (_dir, case) = file("t.yaml", format!("format: 1\ntitle: t\nsteps:\n  - use: handshake\n{steps}"));
    run(&[&[case.as_str()], args].concat())
}

fn prr_goes_on_after_a_sack_of_everything() {
    let (_dir, case) = file(
        "t.yaml",
        "format: 1\ntitle: t\npeer: {sack: true}\nsteps:\n  - use: handshake\n  - write: 70 mss\n  - settle\n  \
         - inject: {ack: snd_una, sack: snd_una..snd_max, after: rtt}\n  - settle\n  \
         - inject: {ack: snd_max, after: rtt, released: out}\n  - check: out.count > 0\n",
    );
    assert_eq!(on_reference(&["mechanisms=rfc8985,rfc9937"], &[&case]).only_case().verdict, Pass);
}

fn an_error_reaches_the_case() {
    let verdict = |steps: &str| verdict_of(steps, &["--stack", "reference"]).only_case().verdict;
    assert_eq!(verdict("  - inject: {flags: R}\n  - error: {is: reset, within: 1s}"), Pass);
    assert_eq!(verdict("  - inject: {flags: R}\n  - error: {is: timeout, within: 1s}"), Fail);
    assert_eq!(verdict("  - inject: {flags: R}\n  - silence: {of: errors, for: 1s}"), Fail);
    assert_eq!(verdict("  - write: 1 mss\n  - error: {within: 20s}"), Fail);
    assert_eq!(
        verdict(
            "  - write: 1 mss\n  - error: {is: timeout, within: 60min, as: told}\n  - check: told > 100s"
        ),
        Pass
    );
}

fn a_forged_icmp_error_can_be_built() {
    let verdict = |seq: u32| {
        let steps = format!(
            "  - write: {{bytes: 1 mss, released: out}}\n  - icmp: {{is: too_big, mtu: 576, seq: {seq}, released: out}}\n  - check: out.resent > 0"
        );
        verdict_of(&steps, &["--stack", "reference"]).only_case().verdict
    };
    assert_eq!([1, 50_000].map(verdict), [Pass, Fail]);
}

/// docs/reference.md has them in a table. `selfcheck` proves that each fault is caught.
fn the_fixes_of_linux_are_planted_and_caught() {
    let page = std::fs::read_to_string(repository("docs/reference.md")).unwrap();
    let table = page.split("## Faults that Linux had").nth(1).unwrap().split("\n## ").next().unwrap();
    let names: Vec<&str> =
        table.lines().filter_map(|row| row.strip_prefix("| `")?.split('`').next()).collect();
    assert!(names.len() >= 10);
    for name in names {
        let clause = rexmit_reference::faults().find(|fault| fault.name == name).unwrap().clause;
        let run = on_reference(&[&format!("fault={name}")], &["--no-twins"]);
        assert!(run.report.clause_verdicts()[clause].is_departure(), "{name}");
    }
}

fn linux_follows_its_settings() {
    let cases = [RACK[0], RACK[1], "rfc9937/spread", "rfc2883/old-segment", "rfc9438/plateau"];
    let found = |settings: &[&str]| {
        presences(
            &run(&[&cases, settings].concat()),
            ["rfc8985", "rfc8985/tlp", "rfc9937", "rfc2883", "rfc9438"],
        )
    };
    assert_eq!(found(&[]), [Found, Found, Found, Found, Absent]);
    let settings = ["tcp_early_retrans=0", "tcp_dsack=0", "tcp_congestion_control=cubic"]
        .map(|one| format!("--set=net.ipv4.{one}"));
    assert_eq!(found(&settings.each_ref().map(String::as_str)), [Found, Absent, Found, Absent, Found]);
}

/// The last ACK delivers segments that are 0.7 s old, and RACK then waits as long for two holes.
fn a_reordering_timer_after_a_late_sack_is_no_timeout() {
    let case = "format: 1
title: A late SACK of old segments
peer: {mss: 1000, sack: true, timestamps: false}
steps:
  - connect
  - expect: {flags: S}
  - inject: {flags: SA, ack: 1, after: 100ms}
  - link: {delay: 50ms}
  - receiver: on
  - write: 70 mss
  - wait: 125ms
  - receiver: off
  - wait: 100ms
  - receiver: on
  - wait: 400ms
  - receiver: off
  - wait: 200ms
  - inject:
      ack: snd_una
      sack: [snd_una + 1 mss..snd_una + 2 mss, snd_una + 5 mss..snd_max, snd_una + 3 mss..snd_una + 4 mss]
  - expect: {retransmit: snd_una..snd_una + 1 mss, within: 3s}
  - wait: 100ms
";
    let (_dir, path) = file("late.yaml", case);
    let run = run(&[&path]);
    assert!(run.status == 0 && !run.text.contains("loss-window"), "{}", run.text);
}

fn linux_uses_rack_and_prr_instead_of_rfc_6675() {
    let run = run(&["rfc6675"]);
    let statement = std::fs::read_to_string(run.out.path().join("statement.md")).unwrap();
    assert!(statement.contains("| uses RFC 8985 and RFC 9937 instead |"), "{statement}");
}

fn bbr_hides_no_detector() {
    let cases =
        ["rfc5682/basic-spurious", "rfc5682/sack-spurious", "rfc3708/all-duplicated", "rfc3042/no-more"];
    let run = run(&[&cases[..], &["--set", "net.ipv4.tcp_congestion_control=bbr"]].concat());
    assert_eq!(
        presences(&run, ["rfc5682", "rfc5682/sack", "rfc3708"]),
        [Found, Found, Unknown],
        "{}",
        run.text
    );
    assert_eq!(run.status, 0, "{}", run.text);
}

fn linux_heeds_icmp_of_both_versions() {
    for version in [&[][..], &["--ipv6"]] {
        let run = run(&[
            &["rfc9293/too-big", "rfc9293/port-unreachable", "rfc9293/soft-errors", "rfc9293/reset-reported"],
            version,
        ]
        .concat());
        assert_eq!(run.count(Pass), 6, "{}", run.text);
    }
}

fn an_older_linux_can_go_back_to_the_threshold() {
    let image = kernel_image().unwrap();
    for (value, expected) in [(0, [Absent, Found]), (1, [Found, Absent])] {
        let setting = format!("net.ipv4.tcp_recovery={value}");
        let run =
            run(&[RACK[0], "rfc6675/threshold", "--kernel", image.to_str().unwrap(), "--set", &setting]);
        assert_eq!(presences(&run, ["rfc8985", "rfc6675/threshold"]), expected, "{}", run.text);
    }
}

fn on_library(name: &str, args: &[&str]) -> Run {
    run(&[args, &["--stack", repository(&format!("stacks/{name}")).to_str().unwrap()]].concat())
}

fn of_the_libraries_only_gvisor_has_rack() {
    for (name, expected) in [("gvisor", Found), ("lwip", Absent), ("smoltcp", Absent), ("libslirp", Absent)] {
        assert_eq!(presences(&on_library(name, &RACK), ["rfc8985", "rfc8985/tlp"]), [expected; 2], "{name}");
    }
    // Its Reno grows too fast, which must not pass for CUBIC.
    assert_eq!(on_library("gvisor", &["rfc9438/plateau"]).presence("rfc9438"), Absent);
}

fn an_adapter_without_errors_keeps_working() {
    let run = on_library("smoltcp", &["rfc9293/reset-reported"]);
    assert_eq!((run.status, run.count(Unsupported)), (3, 2), "{}", run.text);
}
