//! Nothing in the suite changes without a word in cases/revisions.rs, and nothing is made stricter in place.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;

use libtest_mimic::Trial;
use pretty_assertions::assert_eq;
use rexmit_language::input::{Content, Document, Node};
use rexmit_language::suite::{Effect, Part, Suite, Version};
use rexmit_reports::{digest, spec_of};

use crate::common::{Machine, repository, stored};
use crate::released::{LATEST, RELEASES, inventory, sample};

pub fn trials(machine: &Machine) -> Vec<Trial> {
    trials![machine;
        [] => each_edit_since_the_latest_release_has_a_revision, only_words_are_left_out_of_a_fingerprint,
            what_a_release_lacked_is_listed_as_added, each_revision_names_something,
            each_released_cause_names_a_finding, selfcheck_has_no_gap_and_each_case_catches_what_it_caught;
    ]
}

/// Of all that bears on a verdict.
fn fingerprint(node: &Node) -> String {
    const WORDS: [&str; 8] = ["title", "what", "reason", "id", "rule", "reading", "untestable", "format"];
    fn essence(node: &Node) -> String {
        match &node.content {
            Content::Empty => String::new(),
            Content::Text(text) => format!("{text:?}"),
            Content::List(items) => format!("[{}]", Vec::from_iter(items.iter().map(essence)).join(",")),
            Content::Map(entries) => {
                let kept = entries.iter().filter(|(key, _)| !WORDS.iter().any(|word| key.is(word)));
                let kept = kept.map(|(key, value)| format!("{}:{}", essence(key), essence(value)));
                format!("{{{}}}", Vec::from_iter(kept).join(","))
            }
        }
    }
    digest(essence(node).as_bytes())[..12].to_owned()
}

/// Of each case file, block and clause in these files.
fn fingerprints(files: &[(&str, &str)]) -> Vec<(Part, String, String)> {
    let mut all = Vec::new();
    for (path, text) in files {
        let (id, root) = (path.trim_end_matches(".yaml"), Node::parse(&Document::new(*path, text)).unwrap());
        let field = |node: &Node, name| {
            node.entries().unwrap().iter().find(|(key, _)| key.is(name)).unwrap().1.clone()
        };
        if id.ends_with("/clauses") {
            for clause in field(&root, "clauses").list().unwrap() {
                all.push((Part::Clause, field(clause, "id").text().unwrap().to_owned(), fingerprint(clause)));
            }
        } else if let Some(block) = id.strip_prefix("shared/") {
            all.push((Part::Block, block.to_owned(), fingerprint(&root)));
        } else {
            all.push((Part::Case, id.to_owned(), fingerprint(&root)));
        }
    }
    all
}

/// The entries that these files need, and do not have.
fn unrecorded(files: &[(&str, &str)]) -> Vec<String> {
    let released = BTreeMap::from_iter(inventory(LATEST, "fingerprint"));
    let since = |version: &str| version.parse::<Version>().unwrap() > LATEST.parse().unwrap();
    let revisions =
        Vec::from_iter(rexmit_cases::revisions::REVISIONS.iter().filter(|(version, ..)| since(version)));
    let lacks_entry = |(part, id, now): &(Part, String, String)| {
        let entry = format!("{id} {now}");
        released.get(&format!("{part:?}:{id}")).is_some_and(|then| then != now)
            && !revisions.iter().any(|(_, effect, own, ids)| {
                *effect != Effect::Added && own == part && ids.contains(&&*entry)
            })
    };
    fingerprints(files)
        .into_iter()
        .filter(lacks_entry)
        .map(|(part, id, now)| format!("{part:?} \"{id} {now}\""))
        .collect()
}

fn each_edit_since_the_latest_release_has_a_revision() {
    assert_eq!(
        unrecorded(rexmit_cases::FILES),
        [""; 0],
        "list these as Kept or Relaxed in cases/revisions.rs"
    );
}

fn only_words_are_left_out_of_a_fingerprint() {
    for (path, from, to, is_noticed) in [
        ("rfc6298/karn.yaml", "waited >=", "waited >", true),
        ("rfc6298/karn.yaml", "what: the", "what: any", false),
        ("rfc6298/karn.yaml", "title: ", "# A comment.\ntitle: Now ", false),
        // It has an entry for an earlier edit.
        ("rfc6298/maximum-rto.yaml", "level < 5", "level < 6", true),
        ("shared/handshake.yaml", "100ms", "101ms", true),
        ("rfc6298/clauses.yaml", "level: should", "level: must", true),
    ] {
        let text = fs::read_to_string(repository("cases").join(path)).unwrap();
        assert!(text.contains(from), "{from}");
        assert_eq!(
            unrecorded(&[(path, &text.replacen(from, to, 1))]).len(),
            usize::from(is_noticed),
            "{path}: {to}"
        );
    }
}

