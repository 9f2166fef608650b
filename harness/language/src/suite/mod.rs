//! The embedded suite, joined by the user's own files.

mod changes;
mod identity;

use std::collections::BTreeMap;
use std::sync::Arc;

use rexmit_cases::revisions::{REVISIONS, Revision};

pub use self::changes::{Changes, Effect, Part, Version};
use crate::case::{self, Block, Case, Library};
use crate::input::{Document, Problem};
use crate::specs::{CLAUSE_LIST, Specs, spec_of};

/// The folder of the blocks that every case may use.
pub const SHARED: &str = "shared";

pub struct Suite {
    pub library: Library,
    /// In the order of the specifications, and within one in the order of its clauses.
    pub cases: Vec<Case>,
    pub revisions: &'static [Revision],
}

/// Indexes into the suite's cases, in its order.
#[derive(Clone, Debug, Default)]
pub struct Selection {
    pub named: Vec<usize>,
    /// Cases that run only to detect a mechanism that the named ones need.
    pub detectors: Vec<usize>,
}

/// The embedded clause lists and shared blocks.
pub fn embedded_library() -> Result<Library, Problem> {
    let mut library = Library { specs: Specs::default(), blocks: BTreeMap::new() };
    for (id, document) in embedded_files() {
        match id.split_once('/') {
            Some((SHARED, name)) => {
                _ = library.blocks.insert(name.to_owned(), Block::read_shared(&document)?)
            }
            _ if document.name.ends_with(CLAUSE_LIST) => _ = library.specs.add(&document)?,
            _ => {}
        }
    }
    library.specs.check_replacements()?;
    Ok(library)
}

/// Each file's path without its extension, and its text.
fn embedded_files() -> impl Iterator<Item = (&'static str, Arc<Document>)> {
    rexmit_cases::FILES
        .iter()
        .map(|(path, text)| (path.trim_end_matches(".yaml"), Document::new(format!("cases/{path}"), text)))
}

impl Suite {
    pub fn embedded() -> Result<Self, Problem> {
        let mut suite = Self { library: embedded_library()?, cases: Vec::new(), revisions: REVISIONS };
        for (id, document) in embedded_files() {
            if spec_of(id) != SHARED && !document.name.ends_with(CLAUSE_LIST) {
                suite.cases.extend(case::load(&document, id, &suite.library)?);
            }
        }
        suite.sort();
        Ok(suite)
    }

    pub fn sort(&mut self) {
        let specs = &self.library.specs;
        let mut positions = BTreeMap::new();
        for case in &self.cases {
            let spec: Option<usize> = specs.lists.iter().position(|spec| spec.id == spec_of(&case.id));
            let last_own = case.clauses.iter().rfind(|clause| spec_of(clause) == spec_of(&case.id));
            let clause: Option<usize> = specs.clauses().position(|clause| Some(&clause.id) == last_own);
            let position = (spec.unwrap_or(usize::MAX), case.detects.is_none(), clause.unwrap_or(usize::MAX));
            positions.entry(case.id.clone()).or_insert(position);
        }
        self.cases.sort_by_cached_key(|case| (positions[&case.id], case.id.clone()));
    }

    /// Adds the cases without which the named ones cannot be judged.
    pub fn with_detectors(&self, named: Vec<usize>) -> Selection {
        let mut all: Vec<usize> = named.clone();
        let mut next: usize = 0;
        while let Some(case) = all.get(next).map(|index| &self.cases[*index]) {
            let instead: Vec<String> = self.library.specs.replacements(spec_of(&case.id));
            let own = case.needs.iter().flatten().chain(&case.detects);
            // What only another case needs is not stated, and so its replacements do not matter.
            for index in
                own.chain(instead.iter().filter(|_| next < named.len())).flat_map(|id| self.detectors(id))
            {
                if !all.contains(&index) {
                    all.push(index);
                }
            }
            next += 1;
        }
        Selection { detectors: all.split_off(named.len()), named }
    }

    /// The indexes of the cases that decide whether `mechanism` is there.
    pub fn detectors<'a>(&'a self, mechanism: &'a str) -> impl Iterator<Item = usize> + 'a {
        (0..self.cases.len()).filter(move |index| self.cases[*index].detects.as_deref() == Some(mechanism))
    }
}
