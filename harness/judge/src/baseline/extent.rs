//! Whether an accepted fault is still what was accepted: in which checks it shows, and how far off it is.

use rexmit_reports::{Excess, Misses, Report, Unit};

/// How a departure compares with its record.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Growth {
    /// This check, or this part of it, held before.
    Sibling(String),
    Worse {
        check: String,
        then: Excess,
        now: Excess,
    },
}

/// By how much a time may differ between two runs of one stack.
#[derive(Clone, Copy, Debug)]
pub(super) struct Noise {
    fixed_s: f64,
    /// Of the bound.
    share: f64,
}

impl Noise {
    /// In lockstep only the phase of the stack's tick can move. Otherwise the observation and its bound
    /// each come from a timer that may be late.
    pub(super) fn of(report: &Report) -> Self {
        let stack = &report.stack;
        match stack.clock.as_str() {
            "lockstep" => Self { fixed_s: stack.tick_s, share: stack.lateness },
            _ => Self { fixed_s: 2.0 * stack.tick_s + stack.reaction_s, share: 2.0 * stack.lateness },
        }
    }

    fn on(self, excess: Excess) -> f64 {
        match excess.unit {
            Unit::Seconds => self.fixed_s + self.share * excess.bound.abs(),
            Unit::Bytes | Unit::Number | Unit::Times => 0.0,
        }
    }

    /// Further out, or on the bound's other side.
    fn is_worse(self, then: Excess, now: Excess) -> bool {
        let has_moved = (now.amount - then.amount).abs() > self.on(now);
        has_moved && (now.amount.abs() > then.amount.abs() || now.amount * then.amount < 0.0)
    }

    pub(super) fn growth(self, record: &Misses, misses: &Misses) -> Vec<Growth> {
        let compare = |(check, now): (&String, &Option<Excess>)| match (record.get(check), *now) {
            (None, _) => Some(Growth::Sibling(check.clone())),
            (Some(Some(then)), Some(now)) if self.is_worse(*then, now) => {
                Some(Growth::Worse { check: check.clone(), then: *then, now })
            }
            _ => None,
        };
        misses.iter().filter_map(compare).collect()
    }

    /// Whether some of the record no longer shows, or is smaller.
    pub(super) fn has_eased(self, record: &Misses, misses: &Misses) -> bool {
        record.iter().any(|(check, then)| match (misses.get(check), *then) {
            (None, _) => true,
            (Some(Some(now)), Some(then)) => then.amount.abs() - now.amount.abs() > self.on(*now),
            _ => false,
        })
    }

    /// The record to keep. What differs only by noise stays as it is, so that the file does.
    pub(super) fn settle(self, record: Option<&Misses>, mut misses: Misses) -> Misses {
        for (check, now) in &mut misses {
            let then: Option<Excess> = record.and_then(|record| *record.get(check)?);
            let is_alike = |(then, now): &(Excess, Excess)| (now.amount - then.amount).abs() <= self.on(*now);
            *now = then
                .zip(*now)
                .filter(is_alike)
                .map(|(then, _)| then)
                .or(now.map(|now| Excess { bound: 0.0, ..now }));
        }
        misses
    }
}

/// Adds misses to a record, which keeps the worst of each.
pub(super) fn join(record: &mut Misses, misses: &Misses) {
    for (check, excess) in misses {
        let worst: &mut Option<Excess> = record.entry(check.clone()).or_default();
        *worst = Excess::worst(*worst, *excess);
    }
}
