//! Baselines, shards, statements and evidence, on the reference sender.

use std::fs;

use crate::common::Machine;
use crate::common::{Run, file, repository, rexmit, run};
use libtest_mimic::Trial;
use pretty_assertions::assert_eq;
use rexmit_reports::Conformance::{self, Conforms, Deviates, Fails, Incomplete, NotImplemented};
use rexmit_reports::{Report, Verdict};

pub fn trials(machine: &Machine) -> Vec<Trial> {
    trials![machine;
        [] => each_kind_of_difference_is_named, an_update_keeps_reasons_comments_and_what_did_not_run,
            shards_merge_into_the_whole_run_or_not_at_all, only_a_whole_clean_run_conforms,
            verify_names_each_changed_or_missing_file, starters_and_the_files_in_the_docs_are_valid;
    ]
}

fn reference(args: &str) -> Run {
    run(&["--stack", "reference"].into_iter().chain(args.split(' ')).collect::<Vec<_>>())
}

fn kinds(run: &Run) -> Vec<&str> {
    let differences = &run.report.baseline.as_ref().unwrap().differences;
    let mut kinds: Vec<&str> = differences.iter().map(|one| one.kind.as_str()).collect();
    kinds.dedup();
    assert_eq!(run.status, i32::from(!kinds.is_empty()), "{}", run.text);
    assert!(kinds.iter().all(|kind| run.text.contains(kind)));
    kinds
}

fn result(report: &Report, spec: &str) -> Conformance {
    report.statement().iter().find(|row| row.spec == spec).unwrap().result
}

fn folder(run: &Run) -> &str {
    run.out.path().to_str().unwrap()
}

fn known() -> String {
    format!(
        "# Ours.\nformat: 1\nsuite: {}\nmechanisms: [rfc3042, rfc9293/other-control]\nknown:\n  # Since the port.\n  rfc5681/fast-recovery:\n    \
         verdict: fail\n    clauses: {{rfc5681/3.2-deflate: fail}}\n    reason: \"see: #7\"\n",
        rexmit_cases::VERSION
    )
}

fn each_kind_of_difference_is_named() {
    let (_dir, path) = file("known.yaml", known());
    let with = |args: &str| reference(&format!("rfc5681/fast-rec rfc3042/two --baseline {path} {args}"));
    let same = with("--set fault=window-not-deflated");
    assert_eq!(kinds(&same), [""; 0]);
    assert!(same.report.tap().contains(r"rfc5681/fast-recovery # XFAIL see: \u{23}7"));
    assert_eq!(result(&same.report, "rfc5681"), Fails, "a baseline hides nothing from the statement");

    assert_eq!(kinds(&with("--seed 1")), ["unexpected pass"]);
    assert_eq!(
        kinds(&with("--set fault=fast-retransmit-goes-back")),
        ["new failing clause", "mended clause"]
    );
    assert_eq!(kinds(&with("--set fault=window-not-deflated --set mechanisms=none")), ["lost mechanism"]);
    assert_eq!(
        kinds(&reference(&format!("rfc6298/karn --baseline {path} --set fault=sample-from-retransmission"))),
        ["new failure"]
    );
    fs::write(&path, known().replace("fast-recovery", "fast-recovered")).unwrap();
    assert_eq!(kinds(&with("--seed 1")), ["stale entry"]);
}

fn an_update_keeps_reasons_comments_and_what_did_not_run() {
    let (_dir, path) = file("known.yaml", known());
    let update = |args: &str| reference(&format!("{args} --baseline {path} --update-baseline")).status;
    assert_eq!(update("rfc5681/fast-rec --set fault=fast-retransmit-goes-back"), 0);
    let seen = "one-segment: fail}\n    seen: {\"rfc5681/3.2-one-segment@fast-recovery\": 11000 bytes over}";
    let expected = known().replace("deflate: fail}", seen).replace("format: 1", "format: 2");
    assert_eq!(fs::read_to_string(&path).unwrap(), expected);
    assert_eq!(update("rfc6298/karn"), 0);
    assert!(fs::read_to_string(&path).unwrap().contains("see: #7"));
    assert_eq!(update("rfc5681/fast-rec"), 0);
    assert!(fs::read_to_string(&path).unwrap().ends_with(
        "known: {}\n  # Since the port.\n  # No longer needed: rfc5681/fast-recovery\n  #   reason: \"see: #7\"\n"
    ));

    fs::write(&path, known().replace("verdict: fail", "verdict: fial")).unwrap();
    let (status, _, errors) =
        rexmit(&["run", "--stack", "reference", "--baseline", &path, "--update-baseline"]);
    assert!(status == 2 && errors.contains("known.yaml:8:"), "{errors}");
}

