//! From a link layer's frame to the IP packet in it.

use super::LeftOut;

/// Linux's packet type for what the host itself sent.
const OUTGOING: u8 = 4;
pub(super) const ETHERNET: u16 = 1;
const VLAN_TAGS: [u16; 4] = [0x8100, 0x88a8, 0x9100, 0x9200];

/// What the next bytes are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Layer {
    /// By its number in tcpdump's list of link types.
    Link(u16),
    EtherType(u16),
    /// An EtherType, and then what it names.
    Typed,
    Llc,
    Ppp,
    Mpls,
    Ip,
}

/// The next layer, and where it starts. `None` if the bytes end before that is known.
pub(super) type Step = Option<Result<(Layer, usize), LeftOut>>;

pub(super) fn word(bytes: &[u8], at: usize) -> Option<u16> {
    bytes.get(at..)?.first_chunk().copied().map(u16::from_be_bytes)
}

/// For a length in either byte order: the capturing host wrote it in its own.
fn host_word(bytes: &[u8], at: usize) -> Option<usize> {
    word(bytes, at).map(|word| usize::from(if word.swap_bytes() < word { word.swap_bytes() } else { word }))
}

/// Whether the capturing host sent the frame, and the bytes that say where on that host it passed.
pub(super) fn passage(link: u16, frame: &[u8]) -> (Option<bool>, &[u8]) {
    let (direction_at, place): (Option<usize>, _) = match link {
        ETHERNET if word(frame, 12).is_some_and(|kind| VLAN_TAGS.contains(&kind)) => (None, 0..16),
        ETHERNET => (None, 0..12),
        113 => (Some(1), 0..12),
        276 => (Some(10), 4..18),
        _ => (None, 0..0),
    };
    (
        direction_at.and_then(|at| frame.get(at)).map(|kind| *kind == OUTGOING),
        frame.get(place).unwrap_or_default(),
    )
}

pub(super) fn to_ip(mut layer: Layer, mut bytes: &[u8]) -> Result<&[u8], LeftOut> {
    loop {
        let step: Step = match layer {
            Layer::Ip => return Ok(bytes),
            Layer::Link(link) => after_link(link, bytes),
            Layer::EtherType(kind) => after_ether_type(kind, bytes),
            Layer::Typed => word(bytes, 0).map(|kind| Ok((Layer::EtherType(kind), 2))),
            Layer::Llc => after_llc(bytes),
            Layer::Ppp => after_ppp(bytes),
            Layer::Mpls => after_mpls(bytes),
        };
        let (next, start): (Layer, usize) = step.ok_or(LeftOut::Damaged)??;
        (layer, bytes) = (next, bytes.get(start..).ok_or(LeftOut::Damaged)?);
    }
}

fn after_link(link: u16, frame: &[u8]) -> Step {
    let little = |at: usize| word(frame, at).map(|word| usize::from(word.swap_bytes()));
    Some(Ok(match link {
        ETHERNET => (Layer::Typed, 12),
        // Raw IP, also under its old numbers.
        12 | 14 | 101 | 228 | 229 => (Layer::Ip, 0),
        // BSD's loopbacks. The address family's number differs between systems, and the IP header tells as well.
        0 | 108 => (Layer::Ip, 4),
        // SLIP, OpenBSD's enc and pflog, and Solaris' ipnet.
        8 => (Layer::Ip, 16),
        109 => (Layer::Ip, 12),
        117 => (Layer::Ip, usize::from(*frame.first()?).next_multiple_of(4)),
        226 => (Layer::Ip, 24),
        // Linux cooked.
        113 => (Layer::Typed, 14),
        276 => (Layer::EtherType(word(frame, 0)?), 20),
        239 => return after_nflog(frame),
        // Cisco's HDLC, which may also stand in for PPP's.
        9 | 50 | 104 if frame.first()? & 0x7f == 0x0f => (Layer::Typed, 2),
        9 | 50 => (Layer::Ppp, 0),
        104 => (Layer::Typed, 2),
        204 => (Layer::Ppp, 1),
        51 => (Layer::Ppp, 6),
        219 => (Layer::Mpls, 0),
        // Token ring with its route, FDDI, and ATM.
        6 => (Layer::Llc, 14 + if *frame.get(8)? >= 0x80 { usize::from(frame.get(14)? & 0x1f) } else { 0 }),
        10 => (Layer::Llc, 13),
        100 | 106 => (Layer::Llc, 0),
        105 => return after_wifi(frame),
        // Prism, radiotap, AVS and PPI.
        119 => (Layer::Link(105), 144),
        127 => (Layer::Link(105), little(2)?.max(8)),
        163 => (Layer::Link(105), usize::from(word(frame, 6)?).max(8)),
        192 => (Layer::Link(little(4)? as u16), little(2)?.max(8)),
        // Apple's pktap, and netANALYZER.
        149 | 258 => (Layer::Link(little(8)? as u16), little(0)?.max(12)),
        240 => (Layer::Link(ETHERNET), 4),
        // Juniper's, with or without extensions, and InfiniBand.
        178 if frame.get(3)? & 0x82 == 0x80 => (Layer::Link(ETHERNET), 6 + usize::from(word(frame, 4)?)),
        178 if frame.get(3)? & 0x82 == 0 => (Layer::Link(ETHERNET), 4),
        242 => (Layer::EtherType(word(frame, 40)?), 44),
        _ => return Some(Err(LeftOut::Link(link))),
    }))
}

