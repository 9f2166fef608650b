//! Which packet carried each byte of a stream.
//!
//! A stream grows at its end and is mostly resent in the same pieces, so a sorted list beats a tree.

use crate::units::{Seq, Span};

/// Spans that do not overlap, in order, each with a packet's index.
#[derive(Debug, Default)]
pub(super) struct Carriers(Vec<(Span, usize)>);

impl Carriers {
    /// The place of the first span that ends after the byte.
    fn find(&self, byte: Seq) -> usize {
        let is_before = |(span, _): &(Span, usize)| span.end <= byte;
        if self.0.last().is_none_or(is_before) { self.0.len() } else { self.0.partition_point(is_before) }
    }

    pub(super) fn get(&self, byte: Seq) -> Option<usize> {
        self.0.get(self.find(byte)).filter(|(span, _)| span.start <= byte).map(|(_, index)| *index)
    }

    pub(super) fn overlapping(&self, wanted: &Span) -> impl Iterator<Item = &(Span, usize)> + use<'_> {
        let Span { start, end } = *wanted;
        self.0[self.find(start)..].iter().take_while(move |(span, _)| start < end && span.start < end)
    }

    /// Takes the span from whatever has carried it so far.
    pub(super) fn insert(&mut self, span: Span, index: usize) {
        let first: usize = self.find(span.start);
        if first == self.0.len() {
            return self.0.push((span, index));
        }
        let count: usize = self.overlapping(&span).count();
        let old: &[(Span, usize)] = &self.0[first..first + count];
        let before = old.first().map(|(old, index)| (old.start..span.start, *index));
        let after = old.last().map(|(old, index)| (span.end..old.end, *index));
        let pieces = [before, Some((span, index)), after].into_iter().flatten();
        self.0.splice(first..first + count, pieces.filter(|(piece, _)| !piece.is_empty()));
    }

    /// So many packets have left the front of the trace.
    pub(super) fn renumber(&mut self, gone: usize) {
        self.0.retain_mut(|(_, index)| index.checked_sub(gone).inspect(|new| *index = *new).is_some());
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use rangemap::RangeMap;

    use super::*;

    proptest! {
        #![proptest_config(rexmit_fixtures::seeded())]

        #[test]
        fn it_agrees_with_a_range_map(spans in prop::collection::vec((0..60i64, 1..12i64), 1..30)) {
            let (mut ours, mut theirs) = (Carriers::default(), RangeMap::new());
            for (index, (start, size)) in spans.into_iter().enumerate() {
                let span = Seq(start)..Seq(start + size);
                let expected = Vec::from_iter(theirs.overlapping(&span).map(|(span, index)| (span.clone(), *index)));
                prop_assert_eq!(Vec::from_iter(ours.overlapping(&span).cloned()), expected);
                ours.insert(span.clone(), index);
                theirs.insert(span, index);
            }
            for byte in (0..80).map(Seq) {
                prop_assert_eq!(ours.get(byte), theirs.get(&byte).copied());
            }
        }
    }
}
