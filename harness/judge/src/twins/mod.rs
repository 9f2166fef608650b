//! Changes to a scenario that must change nothing, and the comparison of a trace with its twin.

mod noise;
mod wraps;

use std::time::Duration;

use rexmit_language::expr::Explanation;
use rexmit_packets::trace::{Packet, Side, Trace};
use rexmit_packets::units::{Bytes, Span, show_span, show_time};
use rexmit_packets::wire::Flags;
use rexmit_reports::Excess;
use serde::{Deserialize, Serialize};

pub use self::noise::{Noise, Stray};

const SEQUENCE: &str = "rfc9293/3.4-wrap";
const CLOCK: &str = "rfc7323/5.2-wrap";

/// The clauses that twins report under.
pub const CLAUSES: [&str; 6] = [SEQUENCE, CLOCK, noise::CORRUPT, noise::OUTSIDE, noise::UNSENT, noise::OLD];

/// What a report says where no twin ran.
pub const TURNED_OFF: &str =
    "the twins, with their wraps of sequence numbers and timestamps, which need lockstep and no --no-twins";

/// Where a stack's numbers start unless a case or a twin says otherwise, so that no seed puts them near a wrap.
pub const ORIGIN: u32 = 1 << 28;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Change {
    /// Where the stack's sequence numbers or timestamps start, and the same for the peer.
    Isn(u32),
    FirstTsval(u32),
    PeerIsn(u32),
    PeerFirstTsval(u32),
    Noise(Noise, Vec<Stray>),
}

/// What the twins of a case came to.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Tried {
    /// Whether the stack's sequence numbers, and its timestamps, could be made to wrap. `None` if none asked.
    pub sequence: Option<bool>,
    pub clock: Option<bool>,
    /// Whether two equal runs differed, so that a twin could show nothing.
    pub unsteady: bool,
}

impl Tried {
    /// What was not tried, in words.
    pub fn shortfalls(self) -> impl Iterator<Item = &'static str> {
        let all: [(bool, &str); 3] = [
            (
                self.sequence == Some(false),
                "the wrap of the stack's sequence numbers, as its `isn` cannot be set",
            ),
            (
                self.clock == Some(false),
                "the wrap of the stack's timestamps, as its `first_tsval` cannot be set",
            ),
            (self.unsteady, "the twins of some cases, in which the stack does not do the same each time"),
        ];
        all.into_iter().filter_map(|(holds, words)| holds.then_some(words))
    }
}

/// The twins of a trace. Each has several changes, which need be tried alone only if it differs.
pub fn plan(trace: &Trace, end: Duration) -> Vec<Vec<Change>> {
    let mut twins: Vec<Vec<Change>> = wraps::plan(trace);
    twins.push(noise::plan(trace, end));
    twins.retain(|changes| !changes.is_empty());
    twins
}

impl Change {
    pub fn clause(&self) -> &'static str {
        match self {
            Self::Isn(_) | Self::PeerIsn(_) => SEQUENCE,
            Self::FirstTsval(_) | Self::PeerFirstTsval(_) => CLOCK,
            Self::Noise(kind, _) => kind.clause(),
        }
    }

    /// Whether the wire shows that the stack took it. A stack may refuse, and the user may overrule it.
    pub fn is_in(&self, base: &Trace, twin: &Trace) -> bool {
        let first_tsval = |trace: &Trace| Some(trace.stack_syn()?.timestamps()?.0);
        match self {
            Self::Isn(isn) => twin.stack_syn().is_some_and(|syn| syn.seq == *isn),
            Self::FirstTsval(value) => {
                first_tsval(twin)
                    == first_tsval(base).map(|first| first.wrapping_sub(ORIGIN).wrapping_add(*value))
            }
            _ => true,
        }
    }

    /// The lasting name of its finding.
    fn kind(&self) -> &'static str {
        match self {
            Self::Isn(_) | Self::FirstTsval(_) => "own",
            Self::PeerIsn(_) | Self::PeerFirstTsval(_) => "peer",
            Self::Noise(Noise::Reset, _) => "added-reset",
            Self::Noise(..) => "added-ack",
        }
    }

    /// What is compared, and how to make the twin.
    fn words(&self) -> (String, String) {
        let (what, how): (&str, String) = match self {
            Self::Isn(isn) => ("its sequence numbers wrap", format!("with isn={isn}")),
            Self::FirstTsval(value) => ("its timestamps wrap", format!("with first_tsval={value}")),
            Self::PeerIsn(isn) => {
                ("the peer's sequence numbers wrap", format!("with the peer's isn at {isn}"))
            }
            Self::PeerFirstTsval(value) => {
                ("the peer's timestamps wrap", format!("with the peer's first_tsval at {value}"))
            }
            Self::Noise(kind, _) => (kind.event(), "with such packets added".to_owned()),
        };
        (format!("what the stack sends when {what}"), how)
    }

    /// The finding, given the twin's [`difference`].
    pub fn explain(&self, difference: Option<&Difference>) -> Explanation {
        let (subject, how) = self.words();
        let (expected, observed) = match difference {
            Some(Difference { base, twin, .. }) => {
                (format!("{base}, as without that"), format!("{twin}, {how}"))
            }
            None => ("the same as without that".to_owned(), format!("the same, {how}")),
        };
        let packet: Option<usize> = difference.and_then(|difference| difference.packet);
        let (held, kind) = (difference.is_none(), self.kind().to_owned());
        let (excess, manner) = match difference.map(|difference| difference.manner) {
            Some(Manner::Shifted(twin, base)) => (Excess::of_time(twin, base), None),
            Some(Manner::Named(name)) => (None, Some(name)),
            None => (None, None),
        };
        Explanation { held, kind, subject, expected, observed, packet, wait: None, excess, manner }
    }
}

