//! Reading capture files: their formats, their framings, and their flaws.

use std::io::Write;
use std::time::Duration;

use pretty_assertions::assert_eq;
use proptest::prelude::*;
use rexmit_fixtures::{seeded, segment};
use rexmit_packets::capture::*;
use rexmit_packets::wire::{self, Flags, Segment, TcpOption};

const ETHERNET: u32 = 1;
const RAW: u32 = 101;

fn words(words: &[u32]) -> Vec<u8> {
    words.iter().flat_map(|word| word.to_be_bytes()).collect()
}

/// Each frame has its time in microseconds, and is cut to `snap` bytes.
fn timed(link: u32, frames: &[(u32, Vec<u8>)], snap: usize) -> Vec<u8> {
    let mut file = words(&[0xa1b2_c3d4, 0x0002_0004, 0, 0, 65_535, link]);
    for (micros, frame) in frames {
        let kept = &frame[..frame.len().min(snap)];
        file.extend(words(&[
            1_700_000_000 + micros / 1_000_000,
            micros % 1_000_000,
            kept.len() as u32,
            frame.len() as u32,
        ]));
        file.extend(kept);
    }
    file
}

fn pcap(link: u32, frames: &[Vec<u8>], snap: usize) -> Vec<u8> {
    timed(link, &Vec::from_iter((0..).step_by(2_000_000).zip(frames.iter().cloned())), snap)
}

fn read(file: &[u8]) -> Result<(Vec<(Duration, Segment)>, Capture), Unreadable> {
    let path = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&path, file).unwrap();
    let (capture, mut all) = (Capture::read(Source::open(path.path())?)?, Vec::new());
    capture.replay(&mut |_, packet| {
        if let Content::Segment(segment) = packet.content {
            all.push((packet.time, segment));
        }
    })?;
    Ok((all, capture))
}

fn packet(segment: &Segment) -> Vec<u8> {
    wire::encode(segment, &[]).unwrap()
}

fn ip(protocol: u8, fragment: u16, payload: &[u8]) -> Vec<u8> {
    let head = [
        0x4500_0014 + payload.len() as u32,
        0x0007_0000 + u32::from(fragment),
        0x4000_0000 + (u32::from(protocol) << 16),
    ];
    [&words(&head), &words(&[0xc000_0201, 0xc000_0202]), payload].concat()
}

fn udp(port: u16, payload: &[u8]) -> Vec<u8> {
    ip(17, 0, &[&words(&[0x9000_0000 + u32::from(port), (8 + payload.len() as u32) << 16]), payload].concat())
}

#[test]
fn every_framing_gives_the_segment_even_without_its_payload() {
    for (ipv6, kind, ppp) in [(false, [8, 0], 0x21), (true, [0x86, 0xdd], 0x57)] {
        let original = segment(ipv6, "PA", 7, 9000);
        let inner = packet(&original);
        let with = |head: &[&[u8]]| [&head.concat(), &inner[..]].concat();
        let (macs, label) = ([2; 12], [0, 1, 0x01, 64]);
        let frame = with(&[&macs, &kind]);
        for (name, link, bytes) in [
            ("Ethernet", ETHERNET, frame.clone()),
            ("with FCS bits", 0x2400_0000 | ETHERNET, [&frame[..], &[9; 4]].concat()),
            ("two VLANs", ETHERNET, with(&[&macs, &[0x88, 0xa8, 0, 1, 0x81, 0, 0, 2], &kind])),
            ("SNAP", ETHERNET, with(&[&macs, &[0, 99, 0xaa, 0xaa, 3, 0, 0, 0], &kind])),
            ("PPPoE", ETHERNET, with(&[&macs, &[0x88, 0x64, 0x11, 0, 0, 1, 0, 0, 0, ppp]])),
            ("MPLS", ETHERNET, with(&[&macs, &[0x88, 0x47, 0, 1, 0, 64], &label])),
            ("a pseudowire", ETHERNET, [&macs[..], &[0x88, 0x47], &label, &[0; 4], &frame].concat()),
            ("PPP", 9, with(&[&[0xff, 3, 0, ppp]])),
            ("compressed PPP", 9, with(&[&[ppp]])),
            ("HDLC", 104, with(&[&[0x0f, 0], &kind])),
            ("cooked", 113, with(&[&[0; 14], &kind])),
            ("cooked again", 276, with(&[&kind, &[0; 18]])),
            ("loopback", 0, with(&[&[30, 0, 0, 0]])),
            ("NFLOG", 239, with(&[&[2, 0, 0, 0, 5, 0, 10, 0, 0, 0, 0, 0, 0xff, 0xff, 9, 0]])),
            (
                "radiotap",
                127,
                with(&[&[0, 0, 8, 0, 0, 0, 0, 0, 0x88, 1], &[0; 24], &[0xaa, 0xaa, 3, 0, 0, 0], &kind]),
            ),
            ("raw", RAW, inner.clone()),
            ("IP in IP", RAW, ip(if ipv6 { 41 } else { 4 }, 0, &inner)),
            ("GRE with a key", RAW, ip(47, 0, &with(&[&[0x20, 0], &kind, &[1; 4]]))),
            ("ERSPAN", RAW, ip(47, 0, &[&[0x10, 0, 0x88, 0xbe][..], &[1; 12], &frame].concat())),
            ("VXLAN", RAW, udp(4789, &[&[8, 0, 0, 0, 0, 0, 1, 0], &frame[..]].concat())),
            ("Geneve", RAW, udp(6081, &[&[1, 0, 0x65, 0x58][..], &[0; 8], &frame].concat())),
            ("GTP", RAW, udp(2152, &with(&[&[0x34, 255], &[0; 9], &[0x85, 1, 0, 0, 0]]))),
            ("L2TP", RAW, udp(1701, &with(&[&[0, 2, 0, 1, 0, 1, 0xff, 3, 0, ppp]]))),
        ] {
            let (read, _) =
                read(&pcap(link, &[bytes], 160)).unwrap_or_else(|error| panic!("{name}: {error:?}"));
            assert_eq!(read[0].1, original, "{name}");
        }
    }
}

