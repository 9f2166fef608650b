//! What the stack's owner says it implements.

use std::collections::BTreeSet;

use rexmit_language::input::{Problem, did_you_mean};
use rexmit_language::specs::{Extension, Specs, spec_of};
use rexmit_packets::trace::{Side, Trace};
use rexmit_packets::wire::{Flags, Segment};

/// Ids of specifications and of single variants.
#[derive(Clone, Debug, Default)]
pub struct Claims(Vec<String>);

impl Claims {
    pub fn read(words: &[String], specs: &Specs) -> Result<Self, Problem> {
        let ids: BTreeSet<String> =
            words.iter().map(|word| Self::resolve(word, specs)).collect::<Result<_, _>>()?;
        Ok(Self(ids.into_iter().collect()))
    }

    /// These claims, and more that are resolved already.
    pub fn and<'a>(self, more: impl Iterator<Item = &'a String>) -> Self {
        let ids: BTreeSet<String> = self.0.into_iter().chain(more.cloned()).collect();
        Self(ids.into_iter().collect())
    }

    /// The specification or variant that `word` is, or the only one that it is the start of.
    pub fn resolve(word: &str, specs: &Specs) -> Result<String, Problem> {
        let word: &str = word.trim_end_matches('/');
        let variants =
            specs.mechanisms.iter().map(|mechanism| mechanism.id.as_str()).filter(|id| id.contains('/'));
        let known: Vec<&str> = specs.lists.iter().map(|spec| spec.id.as_str()).chain(variants).collect();
        let begun = known.iter().filter(|id| id.starts_with(word) && id.contains('/') == word.contains('/'));
        match begun.copied().collect::<Vec<&str>>()[..] {
            _ if known.contains(&word) => Ok(word.to_owned()),
            [only] => Ok(only.to_owned()),
            _ => Err(Problem::new(format!(
                "cannot claim `{word}`: it names no single specification or variant"
            ))
            .maybe_help(did_you_mean(word, known))),
        }
    }

    /// Whether the mechanism must be there. A claimed specification demands none of its variants.
    pub fn demand(&self, mechanism: &str) -> bool {
        self.0.iter().any(|id| id == mechanism)
    }

    /// Whether the mechanism must follow its text if it is there.
    pub fn bind(&self, mechanism: &str) -> bool {
        self.demand(mechanism) || self.demand(spec_of(mechanism))
    }

    pub fn ids(&self) -> &[String] {
        &self.0
    }
}

/// What the stack's SYN lacks, or its SYN-ACK although the peer offered it.
pub fn declined(trace: &Trace) -> Vec<Extension> {
    let offers = |syn: &Segment, extension: Extension| match extension {
        Extension::Sack => syn.sack_ok(),
        Extension::Timestamps => syn.timestamps().is_some(),
        Extension::WindowScale => syn.wscale().is_some(),
    };
    let Some(own) = trace.stack_syn() else { return Vec::new() };
    let peer = trace.packets.iter().find(|packet| packet.from == Side::Peer && packet.has(Flags::SYN));
    let could = |extension: Extension| {
        !own.flags.contains(Flags::ACK) || peer.is_some_and(|syn| offers(&syn.segment, extension))
    };
    let all = [Extension::Sack, Extension::Timestamps, Extension::WindowScale];
    all.into_iter().filter(|extension| could(*extension) && !offers(own, *extension)).collect()
}
