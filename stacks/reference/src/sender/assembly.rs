//! Building the mechanisms that the options choose, each with the rules that it is to follow.

use std::time::Duration;

use rand_pcg::Pcg64Mcg;

use crate::config::Config;
use crate::detectors::Detectors;
use crate::detectors::dsack::Dsack;
use crate::detectors::ecn_nonce::EcnNonce;
use crate::detectors::eifel::Eifel;
use crate::detectors::frto::Frto;
use crate::detectors::frto_2002::Frto2002;
use crate::detectors::rapid_ack::{self, RapidAck};
use crate::detectors::srd::Srd;
use crate::mechanism::{Mechanism, Mechanisms};
use crate::receiver::Receiver;
use crate::receiver::blocks::Blocks;
use crate::receiver::ecn_echo::EcnEcho;
use crate::receiver::timestamps::Timestamps;
use crate::recovery::cubic::Cubic;
use crate::recovery::early_retransmit::EarlyRetransmit;
use crate::recovery::ecn::Ecn;
use crate::recovery::fast_timeout::FastTimeout;
use crate::recovery::limited_transmit::LimitedTransmit;
use crate::recovery::lrd::Lrd;
use crate::recovery::ncr::{self, Ncr};
use crate::recovery::new_reno::NewReno;
use crate::recovery::prr::{Bound, Prr};
use crate::recovery::rack::Rack;
use crate::recovery::reno::Reno;
use crate::recovery::sack::SackRecovery;
use crate::recovery::validation::Validation;
use crate::responses::Response;
use crate::responses::dclor::Dclor;
use crate::responses::eifel_2000::Eifel2000;
use crate::responses::rfc4015::EifelResponse;
use crate::rulebook::Rulebook;
use crate::tcb::duplicates::Duplicates;
use crate::tcb::{self, Clock, Control, Pace, Tcb};
use crate::timers::eifel_timer::EifelTimer;
use crate::timers::loss_probe::{LossProbe, Shape};
use crate::timers::profile_3g::Profile3g;
use crate::timers::rfc6298::estimator::Standard;
use crate::timers::rfc6298::{self, Timer};
use crate::timers::{Estimator, Restart};

/// The mechanisms of recovery. They differ too much for one trait.
pub(super) struct Recovery {
    pub reno: Reno,
    pub ecn: Ecn,
    /// Whether it runs depends on the handshake, so the control block says.
    pub sack: SackRecovery,
    pub limited_transmit: Option<LimitedTransmit>,
    pub new_reno: Option<NewReno>,
    pub lrd: Option<Lrd>,
    pub ncr: Option<Ncr>,
    pub fast_timeout: Option<FastTimeout>,
    pub rack: Option<Rack>,
    pub prr: Option<Prr>,
    pub early_retransmit: Option<EarlyRetransmit>,
    pub validation: Option<Validation>,
}

pub(super) fn tcb(config: &Config, rules: &Rulebook) -> Tcb {
    let on: Mechanisms = config.in_effect();
    let is_raised = on.has(Mechanism::LargeWindow) && config.initial_window <= 4;
    let options = tcb::Options {
        initial_window: if is_raised { 10 } else { config.initial_window },
        control: match (on.has(Mechanism::OtherControl), on.has(Mechanism::Cubic)) {
            (true, _) => Control::Other,
            (_, true) => Control::Cubic,
            _ => Control::Reno,
        },
        nagle: config.nagle,
        ecn: config.in_effect().has(Mechanism::Ecn),
        sack_recovery: config.mechanisms.has(Mechanism::SackRecovery),
        segment: config.segment,
        send_buffer: config.send_buffer,
        pace: config.pace,
    };
    let clock = Clock { now: Duration::ZERO, tick: config.tick, first_tsval: config.first_tsval };
    Tcb::new(rules.tcb, options, clock, Duplicates::new(rules.duplicates))
}

pub(super) fn timer(config: &Config, rules: &Rulebook) -> Timer {
    let on: Mechanisms = config.in_effect();
    let has = |mechanism| on.has(mechanism);
    let mut options = rfc6298::Options {
        initial_rto: config.initial_rto,
        min_rto: config.min_rto,
        max_rto: config.max_rto,
        sample_every_ack: config.sample_every_ack,
        restart: if has(Mechanism::RtoRestart) { Restart::Rfc7765 } else { config.restart },
        // With these, the first segment may be resent well after the time that the timer counts from.
        follows_head: has(Mechanism::RtoRestart)
            || has(Mechanism::Rack)
            || has(Mechanism::Prr)
            || config.pace != Pace::Off,
    };
    if has(Mechanism::Profile3g) {
        Profile3g::new(rules.profile_3g).tune(&mut options);
    }
    let standard = Standard::new(rules.estimator, options.min_rto);
    let estimator: Box<dyn Estimator> = if has(Mechanism::EifelTimer) {
        Box::new(EifelTimer::new(rules.eifel_timer, has(Mechanism::SelfTraining)))
    } else {
        Box::new(standard)
    };
    Timer::new(rules.rfc6298, rules.rto_restart, options, standard, estimator)
}

