//! The renderings of one stored report, which also pins format 1.

use pretty_assertions::assert_eq;
use rexmit_reports::{Report, Verdict, terminal};

fn report() -> Report {
    serde_json::from_str(include_str!("report-1.json")).unwrap()
}

fn plain(report: &Report) -> String {
    anstream::adapter::strip_str(&terminal::render(report, false)).to_string()
}

#[test]
fn terminal() {
    insta::assert_snapshot!(plain(&report()));
}

#[test]
fn junit() {
    insta::assert_snapshot!(report().junit().unwrap());
}

#[test]
fn markup_and_control_characters_stay_text() {
    let mut report = report();
    for case in &mut report.cases {
        (case.title, case.name) = ("<b>&\u{1b}[2J\0]]>".into(), "\"><x/>\u{ffff}".into());
    }
    let xml = report.junit().unwrap();
    assert!(
        xml.contains(r"&lt;b&gt;&amp;\u{1b}[2J\u{0}]]&gt;")
            && !xml.contains("<x/>")
            && !xml.contains('\u{ffff}'),
        "{xml}"
    );
    assert!(plain(&report).contains(r"<b>&\u{1b}[2J\u{0}]]>"));
}

#[test]
fn a_failure_outranks_an_unanswered_case_in_the_exit_status() {
    use Verdict::*;
    for (verdicts, status) in [
        ([Pass, Warn], 0),
        ([Skipped, Pass], 0),
        ([Skipped, Skipped], 3),
        ([Warn, Inconclusive], 3),
        ([Pass, Error], 3),
        ([Error, Fail], 1),
    ] {
        let mut report = report();
        report.cases.truncate(2);
        report.cases.iter_mut().zip(verdicts).for_each(|(case, verdict)| case.verdict = verdict);
        assert_eq!(report.exit_status(), status, "{verdicts:?}");
    }
}
