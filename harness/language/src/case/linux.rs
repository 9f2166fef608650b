//! What a case may ask of Linux alone: kernel settings, socket options, and changes to its host.

use std::fmt;

use super::compile::Compiler;
use super::{Action, Op, When, keys};
use crate::expr::{Type, fixed_time, fixed_whole};
use crate::input::{Fields, Node, Problem, did_you_mean};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SocketOption {
    pub name: &'static str,
    pub level_name: &'static str,
    pub level: i32,
    pub number: i32,
}

mod numbers {
    pub(super) use nix::libc::*;

    // Newer than the libc crate.
    pub(super) const TCP_RTO_MAX_MS: i32 = 44;
    pub(super) const TCP_RTO_MIN_US: i32 = 45;
    pub(super) const TCP_DELACK_MAX_US: i32 = 46;
}

/// With their numbers in linux/rtnetlink.h.
pub const ROUTE_METRICS: [(&str, u16); 9] = [
    ("mtu", ROUTE_MTU),
    ("locked_mtu", ROUTE_MTU),
    ("ssthresh", 6),
    ("advmss", 8),
    ("reordering", 9),
    ("initcwnd", 11),
    ("rto_min", 13),
    ("initrwnd", 14),
    ("quickack", 15),
];
const ROUTE_LOCKS: u16 = 1;
const ROUTE_MTU: u16 = 2;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum HostChange {
    Setting(String, String),
    /// The kind of the interface's queue, and its limit in packets.
    Queue(&'static str, Option<u32>),
    /// The metrics of the route to the peer.
    Route(Vec<(u16, u32)>),
}

impl fmt::Display for HostChange {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Setting(key, value) => write!(f, "sysctl {key}={value}"),
            Self::Queue(kind, None) => write!(f, "queue {kind}"),
            Self::Queue(kind, Some(limit)) => write!(f, "queue {kind} limit {limit}"),
            Self::Route(metrics) => {
                f.write_str("route")?;
                metrics.iter().try_for_each(|(number, value)| {
                    match ROUTE_METRICS.iter().find(|(_, known)| known == number) {
                        Some(("mtu", _)) if metrics.iter().any(|(one, _)| *one == ROUTE_LOCKS) => {
                            write!(f, " mtu lock {value}")
                        }
                        Some((name, _)) => write!(f, " {name} {value}"),
                        None => Ok(()),
                    }
                })
            }
        }
    }
}

macro_rules! options {
    ($($level:ident: $($name:ident)+;)+) => {
        &[$($(SocketOption { name: stringify!($name), level_name: stringify!($level), level: numbers::$level, number: numbers::$name }),+),+]
    };
}

/// Each takes one integer, and reaches no further than its socket.
pub const SOCKET_OPTIONS: &[SocketOption] = options! {
    SOL_SOCKET: SO_ERROR SO_KEEPALIVE SO_MAX_PACING_RATE SO_OOBINLINE SO_PRIORITY SO_RCVBUF SO_RCVLOWAT SO_SNDBUF;
    IPPROTO_IP: IP_MTU IP_MTU_DISCOVER IP_RECVERR IP_TOS IP_TTL;
    IPPROTO_IPV6: IPV6_MTU IPV6_MTU_DISCOVER IPV6_RECVERR IPV6_TCLASS IPV6_UNICAST_HOPS;
    IPPROTO_TCP: TCP_CORK TCP_DEFER_ACCEPT TCP_DELACK_MAX_US TCP_KEEPCNT TCP_KEEPIDLE TCP_KEEPINTVL TCP_LINGER2
        TCP_MAXSEG TCP_NODELAY TCP_NOTSENT_LOWAT TCP_QUICKACK TCP_RTO_MAX_MS TCP_RTO_MIN_US TCP_SYNCNT
        TCP_THIN_DUPACK TCP_THIN_LINEAR_TIMEOUTS TCP_USER_TIMEOUT TCP_WINDOW_CLAMP;
};

/// Whether a setting ends with the network namespace that it is made in. In one that is not the
/// first, the kernel hides or locks the others of these groups, but for one in older kernels.
pub fn is_namespace_setting(key: &str) -> bool {
    ["net.ipv4.", "net.ipv6.", "net.core."].iter().any(|group| key.starts_with(group))
        && key.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"_.".contains(&byte))
        && key != "net.ipv4.tcp_allowed_congestion_control"
}

pub(super) fn settings(node: &Node) -> Result<Vec<(String, String)>, Problem> {
    let read = |(key, value): &(Node, Node)| {
        if !is_namespace_setting(key.text()?) {
            let problem = key.place.problem(format!("a case cannot set `{}`", key.text()?));
            return Err(problem
                .help("it may set the `net.ipv4`, `net.ipv6` and `net.core` settings of its own namespace"));
        }
        Ok((key.text()?.to_owned(), value.text()?.to_owned()))
    };
    node.entries()?.iter().map(read).collect()
}

pub(super) fn socket_option(name: &Node) -> Result<SocketOption, Problem> {
    let word: &str = name.text()?;
    SOCKET_OPTIONS.iter().copied().find(|option| option.name == word).ok_or_else(|| {
        let help: Option<String> = did_you_mean(word, SOCKET_OPTIONS.iter().map(|option| option.name));
        name.place.problem(format!("a case cannot set `{word}`")).maybe_help(help)
    })
}

impl Compiler<'_> {
    pub(super) fn host_changes(&mut self, node: &Node) -> Result<(), Problem> {
        let fields = Fields::new(node, &[keys::HOST])?;
        let pairs = fields.read("settings", settings)?.into_iter().flatten();
        let mut changes: Vec<HostChange> =
            pairs.map(|(key, value)| HostChange::Setting(key, value)).collect();
        let queue: Option<&str> =
            fields.read("queue", |node| node.choice(&[("pfifo", "pfifo"), ("fq", "fq")]))?;
        let limit: Option<u32> = fields.read("limit", |node| match queue {
            Some("pfifo") => fixed_whole(node, &self.scope, Type::Number, 0..=1_000_000),
            _ => Err(node.place.problem("only `queue: pfifo` has a `limit`")),
        })?;
        changes
            .extend(queue.map(|kind| HostChange::Queue(kind, limit.or((kind == "pfifo").then_some(1000)))));
        changes.extend(fields.read("route", |node| self.route(node))?);
        changes.into_iter().try_for_each(|change| {
            self.push(Op::Act { action: Action::Host(change), when: When::Now, released: None }, &node.place)
                .map(drop)
        })
    }

    fn route(&self, node: &Node) -> Result<HostChange, Problem> {
        let mut metrics = Vec::new();
        for (name, value) in node.entries()? {
            let number: u16 = name.choice(&ROUTE_METRICS)?;
            metrics.extend(name.is("locked_mtu").then_some((ROUTE_LOCKS, 1 << ROUTE_MTU)));
            metrics.push(match name.is("rto_min") {
                true => (number, fixed_time(value, &self.scope)?.as_millis() as u32),
                false => (number, fixed_whole(value, &self.scope, Type::Number, 0..=65_535)?),
            });
        }
        Ok(HostChange::Route(metrics))
    }

    pub(super) fn socket_options(&mut self, node: &Node) -> Result<(), Problem> {
        for (name, value) in node.entries()? {
            let option: SocketOption = socket_option(name)?;
            let value: i32 =
                fixed_whole(value, &self.scope, Type::Number, i32::MIN.into()..=i32::MAX.into())?;
            self.push(
                Op::Act { action: Action::SetOption(option, value), when: When::Now, released: None },
                &name.place,
            )?;
        }
        Ok(())
    }
}
