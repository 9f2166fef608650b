//! Reading capture files, whole and damaged.

use std::time::Duration;

use pcap_file::DataLink;
use pcap_file::pcap::{PcapHeader, PcapPacket, PcapWriter};
use pretty_assertions::assert_eq;
use proptest::prelude::*;
use rexmit_fixtures::{seeded, segment};
use rexmit_packets::capture::*;
use rexmit_packets::wire::{self, Flags, Segment};

/// Each frame is cut to `snap` bytes.
fn pcap(datalink: DataLink, frames: &[Vec<u8>], snap: usize) -> Vec<u8> {
    let mut writer =
        PcapWriter::with_header(Vec::new(), PcapHeader { datalink, ..Default::default() }).unwrap();
    for (frame, second) in frames.iter().zip(1_700_000_000..) {
        let data = frame[..frame.len().min(snap)].to_vec();
        writer
            .write_packet(&PcapPacket::new(Duration::from_secs(second), frame.len() as u32, data).unwrap())
            .unwrap();
    }
    writer.into_inner()
}

fn segments(file: &[u8]) -> Result<(Vec<Captured>, Flaws), Unreadable> {
    let path = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&path, file).unwrap();
    let mut all = Vec::new();
    read(path.path(), &mut |packet| all.push(packet)).map(|flaws| (all, flaws))
}

#[test]
fn every_link_layer_gives_the_segment_even_without_its_payload() {
    for (ipv6, kind) in [(false, [8, 0]), (true, [0x86, 0xdd])] {
        let original = segment(ipv6, "PA", 7, 9000);
        let packet = wire::encode(&original, &[]).unwrap();
        for (link, header, outgoing) in [
            (DataLink::ETHERNET, [&[0; 12][..], &kind].concat(), None),
            (DataLink::ETHERNET, [&[0; 12][..], &[0x88, 0xa8, 0, 1, 0x81, 0, 0, 2], &kind].concat(), None),
            (DataLink::LINUX_SLL, [&[0, 4][..], &[0; 12], &kind].concat(), Some(true)),
            (DataLink::LINUX_SLL2, [&kind[..], &[0; 18]].concat(), Some(false)),
            (DataLink::NULL, vec![30, 0, 0, 0], None),
            (DataLink::RAW, vec![], None),
        ] {
            let (read, _) = segments(&pcap(link, &[[header, packet.clone()].concat()], 96)).unwrap();
            assert_eq!((&read[0].segment, read[0].outgoing), (&original, outgoing), "{link:?}");
        }
    }
}

#[test]
fn an_offloaded_segment_may_lack_its_length_and_checksum() {
    let original = segment(false, "A", 7, 30_000);
    let mut packet = wire::encode(&Segment { bad_checksum: true, ..original.clone() }, &[]).unwrap();
    packet[2..4].fill(0);
    assert_eq!(segments(&pcap(DataLink::RAW, &[packet], 60)).unwrap().0[0].segment, original);
}

#[test]
fn what_cannot_be_read_is_said() {
    let frames = vec![wire::encode(&segment(false, "A", 7, 100), &[]).unwrap(); 3];
    let whole = pcap(DataLink::RAW, &frames, 200);
    let (read, flaws) = segments(&whole[..whole.len() - 5]).unwrap();
    assert!(read.len() == 2 && flaws.cut.unwrap().contains("cut short: it ends after 2 whole packets"));
    for (file, message) in [
        (pcap(DataLink::RAW, &frames, 30), "headers in"),
        (pcap(DataLink::IEEE802_11, &frames, 200), "link type"),
        (pcap(DataLink::RAW, &[], 200), "no TCP packet"),
        (vec![7; 100], "is no pcap or pcapng file"),
    ] {
        let problem = segments(&file).unwrap_err().cause;
        assert!(problem.contains(message), "{problem}");
    }
}

#[test]
fn a_new_syn_on_old_ports_starts_another_connection() {
    let mut connections = Connections::default();
    let mut sort = |segment| {
        connections.sort(&Captured {
            frame: 1,
            time: Duration::ZERO,
            segment,
            bytes: Vec::new(),
            outgoing: None,
        })
    };
    let syn = segment(false, "S", 5, 0);
    let answer = Segment {
        source: syn.destination,
        destination: syn.source,
        flags: Flags::SYN | Flags::ACK,
        ..syn.clone()
    };
    let sorted = [syn.clone(), syn, answer, segment(false, "S", 99, 0)].map(&mut sort);
    assert_eq!(sorted, [(0, 0), (0, 0), (0, 1), (1, 0)]);
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn a_damaged_file_gives_packets_in_order_or_a_problem(changes in prop::collection::vec((0..400usize, any::<u8>()), 1..6)) {
        let frames = [false, true].map(|ipv6| wire::encode(&segment(ipv6, "A", 7, 200), &[]).unwrap());
        let mut file = pcap(DataLink::RAW, &frames, 200);
        changes.into_iter().for_each(|(at, byte)| file[at] = byte);
        if let Ok((read, _)) = segments(&file) {
prop_assert!(!read.is_empty() && read.is_sorted_by_key(|packet| packet.time));
}
    }
}
