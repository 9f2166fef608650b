//! What of a file could not be used, or had to be put right.

use std::collections::BTreeMap;
use std::{fmt, io};

use pnet::packet::ip::{IpNextHeaderProtocol, IpNextHeaderProtocols};

#[derive(Clone, Debug, Default)]
pub struct Flaws {
    /// Why the reading stopped before the file's end.
    pub cut: Option<String>,
    pub left_out: BTreeMap<LeftOut, u64>,
    pub seen_twice: u64,
    pub out_of_order: u64,
    /// What the capturing host says that it lost.
    pub dropped: u64,
}

/// Why a frame gave no segment.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum LeftOut {
    Damaged,
    Fragment,
    Link(u16),
    Encrypted,
    EtherType(u16),
    Protocol(u8),
    Named(&'static str),
}

impl LeftOut {
    /// Whether a segment may be in it all the same.
    pub fn may_be_tcp(self) -> bool {
        matches!(self, Self::Damaged | Self::Fragment | Self::Link(_) | Self::Encrypted)
    }
}

impl fmt::Display for LeftOut {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Damaged => f.write_str("headers that are damaged or cut short"),
            Self::Fragment => f.write_str("fragments of incomplete packets"),
            Self::Link(number) => write!(f, "the unknown link type {number}"),
            Self::Encrypted => f.write_str("encrypted content"),
            Self::EtherType(0x0806) => f.write_str("ARP"),
            Self::EtherType(0x8809) => f.write_str("LACP"),
            Self::EtherType(0x888e) => f.write_str("EAPOL"),
            Self::EtherType(0x88cc) => f.write_str("LLDP"),
            Self::EtherType(number) => write!(f, "EtherType {number:#06x}"),
            Self::Protocol(number) => match IpNextHeaderProtocol(number) {
                IpNextHeaderProtocols::Icmp | IpNextHeaderProtocols::Icmpv6 => f.write_str("ICMP"),
                known if known.to_string() != "unknown" => f.write_str(&known.to_string().to_uppercase()),
                _ => write!(f, "IP protocol {number}"),
            },
            Self::Named(name) => f.write_str(name),
        }
    }
}

impl Flaws {
    /// Such as `3 frames with ARP, 1 frame with UDP`.
    pub fn list(&self, which: impl Fn(LeftOut) -> bool) -> Option<String> {
        let chosen = self.left_out.iter().filter(|(why, _)| which(**why));
        let items: Vec<String> =
            chosen.map(|(why, count)| format!("{} with {why}", counted(*count, "frame"))).collect();
        (!items.is_empty()).then(|| items.join(", "))
    }

    /// All that may make a result differ from what a quick look at the file shows.
    pub fn warnings(&self) -> Vec<String> {
        let of = |count: u64, noun: &str| (count > 0).then(|| counted(count, noun));
        [
            self.list(LeftOut::may_be_tcp).map(|list| format!("left out {list}")),
            of(self.seen_twice, "packet").map(|some| format!("left out the copies of {some} seen twice")),
            of(self.out_of_order, "packet")
                .map(|some| format!("put {some} written out of order in its place by time")),
            of(self.dropped, "packet")
                .map(|some| format!("the capturing host reports that it dropped {some}")),
        ]
        .into_iter()
        .flatten()
        .collect()
    }

    /// Why the file gave no segment at all.
    pub(super) fn refusal(&self, name: &str) -> Unreadable {
        let all: String = self.list(|_| true).map(|list| format!(", only {list}")).unwrap_or_default();
        let remedy: Option<&str> = match self.left_out.keys().next() {
            Some(LeftOut::Damaged) => Some("capture at least 128 bytes of each packet"),
            Some(LeftOut::Link(_)) => Some("docs/analyze.md lists the link types that can be read"),
            _ => None,
        };
        let cause: String = self.cut.clone().unwrap_or_else(|| format!("{name} holds no TCP packet{all}"));
        Unreadable { cause, remedy }
    }
}

pub(super) fn counted(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

#[derive(Debug)]
pub struct Unreadable {
    pub cause: String,
    pub remedy: Option<&'static str>,
}

impl Unreadable {
    pub(super) fn io(name: &str, cause: &io::Error) -> Self {
        Self { cause: format!("cannot read {name}: {cause}"), remedy: None }
    }
}
