//! rexmit's end of the adapter protocol.

mod embedded;
mod ethernet;
mod patience;
mod process;

use std::mem;
use std::time::Duration;

use rexmit_adapter::protocol::{Command, ETHERNET, Reply, VERSION};
use rexmit_adapter::{Error, Setup};
use rexmit_judge::outcome::Ending;
use rexmit_language::case::{Call, Case, Failure};
use rexmit_language::input::Problem;
use rexmit_packets::wire::Flow;

pub(super) use self::embedded::Embedded;
use self::ethernet::Ethernet;
pub(super) use self::process::Process;
use super::{Greeting, linux_only, refused};

/// No stack sends so many packets on one event.
const FLOOD: usize = 20_000;
const MOST_EXCHANGES: u32 = 2_000_000;
/// How often in a row a stack may ask for the peer's Ethernet address.
const MOST_QUESTIONS: u32 = 1000;

/// A way to reach an adapter.
pub(super) trait Channel {
    fn exchange(&mut self, command: &Command) -> Result<Reply, Ending>;

    /// The ending for an adapter that broke the protocol, with whatever helps to find out why.
    fn broken(&mut self, what: &str) -> Ending {
        Ending::Error(what.to_owned())
    }
}

/// One case's dealings with one adapter.
pub(super) struct Conversation<C> {
    pub channel: C,
    capabilities: Vec<String>,
    pub greeting: Greeting,
    /// The link, once a stack that speaks Ethernet is open.
    ethernet: Option<Ethernet>,
    /// Whether it offered `connect`, and then called that unsupported.
    pub withdrew_connect: bool,
    /// The IP packets that the stack has sent and the driver has not taken, and when it next wants the time.
    pub packets: Vec<Vec<u8>>,
    pub deadline: Option<Duration>,
    /// Whether it has said `spurious` since the driver last looked.
    pub spurious: bool,
    /// Calls that the stack has not finished taking.
    to_write: u64,
    to_read: u64,
    to_close: bool,
    exchanges: u32,
}

impl<C: Channel> Conversation<C> {
    pub(super) fn greet(mut channel: C) -> Result<Self, Ending> {
        let reply: Reply = channel.exchange(&Command::Hello(VERSION))?;
        let capabilities: Vec<String> = match reply.hello {
            Some((VERSION, capabilities)) => capabilities,
            Some((other, _)) => {
                return Err(channel.broken(&format!(
                    "the adapter speaks version {other} of the protocol, and this rexmit {VERSION}"
                )));
            }
            None => return Err(channel.broken("the adapter did not answer `hello` with `hello`")),
        };
        Ok(Self::new(channel, capabilities, Greeting::new(reply.version, reply.caveat)))
    }

    fn new(channel: C, capabilities: Vec<String>, greeting: Greeting) -> Self {
        Self {
            channel,
            capabilities,
            greeting,
            ethernet: None,
            withdrew_connect: false,
            packets: Vec::new(),
            deadline: None,
            spurious: false,
            to_write: 0,
            to_read: 0,
            to_close: false,
            exchanges: 0,
        }
    }

    /// Forgets the last case.
    pub(super) fn renewed(self) -> Self {
        Self::new(self.channel, self.capabilities, self.greeting)
    }

    pub(super) fn can(&self, capability: &str) -> bool {
        self.capabilities.iter().any(|own| own == capability)
    }

