//! A YAML file as the lines that its author wrote, arranged by the keys that they belong to.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;
use std::sync::Arc;

use super::{Content, Document, Node, Problem};

/// An entry of a map, an item of a list, or the whole file.
#[derive(Clone, Debug)]
pub(super) struct Block {
    /// `None` for an item.
    pub key: Option<String>,
    pub value: Node,
    /// The comments and empty lines before it, and those at its end that are indented under it.
    pub above: Vec<Line>,
    pub below: Vec<Line>,
    /// Its own lines. If it has children, that is only its key's, and an item has none.
    pub lines: Vec<Line>,
    /// None, unless each starts a line.
    pub children: Vec<Block>,
    /// The column of its key or its dash.
    pub indent: usize,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Line {
    /// With the spaces before the comment.
    pub code: String,
    pub comment: String,
}

impl Line {
    pub(super) fn indent(&self) -> usize {
        self.code.len() - self.code.trim_start_matches(' ').len()
    }

    fn is_filler(&self) -> bool {
        ["", "---", "..."].contains(&self.code.trim())
    }
}

impl Block {
    pub(super) fn read(document: &Arc<Document>) -> Result<Self, Problem> {
        let value = Node::parse_unmerged(document)?;
        let mut lines: Vec<Line> = split(document)?;
        let rows: Range<usize> = 0..lines.len();
        Ok(Self::new(None, value, &mut lines, rows, 0))
    }

    fn new(key: Option<String>, value: Node, lines: &mut [Line], rows: Range<usize>, indent: usize) -> Self {
        let from: usize = rows.start + usize::from(key.is_some());
        let starts: Vec<Start> = starts(&value, lines, from..rows.end).unwrap_or_default();
        let mut block = Self {
            key,
            value,
            above: Vec::new(),
            below: Vec::new(),
            lines: Vec::new(),
            children: Vec::new(),
            indent,
        };
        let limits: Vec<usize> = starts.iter().map(|start| start.row).skip(1).chain([rows.end]).collect();
        let mut next: usize =
            starts.first().map_or(rows.end, |first| end_of_code(lines, rows.start..first.row));
        block.lines = lines[rows.start..next].to_vec();
        for (Start { key, value, row, indent }, limit) in starts.into_iter().zip(limits) {
            let end: usize = end_of_code(lines, row..limit);
            let is_inner = |line: &&Line| !line.comment.is_empty() && line.indent() > indent;
            let below: Vec<Line> = lines[end..limit].iter().take_while(is_inner).cloned().collect();
            if key.is_none() {
                lines[row].code.replace_range(indent..=indent, " ");
            }
            let above: Vec<Line> = lines[next..row].to_vec();
            next = end + below.len();
            block.children.push(Self { above, below, ..Self::new(key, value, lines, row..end, indent) });
        }
        block.below = lines[next..rows.end].to_vec();
        block
    }

    /// Every comment in it and around it, in the file's order.
    pub(super) fn comments(&self) -> Vec<String> {
        let of = |lines: &[Line]| -> Vec<String> {
            lines.iter().map(|line| line.comment.clone()).filter(|comment| !comment.is_empty()).collect()
        };
        let inner = self.children.iter().flat_map(Self::comments).collect();
        [of(&self.above), of(&self.lines), inner, of(&self.below)].concat()
    }
}

struct Start {
    key: Option<String>,
    value: Node,
    row: usize,
    indent: usize,
}

/// Where each entry or item begins, if each begins a line among these, and all in one column.
fn starts(value: &Node, lines: &[Line], rows: Range<usize>) -> Option<Vec<Start>> {
    let start = |key: Option<&Node>, value: &Node| {
        let place = &key.unwrap_or(value).place;
        let row: usize = Some(place.line() - 1).filter(|row| rows.contains(row))?;
        let before: &str = lines[row].code.get(..place.column())?.trim_end_matches(['"', '\'']).trim();
        let key: Option<String> = key.map(|key| key.text().unwrap_or_default().to_owned());
        let is_first =
            if key.is_some() { before.is_empty() } else { before.starts_with("- ") || before == "-" };
        is_first.then(|| Start { key, value: value.clone(), row, indent: lines[row].indent() })
    };
    let all: Vec<Start> = match &value.content {
        Content::Map(entries) => entries.iter().map(|(key, value)| start(Some(key), value)).collect(),
        Content::List(items) => items.iter().map(|item| start(None, item)).collect(),
        Content::Empty | Content::Text(_) => None,
    }?;
    let head: &[Line] = &lines[rows.start.saturating_sub(1)..all.first()?.row];
    let is_flow = head.iter().any(|line| line.code.trim_end().ends_with(['{', '[']));
    let is_tidy = all.windows(2).all(|pair| pair[0].row < pair[1].row && pair[0].indent == pair[1].indent);
    (is_tidy && !is_flow).then_some(all)
}

/// After the last of these rows that is more than a comment.
fn end_of_code(lines: &[Line], rows: Range<usize>) -> usize {
    rows.clone().rfind(|row| !lines[*row].is_filler()).map_or(rows.start, |row| row + 1)
}

/// Only the parser knows whether a `#` starts a comment. So each gets a number, and those that then
/// turn up in a key or a value do not.
fn split(document: &Document) -> Result<Vec<Line>, Problem> {
    const TAG: &str = "#\u{e000}";
    let pieces = document.text.match_indices('#').map(|(at, _)| at).chain([document.text.len()]);
    let (mut tagged, mut done) = (String::new(), 0);
    for at in pieces {
        tagged += &document.text[done..at];
        if at < document.text.len() {
            tagged += &format!("{TAG}{at};");
        }
        done = at + 1;
    }
    let mut quoted = BTreeSet::<usize>::new();
    let mut pending = vec![Node::parse_unmerged(&Document::new(&document.name, &tagged))?];
    while let Some(node) = pending.pop() {
        match node.content {
            Content::Text(text) => quoted.extend(
                text.split(TAG).skip(1).filter_map(|rest| rest.split_once(';')?.0.parse::<usize>().ok()),
            ),
            Content::List(items) => pending.extend(items),
            Content::Map(entries) => pending.extend(entries.into_iter().flat_map(<[Node; 2]>::from)),
            Content::Empty => {}
        }
    }
    let mut offset: usize = 0;
    let line = |text: &str| {
        let start: usize = offset;
        offset += text.len() + 1;
        let comment = text.match_indices('#').map(|(at, _)| at).find(|at| !quoted.contains(&(start + at)));
        let (code, comment) = text.split_at(comment.unwrap_or(text.len()));
        Line { code: code.to_owned(), comment: comment.to_owned() }
    };
    Ok(document.text.lines().map(line).collect())
}

/// Whether two values say the same, however they are laid out.
pub(super) fn is_same(one: &Node, other: &Node) -> bool {
    match (&one.content, &other.content) {
        (Content::Empty, Content::Empty) => true,
        (Content::Text(one), Content::Text(other)) => one.trim() == other.trim(),
        (Content::List(one), Content::List(other)) => {
            one.len() == other.len() && one.iter().zip(other).all(|(one, other)| is_same(one, other))
        }
        (Content::Map(one), Content::Map(other)) => {
            let by_key: BTreeMap<&str, &Node> =
                other.iter().filter_map(|(key, value)| Some((key.text().ok()?, value))).collect();
            let is_there = |(key, value): &(Node, Node)| {
                key.text().ok().and_then(|key| by_key.get(key)).is_some_and(|other| is_same(value, other))
            };
            one.len() == other.len() && one.iter().all(is_there)
        }
        _ => false,
    }
}
