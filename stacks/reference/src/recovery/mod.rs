//! Congestion control and the repair of losses.

pub(crate) mod cubic;
pub(crate) mod early_retransmit;
pub(crate) mod ecn;
pub(crate) mod fast_timeout;
pub(crate) mod limited_transmit;
pub(crate) mod lrd;
pub(crate) mod ncr;
pub(crate) mod new_reno;
pub(crate) mod prr;
pub(crate) mod rack;
pub(crate) mod reno;
pub(crate) mod sack;
pub(crate) mod validation;
