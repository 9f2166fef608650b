//! The adapter protocol's lines, for both ends. It is shared with rexmit and is no stable Rust API.

use std::fmt;
use std::net::SocketAddr;
use std::time::Duration;

use crate::{Error, Setup};

pub const VERSION: u32 = 1;

/// What an adapter may name in its `hello`.
pub const CAPABILITIES: [&str; 7] = ["connect", "listen", "write", "read", "close", "ipv6", "error"];
/// Named there too, it makes each `packet` a frame.
pub const ETHERNET: &str = "ethernet";

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Command {
    Hello(u32),
    Open(Setup),
    Set(String, String),
    Connect,
    Listen,
    Write(u64),
    Read(u64),
    Close,
    Error,
    Packet(Vec<u8>),
    Clock(Duration),
}

/// All that an adapter says to one command.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Reply {
    /// The protocol's version and the capabilities.
    pub hello: Option<(u32, Vec<String>)>,
    pub version: Option<String>,
    /// What a reader of the verdicts should know of how the stack is set up.
    pub caveat: Option<String>,
    pub packets: Vec<Vec<u8>>,
    pub took: Option<u64>,
    /// The word for how the connection has failed.
    pub failed: Option<String>,
    /// Where the clock stands, if `clock` did not get as far as it was told.
    pub stopped: Option<Duration>,
    pub deadline: Option<Duration>,
    pub spurious: bool,
    pub error: Option<Error>,
}

impl Command {
    pub fn parse(line: &str) -> Option<Self> {
        let address = |ip: &str, port: &str| Some(SocketAddr::new(ip.parse().ok()?, port.parse().ok()?));
        Some(match line.split_ascii_whitespace().collect::<Vec<&str>>()[..] {
            ["hello", version, ..] => Self::Hello(version.parse().ok()?),
            ["open", local, local_port, remote, remote_port, mtu, seed, ..] => Self::Open(Setup::new(
                address(local, local_port)?,
                address(remote, remote_port)?,
                mtu.parse().ok()?,
                seed.parse().ok()?,
            )),
            ["set", key, ref value @ ..] => Self::Set(key.to_owned(), value.join(" ")),
            ["connect"] => Self::Connect,
            ["listen"] => Self::Listen,
            ["write", size] => Self::Write(size.parse().ok()?),
            ["read", size] => Self::Read(size.parse().ok()?),
            ["close"] => Self::Close,
            ["error"] => Self::Error,
            ["packet", hex] => Self::Packet(const_hex::decode(hex).ok()?),
            ["clock", micros] => Self::Clock(Duration::from_micros(micros.parse().ok()?)),
            _ => return None,
        })
    }
}

impl fmt::Display for Command {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Hello(version) => write!(f, "hello {version}"),
            Self::Open(Setup { local, remote, mtu, seed }) => {
                write!(
                    f,
                    "open {} {} {} {} {mtu} {seed}",
                    local.ip(),
                    local.port(),
                    remote.ip(),
                    remote.port()
                )
            }
            Self::Set(key, value) => write!(f, "set {} {}", one_line(key), one_line(value)),
            Self::Connect => f.write_str("connect"),
            Self::Listen => f.write_str("listen"),
            Self::Write(size) => write!(f, "write {size}"),
            Self::Read(size) => write!(f, "read {size}"),
            Self::Close => f.write_str("close"),
            Self::Error => f.write_str("error"),
            Self::Packet(bytes) => write!(f, "packet {}", const_hex::encode(bytes)),
            Self::Clock(now) => write!(f, "clock {}", now.as_micros()),
        }
    }
}

impl Reply {
    /// Adds a line. Returns whether it was the last, or `None` if it is no line of the protocol.
    pub fn add_line(&mut self, line: &str) -> Option<bool> {
        let (word, rest): (&str, &str) = line.trim().split_once(' ').unwrap_or((line.trim(), ""));
        let rest: &str = rest.trim_start();
        match word {
            "hello" => {
                let mut words = rest.split_ascii_whitespace();
                self.hello = Some((words.next()?.parse().ok()?, words.map(str::to_owned).collect()));
            }
            "version" => self.version = Some(rest.to_owned()),
            "caveat" => self.caveat = Some(rest.to_owned()),
            "packet" => self.packets.push(const_hex::decode(rest).ok().filter(|bytes| !bytes.is_empty())?),
            "took" => self.took = Some(rest.parse().ok()?),
            "failed" => self.failed = Some(rest.to_owned()),
            "stopped" => self.stopped = Some(Duration::from_micros(rest.parse().ok()?)),
            "deadline" => self.deadline = Some(Duration::from_micros(rest.parse().ok()?)),
            "unsupported" => self.error = Some(Error::unsupported(rest)),
            "refused" => self.error = Some(Error::refused(rest)),
            "spurious" if rest.is_empty() => self.spurious = true,
            "ok" if rest.is_empty() => {}
            _ => return None,
        }
        Some(matches!(word, "ok" | "unsupported" | "refused"))
    }
}

/// The reply's lines, each with its line end.
impl fmt::Display for Reply {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.hello.iter().try_for_each(|(version, can)| writeln!(f, "hello {version} {}", can.join(" ")))?;
        self.version.iter().try_for_each(|version| writeln!(f, "version {}", one_line(version)))?;
        self.caveat.iter().try_for_each(|text| writeln!(f, "caveat {}", one_line(text)))?;
        self.packets.iter().try_for_each(|packet| writeln!(f, "packet {}", const_hex::encode(packet)))?;
        self.took.iter().try_for_each(|size| writeln!(f, "took {size}"))?;
        self.failed.iter().try_for_each(|word| writeln!(f, "failed {word}"))?;
        self.stopped.iter().try_for_each(|time| writeln!(f, "stopped {}", time.as_micros()))?;
        self.deadline.iter().try_for_each(|time| writeln!(f, "deadline {}", time.as_micros()))?;
        f.write_str(if self.spurious { "spurious\n" } else { "" })?;
        match &self.error {
            None => writeln!(f, "ok"),
            Some(Error::Unsupported(reason)) => writeln!(f, "unsupported {}", one_line(reason)),
            Some(Error::Refused(reason)) => writeln!(f, "refused {}", one_line(reason)),
        }
    }
}

fn one_line(text: &str) -> String {
    text.replace(char::is_control, " ")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn commands_keep_their_lines() {
        let lines = "hello 1|open 2001:db8::1 1 2001:db8::2 2 1500 7|set a b c|connect|listen|write 5|read 6|close|error|packet 45ff|clock 1500";
        for line in lines.split('|') {
            assert_eq!(Command::parse(line).unwrap().to_string(), line);
        }
        assert_eq!(Command::Set("a".into(), "b\nclose".into()).to_string(), "set a b close");
    }

    #[test]
    fn replies_keep_their_lines() {
        let text = "hello 1 connect write\nversion 2 beta\ncaveat no Reno\npacket 45\npacket 60\ntook 3\nfailed reset\nstopped 4\ndeadline 9\nspurious\nrefused not now\n";
        let mut reply = Reply::default();
        let last: Vec<_> = text.lines().map(|line| reply.add_line(line).unwrap()).collect();
        assert_eq!((reply.to_string().as_str(), last.iter().position(|last| *last)), (text, Some(10)));
        for line in
            ["", "okay", "ok then", "packet", "packet 4", "packet xy", "took -1", "deadline 1.5", "hello"]
        {
            assert_eq!(Reply::default().add_line(line), None, "{line}");
        }
    }
}
