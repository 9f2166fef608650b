//! The command against the host's kernel: settings, claims, captures, users and clean-up.

use std::collections::BTreeSet;
use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::os::unix::process::CommandExt;
use std::process::{Command, Stdio};
use std::time::Duration;

use crate::common::{Machine, REXMIT, eventually, file, output, repository, rexmit, run};
use libtest_mimic::Trial;
use pretty_assertions::assert_eq;
use rexmit_reports::Presence::{Absent, Found};
use rexmit_reports::Verdict::{Fail, Inconclusive, Pass, Skipped, Unsupported, Warn};

pub fn trials(machine: &Machine) -> Vec<Trial> {
    trials![machine;
        ["namespaces"] => syn_backoff_follows_its_setting, minimum_rto_follows_its_setting,
            frto_is_found_unless_it_is_off, a_claimed_mechanism_fails_when_absent,
            eifel_is_found_only_with_timestamps, eifel_is_not_taken_for_frto, a_bad_setting_is_refused,
            the_report_keeps_its_contract, an_inconclusive_case_is_rerun_and_exits_3, slow_cases_are_skipped,
            an_ordinary_user_can_run_cases, nothing_outlives_kill_9, the_examples_in_the_docs_pass,
            a_stopped_harness_reruns_the_case;
        ["namespaces", "ipv6", "tshark"] => tshark_finds_only_the_bad_checksum_that_was_asked_for;
    ]
}

/// Runs a case with a setting at two values. A kernel that lacks the setting must refuse it.
fn with_setting(name: &str, case: &str, clause: &str, values: [(&str, rexmit_reports::Verdict); 2]) {
    for (value, verdict) in values {
        let setting = format!("net.ipv4.{name}={value}");
        if Machine::examine().setting(name).is_some() {
            let run = run(&[case, "--set", &setting]);
            run.assert_clause(clause, verdict);
            assert_eq!(run.status, i32::from(verdict == Fail));
        } else {
            let (status, _, errors) = rexmit(&["run", case, "--set", &setting]);
            assert!(status == 2 && errors.contains("no such setting"), "{errors}");
        }
    }
}

fn syn_backoff_follows_its_setting() {
    with_setting("tcp_syn_linear_timeouts", "rfc6298/backoff-syn", "rfc6298/5.5", [("4", Fail), ("0", Pass)]);
}

fn minimum_rto_follows_its_setting() {
    with_setting(
        "tcp_rto_min_us",
        "rfc6298/minimum-rto",
        "rfc6298/2.4",
        [("200000", Warn), ("1000000", Pass)],
    );
}

fn frto_is_found_unless_it_is_off() {
    assert_eq!(run(&["rfc5682/basic-bursts", "--set", "net.ipv4.tcp_frto=2"]).presence("rfc5682"), Found);
    let off = run(&["rfc5682", "--set", "net.ipv4.tcp_frto=0"]);
    // The envelope sees the kernel's departures from RFC 5681 in these cases too.
    let is_clear = |case: &rexmit_reports::CaseResult| {
        let mut departures = case.checks.iter().filter(|check| check.verdict.is_departure());
        case.verdict == Unsupported || (case.verdict == Fail && departures.all(|check| check.monitor))
    };
    assert!(off.presence("rfc5682") == Absent && off.report.cases.iter().all(is_clear), "{}", off.text);
}

fn a_claimed_mechanism_fails_when_absent() {
    let run = run(&["rfc5682/basic-bursts", "--set", "net.ipv4.tcp_frto=0", "--claim", "rfc5682"]);
    assert_eq!((run.status, run.only_case().verdict), (1, Fail));
}

fn eifel_is_found_only_with_timestamps() {
    for (value, presence) in [("1", Found), ("0", Absent)] {
        let setting = format!("net.ipv4.tcp_timestamps={value}");
        assert_eq!(
            run(&["rfc3522/real-timeout", "--set", &setting, "--set", "net.ipv4.tcp_frto=2"])
                .presence("rfc3522"),
            presence
        );
    }
}

fn eifel_is_not_taken_for_frto() {
    let run = run(&[
        "rfc3522/real",
        "rfc5682/basic-bursts",
        "--set",
        "net.ipv4.tcp_frto=0",
        "--set",
        "net.ipv4.tcp_timestamps=1",
    ]);
    assert_eq!((run.presence("rfc3522"), run.presence("rfc5682")), (Found, Absent));
}

