//! Finds out how a stack sends, and runs jobs fitted to that.
//!
//! A survey is a short transfer under the options of a case. It runs beside the first jobs, which
//! start again only if the stack turns out to be unusual. No verdict has a say in that.

use std::collections::{BTreeMap, BTreeSet};
use std::time::Duration;

use rexmit_drivers::{Conditions, Driver, Event, Job};
use rexmit_judge::verdicts::Claims;
use rexmit_language::case::{self, Case, Library, PeerConfig};
use rexmit_language::input::{Document, Problem};
use rexmit_packets::habits::Habits;
use rexmit_packets::units::{Bytes, show_time};
use rexmit_reports::Figure;

/// The figure of a stack that cannot connect.
pub(crate) const LISTENS_ONLY: &str = "opens";

/// To have no congestion control at all is not to have another.
const KNOWN_CONTROLS: [&str; 5] = ["reno", "newreno", "cubic", "none", "off"];
const OTHER_CONTROL: &str = "rfc9293/other-control";

pub(crate) struct Fitting<'a> {
    library: &'a Library,
    driver: &'a dyn Driver,
    /// Whether the user's settings or claims name another congestion control than those that the envelope knows.
    other_control: bool,
    /// What each survey has measured, by its options.
    surveys: BTreeMap<String, Measured>,
}

/// In the base units of the case language.
type Measured = BTreeMap<String, f64>;

impl<'a> Fitting<'a> {
    pub(crate) fn new(
        library: &'a Library,
        driver: &'a dyn Driver,
        settings: &BTreeMap<String, String>,
        claims: &Claims,
    ) -> Self {
        Self {
            library,
            driver,
            other_control: settings.iter().any(is_other_control) || claims.demand(OTHER_CONTROL),
            surveys: BTreeMap::new(),
        }
    }

    /// As [`Driver::run_each`].
    pub(crate) fn run_each(
        &mut self,
        jobs: &[Job],
        conditions: Conditions,
        take: &mut dyn FnMut(Event) -> Result<(), Problem>,
    ) -> Result<(), Problem> {
        let options: Vec<Option<String>> = jobs.iter().map(|job| options_of(job.case)).collect();
        let wanted: BTreeSet<&String> =
            options.iter().flatten().filter(|one| !self.surveys.contains_key(*one)).collect();
        let wanted = Vec::from_iter(wanted);
        let load = |(options, number): (&&String, usize)| {
            let text = format!(
                "format: 1\ntitle: A survey\nmonitors: alone\n{options}{}",
                include_str!("survey.yaml")
            );
            case::load(&Document::new("survey", &text), &format!("(survey {number})"), self.library)
        };
        let surveys: Vec<Case> = wanted.iter().zip(1..).map(load).collect::<Result<Vec<_>, _>>()?.concat();
        let all: Vec<Job> =
            surveys.iter().map(|case| Job::new(case, 1)).chain(self.fit(jobs, &options)).collect();

        let (mut pending, mut unusual) = (surveys.len(), false);
        let mut held = Vec::<Event>::new();
        let ran = self.driver.run_each(&all, conditions, &mut |event| {
            match event {
                Event::Done(index, outcome) if index < surveys.len() => {
                    unusual |= habits_of(&outcome.measured) != Habits::default();
                    self.surveys.insert(wanted[index].clone(), outcome.measured);
                    pending -= 1;
                }
                Event::Done(index, outcome) => held.push(Event::Done(index - surveys.len(), outcome)),
                other => take(other)?,
            }
            match (pending, unusual) {
                (1.., _) => Ok(()),
                (0, true) => Err(Problem::new("the jobs must start again")),
                (0, false) => held.drain(..).try_for_each(&mut *take),
            }
        });
        if pending == 0 && unusual {
            return self.driver.run_each(&Vec::from_iter(self.fit(jobs, &options)), conditions, take);
        }
        ran
    }

    fn fit<'j>(&self, jobs: &[Job<'j>], options: &[Option<String>]) -> Vec<Job<'j>> {
        let habits = |options: &Option<String>| Some(habits_of(self.surveys.get(options.as_ref()?)?));
        jobs.iter()
            .zip(options)
            .map(|(job, options)| {
                let case = job.case;
                let asked =
                    case.socket.congestion.as_deref().is_some_and(|name| !KNOWN_CONTROLS.contains(&name));
                let other_control = (self.other_control && !self.driver.leaves_out(OTHER_CONTROL, case))
                    || asked
                    || case.settings.iter().any(|(key, value)| is_other_control((key, value)));
                Job { habits: Habits { other_control, ..habits(options).unwrap_or_default() }, ..*job }
            })
            .collect()
    }

    /// What is unusual about the stack, for its profile.
    pub(crate) fn figures(&self) -> Vec<Figure> {
        let all = || self.surveys.values().map(habits_of);
        let bytes = |values: BTreeSet<i64>| match (values.first()?, values.last()?) {
            (least, most) if least == most => Some(Bytes(*least).to_string()),
            (least, most) => Some(format!("{least} to {}", Bytes(*most))),
        };
        let passive = self.surveys.values().any(|measured| measured.get("listens only") == Some(&1.0));
        [
            (LISTENS_ONLY, passive.then(|| "only passively".to_owned())),
            ("short segments", bytes(all().filter_map(|habits| habits.segment).collect())),
            ("largest flight", bytes(all().filter_map(|habits| habits.capacity).collect())),
            (
                "pacing",
                all()
                    .filter_map(|habits| habits.pace)
                    .max()
                    .map(|gap| format!("{} between segments in a large window", show_time(gap))),
            ),
            ("slow start", all().any(|habits| habits.grows_slowly).then(|| "does not double".to_owned())),
            (
                "tail loss probes",
                all().any(|habits| habits.probes_without_sack).then(|| "also without SACK".to_owned()),
            ),
        ]
        .into_iter()
        .filter_map(|(name, value)| Some(Figure { name: name.to_owned(), value: value? }))
        .collect()
    }
}

fn is_other_control((key, value): (&String, &String)) -> bool {
    (key == "congestion" || key.ends_with("tcp_congestion_control"))
        && !KNOWN_CONTROLS.contains(&value.as_str())
}

/// The top of the survey for a case. A case that spells out one kernel's packets or settings gets none.
fn options_of(case: &Case) -> Option<String> {
    if case.strict.is_some() || !case.settings.is_empty() {
        return None;
    }
    let PeerConfig { mss, sack, timestamps, echo, .. } = case.peer;
    let mss: String = mss.map_or("none".to_owned(), |mss| mss.to_string());
    let mut top = format!(
        "peer: {{mss: {mss}, sack: {sack}, timestamps: {timestamps}, echo: {echo}}}\nmtu: {}\n",
        case.mtu
    );
    top.extend(case.ipv6.map(|ipv6| format!("ip_version: {}\n", if ipv6 { 6 } else { 4 })));
    top.extend(case.socket.congestion.iter().map(|name| format!("socket: {{congestion: '{name}'}}\n")));
    Some(top)
}

fn habits_of(measured: &Measured) -> Habits {
    let whole = |name: &str| measured.get(name).map(|value| value.round() as i64);
    Habits {
        segment: whole("segment").filter(|size| Some(*size) < whole("mss")),
        capacity: whole("capacity"),
        pace: whole("gap").map(|nanos| Duration::from_nanos(nanos as u64)),
        grows_slowly: measured.contains_key("grows slowly"),
        probes_without_sack: measured.contains_key("probes"),
        other_control: false,
    }
}
