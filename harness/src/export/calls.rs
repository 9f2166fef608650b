//! The application's calls as system calls. A case's calls wait until they can be made; these cannot.

use rexmit_language::case::SOCKET_OPTIONS;

const FIRST: u8 = 3;

#[derive(Debug, Default)]
pub(super) struct Application {
    is_passive: bool,
    is_open: bool,
    is_closed: bool,
    /// Writes and a close that wait for the handshake.
    waiting: Vec<String>,
    to_read: i64,
    read: i64,
}

impl Application {
    fn socket(&self) -> u8 {
        FIRST + u8::from(self.is_passive && self.is_open)
    }

    /// The lines for a call, in the words that the trace has for it. `None` if it is no call that a script can make.
    pub(super) fn call(&mut self, text: &str) -> Option<Vec<String>> {
        let (socket, words): (u8, Vec<&str>) = (self.socket(), text.split(' ').collect());
        let size = |word: &str| word.parse::<i64>().ok().filter(|size| *size >= 0);
        let plain =
            |word: &&str| word.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"_.=-".contains(&byte));
        Some(match words[..] {
            _ if !words.iter().all(plain) => return None,
            ["connect"] => {
                vec![format!("connect({FIRST}, ..., ...) = -1 EINPROGRESS (Operation now in progress)")]
            }
            ["listen"] => {
                self.is_passive = true;
                vec![format!("bind({FIRST}, ..., ...) = 0"), format!("listen({FIRST}, 1) = 0")]
            }
            ["write", ..] | ["close"] if !self.is_open => {
                self.waiting.push(text.to_owned());
                Vec::new()
            }
            ["write", count, ..] => vec![format!("write({socket}, ..., {0}) = {0}", size(count)?)],
            ["send", count, _, ref flags @ ..] if !flags.is_empty() => {
                vec![format!("send({socket}, ..., {0}, {1}) = {0}", size(count)?, flags.join("|"))]
            }
            ["read", count, ..] | ["recv", count, _] => {
                self.to_read = self.to_read.saturating_add(size(count)?);
                Vec::new()
            }
            ["close"] => vec![format!("shutdown({socket}, SHUT_WR) = 0")],
            ["stop", "reading"] => vec![format!("shutdown({socket}, SHUT_RD) = 0")],
            ["close", "the", "socket"] | ["abort"] => {
                self.is_closed = true;
                let linger =
                    format!("setsockopt({socket}, SOL_SOCKET, SO_LINGER, {{onoff=1, linger=0}}, 8) = 0");
                (text == "abort")
                    .then_some(linger)
                    .into_iter()
                    .chain([format!("close({socket}) = 0")])
                    .collect()
            }
            ["set", name, "to", value] => {
                let level: &str = SOCKET_OPTIONS.iter().find(|option| option.name == name)?.level_name;
                vec![format!("setsockopt({socket}, {level}, {name}, [{value}], 4) = 0")]
            }
            ["sysctl", ref pair @ ..] if text.starts_with("sysctl net.") => {
                vec![format!("`sysctl -q {}\"`", pair.join(" ").replacen('=', "=\"", 1))]
            }
            ["queue", ref queue @ ..] => {
                vec![format!("`tc qdisc replace dev tun0 root {}`", queue.join(" "))]
            }
            ["route", ref metrics @ ..] => {
                vec![format!("`ip route replace 192.0.2.1 dev tun0 {}`", metrics.join(" "))]
            }
            _ => return None,
        })
    }

    /// The lines for all that has become possible, now that so many bytes are there to be read.
    pub(super) fn catch_up(&mut self, is_established: bool, received: i64) -> Vec<String> {
        let mut lines = Vec::new();
        if is_established && !self.is_closed && !std::mem::replace(&mut self.is_open, true) {
            lines.extend(self.is_passive.then(|| format!("accept({FIRST}, ..., ...) = {}", self.socket())));
            lines.extend(self.is_passive.then(|| format!("close({FIRST}) = 0")));
            for text in std::mem::take(&mut self.waiting) {
                lines.extend(self.call(&text).into_iter().flatten());
            }
        }
        let count: i64 = self.to_read.min(received - self.read);
        if self.is_open && !self.is_closed && count > 0 {
            (self.to_read, self.read) = (self.to_read - count, self.read + count);
            lines.push(format!("read({}, ..., {count}) = {count}", self.socket()));
        }
        lines
    }
}