/// The first thing that the stack does otherwise.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Difference {
    base: String,
    twin: String,
    /// In the twin's trace.
    packet: Option<usize>,
    manner: Manner,
}

/// A baseline that accepts one of these does not accept another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Manner {
    /// The same segment left at the first time in the twin, and at the second without.
    Shifted(Duration, Duration),
    Named(&'static str),
}

impl Difference {
    /// The same, where the twin ended because the adapter broke.
    pub fn with_error(self, error: &str) -> Self {
        let twin: String = error.lines().next().unwrap_or_default().to_owned();
        Self { twin: format!("an error ({twin})"), manner: Manner::Named("crash"), ..self }
    }
}

/// `None` if the stack does the same, or if the difference need not be its fault.
pub fn difference(base: &Trace, twin: &Trace, changes: &[Change], end: Duration) -> Option<Difference> {
    let (mut ours, mut theirs) = (moves(base), moves(twin));
    let (one, other) = std::iter::repeat_with(|| (ours.next(), theirs.next())).find(|(one, other)| {
        one.is_none() || one.map(|(_, one)| essence(one)) != other.map(|(_, other)| essence(other))
    })?;
    let first: &Packet = one
        .into_iter()
        .chain(other)
        .map(|(_, packet)| packet)
        .min_by_key(|packet| (packet.time, packet.from == Side::Peer))?;
    // A case that spells out raw numbers has changed the peer too.
    if first.from == Side::Peer
        || first.time > end
        || noise::excuses(changes, first, other.map(|(_, packet)| packet), twin)
    {
        return None;
    }
    let show =
        |packet: Option<(usize, &Packet)>| match packet.filter(|(_, packet)| packet.from == Side::Stack) {
            Some((_, packet)) if packet.has(Flags::RST) => format!("a reset at {}", show_time(packet.time)),
            Some((_, packet)) => format!("{} at {}", show_span(&packet.span), show_time(packet.time)),
            None => format!("nothing at {}", show_time(first.time)),
        };
    let [sent, instead] = [one, other].map(|side| Some(side?.1).filter(|packet| packet.from == Side::Stack));
    let manner: Manner = match (sent, instead) {
        (_, Some(instead)) if instead.has(Flags::RST) => Manner::Named("reset"),
        (Some(sent), Some(instead)) if sent.span == instead.span => Manner::Shifted(instead.time, sent.time),
        (Some(_), Some(_)) => Manner::Named("other segment"),
        (Some(_), None) => Manner::Named("missing segment"),
        (None, _) => Manner::Named("extra segment"),
    };
    Some(Difference { base: show(one), twin: show(other), packet: other.map(|(index, _)| index), manner })
}

/// All but the stack's plain ACKs, which it may send at will.
fn moves(trace: &Trace) -> impl Iterator<Item = (usize, &Packet)> {
    trace.packets.iter().enumerate().filter(|(_, packet)| !is_plain_ack(packet))
}

fn is_plain_ack(packet: &Packet) -> bool {
    packet.from == Side::Stack
        && packet.cause.is_none()
        && !packet.has(Flags::RST)
        && packet.span.start >= packet.snd_una
}

fn essence(packet: &Packet) -> (Duration, Side, &Span, Flags, Bytes, Option<impl PartialEq>) {
    let flags: Flags = packet.segment.flags & (Flags::SYN | Flags::FIN | Flags::RST);
    let echo: Option<i64> = packet.timestamps.map(|(_, echo)| echo);
    let ack = (packet.from == Side::Peer).then_some((
        packet.ack,
        &packet.sack,
        packet.window,
        echo,
        packet.reception,
    ));
    (packet.time, packet.from, &packet.span, flags, packet.altered, ack)
}
