//! A script's `setsockopt` and `getsockopt`.

use rexmit_language::case::{SOCKET_OPTIONS, error_number};
use rexmit_language::input::{Place, scalar};

use super::Translation;
use super::lex::integer;
use super::parse::Syscall;
use crate::import::yaml::Keys;

/// The starts of names that only other systems have.
const FOREIGN: [&str; 8] = [
    "SO_NOSIGPIPE",
    "TCP_BBR_",
    "TCP_DELACK",
    "TCP_FUNCTION_",
    "TCP_KEEPINIT",
    "TCP_LOG",
    "TCP_NOOPT",
    "TCP_RACK_",
];
const PATH_MTU: [&str; 4] = ["DONT", "WANT", "DO", "PROBE"];

/// Such as `[1]`, `[EPIPE]` or `[IPTOS_DSCP_CS1|IPTOS_ECN_ECT0]`.
fn number(value: &str) -> Option<i64> {
    let one = |word: &str| {
        let digit = |text: &str| integer(text).filter(|digit| (0..8).contains(digit));
        let assured = |text: &str| Some(digit(text.get(..1)?)? << 5 | digit(text.get(1..)?)? << 3);
        let discovery = word
            .split_once("_PMTUDISC_")
            .and_then(|(_, how)| PATH_MTU.iter().position(|known| *known == how));
        integer(word)
            .or(discovery.map(|at| at as i64))
            .or(word.strip_prefix("IPTOS_DSCP_CS").and_then(digit).map(|class| class << 5))
            .or(word.strip_prefix("IPTOS_DSCP_AF").and_then(assured))
            .or((word == "IPTOS_DSCP_EF").then_some(0xb8))
    };
    let number: i64 =
        value.trim_matches(['[', ']']).split('|').try_fold(0, |all, word| Some(all | one(word)?))?;
    (i64::from(i32::MIN)..=u32::MAX.into()).contains(&number).then_some((number as i32).into())
}

impl Translation<'_> {
    pub(super) fn option(
        &mut self,
        call: &Syscall,
        name: &str,
        value: &str,
        place: &Place,
    ) -> Result<(), String> {
        let is_known = SOCKET_OPTIONS.iter().any(|option| option.name == name);
        if !is_known && FOREIGN.iter().any(|start| name.starts_with(start)) {
            self.leave_out(place, &format!("`{}` of {name}, which is another system's", call.name));
            return Ok(());
        }
        let mut keys = Keys::default();
        keys.add("is", &call.name).add("option", name);
        let inner: &str = value.trim_matches(['[', ']']);
        let cannot = |verb: &str| format!("a case cannot {verb} {name} here, with the value {value}");
        match (call.name.as_str(), number(value), &call.result) {
            ("getsockopt", _, Ok(_)) if is_known && error_number(inner).is_some() => {
                keys.add("returns", inner)
            }
            ("getsockopt", Some(number), Ok(_)) if is_known => keys.add("returns", number),
            ("getsockopt", _, Err(_)) if is_known => &mut keys,
            ("getsockopt", ..) => return Err(cannot("read")),
            (_, Some(number), Err(_)) if is_known => keys.add("value", number),
            (_, number, Ok(_)) => {
                return self.set_option(name, value, number, is_known)?.then_some(()).ok_or(cannot("set"));
            }
            _ => return Err(cannot("set")),
        };
        self.syscall(keys, call.result.as_ref().err(), place)
    }

    /// Returns whether it can be set.
    fn set_option(
        &mut self,
        name: &str,
        value: &str,
        number: Option<i64>,
        is_known: bool,
    ) -> Result<bool, String> {
        // Before any data, these two can be asked of every stack.
        let early = !self.sockets.has_written;
        match (name, number) {
            ("SO_REUSEADDR" | "SO_REUSEPORT", _) => {}
            ("SO_LINGER", _) => {
                let numbers: Vec<&str> =
                    value.split(|next: char| !next.is_ascii_digit()).filter(|one| !one.is_empty()).collect();
                self.sockets.aborts = matches!(numbers[..], [on, "0"] if on != "0");
            }
            ("TCP_CONGESTION", _) if early => {
                self.set_congestion(value.trim_end_matches("\\0").trim_end_matches("\\x00"))?
            }
            ("TCP_NODELAY", Some(on)) if early => {
                _ = self.socket.insert("nagle", if on == 0 { "on" } else { "off" }.to_owned())
            }
            (_, Some(number)) if is_known => {
                self.catch_up();
                self.is_for_linux = true;
                self.steps.push(format!("  - setsockopt: {{{name}: {number}}}"));
            }
            _ => return Ok(false),
        }
        Ok(true)
    }

    fn set_congestion(&mut self, name: &str) -> Result<(), String> {
        if name.is_empty() || !name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_') {
            return Err(format!("`{name}` is not the name of a congestion control"));
        }
        self.settings.remove("net.ipv4.tcp_congestion_control");
        self.socket.insert("congestion", scalar(name));
        Ok(())
    }
}