fn shards_merge_into_the_whole_run_or_not_at_all() {
    let args = "rfc5681 rfc5682 --set fault=frto-sends-three";
    let [one, two, three] = [1, 2, 3].map(|index| reference(&format!("{args} --shard {index}/3")));
    assert_eq!(result(&one.report, "rfc5681"), Incomplete);
    let out = tempfile::tempdir().unwrap();
    let merge = |runs: &[&Run]| {
        let folders: Vec<&str> = runs.iter().map(|run| folder(run)).collect();
        rexmit(&[&["report", "--out", out.path().to_str().unwrap()], &folders[..]].concat())
    };
    assert_eq!(merge(&[&three, &one, &two]).0, 1);
    let (merged, whole) = (Report::read(&out.path().join("report.json")).unwrap(), reference(args).report);
    assert_eq!((&merged.cases, merged.statement()), (&whole.cases, whole.statement()));
    assert_eq!(rexmit(&["report", "--verify", out.path().to_str().unwrap()]).0, 0);

    let stray = reference(&format!("{args} --shard 3/3 --seed 2"));
    for (runs, expected) in [
        (&[&one, &three][..], "missing: shard 2/3"),
        (&[&one, &two, &two, &three], "shard 2/3 is given twice"),
        (&[&one, &two, &stray], "differ in the seed"),
    ] {
        let (status, _, errors) = merge(runs);
        assert!(status == 2 && errors.contains(expected), "{errors}");
    }
    assert_eq!(reference("rfc6298/karn --shard 2/2").status, 0);
}

fn only_a_whole_clean_run_conforms() {
    let (_dir, claims) = file("claims.yaml", "format: 1\nvendor: V\nclaims: [rfc3042]\n");
    let state = |args: &str, spec: &str| result(&reference(args).report, spec);
    assert_eq!(state("rfc5681 --set fault=threshold-is-two", "rfc5681"), Fails);
    assert_eq!(state("rfc6298 --set min_rto=900ms", "rfc6298"), Deviates);
    assert_eq!(state("rfc5681/loss-window", "rfc5681"), Incomplete);
    assert_eq!(state("rfc3042 --set mechanisms=none", "rfc3042"), NotImplemented);
    assert_eq!(state(&format!("rfc3042 --set mechanisms=none --claims {claims}"), "rfc3042"), Fails);

    let clean = reference("rfc5681").report;
    assert_eq!(result(&clean, "rfc5681"), Conforms);
    for verdict in [Verdict::Skipped, Verdict::Inconclusive, Verdict::Error] {
        let mut report = clean.clone();
        report.cases[3].verdict = verdict;
        assert_eq!(result(&report, "rfc5681"), Incomplete);
    }

    let (dir, easier) =
        file("loss-window.yaml", "{format: 1, title: t, steps: [connect, {expect: {flags: S}}]}");
    fs::copy(repository("cases/rfc5681/clauses.yaml"), dir.path().join("clauses.yaml")).unwrap();
    let altered = reference(&format!("rfc5681 {easier}")).report;
    assert_eq!(result(&altered, "rfc5681"), Incomplete);
    assert_ne!(altered.provenance.suite_digest, clean.provenance.suite_digest);
}

fn verify_names_each_changed_or_missing_file() {
    for name in ["report.json", "index.html", "statement.md", "SHA256SUMS", "captures/rfc6298/karn.pcapng"] {
        let run = reference("rfc6298/karn");
        assert_eq!(run.report.provenance.commands, ["rexmit run --stack reference rfc6298/karn"]);
        let verify = || rexmit(&["report", "--verify", &format!("{}/report.json", folder(&run))]);
        assert_eq!(verify().0, 0);
        let path = run.out.path().join(name);
        fs::write(&path, [fs::read(&path).unwrap(), b"x".to_vec()].concat()).unwrap();
        assert!(verify().0 == 1 && verify().1.contains(name), "{name}");
        fs::remove_file(&path).unwrap();
        assert!(verify().0 == 1 && verify().1.contains(&format!("{name} is missing")), "{name}");
    }
}

fn starters_and_the_files_in_the_docs_are_valid() {
    let dir = tempfile::tempdir().unwrap();
    let path = dir.path().to_str().unwrap();
    for kind in ["case", "stack", "claims"] {
        assert_eq!((rexmit(&["new", kind, path]).0, rexmit(&["new", kind, path]).0), (0, 2));
    }
    assert_eq!(reference(path).only_case().verdict, Verdict::Pass);
    let pages = ["ci", "certifying", "stacks"]
        .map(|page| fs::read_to_string(repository(&format!("docs/{page}.md"))).unwrap());
    for block in pages.concat().split("```yaml\n").skip(1).map(|rest| rest.split("```").next().unwrap()) {
        let (_dir, example) = file(if block.contains("tick:") { "stack.yaml" } else { "file.yaml" }, block);
        let (status, _, errors) = rexmit(&["check", &example]);
        assert_eq!(status, 0, "{errors}");
    }
    assert_eq!(rexmit(&["check", path]).0, 0);
    assert!(rexmit(&["completions", "bash"]).1.contains("--update-baseline"));
}
