//! A script's shell commands. They are read for the settings in them, and never run.

use rexmit_language::case::is_namespace_setting;
use rexmit_language::input::{Place, Problem, scalar};

use super::lex::{Token, integer};
use super::{Phase, Translation, path};
use crate::import::yaml::Keys;

/// Where the `defaults.sh` of packetdrill and of the kernel's selftests departs from the testbed.
const DEFAULTS: [(&str, &str); 6] = [
    ("net.ipv4.tcp_congestion_control", "cubic"),
    ("net.ipv4.tcp_ecn", "0"),
    ("net.ipv4.tcp_rmem", "4096 540000 15728640"),
    ("net.ipv4.tcp_slow_start_after_idle", "0"),
    ("net.ipv4.tcp_syn_retries", "5"),
    ("net.ipv4.tcp_wmem", "4096 262144 4194304"),
];

/// Programs that change what the stack sends, and programs whose exit status is an expectation.
const SHAPING: [&str; 6] = ["ip", "tc", "iptables", "ip6tables", "nft", "ifconfig"];
const JUDGING: [&str; 10] = ["grep", "egrep", "test", "[", "[[", "diff", "cmp", "awk", "false", "exit"];

impl Translation<'_> {
    pub(super) fn shell(&mut self, token: &Token, phase: Phase) -> Result<(), Problem> {
        let (mut offset, mut line): (usize, String) = (token.place.offset() + 1, String::new());
        let mut start: usize = offset;
        for part in token.text.split('\n') {
            offset += part.len() + 1;
            line += part.strip_suffix('\\').unwrap_or(part);
            if !part.ends_with(['\\', '|']) {
                let place = token.place.document.place(std::mem::replace(&mut start, offset));
                self.shell_line(&std::mem::take(&mut line), phase, &place)?;
            }
        }
        self.shell_line(&line, phase, &token.place)
    }

    fn shell_line(&mut self, line: &str, phase: Phase, place: &Place) -> Result<(), Problem> {
        let code: &str = line
            .match_indices('#')
            .find(|(at, _)| line[..*at].chars().last().is_none_or(char::is_whitespace))
            .map_or(line, |(at, _)| {
                self.comment(&line[at + 1..]);
                &line[..at]
            });
        for command in commands(code).into_iter().map(str::trim).filter(|command| !command.is_empty()) {
            let refuse = |cause: &str| place.problem(format!("`{command}` cannot be imported: {cause}"));
            let words: Vec<String> =
                shell_words::split(command).map_err(|_| refuse("a quote is not closed"))?;
            let names: Vec<&str> = words.iter().map(|word| word.rsplit('/').next().unwrap_or("")).collect();
            let is_offload = names.starts_with(&["ethtool", "-K"]) && !names.contains(&"on");
            let harmless = command.contains("sysctl_restore")
                || names.windows(2).any(|pair| pair == ["tcp_metrics", "flush"])
                || matches!(
                    names[..],
                    ["nstat"] | ["nstat", "-n" | "-s" | ">", ..] | ["true"] | ["set", "-e"]
                );
            match settings(&words, &names) {
                _ if phase != Phase::SetUp && names.iter().any(|name| JUDGING.contains(name)) => {
                    self.leave_out(place, &format!("the check `{command}`, which only a shell can make"))
                }
                _ if phase == Phase::CleanUp => {
                    self.note(place, &format!("left out the clean-up line `{command}`"))
                }
                _ if is_offload => self.note(place, "left out an `ethtool -K`: the testbed has no offloads"),
                _ if harmless => self.note(place, &format!("left out `{command}`")),
                Some(pairs) => pairs.into_iter().try_for_each(|(key, value)| {
                    self.set(key, value, phase, place).map_err(|cause| refuse(&cause))
                })?,
                None if names.first().is_some_and(|name| SHAPING.contains(name)) => {
                    let keys: Keys = path::change(
                        &[&names[..1], &words[1..].iter().map(String::as_str).collect::<Vec<&str>>()]
                            .concat(),
                    )
                    .ok_or_else(|| refuse("it changes the path in a way that a case cannot"))?;
                    self.change_host(&keys);
                }
                None if phase == Phase::Running => return Err(refuse("a case runs no command")),
                None if names.contains(&"defaults.sh") => {
                    self.has_defaults = true;
                    self.settings.extend(DEFAULTS.map(|(key, value)| (key.to_owned(), value.to_owned())));
                    self.note(place, &format!("left out the set-up line `{command}`; the case has the settings of packetdrill's own defaults.sh"));
                }
                None => self.note(place, &format!("left out the set-up line `{command}`")),
            }
        }
        Ok(())
    }

    fn change_host(&mut self, keys: &Keys) {
        if !keys.is_empty() {
            self.catch_up();
            self.is_for_linux = true;
            self.steps.push(keys.step("host"));
        }
    }

    fn set(&mut self, key: String, value: String, phase: Phase, place: &Place) -> Result<(), String> {
        let is_foreign =
            ["net.inet.", "net.inet6.", "net.link.", "kern."].iter().any(|group| key.starts_with(group));
        if is_foreign {
            self.leave_out(place, &format!("{key}={value}, which is another system's setting"));
            return Ok(());
        }
        let value: String = products(&value)
            .filter(|value| !value.is_empty() && !value.contains(['$', '|', '&', '<', '>', '\\']))
            .ok_or_else(|| format!("the value of {key} needs a shell"))?;
        if !key.starts_with("net.") {
            self.note(place, &format!("left out the set-up of {key}, which is not the network's"));
        } else if !is_namespace_setting(&key) {
            return Err(format!("{key} is not a setting that a case may change"));
        } else if phase == Phase::SetUp {
            self.settings.insert(key, value);
        } else {
            self.change_host(Keys::default().add("settings", Keys::default().add(&key, scalar(&value))));
        }
        Ok(())
    }
}

