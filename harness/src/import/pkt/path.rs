//! The commands of a script that shape the host's queue and its route, as `host` steps.

use rexmit_language::case::ROUTE_METRICS;

use super::lex::integer;
use crate::import::yaml::Keys;

/// `None` if a case can do nothing like it. No keys if there is nothing to do.
pub(super) fn change(words: &[&str]) -> Option<Keys> {
    let end: usize = words.iter().position(|word| word.contains('>')).unwrap_or(words.len());
    match words[..end] {
        ["tc", "qdisc", "add" | "replace" | "change", "dev", _, "root", ref queue @ ..] => {
            let mut keys = Keys::default();
            match *queue {
                [kind @ ("fq" | "pfifo")] => keys.add("queue", kind),
                ["pfifo", "limit", limit] => keys.add("queue", "pfifo").add("limit", integer(limit)?),
                _ => return None,
            };
            Some(keys)
        }
        ["tc", "qdisc", "del" | "delete", "dev", _, "root"] => {
            Some(Keys::default().add("queue", "pfifo").clone())
        }
        ["ip", "-4" | "-6", "route", ref rest @ ..] | ["ip", "route", ref rest @ ..] => match rest {
            ["add" | "change" | "replace", _, rest @ ..] => route(rest),
            _ => None,
        },
        _ => None,
    }
}

fn route(mut words: &[&str]) -> Option<Keys> {
    let mut keys = Keys::default();
    while let [name, rest @ ..] = words {
        let (locked, rest): (bool, &[&str]) =
            rest.strip_prefix(&["lock"]).map_or((false, rest), |rest| (true, rest));
        let (value, rest) = rest.split_first()?;
        words = rest;
        match *name {
            "via" | "dev" | "src" | "proto" | "scope" | "metric" => continue,
            "rto_min" => keys.add(name, format!("{}ms", integer(value.trim_end_matches("ms"))?)),
            "mtu" if locked => keys.add("locked_mtu", integer(value)?),
            _ if ROUTE_METRICS.iter().any(|(known, _)| known == name) => keys.add(name, integer(value)?),
            _ => return None,
        };
    }
    Some(if keys.is_empty() { keys } else { Keys::default().add("route", keys).clone() })
}
