//! What a release wrote or read keeps working. An upgrade turns no gate red, and no gate blind.

use std::fs;

use libtest_mimic::Trial;
use pretty_assertions::assert_eq;
use rexmit_language::suite::Suite;
use rexmit_reports::{Verdict, spec_of};

use crate::common::{Machine, Run, explore, file, repository, rexmit, run, stored};

/// By the version of their suites.
pub const RELEASES: [&str; 2] = ["0.1.0", LATEST];
pub const LATEST: &str = "0.1.1";

pub fn trials(machine: &Machine) -> Vec<Trial> {
    trials![machine;
        [] => every_file_opens_and_its_cases_pass, the_evidence_verifies_and_reads_back_whole, shards_merge,
            every_name_is_kept, the_references_gate_stays_green_until_it_regresses, explored_findings_stay_known,
            a_cause_names_its_finding_in_any_words, an_update_takes_in_the_news, the_last_lines_tell_of_the_news;
        [] => in_full_every_released_fault_is_stopped;
    ]
}

pub fn sample(release: &str, path: &str) -> String {
    repository("harness/tests/released").join(release).join(path).to_str().unwrap().to_owned()
}

/// The name and the value of each line of that kind.
pub fn inventory(release: &str, kind: &str) -> Vec<(String, String)> {
    let text = fs::read_to_string(sample(release, "inventory.txt")).unwrap();
    let rows = text.lines().filter_map(|line| line.strip_prefix(kind)?.strip_prefix(' ')?.split_once(' '));
    let rows: Vec<_> = rows.map(|(name, value)| (name.to_owned(), value.to_owned())).collect();
    assert!(!rows.is_empty(), "{kind}");
    rows
}

fn gated(baseline: &str, more: &[&str]) -> Run {
    run(&[&["--stack", "reference", "--baseline", baseline], more].concat())
}

fn status(baseline: &str, more: &[&str]) -> i32 {
    rexmit(&[&["run", "--stack", "reference", "--baseline", baseline], more].concat()).0
}

fn every_file_opens_and_its_cases_pass() {
    for (release, (opened, passing)) in
        RELEASES.into_iter().zip([("32 cases in 18 files", 31), ("5 cases in 22 files", 4)])
    {
        let (status, text, errors) = rexmit(&["check", &sample(release, "")]);
        assert_eq!((status, text), (0, format!("ok: {opened}\n")), "{errors}");
        let cases = run(&["--stack", "reference", &sample(release, "cases")]);
        assert_eq!((cases.count(Verdict::Pass), cases.status), (passing, 0), "{}", cases.text);
        let (status, text, ..) =
            stored(&["experiment", &sample(release, "experiment.yaml"), "--runs", "1"], "experiment.json");
        assert_eq!(status, 0, "{text}");
    }
    assert_eq!(run(&["--stack", "reference", &sample("0.1.1", "cases/script.pkt")]).count(Verdict::Pass), 1);
}

fn the_evidence_verifies_and_reads_back_whole() {
    for (release, expected) in RELEASES.into_iter().zip([1, 0]) {
        assert_eq!(rexmit(&["report", "--verify", &sample(release, "evidence")]).0, 0);
        let (status, _, again, out) = stored(&["report", &sample(release, "evidence")], "report.json");
        let released: serde_json::Value =
            serde_json::from_slice(&fs::read(sample(release, "evidence/report.json")).unwrap()).unwrap();
        assert_eq!(status, expected);
        assert_within(&released, &again, "report");
        assert_eq!(rexmit(&["report", "--verify", out.path().to_str().unwrap()]).0, 0);
    }
}

/// Fields may have been added, and nothing else.
fn assert_within(old: &serde_json::Value, new: &serde_json::Value, path: &str) {
    match (old.as_object(), old.as_array()) {
        (Some(fields), _) => {
            fields.iter().for_each(|(key, old)| assert_within(old, &new[key], &format!("{path}.{key}")))
        }
        (_, Some(items)) => items.iter().zip(0..).for_each(|(old, at)| assert_within(old, &new[at], path)),
        _ => assert_eq!(old, new, "{path}"),
    }
}

fn shards_merge() {
    let (status, text, errors) =
        rexmit(&["report", &sample("0.1.1", "shards/2.json"), &sample("0.1.1", "shards/1.json")]);
    assert!(status == 0 && text.contains(": 2 pass"), "{text}{errors}");
}

fn every_name_is_kept() {
    let suite = Suite::embedded().unwrap();
    let lost = |kind: &str, is_kept: &dyn Fn(&str, &str) -> bool| {
        let all = RELEASES.into_iter().flat_map(|release| inventory(release, kind));
        assert_eq!(Vec::from_iter(all.filter(|(name, value)| !is_kept(name, value))), [], "{kind}");
    };
    lost("case", &|name, _| suite.case(name).is_some());
    lost("block", &|name, _| suite.library.blocks.contains_key(name));
    lost("clause", &|id, _| suite.library.specs.clause(id).is_some());
    lost("mechanism", &|id, _| suite.detectors(id).next().is_some());
    lost("fault", &|name, _| rexmit_reference::faults().any(|fault| fault.name == name));
    lost("flag", &|command, flag| {
        rexmit(&[command, "--help"]).1.split([' ', ',', '\n']).any(|word| word == flag)
    });
}