#[test]
fn fragments_are_joined_or_counted() {
    let tcp = packet(&segment(false, "A", 7, 2000)).split_off(20);
    let pieces = [ip(6, 125, &tcp[1000..]), ip(6, 0x2000, &tcp[..1000]), ip(6, 0x2000, &tcp[..800])];
    let (read, capture) = read(&pcap(RAW, &pieces, 100)).unwrap();
    assert_eq!((read.len(), read[0].1.len), (1, 2000));
    assert_eq!(capture.flaws.warnings(), ["left out 1 frame with fragments of incomplete packets"]);
}

#[test]
fn an_offloaded_segment_may_lack_its_length_and_checksum() {
    let original = segment(false, "A", 7, 30_000);
    let mut packet = packet(&Segment { bad_checksum: true, ..original.clone() });
    packet[2..4].fill(0);
    assert_eq!(read(&pcap(RAW, &[packet], 60)).unwrap().0[0].1, original);
}

#[test]
fn options_may_be_cut() {
    let (read, capture) = read(&pcap(RAW, &[packet(&segment(false, "S", 7, 0))], 45)).unwrap();
    assert_eq!(
        (&read[0].1.options[..], capture.connections[0].ends[0].syn_is_cut),
        (&[TcpOption::Mss(1460)][..], true)
    );
}

#[test]
fn a_compressed_file_may_have_several_frames() {
    let plain = pcap(RAW, &[1, 101, 201].map(|seq| packet(&segment(false, "A", seq, 100))), 200);
    type Packer = fn(&[u8]) -> Vec<u8>;
    let packers: [Packer; 3] = [
        |bytes| {
            let mut packer = flate2::write::GzEncoder::new(Vec::new(), Default::default());
            packer.write_all(bytes).and_then(|()| packer.finish()).unwrap()
        },
        |bytes| {
            let frame = ruzstd::encoding::compress_to_vec(bytes, ruzstd::encoding::CompressionLevel::Fastest);
            [&[0x50, 0x2a, 0x4d, 0x18, 1, 0, 0, 0, 7], &frame[..]].concat()
        },
        |bytes| {
            let mut packer = lz4_flex::frame::FrameEncoder::new(Vec::new());
            packer.write_all(bytes).unwrap();
            packer.finish().unwrap()
        },
    ];
    for pack in packers {
        let file = [pack(&plain[..250]), pack(&plain[250..])].concat();
        assert_eq!(read(&file).unwrap().0, read(&plain).unwrap().0);
        assert!(read(&file[..file.len() - 25]).unwrap().1.flaws.cut.is_some());
    }
}

#[test]
fn any_pcapng_is_read() {
    let block = |kind: u32, body: &[&[u8]]| {
        let length = words(&[12 + body.concat().len() as u32]);
        [words(&[kind]), length.clone(), body.concat(), length].concat()
    };
    let [first, second, third] = [1, 5, 9].map(|seq| packet(&segment(false, "A", seq, 4)));
    let file = [
        block(
            0x0a0d_0d0a,
            &[&words(&[0x1a2b_3c4d, 0x0001_0000, u32::MAX, u32::MAX, 0x0001_0002]), b"\xe9\xff\0\0"],
        ),
        // In 1024ths of a second, and then in milliseconds with an offset of 2 s.
        block(1, &[&words(&[RAW << 16, 0, 0x0009_0001, 0x8a00_0000])]),
        block(1, &[&words(&[RAW << 16, 0, 0x0009_0001, 0x0300_0000, 0x000e_0008, 0, 2])]),
        block(0x0bad_0bad, &[&[1; 8]]),
        block(6, &[&words(&[0, 0, 512, 44, 44]), &first]),
        block(2, &[&words(&[0x0001_0007, 0, 250, 44, 44]), &second]),
        block(3, &[&words(&[44]), &third]),
        block(5, &[&words(&[0, 0, 0, 0x0005_0008, 0, 3])]),
    ];
    let (read, capture) = read(&file.concat()).unwrap();
    assert_eq!(
        Vec::from_iter(read.iter().map(|(time, one)| (time.as_millis(), one.seq))),
        [(0, 1), (1750, 5), (1750, 9)]
    );
    assert_eq!((capture.flaws.dropped, capture.connections[0].resolution), (3, None));
}

