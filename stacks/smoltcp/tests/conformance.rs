//! The whole suite on smoltcp, in this process.

#[path = "../src/adapter.rs"]
mod adapter;

use std::process::ExitCode;
use std::time::Duration;

fn main() -> ExitCode {
    rexmit::Tests::<adapter::Smoltcp>::new(Duration::from_millis(1))
        .suite("0.1.1")
        .known_failure("rfc6298/5.7")
        .known_failure("rfc6298/5.1")
        .known_failure("rfc5681/3.1-initial-size")
        .known_failure("rfc5681/2-duplicate-ack")
        .known_failure("rfc5681/3-evidence")
        .known_failure("rfc9293/3.8.6.1-probe")
        .known_failure("rfc9293/3.10.7.4-ack")
        .known_failure("rfc9293/3.10.7.4-window")
        .known_failure("rfc7323/4.3-older")
        .run()
}
