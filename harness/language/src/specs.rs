//! Clause lists: each specification's rules and optional mechanisms.

use std::collections::BTreeMap;
use std::sync::Arc;

pub use rexmit_reports::spec_of;
use rexmit_reports::{Clause, Level, Spec};
use serde::{Deserialize, Serialize};

use crate::input::Shape::Value;
use crate::input::{Document, Fields, Key, Node, Problem, did_you_mean, key};

const FORMAT: u32 = 1;
/// The name of a folder's clause list.
pub const CLAUSE_LIST: &str = "clauses.yaml";

const LIST: &[Key] = &[
    key("format", Value, "The version of the format: 1."),
    key("id", Value, "The prefix of its clauses."),
    key("title", Value, "The specification's title."),
    key("status", Value, "Its standing, such as Proposed Standard, Experimental, expired draft or paper."),
    key("mechanisms", Value, "Its optional mechanisms. Without any, it binds every TCP."),
    key(
        "optional",
        Value,
        "False if it binds every TCP although it has mechanisms, which are then all variants.",
    ),
    key("extensions", Value, "The TCP options that it is about. A stack that claims it must offer one."),
    key("replaced_by", Value, "Mechanisms that a stack may use in its place."),
    key("clauses", Value, "Its rules, in its own order."),
];

const EXTENSIONS: &[Key] = &[
    key("any_of", Value, "sack, timestamps or wscale."),
    key("clause", Value, "The clause that fails if it is claimed, and the stack offers none."),
];

const MECHANISM: &[Key] = &[
    key("id", Value, "The specification's id, or for a variant that id, a slash and a word."),
    key("name", Value, "What engineers call it."),
    key("clause", Value, "The clause that fails if it is claimed but absent."),
    key("looks_like", Value, "Other mechanisms that the wire cannot tell from this one."),
];

const CLAUSE: &[Key] = &[
    key("id", Value, "The specification's id, a slash, and the section or step."),
    key("level", Value, "must, should or may."),
    key("rule", Value, "The rule in plain words."),
    key("reading", Value, "How the text is read where it is unclear."),
    key("untestable", Value, "Why the wire cannot show it."),
    key("replaced_by", Value, "Mechanisms that lift it, if one of them is found."),
    key("mechanism", Value, "The variant that it belongs to, if not the main mechanism."),
];

/// An optional mechanism. A claim of its specification demands the main one, but no variant.
#[derive(Clone, Debug)]
pub struct MechanismInfo {
    pub id: String,
    pub name: String,
    pub clause: String,
    pub looks_like: Vec<String>,
}

/// A TCP option that both sides agree on in the handshake.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Extension {
    Sack,
    Timestamps,
    WindowScale,
}

impl Extension {
    const NAMES: [(&str, Self); 3] =
        [("sack", Self::Sack), ("timestamps", Self::Timestamps), ("wscale", Self::WindowScale)];

    pub fn words(self) -> &'static str {
        match self {
            Self::Sack => "SACK",
            Self::Timestamps => "timestamps",
            Self::WindowScale => "window scaling",
        }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Specs {
    /// Those that bind every TCP come first.
    pub lists: Vec<Spec>,
    pub mechanisms: Vec<MechanismInfo>,
    /// The standing of each specification that gives one, by its id.
    pub statuses: BTreeMap<String, String>,
    /// By specification: the options of which a claim demands one, and the clause that fails without.
    pub extensions: BTreeMap<String, (Vec<Extension>, String)>,
    /// What may take the place of a specification or a clause, by its id.
    replacements: BTreeMap<String, Node>,
    /// The text of each list, by its id.
    pub documents: BTreeMap<String, Arc<Document>>,
}

impl Specs {
    /// Reads a clause list, which replaces any earlier one with its id. Returns that id.
    pub fn add(&mut self, document: &Arc<Document>) -> Result<String, Problem> {
        let root = Node::parse(document)?;
        let fields = Fields::versioned(&root, &[LIST], FORMAT)?;
        let id: String = fields.need_text("id")?;
        if id.is_empty() || !id.chars().all(|next| next.is_ascii_alphanumeric() || "-_".contains(next)) {
            return Err(fields.need("id")?.place.problem("an id has only letters, digits, `-` and `_`"));
        }
        self.lists.retain(|spec| spec.id != id);
        self.mechanisms.retain(|mechanism| spec_of(&mechanism.id) != id);
        let mechanisms: &[Node] = fields.read("mechanisms", Node::list)?.unwrap_or(&[]);
        let mut key_clauses = Vec::new();
        for node in mechanisms {
            let mechanism = Fields::new(node, &[MECHANISM])?;
            key_clauses.push(mechanism.need("clause")?);
            let alike: &[Node] = mechanism.get("looks_like").map_or(&[], Node::one_or_many);
            self.mechanisms.push(MechanismInfo {
                id: own_id(&mechanism, &id)?,
                name: mechanism.need_text("name")?,
                clause: mechanism.need_text("clause")?,
                looks_like: alike
                    .iter()
                    .map(|node| node.text().map(str::to_owned))
                    .collect::<Result<_, _>>()?,
            });
        }
        let optional: bool = fields
            .read("optional", |node| node.choice(&[("true", true), ("false", false)]))?
            .unwrap_or(!mechanisms.is_empty());
        self.replacements.retain(|replaced, _| spec_of(replaced) != id);
        self.replacements.extend(fields.get("replaced_by").map(|node| (id.clone(), node.clone())));
        if optional {
            self.read_mechanism(fields.need("mechanisms")?, &id)
                .map_err(|problem| problem.help("the main mechanism has the specification's own id"))?;
        }
        let mut clauses = Vec::<Clause>::new();
        for node in fields.need("clauses")?.list()? {
            let rule = Fields::new(node, &[CLAUSE])?;
            let clause: Clause = self.read_rule(&rule, &id, optional)?;
            self.replacements.extend(rule.get("replaced_by").map(|node| (clause.id.clone(), node.clone())));
            if clauses.iter().any(|earlier| earlier.id == clause.id) {
                return Err(node.place.problem(format!("the clause `{}` is listed twice", clause.id)));
            }
            clauses.push(clause);
        }
        self.lists.push(Spec { id: id.clone(), title: fields.need_text("title")?, optional, clauses });
        self.lists.sort_by_key(|spec| {
            (spec.optional, !spec.id.starts_with("rfc"), spec.id != "rfc6298", spec.id.clone())
        });
        key_clauses.into_iter().try_for_each(|node| self.read_clause(node).map(drop))?;
        self.extensions.remove(&id);
        if let Some(node) = fields.get("extensions") {
            let fields = Fields::new(node, &[EXTENSIONS])?;
            let any_of =
                fields.need("any_of")?.one_or_many().iter().map(|name| name.choice(&Extension::NAMES));
            let demand = (any_of.collect::<Result<_, _>>()?, self.read_clause(fields.need("clause")?)?);
            self.extensions.insert(id.clone(), demand);
        }
        self.statuses.remove(&id);
        self.statuses.extend(fields.text("status")?.map(|status| (id.clone(), status)));
        self.documents.insert(id.clone(), Arc::clone(document));
        Ok(id)
    }

