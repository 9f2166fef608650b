//! `rexmit experiment`: the papers' orderings, and a user's own file.

use crate::common::Machine;
use crate::common::{file, repository, rexmit, stored};
use libtest_mimic::Trial;
use pretty_assertions::assert_eq;
use serde_json::Value;

pub fn trials(machine: &Machine) -> Vec<Trial> {
    trials![machine;
        [] => every_shipped_experiment_finishes, detection_saves_most_retransmissions_after_spikes,
            each_further_ack_halves_what_the_nonce_misses, connections_that_run_together_share_the_rate,
            another_stack_runs_each_distinct_sender_without_the_papers_figures, a_users_text_stays_text,
            a_mistake_is_refused_with_its_line_and_an_endless_transfer_is_left_out;
    ]
}

fn results(args: &[&str]) -> Value {
    let (status, text, json, _) = stored(&[&["experiment"], args].concat(), "experiment.json");
    assert_eq!(status, 0, "{text}");
    json
}

/// A statistic of one measure, for each row of the first part.
fn column(results: &Value, measure: &str, statistic: &str) -> Vec<f64> {
    let rows = results["parts"][0]["rows"].as_array().unwrap();
    rows.iter().map(|row| row["measures"][measure][statistic].as_f64().unwrap()).collect()
}

fn every_shipped_experiment_finishes() {
    let listing = rexmit(&["experiment"]).1;
    assert_eq!(listing.lines().count(), 8);
    listing.lines().for_each(|line| _ = results(&[line.split(' ').next().unwrap(), "--runs", "2"]));
}

fn detection_saves_most_retransmissions_after_spikes() {
    let delays = results(&["frto", "--part", "delays"]);
    let (needless, time) = (column(&delays, "needless", "median"), column(&delays, "time", "median"));
    assert!(
        needless[0] > 3.0 * needless[1].max(needless[2]) && time[0] > time[1].max(time[2]),
        "{needless:?} {time:?}"
    );
    assert_eq!(column(&results(&["3g", "--part", "spike"]), "needless", "median")[1], 1.0);
}

fn each_further_ack_halves_what_the_nonce_misses() {
    let shares = column(&results(&["ecn-nonce"]), "detected", "mean");
    assert!(
        shares.iter().zip([50.0, 75.0, 87.5, 93.75]).all(|(ours, theory)| (ours - theory).abs() < 5.0),
        "{shares:?}"
    );
}

const OWN: &str = "format: 1\ntitle: <b>Mine</b>\nruns: 3\nsize: 40 KB\nlink: {delay: 20ms, rate: 320 kbit/s}\nshow: [time, lost]\n";

fn connections_that_run_together_share_the_rate() {
    let time =
        |more: &str| column(&results(&[&file("own.yaml", format!("{OWN}{more}")).1]), "time", "median")[0];
    // 40 segments of 1040 bytes take 1.04 s, beside three round trips or so.
    assert!((1.04..1.2).contains(&time("")), "{}", time(""));
    assert!((2.6..3.4).contains(&time("together: true\nsenders: [{name: three, count: 3}]")));
}

fn another_stack_runs_each_distinct_sender_without_the_papers_figures() {
    let smoltcp = results(&[
        "frto",
        "--part",
        "losses",
        "--runs",
        "2",
        "--stack",
        repository("stacks/smoltcp").to_str().unwrap(),
    ]);
    let rows = smoltcp["parts"][0]["rows"].as_array().unwrap();
    let names: Vec<&str> = rows.iter().map(|row| row["sender"].as_str().unwrap()).collect();
    assert_eq!(names, ["with SACK", "with SACK, timestamps", "no options", "with timestamps"]);
    assert!(rows.iter().all(|row| row["measures"]["time"]["published"].is_null()));
}

fn a_users_text_stays_text() {
    let (_dir, path) = file("own.yaml", format!("{OWN}senders: [{{name: '=1+1,\"<script>'}}]"));
    let (_, _, _, out) = stored(&["experiment", &path], "experiment.json");
    let read = |name: &str| std::fs::read_to_string(out.path().join(name)).unwrap();
    assert!(read("summary.csv").contains("main,\"'=1+1,\"\"<script>\",time,"), "{}", read("summary.csv"));
    for page in [read("index.html"), read("plots/1.svg")] {
        assert!(page.contains("&lt;script&gt;") && !page.contains("<script>") && !page.contains("<b>Mine"));
    }
}

fn a_mistake_is_refused_with_its_line_and_an_endless_transfer_is_left_out() {
    for more in [
        "peer: {sakc: true}",
        "steps: [wait: 3]",
        "senders: [{name: a, reference: {mechanisms: magic}}]",
        "senders: [{name: a, published: {speed: 1}}]",
    ] {
        let (_dir, path) = file("own.yaml", format!("{OWN}{more}"));
        for verb in ["experiment", "check"] {
            let (status, _, errors) = rexmit(&[verb, &path]);
            assert!(status == 2 && errors.contains("own.yaml:7:"), "{errors}");
        }
    }
    let (status, text, _) =
        rexmit(&["experiment", &file("own.yaml", format!("{OWN}steps: [link: {{loss: 100%}}]")).1]);
    assert!(status == 3 && text.contains("3 of 3 runs did not finish"), "{text}");
}
