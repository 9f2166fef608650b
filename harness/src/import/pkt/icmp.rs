//! An ICMP message as a script writes it, such as `icmp unreachable frag_needed mtu 1200 [1:1461(1460)]`.

use rexmit_language::input::{Place, Problem};
use rexmit_packets::wire::Icmp;

use super::Translation;
use super::lex::{Kind, Tokens, integer};
use super::packet::range;
use super::traffic::bytes;
use crate::import::yaml::Keys;

/// A type's name and number, and the names of its codes from 0.
type Type = (&'static str, u8, &'static str);

const OF_IPV4: [Type; 13] = [
    ("echo_reply", 0, ""),
    (
        "unreachable",
        3,
        "net_unreachable host_unreachable protocol_unreachable port_unreachable frag_needed source_route_failed \
         net_unknown host_unknown source_host_isolated net_prohibited host_prohibited net_unreachable_for_tos \
         host_unreachable_for_tos packet_filtered precedence_violation precedence_cutoff",
    ),
    ("source_quench", 4, ""),
    ("redirect", 5, ""),
    ("echo_request", 8, ""),
    ("time_exceeded", 11, "ttl_exceeded_in_transit frag_reass_exceeded"),
    ("parameter_problem", 12, ""),
    ("timestamp_request", 13, ""),
    ("timestamp_reply", 14, ""),
    ("information_request", 15, ""),
    ("information_reply", 16, ""),
    ("address_mask_request", 17, ""),
    ("address_mask_reply", 18, ""),
];
const OF_IPV6: [Type; 4] = [
    ("unreachable", 1, "no_route admin_prohibited not_neighbour address_unreachable port_unreachable"),
    ("packet_too_big", 2, ""),
    ("time_exceeded", 3, "exceeded_hop_limit exceeded_frag_time"),
    ("parameter_problem", 4, "header_field unknown_next_header unknown_option"),
];

/// A type and a code as a script names them.
pub(crate) fn icmp_in_words([kind, code]: [u8; 2], ipv6: bool) -> String {
    let known: Option<&Type> =
        if ipv6 { &OF_IPV6[..] } else { &OF_IPV4 }.iter().find(|(_, number, _)| *number == kind);
    match known.map(|(name, _, codes)| (name, codes.split_whitespace().nth(code.into()))) {
        // The versions of packetdrill agree on the names of these codes only.
        Some((&"unreachable", Some(code))) => format!("unreachable {code}"),
        Some((name, _)) if code == 0 => (*name).to_owned(),
        _ => format!("type_{kind} code_{code}"),
    }
}

#[derive(Debug)]
pub(super) struct Message<'a> {
    kind: &'a str,
    code: Option<&'a str>,
    mtu: Option<i64>,
    /// That of the quoted segment.
    seq: i64,
}

impl<'a> Message<'a> {
    /// Whether one follows the `<` in hand. Old scripts name the quoted segment first.
    pub(super) fn is_next(tokens: &Tokens) -> bool {
        tokens.ahead(1).text == "icmp" || (tokens.ahead(1).text == "[" && tokens.ahead(3).text == ":")
    }

    pub(super) fn parse(tokens: &mut Tokens<'a>) -> Result<Self, Problem> {
        let quoted = |tokens: &mut Tokens| {
            tokens
                .eat("[")
                .then(|| range(tokens).and_then(|(seq, _)| tokens.need("]").map(|()| seq)))
                .transpose()
        };
        tokens.need("<")?;
        let first: Option<i64> = quoted(tokens)?;
        tokens.need("icmp")?;
        let kind: &str = tokens.take().text;
        let next = tokens.peek();
        let has_code =
            next.kind == Kind::Word && next.text != "mtu" && next.text.starts_with(char::is_alphabetic);
        let code: Option<&str> = has_code.then(|| tokens.take().text);
        let mtu: Option<i64> = tokens.number_after("mtu", 0xffff)?;
        Ok(Self { kind, code, mtu, seq: first.or(quoted(tokens)?).unwrap_or(0) })
    }

    fn numbers(&self, types: &[Type]) -> Option<[u8; 2]> {
        let numbered = |word: &str, prefix: &str| u8::try_from(integer(word.strip_prefix(prefix)?)?).ok();
        let known: Option<&Type> = types.iter().find(|(name, ..)| *name == self.kind);
        let named = |code: &str| Some(known?.2.split(' ').position(|name| name == code)? as u8);
        let code: u8 = self.code.map_or(Some(0), |code| numbered(code, "code_").or(named(code)))?;
        Some([numbered(self.kind, "type_").or(known.map(|(_, number, _)| *number))?, code])
    }
}

impl Translation<'_> {
    pub(super) fn icmp(&mut self, message: &Message, place: &Place) -> Result<(), Problem> {
        // The numbers hold for one version. A script that names none is for the one that has the message.
        let by_message = if message.numbers(&OF_IPV4).is_none() { "6" } else { "4" };
        let ipv6 = self.top.entry("ip_version").or_insert(by_message.to_owned()) == "6";
        let numbers: [u8; 2] = message.numbers(if ipv6 { &OF_IPV6 } else { &OF_IPV4 }).ok_or_else(|| {
            place.problem(format!("IPv{} has no such ICMP message", if ipv6 { 6 } else { 4 }))
        })?;
        let mut keys = Keys::default();
        match Icmp::NAMES.iter().find(|(_, kind)| kind.numbers(ipv6) == Some(numbers)) {
            Some((name, Icmp::TooBig)) => keys.add("is", name).add("mtu", bytes(message.mtu.unwrap_or(0))),
            Some((name, _)) => keys.add("is", name),
            None => keys.add("type", numbers[0]).add("code", numbers[1]),
        };
        keys.add("seq", self.traffic.position(false, message.seq));
        self.act("icmp", keys);
        Ok(())
    }
}
