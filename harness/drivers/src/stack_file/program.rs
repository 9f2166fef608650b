//! A command in a stack file.

use std::ffi::OsString;
use std::fmt;
use std::path::{Path, PathBuf};
use std::process::Command;

use rexmit_language::input::{Content, Node, Problem};
use rexmit_namespaces::Enclosure;

/// A command, which runs in the stack file's folder.
#[derive(Clone, Debug)]
pub struct Program {
    words: Vec<String>,
    folder: PathBuf,
    /// What goes before the arguments: the program, perhaps after a launcher.
    head: Vec<OsString>,
    variables: Vec<(String, String)>,
}

impl Program {
    /// A list is a program and its arguments, as they are. A single line goes to the shell.
    pub(super) fn read(node: &Node, folder: &Path) -> Result<Self, Problem> {
        let words: Vec<String> = match &node.content {
            Content::List(words) if !words.is_empty() => {
                words.iter().map(|word| word.text().map(str::to_owned)).collect::<Result<_, _>>()?
            }
            _ => ["sh", "-c", node.text()?].map(str::to_owned).to_vec(),
        };
        let name: &str = &words[0];
        let head = vec![if name.contains('/') { folder.join(name).into() } else { name.into() }];
        Ok(Self { words, folder: folder.to_owned(), head, variables: Vec::new() })
    }

    /// The same command inside an enclosure, with these further environment variables.
    pub(crate) fn within(&self, enclosure: &Enclosure, variables: &[(String, String)]) -> Self {
        let launcher = enclosure.command(&self.head[0]);
        let head = std::iter::once(launcher.get_program()).chain(launcher.get_args());
        Self { head: head.map(OsString::from).collect(), variables: variables.to_vec(), ..self.clone() }
    }

    /// The words that may name a program, also within a line for the shell.
    pub(super) fn names(&self) -> impl Iterator<Item = &str> {
        let parts = self
            .words
            .iter()
            .flat_map(|word| word.split(|next: char| next.is_whitespace() || ";&|()`'\"".contains(next)));
        self.words.iter().map(String::as_str).chain(parts).filter(|name| !name.is_empty())
    }

    pub fn command(&self) -> Command {
        let mut command = Command::new(&self.head[0]);
        command.args(&self.head[1..]).args(&self.words[1..]);
        command.envs(self.variables.iter().cloned()).current_dir(&self.folder);
        command
    }

    /// The text for the shell, if it is one.
    pub(super) fn script(&self) -> Option<&str> {
        match self.words.as_slice() {
            [shell, option, text] if shell == "sh" && option == "-c" => Some(text),
            _ => None,
        }
    }

    pub(super) fn with_script(&self, text: &str) -> Self {
        Self { words: ["sh", "-c", text].map(str::to_owned).to_vec(), ..self.clone() }
    }
}

impl fmt::Display for Program {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.script().unwrap_or(&self.words.join(" ")))
    }
}