/// The parts between `;` and `&&` outside quotes.
fn commands(line: &str) -> Vec<&str> {
    let (mut parts, mut start, mut quote): (Vec<&str>, usize, Option<char>) = (Vec::new(), 0, None);
    for (at, next) in line.char_indices() {
        match (next, quote) {
            (_, Some(open)) => quote = (next != open).then_some(open),
            ('\'' | '"', _) => quote = Some(next),
            (';', _) => parts.push(&line[std::mem::replace(&mut start, at + 1)..at]),
            ('&', _) if at >= start && line[at..].starts_with("&&") => {
                parts.push(&line[std::mem::replace(&mut start, at + 2)..at])
            }
            _ => {}
        }
    }
    parts.push(&line[start..]);
    parts
}

/// Works out such as `$((15*1024))`.
fn products(value: &str) -> Option<String> {
    let mut parts = value.split("$((");
    parts.next().map(str::to_owned).and_then(|start| {
        parts.try_fold(start, |text, part| {
            let (factors, rest): (&str, &str) = part.split_once("))")?;
            let product =
                factors.split('*').try_fold(1, |all: i64, one| all.checked_mul(integer(one.trim())?))?;
            Some(format!("{text}{product}{rest}"))
        })
    })
}

/// What the command sets, if it is a `sysctl`, a `set_sysctls.py` or an `echo` into /proc/sys.
fn settings(words: &[String], names: &[&str]) -> Option<Vec<(String, String)>> {
    let key = |name: &str| name.trim_start_matches("/proc/sys/").replace('/', ".");
    if let [echo, value @ .., arrow, file] = words
        && (echo == "echo" && arrow == ">" && file.starts_with("/proc/sys/"))
    {
        return Some(vec![(key(file), value.join(" "))]);
    }
    let program: usize = names.iter().take(2).position(|name| ["sysctl", "set_sysctls.py"].contains(name))?;
    let arguments = words[program + 1..]
        .iter()
        .take_while(|word| !word.trim_start_matches(['1', '2', '&']).starts_with(['>', '|']));
    let pairs = arguments
        .filter(|word| !word.starts_with('-'))
        .map(|word| word.split_once('=').unwrap_or((word, "")));
    Some(pairs.map(|(name, value)| (key(name), value.to_owned())).collect())
}
