//! What a Rust adapter may leave out or do otherwise, under `serve` and under `Tests`.
//!
//! The reference sender is dressed up for each, and must give the packets that it gives undressed.

use std::cell::Cell;
use std::collections::VecDeque;
use std::process::{Command, ExitCode};
use std::time::Duration;
use std::{env, fs};

use crate::common::{Machine, Run, file, output, run, stored};
use libtest_mimic::Trial;
use pretty_assertions::assert_eq;
use rexmit_adapter::{Error, Setup, Stack};
use rexmit_packets::wire::neighbour::{Message, Station};
use rexmit_reference::Sender;
use rexmit_reports::Verdict;

/// In a child of this test: what it is dressed up as.
const ROLE: &str = "REXMIT_TEST_ROLE";

pub fn trials(machine: &Machine) -> Vec<Trial> {
    trials![machine;
        ["env"] => a_listener_is_opened_passively, a_listener_passes_its_cargo_tests,
            ethernet_and_a_stopping_clock_change_no_packet, a_stopping_clock_keeps_order_on_a_shared_link,
            a_broken_link_layer_is_an_error;
    ]
}

/// Plays the adapter, if this process is a child that a test has given a role.
pub fn play_a_role() -> Option<ExitCode> {
    Some(match env::var(ROLE).ok()?.as_str() {
        "plain" => act::<Sender>(),
        "listener" => act::<Listener>(),
        "clockless" => act::<Dressed<false>>(),
        _ => act::<Dressed<true>>(),
    })
}

fn act<S: Stack + 'static>() -> ExitCode {
    if is_served() {
        return rexmit_adapter::serve::<S>().map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS);
    }
    rexmit::Tests::<S>::new(Duration::from_millis(1)).run()
}

fn is_served() -> bool {
    env::args().any(|word| word == "serve")
}

/// It leaves `connect` at its default, and has global state: a program of it can open only once.
struct Listener(Sender);

thread_local! {
    static OPENED: Cell<bool> = const { Cell::new(false) };
}

impl Stack for Listener {
    fn open(setup: &Setup) -> Result<Self, Error> {
        assert!(!OPENED.replace(true), "opened twice");
        Sender::open(setup).map(Self)
    }

    fn receive(&mut self, packet: &[u8]) {
        self.0.receive(packet)
    }

    fn transmit(&mut self) -> Option<Vec<u8>> {
        self.0.transmit()
    }

    fn advance(&mut self, now: Duration) {
        self.0.advance(now)
    }

    fn deadline(&mut self) -> Option<Duration> {
        self.0.deadline()
    }

    fn listen(&mut self) -> Result<(), Error> {
        self.0.listen()
    }

    fn write(&mut self, data: &[u8]) -> Result<usize, Error> {
        self.0.write(data)
    }
}

/// In one process with the tests, it only insists that a thread has no two at once.
impl Drop for Listener {
    fn drop(&mut self) {
        OPENED.set(is_served());
    }
}

/// It names no deadline. With `FRAMED` it speaks Ethernet, and asks for the peer before each packet.
struct Dressed<const FRAMED: bool> {
    sender: Sender,
    setup: Setup,
    frames: VecDeque<Vec<u8>>,
    /// The packet that waits to be sent, and whether the peer has been asked for it.
    waiting: Option<Vec<u8>>,
    asked: bool,
}

impl<const FRAMED: bool> Dressed<FRAMED> {
    fn station(&self) -> Station {
        Station { ip: self.setup.local.ip(), mac: [2, 0, 0, 0, 0, 7] }
    }

    fn ether_type(&self) -> [u8; 2] {
        if self.setup.local.is_ipv4() { [8, 0] } else { [0x86, 0xdd] }
    }
}

impl<const FRAMED: bool> Stack for Dressed<FRAMED> {
    const ETHERNET: bool = FRAMED;

    fn open(setup: &Setup) -> Result<Self, Error> {
        let sender = Sender::open(setup)?;
        Ok(Self { sender, setup: *setup, frames: VecDeque::new(), waiting: None, asked: false })
    }

    fn receive(&mut self, packet: &[u8]) {
        if !FRAMED {
            return self.sender.receive(packet);
        }
        let role = env::var(ROLE).unwrap();
        match Message::parse(packet) {
            None => {
                assert_eq!(
                    (&packet[..6], &packet[12..14]),
                    (&self.station().mac[..], &self.ether_type()[..])
                );
                self.sender.receive(&packet[14..]);
            }
            Some(_) if role == "deaf" => {}
            Some(question @ Message { target: Some(_), .. }) => {
                self.frames.extend(self.station().answer(question))
            }
            Some(_) if role == "nagging" => self.asked = false,
            Some(Message { from, .. }) => {
                let payload = self.waiting.take().unwrap();
                let mut frame = [&from.mac[..], &self.station().mac, &self.ether_type(), &payload].concat();
                frame.resize(frame.len().max(60), 0);
                self.frames.push_back(frame);
                self.asked = false;
            }
        }
    }

