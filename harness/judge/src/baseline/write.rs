//! Writing a baseline, over the user's own text if there is one.

use std::collections::BTreeMap;
use std::sync::Arc;

use rexmit_language::input::{Document, Node, Problem, Rewrite, scalar};
use rexmit_reports::{Excess, Misses};

use super::entry::Entry;
use super::faults::Fault;
use super::read::BROKEN;
use super::{Baseline, FORMAT};

const HEAD: &str = "# Known results, for `rexmit run --baseline`. Give an entry a `reason`; updates keep it.";
const WIDTH: usize = 120;

impl Baseline {
    /// The file's text. Each comment and reason of the `old` one is kept.
    pub fn to_yaml(&self, old: Option<&Arc<Document>>) -> Result<String, Problem> {
        let mut comments: Vec<Vec<String>> = vec![Vec::new(); self.faults.len()];
        let Some(old) = old else { return Ok(format!("{HEAD}\n{}", self.text(&comments))) };
        let mut rewrite = Rewrite::new(old, identity, "reason")?;
        self.heirs.iter().for_each(|(name, heir)| comments[*heir].extend(rewrite.take_out("known", name)));
        rewrite.to_say(&self.text(&comments))
    }

    /// `comments` go before the faults.
    fn text(&self, comments: &[Vec<String>]) -> String {
        let mut lines = vec![format!("format: {FORMAT}\nsuite: {}", self.suite)];
        lines.extend((!self.behind.is_empty()).then(|| "behind:".to_owned()));
        lines.extend(self.behind.iter().map(|(name, version)| format!("  {}: {version}", scalar(name))));
        let mechanisms: Vec<String> = self.mechanisms.iter().map(|id| scalar(id)).collect();
        match mechanisms.join(", ") {
            short if short.len() < 90 => lines.push(format!("mechanisms: [{short}]")),
            _ => lines.push(format!("mechanisms:\n  - {}", mechanisms.join("\n  - "))),
        }
        lines.extend((!self.faults.is_empty()).then(|| "faults:".to_owned()));
        for (fault, comments) in self.faults.iter().zip(comments) {
            lines.extend(comments.iter().map(|comment| format!("  {comment}")));
            lines.extend(item("  ", fault.lines()));
        }
        lines.push(if self.known.is_empty() { "known: {}" } else { "known:" }.to_owned());
        for (name, entry) in &self.known {
            lines.push(format!("  {}:", scalar(name)));
            lines.extend(entry.lines().iter().map(|line| format!("    {line}")));
        }
        lines.join("\n") + "\n"
    }
}

impl Fault {
    fn lines(&self) -> Vec<String> {
        let line = |key: &str, value: Option<&String>| value.map(|value| format!("{key}: {}", scalar(value)));
        let lines = [
            line("clause", self.names_clause.then_some(&self.clause)),
            line("id", self.id.as_ref()),
            line("cause", self.cause.as_ref()),
            Some(format!("verdict: {}", self.verdict)),
            line("example", self.example.as_ref()),
            line("reason", self.reason.as_ref()),
            self.seen.as_ref().map(|seen| if seen.is_empty() { "seen: []" } else { "seen:" }.to_owned()),
        ];
        let mut groups = BTreeMap::<(&String, Option<String>), Vec<&String>>::new();
        for (case, misses) in self.seen.iter().flatten() {
            misses.iter().for_each(|(check, by)| groups.entry((check, by.map(size))).or_default().push(case));
        }
        let sighting = |((check, by), cases): ((&String, Option<String>), Vec<&String>)| {
            let check: Option<String> =
                line("check", Some(check).filter(|check| self.id.as_ref() != Some(check)));
            item(
                "  ",
                check.into_iter().chain(by.map(|by| format!("by: {by}"))).chain(list("in", &cases)).collect(),
            )
        };
        lines.into_iter().flatten().chain(groups.into_iter().flat_map(sighting)).collect()
    }
}

impl Entry {
    fn lines(&self) -> Vec<String> {
        let clauses: Vec<String> =
            self.clauses.iter().map(|(id, verdict)| format!("{}: {verdict}", scalar(id))).collect();
        let mut lines = vec![format!("verdict: {}", self.verdict)];
        lines.extend((!clauses.is_empty()).then(|| format!("clauses: {{{}}}", clauses.join(", "))));
        lines.extend(self.seen.iter().flat_map(seen));
        lines.extend(self.unfinished.then(|| "unfinished: true".to_owned()));
        lines.extend(self.reason.iter().map(|reason| format!("reason: {}", scalar(reason))));
        lines
    }
}

fn seen(misses: &Misses) -> Vec<String> {
    let miss = |(check, by): (&String, &Option<Excess>)| {
        format!("{}: {}", scalar(check), by.map_or(BROKEN.to_owned(), size))
    };
    match &Vec::from_iter(misses.iter().map(miss))[..] {
        few @ ([] | [_]) => vec![format!("seen: {{{}}}", few.concat())],
        all => ["seen:".to_owned()].into_iter().chain(all.iter().map(|miss| format!("  {miss}"))).collect(),
    }
}

fn size(excess: Excess) -> String {
    excess.to_string()
}

fn item(indent: &str, lines: Vec<String>) -> Vec<String> {
    let signs = ["- "].into_iter().chain(std::iter::repeat("  "));
    signs.zip(lines).map(|(sign, line)| format!("{indent}{sign}{line}")).collect()
}

/// A list in brackets, on as few lines as fit at the depth of a fault's cases.
fn list(key: &str, names: &[&String]) -> Vec<String> {
    let mut lines = vec![format!("{key}: [")];
    for (name, count) in names.iter().zip(1..) {
        let word: String = scalar(name) + if count < names.len() { "," } else { "]" };
        match lines.last_mut() {
            Some(line) if count == 1 => *line += &word,
            Some(line) if 8 + line.len() + word.len() < WIDTH => *line += &format!(" {word}"),
            _ => lines.push(format!("  {word}")),
        }
    }
    lines
}

/// What an item of a list is known by. A fault may gain an `id`, and keeps its `clause` and `cause`.
fn identity(item: &Node) -> String {
    let field = |name: &str| item.entries().ok()?.iter().find(|(key, _)| key.is(name))?.1.text().ok();
    let parts: [Option<&str>; 2] = match field("clause") {
        Some(clause) => [Some(clause), field("cause").or(field("id"))],
        None => [field("id").or(field("check")).or(item.text().ok()), field("by")],
    };
    parts.into_iter().flatten().map(str::trim).collect::<Vec<&str>>().join(", ")
}

#[cfg(test)]
mod tests;
