//! Matching the stack's packets against one `expect`.

use std::time::Duration;

use pretty_assertions::StrComparison;
use rangemap::RangeSet;
use rexmit_language::case::{Draft, Expect, Wanted};
use rexmit_language::expr::{Env, Explanation, Type, Unknowable, Value};
use rexmit_packets::trace::{Cause, Field, Packet, Trace};
use rexmit_packets::units::{Bytes, Seq, Span, show_span, show_time};
use rexmit_packets::wire::{Flags, RawOption};

use super::due::Due;

#[derive(Debug)]
pub(super) struct Expectation<'a> {
    expect: &'a Expect,
    draft: Draft,
    strict: bool,
    due: Option<Due>,
    /// The bytes that must be sent and those not yet seen, or else the number of packets.
    range: Option<Span>,
    missing: RangeSet<Seq>,
    count: usize,
    pub start: Duration,
    pub deadline: Duration,
    pub matched: Vec<usize>,
    /// Of the packets that did not match, how many there were and the one that came closest.
    others: usize,
    nearest: Option<(usize, Vec<Trait>)>,
}

/// One thing that the expectation asks of a packet.
#[derive(Debug)]
struct Trait {
    name: &'static str,
    wanted: String,
    /// What the packet has instead, if it does not match.
    instead: Option<String>,
}

impl<'a> Expectation<'a> {
    /// `rest` is where the unclaimed part of the previous expectation's packet starts.
    pub(super) fn new(
        expect: &'a Expect,
        env: &Env,
        rest: Option<Seq>,
        strict: Option<Duration>,
    ) -> Result<Self, Unknowable> {
        let (range, count): (Option<Span>, i64) = match &expect.wanted {
            Wanted::Packets(count) => (None, count.eval(env)?.integer()),
            Wanted::Retransmit(range) | Wanted::Range(range) => (Some(range.span(env)?), 0),
            Wanted::New(size) => {
                let start: Seq = rest.unwrap_or(env.trace.snd_max).max(Seq(1));
                (Some(start..start + Bytes(size.eval(env)?.integer())), 0)
            }
        };
        if range.as_ref().map_or(count < 1, Span::is_empty) {
            return Err(Unknowable("the expectation asks for nothing".to_owned()));
        }
        let draft: Draft = expect.header.eval(env)?;
        let is_bare_ack = draft.get(Field::Len) == Some(Some(0))
            && draft.flags.is_some_and(|flags| flags - Flags::ECE == Flags::ACK);
        let due: Option<Due> = expect
            .due
            .as_ref()
            .zip(strict)
            .map(|(due, tolerance)| Due::new(due, tolerance, is_bare_ack, env))
            .transpose()?;
        let deadline: Duration =
            due.map_or(env.now, |due| due.latest.max(env.now)) + expect.within.eval(env)?.time();
        Ok(Self {
            expect,
            strict: strict.is_some(),
            due,
            draft,
            missing: range.iter().cloned().collect(),
            range,
            count: count as usize,
            start: env.now,
            deadline,
            matched: Vec::new(),
            others: 0,
            nearest: None,
        })
    }

    pub(super) fn is_met(&self) -> bool {
        self.missing.is_empty() && self.matched.len() >= self.count
    }

    /// Bytes and a FIN may ride in the packet that met the previous expectation.
    pub(super) fn may_share_a_packet(&self, packet: &Packet) -> bool {
        match &self.range {
            Some(range) => {
                packet.overlaps(range) && self.traits(packet, true).iter().all(|one| one.instead.is_none())
            }
            None => {
                packet.has(Flags::FIN) && self.draft.flags.is_some_and(|flags| flags.contains(Flags::FIN))
            }
        }
    }

    /// The last packet, if it reaches beyond what was asked for.
    pub(super) fn leftover(&self, trace: &Trace) -> Option<(usize, Seq)> {
        let (index, end): (usize, Seq) = (*self.matched.last()?, self.range.as_ref()?.end);
        (trace.packets[index].span.end > end).then_some((index, end))
    }

    /// Returns whether the packet counts. `passes` is the result of the `where` condition.
    pub(super) fn offer(&mut self, index: usize, packet: &Packet, passes: bool) -> bool {
        let traits: Vec<Trait> = self.traits(packet, passes);
        let misses = |traits: &[Trait]| traits.iter().filter(|one| one.instead.is_some()).count();
        if misses(&traits) == 0 {
            self.matched.push(index);
            if self.range.is_some() {
                self.missing.remove(self.carried(packet));
            }
            return true;
        }
        self.others += 1;
        if self.nearest.as_ref().is_none_or(|(_, best)| misses(&traits) < misses(best)) {
            self.nearest = Some((index, traits));
        }
        false
    }

