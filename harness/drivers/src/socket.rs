//! The application on a POSIX socket. No call blocks: what cannot be done now stays pending.

use std::collections::BTreeMap;
use std::io::{self, ErrorKind, Read};
use std::mem::MaybeUninit;
use std::net::Shutdown;
use std::os::fd::AsFd;
use std::time::Duration;

use nix::libc;
use nix::poll::{PollFd, PollFlags, PollTimeout, poll};
use rexmit_judge::outcome::Ending;
use rexmit_language::case::{Call, Failure, Returned, SocketOption, Syscall};
use rexmit_language::expr::TCP_INFO;
use rexmit_packets::pattern;
use rexmit_packets::wire::Flow;
use socket2::{Domain, Socket, Type};

use super::realtime::Application;

const CHUNK: usize = 1 << 16;

pub(super) struct SocketApplication {
    flow: Flow,
    socket: Socket,
    listening: bool,
    written: u64,
    to_write: u64,
    to_read: u64,
    to_close: bool,
    /// A call takes the socket's error with it.
    failure: Option<Failure>,
    /// That error, until a step of the case has been given it.
    untold: Option<i32>,
}

impl SocketApplication {
    /// Opens the socket in the calling thread's namespace.
    pub(super) fn open(flow: Flow, congestion: &str, nagle: Option<bool>) -> Result<Self, Ending> {
        let open = || -> io::Result<Socket> {
            let socket = Socket::new(Domain::for_address(flow.stack), Type::STREAM, None)?;
            socket.set_nonblocking(true)?;
            // A socket that lingered would keep its namespace alive after the process.
            socket.set_linger(Some(Duration::ZERO))?;
            socket.set_tcp_nodelay(nagle == Some(false))?;
            socket.bind(&flow.stack.into())?;
            Ok(socket)
        };
        let socket: Socket =
            open().map_err(|cause| Ending::Error(format!("cannot open a TCP socket: {cause}")))?;
        socket
            .set_tcp_congestion(congestion.as_bytes())
            .map_err(|_| Ending::Unable(format!("the kernel offers no congestion control `{congestion}`")))?;
        Ok(Self {
            flow,
            socket,
            listening: false,
            written: 0,
            to_write: 0,
            to_read: 0,
            to_close: false,
            failure: None,
            untold: None,
        })
    }

    fn make_progress(&mut self) -> io::Result<()> {
        if self.listening {
            self.socket = self.socket.accept()?.0;
            self.socket.set_nonblocking(true)?;
            self.listening = false;
        }
        let (written, read) = (self.write_and_close(), self.read());
        unless_blocked(written).and(read)
    }

    fn write_and_close(&mut self) -> io::Result<()> {
        while self.to_write > 0 {
            // One call for all that may fit, or each call's tail would leave as a short segment.
            let data: &[u8] = pattern::at(self.written, self.to_write.try_into().unwrap_or(usize::MAX));
            let took = self.socket.send_with_flags(data, libc::MSG_NOSIGNAL)? as u64;
            (self.written, self.to_write) = (self.written + took, self.to_write - took);
        }
        if std::mem::take(&mut self.to_close) { self.socket.shutdown(Shutdown::Write) } else { Ok(()) }
    }

    fn try_syscall(&mut self, call: Syscall) -> io::Result<i64> {
        let takes_error = matches!(call, Syscall::Send(..) | Syscall::Recv(..))
            || matches!(call, Syscall::Get(option) if option.name == "SO_ERROR");
        match (call, self.untold.take_if(|_| takes_error)) {
            (Syscall::Get(_), Some(error)) => Ok(error.into()),
            (_, Some(error)) => Err(io::Error::from_raw_os_error(error)),
            (Syscall::Send(size, flags), _) => {
                let took = self
                    .socket
                    .send_with_flags(pattern::at(self.written, size), flags | libc::MSG_NOSIGNAL)?;
                self.written += took as u64;
                Ok(took as i64)
            }
            (Syscall::Recv(size, flags), _) => {
                let mut buffer: Vec<MaybeUninit<u8>> = vec![MaybeUninit::uninit(); size];
                self.socket.recv_with_flags(&mut buffer, flags).map(|count| count as i64)
            }
            (Syscall::Get(SocketOption { level, number, .. }), _) => {
                let value: Vec<u8> = rexmit_namespaces::socket_option(self.socket.as_fd(), level, number)?;
                Ok(value.first_chunk().map_or(0, |bytes| i32::from_ne_bytes(*bytes).into()))
            }
            (Syscall::Set(SocketOption { level, number, .. }, value), _) => {
                rexmit_namespaces::set_socket_option(self.socket.as_fd(), level, number, value).map(|()| 0)
            }
            (Syscall::StopReading, _) => self.socket.shutdown(Shutdown::Read).map(|()| 0),
            (Syscall::Close | Syscall::Abort, _) => {
                self.socket.set_linger((call == Syscall::Abort).then_some(Duration::ZERO))?;
                // Later calls fail on a socket that was never connected.
                self.socket = Socket::new(Domain::UNIX, Type::STREAM, None)?;
                (self.listening, self.to_write, self.to_read, self.to_close) = (false, 0, 0, false);
                Ok(0)
            }
        }
    }

