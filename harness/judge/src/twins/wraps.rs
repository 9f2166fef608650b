//! First numbers that put a wrap in the middle of a trace's recoveries.

use rexmit_packets::trace::{Packet, Side, Trace};
use rexmit_packets::units::{Bytes, Seq};

use super::{Change, ORIGIN};

/// Numbers that are compared as signed ones break here, and unsigned ones at 0.
const HALF: u32 = 1 << 31;

pub(super) fn plan(trace: &Trace) -> Vec<Vec<Change>> {
    let own = || trace.packets.iter().filter(|packet| packet.cause.is_some());
    let shows_loss = |packet: &&Packet| {
        packet.snd_una > Seq(0) && (packet.duplicate || packet.news.by_sack || packet.is_retransmission())
    };
    let fullest: Option<&Packet> = own().max_by_key(|packet| packet.snd_max - packet.snd_una);
    let losses = || trace.packets.iter().filter(shows_loss);
    let Some((first, last)) = losses().next().or(fullest).zip(losses().next_back().or(fullest)) else {
        return Vec::new();
    };
    let Bytes(mss) = trace.mss(Bytes(536));
    let within = |packet: &Packet, offset: &dyn Fn(i64) -> i64| {
        let Bytes(flight) = packet.snd_max - packet.snd_una;
        (packet.snd_una + Bytes(offset(flight).clamp(1, flight.max(1)))).0 as u32
    };
    // In the lost segment, between the SACK blocks above it, and just above it.
    let isns: [u32; 3] = [
        0_u32.wrapping_sub(within(first, &|flight| flight.min(mss) / 2)),
        0_u32.wrapping_sub(within(last, &|flight| flight / 2 + mss / 3)),
        HALF.wrapping_sub(within(first, &|_| 3 * mss / 2)),
    ];
    // Before the first retransmission, and between it and the next packet.
    let resent: &Packet =
        own().find(|packet| packet.is_retransmission() && packet.snd_una > Seq(0)).unwrap_or(first);
    let wraps: [(bool, u32); 3] = [(false, 0), (true, 0), (false, HALF)];
    let mut twins: Vec<Vec<Change>> = isns
        .into_iter()
        .zip(wraps)
        .map(|(isn, (after, at))| {
            let clock = unused_tsval(trace, resent, after)
                .map(|raw| Change::FirstTsval(ORIGIN.wrapping_add(at).wrapping_sub(raw)));
            [Change::Isn(isn)].into_iter().chain(clock).collect()
        })
        .collect();
    twins[0].push(Change::PeerIsn(0_u32.wrapping_sub(1 + (trace.peer_nxt.0 / 2) as u32)));
    let peers_wrap = Change::PeerFirstTsval(
        0_u32.wrapping_sub(first.time.as_millis() as u32 - u32::from(first.time.as_millis() > 0)),
    );
    twins[0].extend(trace.uses_timestamps().then_some(peers_wrap));
    twins
}

/// A value just before or after that of `packet`, as on the wire. No segment has it, since an echo of 0 means none.
fn unused_tsval(trace: &Trace, packet: &Packet, after: bool) -> Option<u32> {
    let own = || trace.packets.iter().filter(|one| one.from == Side::Stack).filter_map(|one| one.timestamps);
    let is_unused = |value: &i64| own().all(|(used, _)| used != *value);
    let (value, _) =
        trace.packets.iter().rfind(|one| one.from == Side::Stack && one.time <= packet.time)?.timestamps?;
    let found: i64 = (1..=100).map(|step| if after { value + step } else { value - step }).find(is_unused)?;
    (trace.uses_timestamps() && found > 1).then(|| trace.stack_time_to_wire(found))
}
