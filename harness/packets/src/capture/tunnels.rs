//! What a tunnel carries.

use pnet::packet::ip::IpNextHeaderProtocol;
use pnet::packet::ip::IpNextHeaderProtocols::{Esp, Etherip, Gre, Ipv4, Ipv6, MplsInIp, Udp};

use super::LeftOut;
use super::links::{ETHERNET, Layer, Step, word};

const UDP_HEADER: usize = 8;

/// The layer inside the payload of an IP packet, and its bytes.
pub(super) fn enter(protocol: IpNextHeaderProtocol, payload: &[u8]) -> Result<(Layer, &[u8]), LeftOut> {
    let other = LeftOut::Protocol(protocol.0);
    let step: Step = match protocol {
        one if one == Ipv4 || one == Ipv6 => Some(Ok((Layer::Ip, 0))),
        one if one == Gre => after_gre(payload).map(Ok),
        one if one == MplsInIp => Some(Ok((Layer::Mpls, 0))),
        one if one == Etherip => Some(Ok((Layer::Link(ETHERNET), 2))),
        // Any port may be some other program's.
        one if one == Udp => Some(after_udp(payload).ok_or(other)),
        one if one == Esp => Some(Err(LeftOut::Encrypted)),
        _ => Some(Err(other)),
    };
    let (layer, start): (Layer, usize) = step.ok_or(LeftOut::Damaged)??;
    Ok((layer, payload.get(start..).ok_or(other)?))
}

/// RFC 2784, 2890 and 2637.
fn after_gre(bytes: &[u8]) -> Option<(Layer, usize)> {
    const NUMBERED: u16 = 0x1000;
    let (flags, kind): (u16, u16) = (word(bytes, 0)?, word(bytes, 2)?);
    let size: usize = 4 + 4 * (flags & 0xb080).count_ones() as usize;
    Some(match kind {
        // The first ERSPAN has no header of its own.
        0x88be if flags & NUMBERED == 0 => (Layer::Link(ETHERNET), size),
        _ => (Layer::EtherType(kind), size),
    })
}

fn after_udp(datagram: &[u8]) -> Option<(Layer, usize)> {
    let bytes: &[u8] = datagram.get(UDP_HEADER..)?;
    let first: u8 = *bytes.first()?;
    let by_port = |port: u16| match port {
        // VXLAN, also on Linux's port, and with a protocol field.
        4789 | 8472 | 4790 if first & 4 == 0 => Some((Layer::Link(ETHERNET), 8)),
        4789 | 8472 | 4790 => Some((next_protocol(*bytes.get(3)?)?, 8)),
        // Geneve.
        6081 if first >> 6 == 0 => Some((Layer::EtherType(word(bytes, 2)?), 8 + 4 * usize::from(first))),
        2152 | 3386 => after_gtp(bytes),
        1701 => after_l2tp(bytes),
        4754 => after_gre(bytes),
        6635 => Some((Layer::Mpls, 0)),
        // AYIYA.
        5072 if *bytes.get(3)? == Ipv6.0 => {
            Some((Layer::Ip, 8 + (1 << (first >> 4)) + 4 * usize::from(bytes[1] >> 4)))
        }
        3544 => after_teredo(bytes),
        _ => None,
    };
    let (layer, start) = by_port(word(datagram, 2)?).or_else(|| by_port(word(datagram, 0)?))?;
    Some((layer, UDP_HEADER + start))
}

/// As VXLAN's generic extension and the network service header number them.
pub(super) fn next_protocol(number: u8) -> Option<Layer> {
    match number {
        1 | 2 => Some(Layer::Ip),
        3 => Some(Layer::Link(ETHERNET)),
        4 => Some(Layer::EtherType(0x894f)),
        5 => Some(Layer::Mpls),
        _ => None,
    }
}

fn after_gtp(bytes: &[u8]) -> Option<(Layer, usize)> {
    const USER_DATA: u8 = 255;
    let [flags, USER_DATA, ..] = *bytes else { return None };
    let mut at: usize = match flags >> 5 {
        0 => return Some((Layer::Ip, 20)),
        1 if flags & 7 == 0 => 8,
        1 => 12,
        _ => return None,
    };
    // Each extension ends on the type of the next.
    while flags & 4 != 0 && *bytes.get(at - 1)? != 0 {
        at += 4 * usize::from(*bytes.get(at).filter(|words| **words > 0)?);
    }
    Some((Layer::Ip, at))
}

/// RFC 2661, 3.1.
fn after_l2tp(bytes: &[u8]) -> Option<(Layer, usize)> {
    let flags: u16 = word(bytes, 0).filter(|flags| flags & 0x800f == 2)?;
    let has = |bit: u16| usize::from(flags & bit != 0);
    let at: usize = 6 + 2 * has(0x4000) + 4 * has(0x0800);
    Some((Layer::Ppp, if has(0x0200) == 1 { at + 2 + usize::from(word(bytes, at)?) } else { at }))
}

/// RFC 4380, 5.1.1.
fn after_teredo(bytes: &[u8]) -> Option<(Layer, usize)> {
    let mut at: usize = match *bytes {
        [0, 1, id, proof, ..] => 13 + usize::from(id) + usize::from(proof),
        _ => 0,
    };
    at += if word(bytes, at)? == 0 { 8 } else { 0 };
    (bytes.get(at)? >> 4 == 6).then_some((Layer::Ip, at))
}
