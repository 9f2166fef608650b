//! A long capture of one transfer, written header by header.

use std::fs::File;
use std::io::{BufWriter, Write};
use std::path::Path;

/// Of each flight of 100 segments, one is lost and resent. In every tenth that was needless.
pub const PACKETS_PER_FLIGHT: u32 = 201;

/// Writes a pcap of raw IP with truncated payloads. The sequence numbers wrap in the first flights.
pub fn write_capture(path: &Path, flights: u32) {
    const ISN: u32 = u32::MAX - 150_000;
    let mut file = BufWriter::new(File::create(path).unwrap());
    let words = |words: &[u32]| words.iter().flat_map(|word| word.to_be_bytes()).collect::<Vec<u8>>();
    file.write_all(&words(&[0xa1b2_c3d4, 0x0002_0004, 0, 0, 96, 101])).unwrap();
    let mut packet = |micros: u64, sent: bool, flags: u32, seq: u32, len: u32, options: &[u32]| {
        let size = 40 + 4 * options.len() as u32;
        let (from, to, seq, ack) = if sent {
            (1, 2, ISN.wrapping_add(seq), 1)
        } else {
            (2, 1, u32::from(flags & 2 == 0), ISN.wrapping_add(seq))
        };
        let record = [(micros / 1_000_000) as u32, (micros % 1_000_000) as u32, size, size + len];
        let ip = [0x4500_0000 + size + len, 0x4000, 0x4006_0000, 0xc000_0200 + from, 0xc000_0200 + to];
        let tcp = [(5000 + from) << 16 | (5000 + to), seq, ack, (size - 20) << 26 | flags << 16 | 60_000, 0];
        file.write_all(&words(&[&record[..], &ip, &tcp, options].concat())).unwrap();
    };
    let offers = [0x0204_03e8, 0x0101_0402, 0x0103_0307];
    packet(0, true, 0x02, 0, 0, &offers);
    packet(50_000, false, 0x12, 1, 0, &offers);
    for flight in 0..flights {
        let (start, time) = (1 + flight * 100_000, 51_000 + u64::from(flight) * 120_000);
        let block = |from: u32, to: u32| {
            [0x0101_050a, ISN.wrapping_add(start + from * 1000), ISN.wrapping_add(start + to * 1000)]
        };
        (0..100).for_each(|at| packet(time + u64::from(at), true, 0x10, start + at * 1000, 1000, &[]));
        (1..=90).for_each(|at| {
            packet(time + 50_000 + u64::from(at) * 10, false, 0x10, start + at * 1000, 0, &[])
        });
        for at in 92..=100 {
            packet(time + 50_000 + u64::from(at) * 10, false, 0x10, start + 90_000, 0, &block(91, at));
            if at == 94 {
                packet(time + 50_941, true, 0x10, start + 90_000, 1000, &[]);
            }
        }
        let duplicate = block(90, 91);
        packet(
            time + 101_000,
            false,
            0x10,
            start + 100_000,
            0,
            if flight % 10 == 9 { &duplicate } else { &[] },
        );
    }
}
