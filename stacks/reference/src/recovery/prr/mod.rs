//! RFC 9937, section 6: each ACK of a fast recovery releases its share. Also the form of RFC 6937.

pub(crate) mod faults;

use crate::tcb::{Ack, Phase, Sent, Tcb};
use crate::text::Plain;

/// Which reduction bound holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Bound {
    /// RFC 9937 chooses on each ACK.
    Adaptive,
    /// RFC 6937 has one or the other.
    SlowStart,
    Conservative,
}

pub(crate) struct Prr {
    rules: &'static dyn Rules,
    bound: Bound,
    episode: Option<Episode>,
    /// The control block's count of bytes when the present ACK came, and whether that began the episode.
    sent_before_ack: u64,
    has_just_begun: bool,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Episode {
    ssthresh: u64,
    recover_fs: u64,
    delivered: u64,
    /// The control block's count of bytes at the start.
    sent_before: u64,
    /// Without SACK: what the duplicate ACKs stand for.
    held: u64,
    /// The end of the highest segment that counts as lost.
    lost_until: u64,
}

impl Prr {
    pub(crate) fn new(rules: &'static dyn Rules, bound: Bound) -> Self {
        Self { rules, bound, episode: None, sent_before_ack: 0, has_just_begun: false }
    }

    pub(crate) fn before_ack(&mut self, tcb: &Tcb) {
        (self.sent_before_ack, self.has_just_begun) = (tcb.bytes_sent, false);
    }

    /// 6.1, once ssthresh is set and the fast retransmit has left. `sent_before` is the count without that.
    pub(crate) fn begin(&mut self, tcb: &mut Tcb, sent_before: u64) {
        if !tcb.recovers_by_sack() && (self.bound != Bound::Adaptive || !self.rules.works_without_sack()) {
            return;
        }
        let held: u64 =
            if tcb.recovers_by_sack() { 0 } else { tcb.duplicates.count.saturating_sub(1) * tcb.mss };
        let recover_fs: u64 = match self.bound {
            Bound::Adaptive if tcb.recovers_by_sack() => tcb.board.holes().map(Sent::len).sum(),
            _ => tcb.flight().saturating_sub(held),
        };
        // A false SACK may cover the whole flight, and 0 marks an episode that has ended.
        let recover_fs: u64 = recover_fs.max(1);
        let episode =
            Episode { ssthresh: tcb.ssthresh, recover_fs, delivered: 0, sent_before, held, lost_until: 0 };
        tcb.cwnd = if tcb.recovers_by_sack() { episode.inflight(tcb) } else { tcb.flight() };
        (self.episode, self.sent_before_ack, self.has_just_begun) =
            (Some(self.rules.start(episode, self.episode)), sent_before, true);
    }

    pub(crate) fn on_timeout(&mut self) {
        self.episode.iter_mut().for_each(|episode| episode.recover_fs = 0);
    }

