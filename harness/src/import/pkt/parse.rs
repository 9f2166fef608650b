//! A packetdrill script as a list of events. What they mean is left to others.

use std::time::Duration;

use rexmit_language::input::{Place, Problem};

use super::icmp::Message;
use super::lex::{Kind, Token, Tokens};
use super::packet::Packet;

#[derive(Debug)]
pub(super) struct Event<'a> {
    pub place: Place,
    pub time: Time,
    pub action: Action<'a>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Time {
    /// `*`, or none at all on a command before or after the timeline.
    Any,
    /// From `start` until `spread` later, counted from the previous event or from the script's start.
    Due { relative: bool, start: Duration, spread: Duration },
}

#[derive(Debug)]
pub(super) enum Action<'a> {
    Flag(&'a str),
    Shell(Token<'a>),
    Python(Token<'a>),
    Packet(Box<Packet>),
    Icmp(Message<'a>),
    Call(Syscall),
}

#[derive(Debug)]
pub(super) struct Syscall {
    pub name: String,
    /// Each as its tokens without spaces or quotes, as in `[1]`.
    pub arguments: Vec<String>,
    /// The number returned, or else the name of the error, which may be empty.
    pub result: Result<i64, String>,
    /// If the script goes on while it waits: for how long at most.
    pub blocks: Option<Duration>,
}

impl Syscall {
    /// Whether its result depends on what the stack has made of the packets.
    pub(super) fn tells_something(&self) -> bool {
        let reads = ["read", "recv", "getsockopt"].iter().any(|start| self.name.starts_with(start));
        reads || self.result.as_ref().is_err_and(|error| error != "EINPROGRESS")
    }
}

pub(super) fn events<'a>(tokens: &mut Tokens<'a>) -> Result<Vec<Event<'a>>, Problem> {
    let mut events = Vec::new();
    while tokens.peek().kind != Kind::End {
        let Token { kind, place, .. } = tokens.peek().clone();
        let time: Time = if matches!(kind, Kind::Flag | Kind::Shell) { Time::Any } else { time(tokens)? };
        let action = match tokens.peek().kind {
            Kind::Flag if kind == Kind::Flag => Action::Flag(tokens.take().text),
            Kind::Shell => Action::Shell(tokens.take()),
            Kind::Python => Action::Python(tokens.take()),
            _ if tokens.is_at("<") && Message::is_next(tokens) => Action::Icmp(Message::parse(tokens)?),
            _ if tokens.is_at("<") || tokens.is_at(">") => Action::Packet(Box::new(Packet::parse(tokens)?)),
            _ => Action::Call(syscall(tokens)?),
        };
        events.push(Event { place, time, action });
    }
    Ok(events)
}

fn time(tokens: &mut Tokens) -> Result<Time, Problem> {
    if tokens.eat("*") {
        return Ok(Time::Any);
    }
    let relative: bool = tokens.eat("+");
    let (start, place): (Duration, Place) = (tokens.seconds()?, tokens.peek().place.clone());
    let mut end: Duration = start;
    if tokens.eat("~") {
        if tokens.eat("+") != relative {
            return Err(place.problem("both ends of a range of times are relative, or neither is"));
        }
        end = tokens.seconds()?;
    }
    let spread: Duration =
        end.checked_sub(start).ok_or_else(|| place.problem("this range of times ends before it starts"))?;
    Ok(Time::Due { relative, start, spread })
}

fn syscall(tokens: &mut Tokens) -> Result<Syscall, Problem> {
    let end = |tokens: &mut Tokens| (tokens.eat("+"), tokens.seconds()).1;
    let blocks: Option<Duration> = tokens.eat("...").then(|| end(tokens)).transpose()?;
    if tokens.peek().kind != Kind::Word || tokens.ahead(1).text != "(" {
        return Err(tokens.unexpected("a packet, a system call, a `command` or a %{ block }%"));
    }
    let name: String = tokens.take().text.to_owned();
    let arguments: Vec<String> = bracketed(tokens)?;
    tokens.need("=")?;
    let result: Result<i64, String> = if tokens.eat("-") {
        tokens.need("1")?;
        let named = tokens.peek().kind == Kind::Word && tokens.peek().text.starts_with('E');
        Err(if named { tokens.take().text.to_owned() } else { String::new() })
    } else {
        Ok(tokens.number(u32::MAX)?)
    };
    // Words in brackets only explain the result.
    if tokens.is_at("(") {
        bracketed(tokens)?;
    }
    Ok(Syscall { name, arguments, result, blocks })
}

/// What stands between a bracket and its partner, split at the commas that are not nested.
fn bracketed(tokens: &mut Tokens) -> Result<Vec<String>, Problem> {
    let opening = tokens.take().place;
    let (mut parts, mut part, mut depth): (Vec<String>, String, usize) = (Vec::new(), String::new(), 0);
    loop {
        let Token { kind, text, .. } = tokens.take();
        match (kind, text, depth) {
            (Kind::End | Kind::Shell | Kind::Python, ..) | (Kind::Mark, "]" | "}" | "=", 0) => {
                return Err(opening.problem("this bracket is never closed"));
            }
            (Kind::Mark, ")", 0) => return Ok([parts, vec![part]].concat()),
            (Kind::Mark, ",", 0) => {
                parts.push(std::mem::take(&mut part));
                continue;
            }
            (Kind::Mark, "(" | "[" | "{", _) => depth += 1,
            (Kind::Mark, ")" | "]" | "}", _) => depth -= 1,
            _ => {}
        }
        part += text;
    }
}
