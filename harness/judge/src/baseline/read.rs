//! Reading a baseline of any format.

use std::collections::BTreeMap;
use std::sync::Arc;

use rexmit_language::input::Shape::Value;
use rexmit_language::input::{Content, Document, Fields, Key, Node, Problem, key};
use rexmit_language::suite::Version;
use rexmit_reports::{Excess, Misses, Verdict, clause_of};

use super::entry::Entry;
use super::faults::Fault;
use super::{Baseline, FORMAT};

const FILE: &[Key] = &[
    key("format", Value, "The version of the format: 1 or 2."),
    key("suite", Value, "The version of the suite that gave these results. Without it, 0.1.0."),
    key("behind", Value, "The cases or folders whose results are still those of an older version."),
    key("mechanisms", Value, "The optional mechanisms that the stack has."),
    key("faults", Value, "The accepted faults that show in many cases."),
    key("known", Value, "By case, each result other than a pass."),
];

const ENTRY: &[Key] = &[
    key("verdict", Value, "fail, warn, unsupported, inconclusive, or for a finding of `explore` also error."),
    key("clauses", Value, "The clauses that it departs from, each with fail or warn."),
    key("seen", Value, "The checks that broke, each with how far it was off, or `broken`."),
    key("unfinished", Value, "True if the case then ended without an answer."),
    key("reason", Value, "Why this is accepted."),
];

const FAULT: &[Key] = &[
    key("clause", Value, "The rule that it breaks."),
    key("id", Value, "The finding. Without this or `cause`, any under the clause."),
    key("cause", Value, "The finding in words."),
    key("verdict", Value, "fail or warn."),
    key("example", Value, "A case that shows it."),
    key("reason", Value, "Why this is accepted."),
    key("seen", Value, "Where it showed, and how. Without this, it is accepted anywhere and at any size."),
];

const SIGHTING: &[Key] = &[
    key("check", Value, "The check that broke, if that is not the fault's `id`."),
    key("by", Value, "How far it was off."),
    key("in", Value, "The cases."),
];

/// In place of a size, for a check that has no bound.
pub(super) const BROKEN: &str = "broken";

const VERDICTS: [(&str, Verdict); 5] = [
    ("fail", Verdict::Fail),
    ("warn", Verdict::Warn),
    ("unsupported", Verdict::Unsupported),
    ("inconclusive", Verdict::Inconclusive),
    ("error", Verdict::Error),
];

impl Baseline {
    pub fn read(document: &Arc<Document>) -> Result<Self, Problem> {
        let root = Node::parse(document)?;
        let fields = Fields::versioned(&root, &[FILE], FORMAT)?;
        let version =
            |node: &Node| node.text()?.parse::<Version>().map_err(|cause| node.place.problem(cause));
        let mut baseline =
            Self { suite: fields.read("suite", version)?.unwrap_or(Version::FIRST), ..Self::default() };
        for (name, own) in fields.read("behind", Node::entries)?.unwrap_or(&[]) {
            baseline.behind.insert(name.text()?.to_owned(), version(own)?);
        }
        for id in fields.read("mechanisms", Node::list)?.unwrap_or(&[]) {
            baseline.mechanisms.insert(id.text()?.to_owned());
        }
        baseline.is_dated = fields.get("suite").is_some();
        let filled = |name: &str| fields.get(name).filter(|node| !matches!(node.content, Content::Empty));
        for node in filled("faults").map(Node::list).transpose()?.unwrap_or(&[]) {
            baseline.faults.push(Fault::read(node)?);
        }
        for (name, entry) in filled("known").map(Node::entries).transpose()?.unwrap_or(&[]) {
            baseline.known.insert(name.text()?.to_owned(), Entry::read(entry)?);
        }
        Ok(baseline)
    }
}

impl Fault {
    fn read(node: &Node) -> Result<Self, Problem> {
        let fields = Fields::new(node, &[FAULT])?;
        let id: Option<String> = fields.text("id")?;
        let clause: &str = match (&id, fields.get("clause")) {
            (Some(id), None) => clause_of(id),
            _ => fields.need("clause")?.text()?,
        };
        let read_seen = |node: &Node| {
            let mut seen = BTreeMap::<String, Misses>::new();
            for sighting in node.list()? {
                let fields = Fields::new(sighting, &[SIGHTING])?;
                let check: String =
                    fields.text("check")?.or(id.clone()).map_or_else(|| fields.need_text("check"), Ok)?;
                let by: Option<Excess> = fields.read("by", excess)?.flatten();
                for case in fields.need("in")?.one_or_many() {
                    seen.entry(case.text()?.to_owned()).or_default().insert(check.clone(), by);
                }
            }
            Ok(seen)
        };
        Ok(Self {
            clause: clause.to_owned(),
            names_clause: fields.get("clause").is_some(),
            cause: fields.text("cause")?,
            verdict: fields.need("verdict")?.choice(&VERDICTS[..2])?,
            example: fields.text("example")?,
            reason: fields.text("reason")?,
            seen: fields.read("seen", read_seen)?,
            id,
        })
    }
}

impl Entry {
    fn read(node: &Node) -> Result<Self, Problem> {
        let fields = Fields::new(node, &[ENTRY])?;
        let clause =
            |(id, verdict): &(Node, Node)| Ok((id.text()?.to_owned(), verdict.choice(&VERDICTS[..2])?));
        let miss = |(check, by): &(Node, Node)| Ok((check.text()?.to_owned(), excess(by)?));
        Ok(Self {
            verdict: fields.need("verdict")?.choice(&VERDICTS)?,
            clauses: fields
                .read("clauses", |node| node.entries()?.iter().map(clause).collect())?
                .unwrap_or_default(),
            reason: fields.text("reason")?,
            seen: fields.read("seen", |node| node.entries()?.iter().map(miss).collect())?,
            unfinished: fields
                .read("unfinished", |node| node.choice(&[("true", true), ("false", false)]))?
                .unwrap_or(false),
        })
    }
}

fn excess(node: &Node) -> Result<Option<Excess>, Problem> {
    match node.text()? {
        BROKEN => Ok(None),
        text => text.parse().map(Some).map_err(|()| {
            let help = "write it as in `12 bytes over`, `0.5 s under`, `2 over`, `3 times` or `broken`";
            node.place.problem(format!("`{text}` is no size of a fault")).help(help)
        }),
    }
}
