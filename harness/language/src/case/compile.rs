//! From a list of steps to a flat program: dispatch, names, loops and branches.

use std::collections::BTreeMap;
use std::mem;

use super::keys::{BARE_STEPS, STEPS};
use super::scope::{Scope, Slots};
use super::{Action, Block, Case, Library, Miss, Monitors, Op, Step, names};
use crate::expr::{Expr, Operator, Slot, Type};
use crate::input::{Content, Fields, Key, Node, Place, Problem, did_you_mean};

pub(super) struct Compiler<'a> {
    pub library: &'a Library,
    pub blocks: &'a BTreeMap<String, Block>,
    pub scope: Scope,
    pub slots: Slots,
    pub clauses: Vec<String>,
    /// Expectations of the case's own that do not say what a miss means.
    pub undecided: Vec<usize>,
    pub program: Vec<Step>,
    /// The `id` of each step that has one.
    pub ids: BTreeMap<usize, String>,
    /// Inside a block: the case's `use` step, whether the block is shared, and how deep it is.
    pub used_at: Option<Place>,
    pub in_shared: bool,
    pub depth: usize,
    pub strict: bool,
    /// How many more steps may be read.
    room: usize,
}

impl<'a> Compiler<'a> {
    pub(super) fn new(
        library: &'a Library,
        blocks: &'a BTreeMap<String, Block>,
        scope: Scope,
        room: usize,
    ) -> Self {
        Self {
            library,
            blocks,
            scope,
            slots: Slots::default(),
            clauses: Vec::new(),
            undecided: Vec::new(),
            program: Vec::new(),
            ids: BTreeMap::new(),
            used_at: None,
            in_shared: false,
            depth: 0,
            strict: false,
            room,
        }
    }

    pub(super) fn compile(mut self, steps: &Node, case: &mut Case) -> Result<(), Problem> {
        self.strict = case.strict.is_some();
        self.steps(steps)?;
        let alone = case.monitors == Monitors::Alone || case.is_control;
        // Where a case has checks, its bare expectations only set the stage for them.
        // Where it has none, they are its checks, as in packetdrill.
        let has_checks = alone
            || !self.clauses.is_empty()
            || self.program.iter().any(|step| matches!(step.op, Op::Check { .. }));
        for index in self.undecided.iter().filter(|_| !has_checks || self.strict) {
            miss_of(&mut self.program[*index].op).into_iter().for_each(|miss| *miss = Miss::Fail(None));
        }
        if !has_checks
            && !self.program.iter().any(|step| matches!(step.op, Op::Act { action: Action::Syscall(..), .. }))
            && !self.program.iter_mut().any(|step| matches!(miss_of(&mut step.op), Some(Miss::Fail(_))))
        {
            let problem = steps.place.problem("the case has no check or expectation, so it could never fail");
            return Err(problem.help("add a `check`, `expect` or `silence` step"));
        }
        if let Some(place) = self.program.iter_mut().filter(|_| case.is_control).find_map(|step| {
            (matches!(step.op, Op::Check { .. }) || matches!(miss_of(&mut step.op), Some(Miss::Fail(_))))
                .then_some(&step.place)
        }) {
            return Err(place
                .problem("a control judges nothing")
                .help("say with `applies_if` what it must show"));
        }
        (case.steps, case.clauses, case.slots) = (self.program, self.clauses, self.slots.count);
        names::assign(case, &self.ids);
        if case.uses_link()
            && !case.is_control
            && !case.steps.iter().any(|step| matches!(step.op, Op::Receiver(Some(_))))
        {
            let problem = steps.place.problem("the case has a link, but nothing would cross it");
            return Err(problem.help(
                "the link leads to the automatic receiver, and `inject` bypasses it; add `- receiver: on`",
            ));
        }
        Ok(())
    }

    pub(super) fn steps(&mut self, steps: &Node) -> Result<(), Problem> {
        steps.list()?.iter().try_for_each(|step| self.step(step))
    }

    /// Appends a step and returns its index.
    pub(super) fn push(&mut self, op: Op, place: &Place) -> Result<usize, Problem> {
        self.spend(place)?;
        self.program.push(Step { op, place: place.clone(), used_at: self.used_at.clone(), name: None });
        Ok(self.program.len() - 1)
    }

    fn spend(&mut self, place: &Place) -> Result<(), Problem> {
        let message = "the file has too many steps, counting each parameter set and each use of a block";
        self.room = self.room.checked_sub(1).ok_or_else(|| place.problem(message))?;
        Ok(())
    }

    pub(super) fn expr(&self, node: &Node, ty: Type) -> Result<Expr, Problem> {
        Expr::parse_as(node, &self.scope, ty)
    }

    /// Sets the name that `node` holds.
    pub(super) fn assign(&mut self, node: &Node, ty: Type) -> Result<Slot, Problem> {
        self.scope.assign(node.text()?, node, ty, &mut self.slots)
    }

