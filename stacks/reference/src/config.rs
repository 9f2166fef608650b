//! What `--set` can choose.

use std::str::FromStr;
use std::time::Duration;

use crate::catalogue::faults;
use crate::mechanism::{Mechanism, Mechanisms};
use crate::recovery::prr::Bound;
use crate::recovery::validation;
use crate::tcb::Pace;
use crate::timers::Restart;
use crate::timers::loss_probe::Shape;

const KEYS: &str = "mechanisms, fault, initial_window, initial_rto, min_rto, max_rto, tick, sampling, restart, counting, segment, send_buffer, pacing, probe, probe_without_sack, rack, validation, bound, ack_delay, reaction, isn, first_tsval, nagle, ecn, congestion";

/// The sender's options. The default is plain Reno with RFC 6298's timer.
#[derive(Clone, Debug)]
pub struct Config {
    pub(crate) mechanisms: Mechanisms,
    pub(crate) fault: Option<&'static str>,
    /// In segments.
    pub(crate) initial_window: u64,
    pub(crate) initial_rto: Duration,
    pub(crate) min_rto: Duration,
    pub(crate) max_rto: Option<Duration>,
    pub(crate) tick: Duration,
    pub(crate) sample_every_ack: bool,
    pub(crate) restart: Restart,
    pub(crate) count_acks: bool,
    /// In bytes, as is the buffer.
    pub(crate) segment: Option<u64>,
    pub(crate) send_buffer: usize,
    pub(crate) pace: Pace,
    pub(crate) probe: Option<Shape>,
    pub(crate) probe_without_sack: bool,
    pub(crate) rack: bool,
    pub(crate) validation: Option<validation::Variant>,
    pub(crate) cubic: bool,
    pub(crate) bound: Bound,
    pub(crate) ack_delay: Duration,
    pub(crate) reaction: Duration,
    pub(crate) isn: Option<u32>,
    pub(crate) first_tsval: u32,
    pub(crate) nagle: bool,
    pub(crate) ecn: Option<bool>,
}

impl Default for Config {
    fn default() -> Self {
        Self {
            mechanisms: Mechanisms::default(),
            fault: None,
            initial_window: 4,
            initial_rto: Duration::from_secs(1),
            min_rto: Duration::from_secs(1),
            max_rto: Some(Duration::from_secs(120)),
            tick: Duration::from_millis(1),
            sample_every_ack: true,
            restart: Restart::Whole,
            count_acks: false,
            segment: None,
            send_buffer: 1 << 20,
            pace: Pace::Off,
            probe: None,
            probe_without_sack: false,
            rack: false,
            validation: None,
            cubic: false,
            bound: Bound::SlowStart,
            ack_delay: Duration::ZERO,
            reaction: Duration::ZERO,
            isn: None,
            first_tsval: 1,
            nagle: true,
            ecn: None,
        }
    }
}

