//! The types, and which operators join them.

use super::Expr;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Type {
    Truth,
    Number,
    Time,
    Bytes,
    Rate,
    Seq,
    Span,
    Packets,
    TcpInfo,
}

impl Type {
    pub fn noun(self) -> &'static str {
        match self {
            Self::Truth => "true or false",
            Self::Number => "a plain number",
            Self::Time => "a time",
            Self::Bytes => "bytes",
            Self::Rate => "a rate",
            Self::Seq => "a sequence number",
            Self::Span => "a range",
            Self::Packets => "packets",
            Self::TcpInfo => "a TCP_INFO record",
        }
    }

    pub(super) fn is_quantity(self) -> bool {
        matches!(self, Self::Number | Self::Time | Self::Bytes | Self::Rate | Self::Seq)
    }

    /// How to turn a value of type `found` into this type.
    pub fn advice(self, found: Type) -> Option<&'static str> {
        Some(match (self, found) {
            (Self::Time, Self::Number) => "give the time a unit, as in 100ms or 3s",
            (Self::Bytes, Self::Number) => "give the size a unit, as in 2 mss or 500 bytes",
            (Self::Rate, Self::Number) => "give the rate a unit, as in 384 kbit/s",
            (Self::Time, Self::Packets) => "take the packet's `.time`",
            (Self::Seq, Self::Packets) => "take the packet's `.seq` or `.end`",
            (Self::Seq, Self::Span) => "take the range's `.start` or `.end`",
            (Self::Bytes, Self::Packets) => "take the packets' `.len`, `.new` or `.resent`",
            (Self::Number, Self::Packets) => "take the packets' `.count`, or a field such as `.tsval`",
            (Self::Number, Self::Bytes) => "divide by `mss` to count segments",
            (Self::Time, Self::Bytes) => {
                "compare a time with a time, such as 3s, and bytes with bytes, such as 2 mss"
            }
            (Self::Truth, _) => "compare it with something, as in `x >= 1s`",
            _ => return None,
        })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Or,
    And,
    Equal,
    Unequal,
    Less,
    AtMost,
    Greater,
    AtLeast,
    Through,
    Plus,
    Minus,
    Times,
    Over,
}

/// Symbol and binding strength. A longer symbol stands before its prefix.
pub(super) const OPERATORS: [(&str, Operator, u8); 13] = [
    ("or", Operator::Or, 1),
    ("and", Operator::And, 2),
    ("==", Operator::Equal, 4),
    ("!=", Operator::Unequal, 4),
    ("<=", Operator::AtMost, 4),
    ("<", Operator::Less, 4),
    (">=", Operator::AtLeast, 4),
    (">", Operator::Greater, 4),
    ("..", Operator::Through, 5),
    ("+", Operator::Plus, 6),
    ("-", Operator::Minus, 6),
    ("*", Operator::Times, 7),
    ("/", Operator::Over, 7),
];

impl Operator {
    pub(super) fn symbol(self) -> &'static str {
        OPERATORS.iter().find(|(_, operator, _)| *operator == self).map_or("", |(symbol, ..)| symbol)
    }

    pub(super) fn is_comparison(self) -> bool {
        matches!(
            self,
            Self::Equal | Self::Unequal | Self::Less | Self::AtMost | Self::Greater | Self::AtLeast
        )
    }

    pub(super) fn result(self, left: &Expr, right: &Expr) -> Option<Type> {
        use Type::{Bytes, Number, Packets, Rate, Seq, Span, Time, Truth};
        match (self, left.ty, right.ty) {
            (Self::Or | Self::And | Self::Equal | Self::Unequal, Truth, Truth) => Some(Truth),
            (Self::Equal | Self::Unequal, Span, Span) => Some(Truth),
            _ if self.is_comparison() => common_quantity(left, right).map(|_| Truth),
            (Self::Through, Number | Seq | Span | Packets, Number | Seq | Span | Packets) => Some(Span),
            // `1 + 2 mss` is the position after two segments.
            (Self::Plus | Self::Minus, Seq, Bytes | Number) | (Self::Plus, Bytes | Number, Seq) => Some(Seq),
            (Self::Plus, Number, Bytes) if !left.is_zero() => Some(Seq),
            (Self::Minus, Seq, Seq) => Some(Bytes),
            (Self::Plus | Self::Minus, ..) => common_quantity(left, right).filter(|ty| *ty != Seq),
            (Self::Times, Number, ty) | (Self::Times | Self::Over, ty, Number) => {
                matches!(ty, Number | Time | Bytes | Rate).then_some(ty)
            }
            (Self::Times, Rate, Time) | (Self::Times, Time, Rate) => Some(Bytes),
            (Self::Over, Time, Time) | (Self::Over, Bytes, Bytes) | (Self::Over, Rate, Rate) => Some(Number),
            (Self::Over, Bytes, Time) => Some(Rate),
            (Self::Over, Bytes, Rate) => Some(Time),
            _ => None,
        }
    }

    /// The message for operands that do not fit.
    pub(super) fn refusal(self, left: Type, right: Type) -> String {
        let (left, right) = (left.noun(), right.noun());
        match self {
            Self::Plus => format!("cannot add {right} to {left}"),
            Self::Minus => format!("cannot subtract {right} from {left}"),
            Self::Times => format!("cannot multiply {left} by {right}"),
            Self::Over => format!("cannot divide {left} by {right}"),
            Self::Through => format!("cannot make a range from {left} to {right}"),
            Self::And | Self::Or => {
                format!("`{}` joins two conditions, not {left} and {right}", self.symbol())
            }
            _ => format!("cannot compare {left} with {right}"),
        }
    }
}

/// The type in which two quantities can be compared.
pub(super) fn common_quantity(left: &Expr, right: &Expr) -> Option<Type> {
    [(left, right), (right, left)]
        .into_iter()
        .find(|(one, other)| one.ty.is_quantity() && other.fits(one.ty))
        .map(|(one, _)| one.ty)
}

impl Expr {
    /// Whether this may stand where `wanted` is asked for.
    pub fn fits(&self, wanted: Type) -> bool {
        self.ty == wanted
            || (self.is_zero() && wanted.is_quantity())
            || matches!(
                (self.ty, wanted),
                (Type::Number, Type::Seq) | (Type::Packets | Type::Seq, Type::Span)
            )
    }
}
