//! Congestion control and the repair of losses.

mod episode;
mod fast_timeout;
mod limited_transmit;
mod lrd;
mod ncr;
mod new_reno;
mod reno;
mod sack;

pub(crate) use self::episode::Episode;
use self::ncr::Ncr;
use crate::fault::Fault;

pub(crate) const FAULTS: &[&[Fault]] = &[
    reno::FAULTS,
    limited_transmit::FAULTS,
    new_reno::FAULTS,
    sack::FAULTS,
    lrd::FAULTS,
    ncr::FAULTS,
    fast_timeout::FAULTS,
];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Phase {
    #[default]
    Open,
    /// After a fast retransmit.
    Fast,
    /// After a timeout, until all that was then outstanding is acknowledged.
    Timeout,
}

#[derive(Debug, Default)]
pub(crate) struct Recovery {
    pub phase: Phase,
    /// `recover` or RecoveryPoint, as the end of the data.
    pub recover: u64,
    pub dupacks: u64,
    /// The end of the highest retransmission.
    pub resent_end: u64,
    /// The latest loss recovery. It stays after its end, for detectors that decide late.
    pub episode: Episode,
    pub send_cwr: bool,
    /// ECN-Echo has been answered for the data up to here.
    reduced_until: u64,
    /// Bytes acknowledged toward the next step of congestion avoidance.
    avoidance_credit: u64,
    /// Bytes that limited transmit has sent since the last ACK of new data.
    limited: u64,
    /// RFC 6675's RescueRxt.
    rescue: u64,
    /// The ranks of the last few transmissions that were SACKed, for LRD.
    sacked_orders: Vec<u64>,
    /// LRD has reduced the window for the transmissions up to this rank.
    lrd_round: u64,
    ncr: Ncr,
}
