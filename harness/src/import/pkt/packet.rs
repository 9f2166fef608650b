//! A packet as a script writes it, such as `< [ce] P. 1:11(10) ack 1 win 257 <TS val 5 ecr 3>`.

use rexmit_language::input::Problem;
use rexmit_packets::wire::{Flags, RawOption, TcpOption};

use super::lex::{Kind, Token, Tokens};

const ONLY_TCP: &str = "only plain TCP packets can be imported, and ICMP messages to the stack";
const MD5: u8 = 19;
const FAST_OPEN: u8 = 34;
const EXPERIMENT: u8 = 254;
const FAST_OPEN_EXPERIMENT: [u8; 2] = [0xf9, 0x89];
/// Accurate ECN's options, by the order of their counters.
const ACCURATE_ECN: [(u8, [&str; 3]); 2] = [(172, ["e0b", "ceb", "e1b"]), (174, ["e1b", "ceb", "e0b"])];

#[derive(Debug, Default)]
pub(super) struct Packet {
    pub inbound: bool,
    /// As the case language names the code points, or `ect01` for either of two.
    pub ecn: Option<&'static str>,
    pub dscp: Option<i64>,
    pub ttl: Option<i64>,
    pub flags: Flags,
    pub seq: i64,
    /// Whether `seq` is the number on the wire.
    pub is_absolute: bool,
    pub len: i64,
    pub ack: Option<i64>,
    pub window: Option<i64>,
    pub urgent: Option<i64>,
    /// Without padding. `None` stands for `<...>`, which is any.
    pub options: Option<Vec<TcpOption>>,
}

impl Packet {
    pub(super) fn parse(tokens: &mut Tokens) -> Result<Self, Problem> {
        let mut packet = Self { inbound: tokens.take().text == "<", ..Self::default() };
        for (open, close) in [("(", ")"), ("[", "]")] {
            if tokens.eat(open) {
                packet.ip_fields(tokens, close)?;
            }
        }
        packet.flags = flags(tokens)?;
        (packet.seq, packet.len) = range(tokens)?;
        packet.is_absolute = tokens.eat("!");
        packet.ack = tokens.number_after("ack", u32::MAX)?;
        packet.window = tokens.number_after("win", 0xffff)?;
        packet.urgent = tokens.number_after("urg", 0xffff)?;
        packet.options = if tokens.eat("<") { options(tokens)? } else { Some(Vec::new()) };
        if tokens.is_at("/") {
            return Err(tokens.peek().place.problem(ONLY_TCP));
        }
        Ok(packet)
    }

    fn ip_fields(&mut self, tokens: &mut Tokens, close: &str) -> Result<(), Problem> {
        const MARKS: [(&str, &str); 5] =
            [("noecn", "not_ect"), ("ect1", "ect1"), ("ect0", "ect0"), ("ce", "ce"), ("ect01", "ect01")];
        loop {
            if let Some((_, name)) = MARKS.iter().find(|(word, _)| tokens.eat(word)) {
                self.ecn = Some(name);
            } else if let Some(tos) = tokens.number_after("tos", 255)?.or(tokens.number_after("class", 255)?)
            {
                (self.dscp, self.ecn) = (Some(tos >> 2), Some(MARKS[tos as usize & 3].1));
            } else if tokens.eat("ttl") || tokens.eat("hlim") {
                self.ttl = Some(tokens.number(255)?);
            } else {
                return Err(tokens.unexpected("an ECN mark, `tos` or `ttl`"));
            }
            if !(tokens.eat(",") || tokens.eat(";")) {
                return tokens.need(close);
            }
        }
    }

    pub(super) fn has_cookie(&self) -> bool {
        self.options.iter().flatten().map(TcpOption::raw).any(|option| match option.kind {
            FAST_OPEN => !option.data.is_empty(),
            EXPERIMENT => option.data.len() > FAST_OPEN_EXPERIMENT.len(),
            _ => false,
        })
    }

    pub(super) fn timestamps(&self) -> Option<(u32, u32)> {
        self.options.iter().flatten().find_map(|option| match option {
            TcpOption::Timestamps(value, echo) => Some((*value, *echo)),
            _ => None,
        })
    }
}