    fn transmit(&mut self) -> Option<Vec<u8>> {
        self.waiting = self.waiting.take().or_else(|| self.sender.transmit());
        if !FRAMED {
            return self.waiting.take();
        }
        if self.waiting.is_some() && !std::mem::replace(&mut self.asked, true) {
            self.frames.extend(self.station().question(self.setup.remote.ip()));
        }
        self.frames.pop_front()
    }

    fn advance(&mut self, _now: Duration) {
        unreachable!()
    }

    fn deadline(&mut self) -> Option<Duration> {
        None
    }

    fn advance_until(&mut self, limit: Duration) -> Duration {
        loop {
            let whole = |time: Duration| Duration::from_micros(time.as_nanos().div_ceil(1000) as u64);
            let now = self.sender.deadline().map_or(limit, whole).min(limit);
            self.sender.advance(now);
            self.waiting = self.sender.transmit();
            if self.waiting.is_some() || now == limit {
                return now;
            }
        }
    }

    fn connect(&mut self) -> Result<(), Error> {
        self.sender.connect()
    }

    fn listen(&mut self) -> Result<(), Error> {
        self.sender.listen()
    }

    fn write(&mut self, data: &[u8]) -> Result<usize, Error> {
        self.sender.write(data)
    }

    fn read(&mut self, buffer: &mut [u8]) -> Result<usize, Error> {
        self.sender.read(buffer)
    }

    fn close(&mut self) -> Result<(), Error> {
        self.sender.close()
    }

    fn set(&mut self, key: &str, value: &str) -> Result<(), Error> {
        self.sender.set(key, value)
    }

    fn found_spurious(&mut self) -> bool {
        self.sender.found_spurious()
    }
}

fn stack_file(role: &str) -> (tempfile::TempDir, String) {
    let command = format!("[env, {ROLE}={role}, '{}', serve]", env::current_exe().unwrap().display());
    file("stack.yaml", format!("{{format: 1, name: t, tick: 1ms, command: {command}}}"))
}

fn served(role: &str, args: &[&str]) -> Run {
    let (_dir, stack) = stack_file(role);
    run(&[&["--stack", stack.as_str()], args].concat())
}

fn a_listener_is_opened_passively() {
    let run = served("listener", &["rfc6298/backoff-data", "rfc6298/initial-rto"]);
    for case in &run.report.cases {
        let expected = match case.name.as_str() {
            "rfc6298/initial-rto[passive=false]" => {
                (Verdict::Unsupported, Some("the stack cannot run this case: it cannot connect"))
            }
            _ => (Verdict::Pass, None),
        };
        assert_eq!((case.verdict, case.reason.as_deref()), expected, "{}", case.name);
    }
    assert_eq!(run.count(Verdict::Unsupported), 1);
}

fn a_listener_passes_its_cargo_tests() {
    let mut tests = Command::new(env::current_exe().unwrap());
    let (status, text, _) = output(tests.env(ROLE, "listener").args(["--exact", "rfc6298/karn"]));
    assert!(status == 0 && text.contains("1 passed; 0 failed; 0 ignored"), "{text}");
}

fn ethernet_and_a_stopping_clock_change_no_packet() {
    for args in [&["rfc6298"][..], &["rfc5681", "--ipv6"]] {
        let plain = served("plain", args);
        assert!(plain.count(Verdict::Pass) > 10, "{}", plain.text);
        for role in ["clockless", "framed"] {
            let dressed = served(role, args);
            assert_eq!(dressed.verdicts(), plain.verdicts(), "{role}");
            for capture in plain.report.cases.iter().filter_map(|case| case.capture.as_ref()) {
                let [one, other] =
                    [&plain, &dressed].map(|run| fs::read(run.out.path().join(capture)).unwrap());
                assert!(one == other, "{role}: {capture}");
            }
        }
    }
}

fn a_stopping_clock_keeps_order_on_a_shared_link() {
    let [plain, clockless] = ["plain", "clockless"].map(|role| {
        let (_dir, stack) = stack_file(role);
        let args = ["experiment", "frto", "--part", "fairness-b", "--runs", "2", "--stack", &stack];
        let (status, text, results, _) = stored(&args, "experiment.json");
        assert_eq!(status, 0, "{text}");
        results["parts"][0]["rows"].clone()
    });
    assert!(plain[0]["measures"]["slowest"]["mean"].as_f64().is_some_and(|rate| rate > 0.0), "{plain}");
    assert_eq!(plain, clockless);
}

fn a_broken_link_layer_is_an_error() {
    for (role, case, expected) in [
        ("deaf", "rfc6298/initial-rto[passive=true", "answers no ARP or neighbour solicitation"),
        ("nagging", "rfc6298/initial-rto[passive=false", "keeps asking for the peer's Ethernet address"),
    ] {
        let run = served(role, &[case]);
        assert!(run.only_case().verdict == Verdict::Error && run.text.contains(expected), "{}", run.text);
    }
}