pub(super) fn loss_probe(config: &Config, rules: &Rulebook) -> Option<LossProbe> {
    let always = rules.rfc6298.probes_without_sack();
    let shape: Option<Shape> =
        config.probe.or((always || config.in_effect().has(Mechanism::Tlp)).then_some(Shape::Whole));
    shape.map(|shape| LossProbe::new(rules.loss_probe, shape, always || config.probe_without_sack))
}

pub(super) fn recovery(config: &Config, rules: &Rulebook) -> Recovery {
    let on: Mechanisms = config.in_effect();
    let has = |mechanism| on.has(mechanism);
    let variant = if has(Mechanism::NcrCareful) { ncr::Variant::Careful } else { ncr::Variant::Aggressive };
    Recovery {
        reno: Reno::new(
            rules.reno,
            config.count_acks,
            has(Mechanism::Cubic).then(|| Cubic::new(rules.cubic)),
        ),
        ecn: Ecn::new(rules.ecn),
        sack: SackRecovery::new(rules.sack),
        limited_transmit: has(Mechanism::LimitedTransmit)
            .then(|| LimitedTransmit::new(rules.limited_transmit)),
        new_reno: has(Mechanism::NewReno).then(|| NewReno::new(rules.new_reno)),
        lrd: has(Mechanism::Lrd).then(|| Lrd::new(rules.lrd)),
        ncr: Ncr::new(rules.ncr, variant, config.nagle).filter(|_| has(Mechanism::Ncr)),
        fast_timeout: has(Mechanism::FastTimeout).then(|| FastTimeout::new(rules.fast_timeout)),
        rack: has(Mechanism::Rack).then(|| Rack::new(rules.rack, has(Mechanism::Lrd))),
        prr: has(Mechanism::Prr).then(|| {
            Prr::new(rules.prr, if has(Mechanism::Prr6937) { config.bound } else { Bound::Adaptive })
        }),
        early_retransmit: has(Mechanism::EarlyRetransmit)
            .then(|| EarlyRetransmit::new(rules.early_retransmit)),
        validation: config.validation.map(Validation::new),
    }
}

pub(super) fn receiver(config: &Config, rules: &Rulebook) -> Receiver {
    let blocks = Blocks::new(rules.blocks, config.mechanisms.has(Mechanism::DsackReceiver));
    let timestamps = Timestamps::new(rules.timestamps, config.mechanisms.has(Mechanism::Paws));
    Receiver::new(rules.receiver, config.ack_delay, blocks, timestamps, EcnEcho::new(rules.ecn_echo))
}

/// Of two observers that find the same ACK telling, the earlier one's fallback holds.
pub(super) fn detectors(config: &Config, rules: &Rulebook, seed: u64, random: Pcg64Mcg) -> Detectors {
    let on: Mechanisms = config.in_effect();
    let has = |mechanism| on.has(mechanism);
    let mut detectors = Detectors::default();
    if has(Mechanism::Eifel) {
        detectors.observers.push(Box::new(Eifel::new(rules.eifel, has(Mechanism::EifelSafe))));
    }
    if has(Mechanism::Nonce) {
        let waits = [Mechanism::NonceWait1, Mechanism::NonceWait2, Mechanism::NonceWait3];
        let ecnsp_param = waits.into_iter().filter(|wait| has(*wait)).count() as u32;
        detectors.observers.push(Box::new(EcnNonce::new(rules.ecn_nonce, ecnsp_param, random)));
    }
    if has(Mechanism::RapidAck) {
        let variant =
            if has(Mechanism::Miyake) { rapid_ack::Variant::Miyake } else { rapid_ack::Variant::Allman };
        detectors.observers.push(Box::new(RapidAck::new(rules.rapid_ack, variant)));
    }
    if has(Mechanism::Frto) {
        detectors.prober = Some(Box::new(Frto::new(rules.frto, has(Mechanism::FrtoSack))));
    }
    if has(Mechanism::Frto2002) {
        detectors.prober = Some(Box::new(Frto2002::new(rules.frto_2002)));
    }
    if has(Mechanism::Dsack) {
        detectors.in_hindsight.push(Box::new(Dsack::new(rules.dsack)));
    }
    if has(Mechanism::Srd) {
        detectors.in_hindsight.push(Box::new(Srd::new(rules.srd, (seed >> 16) as u16)));
    }
    detectors
}

/// The responses exclude each other.
pub(super) fn response(config: &Config, rules: &Rulebook) -> Option<Box<dyn Response>> {
    let on: Mechanisms = config.in_effect();
    let has = |mechanism| on.has(mechanism);
    if has(Mechanism::EifelResponse) {
        Some(Box::new(EifelResponse::new(rules.rfc4015)))
    } else if has(Mechanism::Eifel2000) {
        Some(Box::new(Eifel2000::new(rules.eifel_2000)))
    } else if has(Mechanism::Dclor) {
        Some(Box::new(Dclor::new(rules.dclor)))
    } else {
        None
    }
}
