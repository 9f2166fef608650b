//! Carries out the protocol's commands on a [`Stack`].

use std::io::{self, Write};
use std::sync::LazyLock;
use std::time::Duration;

use crate::protocol::{CAPABILITIES, Command, ETHERNET, Reply, VERSION};
use crate::{Error, Failure, Stack};

/// The most that one `write` or `read` moves. rexmit asks again for the rest.
const CHUNK: usize = 1 << 20;
/// The protocol's pattern, by which rexmit knows each byte's place.
const PERIOD: usize = 251;
static PATTERN: LazyLock<Vec<u8>> =
    LazyLock::new(|| Vec::from_iter((0..PERIOD as u8).map(|at| at ^ 0xa5)).repeat(CHUNK / PERIOD + 2));
/// Stops a `transmit` that never runs dry. rexmit takes so many packets for a flood.
const FLOOD: usize = 100_000;

/// Speaks the adapter protocol on standard input and output until the input ends.
///
/// The stack must print nothing to standard output. Standard error is shown if a case breaks.
pub fn serve<S: Stack>() -> io::Result<()> {
    let mut server = Server::<S>::default();
    for line in io::stdin().lines() {
        let reply: Reply = match Command::parse(&line?) {
            Some(command) => server.execute(&command),
            None => {
                Reply { error: Some(Error::unsupported("it does not know the command")), ..Reply::default() }
            }
        };
        io::stdout().write_all(reply.to_string().as_bytes())?;
    }
    Ok(())
}

pub struct Server<S> {
    stack: Option<S>,
    buffer: Vec<u8>,
    /// Where in [`PATTERN`] the stream goes on.
    phase: usize,
}

impl<S> Default for Server<S> {
    fn default() -> Self {
        Self { stack: None, buffer: Vec::new(), phase: 0 }
    }
}

impl<S: Stack> Server<S> {
    pub fn execute(&mut self, command: &Command) -> Reply {
        let mut reply = Reply::default();
        reply.error = self.apply(command, &mut reply).err();
        if let Some(stack) = &mut self.stack {
            reply.packets.extend(std::iter::from_fn(|| stack.transmit()).take(FLOOD));
            reply.spurious = stack.found_spurious();
            reply.deadline = stack.deadline().and_then(rounded_up);
        }
        reply
    }

    fn apply(&mut self, command: &Command, reply: &mut Reply) -> Result<(), Error> {
        if let Command::Read(size) = command {
            self.buffer.resize((*size).min(CHUNK as u64) as usize, 0);
        }
        match (command, &mut self.stack) {
            // What the stack lacks shows when it is asked for. Trying it here would take a second `open`
            // in one process, which a stack with global state may not survive.
            (Command::Hello(_), _) => {
                let capabilities = CAPABILITIES.into_iter().chain(S::ETHERNET.then_some(ETHERNET));
                reply.hello = Some((VERSION, capabilities.map(str::to_owned).collect()));
            }
            (Command::Open(setup), stack) => {
                // The old one goes first, since the two may share global state.
                (*stack, self.phase) = (None, 0);
                *stack = Some(S::open(setup)?);
            }
            (_, None) => return Err(Error::refused("`open` must come first")),
            (Command::Set(key, value), Some(stack)) => stack.set(key, value)?,
            (Command::Connect, Some(stack)) => stack.connect()?,
            (Command::Listen, Some(stack)) => stack.listen()?,
            (Command::Write(size), Some(stack)) => {
                let took = stack.write(&PATTERN[self.phase..][..(*size).min(CHUNK as u64) as usize])?;
                (self.phase, reply.took) = ((self.phase + took % PERIOD) % PERIOD, Some(took as u64));
            }
            (Command::Read(_), Some(stack)) => reply.took = Some(stack.read(&mut self.buffer)? as u64),
            (Command::Close, Some(stack)) => stack.close()?,
            (Command::Error, Some(stack)) => {
                reply.failed = stack.failure()?.map(|kind| word(kind).to_owned())
            }
            (Command::Packet(packet), Some(stack)) => stack.receive(packet),
            (Command::Clock(limit), Some(stack)) => {
                let now = stack.advance_until(*limit);
                reply.stopped = (now != *limit).then(|| rounded_up(now).unwrap_or(now));
            }
        }
        Ok(())
    }
}

fn word(failure: Failure) -> &'static str {
    match failure {
        Failure::Timeout => "timeout",
        Failure::Reset => "reset",
        Failure::Refused => "refused",
        Failure::Unreachable => "unreachable",
        Failure::Other => "other",
    }
}

/// The protocol counts microseconds, and a timer must be due when its deadline comes.
fn rounded_up(time: Duration) -> Option<Duration> {
    u64::try_from(time.as_nanos().div_ceil(1000)).ok().map(Duration::from_micros)
}
