//! The optional mechanisms, by their ids in the suite.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Mechanism {
    LimitedTransmit,
    NewReno,
    SackRecovery,
    Lrd,
    Ncr,
    NcrCareful,
    NcrAggressive,
    FastTimeout,
    Eifel,
    EifelSafe,
    Dsack,
    Frto,
    FrtoSack,
    Frto2002,
    Srd,
    Nonce,
    NonceWait1,
    NonceWait2,
    NonceWait3,
    RapidAck,
    Allman,
    Miyake,
    EifelResponse,
    Eifel2000,
    Dclor,
    EifelTimer,
    SelfTraining,
    Profile3g,
    DupThresh,
    Rack,
    Tlp,
    Prr,
    Prr6937,
    Cubic,
    OtherControl,
    EarlyRetransmit,
    RtoRestart,
    LargeWindow,
    DsackReceiver,
    Paws,
    Ecn,
}

use Mechanism::*;

/// Id, mechanism, and what it needs: of each inner list one, and the first if none is on.
const TABLE: [(&str, Mechanism, &[&[Mechanism]]); 41] = [
    ("rfc3042", LimitedTransmit, &[]),
    ("rfc6582", NewReno, &[]),
    ("rfc6675", SackRecovery, &[]),
    ("lrd", Lrd, &[&[SackRecovery]]),
    ("rfc4653", Ncr, &[&[SackRecovery], &[NcrCareful, NcrAggressive]]),
    ("rfc4653/careful", NcrCareful, &[&[Ncr]]),
    ("rfc4653/aggressive", NcrAggressive, &[&[Ncr]]),
    ("fast-timeout", FastTimeout, &[]),
    ("rfc3522", Eifel, &[]),
    ("rfc3522/safe", EifelSafe, &[&[Eifel]]),
    ("rfc3708", Dsack, &[&[SackRecovery]]),
    ("rfc5682", Frto, &[]),
    ("rfc5682/sack", FrtoSack, &[&[Frto]]),
    ("frto-2002", Frto2002, &[]),
    ("srd", Srd, &[&[SackRecovery]]),
    ("ecn-nonce", Nonce, &[]),
    ("ecn-nonce/wait-1", NonceWait1, &[&[Nonce]]),
    ("ecn-nonce/wait-2", NonceWait2, &[&[NonceWait1]]),
    ("ecn-nonce/wait-3", NonceWait3, &[&[NonceWait2]]),
    ("rapid-ack", RapidAck, &[&[Allman, Miyake]]),
    ("rapid-ack/allman", Allman, &[&[RapidAck]]),
    ("rapid-ack/miyake", Miyake, &[&[RapidAck]]),
    ("rfc4015", EifelResponse, &[&[Eifel, Frto]]),
    ("eifel-2000", Eifel2000, &[&[Eifel]]),
    ("dclor", Dclor, &[&[SackRecovery], &[Eifel, Frto]]),
    ("eifel-timer", EifelTimer, &[]),
    ("eifel-timer/self-training", SelfTraining, &[&[EifelTimer], &[Eifel]]),
    ("3g-profile", Profile3g, &[&[Frto], &[EifelResponse]]),
    ("rfc6675/threshold", DupThresh, &[&[SackRecovery]]),
    ("rfc8985", Rack, &[&[SackRecovery]]),
    ("rfc8985/tlp", Tlp, &[&[Rack]]),
    ("rfc9937", Prr, &[&[SackRecovery]]),
    ("rfc9937/6937", Prr6937, &[&[Prr]]),
    ("rfc9438", Cubic, &[]),
    ("rfc9293/other-control", OtherControl, &[]),
    ("rfc5827", EarlyRetransmit, &[]),
    ("rfc7765", RtoRestart, &[]),
    ("rfc6928", LargeWindow, &[]),
    ("rfc2883", DsackReceiver, &[]),
    ("rfc7323/paws", Paws, &[]),
    ("rfc3168", Ecn, &[]),
];

/// Pairs whose texts prescribe different things for the same moment.
const RIVALS: [(Mechanism, Mechanism); 11] = [
    (NcrCareful, NcrAggressive),
    (Frto, Frto2002),
    (Allman, Miyake),
    (EifelResponse, Eifel2000),
    (EifelResponse, Dclor),
    (Eifel2000, Dclor),
    (EifelTimer, Profile3g),
    (DupThresh, Rack),
    (DupThresh, Ncr),
    (Rack, Ncr),
    (Cubic, OtherControl),
];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Mechanisms(u64);

impl Mechanisms {
    /// Reads ids between commas, or `none`, and adds what they need.
    pub(crate) fn parse(list: &str) -> Result<Self, String> {
        let mut set = Self::default();
        for id in list.split(',').map(str::trim).filter(|id| !["", "none"].contains(id)) {
            let known = || TABLE.map(|(id, ..)| id).join(", ");
            let (_, mechanism, _) = TABLE
                .iter()
                .find(|(known, ..)| *known == id)
                .ok_or_else(|| format!("no mechanism is `{id}`; there are: {}", known()))?;
            set.0 |= 1 << *mechanism as u32;
        }
        // Needs without a choice come first, since they may settle the others.
        while let Some(need) =
            set.needs().filter(|need| !need.iter().any(|one| set.has(*one))).min_by_key(|need| need.len())
        {
            set.0 |= 1 << need[0] as u32;
        }
        match RIVALS.iter().find(|(one, other)| set.has(*one) && set.has(*other)) {
            Some((one, other)) => Err(format!(
                "{} and {} exclude each other",
                Self(1 << *one as u32).ids()[0],
                Self(1 << *other as u32).ids()[0]
            )),
            None => Ok(set),
        }
    }

    pub(crate) fn with(self, mechanism: Mechanism, on: bool) -> Self {
        let bit: u64 = 1 << mechanism as u32;
        Self(if on { self.0 | bit } else { self.0 & !bit })
    }

    pub(crate) fn has(self, mechanism: Mechanism) -> bool {
        self.0 & 1 << mechanism as u32 != 0
    }

    pub(crate) fn ids(self) -> Vec<&'static str> {
        TABLE.iter().filter(|(_, mechanism, _)| self.has(*mechanism)).map(|(id, ..)| *id).collect()
    }

    fn needs(self) -> impl Iterator<Item = &'static [Mechanism]> {
        TABLE
            .iter()
            .filter(move |(_, mechanism, _)| self.has(*mechanism))
            .flat_map(|(_, _, needs)| needs.iter().copied())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn needs_are_added_and_rivals_refused() {
        let ids = |list: &str| Mechanisms::parse(list).map(|set| set.ids().join(","));
        assert_eq!(ids("rfc4015").unwrap(), "rfc3522,rfc4015");
        assert_eq!(ids("3g-profile").unwrap(), "rfc5682,rfc4015,3g-profile");
        assert_eq!(ids("rfc4653/aggressive").unwrap(), "rfc6675,rfc4653,rfc4653/aggressive");
        assert_eq!(ids("dclor, rfc4015").unwrap_err(), "rfc4015 and dclor exclude each other");
    }
}
