//! Maps with known keys. One table per map drives the reader, its suggestions and the schema.

use super::{Content, Node, Place, Problem, did_you_mean};

#[derive(Clone, Copy, Debug)]
pub struct Key {
    pub name: &'static str,
    pub shape: Shape,
    pub doc: &'static str,
}

pub const fn key(name: &'static str, shape: Shape, doc: &'static str) -> Key {
    Key { name, shape, doc }
}

/// What a key's value may look like.
#[derive(Clone, Copy, Debug)]
pub enum Shape {
    /// Text, a number or an expression.
    Value,
    Word(&'static [&'static str]),
    List(&'static Shape),
    /// The keys of all these tables.
    Map(&'static [&'static [Key]]),
    /// A map whose keys the user chooses.
    Named(&'static Shape),
    AnyOf(&'static [Shape]),
    Steps,
}

/// A map whose keys have been checked.
pub struct Fields<'a> {
    pub place: &'a Place,
    entries: &'a [(Node, Node)],
    tables: &'a [&'a [Key]],
}

impl<'a> Fields<'a> {
    pub fn new(node: &'a Node, tables: &'a [&'a [Key]]) -> Result<Self, Problem> {
        let fields = Self { place: &node.place, entries: node.entries()?, tables };
        for (key, value) in fields.entries {
            let name: &str = key.text()?;
            if fields.known().any(|known| known == name) {
                continue;
            }
            let help: Option<String> = match value.content {
                Content::Empty
                    if name.starts_with(|first: char| first.is_ascii_digit()) && !name.contains(')') =>
                {
                    Some(
                        "inside {...} a comma ends the value; a decimal takes a point, as in 0.5s".to_owned(),
                    )
                }
                Content::Empty if name.contains(')') => {
                    Some("inside {...} a comma ends the value; put the expression in quotes".to_owned())
                }
                Content::Empty if name.contains(':') => Some("put a space after the colon".to_owned()),
                _ => did_you_mean(name, fields.known()),
            };
            return Err(key.place.problem(format!("unknown key `{name}`")).maybe_help(help));
        }
        Ok(fields)
    }

    /// Reads a file's top level, in any format up to that one. The version comes first, as a newer file may have unknown keys.
    pub fn versioned(node: &'a Node, tables: &'a [&'a [Key]], format: u32) -> Result<Self, Problem> {
        let version: Option<&Node> =
            node.entries()?.iter().find(|(key, _)| key.is("format")).map(|(_, value)| value);
        if let Some(version) =
            version.filter(|version| !(1..=format).any(|known| version.is(&known.to_string())))
        {
            return Err(version
                .place
                .problem(format!("format `{}` is not known to this rexmit", version.text()?))
                .help(format!(
                    "it reads {}format {format}; a newer format needs a newer rexmit",
                    if format > 1 { "up to " } else { "" }
                )));
        }
        let fields = Self::new(node, tables)?;
        fields
            .need("format")
            .map_err(|problem| problem.help(format!("start the file with `format: {format}`")))?;
        Ok(fields)
    }

    pub fn get(&self, name: &str) -> Option<&'a Node> {
        debug_assert!(self.known().any(|known| known == name), "`{name}` is not in the table");
        self.entries.iter().find(|(key, _)| key.is(name)).map(|(_, value)| value)
    }

    pub fn need(&self, name: &str) -> Result<&'a Node, Problem> {
        self.get(name).ok_or_else(|| self.place.problem(format!("the key `{name}` is missing")))
    }

    /// Converts the value of a key, if the key is there.
    pub fn read<T>(
        &self,
        name: &str,
        convert: impl FnOnce(&'a Node) -> Result<T, Problem>,
    ) -> Result<Option<T>, Problem> {
        self.get(name).map(convert).transpose()
    }

    pub fn text(&self, name: &str) -> Result<Option<String>, Problem> {
        self.read(name, |node| node.text().map(|text| text.trim().to_owned()))
    }

    pub fn need_text(&self, name: &str) -> Result<String, Problem> {
        self.need(name)?.text().map(|text| text.trim().to_owned())
    }

    pub fn at_most_one_of(&self, names: &[&str]) -> Result<(), Problem> {
        let mut given = names.iter().filter_map(|name| Some((name, self.get(name)?)));
        match (given.next(), given.next()) {
            (Some((first, _)), Some((second, node))) => {
                Err(node.place.problem(format!("`{first}` and `{second}` cannot be used together")))
            }
            _ => Ok(()),
        }
    }

    fn known(&self) -> impl Iterator<Item = &'static str> {
        self.tables.iter().flat_map(|table| table.iter()).map(|key| key.name)
    }
}
