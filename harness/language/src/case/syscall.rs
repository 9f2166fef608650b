//! System calls on Linux's socket, with the results that they must have.

use std::fmt;

use nix::errno::Errno;
use nix::libc;

use super::compile::Compiler;
use super::linux::socket_option;
use super::{Action, Op, SocketOption, keys};
use crate::expr::{Type, fixed_whole};
use crate::input::{Fields, Node, Problem};

pub const MESSAGE_FLAGS: [(&str, i32); 5] = [
    ("MSG_EOR", libc::MSG_EOR),
    ("MSG_MORE", libc::MSG_MORE),
    ("MSG_OOB", libc::MSG_OOB),
    ("MSG_PEEK", libc::MSG_PEEK),
    ("MSG_TRUNC", libc::MSG_TRUNC),
];
const LARGEST_BUFFER: i64 = 1 << 26;

/// None of them blocks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Syscall {
    /// With the size and the flags.
    Send(usize, i32),
    Recv(usize, i32),
    Get(SocketOption),
    Set(SocketOption, i32),
    StopReading,
    /// Gives the socket up, where a case's `close` only ends the sending side.
    Close,
    /// The same without lingering.
    Abort,
}

/// What a call returns, which for an option is its value, or else the error's number. An error of 0 is any.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Returned(pub Result<i64, i32>);

impl Returned {
    pub fn allows(self, result: Self) -> bool {
        self == result || (self.0 == Err(0) && result.0.is_err())
    }
}

impl Syscall {
    /// Whether the packets are the same without it, so that another stack can do without.
    pub fn only_looks(self, wanted: Returned) -> bool {
        match self {
            Self::Get(_) => true,
            Self::Recv(_, flags) => flags & libc::MSG_PEEK != 0 || !matches!(wanted.0, Ok(1..)),
            Self::Send(..) | Self::Set(..) => wanted.0.is_err(),
            Self::StopReading | Self::Close | Self::Abort => false,
        }
    }
}

/// Such as 32 for `EPIPE`.
pub fn error_number(name: &str) -> Option<i32> {
    let name: &str = if name == "EWOULDBLOCK" { "EAGAIN" } else { name };
    (1..256).find(|number| name.starts_with('E') && format!("{:?}", Errno::from_raw(*number)) == name)
}

impl fmt::Display for Returned {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            Ok(value) => write!(f, "{value}"),
            Err(0) => f.write_str("an error"),
            Err(number) => write!(f, "{:?}", Errno::from_raw(number)),
        }
    }
}

impl fmt::Display for Syscall {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Send(size, flags) | Self::Recv(size, flags) => {
                write!(f, "{} {size} bytes", if matches!(self, Self::Send(..)) { "send" } else { "recv" })?;
                MESSAGE_FLAGS
                    .iter()
                    .filter(|(_, bit)| flags & bit != 0)
                    .try_for_each(|(name, _)| write!(f, " {name}"))
            }
            Self::Get(option) => write!(f, "get {}", option.name),
            Self::Set(option, value) => write!(f, "set {} to {value}", option.name),
            Self::StopReading => f.write_str("stop reading"),
            Self::Close => f.write_str("close the socket"),
            Self::Abort => f.write_str("abort"),
        }
    }
}

impl Compiler<'_> {
    pub(super) fn syscall(&mut self, node: &Node) -> Result<Op, Problem> {
        let fields = Fields::new(node, &[keys::SYSCALL, keys::TIMED])?;
        let integer = |node: &Node| {
            fixed_whole::<i64>(node, &self.scope, Type::Number, i32::MIN.into()..=u32::MAX.into())
        };
        let size =
            || fixed_whole::<usize>(fields.need("bytes")?, &self.scope, Type::Bytes, 0..=LARGEST_BUFFER);
        let flags = fields.get("flags").map_or(&[][..], Node::one_or_many).iter();
        let flags: i32 =
            flags.map(|flag| flag.choice(&MESSAGE_FLAGS)).try_fold(0, |all, bit| bit.map(|bit| all | bit))?;
        let option = || socket_option(fields.need("option")?);
        let word: &Node = fields.need("is")?;
        let (call, own_keys): (Syscall, &[&str]) =
            match word.choice(&keys::SYSCALLS.map(|name| (name, name)))? {
                "send" => (Syscall::Send(size()?, flags), &["bytes", "flags"]),
                "recv" => (Syscall::Recv(size()?, flags), &["bytes", "flags"]),
                "getsockopt" => (Syscall::Get(option()?), &["option"]),
                "setsockopt" => {
                    (Syscall::Set(option()?, integer(fields.need("value")?)? as i32), &["option", "value"])
                }
                "stop_reading" => (Syscall::StopReading, &[]),
                "close" => (Syscall::Close, &[]),
                _ => (Syscall::Abort, &[]),
            };
        let mut foreign =
            ["bytes", "flags", "option", "value"].into_iter().filter(|key| !own_keys.contains(key));
        if let Some((key, node)) = foreign.find_map(|key| Some((key, fields.get(key)?))) {
            return Err(node.place.problem(format!("`{}` has no `{key}`", word.text()?)));
        }
        fields.at_most_one_of(&["returns", "fails"])?;
        let error = |node: &Node| {
            error_number(node.text()?)
                .ok_or_else(|| node.place.problem("expected the name of an error, such as EPIPE"))
        };
        let wanted: Result<i64, i32> = match (fields.get("fails"), call) {
            (Some(node), _) => Err(if node.is("any") { 0 } else { error(node)? }),
            (None, Syscall::Send(size, _)) if fields.get("returns").is_none() => Ok(size as i64),
            (None, Syscall::Send(..) | Syscall::Recv(..) | Syscall::Get(_)) => {
                let node: &Node = fields.need("returns")?;
                // SO_ERROR's value is an error.
                Ok(error(node)
                    .map(i64::from)
                    .or_else(|_| integer(node).map(|value| (value as i32).into()))?)
            }
            (None, _) => Ok(fields.read("returns", integer)?.unwrap_or(0)),
        };
        let when = self.when(&fields, "after")?;
        let released = self.packets_name(&fields, "released")?;
        Ok(Op::Act { action: Action::Syscall(call, Returned(wanted)), when, released })
    }
}
