//! Giving a user's YAML file new content, without losing a word of theirs.
//!
//! What has not changed keeps its lines and its order. A comment stays with its key.

use std::collections::BTreeMap;
use std::mem::discriminant;
use std::sync::Arc;

use super::outline::{Block, Line, is_same};
use super::{Content, Document, Node, Problem};

const RETIRED: &str = "# No longer needed:";

pub struct Rewrite {
    root: Block,
    /// What tells the items of a list apart.
    identity: fn(&Node) -> String,
    /// The key whose value is the user's own words. It becomes a comment when its entry goes.
    prose: &'static str,
    name: String,
}

impl Rewrite {
    pub fn new(
        old: &Arc<Document>,
        identity: fn(&Node) -> String,
        prose: &'static str,
    ) -> Result<Self, Problem> {
        Ok(Self { root: Block::read(old)?, identity, prose, name: old.name.clone() })
    }

    /// Takes an entry of that top-level map out, and gives its comments for another place.
    pub fn take_out(&mut self, map: &str, key: &str) -> Vec<String> {
        let map = self.root.children.iter_mut().find(|block| block.key.as_deref() == Some(map));
        let entry = map.and_then(|map| map.children.iter_mut().find(|one| one.key.as_deref() == Some(key)));
        let Some(entry) = entry else { return Vec::new() };
        let comments: Vec<String> = entry.comments();
        entry.value.content = Content::Empty;
        (entry.above, entry.lines, entry.children, entry.below) = Default::default();
        comments
    }

    /// The old text, changed to say what `new` says.
    pub fn to_say(&self, new: &str) -> Result<String, Problem> {
        let document: Arc<Document> = Document::new(&self.name, new);
        let wanted = Block::read(&document)?;
        let lines: Vec<Line> = self.merge(&self.root, &wanted, 0);
        let text: String = lines.iter().map(|line| format!("{}{}\n", line.code, line.comment)).collect();
        let says_it = |text: &str| {
            Node::parse(&Document::new("", text)).is_ok_and(|node| self.says(&node, &wanted.value))
        };
        if says_it(&text) {
            return Ok(text);
        }
        // The layout is too odd to keep, but the words are not lost.
        let mut kept: Vec<String> = self.root.comments();
        kept.extend(self.lost_prose(&self.root.value, &wanted.value));
        let text: String = kept.iter().map(|comment| format!("{comment}\n")).collect::<String>() + new;
        says_it(&text).then_some(text).ok_or_else(|| Problem::new(format!("cannot rewrite {}", self.name)))
    }

    /// Like [`is_same`], but the items of a list may have another order.
    fn says(&self, written: &Node, wanted: &Node) -> bool {
        is_same(&self.sorted(written), &self.sorted(wanted))
    }

    fn sorted(&self, node: &Node) -> Node {
        let content: Content = match &node.content {
            Content::List(items) => {
                let mut items: Vec<Node> = items.iter().map(|item| self.sorted(item)).collect();
                items.sort_by_cached_key(self.identity);
                Content::List(items)
            }
            Content::Map(entries) => {
                Content::Map(entries.iter().map(|(key, value)| (key.clone(), self.sorted(value))).collect())
            }
            other => other.clone(),
        };
        Node { place: node.place.clone(), content }
    }

    fn merge(&self, old: &Block, new: &Block, indent: usize) -> Vec<Line> {
        let mut lines: Vec<Line> = old.above.clone();
        lines.extend(shifted(&new.above, new.indent, indent));
        let head: usize = lines.len();
        let is_nested =
            !old.children.is_empty() && discriminant(&old.value.content) == discriminant(&new.value.content);
        if self.is_kept(old, new) {
            lines.extend(old.lines.iter().cloned());
        } else if is_nested && !new.children.is_empty() {
            lines.extend(old.lines.iter().cloned());
            lines.extend(self.merge_children(old, &new.children));
        } else if is_nested && !is_empty(&new.value) {
            lines.extend(old.lines.iter().cloned());
            lines.extend(self.merge_children(old, &unfolded(&new.value)));
        } else if is_nested {
            lines.extend(with_comment(written(new, indent), old.lines.first()));
            lines.extend(old.lines.iter().skip(1).cloned());
            lines.extend(self.merge_children(old, &[]));
        } else {
            // Its lines have no counterparts, so all but the first one's comment go before it.
            let first: Option<&Line> = old.lines.first().filter(|line| !line.code.trim().is_empty());
            let inner = Block { above: Vec::new(), below: Vec::new(), ..old.clone() }.comments();
            let loose = inner.into_iter().skip(first.iter().filter(|line| !line.comment.is_empty()).count());
            let loose = loose.chain(self.lost_prose(&old.value, &new.value));
            lines.extend(loose.map(|comment| Line { code: " ".repeat(indent), comment }));
            let bare = Block { above: Vec::new(), ..new.clone() };
            lines.extend(with_comment(written(&bare, indent), first));
        }
        if new.key.is_none() && !std::ptr::eq(old, &self.root) {
            put_dash(&mut lines[head..], indent);
        }
        lines.extend(old.below.iter().cloned());
        lines
    }