    /// Prepares the stack for a case. It need not grant the `wishes`. The user's settings come last, and so win.
    pub(super) fn open(
        &mut self,
        case: &Case,
        flow: Flow,
        seed: u64,
        wishes: &[(&str, u32)],
        settings: &[(String, String)],
    ) -> Result<(), Ending> {
        if !case.settings.is_empty() {
            return Err(linux_only("kernel settings"));
        }
        self.open_socket(flow, case.mtu, seed)?;
        for (key, value) in wishes {
            self.exchange(&Command::Set((*key).to_owned(), value.to_string()))?;
        }
        if case.peer.ecn {
            // A stack that cannot be asked simply does not offer ECN, which cases look for.
            self.exchange(&Command::Set("ecn".to_owned(), "on".to_owned()))?;
        }
        let nagle =
            case.socket.nagle.map(|on| ("nagle".to_owned(), if on { "on" } else { "off" }.to_owned()));
        let congestion = case.socket.congestion.clone().map(|name| ("congestion".to_owned(), name));
        let origins: Vec<(String, String)> = case.socket.origins();
        nagle
            .iter()
            .chain(&congestion)
            .chain(&origins)
            .chain(settings)
            .try_for_each(|(key, value)| self.set(key, value))?;
        // The question also tells the stack the peer's address, so its first packet need not wait for that.
        self.ask_for_address()
    }

    fn ask_for_address(&mut self) -> Result<(), Ending> {
        let question = self.ethernet.as_ref().and_then(Ethernet::question);
        question.map_or(Ok(()), |frame| self.insist(&Command::Packet(frame)))
    }

    /// Gives the stack an IP packet.
    pub(super) fn deliver(&mut self, packet: Vec<u8>) -> Result<(), Ending> {
        self.ask_for_address()?;
        let packet = match &self.ethernet {
            None => packet,
            Some(ethernet) => ethernet.frame(&packet).ok_or_else(|| {
                self.channel
                    .broken("the adapter says `ethernet`, but answers no ARP or neighbour solicitation")
            })?,
        };
        self.insist(&Command::Packet(packet))
    }

    /// Moves the stack's clock from `now` towards `limit`, and returns how far it came.
    pub(super) fn advance(&mut self, now: Duration, limit: Duration) -> Result<Duration, Ending> {
        let command = Command::Clock(limit);
        let reached = self.demand(&command)?.stopped.unwrap_or(limit);
        if !(now..=limit).contains(&reached) {
            return Err(self.channel.broken(&format!(
                "the adapter answered `{command}` with `stopped {}`, and the time was {} before",
                reached.as_micros(),
                now.as_micros()
            )));
        }
        Ok(reached)
    }

    /// Tries the user's settings once, so that a bad one is bad usage and not a verdict.
    pub(super) fn try_settings(&mut self, flow: Flow, settings: &[(String, String)]) -> Result<(), Problem> {
        if self.open_socket(flow, 1500, 0).is_err() {
            return Ok(());
        }
        settings.iter().try_for_each(|(key, value)| match self.set(key, value) {
            Err(Ending::Unable(reason)) => Err(Problem::new(reason)),
            _ => Ok(()),
        })
    }

    fn open_socket(&mut self, flow: Flow, mtu: u16, seed: u64) -> Result<(), Ending> {
        if flow.stack.is_ipv6() {
            self.need("ipv6")?;
        }
        self.ethernet = self.can(ETHERNET).then(|| Ethernet::new(flow));
        self.insist(&Command::Open(Setup::new(flow.stack, flow.peer, mtu, seed)))
    }

    fn set(&mut self, key: &str, value: &str) -> Result<(), Ending> {
        let error: Option<Error> = self.exchange(&Command::Set(key.to_owned(), value.to_owned()))?.error;
        error.map_or(Ok(()), |error| {
            Err(Ending::Unable(format!("the stack cannot set {key}={value}: {error}")))
        })
    }

    pub(super) fn call(&mut self, call: Call<u64>) -> Result<(), Ending> {
        self.need(call.name())?;
        match call {
            Call::Connect => {
                let result = self.ask(&Command::Connect).map(drop);
                self.withdrew_connect = matches!(result, Err(Ending::Unable(_)));
                return result;
            }
            Call::Listen => return self.ask(&Command::Listen).map(drop),
            Call::Write(size) => self.to_write = self.to_write.saturating_add(size),
            Call::Read(size) => self.to_read = self.to_read.saturating_add(size),
            Call::Close => self.to_close = true,
        }
        self.resume()
    }

    /// What the application has been told, if the connection has failed.
    pub(super) fn failure(&mut self) -> Result<Option<Failure>, Ending> {
        self.need("error")?;
        Ok(self.ask(&Command::Error)?.failed.as_deref().map(Failure::named))
    }

