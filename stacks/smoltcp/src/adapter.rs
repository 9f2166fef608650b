//! smoltcp with Reno, behind rexmit's trait. This source serves 0.12.0 and 0.14.0.

use std::cell::Cell;
use std::collections::VecDeque;
use std::time::Duration;

use rexmit_adapter::{Error, Setup, Stack};
use smoltcp::iface::{Config, Interface, SocketHandle, SocketSet};
use smoltcp::phy::{Device, DeviceCapabilities, Medium, RxToken, TxToken};
use smoltcp::socket::tcp::{CongestionControl, Socket, SocketBuffer};
use smoltcp::time::Instant;
use smoltcp::wire::{HardwareAddress, IpCidr};

thread_local! {
    /// smoltcp takes its timestamps from a plain function, which can reach no `self`.
    static NOW: Cell<Instant> = const { Cell::new(Instant::ZERO) };
}

pub struct Smoltcp {
    setup: Setup,
    wire: Wire,
    interface: Interface,
    sockets: SocketSet<'static>,
    handle: SocketHandle,
}

impl Smoltcp {
    fn socket(&mut self) -> &mut Socket<'static> {
        self.sockets.get_mut(self.handle)
    }

    fn poll(&mut self) {
        self.interface.poll(NOW.get(), &mut self.wire, &mut self.sockets);
    }
}

impl Stack for Smoltcp {
    fn open(setup: &Setup) -> Result<Self, Error> {
        NOW.set(Instant::ZERO);
        let mut wire = Wire { mtu: setup.mtu.into(), arrived: None, sent: VecDeque::new() };
        let mut config = Config::new(HardwareAddress::Ip);
        config.random_seed = setup.seed;
        let mut interface = Interface::new(config, &mut wire, NOW.get());
        let address = IpCidr::new(setup.local.ip().into(), if setup.local.is_ipv4() { 24 } else { 64 });
        interface.update_ip_addrs(|addresses| addresses.extend([address]));

        let mut socket = Socket::new(SocketBuffer::new(vec![0; 65_535]), SocketBuffer::new(vec![0; 1 << 18]));
        socket.set_congestion_control(CongestionControl::Reno);
        socket.set_tsval_generator(Some(|| NOW.get().total_millis() as u32 + 1));
        let mut sockets = SocketSet::new(Vec::new());
        let handle: SocketHandle = sockets.add(socket);
        Ok(Self { setup: *setup, wire, interface, sockets, handle })
    }

    fn receive(&mut self, packet: &[u8]) {
        self.wire.arrived = Some(packet.to_vec());
    }

    fn transmit(&mut self) -> Option<Vec<u8>> {
        if self.wire.sent.is_empty() {
            self.poll();
        }
        self.wire.sent.pop_front()
    }

    fn advance(&mut self, now: Duration) {
        NOW.set(Instant::from_micros(now.as_micros() as i64));
    }

    fn deadline(&mut self) -> Option<Duration> {
        let due: Instant = self.interface.poll_at(NOW.get(), &self.sockets)?;
        Some(Duration::from_micros(due.total_micros() as u64))
    }

    fn connect(&mut self) -> Result<(), Error> {
        let socket: &mut Socket = self.sockets.get_mut(self.handle);
        socket.connect(self.interface.context(), self.setup.remote, self.setup.local).map_err(Error::refused)
    }

    fn listen(&mut self) -> Result<(), Error> {
        let port: u16 = self.setup.local.port();
        self.socket().listen(port).map_err(Error::refused)
    }

    // Before the handshake is over these two fail, which here means "nothing yet".
    fn write(&mut self, data: &[u8]) -> Result<usize, Error> {
        Ok(self.socket().send_slice(data).unwrap_or(0))
    }

    fn read(&mut self, buffer: &mut [u8]) -> Result<usize, Error> {
        Ok(self.socket().recv_slice(buffer).unwrap_or(0))
    }

    fn close(&mut self) -> Result<(), Error> {
        self.socket().close();
        Ok(())
    }

    fn set(&mut self, key: &str, value: &str) -> Result<(), Error> {
        match (key, value) {
            ("nagle", "on" | "off") => self.socket().set_nagle_enabled(value == "on"),
            ("congestion", "reno") => self.socket().set_congestion_control(CongestionControl::Reno),
            ("congestion", "none") => self.socket().set_congestion_control(CongestionControl::None),
            _ => return Err(Error::unsupported("it has `nagle`, and `congestion` reno or none")),
        }
        Ok(())
    }
}

/// A device that is two queues.
struct Wire {
    mtu: usize,
    arrived: Option<Vec<u8>>,
    sent: VecDeque<Vec<u8>>,
}

struct Arrived(Vec<u8>);
struct Sending<'a>(&'a mut VecDeque<Vec<u8>>);

const QUEUE: usize = 1000;

impl Device for Wire {
    type RxToken<'a> = Arrived;
    type TxToken<'a> = Sending<'a>;

    fn receive(&mut self, _: Instant) -> Option<(Arrived, Sending<'_>)> {
        Some((Arrived(self.arrived.take()?), Sending(&mut self.sent)))
    }

    fn transmit(&mut self, _: Instant) -> Option<Sending<'_>> {
        // `poll` goes on while the device has room, so a stack that floods would fill the memory.
        (self.sent.len() < QUEUE).then_some(Sending(&mut self.sent))
    }

    fn capabilities(&self) -> DeviceCapabilities {
        let mut capabilities = DeviceCapabilities::default();
        capabilities.medium = Medium::Ip;
        capabilities.max_transmission_unit = self.mtu;
        capabilities
    }
}

impl RxToken for Arrived {
    fn consume<R, F: FnOnce(&[u8]) -> R>(self, read: F) -> R {
        read(&self.0)
    }
}

impl TxToken for Sending<'_> {
    fn consume<R, F: FnOnce(&mut [u8]) -> R>(self, length: usize, fill: F) -> R {
        let mut packet: Vec<u8> = vec![0; length];
        let result: R = fill(&mut packet);
        self.0.push_back(packet);
        result
    }
}