    /// Whether its own lines say the same, with no help from an anchor that may go.
    fn is_kept(&self, old: &Block, new: &Block) -> bool {
        let text: String = old.lines.iter().map(|line| format!("{}\n", line.code)).collect();
        let alone = || Node::parse(&Document::new("", &text)).ok();
        old.children.is_empty()
            && alone().is_some_and(|node| match (&old.key, node.entries()) {
                (Some(_), Ok([(_, value)])) => self.says(value, &new.value),
                (Some(_), _) => false,
                (None, _) => self.says(&node, &new.value),
            })
    }

    /// In the old order. A new child follows the one before it in the new text.
    fn merge_children(&self, old: &Block, new: &[Block]) -> Vec<Line> {
        let name = |block: &Block| block.key.clone().unwrap_or_else(|| (self.identity)(&block.value));
        let mut places = BTreeMap::<String, Vec<usize>>::new();
        (0..old.children.len())
            .rev()
            .for_each(|at| places.entry(name(&old.children[at])).or_default().push(at));
        let indent: usize = old.children[0].indent;
        let mut slots: Vec<(Option<&Block>, Vec<Line>)> = vec![(None, Vec::new()); old.children.len() + 1];
        let mut last: usize = 0;
        for child in new {
            match places.get_mut(&name(child)).and_then(Vec::pop) {
                Some(at) => (last, slots[at + 1].0) = (at + 1, Some(child)),
                None => slots[last].1.extend(written(child, indent)),
            }
        }
        let mut lines: Vec<Line> = std::mem::take(&mut slots[0].1);
        for (child, (heir, added)) in old.children.iter().zip(slots.into_iter().skip(1)) {
            lines.extend(heir.map_or_else(|| self.retired(child), |heir| self.merge(child, heir, indent)));
            lines.extend(added);
        }
        lines
    }

    /// What is left of an entry that is gone: its comments, and its prose under its name.
    fn retired(&self, old: &Block) -> Vec<Line> {
        let name: String = old.key.clone().unwrap_or_else(|| (self.identity)(&old.value));
        let mut words: Vec<String> = self.words_of(&Block { above: Vec::new(), ..old.clone() });
        if !words.is_empty() || old.above.iter().any(|line| !line.comment.is_empty()) {
            words.insert(0, format!("{RETIRED} {}", one_line(&name)));
        }
        let lines = words.into_iter().map(|comment| Line { code: " ".repeat(old.indent), comment });
        old.above.iter().cloned().chain(lines).collect()
    }

    /// Its comments and its prose, as comments in the file's order.
    fn words_of(&self, block: &Block) -> Vec<String> {
        let comments = |lines: &[Line]| Vec::from_iter(lines.iter().map(|line| line.comment.clone()));
        let own: Vec<String> = if block.key.as_deref() == Some(self.prose) && self.is_kept(block, block) {
            // As it was typed, since ` #` may have cut it short.
            block.lines.iter().map(|line| format!("#   {}{}", line.code.trim_start(), line.comment)).collect()
        } else if block.children.is_empty() {
            let prose = self.prose_in(block.key.as_deref().unwrap_or_default(), &block.value).into_iter();
            let prose =
                prose.flat_map(|(_, text)| text.lines()).map(|line| format!("#   {}", one_line(line)));
            prose.chain(comments(&block.lines)).collect()
        } else {
            comments(&block.lines)
                .into_iter()
                .chain(block.children.iter().flat_map(|one| self.words_of(one)))
                .collect()
        };
        let all = [comments(&block.above), own, comments(&block.below)].concat();
        all.into_iter().filter(|words| !words.is_empty()).collect()
    }