    fn step(&mut self, step: &Node) -> Result<(), Problem> {
        let place = &step.place;
        let (word, keys): (&Node, Option<&&[Key]>) = match &step.content {
            Content::Text(_) => (step, None),
            Content::Map(entries) if !entries.is_empty() => entries
                .iter()
                .find_map(|(word, _)| Some((word, Some(STEPS.iter().find(|keys| word.is(keys[0].name))?))))
                .unwrap_or((&entries[0].0, None)),
            _ => return Err(place.problem("expected a step, such as `connect` or `write: 1 mss`")),
        };
        let name: &str = word.text()?;
        let Some(keys) = keys else {
            let op: Op = match name {
                "mark" if !step.is_map() => Op::Mark,
                "settle" if !step.is_map() => Op::Settle,
                _ if !step.is_map() && BARE_STEPS.contains(&name) => self.action(name, None)?,
                _ => return Err(unknown_step(word, name)),
            };
            return self.push(op, place).map(drop);
        };
        let fields = Fields::new(step, std::slice::from_ref(keys)).map_err(|problem| match keys.len() {
            1 => problem.help(format!("indent it under `{name}`, or start a new step with `- `")),
            _ => problem,
        })?;
        let value: &Node = fields.need(name)?;
        let op: Op = match name {
            "let" | "measure" => return self.bindings(name, value),
            "setsockopt" => return self.socket_options(value),
            "host" => return self.host_changes(value),
            "syscall" => self.syscall(value)?,
            "repeat" | "for" => return self.count_loop(name, &fields),
            "while" => return self.repeat_while(self.expr(value, Type::Truth)?, &fields, None),
            "if" => return self.branch(&fields),
            "use" => return self.spend(place).and_then(|()| self.use_block(&fields)),
            "expect" | "error" | "wait" | "silence" | "check" | "applies_if" | "possible_if" | "assume" => {
                self.assertion(name, value)?
            }
            "receiver" | "link" | "hiccup" | "lose" => self.network(name, value)?,
            _ => self.action(name, Some(value))?,
        };
        self.push(op, place).map(drop)
    }

    fn bindings(&mut self, step: &str, node: &Node) -> Result<(), Problem> {
        for (name, value) in node.entries()? {
            let expr = Expr::parse(value, &self.scope).map_err(|problem| match value.content {
                Content::Empty => {
                    problem.help("inside {...} a comma ends the value; put the expression in quotes")
                }
                _ => problem,
            })?;
            let op = match step {
                "let" => Op::Set(self.assign(name, expr.ty)?, expr),
                _ => Op::Measure(name.text()?.to_owned(), expr),
            };
            self.push(op, &name.place)?;
        }
        Ok(())
    }

    fn count_loop(&mut self, step: &str, fields: &Fields) -> Result<(), Problem> {
        let (first, last): (Option<&Node>, &Node) = match step {
            "for" => (fields.get("from"), fields.need("to")?),
            _ => (None, fields.need("repeat")?),
        };
        let first: Expr = first.map_or(Ok(Expr::number(1.0)), |node| self.expr(node, Type::Number))?;
        let last = self.expr(last, Type::Number)?;
        let before = self.scope.clone();
        let counter: Slot =
            if step == "for" { self.assign(fields.need("for")?, Type::Number)? } else { self.slots.fresh() };
        let limit: Slot = self.slots.fresh();
        self.push(Op::Set(limit, last), fields.place)?;
        self.push(Op::Set(counter, first), fields.place)?;
        let read = |slot: Slot| Expr::slot(slot, Type::Number, "the loop's count");
        let increment =
            Op::Set(counter, read(counter).joined(Operator::Plus, Expr::number(1.0), Type::Number));
        self.repeat_while(
            read(counter).joined(Operator::AtMost, read(limit), Type::Truth),
            fields,
            Some(increment),
        )?;
        self.scope = before;
        Ok(())
    }

    fn repeat_while(&mut self, condition: Expr, fields: &Fields, last: Option<Op>) -> Result<(), Problem> {
        let top: usize = self.push(Op::Jump(0), fields.place)?;
        // The body may never run, so what it sets does not count afterwards.
        self.nested(fields.need("do")?)?;
        for op in last.into_iter().chain([Op::Jump(top)]) {
            self.push(op, fields.place)?;
        }
        self.program[top].op = Op::JumpUnless(condition, self.program.len());
        Ok(())
    }

    fn branch(&mut self, fields: &Fields) -> Result<(), Problem> {
        let condition = self.expr(fields.need("if")?, Type::Truth)?;
        let test: usize = self.push(Op::Jump(0), fields.place)?;
        let mut after: Scope = self.nested(fields.need("then")?)?;
        let skip: usize = self.push(Op::Jump(0), fields.place)?;
        self.program[test].op = Op::JumpUnless(condition, self.program.len());
        if let Some(steps) = fields.get("else") {
            after.intersect(&self.nested(steps)?);
            self.scope = after;
        }
        self.program[skip].op = Op::Jump(self.program.len());
        Ok(())
    }

    /// Compiles steps that may not run, and returns the scope at their end.
    fn nested(&mut self, steps: &Node) -> Result<Scope, Problem> {
        let before = self.scope.clone();
        self.steps(steps)?;
        Ok(mem::replace(&mut self.scope, before))
    }
}

fn miss_of(op: &mut Op) -> Option<&mut Miss> {
    match op {
        Op::Expect(expect) => Some(&mut expect.miss),
        Op::Silence { miss, .. } | Op::Error { miss, .. } | Op::Wait { until: Some((_, miss)), .. } => {
            Some(miss)
        }
        _ => None,
    }
}

fn unknown_step(word: &Node, name: &str) -> Problem {
    match STEPS.iter().find(|keys| keys[0].name == name) {
        Some(keys) => word.place.problem(format!("`{name}` needs a colon and a value")).help(keys[0].doc),
        None if BARE_STEPS.contains(&name) => {
            word.place.problem(format!("`{name}` takes no value")).help(format!("write `- {name}`"))
        }
        None => {
            let known = STEPS.iter().map(|keys| keys[0].name).chain(["mark", "settle"]);
            word.place.problem(format!("unknown step `{name}`")).maybe_help(did_you_mean(name, known))
        }
    }
}