impl Config {
    /// Sets one option. The error says what is allowed.
    pub fn set(&mut self, key: &str, value: &str) -> Result<(), String> {
        let choice = |yes: &str, no: &str| {
            [(yes, true), (no, false)]
                .into_iter()
                .find(|(word, _)| *word == value)
                .map(|(_, on)| on)
                .ok_or(format!("expected {yes} or {no}"))
        };
        match key {
            "mechanisms" => self.mechanisms = Mechanisms::parse(value)?,
            "fault" => {
                self.fault = Some(
                    faults()
                        .find(|fault| fault.name == value)
                        .ok_or("no fault has that name; `rexmit selfcheck --list` shows them")?
                        .name,
                )
            }
            "initial_window" => {
                self.initial_window = number::<u8>(value)
                    .ok()
                    .filter(|count| *count > 0)
                    .ok_or("expected 1 to 255 segments")?
                    .into()
            }
            "initial_rto" => self.initial_rto = time(value)?,
            "min_rto" => self.min_rto = time(value)?,
            "max_rto" => self.max_rto = (value != "none").then(|| time(value)).transpose()?,
            "tick" => {
                self.tick = time(value)
                    .ok()
                    .filter(|tick| (1..=1000).contains(&tick.as_millis()))
                    .ok_or("expected 1ms to 1s")?
            }
            "sampling" => self.sample_every_ack = choice("ack", "rtt")?,
            "restart" => {
                self.restart = match value {
                    "whole" => Restart::Whole,
                    "age" => Restart::ByAge,
                    "rfc7765" => Restart::Rfc7765,
                    _ => return Err("expected whole, age or rfc7765".to_owned()),
                }
            }
            "counting" => self.count_acks = choice("acks", "bytes")?,
            "segment" => {
                let size = number::<u16>(value).ok().filter(|size| *size > 0);
                self.segment = Some(size.ok_or("expected 1 to 65535 bytes")?.into())
            }
            "send_buffer" => {
                self.send_buffer = number(value)
                    .ok()
                    .filter(|size| (1..=1 << 30).contains(size))
                    .ok_or("expected 1 to 1073741824 bytes")?
            }
            "pacing" => {
                self.pace = match value {
                    "off" => Pace::Off,
                    "window" => Pace::Window,
                    "bursts" => Pace::Bursts,
                    _ => time(value)
                        .ok()
                        .filter(|gap| !gap.is_zero() && *gap <= Duration::from_secs(1))
                        .map(Pace::Gap)
                        .ok_or("expected off, window, bursts, or a gap such as 2ms, up to 1s")?,
                }
            }
            "probe" => {
                self.probe = match value {
                    "off" => None,
                    "whole" => Some(Shape::Whole),
                    "split" => Some(Shape::Split),
                    "tail" => Some(Shape::Tail),
                    _ => return Err("expected off, whole, split or tail".to_owned()),
                }
            }
            "probe_without_sack" => self.probe_without_sack = choice("on", "off")?,
            "rack" => self.rack = choice("on", "off")?,
            "validation" => {
                self.validation = match value {
                    "off" => None,
                    "on" => Some(validation::Variant::Rfc7661),
                    "strict" => Some(validation::Variant::Strict),
                    _ => return Err("expected off, on or strict".to_owned()),
                }
            }
            "bound" => {
                self.bound =
                    if choice("slow-start", "conservative")? { Bound::SlowStart } else { Bound::Conservative }
            }
            "ack_delay" => self.ack_delay = delay(value)?,
            "reaction" => self.reaction = delay(value)?,
            "isn" => self.isn = Some(number(value)?),
            "first_tsval" => self.first_tsval = number(value)?,
            "nagle" => self.nagle = choice("on", "off")?,
            "ecn" => self.ecn = Some(choice("on", "off")?),
            "congestion" => self.cubic = choice("cubic", "reno")?,
            _ => return Err(format!("its options are: {KEYS}")),
        }
        Ok(())
    }

    /// The ids of the mechanisms that are on, with those that they need.
    pub fn mechanisms(&self) -> Vec<&'static str> {
        self.in_effect().ids()
    }

    /// The chosen mechanisms, and those that the other options amount to.
    pub(crate) fn in_effect(&self) -> Mechanisms {
        let has = |mechanism: Mechanism| self.mechanisms.has(mechanism);
        let rack =
            has(Mechanism::Rack) || (self.rack && has(Mechanism::SackRecovery) && !has(Mechanism::Ncr));
        self.mechanisms
            .with(Mechanism::Rack, rack)
            .with(Mechanism::DupThresh, has(Mechanism::SackRecovery) && !rack && !has(Mechanism::Ncr))
            .with(Mechanism::Tlp, has(Mechanism::Tlp) || self.probe.is_some())
            .with(Mechanism::Ecn, self.ecn.unwrap_or(has(Mechanism::Ecn)))
            .with(Mechanism::Cubic, has(Mechanism::Cubic) || self.cubic)
            .with(Mechanism::RtoRestart, has(Mechanism::RtoRestart) || self.restart == Restart::Rfc7765)
            .with(Mechanism::LargeWindow, has(Mechanism::LargeWindow) || self.initial_window > 4)
    }

    /// The granularity of the timer.
    pub fn tick(&self) -> Duration {
        self.tick
    }

    /// How much later than a packet or a call the sender reacts to it.
    pub fn reaction(&self) -> Duration {
        self.reaction
    }
}

fn number<T: FromStr>(text: &str) -> Result<T, String> {
    text.parse().map_err(|_| "expected a whole number".to_owned())
}

fn delay(text: &str) -> Result<Duration, String> {
    time(text)
        .ok()
        .filter(|delay| *delay <= Duration::from_millis(500))
        .ok_or("expected 0ms to 500ms".to_owned())
}

fn time(text: &str) -> Result<Duration, String> {
    let (digits, scale) =
        text.strip_suffix("ms").map_or((text.strip_suffix('s'), 1e6), |digits| (Some(digits), 1e3));
    let micros =
        digits.and_then(|digits| digits.trim().parse::<f64>().ok()).map(|count| (count * scale).round());
    let micros = micros
        .filter(|micros| (0.0..=3.6e9).contains(micros))
        .ok_or("expected a time such as 500ms or 3s")?;
    Ok(Duration::from_micros(micros as u64))
}
