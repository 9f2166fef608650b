//! The sender's face toward the adapter.

mod assembly;
mod endpoint;
mod reaction;

use std::time::Duration;

use rexmit_adapter::{Error, Failure, Setup, Stack};

use self::endpoint::Endpoint;
use self::reaction::{Event, Reaction};
use crate::config::Config;

/// One connection of the reference sender. Its options are those of [`Config`], as they stand when
/// it connects or listens.
pub struct Sender {
    config: Config,
    endpoint: Endpoint,
    reaction: Reaction,
}

impl Sender {
    fn configure(&mut self) -> Result<(), Error> {
        if !self.endpoint.is_unused() || self.reaction.holds(&Event::Connect) {
            return Err(Error::refused("the socket is in use"));
        }
        self.endpoint.configure(&self.config);
        self.reaction.delay = self.config.reaction();
        Ok(())
    }

    fn take(&mut self, event: Event) {
        if let Some(event) = self.reaction.hold(self.endpoint.now(), event) {
            self.react(event);
        }
    }

    fn react(&mut self, event: Event) {
        match event {
            Event::Packet(packet) => self.endpoint.receive(&packet),
            Event::Connect => self.endpoint.connect(),
            Event::Write(data) => self.endpoint.write(&data),
            Event::Close => self.endpoint.close(),
        }
    }
}

impl Stack for Sender {
    fn open(setup: &Setup) -> Result<Self, Error> {
        let config = Config::default();
        Ok(Self { endpoint: Endpoint::new(setup, &config), config, reaction: Reaction::default() })
    }

    fn receive(&mut self, packet: &[u8]) {
        self.take(Event::Packet(packet.to_vec()));
    }

    fn transmit(&mut self) -> Option<Vec<u8>> {
        self.endpoint.transmit()
    }

    fn advance(&mut self, now: Duration) {
        self.endpoint.set_time(now);
        // A clock that comes late finds events and timers due together. They keep their order.
        while let Some((due, event)) = self.reaction.poll(now) {
            if self.endpoint.deadline().is_some_and(|deadline| deadline <= due) {
                self.endpoint.run_timers();
            }
            self.react(event);
        }
        self.endpoint.run_timers();
    }

    fn deadline(&mut self) -> Option<Duration> {
        self.endpoint.deadline().into_iter().chain(self.reaction.deadline()).min()
    }

    fn connect(&mut self) -> Result<(), Error> {
        self.configure().map(|()| self.take(Event::Connect))
    }

    fn listen(&mut self) -> Result<(), Error> {
        self.configure().map(|()| self.endpoint.listen())
    }

    fn write(&mut self, data: &[u8]) -> Result<usize, Error> {
        let Some(room) = self.endpoint.room().filter(|_| !self.reaction.holds(&Event::Close)) else {
            return Err(Error::refused("the sending side is closed"));
        };
        let size = data.len().min(room.saturating_sub(self.reaction.written()));
        // An application may offer its data again and again, which must not lengthen the line.
        if size > 0 || self.reaction.delay.is_zero() {
            self.take(Event::Write(data[..size].to_vec()));
        }
        Ok(size)
    }

    fn read(&mut self, buffer: &mut [u8]) -> Result<usize, Error> {
        self.endpoint.read(buffer)
    }

    fn close(&mut self) -> Result<(), Error> {
        self.take(Event::Close);
        Ok(())
    }

    fn failure(&mut self) -> Result<Option<Failure>, Error> {
        Ok(self.endpoint.failure())
    }

    fn found_spurious(&mut self) -> bool {
        self.endpoint.found_spurious()
    }

    fn set(&mut self, key: &str, value: &str) -> Result<(), Error> {
        self.config.set(key, value).map_err(Error::Refused)
    }
}