    /// The part of the packet that can count toward the range.
    fn carried(&self, packet: &Packet) -> Span {
        let Span { start, end } = packet.span;
        match self.expect.wanted {
            Wanted::New(_) => start + packet.resent..end + Bytes(-i64::from(packet.has(Flags::FIN))),
            Wanted::Retransmit(_) => start..start + packet.resent,
            Wanted::Range(_) | Wanted::Packets(_) => start..end,
        }
    }

    /// A strict case wants its range in order, and nothing beyond it.
    fn takes(&self, span: &Span) -> bool {
        match self.missing.first() {
            Some(rest) if self.strict => span.start == rest.start && span.end <= rest.end,
            _ => self.missing.overlaps(span),
        }
    }

    /// The flags to compare in this packet, and what they must be.
    fn flags_for(&self, packet: &Packet, mut wanted: Flags) -> (Flags, Flags) {
        if !self.strict {
            // Flags that change what a segment is must agree. The others count only if asked for.
            let decisive = Flags::SYN | Flags::FIN | Flags::RST | Flags::URG;
            return (
                decisive | wanted | if wanted.contains(Flags::SYN) { Flags::ACK } else { Flags::empty() },
                wanted,
            );
        }
        // An offload leaves CWR on the first segment of a range, and FIN and PSH on the last.
        if let Some(range) = &self.range {
            wanted.set(Flags::CWR, wanted.contains(Flags::CWR) && packet.span.start == range.start);
            wanted -= if packet.span.end < range.end { Flags::FIN | Flags::PSH } else { Flags::empty() };
        }
        (!Flags::PSH | wanted, wanted)
    }

    fn traits(&self, packet: &Packet, passes: bool) -> Vec<Trait> {
        self.wishes()
            .into_iter()
            .map(|(name, wanted, test)| Trait {
                name,
                instead: test(packet, passes).filter(|found| *found != wanted),
                wanted,
            })
            .collect()
    }

