//! Mangled cases, packets and adapter lines, from end to end. `REXMIT_FUZZ=N` makes N tries of each.

use std::sync::LazyLock;
use std::time::Duration;

use proptest::prelude::*;
use proptest::sample::{Index, select};
use rand_pcg::Pcg32;
use rand_pcg::rand_core::Rng;
use rexmit_adapter::protocol::{Command, Reply};
use rexmit_adapter::{Error, Setup, Stack};
use rexmit_analysis::{Options, analyze};
use rexmit_drivers::{Identity, Lockstep, Reference};
use rexmit_fixtures::seeded;
use rexmit_language::case;
use rexmit_language::input::Document;
use rexmit_language::suite::{Selection, Suite, embedded_library};
use rexmit_packets::timing::Timing;
use rexmit_packets::wire::{self, Flags, RawOption, TcpOption};
use rexmit_reference::Sender;
use rexmit_reports::{Report, Verdict};
use tempfile::TempDir;

use crate::import::{Choice, import};
use crate::run::session::Session;

static SUITE: LazyLock<Suite> = LazyLock::new(|| Suite::embedded().unwrap());

/// The reference sender, with one packet in eight mangled, for its first 2,000.
struct Hostile(Sender, Pcg32, u32);

impl Hostile {
    fn mangle(&mut self, mut bytes: Vec<u8>) -> Vec<u8> {
        let mut segment = wire::decode(&bytes).unwrap();
        let [what, any, other] = [(); 3].map(|()| self.1.next_u32());
        let far = [1, 1000, 1 << 30, 1 << 31, u32::MAX, u32::MAX - 1000, any][other as usize % 7];
        match what % 96 {
            0 => bytes.truncate(1 + any as usize % bytes.len().min(70)),
            1 => bytes[any as usize % 40] = other as u8,
            2 => *bytes.iter_mut().take(60).nth_back(any as usize % 20).unwrap() = other as u8,
            3 => segment.seq = segment.seq.wrapping_add(far),
            4 => segment.ack = segment.ack.wrapping_add(far),
            5 => segment.flags = Flags::from_bits_truncate(any as u16),
            6 => segment.len = far as usize % 65_000,
            7 => segment.window = far as u16,
            8 => segment.options = vec![TcpOption::Mss(any as u16 % 3), TcpOption::WindowScale(far as u8)],
            9 => segment.options = vec![TcpOption::Timestamps(far, any)],
            10 => segment.options.push(TcpOption::Sack(vec![(far, any)])),
            11 => {
                let kind = [2, 3, 4, 5, 8, 254][any as usize % 6];
                segment.options =
                    vec![TcpOption::Other(RawOption { kind, data: vec![0xec; other as usize % 12] })]
            }
            _ => return bytes,
        }
        if what % 96 < 3 { bytes } else { wire::encode(&segment, &[]).unwrap_or(bytes) }
    }
}

impl Stack for Hostile {
    fn open(setup: &Setup) -> Result<Self, Error> {
        Ok(Self(Sender::open(setup)?, Pcg32::new(setup.seed, 1), 2000))
    }

    fn receive(&mut self, packet: &[u8]) {
        self.0.receive(packet)
    }

    fn transmit(&mut self) -> Option<Vec<u8>> {
        self.2 = self.2.checked_sub(1)?;
        self.0.transmit().map(|bytes| self.mangle(bytes))
    }

    fn advance(&mut self, now: Duration) {
        self.0.advance(now)
    }

    fn deadline(&mut self) -> Option<Duration> {
        self.0.deadline().filter(|_| self.2 > 0)
    }

    fn connect(&mut self) -> Result<(), Error> {
        self.0.connect()
    }

    fn listen(&mut self) -> Result<(), Error> {
        self.0.listen()
    }

    fn write(&mut self, data: &[u8]) -> Result<usize, Error> {
        self.0.write(data)
    }

    fn close(&mut self) -> Result<(), Error> {
        self.0.close()
    }

    fn set(&mut self, key: &str, value: &str) -> Result<(), Error> {
        self.0.set(key, value)
    }
}

