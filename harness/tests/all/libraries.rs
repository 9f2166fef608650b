//! gVisor, ipstack and libslirp: the faults that their sources confirm, and what their adapters promise.

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::os::unix::process::CommandExt;
use std::path::PathBuf;
use std::process::{Command, Stdio};

use crate::common::library::{SAMPLE, assert_repeatable, gated_suite, observed};
use crate::common::{Machine, eventually, file, is_root, output, repository, run};
use libtest_mimic::Trial;
use pretty_assertions::assert_eq;
use rexmit_reports::Presence;
use rexmit_reports::Verdict::{Fail, Pass, Unsupported};
use tempfile::TempDir;

pub fn trials(machine: &Machine) -> Vec<Trial> {
    trials![machine;
        ["go", "golang-gvisor-gvisor-dev", "make"] => gvisor_breaks_karns_rule_and_rule_5_7,
            gvisor_needs_a_clock_that_creeps, gvisors_short_rto_does_not_pass_for_rack;
        ["cargo"] => ipstack_has_no_retransmission_timer, ipstack_stops_the_clock_when_its_own_timer_sends;
        ["libslirp-dev", "make", "cc", "namespaces", "ipv6"] => libslirp_caps_its_rto_at_12_s;
        ["libslirp-dev", "make", "cc", "namespaces", "unshare"] => libslirp_isolates_itself_as_an_ordinary_user,
            libslirp_refuses_to_run_without_a_namespace;
        ["go", "golang-gvisor-gvisor-dev", "libslirp-dev", "liblwip-dev", "make", "cc", "cargo", "namespaces", "ipv6"] =>
            in_full_the_whole_suite_is_repeatable_on_each;
    ]
}

fn in_full_the_whole_suite_is_repeatable_on_each() {
    for name in ["smoltcp", "smoltcp-0.12", "lwip", "gvisor", "ipstack", "libslirp"] {
        assert_repeatable(name, &[]);
    }
}

/// The verdict of a case that is these steps.
fn verdict(stack: &str, steps: &str, more: &[&str]) -> rexmit_reports::Verdict {
    let (_dir, case) = file("t.yaml", format!("format: 1\ntitle: t\n{steps}"));
    run(&[&["--stack", repository(stack).to_str().unwrap(), &case], more].concat()).only_case().verdict
}

fn gvisor_breaks_karns_rule_and_rule_5_7() {
    assert_repeatable("gvisor", &SAMPLE);
    let run = gated_suite("gvisor", &[]);
    run.assert_clause("rfc6298/3", Fail);
    assert_eq!(observed(&run, "rfc6298/lost-syn[passive=false]", "rfc6298/5.7"), (Fail, "1 s"));
    run.assert_clause("rfc5681/3.1-avoidance", Fail);
    for clause in ["rfc6298/2.1", "rfc6298/4", "rfc6298/5", "rfc6298/5.5"] {
        run.assert_clause(clause, Pass);
    }
}

fn gvisors_short_rto_does_not_pass_for_rack() {
    let folder = repository("stacks/gvisor");
    let lrd = |rack| run(&["lrd", "--stack", folder.to_str().unwrap(), "--set", rack]).presence("lrd");
    assert_eq!((lrd("rack=on"), lrd("rack=off")), (Presence::Found, Presence::Absent));
}

/// With equal send times, its RACK takes the segments after an acknowledged one for lost.
fn gvisor_needs_a_clock_that_creeps() {
    let steps = "peer: {mss: 1000, sack: true, timestamps: false}
steps:
  - connect
  - expect: {flags: S}
  - inject: {flags: SA, ack: 1, after: 100ms}
  - write: 8 mss
  - wait: 100ms
  - inject: {ack: seg(2).end}
  - wait: 90ms
  - check: {clause: rfc5681/3.2-threshold, that: sent.resent == 0 bytes}";
    assert_eq!(verdict("stacks/gvisor", steps, &[]), Pass);
    assert_eq!(verdict("stacks/gvisor", steps, &["--set", "creep=off"]), Fail);
}

fn ipstack_has_no_retransmission_timer() {
    assert_repeatable("ipstack", &SAMPLE);
    let run = gated_suite("ipstack", &[]);
    assert_eq!(observed(&run, "rfc6298/timer-starts[passive=true,fin=false]", "rfc6298/5.1").0, Fail);
    run.assert_clause("rfc5681/3.1-initial-window", Fail);
    run.assert_clause("rfc6298/4", Unsupported);
}

/// The only timer that makes it send is that of its FIN in LAST-ACK, 500 ms.
fn ipstack_stops_the_clock_when_its_own_timer_sends() {
    let steps = "monitors: off
steps:
  - listen
  - inject: {flags: S}
  - expect: {flags: SA}
  - inject: {ack: 1, after: 100ms}
  - inject: {flags: FA, ack: 1, after: 7ms}
  - expect: {flags: FA, as: fin}
  - expect: {flags: FA, as: again, within: 10s}
  - check: {clause: rfc6298/5.1, that: again.time - fin.time == 500ms}";
    assert_eq!(verdict("stacks/ipstack", steps, &[]), Pass);
}

fn libslirp_caps_its_rto_at_12_s() {
    assert_repeatable("libslirp", &SAMPLE);
    let run = gated_suite("libslirp", &[]);
    // That is 24 ticks of 499 ms.
    assert_eq!(observed(&run, "rfc6298/maximum-rto", "rfc6298/2.5"), (Fail, "11.976 s"));
    run.assert_clause("rfc6298/5.1", Pass);
    run.assert_clause("rfc6298/5.5", Pass);
}

fn libslirp_adapter() -> PathBuf {
    let folder = repository("stacks/libslirp");
    assert_eq!(output(Command::new("make").arg("-C").arg(&folder)).0, 0);
    folder.join("build/adapter")
}

fn libslirp_isolates_itself_as_an_ordinary_user() {
    let dir = TempDir::new().unwrap();
    fs::set_permissions(dir.path(), fs::Permissions::from_mode(0o755)).unwrap();
    // Another process copies it, or a thread that forks meanwhile would hold it open for writing.
    assert_eq!(output(Command::new("cp").arg(libslirp_adapter()).arg(dir.path())).0, 0);
    let mut command = Command::new(dir.path().join("adapter"));
    if is_root() {
        command.uid(65_534).gid(65_534);
    }
    let mut adapter = command.env_clear().stdin(Stdio::piped()).spawn().unwrap();
    let own = fs::read_link("/proc/self/ns/net").unwrap();
    let theirs = format!("/proc/{}/ns/net", adapter.id());
    let isolated = eventually(|| fs::read_link(&theirs).map_or(true, |namespace| namespace != own));
    // Waiting closes its input. If it ended before that, it did so with an error.
    assert!(adapter.wait().unwrap().success() && isolated);
}

/// The limit holds only in the test's own user namespace, whose network is empty too.
fn libslirp_refuses_to_run_without_a_namespace() {
    let script = "echo 0 >/proc/sys/user/max_net_namespaces && echo hello 1 | \"$0\"";
    let (status, answer, errors) =
        output(Command::new("unshare").args(["-Urn", "sh", "-c", script]).arg(libslirp_adapter()));
    assert_eq!((status, answer.as_str()), (1, ""));
    assert!(errors.contains("only in an empty network namespace"), "{errors}");
}
