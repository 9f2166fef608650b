//! `rexmit export`, and the way back through `import`.

use crate::common::{Machine, Run, explore, file, repository, rexmit, run};
use libtest_mimic::Trial;
use pretty_assertions::assert_eq;
use rexmit_reports::Verdict::{self, Fail, Pass};

pub fn trials(machine: &Machine) -> Vec<Trial> {
    trials![machine;
        [] => a_script_passes_while_the_bug_is_there, a_finding_of_explore_has_a_script, an_older_folder_has_one_too,
            a_wrong_name_is_bad_usage, a_script_reads_as_the_run_went;
        ["namespaces", "ipv6"] => linux_passes_its_own_scripts;
    ]
}

fn exported(folder: &str, case: &str) -> String {
    let (status, script, errors) = rexmit(&["export", folder, case]);
    assert_eq!(status, 0, "{errors}");
    script
}

fn folder(run: &Run) -> &str {
    run.out.path().to_str().unwrap()
}

fn played(script: &str, stack: &[&str]) -> (Verdict, String) {
    let (_dir, path) = file("bug.pkt", script);
    let run = run(&[&[path.as_str()], stack].concat());
    (run.only_case().verdict, format!("{script}\n{}", run.text))
}

fn a_script_passes_while_the_bug_is_there() {
    let sound = ["--stack", "reference", "--set", "mechanisms=none"];
    for (case, fault) in [
        ("rfc6298/backoff-data", "no-backoff"),
        ("rfc6298/backoff-syn-ack", "no-backoff"),
        ("rfc5681/fast-recovery", "window-not-deflated"),
        ("rfc5681/fast-recovery", "fast-retransmit-goes-back"),
        ("rfc6298/timer-survives", "peer-data-stops-timer"),
    ] {
        let setting = format!("fault={fault}");
        let faulty = [&sound[..], &["--set", &setting]].concat();
        let first = run(&[&[case, "--no-twins"], &faulty[..]].concat());
        let script = exported(
            folder(&first),
            &first.report.cases.iter().find(|one| one.verdict == Fail).unwrap().name,
        );
        assert!(
            script.lines().any(|line| line.starts_with('+') && line.contains("// BROKEN rfc")),
            "{script}"
        );
        for (stack, verdict) in [(&faulty[..], Pass), (&sound, Fail)] {
            let (got, text) = played(&script, stack);
            assert_eq!(got, verdict, "{fault}: {text}");
        }
    }
}

fn a_finding_of_explore_has_a_script() {
    let faulty = ["--stack", "reference", "--set", "mechanisms=none", "--set", "fault=no-backoff"];
    let found = explore(&[&["--runs", "50"], &faulty[..]].concat());
    assert!(!found.report.cases.is_empty());
    for case in &found.report.cases {
        let (verdict, text) =
            played(&exported(folder(&found), case.name.trim_start_matches("explore/")), &faulty);
        assert_eq!(verdict, Pass, "{text}");
    }
}

fn an_older_folder_has_one_too() {
    let script =
        exported(repository("harness/tests/released/0.1.0/evidence").to_str().unwrap(), "rfc6298/karn");
    assert!(script.contains("inferred from the packets"), "{script}");
    let (verdict, text) =
        played(&script, &["--stack", "reference", "--set", "fault=sample-from-retransmission"]);
    assert_eq!(verdict, Pass, "{text}");
}

fn a_wrong_name_is_bad_usage() {
    let run = run(&["rfc6298/backoff", "--stack", "reference"]);
    for (folder, case, message) in [
        (folder(&run), "rfc6298/backoff", "the start of several cases"),
        (folder(&run), "rfc6298/backoff-fni", "did you mean `rfc6298/backoff-fin`"),
        ("nowhere", "x", "cannot read nowhere"),
    ] {
        let (status, script, errors) = rexmit(&["export", folder, case]);
        assert!(status == 2 && script.is_empty() && errors.contains(message), "{errors}");
    }
}

fn a_script_reads_as_the_run_went() {
    let run = run(&["rfc6298/backoff-fin", "--stack", "reference", "--set", "fault=no-backoff"]);
    insta::assert_snapshot!(
        exported(folder(&run), "rfc6298/backoff-fin").replace(env!("CARGO_PKG_VERSION"), "VERSION")
    );
}

fn linux_passes_its_own_scripts() {
    let cases = [
        "rfc6298/minimum-rto",
        "rfc5681/stretch-ack",
        "rfc3522/dsack-on-the-ack",
        "rfc9293/too-big-again",
        "rfc2883/old-segment",
    ];
    for more in [&["--set", "net.ipv4.tcp_frto=0"][..], &["--ipv6"]] {
        let first = run(&[&cases[..], more].concat());
        std::thread::scope(|scope| {
            for case in cases {
                let script = exported(folder(&first), case);
                assert_eq!(script.contains("tcp_frto=\"0\""), more.len() == 2);
                scope.spawn(move || {
                    let (verdict, text) = played(&script, &[]);
                    assert_eq!(verdict, Pass, "{text}");
                });
            }
        });
    }
}
