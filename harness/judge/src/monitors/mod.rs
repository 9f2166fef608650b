//! Rules that hold at every moment, judged on every trace.
//!
//! A monitor knows nothing of the scenario, so it allows for every legal way to sample the RTT
//! and to restart the timer. The cases, which do know, have the tight bounds. Each sees one packet
//! after another and keeps none, so that a capture of any length can pass through.

mod backoff;
mod breach;
mod early;
mod ecn;
mod envelope;
mod late;
mod liveness;
mod loss_window;
mod progress;
mod receiver;
mod segments;
mod stamps;

use std::time::Duration;

use rexmit_language::expr::Explanation;
use rexmit_packets::timing::Timing;
use rexmit_packets::trace::{Packet, Trace};
use rexmit_packets::wire::Flags;
use rexmit_reports::Excess;

use self::backoff::Backoff;
pub use self::breach::Breach;
use self::early::Early;
use self::envelope::Envelope;
pub use self::envelope::State;
use self::late::Late;
use self::liveness::Liveness;
use self::loss_window::LossWindow;
use self::progress::Progress;
use self::receiver::Receiver;
use self::segments::Segments;
use self::stamps::Stamps;

/// RFC 6298, 2.5: the least that a cap on the RTO may be.
const LEAST_CAP: Duration = Duration::from_secs(60);

/// The rules of timers, which different bugs break in different circumstances.
const OF_TIMERS: &[&str] = &[
    early::CLAUSE,
    backoff::DOUBLING,
    backoff::CAP,
    liveness::STARTED,
    liveness::RESTARTED,
    loss_window::CLAUSE,
    progress::FRONT,
    progress::SENDS,
    progress::PROBES,
];
const OF_THE_STREAM: &[&str] = &[segments::BYTES, segments::FIN];
/// In a capture from the field, the path, a lost frame or another congestion control may be the cause.
const OF_THE_TESTBED: &[&str] = &[
    segments::WINDOW,
    segments::CHECKSUM,
    segments::MSS,
    segments::CURRENT_ACK,
    stamps::PRESENT,
    stamps::CURRENT,
    late::SLOW,
    late::PUT_OFF,
    envelope::EVIDENCE,
    envelope::CWND,
    envelope::INITIAL,
    envelope::STRETCH_ACK,
    envelope::FLIGHT_SIZE,
    receiver::DELAY,
    receiver::TRUE_ACK,
    receiver::PERMITTED,
    receiver::TRUE_BLOCKS,
    receiver::TRUE_DSACK,
    ecn::AGREED,
    ecn::BARE_ACK,
    ecn::RETRANSMISSION,
];

/// The clauses that monitors report under.
pub fn clauses() -> impl Iterator<Item = &'static str> {
    [OF_TIMERS, OF_THE_STREAM, OF_THE_TESTBED].into_iter().flatten().copied()
}

fn depends_on_circumstances(clause: &str) -> bool {
    OF_TIMERS.contains(&clause)
}

/// Whether the clause only says that something went wrong, which a step that fails says more exactly.
pub(crate) fn is_general(clause: &str) -> bool {
    [envelope::CWND, envelope::EVIDENCE, progress::FRONT].contains(&clause)
}

/// What a capture from the field must show, for a breach to be certain.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Proof {
    /// The segments themselves.
    Stream,
    /// When a series of timeouts left, and all that reached the sender meanwhile.
    Timeouts,
    /// The same for the whole connection.
    Connection,
    /// No capture is enough.
    Testbed,
}

pub fn proof(clause: &str) -> Proof {
    match clause {
        backoff::DOUBLING | backoff::CAP => Proof::Timeouts,
        _ if OF_THE_STREAM.contains(&clause) => Proof::Stream,
        _ if OF_TIMERS.contains(&clause) => Proof::Connection,
        _ => Proof::Testbed,
    }
}

/// Whether [`Watch::of_the_tick`] judges the clause.
pub fn depends_on_the_tick(clause: &str) -> bool {
    [early::CLAUSE, backoff::DOUBLING, backoff::CAP, late::SLOW, late::PUT_OFF].contains(&clause)
}

/// A breach, unless the stack has one of these mechanisms. One trace cannot tell that.
#[derive(Debug)]
pub struct Provisional {
    pub clause: &'static str,
    pub explanation: Explanation,
    pub unless: &'static [&'static str],
}

/// The lasting name of a kind of breach, which baselines store, and the same in words.
type Kind<'a> = (&'a str, &'a str);

/// For each clause that the trace says something about: its first breach of each kind, with the excess of the
/// worst, or else its last success.
#[derive(Debug, Default)]
struct Judgements {
    firm: Vec<(&'static str, Explanation)>,
    provisional: Vec<Provisional>,
    unproven: Vec<&'static str>,
    plain: Vec<&'static str>,
}

impl Judgements {
    fn add(&mut self, clause: &'static str, explanation: Explanation) {
        let settles =
            |earlier: &Explanation| earlier.held || explanation.held || earlier.kind == explanation.kind;
        match self.firm.iter_mut().find(|(known, earlier)| *known == clause && settles(earlier)) {
            Some((_, earlier)) if earlier.held => *earlier = explanation,
            Some(_) if explanation.held => {}
            Some((_, earlier)) => earlier.excess = Excess::worst(earlier.excess, explanation.excess),
            None => self.firm.push((clause, explanation)),
        }
    }