    /// Each thing asked for: its name, the value wanted, and what a packet has if that may differ.
    fn wishes(&self) -> Vec<(&'static str, String, Test<'_>)> {
        let mut wishes = Vec::<(&'static str, String, Test)>::new();
        if let Some(range) = &self.range {
            let name = match self.expect.wanted {
                Wanted::New(_) => "new",
                Wanted::Retransmit(_) => "retransmit",
                _ => "range",
            };
            wishes.push((
                name,
                show_span(range),
                Box::new(|packet, _| match self.carried(packet) {
                    span if span.is_empty() => Some("nothing".to_owned()),
                    span => (!self.takes(&span)).then(|| format!("{} instead", show_span(&span))),
                }),
            ));
        }
        if let Some(wanted) = self.draft.flags {
            let test = move |packet: &Packet, _| {
                let (compared, wanted): (Flags, Flags) = self.flags_for(packet, wanted);
                (packet.segment.flags & compared != wanted).then(|| packet.segment.flags.to_string())
            };
            wishes.push(("flags", wanted.to_string(), Box::new(test)));
        }
        if !self.draft.without.is_empty() {
            let test = |packet: &Packet, _| {
                packet
                    .segment
                    .flags
                    .intersects(self.draft.without)
                    .then(|| format!("[{}]", packet.segment.flags))
            };
            wishes.push(("without", self.draft.without.to_string(), Box::new(test)));
        }
        for (field, wanted) in &self.draft.numbers {
            let show = |value: Option<i64>| {
                value.map_or("none".to_owned(), |value| {
                    Value::Scalar(value as f64).show(Type::of_field(*field))
                })
            };
            wishes.push((
                field.name(),
                show(*wanted),
                Box::new(move |packet, _| Some(show(field.of(packet)))),
            ));
        }
        if let Some(blocks) = &self.draft.sack {
            let show = |blocks: &[Span]| listed(blocks.iter().map(show_span));
            wishes.push(("sack", show(blocks), Box::new(move |packet, _| Some(show(&packet.sack)))));
        }
        for wanted in &self.draft.options {
            // Data left out matches any, so an option can be asked for by its kind or id alone.
            let fits =
                |option: RawOption| option.kind == wanted.kind && option.data.starts_with(&wanted.data);
            let test = move |packet: &Packet, _| {
                (!packet.segment.raw_options().any(fits)).then(|| listed(packet.segment.raw_options()))
            };
            wishes.push(("option", wanted.to_string(), Box::new(test)));
        }
        if let Some(order) = &self.draft.option_order {
            let test =
                |packet: &Packet, _| Some(listed(packet.segment.raw_options().map(|option| option.kind)));
            wishes.push(("option_order", listed(order.iter()), Box::new(test)));
        }
        if let Some(due) = self.due {
            wishes.push(("time", due.to_string(), Box::new(move |packet, _| due.missed_by(packet.time))));
        }
        if let Some(cause) = self.expect.cause {
            let test = |packet: &Packet, _| Some(packet.cause.map_or("none", Cause::name).to_owned());
            wishes.push(("cause", cause.name().to_owned(), Box::new(test)));
        }
        if let Some((_, condition)) = &self.expect.filter {
            wishes.push((
                "where",
                condition.text.clone(),
                Box::new(|_, passes| (!passes).then(|| "false".to_owned())),
            ));
        }
        wishes
    }

    /// Expected against observed, and for a miss the difference to the nearest packet.
    pub(super) fn explain(&self, trace: &Trace, now: Duration) -> (Explanation, Vec<String>) {
        let wishes: Vec<String> =
            self.wishes().iter().map(|(name, wanted, _)| format!("{name} {wanted}")).collect();
        let amount = if self.count > 1 { format!("{} times ", self.count) } else { String::new() };
        let wanted: String = if wishes.is_empty() { "any packet".to_owned() } else { wishes.join(", ") };
        let waited: String = show_time(now - self.start);
        let nearest = self.nearest.as_ref().filter(|_| !self.is_met());
        let observed = match (self.matched.last(), nearest) {
            (Some(last), _) if self.is_met() => format!("{} after {waited}", trace.packets[*last]),
            (_, Some((index, traits))) if self.strict => {
                let time =
                    traits.iter().filter(|one| one.name == "time").filter_map(|one| one.instead.as_ref());
                format!(
                    "{}{}",
                    trace.packets[*index],
                    time.map(|time| format!(", time {time}")).collect::<String>()
                )
            }
            (Some(_), _) if self.range.is_none() => format!("only {} in {waited}", self.matched.len()),
            (Some(_), _) => format!("all but {} in {waited}", listed(self.missing.iter().map(show_span))),
            (None, Some((index, _))) if self.others == 1 => format!("only {}", trace.packets[*index]),
            (None, Some((index, _))) => {
                format!("{} others, the nearest being {}", self.others, trace.packets[*index])
            }
            (None, None) => format!("nothing for {waited}"),
        };
        let explanation = Explanation {
            held: self.is_met(),
            subject: if self.expect.next { "the stack's next packet" } else { "the stack's packets" }
                .to_owned(),
            expected: match self.due {
                Some(_) => format!("{amount}{wanted}"),
                None => format!("{amount}{wanted} within {}", show_time(self.deadline - self.start)),
            },
            observed,
            packet: nearest.map(|(index, _)| *index).or(self.matched.last().copied()),
            ..Explanation::default()
        };
        (explanation, nearest.map(|(_, traits)| difference(traits)).unwrap_or_default())
    }
}

type Test<'a> = Box<dyn Fn(&Packet, bool) -> Option<String> + 'a>;

fn listed(items: impl Iterator<Item = impl ToString>) -> String {
    let items: Vec<String> = items.map(|item| item.to_string()).collect();
    if items.is_empty() { "none".to_owned() } else { items.join(" ") }
}

fn difference(traits: &[Trait]) -> Vec<String> {
    let side = |pick: fn(&Trait) -> &String| {
        traits.iter().map(|one| format!(" {}: {}", one.name, pick(one))).collect::<Vec<String>>().join("\n")
    };
    let (wanted, found): (String, String) =
        (side(|one| &one.wanted), side(|one| one.instead.as_ref().unwrap_or(&one.wanted)));
    let coloured = StrComparison::new(&wanted, &found).to_string();
    // The first line is the crate's own legend.
    anstream::adapter::strip_str(&coloured).to_string().lines().skip(1).map(str::to_owned).collect()
}