    fn read_rule(&self, fields: &Fields, spec: &str, optional: bool) -> Result<Clause, Problem> {
        let variant: Option<String> =
            fields.read("mechanism", |node| self.read_mechanism(node, node.text()?))?;
        Ok(Clause {
            id: own_id(fields, spec)?,
            level: fields.need("level")?.choice(&[
                ("must", Level::Must),
                ("should", Level::Should),
                ("may", Level::May),
            ])?,
            rule: fields.need_text("rule")?,
            reading: fields.text("reading")?,
            untestable: fields.text("untestable")?,
            mechanism: variant.or(optional.then(|| spec.to_owned())),
        })
    }

    pub fn clauses(&self) -> impl Iterator<Item = &Clause> {
        self.lists.iter().flat_map(|spec| &spec.clauses)
    }

    pub fn clause(&self, id: &str) -> Option<&Clause> {
        self.clauses().find(|clause| clause.id == id)
    }

    pub fn mechanism(&self, id: &str) -> Option<&MechanismInfo> {
        self.mechanisms.iter().find(|mechanism| mechanism.id == id)
    }

    /// The known clause that `node` names.
    pub fn read_clause(&self, node: &Node) -> Result<String, Problem> {
        let id: &str = node.text()?;
        self.clause(id).map(|clause| clause.id.clone()).ok_or_else(|| {
            let known = || self.clauses().map(|clause| clause.id.as_str());
            let unprefixed: Option<&str> =
                known().find(|known| known.split_once('/').is_some_and(|(_, own)| own == id));
            let help: Option<String> = did_you_mean(unprefixed.unwrap_or(id), known());
            node.place
                .problem(format!("unknown clause `{id}`"))
                .help("`rexmit list --clauses` shows them all")
                .maybe_help(help)
        })
    }

    /// The known mechanism `id`, which `node` names.
    pub fn read_mechanism(&self, node: &Node, id: &str) -> Result<String, Problem> {
        self.mechanism(id).map(|mechanism| mechanism.id.clone()).ok_or_else(|| {
            let known = self.mechanisms.iter().map(|mechanism| mechanism.id.as_str());
            node.place.problem(format!("unknown mechanism `{id}`")).maybe_help(did_you_mean(id, known))
        })
    }

    /// One known mechanism, or a list of them.
    pub fn read_mechanisms(&self, node: Option<&Node>) -> Result<Vec<String>, Problem> {
        node.map_or(&[][..], Node::one_or_many)
            .iter()
            .map(|one| self.read_mechanism(one, one.text()?))
            .collect()
    }

    /// Lists name each other's mechanisms, so this is for when all of them have been added.
    pub fn check_replacements(&self) -> Result<(), Problem> {
        self.replacements.values().try_for_each(|node| self.read_mechanisms(Some(node)).map(drop))
    }

    /// The mechanisms that a stack may use in place of this specification or clause.
    pub fn replacements(&self, id: &str) -> Vec<String> {
        self.read_mechanisms(self.replacements.get(id)).unwrap_or_default()
    }

    /// "RFC 8985" for the main mechanism of an RFC, and else the mechanism's name.
    pub fn label(&self, mechanism: &str) -> String {
        match mechanism.strip_prefix("rfc").filter(|number| number.parse::<u32>().is_ok()) {
            Some(number) => format!("RFC {number}"),
            None => self.mechanism(mechanism).map_or(mechanism, |known| &known.name).to_owned(),
        }
    }

    /// The alternatives in `a or b`.
    pub fn read_need(&self, node: &Node) -> Result<Vec<String>, Problem> {
        node.text()?.split(" or ").map(|id| self.read_mechanism(node, id.trim())).collect()
    }
}

fn own_id(fields: &Fields, spec: &str) -> Result<String, Problem> {
    let id: String = fields.need_text("id")?;
    if spec_of(&id) == spec {
        Ok(id)
    } else {
        Err(fields.need("id")?.place.problem(format!("the id must start with `{spec}/`")))
    }
}
