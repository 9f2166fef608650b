//! The stable id of each step that can break a rule. No wording goes into it.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use super::{Action, Case, Miss, Op, Step};
use crate::input::{Fields, Node, Problem};
use crate::specs::spec_of;
use crate::suite::SHARED;

/// The clause of an assertion that cites none.
pub const OWN_CLAUSE: &str = "case";

#[derive(Clone, Debug, Default)]
pub struct Name {
    /// `CLAUSE:ID` if the step has an `id`, and else `CLAUSE@FILE`, with `.2` for the file's second such step.
    pub finding: String,
    /// The same, with `#2` for the case's second step of that finding.
    pub check: String,
}

/// The `id` of a step's value, if it has one.
pub(super) fn read_id(fields: Option<&Fields>) -> Result<Option<String>, Problem> {
    let read = |node: &Node| match node.text()? {
        id if !id.is_empty()
            && id.chars().all(|next| next.is_ascii_alphanumeric() || "-_".contains(next)) =>
        {
            Ok(id.to_owned())
        }
        _ => Err(node.place.problem("an id has only letters, digits, `-` and `_`")),
    };
    fields.map_or(Ok(None), |fields| fields.read("id", read))
}

/// Names the steps of a compiled case. `ids` has those that the file gave, by the step's index.
pub(super) fn assign(case: &mut Case, ids: &BTreeMap<usize, String>) {
    let mut places = BTreeMap::<(String, String), BTreeSet<usize>>::new();
    let group = |step: &Step| Some((step.clause()?.to_owned(), file_of(step, case)));
    let groups: Vec<Option<(String, String)>> = case.steps.iter().map(group).collect();
    for (step, group) in case.steps.iter().zip(&groups) {
        group
            .iter()
            .for_each(|group| _ = places.entry(group.clone()).or_default().insert(step.place.offset()));
    }
    let places: BTreeMap<_, Vec<usize>> =
        places.into_iter().map(|(group, offsets)| (group, Vec::from_iter(offsets))).collect();
    let mut uses = BTreeMap::<String, usize>::new();
    for (index, (step, group)) in case.steps.iter_mut().zip(groups).enumerate() {
        let Some(group) = group else { continue };
        let position: usize = places[&group].partition_point(|offset| *offset <= step.place.offset());
        let (clause, file) = group;
        let file: &str = file.strip_prefix(&format!("{}/", spec_of(&clause))).unwrap_or(&file);
        let finding: String = match ids.get(&index) {
            Some(id) => format!("{clause}:{id}"),
            None => numbered(format!("{clause}@{file}"), '.', position),
        };
        let count: &mut usize = uses.entry(finding.clone()).or_default();
        *count += 1;
        step.name = Some(Box::new(Name { check: numbered(finding.clone(), '#', *count), finding }));
    }
}

fn numbered(name: String, sign: char, number: usize) -> String {
    if number > 1 { format!("{name}{sign}{number}") } else { name }
}

fn file_of(step: &Step, case: &Case) -> String {
    match &step.place.document.name {
        own if step.used_at.is_none() || *own == case.place.document.name => case.id.clone(),
        block => format!("{SHARED}/{}", Path::new(block).file_stem().unwrap_or_default().display()),
    }
}

impl Step {
    /// The clause that it can break.
    fn clause(&self) -> Option<&str> {
        let clause: &Option<String> = match &self.op {
            Op::Check { clause, .. } => clause,
            Op::Act { action: Action::Syscall(..), .. } => &None,
            op => match op.miss()? {
                Miss::Fail(clause) => clause,
                _ => return None,
            },
        };
        Some(clause.as_deref().unwrap_or(OWN_CLAUSE))
    }
}

impl Op {
    fn miss(&self) -> Option<&Miss> {
        match self {
            Self::Expect(expect) => Some(&expect.miss),
            Self::Silence { miss, .. }
            | Self::Error { miss, .. }
            | Self::Wait { until: Some((_, miss)), .. } => Some(miss),
            _ => None,
        }
    }
}
