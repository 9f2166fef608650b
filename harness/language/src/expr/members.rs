//! What may follow a dot.

use rexmit_packets::trace::{Cause, Field, Packet};
use rexmit_packets::units::{Bytes, Span};
use rexmit_packets::wire::{self, Flags};

use super::{Env, Expr, Type, Unknowable, Value};

#[derive(Clone, Copy, Debug)]
pub(super) enum Member {
    Start,
    End,
    Length,
    Count,
    Payload,
    Largest,
    New,
    Resent,
    Altered,
    Corrupt,
    Size,
    NonceSum,
    Blocks,
    Dsack,
    Capable,
    DontFragment,
    First,
    Last,
    Data,
    Retransmissions,
    Timeouts,
    Duplicates,
    Caused(Cause),
    Released,
    Time,
    Gap,
    Header(Field),
    Flag(Flags),
    TcpInfo(&'static str),
}

/// The parts of Linux's `tcp_info` that a case may read: name, offset, size and type.
pub const TCP_INFO: [(&str, usize, usize, Type); 50] = [
    ("state", 0, 1, Type::Number),
    ("ca_state", 1, 1, Type::Number),
    ("retransmits", 2, 1, Type::Number),
    ("probes", 3, 1, Type::Number),
    ("backoff", 4, 1, Type::Number),
    ("options", 5, 1, Type::Number),
    ("rto", 8, 4, Type::Time),
    ("snd_mss", 16, 4, Type::Bytes),
    ("rcv_mss", 20, 4, Type::Bytes),
    ("unacked", 24, 4, Type::Number),
    ("sacked", 28, 4, Type::Number),
    ("lost", 32, 4, Type::Number),
    ("retrans", 36, 4, Type::Number),
    ("rtt", 68, 4, Type::Time),
    ("rttvar", 72, 4, Type::Time),
    ("snd_ssthresh", 76, 4, Type::Number),
    ("snd_cwnd", 80, 4, Type::Number),
    ("advmss", 84, 4, Type::Bytes),
    ("reordering", 88, 4, Type::Number),
    ("total_retrans", 100, 4, Type::Number),
    ("ato", 12, 4, Type::Time),
    ("pmtu", 60, 4, Type::Bytes),
    ("bytes_acked", 120, 8, Type::Bytes),
    ("bytes_received", 128, 8, Type::Bytes),
    ("segs_out", 136, 4, Type::Number),
    ("notsent_bytes", 144, 4, Type::Bytes),
    ("min_rtt", 148, 4, Type::Time),
    ("data_segs_out", 156, 4, Type::Number),
    ("delivered", 192, 4, Type::Number),
    ("delivered_ce", 196, 4, Type::Number),
    ("bytes_sent", 200, 8, Type::Bytes),
    ("bytes_retrans", 208, 8, Type::Bytes),
    ("dsack_dups", 216, 4, Type::Number),
    ("reord_seen", 220, 4, Type::Number),
    ("fackets", 40, 4, Type::Number),
    ("last_data_sent", 44, 4, Type::Number),
    ("last_data_recv", 52, 4, Type::Number),
    ("last_ack_recv", 56, 4, Type::Number),
    ("rcv_ssthresh", 64, 4, Type::Bytes),
    ("rcv_rtt", 92, 4, Type::Time),
    ("rcv_space", 96, 4, Type::Bytes),
    ("pacing_rate", 104, 8, Type::Number),
    ("segs_in", 140, 4, Type::Number),
    ("data_segs_in", 152, 4, Type::Number),
    ("delivery_rate", 160, 8, Type::Number),
    ("busy_time", 168, 8, Type::Time),
    ("rwnd_limited", 176, 8, Type::Time),
    ("sndbuf_limited", 184, 8, Type::Time),
    ("rcv_ooopack", 224, 4, Type::Number),
    ("snd_wnd", 228, 4, Type::Bytes),
];

const OF_SPAN: [(&str, Member, Type); 3] = [
    ("start", Member::Start, Type::Seq),
    ("end", Member::End, Type::Seq),
    ("len", Member::Length, Type::Bytes),
];

const OF_PACKETS: [(&str, Member, Type); 32] = [
    ("time", Member::Time, Type::Time),
    ("gap", Member::Gap, Type::Time),
    ("start", Member::Start, Type::Seq),
    ("end", Member::End, Type::Seq),
    ("largest", Member::Largest, Type::Bytes),
    ("count", Member::Count, Type::Number),
    ("len", Member::Payload, Type::Bytes),
    ("new", Member::New, Type::Bytes),
    ("resent", Member::Resent, Type::Bytes),
    ("altered", Member::Altered, Type::Bytes),
    ("corrupt", Member::Corrupt, Type::Packets),
    ("size", Member::Size, Type::Bytes),
    ("nonce_sum", Member::NonceSum, Type::Truth),
    ("blocks", Member::Blocks, Type::Number),
    ("has_dsack", Member::Dsack, Type::Truth),
    ("ecn_capable", Member::Capable, Type::Packets),
    ("dont_fragment", Member::DontFragment, Type::Truth),
    ("first", Member::First, Type::Packets),
    ("last", Member::Last, Type::Packets),
    ("data", Member::Data, Type::Packets),
    ("retransmissions", Member::Retransmissions, Type::Packets),
    ("timeouts", Member::Timeouts, Type::Packets),
    ("duplicate_acks", Member::Duplicates, Type::Packets),
    ("released", Member::Released, Type::Packets),
    ("probes", Member::Caused(Cause::Probe), Type::Packets),
    ("syn", Member::Flag(Flags::SYN), Type::Truth),
    ("fin", Member::Flag(Flags::FIN), Type::Truth),
    ("rst", Member::Flag(Flags::RST), Type::Truth),
    ("psh", Member::Flag(Flags::PSH), Type::Truth),
    ("urg", Member::Flag(Flags::URG), Type::Truth),
    ("ece", Member::Flag(Flags::ECE), Type::Truth),
    ("cwr", Member::Flag(Flags::CWR), Type::Truth),
];

pub(super) fn of(ty: Type) -> Vec<(&'static str, Member, Type)> {
    match ty {
        Type::Span => OF_SPAN.to_vec(),
        Type::Packets => {
            let header = Field::ALL.iter().filter(|(_, field)| *field != Field::Len);
            let header = header.map(|(name, field)| (*name, Member::Header(*field), Type::of_field(*field)));
            OF_PACKETS.into_iter().chain(header).collect()
        }
        Type::TcpInfo => {
            TCP_INFO.iter().map(|(name, _, _, ty)| (*name, Member::TcpInfo(name), *ty)).collect()
        }
        _ => Vec::new(),
    }
}

impl Type {
    pub fn of_field(field: Field) -> Self {
        match field {
            Field::Seq | Field::Ack => Self::Seq,
            Field::Window | Field::Len | Field::Mss => Self::Bytes,
            Field::SackOk | Field::Timestamps | Field::Nonce | Field::BadChecksum => Self::Truth,
            _ => Self::Number,
        }
    }
}

impl Member {
    pub(super) fn value(self, owner: &Expr, ty: Type, env: &Env) -> Result<Value, Unknowable> {
        let value: Value = owner.eval(env)?;
        let indexes: &[usize] = value.packets();
        let packets = || indexes.iter().map(|index| &env.trace.packets[*index]);
        let first = || packets().next().ok_or_else(|| Unknowable::no_packet(owner));
        let span = || -> Result<Span, Unknowable> { owner.span_of(&value, env) };
        let sum =
            |part: fn(&Packet) -> Bytes| Value::from(Bytes(packets().map(|packet| part(packet).0).sum()));
        let only = |keep: &dyn Fn(&Packet) -> bool| {
            Value::Packets(indexes.iter().copied().filter(|index| keep(&env.trace.packets[*index])).collect())
        };
        Ok(match self {
            Self::Start => span()?.start.into(),
            Self::End => span()?.end.into(),
            Self::Length => span().map(|span| span.end - span.start)?.into(),
            Self::Count => Value::Scalar(indexes.len() as f64),
            Self::Payload => sum(|packet| Bytes(packet.segment.len as i64)),
            Self::New => sum(|packet| packet.new),
            Self::Resent => sum(|packet| packet.resent),
            Self::Altered => sum(|packet| packet.altered),
            Self::Corrupt => only(&|packet| packet.segment.bad_checksum),
            Self::Size => packets().map(Packet::size).max().unwrap_or_default().into(),
            Self::NonceSum => (packets().filter(|packet| packet.segment.ecn == 1).count() % 2 == 1).into(),
            Self::Blocks => {
                Value::Scalar(packets().map(|packet| packet.sack.len()).max().unwrap_or(0) as f64)
            }
            Self::Dsack => packets().any(Packet::has_dsack).into(),
            Self::Capable => only(&|packet| packet.segment.ecn != 0),
            Self::DontFragment => packets().any(|packet| wire::forbids_fragments(&packet.bytes)).into(),
            Self::First => Value::Packets(indexes.first().copied().into_iter().collect()),
            Self::Last => Value::Packets(indexes.last().copied().into_iter().collect()),
            Self::Data => only(&|packet| packet.segment.len > 0),
            Self::Retransmissions => only(&Packet::is_retransmission),
            Self::Timeouts => only(&Packet::is_timeout),
            Self::Duplicates => only(&|packet| packet.duplicate),
            Self::Caused(cause) => only(&|packet| packet.cause == Some(cause)),
            Self::Largest => {
                Bytes(packets().map(|packet| packet.segment.len as i64).max().unwrap_or(0)).into()
            }
            Self::Released => only(&|packet| matches!(packet.cause, Some(Cause::Call | Cause::Ack))),
            Self::Gap => first()?.gap.into(),
            Self::Time => first()?.time.into(),
            Self::Flag(flag) => packets().any(|packet| packet.has(flag)).into(),
            Self::Header(field) => {
                let missing = || Unknowable(format!("`{}` has no {}", owner.text, field.name()));
                Value::Scalar(field.of(first()?).ok_or_else(missing)? as f64)
            }
            Self::TcpInfo(name) => {
                let raw: Option<u64> =
                    if let Value::TcpInfo(info) = &value { info.get(name).copied() } else { None };
                let raw: u64 = raw.ok_or_else(|| Unknowable(format!("the stack did not report `{name}`")))?;
                // Linux gives its times in microseconds.
                Value::Scalar(raw as f64 * if ty == Type::Time { 1e3 } else { 1.0 })
            }
        })
    }
}
