//! What a release wrote or read keeps working, and an upgrade turns no gate red.

mod common;

use std::collections::BTreeSet;
use std::fs;
use std::process::ExitCode;

use common::{Machine, Run, explore, file, repository, rexmit, run, run_trials, stored};
use pretty_assertions::assert_eq;
use rexmit_language::suite::{Effect, Part, Suite, Version};
use rexmit_reports::{Verdict, digest};

fn main() -> ExitCode {
    let machine = Machine::examine();
    run_trials(trials![machine;
        [] => every_file_opens_and_its_cases_pass, the_evidence_verifies_and_reads_back_whole, every_name_is_kept,
            each_change_to_the_suite_has_a_revision, the_references_gate_stays_green_until_it_regresses,
            explored_findings_stay_known, an_update_takes_in_the_news;
        ["cargo", "liblwip-dev", "make", "cc"] => the_libraries_gates_stay_green;
    ])
}

fn sample(path: &str) -> String {
    repository("harness/tests/released/0.1.0").join(path).to_str().unwrap().to_owned()
}

/// The name and the value of each line of that kind.
fn inventory(kind: &str) -> Vec<(String, String)> {
    let text = fs::read_to_string(sample("inventory.txt")).unwrap();
    let rows = text.lines().filter_map(|line| line.strip_prefix(kind)?.trim().split_once(' '));
    let rows: Vec<_> = rows.map(|(name, value)| (name.to_owned(), value.to_owned())).collect();
    assert!(!rows.is_empty(), "{kind}");
    rows
}

fn gated(stack: &str, baseline: &str, more: &[&str]) -> Run {
    run(&[&["--stack", stack, "--baseline", baseline], more].concat())
}

fn every_file_opens_and_its_cases_pass() {
    let (status, text, errors) = rexmit(&["check", &sample("")]);
    assert_eq!((status, text.as_str()), (0, "ok: 32 cases in 18 files\n"), "{errors}");
    let cases = run(&["--stack", "reference", &sample("cases")]);
    assert_eq!((cases.count(Verdict::Pass), cases.status), (31, 0), "{}", cases.text);
    let (status, text, ..) =
        stored(&["experiment", &sample("experiment.yaml"), "--runs", "1"], "experiment.json");
    assert_eq!(status, 0, "{text}");
}

