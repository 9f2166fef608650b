//! `#ifdef` and its kin, and the names that `-D` defines.

use std::collections::BTreeMap;

use rexmit_language::input::{Place, Problem};

/// packetdrill defines the name of the system that it runs on.
const SYSTEMS: [&str; 5] = ["Linux", "FreeBSD", "NetBSD", "OpenBSD", "Apple"];

#[derive(Debug)]
pub(super) struct Preprocessor<'a> {
    names: BTreeMap<&'a str, &'a str>,
    /// For each open condition: where it is, and whether its present branch is taken.
    open: Vec<(Place, bool)>,
    /// The branches that are not.
    pub skipped: Vec<(Place, String)>,
}

impl<'a> Preprocessor<'a> {
    /// Each definition is `NAME` or `NAME=VALUE`.
    pub(super) fn new(definitions: &'a [String]) -> Self {
        let mut new = Self { names: BTreeMap::new(), open: Vec::new(), skipped: Vec::new() };
        definitions.iter().for_each(|definition| new.define(definition));
        if !SYSTEMS.iter().any(|system| new.names.contains_key(system)) {
            new.define(SYSTEMS[0]);
        }
        new
    }

    pub(super) fn define(&mut self, definition: &'a str) {
        let (name, value): (&str, &str) = definition.split_once('=').unwrap_or((definition, "1"));
        // The command line comes first, and wins.
        self.names.entry(name).or_insert(value);
    }

    pub(super) fn expand(&self, word: &'a str) -> &'a str {
        self.names.get(word).filter(|_| !SYSTEMS.contains(&word)).copied().unwrap_or(word)
    }

    pub(super) fn is_active(&self) -> bool {
        self.open.iter().all(|(_, taken)| *taken)
    }

    /// Takes a line that starts with `#`.
    pub(super) fn directive(&mut self, line: &'a str, place: &Place) -> Result<(), Problem> {
        let code: &str =
            line.split("//").next().unwrap_or(line).split("/*").next().unwrap_or(line).trim_end();
        let unopened = || place.problem(format!("this {code} has no #ifdef"));
        let taken: bool = match code[1..].split_whitespace().collect::<Vec<&str>>()[..] {
            [word @ ("ifdef" | "ifndef"), name] => self.names.contains_key(name) == (word == "ifdef"),
            ["else"] => !self.open.pop().ok_or_else(unopened)?.1,
            ["endif"] => return self.open.pop().map(drop).ok_or_else(unopened),
            ["define", name, ref value @ ..] if value.len() < 2 => {
                self.is_active().then(|| self.names.entry(name).or_insert(value.first().unwrap_or(&"1")));
                return Ok(());
            }
            _ => {
                let problem = place.problem("a script's comments start with //");
                return Err(problem.help("after # come only ifdef, ifndef, else, endif and define"));
            }
        };
        if !taken && self.is_active() {
            self.skipped
                .push((place.clone(), format!("left out the lines after `{code}`; -D defines a name")));
        }
        self.open.push((place.clone(), taken));
        Ok(())
    }

    pub(super) fn finish(&self) -> Result<(), Problem> {
        self.open.last().map_or(Ok(()), |(place, _)| Err(place.problem("this is never closed by #endif")))
    }
}
