//! The rules that one sender follows, and how a fault takes the place of some.

use crate::detectors::{dsack, ecn_nonce, eifel, frto, frto_2002, rapid_ack, srd};
use crate::fault::Fault;
use crate::receiver::{blocks, ecn_echo, timestamps};
use crate::recovery::{
    cubic, early_retransmit, ecn, fast_timeout, limited_transmit, lrd, ncr, new_reno, prr, rack, reno, sack,
};
use crate::responses::{dclor, eifel_2000, rfc4015};
use crate::tcb::duplicates;
use crate::text::Text;
use crate::timers::rfc6298::estimator;
use crate::timers::{eifel_timer, loss_probe, persist, profile_3g, rfc6298, rto_restart};
use crate::{connection, icmp, input, output, receiver, tcb};

macro_rules! rulebook {
    ($($module:ident),+ $(,)?) => {
        /// The `Rules` of each module that has some, under that module's name.
        pub(crate) struct Rulebook {
            $(pub $module: &'static dyn $module::Rules,)+
        }

        impl Rulebook {
            pub(crate) const TEXT: Self = Self { $($module: &Text,)+ };
        }

        $(impl $module::Rules for Text {})+
    };
}

rulebook! {
    tcb, duplicates, input, connection, output, persist, icmp,
    receiver, blocks, timestamps, ecn_echo,
    rfc6298, estimator, eifel_timer, profile_3g, loss_probe, rto_restart,
    cubic, prr, rack, early_retransmit,
    reno, ecn, limited_transmit, new_reno, sack, lrd, ncr, fast_timeout,
    rfc4015, eifel_2000, dclor,
    eifel, dsack, frto, frto_2002, srd, ecn_nonce, rapid_ack,
}

/// A fault, and what it changes.
pub(crate) struct Entry {
    pub fault: Fault,
    pub plant: fn(&mut Rulebook),
}

/// Declares a type for each `Type in modules: name, clause, description;`, and lists them as `FAULTS`.
/// It compiles only if the type implements the `Rules` of those modules.
macro_rules! faults {
    ($($fault:ident in $($module:ident),+: $name:literal, $clause:literal, $description:literal;)+) => {
        $(struct $fault;)+

        pub(crate) const FAULTS: &[$crate::rulebook::Entry] = &[$($crate::rulebook::Entry {
            fault: $crate::fault::Fault { name: $name, clause: $clause, description: $description },
            plant: |rules| { $(rules.$module = &$fault;)+ },
        },)+];
    };
}

pub(crate) use faults;
