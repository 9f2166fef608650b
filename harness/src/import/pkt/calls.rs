//! A script's system calls as the application's steps.
//!
//! Where a result follows from the script's packets, the step is one that every stack can take. Any
//! other call is made on Linux's socket.

use std::time::Duration;

use rexmit_language::case::{MESSAGE_FLAGS, error_number};
use rexmit_language::input::{Place, Problem};

use super::Translation;
use super::lex::integer;
use super::parse::Syscall;
use super::traffic::bytes;
use crate::import::yaml::{self, Keys};

/// No call of a case blocks or raises a signal.
const IDLE_FLAGS: [&str; 4] = ["0", "MSG_DONTWAIT", "MSG_NOSIGNAL", "MSG_WAITALL"];
const NO_SUCH_CALL: &str = "a case has no such call, with these arguments and this result, at this point";
/// The testbed's send buffer holds all that a case writes. This is Linux's own.
const USUAL_BUFFER: (&str, &str) = ("net.ipv4.tcp_wmem", "4096 16384 4194304");
const LARGEST_BUFFER: i64 = 1 << 26;

#[derive(Debug, Default)]
pub(super) struct Sockets {
    /// The descriptor that `socket` gave, and the one of the connection.
    first: Option<i64>,
    connection: Option<i64>,
    pub has_written: bool,
    /// Whether a close is to reset the connection.
    pub aborts: bool,
    read: i64,
    shut_down: bool,
    is_closed: bool,
    /// The step that awaits the error of a blocking call.
    pub last_step: Option<String>,
    has_said_linux: bool,
}

