//! `index.html`: one file that works offline, and without scripts but for its filters.

pub(crate) mod chart;
mod plot;

use std::collections::{BTreeMap, BTreeSet};
use std::io;

use minijinja::{Environment, Value, context};
use serde::Serialize;

pub use self::plot::Stroke;
use crate::gate::grouped;
use crate::summary::{NOTHING_JUDGED, tally};
use crate::terminal::{case_name, has_news, headline};
use crate::{CaseResult, Finding, Renderer, Source, Statement, Verdict, printable};

const TEMPLATES: [(&str, &str); 7] = [
    ("page.html", include_str!("page.html")),
    ("report.html", include_str!("report.html")),
    ("case.html", include_str!("case.html")),
    ("comparison.html", include_str!("comparison.html")),
    ("sections.html", include_str!("sections.html")),
    ("style.css", include_str!("style.css")),
    ("filters.js", include_str!("filters.js")),
];

/// Each value is escaped as it is written, so nothing in a report can become markup.
pub(crate) fn render(template: &str, data: impl Serialize) -> io::Result<String> {
    let mut environment = Environment::new();
    environment.set_trim_blocks(true);
    environment.set_lstrip_blocks(true);
    environment.set_formatter(|out, _, value: &Value| {
        let text = value.to_string();
        let text: String = if value.is_safe() { text } else { escape(&text) };
        Ok(out.write_str(&text)?)
    });
    TEMPLATES
        .into_iter()
        .try_for_each(|(name, text)| environment.add_template(name, text))
        .map_err(io::Error::other)?;
    environment.get_template(template).and_then(|template| template.render(data)).map_err(io::Error::other)
}

fn escape(text: &str) -> String {
    let lines: Vec<String> = text.split('\n').map(printable).collect();
    lines.join("\n").replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

impl Renderer<'_> {
    pub fn html(&self) -> io::Result<String> {
        let (absent, statement): (Vec<Statement>, Vec<Statement>) =
            self.statement().into_iter().partition(Statement::is_absent);
        let findings: &[Finding] = &self.findings;
        // A case that only repeats what others are the examples of stands among the rest.
        let is_notable =
            |(_, case): &(usize, &CaseResult)| case.verdict.is_notable() && has_news(self, findings, case);
        let (mut notable, others): (Vec<_>, Vec<_>) = self.cases.iter().enumerate().partition(is_notable);
        notable.sort_by_key(|(_, case)| (self.excuse(case).is_some(), std::cmp::Reverse(case.verdict)));
        let notable = notable.into_iter().map(|(at, case)| self.case_view(at, case, true));
        let finding_view = |one: &Finding| {
            let rule: Option<&String> = self.clause(&one.clause).map(|clause| &clause.rule);
            let (extent, proof) = (one.extent(), one.check(self).proof());
            context! { at => one.at.0, extent, rule, proof, ..Value::from_serialize(one) }
        };
        let view: Value = context! {
            label => self.label(),
            count => self.extent(),
            totals => tally(self.cases.iter().map(|case| case.verdict)),
            coarse_timers => self.coarse_timers(),
            findings => findings.iter().map(finding_view).collect::<Vec<Value>>(),
            statement,
            absent,
            baseline => self.baseline,
            baseline_notes => self.baseline_notes,
            nothing_judged => self.has_judged_nothing().then_some(NOTHING_JUDGED),
            differences => grouped(self.differences()),
            news => grouped(&self.news),
            about_news => crate::gate::NEWS,
            explored => self.exploration.is_some(),
            notable => notable.collect::<Vec<Value>>(),
            others => others.into_iter().map(|(at, case)| self.case_view(at, case, false)).collect::<Vec<Value>>(),
            clauses => self.clause_views(),
            specs => self.specs.iter().map(|spec| &spec.id).collect::<Vec<&String>>(),
            verdicts => Verdict::ALL,
            profile => self.profile(),
            mechanisms => self.mechanisms,
            circumstances => self.circumstances(),
        };
        render("report.html", view)
    }

    fn clause_views(&self) -> Vec<Value> {
        let verdicts: BTreeMap<&str, Verdict> = self.clause_verdicts();
        let all = self.specs.iter().flat_map(|spec| spec.clauses.iter().map(move |clause| (spec, clause)));
        all.map(|(spec, clause)| {
            let cites = |case: &CaseResult| {
                case.clauses.contains(&clause.id)
                    || case
                        .checks
                        .iter()
                        .any(|check| check.clause == clause.id && check.verdict.is_departure())
            };
            let cases = self.cases.iter().enumerate().filter(|(_, case)| case.repeat == 1 && cites(case));
            let cases: Vec<Value> = cases
                .take(12)
                .map(|(at, case)| context! { at, name => case.name, verdict => case.verdict })
                .collect();
            let unrun = if clause.untestable.is_some() { "untestable" } else { "not run" };
            let verdict: String =
                verdicts.get(clause.id.as_str()).map_or(unrun.to_owned(), Verdict::to_string);
            context! { spec => spec.id, clause, verdict, cases }
        })
        .collect()
    }

    fn case_view(&self, at: usize, case: &CaseResult, open: bool) -> Value {
        let departures = || case.checks.iter().filter(|check| check.verdict.is_departure());
        let marked: BTreeSet<usize> = departures().filter_map(|check| check.mark.as_ref()?.packet).collect();
        let places: Vec<&Source> = case.places().collect();
        let mut files = vec![&case.file];
        files.extend(
            places
                .iter()
                .map(|place| &place.file)
                .filter(|file| **file != case.file)
                .collect::<BTreeSet<&String>>(),
        );
        let listings = files.into_iter().filter_map(|file| {
            let lines: BTreeSet<usize> = places
                .iter()
                .filter(|place| place.file == *file)
                .flat_map(|place| {
                    (0..place.text.lines().count()).map(|below| place.line.saturating_add(below))
                })
                .collect();
            let numbered = self
                .sources
                .get(file)?
                .lines()
                .zip(1_usize..)
                .map(|(line, number)| (format!("{number:3}  {line}"), lines.contains(&number)));
            Some(context! { file, lines => listing(numbered) })
        });
        let checks = case.checks.iter().map(|check| context! { rule => self.clause(&check.clause).map(|clause| &clause.rule), ..Value::from_serialize(check) });
        context! {
            at,
            open,
            name => case_name(case),
            headline => headline(case),
            verdict => case.verdict,
            title => case.title,
            reason => case.reason,
            known => case.known,
            figures => case.figures,
            checks => checks.collect::<Vec<Value>>(),
            excerpt => departures().map(|check| &check.packets).chain([&case.packets]).find(|packets| !packets.is_empty()).map(|packets| listing(packets.iter().map(|line| (line.clone(), line.starts_with("=>"))))),
            // Only a path into the folder becomes a link, whatever the report says.
            capture => case.capture.as_ref().filter(|path| path.starts_with("captures/")),
            plot => plot::draw(case).map(Value::from_safe_string),
            packet_count => case.timeline.len(),
            packets => listing(case.timeline.iter().enumerate().map(|(index, line)| (line.clone(), marked.contains(&index)))),
            listings => listings.collect::<Vec<Value>>(),
        }
    }
}

/// Lines for a `<pre>`, each with whether it is highlighted.
fn listing(lines: impl Iterator<Item = (String, bool)>) -> Value {
    let line = |(text, marked): (String, bool)| {
        if marked { format!("<mark>{}</mark>\n", escape(&text)) } else { escape(&text) + "\n" }
    };
    Value::from_safe_string(lines.map(line).collect())
}
