use proptest::prelude::*;
use rexmit_fixtures::seeded;

use super::*;

fn option() -> impl Strategy<Value = TcpOption> {
    prop_oneof![
        any::<u16>().prop_map(TcpOption::Mss),
        any::<u8>().prop_map(TcpOption::WindowScale),
        Just(TcpOption::SackOk),
        any::<(u32, u32)>().prop_map(|block| TcpOption::Sack(vec![block])),
        any::<(u32, u32)>().prop_map(|(value, echo)| TcpOption::Timestamps(value, echo)),
        any::<[u8; 3]>().prop_map(|data| TcpOption::Other(RawOption { kind: 254, data: data.to_vec() })),
    ]
}

prop_compose! {
    fn segment()(
        (ipv6, bad_checksum, ttl, seq, ack, window, urgent) in any::<(bool, bool, u8, u32, u32, u16, u16)>(),
        (dscp, ecn, flags, len) in (0..64u8, 0..4u8, 0..512u16, 0..1500usize),
        options in prop::collection::vec(option(), 0..=4),
    ) -> Segment {
        let Flow { stack: source, peer: destination } = Flow::standard(ipv6);
        let flags = Flags::from_bits_truncate(flags);
        Segment { source, destination, id: 0, ttl, dscp, ecn, seq, ack, flags, window, urgent, options, len, bad_checksum }
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn a_segment_survives_the_wire(segment in segment()) {
        prop_assert_eq!(decode(&encode(&segment, &[]).unwrap()), Ok(segment));
    }

    #[test]
    fn the_options_that_are_read_survive(bytes in prop::collection::vec(prop_oneof![0..11u8, any::<u8>()], 0..40)) {
        let parsed = options::parse(&bytes).0;
        prop_assert_eq!(options::parse(&options::build(&parsed)).0, parsed);
    }

    #[test]
    fn a_cut_packet_is_refused(segment in segment(), cut in 1..40usize) {
        let bytes = encode(&segment, &[]).unwrap();
        prop_assert!(decode(&bytes[..bytes.len() - cut]).is_err());
    }

    #[test]
    fn damage_to_the_tcp_header_is_noticed(segment in segment(), at in 0..20usize, bit in 0..8u8) {
        let segment = Segment { bad_checksum: false, ..segment };
        let mut bytes = encode(&segment, &[]).unwrap();
        bytes[at + if segment.source.is_ipv4() { 20 } else { 40 }] ^= 1 << bit;
        prop_assert!(decode(&bytes).map_or(true, |damaged| damaged.bad_checksum));
    }
}

#[test]
fn impossible_option_lengths_are_refused() {
    for bytes in [&[2, 0][..], &[2, 1], &[8, 10, 0, 0], &[3]] {
        assert_eq!(options::parse(bytes), (vec![], Some(0)), "{bytes:?}");
    }
}