fn a_bad_setting_is_refused() {
    for (setting, expected) in [
        ("net.ipv4.tcp_ftro=0", "did you mean `net.ipv4.tcp_frto`?"),
        ("tcp_frto=0", "did you mean `net.ipv4.tcp_frto`?"),
        ("net.ipv4.tcp_frto=off", "refuses that value"),
        ("net.ipv4.tcp_congestion_control=none", "no congestion control"),
        ("vm.swappiness=1", "not a network namespace's own"),
    ] {
        let (status, _, errors) = rexmit(&["run", "--set", setting]);
        assert!(status == 2 && errors.contains(expected), "{setting}: {errors}");
    }
}

fn the_report_keeps_its_contract() {
    let run = run(&["rfc6298/lost-syn[", "--repeat", "2", "--set", "net.ipv4.tcp_frto=0"]);
    let json: serde_json::Value =
        serde_json::from_slice(&fs::read(run.out.path().join("report.json")).unwrap()).unwrap();
    assert!(json["format"] == 1 && json["wall_s"].is_f64());
    assert!(
        json["stack"]["name"] == "linux"
            && json["stack"]["clock"] == "real"
            && json["stack"]["version"].is_string()
    );
    assert_eq!(json["stack"]["settings"], serde_json::json!({"net.ipv4.tcp_frto": "0"}));
    let mut captures = BTreeSet::new();
    for case in json["cases"].as_array().unwrap() {
        assert!(
            case["id"] == "rfc6298/lost-syn" && case["verdict"] == "pass" && case["link"] == "none",
            "{case}"
        );
        assert!(case["scenario_s"].as_f64().unwrap() > 4.0);
        let check = &case["checks"][0];
        assert!(check["clause"] == "rfc6298/5.7" && check["level"] == "must" && check["verdict"] == "pass");
        assert!(
            check["expected"].as_str().unwrap().starts_with("at least 2.99")
                && check["observed"].as_str().unwrap().starts_with("3.")
        );
        captures.insert(fs::read(run.out.path().join(case["capture"].as_str().unwrap())).unwrap());
    }
    assert_eq!(captures.len(), 4);
    assert!(fs::read_to_string(run.out.path().join("junit.xml")).unwrap().contains(r#"tests="4""#));
}

fn an_inconclusive_case_is_rerun_and_exits_3() {
    let (_dir, path) = file(
        "t.yaml",
        "{format: 1, title: t, steps: [connect, {expect: {flags: F, within: 50ms}}, {check: now > 0}]}",
    );
    let run = run(&[&path]);
    assert!(
        run.status == 3 && run.only_case().verdict == Inconclusive && run.only_case().attempts >= 2,
        "{}",
        run.text
    );
}

fn slow_cases_are_skipped() {
    let run = run(&["rfc6298/maximum-rto"]);
    assert_eq!((run.status, run.only_case().verdict), (3, Skipped));
}

fn tshark_finds_only_the_bad_checksum_that_was_asked_for() {
    let (_dir, path) = file(
        "corrupt.yaml",
        "format: 1\ntitle: t\npeer: {sack: true, timestamps: true}\nsteps:\n  - use: handshake\n  - write: 1 mss\n  \
         - inject: {len: 101, bad_checksum: true}\n  - silence: 60ms\n  - inject: {len: 101}\n  - expect: {ack: 102}\n",
    );
    for version in [&[][..], &["--ipv6"]] {
        let run = run(&[&[path.as_str(), "lrd/appendix-a", "rfc4015/ecn-echo"], version].concat());
        assert_eq!(run.status, 0, "{}", run.text);
        for case in &run.report.cases {
            let mut tshark = Command::new("tshark");
            tshark.arg("-r").arg(run.out.path().join(case.capture.as_ref().unwrap()));
            tshark.args([
                "-n",
                "-o",
                "tcp.check_checksum:TRUE",
                "-o",
                "ip.check_checksum:TRUE",
                "-T",
                "fields",
            ]);
            tshark.args(["-e", "tcp.checksum.status", "-e", "ip.checksum.status", "-e", "frame.comment"]);
            let (status, rows, errors) = output(&mut tshark);
            assert!(status == 0 && rows.lines().count() >= 6, "{errors}");
            let good = if version.is_empty() { "1\t1\t" } else { "1\t\t" };
            let bad: Vec<&str> = rows.lines().filter(|row| !row.starts_with(good)).collect();
            assert_eq!(bad.len(), usize::from(case.id == "corrupt"), "{bad:?}");
            assert!(
                bad.iter().all(|row| row.ends_with("corrupt.yaml:7: inject: {len: 101, bad_checksum: true}")),
                "{bad:?}"
            );
            assert!(rows.lines().all(|row| row.contains(".yaml:")));
        }
    }
}

fn an_ordinary_user_can_run_cases() {
    let dir = tempfile::tempdir().unwrap();
    fs::set_permissions(dir.path(), fs::Permissions::from_mode(0o777)).unwrap();
    // Another process copies it, or a thread that forks meanwhile would hold it open for writing.
    assert_eq!(output(Command::new("cp").arg(REXMIT).arg(dir.path())).0, 0);
    let as_user = |args: &[&str]| {
        let mut command = Command::new(dir.path().join("rexmit"));
        if fs::read_to_string("/proc/self/status").unwrap().contains("\nUid:\t0\t") {
            command.uid(65_534).gid(65_534);
        }
        output(command.args(args).current_dir(dir.path()))
    };
    let (status, text, errors) =
        as_user(&["run", "rfc6298/timer-starts", "--set", "net.ipv4.tcp_frto=0", "--out", "out"]);
    match as_user(&["doctor"]) {
        (0, ..) => assert!(
            status == 0 && text.contains(": 4 pass") && dir.path().join("out/report.json").exists(),
            "{text}{errors}"
        ),
        (_, advice, _) => assert!(
            status == 2 && advice.contains("allow user") && errors.contains("help:"),
            "{advice}{errors}"
        ),
    }
}

fn nothing_outlives_kill_9() {
    let scratch = tempfile::tempdir().unwrap();
    let visible = || {
        let links = fs::read_dir("/sys/class/net")
            .unwrap()
            .map(|entry| entry.unwrap().file_name())
            .collect::<BTreeSet<_>>();
        (
            fs::read_to_string("/proc/self/mountinfo").unwrap(),
            links,
            fs::read_dir("/run/netns").map(Iterator::count).ok(),
        )
    };
    let before = visible();
    let mut command = Command::new(REXMIT);
    command.args(["run", "rfc6298/backoff"]).env("TMPDIR", scratch.path()).current_dir(scratch.path());
    let mut child = command.stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap();
    let packet_sockets = || {
        let fds = fs::read_dir(format!("/proc/{}/fd", child.id())).unwrap().flatten();
        fds.filter(|fd| {
            fs::read_link(fd.path()).is_ok_and(|target| target.to_string_lossy().starts_with("socket:"))
        })
        .count()
    };
    assert!(eventually(|| packet_sockets() >= 15), "no case started");
    assert_eq!(visible(), before);
    // With no name, no mount outside the process and no child, only its own descriptors hold a namespace.
    for task in fs::read_dir(format!("/proc/{}/task", child.id())).unwrap() {
        assert_eq!(fs::read_to_string(task.unwrap().path().join("children")).unwrap_or_default(), "");
    }
    child.kill().unwrap();
    child.wait().unwrap();
    assert_eq!(visible(), before);
    assert_eq!(fs::read_dir(scratch.path()).unwrap().count(), 0);
}

fn a_stopped_harness_reruns_the_case() {
    let (dir, path) = file(
        "t.yaml",
        "{format: 1, title: t, steps: [{use: handshake}, {repeat: 30, do: [{inject: {after: 100ms}}]}, {check: sent.resent == 0}]}",
    );
    let mut command = Command::new(REXMIT);
    let mut child = command
        .args(["run", &path, "--out"])
        .arg(dir.path())
        .stdout(Stdio::null())
        .stderr(Stdio::null())
        .spawn()
        .unwrap();
    // On a busy machine, its start may outlast the stops. Its hidden folder shows that the case is about to run.
    assert!(eventually(|| fs::read_dir(dir.path()).unwrap().count() > 1));
    for _ in 0..3 {
        std::thread::sleep(Duration::from_secs(1));
        let script = format!("kill -STOP {0}; sleep 0.3; kill -CONT {0}", child.id());
        assert_eq!(output(Command::new("sh").args(["-c", &script])).0, 0);
    }
    assert!(child.wait().unwrap().success());
    let report: rexmit_reports::Report =
        serde_json::from_slice(&fs::read(dir.path().join("report.json")).unwrap()).unwrap();
    assert!(report.cases[0].attempts > 1);
}

fn the_examples_in_the_docs_pass() {
    let dir = tempfile::tempdir().unwrap();
    let text =
        ["README.md", "docs/cases.md"].map(|page| fs::read_to_string(repository(page)).unwrap()).concat();
    let blocks = text.split("```yaml\n").skip(1).map(|rest| rest.split("```").next().unwrap());
    for (number, case) in
        blocks.filter(|block| block.contains("format: 1") && block.contains("steps:")).enumerate()
    {
        fs::write(dir.path().join(format!("{number}.yaml")), case).unwrap();
    }
    let run = run(&[dir.path().to_str().unwrap()]);
    assert!(
        run.report.cases.len() >= 3 && run.report.cases.iter().all(|case| case.verdict == Pass),
        "{}",
        run.text
    );
}
