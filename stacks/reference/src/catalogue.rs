//! The faults of all mechanisms, in the order in which they are listed.

use crate::fault::Fault;
use crate::rulebook::{Entry, Rulebook};

const ENTRIES: &[&[Entry]] = &[
    crate::timers::rfc6298::faults::FAULTS,
    crate::timers::eifel_timer::faults::FAULTS,
    crate::timers::profile_3g::faults::FAULTS,
    crate::recovery::reno::faults::FAULTS,
    crate::recovery::limited_transmit::faults::FAULTS,
    crate::recovery::new_reno::faults::FAULTS,
    crate::recovery::sack::faults::FAULTS,
    crate::recovery::lrd::faults::FAULTS,
    crate::recovery::ncr::faults::FAULTS,
    crate::recovery::fast_timeout::faults::FAULTS,
    crate::detectors::eifel::faults::FAULTS,
    crate::detectors::dsack::faults::FAULTS,
    crate::detectors::frto::faults::FAULTS,
    crate::detectors::frto_2002::faults::FAULTS,
    crate::detectors::srd::faults::FAULTS,
    crate::detectors::ecn_nonce::faults::FAULTS,
    crate::detectors::rapid_ack::faults::FAULTS,
    crate::responses::rfc4015::faults::FAULTS,
    crate::responses::eifel_2000::faults::FAULTS,
    crate::responses::dclor::faults::FAULTS,
    crate::output::faults::FAULTS,
    crate::connection::faults::FAULTS,
    crate::input::faults::FAULTS,
    crate::timers::persist::faults::FAULTS,
    crate::receiver::faults::FAULTS,
    crate::receiver::blocks::faults::FAULTS,
    crate::receiver::timestamps::faults::FAULTS,
    crate::receiver::ecn_echo::faults::FAULTS,
    crate::icmp::faults::FAULTS,
    crate::recovery::cubic::faults::FAULTS,
    crate::recovery::prr::faults::FAULTS,
    crate::recovery::early_retransmit::faults::FAULTS,
    crate::timers::rto_restart::faults::FAULTS,
    crate::recovery::rack::faults::FAULTS,
    crate::timers::loss_probe::faults::FAULTS,
    crate::recovery::ecn::faults::FAULTS,
];

fn entries() -> impl Iterator<Item = &'static Entry> {
    ENTRIES.iter().copied().flatten()
}

/// Every fault that can be planted.
pub fn faults() -> impl Iterator<Item = &'static Fault> {
    entries().map(|entry| &entry.fault)
}

/// The texts, with the fault of this name planted in them.
pub(crate) fn rules_with(fault: Option<&str>) -> Rulebook {
    let mut rules = Rulebook::TEXT;
    if let Some(entry) = fault.and_then(|name| entries().find(|entry| entry.fault.name == name)) {
        (entry.plant)(&mut rules);
    }
    rules
}