/// Of a release's faults that it stopped with its baseline, the chosen ones that now pass. The gate is that of
/// the fault's specification, and then that of the whole suite.
fn let_through(release: &str, is_chosen: impl Fn(usize, &str) -> bool) -> Vec<String> {
    let baseline = sample(release, "baselines/reference.yaml");
    let faults =
        inventory(release, "fault").into_iter().enumerate().filter(|(at, (name, _))| is_chosen(*at, name));
    let passes = |(name, clause): &(String, String)| {
        let setting = format!("--set=fault={name}");
        status(&baseline, &[&setting, spec_of(clause)]) != 1 && status(&baseline, &[&setting]) != 1
    };
    faults.map(|(_, fault)| fault).filter(passes).map(|(name, _)| name).collect()
}

fn the_references_gate_stays_green_until_it_regresses() {
    // The cases that catch these have changed since.
    let revised = ["cap-at-30s", "backoff-dropped-without-sample", "dsack-undoes-repeated-retransmission"];
    for release in RELEASES {
        let baseline = sample(release, "baselines/reference.yaml");
        assert_eq!((status(&baseline, &[]), status(&baseline, &["--set", "mechanisms=none"])), (0, 1));
        assert_eq!(let_through(release, |at, name| at % 25 == 0 || revised.contains(&name)), [""; 0]);
    }
    assert_eq!(status(&sample("0.1.1", "baselines/partial.yaml"), &[]), 0);
    assert_eq!(status(&sample("0.1.1", "baselines/widespread.yaml"), &["--set=fault=peer-mss-ignored"]), 0);
}

fn in_full_every_released_fault_is_stopped() {
    assert_eq!(RELEASES.map(|release| let_through(release, |_, _| true)).concat(), [""; 0]);
}

fn explored_findings_stay_known() {
    let with = |release: &str, name: &str, more: &[&str]| {
        let baseline = sample(release, &format!("baselines/{name}.yaml"));
        explore(&[&["--stack", "reference", "--baseline", &baseline], more].concat())
    };
    assert_eq!(with("0.1.0", "explored", &["--set=fault=peer-fin-stops-timer"]).status, 0);
    for release in RELEASES {
        assert_eq!(with(release, "explored", &["--set=fault=no-backoff", "--runs=100"]).status, 1);
    }
    for same in [
        with("0.1.1", "explored", &["--set=fault=peer-fin-stops-timer", "--set=mechanisms=none"]),
        with("0.1.1", "explored-size", &["--set=fault=peer-mss-ignored", "--runs=200"]),
    ] {
        assert_eq!((same.status, same.report.news), (0, vec![]), "{}", same.text);
    }
    // The scenarios are those of that release, so another way to break the same rule is no news.
    assert_eq!(with("0.1.1", "explored", &["--set=fault=peer-data-stops-timer", "--runs=300"]).status, 1);
}

fn a_cause_names_its_finding_in_any_words() {
    let dir = tempfile::tempdir().unwrap();
    fs::copy(repository("cases/rfc6298/clauses.yaml"), dir.path().join("clauses.yaml")).unwrap();
    let case = fs::read_to_string(repository("cases/rfc6298/lost-syn.yaml")).unwrap();
    fs::write(dir.path().join("lost-syn.yaml"), case.replace("what: ", "what: reworded, ")).unwrap();
    let faulty = ["--set=fault=no-fallback-after-lost-syn", "--set=mechanisms=none"];
    let run = gated(
        &sample("0.1.1", "baselines/by-cause.yaml"),
        &[&faulty[..], &[dir.path().to_str().unwrap()]].concat(),
    );
    let [finding] = &run.report.findings()[..] else { panic!("{}", run.text) };
    assert!(run.status == 0 && finding.cause.starts_with("reworded") && finding.known, "{}", run.text);
    assert_eq!(finding.id, "rfc6298/5.7:wait");

    // A stored report has only its words, and a new baseline only needs the id.
    let (_dir, path) = file(
        "known.yaml",
        "format: 2\nsuite: 0.1.2\nmechanisms: [rfc9293/other-control]\nfaults: [{id: 'rfc9293/3.7.1-mss:data-and-options-of-segment', verdict: fail}]\n",
    );
    assert_eq!(rexmit(&["report", &sample("0.1.1", "evidence"), "--baseline", &path]).0, 0);
}

fn an_update_takes_in_the_news() {
    for release in RELEASES {
        let (_dir, path) = file("known.yaml", fs::read(sample(release, "baselines/reference.yaml")).unwrap());
        assert_eq!(status(&path, &["--update-baseline"]), 0);
        let after = gated(&path, &["--fail-on-news"]);
        assert_eq!((after.status, after.report.news), (0, vec![]));
    }
    let (_dir, path) = file("known.yaml", "format: 1\nsuite: 1.0\nknown: {}\n");
    let (status, _, errors) = rexmit(&["run", "--stack", "reference", "--baseline", &path]);
    assert!(status == 2 && errors.contains("known.yaml:2:") && errors.contains("such as 0.1.0"), "{errors}");
}

fn the_last_lines_tell_of_the_news() {
    let (_dir, path) = file("bare.yaml", "format: 1\n");
    let args =
        ["run", "--stack", "reference", "--set", "fault=shifted-bytes", "--baseline", &path, "rfc9293"];
    let (status, text, _) = rexmit(&args);
    let last = Vec::from_iter(text.lines().rev().take(3)).into_iter().rev().collect::<Vec<_>>().join(" ");
    assert!(
        status == 0
            && last.contains("38 failures were let through as news")
            && last.contains("has no `suite`"),
        "{text}"
    );
    assert_eq!(rexmit(&[&args[..], &["--fail-on-news"]].concat()).0, 1);
}
