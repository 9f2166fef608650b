//! Steps that do something to the stack: application calls, injections and ICMP errors.

use rexmit_packets::wire::Icmp;

use super::compile::Compiler;
use super::{Action, Call, Header, IcmpError, Op, When, keys};
use crate::expr::{Expr, Slot, Type, fixed_whole};
use crate::input::{Fields, Key, Node, Problem};

impl Compiler<'_> {
    pub(super) fn action(&mut self, step: &str, value: Option<&Node>) -> Result<Op, Problem> {
        let tables: &[&[Key]] = match step {
            "inject" => &[keys::HEADER, keys::INJECT, keys::TIMED],
            "icmp" => &[keys::ICMP, keys::TIMED],
            "write" | "read" => &[keys::SIZED, keys::TIMED],
            _ => &[keys::TIMED],
        };
        let action: Action = match (step, value) {
            ("tcp_info", Some(name)) => {
                return Ok(at_once(Action::TcpInfo(self.assign(name, Type::TcpInfo)?)));
            }
            ("write" | "read", Some(size)) if !size.is_map() => return Ok(at_once(self.sized(step, size)?)),
            ("write" | "read", Some(node)) => self.sized(step, Fields::new(node, tables)?.need("bytes")?)?,
            ("inject", Some(node)) => Action::Inject(
                Box::new(Header::read_injected(&Fields::new(node, tables)?, &self.scope)?),
                None,
            ),
            ("icmp", Some(kind)) if !kind.is_map() => return Ok(at_once(self.icmp(kind, None)?)),
            ("icmp", Some(node)) => {
                let fields = Fields::new(node, tables)?;
                fields.at_most_one_of(&["is", "type"])?;
                self.icmp(fields.get("type").map_or_else(|| fields.need("is"), Ok)?, Some(&fields))?
            }
            ("connect", _) => Action::Call(Call::Connect),
            ("listen", _) => Action::Call(Call::Listen),
            _ => Action::Call(Call::Close),
        };
        let Some(node) = value else { return Ok(at_once(action)) };
        let fields = Fields::new(node, tables)?;
        // Names are set last, since the step's own expressions cannot use them.
        let when = self.when(&fields, "after")?;
        let action: Action = match action {
            Action::Inject(header, _) => Action::Inject(header, self.packets_name(&fields, "as")?),
            call => call,
        };
        Ok(Op::Act { action, when, released: self.packets_name(&fields, "released")? })
    }

    fn icmp(&self, word: &Node, fields: Option<&Fields>) -> Result<Action, Problem> {
        let given = |name: &str| fields.and_then(|fields| fields.get(name));
        let read = |name: &str, ty: Type| given(name).map(|node| self.expr(node, ty)).transpose();
        let byte = |node: &Node| fixed_whole::<u8>(node, &self.scope, Type::Number, 0..=255);
        let kind: Icmp = match (given("type"), given("code")) {
            (Some(_), code) => Icmp::Numbered([byte(word)?, code.map_or(Ok(0), byte)?]),
            (None, Some(code)) => return Err(code.place.problem("`code` needs a `type`")),
            (None, None) => word.choice(&Icmp::NAMES)?,
        };
        match (kind, given("mtu")) {
            (Icmp::TooBig, None) => {
                return Err(word
                    .place
                    .problem("`too_big` needs an `mtu`")
                    .help("write `icmp: {is: too_big, mtu: 1280}`"));
            }
            (Icmp::TooBig, Some(_)) | (_, None) => {}
            (_, Some(mtu)) => return Err(mtu.place.problem("only `too_big` has an `mtu`")),
        }
        let mtu: Option<Expr> = given("mtu").map(|node| self.amount(node, Type::Bytes)).transpose()?;
        Ok(Action::Icmp(Box::new(IcmpError {
            kind,
            mtu,
            about: read("about", Type::Packets)?,
            seq: read("seq", Type::Seq)?,
        })))
    }

    fn sized(&self, step: &str, size: &Node) -> Result<Action, Problem> {
        let size: Expr = self.amount(size, Type::Bytes)?;
        Ok(Action::Call(if step == "write" { Call::Write(size) } else { Call::Read(size) }))
    }

    /// A quantity that cannot be negative.
    pub(super) fn amount(&self, node: &Node, ty: Type) -> Result<Expr, Problem> {
        let expr = self.expr(node, ty)?;
        if expr.is_constant() && expr.fixed(node)?.number() < 0.0 {
            return Err(node.place.problem(format!("`{}` is negative", expr.text)));
        }
        Ok(expr)
    }

    /// Reads `at`, or the key that gives a time from the previous step.
    pub(super) fn when(&self, fields: &Fields, relative: &str) -> Result<When, Problem> {
        fields.at_most_one_of(&[relative, "at"])?;
        let time = |name: &str| fields.read(name, |node| self.amount(node, Type::Time));
        Ok(time(relative)?.map(When::After).or(time("at")?.map(When::At)).unwrap_or(When::Now))
    }

    pub(super) fn packets_name(&mut self, fields: &Fields, key: &str) -> Result<Option<Slot>, Problem> {
        fields.read(key, |node| self.assign(node, Type::Packets))
    }
}

fn at_once(action: Action) -> Op {
    Op::Act { action, when: When::Now, released: None }
}
