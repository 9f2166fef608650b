//! Evaluation against the trace so far.

use std::cell::Cell;
use std::time::Duration;

use rexmit_packets::timing::Timing;
use rexmit_packets::trace::Trace;
use rexmit_packets::units::{Bytes, Seq, Span};

use super::{Expr, Names, Operator, Term, Type, Value};
use crate::input::{Node, Problem};

/// Absorbs rounding, so that `2/3 * 9 == 6`. It is far below a nanosecond or a byte.
pub(super) const EPSILON: f64 = 1e-6;

/// What an expression can see.
pub struct Env<'a> {
    pub trace: &'a Trace,
    pub slots: &'a [Value],
    pub now: Duration,
    pub mss: Bytes,
    pub written: Bytes,
    pub can_connect: bool,
    pub lockstep: bool,
    /// Where `seg(1)` starts, and where `sent` starts.
    pub marked_seq: Seq,
    pub marked_packet: usize,
    /// How many packets expressions have gone through. A loop over a long trace could take hours.
    pub visited: &'a Cell<u64>,
}

/// The trace lacks what the expression asks for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Unknowable(pub String);

impl Unknowable {
    pub(super) fn no_packet(expr: &Expr) -> Self {
        Self(format!("`{}` holds no packet", expr.text))
    }
}

impl Expr {
    pub fn eval(&self, env: &Env) -> Result<Value, Unknowable> {
        let value: Value = match &self.term {
            Term::Constant(value) => value.clone(),
            Term::Slot(slot) => env.slots[slot.0].clone(),
            Term::Variable(variable) => variable.value(env),
            Term::Member(owner, member) => member.value(owner, self.ty, env)?,
            Term::Call(function, arguments) => function.value(arguments, env)?,
            Term::Not(inner) => (!inner.eval(env)?.truth()).into(),
            Term::Binary(operator, left, right) => binary(*operator, left, right, env)?,
        };
        if let Value::Packets(packets) = &value {
            env.visit(packets.len());
        }
        if !value.number().is_finite() {
            return Err(Unknowable(format!("`{}` divides by zero or is too large", self.text)));
        }
        Ok(value)
    }

    /// Evaluates to a range: packets stand for all that they span, a position for its one byte.
    pub fn span(&self, env: &Env) -> Result<Span, Unknowable> {
        self.span_of(&self.eval(env)?, env)
    }

    pub(super) fn span_of(&self, value: &Value, env: &Env) -> Result<Span, Unknowable> {
        match value {
            Value::Span(span) => Ok(span.clone()),
            Value::Packets(indexes) => indexes
                .iter()
                .map(|index| env.trace.packets[*index].span.clone())
                .reduce(|all, one| all.start.min(one.start)..all.end.max(one.end))
                .ok_or_else(|| Unknowable::no_packet(self)),
            _ => Ok(Seq(value.integer())..Seq(value.integer() + 1)),
        }
    }

    /// The value of an expression that must be known before the case runs. `node` is its source.
    pub fn fixed(&self, node: &Node) -> Result<Value, Problem> {
        if !self.is_constant() {
            let problem = node.place.problem(format!("`{}` is not known before the case runs", self.text));
            return Err(problem.help("use plain values and parameters here"));
        }
        Env::without_trace(|env| self.eval(env)).map_err(|Unknowable(cause)| node.place.problem(cause))
    }

    /// The expression for a parameter: its value, or itself if it is in `mss` or the like.
    pub fn folded(self, node: &Node) -> Result<Self, Problem> {
        if self.is_constant() {
            return Ok(Self::constant(self.fixed(node)?, self.ty, &self.text));
        }
        // Parameters may build on each other, which must not multiply their size.
        if self.size() > 100 { Err(node.place.problem("this parameter is too intricate")) } else { Ok(self) }
    }

    fn size(&self) -> usize {
        1 + match &self.term {
            Term::Member(inner, _) | Term::Not(inner) => inner.size(),
            Term::Call(_, arguments) => arguments.iter().map(Self::size).sum(),
            Term::Binary(_, left, right) => left.size() + right.size(),
            Term::Constant(_) | Term::Slot(_) | Term::Variable(_) => 0,
        }
    }

    /// Parses and evaluates a value that is known before the case runs.
    pub fn read_fixed(node: &Node, names: &dyn Names, ty: Type) -> Result<Value, Problem> {
        Self::parse_as(node, names, ty)?.fixed(node)
    }
}

impl Env<'_> {
    pub(super) fn visit(&self, packets: usize) {
        self.visited.update(|visited| visited + packets as u64);
    }

    /// Lends an environment that serves constant expressions only.
    pub fn without_trace<T>(work: impl FnOnce(&Env) -> T) -> T {
        let timing = Timing { tick: Duration::ZERO, lateness: 0.0, reaction: Duration::ZERO };
        work(&Env {
            trace: &Trace::new(timing, 0),
            slots: &[],
            now: Duration::ZERO,
            mss: Bytes(0),
            written: Bytes(0),
            can_connect: true,
            lockstep: false,
            marked_seq: Seq(1),
            marked_packet: 0,
            visited: &Cell::new(0),
        })
    }
}

fn binary(operator: Operator, left: &Expr, right: &Expr, env: &Env) -> Result<Value, Unknowable> {
    let truth = |side: &Expr| side.eval(env).map(|value| value.truth());
    match operator {
        Operator::Or => return Ok((truth(left)? || truth(right)?).into()),
        Operator::And => return Ok((truth(left)? && truth(right)?).into()),
        Operator::Equal | Operator::Unequal if left.ty == Type::Span => {
            return Ok(((left.span(env)? == right.span(env)?) == (operator == Operator::Equal)).into());
        }
        Operator::Through => {
            let last = right.span(env)?;
            let end: Seq = if right.ty.is_quantity() { last.start } else { last.end };
            return Ok(Value::Span(left.span(env)?.start..end));
        }
        _ => {}
    }
    let (a, b): (f64, f64) = (left.eval(env)?.number(), right.eval(env)?.number());
    let equal = (a - b).abs() <= EPSILON;
    Ok(match (operator, left.ty, right.ty) {
        (Operator::Equal, ..) => equal.into(),
        (Operator::Unequal, ..) => (!equal).into(),
        (Operator::Less, ..) => (a < b && !equal).into(),
        (Operator::AtMost, ..) => (a < b || equal).into(),
        (Operator::Greater, ..) => (a > b && !equal).into(),
        (Operator::AtLeast, ..) => (a > b || equal).into(),
        (Operator::Plus, ..) => Value::Scalar(a + b),
        (Operator::Minus, ..) => Value::Scalar(a - b),
        // Times are in nanoseconds, but rates are per second.
        (Operator::Times, Type::Rate, Type::Time) | (Operator::Times, Type::Time, Type::Rate) => {
            Value::Scalar(a * b / 1e9)
        }
        (Operator::Times, ..) => Value::Scalar(a * b),
        (_, Type::Bytes, Type::Time | Type::Rate) => Value::Scalar(a / b * 1e9),
        _ => Value::Scalar(a / b),
    })
}
