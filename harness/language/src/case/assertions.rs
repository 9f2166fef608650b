//! Steps that watch the stack and judge it.

use std::time::Duration;

use rexmit_packets::trace::Cause;

use super::compile::Compiler;
use super::scope::Scope;
use super::{Expect, Failure, Header, Miss, Noise, Op, Wanted, When, keys, names};
use crate::expr::{Expr, Slot, Type, fixed_truth};
use crate::input::{Fields, Node, Problem};

const PROMPTLY: Duration = Duration::from_secs(10);
/// A stack may be slower than any formula, so only twice the least cap on the RTO means "never".
const EVENTUALLY: Duration = Duration::from_secs(120);

impl Compiler<'_> {
    pub(super) fn assertion(&mut self, step: &str, node: &Node) -> Result<Op, Problem> {
        match step {
            "expect" => self.expect(node),
            "wait" => self.wait(node),
            "error" => self.error(node),
            "silence" => self.silence(node),
            "check" => self.check(node),
            "possible_if" => self.require(node, Miss::Unable),
            "applies_if" => self.require(node, Miss::Unsupported),
            _ => self.require(node, Miss::Inconclusive),
        }
    }

    fn expect(&mut self, node: &Node) -> Result<Op, Problem> {
        let fields = Fields::new(node, &[keys::HEADER, keys::EXPECT, keys::MISS])?;
        fields.at_most_one_of(&["new", "retransmit", "range", "count"])?;
        let wanted: Wanted = None
            .or(fields.read("new", |node| self.amount(node, Type::Bytes))?.map(Wanted::New))
            .or(fields.read("retransmit", |node| self.expr(node, Type::Span))?.map(Wanted::Retransmit))
            .or(fields.read("range", |node| self.expr(node, Type::Span))?.map(Wanted::Range))
            .or(fields.read("count", |node| self.amount(node, Type::Number))?.map(Wanted::Packets))
            .unwrap_or(Wanted::Packets(Expr::number(1.0)));
        let cause: Option<Cause> = fields.read("cause", |node| node.choice(&Cause::NAMES))?;
        let awaits_timer = cause.is_some() || matches!(wanted, Wanted::Retransmit(_));
        let filter: Option<(Slot, Expr)> = fields.read("where", |node| {
            let (mut scope, slot): (Scope, Slot) = (self.scope.clone(), self.slots.fresh());
            scope.alias("it", slot, Type::Packets);
            Ok((slot, Expr::parse_as(node, &scope, Type::Truth)?))
        })?;
        let spread: Option<Expr> = fields.read("spread", |node| self.amount(node, Type::Time))?;
        let due: Option<(When, Option<Expr>)> = match self.when(&fields, "after")? {
            When::Now if spread.is_none() => None,
            When::Now => return Err(node.place.problem("`spread` needs `after` or `at`")),
            when if self.strict => Some((when, spread)),
            _ => {
                let problem = node.place.problem("`expect` takes a time only with `strict: true`");
                return Err(problem.help("name the packet with `as`, and `check` its `.time`"));
            }
        };
        Ok(Op::Expect(Box::new(Expect {
            due,
            wanted,
            header: Header::read_pattern(&fields, &self.scope)?,
            cause,
            filter,
            next: fields.read("next", |node| fixed_truth(node, &self.scope))?.unwrap_or(self.strict),
            within: self.within(&fields, if awaits_timer { EVENTUALLY } else { PROMPTLY })?,
            miss: self.miss(Some(&fields))?,
            name: self.packets_name(&fields, "as")?,
        })))
    }

    fn within(&self, fields: &Fields, usual: Duration) -> Result<Expr, Problem> {
        let given: Option<Expr> = fields.read("within", |node| self.amount(node, Type::Time))?;
        Ok(given.unwrap_or(Expr::constant(usual.into(), Type::Time, "")))
    }

    fn wait(&mut self, node: &Node) -> Result<Op, Problem> {
        if !node.is_map() {
            return Ok(Op::Wait {
                end: When::After(self.amount(node, Type::Time)?),
                until: None,
                name: None,
            });
        }
        let fields = Fields::new(node, &[keys::WAIT, keys::MISS])?;
        for conditional in ["until", "within", "clause", "otherwise", "id"] {
            fields.at_most_one_of(&["for", "at", conditional])?;
        }
        let end: When = match self.when(&fields, "for")? {
            When::Now => When::After(fields.need("until").and(self.within(&fields, EVENTUALLY))?),
            end => end,
        };
        // The condition may speak of the packets so far.
        let name: Option<Slot> = self.packets_name(&fields, "as")?;
        let until =
            fields.read("until", |node| Ok((self.expr(node, Type::Truth)?, self.miss(Some(&fields))?)))?;
        Ok(Op::Wait { end, until, name })
    }

    fn error(&mut self, node: &Node) -> Result<Op, Problem> {
        if !node.is_map() {
            let is: Option<Failure> = (!node.is("any")).then(|| node.choice(&Failure::NAMES)).transpose()?;
            let end = When::After(Expr::constant(PROMPTLY.into(), Type::Time, ""));
            return Ok(Op::Error { end, is, name: None, miss: self.miss(None)? });
        }
        let fields = Fields::new(node, &[keys::ERROR, keys::MISS])?;
        Ok(Op::Error {
            end: When::After(self.within(&fields, PROMPTLY)?),
            is: fields.read("is", |node| node.choice(&Failure::NAMES))?,
            miss: self.miss(Some(&fields))?,
            name: fields.read("as", |node| self.assign(node, Type::Time))?,
        })
    }

    fn silence(&mut self, node: &Node) -> Result<Op, Problem> {
        const NOISES: [(&str, Noise); 5] = [
            ("anything", Noise::Anything),
            ("data", Noise::Data),
            ("new_data", Noise::NewData),
            ("retransmissions", Noise::Retransmissions),
            ("errors", Noise::Errors),
        ];
        let fields: Option<Fields> =
            node.is_map().then(|| Fields::new(node, &[keys::SILENCE, keys::MISS])).transpose()?;
        let (length, of): (&Node, Option<Noise>) = match &fields {
            Some(fields) => (fields.need("for")?, fields.read("of", |node| node.choice(&NOISES))?),
            None => (node, None),
        };
        let end = When::After(self.amount(length, Type::Time)?);
        Ok(Op::Silence { end, of: of.unwrap_or(Noise::Anything), miss: self.miss(fields.as_ref())? })
    }

    fn check(&mut self, node: &Node) -> Result<Op, Problem> {
        let fields: Option<Fields> = node.is_map().then(|| Fields::new(node, &[keys::CHECK])).transpose()?;
        let condition: &Node = fields.as_ref().map_or(Ok(node), |fields| fields.need("that"))?;
        let that = self.expr(condition, Type::Truth)?;
        if that.is_constant() {
            return Err(condition
                .place
                .problem("this check does not look at the stack, so it proves nothing"));
        }
        self.identify(fields.as_ref())?;
        let Some(fields) = fields else {
            return Ok(Op::Check { that, clause: None, what: None, unless: Vec::new(), fatal: false });
        };
        Ok(Op::Check {
            that,
            clause: fields.read("clause", |node| self.cite(node))?,
            what: fields.text("what")?,
            unless: self.library.specs.read_mechanisms(fields.get("unless"))?,
            fatal: fields.read("fatal", |node| fixed_truth(node, &self.scope))?.unwrap_or(false),
        })
    }

    fn require(&self, node: &Node, miss: Miss) -> Result<Op, Problem> {
        if !node.is_map() {
            return Ok(Op::Require { that: self.expr(node, Type::Truth)?, reason: None, miss });
        }
        let fields = Fields::new(node, &[keys::REQUIRE])?;
        Ok(Op::Require {
            that: self.expr(fields.need("that")?, Type::Truth)?,
            reason: fields.text("reason")?,
            miss,
        })
    }

    /// What a miss means for the step that is about to be pushed.
    fn miss(&mut self, fields: Option<&Fields>) -> Result<Miss, Problem> {
        self.identify(fields)?;
        if let Some(fields) = fields {
            fields.at_most_one_of(&["clause", "otherwise"])?;
            if let Some(clause) = fields.get("clause") {
                return Ok(Miss::Fail(Some(self.cite(clause)?)));
            }
            if let Some(word) = fields.get("otherwise") {
                let choices: [(&str, &Miss); 4] = [
                    ("fail", &Miss::Fail(None)),
                    ("inconclusive", &Miss::Inconclusive),
                    ("unsupported", &Miss::Unsupported),
                    ("continue", &Miss::Continue),
                ];
                return word.choice(&choices).cloned();
            }
        }
        if !self.in_shared {
            self.undecided.push(self.program.len());
        }
        Ok(Miss::Inconclusive)
    }

    /// Notes the `id` of the step that is about to be pushed.
    fn identify(&mut self, fields: Option<&Fields>) -> Result<(), Problem> {
        self.ids.extend(names::read_id(fields)?.map(|id| (self.program.len(), id)));
        Ok(())
    }

    fn cite(&mut self, node: &Node) -> Result<String, Problem> {
        let id: String = self.library.specs.read_clause(node)?;
        if !self.clauses.contains(&id) {
            self.clauses.push(id.clone());
        }
        Ok(id)
    }
}
