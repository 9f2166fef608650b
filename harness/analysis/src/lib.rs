//! Judging a capture from the field, connection by connection, in bounded memory.

mod direction;
mod page;
mod results;
mod sight;
mod strokes;

use std::collections::{BTreeMap, HashMap};
use std::path::Path;

use rexmit_judge::metrics::{Delivery, ESTIMATORS, Score};
use rexmit_language::input::Problem;
use rexmit_packets::capture::{Capture, Captured, Connection, Content, End, Owner, Source};
use rexmit_packets::timing::Timing;
use rexmit_packets::units::{Bytes, Seq};
use rexmit_packets::wire::{Flags, Segment};

use self::direction::{Direction, Plan};
pub use self::results::Analysis;
use self::results::Sender;

/// So many senders get a plot for their size alone, and so many more for a retransmission.
const LARGEST_PLOTTED: usize = 20;
const MOST_PLOTTED: usize = 200;

pub struct Options<'a> {
    pub timing: Timing,
    pub tick_is_known: bool,
    pub receiver: Option<&'a Path>,
    /// In bytes a second.
    pub bottleneck: Option<f64>,
}

/// A connection's index, and which of its ends sends.
type Key = (usize, usize);

pub fn analyze(path: &Path, options: &Options) -> Result<Analysis, Problem> {
    let capture = Capture::read(Source::open(path)?)?;
    let mut analysis = Analysis::new(&capture, options);
    let all: &[Connection] = &capture.connections;
    let mut deliveries: HashMap<Key, Delivery> = match options.receiver {
        Some(receiver) => deliveries(receiver, all, &mut analysis)?,
        None => HashMap::new(),
    };
    let mut sizes: Vec<u64> = all.iter().flat_map(|one| &one.ends).map(|end| end.payload).collect();
    sizes.sort_unstable_by(|a, b| b.cmp(a));
    let large: u64 = sizes.get(LARGEST_PLOTTED).map_or(0, |size| size + 1);

    let mut scores = vec![Score::default(); ESTIMATORS.len()];
    let (mut live, mut plotted): (BTreeMap<Key, Direction>, usize) = Default::default();
    capture.replay(&mut |Owner { connection: index, side: from }, packet| {
        let connection: &Connection = &all[index];
        let is_last = packet.frame == connection.last_frame;
        let mut see = |side: usize, packet: Captured| {
            let key: Key = (index, side);
            let is_lossy = capture.flaws.dropped > 0;
            let plan = Plan { connection, side, options, to_settle: deliveries.contains_key(&key), is_lossy };
            // An ICMP error may come after the end.
            if matches!(packet.content, Content::Segment(_)) || live.contains_key(&key) {
                live.entry(key).or_insert_with(|| Direction::new(&plan)).see(from, packet);
            }
            let Some(direction) = is_last.then(|| live.remove(&key)).flatten() else { return };
            let mut sender: Sender =
                direction.finish(index + 1, &plan, capture.end, deliveries.remove(&key), &mut scores);
            let notable = sender.verdict.is_departure() || !sender.retransmissions.is_empty();
            if sender.payload < large && (!notable || plotted >= MOST_PLOTTED) {
                sender.strokes = Vec::new();
            }
            plotted += usize::from(!sender.strokes.is_empty());
            analysis.connections.push(sender);
        };
        match [0, 1].map(|side| is_judged(connection, side)) {
            [true, true] => {
                [(0, packet.clone()), (1, packet)].into_iter().for_each(|(side, packet)| see(side, packet))
            }
            [client, _] => see(usize::from(!client), packet),
        }
    })?;
    analysis.conclude(&scores);
    Ok(analysis)
}

/// Whoever sends data or repeats a SYN or a FIN is judged, and at least one end.
fn is_judged(connection: &Connection, side: usize) -> bool {
    let end = &connection.ends[side];
    end.payload > 0 || end.syns > 1 || end.fins > 1 || side == connection.sender()
}

/// What the receiver's capture shows of each sender. Addresses may have been translated on the way,
/// so a sender is known by its first sequence number, and failing that by its addresses.
fn deliveries(
    path: &Path,
    senders: &[Connection],
    analysis: &mut Analysis,
) -> Result<HashMap<Key, Delivery>, Problem> {
    let ends = || senders.iter().enumerate().flat_map(|(index, one)| [0, 1].map(|side| ((index, side), one)));
    let by_isn: HashMap<_, Key> =
        ends().filter_map(|(key, one)| Some(((one.ends[key.1].isn?, key.1), key))).collect();
    let by_both: HashMap<_, Key> = ends()
        .map(|(key, one)| ((one.ends[key.1].address, one.ends[1 - key.1].address, one.ends[key.1].isn), key))
        .collect();
    let by_address: HashMap<_, Key> = by_both
        .iter()
        .filter(|((.., isn), _)| isn.is_none())
        .map(|((from, to, _), key)| ((*from, *to), *key))
        .collect();
    let capture = Capture::read(Source::open(path)?)?;
    let mut found = HashMap::<Key, (Delivery, Seq)>::new();
    capture.replay(&mut |Owner { connection, side: from }, packet| {
        let Content::Segment(segment @ Segment { seq, ack, flags, len, .. }) = &packet.content else {
            return;
        };
        let ends: &[End; 2] = &capture.connections[connection].ends;
        for side in [from, 1 - from] {
            let (own, other) = (&ends[side], &ends[1 - side]);
            let key: Option<&Key> = None
                .or_else(|| by_both.get(&(own.address, other.address, own.isn)))
                .or_else(|| by_isn.get(&(own.isn?, side)))
                .or_else(|| by_address.get(&(own.address, other.address)));
            let Some((key, origin)) = key.and_then(|key| Some((key, senders[key.0].ends[key.1].origin()?)))
            else {
                continue;
            };
            let (delivery, highest) = found.entry(*key).or_default();
            if side == from {
                let start = Seq::from_wire(*seq, origin, *highest);
                *highest = start.max(*highest);
                let size = Bytes(*len as i64 + i64::from(flags.intersects(Flags::SYN | Flags::FIN)));
                delivery.arrived(packet.time, start..start + size, segment);
            } else if flags.contains(Flags::ACK) {
                delivery.answered(Seq::from_wire(*ack, origin, *highest));
            }
        }
    })?;
    analysis.warn_of(&capture);
    if found.is_empty() {
        return Err(Problem::new(format!(
            "{} shares no connection with the sender's capture",
            path.display()
        )));
    }
    Ok(found.into_iter().map(|(key, (delivery, _))| (key, delivery)).collect())
}
