//! Joining the shards of a run.

use std::collections::BTreeMap;

use crate::{Mechanism, Presence, Report, Shard};

const NO_TWINS: &str = "--no-twins";

impl Report {
    /// Joins all the shards of one run. The error says which is missing, doubled or from another run.
    pub fn merge(mut shards: Vec<Self>) -> Result<Self, String> {
        shards.sort_by_key(|shard| shard.provenance.shard.map(|shard| shard.index));
        let places: Option<Vec<Shard>> = shards.iter().map(|shard| shard.provenance.shard).collect();
        let places: Vec<Shard> =
            places.filter(|places| !places.is_empty()).ok_or("only shards can be merged")?;
        for (shard, place) in shards.iter().zip(&places) {
            if let Some(what) = shards[0].mismatch(shard) {
                return Err(format!(
                    "shards {} and {place} are not of one run: they differ in {what}",
                    places[0]
                ));
            }
        }
        if let Some(pair) = places.windows(2).find(|pair| pair[0] == pair[1]) {
            return Err(format!("shard {} is given twice", pair[0]));
        }
        let all = (1..=places[0].count).map(|index| Shard { index, ..places[0] });
        let missing: Vec<String> =
            all.filter(|shard| !places.contains(shard)).take(20).map(|shard| shard.to_string()).collect();
        if !missing.is_empty() {
            return Err(format!("missing: shard {}", missing.join(", ")));
        }
        let mut whole: Self = shards.remove(0);
        shards.into_iter().for_each(|shard| whole.absorb(shard));
        whole.restore_order();
        (whole.provenance.shard, whole.baseline, whole.news) = (None, None, Vec::new());
        whole.baseline_notes.clear();
        whole.cases.iter_mut().for_each(|case| case.known = None);
        Ok(whole)
    }

    fn mismatch(&self, other: &Self) -> Option<String> {
        let (ours, theirs) = (&self.provenance, &other.provenance);
        let same: [(bool, &str); 11] = [
            (
                ours.shard.map(|shard| shard.count) == theirs.shard.map(|shard| shard.count),
                "the number of shards",
            ),
            (self.stack.tick_s == other.stack.tick_s, "--tick"),
            (self.stack.lateness == other.stack.lateness, "--lateness"),
            (self.stack.reaction_s == other.stack.reaction_s, "--reaction"),
            (self.stack == other.stack, "the stack, its settings or its claims"),
            (self.rexmit == other.rexmit && ours.suite_digest == theirs.suite_digest, "the suite"),
            (ours.selection == theirs.selection, "the selection"),
            (ours.repeat == theirs.repeat, "--repeat"),
            (ours.applicant == theirs.applicant, "the claims file"),
            (self.seed == other.seed, "the seed"),
            (self.ip_version == other.ip_version, "the IP version"),
        ];
        let mut names = self.options.keys().chain(other.options.keys());
        let option = names.find(|name| self.options.get(*name) != other.options.get(*name));
        let field = same.into_iter().find(|(same, _)| !same).map(|(_, what)| what.to_owned());
        // A report of suite 0.1.1 has no options, but its twins show.
        let lacks_twins = |report: &Self| report.untried.iter().any(|what| what.contains(NO_TWINS));
        field.or(option.cloned()).or((lacks_twins(self) != lacks_twins(other)).then(|| NO_TWINS.to_owned()))
    }

    fn absorb(&mut self, shard: Self) {
        self.wall_s = self.wall_s.max(shard.wall_s);
        self.incomplete |= shard.incomplete;
        // Percentiles do not add up, so the worst shard's stand.
        self.punctuality =
            self.punctuality.into_iter().chain(shard.punctuality).max_by(|a, b| a.p99_s.total_cmp(&b.p99_s));
        self.provenance.commands.extend(shard.provenance.commands);
        self.cases.extend(shard.cases);
        self.sources.extend(shard.sources);
        self.apparent_tick_s = self.apparent_tick_s.or(shard.apparent_tick_s);
        self.untried.extend(shard.untried);
        self.remainders.extend(shard.remainders);
        self.departures.extend(shard.departures);
        self.statuses.extend(shard.statuses);
        for habit in shard.habits {
            if self.habits.iter().all(|known| known.name != habit.name) {
                self.habits.push(habit);
            }
        }
        shard
            .doubted_by
            .into_iter()
            .for_each(|(id, cases)| self.doubted_by.entry(id).or_default().extend(cases));
        shard.instead.into_iter().for_each(|(id, others)| self.instead.entry(id).or_default().extend(others));
        for spec in shard.specs {
            if !self.specs.contains(&spec) {
                self.specs.push(spec);
            }
        }
        for theirs in shard.mechanisms {
            match self.mechanisms.iter_mut().find(|ours| ours.id == theirs.id) {
                Some(ours) if ours.presence != theirs.presence => {
                    *ours = Mechanism {
                        presence: Presence::Unknown,
                        reason: Some("the shards disagree".to_owned()),
                        ..theirs
                    }
                }
                Some(_) => {}
                None => self.mechanisms.push(theirs),
            }
        }
    }

    fn restore_order(&mut self) {
        let names: &[String] = &self.provenance.suite_cases;
        let positions: BTreeMap<&String, usize> = names.iter().zip(0..).collect();
        let first_of = |id: &str| {
            names.iter().position(|name| crate::statement::spec_of(name) == crate::statement::spec_of(id))
        };
        self.cases.sort_by_key(|case| (positions.get(&case.name).copied(), case.repeat));
        self.specs.sort_by_key(|spec| first_of(&spec.id));
        self.mechanisms.sort_by_key(|mechanism| (first_of(&mechanism.id), mechanism.id.clone()));
    }
}
