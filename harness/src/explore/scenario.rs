//! A scenario: drawn from a seed, written as a case, and made plainer one edit at a time.

use rand_pcg::Pcg64Mcg;
use rand_pcg::rand_core::Rng;
use rexmit_language::input::scalar;

use super::moves::{LAST_SILENCE, MOVES, Move, OPENINGS, OPTIONS, Sender};
use super::odd_moves::ODD_MOVES;

/// In a fresh scenario, and in one that has been varied again and again.
const MOST_MOVES: usize = 12;
const MOST_PLAYS: usize = 24;
/// The options and the opening come first, and cannot be left out.
const FIXED: usize = 2;
/// In real time, no wait is longer.
const BRIEF_S: f64 = 8.0;

#[derive(Clone, Debug)]
pub(super) struct Scenario(Vec<Play>);

/// A move, with the index of the value in each of its blanks.
#[derive(Clone, Debug)]
struct Play {
    kind: &'static Move,
    choices: Vec<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Edit {
    /// Leaves out the plays from the first index up to the second.
    Cut(usize, usize),
    OpenActively,
    /// In this play, fills this blank with this value.
    Lower(usize, usize, usize),
}

impl Play {
    fn drawn(kind: &'static Move, random: &mut Pcg64Mcg, brief: bool) -> Self {
        let is_long =
            |value: &str| value.strip_suffix('s').and_then(|count| count.parse::<f64>().ok()) > Some(BRIEF_S);
        let choose = |values: &&[&str]| {
            let drawn = below(random, values.len() as u64) as usize;
            (0..=drawn).rfind(|at| !(brief && is_long(values[*at]))).unwrap_or(0)
        };
        Self { kind, choices: kind.values.iter().map(choose).collect() }
    }

    fn write(&self, indent: &str, case: &mut String) {
        for line in self.kind.text.lines() {
            let value = |digit: &str| {
                let blank = usize::from(digit.as_bytes()[0] - b'0');
                Some(self.kind.values[blank][self.choices[blank]]).filter(|value| !value.is_empty())
            };
            let Some(line) =
                line.split_once('?').map_or(Some(line), |(line, digit)| value(digit).and(Some(line)))
            else {
                continue;
            };
            let mut pieces = line.split('$');
            let start = format!("{indent}{}", pieces.next().unwrap_or(""));
            let filled: Option<String> =
                pieces.try_fold(start, |line, piece| Some(line + value(piece)? + &piece[1..]));
            case.extend(filled.map(|line| line + "\n"));
        }
    }
}

pub(super) fn below(random: &mut Pcg64Mcg, count: u64) -> u64 {
    random.next_u64() % count
}

fn moves() -> impl Iterator<Item = &'static Move> {
    MOVES.iter().chain(&ODD_MOVES)
}

