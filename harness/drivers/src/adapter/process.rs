//! An adapter as a child process. Whatever it does, an exchange ends in bounded time and memory.

use std::collections::VecDeque;
use std::io::{self, BufRead, ErrorKind, Read, Write};
use std::os::fd::{AsFd, BorrowedFd};
use std::process::{ChildStderr, ChildStdin, ChildStdout, Stdio};
use std::time::Duration;

use nix::fcntl::{FcntlArg, OFlag, fcntl};
use nix::poll::{PollFd, PollFlags, PollTimeout, poll};
use rexmit_adapter::protocol::{Command, Reply};
use rexmit_judge::outcome::Ending;
use rexmit_namespaces::TiedChild;
use rexmit_packets::units::show_time;

use super::patience::Patience;
use super::{Channel, FLOOD, flood, verb};
use crate::stack_file::Program;

/// Twice the largest IP packet, and some.
const LONGEST_LINE: usize = 140_000;
const LARGEST_REPLY: usize = 64 << 20;
const KEPT_LINES: usize = 6;
const KEPT_WIDTH: usize = 200;
const KEPT_ERRORS: usize = 4096;

pub(crate) struct Process {
    /// It is dropped first, so that an adapter which cannot be killed sees its input end.
    input: ChildStdin,
    child: TiedChild,
    output: ChildStdout,
    /// `None` once it is closed.
    errors: Option<ChildStderr>,
    patience: Duration,
    chunk: Vec<u8>,
    /// Output that has been read, of which the first `parsed` bytes are done with.
    unparsed: Vec<u8>,
    parsed: usize,
    last_lines: VecDeque<String>,
    last_errors: Vec<u8>,
}

impl Process {
    pub(crate) fn start(program: &Program, patience: Duration) -> io::Result<Self> {
        let mut command: std::process::Command = program.command();
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        let mut child = TiedChild::spawn(&mut command)
            .map_err(|cause| io::Error::other(format!("cannot start `{program}`: {cause}")))?;
        let pipes = child.child();
        let (Some(input), Some(output), Some(errors)) =
            (pipes.stdin.take(), pipes.stdout.take(), pipes.stderr.take())
        else {
            return Err(ErrorKind::BrokenPipe.into());
        };
        for pipe in [input.as_fd(), output.as_fd(), errors.as_fd()] {
            fcntl(pipe, FcntlArg::F_SETFL(OFlag::O_NONBLOCK))?;
        }
        Ok(Self {
            child,
            input,
            output,
            errors: Some(errors),
            patience,
            chunk: vec![0; 1 << 16],
            unparsed: Vec::new(),
            parsed: 0,
            last_lines: VecDeque::new(),
            last_errors: Vec::new(),
        })
    }

    fn converse(&mut self, command: &Command) -> Result<Reply, String> {
        let patience = &mut Patience::new(self.child.child().id(), self.patience);
        let explain = |cause: io::Error, process: &Self| match cause.kind() {
            ErrorKind::TimedOut => format!(
                "the adapter hangs: it did not answer `{}` within {}",
                verb(command),
                show_time(process.patience)
            ),
            ErrorKind::UnexpectedEof | ErrorKind::BrokenPipe => {
                format!("the adapter {} before it answered `{}`", process.fate(), verb(command))
            }
            _ => format!("the adapter failed on `{}`: {cause}", verb(command)),
        };
        // An adapter that has ended may have said why, so its output is read all the same.
        match self.send(format!("{command}\n").as_bytes(), patience) {
            Err(cause) if cause.kind() != ErrorKind::BrokenPipe => return Err(explain(cause, self)),
            _ => {}
        }
        let (mut reply, mut size): (Reply, usize) = (Reply::default(), 0);
        for _ in 0..FLOOD {
            let line: String = self.next_line(patience).map_err(|cause| explain(cause, self))?;
            size += line.len();
            match reply.add_line(&line) {
                Some(true) => return Ok(reply),
                Some(false) if size <= LARGEST_REPLY => {}
                Some(false) => break,
                None => {
                    return Err(format!(
                        "the adapter answered `{}` with a line that is not in the protocol",
                        verb(command)
                    ));
                }
            }
        }
        Err(flood(command))
    }

    fn send(&mut self, mut bytes: &[u8], patience: &mut Patience) -> io::Result<()> {
        while !bytes.is_empty() {
            match self.input.write(bytes) {
                Ok(written) => bytes = &bytes[written..],
                Err(error) if error.kind() == ErrorKind::WouldBlock => {
                    self.wait(PollFlags::POLLOUT, patience)?
                }
                Err(error) => return Err(error),
            }
        }
        Ok(())
    }

