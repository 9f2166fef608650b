//! What the stack's owner says it implements.

use crate::input::{Problem, did_you_mean};
use crate::specs::{Specs, spec_of};

/// Ids of specifications and of single variants.
#[derive(Clone, Debug, Default)]
pub(crate) struct Claims(Vec<String>);

impl Claims {
    /// Each word is a specification or a variant, or the start of exactly one.
    pub(crate) fn read(words: &[String], specs: &Specs) -> Result<Self, Problem> {
        let variants =
            specs.mechanisms.iter().map(|mechanism| mechanism.id.as_str()).filter(|id| id.contains('/'));
        let known: Vec<&str> = specs.lists.iter().map(|spec| spec.id.as_str()).chain(variants).collect();
        let mut ids: Vec<String> = Vec::new();
        for word in words.iter().map(|word| word.trim_end_matches('/')) {
            let begun =
                known.iter().filter(|id| id.starts_with(word) && id.contains('/') == word.contains('/'));
            let id: &str = match begun.copied().collect::<Vec<&str>>()[..] {
                _ if known.contains(&word) => word,
                [only] => only,
                _ => {
                    let problem: Problem = Problem::new(format!(
                        "cannot claim `{word}`: it names no single specification or variant"
                    ));
                    return Err(problem.maybe_help(did_you_mean(word, known)));
                }
            };
            ids.push(id.to_owned());
        }
        ids.sort();
        ids.dedup();
        Ok(Self(ids))
    }

    /// Whether the mechanism must be there. A claimed specification demands none of its variants.
    pub(crate) fn demand(&self, mechanism: &str) -> bool {
        self.0.iter().any(|id| id == mechanism)
    }

    /// Whether the mechanism must follow its text if it is there.
    pub(crate) fn bind(&self, mechanism: &str) -> bool {
        self.demand(mechanism) || self.demand(spec_of(mechanism))
    }

    pub(crate) fn ids(&self) -> &[String] {
        &self.0
    }
}