    pub(super) fn has_backlog(&self) -> bool {
        self.to_write > 0 || self.to_read > 0
    }

    /// Offers the stack what it has not taken yet.
    pub(super) fn resume(&mut self) -> Result<(), Ending> {
        self.to_write = self.transfer(Command::Write, self.to_write)?;
        self.to_read = self.transfer(Command::Read, self.to_read)?;
        if self.to_write == 0 && mem::take(&mut self.to_close) {
            self.ask(&Command::Close)?;
        }
        Ok(())
    }

    /// Returns how much is left.
    fn transfer(&mut self, command: fn(u64) -> Command, mut left: u64) -> Result<u64, Ending> {
        while left > 0 {
            match self.ask(&command(left))?.took {
                Some(0) => break,
                Some(took) if took <= left => left -= took,
                _ => {
                    return Err(self.channel.broken(&format!(
                        "the adapter did not answer `{}` with a `took` of at most that",
                        command(left)
                    )));
                }
            }
        }
        Ok(left)
    }

    /// For a command that every adapter must carry out, unless it says that it cannot.
    pub(super) fn insist(&mut self, command: &Command) -> Result<(), Ending> {
        self.demand(command).map(drop)
    }

    fn demand(&mut self, command: &Command) -> Result<Reply, Ending> {
        let reply = self.exchange(command)?;
        match (&reply.error, command) {
            (None, _) => Ok(reply),
            (Some(Error::Unsupported(reason)), Command::Open(_)) => Err(cannot(reason)),
            (Some(error), _) => {
                Err(self.channel.broken(&format!("the adapter refused `{}`: {error}", verb(command))))
            }
        }
    }

    fn ask(&mut self, command: &Command) -> Result<Reply, Ending> {
        let reply: Reply = self.exchange(command)?;
        match &reply.error {
            None => Ok(reply),
            Some(Error::Unsupported(reason)) => Err(cannot(reason)),
            Some(error) => Err(refused(error)),
        }
    }

    /// Sends a command, and answers what the stack then asks of its link.
    fn exchange(&mut self, command: &Command) -> Result<Reply, Ending> {
        let reply = self.exchange_once(command)?;
        for _ in 0..MOST_QUESTIONS {
            let Some(answer) = self.ethernet.as_mut().and_then(Ethernet::take_answer) else {
                return Ok(reply);
            };
            self.exchange_once(&Command::Packet(answer))?;
        }
        Err(self.channel.broken("the adapter spins: it keeps asking for the peer's Ethernet address"))
    }

    fn exchange_once(&mut self, command: &Command) -> Result<Reply, Ending> {
        let mut reply: Reply = self.channel.exchange(command)?;
        self.exchanges += 1;
        (self.deadline, self.spurious) = (reply.deadline, self.spurious || reply.spurious);
        match &mut self.ethernet {
            None => self.packets.append(&mut reply.packets),
            Some(link) => {
                self.packets.extend(reply.packets.drain(..).filter_map(|frame| link.take_in(&frame)))
            }
        }
        if self.packets.len() >= FLOOD {
            return Err(self.channel.broken(&flood(command)));
        }
        if self.exchanges > MOST_EXCHANGES {
            return Err(self
                .channel
                .broken(&format!("the case passed its limit of {MOST_EXCHANGES} commands to the adapter")));
        }
        Ok(reply)
    }

    fn need(&self, capability: &str) -> Result<(), Ending> {
        if self.can(capability) {
            Ok(())
        } else {
            Err(cannot(&format!("its adapter does not offer `{capability}`")))
        }
    }
}

fn cannot(reason: &str) -> Ending {
    Ending::Unable(format!("the stack cannot run this case: {reason}"))
}

fn flood(command: &Command) -> String {
    format!("the adapter floods: its answer to `{}` does not end", verb(command))
}

fn verb(command: &Command) -> String {
    command.to_string().split(' ').next().unwrap_or("").to_owned()
}
