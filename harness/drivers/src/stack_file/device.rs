//! The `device` of a stack file, and the keys that a `process` shares with it.

use std::net::IpAddr;

use rexmit_engine::Server;
use rexmit_language::expr::{Type, fixed_whole};
use rexmit_language::input::Shape::Value;
use rexmit_language::input::{Fields, Key, Node, Problem, key};
use rexmit_packets::units::Bytes;

use super::Program;

/// What any IPv4 host must accept in one segment.
const LONGEST_REQUEST: usize = 536;

const DEVICE: &[Key] = &[
    key("interface", Value, "This machine's interface that faces the device."),
    key("address", Value, "The device's IP address."),
    key("peer_address", Value, "An unused address on the same subnet, for rexmit."),
];

pub(super) const APPLICATION: &[Key] = &[
    key("connections", Value, "How many cases may run at once."),
    key("port", Value, "Without an agent: the port that it listens on."),
    key("request", Value, "Without an agent: what makes it send."),
    key("sends", Value, "Without an agent: the least that it then sends."),
];

#[derive(Clone, Debug)]
pub struct DeviceConfig {
    pub interface: String,
    pub address: IpAddr,
    pub peer_address: IpAddr,
    pub connections: usize,
    pub control: Control,
}

/// What makes a device send.
#[derive(Clone, Debug)]
pub enum Control {
    Agent(Program),
    Request { port: u16, server: Server },
}

impl DeviceConfig {
    pub(super) fn read(node: &Node, agent: Option<Program>) -> Result<Self, Problem> {
        let fields = Fields::new(node, &[DEVICE, APPLICATION])?;
        let (address, peer_address) = addresses(&fields)?;
        let control = Control::read(&fields, agent, "device")?;
        Ok(Self {
            interface: fields.need_text("interface")?,
            address,
            peer_address,
            connections: connections(&fields)?,
            control,
        })
    }
}

/// The stack's and the peer's.
pub(super) fn addresses(fields: &Fields) -> Result<(IpAddr, IpAddr), Problem> {
    let address = |name: &str| -> Result<IpAddr, Problem> {
        let node: &Node = fields.need(name)?;
        let usable = |ip: &IpAddr| !ip.is_unspecified() && !ip.is_multicast() && !ip.is_loopback();
        node.text()?
            .parse()
            .ok()
            .filter(usable)
            .ok_or_else(|| node.place.problem("expected a host's IP address, such as 192.0.2.1"))
    };
    let (address, peer_address) = (address("address")?, address("peer_address")?);
    if address == peer_address || address.is_ipv4() != peer_address.is_ipv4() {
        return Err(fields
            .need("peer_address")?
            .place
            .problem("this must be another address on the device's subnet"));
    }
    Ok((address, peer_address))
}

pub(super) fn connections(fields: &Fields) -> Result<usize, Problem> {
    Ok(fields.read("connections", |node| fixed_whole(node, &(), Type::Number, 1..=256))?.unwrap_or(8))
}

impl Control {
    /// `kind` is what messages call the stack.
    pub(super) fn read(fields: &Fields, agent: Option<Program>, kind: &str) -> Result<Self, Problem> {
        match (agent, ["port", "request", "sends"].into_iter().find_map(|name| fields.get(name))) {
            (Some(_), Some(node)) => Err(node
                .place
                .problem(format!("this is for a {kind} without an agent, but the file has a `command`"))),
            (Some(agent), None) => Ok(Self::Agent(agent)),
            (None, None) => Err(fields
                .place
                .problem(format!("a {kind} needs either a `command` for its agent, or a `port`"))),
            (None, Some(_)) => {
                let port: u16 = fixed_whole(fields.need("port")?, &(), Type::Number, 1..=65_535)?;
                if fields.get("request").or(fields.get("sends")).is_none() {
                    return Ok(Self::Request {
                        port,
                        server: Server { request: Vec::new(), sends: Bytes(0) },
                    });
                }
                let request: &Node = fields.need("request")?;
                if !(1..=LONGEST_REQUEST).contains(&request.text()?.len()) {
                    return Err(request
                        .place
                        .problem(format!("a request has from 1 to {LONGEST_REQUEST} bytes")));
                }
                let sends = Bytes(fixed_whole(fields.need("sends")?, &(), Type::Bytes, 1..=1 << 40)?);
                Ok(Self::Request { port, server: Server { request: request.text()?.into(), sends } })
            }
        }
    }
}
