//! A baseline as YAML.

use std::collections::BTreeMap;
use std::sync::Arc;

use rexmit_language::input::Shape::Value;
use rexmit_language::input::{Content, Document, Fields, Key, Node, Problem, key, scalar};
use rexmit_language::suite::Version;
use rexmit_reports::Verdict;

use super::Baseline;
use super::entry::Entry;
use super::faults::Fault;

const FORMAT: u32 = 1;
const HEAD: &str = "# Known results, for `rexmit run --baseline`. Give an entry a `reason`; updates keep it.";

const FILE: &[Key] = &[
    key("format", Value, "The version of the format: 1."),
    key("suite", Value, "The version of the suite that gave these results. Without it, 0.1.0."),
    key("behind", Value, "The cases or folders whose results are still those of an older version."),
    key("mechanisms", Value, "The optional mechanisms that the stack has."),
    key("faults", Value, "The faults that are accepted in whatever case they show."),
    key("known", Value, "By case, each result other than a pass."),
];

const ENTRY: &[Key] = &[
    key("verdict", Value, "fail, warn, unsupported, inconclusive, or for a finding of `explore` also error."),
    key("clauses", Value, "The clauses that it departs from, each with fail or warn."),
    key("reason", Value, "Why this is accepted."),
];

const FAULT: &[Key] = &[
    key("clause", Value, "The rule that it breaks."),
    key("cause", Value, "The cause, as the report words it. Without it, any."),
    key("verdict", Value, "fail or warn."),
    key("example", Value, "A case that shows it."),
    key("reason", Value, "Why this is accepted."),
];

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
        let mut starts = vec![(fields.need("format")?.place.line(), "")];
        let faults: Option<&Node> =
            fields.get("faults").filter(|node| !matches!(node.content, Content::Empty));
        for node in faults.map(Node::list).transpose()?.unwrap_or(&[]) {
            let fields = Fields::new(node, &[FAULT])?;
            let clause: &str = fields.need("clause")?.text()?;
            baseline.faults.push(Fault {
                clause: clause.to_owned(),
                cause: fields.text("cause")?,
                verdict: fields.need("verdict")?.choice(&VERDICTS[..2])?,
                example: fields.text("example")?,
                reason: fields.text("reason")?,
            });
            starts.push((node.place.line(), clause));
        }
        let known: Option<&Node> = fields.get("known").filter(|node| !matches!(node.content, Content::Empty));
        for (name, entry) in known.map(Node::entries).transpose()?.unwrap_or(&[]) {
            baseline.known.insert(name.text()?.to_owned(), Entry::read(entry)?);
            starts.push((name.place.line(), name.text()?));
        }
        starts.sort_unstable();
        // A reason may run over lines that look like comments.
        let in_reason = |line: &str| {
            let reasons = baseline.known.values().map(|entry| &entry.reason);
            reasons
                .chain(baseline.faults.iter().map(|fault| &fault.reason))
                .flatten()
                .any(|reason| reason.contains(line))
        };
        let mut comments = BTreeMap::<String, Vec<String>>::new();
        for (line, number) in document.text.lines().map(str::trim).zip(1_usize..) {
            if line.starts_with('#') && !in_reason(line) {
                let owner: &str =
                    starts.iter().find(|(start, _)| *start > number).map_or("", |(_, name)| name);
                comments.entry(owner.to_owned()).or_default().push(line.to_owned());
            }
        }
        Ok(Self { comments, ..baseline })
    }

    pub fn to_yaml(&self) -> String {
        let mechanisms: Vec<String> = self.mechanisms.iter().map(|id| scalar(id)).collect();
        let mut lines: Vec<String> = self.comments.get("").cloned().unwrap_or(vec![HEAD.to_owned()]);
        lines.push(format!("format: {FORMAT}\nsuite: {}", self.suite));
        lines.extend((!self.behind.is_empty()).then(|| "behind:".to_owned()));
        lines.extend(self.behind.iter().map(|(name, version)| format!("  {}: {version}", scalar(name))));
        match mechanisms.join(", ") {
            short if short.len() < 90 => lines.push(format!("mechanisms: [{short}]")),
            _ => lines.push(format!("mechanisms:\n  - {}", mechanisms.join("\n  - "))),
        }
        lines.extend((!self.faults.is_empty()).then(|| "faults:".to_owned()));
        for alike in self.faults.chunk_by(|a, b| a.clause == b.clause) {
            // A case may have the name of a clause.
            let comments =
                self.comments.get(&alike[0].clause).filter(|_| !self.known.contains_key(&alike[0].clause));
            lines.extend(comments.into_iter().flatten().map(|comment| format!("  {comment}")));
            for Fault { clause, cause, verdict, example, reason } in alike {
                let line = |key: &str, value: &Option<String>| {
                    value.as_ref().map(|value| format!("    {key}: {}", scalar(value)))
                };
                lines.push(format!("  - clause: {}", scalar(clause)));
                lines.extend(line("cause", cause));
                lines.push(format!("    verdict: {verdict}"));
                lines.extend(line("example", example).into_iter().chain(line("reason", reason)));
            }
        }
        lines.push(if self.known.is_empty() { "known: {}" } else { "known:" }.to_owned());
        for (name, entry) in &self.known {
            let clauses: Vec<String> =
                entry.clauses.iter().map(|(id, verdict)| format!("{}: {verdict}", scalar(id))).collect();
            lines.extend(self.comments.get(name).into_iter().flatten().map(|comment| format!("  {comment}")));
            lines.push(format!("  {}:\n    verdict: {}", scalar(name), entry.verdict));
            lines.extend((!clauses.is_empty()).then(|| format!("    clauses: {{{}}}", clauses.join(", "))));
            lines.extend(entry.reason.iter().map(|reason| format!("    reason: {}", scalar(reason))));
        }
        lines.join("\n") + "\n"
    }
}

impl Entry {
    fn read(node: &Node) -> Result<Self, Problem> {
        let fields = Fields::new(node, &[ENTRY])?;
        let clause =
            |(id, verdict): &(Node, Node)| Ok((id.text()?.to_owned(), verdict.choice(&VERDICTS[..2])?));
        Ok(Self {
            verdict: fields.need("verdict")?.choice(&VERDICTS)?,
            clauses: fields
                .read("clauses", Node::entries)?
                .unwrap_or(&[])
                .iter()
                .map(clause)
                .collect::<Result<_, Problem>>()?,
            reason: fields.text("reason")?,
        })
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use rexmit_fixtures::seeded;

    use super::*;

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn any_name_and_reason_survive_a_rewrite(
            name in "(?s).{1,20}|[a-z\\[\\]=,:# ]{1,9}",
            reason in "(?s).{1,40}|[0-9.e_x:# -]{1,5}|null|true|no|~",
        ) {
            let entry = Entry { verdict: Verdict::Fail, clauses: [(name.clone(), Verdict::Warn)].into(), reason: Some(reason.trim().to_owned()) };
            let baseline = Baseline { known: [(name, entry)].into(), ..Baseline::default() };
            let again = Baseline::read(&Document::new("b.yaml", &baseline.to_yaml())).unwrap();
            prop_assert_eq!(again.known, baseline.known);
        }
    }
}