fn what_a_release_lacked_is_listed_as_added() {
    let suite = Suite::embedded().unwrap();
    for release in RELEASES {
        let changes = suite.changes(release.parse().unwrap(), Version::current());
        let names = |kind| BTreeSet::from_iter(inventory(release, kind).into_iter().map(|(name, _)| name));
        let (cases, clauses) = (names("case"), names("clause"));
        let mut wrong = Vec::new();
        for name in suite.cases.iter().map(|case| case.name()) {
            let is_heir = |other: &rexmit_language::case::Case| {
                changes.former_name(&other.name()) == Some(name.as_str())
            };
            let was_there = changes.former_name(&name).is_some()
                || (cases.contains(&name) && !suite.cases.iter().any(is_heir));
            wrong.extend((was_there == (changes.of_case(&name) == Some(Effect::Added))).then_some(name));
        }
        for id in suite.library.specs.clauses().map(|clause| &clause.id) {
            // A new clause is `Relaxed` if it took over a part of an old one.
            let effect = changes.of_clause(id);
            let is_right =
                if clauses.contains(id) { effect != Some(Effect::Added) } else { effect.is_some() };
            wrong.extend((!is_right).then(|| id.clone()));
        }
        assert_eq!(wrong, [""; 0], "since {release}");
    }
}

fn finding_ids(suite: &Suite) -> BTreeSet<String> {
    let steps = suite.cases.iter().flat_map(|case| &case.steps);
    steps.filter_map(|step| Some(step.name.as_ref()?.finding.clone())).collect()
}

fn each_revision_names_something() {
    let suite = Suite::embedded().unwrap();
    let findings = finding_ids(&suite);
    for (version, _, part, ids) in suite.revisions {
        assert!((Version::FIRST..=Version::current()).contains(&version.parse().unwrap()), "{version}");
        for id in ids.iter().map(|id| id.split(' ').next().unwrap()) {
            let exists = match part {
                Part::Case => {
                    let controls = suite.cases.iter().filter_map(|case| case.control.as_deref());
                    id == "explore/"
                        || suite.cases.iter().chain(controls).any(|case| case.name().starts_with(id))
                }
                Part::Clause => suite
                    .library
                    .specs
                    .clauses()
                    .any(|clause| clause.id == id || format!("{}/", spec_of(&clause.id)) == id),
                Part::Block => suite.library.blocks.contains_key(id),
                Part::Check => findings.contains(id),
            };
            assert!(exists, "cases/revisions.rs names {id}");
        }
    }
}

/// A step that is put before another under the same clause would take over its id.
fn each_released_cause_names_a_finding() {
    let suite = Suite::embedded().unwrap();
    let mut known = finding_ids(&suite);
    known.extend(suite.library.specs.mechanisms.iter().map(|one| format!("{}:no-{}", one.clause, one.id)));
    let sources = walkdir::WalkDir::new(repository("harness/judge/src")).into_iter().flatten();
    let judge = String::from_iter(sources.flat_map(|entry| fs::read_to_string(entry.path())));
    let is_watched = |id: &str| {
        id.split_once(':').is_some_and(|(clause, kind)| {
            [clause, kind].iter().all(|word| judge.contains(&format!("\"{word}\"")))
        })
    };
    let table = fs::read_to_string(repository("reports/src/causes.tsv")).unwrap();
    let ids = table.lines().map(|row| row.split_once('\t').unwrap().0);
    assert_eq!(Vec::from_iter(ids.filter(|id| !known.contains(*id) && !is_watched(id))), [""; 0]);
}

/// It sees what no fingerprint can: a monitor or the engine that has become milder or stricter.
fn selfcheck_has_no_gap_and_each_case_catches_what_it_caught() {
    let (status, text, proof, _) = stored(&["selfcheck"], "selfcheck.json");
    assert_eq!(status, 0, "{text}");
    let suite = Suite::embedded().unwrap();
    let changes = suite.changes(LATEST.parse().unwrap(), Version::current());
    let files = BTreeSet::from_iter(
        inventory(LATEST, "case").into_iter().map(|(name, _)| name.split('[').next().unwrap().to_owned()),
    );
    let mut changed = Vec::new();
    for row in fs::read_to_string(sample(LATEST, "caught.txt")).unwrap().lines() {
        let (name, then) = row.split_once(' ').unwrap();
        let fault = proof["faults"].as_array().unwrap().iter().find(|fault| fault["name"] == name).unwrap();
        let now = fault["caught_by"].as_array().unwrap().iter().map(|case| case.as_str().unwrap());
        let (then, now) =
            (BTreeSet::from_iter(then.split(' ')), BTreeSet::from_iter(now.filter(|id| files.contains(*id))));
        let is_revised =
            |id: &str| changes.of_case(id).or(changes.of_clause(fault["clause"].as_str().unwrap())).is_some();
        changed.extend(
            then.difference(&now).filter(|id| !is_revised(id)).map(|id| format!("{id} now misses {name}")),
        );
        changed.extend(
            now.difference(&then)
                .filter(|id| !has_a_new_check(&suite, id, fault))
                .map(|id| format!("{id} now catches {name}")),
        );
    }
    assert_eq!(changed, [""; 0]);
}

fn has_a_new_check(suite: &Suite, case: &str, fault: &serde_json::Value) -> bool {
    let (changes, clause) =
        (suite.changes(LATEST.parse().unwrap(), Version::current()), fault["clause"].as_str().unwrap());
    let added =
        suite.revisions.iter().filter(|(_, _, part, _)| *part == Part::Check).flat_map(|(.., ids)| *ids);
    added.filter(|id| rexmit_reports::clause_of(id) == clause).any(|id| changes.has_added(case, clause, id))
}