    /// 6.2 and 6.4. Call it when all losses are marked.
    pub(crate) fn on_ack(&mut self, tcb: &mut Tcb, ack: &Ack) {
        let Some(running) = self.episode.filter(|episode| episode.recover_fs > 0) else { return };
        if tcb.phase != Phase::Fast {
            match self.bound {
                _ if tcb.phase != Phase::Open || tcb.episode.undone => {}
                Bound::Adaptive => self.rules.complete(tcb),
                Bound::SlowStart | Bound::Conservative => tcb.cwnd = tcb.cwnd.min(tcb.ssthresh),
            }
            return self.episode = Some(Episode { recover_fs: 0, ..running });
        }
        // A lost retransmission has lowered ssthresh again.
        if running.ssthresh != tcb.ssthresh {
            self.begin(tcb, self.sent_before_ack);
        }
        let Some(episode) = &mut self.episode else { return };
        let delivered: u64 = self.rules.delivered_data(episode, tcb, ack);
        if self.has_just_begun && self.bound == Bound::Adaptive && tcb.recovers_by_sack() {
            episode.recover_fs += delivered;
        }
        let lost_until: u64 = lost_until(tcb);
        let is_safe =
            self.rules.is_safe(ack, std::mem::replace(&mut episode.lost_until, lost_until) < lost_until);
        episode.delivered += delivered;
        // What this ACK has released already comes out of its share.
        let early: u64 = tcb.bytes_sent - self.sent_before_ack;
        let (inflight, out) =
            (episode.inflight(tcb).saturating_sub(early), self.sent_before_ack - episode.sent_before);
        let count: u64 = match (delivered, self.bound) {
            (0, _) if tcb.recovers_by_sack() => return,
            _ if self.rules.is_above(tcb, ack, inflight) => {
                self.rules.proportion(episode).saturating_sub(out)
            }
            (_, bound) => self.rules.catch_up(
                tcb,
                inflight,
                self.rules.limit(bound, episode.delivered.saturating_sub(out), delivered, is_safe, tcb.mss),
            ),
        };
        let count: u64 = if out == 0 { count.max(tcb.mss) } else { count };
        tcb.cwnd = if tcb.recovers_by_sack() {
            inflight + count
        } else {
            tcb.flight() + count.saturating_sub(early)
        };
    }
}

impl Episode {
    fn inflight(&self, tcb: &Tcb) -> u64 {
        if tcb.recovers_by_sack() {
            tcb.board.pipe(tcb.duplicates.threshold())
        } else {
            tcb.flight().saturating_sub(self.held)
        }
    }
}

fn lost_until(tcb: &Tcb) -> u64 {
    let below: u64 = tcb.board.lost_below(tcb.duplicates.threshold());
    tcb.board.holes().rfind(|sent| sent.lost || sent.range.start < below).map_or(0, |sent| sent.range.end)
}

pub(crate) trait Rules: Plain {
    /// 6.1: nothing is carried over.
    fn start(&self, fresh: Episode, _last: Option<Episode>) -> Episode {
        fresh
    }

    /// 6.2
    fn works_without_sack(&self) -> bool {
        true
    }

    /// 6.2. Without SACK, a receiver cannot report more than there was.
    fn delivered_data(&self, episode: &mut Episode, tcb: &Tcb, ack: &Ack) -> u64 {
        if tcb.recovers_by_sack() {
            return ack.delivered().map(Sent::len).sum();
        }
        let known: u64 = episode.held.min(ack.acked.saturating_sub(tcb.mss));
        let new: u64 = if ack.duplicate { tcb.mss } else { ack.acked - known }.min(self.most_left(episode));
        episode.held = episode.held - known + if ack.duplicate { new } else { 0 };
        new
    }

    /// 6.2
    fn most_left(&self, episode: &Episode) -> u64 {
        episode.recover_fs.saturating_sub(episode.delivered)
    }

    /// 6.2: SafeACK.
    fn is_safe(&self, ack: &Ack, shows_loss: bool) -> bool {
        ack.advances() && !shows_loss
    }

    /// 6.2
    fn is_above(&self, tcb: &Tcb, _ack: &Ack, inflight: u64) -> bool {
        inflight > tcb.ssthresh
    }

    /// 6.2: what may have left by now, while more than ssthresh is in flight.
    fn proportion(&self, episode: &Episode) -> u64 {
        (episode.delivered * episode.ssthresh).div_ceil(episode.recover_fs)
    }

    /// 6.2, and RFC 6937, section 3. `banked` has been delivered and not yet replaced.
    fn limit(&self, bound: Bound, banked: u64, delivered: u64, is_safe: bool, mss: u64) -> u64 {
        match bound {
            Bound::Conservative => banked,
            Bound::Adaptive if !is_safe => banked.max(delivered),
            Bound::Adaptive | Bound::SlowStart => banked.max(delivered) + mss,
        }
    }

    /// 6.2
    fn catch_up(&self, tcb: &Tcb, inflight: u64, limit: u64) -> u64 {
        limit.min(tcb.ssthresh - inflight)
    }

    /// 6.4
    fn complete(&self, tcb: &mut Tcb) {
        tcb.cwnd = tcb.ssthresh;
    }
}
