//! The transmission control block: the state that all mechanisms share, and their way to send.

mod ack;
mod buffer;
mod clock;
pub(crate) mod duplicates;
mod episode;
mod handshake;
mod pacer;
mod rtt;
mod scoreboard;
mod sending;

use std::collections::VecDeque;
use std::ops::Range;
use std::time::Duration;

pub(crate) use self::ack::{Ack, Outcome};
use self::buffer::SendBuffer;
pub(crate) use self::clock::{Clock, Estimate};
use self::duplicates::Duplicates;
pub(crate) use self::episode::{Episode, Phase};
use self::handshake::{Agreed, Handshake};
pub(crate) use self::pacer::Pace;
use self::pacer::Pacer;
use self::rtt::Rtt;
use self::scoreboard::Scoreboard;
pub(crate) use self::scoreboard::{Marks, Sent};
use crate::text::Plain;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Options {
    /// In segments.
    pub initial_window: u64,
    pub nagle: bool,
    pub ecn: bool,
    pub sack_recovery: bool,
    /// In bytes, as is the buffer.
    pub segment: Option<u64>,
    pub send_buffer: usize,
    pub pace: Pace,
    pub control: Control,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Control {
    Reno,
    Cubic,
    /// One that takes no loss for congestion, and returns to its window as BBR does.
    Other,
}

/// A transmission that the scoreboard has counted, and that has yet to be put on the wire.
#[derive(Clone, Debug)]
pub(crate) struct Departure {
    pub range: Range<u64>,
    /// With this one. It is 0 for an original.
    pub retransmissions: u32,
    /// Whether it is a retransmission as a loss probe.
    pub probe: bool,
}

pub(crate) struct Tcb {
    rules: &'static dyn Rules,
    options: Options,
    pub clock: Clock,
    pub rtt: Rtt,
    pub handshake: Handshake,
    pub agreed: Agreed,

    /// SND.UNA, SND.NXT and SND.MAX. After a timeout `nxt` goes back, and `max` does not.
    pub una: u64,
    pub nxt: u64,
    pub max: u64,
    pub buffer: SendBuffer,
    /// Where the FIN is, once it has been sent.
    fin: Option<u64>,
    pub board: Scoreboard,
    departures: VecDeque<Departure>,
    pub pacer: Pacer,
    /// The new segments that wait for the pacer. They are not in flight, and not on the scoreboard.
    owed_new: u64,
    pub transmissions: u64,
    pub bytes_sent: u64,
    /// The end of the highest retransmission.
    pub resent_end: u64,
    /// When a segment last left, when an acceptable ACK last came, and when anything did.
    pub last_sent: Duration,
    pub last_ack: Duration,
    pub last_heard: Duration,

    pub mss: u64,
    pub rwnd: u64,
    pub cwnd: u64,
    pub ssthresh: u64,

    pub duplicates: Duplicates,
    pub phase: Phase,
    /// `recover` or RecoveryPoint, as the end of the data.
    pub recover: u64,
    /// The latest loss recovery. It stays after its end, for detectors that decide late.
    pub episode: Episode,
}

impl Tcb {
    pub(crate) fn new(
        rules: &'static dyn Rules,
        options: Options,
        clock: Clock,
        duplicates: Duplicates,
    ) -> Self {
        Self {
            rules,
            options,
            clock,
            rtt: Rtt::default(),
            handshake: Handshake::default(),
            agreed: Agreed { sack: true, timestamps: true, ecn: options.ecn },
            una: 0,
            nxt: 0,
            max: 0,
            buffer: SendBuffer::default(),
            fin: None,
            board: Scoreboard::default(),
            departures: VecDeque::new(),
            pacer: Pacer::new(options.pace),
            owed_new: 0,
            transmissions: 0,
            bytes_sent: 0,
            resent_end: 0,
            last_sent: Duration::ZERO,
            last_ack: Duration::ZERO,
            last_heard: Duration::ZERO,
            mss: 536,
            rwnd: 0,
            cwnd: 0,
            ssthresh: 0,
            duplicates,
            phase: Phase::Open,
            recover: 0,
            episode: Episode::default(),
        }
    }

    /// FlightSize.
    pub(crate) fn flight(&self) -> u64 {
        self.max - self.una
    }

    /// RFC 5681, equation 4, and RFC 9438, figure 5.
    pub(crate) fn reduced(&self, flight: u64) -> u64 {
        (flight * self.rules.kept_percent(self.options.control) / 100).max(2 * self.mss)
    }

    /// Whether the initial window is that of RFC 6928.
    pub(crate) fn starts_large(&self) -> bool {
        self.options.initial_window > 4
    }

    /// RFC 5681, 3.1: the most that IW can be without RFC 6928.
    pub(crate) fn standard_window(&self) -> u64 {
        standard_segments(self.mss) * self.mss
    }

    pub(crate) fn initial_window(&self) -> u64 {
        self.rules.initial_window(self.options.initial_window, self.mss)
    }

    /// SMSS, given what fits into a segment to this peer.
    pub(crate) fn set_mss(&mut self, allowed: u64) {
        self.mss = self.options.segment.map_or(allowed, |own| own.min(allowed));
    }

    /// The path takes only smaller segments, so all that is outstanding is cut up and sent again.
    pub(crate) fn start_again_with(&mut self, mss: u64) {
        self.board.cut_up(mss);
        (self.mss, self.nxt) = (mss, self.una);
    }

    /// What the send buffer has room for. Writes from before the options held may have overfilled it.
    pub(crate) fn room(&self) -> usize {
        self.options.send_buffer.saturating_sub(self.buffer.data.len())
    }

    pub(crate) fn recovers_by_sack(&self) -> bool {
        self.options.sack_recovery && self.agreed.sack
    }

    /// Whether the SYN is still unacknowledged.
    pub(crate) fn is_opening(&self) -> bool {
        self.una == 0
    }

    /// Where the written data ends.
    pub(crate) fn data_end(&self) -> u64 {
        self.fin.unwrap_or(self.una + self.buffer.data.len() as u64)
    }

    /// The data of an outstanding segment, or `None` for the FIN.
    pub(crate) fn payload(&self, range: &Range<u64>) -> Option<Vec<u8>> {
        let offsets = (range.start - self.una) as usize..(range.end - self.una) as usize;
        (self.fin != Some(range.start)).then(|| self.buffer.data.range(offsets).copied().collect())
    }

    /// Moves SND.UNA to `number`, and returns the segments that this covers whole.
    pub(crate) fn acknowledge(&mut self, number: u64) -> Vec<Sent> {
        if number > self.una {
            self.last_ack = self.clock.now;
        }
        self.buffer.release(number - self.una);
        (self.una, self.nxt) = (number, self.nxt.max(number));
        self.board.acknowledge(number)
    }

    /// Call it on each loss, before the windows are reduced.
    pub(crate) fn save_episode(&mut self, by_timeout: bool, estimate: Option<Estimate>, rto: Duration) {
        let present = Episode {
            by_timeout,
            started: self.clock.now,
            flight: self.flight(),
            cwnd: self.cwnd,
            ssthresh: self.ssthresh,
            estimate,
            rto,
            una: self.una,
            high: self.max,
            ..Episode::default()
        };
        self.rules.save(self, present);
    }

    /// Leaves a recovery that was not needed.
    pub(crate) fn abandon_recovery(&mut self) {
        (self.phase, self.episode.undone) = (Phase::Open, true);
        self.board.segments.iter_mut().for_each(|sent| sent.owed = false);
        self.rules.resume_with_new_data(self);
        self.rules.forget_recover(self);
    }
}

fn standard_segments(mss: u64) -> u64 {
    match mss {
        ..=1095 => 4,
        1096..=2190 => 3,
        _ => 2,
    }
}

pub(crate) trait Rules: Plain {
    fn kept_percent(&self, control: Control) -> u64 {
        match control {
            Control::Reno => 50,
            Control::Cubic => 70,
            Control::Other => 100,
        }
    }

    /// RFC 5681, 3.1: IW.
    fn initial_window(&self, segments: u64, mss: u64) -> u64 {
        // RFC 6928 scales its ten segments down where they are large.
        let most = if segments > 4 { (segments.max(10) * 1460 / mss).max(2) } else { standard_segments(mss) };
        segments.min(most) * mss
    }

    /// RFC 4015, step 0: a loss within a recovery starts no new one.
    fn save(&self, tcb: &mut Tcb, present: Episode) {
        if tcb.phase == Phase::Open {
            tcb.episode = present;
        }
    }

    /// RFC 4015, step 8
    fn resume_with_new_data(&self, tcb: &mut Tcb) {
        tcb.nxt = tcb.max;
    }

    /// RFC 4015, section 4: no needless retransmissions are on their way, so duplicate ACKs will mean a loss.
    fn forget_recover(&self, tcb: &mut Tcb) {
        tcb.recover = 0;
    }
}
