//! The functions of the expression language.

use rexmit_packets::timing::Timing;
use rexmit_packets::trace::Packet;
use rexmit_packets::units::{Bytes, Span, show_span};
use rexmit_packets::wire::RawOption;

use super::eval::EPSILON;
use super::types::common_quantity;
use super::{Env, Expr, Type, Unknowable, Value};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Function {
    Min,
    Max,
    Abs,
    Floor,
    Ceil,
    Mod,
    Pow,
    If,
    Seg,
    Original,
    LastCopy,
    Nth,
    Carrying,
    Block,
    Sacks,
    Earliest,
    Latest,
    RtoBehind,
    BackedOff,
    TicksUp,
    TicksDown,
    HasOption,
    Option,
}

/// Name, function and how it is used.
pub(super) const FUNCTIONS: [(&str, Function, &str); 23] = [
    ("min", Function::Min, "min(a, b, ...), all in one unit"),
    ("max", Function::Max, "max(a, b, ...), all in one unit"),
    ("abs", Function::Abs, "abs(quantity)"),
    ("floor", Function::Floor, "floor(number)"),
    ("ceil", Function::Ceil, "ceil(number)"),
    ("mod", Function::Mod, "mod(a, b), both in one unit"),
    ("pow", Function::Pow, "pow(number, number)"),
    ("if", Function::If, "if(condition, a, b), with a and b of one type"),
    ("seg", Function::Seg, "seg(number)"),
    ("original", Function::Original, "original(range)"),
    ("last_copy", Function::LastCopy, "last_copy(range)"),
    ("nth", Function::Nth, "nth(packets, number)"),
    ("carrying", Function::Carrying, "carrying(packets, range)"),
    ("block", Function::Block, "block(packet, number)"),
    ("sacks", Function::Sacks, "sacks(packet, range)"),
    ("earliest", Function::Earliest, "earliest(time)"),
    ("latest", Function::Latest, "latest(time)"),
    ("rto_behind", Function::RtoBehind, "rto_behind(time)"),
    ("backed_off", Function::BackedOff, "backed_off(time)"),
    ("ticks_up", Function::TicksUp, "ticks_up(time)"),
    ("ticks_down", Function::TicksDown, "ticks_down(time)"),
    ("has_option", Function::HasOption, "has_option(packet, kind) or has_option(packet, kind, exid)"),
    ("option", Function::Option, "option(packet, kind) or option(packet, kind, exid)"),
];

impl Function {
    /// Whether the result depends on the arguments alone.
    pub(super) fn is_pure(self) -> bool {
        matches!(
            self,
            Self::Min | Self::Max | Self::Abs | Self::Floor | Self::Ceil | Self::Mod | Self::Pow | Self::If
        )
    }

    pub(super) fn result(self, arguments: &[Expr]) -> Option<Type> {
        use Type::{Number, Packets, Span, Time, Truth};
        let takes = |wanted: &[Type], result: Type| {
            let fit = arguments.iter().zip(wanted).all(|(argument, ty)| argument.fits(*ty));
            (fit && arguments.len() == wanted.len()).then_some(result)
        };
        let of_option =
            |result: Type| takes(&[Packets, Number], result).or(takes(&[Packets, Number, Number], result));
        match (self, arguments) {
            (Self::Min | Self::Max, [_, _, ..]) => arguments
                .iter()
                .map(|argument| argument.ty)
                .find(|ty| ty.is_quantity() && arguments.iter().all(|argument| argument.fits(*ty))),
            (Self::Abs, [only]) => only.ty.is_quantity().then_some(only.ty),
            (Self::Mod, [left, right]) => common_quantity(left, right),
            (Self::If, [condition, yes, no]) if condition.ty == Truth => {
                common_quantity(yes, no).or((yes.ty == no.ty).then_some(yes.ty))
            }
            (Self::Floor | Self::Ceil, _) => takes(&[Number], Number),
            (Self::Pow, _) => takes(&[Number, Number], Number),
            (Self::Seg, _) => takes(&[Number], Span),
            (Self::Original | Self::LastCopy, _) => takes(&[Span], Packets),
            (Self::Nth, _) => takes(&[Packets, Number], Packets),
            (Self::Block, _) => takes(&[Packets, Number], Span),
            (Self::Sacks, _) => takes(&[Packets, Span], Truth),
            (Self::Carrying, _) => takes(&[Packets, Span], Packets),
            (
                Self::Earliest
                | Self::Latest
                | Self::RtoBehind
                | Self::BackedOff
                | Self::TicksUp
                | Self::TicksDown,
                _,
            ) => takes(&[Time], Time),
            (Self::HasOption, _) => of_option(Truth),
            (Self::Option, _) => of_option(Number),
            _ => None,
        }
    }

