//! The figures that describe a stack: what the wire showed, and how the run was made.

use crate::{Presence, Report};

/// A case that measures a figure of one of these names adds it to the profile. With ` at least` after the
/// name, it gives a lower bound.
const MEASURED: [&str; 6] =
    ["initial RTO", "minimum RTO", "maximum RTO", "backoff", "duplicate ACK threshold", "initial window"];

const HABITS: [&str; 5] = ["opens", "short segments", "largest flight", "pacing", "tail loss probes"];

pub(crate) type Rows = Vec<(&'static str, String)>;

impl Report {
    /// The stack's parameters as measured from the wire, by name.
    pub fn profile(&self) -> Vec<(&'static str, String)> {
        let figure = |name: &str| {
            self.cases
                .iter()
                .flat_map(|case| &case.figures)
                .find(|figure| figure.name == name)
                .map(|figure| figure.value.clone())
        };
        let found = self.mechanisms.iter().filter(|mechanism| mechanism.presence == Presence::Found);
        let found: Vec<&str> = found.map(|mechanism| mechanism.name.as_str()).collect();
        let mut rows: Rows = MEASURED
            .map(|name| {
                (
                    name,
                    figure(name)
                        .or_else(|| Some(format!("at least {}", figure(&format!("{name} at least"))?)))
                        .unwrap_or("not measured".to_owned()),
                )
            })
            .into();
        let habit =
            |name: &'static str| Some((name, self.habits.iter().find(|one| one.name == name)?.value.clone()));
        rows.extend(HABITS.into_iter().filter_map(habit));
        rows.push(("mechanisms found", or_none(found.join(", "))));
        rows
    }

    /// A warning, if the stack's timers look coarser than it declared.
    pub(crate) fn coarse_timers(&self) -> Option<String> {
        let millis = |seconds: f64| (seconds * 1e6).round() / 1e3;
        let (apparent, declared) = (millis(self.apparent_tick_s?), millis(self.stack.tick_s));
        Some(format!(
            "The stack's timers look coarser than the tick of {declared}ms that it declares: the same timeout is longer or \
            shorter by when it starts. That can fail rules about time. Try --tick {apparent}ms."
        ))
    }

    /// "smoltcp 0.14.0".
    pub(crate) fn label(&self) -> String {
        format!("{} {}", self.stack.name, self.stack.version).trim_end().to_owned()
    }

    /// All that a reader needs to trust the run, or to repeat it.
    pub(crate) fn circumstances(&self) -> Rows {
        let (stack, provenance) = (&self.stack, &self.provenance);
        let applicant = provenance
            .applicant
            .iter()
            .flat_map(|who| [("vendor", &who.vendor), ("product", &who.product), ("notes", &who.notes)]);
        let mut rows: Rows = applicant.filter_map(|(name, value)| Some((name, value.clone()?))).collect();
        let settings: Vec<String> =
            stack.settings.iter().map(|(key, value)| format!("{key}={value}")).collect();
        rows.extend([
            ("stack", self.label()),
            ("claims", or_none(stack.claims.join(", "))),
            ("settings", or_none(settings.join(", "))),
            (
                "tolerances",
                format!(
                    "tick {} s, lateness {:.1}%, reaction {} s",
                    stack.tick_s,
                    100.0 * stack.lateness,
                    stack.reaction_s
                ),
            ),
            ("clock", stack.clock.clone()),
            ("seed", self.seed.to_string()),
            ("IP version", self.ip_version.to_string()),
            ("started", provenance.started.clone()),
            ("rexmit", self.rexmit.clone()),
            ("suite", provenance.suite_version.clone()),
            ("suite digest", provenance.suite_digest.clone()),
        ]);
        rows.extend(self.untried.iter().map(|what| ("not tried", what.clone())));
        rows.extend(provenance.shard.map(|shard| ("shard", shard.to_string())));
        rows.extend(provenance.commands.iter().map(|command| ("to repeat", command.clone())));
        rows
    }
}

fn or_none(text: String) -> String {
    if text.is_empty() { "none".to_owned() } else { text }
}
