//! A condition as expected against observed.

use std::time::Duration;

use rexmit_packets::units::Bytes;
use rexmit_reports::{Excess, Unit};

use super::members::Member;
use super::types::common_quantity;
use super::{Env, Expr, Operator, Term, Type, Unknowable};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Explanation {
    pub held: bool,
    /// For a monitor or a twin, the lasting name of what it judged. `subject` has that in words.
    pub kind: String,
    pub subject: String,
    pub expected: String,
    pub observed: String,
    /// The newest packet that the subject speaks of.
    pub packet: Option<usize>,
    pub wait: Option<Wait>,
    /// Unless it is of a condition, how far its worst miss lay from the bound.
    pub excess: Option<Excess>,
    /// For a twin, in what way the stack did otherwise, if not just at another time.
    pub manner: Option<&'static str>,
}

/// A time that was held against a bound.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Wait {
    pub observed: Duration,
    pub least: Option<Duration>,
    pub most: Option<Duration>,
}

impl Wait {
    pub fn at_least(least: Duration, observed: Duration) -> Self {
        Self { observed, least: Some(least), most: None }
    }
}

impl Expr {
    /// Evaluates a condition. In a comparison the left side is the observation, the right the bound.
    pub fn explain(&self, env: &Env) -> Result<Explanation, Unknowable> {
        let held: bool = self.eval(env)?.truth();
        let (subject, expected, observed): (&Expr, String, String) = match &self.term {
            Term::Binary(Operator::And, left, right) => {
                let first: Explanation = left.explain(env)?;
                if !first.held {
                    return Ok(first);
                }
                let second: Explanation = right.explain(env)?;
                return Ok(if held { first.and(second) } else { second });
            }
            Term::Binary(operator, left, right) if operator.is_comparison() => {
                let ty: Type = common_quantity(left, right).unwrap_or(left.ty);
                let bound: String = right.eval(env)?.show(ty);
                (left, format!("{}{bound}", relation(*operator)), left.eval(env)?.show(ty))
            }
            _ => {
                let values: Vec<String> = self.compared_values(env);
                let detail =
                    if values.is_empty() { String::new() } else { format!(" ({})", values.join(", ")) };
                (self, "true".to_owned(), format!("{held}{detail}"))
            }
        };
        Ok(Explanation {
            held,
            subject: subject.text.clone(),
            expected,
            observed,
            packet: subject.newest_packet(env),
            wait: self.wait(env),
            ..Explanation::default()
        })
    }

    /// Each part of `a and b` that is false, counted from 1, and how far it lies from its bound.
    pub fn misses(&self, env: &Env) -> Vec<(usize, Option<Excess>)> {
        let is_false = |part: &Expr| part.eval(env).is_ok_and(|value| !value.truth());
        let parts = (1..).zip(self.parts()).filter(|(_, part)| is_false(part));
        parts.map(|(number, part)| (number, part.excess(env))).collect()
    }

    fn parts(&self) -> Vec<&Expr> {
        match &self.term {
            Term::Binary(Operator::And, left, right) => [left.parts(), right.parts()].concat(),
            _ => vec![self],
        }
    }

    fn excess(&self, env: &Env) -> Option<Excess> {
        let Term::Binary(operator, left, right) = &self.term else { return None };
        let ty: Type = common_quantity(left, right).filter(|_| operator.is_comparison())?;
        let (observed, bound) = (left.eval(env).ok()?.number(), right.eval(env).ok()?.number());
        match ty {
            _ if *operator == Operator::Unequal => None,
            Type::Time => Excess::new(observed / 1e9, bound / 1e9, Unit::Seconds),
            Type::Bytes | Type::Seq => Excess::new(observed.round(), bound.round(), Unit::Bytes),
            Type::Number | Type::Rate => Excess::new(observed, bound, Unit::Number),
            _ => None,
        }
    }

    fn wait(&self, env: &Env) -> Option<Wait> {
        let Term::Binary(operator, left, right) = &self.term else { return None };
        let time =
            |side: &Expr| side.eval(env).ok().filter(|_| left.ty == Type::Time).map(|value| value.time());
        match operator {
            Operator::AtLeast | Operator::Greater => Some(Wait::at_least(time(right)?, time(left)?)),
            Operator::AtMost | Operator::Less => {
                Some(Wait { observed: time(left)?, least: None, most: Some(time(right)?) })
            }
            _ => None,
        }
    }

    /// "x is 3 s" for each comparison inside.
    fn compared_values(&self, env: &Env) -> Vec<String> {
        match &self.term {
            Term::Binary(operator, left, _) if operator.is_comparison() => left
                .eval(env)
                .iter()
                .map(|value| format!("{} is {}", left.text, value.show(left.ty)))
                .collect(),
            Term::Binary(_, left, right) => [left.compared_values(env), right.compared_values(env)].concat(),
            Term::Not(inner) => inner.compared_values(env),
            _ => Vec::new(),
        }
    }

    fn newest_packet(&self, env: &Env) -> Option<usize> {
        if self.ty == Type::Packets {
            return self.eval(env).ok()?.packets().last().copied();
        }
        match &self.term {
            Term::Member(inner, Member::New) => {
                let is_new = |index: &usize| env.trace.packets[*index].new > Bytes(0);
                inner
                    .eval(env)
                    .ok()?
                    .packets()
                    .iter()
                    .copied()
                    .rfind(is_new)
                    .or_else(|| inner.newest_packet(env))
            }
            Term::Member(inner, _) | Term::Not(inner) => inner.newest_packet(env),
            Term::Binary(_, left, right) => left.newest_packet(env).max(right.newest_packet(env)),
            Term::Call(_, arguments) => {
                arguments.iter().filter_map(|argument| argument.newest_packet(env)).max()
            }
            _ => None,
        }
    }
}

impl Explanation {
    fn and(self, other: Self) -> Self {
        let same = self.subject == other.subject;
        let join = |first: String, second: &str| if same { first } else { format!("{first} and {second}") };
        Self {
            held: true,
            expected: format!("{} and {}", self.expected, other.expected),
            subject: join(self.subject, &other.subject),
            observed: join(self.observed, &other.observed),
            packet: self.packet.max(other.packet),
            wait: self.wait.zip(other.wait).filter(|_| same).map(|(one, two)| Wait {
                least: one.least.or(two.least),
                most: one.most.or(two.most),
                ..one
            }),
            ..Self::default()
        }
    }
}

fn relation(operator: Operator) -> &'static str {
    match operator {
        Operator::Unequal => "not ",
        Operator::Less => "less than ",
        Operator::AtMost => "at most ",
        Operator::Greater => "more than ",
        Operator::AtLeast => "at least ",
        _ => "",
    }
}
