//! The reference sender, in lockstep inside this process.

use std::sync::mpsc;

use rexmit_judge::verdicts::Claims;
use rexmit_language::case::Case;
use rexmit_language::input::Problem;
use rexmit_language::specs::Specs;
use rexmit_packets::timing::Timing;
use rexmit_reference::{Config, Sender};

use super::{Clock, Conditions, Driver, Event, Identity, Job, Lockstep};

const MECHANISMS: &str = "mechanisms";
/// Cases ask for it by an option, as they do on any stack.
const ECN: &str = "rfc3168";

pub struct Reference {
    pub driver: Box<dyn Driver>,
    /// The ids of the mechanisms that it has, in one case or another.
    pub mechanisms: Vec<String>,
}

/// A sender that gets for each case the mechanisms that this needs.
struct Tailored {
    driver: Box<dyn Driver>,
    config: Config,
}

impl Reference {
    /// Unless the settings choose the mechanisms, each case gets those that it needs.
    pub fn new(settings: &[(String, String)], specs: &Specs) -> Result<Self, Problem> {
        let mut config = Config::default();
        for (key, value) in settings {
            let refused =
                |cause: String| Problem::new(format!("the reference cannot set {key}={value}: {cause}"));
            config.set(key, value).map_err(refused)?;
        }
        let chosen = settings.iter().any(|(key, _)| key == MECHANISMS);
        let has = |id: &&str| match *id {
            ECN => !settings.iter().any(|(key, value)| key == "ecn" && value == "off"),
            _ if chosen => config.mechanisms().contains(id),
            _ => with(&config, &[id]).is_some_and(|on| on.contains(id)),
        };
        let mechanisms: Vec<String> =
            specs.mechanisms.iter().map(|known| known.id.as_str()).filter(has).map(str::to_owned).collect();
        let identity = Identity {
            name: "reference".to_owned(),
            version: env!("CARGO_PKG_VERSION").to_owned(),
            timing: Timing { tick: config.tick(), lateness: 0.0, reaction: config.reaction() },
        };
        let driver = Lockstep::embedded::<Sender>(identity, settings.to_vec(), |case| {
            vec![(MECHANISMS.to_owned(), needs_of(case).join(","))]
        });
        Ok(Self { driver: if chosen { driver } else { Box::new(Tailored { driver, config }) }, mechanisms })
    }

    /// It claims all that it has, so that a planted fault fails and does not merely hide a mechanism.
    pub fn claims(&self, more: &[String], specs: &Specs) -> Result<Claims, Problem> {
        Claims::read(&[&self.mechanisms, more].concat(), specs)
    }
}

impl Driver for Tailored {
    fn clock(&self) -> Clock {
        self.driver.clock()
    }

    fn leaves_out(&self, mechanism: &str, case: &Case) -> bool {
        with(&self.config, &needs_of(case)).is_none_or(|on| !on.contains(&mechanism))
    }

    fn run(&self, jobs: &[Job], conditions: Conditions, events: &mpsc::Sender<Event>) -> Result<(), Problem> {
        self.driver.run(jobs, conditions, events)
    }
}

/// All that a sender with these options has, if it can also have these mechanisms.
fn with(config: &Config, ids: &[&str]) -> Option<Vec<&'static str>> {
    let mut config: Config = config.clone();
    config.set(MECHANISMS, &ids.join(",")).ok().map(|()| config.mechanisms())
}

/// Nothing, if they exclude each other.
fn needs_of(case: &Case) -> Vec<&str> {
    let with = |ids: &[&str]| with(&Config::default(), ids);
    let firm = case.needs.iter().filter(|need| need.len() == 1).flatten().chain(&case.detects);
    let mut ids: Vec<&str> = firm.map(String::as_str).filter(|id| with(&[id]).is_some()).collect();
    for choice in case.needs.iter().filter(|need| need.len() > 1) {
        let on: Vec<&str> = with(&ids).unwrap_or_default();
        if !choice.iter().any(|id| on.contains(&id.as_str())) {
            ids.extend(choice.iter().map(String::as_str).find(|id| with(&[id]).is_some()));
        }
    }
    if with(&ids).is_none() {
        ids.clear();
    }
    [vec!["none"], ids].concat()
}
