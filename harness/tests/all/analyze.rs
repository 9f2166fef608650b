//! `rexmit analyze` against the link model's own record, and against tshark.

use std::path::Path;
use std::process::Command;

use crate::common::{Machine, bulk, output, rexmit, run, stored};
use libtest_mimic::Trial;
use pretty_assertions::assert_eq;
use serde_json::Value;
use tempfile::TempDir;

pub fn trials(machine: &Machine) -> Vec<Trial> {
    trials![machine;
        [] => a_long_capture_is_classed_to_its_end, a_breach_fails_unless_a_coarse_tick_explains_it;
        ["tshark"] => classes_agree_with_the_link_and_counts_with_tshark;
        ["editcap"] => a_capture_with_parts_missing_says_so;
    ]
}

fn analyzed(capture: &Path, more: &[&str]) -> (i32, Value) {
    let (status, _, json, _) =
        stored(&[&["analyze", capture.to_str().unwrap()], more].concat(), "analysis.json");
    (status, json)
}

fn resends(json: &Value) -> &[Value] {
    json["connections"][0]["retransmissions"].as_array().unwrap()
}

fn count(json: &Value, key: &str, value: &str) -> usize {
    resends(json).iter().filter(|resend| resend[key] == value).count()
}

fn a_long_capture_is_classed_to_its_end() {
    let dir = TempDir::new().unwrap();
    bulk::write_capture(&dir.path().join("bulk.pcap"), 200);
    let (status, json) = analyzed(&dir.path().join("bulk.pcap"), &[]);
    let counts = [("kind", "fast_retransmit"), ("need", "needed"), ("need", "spurious")]
        .map(|(key, value)| count(&json, key, value));
    assert_eq!(
        (status, counts, &json["packets"]),
        (0, [200, 180, 20], &(2 + 200 * bulk::PACKETS_PER_FLIGHT).into())
    );
}

fn classes_agree_with_the_link_and_counts_with_tshark() {
    let (_, _, results, out) =
        stored(&["experiment", "detectors", "--part", "mixed", "--runs", "1"], "experiment.json");
    let (mut total, mut unknown) = (0, 0);
    for row in results["parts"][0]["rows"].as_array().unwrap().iter().step_by(3) {
        let [sender, receiver] = [0, 1].map(|end| out.path().join(row["captures"][end].as_str().unwrap()));
        let needless = row["measures"]["needless"]["median"].as_f64().unwrap() as usize;
        let (alone, settled) =
            (analyzed(&sender, &[]).1, analyzed(&sender, &["--receiver", receiver.to_str().unwrap()]).1);
        assert_eq!(
            (count(&settled, "need", "spurious"), count(&settled, "need", "unknown")),
            (needless, 0),
            "{sender:?}"
        );
        for (guess, truth) in resends(&alone).iter().zip(resends(&settled)) {
            assert!(
                guess["need"] == truth["need"] || guess["need"] == "unknown",
                "{sender:?}: {guess} but {truth}"
            );
        }
        (total, unknown) = (total + resends(&alone).len(), unknown + count(&alone, "need", "unknown"));

        // At the sender nothing is out of order, so what tshark calls so is a retransmission too.
        let filter = "tcp.srcport == 50001 and (tcp.analysis.retransmission or tcp.analysis.out_of_order or tcp.analysis.spurious_retransmission)";
        let (_, frames, _) = output(Command::new("tshark").arg("-r").arg(&sender).args([
            "-Y",
            filter,
            "-T",
            "fields",
            "-e",
            "frame.number",
        ]));
        let own: Vec<String> = resends(&alone).iter().map(|resend| resend["frame"].to_string()).collect();
        assert_eq!(own, frames.lines().collect::<Vec<_>>(), "{sender:?}");
    }
    assert!(total > 50 && unknown < total / 5, "{unknown} of {total}");
}

fn a_breach_fails_unless_a_coarse_tick_explains_it() {
    let verdict = |case: &str, fault: &str, more: &[&str]| {
        let run = run(&[case, "--stack", "reference", "--set", &format!("fault={fault}")]);
        let (status, json) = analyzed(&run.out.path().join(run.only_case().capture.as_ref().unwrap()), more);
        (status, json["connections"][0]["verdict"].as_str().unwrap().to_owned())
    };
    assert_eq!(verdict("rfc6298/backoff-fin", "k-is-two", &[]), (0, "pass".into()));
    assert_eq!(verdict("rfc6298/maximum-rto", "no-backoff", &[]), (1, "fail".into()));
    assert_eq!(verdict("rfc6298/duplicate-keeps-backoff", "no-backoff", &[]), (3, "inconclusive".into()));
    assert_eq!(
        verdict("rfc6298/duplicate-keeps-backoff", "no-backoff", &["--tick", "1ms"]),
        (1, "fail".into())
    );
}

fn a_capture_with_parts_missing_says_so() {
    let dir = TempDir::new().unwrap();
    let [whole, late, cut] = ["whole.pcap", "late.pcap", "cut.pcap"].map(|name| dir.path().join(name));
    bulk::write_capture(&whole, 3);
    output(Command::new("editcap").args([&whole, &late]).arg("1-50"));
    let (status, json) = analyzed(&late, &[]);
    assert_eq!(
        (status, &json["connections"][0]["verdict"], count(&json, "need", "needed")),
        (0, &"skipped".into(), 3)
    );

    std::fs::write(&cut, &std::fs::read(&whole).unwrap()[..20_001]).unwrap();
    let (status, text, errors) = rexmit(&["analyze", cut.to_str().unwrap()]);
    assert!(
        status == 3 && errors.contains("is cut short") && text.contains("1 retransmission"),
        "{errors}{text}"
    );
}
