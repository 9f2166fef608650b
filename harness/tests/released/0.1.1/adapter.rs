//! A user's program against suite 0.1.1, with what that release added: an adapter that only listens and reports
//! errors, `Tests::suite`, and a reader of findings.

use std::process::ExitCode;
use std::time::Duration;

use rexmit_adapter::{Error, Failure, Setup, Stack};
use rexmit_reference::{Config, Sender};
use rexmit_reports::{Finding, Remainder, Report, Statement};

struct Listener(Sender);

impl Stack for Listener {
    const ETHERNET: bool = false;

    fn open(setup: &Setup) -> Result<Self, Error> {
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

    fn advance_until(&mut self, limit: Duration) -> Duration {
        self.0.advance_until(limit)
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

    fn read(&mut self, buffer: &mut [u8]) -> Result<usize, Error> {
        self.0.read(buffer)
    }

    fn close(&mut self) -> Result<(), Error> {
        self.0.close()
    }

    fn failure(&mut self) -> Result<Option<Failure>, Error> {
        let _ = [Failure::Timeout, Failure::Reset, Failure::Refused, Failure::Unreachable, Failure::Other];
        self.0.failure()
    }

    fn set(&mut self, key: &str, value: &str) -> Result<(), Error> {
        self.0.set(key, value)
    }
}

/// It compiles only while no field has been added to a type that users can spell out.
#[rustfmt::skip]
#[allow(dead_code, unused_variables)]
fn spelled_out(report: &Report) {
    let Finding { clause, cause, verdict, monitor, example, cases, known, .. } = &report.findings()[0];
    let Remainder { verdict, inapplicable } = report.remainder(&report.cases[0]);
    let Statement { status, differs_in, instead, .. } = &report.statement()[0];
    let Report { habits, apparent_tick_s, untried, news, states_reached, doubted_by, instead, statuses, remainders, .. } = report;
    let _: &str = report.cases[0].cause_of(&report.cases[0].checks[0]);
    let _: Duration = Config::default().reaction();
}

fn main() -> ExitCode {
    rexmit::Tests::<Listener>::new(Duration::from_millis(1))
        .suite("0.1.1")
        .set("mechanisms", "rfc3042,rfc6582")
        .set("fault", "cap-at-30s")
        .claim("rfc2018")
        .known_failure("rfc6298/2.5")
        .run()
}
