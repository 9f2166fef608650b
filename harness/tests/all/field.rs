//! `rexmit analyze` on captures as people have them.

use std::process::Command;

use crate::common::{Machine, REXMIT, file, output, repository, rexmit, run, stored};
use libtest_mimic::Trial;
use pretty_assertions::assert_eq;
use rexmit_reports::Verdict::Pass;
use serde_json::Value;
use tempfile::TempDir;

pub fn trials(machine: &Machine) -> Vec<Trial> {
    trials![machine;
        [] => no_flaw_of_a_capture_is_blamed_on_the_sender, a_pipe_is_read, each_imported_capture_runs;
        ["editcap"] => a_resend_for_icmp_is_no_timeout_even_if_that_was_filtered, a_missing_frame_breaks_no_backoff,
            a_breach_shows_through_the_flaws;
    ]
}

fn sample(name: &str) -> String {
    repository(&format!("harness/tests/captures/{name}")).to_str().unwrap().to_owned()
}

fn analyzed(capture: &str) -> (i32, Value) {
    let (status, _, json, _) = stored(&["analyze", capture], "analysis.json");
    (status, json)
}

fn kinds(sender: &Value) -> Vec<&str> {
    sender["retransmissions"].as_array().unwrap().iter().map(|one| one["kind"].as_str().unwrap()).collect()
}

fn no_flaw_of_a_capture_is_blamed_on_the_sender() {
    let backoff = ["probe", "timeout", "timeout", "timeout", "timeout"];
    for (name, verdict, vantage, resent, said) in [
        ("clean.pcap", "pass", "sender", &[][..], ""),
        ("clean.pcap.zst", "pass", "sender", &[], ""),
        ("pppoe.pcap", "pass", "sender", &[], ""),
        ("vxlan.pcap", "pass", "sender", &[], ""),
        ("seen-twice.pcap", "pass", "sender", &[], "7 packets seen twice"),
        ("abandoned-connect.pcap", "pass", "unknown", &[], ""),
        ("path-mtu.pcap", "pass", "sender", &["other"; 5], "an ICMP error"),
        ("at-receiver.pcap", "skipped", "receiver", &["fast_retransmit"; 3], "99.9 ms away"),
        ("one-direction.pcap", "skipped", "unknown", &[], "only this direction"),
        ("latin1-interface.pcapng", "pass", "sender", &backoff, ""),
        ("frame-out-of-order.pcapng", "pass", "sender", &backoff, r#""left_out":{"ARP":1}"#),
    ] {
        let (status, json) = analyzed(&sample(name));
        let sender = &json["connections"][0];
        assert_eq!(
            (status, &sender["verdict"], &sender["vantage"], &kinds(sender)[..]),
            (0, &verdict.into(), &vantage.into(), resent),
            "{name}"
        );
        assert!(json.to_string().contains(said), "{name}: {json}");
    }
}

fn a_pipe_is_read() {
    for way in ["-", "/dev/stdin"] {
        let script = format!("cat \"$1\" | \"$0\" analyze {way}");
        let (status, text, errors) =
            output(Command::new("sh").args(["-c", &script, REXMIT, &sample("clean.pcap.zst")]));
        assert!(status == 0 && text.contains("7 TCP packets"), "{errors}");
    }
}

fn each_imported_capture_runs() {
    for name in ["timestamps-declined.pcap", "seen-twice.pcap", "vxlan.pcap", "frame-out-of-order.pcapng"] {
        let (_dir, case) = file("replay.yaml", rexmit(&["import", &sample(name)]).1);
        let run = run(&[&case, "--stack", "reference"]);
        assert_eq!(run.only_case().verdict, Pass, "{name}: {}", run.text);
    }
}

/// `editcap` takes options before the files, and the frames to drop after them.
fn edited(capture: &str, options: &[&str], dropped: &[&str]) -> (i32, Value) {
    let dir = TempDir::new().unwrap();
    let path = dir.path().join("edited.pcapng");
    assert_eq!(output(Command::new("editcap").args(options).arg(capture).arg(&path).args(dropped)).0, 0);
    analyzed(path.to_str().unwrap())
}

fn a_resend_for_icmp_is_no_timeout_even_if_that_was_filtered() {
    let (status, json) = edited(&sample("path-mtu.pcap"), &[], &["8"]);
    assert_eq!((status, kinds(&json["connections"][0])), (0, vec!["other"; 5]));
}

fn a_missing_frame_breaks_no_backoff() {
    for frame in ["4", "5", "6", "7", "8"] {
        assert_eq!(edited(&sample("latin1-interface.pcapng"), &[], &[frame]).0, 0, "{frame}");
    }
}

fn a_breach_shows_through_the_flaws() {
    let steps = "  - use: handshake\n  - write: 1 mss\n  - settle\n  - inject: {ack: snd_max, after: rtt}\n  - write: 1 mss\n  - wait: 9s";
    let (_dir, case) = file("t.yaml", format!("format: 1\ntitle: t\nmonitors: alone\nsteps:\n{steps}\n"));
    let faulty = run(&[&case, "--stack", "reference", "--set", "fault=no-backoff"]);
    let capture = faulty.out.path().join(faulty.only_case().capture.as_ref().unwrap());
    // A pcap file does not say which packets were the capturing host's.
    for (options, dropped) in
        [(&["-s", "44"][..], &[][..]), (&[], &["1-3"]), (&["-F", "pcap"], &["1-3", "12"])]
    {
        assert_eq!(edited(capture.to_str().unwrap(), options, dropped).0, 1, "{options:?} {dropped:?}");
    }
}
