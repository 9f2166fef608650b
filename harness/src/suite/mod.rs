//! The embedded suite, joined by the user's own files.

mod select;

use std::collections::BTreeMap;
use std::sync::Arc;

pub(crate) use self::select::{Found, Selection};
use crate::case::{self, Block, Case, Library};
use crate::input::{Document, Problem};
use crate::specs::{CLAUSE_LIST, Specs, spec_of};

/// The folder of the blocks that every case may use.
const SHARED: &str = "shared";

pub(crate) struct Suite {
    pub library: Library,
    /// In the order of the specifications, and within one in the order of its clauses.
    pub cases: Vec<Case>,
}

impl Suite {
    pub(crate) fn embedded() -> Result<Self, Problem> {
        let mut library: Library = Library { specs: Specs::default(), blocks: BTreeMap::new() };
        let mut files: Vec<(&str, Arc<Document>)> = Vec::new();
        for (path, text) in rexmit_cases::FILES {
            let document: Arc<Document> = Document::new(format!("cases/{path}"), text);
            let id: &str = path.trim_end_matches(".yaml");
            match path.split_once('/') {
                Some((_, CLAUSE_LIST)) => drop(library.specs.add(&document)?),
                Some((SHARED, _)) => drop(
                    library.blocks.insert(id[SHARED.len() + 1..].to_owned(), Block::read_shared(&document)?),
                ),
                _ => files.push((id, document)),
            }
        }
        let mut cases: Vec<Case> = Vec::new();
        for (id, document) in files {
            cases.extend(case::load(&document, id, &library)?);
        }
        let mut suite: Self = Self { library, cases };
        suite.sort();
        Ok(suite)
    }

    fn sort(&mut self) {
        let specs: &Specs = &self.library.specs;
        let mut positions: BTreeMap<String, (usize, bool, usize)> = BTreeMap::new();
        for case in &self.cases {
            let spec: Option<usize> = specs.lists.iter().position(|spec| spec.id == spec_of(&case.id));
            let last_own = case.clauses.iter().rfind(|clause| spec_of(clause) == spec_of(&case.id));
            let clause: Option<usize> = specs.clauses().position(|clause| Some(&clause.id) == last_own);
            let position = (spec.unwrap_or(usize::MAX), case.detects.is_none(), clause.unwrap_or(usize::MAX));
            positions.entry(case.id.clone()).or_insert(position);
        }
        self.cases.sort_by_cached_key(|case| (positions[&case.id], case.id.clone()));
    }

    /// The indexes of the cases that decide whether `mechanism` is there.
    pub(crate) fn detectors<'a>(&'a self, mechanism: &'a str) -> impl Iterator<Item = usize> + 'a {
        (0..self.cases.len()).filter(move |index| self.cases[*index].detects.as_deref() == Some(mechanism))
    }
}