    fn add_unless(
        &mut self,
        unless: &'static [&'static str],
        clause: &'static str,
        explanation: Explanation,
    ) {
        let mut all = self.provisional.iter_mut().map(|known| &mut known.explanation);
        match all.find(|earlier| earlier.kind == explanation.kind) {
            Some(earlier) => earlier.excess = Excess::worst(earlier.excess, explanation.excess),
            None => self.provisional.push(Provisional { clause, explanation, unless }),
        }
    }
}

fn breach((kind, subject): Kind, expected: String, observed: String, packet: Option<usize>) -> Explanation {
    let (kind, subject) = (kind.to_owned(), subject.to_owned());
    Explanation { kind, subject, expected, observed, packet, ..Explanation::default() }
}

#[derive(Debug)]
pub struct Watch {
    timing: Timing,
    only_the_tick: bool,
    monitors: Monitors,
    judgements: Judgements,
}

#[derive(Debug, Default)]
struct Monitors {
    early: Early,
    backoff: Backoff,
    liveness: Liveness,
    late: Late,
    progress: Progress,
    loss_window: LossWindow,
    segments: Segments,
    stamps: Stamps,
    receiver: Receiver,
    envelope: Envelope,
}

/// What the monitors make of a trace.
#[derive(Debug, Default)]
pub struct Watched {
    pub judgements: Vec<(&'static str, Explanation)>,
    pub provisional: Vec<Provisional>,
    /// Clauses whose breach has an innocent explanation that a capture cannot rule out.
    pub unproven: Vec<&'static str>,
    /// Clauses whose breach would look the same from anywhere on the path.
    pub plain: Vec<&'static str>,
    pub states: Vec<State>,
}

impl Watch {
    pub fn new(timing: Timing) -> Self {
        Self {
            timing,
            only_the_tick: false,
            monitors: Monitors::default(),
            judgements: Judgements::default(),
        }
    }

    /// With those monitors alone that another tick could change.
    pub fn of_the_tick(timing: Timing) -> Self {
        Self { only_the_tick: true, ..Self::new(timing) }
    }

    /// Explanations name the packet by `number`.
    pub fn see(&mut self, number: usize, packet: &Packet, trace: &Trace) {
        let Self { timing, only_the_tick, monitors, judgements } = self;
        monitors.early.see(number, packet, *timing, judgements);
        monitors.backoff.see(number, packet, *timing, trace, judgements);
        monitors.late.see(number, packet, *timing, judgements);
        if *only_the_tick {
            return;
        }
        monitors.liveness.see(packet);
        monitors.progress.see(number, packet, judgements);
        monitors.segments.see(number, packet, trace, judgements);
        monitors.stamps.see(number, packet, trace, judgements);
        monitors.receiver.see(number, packet, trace, judgements);
        ecn::see(number, packet, trace, judgements);
        monitors.loss_window.see(number, packet, trace, judgements);
        monitors.envelope.see(number, packet, trace, judgements);
    }

    /// The connection was watched until `end`.
    pub fn finish(self, trace: &Trace, end: Duration) -> Watched {
        let Self { timing, mut monitors, mut judgements, .. } = self;
        monitors.backoff.close(timing, &mut judgements);
        monitors.liveness.close(trace, end, &mut judgements);
        monitors.progress.close(trace, end, &mut judgements);
        monitors.receiver.close(trace, end, &mut judgements);
        monitors.loss_window.close(trace, &mut judgements);
        judgements.firm.sort_by_key(|(clause, _)| clauses().position(|known| known == *clause));
        let Judgements { firm, mut provisional, unproven, plain } = judgements;
        // What no mechanism excuses says more.
        provisional.retain(|one| !firm.iter().any(|(clause, firm)| *clause == one.clause && !firm.held));
        Watched { judgements: firm, provisional, unproven, plain, states: monitors.envelope.states() }
    }
}

/// Judges a whole trace that was watched until `end`.
pub fn judge(trace: &Trace, end: Duration) -> Watched {
    let mut watch = Watch::new(trace.timing);
    trace.packets.iter().enumerate().for_each(|(index, packet)| watch.see(index, packet, trace));
    watch.finish(trace, end)
}

/// What a timeout was for.
fn victim(oldest: Option<&Packet>) -> Kind<'static> {
    match oldest {
        Some(packet) if packet.has(Flags::SYN | Flags::ACK) => ("syn-ack", "a SYN-ACK"),
        Some(packet) if packet.has(Flags::SYN) => ("syn", "a SYN"),
        Some(packet) if packet.has(Flags::FIN) && packet.segment.len == 0 => ("fin", "a FIN"),
        _ => ("data", "data"),
    }
}