fn after_nflog(frame: &[u8]) -> Step {
    const PAYLOAD: usize = 9;
    let is_big_endian = *frame.get(6)? == 0;
    let mut at: usize = 4;
    while host_word(frame, at + 2)? != PAYLOAD {
        let length: u16 = word(frame, at)?;
        at +=
            usize::from(if is_big_endian { length } else { length.swap_bytes() }).max(4).next_multiple_of(4);
    }
    Some(Ok((Layer::Ip, at + 4)))
}

fn after_wifi(frame: &[u8]) -> Step {
    let [kind, flags] = *frame.first_chunk()?;
    if kind & 0x4c != 0x08 {
        return Some(Err(LeftOut::Named("802.11 control and management")));
    }
    let has_qos = kind & 0x80 != 0;
    let size: usize =
        24 + 6 * usize::from(flags & 3 == 3) + usize::from(has_qos) * (2 + 4 * usize::from(flags >> 7));
    // A driver may pad the header, put an aggregate's own header next, or leave the cipher's after decrypting.
    let start = [0, 2, 14, 8].map(|more| size + more).into_iter().find(|at| word(frame, *at) == Some(0xaaaa));
    Some(start.map(|at| (Layer::Llc, at)).ok_or(if flags & 0x40 == 0 {
        LeftOut::Named("LLC")
    } else {
        LeftOut::Encrypted
    }))
}

fn after_ether_type(kind: u16, bytes: &[u8]) -> Step {
    Some(Ok(match kind {
        0x0800 | 0x86dd => (Layer::Ip, 0),
        _ if VLAN_TAGS.contains(&kind) => (Layer::Typed, 2),
        // The tags of port extenders and of Cisco.
        0x8926 => (Layer::Typed, 4),
        0x893f | 0x8909 => (Layer::Typed, 6),
        0..=1500 | 0x8870 => (Layer::Llc, 0),
        0x8864 => (Layer::Ppp, 6),
        0x880b => (Layer::Ppp, 0),
        0x8847 | 0x8848 => (Layer::Mpls, 0),
        // Bridged Ethernet, FabricPath, backbone bridges, and ERSPAN II and III.
        0x6558 => (Layer::Link(ETHERNET), 0),
        0x8903 => (Layer::Link(ETHERNET), 2),
        0x88e7 => (Layer::Link(ETHERNET), 4),
        0x88be => (Layer::Link(ETHERNET), 8),
        0x22eb => (Layer::Link(ETHERNET), 12 + 8 * usize::from(bytes.get(11)? & 1)),
        // The network service header.
        0x894f => {
            (super::tunnels::next_protocol(*bytes.get(3)?)?, 4 * usize::from(bytes.get(1)? & 0x3f).max(2))
        }
        // What GRE carries for WCCP, and for Aruba's access points.
        0x883e => (Layer::Ip, if bytes.first()? >> 4 == 4 { 0 } else { 4 }),
        0x8200..=0x8370 if kind.is_multiple_of(16) => (Layer::Link(105), 0),
        0x88e5 => return Some(Err(LeftOut::Encrypted)),
        _ => return Some(Err(LeftOut::EtherType(kind))),
    }))
}

fn after_llc(bytes: &[u8]) -> Step {
    Some(match bytes {
        // SNAP, with an EtherType or with a bridged frame.
        [0xaa, 0xaa, 3, 0, 0, 0 | 0xf8, ..] => Ok((Layer::Typed, 6)),
        [0xaa, 0xaa, 3, 0, 0x80, 0xc2, 0, 1 | 7, ..] => Ok((Layer::Link(ETHERNET), 10)),
        [6, 6, 3, ..] => Ok((Layer::Ip, 3)),
        _ => Err(LeftOut::Named("LLC")),
    })
}

fn after_ppp(bytes: &[u8]) -> Step {
    // The address and control bytes may be left out, and so may the protocol's leading zero.
    let mut at: usize = if word(bytes, 0)? == 0xff03 { 2 } else { 0 };
    let is_short = bytes.get(at)? & 1 == 1;
    let protocol: u16 = if is_short { bytes[at].into() } else { word(bytes, at)? };
    at += 2 - usize::from(is_short);
    Some(match protocol {
        0x21 | 0x57 => Ok((Layer::Ip, at)),
        0x281 | 0x283 => Ok((Layer::Mpls, at)),
        0x2d | 0x2f | 0x3d | 0xfd => Err(LeftOut::Named("compressed or multilink PPP")),
        _ => Err(LeftOut::Named("PPP control")),
    })
}

fn after_mpls(bytes: &[u8]) -> Step {
    let end: usize = 4 + 4 * bytes.as_chunks::<4>().0.iter().position(|label| label[2] & 1 == 1)?;
    // No label says what follows. A pseudowire may start with a control word.
    Some(Ok(match bytes.get(end)? >> 4 {
        4 | 6 => (Layer::Ip, end),
        0 if !matches!(word(bytes, end + 12)?, 0x0800 | 0x86dd | 0x8100) => (Layer::Link(ETHERNET), end + 4),
        _ => (Layer::Link(ETHERNET), end),
    }))
}