    fn read(&mut self) -> io::Result<()> {
        while self.to_read > 0 {
            let mut buffer: Vec<u8> = vec![0; self.to_read.min(CHUNK as u64) as usize];
            self.to_read = match self.socket.read(&mut buffer)? {
                0 => 0,
                count => self.to_read - count as u64,
            };
        }
        Ok(())
    }
}

fn unless_blocked(result: io::Result<()>) -> io::Result<()> {
    result.or_else(|error| {
        let later = error.kind() == ErrorKind::WouldBlock || error.raw_os_error() == Some(libc::EINPROGRESS);
        if later { Ok(()) } else { Err(error) }
    })
}

/// `None` for what a call says of a connection whose error has been taken already.
fn failure_of(error: &io::Error) -> Option<Failure> {
    Some(match error.kind() {
        ErrorKind::BrokenPipe | ErrorKind::NotConnected => return None,
        ErrorKind::TimedOut => Failure::Timeout,
        ErrorKind::ConnectionReset => Failure::Reset,
        ErrorKind::ConnectionRefused => Failure::Refused,
        ErrorKind::HostUnreachable | ErrorKind::NetworkUnreachable => Failure::Unreachable,
        _ => Failure::Other,
    })
}

impl Application for SocketApplication {
    async fn call(&mut self, call: Call<u64>) -> Result<(), Ending> {
        let mut make = || -> io::Result<()> {
            match call {
                Call::Connect => return self.socket.connect(&self.flow.peer.into()),
                Call::Listen => self.listening = self.socket.listen(1).map(|()| true)?,
                Call::Write(size) => self.to_write = self.to_write.saturating_add(size),
                Call::Read(size) => self.to_read = self.to_read.saturating_add(size),
                Call::Close => self.to_close = true,
            }
            self.make_progress()
        };
        unless_blocked(make()).map_err(super::refused)
    }

    async fn resume(&mut self) -> Result<(), Ending> {
        // A connection that ends under a pending call may be just what the case is about.
        if let Err(error) = unless_blocked(self.make_progress()) {
            (self.to_write, self.to_read, self.to_close) = (0, 0, false);
            self.failure = self.failure.or(failure_of(&error));
            self.untold = failure_of(&error).and(error.raw_os_error()).or(self.untold);
        }
        Ok(())
    }

    async fn failure(&mut self) -> Result<Option<Failure>, Ending> {
        // SO_ERROR alone would also give the soft errors of a connection that lives on.
        let mut watched = [PollFd::new(self.socket.as_fd(), PollFlags::empty())];
        let is_broken = poll(&mut watched, PollTimeout::ZERO).is_ok()
            && watched[0].revents().is_some_and(|events| events.contains(PollFlags::POLLERR));
        if is_broken && let Ok(Some(error)) = self.socket.take_error() {
            self.failure = self.failure.or(failure_of(&error)).or(Some(Failure::Reset));
            self.untold = error.raw_os_error();
        }
        Ok(self.failure)
    }

    fn set_option(&self, option: SocketOption, value: i32) -> Result<(), Ending> {
        rexmit_namespaces::set_socket_option(self.socket.as_fd(), option.level, option.number, value)
            .map_err(|cause| super::refused(format!("{}: {cause}", option.name)))
    }

    fn syscall(&mut self, call: Syscall) -> Result<Returned, Ending> {
        Ok(Returned(self.try_syscall(call).map_err(|error| error.raw_os_error().unwrap_or(libc::EIO))))
    }

    fn tcp_info(&self) -> Result<BTreeMap<String, u64>, Ending> {
        let raw: Vec<u8> =
            rexmit_namespaces::socket_option(self.socket.as_fd(), libc::IPPROTO_TCP, libc::TCP_INFO)
                .map_err(|cause| Ending::Error(format!("cannot read TCP_INFO: {cause}")))?;
        let field = |offset: usize, size: usize| match *raw.get(offset..offset + size)? {
            [a, b, c, d] => Some(u32::from_ne_bytes([a, b, c, d]).into()),
            [byte] => Some(byte.into()),
            ref long => long.try_into().ok().map(u64::from_ne_bytes),
        };
        Ok(TCP_INFO
            .iter()
            .filter_map(|(name, offset, size, _)| Some(((*name).to_owned(), field(*offset, *size)?)))
            .collect())
    }
}
