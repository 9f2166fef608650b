use pretty_assertions::assert_eq;
use rexmit_language::input::Document;
use rexmit_language::suite::Effect::{self, Added, Relaxed, Tightened};
use rexmit_language::suite::Part::{self, Block, Case, Clause};
use rexmit_reports::Mechanism;

use super::*;
use crate::outcome::{Ending, Finding, Outcome};
use crate::verdicts::{Claims, Judge, Mechanisms};

const KARN: &str = "rfc6298/karn";
const RULE: &str = "rfc6298/3";
const FAILED: &str = "known: {rfc6298/karn: {verdict: fail, clauses: {rfc6298/3: fail}}}";

/// The suite, as if its version 9.0.0 had made this one change.
fn revised(effect: Effect, part: Part, id: &'static str) -> Suite {
    let revisions = vec![("9.0.0", effect, part, &*vec![id].leak())].leak();
    Suite { revisions, ..Suite::embedded().unwrap() }
}

/// A run of that version in which Karn's case ends so, and breaks these clauses.
fn report(suite: &Suite, ending: Ending, broken: &[&str]) -> Report {
    let finding =
        |clause: &str, held| Finding { clause: Some(clause.to_owned()), held, ..Finding::default() };
    let findings = broken.iter().map(|clause| finding(clause, false)).chain([finding(RULE, true)]).collect();
    let judge =
        Judge { specs: &suite.library.specs, claims: &Claims::default(), mechanisms: &Mechanisms::default() };
    let mut report = Report::default();
    report.cases =
        vec![judge.case(suite.case(KARN).unwrap(), &Outcome { findings, ..Outcome::without_run(ending) })];
    report.provenance =
        Provenance { suite_version: "9.0.0".into(), selection: vec![KARN.into()], ..suite.provenance() };
    report
}

fn baseline(keys: &str) -> Baseline {
    Baseline::read(&Document::new("b.yaml", &format!("format: 1\n{keys}"))).unwrap()
}

/// The exit status, and how much is news.
fn gate(baseline: &Baseline, mut report: Report, suite: &Suite) -> (u8, usize) {
    baseline.hold_against(&mut report, "", suite);
    assert_eq!(report.tap().contains("not ok"), report.exit_status() > 0);
    assert_eq!(report.github("").contains("::error"), report.exit_status() > 0);
    let junit = report.junit().unwrap();
    assert_eq!(junit.contains("<failure") || junit.contains("<error"), report.exit_status() > 0);
    (report.exit_status(), report.news.len())
}

#[test]
fn only_what_the_suite_changed_is_news() {
    let (news, regression) = ((0, 1), (1, 0));
    let unanswered = "known: {rfc6298/karn: {verdict: inconclusive}}";
    for (effect, part, id, known, broken, expected) in [
        (Added, Case, KARN, "", &[RULE][..], news),
        (Added, Case, KARN, "suite: 9.0.0", &[RULE], regression),
        (Added, Case, "rfc6298/karn-2", "", &[RULE], regression),
        (Tightened, Case, "rfc6298/", "", &[RULE], news),
        (Tightened, Clause, RULE, "", &[RULE], news),
        (Tightened, Clause, RULE, "", &[RULE, "rfc6298/5"], regression),
        (Added, Clause, "rfc6298/5", FAILED, &[RULE, "rfc6298/5"], news),
        (Relaxed, Case, KARN, "", &[RULE], regression),
        (Relaxed, Case, KARN, FAILED, &[RULE, "rfc6298/5"], regression),
        (Relaxed, Case, KARN, FAILED, &[], news),
        (Relaxed, Case, KARN, unanswered, &[RULE], news),
        (Relaxed, Clause, RULE, FAILED, &[], news),
        (Relaxed, Clause, RULE, FAILED, &["rfc6298/5"], (0, 2)),
        (Relaxed, Clause, "rfc6298/5", FAILED, &[], regression),
        (Relaxed, Block, "lost-segment", FAILED, &[], news),
        (Relaxed, Block, "stall", FAILED, &[], regression),
    ] {
        let suite = revised(effect, part, id);
        let found = gate(&baseline(known), report(&suite, Ending::Completed, broken), &suite);
        assert_eq!(found, expected, "{effect:?} {id}, {known}, {broken:?}");
    }
}

#[test]
fn only_a_new_or_stricter_case_may_go_unanswered() {
    for ending in [Ending::Inconclusive("no".into()), Ending::Error("no".into())] {
        for (effect, expected) in [(Added, (0, 1)), (Tightened, (0, 1)), (Relaxed, (3, 0))] {
            let suite = revised(effect, Case, KARN);
            assert_eq!(gate(&baseline(""), report(&suite, ending.clone(), &[]), &suite), expected);
        }
    }
}

#[test]
fn a_mechanism_is_lost_if_an_old_case_no_longer_shows_it() {
    let suite = revised(Added, Case, "lrd/control");
    for (listed, presence, against, expected) in [
        ("[lrd]", Presence::Absent, &["lrd/control"][..], (0, 1)),
        ("[lrd]", Presence::Absent, &["lrd/control", "lrd/old"], (1, 0)),
        ("[]", Presence::Found, &[], (0, 1)),
    ] {
        let mut report = report(&suite, Ending::Completed, &[]);
        let detected_by = vec!["lrd/old".into(), "lrd/control".into()];
        let (id, name, looks_like) = ("lrd".to_owned(), String::new(), Vec::new());
        report.doubted_by.insert(id.clone(), against.iter().map(|name| name.to_string()).collect());
        report.mechanisms =
            vec![Mechanism { id, name, presence, claimed: false, reason: None, detected_by, looks_like }];
        assert_eq!(gate(&baseline(&format!("mechanisms: {listed}")), report, &suite), expected);
    }
}

#[test]
fn an_update_leaves_behind_what_it_did_not_run() {
    let suite = revised(Added, Clause, RULE);
    let mut updated = baseline("");
    updated.update(&report(&suite, Ending::Completed, &[]));
    let text = updated.to_yaml();
    assert!(
        text.contains("suite: 9.0.0")
            && text.contains("  rfc5681: 0.1.0")
            && !text.contains(&format!("{KARN}:")),
        "{text}"
    );
    let updated = Baseline::read(&Document::new("b.yaml", &text)).unwrap();

    let mut broken = report(&suite, Ending::Completed, &[RULE]);
    assert_eq!(gate(&updated, broken.clone(), &suite), (1, 0));
    for other in ["rfc6298/collapse", "rfc5681/loss-window", "explore/anything"] {
        broken.cases[0].name = other.to_owned();
        assert_eq!(gate(&updated, broken.clone(), &suite), (0, 1), "{other}");
    }
}