fn pick(kinds: &[&'static Move], random: &mut Pcg64Mcg) -> Option<&'static Move> {
    let mut lot: u64 = below(random, kinds.iter().map(|kind| kind.weight).sum::<u64>().max(1));
    kinds.iter().copied().find(|kind| lot.checked_sub(kind.weight).map(|rest| lot = rest).is_none())
}

impl Scenario {
    /// A `brief` one has no long waits.
    pub(super) fn drawn(random: &mut Pcg64Mcg, brief: bool) -> Self {
        let opening: &Move = &OPENINGS[below(random, 2) as usize];
        let mut plays = vec![Play::drawn(&OPTIONS, random, brief), Play::drawn(opening, random, brief)];
        // Each scenario does without some kinds of move, so that a frequent bug leaves room for a rare one.
        let kinds: Vec<&Move> = moves().filter(|kind| below(random, 16) < 8 + kind.weight / 2).collect();
        for _ in 0..=below(random, MOST_MOVES as u64) {
            plays.extend(pick(&kinds, random).map(|kind| Play::drawn(kind, random, brief)));
        }
        plays.push(Play::drawn(&LAST_SILENCE, random, brief));
        Self::without_sends_after_a_close(plays)
    }

    /// With a few more moves, most of them near its end.
    pub(super) fn varied(&self, random: &mut Pcg64Mcg, brief: bool) -> Self {
        let kinds: Vec<&Move> = moves().collect();
        let mut plays: Vec<Play> = self.0.clone();
        plays.pop();
        for _ in 0..=below(random, 3) {
            let places = (plays.len() - FIXED + 1) as u64;
            let at: usize = FIXED + below(random, places).max(below(random, places)) as usize;
            plays.splice(at..at, pick(&kinds, random).map(|kind| Play::drawn(kind, random, brief)));
        }
        plays.truncate(MOST_PLAYS);
        plays.push(Play::drawn(&LAST_SILENCE, random, brief));
        Self::without_sends_after_a_close(plays)
    }

    fn without_sends_after_a_close(mut plays: Vec<Play>) -> Self {
        let mut closed = Vec::<Sender>::new();
        plays.retain(|play| {
            let Some((sender, closes)) = play.kind.sends else { return true };
            let is_open = !closed.contains(&sender);
            closed.extend(closes.then_some(sender));
            is_open
        });
        Self(plays)
    }

    pub(super) fn to_case(&self, title: &str) -> String {
        let mut case = format!("format: 1\ntitle: {}\nmonitors: alone\n", scalar(title));
        self.0[0].write("", &mut case);
        case += "steps:\n";
        self.0[1..].iter().for_each(|play| play.write("  ", &mut case));
        case
    }

    /// Every edit lowers this.
    pub(super) fn size(&self) -> (usize, usize) {
        let passive: bool = std::ptr::eq(self.0[1].kind, &OPENINGS[1]);
        (self.0.len(), self.0.iter().flat_map(|play| &play.choices).sum::<usize>() + usize::from(passive))
    }

    pub(super) fn edits(&self) -> Vec<Edit> {
        let count = self.0.len();
        let singles = (FIXED..count).map(|at| Edit::Cut(at, at + 1));
        let pairs = (FIXED..count.saturating_sub(1)).map(|at| Edit::Cut(at, at + 2));
        let tails = (FIXED..count.saturating_sub(3)).map(|at| Edit::Cut(at, count - 1));
        let lower = self.0.iter().enumerate().flat_map(|(at, play)| {
            play.choices.iter().enumerate().flat_map(move |(blank, choice)| {
                let values: &[&str] = play.kind.values[blank];
                let firsts =
                    (0..*choice).filter(move |value| *value == 0 || values[*value] != values[*value - 1]);
                firsts.map(move |value| Edit::Lower(at, blank, value))
            })
        });
        let active = std::ptr::eq(self.0[1].kind, &OPENINGS[1]).then_some(Edit::OpenActively);
        singles.chain(pairs).chain(tails).chain(active).chain(lower).collect()
    }

    pub(super) fn edited(&self, edits: &[Edit]) -> Self {
        let mut plays: Vec<Option<Play>> = self.0.iter().cloned().map(Some).collect();
        for edit in edits {
            match *edit {
                Edit::Cut(from, to) => plays[from..to].fill(None),
                Edit::OpenActively => plays[1].iter_mut().for_each(|play| play.kind = &OPENINGS[0]),
                Edit::Lower(at, blank, value) => {
                    plays[at].iter_mut().for_each(|play| play.choices[blank] = play.choices[blank].min(value))
                }
            }
        }
        Self(plays.into_iter().flatten().collect())
    }
}

#[cfg(test)]
mod tests {
    use rand_pcg::rand_core::SeedableRng;

    use super::*;

    fn drawn(run: u64) -> Scenario {
        let random = &mut Pcg64Mcg::seed_from_u64(run);
        let fresh = Scenario::drawn(random, false);
        if run.is_multiple_of(2) { fresh } else { fresh.varied(random, false) }
    }

    #[test]
    fn every_move_is_drawn_and_nothing_is_sent_after_a_close() {
        let scenarios: Vec<Scenario> = (0..500).map(drawn).collect();
        for kind in moves().chain(&OPENINGS) {
            assert!(
                scenarios.iter().flat_map(|one| &one.0).any(|play| std::ptr::eq(play.kind, kind)),
                "{}",
                kind.text
            );
        }
        for case in scenarios.iter().map(|one| one.to_case("t")) {
            assert!(case.split_once("- close").is_none_or(|(_, rest)| !rest.contains("- write")), "{case}");
            assert!(
                case.split_once("flags: FA").is_none_or(|(_, rest)| !rest.contains("flags: P")),
                "{case}"
            );
        }
    }

    #[test]
    fn each_edit_gives_a_smaller_valid_case() {
        let library = rexmit_language::suite::embedded_library().unwrap();
        for scenario in (0..20).map(drawn) {
            for edit in scenario.edits() {
                let edited = scenario.edited(&[edit]);
                assert!(edited.size() < scenario.size(), "{edit:?}");
                rexmit_language::case::load(
                    &rexmit_language::input::Document::new("t", &edited.to_case("t")),
                    "t",
                    &library,
                )
                .unwrap();
            }
        }
    }
}
