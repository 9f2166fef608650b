//! Library stacks through the adapter protocol: the real ones, and adapters that misbehave.

use std::fs;
use std::process::{Command, Stdio};

use crate::common::library::{SAMPLE, assert_repeatable, gated_suite, observed};
use crate::common::{Machine, REXMIT, Run, eventually, file, processes_with, repository, rexmit, run};
use libtest_mimic::Trial;
use pretty_assertions::assert_eq;
use rexmit_reports::Presence::Absent;
use rexmit_reports::Verdict::{Error, Fail, Inconclusive, Pass, Unsupported};
use tempfile::TempDir;

pub fn trials(machine: &Machine) -> Vec<Trial> {
    trials![machine;
        ["cargo"] => smoltcp_0_12_does_not_back_off, smoltcp_0_14_backs_off_but_breaks_rule_5_7,
            claims_and_settings_reach_the_stack;
        ["liblwip-dev", "make", "cc"] => lwip_does_not_back_off_its_syn;
        ["sh"] => a_broken_adapter_is_an_error_with_its_last_output, what_an_adapter_lacks_is_unsupported,
            an_adapter_dies_with_rexmit, a_bad_stack_file_is_refused, the_example_adapters_are_short;
    ]
}

/// The whole suite on a shipped stack that has no optional mechanism.
fn whole_suite(name: &str) -> Run {
    assert_repeatable(name, &SAMPLE);
    let run = gated_suite(name, &[]);
    assert!(run.count(Inconclusive) * 50 <= run.report.cases.len(), "{}", run.text);
    assert!(
        run.report.mechanisms.len() >= 4 && run.report.mechanisms.iter().all(|one| one.presence == Absent),
        "{}",
        run.text
    );
    run
}

fn smoltcp_0_12_does_not_back_off() {
    let run = whole_suite("smoltcp-0.12");
    assert_eq!(observed(&run, "rfc6298/backoff-syn", "rfc6298/5.5"), (Fail, "700 ms"));
    assert_eq!(observed(&run, "rfc6298/maximum-rto", "rfc6298/2.5"), (Fail, "10 s"));
    run.assert_clause("rfc6298/4", Pass);
}

fn smoltcp_0_14_backs_off_but_breaks_rule_5_7() {
    let run = whole_suite("smoltcp");
    run.assert_clause("rfc6298/5.5", Pass);
    assert_eq!(observed(&run, "rfc6298/lost-syn[passive=false]", "rfc6298/5.7"), (Fail, "2 s"));
}

fn lwip_does_not_back_off_its_syn() {
    let run = whole_suite("lwip");
    assert_eq!(observed(&run, "rfc6298/backoff-syn", "rfc6298/5.5"), (Fail, "3 s"));
    run.assert_clause("rfc6298/5.7", Unsupported);
}

fn claims_and_settings_reach_the_stack() {
    let path = repository("stacks/smoltcp");
    let with = |args: &[&str]| run(&[&["--stack", path.to_str().unwrap()], args].concat());
    assert_eq!(with(&["rfc5682/basic-bursts", "--claim", "rfc5682"]).only_case().verdict, Fail);
    assert_eq!(with(&["rfc5681/loss-window"]).report.cases[0].verdict, Pass);
    assert_eq!(with(&["rfc5681/loss-window", "--set", "congestion=none"]).report.cases[0].verdict, Fail);
    let (status, _, errors) = rexmit(&["run", "--stack", path.to_str().unwrap(), "--set", "colour=red"]);
    assert!(status == 2 && errors.contains("cannot set colour=red"), "{errors}");
}

/// An adapter in shell that offers `connect` and `listen`, and runs `on_connect` for the former.
/// Its folder's path is in the command line of the script and of what it starts as `"$0"`.
fn adapter(on_connect: &str) -> (TempDir, String) {
    let (dir, script) = file(
        "adapter.sh",
        format!(
            "[ \"$1\" = idle ] && while :; do sleep 1; done\nwhile read -r command _; do case $command in\n\
             hello) echo 'hello 1 connect listen'; echo ok;;\nconnect) {on_connect};;\n*) echo \"$extra\"ok;;\nesac; done\n"
        ),
    );
    let stack = format!(
        "{{format: 1, name: toy, command: [sh, '{script}'], tick: 1ms, timeout: 3s, claims: [rfc5682]}}"
    );
    fs::write(dir.path().join("stack.yaml"), stack).unwrap();
    let path = dir.path().to_str().unwrap().to_owned();
    (dir, path)
}

