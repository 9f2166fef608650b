use pretty_assertions::assert_eq;
use rexmit_language::input::Document;
use rexmit_language::suite::Effect::{self, Added, Kept, Relaxed};
use rexmit_language::suite::Part::{self, Block, Case, Check, Clause};
use rexmit_language::suite::Suite;
use rexmit_reports::{Mechanism, Presence};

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
    // Each is a clause, and perhaps `:` and a name, and `=` and a size.
    let finding = |words: &str, held| {
        let (id, size) = words.split_once('=').map_or((words, None), |(id, size)| (id, size.parse().ok()));
        let (clause, misses) =
            (Some(rexmit_reports::clause_of(id).to_owned()), [(id.to_owned(), size)].into());
        Finding { id: id.to_owned(), clause, misses, held, ..Finding::default() }
    };
    let findings = broken.iter().map(|words| finding(words, false)).chain([finding(RULE, true)]).collect();
    let judge =
        Judge { specs: &suite.library.specs, claims: &Claims::default(), mechanisms: &Mechanisms::default() };
    let mut report = Report::default();
    let (case, outcome) = (suite.case(KARN).unwrap(), Outcome { findings, ..Outcome::without_run(ending) });
    let (result, departures) = judge.with_departures(case, &outcome);
    report.remainders.extend(judge.remainder(case, &outcome).map(|rest| (KARN.to_owned(), rest)));
    // A run that judges nothing else would never be green.
    let passed = judge.case(
        suite.case("rfc6298/first-sample").unwrap(),
        &Outcome { findings: vec![finding(RULE, true)], ..Outcome::without_run(Ending::Completed) },
    );
    (report.cases, report.departures) = (vec![result, passed], [(KARN.to_owned(), departures)].into());
    (report.stack.clock, report.stack.tick_s) = ("lockstep".into(), 0.01);
    report.provenance =
        Provenance { suite_version: "9.0.0".into(), selection: vec![KARN.into()], ..suite.provenance() };
    report
}

fn baseline(keys: &str) -> Baseline {
    Baseline::read(&Document::new("b.yaml", &format!("format: 1\n{keys}"))).unwrap()
}

/// The exit status, and how much is news.
fn gate(baseline: &Baseline, mut report: Report, suite: &Suite) -> (u8, usize) {
    baseline.hold_against(&mut report, "", suite, false);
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
        (Added, Case, "rfc6298/", "", &[RULE], news),
        (Added, Clause, RULE, "", &[RULE], news),
        (Added, Clause, RULE, "", &[RULE, "rfc6298/5"], regression),
        (Added, Check, "rfc6298/3:strict", "", &["rfc6298/3:strict"], news),
        (Added, Check, "rfc6298/3:strict", "", &["rfc6298/3:strict", "rfc6298/3:old"], regression),
        (Kept, Case, KARN, FAILED, &[], regression),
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
fn only_a_new_case_may_go_unanswered() {
    for ending in [Ending::Inconclusive("no".into()), Ending::Error("no".into())] {
        for (effect, expected) in [(Added, (0, 1)), (Relaxed, (3, 0))] {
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
    let text = updated.to_yaml(None).unwrap();
    assert!(
        text.contains("suite: 9.0.0")
            && text.contains("  rfc5681: 0.1.0")
            && text.contains(&format!("  {KARN}: 9.0.0"))
            && text.matches("rfc6298").count() == 3,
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

#[test]
fn an_added_check_does_not_cover_up_that_a_case_no_longer_applies() {
    let suite = revised(Added, Clause, "rfc6298/5");
    let report = report(&suite, Ending::Unsupported("no".into()), &["rfc6298/5"]);
    assert_eq!(gate(&baseline(""), report, &suite), (1, 0));
}

#[test]
fn an_accepted_departure_may_not_grow() {
    let suite = revised(Kept, Case, KARN);
    let run = |ending: Ending, broken: &[&str]| report(&suite, ending, broken);
    let mut accepted = Baseline::default();
    accepted.update(&run(Ending::Completed, &["rfc6298/3:size=12 bytes over", "rfc6298/3:wait=1 s under"]));
    let accepted = Baseline::read(&Document::new("b.yaml", &accepted.to_yaml(None).unwrap())).unwrap();
    for (broken, kinds, has_eased) in [
        (&["rfc6298/3:size=12 bytes over", "rfc6298/3:wait=1.01 s under"][..], &[][..], false),
        (&["rfc6298/3:size=13 bytes over", "rfc6298/3:wait=1 s under"], &["worse fault"], false),
        (&["rfc6298/3:size=4 bytes under", "rfc6298/3:wait=1 s under"], &["worse fault"], false),
        (&["rfc6298/3:size=12 bytes over", "rfc6298/3:wait=1.02 s under"], &["worse fault"], false),
        (&["rfc6298/3:size=12 bytes over", "rfc6298/3:other"], &["new failing check"], false),
        (&["rfc6298/3:size=4 bytes over", "rfc6298/3:wait=1 s under"], &[], true),
        (&["rfc6298/3:size=12 bytes over"], &[], true),
    ] {
        let mut report = run(Ending::Completed, broken);
        report.stack.tick_s = 0.011;
        accepted.hold_against(&mut report, "", &suite, false);
        let found =
            Vec::from_iter(report.baseline.iter().flat_map(|gate| &gate.differences).map(|one| &*one.kind));
        assert_eq!((&found[..], report.baseline_notes.len()), (kinds, has_eased.into()), "{broken:?}");
    }
    let cut_short = run(Ending::Inconclusive("no".into()), &["rfc6298/3:size=12 bytes over"]);
    assert_eq!(gate(&accepted, cut_short, &suite), (3, 0));
}
