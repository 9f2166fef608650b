//! YAML as a tree whose nodes know their place. The only module that names `serde_yaml`.
//!
//! serde_yaml gives no positions, but it lends keys and most strings straight from the input,
//! so their address is their position. Any other node takes the place of the last lent one.

use std::cell::Cell;
use std::collections::HashSet;
use std::fmt;
use std::sync::Arc;

use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};

use super::{Document, Place, Problem};

/// Counted after aliases are expanded.
const MOST_NODES: usize = 500_000;
const MOST_TEXT: usize = 32 << 20;
const DEEPEST_BRACKETS: usize = 200;

#[derive(Clone, Debug)]
pub struct Node {
    pub place: Place,
    pub content: Content,
}

#[derive(Clone, Debug)]
pub enum Content {
    Empty,
    /// Numbers and booleans are kept as text too: the reader decides what they mean.
    Text(String),
    List(Vec<Node>),
    Map(Vec<(Node, Node)>),
}

impl Node {
    pub fn parse(document: &Arc<Document>) -> Result<Node, Problem> {
        let mut node: Node = Self::parse_unmerged(document)?;
        node.merge_keys().map(|()| node)
    }

    /// With each `<<` left as a key.
    pub(super) fn parse_unmerged(document: &Arc<Document>) -> Result<Node, Problem> {
        refuse_deep_brackets(document)?;
        let state = State { document, last: Cell::new(0), nodes: Cell::new(0), text: Cell::new(0) };
        let mut parts = serde_yaml::Deserializer::from_str(&document.text);
        let mut next = || -> Result<Option<Node>, Problem> {
            let seed = Seed { state: &state, key: false };
            parts.next().map(|part| seed.deserialize(part)).transpose().map_err(|e| explain(document, &e))
        };
        let node: Node = next()?.unwrap_or(Node { place: document.place(0), content: Content::Empty });
        match next()? {
            Some(second) if !matches!(second.content, Content::Empty) || next()?.is_some() => {
                Err(second.place.problem("a second YAML document starts here").help("give each its own file"))
            }
            _ => node.refuse_doubled_keys().map(|()| node),
        }
    }

    pub fn text(&self) -> Result<&str, Problem> {
        match &self.content {
            Content::Text(text) => Ok(text),
            _ => Err(self.wrong_shape("a single value")),
        }
    }

    pub fn list(&self) -> Result<&[Node], Problem> {
        match &self.content {
            Content::List(items) => Ok(items),
            _ => Err(self.wrong_shape("a list")),
        }
    }

    /// A list, or a single item standing for a list of one.
    pub fn one_or_many(&self) -> &[Node] {
        self.list().unwrap_or(std::slice::from_ref(self))
    }

    pub fn entries(&self) -> Result<&[(Node, Node)], Problem> {
        match &self.content {
            Content::Map(entries) => Ok(entries),
            _ => Err(self.wrong_shape("keys with values")),
        }
    }

    pub fn is_map(&self) -> bool {
        matches!(self.content, Content::Map(_))
    }

    pub fn is(&self, word: &str) -> bool {
        matches!(&self.content, Content::Text(text) if text == word)
    }

    /// The value that `choices` gives this node's word.
    pub fn choice<T: Copy>(&self, choices: &[(&str, T)]) -> Result<T, Problem> {
        let word: &str = self.text()?;
        choices.iter().find(|(name, _)| *name == word).map(|(_, value)| *value).ok_or_else(|| {
            let help: Option<String> = super::did_you_mean(word, choices.iter().map(|(name, _)| *name));
            self.place.problem(format!("`{word}` is not a choice here")).maybe_help(help)
        })
    }

    fn wrong_shape(&self, wanted: &str) -> Problem {
        let found = match &self.content {
            Content::Empty => "nothing".to_owned(),
            Content::Text(text) => format!("`{text}`"),
            Content::List(_) => "a list".to_owned(),
            Content::Map(_) => "keys with values".to_owned(),
        };
        self.place.problem(format!("expected {wanted}, found {found}"))
    }

    /// As in YAML 1.1: a map's own keys win, and then those of the first map that `<<` names.
    fn merge_keys(&mut self) -> Result<(), Problem> {
        let entries: &mut Vec<(Node, Node)> = match &mut self.content {
            Content::List(items) => return items.iter_mut().try_for_each(Node::merge_keys),
            Content::Map(entries) => entries,
            Content::Empty | Content::Text(_) => return Ok(()),
        };
        entries.iter_mut().try_for_each(|(_, value)| value.merge_keys())?;
        let Some(at) = entries.iter().position(|(key, _)| key.is("<<")) else { return Ok(()) };
        let (_, sources) = entries.remove(at);
        let mut seen: HashSet<String> =
            entries.iter().flat_map(|(key, _)| key.text().map(str::to_owned)).collect();
        let mut merged = Vec::<(Node, Node)>::new();
        for source in sources.one_or_many() {
            let more =
                source.entries().map_err(|problem| problem.help("`<<` takes a map, or a list of maps"))?;
            let is_new = |(key, _): &&(Node, Node)| key.text().is_ok_and(|key| seen.insert(key.to_owned()));
            merged.extend(more.iter().filter(is_new).cloned());
        }
        entries.splice(at..at, merged);
        Ok(())
    }