/// Runs, renders and reads back, and hands the capture to the commands that take one.
fn through_everything(session: Session) -> Report {
    let out = TempDir::new().unwrap();
    let report = Session { out: Some(out.path()), ..session }.run(&mut |_, _| {}).unwrap();
    report.write(out.path()).unwrap();
    Report::read(&out.path().join("report.json")).unwrap();
    if let Some(capture) = report.cases[0].capture.as_ref().map(|name| out.path().join(name)) {
        let options = Options {
            timing: Timing::UNKNOWN,
            tick_is_known: false,
            receiver: Some(&capture),
            bottleneck: Some(1e6),
        };
        if let Ok(analysis) = analyze(&capture, &options) {
            analysis.page(&SUITE.library.specs, 10, true).html().unwrap();
        }
        let _ = import(&capture, Choice::default(), Default::default(), &SUITE.library);
    }
    report
}

fn only(at: usize) -> Selection {
    Selection { named: vec![at], detectors: Vec::new() }
}

const NUMBERS: [&str; 12] = [
    "0",
    "-1",
    "1",
    "0.0001",
    "65536",
    "4294967296",
    "9223372036854775807",
    "(0 - 99999999999999999)",
    "(1 / 0)",
    "(0 / 0)",
    "1e99",
    "''",
];

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn whatever_a_stack_sends_gets_a_verdict(case: Index, seed: u64, ipv6: bool) {
        let driver = Lockstep::embedded::<Hostile>(Identity::default(), Vec::new(), |_| Vec::new());
        let session = Session { seed, ipv6, ..Session::new(&SUITE, only(case.index(SUITE.cases.len())), &*driver) };
        let case = through_everything(session).cases.remove(0);
        prop_assert!(case.verdict != Verdict::Error || case.reason.as_ref().unwrap().contains("limit"), "{:?}", case.reason);
    }

    #[test]
    fn a_mangled_case_runs_or_is_refused_with_its_line(
        case: Index,
        numbers in prop::collection::vec((any::<Index>(), select(&NUMBERS[..])), 1..3),
        splice in prop::option::weighted(0.3, (any::<Index>(), 0..9usize, "[ -~\n\té]{0,3}")),
    ) {
        let mut text = case.get(&SUITE.cases).place.document.text.clone();
        for (which, number) in numbers {
            let is_digit = |at: usize| text.as_bytes().get(at).is_some_and(u8::is_ascii_digit);
            let starts: Vec<_> = (1..text.len()).filter(|at| is_digit(*at) && b" ([".contains(&text.as_bytes()[at - 1])).collect();
            let Some(&start) = starts.get(which.index(starts.len() + 1)) else { continue };
            text.replace_range(start..(start..).find(|at| !is_digit(*at)).unwrap(), number);
        }
        if let Some((at, length, new)) = splice {
            let at = at.index(text.len());
            text.replace_range(text.floor_char_boundary(at)..text.floor_char_boundary(at + length), &new);
        }
        let library = embedded_library().unwrap();
        match case::load(&Document::new("t.yaml", &text), "t", &library) {
            Err(problem) => prop_assert!(problem.to_string().contains(".yaml:"), "{problem}"),
            Ok(cases) => {
                let reference = Reference::new(&[], &library.specs).unwrap();
                through_everything(Session::new(&Suite { library, cases, revisions: &[] }, only(0), &*reference.driver));
            }
        }
    }

    #[test]
    fn a_line_that_is_understood_says_the_same_when_written_again(
        line in "(hello|open|set|write|packet|clock|version|took|stopped|deadline|refused|ok|)( +([0-9]{1,21}|[0-9a-g]{0,5}|::1|-1|é)){0,7}",
    ) {
        if let Some(command) = Command::parse(&line) {
            prop_assert_eq!(Command::parse(&command.to_string()), Some(command));
        }
        let (mut reply, mut again) = (Reply::default(), Reply::default());
        if reply.add_line(&line).is_some() {
            prop_assert!(reply.to_string().lines().all(|line| again.add_line(line).is_some()));
            prop_assert_eq!(again, reply);
        }
    }
}
