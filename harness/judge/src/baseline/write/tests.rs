use pretty_assertions::assert_eq;
use proptest::prelude::*;
use rexmit_fixtures::seeded;
use rexmit_reports::Verdict;

use super::*;

fn read(text: &str) -> Baseline {
    Baseline::read(&Document::new("b.yaml", text)).unwrap_or_else(|problem| panic!("{problem}\n{text}"))
}

/// The text after a change, which must read back as that.
fn rewritten(old: &str, change: impl Fn(&mut Baseline)) -> String {
    let mut baseline = read(old);
    change(&mut baseline);
    let text = baseline.to_yaml(Some(&Document::new("b.yaml", old))).unwrap();
    let again = read(&text);
    assert_eq!(
        (again.known, again.faults, again.mechanisms),
        (baseline.known, baseline.faults, baseline.mechanisms)
    );
    text
}

fn record(baseline: &mut Baseline) {
    baseline.known.values_mut().for_each(|entry| entry.seen = Some([("c".to_owned(), None)].into()));
}

const ANNOTATED: &str = "# head
---
format: 1   # of the file
suite: 0.1.1
mechanisms:
- rfc3042  # since the port

known:
    # own line
    b[x=1]:  # trailing
        reason: see issue #123 for the fix
        # inner
        verdict: fail
        # last in b

    'a':
        verdict: fail
        reason: |
          two
          # not a comment
          lines
# the end
...
";

#[test]
fn every_line_stays_where_it_was() {
    let expected = ANNOTATED
        .replace("format: 1", "format: 2")
        .replace("verdict: fail\n", "verdict: fail\n        seen: {c: broken}\n");
    assert_eq!(rewritten(ANNOTATED, record), expected);
}

#[test]
fn the_words_of_an_entry_outlast_it() {
    let text = rewritten(ANNOTATED, |baseline| (baseline.known, baseline.mechanisms) = Default::default());
    for words in [
        "# since the port",
        "    # own line\n    # No longer needed: b[x=1]\n    # trailing\n    #   reason: see issue #123 for the fix\n",
        "# inner",
        "# last in b",
        "#   two\n    #   # not a comment\n    #   lines\n# the end\n",
    ] {
        assert_eq!(text.matches(words).count(), 1, "{words} in {text}");
    }
}

#[test]
fn other_layouts_lose_nothing() {
    for old in [
        "{format: 1, known: {a: {verdict: fail, reason: why}}}  # one\n# two\n",
        "format: 1\nknown: {\n  a: {verdict: fail, reason: why},  # one\n  # two\n  b: {verdict: warn}\n}\n",
        "format: 1\nknown:\n  a: {verdict: fail, reason: why}  # one\n  # two\n",
        "format: 1\nknown:\n  a: &k  # one\n    verdict: fail\n    reason: &r why\n  b:\n    <<: *k  # two\n  c: *k\n  d: {verdict: warn, reason: *r}\n",
        "format: 1\nknown:\n  ? a  # one\n  : verdict: fail  # two\n    reason: why\n",
        "format: 1\nfaults:\n- clause: x  # one\n  verdict: fail\n# two\n- {clause: y, verdict: fail}\nknown:\n  \"\\x61\":\n    verdict: fail\n    reason: why\n",
    ] {
        let remove: fn(&mut Baseline) = |baseline| (baseline.known, baseline.faults) = Default::default();
        for change in [record, remove, |baseline: &mut Baseline| _ = baseline.known.remove("a")] {
            let text = rewritten(old, change);
            assert!(["# one", "# two", "why"].iter().all(|words| text.contains(words)), "{old}\n{text}");
        }
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn any_name_and_reason_survive_a_rewrite(
        name in "(?s).{1,20}|[a-z\\[\\]=,:# ]{1,9}",
        reason in "(?s).{1,40}|[0-9.e_x:# -]{1,5}|null|true|no|~",
    ) {
        let (clauses, reason) = ([(name.clone(), Verdict::Warn)].into(), Some(reason.trim().to_owned()));
        let entry = Entry { verdict: Verdict::Fail, clauses, reason, seen: None, unfinished: false };
        let baseline = Baseline { known: [(name, entry)].into(), ..Baseline::default() };
        let text = baseline.to_yaml(None).unwrap();
        prop_assert_eq!(&read(&text).known, &baseline.known);
        rewritten(&text, record);
        rewritten(&text, |baseline| baseline.known.clear());
    }
}