    pub(super) fn value(self, arguments: &[Expr], env: &Env) -> Result<Value, Unknowable> {
        let value = |index: usize| arguments[index].eval(env);
        let number = |index: usize| value(index).map(|value| value.number());
        let fold = |pick: fn(f64, f64) -> f64| -> Result<Value, Unknowable> {
            (1..arguments.len())
                .try_fold(number(0)?, |best, index| Ok(pick(best, number(index)?)))
                .map(Value::Scalar)
        };
        let trace = env.trace;
        Ok(match self {
            Self::Min => fold(f64::min)?,
            Self::Max => fold(f64::max)?,
            Self::Abs => Value::Scalar(number(0)?.abs()),
            Self::Floor => Value::Scalar((number(0)? + EPSILON).floor()),
            Self::Ceil => Value::Scalar((number(0)? - EPSILON).ceil() + 0.0),
            Self::Mod => Value::Scalar(number(0)?.rem_euclid(number(1)?)),
            Self::Pow => Value::Scalar(number(0)?.powf(number(1)?)),
            Self::If => value(if value(0)?.truth() { 1 } else { 2 })?,
            Self::Seg => {
                let before = Bytes(Value::Scalar((number(0)? - 1.0) * env.mss.0 as f64).integer());
                let start = env.marked_seq + before;
                Value::Span(start..start + env.mss)
            }
            Self::Original | Self::LastCopy => {
                let span = arguments[0].span(env)?;
                let found: Vec<usize> =
                    if self == Self::Original { trace.originals(&span) } else { trace.last_copies(&span) };
                if found.is_empty() {
                    return Err(Unknowable(format!("the stack has not sent {}", show_span(&span))));
                }
                Value::Packets(found)
            }
            Self::Nth => {
                let index: Option<usize> = usize::try_from(value(1)?.integer() - 1).ok();
                let packets: Value = value(0)?;
                Value::Packets(
                    index.and_then(|index| packets.packets().get(index)).copied().into_iter().collect(),
                )
            }
            Self::Carrying => {
                let (packets, span): (Value, Span) = (value(0)?, arguments[1].span(env)?);
                Value::Packets(
                    packets
                        .packets()
                        .iter()
                        .copied()
                        .filter(|at| trace.packets[*at].overlaps(&span))
                        .collect(),
                )
            }
            Self::Block => {
                let index: Option<usize> = usize::try_from(value(1)?.integer() - 1).ok();
                let blocks: &[Span] = &first_packet(&arguments[0], env)?.sack;
                Value::Span(index.and_then(|index| blocks.get(index)).cloned().unwrap_or_default())
            }
            Self::Sacks => {
                let (packet, span): (&Packet, Span) =
                    (first_packet(&arguments[0], env)?, arguments[1].span(env)?);
                let mut blocks = packet.sack.iter().skip(packet.has_dsack().into());
                blocks.any(|block| block.start <= span.start && span.end <= block.end).into()
            }
            Self::Earliest => trace.timing.earliest(value(0)?.time()).into(),
            Self::Latest => trace.timing.latest(value(0)?.time()).into(),
            Self::RtoBehind => trace.timing.rto_behind(value(0)?.time()).into(),
            Self::BackedOff => Timing::backed_off(value(0)?.time()).into(),
            Self::TicksUp | Self::TicksDown => {
                let (time, tick): (u128, u128) =
                    (value(0)?.time().as_nanos(), trace.timing.tick.as_nanos().max(1));
                Value::Scalar(
                    (tick * if self == Self::TicksUp { time.div_ceil(tick) } else { time / tick }) as f64,
                )
            }
            Self::HasOption => option_data(arguments, env)?.is_some().into(),
            Self::Option => match option_data(arguments, env)? {
                Some(data) if data.len() <= 6 => {
                    Value::Scalar(data.iter().fold(0.0, |sum, byte| sum * 256.0 + f64::from(*byte)))
                }
                Some(_) => {
                    return Err(Unknowable("an option of more than 6 bytes is not a number".to_owned()));
                }
                None => return Err(Unknowable(format!("`{}` has no such option", arguments[0].text))),
            },
        })
    }
}

fn first_packet<'a>(argument: &Expr, env: &Env<'a>) -> Result<&'a Packet, Unknowable> {
    let index: Option<usize> = argument.eval(env)?.packets().first().copied();
    index.map(|index| &env.trace.packets[index]).ok_or_else(|| Unknowable::no_packet(argument))
}

/// The data of the option that the arguments name, after its experiment id if one is given.
fn option_data(arguments: &[Expr], env: &Env) -> Result<Option<Vec<u8>>, Unknowable> {
    let wanted: i64 = arguments[1].eval(env)?.integer();
    let exid: Vec<u8> = match arguments.get(2) {
        Some(exid) => (exid.eval(env)?.integer() as u16).to_be_bytes().to_vec(),
        None => Vec::new(),
    };
    let mut options = first_packet(&arguments[0], env)?.segment.raw_options();
    Ok(options.find_map(|RawOption { kind, data }| {
        data.strip_prefix(exid.as_slice()).filter(|_| i64::from(kind) == wanted).map(<[u8]>::to_vec)
    }))
}