    fn refuse_doubled_keys(&self) -> Result<(), Problem> {
        match &self.content {
            Content::List(items) => items.iter().try_for_each(Node::refuse_doubled_keys),
            Content::Map(entries) => {
                let mut seen = HashSet::new();
                entries.iter().try_for_each(|(key, value)| {
                    if !seen.insert(key.text()?) {
                        let problem = key.place.problem(format!("the key `{}` is given twice", key.text()?));
                        return Err(problem.help("keep one; in a list, each item starts with `- `"));
                    }
                    value.refuse_doubled_keys()
                })
            }
            Content::Empty | Content::Text(_) => Ok(()),
        }
    }
}

/// The scanner's time grows with the square of the bracket depth, before any limit of its own.
fn refuse_deep_brackets(document: &Arc<Document>) -> Result<(), Problem> {
    let mut depth: usize = 0;
    for (at, byte) in document.text.bytes().enumerate() {
        match byte {
            b'[' | b'{' => depth += 1,
            b']' | b'}' => depth = depth.saturating_sub(1),
            _ => {}
        }
        if depth > DEEPEST_BRACKETS {
            return Err(document.place(at).problem(format!("brackets nest deeper than {DEEPEST_BRACKETS}")));
        }
    }
    Ok(())
}

fn explain(document: &Arc<Document>, error: &serde_yaml::Error) -> Problem {
    let place = document.place(error.location().map_or(0, |location| location.index()));
    let line: &str = place.line_text();
    let indent: &str = &line[..line.len() - line.trim_start().len()];
    if indent.contains('\t') {
        return place.problem("a tab is used as indentation").help("YAML indents with spaces only");
    }
    place.problem(format!("not valid YAML: {error}"))
}

struct State<'a> {
    document: &'a Arc<Document>,
    last: Cell<usize>,
    nodes: Cell<usize>,
    text: Cell<usize>,
}

#[derive(Clone, Copy)]
struct Seed<'a> {
    state: &'a State<'a>,
    key: bool,
}

impl Seed<'_> {
    fn node<E: de::Error>(self, offset: usize, content: Content) -> Result<Node, E> {
        let State { document, nodes, text, .. } = self.state;
        nodes.set(nodes.get() + 1);
        if let Content::Text(more) = &content {
            text.set(text.get() + more.len());
        }
        if nodes.get() > MOST_NODES || text.get() > MOST_TEXT {
            return Err(E::custom(format!(
                "more than {MOST_NODES} values or {} MiB of text",
                MOST_TEXT >> 20
            )));
        }
        Ok(Node { place: document.place(offset), content })
    }

    fn scalar<E: de::Error>(self, value: impl ToString) -> Result<Node, E> {
        self.node(self.state.last.get(), Content::Text(value.to_string()))
    }
}

impl<'de> DeserializeSeed<'de> for Seed<'_> {
    type Value = Node;

    fn deserialize<D: Deserializer<'de>>(self, input: D) -> Result<Node, D::Error> {
        if self.key { input.deserialize_str(self) } else { input.deserialize_any(self) }
    }
}

impl<'de> Visitor<'de> for Seed<'_> {
    type Value = Node;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if self.key { "a plain key" } else { "a value without a `!` tag" })
    }

    fn visit_borrowed_str<E: de::Error>(self, text: &'de str) -> Result<Node, E> {
        let whole: &str = &self.state.document.text;
        let offset: usize = (text.as_ptr() as usize).wrapping_sub(whole.as_ptr() as usize);
        if offset <= whole.len() {
            self.state.last.set(offset);
        }
        self.scalar(text)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Node, E> {
        self.scalar(text)
    }

    fn visit_bool<E: de::Error>(self, value: bool) -> Result<Node, E> {
        self.scalar(value)
    }

    fn visit_i64<E: de::Error>(self, value: i64) -> Result<Node, E> {
        self.scalar(value)
    }

    fn visit_u64<E: de::Error>(self, value: u64) -> Result<Node, E> {
        self.scalar(value)
    }

    fn visit_u128<E: de::Error>(self, value: u128) -> Result<Node, E> {
        self.scalar(value)
    }

    fn visit_f64<E: de::Error>(self, value: f64) -> Result<Node, E> {
        self.scalar(value)
    }

    fn visit_unit<E: de::Error>(self) -> Result<Node, E> {
        self.node(self.state.last.get(), Content::Empty)
    }

    fn visit_none<E: de::Error>(self) -> Result<Node, E> {
        self.visit_unit()
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Node, A::Error> {
        let offset: usize = self.state.last.get();
        let mut items = Vec::new();
        while let Some(item) = list.next_element_seed(self)? {
            items.push(item);
        }
        self.node(offset, Content::List(items))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Node, A::Error> {
        let mut offset: usize = self.state.last.get();
        let mut entries = Vec::new();
        while let Some(key) = map.next_key_seed(Seed { key: true, ..self })? {
            if entries.is_empty() {
                offset = self.state.last.get();
            }
            entries.push((key, map.next_value_seed(self)?));
        }
        self.node(offset, Content::Map(entries))
    }
}

#[cfg(test)]
pub fn yaml_as_json(text: &str) -> serde_json::Value {
    serde_yaml::from_str(text).unwrap()
}
