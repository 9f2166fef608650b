//! From a capture to the trace of the connection that the user means.

use std::path::Path;
use std::time::Duration;

use rexmit_language::input::Problem;
use rexmit_packets::capture::{Capture, Connection, Distance, Follower, LeftOut, Source};
use rexmit_packets::timing::Timing;
use rexmit_packets::units::show_time;
use rexmit_reports::counted;

use super::replay::Replay;
use super::{Imported, file_name};

/// More would not fit in a case file.
const MOST_PACKETS: u64 = 40_000;
const MOST_LISTED: usize = 30;

/// Which part of a capture to import.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Choice {
    /// Counted from 1.
    pub connection: Option<usize>,
    /// 0 for the client and 1 for the server.
    pub sender: Option<usize>,
}

pub(super) fn convert(source: Source, choice: Choice) -> Result<Imported, Problem> {
    let capture = Capture::read(source)?;
    if let Some(cut) = &capture.flaws.cut {
        return Err(Problem::new(cut).help("`editcap IN OUT` writes a file with the packets that are whole"));
    }
    let name: &str = capture.name();
    let index: usize = choose(name, &capture.connections, choice.connection)?;
    let connection: &Connection = &capture.connections[index];
    let sender: usize = choice.sender.unwrap_or(connection.sender());
    let refuse = |cause: &str| Problem::new(format!("connection {} in {name} {cause}", index + 1));
    if !connection.has_both_directions() && connection.ends[sender].isn.is_some() {
        return Err(refuse("has only one direction").help("capture where the ACKs pass too"));
    }
    if !connection.has_handshake() || connection.ends[sender].isn.is_none() {
        return Err(refuse("lacks its handshake, so its options and first sequence numbers are not known")
            .help(if capture.flaws.left_out.contains_key(&LeftOut::Damaged) {
                "some headers are cut short; capture at least 128 bytes of each packet"
            } else {
                "start the capture before the connection opens"
            }));
    }
    if connection.ends.iter().map(|end| end.packets).sum::<u64>() > MOST_PACKETS {
        return Err(refuse(&format!("has over {MOST_PACKETS} packets, more than a case can hold"))
            .help("`editcap -r IN OUT 1-N` keeps the first N"));
    }

    let mut follower = Follower::new(connection, sender, Timing::UNKNOWN, Duration::ZERO);
    capture.replay(&mut |owner, mut packet| {
        if owner.connection == index {
            (packet.time, packet.bytes) = (packet.time.saturating_sub(connection.start), Default::default());
            follower.see(owner.side, packet);
        }
    })?;
    if follower.trace.stack_syn().is_some_and(|syn| syn.len > 0) {
        return Err(refuse("has data on that end's SYN, which a case cannot ask a stack for"));
    }
    let mut replay = Replay::new(&follower.trace);
    replay.play(sender == 1);
    let mut notes = vec![format!(
        "the stack plays the {}, {}",
        ["client", "server"][sender],
        connection.ends[sender].address
    )];
    notes.extend(capture.flaws.warnings());
    if let Distance::Far(lag) = connection.distance(sender, Timing::UNKNOWN.reaction) {
        notes.push(format!(
            "that end is {} away from the capture, so it saw other packets at other times",
            show_time(lag)
        ));
    }
    notes.append(&mut replay.notes);
    Ok(Imported { case: replay.case(&file_name(Path::new(name))), notes })
}

fn choose(name: &str, all: &[Connection], wanted: Option<usize>) -> Result<usize, Problem> {
    match wanted.or((all.len() == 1).then_some(1)) {
        Some(number) if (1..=all.len()).contains(&number) => return Ok(number - 1),
        _ => {}
    }
    let mut largest: Vec<(usize, &Connection)> = (1..).zip(all).collect();
    largest.sort_by_key(|(_, one)| std::cmp::Reverse(one.ends[0].payload + one.ends[1].payload));
    largest.truncate(MOST_LISTED);
    largest.sort_by_key(|(number, _)| *number);
    let rows = largest.iter().map(|(number, one)| {
        let [client, server] = &one.ends;
        let lacks = if one.has_handshake() { "" } else { ", no handshake" };
        format!(
            "\n{number:5}  {} to {}: {} bytes there, {} back{lacks}",
            client.address, server.address, client.payload, server.payload
        )
    });
    let listed = if all.len() > MOST_LISTED { ", of which the largest are" } else { "" };
    let message =
        format!("{name} holds {}{listed}:{}", counted(all.len(), "connection"), rows.collect::<String>());
    Err(Problem::new(message).help("choose one with --connection N"))
}