fn the_evidence_verifies_and_reads_back_whole() {
    assert_eq!(rexmit(&["report", "--verify", &sample("evidence")]).0, 0);
    let (status, _, again, out) = stored(&["report", &sample("evidence")], "report.json");
    let released: serde_json::Value =
        serde_json::from_slice(&fs::read(sample("evidence/report.json")).unwrap()).unwrap();
    assert_eq!(status, 1);
    assert_within(&released, &again, "report");
    assert_eq!(rexmit(&["report", "--verify", out.path().to_str().unwrap()]).0, 0);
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

fn every_name_is_kept() {
    let suite = Suite::embedded().unwrap();
    let lost = |kind: &str, is_kept: &dyn Fn(&str, &str) -> bool| {
        let lost: Vec<_> =
            inventory(kind).into_iter().filter(|(name, value)| !is_kept(name, value)).collect();
        assert_eq!(lost, [], "{kind}");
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

fn fingerprint(text: &str) -> String {
    let counts =
        |line: &&str| !line.trim().is_empty() && !line.trim().starts_with('#') && !line.starts_with("title:");
    let lines: Vec<_> =
        text.lines().filter(counts).map(|line| line.split("  #").next().unwrap().trim_end()).collect();
    digest(lines.join("\n").as_bytes())[..12].to_owned()
}

fn each_change_to_the_suite_has_a_revision() {
    let suite = Suite::embedded().unwrap();
    let changes = suite.changes(Version::FIRST, Version::current());
    let mut unrecorded = BTreeSet::new();
    let mut hold = |released: &[(String, String)], name: &str, now: String, effect: Option<Effect>| {
        let recorded = match released.iter().find(|(known, _)| known == name) {
            Some((_, then)) => effect != Some(Effect::Added) && (*then == now || effect.is_some()),
            None => effect == Some(Effect::Added),
        };
        unrecorded.extend((!recorded).then(|| name.to_owned()));
    };
    let (cases, clauses) = (inventory("case"), inventory("clause"));
    for case in &suite.cases {
        hold(&cases, &case.name(), fingerprint(&case.place.document.text), changes.of_case(&case.name()));
    }
    for clause in suite.library.specs.clauses() {
        hold(&clauses, &clause.id, clause.level.to_string(), changes.of_clause(&clause.id));
    }
    for (name, then) in inventory("block") {
        let text = fs::read_to_string(repository(&format!("cases/shared/{name}.yaml"))).unwrap();
        let listed = suite
            .revisions
            .iter()
            .any(|(_, _, part, ids)| *part == Part::Block && ids.contains(&name.as_str()));
        unrecorded.extend((fingerprint(&text) != then && !listed).then_some(name));
    }
    assert_eq!(unrecorded, [].into(), "these need an entry in cases/revisions.rs");

    for (version, _, part, ids) in suite.revisions {
        assert!((Version::FIRST..=Version::current()).contains(&version.parse().unwrap()), "{version}");
        for id in *ids {
            let exists = match part {
                Part::Case => {
                    let controls = suite.cases.iter().filter_map(|case| case.control.as_deref());
                    *id == "explore/"
                        || suite.cases.iter().chain(controls).any(|case| case.name().starts_with(id))
                }
                Part::Clause => suite.library.specs.clauses().any(|clause| {
                    clause.id == *id || format!("{}/", rexmit_reports::spec_of(&clause.id)) == *id
                }),
                Part::Block => suite.library.blocks.contains_key(*id),
            };
            assert!(exists, "cases/revisions.rs names {id}");
        }
    }
}

fn the_references_gate_stays_green_until_it_regresses() {
    let baseline = sample("baselines/reference.yaml");
    let status =
        |more: &[&str]| rexmit(&[&["run", "--stack", "reference", "--baseline", &baseline], more].concat()).0;
    assert_eq!(status(&[]), 0);
    assert_eq!(status(&["--set", "mechanisms=none"]), 1);
    let missed = inventory("fault").into_iter().filter(|(name, clause)| {
        status(&["--set", &format!("fault={name}"), rexmit_reports::spec_of(clause)]) != 1
    });
    // Only what 0.1.1 has added or tightened catches these, so to an older baseline they are news.
    let news = [
        "cap-at-30s",
        "backoff-dropped-without-sample",
        "eifel-equal-is-spurious",
        "dsack-undoes-repeated-retransmission",
        "response-runs-without-detection",
    ];
    assert_eq!(missed.map(|(name, _)| name).collect::<Vec<_>>(), news);
}

fn the_libraries_gates_stay_green() {
    for stack in ["smoltcp", "smoltcp-0.12", "lwip"] {
        let folder = repository(&format!("stacks/{stack}"));
        let run = gated(folder.to_str().unwrap(), &sample(&format!("baselines/{stack}.yaml")), &[]);
        assert_eq!(run.status, 0, "{}", run.text);
    }
}

fn explored_findings_stay_known() {
    let baseline = sample("baselines/explored.yaml");
    let with =
        |fault: &str| explore(&["--stack", "reference", "--baseline", &baseline, "--set", fault]).status;
    assert_eq!((with("fault=peer-fin-stops-timer"), with("fault=no-backoff")), (0, 1));
}

fn an_update_takes_in_the_news() {
    let (_dir, path) = file("known.yaml", fs::read(sample("baselines/reference.yaml")).unwrap());
    assert_eq!(gated("reference", &path, &["--update-baseline"]).status, 0);
    let after = gated("reference", &path, &["--fail-on-news"]);
    assert_eq!((after.status, after.report.news), (0, vec![]));

    let (_dir, path) = file("known.yaml", "format: 1\nsuite: 1.0\nknown: {}\n");
    let (status, _, errors) = rexmit(&["run", "--stack", "reference", "--baseline", &path]);
    assert!(status == 2 && errors.contains("known.yaml:2:") && errors.contains("such as 0.1.0"), "{errors}");
}