    fn next_line(&mut self, patience: &mut Patience) -> io::Result<String> {
        loop {
            let rest: &[u8] = &self.unparsed[self.parsed..];
            let end: Option<usize> = line_end(rest);
            if let Some(length) = end.or((rest.len() > LONGEST_LINE).then_some(rest.len())) {
                // The strict decoding is much the faster one.
                let line: String = String::from_utf8(rest[..length].to_vec())
                    .unwrap_or_else(|bad| String::from_utf8_lossy(bad.as_bytes()).into_owned());
                self.parsed = self.unparsed.len().min(self.parsed + length + 1);
                self.remember(&line);
                return end
                    .map(|_| line)
                    .ok_or_else(|| io::Error::other(format!("a line is longer than {LONGEST_LINE} bytes")));
            }
            self.unparsed.drain(..std::mem::take(&mut self.parsed));
            self.wait(PollFlags::POLLIN, patience)?;
            match self.output.read(&mut self.chunk) {
                Ok(0) => return Err(ErrorKind::UnexpectedEof.into()),
                Ok(length) => self.unparsed.extend(&self.chunk[..length]),
                Err(error) if error.kind() == ErrorKind::WouldBlock => {}
                Err(error) => return Err(error),
            }
        }
    }

    /// Waits for room to write or for output, and keeps standard error from filling up meanwhile.
    fn wait(&mut self, event: PollFlags, patience: &mut Patience) -> io::Result<()> {
        let left = patience.next_wait();
        let pipe: BorrowedFd =
            if event == PollFlags::POLLIN { self.output.as_fd() } else { self.input.as_fd() };
        let errors = self.errors.iter().map(|errors| PollFd::new(errors.as_fd(), PollFlags::POLLIN));
        let mut watched: Vec<PollFd> = std::iter::once(PollFd::new(pipe, event)).chain(errors).collect();
        match poll(&mut watched, PollTimeout::try_from(left.unwrap_or_default()).unwrap_or(PollTimeout::MAX))
        {
            Ok(_) | Err(nix::errno::Errno::EINTR) => {}
            Err(errno) => return Err(errno.into()),
        }
        let [ready, complained] = [0, 1].map(|at| watched.get(at).and_then(PollFd::any).unwrap_or(false));
        if complained {
            self.read_errors();
        }
        // An answer that is there counts even when it is late: the harness may have been the slow one.
        if left.is_none() && !ready { Err(ErrorKind::TimedOut.into()) } else { Ok(()) }
    }

    fn read_errors(&mut self) {
        match self.errors.as_mut().map(|errors| errors.read(&mut self.chunk)) {
            Some(Ok(0)) => self.errors = None,
            Some(Ok(length)) => self.last_errors.extend(&self.chunk[..length]),
            _ => {}
        }
        self.last_errors.drain(..self.last_errors.len().saturating_sub(KEPT_ERRORS));
    }

    fn remember(&mut self, line: &str) {
        if self.last_lines.len() == KEPT_LINES {
            self.last_lines.pop_front();
        }
        self.last_lines.push_back(shortened(line));
    }

    /// The pipes close a moment before the exit status is there.
    fn fate(&self) -> String {
        let status = (0..200).find_map(|_| {
            self.child.status().or_else(|| {
                std::thread::sleep(Duration::from_millis(1));
                None
            })
        });
        status.map_or("closed its output".to_owned(), |status| format!("ended ({status})"))
    }
}

impl Channel for Process {
    fn exchange(&mut self, command: &Command) -> Result<Reply, Ending> {
        self.converse(command).map_err(|what| self.broken(&what))
    }

    fn broken(&mut self, what: &str) -> Ending {
        self.read_errors();
        let unfinished = String::from_utf8_lossy(&self.unparsed[self.parsed..]).into_owned();
        if !unfinished.is_empty() && !unfinished.contains('\n') {
            self.remember(&unfinished);
        }
        let errors = String::from_utf8_lossy(&self.last_errors).into_owned();
        let errors: Vec<&str> = errors.lines().collect();
        let output = self.last_lines.iter().map(|line| format!("\nstdout | {line}"));
        let errors = errors[errors.len().saturating_sub(4 * KEPT_LINES)..]
            .iter()
            .map(|line| format!("\nstderr | {}", shortened(line)));
        Ending::Error(std::iter::once(what.to_owned()).chain(output).chain(errors).collect())
    }
}

/// Quicker than a loop over the bytes.
fn line_end(bytes: &[u8]) -> Option<usize> {
    let length: usize = { bytes }.skip_until(b'\n').ok()?;
    bytes[..length].ends_with(b"\n").then(|| length - 1)
}

fn shortened(line: &str) -> String {
    if line.len() <= KEPT_WIDTH {
        line.to_owned()
    } else {
        line[..line.floor_char_boundary(KEPT_WIDTH)].to_owned() + "..."
    }
}