impl Translation<'_> {
    pub(super) fn call(&mut self, call: &Syscall, place: &Place) -> Result<(), Problem> {
        self.try_call(call, place)
            .map_err(|cause| place.problem(format!("this `{}` cannot be imported: {cause}", call.name)))?;
        if call.blocks.is_some() {
            self.note(place, &format!("when this `{}` returns is not checked", call.name));
        }
        Ok(())
    }

    fn try_call(&mut self, call: &Syscall, place: &Place) -> Result<(), String> {
        let arguments: Vec<&str> = call.arguments.iter().map(String::as_str).collect();
        let result: Result<i64, &str> = call.result.as_ref().copied().map_err(String::as_str);
        let descriptor: Option<i64> = arguments.first().and_then(|text| integer(text));
        let is = |known: Option<i64>| descriptor.is_some() && descriptor == known;
        let unconnected =
            is(self.sockets.first) && self.sockets.connection.is_none() && !self.sockets.is_closed;
        let on_listener =
            is(self.sockets.first) && self.sockets.connection.is_some_and(|own| Some(own) != descriptor);
        let on_own = (is(self.sockets.connection) && !self.sockets.is_closed) || unconnected;
        match (call.name.as_str(), &arguments[1..], result) {
            ("socket", ..) if self.sockets.first.is_some() => return Err("a case has one socket".to_owned()),
            ("socket", [kind, "IPPROTO_TCP" | "0"], Ok(new)) if kind.contains("SOCK_STREAM") => {
                self.sockets.first = Some(new)
            }
            ("bind", _, Ok(0)) if unconnected => {}
            ("listen", _, Ok(0)) if unconnected => self.act("listen", Keys::default()),
            ("accept" | "accept4", _, Ok(new))
                if unconnected && (self.traffic.established || call.blocks.is_some()) =>
            {
                self.sockets.connection = Some(new)
            }
            ("accept" | "accept4", _, Err("EAGAIN" | "EWOULDBLOCK")) if unconnected => {
                self.leave_out(place, "the check that there is nothing to accept")
            }
            ("connect", _, Ok(0) | Err(_)) if unconnected => {
                self.sockets.connection = descriptor;
                self.act("connect", Keys::default());
                if let Some(error) = result.err().filter(|error| *error != "EINPROGRESS") {
                    return self.await_error(error, call.blocks.ok_or(NO_SUCH_CALL)?);
                }
            }
            ("fcntl", ["F_GETFL" | "F_SETFL" | "F_GETFD" | "F_SETFD", ..], Ok(_))
                if on_own || on_listener => {}
            ("getsockopt" | "setsockopt", [_, name, value, _], _) if on_own => {
                return self.option(call, name, value, place);
            }
            ("getsockopt", [_, name, ..], _) if on_listener => {
                self.leave_out(place, &format!("the check of the listener's {name}"))
            }
            ("setsockopt" | "close", _, Ok(0)) if on_listener => {}
            ("write" | "read", [_, size], _) if on_own => {
                return self.transfer(call, integer(size), "0", place);
            }
            ("send" | "sendto" | "recv" | "recvfrom", [_, size, flags, ..], _) if on_own => {
                return self.transfer(call, integer(size), flags, place);
            }
            ("writev" | "readv", [vector, _], _) if on_own => {
                return self.transfer(call, total(vector), "0", place);
            }
            ("sendmsg" | "recvmsg", [message, flags], _) if on_own && !message.contains("msg_control") => {
                return self.transfer(call, total(message), flags, place);
            }
            ("shutdown", [how @ ("SHUT_RD" | "SHUT_WR" | "SHUT_RDWR")], Ok(0)) if on_own => {
                self.shut_down(how)
            }
            ("close", _, Ok(0)) if on_own => self.close(),
            _ => return Err(NO_SUCH_CALL.to_owned()),
        }
        Ok(())
    }

    pub(super) fn act(&mut self, word: &str, mut keys: Keys) {
        let step: String = keys.append(&self.timing(false)).step(word);
        self.steps.push(step);
    }

    pub(super) fn syscall(
        &mut self,
        mut keys: Keys,
        error: Option<&String>,
        place: &Place,
    ) -> Result<(), String> {
        if let Some(error) = error.filter(|error| !error.is_empty() && error_number(error).is_none()) {
            return Err(format!("Linux has no error {error}"));
        }
        keys.maybe("fails", error.map(|error| if error.is_empty() { "any" } else { error }));
        self.act("syscall", keys);
        if !std::mem::replace(&mut self.sockets.has_said_linux, true) {
            self.note(place, "what this call and later ones return is checked on Linux only");
        }
        Ok(())
    }

    fn sized(&mut self, word: &str, size: i64) {
        if self.pending.time.is_zero() {
            self.steps.push(format!("  - {word}: {}", bytes(size)));
        } else {
            self.act(word, Keys::default().add("bytes", bytes(size)).clone());
        }
    }

    fn await_error(&mut self, error: &str, within: Duration) -> Result<(), String> {
        let failure: &str = match error {
            "ETIMEDOUT" => "timeout",
            "ECONNRESET" => "reset",
            "ECONNREFUSED" => "refused",
            "EHOSTUNREACH" | "ENETUNREACH" => "unreachable",
            _ => return Err(format!("a case cannot wait for {error}")),
        };
        // A kernel's timers may be an eighth late.
        let within: String = yaml::time(within * 9 / 8 + Duration::from_secs(1));
        self.sockets.last_step = Some(Keys::default().add("is", failure).add("within", within).step("error"));
        Ok(())
    }

    fn transfer(
        &mut self,
        call: &Syscall,
        size: Option<i64>,
        flags: &str,
        place: &Place,
    ) -> Result<(), String> {
        let size: i64 = size.filter(|size| (0..=LARGEST_BUFFER).contains(size)).ok_or(NO_SUCH_CALL)?;
        let mut flags: Vec<&str> = flags.split('|').filter(|flag| !IDLE_FLAGS.contains(flag)).collect();
        if let Some(flag) = flags.iter().find(|flag| MESSAGE_FLAGS.iter().all(|(known, _)| known != *flag)) {
            return Err(format!("a case has no {flag}"));
        }
        let (sends, is_plain) = (call.name.starts_with(['w', 's']), flags.is_empty());
        let there: i64 = size.min(self.traffic.received() - self.sockets.read);
        let mut then_read: Option<i64> = None;
        match (&call.result, call.blocks) {
            (Ok(done), _) if sends && is_plain && *done == size && !self.sockets.shut_down => {
                self.sockets.has_written = true;
                self.sized("write", size);
                return Ok(());
            }
            (Err(error), Some(within)) => return self.await_error(error, within),
            (Ok(done), Some(_)) if !sends && is_plain => {
                self.sockets.read += done;
                if *done > 0 {
                    self.sized("read", *done);
                }
                return Ok(());
            }
            (_, Some(_)) => return Err(NO_SUCH_CALL.to_owned()),
            // A look shows that it is there, and the read is then one for every stack.
            (Ok(done @ 1..), None) if !sends && is_plain && *done == there => {
                flags.push("MSG_PEEK");
                then_read = Some(*done);
            }
            _ => {}
        }
        let done: Option<i64> = call.result.as_ref().ok().copied();
        let is_full = done.map_or(
            matches!(&call.result, Err(error) if error_number(error) == error_number("EAGAIN")),
            |done| done < size,
        );
        if sends && is_full {
            self.settings.entry(USUAL_BUFFER.0.to_owned()).or_insert(USUAL_BUFFER.1.to_owned());
        }
        self.sockets.has_written |= sends && done.is_some();
        self.sockets.read +=
            then_read.or(done.filter(|_| !sends && !flags.contains(&"MSG_PEEK"))).unwrap_or(0);
        let mut keys = Keys::default();
        keys.add("is", if sends { "send" } else { "recv" })
            .add("bytes", bytes(size))
            .maybe("flags", (!flags.is_empty()).then(|| yaml::list(flags.iter())))
            .maybe("returns", done);
        self.syscall(keys, call.result.as_ref().err(), place)?;
        then_read.into_iter().for_each(|size| self.sized("read", size));
        Ok(())
    }

    fn shut_down(&mut self, how: &str) {
        if how == "SHUT_RD" || (how == "SHUT_RDWR" && self.traffic.needs_the_socket_gone(self.index)) {
            self.act("syscall", Keys::default().add("is", "stop_reading").clone());
        }
        if how != "SHUT_RD" && !std::mem::replace(&mut self.sockets.shut_down, true) {
            self.act("close", Keys::default());
        }
    }

    fn close(&mut self) {
        self.sockets.is_closed = true;
        let resets = self.sockets.aborts || (self.sockets.connection.is_none() && self.traffic.established);
        let differs = !self.traffic.established
            || self.traffic.received() > self.sockets.read
            || self.traffic.needs_the_socket_gone(self.index);
        match (resets, differs || self.is_for_linux || !self.settings.is_empty()) {
            // Nothing after it could show a difference.
            _ if self.index > self.last_judged => {}
            (false, false) => self.shut_down("SHUT_WR"),
            _ => {
                self.act("syscall", Keys::default().add("is", if resets { "abort" } else { "close" }).clone())
            }
        }
    }
}

/// The size of all buffers in a vector such as `[{...,10},{...,20}]`.
fn total(vector: &str) -> Option<i64> {
    let sizes = vector.split("{...,").skip(1).map(|rest| integer(rest.split('}').next()?));
    sizes.reduce(|sum, size| sum?.checked_add(size?))?
}
