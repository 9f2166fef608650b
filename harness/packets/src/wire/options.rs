//! TCP options. pnet's own iterator trusts the length byte, which a stack under test may get wrong.

use std::fmt;

const END: u8 = 0;
const NOP: u8 = 1;
const MSS: u8 = 2;
const WINDOW_SCALE: u8 = 3;
const SACK_OK: u8 = 4;
const SACK: u8 = 5;
const TIMESTAMPS: u8 = 8;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum TcpOption {
    Mss(u16),
    WindowScale(u8),
    SackOk,
    Sack(Vec<(u32, u32)>),
    Timestamps(u32, u32),
    /// Padding, an unknown kind, or a known kind with the wrong length.
    Other(RawOption),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RawOption {
    pub kind: u8,
    pub data: Vec<u8>,
}

impl TcpOption {
    pub fn raw(&self) -> RawOption {
        let pair = |first: u32, second: u32| [first.to_be_bytes(), second.to_be_bytes()].concat();
        let (kind, data): (u8, Vec<u8>) = match self {
            Self::Mss(mss) => (MSS, mss.to_be_bytes().to_vec()),
            Self::WindowScale(shift) => (WINDOW_SCALE, vec![*shift]),
            Self::SackOk => (SACK_OK, Vec::new()),
            Self::Sack(blocks) => {
                (SACK, blocks.iter().flat_map(|(left, right)| pair(*left, *right)).collect())
            }
            Self::Timestamps(value, echo) => (TIMESTAMPS, pair(*value, *echo)),
            Self::Other(raw) => return raw.clone(),
        };
        RawOption { kind, data }
    }

    /// On the wire, with its kind and its length.
    pub fn size(&self) -> usize {
        match self {
            Self::Timestamps(..) => 10,
            other => other.raw().data.len() + 2,
        }
    }

    fn from_parts(kind: u8, data: &[u8]) -> Self {
        let (words, rest) = data.as_chunks::<4>();
        let word = |index: usize| u32::from_be_bytes(words[index]);
        match (kind, data) {
            (MSS, [high, low]) => Self::Mss(u16::from_be_bytes([*high, *low])),
            (WINDOW_SCALE, [shift]) => Self::WindowScale(*shift),
            (SACK_OK, []) => Self::SackOk,
            (SACK, [_, ..]) if rest.is_empty() && words.len() % 2 == 0 => {
                Self::Sack((0..words.len()).step_by(2).map(|at| (word(at), word(at + 1))).collect())
            }
            (TIMESTAMPS, _) if data.len() == 8 => Self::Timestamps(word(0), word(1)),
            _ => Self::Other(RawOption { kind, data: data.to_vec() }),
        }
    }
}

impl fmt::Display for RawOption {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "kind {}{}", self.kind, if self.data.is_empty() { "" } else { " 0x" })?;
        self.data.iter().try_for_each(|byte| write!(f, "{byte:02x}"))
    }
}

/// The options without their padding, up to one of an impossible length. Then how many bytes that was,
/// unless they end on their own mark.
pub(super) fn parse(all: &[u8]) -> (Vec<TcpOption>, Option<usize>) {
    let (mut options, mut bytes) = (Vec::new(), all);
    loop {
        match bytes {
            [END, ..] => return (options, None),
            [NOP, rest @ ..] => bytes = rest,
            [kind, length @ 2..=u8::MAX, rest @ ..] if usize::from(*length) <= bytes.len() => {
                let (data, rest) = rest.split_at(usize::from(*length) - 2);
                options.push(TcpOption::from_parts(*kind, data));
                bytes = rest;
            }
            _ => return (options, Some(all.len() - bytes.len())),
        }
    }
}

/// The options in order, padded to whole words.
pub(super) fn build(options: &[TcpOption]) -> Vec<u8> {
    let mut bytes = Vec::new();
    for RawOption { kind, data } in options.iter().map(TcpOption::raw) {
        bytes.push(kind);
        if kind > NOP {
            bytes.push((data.len() + 2) as u8);
            bytes.extend(data);
        }
    }
    bytes.resize(bytes.len().next_multiple_of(4), NOP);
    bytes
}