/// Letters and a point for ACK. `A` is Accurate ECN's bit, and a digit its three bits as a count.
fn flags(tokens: &mut Tokens) -> Result<Flags, Problem> {
    let Token { place, text: first, .. } = tokens.peek().clone();
    if ["udp", "icmp", "ipv4", "ipv6", "gre", "mpls"].contains(&first) {
        return Err(place.problem(ONLY_TCP));
    }
    let mut letters = String::new();
    // The sequence number is the word before a colon.
    while tokens.ahead(1).text != ":"
        && letters.len() < 12
        && (tokens.peek().kind == Kind::Word || tokens.is_at(".") || tokens.is_at("-"))
    {
        letters += tokens.take().text;
    }
    let flag = |letter: char| match letter {
        '0'..='7' => Flags::from_bits((letter as u16 - '0' as u16) << 6),
        'A' => Some(Flags::NONCE),
        '-' => Some(Flags::empty()),
        _ => Flags::from_letters(&letter.to_string()),
    };
    let flags: Option<Flags> = letters.chars().map(flag).collect();
    flags
        .filter(|_| !letters.is_empty())
        .ok_or_else(|| place.problem("expected flags such as `S.`, and then a range such as `1:1001(1000)`"))
}

/// The start and the length of `1:11(10)`.
pub(super) fn range(tokens: &mut Tokens) -> Result<(i64, i64), Problem> {
    let place = tokens.peek().place.clone();
    let (start, end): (u32, u32) = block(tokens)?;
    tokens.need("(")?;
    let len: i64 = tokens.number(1 << 24)?;
    tokens.need(")")?;
    if i64::from(end.wrapping_sub(start)) != len {
        return Err(place.problem(format!("{start}:{end} is not {len} bytes long")));
    }
    Ok((start.into(), len))
}

fn block(tokens: &mut Tokens) -> Result<(u32, u32), Problem> {
    let start: i64 = tokens.number(u32::MAX)?;
    tokens.need(":")?;
    Ok((start as u32, tokens.number(u32::MAX)? as u32))
}

fn options(tokens: &mut Tokens) -> Result<Option<Vec<TcpOption>>, Problem> {
    if tokens.eat("...") {
        return tokens.need(">").map(|()| None);
    }
    let mut options = Vec::new();
    loop {
        options.extend(option(tokens)?);
        if !tokens.eat(",") {
            return tokens.need(">").map(|()| Some(options));
        }
    }
}

fn option(tokens: &mut Tokens) -> Result<Option<TcpOption>, Problem> {
    let Token { text, place, .. } = tokens.take();
    let raw = |kind: u8, data: Vec<u8>| TcpOption::Other(RawOption { kind, data });
    let after = |tokens: &mut Tokens, word: &str| {
        tokens.need(word).and_then(|()| tokens.number(u32::MAX)).map(|number| number as u32)
    };
    Ok(Some(match text {
        "nop" | "eol" => return Ok(None),
        "mss" => TcpOption::Mss(tokens.number(0xffff)? as u16),
        "wscale" => TcpOption::WindowScale(tokens.number(255)? as u8),
        "sackOK" => TcpOption::SackOk,
        "TS" => TcpOption::Timestamps(after(tokens, "val")?, after(tokens, "ecr")?),
        "sack" => {
            let mut blocks = vec![block(tokens)?];
            while tokens.peek().kind == Kind::Word && blocks.len() < 4 {
                blocks.push(block(tokens)?);
            }
            TcpOption::Sack(blocks)
        }
        "md5" => raw(MD5, hex(tokens)?),
        "FO" => raw(FAST_OPEN, hex(tokens)?),
        "FOEXP" => raw(EXPERIMENT, [FAST_OPEN_EXPERIMENT.to_vec(), hex(tokens)?].concat()),
        "ECN" => {
            let (kind, counters) = ACCURATE_ECN[usize::from(tokens.is_at("e1b"))];
            let mut data = Vec::new();
            while let Some(name) = counters.get(data.len() / 3).filter(|name| tokens.is_at(name)) {
                data.extend(&after(tokens, name)?.to_be_bytes()[1..]);
            }
            raw(kind, data)
        }
        _ => return Err(place.problem(format!("`{text}` is not a TCP option that can be imported"))),
    }))
}

/// A cookie or a digest, which may be missing.
fn hex(tokens: &mut Tokens) -> Result<Vec<u8>, Problem> {
    let digits: &str =
        if tokens.peek().kind == Kind::Word { tokens.peek().text } else { return Ok(Vec::new()) };
    let bytes = (0..digits.len()).step_by(2).map(|at| u8::from_str_radix(digits.get(at..at + 2)?, 16).ok());
    let bytes = bytes.collect::<Option<Vec<u8>>>().filter(|bytes| bytes.len() <= 36);
    bytes.inspect(|_| _ = tokens.take()).ok_or_else(|| tokens.unexpected("up to 36 bytes in hexadecimal"))
}
