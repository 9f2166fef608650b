//! `rexmit list`

use std::collections::BTreeSet;

use rexmit_judge::monitors;
use rexmit_language::case::Case;
use rexmit_language::input::Problem;
use rexmit_language::specs::spec_of;
use rexmit_language::suite::Suite;
use rexmit_reports::terminal::hanging;
use rexmit_reports::{Clause, Spec, printable};

use super::print;
use crate::run::selection::select;

#[derive(clap::Args)]
pub(super) struct Args {
    /// Case files, folders of them, or the start of case or clause ids [default: everything]
    #[arg(value_name = "FILE|DIR|ID-PREFIX")]
    words: Vec<String>,
    /// Only the cases
    #[arg(long, group = "only")]
    cases: bool,
    /// Only the clauses
    #[arg(long, group = "only")]
    clauses: bool,
    /// Only the names of the cases, one on a line, as `run` takes them
    #[arg(long, group = "only")]
    names: bool,
}

pub(super) fn main(args: &Args) -> Result<u8, Problem> {
    let mut suite = Suite::embedded()?;
    let names_only_clauses = |word: &&String| {
        suite.library.specs.clauses().any(|clause| clause.id.starts_with(*word))
            && suite.cases.iter().all(|case| !case.name().starts_with(*word))
    };
    let of_cases: Vec<String> = args.words.iter().filter(|word| !names_only_clauses(word)).cloned().collect();
    let named: Vec<usize> = if of_cases.is_empty() && !args.words.is_empty() {
        Vec::new()
    } else {
        select(&mut suite, &of_cases)?.named
    };
    let cases: Vec<&Case> = named.iter().map(|at| &suite.cases[*at]).collect();
    let is_wanted = |clause: &&Clause| {
        args.words.is_empty()
            || args.words.iter().any(|word| clause.id.starts_with(word))
            || cases.iter().any(|case| {
                case.clauses.contains(&clause.id) && !args.words.iter().any(|word| word == spec_of(&case.id))
            })
    };

    let mut lines = Vec::new();
    for case in cases.iter().filter(|_| !args.clauses) {
        lines.push(printable(&case.name()));
        if !args.names {
            lines.extend(hanging(
                "",
                4,
                &format!("{}{}", case.title, if case.slow { " (slow)" } else { "" }),
            ));
        }
    }
    for spec in suite.library.specs.lists.iter().filter(|_| !args.cases && !args.names) {
        let clauses: Vec<&Clause> = spec.clauses.iter().filter(is_wanted).collect();
        lines.extend((!clauses.is_empty()).then(|| heading(spec, &suite)));
        lines.extend(clauses.into_iter().flat_map(|clause| describe(clause, &suite)));
    }
    print(&(lines.join("\n").trim_start().to_owned() + "\n")).map(|()| 0)
}

fn heading(spec: &Spec, suite: &Suite) -> String {
    let covered = spec.clauses.iter().filter(|clause| !checkers(clause, suite).is_empty()).count();
    format!(
        "\n{}: {} ({}{}; {covered} of {} clauses checked)",
        spec.id,
        printable(&spec.title),
        suite.library.specs.statuses.get(&spec.id).map(|status| printable(status) + "; ").unwrap_or_default(),
        if spec.optional { "optional" } else { "binds every TCP" },
        spec.clauses.len()
    )
}

fn describe(clause: &Clause, suite: &Suite) -> Vec<String> {
    let checkers: String = checkers(clause, suite).join(", ");
    let mut lines = vec![format!("\n  {} ({})", printable(&clause.id), clause.level)];
    lines.extend(hanging("    rule", 14, &clause.rule));
    lines.extend(clause.reading.iter().flat_map(|reading| hanging("    reading", 14, reading)));
    lines.extend(match &clause.untestable {
        Some(reason) => hanging("    no case", 14, reason),
        None => hanging("    cases", 14, if checkers.is_empty() { "none" } else { &checkers }),
    });
    lines
}

fn checkers<'a>(clause: &Clause, suite: &'a Suite) -> Vec<&'a str> {
    let citing: BTreeSet<&str> = suite
        .cases
        .iter()
        .filter(|case| case.clauses.contains(&clause.id))
        .map(|case| case.id.as_str())
        .collect();
    citing
        .into_iter()
        .chain(
            monitors::clauses()
                .any(|known| known == clause.id.as_str())
                .then_some("a monitor on every trace"),
        )
        .collect()
}