#[test]
fn what_cannot_be_read_is_said() {
    let frames = vec![packet(&segment(false, "A", 7, 100)); 3];
    let whole = pcap(RAW, &frames, 200);
    let (segments, capture) = read(&whole[..whole.len() - 5]).unwrap();
    assert!(
        segments.len() == 2
            && capture.flaws.cut.unwrap().contains("cut short: it ends after 2 whole packets")
    );
    for (file, message) in [
        (pcap(RAW, &frames, 30), "only 3 frames with headers that are damaged"),
        (pcap(147, &frames, 200), "link type 147"),
        (pcap(RAW, &[udp(53, &[]), ip(50, 0, &[])], 200), "1 frame with encrypted content, 1 frame with UDP"),
        (vec![7; 100], "is no pcap or pcapng file"),
    ] {
        let problem = read(&file).unwrap_err().cause;
        assert!(problem.contains(message), "{problem}");
    }
}

fn answer(to: &Segment, flags: Flags) -> Segment {
    Segment { source: to.destination, destination: to.source, flags, ..to.clone() }
}

#[test]
fn a_new_syn_on_old_ports_starts_another_connection() {
    let syn = segment(false, "S", 5, 0);
    let frames =
        [&syn, &syn, &answer(&syn, Flags::SYN | Flags::ACK), &segment(false, "S", 99, 0)].map(packet);
    let connections = read(&pcap(RAW, &frames, 200)).unwrap().1.connections;
    assert_eq!(
        Vec::from_iter(connections.iter().map(|one| one.ends.each_ref().map(|end| end.packets))),
        [[2, 1], [1, 0]]
    );
}

#[test]
fn copies_go_and_duplicate_acks_stay() {
    let data = segment(true, "A", 1, 100);
    let ack = Segment { len: 0, ..answer(&data, Flags::ACK) };
    let sent = [&data, &ack, &ack, &ack, &data];
    for (copies, ttl_step, gap) in [(1, 0, 0), (2, 0, 3), (3, 0, 3), (2, 1, 90)] {
        let frames = sent.iter().zip(0..).flat_map(|(one, at)| {
            (0..copies).map(move |copy: u8| {
                (
                    at * 100 + u32::from(copy) * gap,
                    packet(&Segment { ttl: 64 - copy * ttl_step, ..(*one).clone() }),
                )
            })
        });
        let (read, capture) = read(&timed(RAW, &Vec::from_iter(frames), 200)).unwrap();
        assert_eq!(
            (read.len(), capture.flaws.seen_twice),
            (5, 5 * u64::from(copies - 1)),
            "{copies} {ttl_step}"
        );
    }
}

#[test]
fn frames_are_sorted_by_time_unless_the_clock_was_set_back() {
    let sorted = |frames: [(u32, u32); 3]| {
        let stamped = |seq: u32| Segment {
            options: vec![TcpOption::Timestamps(seq, 0)],
            ..segment(false, "A", seq, 1)
        };
        let (read, capture) =
            read(&timed(RAW, &frames.map(|(millis, seq)| (millis * 1000, packet(&stamped(seq)))), 200))
                .unwrap();
        (
            Vec::from_iter(read.iter().map(|(time, one)| (time.as_millis(), one.seq))),
            capture.connections[0].resolution.is_some(),
        )
    };
    assert_eq!(sorted([(500, 2), (900, 3), (100, 1)]), (vec![(0, 1), (400, 2), (800, 3)], true));
    assert_eq!(sorted([(100, 1), (900, 2), (500, 3)]), (vec![(0, 1), (800, 2), (800, 3)], false));
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn a_damaged_file_gives_packets_in_order_or_a_problem(changes in prop::collection::vec((0..400usize, any::<u8>()), 1..6)) {
        let frames = [false, true].map(|ipv6| udp(2152, &[&[0x30, 255, 0, 0, 0, 0, 0, 0], &packet(&segment(ipv6, "A", 7, 200))[..]].concat()));
        let mut file = pcap(RAW, &frames, 200);
        changes.into_iter().for_each(|(at, byte)| file[at] = byte);
        if let Ok((read, _)) = read(&file) {
            prop_assert!(!read.is_empty() && read.is_sorted_by_key(|(time, _)| *time));
        }
    }
}
