//! How far an observation lies from its bound.

use std::fmt;
use std::str::FromStr;
use std::time::Duration;

use serde::{Deserialize, Serialize};

/// Written as in `12 bytes over`, `0.998 s under` or `3 times`.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Excess {
    /// The observation less the bound.
    pub amount: f64,
    pub unit: Unit,
    /// The bound, since a long timer varies more than a short one. It is not part of the text.
    pub bound: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Unit {
    Seconds,
    Bytes,
    Number,
    /// How often a step in a loop missed.
    Times,
}

impl Excess {
    /// Rounded as its text is, so that it reads back the same.
    pub fn new(observed: f64, bound: f64, unit: Unit) -> Option<Self> {
        let amount: f64 = ((observed - bound) * 1e6).round() / 1e6 + 0.0;
        (amount.is_finite() && bound.is_finite()).then_some(Self { amount, unit, bound })
    }

    pub fn of_time(observed: Duration, bound: Duration) -> Option<Self> {
        Self::new(observed.as_secs_f64(), bound.as_secs_f64(), Unit::Seconds)
    }

    pub fn of_bytes(observed: i64, bound: i64) -> Option<Self> {
        Self::new(observed as f64, bound as f64, Unit::Bytes)
    }

    /// The one that lies further out.
    pub fn worst(one: Option<Self>, other: Option<Self>) -> Option<Self> {
        one.into_iter().chain(other).max_by(|a, b| a.amount.abs().total_cmp(&b.amount.abs()))
    }
}

impl fmt::Display for Excess {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (size, side) = (self.amount.abs(), if self.amount < 0.0 { "under" } else { "over" });
        match self.unit {
            Unit::Seconds => write!(f, "{size} s {side}"),
            Unit::Bytes if size == 1.0 => write!(f, "1 byte {side}"),
            Unit::Bytes => write!(f, "{size} bytes {side}"),
            Unit::Number => write!(f, "{size} {side}"),
            Unit::Times => write!(f, "{size} times"),
        }
    }
}

impl FromStr for Excess {
    type Err = ();

    fn from_str(text: &str) -> Result<Self, ()> {
        let words: Vec<&str> = text.split_whitespace().collect();
        let (unit, side): (Unit, &str) = match words[..] {
            [_, "s", side] => (Unit::Seconds, side),
            [_, "bytes" | "byte", side] => (Unit::Bytes, side),
            [_, "times"] => (Unit::Times, "over"),
            [_, side] => (Unit::Number, side),
            _ => return Err(()),
        };
        let size: f64 = words[0].parse().map_err(drop)?;
        // `1.460 bytes` is a thousand times too few.
        let is_whole = unit != Unit::Bytes || !words[0].contains('.');
        match side {
            "over" if size >= 0.0 && is_whole => Self::new(size, 0.0, unit).ok_or(()),
            "under" if size >= 0.0 && is_whole => Self::new(-size, 0.0, unit).ok_or(()),
            _ => Err(()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn its_text_reads_back() {
        for text in ["12 bytes over", "1 byte under", "0.998 s under", "2.5 over", "3 times", "0 bytes over"]
        {
            assert_eq!(text.parse::<Excess>().unwrap().to_string(), text);
        }
        for text in ["", "12", "12 bytes", "-1 s over", "inf s over", "1,5 s over", "1.460 bytes over"] {
            assert_eq!(text.parse::<Excess>(), Err(()), "{text}");
        }
    }
}