fn a_broken_adapter_is_an_error_with_its_last_output() {
    for (on_connect, expected) in [
        ("echo dying >&2; kill -SEGV $$", &["ended (signal: 11", "stderr | dying"][..]),
        (
            "echo 'took 1'; sh \"$0\" idle & wait",
            &["hangs: it did not answer `connect` within 3 s", "stdout | took 1"],
        ),
        ("yes 'packet 45'", &["floods"]),
        ("yes stuck >&2", &["hangs", "stderr | stuck"]),
        ("yes | tr -d '\\n'", &["a line is longer than"]),
        ("printf 'Segmentation \\033[2J\\377\\n'", &["not in the protocol", "stdout | Segmentation"]),
        ("extra='deadline 0\n'; echo \"$extra\"ok", &["spins"]),
        ("extra='stopped 0\n'; echo ok", &["spins: it stops"]),
        ("extra='stopped 99999999999\n'; echo ok", &["with `stopped 99999999999`"]),
    ] {
        let (_dir, stack) = adapter(on_connect);
        let run = run(&["--stack", &stack, "rfc6298/initial-rto"]);
        // The passive case never connects, so the run goes on to another verdict.
        assert_eq!(
            (run.status, run.report.cases[0].verdict, run.report.cases[1].verdict),
            (3, Error, Inconclusive),
            "{}",
            run.text
        );
        let reason = run.report.cases[0].reason.as_ref().unwrap();
        assert!(expected.iter().all(|part| reason.contains(part)), "{on_connect}: {reason}");
        assert!(!run.text.contains('\u{1b}'));
        assert!(eventually(|| processes_with(&stack).is_empty()), "{on_connect}");
    }
}

fn what_an_adapter_lacks_is_unsupported() {
    let (_dir, stack) = adapter("echo 'unsupported not today'");
    let (_cases, path) =
        file("t.yaml", "{format: 1, title: t, steps: [listen, {write: 1 mss}, {expect: {new: 1 mss}}]}");
    for (args, expected) in [
        (&[path.as_str()][..], "does not offer `write`"),
        (&["rfc6298/lost-syn[passive=false"], "not today"),
        (&["rfc6298/backoff-syn-ack", "--ipv6"], "does not offer `ipv6`"),
    ] {
        let run = run(&[&["--stack", stack.as_str()], args].concat());
        assert!(run.only_case().verdict == Unsupported && run.text.contains(expected), "{}", run.text);
        assert_eq!(run.report.stack.claims, ["rfc5682"]);
    }
}

fn an_adapter_dies_with_rexmit() {
    let (_dir, stack) = adapter("exec sh \"$0\" idle");
    let idle = format!("{stack}/adapter.sh\0idle");
    let mut child = Command::new(REXMIT)
        .args(["run", "rfc6298/backoff", "--stack", &stack])
        .stdout(Stdio::null())
        .spawn()
        .unwrap();
    assert!(eventually(|| !processes_with(&idle).is_empty()));
    child.kill().unwrap();
    child.wait().unwrap();
    assert!(eventually(|| processes_with(&idle).is_empty()));
}

fn a_bad_stack_file_is_refused() {
    for (keys, expected) in [
        ("command: x\ntik: 1ms", "stack.yaml:4:1: unknown key `tik`"),
        ("command: x", "the key `tick` is missing"),
        ("command: x\ntick: 4", "give the time a unit"),
        ("command: x\ntick: 4ms\nlateness: 13", "from 0% to 50%"),
        ("command: x\ntick: 4ms\nclaims: [rfc5628]", "stack.yaml:5:10: cannot claim"),
        ("command: x\ntick: 4ms\nversion: 2.10", "put it in quotes"),
        ("command: [./absent]\ntick: 4ms", "cannot start `./absent`"),
        ("command: x\ntick: 4ms\nbuild: exit 7", "the build `exit 7` failed"),
        (
            "command: x\ntick: 4ms\ndevice: {address: 192.0.2.1, peer_address: 192.0.2.2}",
            "the key `interface` is missing",
        ),
        (
            "command: x\ntick: 4ms\ndevice: {interface: lab0, address: 192.0.2.1}",
            "the key `peer_address` is missing",
        ),
    ] {
        let (_dir, path) = file("stack.yaml", format!("format: 1\nname: t\n{keys}\n"));
        let (status, _, errors) = rexmit(&["run", "--stack", &path]);
        assert!(status == 2 && errors.contains(expected), "{keys}: {errors}");
    }
}

/// docs/stacks.md promises this of its templates.
fn the_example_adapters_are_short() {
    for source in ["stacks/smoltcp/src/adapter.rs", "stacks/lwip/adapter.c", "stacks/agent/agent.c"] {
        assert!(fs::read_to_string(repository(source)).unwrap().lines().count() < 200, "{source}");
    }
}