    /// As comments, the prose in `old` that `new` lacks.
    fn lost_prose(&self, old: &Node, new: &Node) -> Vec<String> {
        let kept: Vec<(&str, &str)> = self.prose_in("", new);
        let is_lost = |(_, text): &(&str, &str)| kept.iter().all(|(_, other)| !other.contains(text));
        let comments = |(owner, text): (&str, &str)| {
            let lines = text.lines().map(|line| format!("#   {}", one_line(line)));
            Vec::from_iter([format!("{RETIRED} {}", one_line(owner))].into_iter().chain(lines))
        };
        self.prose_in("", old).into_iter().filter(is_lost).flat_map(comments).collect()
    }

    /// All prose in the value of that key, each with the key of its entry.
    fn prose_in<'a>(&self, key: &'a str, node: &'a Node) -> Vec<(&'a str, &'a str)> {
        let of_entry = |(inner, value): &'a (Node, Node)| match value.text() {
            Ok(text) if inner.is(self.prose) => vec![(key, text.trim())],
            _ => self.prose_in(inner.text().unwrap_or_default(), value),
        };
        match &node.content {
            Content::Map(entries) => entries.iter().flat_map(of_entry).collect(),
            Content::List(items) => items.iter().flat_map(|item| self.prose_in(key, item)).collect(),
            Content::Text(text) if key == self.prose => vec![(key, text.trim())],
            Content::Empty | Content::Text(_) => Vec::new(),
        }
    }
}

/// A block of the new text, moved to that column.
fn written(block: &Block, indent: usize) -> Vec<Line> {
    fn whole(block: &Block, is_item: bool) -> Vec<Line> {
        let inner = block.children.iter().flat_map(|child| whole(child, child.key.is_none()));
        let mut own: Vec<Line> = block.lines.iter().cloned().chain(inner).collect();
        if is_item {
            put_dash(&mut own, block.indent);
        }
        [&block.above[..], &own, &block.below].concat()
    }
    shifted(&whole(block, block.key.is_none() && block.indent > 0), block.indent, indent)
}

/// What stands in brackets, with a line for each entry or item.
fn unfolded(node: &Node) -> Vec<Block> {
    const INDENT: &str = "  ";
    let block = |key: Option<&Node>, value: &Node| {
        let start: String = key.map_or(INDENT.to_owned(), |key| format!("{}: ", key.to_yaml(2)));
        Block {
            key: key.and_then(|key| key.text().ok()).map(str::to_owned),
            value: value.clone(),
            lines: vec![Line {
                code: format!("{INDENT}{start}{}", value.to_yaml(2)),
                comment: String::new(),
            }],
            indent: INDENT.len(),
            above: Vec::new(),
            below: Vec::new(),
            children: Vec::new(),
        }
    };
    let entries = node.entries().unwrap_or_default().iter().map(|(key, value)| block(Some(key), value));
    entries.chain(node.list().unwrap_or_default().iter().map(|item| block(None, item))).collect()
}

fn shifted(lines: &[Line], from: usize, to: usize) -> Vec<Line> {
    let shift = |line: &Line| Line {
        code: " ".repeat(to) + &line.code[line.indent().min(from)..],
        comment: line.comment.clone(),
    };
    lines.iter().map(shift).collect()
}

fn put_dash(lines: &mut [Line], column: usize) {
    let first = lines.iter_mut().find(|line| !line.code.trim().is_empty());
    first
        .filter(|line| line.indent() > column)
        .into_iter()
        .for_each(|line| line.code.replace_range(column..=column, "-"));
}

/// With the old line's comment on the first line, as far from the code as it was.
fn with_comment(mut lines: Vec<Line>, old: Option<&Line>) -> Vec<Line> {
    let first = lines.iter_mut().find(|line| !line.code.trim().is_empty());
    if let Some((first, old)) = first.zip(old.filter(|old| !old.comment.is_empty())) {
        first.code += &old.code[old.code.trim_end().len()..];
        first.comment = old.comment.clone();
    }
    lines
}

fn is_empty(node: &Node) -> bool {
    node.entries().is_ok_and(<[_]>::is_empty) || node.list().is_ok_and(<[_]>::is_empty)
}

/// These would end a comment.
fn one_line(text: &str) -> String {
    text.replace(
        |next: char| next.is_control() || "\u{2028}\u{2029}\u{feff}\u{fffe}\u{ffff}".contains(next),
        " ",
    )
}
