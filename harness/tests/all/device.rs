//! Devices, with a namespace standing in for one. It runs the host's kernel, so it must get the
//! verdicts that the kernel gets in the testbed.

use std::process::Command;

use crate::common::{Machine, REXMIT, Run, file, output, repository, run, run_through};
use libtest_mimic::Trial;
use pretty_assertions::assert_eq;
use rexmit_reports::Verdict::{self, Error, Unsupported};
use tempfile::TempDir;

const CASES: [&str; 7] = [
    "rfc5681",
    "rfc5682",
    "rfc6298/minimum-rto",
    "rfc6298/karn",
    "rfc6298/lost-syn[",
    "rfc6298/timer-starts",
    "lrd/lost",
];
const IPV4: &str = "address: 192.0.2.1, peer_address: 192.0.2.2";
const SERVER: &str = r#"port: 8080, request: "GET /big\r\n", sends: 1 MB"#;

pub fn trials(machine: &Machine) -> Vec<Trial> {
    trials![machine;
        ["namespaces", "ipv6", "cc", "ip", "unshare", "nsenter", "python3"] => an_agent_over_ipv4, an_agent_over_ipv6,
            a_device_without_an_agent, a_device_that_only_listens_is_judged_as_a_receiver, an_agent_that_dies_is_an_error, a_device_that_is_not_there_is_bad_usage;
    ]
}

fn in_lab() -> Command {
    let mut command = Command::new(repository("harness/tests/device/lab.sh"));
    command.arg(REXMIT);
    command
}

fn stack(command: &str, device: &str) -> (TempDir, String) {
    let agent = repository("stacks/agent/agent.c");
    let text = format!(
        "format: 1\nname: board\nbuild: [cc, -o, agent, '{}']\n{command}\ntick: 10ms\nlateness: 13%\n\
         device: {{interface: lab0, connections: 32, {device}}}\n",
        agent.display()
    );
    file("stack.yaml", text)
}

/// The testbed's verdicts, but `unsupported` for the cases that need more than the device offers.
fn except<'a>(testbed: &'a Run, lacking: &[&str]) -> Vec<(&'a str, Verdict)> {
    let needs_more =
        |name: &str| lacking.iter().chain(&["mtu=9000", "path-mtu"]).any(|part| name.contains(part));
    let verdicts = testbed.verdicts().into_iter();
    verdicts.map(|(name, verdict)| (name, if needs_more(name) { Unsupported } else { verdict })).collect()
}

fn an_agent(addresses: &str) {
    let (_dir, path) = stack("command: [nsenter, --net=/run/netns/device, ./agent]", addresses);
    let device = run_through(in_lab(), &[&CASES[..], &["--stack", &path]].concat());
    assert_eq!(device.verdicts(), except(&run(&CASES), &[]), "{}", device.text);
    assert!(device.report.stack.clock == "real" && device.report.stack.version.starts_with("Linux"));
}

fn an_agent_over_ipv4() {
    an_agent(IPV4);
}

fn an_agent_over_ipv6() {
    an_agent("address: '2001:db8::1', peer_address: '2001:db8::2'");
}

fn a_device_without_an_agent() {
    let (_dir, path) = stack("", &format!("{IPV4}, {SERVER}"));
    let (device, testbed) = (run_through(in_lab(), &[&CASES[..], &["--stack", &path]].concat()), run(&CASES));
    let lacking = [
        "passive=false",
        "fin=true]",
        "-fin",
        "not-duplicates",
        "peer-window",
        "close-in-full-window",
        "updates-open-nothing",
        "duplicates-after-close[own=true]",
        "interleaved",
        "restart-after-request",
        "basic-other-segments",
    ];
    assert_eq!(device.verdicts(), except(&testbed, &lacking), "{}", device.text);
}

fn a_device_that_only_listens_is_judged_as_a_receiver() {
    let cases = [
        "rfc2883",
        "rfc2018/first-block",
        "rfc2018/other-blocks",
        "rfc2018/remaining-blocks",
        "rfc3168/echo-until-cwr",
        "rfc3168/other-marks",
        "rfc5681/ack-delay",
        "rfc5681/every-second-segment",
        "rfc5681/gap",
        "rfc5681/filled-gap",
        "rfc7323/echo-",
        "rfc7323/paws-accepts",
    ];
    let (_dir, path) = stack("", &format!("{IPV4}, port: 8080"));
    let device = run_through(in_lab(), &[&cases[..], &["--stack", &path]].concat());
    assert_eq!((device.count(Verdict::Pass), device.report.cases.len()), (31, 31), "{}", device.text);
}

fn an_agent_that_dies_is_an_error() {
    let (_dir, path) = stack("command: [nsenter, --net=/run/netns/device, timeout, '2', ./agent]", IPV4);
    let run = run_through(in_lab(), &["rfc6298/backoff-fin", "--stack", &path]);
    assert!(
        run.only_case().verdict == Error && run.text.contains("ended (exit status: 124)"),
        "{}",
        run.text
    );
}

fn a_device_that_is_not_there_is_bad_usage() {
    let (_dir, path) = stack("", &format!("address: 192.0.2.9, peer_address: 192.0.2.2, {SERVER}"));
    let (status, _, errors) = output(in_lab().args(["run", "--stack", &path]));
    assert!(status == 2 && errors.contains("nothing on lab0 answers for 192.0.2.9"), "{errors}");
}
